/* A kind's size bands, which must cover every size exactly once: a mark in no band, or in two,
 * would have no verdict. */
#include "domain/judging/rules.h"
#include "specs/load/file_rules.h"
#include "specs/load/load.h"

static void read_outcome(const struct criteria *criteria, const struct kind *kind,
                         struct band *band, const struct node *map)
{
    const struct node *as = kind->shape == SHAPE_LINE ? node_get(map, "as") : NULL;
    if (!as) {
        const struct node *allowed = node_essential(map, "allowed");
        band->allowed = allowed && text_equal(allowed->text, "any")
                            ? ALLOWED_ANY
                            : (int)node_integer(allowed, 0, FINDINGS_MAX, 0);
        band->longest = spec_read_length(node_get(map, "longest"), 0);
        return;
    }
    band->as = criteria_kind(criteria, node_text(as, ""));
    if (!band->as || band->as->shape != SHAPE_ROUND)
        node_unusable(as, "\"%s\" is not a round kind", as->text);
    rule_band_counted_as(map);
}

static void check_follows_on(struct arena *arena, const struct node *row, decimal reached,
                             const struct band *band)
{
    const char *over = size_text(arena, band->over);
    if (band->over >= band->up_to)
        node_unusable(row, "this band is empty: \"over\" must be below \"up-to\"");
    else if (reached == SIZE_UNBOUNDED)
        node_unusable(row, "bands overlap: the one before has no \"up-to\"");
    else if (band->over < reached)
        node_unusable(row, "bands overlap: this one starts at %s mm, the one before ends at %s mm",
                      over, size_text(arena, reached));
    else if (band->over > reached)
        node_unusable(row, "bands leave a gap from %s to %s mm", size_text(arena, reached), over);
}

void kind_read_bands(struct arena *arena, const struct criteria *criteria, struct kind *kind,
                     const struct node *bands)
{
    decimal reached = 0;
    bool reached_is_known = true;
    const struct node *last = bands;
    NODE_EACH (row, node_list(bands)) {
        size_t errors = row->problems->errors;
        const struct node *map =
            node_map(row, kind->shape == SHAPE_LINE ? "over up-to allowed longest as"
                                                    : "over up-to allowed");
        struct band *band = LIST_PUSH(arena, &kind->bands);
        band->over = node_quantity(node_get(map, "over"), DIMENSION_LENGTH, 0);
        band->up_to = spec_read_length(node_get(map, "up-to"), SIZE_UNBOUNDED);
        bool has_sizes = row->problems->errors == errors;
        if (has_sizes && reached_is_known)
            check_follows_on(arena, row, reached, band);
        read_outcome(criteria, kind, band, map);
        reached = band->up_to;
        reached_is_known = has_sizes;
        last = row;
    }
    if (last && reached_is_known && reached != SIZE_UNBOUNDED)
        node_unusable(last, "bands leave a gap: nothing covers sizes over %s mm",
                      size_text(arena, reached));
}
