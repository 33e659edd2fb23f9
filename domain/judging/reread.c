#include "domain/judging/reread.h"

#include "base/values/limit_message.h"
#include "domain/judging/low_current.h"

struct rereader {
    struct arena *arena;
    const struct spec *then, *now;
    decimal supply; /* that the unit had; 0 when nothing tells */
    struct error *err;
};

static struct limit limit_in(const struct rereader *reader, const struct spec_limit_list *limits,
                             const struct check *check)
{
    const struct spec_limit *entry = spec_limit_find(limits, check->id);
    return entry ? spec_limit_at(entry, reader->supply) : (struct limit){check->limit.dimension};
}

static bool fed_alike(const struct module *a, const struct module *b)
{
    return a->backlight_test_voltage == b->backlight_test_voltage &&
           a->backlight_test_current == b->backlight_test_current;
}

/* Without a reading of it, a unit is taken to have had its spec's typical supply. */
static decimal supply_of(const struct test_run *run, const struct spec *then)
{
    const struct spec_limit *stated = spec_limit_find(&then->limits, "supply");
    const struct check *read = test_run_check(run, "supply");
    if (read && read->has_value)
        return read->value;
    return stated && !test_run_is_empty(run) ? stated->limit.typical : 0;
}

static bool supply_suits(const struct rereader *reader)
{
    const struct spec_limit *now = spec_limit_find(&reader->now->limits, "supply");
    return !reader->supply || !now || limit_holds(&now->limit, reader->supply) ||
           error_set(reader->err, ERROR_REFUSED,
                     "it was tested at %s, which this spec does not allow as the supply",
                     quantity_text(reader->arena, reader->supply, DIMENSION_VOLTAGE));
}

/* No current at all, or one above the rating, fails under any limit. */
static bool fails_regardless(const struct rereader *reader, const struct check *check)
{
    struct limit then = limit_in(reader, &reader->then->limits, check);
    struct limit rating = limit_in(reader, &reader->now->absolute_maximums, check);
    bool for_its_limit = text_equal(check->failure, check->id) && !limit_holds(&then, check->value);
    bool no_current = then.dimension == DIMENSION_CURRENT && check->value < USUAL_NO_CURRENT;
    return check->result == RESULT_FAIL &&
           (!for_its_limit || no_current || !limit_holds(&rating, check->value));
}

static bool reread(const struct rereader *reader, struct check *check)
{
    struct arena *arena = reader->arena;
    struct limit limit = limit_in(reader, &reader->now->limits, check);
    if (!check->has_value || check->result == RESULT_NOT_TESTED || fails_regardless(reader, check))
        return true;
    bool of_backlight = text_starts(check->id, "backlight-");
    if (of_backlight && limit_binds(&limit) &&
        !fed_alike(&reader->then->module, &reader->now->module))
        return error_set(reader->err, ERROR_REFUSED,
                         "its backlight was fed otherwise than this spec says");
    struct limit former = limit_in(reader, &reader->then->limits, check);
    if (limits_judge_alike(&former, &limit))
        return true;
    bool holds = !limit_fails(&limit, check->value) ||
                 is_low_current(check->id, &limit, check->value, USUAL_NO_CURRENT);
    struct message *outside =
        MESSAGE(arena, "{@what} is {value}; it must be {+limit}", "@what", check->id, "value",
                quantity_text(arena, check->value, limit.dimension), "+limit",
                message_value(arena, limit_message(arena, &limit)));
    /* Any other value that was only recorded may have been the fixture's doing. */
    bool is_modules = check->result != RESULT_RECORDED || limit_has_bounds(&check->limit) ||
                      text_equal(check->id, "logic-current");
    if (!holds && !is_modules)
        return error_set(reader->err, ERROR_REFUSED, "{+%s}, but the fixture may have set that",
                         message_value(arena, outside));
    check->limit = limit;
    check->result = holds ? RESULT_PASS : RESULT_FAIL;
    check->failure = holds ? NULL : check->id;
    check->detail = holds ? NULL : outside;
    return true;
}

struct test_run *test_run_reread(struct arena *arena, const struct test_run *run,
                                 const struct spec *then, const struct spec *now, struct error *err)
{
    const struct rereader reader = {arena, then, now, supply_of(run, then), err};
    struct test_run *again = ARENA_NEW(arena, struct test_run);
    *again = *run;
    again->checks = (struct check_list){0};
    if (!supply_suits(&reader))
        return NULL;
    LIST_EACH (stored, &run->checks) {
        struct check *check = LIST_PUSH(arena, &again->checks);
        *check = *stored;
        if (!reread(&reader, check))
            return NULL;
        if (check->result != stored->result)
            again->diagnosis = NULL;
    }
    LIST_EACH (check, &again->checks)
        if (!again->diagnosis && check->result == RESULT_FAIL)
            again->diagnosis = check->detail;
    return again;
}
