/* `lot inspect`: the bench at a terminal. */
#include "station/cli/lot/inspect.h"

#include "base/stop_signal.h"
#include "base/values/date.h"
#include "fixtures/fixture_watch.h"
#include "station/cli/clock_warning.h"
#include "station/cli/fixture/driving.h"
#include "station/cli/fixture/options.h"
#include "station/cli/lot/camera_words.h"
#include "station/cli/lot/defect_menu.h"
#include "station/cli/lot/inspect_screen.h"
#include "station/cli/lot/print.h"
#include "station/cli/output.h"
#include "station/cli/spec/limit_samples.h"

#include <inttypes.h>
#include <stdio.h>

enum { TICK_MS = 50, REFRESH_MS = 500 };

struct session {
    struct call *call;
    struct arena *arena; /* for one input */
    struct bench *bench;
    struct keyboard keyboard;
    bool training, finished;
    int64_t retest; /* the one saved unit that this session is for, or 0 */
    int64_t refreshed_ms;
    /* What the screen already says, as it scrolls rather than repaints. */
    int64_t turn, number, saved;
    const struct spec_pattern *pattern;
    struct error said;
};

static void show(struct session *session, const struct bench_view *view)
{
    struct arena *arena = session->arena;
    if (view->finished != session->saved) {
        session->saved = view->finished;
        session->number = 0;
        printf("\nSaved. ");
        unit_print_verdict(arena, view->last);
        lot_print_progress(arena, view->lot);
    }
    session->finished |= session->retest && !view->retesting;
    if (session->finished)
        return;
    if (view->number && view->number != session->number)
        screen_print_unit(arena, view);
    if (view->pattern && view->pattern != session->pattern)
        screen_print_pattern(arena, view);
    screen_print_step(arena, view);
    session->turn = view->turn;
    session->number = view->number;
    session->pattern = view->pattern;
}

static bool send(struct session *session, enum bench_action action, const char *text,
                 struct error *err)
{
    return bench_handle(session->bench, &(struct bench_event){action, text}, err);
}

/* An empty answer backs out. */
static bool send_answer(struct session *session, enum bench_action action, const char *answer,
                        struct error *err)
{
    session->turn = 0;
    return !answer || send(session, action, answer, err);
}

static bool enter_defect(struct session *session, const struct bench_view *view, struct error *err)
{
    struct finding finding;
    session->turn = 0;
    if (!defect_ask(session->arena, &session->keyboard, view, &finding))
        return true;
    return bench_handle(session->bench, &(struct bench_event){BENCH_FINDING, .finding = &finding},
                        err);
}

static bool ask_and_send(struct session *session, enum bench_action action, const char *prompt,
                         struct error *err)
{
    return send_answer(session, action, keyboard_ask(session->arena, &session->keyboard, prompt),
                       err);
}

static bool add_photo(struct session *session, struct error *err)
{
    const char *path =
        keyboard_ask(session->arena, &session->keyboard, "  Photo (a PNG or JPEG file):");
    struct station *station = session->call->station;
    struct bytes jpeg;
    const char *id = path && photo_read(session->arena, path, &jpeg, err)
                         ? attachment_put(session->arena, station->db, jpeg, station->actor, err)
                         : NULL;
    return (id || !path) && send_answer(session, BENCH_PHOTO, id, err);
}

static bool ask_and_retest(struct session *session, struct error *err)
{
    struct bench_event event = {BENCH_RETEST_SAVED};
    const char *number = keyboard_ask(session->arena, &session->keyboard, "  Which saved unit?");
    session->turn = session->number = 0;
    if (!number)
        return true;
    if (!count_parse("the unit's number", number, 1, LOT_SIZE_MAX, &event.number, err))
        return false;
    event.text = keyboard_ask(session->arena, &session->keyboard, "  Why is it tested again?");
    return !event.text || bench_handle(session->bench, &event, err);
}

static bool close_lot(struct session *session, struct error *err)
{
    enum golden_stage golden = bench_view(session->bench)->golden;
    if (golden && golden != GOLDEN_STAGE_PASSED)
        return error_set(err, ERROR_REFUSED, "the fixture is in doubt, so the lot stays open (%s)",
                         screen_keys(session->arena, bench_view(session->bench)));
    struct lot *lot =
        lot_load(session->arena, session->call->station, bench_view(session->bench)->lot->id, err);
    session->finished = lot && lot_close(session->call->station, lot, err);
    return session->finished;
}

/* A failure is never confirmed by the key that passes good units. */
static bool press_next(struct session *session, enum bench_step step, struct error *err)
{
    if (bench_view(session->bench)->reading)
        return ask_and_send(session, BENCH_ANSWER, "  Reading:", err);
    session->finished = step == BENCH_DONE && !session->keyboard.terminal;
    if (step == BENCH_FAILED || step == BENCH_CAMERA || step == BENCH_QUESTION)
        return error_set(err, ERROR_REFUSED, "Enter does not settle this (%s)",
                         screen_keys(session->arena, bench_view(session->bench)));
    return send(session, BENCH_NEXT, NULL, err);
}

static bool press(struct session *session, char key, struct error *err)
{
    const struct bench_view *view = bench_view(session->bench);
    if (view->step == BENCH_QUESTION && (key == 'y' || key == 'n'))
        return send(session, BENCH_ANSWER, key == 'y' ? "yes" : "no", err);
    struct bench_event event;
    if (camera_key_event(session->arena, &session->keyboard, view, key, &event)) {
        session->turn = 0;
        session->pattern = NULL;
        return bench_handle(session->bench, &event, err);
    }
    switch (key) {
    case ' ':
        return press_next(session, view->step, err);
    case 'c':
        return view->step != BENCH_FAILED || send(session, BENCH_NEXT, NULL, err);
    case 'd':
        return enter_defect(session, view, err);
    case 'u':
        return send(session, BENCH_UNDO, NULL, err);
    case 'w':
        return bench_handle(session->bench,
                            &(struct bench_event){BENCH_WITHDRAW, "finding",
                                                  .number = (int64_t)view->findings.count},
                            err);
    case 'o':
        return send(session, BENCH_POWER_ON, NULL, err);
    case 'm':
        return send(session, BENCH_READINGS, NULL, err);
    case 'e':
        return send(session, BENCH_SKIP_REST, NULL, err);
    case 's':
        return send(session, BENCH_SKIP, NULL, err);
    case 'b':
        session->number = 0;
        return send(session, BENCH_RESTART, NULL, err);
    case 'n':
        return ask_and_send(session, BENCH_SERIAL, "  Serial:", err);
    case 'h':
        return ask_and_send(session, BENCH_HOLD, "  Why does it need a second opinion?", err);
    case 't':
        return send(session, BENCH_TAKE_OVER, NULL, err);
    case 'r':
        if (view->may_retest_saved)
            return ask_and_retest(session, err);
        return ask_and_send(session, BENCH_RETEST, "  What did you do (such as: reseated)?", err);
    case 'f':
        return ask_and_send(session, BENCH_SET_FAULTS,
                            "  Fault (such as dead-row:3, or random):", err);
    case 'p':
        return add_photo(session, err);
    case 'x':
        return close_lot(session, err);
    case 'q':
        session->finished = true;
        return true;
    default:
        screen_print_all_keys(bench_view(session->bench), session->training);
        return true;
    }
}

static bool take_scan(struct session *session, const char *scan, struct error *err)
{
    const struct bench_view *view = bench_view(session->bench);
    enum bench_step step = view->step;
    if (view->reading || step == BENCH_QUESTION)
        return send(session, BENCH_ANSWER, scan, err);
    if (step == BENCH_PATTERN || step == BENCH_DONE || step == BENCH_GOLDEN)
        return error_set(err, ERROR_REFUSED, "a scan was ignored; scan the serial before the test");
    return send(session, BENCH_SERIAL, scan, err);
}

/* Other benches may finish the lot, or free a unit for this one. */
static bool tick(struct session *session, struct error *err)
{
    bool stale = false;
    if (steady_ms() - session->refreshed_ms >= REFRESH_MS) {
        session->refreshed_ms = steady_ms();
        bench_is_stale(session->bench, &stale, &(struct error){0});
    }
    return (!stale || bench_refresh(session->bench, err)) && send(session, BENCH_TICK, NULL, err);
}

static void take_turn(struct session *session)
{
    const struct bench_view *view = bench_view(session->bench);
    if (view->turn != session->turn)
        show(session, view);
    if (session->finished)
        return;
    struct error err = {0};
    struct input input = keyboard_read(session->arena, &session->keyboard, TICK_MS);
    bool ok = input.key    ? press(session, input.key, &err)
              : input.scan ? take_scan(session, input.scan, &err)
                           : tick(session, &err);
    /* What came while the camera looked was not meant for the next unit. */
    view = bench_view(session->bench);
    if (view->has_camera && view->finished != session->saved && keyboard_forget(&session->keyboard))
        puts("\a! what was typed or scanned while the camera looked is ignored");
    /* A fault of the fixture would otherwise be repeated at every tick. */
    if (!ok && (input.key || input.scan || !text_equal(err.text, session->said.text)))
        printf("\a! %s\n", err.text);
    if (!ok || input.key)
        session->said = err;
}

static void print_opening(struct arena *arena, const struct lot *lot, const struct spec *spec)
{
    printf("Lot %s: %" PRId64 " of %s from %s, code %s\n", lot->id, lot->delivery.size, lot->model,
           lot->delivery.supplier, lot->delivery.code);
    struct message_list words = lot_plan_words(arena, lot);
    LIST_EACH (sentence, &words)
        printf("  %s.\n", message_text(arena, *sentence));
    LIST_EACH (condition, &spec->inspection_conditions)
        printf("  %s\n", *condition);
    LIST_EACH (precaution, &spec->precautions)
        printf("%s  %s\n", precaution == spec->precautions.items ? "Precautions:\n" : "",
               precaution->text);
    LIST_EACH (warning, &lot->warnings)
        printf("! %s\n", message_text(arena, *warning));
    lot_print_progress(arena, lot);
}

static bool begin(struct session *session, struct error *err)
{
    const struct bench_view *view = bench_view(session->bench);
    if (!session->retest) {
        const struct unit_in_hand *last = lot_unfinished_unit(view->lot);
        if (view->step == BENCH_DONE && last && !view->idle_elsewhere && !view->lot->cancelled)
            return error_say(err, ERROR_REFUSED,
                             unfinished_message(session->call->arena, view->lot, last));
        print_opening(session->call->arena, view->lot, view->spec);
        limit_samples_print_in_force(session->call, view->spec);
        return true;
    }
    const struct bench_event event = {BENCH_RETEST_SAVED, call_option(session->call, "reason"),
                                      .number = session->retest};
    return bench_handle(session->bench, &event, err);
}

/* Gives the lot as it stands afterwards. */
static const struct lot *work_at_bench(struct session *session, struct error *err)
{
    struct call *call = session->call;
    struct fixture *fixture = call_fixture(call, err);
    if (!fixture || !fixture_watch_start(fixture, err))
        return NULL;
    session->training = fixture_stamp(fixture)->kind == FIXTURE_SIMULATED;
    stop_catch();
    keyboard_open(&session->keyboard);
    session->bench = bench_open(call->station, call->arguments.items[0], fixture,
                                session->keyboard.terminal ? BENCH_SETTLE_MS : 0, err);
    bool begun = session->bench && begin(session, err);
    warn_of_clock(call);
    while (begun && !session->finished && !session->keyboard.ended) {
        session->arena = arena_new();
        take_turn(session);
        arena_free(session->arena);
    }
    bench_close(session->bench);
    keyboard_close(&session->keyboard);
    return begun ? call_lot(call, err) : NULL;
}

bool inspect_retest(struct call *call, int64_t number, struct error *err)
{
    struct session session = {.call = call, .retest = number};
    const struct lot *lot = work_at_bench(&session, err);
    if (!lot)
        return false;
    const struct unit *unit = lot_unit(lot, number);
    if (!session.saved) {
        printf("\nThe retest was not finished. ");
        unit_print_verdict(call->arena, unit);
    }
    call->failed = unit->judgment.violations.count > 0;
    return true;
}

static bool run_inspect(struct call *call, struct error *err)
{
    if (call->json)
        return error_set(err, ERROR_INPUT, "lot inspect is for a person; programs use unit record");
    const struct lot *lot = call_lot(call, err);
    /* Its status of 0 would read as an acceptance. */
    if (lot && lot->skipped)
        return error_set(err, ERROR_REFUSED,
                         "lot %s was skipped; to inspect it after all, first run lcmqc lot unskip",
                         lot->id);
    lot = lot ? work_at_bench(&(struct session){.call = call}, err) : NULL;
    if (!lot)
        return false;
    putchar('\n');
    lot_print_progress(call->arena, lot);
    if (!lot->closed && !lot->cancelled)
        printf("It is still open: lcmqc lot %s %s\n",
               lot->waits_for == WAITS_FOR_CLOSING ? "close" : "inspect", lot->id);
    call->failed = lot->verdict == VERDICT_REJECTED;
    return true;
}

const struct command inspect_commands[] = {
    {"lot inspect", "LOT", "Walk an operator through a lot's units",
     "A good unit takes one key for its unpowered look and one for each pattern; ? lists the "
     "keys.\n"
     "A fixture's camera looks at the patterns in the operator's place.\n"
     "Each unit is stored when it is finished, so the lot resumes at the next one.",
     .example = "lcmqc lot inspect K7QFX-12 --fixture bench.yaml",
     .options = OPTIONS(FIXTURE_OPTION), .run = run_inspect},
    {0}};
