/* A unit's way through the bench's steps. */
#include "base/values/date.h"
#include "base/values/random.h"
#include "domain/lot/sighting_rules.h"
#include "domain/spec/family.h"
#include "station/bench/state.h"
#include "station/workflow/lot/amend.h"
#include "station/workflow/lot/glass_sizes.h"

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
    int runs = (int)(work->failures.count - work->discounted) + (work->now.run != NULL);
    return bench->spec->scheme.retests - (runs ? runs - 1 : 0);
}

bool bench_is_between_units(const struct bench *bench)
{
    const struct work *work = &bench->work;
    enum bench_step step = work->now.step;
    bool before_test = step == BENCH_LOOK || step == BENCH_REMOVE || step == BENCH_SEAT;
    return step == BENCH_DONE || (before_test && !work->saved);
}

bool bench_has_entries(const struct bench *bench)
{
    const struct progress *now = &bench->work.now;
    return now->findings.count || now->photos.count || now->serial || now->hold ||
           bench_has_sighted(bench);
}

bool bench_has_settled(const struct bench *bench)
{
    return steady_ms() - bench->step_began_ms >= bench->settle_ms;
}

bool bench_step_is_ending(enum bench_step step)
{
    return step == BENCH_CAMERA || step == BENCH_QUESTION || step == BENCH_REVIEW;
}

enum bench_step bench_ending_step(const struct bench *bench)
{
    const struct work *work = &bench->work;
    if (bench_camera_asks(bench))
        return BENCH_CAMERA;
    return work->judgment->questions.count > work->now.questions_skipped ? BENCH_QUESTION
                                                                         : BENCH_REVIEW;
}

void bench_go(struct bench *bench, enum bench_step step, size_t index)
{
    struct progress *now = &bench->work.now;
    /* An entry may itself lead from the review to a question, or back. */
    bool stays = (step == now->step && index == now->index) ||
                 (bench_step_is_ending(step) && bench_step_is_ending(now->step));
    if (!stays)
        bench->work.fresh.count = 0;
    now->step = step;
    now->index = index;
    bench->step_began_ms = steady_ms();
    bench->cycle.watched_since_ms = 0;
    bench->turn++;
}

void bench_to_seat(struct bench *bench)
{
    bench->work.test_needs_key = false;
    bench_go(bench, BENCH_SEAT, 0);
}

bool bench_to_nest(struct bench *bench, struct error *err)
{
    if (!bench->work.nest_seen_empty && !bench_check_nest(bench, err))
        return false;
    if (bench->work.nest_seen_empty)
        bench_to_seat(bench);
    else
        bench_go(bench, BENCH_REMOVE, 0);
    return !fixture_senses(bench->fixture) || bench_check_nest(bench, err);
}

bool bench_judge(struct bench *bench, struct error *err)
{
    struct work *work = &bench->work;
    sightings_pair(work->arena, bench->spec, &work->now.camera, &work->now.findings);
    const struct finding_list all = bench_findings(bench);
    /* The findings are kept as typed. With a remembered size written into them, saving the unit
     * would bring that size back after another bench had mended it. */
    struct finding_list findings =
        glass_sizes_apply(work->arena, bench->spec, work->now.glass_sizes, &all);
    const struct judgment *judgment =
        criteria_judge(work->arena, bench->spec, &findings, bench_run(bench), err);
    work->judgment = judgment ? judgment : work->judgment;
    return judgment != NULL;
}

static bool shows_patterns(const struct bench *bench)
{
    if (module_is_driven(&bench->spec->module))
        return fixture_stamp(bench->fixture)->kind != FIXTURE_NONE;
    return bench->work.by_hand != HAND_UNPOWERED;
}

bool bench_to_end(struct bench *bench, struct error *err)
{
    const struct progress *now = &bench->work.now;
    enum bench_step step = bench_ending_step(bench);
    if (step != BENCH_REVIEW) {
        bench_go(bench, step, 0);
        return true;
    }
    bool skipped_some = now->unseen.count && shows_patterns(bench);
    bool has_remarks =
        now->findings.count || skipped_some || now->hold || bench_camera_has_remarks(bench);
    bool failed_its_test = !now->run;
    if (has_remarks || failed_its_test || now->step == BENCH_REVIEW) {
        bench_go(bench, BENCH_REVIEW, 0);
        return true;
    }
    return bench_save(bench, err);
}

void bench_lose_power(struct bench *bench)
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
    while (index < patterns->count && bench_camera_saw(bench, index))
        index++;
    if (index >= patterns->count || !shows_patterns(bench))
        return bench_to_end(bench, err);
    /* Its one look counts as unseen until it is offered. */
    if (!module_is_driven(&bench->spec->module))
        bench->work.now.unseen = (struct text_list){0};
    if (!fixture_show(bench->fixture, &patterns->items[index], err)) {
        bench_lose_power(bench);
        return false;
    }
    bench_go(bench, BENCH_PATTERN, index);
    return true;
}

static bool keep_failure(struct bench *bench, const struct test_run *run, struct error *err)
{
    struct work *work = &bench->work;
    struct attempt attempt = *LIST_PUSH(work->arena, &work->failures) = bench_attempt(bench, run);
    work->now.run = NULL;
    work->now.tests++;
    bench_go(bench, BENCH_FAILED, 0);
    /* The failure is stored even when the fixture cannot be switched off. */
    struct error fault;
    bool off = fixture_off(bench->fixture, &fault);
    if (!bench_judge(bench, err))
        return false;
    if (work->saved ? !bench_store_failed_retest(bench, &attempt, err)
                    : !bench_store_entries(bench, err))
        return false;
    if (!off)
        *err = fault;
    return off;
}

bool bench_to_reading(struct bench *bench, size_t index, struct error *err)
{
    struct work *work = &bench->work;
    const struct test_run *run = work->now.run;
    bool complete = index >= work->readings.count;
    if (complete || test_run_failed(run))
        run = attempts_carry_failures(work->arena, &work->failures, run);
    if (test_run_failed(run))
        return keep_failure(bench, run, err);
    if (!bench_judge(bench, err))
        return false;
    if (complete)
        return bench_to_glass(bench, err);
    bench_go(bench, BENCH_READING, index);
    return true;
}

static bool prepare(struct bench *bench, struct error *err)
{
    if (bench->work.saved)
        return unit_may_retest(bench->station, bench->lot, bench->work.number, bench->fixture, err);
    const struct unit_entry entry = bench_entry(bench);
    if (unit_prepare(bench->station, bench->lot, bench->fixture, &entry, err))
        return true;
    if (err->kind != ERROR_OFFLINE)
        return false;
    /* Only the database knows whether the fixture may still be used. */
    return error_say(err, ERROR_OFFLINE,
                     MESSAGE(bench->work.arena,
                             "the database server is away, so no test can begin; "
                             "what you have entered is kept"));
}

bool bench_test(struct bench *bench, struct error *err)
{
    struct work *work = &bench->work;
    struct fixture *fixture = bench->fixture;
    bool is_first = !work->saved && !work->now.tests;
    if (!prepare(bench, err) || (is_first && !bench_ask_golden(bench, err)))
        return false;
    if (bench->golden.stage)
        return true;
    if (!fixture_lamp(fixture, LAMP_OFF, err))
        return false;
    if (fixture_stamp(fixture)->kind == FIXTURE_SIMULATED &&
        !fixture_sim_seat(fixture, &work->faults, random_seed(), err))
        return false;
    work->now.run = fixture_test(work->arena, fixture, err);
    if (!work->now.run)
        return false;
    work->now.tests++;
    work->now.shown = 0;
    work->now.stopped = work->now.cut_short = work->now.looked = false;
    /* With no fixture, readings are all that a retest can repeat. */
    if (work->failures.count)
        work->by_hand = HAND_MEASURED;
    bool reads = fixture_stamp(fixture)->kind != FIXTURE_NONE || work->by_hand == HAND_MEASURED;
    work->readings = reads ? fixture_typed_checks(work->arena, fixture) : (struct text_list){0};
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
        bench_lose_power(bench);
    return true;
}
