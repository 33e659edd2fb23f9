/* A limit: what lies within it, and how it is said and stored. */
#include "base/values/limit_message.h"

bool limit_has_bounds(const struct limit *limit)
{
    return limit->has_min || limit->has_max;
}

bool limit_binds(const struct limit *limit)
{
    return limit_has_bounds(limit) && limit->use == LIMIT_JUDGED;
}

decimal limit_least(const struct limit *limit)
{
    return limit->min + limit->min_excluded;
}

decimal limit_most(const struct limit *limit)
{
    return limit->max - limit->max_excluded;
}

bool limit_is_under(const struct limit *limit, decimal value)
{
    return limit->has_min && value < limit_least(limit);
}

bool limit_is_over(const struct limit *limit, decimal value)
{
    return limit->has_max && value > limit_most(limit);
}

bool limit_holds(const struct limit *limit, decimal value)
{
    return !limit_is_under(limit, value) && !limit_is_over(limit, value);
}

bool limit_fails(const struct limit *limit, decimal value)
{
    return limit_binds(limit) && !limit_holds(limit, value);
}

bool limits_judge_alike(const struct limit *a, const struct limit *b)
{
    bool same_min = a->has_min == b->has_min && (!a->has_min || limit_least(a) == limit_least(b));
    bool same_max = a->has_max == b->has_max && (!a->has_max || limit_most(a) == limit_most(b));
    return a->dimension == b->dimension && a->use == b->use && same_min && same_max;
}

const struct message *limit_bounds_message(struct arena *arena, const struct limit *limit,
                                           const char *min, const char *max)
{
    const char *key = NULL;
    if (!limit->has_max)
        return MESSAGE(arena, limit->min_excluded ? "more than {min}" : "at least {min}", "min",
                       min);
    if (!limit->has_min)
        return MESSAGE(arena, limit->max_excluded ? "less than {max}" : "at most {max}", "max",
                       max);
    if (limit->min_excluded)
        key = limit->max_excluded ? TERM("more than {min} and less than {max}")
                                  : TERM("more than {min} and at most {max}");
    else
        key = limit->max_excluded ? TERM("at least {min} and less than {max}")
                                  : TERM("{min} to {max}");
    return MESSAGE(arena, key, "min", min, "max", max);
}

const struct message *limit_use_message(struct arena *arena, enum limit_use use,
                                        const struct message *figures)
{
    if (use == LIMIT_JUDGED)
        return figures;
    return MESSAGE(arena,
                   use == LIMIT_ADVISORY ? "{+limit}, for reference only"
                                         : "{+limit}, not measurable on a finished module",
                   "+limit", message_value(arena, figures));
}

const struct message *limit_figures_message(struct arena *arena, const struct limit *limit)
{
    bool shares_unit = limit->has_max && limit->dimension != DIMENSION_TIME;
    if (limit_has_bounds(limit))
        return limit_bounds_message(arena, limit,
                                    shares_unit
                                        ? decimal_text(arena, limit->min)
                                        : quantity_text(arena, limit->min, limit->dimension),
                                    quantity_text(arena, limit->max, limit->dimension));
    if (limit->has_typical)
        return MESSAGE(arena, "typically {typical}", "typical",
                       quantity_text(arena, limit->typical, limit->dimension));
    return MESSAGE(arena, "no limit");
}

const struct message *limit_message(struct arena *arena, const struct limit *limit)
{
    return limit_use_message(arena, limit->use, limit_figures_message(arena, limit));
}

const struct message *limit_advice(struct arena *arena, const struct limit *limit)
{
    return MESSAGE(arena, "outside the sheet's figure for reference ({+limit}), which is no defect",
                   "+limit", message_value(arena, limit_figures_message(arena, limit)));
}

const char *limit_text(struct arena *arena, const struct limit *limit)
{
    return message_text(arena, limit_message(arena, limit));
}

const char *limit_outcome(const struct limit *limit, decimal value)
{
    if (limit_holds(limit, value))
        return "pass";
    return limit_binds(limit) ? "fail" : "recorded";
}

static void put_if_set(json_t *object, const char *key, bool set)
{
    if (set)
        json_object_set_new(object, key, json_true());
}

void limit_put_json(json_t *object, const struct limit *limit)
{
    if (limit->dimension != DIMENSION_NUMBER)
        json_put_text(object, "unit", dimension_unit(limit->dimension));
    if (limit->has_min)
        json_object_set_new(object, "min", decimal_to_json(limit->min));
    if (limit->has_typical)
        json_object_set_new(object, "typical", decimal_to_json(limit->typical));
    if (limit->has_max)
        json_object_set_new(object, "max", decimal_to_json(limit->max));
    put_if_set(object, "min_excluded", limit->min_excluded);
    put_if_set(object, "max_excluded", limit->max_excluded);
    put_if_set(object, "advisory", limit->use == LIMIT_ADVISORY);
    put_if_set(object, "unmeasurable", limit->use == LIMIT_UNMEASURABLE);
}

struct limit limit_get_json(const json_t *object)
{
    struct limit limit = {0};
    dimension_find(text_or(json_get_text(object, "unit"), ""), &limit.dimension);
    limit.has_min = json_get_decimal(object, "min", &limit.min);
    limit.has_typical = json_get_decimal(object, "typical", &limit.typical);
    limit.has_max = json_get_decimal(object, "max", &limit.max);
    limit.min_excluded = limit.has_min && json_get_flag(object, "min_excluded");
    limit.max_excluded = limit.has_max && json_get_flag(object, "max_excluded");
    if (json_get_flag(object, "advisory"))
        limit.use = LIMIT_ADVISORY;
    else if (json_get_flag(object, "unmeasurable"))
        limit.use = LIMIT_UNMEASURABLE;
    return limit;
}
