#include "domain/sampling/scheme.h"

#include "domain/sampling/standard.h"
#include "domain/spec/ranking.h"

#include <inttypes.h>

bool scheme_uses_standard(const struct scheme *scheme, const struct defect_class *class)
{
    return scheme->kind == SCHEME_STANDARD && !text_equal(class->aql, AQL_ZERO);
}

struct switch_rules scheme_rules(const struct scheme *scheme, const struct defect_class *class)
{
    return (struct switch_rules){class->aql, class->standard,
                                 scheme->no_limit_numbers && class->standard == STANDARD_Z1_4};
}

bool scheme_check_double(const struct scheme *scheme, struct error *err)
{
    LIST_EACH (class, &scheme->classes)
        if (scheme->double_plans && scheme_uses_standard(scheme, class) &&
            !standard_has_double(class->standard, err))
            return false;
    return true;
}

bool scheme_check_limit_numbers(const struct scheme *scheme, struct error *err)
{
    LIST_EACH (class, &scheme->classes)
        if (class->standard == STANDARD_Z1_4)
            return true;
    return !scheme->no_limit_numbers ||
           error_set(err, ERROR_INPUT, "the limit numbers can be dropped only under ANSI/ASQ Z1.4");
}

static bool table_plan(const struct defect_class *class, int64_t lot_size, struct plan *plan,
                       struct error *err)
{
    LIST_EACH (row, &class->table) {
        /* Tables start at 2, as the standard's does; a lot of one is inspected whole. */
        bool single_unit = lot_size == 1 && row->lot_min == 2;
        if ((lot_size < row->lot_min && !single_unit) || (row->lot_max && lot_size > row->lot_max))
            continue;
        int64_t size = row->sample_size < lot_size ? row->sample_size : lot_size;
        *plan = (struct plan){.stage_count = 1, .stages = {{size, row->accept, row->accept + 1}}};
        return true;
    }
    return error_set(err, ERROR_INPUT,
                     "the spec's sampling table for {@%s} defects has no row for a lot of %" PRId64,
                     class->name, lot_size);
}

/* With every unit seen the lot's own rate is known, and it is accepted when that meets the AQL. */
static bool every_unit_plan(const struct defect_class *class, int64_t lot_size, struct plan *plan,
                            struct error *err)
{
    decimal aql = 0;
    if (class->aql && !quantity_parse(class->aql, DIMENSION_PERCENT, &aql, err))
        return false;
    int64_t accept = lot_size * aql / (100 * DECIMAL_ONE);
    *plan = (struct plan){
        .aql = class->aql, .stage_count = 1, .stages = {{lot_size, accept, accept + 1}}};
    return true;
}

static bool standard_plans(const struct scheme *scheme, int64_t lot_size,
                           const enum severity *severities, char letter,
                           struct class_plan_list *plans, struct error *err)
{
    for (size_t i = 0; i < plans->count; i++) {
        const struct defect_class *class = &scheme->classes.items[i];
        if (!scheme_uses_standard(scheme, class))
            continue;
        bool has_levels = class->standard != STANDARD_C0;
        struct plan_request request = {.lot_size = lot_size,
                                       .aql = class->aql,
                                       .level = has_levels ? scheme->level : "II",
                                       .severity = has_levels ? severities[i] : SEVERITY_NORMAL,
                                       .double_plan = scheme->double_plans,
                                       .letter = letter,
                                       .standard = class->standard};
        if (!standard_plan(&request, &plans->items[i].plan, err))
            return false;
    }
    return true;
}

static char largest_letter(const struct class_plan_list *plans)
{
    struct plan_row largest = {0};
    LIST_EACH (class, plans) {
        if (!class->plan.letter)
            continue;
        struct plan_row row = standard_row(&class->plan);
        if (row.sample_size > largest.sample_size)
            largest = row;
    }
    return largest.letter;
}

/* Zero defects are looked for on the units that the other classes need, or else on all. */
static void add_zero_plans(const struct scheme *scheme, int64_t lot_size,
                           struct class_plan_list *plans)
{
    int64_t largest = plans_first_sample(plans, lot_size);
    for (size_t i = 0; i < plans->count; i++)
        if (!scheme_uses_standard(scheme, &scheme->classes.items[i]))
            plans->items[i].plan = (struct plan){.aql = AQL_ZERO,
                                                 .stage_count = 1,
                                                 .stages = {{largest ? largest : lot_size, 0, 1}}};
}

bool scheme_plans(struct arena *arena, const struct scheme *scheme, int64_t lot_size,
                  const enum severity *severities, struct class_plan_list *plans, struct error *err)
{
    *plans = (struct class_plan_list){0};
    LIST_EACH (class, &scheme->classes) {
        struct class_plan *planned = LIST_PUSH(arena, plans);
        planned->class = arena_text(arena, class->name);
        if ((scheme->kind == SCHEME_TABLE && !table_plan(class, lot_size, &planned->plan, err)) ||
            (scheme->kind == SCHEME_EVERY_UNIT &&
             !every_unit_plan(class, lot_size, &planned->plan, err)))
            return false;
        planned->plan.aql = arena_text(arena, planned->plan.aql);
    }
    if (scheme->kind != SCHEME_STANDARD)
        return true;
    if (!standard_plans(scheme, lot_size, severities, 0, plans, err) ||
        (scheme->common_letter &&
         !standard_plans(scheme, lot_size, severities, largest_letter(plans), plans, err)))
        return false;
    add_zero_plans(scheme, lot_size, plans);
    return true;
}

struct class_plan_list plans_ranked(struct arena *arena, const struct class_plan_list *plans)
{
    struct text_list names = {0};
    LIST_EACH (plan, plans)
        text_list_add(arena, &names, plan->class);
    struct text_list ranking = ranking_of(arena, &names);
    struct class_plan_list ranked = {0};
    LIST_EACH (name, &ranking)
        *LIST_PUSH(arena, &ranked) = plans->items[text_list_find(&names, *name)];
    return ranked;
}
