/* The figures of MIL-STD-105E, ISO 2859-1 and the c=0 table, for standard.c alone. */
#ifndef DOMAIN_SAMPLING_TABLES_H
#define DOMAIN_SAMPLING_TABLES_H

#include <stddef.h>

enum { LEVEL_COUNT = 7, AQL_COUNT = 26, LOT_BAND_COUNT = 15, UNIT_BAND_COUNT = 18 };

/* Table I: from this lot size on, a code letter for each level. */
struct lot_band {
    int lot_min;
    const char *letters;
};

/* What a mark in Tables II and III stands for. Without a double plan, its numbers are zero. */
struct numbers {
    char mark;
    struct {
        int accept, reject;
    } single, first, second;
};

/* A code letter's row: for each AQL a mark, or an arrow `v` or `^`. */
struct letter_row {
    const char *cells;
    int sample_size;
};

struct master_table {
    const struct letter_row *rows;
    const struct numbers *numbers;
};

/* A column of Table VIII: the limit numbers of the bands from `units_min` on. No column ends
 * in a zero, so trailing zeros are blank cells. */
struct aql_column {
    const char *aql;
    int units_min, limits[UNIT_BAND_COUNT];
};

/* The AQLs up to 10, which are all that ISO 2859-1 and the c=0 table have here. */
enum { PERCENT_AQL_COUNT = 16 };

/* From this lot size on, a sample size for each AQL; 0 is the whole lot. */
struct c0_band {
    int lot_min, sample_sizes[PERCENT_AQL_COUNT];
};

extern const struct c0_band c0_bands[LOT_BAND_COUNT];
extern const char *const standard_levels[LEVEL_COUNT];
extern const struct lot_band standard_lot_bands[LOT_BAND_COUNT];
/* In the order of enum severity. */
extern const struct master_table standard_tables[], iso_tables[];
extern const int standard_unit_bands[UNIT_BAND_COUNT];
extern const struct aql_column standard_aqls[AQL_COUNT];

#endif
