/* A unit's way through the bench's steps. */
#include "base/values/date.h"
#include "base/values/random.h"
#include "station/bench/state.h"
#include "station/workflow/lot/glass_sizes.h"
#include "station/workflow/lot/spool.h"

const struct test_run *bench_run(const struct bench *bench)
{
    const struct work *work = &bench->work;
    if (work->now.run || !work->failures.count)
        return work->now.run;
    return work->failures.items[work->failures.count - 1].run;
}

int bench_retests_left(const struct bench *bench)
{
    const struct work *work = &bench->work;
    int runs = (int)work->failures.count + (work->now.run != NULL);
    return bench->spec->scheme.retests - (runs ? runs - 1 : 0);
}

void bench_go(struct bench *bench, enum bench_step step, size_t index)
{
    bench->work.now.step = step;
    bench->work.now.index = index;
    bench->step_began_ms = steady_ms();
    bench->turn++;
}

void bench_to_seat(struct bench *bench)
{
    bench->work.test_needs_key = false;
    bench_go(bench, BENCH_SEAT, 0);
}

bool bench_judge(struct bench *bench, struct error *err)
{
    struct work *work = &bench->work;
    const struct judgment *judgment =
        criteria_judge(work->arena, bench->spec, &work->now.findings, bench_run(bench), err);
    work->judgment = judgment ? judgment : work->judgment;
    return judgment != NULL;
}

bool bench_begin_unit(struct bench *bench, struct error *err)
{
    struct work *work = &bench->work;
    const struct lot *lot = bench->lot;
    const struct fixture_stamp *stamp = fixture_stamp(bench->fixture);
    arena_free(work->arena);
    *work = (struct work){.arena = arena_new()};
    work->judgment = ARENA_NEW(work->arena, struct judgment);
    if (db_is_server(bench->station->config.db))
        work->token = spool_new_token(work->arena);
    if (lot_takes_no_unit(bench->lot)) {
        bench_go(bench, BENCH_DONE, 0);
        return true;
    }
    work->failures = lot_pending_at(work->arena, lot, bench->station->config.station, stamp->name);
    bench_go(bench, work->failures.count ? BENCH_FAILED : BENCH_LOOK, 0);
    if (stamp->kind == FIXTURE_SIMULATED)
        fixture_sim_remove(bench->fixture);
    /* Without the remembered sizes the operator is only asked for them again. */
    work->now.glass_sizes = glass_sizes_known(work->arena, bench->station, bench->spec,
                                              &work->now.findings, &(struct error){0});
    return bench_judge(bench, err);
}

static struct attempt attempt_now(const struct bench *bench)
{
    const struct work *work = &bench->work;
    return (struct attempt){work->now.run,
                            work->retest_reason,
                            {arena_text(work->arena, bench->station->actor), NULL, moment_now()}};
}

static enum lamp lamp_for(const struct unit *unit)
{
    if (unit->held)
        return LAMP_OFF;
    return unit->judgment.violations.count ? LAMP_FAIL : LAMP_PASS;
}

bool bench_save(struct bench *bench, struct error *err)
{
    struct work *work = &bench->work;
    struct unit_entry entry = {.serial = work->now.serial,
                               .token = work->token,
                               .findings = work->now.findings,
                               .photos = work->now.photos,
                               .unseen = work->now.unseen,
                               .hold = work->now.hold};
    LIST_EACH (failure, &work->failures)
        *LIST_PUSH(work->arena, &entry.attempts) = *failure;
    if (work->now.run)
        *LIST_PUSH(work->arena, &entry.attempts) = attempt_now(bench);
    /* Should anything fail from here on, the unit waits in review with nothing lost. */
    bench_go(bench, BENCH_REVIEW, 0);
    const struct unit *unit = fixture_off(bench->fixture, err)
                                  ? unit_save(bench->station, bench->lot, &entry, err)
                                  : NULL;
    work->kept = !unit && err->kind == ERROR_OFFLINE;
    if (!unit)
        return false;
    bench->last_saved = unit->number;
    enum lamp lamp = lamp_for(unit);
    return bench_begin_unit(bench, err) && fixture_lamp(bench->fixture, lamp, err);
}

bool bench_to_end(struct bench *bench, struct error *err)
{
    const struct work *work = &bench->work;
    const struct progress *now = &work->now;
    if (work->judgment->questions.count > now->questions_skipped) {
        bench_go(bench, BENCH_QUESTION, 0);
        return true;
    }
    bool has_remarks = now->findings.count || now->unseen.count || now->hold;
    bool failed_its_test = !now->run;
    if (has_remarks || failed_its_test || now->step == BENCH_REVIEW) {
        bench_go(bench, BENCH_REVIEW, 0);
        return true;
    }
    return bench_save(bench, err);
}

/* The module was lifted or the station failed, so it must be tested again. That is not a failed
 * attempt, and its findings are kept. */
static void lose_power(struct bench *bench)
{
    struct progress *now = &bench->work.now;
    fixture_off(bench->fixture, &(struct error){0});
    now->run = NULL;
    now->unseen = (struct text_list){0};
    now->tests++;
    bench_to_seat(bench);
}

bool bench_to_pattern(struct bench *bench, size_t index, struct error *err)
{
    const struct spec_pattern_list *patterns = &bench->spec->patterns;
    if (index >= patterns->count || fixture_stamp(bench->fixture)->kind == FIXTURE_NONE)
        return bench_to_end(bench, err);
    if (!fixture_show(bench->fixture, &patterns->items[index], err)) {
        lose_power(bench);
        return false;
    }
    bench_go(bench, BENCH_PATTERN, index);
    return true;
}

static bool keep_failure(struct bench *bench, struct error *err)
{
    struct work *work = &bench->work;
    struct attempt attempt = *LIST_PUSH(work->arena, &work->failures) = attempt_now(bench);
    work->now.run = NULL;
    work->now.tests++;
    bench_go(bench, BENCH_FAILED, 0);
    if (!fixture_off(bench->fixture, err))
        return false;
    /* If the server is away, the attempt is stored later, with its unit. */
    return unit_keep_attempt(bench->station, bench->lot, &attempt, err) ||
           err->kind == ERROR_OFFLINE;
}

bool bench_to_reading(struct bench *bench, size_t index, struct error *err)
{
    if (!bench_judge(bench, err))
        return false;
    if (test_run_failed(bench->work.now.run))
        return keep_failure(bench, err);
    if (index >= bench->work.readings.count)
        return bench_to_pattern(bench, 0, err);
    bench_go(bench, BENCH_READING, index);
    return true;
}

bool bench_test(struct bench *bench, struct error *err)
{
    struct work *work = &bench->work;
    struct fixture *fixture = bench->fixture;
    if (!unit_prepare(bench->station, bench->lot, fixture, work->now.serial, err) ||
        !fixture_lamp(fixture, LAMP_OFF, err))
        return false;
    if (fixture_stamp(fixture)->kind == FIXTURE_SIMULATED &&
        !fixture_sim_seat(fixture, &work->faults, random_seed(), err))
        return false;
    work->now.run = fixture_test(work->arena, fixture, err);
    if (!work->now.run)
        return false;
    work->now.tests++;
    work->readings = fixture_typed_checks(work->arena, fixture);
    return bench_to_reading(bench, 0, err);
}

static bool test_when_seated(struct bench *bench, enum nest nest, struct error *err)
{
    struct work *work = &bench->work;
    if (nest == NEST_EMPTY)
        work->test_needs_key = false;
    if (nest != NEST_SEATED || work->test_needs_key)
        return true;
    bool tested = bench_test(bench, err);
    work->test_needs_key = !tested;
    return tested;
}

bool bench_check_nest(struct bench *bench, struct error *err)
{
    struct work *work = &bench->work;
    enum bench_step step = work->now.step;
    enum nest nest;
    if (!fixture_nest(bench->fixture, &nest, err))
        return false;
    if (nest != NEST_SEATED)
        work->nest_seen_empty = true;
    if (step == BENCH_SEAT)
        return test_when_seated(bench, nest, err);
    if (step == BENCH_REMOVE && work->nest_seen_empty)
        bench_to_seat(bench);
    bool powered = step == BENCH_READING || step == BENCH_PATTERN;
    if (powered && nest == NEST_EMPTY)
        lose_power(bench);
    return true;
}
