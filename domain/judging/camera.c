#include "domain/judging/camera.h"

#include "domain/judging/rules.h"

/* Either, or neither. */
struct target {
    const struct clause *clause;
    const struct kind *kind;
};

static struct target target_of(const struct criteria *criteria, const struct camera_defect *defect)
{
    struct target target = {0};
    LIST_EACH (failure, &criteria->failures)
        if (defect->dots && text_equal(failure->name, "read-back"))
            target.clause = failure->clause;
    const struct kind *kind = defect->dots ? NULL : criteria_kind(criteria, defect->name);
    if (!defect->dots && !kind)
        kind = criteria_kind(criteria, "spot");
    target.kind = kind && kind->shape == SHAPE_ROUND ? kind : NULL;
    return target;
}

static bool straddles(const struct kind *kind, const struct camera_defect *defect)
{
    LIST_EACH (band, &kind->table->bands)
        if (defect->error && band->up_to >= defect->size - defect->error &&
            band->up_to < defect->size + defect->error)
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
    struct target target = target_of(spec->criteria, defect);
    struct finding parts = {.position = defect->position, .source = FINDING_BY_CAMERA};
    *doubtful = false;
    if (target.kind) {
        parts.kind = target.kind->name;
        add_value(arena, &parts, "d", size_text(arena, defect->size));
        *doubtful = !defect->measured || straddles(target.kind, defect);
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
