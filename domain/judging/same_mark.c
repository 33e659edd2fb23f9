#include "domain/judging/same_mark.h"

#include "domain/judging/context.h"

#include <stdlib.h>

/* Beyond what a rough position allows for. */
#define PLACE_ERROR DECIMAL_ONE
/* The most that a camera's size is out by. */
#define SIZE_ERROR (DECIMAL_ONE / 20)

static bool table_counts_under(const struct kind *table, decimal size)
{
    LIST_EACH (band, &table->bands)
        if (band->allowed != ALLOWED_ANY && band->over < size)
            return true;
    return false;
}

bool criteria_count_marks_under(const struct criteria *criteria, decimal size)
{
    LIST_EACH (kind, &criteria->kinds) {
        bool is_spot = kind->shape == SHAPE_ROUND && !kind->board;
        for (const struct kind *table = kind->table; is_spot && table; table = table->next_zone)
            if (table_counts_under(table, size))
                return true;
    }
    return false;
}

/* Of any zone, so that each choice lies in one band wherever the mark is. */
static decimal edge_after(const struct kind *kind, decimal size)
{
    decimal edge = SIZE_UNBOUNDED;
    for (const struct kind *table = kind->table; table; table = table->next_zone)
        LIST_EACH (band, &table->bands)
            if (band->up_to > size && band->up_to < edge)
                edge = band->up_to;
    return edge;
}

struct text_list mark_possible_sizes(struct arena *arena, const struct spec *spec,
                                     const struct finding *mark, decimal error)
{
    struct text_list sizes = {0};
    struct resolved_finding found;
    if (!finding_resolve(arena, spec, mark, &found, &(struct error){0}) ||
        found.sort != FINDING_MARK || found.kind->shape != SHAPE_ROUND ||
        !resolved_value(&found, "d"))
        return sizes;
    struct size size = resolved_value(&found, "d")->size;
    for (decimal low = 0, high; low <= size.high + error; low = high) {
        high = edge_after(found.kind, low);
        if (high >= size.low - error)
            text_list_add(arena, &sizes,
                          arena_format(arena, "%s..%s", low ? size_text(arena, low) : "0",
                                       high == SIZE_UNBOUNDED ? "" : size_text(arena, high)));
    }
    return sizes;
}

/* The most that its mean diameter can be; 0 when it has none. */
static decimal diameter_of(const struct resolved_finding *mark)
{
    const struct resolved_value *d = resolved_value(mark, "d");
    const struct resolved_value *x = resolved_value(mark, "x"), *y = resolved_value(mark, "y");
    if (d)
        return d->size.high;
    return x && y ? (x->size.high + y->size.high) / 2 : 0;
}

static bool may_be_one(const struct resolved_finding *entered, const struct resolved_finding *seen,
                       bool measured)
{
    bool placed = entered->placed && seen->placed;
    decimal reach = entered->slack + seen->slack + PLACE_ERROR;
    if (placed && (llabs(entered->x - seen->x) > reach || llabs(entered->y - seen->y) > reach))
        return false;
    if (entered->sort != FINDING_MARK)
        return placed && entered->sort == seen->sort && entered->clause == seen->clause &&
               text_equal(entered->class, seen->class);
    if (entered->ignored && !seen->ignored)
        return false;
    if (entered->kind == seen->kind)
        return true;
    /* A camera cannot tell a spot from a bubble or a short scratch, nor one sort of spot from
     * another. */
    const struct kind *kind = entered->kind;
    bool on_glass = !kind->board && (kind->shape == SHAPE_ROUND || kind->shape == SHAPE_LINE);
    bool is_blemish = seen->sort == FINDING_MARK && seen->kind->shape == SHAPE_ROUND;
    bool is_spot = text_ends(kind->name, "spot") || text_equal(kind->name, "pinhole");
    return on_glass && (!measured || (is_blemish && (placed || is_spot)));
}

static decimal dots_of(const struct resolved_finding *mark)
{
    const struct resolved_value *dots = resolved_value(mark, DOTS_KEY);
    return dots ? dots->size.high : 0;
}

/* Its note has the figure of one look, and the next look's differs. */
static bool is_same_difference(const struct finding *earlier, const struct finding *seen)
{
    return earlier->source == FINDING_BY_CAMERA && !earlier->position.given &&
           !seen->position.given && seen->clause && text_equal(earlier->clause, seen->clause);
}

struct mark_likeness mark_likeness(struct arena *arena, const struct spec *spec,
                                   const struct finding *entered, const struct finding *seen,
                                   bool measured)
{
    struct resolved_finding own, camera;
    struct error unused = {0};
    if (text_equal(entered->text, seen->text))
        return (struct mark_likeness){true};
    if (is_same_difference(entered, seen))
        return (struct mark_likeness){true, 1};
    if (!finding_resolve(arena, spec, entered, &own, &unused) ||
        !finding_resolve(arena, spec, seen, &camera, &unused) ||
        !may_be_one(&own, &camera, measured))
        return (struct mark_likeness){false};
    decimal theirs = diameter_of(&own), size = diameter_of(&camera);
    bool wider = measured && theirs && size - SIZE_ERROR > theirs;
    return (struct mark_likeness){true, 1 + llabs(size - theirs),
                                  wider || dots_of(&camera) > dots_of(&own)};
}
