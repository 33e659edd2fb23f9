/* Puts each mark in its size band. */
#include "domain/judging/context.h"

/* Sizes are compared doubled, so that the mean of two is exact. The ends of a range belong where
 * the band puts them. */
static bool size_within(struct size doubled, const struct band *band)
{
    if (doubled.low == doubled.high)
        return doubled.low + band->takes_low > 2 * band->over &&
               doubled.low + band->leaves_high <= 2 * band->up_to;
    return doubled.low >= 2 * band->over &&
           (band->up_to == SIZE_UNBOUNDED || doubled.high <= 2 * band->up_to);
}

static struct size size_sum(const struct resolved_value *a, const struct resolved_value *b)
{
    return (struct size){a->size.low + b->size.low, a->size.high + b->size.high};
}

static bool refuse_span(struct error *err)
{
    return error_set(err, ERROR_INPUT, "this spans more than one size band; give the exact size");
}

static bool find_band(struct resolved_finding *mark, const struct kind *kind, struct size doubled,
                      struct error *err)
{
    mark->counted_as = kind;
    mark->table = kind_table(kind, mark->zone);
    LIST_EACH (band, &mark->table->bands)
        if (size_within(doubled, band)) {
            mark->band = band;
            return true;
        }
    return refuse_span(err);
}

static bool classify_round(struct arena *arena, struct resolved_finding *mark,
                           const struct kind *kind, struct error *err)
{
    const struct resolved_value *d = resolved_value(mark, "d");
    const struct resolved_value *x = resolved_value(mark, "x"), *y = resolved_value(mark, "y");
    if (d && (x || y))
        return error_set(err, ERROR_INPUT, "give either d=, or x= and y=");
    if (d)
        return find_band(mark, kind, size_sum(d, d), err);
    if (x && y)
        return find_band(mark, kind, size_sum(x, y), err);
    if (x || y)
        return finding_lacks(arena, x ? "y" : "x", x ? TERM("width") : TERM("length"), err);
    return finding_lacks(arena, "d", TERM("size"), err);
}

bool mean_is_possible(decimal mean, decimal width)
{
    return 2 * mean > width;
}

/* A line whose band is known, given with the mean of its length and width in place of its length.
 */
static bool classify_by_mean(struct resolved_finding *mark, const struct resolved_value *mean,
                             const struct resolved_value *width, struct error *err)
{
    if (!mark->band->as)
        return error_set(err, ERROR_INPUT,
                         "mean= is only for a width at which a line counts as a round mark");
    if (resolved_value(mark, "len"))
        return error_set(err, ERROR_INPUT, "give either len= or mean=");
    if (!mean_is_possible(mean->size.high, width->size.low))
        return error_set(err, ERROR_INPUT,
                         "the mean of length and width must be more than half the width");
    return find_band(mark, mark->band->as, size_sum(mean, mean), err);
}

static bool classify_dots(struct arena *arena, struct resolved_finding *mark, struct error *err)
{
    const struct resolved_value *dots = resolved_value(mark, DOTS_KEY);
    if (!dots)
        return finding_lacks(arena, DOTS_KEY, kind_field_title(mark->kind, DOTS_KEY), err);
    mark->weight = (int)(dots->size.low / DECIMAL_ONE);
    return find_band(mark, mark->kind, size_sum(dots, dots), err);
}

static bool classify_length(struct resolved_finding *mark, struct size doubled, struct error *err)
{
    const struct band *band = mark->band;
    const struct band allowed = {.up_to = band->longest, .leaves_high = band->shorter};
    const struct band beyond = {band->longest, SIZE_UNBOUNDED, .takes_low = band->shorter};
    mark->too_long = size_within(doubled, &beyond);
    return mark->too_long || size_within(doubled, &allowed) || refuse_span(err);
}

bool mark_classify(struct arena *arena, struct resolved_finding *mark, struct error *err)
{
    if (mark->kind->shape == SHAPE_DOTS)
        return classify_dots(arena, mark, err);
    if (mark->kind->shape == SHAPE_ROUND)
        return classify_round(arena, mark, mark->kind, err);
    const struct resolved_value *width = resolved_value(mark, "w");
    const struct resolved_value *length = resolved_value(mark, "len");
    bool is_round =
        resolved_value(mark, "d") || resolved_value(mark, "x") || resolved_value(mark, "y");
    if (is_round && mark->kind->round_as) {
        if (width || length || resolved_value(mark, LINE_MEAN))
            return error_set(err, ERROR_INPUT,
                             "give the sizes of a line or of a round mark, not both");
        return classify_round(arena, mark, mark->kind->round_as, err);
    }
    if (!width)
        return finding_lacks(arena, "w", TERM("width"), err);
    if (!find_band(mark, mark->kind, size_sum(width, width), err))
        return false;
    const struct resolved_value *mean = resolved_value(mark, LINE_MEAN);
    if (mean)
        return classify_by_mean(mark, mean, width, err);
    const struct band *band = mark->band;
    if (!band->as && !band->longest)
        return true;
    if (!length)
        return finding_lacks(arena, "len", TERM("length"), err);
    if (band->as)
        return find_band(mark, band->as, size_sum(length, width), err);
    return classify_length(mark, size_sum(length, length), err);
}

bool mark_counted(const struct resolved_finding *mark)
{
    if (!mark->band || mark->ignored)
        return false;
    return mark->band->allowed != ALLOWED_ANY || mark->too_long || mark->kind->shape == SHAPE_DOTS;
}
