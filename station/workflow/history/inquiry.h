/* One question being answered, and what the questions share. */
#ifndef STATION_WORKFLOW_HISTORY_INQUIRY_H
#define STATION_WORKFLOW_HISTORY_INQUIRY_H

#include "db/history/query.h"
#include "station/workflow/history/history.h"
#include "station/workflow/history/window.h"
#include "station/workflow/history/words.h"

#define CONFIDENCE 0.95

struct inquiry {
    struct arena *arena;
    struct station *station;
    struct answer *answer;
    struct selection selection;
    struct past_lot **dated; /* the selected lots by date received */
    const char *by, *subject, *month;
    struct window window;
    bool first_submissions; /* even a list leaves out resubmitted lots */
    struct behind *behind;  /* NULL unless a row is asked for; see behind.h */
};

/* Each adds its tables and notes to the answer. */
bool ask_pareto(struct inquiry *inquiry, struct error *err);
bool ask_lots(struct inquiry *inquiry, struct error *err);
bool ask_units(struct inquiry *inquiry, struct error *err);
bool ask_suppliers(struct inquiry *inquiry, struct error *err);
bool ask_trend(struct inquiry *inquiry, struct error *err);
bool ask_capability(struct inquiry *inquiry, struct error *err);
bool ask_yield(struct inquiry *inquiry, struct error *err);
bool ask_map(struct inquiry *inquiry, struct error *err);
bool ask_trace(struct inquiry *inquiry, struct error *err);
bool ask_supplier_report(struct inquiry *inquiry, struct error *err);

bool inquiry_read_options(struct inquiry *inquiry, const struct history_option_list *options,
                          struct error *err);
/* "--supplier Winstar". */
const char *filter_option_text(struct arena *arena, const struct history_filter *filter,
                               enum filter_key key);
/* "supplier Winstar, received 2026-07-01 to 2026-09-30"; "all lots". */
const char *filter_text(struct arena *arena, const struct history_filter *filter);
/* The same for the page and for paper: all of it, one filter that is set, and a filter's value. */
const struct message *filter_said(struct arena *arena, const struct history_filter *filter);
const struct message *filter_part_said(struct arena *arena, const struct history_filter *filter,
                                       enum filter_key key);
const struct message *filter_value_said(struct arena *arena, enum filter_key key,
                                        const char *value);
/* Finds the stored specs that the filter `revision` means. */
bool inquiry_read_revision(struct inquiry *inquiry, struct error *err);
/* As an option has it: "date-code". */
const char *filter_name(struct arena *arena, enum filter_key key);
/* Notes in the answer which filter left it with no rows of this kind. */
bool inquiry_explain_empty(struct inquiry *inquiry, enum fact fact, struct error *err);

/* Selects the filter's lots, and orders them by date. */
bool inquiry_select(struct inquiry *inquiry, struct error *err);
/* The same for a list, which has resubmitted lots too, and no lot without the filter's defect. */
bool inquiry_select_listed(struct inquiry *inquiry, struct error *err);
/* Old logs were typed by hand. This gives their names that differ only in case or spacing one
 * spelling: that of a defect found here, or else the first. */
void defects_spell_alike(struct arena *arena, struct past_defect_list *defects);
/* The selection's defects, spelt alike. */
bool inquiry_defects(struct inquiry *inquiry, struct past_defect_list *defects, struct error *err);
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

/* A table of lots, and a row for it. Without `rated`, the lot's counts are left empty. */
struct answer_table *lots_add_table(struct answer *answer);
struct answer_value *lots_add_row(struct answer_table *table, const struct past_lot *lot,
                                  bool rated);
/* Picks among the units that the filter takes. */
struct unit_sieve {
    bool (*takes)(const void *context, const struct past_unit *unit);
    const void *context;
    int64_t count; /* of those that it takes */
};
/* Adds the selection's units as the answer's first table. `sieve` may be NULL. */
bool units_add_table(struct inquiry *inquiry, const struct unit_sieve *sieve, struct error *err);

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
/* "3.1 Spots (12), 5.2 Scratch (4)", of ranked causes; empty for none. */
struct answer_value causes_cell(struct arena *arena, const struct causes *causes, size_t most);

#endif
