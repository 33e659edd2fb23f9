/* Reading the past. No call holds up a station that is saving, and none gives a cancelled lot. Make
 * them inside db_begin_reading() for figures that agree with each other. */
#ifndef DB_HISTORY_QUERY_H
#define DB_HISTORY_QUERY_H

#include "db/journal/journal.h"
#include "domain/history/history.h"

/* history_select() fills in the lots, and the other calls give facts about those. */
struct selection {
    struct arena *arena;
    struct db *db;
    struct history_filter filter;
    struct past_lot_list lots;
    json_t *texts; /* those that repeat, kept once */
};
bool history_select(struct selection *selection, struct error *err);
/* `class` is "" for the totals of all units, a class's name, or NULL for every tally. */
bool history_tallies(struct selection *selection, const char *class,
                     struct past_tally_list *tallies, struct error *err);
bool history_defects(struct selection *selection, struct past_defect_list *defects,
                     struct error *err);
bool history_pins(struct selection *selection, struct past_pin_list *pins, struct error *err);

/* What these hand over lives until the taker returns; it gives false to stop. */
typedef bool unit_taker(void *taker, const struct past_unit *unit);
bool history_each_unit(struct selection *selection, bool newest_first, unit_taker *take,
                       void *taker, struct error *err);
/* How many that would hand over. */
bool history_count_units(struct selection *selection, int64_t *count, struct error *err);
/* One lot's series follow each other. */
typedef void series_taker(void *taker, const struct past_series *series);
bool history_each_series(struct selection *selection, series_taker *take, void *taker,
                         struct error *err);
/* What the fixtures measured on the selected lots, as readings with no value. */
bool history_measurements(struct selection *selection, struct past_reading_list *measurements,
                          struct error *err);

enum fact {
    FACT_LOT,
    FACT_INSPECTED,
    FACT_TESTED,
    FACT_UNIT,
    FACT_DEFECT,
    FACT_PIN,
    FACT_READING,
    FACT_PLACE
};
/* Whether the filter leaves any fact of this kind. */
bool history_any(struct db *db, const struct history_filter *filter, enum fact fact, bool *any,
                 struct error *err);
/* Some of the values that a filter could have; none for a filter such as a date or a serial. */
bool history_known_values(struct arena *arena, struct db *db, enum filter_key key,
                          struct text_list *values, struct error *err);

#endif
