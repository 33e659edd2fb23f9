#include "domain/judging/camera.h"

#include "domain/judging/rules.h"

static const struct camera_rule *rule_named(const struct criteria *criteria, const char *name)
{
    LIST_EACH (rule, &criteria->camera)
        if (text_equal(rule->name, name))
            return rule;
    return NULL;
}

/* Where the criteria say nothing, wrong dots are as bad as a wrong answer from the controller. */
static struct camera_rule rule_for_dots(struct arena *arena, const struct criteria *criteria,
                                        const struct camera_defect *defect)
{
    const struct camera_rule *rule = rule_named(
        criteria, arena_format(arena, "%s-%s", defect->name, defect->is_line ? "line" : "dot"));
    if (rule)
        return *rule;
    LIST_EACH (failure, &criteria->failures)
        if (text_equal(failure->name, "read-back"))
            return (struct camera_rule){.clause = failure->clause};
    return (struct camera_rule){0};
}

/* A pinhole with no rule or kind of its own is a spot. */
static struct camera_rule rule_for_mark(const struct criteria *criteria, const char *name)
{
    const char *const names[] = {name, "spot"};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        const struct camera_rule *rule = rule_named(criteria, names[i]);
        const struct kind *kind = rule ? rule->kind : criteria_kind(criteria, names[i]);
        if (kind && kind->shape == SHAPE_ROUND)
            return (struct camera_rule){.kind = kind};
    }
    return (struct camera_rule){0};
}

/* In any zone, since the mark's place has an error too. */
static bool straddles(const struct kind *kind, const struct camera_defect *defect)
{
    for (const struct kind *table = kind->table; table && defect->error; table = table->next_zone)
        LIST_EACH (band, &table->bands)
            if (band->up_to >= defect->size - defect->error &&
                band->up_to <= defect->size + defect->error)
                return true;
    return false;
}

static void add_value(struct arena *arena, struct finding *parts, const char *key, const char *text)
{
    *LIST_PUSH(arena, &parts->values) = (struct finding_value){key, text};
}

struct finding camera_defect_finding(struct arena *arena, const struct spec *spec,
                                     const struct camera_defect *defect, bool *doubtful)
{
    const struct criteria *criteria = spec->criteria;
    struct camera_rule target = defect->dots ? rule_for_dots(arena, criteria, defect)
                                             : rule_for_mark(criteria, defect->name);
    struct finding parts = {.position = defect->position, .source = FINDING_BY_CAMERA};
    *doubtful = false;
    if (target.kind) {
        parts.kind = target.kind->name;
        bool counted = target.kind->shape == SHAPE_DOTS;
        if (counted)
            add_value(arena, &parts, DOTS_KEY,
                      arena_format(arena, "%d", defect->dots < DOTS_MAX ? defect->dots : DOTS_MAX));
        else
            add_value(arena, &parts, "d", size_text(arena, defect->size));
        /* A spot shows with all dots off, so nothing says that it needs the power. */
        if (criteria_asks_power(criteria) && !text_equal(defect->name, "spot"))
            add_value(arena, &parts, "lit", "yes");
        *doubtful = !counted && (!defect->measured || straddles(target.kind, defect));
    } else if (target.clause) {
        parts.kind = "clause";
        parts.clause = target.clause->id;
        parts.note = defect->note;
    } else {
        const struct defect_class_list *classes = &spec->scheme.classes;
        parts.kind = "other";
        add_value(arena, &parts, "class",
                  classes->items[defect->dots ? 0 : classes->count - 1].name);
        parts.note = defect->note;
        *doubtful = !defect->dots;
    }
    return finding_from_parts(arena, &parts);
}

const struct golden_tolerances *criteria_golden(const struct criteria *criteria)
{
    return &criteria->golden;
}

static const struct clause *clause_for_difference(const struct criteria *criteria, const char *name)
{
    const struct camera_rule *rule = rule_named(criteria, name);
    if (rule)
        return rule->clause;
    bool is_wrong_light =
        text_equal(name, "backlight-brightness") || text_equal(name, "backlight-colour");
    LIST_EACH (failure, &criteria->failures)
        if (is_wrong_light && text_equal(failure->name, "no-backlight"))
            return failure->clause;
    return NULL;
}

/* With no clause, another part is as serious as can be, and the rest the least. */
struct finding camera_difference_finding(struct arena *arena, const struct spec *spec,
                                         const char *name, const char *note)
{
    const struct clause *clause = clause_for_difference(spec->criteria, name);
    const struct defect_class_list *classes = &spec->scheme.classes;
    struct finding parts = {clause ? "clause" : "other", clause ? clause->id : NULL, .note = note,
                            .source = FINDING_BY_CAMERA};
    bool is_other_part = text_equal(name, "font-rom") || text_equal(name, CAMERA_WRONG_IMAGE);
    if (!clause)
        add_value(arena, &parts, "class",
                  classes->items[is_other_part ? 0 : classes->count - 1].name);
    return finding_from_parts(arena, &parts);
}
