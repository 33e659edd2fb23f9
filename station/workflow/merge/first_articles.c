/* Merging a first article that was worked on in both databases. The version that is further from
 * approval goes on, and the other is set aside, where it can still be read and printed. */
#include "db/journal/aside.h"
#include "station/workflow/first_article/approval.h"
#include "station/workflow/first_article/first_article.h"
#include "station/workflow/merge/rules.h"

#include <string.h>

#define PREFIX "sample/"

struct version {
    const struct record_list *records;
    struct first_article article;
};

static struct version version_of(struct arena *arena, const struct record_list *records)
{
    struct version version = {records, {.arena = arena}};
    LIST_EACH (record, records)
        first_article_apply(&version.article, record);
    return version;
}

static bool goes_on(const struct version *a, const struct version *b)
{
    static const int caution[] = {[DECISION_APPROVED] = 0,
                                  [DECISION_CONDITIONAL] = 1,
                                  [DECISION_OPEN] = 2,
                                  [DECISION_REJECTED] = 3};
    if (a->article.decision != b->article.decision)
        return caution[a->article.decision] > caution[b->article.decision];
    if (a->records->count != b->records->count)
        return a->records->count > b->records->count;
    return memcmp(&records_last(a->records)->hash, &records_last(b->records)->hash, DIGEST_SIZE) >
           0;
}

static bool has_entries(const struct record_list *records)
{
    LIST_EACH (record, records)
        if (!text_equal(record->kind, "sample.merged"))
            return true;
    return false;
}

static bool keep(struct merge *merge, const char *subject, const struct version *kept,
                 const char *reason)
{
    return aside_keep_only(merge->db, subject, kept->records, "sample.merged",
                           merge->station->actor, json_pack("{ss*}", "reason", reason), merge->err);
}

bool merge_first_article(struct merge *merge, const struct divergence *both)
{
    struct arena *arena = merge->arena;
    if (aside_is_subject(both->subject))
        return true;
    const struct version ours = version_of(arena, &both->ours),
                         theirs = version_of(arena, &both->theirs);
    struct record_list our_own = records_without(arena, &both->ours, &both->theirs),
                       their_own = records_without(arena, &both->theirs, &both->ours);
    if (!has_entries(&our_own) || !has_entries(&their_own))
        return keep(merge, both->subject, has_entries(&our_own) ? &ours : &theirs, NULL);

    const struct version *kept = goes_on(&ours, &theirs) ? &ours : &theirs,
                         *other = kept == &ours ? &theirs : &ours;
    const char *aside =
        aside_make_subject(arena, merge->db, both->subject, other->records, "sample.set-aside",
                           merge->station->actor, json_object(), merge->err);
    if (!aside)
        return false;
    const char *outcome =
        arena_format(arena, "the %s's version goes on, and the other is kept as %s",
                     kept == &ours ? "target" : "source", aside + strlen(PREFIX));
    const char *sides = merge_sides(merge, decision_text(ours.article.decision),
                                    decision_text(theirs.article.decision));
    const struct first_article *article = &kept->article;
    bool approved =
        article->decision == DECISION_APPROVED || article->decision == DECISION_CONDITIONAL;
    return keep(merge, both->subject, kept, outcome) &&
           (approved || approval_withdraw(merge->station, article->model, article->supplier,
                                          both->subject + strlen(PREFIX), merge->err)) &&
           merge_conflict(merge, both->subject,
                          arena_format(arena, "it was worked on in both: %s", sides), outcome);
}
