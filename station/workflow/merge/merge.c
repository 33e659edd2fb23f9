#include "db/maintenance/lots_alike.h"
#include "station/workflow/accounts/account.h"
#include "station/workflow/lot/glass_recheck.h"
#include "station/workflow/lot/glass_sizes.h"
#include "station/workflow/merge/papers.h"
#include "station/workflow/merge/rules.h"

struct subject_rule {
    const char *prefix;
    merge_rule *settle; /* NULL where records cannot disagree, so that having them all is enough */
    bool (*afterwards)(struct merge *merge); /* when both databases had news */
    bool (*check)(struct merge *merge);      /* after every copy but a restore */
};

/* In the order of settling: a lot bears on its supplier, and a first article on its approval. */
static const struct subject_rule rules[] = {
    {"revision/", merge_revisions},
    {"lot/", merge_lot, NULL, merge_check_goods},
    {"supply/", merge_supplier, NULL, merge_check_certificates},
    {"sample/", merge_first_article},
    {"approval/", merge_approval},
    {"skip/", merge_skip_lot, NULL, merge_check_skip_lots},
    {"account/", merge_account, merge_all_accounts, merge_check_signers},
    {"part/", merge_part},
    {"label/", merge_label},
    {"layout/", merge_layout},
    {"limit-sample/", merge_limit_sample},
    {"glass/", merge_glass},
    {"glass-change/", NULL, merge_glass_changes},
    {"fixture/", merge_fixture_check},
    {"history/", merge_old_lot, NULL, merge_check_old_lots},
    {"line/"},           /* the first receipt that a lot was taken for holds */
    {"streak/"},         /* what came of one is in its lots and in the fixture's check */
    {"lens/"},           /* the newest holds, and the next units correct it */
    {"golden/"},         /* the newest holds */
    {"token/"},          /* a revocation holds wherever it stands */
    {"webhook/"},        /* only the trail: a receiver stays with its database */
    {"spec/"},           /* named by its digest */
    {"file/"},           /* likewise */
    {"nonconformance/"}, /* only says that a lot has one */
    {"papers/"},         /* only says that a supplier has terms on them */
    {"database/"},       /* db_copy() refuses a database of the other kind */
    {"chain/"},
    {"conflict/"},
    {"", merge_as_in_target},
};

static const struct subject_rule *rule_for(const char *subject)
{
    const struct subject_rule *rule = rules;
    while (!text_starts(subject, rule->prefix))
        rule++;
    return rule;
}

bool merge_has_rule(const char *subject)
{
    return *rule_for(subject)->prefix;
}

bool merge_conflict(struct merge *merge, const char *subject, const char *what, const char *outcome)
{
    struct arena *arena = merge->arena;
    *LIST_PUSH(arena, &merge->merged->conflicts) = (struct conflict){subject, what, outcome};
    const char *summary = arena_format(arena, "%s; %s", what, outcome);
    return journal_append(merge->db, arena_format(arena, "conflict/%s", subject),
                          "conflict.settled", merge->station->actor,
                          json_pack("{so}", "summary", json_text(summary)), merge->err);
}

const char *merge_sides(const struct merge *merge, const char *ours, const char *theirs)
{
    return arena_format(merge->arena, "%s in the target, %s in the source", ours, theirs);
}

/* A target that was empty must come out just as the source is. */
static bool is_restore(const struct copied *copied)
{
    return !copied->present && !copied->target_had_more;
}

static bool settle_all(struct merge *merge)
{
    const struct copied *copied = &merge->merged->copied;
    bool both_had_news = copied->added && copied->target_had_more;
    if (is_restore(copied))
        return true;
    for (const struct subject_rule *rule = rules; rule < rules + COUNT_OF(rules); rule++) {
        LIST_EACH (both, &copied->diverged)
            if (rule->settle && rule_for(both->subject) == rule && !rule->settle(merge, both))
                return false;
        if (both_had_news && rule->afterwards && !rule->afterwards(merge))
            return false;
        if (rule->check && !rule->check(merge))
            return false;
    }
    return true;
}

static bool recheck_model_of(struct arena *arena, struct merge *merge, const char *id)
{
    struct lot *lot = db_lot_load(arena, merge->db, id, merge->err);
    struct glass_change left;
    if (!lot)
        return false;
    glass_recheck(merge->station, lot);
    if (!glass_change_pending(arena, merge->db, lot->model, &left, merge->err))
        return false;
    /* The first notice only announces the others, unless it is an error. */
    for (size_t i = left.step ? 0 : 1; i < lot->notices.count; i++)
        text_list_add(merge->arena, &merge->merged->notices,
                      arena_text(merge->arena, message_text(arena, lot->notices.items[i])));
    return true;
}

/* The copy is stored by now, and must not seem to have failed. */
static void recheck_glass(struct merge *merge)
{
    struct arena *arena = arena_new();
    struct text_list ids = {0};
    bool ok = db_lot_of_each_model(arena, merge->db, &ids, merge->err);
    LIST_EACH (id, &ids)
        ok = recheck_model_of(arena, merge, *id) && ok;
    if (!ok)
        text_list_add(merge->arena, &merge->merged->notices,
                      arena_format(merge->arena,
                                   "some units may still be judged on an earlier glass size: %s",
                                   merge->err->text));
    arena_free(arena);
}

/* It locks subjects in the order of the source's records, and a station's step in another. */
static bool copy_and_settle(void *context)
{
    struct merge *merge = context;
    *merge = (struct merge){merge->arena, merge->station, merge->source,
                            merge->db,    merge->merged,  merge->err};
    *merge->merged = (struct merged){0};
    return db_begin_reading(merge->source, merge->err) &&
           db_end(merge->source,
                  accounts_exist(merge->station, &merge->had_accounts, merge->err) &&
                      db_copy(merge->arena, merge->source, merge->db, &merge->merged->copied,
                              merge->err) &&
                      settle_all(merge),
                  merge->err);
}

bool merge_databases(struct arena *arena, struct db *source, struct station *target,
                     struct merged *merged, struct error *err)
{
    struct merge merge = {arena, target, source, target->db, merged, err};
    *merged = (struct merged){0};
    if (!db_give_way(merge.db, copy_and_settle, &merge, err))
        return false;
    if (merged->copied.added && !is_restore(&merged->copied))
        recheck_glass(&merge);
    return true;
}
