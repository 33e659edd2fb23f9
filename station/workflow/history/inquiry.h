/* One question being answered, and what the questions share. */
#ifndef STATION_WORKFLOW_HISTORY_INQUIRY_H
#define STATION_WORKFLOW_HISTORY_INQUIRY_H

#include "db/history/query.h"
#include "station/workflow/history/history.h"

#define CONFIDENCE 0.95

struct inquiry {
    struct arena *arena;
    struct station *station;
    struct answer *answer;
    struct selection selection;
    struct past_lot **dated; /* the selected lots by date received */
    const char *by, *subject, *month;
    int64_t limit; /* of a table's rows; 0 for all */
};

/* Each adds its tables and notes to the answer. */
bool ask_pareto(struct inquiry *inquiry, struct error *err);
bool ask_lots(struct inquiry *inquiry, struct error *err);
bool ask_units(struct inquiry *inquiry, struct error *err);
bool ask_suppliers(struct inquiry *inquiry, struct error *err);
bool ask_trend(struct inquiry *inquiry, struct error *err);
bool ask_capability(struct inquiry *inquiry, struct error *err);
bool ask_yield(struct inquiry *inquiry, struct error *err);
bool ask_trace(struct inquiry *inquiry, struct error *err);
bool ask_supplier_report(struct inquiry *inquiry, struct error *err);

bool inquiry_read_options(struct inquiry *inquiry, const struct history_option_list *options,
                          struct error *err);
/* "--supplier Winstar". */
const char *filter_option_text(struct arena *arena, const struct history_filter *filter,
                               enum filter_key key);
/* "supplier Winstar, received 2026-07-01 to 2026-09-30"; "all lots". */
const char *filter_text(struct arena *arena, const struct history_filter *filter);
/* Notes in the answer which filter left it with no rows of this kind. */
bool inquiry_explain_empty(struct inquiry *inquiry, enum fact fact, struct error *err);

/* Selects the filter's lots, and orders them by date. */
bool inquiry_select(struct inquiry *inquiry, struct error *err);
/* What inquiry_count() read. */
struct counts {
    struct past_tally_list tallies;
    struct past_defect_list defects;
    const char *class; /* whose samples are the denominator; "" for all units */
};
/* Works out each selected lot's inspected and defective units under the filter's class, clause and
 * kind. It reads only what that needs, unless `in_full` asks for all defects and tallies. */
bool inquiry_count(struct inquiry *inquiry, bool in_full, struct counts *counts, struct error *err);
/* Says in a note what those counts mean. */
void inquiry_note_counts(struct inquiry *inquiry, const struct counts *counts);
/* Cuts a table to the limit, keeping its start or its end, and says so. */
void inquiry_trim(struct inquiry *inquiry, struct answer_table *table, bool keep_end);

/* "worse", "better" or "steady": the later half of the lots against the earlier. NULL for too few.
 */
const char *lots_direction(struct past_lot *const *dated, size_t count);
/* NAN when the whole is 0. */
double percent_of(int64_t part, int64_t whole);

/* Numbers distinct keys from 0 in the order in which they are first seen. Starts zeroed. */
struct grouping {
    json_t *numbers;
    struct builder key;
    size_t count;
};
/* A key's number; it is new when that is grouping->count - 1 for the first time. */
#define GROUP_OF(arena, grouping, ...)                                                             \
    grouping_number((arena), (grouping), (const char *const[]){__VA_ARGS__, NULL})
size_t grouping_number(struct arena *arena, struct grouping *grouping, const char *const *parts);

/* Units by defect or by pin. */
struct cause {
    const char *name, *title, *class;
    int64_t units, in_sample, lots;
    const struct past_lot *last_lot;
    int64_t last_number;
};
LIST_OF(cause_list, struct cause);

struct causes {
    struct grouping grouping;
    struct cause_list list;
};
/* Counts a unit once, however many of its defects have this name. A lot's must come together. */
void causes_add(struct arena *arena, struct causes *causes, const char *name,
                const struct past_defect *defect);
/* Most units first. Nothing can be added afterwards. */
void causes_rank(struct causes *causes);
/* "3.1 Spots (12), 5.2 Scratch (4)", of ranked causes; NULL for none. */
const char *causes_text(struct arena *arena, const struct causes *causes, size_t most);

#endif
