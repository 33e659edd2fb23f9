/* Merging one database into another, by a rule for each kind of subject. docs/copying.md states the
 * rules. No rule looks at a clock, and what a rule decides is one more record, so a copy back
 * brings the first database to the same state. */
#ifndef STATION_WORKFLOW_MERGE_MERGE_H
#define STATION_WORKFLOW_MERGE_MERGE_H

#include "db/maintenance/copy.h"
#include "station/workflow/station.h"

/* Where the two databases disagreed, in English. */
struct conflict {
    const char *subject, *what, *outcome;
};
LIST_OF(conflict_list, struct conflict);

struct merged {
    struct copied copied;
    struct conflict_list conflicts;
    struct text_list notices; /* what judging units again on their glass sizes did, in English */
};

/* Adds the records of `source` to the open database of `target`, and settles what conflicts, all in
 * one transaction. Units are then judged again on their glass sizes. `merged` lives in the arena.
 */
bool merge_databases(struct arena *arena, struct db *source, struct station *target,
                     struct merged *merged, struct error *err);

/* Whether the table has a rule of its own for this subject. */
bool merge_has_rule(const char *subject);

#endif
