#include "domain/judging/context.h"

const struct resolved_value *resolved_value(const struct resolved_finding *finding, const char *key)
{
    LIST_EACH (value, &finding->values)
        if (text_equal(value->key, key))
            return value;
    return NULL;
}

bool finding_lacks(struct arena *arena, const char *key, const char *title, struct error *err)
{
    return error_say(err, ERROR_INPUT,
                     MESSAGE(arena, "the {@size} is needed: add {key}= with its value", "@size",
                             title, "key", key));
}

void judge_add_violation(struct judge_context *context, const struct clause *clause,
                         const char *kind, const struct message *reason)
{
    *LIST_PUSH(context->arena, &context->judgment->violations) =
        (struct violation){clause->id, clause->class, kind, clause->title, reason};
}

void judge_add_observation(struct judge_context *context, const struct message *observation)
{
    *LIST_PUSH(context->arena, &context->judgment->observations) = observation;
}
