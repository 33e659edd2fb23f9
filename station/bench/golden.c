/* Asking for the golden unit after two units have failed alike. The unit in hand waits meanwhile,
 * and nothing that happens in the nest is entered on it. */
#include "base/values/date.h"
#include "domain/spec/compare.h"
#include "fixtures/fixture_watch.h"
#include "specs/specs.h"
#include "station/bench/state.h"
#include "station/workflow/fixture_check.h"

#include <strings.h>

static void go(struct bench *bench, enum golden_stage stage)
{
    bench->golden.stage = stage;
    bench->step_began_ms = steady_ms();
    bench->turn++;
}

void bench_drop_golden(struct bench *bench)
{
    arena_free(bench->golden.arena);
    bench->golden = (struct golden){0};
}

bool bench_ask_golden(struct bench *bench, struct error *err)
{
    struct golden *golden = &bench->golden;
    if (golden->stage || !fixture_golden(bench->fixture) || bench->lot->closed ||
        bench->lot->cancelled)
        return true;
    golden->arena = arena_new();
    bool ok = streak_read(golden->arena, bench->station, bench->fixture, &golden->streak, err);
    if (!ok || !streak_wants_golden(&golden->streak)) {
        bench_drop_golden(bench);
        return ok;
    }
    go(bench, GOLDEN_STAGE_EMPTY);
    return streak_await_golden(bench->station, bench->fixture, &golden->streak, err) &&
           lot_refresh(bench->station, bench->lot, err);
}

/* Unless the nest has just been seen empty, the golden unit may be in it. */
static void return_to_unit(struct bench *bench, bool nest_is_empty)
{
    struct work *work = &bench->work;
    bench_drop_golden(bench);
    /* The next test selects it again, and says why if it cannot. */
    fixture_select(bench->fixture, bench->spec, &(struct error){0});
    work->nest_seen_empty = nest_is_empty;
    bool must_empty = work->now.step == BENCH_SEAT && !nest_is_empty;
    bench_go(bench, must_empty ? BENCH_REMOVE : work->now.step, work->now.index);
}

/* It may be of another model than the lot. A fixture is checked while the server is away too, on
 * the spec that the station has without it. */
static const struct spec *golden_spec(struct bench *bench, struct error *err)
{
    struct station *station = bench->station;
    const char *model = fixture_golden(bench->fixture);
    station_forget_specs(station);
    const struct spec *spec = station_spec(station, model, err);
    if (spec || err->kind != ERROR_OFFLINE)
        return spec;
    if (strcasecmp(model, bench->spec->id) == 0)
        return bench->spec;
    return spec_load(station->arena, model, station->config.specs, err);
}

static bool select_golden(struct bench *bench, struct error *err)
{
    bench->golden.spec = golden_spec(bench, err);
    return bench->golden.spec && fixture_select(bench->fixture, bench->golden.spec, err);
}

static bool watch_nest(struct bench *bench, struct error *err)
{
    enum golden_stage stage = bench->golden.stage;
    enum nest nest;
    if (!fixture_nest(bench->fixture, &nest, err))
        return false;
    if (nest == NEST_SEATED)
        return true;
    if (stage == GOLDEN_STAGE_EMPTY || stage == GOLDEN_STAGE_READING)
        go(bench, GOLDEN_STAGE_SEAT);
    else if (stage == GOLDEN_STAGE_PASSED)
        return_to_unit(bench, true);
    return true;
}

static bool see_nest_empty(struct bench *bench, struct error *err)
{
    int64_t turn = bench->turn;
    if (!select_golden(bench, err) || !watch_nest(bench, err))
        return false;
    return turn != bench->turn ||
           error_say(err, ERROR_REFUSED, MESSAGE(bench->golden.arena, "the nest is not empty"));
}

static bool store_pass(struct bench *bench, struct error *err)
{
    struct golden *golden = &bench->golden;
    golden->unproven = streak_unproven(golden->arena, &golden->streak, golden->run);
    enum golden_answer answer = golden->unproven.count ? GOLDEN_INCONCLUSIVE : GOLDEN_PASSED;
    return streak_settle(bench->station, bench->fixture, answer, golden->run, err);
}

/* A test that was made while the server was away may have gone by an outranked spec. */
static bool check_spec_in_force(struct bench *bench, struct error *err)
{
    struct golden *golden = &bench->golden;
    station_forget_specs(bench->station);
    const struct spec *spec = station_spec(bench->station, fixture_golden(bench->fixture), err);
    if (!spec)
        return err->kind != ERROR_OFFLINE;
    if (!spec_requirement_changes(golden->arena, golden->spec, spec).count)
        return true;
    go(bench, GOLDEN_STAGE_SEAT);
    return error_say(
        err, ERROR_REFUSED,
        MESSAGE(golden->arena,
                "the golden unit was tested by a spec that is not in force; test it again"));
}

/* A result that cannot be stored waits, so that a failure is not tested away. */
static bool store_result(struct bench *bench, struct error *err)
{
    struct golden *golden = &bench->golden;
    bool failed = test_run_failed(golden->run);
    go(bench, GOLDEN_STAGE_STORING);
    if (!fixture_off(bench->fixture, err) || !check_spec_in_force(bench, err))
        return false;
    if (failed ? !fixture_check_fail(bench->station, bench->fixture, golden->spec, golden->run, err)
               : !store_pass(bench, err))
        return false;
    go(bench, failed ? GOLDEN_STAGE_FAILED : GOLDEN_STAGE_PASSED);
    return lot_refresh(bench->station, bench->lot, err);
}

static bool to_reading(struct bench *bench, size_t index, struct error *err)
{
    struct golden *golden = &bench->golden;
    if (index >= golden->readings.count || test_run_failed(golden->run))
        return store_result(bench, err);
    golden->reading = index;
    go(bench, GOLDEN_STAGE_READING);
    return true;
}

static bool test_golden(struct bench *bench, struct error *err)
{
    struct golden *golden = &bench->golden;
    struct fixture *fixture = bench->fixture;
    if (!select_golden(bench, err) || !fixture_lamp(fixture, LAMP_OFF, err))
        return false;
    golden->run = fixture_test(golden->arena, fixture, err);
    if (!golden->run)
        return false;
    /* With no switch to say so, one press too many would test the empty nest. */
    if (golden->run->no_contact && !fixture_senses(fixture) && !golden->found_nothing) {
        golden->found_nothing = true;
        go(bench, GOLDEN_STAGE_SEAT);
        return true;
    }
    struct text_list typed = fixture_typed_checks(golden->arena, fixture);
    golden->readings = (struct text_list){0};
    LIST_EACH (id, &typed)
        if (text_list_find(&golden->streak.failure.checks, *id) >= 0)
            text_list_add(golden->arena, &golden->readings, *id);
    return to_reading(bench, 0, err);
}

static bool on_reading(struct bench *bench, const char *text, struct error *err)
{
    struct golden *golden = &bench->golden;
    if (fixture_type_reading(golden->arena, bench->fixture, golden->run,
                             golden->readings.items[golden->reading], text, err))
        return to_reading(bench, golden->reading + 1, err);
    if (!fixture_powered(bench->fixture))
        go(bench, GOLDEN_STAGE_SEAT);
    return false;
}

static bool on_next(struct bench *bench, struct error *err)
{
    if (!bench_has_settled(bench))
        return true;
    if (bench->golden.stage == GOLDEN_STAGE_SEAT)
        return test_golden(bench, err);
    if (bench->golden.stage == GOLDEN_STAGE_STORING)
        return store_result(bench, err);
    return see_nest_empty(bench, err);
}

static bool on_not_at_hand(struct bench *bench, struct error *err)
{
    if (!fixture_off(bench->fixture, err) ||
        !streak_settle(bench->station, bench->fixture, GOLDEN_NOT_AT_HAND, NULL, err))
        return false;
    return_to_unit(bench, false);
    return lot_refresh(bench->station, bench->lot, err);
}

/* Seating starts no test here: out of habit, the operator may have seated the next of the sample.
 */
static bool on_tick(struct bench *bench, bool no_pedal, struct error *err)
{
    int64_t turn = bench->turn;
    bool pressed = false;
    if (!fixture_watch_is_quiet(bench->fixture, err) ||
        !fixture_pedal(bench->fixture, &pressed, err))
        return false;
    if (fixture_senses(bench->fixture) && !watch_nest(bench, err))
        return false;
    bool meant = pressed && !no_pedal && turn == bench->turn &&
                 steady_ms() - bench->step_began_ms >= bench_pause_ms(bench);
    return !meant || !bench_golden_is_open_to(bench, BENCH_NEXT) || on_next(bench, err);
}

bool bench_golden_is_open_to(const struct bench *bench, enum bench_action action)
{
    enum golden_stage stage = bench->golden.stage;
    bool untested = stage == GOLDEN_STAGE_EMPTY || stage == GOLDEN_STAGE_SEAT;
    switch (action) {
    case BENCH_NEXT:
        return stage != GOLDEN_STAGE_READING && stage != GOLDEN_STAGE_FAILED;
    case BENCH_ANSWER:
        return stage == GOLDEN_STAGE_READING;
    case BENCH_SKIP:
        return untested || stage == GOLDEN_STAGE_READING;
    case BENCH_RETEST_SAVED:
        return untested && bench_is_between_units(bench);
    default:
        return false;
    }
}

bool bench_golden_handle(struct bench *bench, const struct bench_event *event, struct error *err)
{
    if (event->action == BENCH_TICK)
        return on_tick(bench, event->no_pedal, err);
    if (!bench_golden_is_open_to(bench, event->action))
        return bench_not_now(bench, err);
    if (event->action == BENCH_NEXT)
        return on_next(bench, err);
    if (event->action == BENCH_ANSWER)
        return on_reading(bench, text_or(event->text, ""), err);
    if (event->action == BENCH_RETEST_SAVED)
        return bench_begin_retest(bench, event->number, text_or(event->text, ""), err);
    if (bench->golden.stage == GOLDEN_STAGE_READING)
        return to_reading(bench, bench->golden.reading + 1, err);
    return on_not_at_hand(bench, err);
}
