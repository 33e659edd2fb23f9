/* Merging accounts. Nobody may do more afterwards than both databases allowed. */
#include "station/workflow/accounts/account.h"
#include "station/workflow/merge/rules.h"

#define PREFIX "account/"
#define CHANGED "account.changed"

static enum role role_in(const json_t *body)
{
    for (enum role role = ROLE_OPERATOR; role <= ROLE_ADMIN; role++)
        if (text_equal(json_get_text(body, "role"), role_name(role)))
            return role;
    return ROLE_NONE;
}

static const char *rights_text(struct arena *arena, const json_t *body)
{
    return arena_format(arena, "%s %s", json_get_flag(body, "disabled") ? "disabled" : "enabled",
                        role_name(role_in(body)));
}

static bool tell_of_rights(struct merge *merge, const char *subject, const json_t *ours,
                           const json_t *theirs, const json_t *merged)
{
    struct arena *arena = merge->arena;
    const char *our = rights_text(arena, ours), *their = rights_text(arena, theirs);
    return text_equal(our, their) ||
           merge_conflict(merge, subject, merge_sides(merge, our, their),
                          arena_format(arena, "it stands as %s", rights_text(arena, merged)));
}

bool merge_account(struct merge *merge, const struct divergence *both)
{
    struct arena *arena = merge->arena;
    const json_t *common = merge_common_body(merge, both), *ours = records_last(&both->ours)->body,
                 *theirs = records_last(&both->theirs)->body;
    struct text_list members = {0}, clashes = {0};
    json_t *account = merge_members(arena, common, ours, theirs, &members);
    json_object_set(account, "secret",
                    merge_members(arena, json_object_get(common, "secret"),
                                  json_object_get(ours, "secret"),
                                  json_object_get(theirs, "secret"), &clashes));
    if (text_list_find(&members, "badge") >= 0)
        text_list_add(arena, &clashes, "badge");
    json_put_text(account, "role",
                  role_name(role_in(ours) < role_in(theirs) ? role_in(ours) : role_in(theirs)));
    json_put_flag(account, "disabled",
                  json_get_flag(ours, "disabled") || json_get_flag(theirs, "disabled"));
    if (!merge_restate(merge, both->subject, CHANGED, account) ||
        !tell_of_rights(merge, both->subject, ours, theirs, account))
        return false;
    return !clashes.count || merge_conflict(merge, both->subject,
                                            arena_format(arena, "each set its own %s",
                                                         text_join(arena, &clashes, ", ")),
                                            "the target's stays");
}

static bool holds_badge_of(struct arena *arena, const struct record *account,
                           const struct record *other)
{
    return account != other && !json_get_flag(account->body, "disabled") &&
           !json_get_flag(other->body, "disabled") &&
           text_alike(arena, json_get_text(account->body, "badge"),
                      json_get_text(other->body, "badge"));
}

static bool take_shared_badge(struct merge *merge, const struct record *account,
                              const struct record_list *accounts)
{
    struct arena *arena = merge->arena;
    LIST_EACH (other, accounts) {
        if (!holds_badge_of(arena, account, other))
            continue;
        json_t *body = json_keep(arena, json_deep_copy(account->body));
        json_object_del(body, "badge");
        return merge_restate(merge, account->subject, CHANGED, body) &&
               merge_conflict(merge, account->subject,
                              arena_format(arena, "%s has the same badge",
                                           text_or(json_get_text(other->body, "name"), "?")),
                              "it has no badge until an admin gives it one");
    }
    return true;
}

bool merge_all_accounts(struct merge *merge)
{
    struct arena *arena = merge->arena;
    struct text_list subjects;
    struct record_list accounts = {0};
    if (!journal_subjects(arena, merge->db, PREFIX, &subjects, merge->err))
        return false;
    bool has_admin = false;
    LIST_EACH (subject, &subjects) {
        const struct record *last;
        if (!journal_last(arena, merge->db, *subject, &last, merge->err))
            return false;
        *LIST_PUSH(arena, &accounts) = *last;
        has_admin |= role_in(last->body) == ROLE_ADMIN && !json_get_flag(last->body, "disabled");
    }
    if (accounts.count && !has_admin)
        return error_set(
            merge->err, ERROR_REFUSED,
            "nothing was copied, because each admin is disabled or has a lower role in "
            "one of the two databases; add a new admin to %s, and copy again",
            db_name(merge->db));
    LIST_EACH (account, &accounts)
        if (!take_shared_badge(merge, account, &accounts))
            return false;
    return true;
}
