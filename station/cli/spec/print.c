#include "station/cli/spec/print.h"

#include "domain/judging/criteria.h"
#include "domain/sampling/plan.h"
#include "station/cli/output.h"

#include <inttypes.h>
#include <stdio.h>

enum { PINS_ON_A_LINE = 10 };

/* Prints the rows under a heading, if there are any, and empties the grid. */
static void print_section(const char *heading, struct grid *grid)
{
    if (grid->rows.count)
        printf("\n%s\n", heading);
    grid_print(grid);
    grid->rows.count = 0;
}

static void print_texts(const char *heading, struct grid *grid, const struct text_list *texts)
{
    LIST_EACH (text, texts)
        GRID_ROW(grid, *text);
    print_section(heading, grid);
}

static const char *select_text(struct arena *arena, const struct module *module, int levels)
{
    struct text_list parts = {0};
    for (int line = 0; line < CHIPS_MAX; line++)
        if (module_pin_of(module, SIGNAL_CS1 + line))
            text_list_add(arena, &parts,
                          arena_format(arena, "%s %s",
                                       module_signal_name(module, SIGNAL_CS1 + line),
                                       levels >> line & 1 ? "high" : "low"));
    return text_join(arena, &parts, ", ");
}

static void add_setup(struct grid *grid, const struct module_setup *setup)
{
    struct arena *arena = grid->arena;
    const struct mounting *mounting = &setup->mounting;
    if (setup->start_up.count)
        GRID_ROW(grid, "Start-up", start_up_text(arena, &setup->start_up));
    if (setup->has_contrast)
        GRID_ROW(grid, "Contrast", text_number(arena, setup->contrast));
    if (setup->has_mounting)
        GRID_ROW(grid, "Mounting",
                 arena_format(
                     arena, "segments from %d, %s; commons from %d, %s", mounting->first_column,
                     mounting->mirror_x ? "right to left" : "left to right", mounting->first_row,
                     mounting->mirror_y ? "bottom to top" : "top to bottom"));
    if (setup->glow.lit_percent)
        GRID_ROW(grid, "OLED",
                 arena_format(arena,
                              "current with %d %% of the dots lit; rises by %s or more; one "
                              "picture for %s at most",
                              setup->glow.lit_percent,
                              quantity_text(arena, setup->glow.least_rise, DIMENSION_CURRENT),
                              quantity_text(arena, setup->glow.picture_time, DIMENSION_TIME)));
}

static const char *pin_cell(struct arena *arena, const struct module_pin *pin)
{
    const char *text = arena_format(arena, "%2d %s", pin->number, pin_name(pin));
    if (pin->same_as)
        return arena_format(arena, "%s (as %d)", text, pin->same_as);
    return pin->name ? arena_format(arena, "%s (%s)", text, signal_name(pin->signal)) : text;
}

static void print_module(struct grid *grid, const struct spec *spec)
{
    struct arena *arena = grid->arena;
    const struct module *module = &spec->module;
    GRID_ROW(grid, "Controller", module->controller);
    if (module->address)
        GRID_ROW(grid, "I2C address", arena_format(arena, "%02Xh", module->address));
    if (module->negative)
        GRID_ROW(grid, "Image", "negative: light dots on a dark ground");
    if (module->font_rom)
        GRID_ROW(grid, "Font ROM", module->font_rom);
    add_setup(grid, &module->setup);
    LIST_EACH (fact, &spec->facts)
        GRID_ROW(grid, fact->title, fact->text);
    LIST_EACH (segment, &module->segments)
        GRID_ROW(grid, arena_format(arena, "Row %d", segment->row + 1),
                 arena_format(arena, "columns %d to %d at address %02Xh%s", segment->column + 1,
                              segment->column + segment->length, segment->address,
                              segment->controller ? " on E2" : ""));
    for (int chip = 0; module_has_selects(module) && chip < module->chips; chip++)
        GRID_ROW(grid, arena_format(arena, "Chip %d", chip + 1),
                 select_text(arena, module, module->selects[chip]));
    LIST_EACH (number, &spec->part_numbers)
        GRID_ROW(grid, "Also numbered", *number);
    print_section("Module", grid);
    struct text_list cells = {0};
    LIST_EACH (pin, &module->pins)
        text_list_add(arena, &cells, pin_cell(arena, pin));
    for (size_t i = 0; i < cells.count; i += PINS_ON_A_LINE)
        grid_row(grid, cells.items + i,
                 cells.count - i < PINS_ON_A_LINE ? cells.count - i : PINS_ON_A_LINE);
    print_section("Pins", grid);
    for (size_t i = 0; i < BUS_TIMES; i++)
        if (bus_time(&module->timing, i))
            GRID_ROW(grid, bus_time_name(i),
                     quantity_text(arena, bus_time(&module->timing, i), DIMENSION_TIME));
    print_section("Bus timing", grid);
}

/* With a group, only its limits. */
static void print_limits(const char *heading, struct grid *grid,
                         const struct spec_limit_list *limits, const char *group)
{
    struct arena *arena = grid->arena;
    LIST_EACH (entry, limits) {
        const struct limit *limit = &entry->limit;
        const char *text = message_text(arena, spec_limit_message(arena, entry));
        if (limit->has_typical && limit_has_bounds(limit))
            text = arena_format(arena, "%s, typically %s", text,
                                quantity_text(arena, limit->typical, limit->dimension));
        if (!group || text_equal(entry->group, group))
            GRID_ROW(grid, entry->title, text, entry->condition);
    }
    print_section(heading, grid);
}

static const char *class_text(struct arena *arena, const struct defect_class *class)
{
    if (text_equal(class->aql, AQL_ZERO))
        return "zero defects";
    if (class->own_standard)
        return arena_format(arena, "AQL %s, by %s", class->aql, standard_title(class->standard));
    return class->aql ? arena_format(arena, "AQL %s", class->aql) : NULL;
}

static void print_scheme(struct grid *grid, const struct scheme *scheme)
{
    struct arena *arena = grid->arena;
    GRID_ROW(grid, "Scheme",
             scheme->kind == SCHEME_TABLE ? "the buyer's own table"
             : scheme->kind == SCHEME_EVERY_UNIT
                 ? "every unit"
                 : arena_format(arena, "%s, level %s, %s plans%s%s",
                                standard_title(scheme->standard), scheme->level,
                                scheme->double_plans ? "double" : "single",
                                scheme->common_letter ? ", one code letter for all classes" : "",
                                scheme->no_limit_numbers ? ", no limit numbers" : ""));
    struct text_list ranking = scheme_class_names(arena, scheme);
    GRID_ROW(grid, "Ranking",
             arena_format(arena, "%s (most serious first)", text_join(arena, &ranking, " > ")));
    LIST_EACH (class, &scheme->classes) {
        GRID_ROW(grid, class->name, class_text(arena, class));
        LIST_EACH (plan, &class->table)
            GRID_ROW(grid, NULL,
                     arena_format(arena,
                                  "lots of %" PRId64 " %s%s: sample %" PRId64 ", accept %" PRId64,
                                  plan->lot_min, plan->lot_max ? "to " : "or more",
                                  plan->lot_max ? text_number(arena, plan->lot_max) : "",
                                  plan->sample_size, plan->accept));
    }
    LIST_EACH (measurement, &scheme->measurements)
        GRID_ROW(grid, measurement->limit,
                 arena_format(arena, "measure %" PRId64 ", accept %" PRId64 ", %s, %s",
                              measurement->sample_size, measurement->accept, measurement->class,
                              measurement->required ? "required" : "optional"));
    GRID_ROW(grid, "Retests", arena_format(arena, "at most %d of one unit", scheme->retests));
    print_section("Sampling", grid);
}

static void print_criteria(struct grid *grid, const struct criteria *criteria)
{
    struct arena *arena = grid->arena;
    LIST_EACH (clause, criteria_clauses(criteria)) {
        GRID_ROW(grid, clause->id, clause->class,
                 arena_format(arena, "%s%s", clause->title,
                              clause->use == CLAUSE_LOT ? " (whole lot)" : ""));
        if (clause->text)
            GRID_ROW(grid, NULL, NULL, arena_format(arena, "  %s", clause->text));
    }
    print_section("Clauses", grid);
    LIST_EACH (kind, criteria_kinds(criteria)) {
        struct text_list rules = criteria_kind_rules(arena, criteria, kind->name);
        struct builder usage = {.arena = arena};
        builder_add(&usage, "%s", kind->name);
        LIST_EACH (field, &kind->fields)
            builder_add(&usage, field->yes_no ? " [%s=yes]" : " %s=", field->key);
        LIST_EACH (rule, &rules)
            GRID_ROW(grid, rule == rules.items ? kind->clause : NULL,
                     rule == rules.items ? builder_text(&usage) : NULL, *rule);
    }
    print_section("Findings (a round mark's size is the mean of x and y, or d=)", grid);
    struct text_list rules = criteria_unit_rules(arena, criteria);
    print_texts("On the whole unit", grid, &rules);
}

static void print_reliability(struct grid *grid, const struct reliability_test_list *tests)
{
    struct arena *arena = grid->arena;
    LIST_EACH (test, tests) {
        struct builder text = {.arena = arena};
        builder_add(&text, "%s%s", test->condition, test->operating ? ", powered" : "");
        if (test->recovery)
            builder_add(&text, "; then rest %s",
                        quantity_text(arena, test->recovery, DIMENSION_TIME));
        GRID_ROW(grid, test->id,
                 test->duration ? quantity_text(arena, test->duration, DIMENSION_TIME) : NULL,
                 builder_text(&text));
    }
    print_section("Reliability tests", grid);
}

static const char *origin_of(struct arena *arena, const struct spec *spec)
{
    const struct revision_mark *own = revision_mark_find(&spec->revisions, spec->id);
    if (!own)
        return text_or(spec->path, "as stored with the lot");
    return arena_format(arena, "revision %s, approved by %s", own->label,
                        signature_text(arena, &own->approved));
}

void print_spec(struct arena *arena, const struct spec *spec)
{
    struct grid grid = {.arena = arena};
    GRID_ROW(&grid, arena_format(arena, "%s %s: %s", spec->vendor, spec->id, spec->description));
    GRID_ROW(&grid, arena_format(arena, "Version %s (%.12s), %s", spec->version, spec->digest,
                                 origin_of(arena, spec)));
    LIST_EACH (mark, &spec->revisions)
        if (mark != revision_mark_find(&spec->revisions, spec->id))
            GRID_ROW(&grid,
                     arena_format(arena, "Includes revision %s of %s", mark->label, mark->name));
    grid_print(&grid);
    grid = (struct grid){.arena = arena, .indent = 2};
    print_module(&grid, spec);
    print_limits("Absolute maximum ratings", &grid, &spec->absolute_maximums, NULL);
    print_limits("Electrical", &grid, &spec->limits, "electrical");
    print_limits("Optical", &grid, &spec->limits, "optical");
    print_limits("Mechanical", &grid, &spec->limits, "mechanical");
    print_limits("Environment", &grid, &spec->limits, "environment");
    print_limits("Substances", &grid, &spec->substances, NULL);
    print_texts("Inspection conditions", &grid, &spec->inspection_conditions);
    if (spec->max_age_months)
        GRID_ROW(&grid, arena_format(arena, "A date code may be at most %d months old.",
                                     spec->max_age_months));
    print_texts("Storage", &grid, &spec->storage_conditions);
    if (spec->claim_days)
        GRID_ROW(&grid, arena_format(arena, "Claims are due within %d days of receipt.",
                                     spec->claim_days));
    if (spec->functional_claim_days)
        GRID_ROW(&grid,
                 arena_format(arena,
                              "Claims for electrical failures are due within %d days of receipt.",
                              spec->functional_claim_days));
    LIST_EACH (precaution, &spec->precautions)
        GRID_ROW(&grid, precaution->text);
    print_section("Precautions", &grid);
    LIST_EACH (pattern, &spec->patterns)
        GRID_ROW(&grid, pattern->title, pattern->look_for);
    print_section("Patterns", &grid);
    print_scheme(&grid, &spec->scheme);
    print_criteria(&grid, spec->criteria);
    print_reliability(&grid, &spec->reliability);
    LIST_EACH (assumption, &spec->assumptions) {
        GRID_ROW(&grid, arena_format(arena, "%s: %s", assumption->about, assumption->value));
        GRID_ROW(&grid, arena_format(arena, "  %s", assumption->reason));
    }
    print_section("Assumptions", &grid);
}
