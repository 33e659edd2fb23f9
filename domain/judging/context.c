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

/* The milder class has to be earned by a test, so a unit that had none gets the other. */
static void settle_class(struct judge_context *context, const struct clause *clause,
                         struct violation *violation)
{
    static const char *const keys[] = {
        [DISPLAY_UNTESTED] =
            TERM("{+part} ({@class}, as no electrical test has shown that the display works)"),
        [DISPLAY_WORKS] = TERM("{+part} ({@class}, as the display works)"),
        [DISPLAY_FAILS] = TERM("{+part} ({@class}, as the display does not work)")};
    struct arena *arena = context->arena;
    if (context->display == DISPLAY_WORKS)
        violation->class = clause->class_if_working;
    if (context->display == DISPLAY_UNTESTED)
        test_run_not_tested(arena, &(struct test_run){0}, &context->judgment->not_tested);
    violation->reason =
        MESSAGE(arena, keys[context->display], "+part", message_value(arena, violation->reason),
                "@class", violation->class);
}

void judge_add_violation(struct judge_context *context, const struct clause *clause,
                         const char *kind, const struct message *reason)
{
    struct arena *arena = context->arena;
    if (clause->advisory) {
        context->advisories++;
        message_list_add_once(arena, &context->judgment->observations,
                              MESSAGE(arena, "Advisory only, clause {clause}: {+part}", "clause",
                                      clause->id, "+part", message_value(arena, reason)));
        return;
    }
    struct violation *violation = LIST_PUSH(arena, &context->judgment->violations);
    *violation = (struct violation){clause->id, clause->class, kind, clause->title, reason};
    if (clause->class_if_working)
        settle_class(context, clause, violation);
}

void judge_add_observation(struct judge_context *context, const struct message *observation)
{
    *LIST_PUSH(context->arena, &context->judgment->observations) = observation;
}
