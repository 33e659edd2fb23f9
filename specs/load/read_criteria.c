/* The criteria as a whole, and their clauses. */
#include "specs/load/read_criteria.h"

#include "domain/spec/family.h"
#include "specs/load/file_rules.h"

/* How a test can fail besides breaking one of the spec's limits. */
#define TEST_FAILURES "no-answer read-back no-backlight"
#define CAMERA_DEFECTS                                                                             \
    "dead-dot stuck-dot weak-dot bridged-dot dead-line stuck-line weak-line bridged-line "         \
    "spot pinhole " CAMERA_DIFFERENCES

/* `seen` names kinds of pattern, so that one set of criteria suits any set of patterns. */
static void read_seen(struct arena *arena, struct spec *spec, struct clause *clause,
                      const struct node *seen)
{
    enum { UNPOWERED = PATTERN_FONT + 1, LOT };
    struct text_list places = node_texts(seen);
    LIST_EACH (place, &places) {
        struct node word = *seen;
        word.kind = NODE_TEXT;
        word.text = *place;
        int choice = node_choice(&word, PATTERN_KINDS " unpowered lot", -1);
        clause->unpowered = clause->unpowered || choice == UNPOWERED;
        if (choice == LOT)
            clause->use = CLAUSE_LOT;
        bool seen_by_hand = choice < UNPOWERED && !module_is_driven(&spec->module);
        LIST_EACH (pattern, &spec->patterns) {
            /* A colour is there for the backlight, which criteria judge with all dots off. */
            int kind = pattern->colours ? PATTERN_ALL_OFF : (int)pattern->kind;
            if (kind == choice || seen_by_hand)
                text_list_add_once(arena, &pattern->clauses, clause->id);
        }
    }
}

/* A whole lot has no test of its own, and what is found on one always counts. */
static void read_leniency(const struct spec *spec, struct clause *clause, const struct node *map)
{
    const struct node *milder = node_get(map, "if-working");
    clause->advisory = node_flag(node_get(map, "advisory"), false);
    clause->class_if_working = spec_read_class(spec, milder);
    if (clause->use == CLAUSE_LOT && (clause->advisory || milder))
        node_unusable(map,
                      "a clause about the whole lot takes neither \"advisory\" nor \"if-working\"");
    rule_milder_class(&spec->scheme, milder, clause);
}

static void read_clauses(struct arena *arena, struct spec *spec, struct criteria *criteria,
                         const struct node *tree)
{
    NODE_EACH (entry, node_map(node_essential(tree, "clauses"), NULL)) {
        const struct node *map = node_map(entry, "class title text seen if-working advisory");
        const struct clause *twin = criteria_clause(criteria, entry->key);
        if (twin && !text_equal(twin->id, entry->key))
            node_unusable(entry, "cannot be told from clause %s", twin->id);
        rule_id(entry, entry->key);
        struct clause *clause = LIST_PUSH(arena, &criteria->clauses);
        *clause = (struct clause){.id = entry->key,
                                  .class = spec_read_class(spec, node_essential(map, "class")),
                                  .title = spec_text(map, "title"),
                                  .text = node_text(node_get(map, "text"), NULL)};
        read_seen(arena, spec, clause, node_get(map, "seen"));
        read_leniency(spec, clause, map);
    }
}

static void read_failures(struct arena *arena, struct criteria *criteria, const struct node *tree)
{
    struct builder keys = {.arena = arena};
    builder_add(&keys, TEST_FAILURES);
    NODE_EACH (term, spec_section(tree, "terms", NULL))
        builder_add(&keys, " %s", term->key);
    NODE_EACH (entry, spec_section(tree, "failures", builder_text(&keys))) {
        const struct clause *clause = criteria_read_clause(criteria, entry);
        if (clause && clause->advisory)
            node_unusable(entry, "clause %s is advisory, and a failed test always counts",
                          clause->id);
        *LIST_PUSH(arena, &criteria->failures) = (struct failure){entry->key, clause};
    }
}

static void read_glass(struct arena *arena, struct criteria *criteria, const struct node *tree)
{
    struct builder keys = {.arena = arena};
    NODE_EACH (entry, spec_section(tree, "glass-terms", NULL)) {
        const struct node *given = node_get(node_get(tree, "glass"), entry->key);
        builder_add(&keys, " %s", entry->key);
        *LIST_PUSH(arena, &criteria->glass) =
            (struct glass_dimension){entry->key, node_text(entry, ""), spec_read_length(given, 0)};
    }
    spec_section(tree, "glass", builder_text(&keys));
}

static void read_difference(struct arena *arena, struct criteria *criteria,
                            const struct node *entry)
{
    const char *name = node_text(entry, "");
    const struct clause *clause = criteria_clause(criteria, name);
    if (clause)
        *LIST_PUSH(arena, &criteria->camera) = (struct camera_rule){entry->key, .clause = clause};
    else
        node_warning(entry, "\"%s\" is not a clause, so this is ignored", name);
}

static decimal read_tolerance(const struct node *golden, const char *key, int usual)
{
    const struct node *node = node_get(golden, key);
    decimal tolerance = node_quantity(node, DIMENSION_PERCENT, usual * DECIMAL_ONE);
    if (tolerance <= 0 || tolerance > 100 * DECIMAL_ONE)
        node_unusable(node, "must be over 0 %% and at most 100 %%");
    return tolerance;
}

static void read_golden(struct criteria *criteria, const struct node *tree)
{
    const struct node *golden = spec_section(tree, "golden", "brightness colour evenness contrast");
    criteria->golden = (struct golden_tolerances){
        read_tolerance(golden, "brightness", 35), read_tolerance(golden, "colour", 3),
        read_tolerance(golden, "evenness", 20), read_tolerance(golden, "contrast", 25)};
}

/* A model may have dropped a clause or a kind of the criteria that it includes, and still loads. */
static void read_camera(struct arena *arena, struct criteria *criteria, const struct node *tree)
{
    const struct text_list differences = text_split(arena, CAMERA_DIFFERENCES, " ");
    NODE_EACH (entry, spec_section(tree, "camera", CAMERA_DEFECTS)) {
        if (text_list_find(&differences, entry->key) >= 0) {
            read_difference(arena, criteria, entry);
            continue;
        }
        const char *name = node_text(entry, "");
        struct camera_rule rule = {entry->key, criteria_kind(criteria, name)};
        bool is_mark = text_equal(entry->key, "spot") || text_equal(entry->key, "pinhole");
        if (!rule.kind && !is_mark)
            rule.clause = criteria_clause(criteria, name);
        bool fits = rule.kind && (rule.kind->shape == SHAPE_ROUND ||
                                  (rule.kind->shape == SHAPE_DOTS && !is_mark));
        if (fits || rule.clause)
            *LIST_PUSH(arena, &criteria->camera) = rule;
        else if (is_mark)
            node_warning(entry, "\"%s\" is not a round kind, so this is ignored", name);
        else
            node_warning(
                entry, "\"%s\" is not a clause, a round kind or a kind of dots, so this is ignored",
                name);
    }
}

void spec_read_criteria(struct arena *arena, struct spec *spec, const struct node *tree)
{
    struct criteria *criteria = ARENA_NEW(arena, struct criteria);
    spec->criteria = criteria;
    criteria_read_zones(arena, spec, criteria, tree);
    read_clauses(arena, spec, criteria, tree);
    read_failures(arena, criteria, tree);
    read_glass(arena, criteria, tree);
    criteria_read_kinds(arena, criteria, spec_section(tree, "kinds", NULL));
    criteria_read_groups(arena, criteria, tree);
    read_camera(arena, criteria, tree);
    read_golden(criteria, tree);
    LIST_EACH (kind, &criteria->kinds)
        if (kind->clause)
            *LIST_PUSH(arena, &criteria->offers) = kind_offer(arena, criteria, kind);
}
