/* What only the whole file can tell of one of its cells; for the files of this folder. */
#ifndef BASE_TABLES_SURVEY_H
#define BASE_TABLES_SURVEY_H

#include "base/tables/layout.h"

enum { MARK_POINT = 1, MARK_COMMA = 2 };

struct survey {
    unsigned orders;      /* of day, month and year: a bit for each that fits every date */
    unsigned count_marks; /* a bit for each decimal mark that the counts show */
    unsigned other_marks; /* the same for prices */
    /* All quantities have one unit, and some are written as 500 or 1,200. Three decimals would have
     * made the first 500,000, and the second no whole number of pieces. */
    bool has_whole_quantity;
    bool has_larger_unit; /* some row's unit is a pack, or several pieces */
    bool continental;     /* semicolons or dotted dates, which go with a decimal comma */
    /* Of a column of totals: each is the sum of the quantities from its row on, as a document's. */
    bool adds_up[COMPANIONS];
    /* Of each column: how many more of its cells are units than are not. */
    int unit_lead[TABLE_COLUMNS_MAX];
};

/* Reads the file once more. A broken row ends that early, and is reported when it is reached. The
 * result lives in the arena. */
const struct survey *survey_take(struct arena *arena, const struct layout *layout);

#endif
