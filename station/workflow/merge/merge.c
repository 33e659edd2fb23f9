#include "station/workflow/merge/rules.h"

struct subject_rule {
    const char *prefix;
    merge_rule *settle; /* NULL where records cannot disagree, so that having them all is enough */
    bool (*afterwards)(struct merge *merge);
};

/* In the order of settling: a lot bears on its supplier, and a first article on its approval. */
static const struct subject_rule rules[] = {
    {"lot/", merge_lot, merge_twins},
    {"supply/", merge_supplier},
    {"sample/", merge_first_article},
    {"approval/", merge_approval},
    {"account/", merge_account, merge_all_accounts},
    {"part/", merge_part},
    {"label/", merge_label},
    {"layout/", merge_layout},
    {"glass/", merge_glass},
    {"glass-change/", NULL, merge_glass_changes},
    {"fixture/", merge_fixture_check},
    {"history/", merge_old_lot},
    {"line/"},           /* the first receipt that a lot was taken for holds */
    {"token/"},          /* a revocation holds wherever it stands */
    {"spec/"},           /* named by its digest */
    {"file/"},           /* likewise */
    {"nonconformance/"}, /* only says that a lot has one */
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

static bool settle_all(struct merge *merge)
{
    const struct copied *copied = &merge->merged->copied;
    /* A target that had nothing of its own is now as the source is, which a restore relies on. */
    if (!copied->added || !copied->target_had_more)
        return true;
    for (const struct subject_rule *rule = rules; rule < rules + COUNT_OF(rules); rule++) {
        LIST_EACH (both, &copied->diverged)
            if (rule->settle && rule_for(both->subject) == rule && !rule->settle(merge, both))
                return false;
        if (rule->afterwards && !rule->afterwards(merge))
            return false;
    }
    return true;
}

bool merge_databases(struct arena *arena, struct db *source, struct station *target,
                     struct merged *merged, struct error *err)
{
    struct merge merge = {arena, target, source, target->db, merged, err};
    *merged = (struct merged){0};
    if (!db_begin_reading(source, err))
        return false;
    bool ok =
        db_begin(merge.db, err) &&
        db_end(merge.db,
               db_copy(arena, source, merge.db, &merged->copied, err) && settle_all(&merge), err);
    return db_end(source, ok, err);
}
