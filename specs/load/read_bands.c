/* A kind's size bands, which must cover every size exactly once. */
#include "domain/judging/rules.h"
#include "specs/load/load.h"

static void read_outcome(const struct criteria *criteria, const struct kind *kind,
                         struct band *band, const struct node *map)
{
    const struct node *as = kind->shape == SHAPE_LINE ? node_get(map, "as") : NULL;
    if (!as) {
        const struct node *allowed = node_need(map, "allowed");
        band->allowed = allowed && text_equal(allowed->text, "any")
                            ? ALLOWED_ANY
                            : (int)node_integer(allowed, 0, FINDINGS_MAX, 0);
        band->longest = spec_read_length(node_get(map, "longest"), 0);
        return;
    }
    band->as = criteria_kind(criteria, node_text(as, ""));
    if (!band->as || band->as->shape != SHAPE_ROUND)
        node_problem(as, "\"%s\" is not a round kind", as->text);
    if (node_get(map, "allowed") || node_get(map, "longest"))
        node_problem(as, "the other kind's bands decide, so leave out \"allowed\" and \"longest\"");
}

static void check_joint(struct arena *arena, const struct node *row, decimal reached,
                        const struct band *band)
{
    const char *over = size_text(arena, band->over);
    if (band->over >= band->up_to)
        node_problem(row, "this band is empty: \"over\" must be below \"up-to\"");
    else if (reached == SIZE_UNBOUNDED)
        node_problem(row, "bands overlap: the one before has no \"up-to\"");
    else if (band->over < reached)
        node_problem(row, "bands overlap: this one starts at %s mm, the one before ends at %s mm",
                     over, size_text(arena, reached));
    else if (band->over > reached)
        node_problem(row, "bands leave a gap from %s to %s mm", size_text(arena, reached), over);
}

void kind_read_bands(struct arena *arena, const struct criteria *criteria, struct kind *kind,
                     const struct node *bands)
{
    decimal reached = 0;
    const struct node *last = bands;
    NODE_EACH (row, node_list(bands)) {
        size_t errors = row->problems->errors;
        const struct node *map =
            node_map(row, kind->shape == SHAPE_LINE ? "over up-to allowed longest as"
                                                    : "over up-to allowed");
        struct band *band = LIST_PUSH(arena, &kind->bands);
        band->over = node_quantity(node_get(map, "over"), DIMENSION_LENGTH, 0);
        band->up_to = spec_read_length(node_get(map, "up-to"), SIZE_UNBOUNDED);
        bool legible = row->problems->errors == errors;
        if (legible && reached >= 0)
            check_joint(arena, row, reached, band);
        read_outcome(criteria, kind, band, map);
        reached = legible ? band->up_to : -1;
        last = row;
    }
    if (last && reached >= 0 && reached != SIZE_UNBOUNDED)
        node_problem(last, "bands leave a gap: nothing covers sizes over %s mm",
                     size_text(arena, reached));
}
