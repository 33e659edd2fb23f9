/* The rules of merging and what they share; for the files of this folder. */
#ifndef STATION_WORKFLOW_MERGE_RULES_H
#define STATION_WORKFLOW_MERGE_RULES_H

#include "domain/lot/lot.h"
#include "domain/record_list.h"
#include "station/workflow/merge/merge.h"

/* The target's transaction is open, and it has the source's records by now. */
struct merge {
    struct arena *arena;
    struct station *station; /* the target's */
    struct db *source, *db;
    struct merged *merged;
    struct error *err;
    bool had_accounts; /* the target, before the copy */
};

/* Settles a subject to which both databases have added records. */
typedef bool merge_rule(struct merge *merge, const struct divergence *both);
merge_rule merge_lot, merge_first_article, merge_approval, merge_supplier, merge_account,
    merge_part, merge_label, merge_layout, merge_glass, merge_fixture_check, merge_old_lot,
    merge_revisions, merge_limit_sample, merge_skip_lot, merge_as_in_target;

/* These look across the subjects of one kind, when each has been settled. */
bool merge_glass_changes(struct merge *merge);
bool merge_all_accounts(struct merge *merge);

/* These look at outcomes, whichever database's records led to them, and so also run when only one
 * had news. Each holds a lot once for one cause, so that a countersignature lasts. */
bool merge_check_goods(struct merge *merge);
bool merge_check_signers(struct merge *merge);
bool merge_check_old_lots(struct merge *merge);
bool merge_check_skip_lots(struct merge *merge);
/* The parts of merge_check_goods(), each for one lot, which is read into `arena`. */
typedef bool goods_check(struct arena *arena, struct merge *merge, const char *id);
goods_check merge_twins, merge_resubmissions, merge_corrections;

/* Whether this copy brought a record of this kind, one of those of struct lot_decision, to the lot.
 */
bool merge_brought(const struct merge *merge, const char *id, const char *kind);
/* Appends to a lot in the target. Takes over `body`. */
bool merge_append(struct merge *merge, struct lot *lot, const char *kind, json_t *body);
/* Holds a lot for an engineer and lists that. Takes over `cause`, an object whose members are
 * stored with the hold. `doubt` must live in merge->arena. */
bool merge_hold(struct merge *merge, struct lot *lot, const char *doubt, json_t *cause);

/* Lists a conflict, and records it for the audit trail. The texts must live in merge->arena. */
bool merge_conflict(struct merge *merge, const char *subject, const char *what,
                    const char *outcome);
/* "`ours` in the target, `theirs` in the source" */
const char *merge_sides(const struct merge *merge, const char *ours, const char *theirs);

/* For a subject whose last record is its state: appends this one, unless the last says the same. */
bool merge_restate(struct merge *merge, const char *subject, const char *kind, const json_t *body);
/* The body of the last record that both sides have; NULL when they share none. */
const json_t *merge_common_body(struct merge *merge, const struct divergence *both);
/* An object in the arena, with each member as the side that changed it has it. Where both changed
 * one, it has ours, and its key is added to `clashes`. Any of the three may be NULL. */
json_t *merge_members(struct arena *arena, const json_t *common, const json_t *ours,
                      const json_t *theirs, struct text_list *clashes);

/* Whether anybody did more to a lot in these records than open it or have it on a screen. */
bool merge_has_work(const struct record_list *records);
/* "rejected with 2 defective or held of 13", and any disposition, sorting and nonconformance. */
const char *merge_lot_text(struct arena *arena, const struct lot *lot);

#endif
