/* Which inputs the bench takes now, and how soon. */
#include "domain/lot/in_hand.h"
#include "domain/spec/family.h"
#include "station/bench/state.h"

/* Longer than any rhythm of tapping, and shorter than drawing, seating or reviewing a unit. */
enum { PAUSE_MS = 2000 };

int bench_pause_ms(const struct bench *bench)
{
    bool keeps_rhythm = bench->work.now.step == BENCH_PATTERN;
    if (keeps_rhythm || !bench->settle_ms || bench->settle_ms > PAUSE_MS)
        return bench->settle_ms;
    return PAUSE_MS;
}

static bool has_patterns_left(const struct bench *bench)
{
    return bench->work.now.shown < bench->spec->patterns.count;
}

static bool may_go_on(const struct bench *bench)
{
    enum bench_step step = bench->work.now.step;
    if (bench_is_cycling(bench))
        return !has_patterns_left(bench);
    return step != BENCH_READING && step != BENCH_CAMERA && step != BENCH_QUESTION &&
           step != BENCH_DONE;
}

/* A held unit may yet turn out good, and a retest is there to be seen whole. */
static bool may_skip_rest(const struct bench *bench)
{
    const struct work *work = &bench->work;
    bool has_failed = work->judgment->violations.count && !work->now.hold && !work->saved;
    return work->now.step == BENCH_PATTERN && has_failed && has_patterns_left(bench);
}

static bool has_readings_by_hand(const struct lot *lot)
{
    LIST_EACH (unit, &lot->units)
        if (test_run_is_by_hand(unit_run(unit)))
            return true;
    return false;
}

bool bench_is_open_to(const struct bench *bench, enum bench_action action)
{
    const struct work *work = &bench->work;
    enum bench_step step = work->now.step;
    enum fixture_kind fixture = fixture_stamp(bench->fixture)->kind;
    bool has_unit = step != BENCH_DONE, has_new_unit = has_unit && !work->saved;
    if (bench->golden.stage)
        return bench_golden_is_open_to(bench, action);
    if (work->kept)
        return action == BENCH_NEXT;
    switch (action) {
    case BENCH_NEXT:
        return may_go_on(bench);
    case BENCH_SKIP:
        return step == BENCH_READING || step == BENCH_PATTERN || step == BENCH_QUESTION;
    case BENCH_UNDO:
        return bench_next_undo(bench).input != INPUT_NONE;
    case BENCH_FINDING:
        return has_unit || bench->lost.number;
    case BENCH_ANSWER:
        return step == BENCH_READING || step == BENCH_QUESTION;
    case BENCH_SERIAL:
    case BENCH_PHOTO:
    case BENCH_HOLD:
        return has_new_unit;
    case BENCH_RETEST:
        return step == BENCH_FAILED && bench_retests_left(bench) > 0;
    case BENCH_RESTART:
        return has_unit;
    case BENCH_SET_FAULTS:
        return fixture == FIXTURE_SIMULATED && has_unit && !work->now.run;
    case BENCH_TAKE_OVER:
        return !has_unit && !bench->lot->closed && !bench->lot->cancelled &&
               lot_idle_unit(bench->lot);
    case BENCH_RETEST_SAVED:
        return bench_is_between_units(bench) &&
               (fixture != FIXTURE_NONE || has_readings_by_hand(bench->lot));
    case BENCH_WITHDRAW:
        return has_new_unit && bench_has_entries(bench);
    case BENCH_CYCLE:
        return fixture != FIXTURE_NONE;
    case BENCH_CONFIRM:
    case BENCH_DISMISS:
    case BENCH_APART:
        return bench_step_is_ending(step) && bench_has_sighted(bench);
    case BENCH_LOOK_AGAIN:
        return bench_may_look_again(bench);
    case BENCH_STOP:
        return bench_is_cycling(bench);
    case BENCH_SKIP_REST:
        return may_skip_rest(bench);
    case BENCH_POWER_ON:
        return step == BENCH_LOOK && !module_is_driven(&bench->spec->module);
    case BENCH_READINGS:
        return step == BENCH_LOOK && fixture == FIXTURE_NONE;
    default:
        return false;
    }
}

bool bench_not_now(const struct bench *bench, struct error *err)
{
    return error_say(err, ERROR_REFUSED,
                     MESSAGE(bench->work.arena, "that cannot be done at this step"));
}
