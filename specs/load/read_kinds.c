/* The kinds of finding, and the tables of those that are counted in size bands. */
#include "domain/judging/rules.h"
#include "specs/load/file_rules.h"
#include "specs/load/read_criteria.h"

static void add_field(struct arena *arena, struct kind *kind, const char *key, const char *title)
{
    *LIST_PUSH(arena, &kind->fields) = (struct finding_field){key, title};
}

static void read_table(struct arena *arena, const struct criteria *criteria, struct kind *table,
                       const struct node *map)
{
    table->total = (int)node_integer(node_get(map, "total"), 0, FINDINGS_MAX, ALLOWED_ANY);
    if (table->shape != SHAPE_DOTS)
        kind_read_bands(arena, criteria, table, node_essential(map, "bands"));
    else if (node_get(map, "groups") || node_essential(map, "total"))
        kind_read_dot_groups(arena, table, node_get(map, "groups"));
}

static const char *table_keys(const struct kind *kind)
{
    return kind->shape == SHAPE_DOTS ? "groups total" : "bands total";
}

static void read_zone_tables(struct arena *arena, const struct criteria *criteria,
                             struct kind *kind, const struct node *zones)
{
    struct kind *last = kind;
    if (zones && kind->board)
        node_unusable(zones, "a fault of the board is in no zone");
    NODE_EACH (entry, node_map(zones, NULL)) {
        const struct zone *zone = criteria_read_counted_zone(criteria, entry, entry->key);
        const struct node *map = node_map(entry, table_keys(kind));
        if (!zone || !map)
            continue;
        if (zone == criteria->zones.items || kind_table(kind, zone) != kind)
            node_unusable(entry, "zone %s has its limits already", zone->name);
        struct kind *table = ARENA_NEW(arena, struct kind);
        *table = (struct kind){kind->name,   kind->title, kind->plural, kind->picture,
                               kind->clause, kind->shape, table,        .zone = zone->name};
        read_table(arena, criteria, table, map);
        last->next_zone = table;
        last = table;
    }
}

static void add_shape_fields(struct arena *arena, struct kind *kind)
{
    if (kind->shape == SHAPE_DOTS) {
        *LIST_PUSH(arena, &kind->fields) =
            (struct finding_field){DOTS_KEY, TERM("number of adjacent dots"), .plain = true};
        return;
    }
    if (kind->shape != SHAPE_WIDTH)
        add_field(arena, kind, kind->shape == SHAPE_ROUND ? "x" : "len", TERM("length"));
    add_field(arena, kind, kind->shape == SHAPE_ROUND ? "y" : "w", TERM("width"));
}

static bool has_table(const struct node *map)
{
    return !node_get(map, "counted-with") &&
           (node_get(map, "bands") || node_get(map, "groups") || node_get(map, "total"));
}

static void read_banded(struct arena *arena, const struct criteria *criteria, struct kind *kind,
                        const struct node *map, const struct node *kinds)
{
    const struct node *with = node_get(map, "counted-with");
    const struct node *round = kind->shape == SHAPE_LINE ? node_get(map, "round-as") : NULL;
    node_map(map,
             arena_format(arena, KIND_KEYS "shape %s%s%s", with ? "counted-with" : table_keys(kind),
                          with ? "" : " zones", kind->shape == SHAPE_LINE ? " round-as" : ""));
    add_shape_fields(arena, kind);
    kind->round_as = round ? criteria_kind(criteria, node_text(round, "")) : NULL;
    if (round && (!kind->round_as || kind->round_as->shape != SHAPE_ROUND))
        node_unusable(round, "\"%s\" is not a round kind", round->text);
    if (!with) {
        read_table(arena, criteria, kind, map);
        read_zone_tables(arena, criteria, kind, node_get(map, "zones"));
        return;
    }
    const struct kind *other = criteria_kind(criteria, node_text(with, ""));
    if (other && other->shape == kind->shape && has_table(node_get(kinds, other->name)))
        kind->table = other;
    else
        node_unusable(with, "\"%s\" is not a kind of this shape with bands of its own", with->text);
}

static struct kind read_heading(struct arena *arena, struct criteria *criteria,
                                const struct node *entry)
{
    const struct node *map = node_map(entry, NULL);
    struct clause *clause = criteria_read_clause(criteria, node_essential(map, "clause"));
    struct kind kind = {.name = entry->key, .clause = clause, .total = ALLOWED_ANY};
    rule_kind_name(entry);
    if (!*text_trim(arena, kind.name))
        node_unusable(entry, "a kind needs a name");
    kind.title = node_text(node_get(map, "title"), kind.name);
    kind.plural = node_text(node_get(map, "plural"), arena_format(arena, "%ss", kind.title));
    kind.picture = node_text(node_get(map, "picture"), kind.name);
    kind.board = node_flag(node_get(map, "board"), false);
    kind.shape = SHAPE_RULED;
    if (!node_get(map, "rules"))
        kind.shape =
            node_choice(node_essential(map, "shape"), "round line width dots", SHAPE_ROUND);
    if (clause)
        clause->use = CLAUSE_MEASURED;
    return kind;
}

void criteria_read_kinds(struct arena *arena, struct criteria *criteria, const struct node *kinds)
{
    rule_kind_count(kinds);
    /* Kinds refer to each other, so all are listed before the bands or rules of any are read. */
    NODE_EACH (entry, kinds) {
        struct kind kind = read_heading(arena, criteria, entry);
        *LIST_PUSH(arena, &criteria->kinds) = kind;
    }
    struct kind *kind = criteria->kinds.items;
    NODE_EACH (entry, kinds) {
        kind->table = kind;
        if (entry->kind == NODE_MAP && kind->shape == SHAPE_RULED)
            kind_read_ruled(arena, criteria, kind, entry);
        else if (entry->kind == NODE_MAP)
            read_banded(arena, criteria, kind, entry, kinds);
        kind++;
    }
}
