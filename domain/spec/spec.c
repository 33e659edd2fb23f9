#include "domain/spec/spec.h"

#include "base/values/limit_message.h"
#include "domain/spec/family.h"

const struct spec_limit *spec_limit_find(const struct spec_limit_list *limits, const char *id)
{
    LIST_EACH (limit, limits)
        if (text_equal(limit->id, id))
            return limit;
    return NULL;
}

struct limit spec_limit_at(const struct spec_limit *entry, decimal supply)
{
    struct limit limit = entry->limit;
    if (supply > 0 && entry->min_level.factor)
        level_set_min(&limit, entry->min_level, supply);
    if (supply > 0 && entry->max_level.factor)
        level_set_max(&limit, entry->max_level, supply);
    return limit;
}

static const char *bound_text(struct arena *arena, struct level level, decimal figure)
{
    return level.factor ? level_text(arena, level)
                        : quantity_text(arena, figure, DIMENSION_VOLTAGE);
}

const struct message *spec_limit_message(struct arena *arena, const struct spec_limit *entry)
{
    const struct limit *limit = &entry->limit;
    if (!entry->min_level.factor && !entry->max_level.factor)
        return limit_message(arena, limit);
    return limit_use_message(arena, limit->use,
                             limit_bounds_message(arena, limit,
                                                  bound_text(arena, entry->min_level, limit->min),
                                                  bound_text(arena, entry->max_level, limit->max)));
}

bool spec_cannot_measure(const struct spec *spec, const char *id)
{
    const struct spec_limit *entry = spec_limit_find(&spec->limits, id);
    return entry && entry->limit.use == LIMIT_UNMEASURABLE;
}

const struct spec_fact *spec_fact_find(const struct spec *spec, const char *id)
{
    LIST_EACH (fact, &spec->facts)
        if (text_equal(fact->id, id))
            return fact;
    return NULL;
}

const struct defect_class *scheme_class(const struct scheme *scheme, const char *name)
{
    LIST_EACH (class, &scheme->classes)
        if (text_equal(class->name, name))
            return class;
    return NULL;
}

struct text_list scheme_class_names(struct arena *arena, const struct scheme *scheme)
{
    struct text_list names = {0};
    LIST_EACH (class, &scheme->classes)
        text_list_add(arena, &names, class->name);
    return names;
}

struct text_list spec_unseen_unpowered(struct arena *arena, const struct spec *spec)
{
    struct text_list ids = {0};
    if (!module_is_driven(&spec->module))
        text_list_add(arena, &ids, PATTERN_POWER_ON);
    return ids;
}

bool assumption_is_placeholder(const struct assumption *assumption)
{
    return text_equal(assumption->value, "placeholders");
}
