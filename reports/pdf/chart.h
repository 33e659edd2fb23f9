/* Charts that read in black and white. Each fills a box of the current page, title included:
 *     chart_pareto(document, document_take(document, 160), TERM("Defects"), bars, count);
 * Titles are terms, and may be NULL. A chart with no data says so. */
#ifndef REPORTS_PDF_CHART_H
#define REPORTS_PDF_CHART_H

#include "reports/pdf/document.h"

struct bar {
    const char *label;
    double value;
};

enum { PARETO_BARS_MAX = 12 };
/* Columns in the given order, which should be largest first, under a line of their cumulative
 * share. Those past the limit become one column, "Others". */
void chart_pareto(struct document *document, struct box box, const char *term,
                  const struct bar *bars, size_t count);
/* Horizontal bars with their labels and values; allow 30 points, and 14 for each bar. `unit`
 * follows each value, and may be NULL. */
void chart_bars(struct document *document, struct box box, const char *term, const struct bar *bars,
                size_t count, const char *unit);

/* Either raw `values`, or `bins`: counts in equal steps from `low` to `high`. `count` is the length
 * of whichever is given. */
struct chart_distribution {
    const double *values;
    const int64_t *bins;
    size_t count;
    double low, high;
    const char *unit;
    bool has_min, has_max;
    double min, max;
    bool min_excluded, max_excluded;
};
void chart_histogram(struct document *document, struct box box, const char *term,
                     const struct chart_distribution *distribution);

struct chart_point {
    const char *label; /* under the axis, as far as there is room */
    double x;          /* only for a curve */
    double value;
    double lower, upper; /* this point's own limits, drawn as steps */
    bool marked;         /* ringed and crossed, as out of control */
};

struct series {
    const struct chart_point *points;
    size_t count;
    const char *unit, *x_unit;
    bool has_lower, has_upper, has_centre;
    double centre;
    bool from_zero; /* the vertical axis starts at 0 */
    bool curve;     /* points stand at their x, and only marked ones get a dot and their label */
};
void chart_line(struct document *document, struct box box, const char *term,
                const struct series *series);

#endif
