#include "domain/judging/streak.h"

enum { SUSPICIOUS_UNITS = 2 };

static const char *const answers[] = {"not-asked",   "passed",       "failed",
                                      "not-at-hand", "inconclusive", "awaited"};

const char *golden_answer_name(enum golden_answer answer)
{
    return answers[answer];
}

enum golden_answer golden_answer_in(const json_t *body)
{
    return json_get_choice(body, "golden", answers, COUNT_OF(answers));
}

/* NULL for a check on the bus when pins are suspected, as those say more. */
static const char *sign_of(struct arena *arena, const struct test_run *run,
                           const struct check *check)
{
    bool on_bus =
        text_equal(check->failure, "no-answer") || text_equal(check->failure, "read-back");
    if (on_bus)
        return run->suspects.count ? NULL : check->id;
    /* A current that fails with no value has tripped the power switch. */
    bool high = !check->has_value || limit_is_over(&check->limit, check->value);
    return arena_format(arena, "%s %s", check->id, high ? "high" : "low");
}

struct failure_signs failure_of(struct arena *arena, const struct test_run *run)
{
    struct failure_signs failure = {0};
    LIST_EACH (check, &run->checks) {
        if (check->result != RESULT_FAIL)
            continue;
        text_list_add(arena, &failure.checks, check->id);
        const char *sign = run->no_contact ? "no-contact" : sign_of(arena, run, check);
        if (sign)
            text_list_add_once(arena, &failure.signs, sign);
    }
    if (failure.checks.count && !run->no_contact)
        LIST_EACH (pin, &run->suspects)
            text_list_add(arena, &failure.signs, arena_format(arena, "pin %s", *pin));
    return failure;
}

bool failures_alike(const struct failure_signs *one, const struct failure_signs *other)
{
    LIST_EACH (sign, &one->signs)
        if (text_list_find(&other->signs, *sign) >= 0)
            return true;
    return false;
}

static void add_once(struct arena *arena, struct blamed_unit_list *units, struct blamed_unit unit)
{
    LIST_EACH (known, units)
        if (known->number == unit.number && text_equal(known->lot, unit.lot))
            return;
    *LIST_PUSH(arena, units) = unit;
}

void streak_add(struct arena *arena, struct streak *streak, struct blamed_unit unit,
                struct failure_signs failure)
{
    if (!failures_alike(&streak->failure, &failure)) {
        streak->alike = (struct blamed_unit_list){0};
        streak->answer = GOLDEN_NOT_ASKED;
    }
    streak->failure = failure;
    add_once(arena, &streak->units, unit);
    add_once(arena, &streak->alike, unit);
}

void streak_answer(struct streak *streak, enum golden_answer answer)
{
    if (answer == GOLDEN_PASSED)
        streak->units = (struct blamed_unit_list){0};
    if (streak_is_suspicious(streak))
        streak->answer = answer;
}

bool streak_is_suspicious(const struct streak *streak)
{
    return streak->alike.count >= SUSPICIOUS_UNITS;
}

bool streak_wants_golden(const struct streak *streak)
{
    return streak_is_suspicious(streak) && streak->answer == GOLDEN_NOT_ASKED;
}

struct text_list streak_unproven(struct arena *arena, const struct streak *streak,
                                 const struct test_run *golden)
{
    struct text_list ids = {0};
    LIST_EACH (id, &streak->failure.checks) {
        const struct check *check = test_run_check(golden, *id);
        if (!check || (check->result != RESULT_PASS && !check->remark))
            text_list_add(arena, &ids, *id);
    }
    return ids;
}
