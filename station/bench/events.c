/* What each of the operator's inputs does. */
#include "base/values/date.h"
#include "base/values/random.h"
#include "station/bench/state.h"
#include "station/workflow/lot/admit.h"
#include "station/workflow/lot/glass_sizes.h"

static bool take_up_lot(struct bench *bench, struct error *err)
{
    bench->spec = lot_spec(bench->station, bench->lot, err);
    if (!bench->spec)
        return false;
    if (!lot_takes_no_unit(bench->lot) &&
        !unit_prepare(bench->station, bench->lot, bench->fixture, NULL, err))
        return false;
    return bench_begin_unit(bench, err);
}

struct bench *bench_open(struct station *station, const char *lot_id, struct fixture *fixture,
                         int settle_ms, struct error *err)
{
    struct arena *arena = arena_new();
    struct bench *bench = ARENA_NEW(arena, struct bench);
    /* Turns start from the clock, so that an event from before a restart matches none of them. */
    *bench = (struct bench){.arena = arena,
                            .station = station,
                            .fixture = fixture,
                            .settle_ms = settle_ms,
                            .turn = moment_now() * 1000000 + (int64_t)(random_seed() % 500000),
                            .lot = lot_load(arena, station, lot_id, err)};
    if (bench->lot && take_up_lot(bench, err))
        return bench;
    bench_close(bench);
    return NULL;
}

void bench_close(struct bench *bench)
{
    if (!bench)
        return;
    fixture_off(bench->fixture, &(struct error){0});
    arena_free(bench->work.arena);
    arena_free(bench->view_arena);
    arena_free(bench->arena);
}

bool bench_is_stale(const struct bench *bench, bool *stale, struct error *err)
{
    struct arena *arena = arena_new();
    struct record_list news = {0};
    bool ok = journal_read(arena, bench->station->db, arena_format(arena, "lot/%s", bench->lot->id),
                           bench->lot->step, &news, err);
    *stale = news.count > 0;
    arena_free(arena);
    return ok;
}

bool bench_refresh(struct bench *bench, struct error *err)
{
    /* The view is rebuilt in the same turn, so that a key pressed just as another station saves a
     * unit still counts. */
    bench->view.turn = 0;
    if (!lot_refresh(bench->station, bench->lot, err))
        return false;
    /* A spooled unit may have been stored by now. Saving ends its review, which the operator
     * would else take for the next unit's. */
    if (bench->work.kept && bench_save(bench, err))
        return true;
    const struct progress *now = &bench->work.now;
    bool done = lot_takes_no_unit(bench->lot);
    if (done == (now->step == BENCH_DONE))
        return true;
    bool begun = done && (now->step != BENCH_LOOK || now->findings.count || now->hold);
    if (!fixture_off(bench->fixture, err) || !bench_begin_unit(bench, err))
        return false;
    if (!begun)
        return true;
    return error_say(err, ERROR_REFUSED,
                     MESSAGE(bench->work.arena,
                             "the lot was ended elsewhere, so the unit in hand is not "
                             "recorded; if it has a defect, tell an engineer"));
}

static bool not_now(const struct bench *bench, struct error *err)
{
    return error_say(err, ERROR_REFUSED,
                     MESSAGE(bench->work.arena, "that cannot be done at this step"));
}

static void remember(struct bench *bench)
{
    *LIST_PUSH(bench->work.arena, &bench->work.undo) = bench->work.now;
    bench->turn++;
}

static bool leave_look(struct bench *bench, struct error *err)
{
    if (fixture_stamp(bench->fixture)->kind != FIXTURE_REAL)
        return bench_test(bench, err);
    if (!bench->work.nest_seen_empty && !bench_check_nest(bench, err))
        return false;
    if (bench->work.nest_seen_empty)
        bench_to_seat(bench);
    else
        bench_go(bench, BENCH_REMOVE, 0);
    return !fixture_senses(bench->fixture) || bench_check_nest(bench, err);
}

static bool on_next(struct bench *bench, struct error *err)
{
    const struct progress *now = &bench->work.now;
    if (steady_ms() - bench->step_began_ms < bench->settle_ms)
        return true;
    switch (now->step) {
    case BENCH_LOOK:
        return leave_look(bench, err);
    case BENCH_REMOVE:
        return bench_check_nest(bench, err);
    case BENCH_SEAT:
        return bench_test(bench, err);
    case BENCH_FAILED:
        remember(bench);
        return bench_to_end(bench, err);
    case BENCH_PATTERN:
        remember(bench);
        return bench_to_pattern(bench, now->index + 1, err);
    case BENCH_REVIEW:
        return bench_save(bench, err);
    default:
        return true;
    }
}

static bool on_tick(struct bench *bench, bool no_pedal, struct error *err)
{
    int64_t turn = bench->turn;
    bool pressed = false;
    if (fixture_stamp(bench->fixture)->kind != FIXTURE_REAL || bench->work.now.step == BENCH_DONE)
        return true;
    if (!fixture_pedal(bench->fixture, &pressed, err))
        return false;
    if (fixture_senses(bench->fixture) && !bench_check_nest(bench, err))
        return false;
    if (!pressed || no_pedal)
        return true;
    /* The press was meant for the step that the nest has just ended. */
    if (turn != bench->turn)
        return true;
    /* The pedal passes good units, and so never confirms a failure. */
    if (bench->work.now.step == BENCH_FAILED)
        return true;
    return on_next(bench, err);
}

static bool on_skip(struct bench *bench, struct error *err)
{
    struct progress *now = &bench->work.now;
    if (now->step != BENCH_READING && now->step != BENCH_PATTERN && now->step != BENCH_QUESTION)
        return not_now(bench, err);
    remember(bench);
    if (now->step == BENCH_READING)
        return bench_to_reading(bench, now->index + 1, err);
    if (now->step == BENCH_QUESTION) {
        now->questions_skipped++;
        return bench_to_end(bench, err);
    }
    text_list_add(bench->work.arena, &now->unseen, bench->spec->patterns.items[now->index].id);
    return bench_to_pattern(bench, now->index + 1, err);
}

static bool on_undo(struct bench *bench, struct error *err)
{
    struct work *work = &bench->work;
    for (; work->undo.count; work->undo.count--) {
        struct progress old = work->undo.items[work->undo.count - 1], *now = &work->now;
        bool entered = old.findings.count != now->findings.count ||
                       old.photos.count != now->photos.count || old.serial != now->serial ||
                       old.hold != now->hold;
        bool same_test = old.tests == now->tests && old.step >= BENCH_READING;
        if (!entered && !same_test)
            continue;
        work->undo.count--;
        if (same_test)
            *now = old;
        now->findings = old.findings;
        now->glass_sizes = old.glass_sizes;
        now->photos = old.photos;
        now->serial = old.serial;
        now->hold = old.hold;
        bench_go(bench, now->step, now->index);
        if (!bench_judge(bench, err))
            return false;
        return now->step == BENCH_PATTERN ? bench_to_pattern(bench, now->index, err) : true;
    }
    return error_say(
        err, ERROR_REFUSED,
        MESSAGE(work->arena,
                "there is nothing to undo on this unit; a saved unit is corrected instead"));
}

static bool add_finding(struct bench *bench, struct finding finding, struct error *err)
{
    struct work *work = &bench->work;
    struct progress *now = &work->now, before = *now;
    *LIST_PUSH(work->arena, &now->findings) = finding;
    const json_t *sizes =
        glass_sizes_known(work->arena, bench->station, bench->spec, &now->findings, err);
    now->glass_sizes = sizes ? sizes : now->glass_sizes;
    now->findings = glass_sizes_apply(work->arena, bench->spec, now->glass_sizes, &now->findings);
    if (!bench_judge(bench, err)) {
        *now = before;
        return false;
    }
    *LIST_PUSH(work->arena, &work->undo) = before;
    bench->turn++;
    /* The finding may raise a question, or answer one. */
    if (now->step == BENCH_QUESTION || now->step == BENCH_REVIEW)
        return bench_to_end(bench, err);
    return true;
}

static bool on_finding(struct bench *bench, const char *text, struct error *err)
{
    return add_finding(bench, finding_from_text(bench->work.arena, text), err);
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
    remember(bench);
    work->now.run = run;
    return bench_to_reading(bench, work->now.index + 1, err);
}

static bool on_answer(struct bench *bench, const char *text, struct error *err)
{
    const struct work *work = &bench->work;
    if (work->now.step == BENCH_READING)
        return on_reading(bench, text, err);
    if (work->now.step != BENCH_QUESTION)
        return not_now(bench, err);
    const struct question *question = &work->judgment->questions.items[work->now.questions_skipped];
    int answer = text_choice("answer", text, "yes no y n", err);
    if (answer < 0)
        return false;
    bool yes = answer % 2 == 0;
    return on_finding(bench, yes ? question->yes : question->no, err);
}

static bool on_serial(struct bench *bench, const char *text, struct error *err)
{
    struct work *work = &bench->work;
    if (!unit_check_serial(work->arena, bench->station, bench->lot, &text, 0, err) &&
        err->kind != ERROR_OFFLINE)
        return false;
    remember(bench);
    work->now.serial = text;
    return true;
}

static bool on_photo(struct bench *bench, const char *id, struct error *err)
{
    struct work *work = &bench->work;
    if (work->now.photos.count == UNIT_PHOTOS_MAX)
        return error_set(err, ERROR_INPUT, "a unit may have at most %d photos", UNIT_PHOTOS_MAX);
    if (!attachment_get(work->arena, bench->station->db, id, &(struct bytes){0}, err))
        return false;
    remember(bench);
    text_list_add_once(work->arena, &work->now.photos, arena_text(work->arena, id));
    return true;
}

static bool on_retest(struct bench *bench, const char *text, struct error *err)
{
    struct work *work = &bench->work;
    if (work->now.step != BENCH_FAILED)
        return not_now(bench, err);
    if (bench_retests_left(bench) <= 0)
        return error_say(
            err, ERROR_REFUSED,
            MESSAGE(work->arena, "this unit has had all the retests that the spec allows"));
    work->retest_reason = text_field(work->arena, "the reason", text, TEXT_NOTE_MAX, err);
    return work->retest_reason && bench_test(bench, err);
}

static bool on_hold(struct bench *bench, const char *text, struct error *err)
{
    const char *reason = text_field(bench->work.arena, "the reason", text, TEXT_NOTE_MAX, err);
    if (!reason)
        return false;
    remember(bench);
    bench->work.now.hold = reason;
    return true;
}

static bool on_set_faults(struct bench *bench, const char *text, struct error *err)
{
    struct work *work = &bench->work;
    if (work->now.run)
        return not_now(bench, err);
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

static bool dispatch(struct bench *bench, const struct bench_event *event, struct error *err)
{
    static bool (*const with_text[])(struct bench *, const char *, struct error *) = {
        [BENCH_FINDING] = on_finding,      [BENCH_ANSWER] = on_answer, [BENCH_SERIAL] = on_serial,
        [BENCH_PHOTO] = on_photo,          [BENCH_RETEST] = on_retest, [BENCH_HOLD] = on_hold,
        [BENCH_SET_FAULTS] = on_set_faults};
    if (bench->work.kept && event->action != BENCH_TICK && event->action != BENCH_NEXT)
        return error_say(err, ERROR_REFUSED,
                         MESSAGE(bench->work.arena,
                                 "this unit waits for the server; save it first, then correct it"));
    switch (event->action) {
    case BENCH_TICK:
        return on_tick(bench, event->no_pedal, err);
    case BENCH_NEXT:
        return on_next(bench, err);
    case BENCH_SKIP:
        return on_skip(bench, err);
    case BENCH_UNDO:
        return on_undo(bench, err);
    case BENCH_RESTART:
        return fixture_off(bench->fixture, err) && lot_refresh(bench->station, bench->lot, err) &&
               bench_begin_unit(bench, err);
    default:
        break;
    }
    if (bench->work.now.step == BENCH_DONE)
        return not_now(bench, err);
    if (event->action == BENCH_FINDING && event->finding)
        return add_finding(bench, finding_copy(bench->work.arena, event->finding), err);
    return with_text[event->action](bench, text_or(event->text, ""), err);
}

bool bench_handle(struct bench *bench, const struct bench_event *event, struct error *err)
{
    if (event->turn && event->turn != bench->turn)
        return true;
    if (dispatch(bench, event, err))
        return true;
    /* The refusal may be that another station has finished the lot. */
    if (err->kind == ERROR_REFUSED && lot_takes_no_unit(bench->lot))
        bench_refresh(bench, &(struct error){0});
    bench->view.turn = 0;
    return false;
}
