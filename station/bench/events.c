/* What each of the operator's inputs does. */
#include "base/values/date.h"
#include "base/values/random.h"
#include "fixtures/fixture_watch.h"
#include "station/bench/state.h"
#include "station/workflow/lot/admit.h"
#include "station/workflow/lot/spool.h"

static bool leave_look(struct bench *bench, enum by_hand by_hand, struct error *err)
{
    bench->work.by_hand = by_hand;
    if (fixture_stamp(bench->fixture)->kind != FIXTURE_REAL)
        return bench_test(bench, err);
    return bench_to_nest(bench, err);
}

static bool on_next(struct bench *bench, struct error *err)
{
    const struct progress *now = &bench->work.now;
    if (bench_is_dark(bench))
        return error_say(err, ERROR_REFUSED,
                         MESSAGE(bench->work.arena,
                                 "the module has lost its power, so this pattern cannot pass; seat "
                                 "it again, or begin the unit again"));
    if (!bench_is_cycling(bench) && !bench_has_settled(bench))
        return true;
    switch (now->step) {
    case BENCH_LOOK:
        return leave_look(bench, HAND_UNPOWERED, err);
    case BENCH_REMOVE:
        return bench_check_nest(bench, err);
    case BENCH_SEAT:
        return bench_test(bench, err);
    case BENCH_FAILED:
        bench_remember_step(bench);
        return bench_to_end(bench, err);
    case BENCH_PATTERN:
        return bench_pass_pattern(bench, err);
    case BENCH_REVIEW:
        return bench_save(bench, err);
    default:
        return true;
    }
}

static bool poll_fixture(struct bench *bench, bool no_pedal, struct error *err)
{
    int64_t turn = bench->turn;
    bool pressed = false;
    if (!fixture_watch_is_quiet(bench->fixture, err))
        return false;
    if (fixture_stamp(bench->fixture)->kind != FIXTURE_REAL || bench->work.now.step == BENCH_DONE)
        return true;
    if (!fixture_pedal(bench->fixture, &pressed, err))
        return false;
    if (fixture_senses(bench->fixture) && !bench_check_nest(bench, err))
        return false;
    if (!pressed || no_pedal || bench_is_dark(bench))
        return true;
    /* The press was meant for the step that the nest has just ended. */
    if (turn != bench->turn)
        return true;
    /* The pedal passes good units, and so never confirms a failure. */
    if (bench->work.now.step == BENCH_FAILED)
        return true;
    bool one_too_many =
        !bench_is_cycling(bench) && steady_ms() - bench->step_began_ms < bench_pause_ms(bench);
    return one_too_many || on_next(bench, err);
}

static bool on_tick(struct bench *bench, const struct bench_event *event, struct error *err)
{
    int64_t turn = bench->turn;
    return poll_fixture(bench, event->no_pedal, err) &&
           bench_cycle_tick(bench, !event->unwatched && turn == bench->turn, err);
}

static bool may_skip_reading(const struct bench *bench, struct error *err)
{
    const struct work *work = &bench->work;
    const char *id = work->readings.items[work->now.index];
    if (!attempts_uncleared(&work->failures, work->now.run, id))
        return true;
    return error_say(
        err, ERROR_REFUSED,
        MESSAGE(work->arena, "{@check} failed before, so it cannot be skipped", "@check", id));
}

static bool on_skip(struct bench *bench, struct error *err)
{
    struct progress *now = &bench->work.now;
    if (!bench_is_open_to(bench, BENCH_SKIP))
        return bench_not_now(bench, err);
    if (now->step == BENCH_PATTERN)
        return bench_skip_pattern(bench, err);
    if (now->step == BENCH_READING && !may_skip_reading(bench, err))
        return false;
    bench_remember_step(bench);
    if (now->step == BENCH_READING)
        return bench_to_reading(bench, now->index + 1, err);
    now->questions_skipped++;
    return bench_to_end(bench, err);
}

static bool on_cycle(struct bench *bench, const char *text, struct error *err)
{
    int choice = text_choice("cycle", text, "off on", err);
    if (choice < 0)
        return false;
    bench->cycle = (struct cycle){.on = choice == 1};
    bench->work.now.stopped = false;
    bench->turn++;
    return true;
}

static bool on_stop(struct bench *bench)
{
    bench->work.now.stopped = bench->work.now.step == BENCH_PATTERN;
    bench->turn++;
    return true;
}

static bool on_reading(struct bench *bench, const char *text, struct error *err)
{
    struct work *work = &bench->work;
    /* Typed into a copy, so that an undo has the run as it was. */
    struct test_run *run =
        test_run_from_json(work->arena, json_keep(work->arena, test_run_to_json(work->now.run)));
    if (!fixture_type_reading(work->arena, bench->fixture, run,
                              work->readings.items[work->now.index], text, err))
        return false;
    bench_remember_step(bench);
    work->now.run = run;
    return bench_to_reading(bench, work->now.index + 1, err);
}

static bool on_answer(struct bench *bench, const char *text, struct error *err)
{
    const struct work *work = &bench->work;
    if (work->now.step == BENCH_READING)
        return on_reading(bench, text, err);
    if (work->now.step != BENCH_QUESTION)
        return bench_not_now(bench, err);
    const struct question *question = &work->judgment->questions.items[work->now.questions_skipped];
    int answer = text_choice("answer", text, "yes no y n", err);
    if (answer < 0)
        return false;
    bool yes = answer % 2 == 0;
    return bench_add_finding(
        bench, finding_from_text(work->arena, yes ? question->yes : question->no), err);
}

static bool on_retest(struct bench *bench, const char *text, struct error *err)
{
    struct work *work = &bench->work;
    if (work->now.step != BENCH_FAILED)
        return bench_not_now(bench, err);
    if (bench_retests_left(bench) <= 0)
        return error_say(
            err, ERROR_REFUSED,
            MESSAGE(work->arena, "this unit has had all the retests that the spec allows"));
    work->retest_reason = text_field(work->arena, "the reason", text, TEXT_NOTE_MAX, err);
    if (!work->retest_reason)
        return false;
    /* Since it failed, the bench was restarted or lent, so the nest may hold the golden unit. */
    bool nest_unknown = fixture_stamp(bench->fixture)->kind == FIXTURE_REAL && !work->now.tests;
    return nest_unknown ? bench_to_nest(bench, err) : bench_test(bench, err);
}

static bool on_set_faults(struct bench *bench, const char *text, struct error *err)
{
    struct work *work = &bench->work;
    if (work->now.run)
        return bench_not_now(bench, err);
    if (text_equal(text, "random"))
        text = fixture_sim_random_fault(work->arena, bench->spec, random_seed());
    struct text_list faults = text_split(work->arena, text, " ");
    if (!fixture_select(bench->fixture, bench->spec, err) ||
        !fixture_sim_seat(bench->fixture, &faults, 0, err))
        return false;
    work->faults = faults;
    bench->turn++;
    return true;
}

static bool on_restart(struct bench *bench, struct error *err)
{
    struct work *work = &bench->work;
    struct progress *now = &work->now;
    /* With the server away the unit goes on as it is, so it must keep its power. */
    if (!spool_store(bench->station, bench->lot, err) ||
        !lot_refresh(bench->station, bench->lot, err) || !fixture_off(bench->fixture, err))
        return false;
    if (bench_has_entries(bench) && !work->saved && bench_reservation(bench)) {
        *now = (struct progress){
            .step = now->step, .index = now->index, .run = now->run, .camera = now->camera};
        if (!bench_judge(bench, err) || !bench_store_entries(bench, err))
            return false;
    }
    return bench_draw(bench, RESERVE_NEXT, err);
}

static bool on_take_over(struct bench *bench, struct error *err)
{
    if (bench->work.now.step != BENCH_DONE)
        return bench_not_now(bench, err);
    if (!lot_refresh(bench->station, bench->lot, err) ||
        !unit_ready_fixture(bench->station, bench->lot, bench->fixture, err) ||
        !bench_draw(bench, RESERVE_NEXT_OR_IDLE, err))
        return false;
    return bench->work.now.step != BENCH_DONE ||
           error_say(err, ERROR_REFUSED,
                     MESSAGE(bench->work.arena, "no unit is idle at another bench now"));
}

static bool dispatch_text(struct bench *bench, const struct bench_event *event, struct error *err)
{
    static bool (*const handlers[])(struct bench *, const char *, struct error *) = {
        [BENCH_ANSWER] = on_answer,        [BENCH_SERIAL] = bench_enter_serial,
        [BENCH_PHOTO] = bench_enter_photo, [BENCH_RETEST] = on_retest,
        [BENCH_HOLD] = bench_enter_hold,   [BENCH_SET_FAULTS] = on_set_faults};
    enum bench_action action = event->action;
    bool for_new_units = action == BENCH_SERIAL || action == BENCH_PHOTO || action == BENCH_HOLD;
    if (bench->work.now.step == BENCH_DONE || (bench->work.saved && for_new_units))
        return bench_not_now(bench, err);
    return handlers[action](bench, text_or(event->text, ""), err);
}

static bool dispatch(struct bench *bench, const struct bench_event *event, struct error *err)
{
    /* A defect that names its unit is kept, and the cycle is only a setting. */
    bool names_unit =
        event->action == BENCH_FINDING && (event->number || bench_stray_number(bench, event));
    if (bench->golden.stage && !names_unit && event->action != BENCH_CYCLE)
        return bench_golden_handle(bench, event, err);
    if (bench->work.kept && event->action != BENCH_TICK && event->action != BENCH_NEXT)
        return error_say(err, ERROR_REFUSED,
                         MESSAGE(bench->work.arena,
                                 "this unit waits for the server; save it first, then correct it"));
    switch (event->action) {
    case BENCH_TICK:
        return on_tick(bench, event, err);
    case BENCH_NEXT:
        return on_next(bench, err);
    case BENCH_SKIP:
        return on_skip(bench, err);
    case BENCH_UNDO:
        return bench_undo(bench, err);
    case BENCH_WITHDRAW:
        return bench_is_open_to(bench, BENCH_WITHDRAW) ? bench_withdraw(bench, event, err)
                                                       : bench_not_now(bench, err);
    case BENCH_CYCLE:
        return on_cycle(bench, text_or(event->text, ""), err);
    case BENCH_STOP:
        return on_stop(bench);
    case BENCH_SKIP_REST:
        return bench_is_open_to(bench, BENCH_SKIP_REST) ? bench_skip_rest(bench, err)
                                                        : bench_not_now(bench, err);
    case BENCH_POWER_ON:
    case BENCH_READINGS:
        if (!bench_is_open_to(bench, event->action))
            return bench_not_now(bench, err);
        return leave_look(bench, event->action == BENCH_READINGS ? HAND_MEASURED : HAND_POWERED,
                          err);
    case BENCH_FINDING:
        return bench_enter_finding(bench, event, err);
    case BENCH_CONFIRM:
    case BENCH_DISMISS:
    case BENCH_APART:
    case BENCH_LOOK_AGAIN:
        return bench_camera_handle(bench, event, err);
    case BENCH_RESTART:
        return on_restart(bench, err);
    case BENCH_TAKE_OVER:
        return on_take_over(bench, err);
    case BENCH_RETEST_SAVED:
        if (!bench_is_between_units(bench))
            return bench_not_now(bench, err);
        return bench_begin_retest(bench, event->number, text_or(event->text, ""), err);
    default:
        return dispatch_text(bench, event, err);
    }
}

bool bench_handle(struct bench *bench, const struct bench_event *event, struct error *err)
{
    bool overtaken = event->turn && event->turn == bench_cycled_from(bench);
    if (event->turn && event->turn != bench->turn && !overtaken &&
        !bench_stray_number(bench, event))
        return true;
    /* The cycle moved on while the input was on its way. It is for the pattern that was showing. */
    bool goes_back = overtaken && event->action != BENCH_NEXT;
    if ((!goes_back || bench_step_back(bench, err)) && dispatch(bench, event, err))
        return true;
    /* The refusal may be that another station has taken the unit, or finished the lot. */
    bool refused = err->kind == ERROR_REFUSED || err->kind == ERROR_NOT_FOUND;
    if (refused && bench_has_lost_unit(bench))
        bench_refresh(bench, &(struct error){0});
    bench->view.turn = 0;
    return false;
}
