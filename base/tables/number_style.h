/* How a workbook's number formats show a number; for the readers of workbooks. */
#ifndef BASE_TABLES_NUMBER_STYLE_H
#define BASE_TABLES_NUMBER_STYLE_H

#include "base/tables/rows.h"

enum { STYLES_MAX = 65536 };

/* As far as it changes what a number means. A zeroed style is General. */
struct number_style {
    bool date, scientific;
    int padded_to; /* digits, with leading zeros, where the format is nothing else */
    /* The digits before the point, as 0 or #, with any literals between them: "0000-00". NULL where
     * the format has none. */
    const char *mask;
    int decimals, optional_decimals;
    int thousands;   /* commas after the digits, each of which divides by 1,000: #,##0,"K" */
    int after_point; /* digits after a point that is only a literal, as in 0\.0,"万" */
    const char *prefix, *suffix; /* literals; each may be NULL */
};
LIST_OF(number_style_list, struct number_style);

/* `code` is a format such as 0.00, or NULL for the built-in format `id`. Texts go to the arena. */
struct number_style number_style_of(struct arena *arena, long id, const char *code);
/* The cell that a finite number is in that style. */
struct cell number_style_cell(struct arena *arena, const struct number_style *style, double number,
                              int serial_of_1970);

#endif
