/* A kind's size bands, which must cover every size exactly once: a mark in no band, or in two,
 * would have no verdict. */
#include "domain/judging/rules.h"
#include "specs/load/file_rules.h"
#include "specs/load/read_criteria.h"

static int read_allowed(const struct node *allowed)
{
    return allowed && text_equal(allowed->text, "any")
               ? ALLOWED_ANY
               : (int)node_integer(allowed, 0, FINDINGS_MAX, 0);
}

/* A limit has two spellings, which put a size that is exactly on it on either side. */
static const struct node *either(const struct node *map, const char *usual, const char *other,
                                 bool *is_other)
{
    *is_other = node_get(map, other) != NULL;
    if (*is_other && node_get(map, usual))
        node_unusable(map, "give either \"%s\" or \"%s\"", usual, other);
    return node_get(map, *is_other ? other : usual);
}

static void read_outcome(const struct criteria *criteria, const struct kind *kind,
                         struct band *band, const struct node *map)
{
    const struct node *as = kind->shape == SHAPE_LINE ? node_get(map, "as") : NULL;
    if (!as) {
        band->allowed = read_allowed(node_essential(map, "allowed"));
        band->longest = spec_read_length(either(map, "longest", "shorter-than", &band->shorter), 0);
        return;
    }
    band->as = criteria_kind(criteria, node_text(as, ""));
    if (!band->as || band->as->shape != SHAPE_ROUND)
        node_unusable(as, "\"%s\" is not a round kind", as->text);
    rule_band_counted_as(map);
}

static void check_follows_on(struct arena *arena, const struct node *row, const struct band *before,
                             const struct band *band)
{
    decimal reached = before->up_to;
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
    else if (reached && band->takes_low != before->leaves_high)
        node_unusable(row,
                      "exactly %s mm must be in one band: \"over\" follows \"up-to\", and \"from\" "
                      "follows \"under\"",
                      over);
}

void kind_read_bands(struct arena *arena, const struct criteria *criteria, struct kind *kind,
                     const struct node *bands)
{
    struct band before = {0};
    bool reached_is_known = true;
    const struct node *last = bands;
    NODE_EACH (row, node_list(bands)) {
        size_t errors = row->problems->errors;
        const struct node *map = node_map(
            row, kind->shape == SHAPE_LINE ? "over from up-to under allowed longest shorter-than as"
                                           : "over from up-to under allowed");
        struct band *band = LIST_PUSH(arena, &kind->bands);
        band->over =
            node_quantity(either(map, "over", "from", &band->takes_low), DIMENSION_LENGTH, 0);
        band->up_to =
            spec_read_length(either(map, "up-to", "under", &band->leaves_high), SIZE_UNBOUNDED);
        bool has_sizes = row->problems->errors == errors;
        if (has_sizes && reached_is_known)
            check_follows_on(arena, row, &before, band);
        read_outcome(criteria, kind, band, map);
        before = *band;
        reached_is_known = has_sizes;
        last = row;
    }
    if (last && reached_is_known && before.up_to != SIZE_UNBOUNDED)
        node_unusable(last, "bands leave a gap: nothing covers sizes over %s mm",
                      size_text(arena, before.up_to));
}

void kind_read_dot_groups(struct arena *arena, struct kind *kind, const struct node *groups)
{
    decimal dots = 0;
    NODE_EACH (entry, node_map(groups, NULL)) {
        if (!text_equal(entry->key, text_number(arena, ++dots)))
            node_unusable(entry, "list the groups by their number of dots: 1, 2, 3 and so on");
        *LIST_PUSH(arena, &kind->bands) = (struct band){
            (dots - 1) * DECIMAL_ONE, dots * DECIMAL_ONE, .allowed = read_allowed(entry)};
    }
    if (!dots)
        *LIST_PUSH(arena, &kind->bands) = (struct band){.allowed = ALLOWED_ANY};
    kind->bands.items[kind->bands.count - 1].up_to = SIZE_UNBOUNDED;
}
