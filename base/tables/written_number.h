/* Numbers as lists spell them; for the files of this folder. */
#ifndef BASE_TABLES_WRITTEN_NUMBER_H
#define BASE_TABLES_WRITTEN_NUMBER_H

#include "base/tables/rows.h"

struct written_number {
    const char *digits; /* with their marks; NULL when the cell holds no number */
    bool negative;      /* as -500, 500- or (500) */
    bool several;       /* its digits are those of two numbers, and so have no value */
    const char *unit;   /* what follows, folded; may be NULL */
    /* The decimal mark that its spelling shows, or 0. In 1,200 and 1.200 the one mark may be that
     * or stand between thousands, and is `doubtful`. */
    char decimal_mark, doubtful;
};

/* The texts live in the arena. A number that a workbook stores has a decimal point. */
struct written_number written_number_read(struct arena *arena, struct cell cell);
/* Its size in millionths. False when it does not fit that decimal mark, or is too large. */
bool written_number_value(const struct written_number *number, char decimal_mark, decimal *value);
/* A cell's size in millionths, with a doubtful mark taken to be between thousands; 0 for none. It
 * is for comparing cells, and never for a lot's size. */
decimal written_number_guess(struct arena *arena, struct cell cell);

#endif
