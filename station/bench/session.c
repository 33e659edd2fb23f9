#include "station/bench/session.h"

#include "base/values/date.h"
#include "station/bench/draft.h"

#include <strings.h>

static void drop_check(struct bench_session *session)
{
    if (session->check)
        arena_free(session->check->arena);
    session->check = NULL;
}

struct bench_session *bench_session_new(const struct config *config, int number,
                                        struct fixture *fixture, int settle_ms, const char *folder)
{
    struct station *station = station_new(config, "");
    station->ids_only = station->of_bench = true;
    /* Failed attempts wait under the station's name, so each bench needs its own. */
    if (number > 1)
        station->config.station = arena_format(station->arena, "%s/%d", config->station, number);
    struct bench_session *session = ARENA_NEW(station->arena, struct bench_session);
    *session = (struct bench_session){.number = number,
                                      .settle_ms = settle_ms,
                                      .folder = folder,
                                      .station = station,
                                      .fixture = fixture,
                                      .version = moment_now() * 1000000,
                                      .restore = true};
    return session;
}

void bench_session_free(struct bench_session *session)
{
    bench_close(session->bench);
    drop_check(session);
    fixture_close(session->fixture);
    station_free(session->station);
}

static void announce(struct bench_session *session)
{
    session->version++;
}

static bool open_bench(struct bench_session *session, const char *lot, struct error *err)
{
    bench_close(session->bench);
    drop_check(session);
    session->bench =
        lot ? bench_open(session->station, lot, session->fixture, session->settle_ms, err) : NULL;
    announce(session);
    if (session->bench && session->cycles)
        return bench_handle(session->bench, &(struct bench_event){BENCH_CYCLE, "on"}, err);
    return !lot || session->bench;
}

/* A draft that cannot be taken up, as when the fixture's check is overdue, is kept for later. */
static void restore(struct bench_session *session)
{
    struct arena *arena = arena_new();
    const json_t *draft = draft_read(arena, session);
    session->cycles = json_is_true(json_object_get(draft, "cycles"));
    session->restore = !open_bench(session, json_get_text(draft, "lot"), &session->fault);
    if (!session->restore)
        session->fault = (struct error){0};
    if (session->bench)
        draft_replay(session, draft);
    arena_free(arena);
}

/* What went wrong on the way to this turn stays on the screen until the next. */
static void moved_on(struct bench_session *session, const struct error *fault)
{
    session->fault = fault ? *fault : (struct error){0};
    announce(session);
}

static bool catch_up(struct bench_session *session, struct error *err)
{
    bool stale = false;
    if (!session->bench)
        return true;
    if (!bench_is_stale(session->bench, &stale, err))
        return err->kind == ERROR_OFFLINE;
    if (!stale)
        return true;
    int64_t turn = bench_view(session->bench)->turn;
    bool ok = bench_refresh(session->bench, err);
    if (bench_view(session->bench)->turn != turn)
        moved_on(session, ok ? NULL : err);
    else if (ok)
        announce(session);
    else
        return err->kind == ERROR_OFFLINE;
    return true;
}

bool bench_session_refresh(struct bench_session *session, struct error *err)
{
    if (session->restore)
        restore(session);
    return catch_up(session, err);
}

static bool refuse_busy(const struct bench_session *session, bool busy, struct error *err)
{
    if (!busy)
        return true;
    struct arena *arena = arena_new();
    error_say(err, ERROR_REFUSED,
              MESSAGE(arena, "a unit of lot {lot} is in hand; finish it, or begin it again", "lot",
                      bench_view(session->bench)->lot->id));
    arena_free(arena);
    return false;
}

static bool is_powered_step(enum bench_step step)
{
    return step != BENCH_LOOK && step != BENCH_DONE && step != BENCH_FAILED && step != BENCH_GOLDEN;
}

bool bench_session_has_entries(const struct bench_session *session)
{
    const struct bench_view *view = bench_view(session->bench);
    return view->findings.count || view->photos.count || view->serial || view->hold ||
           view->camera->items.count > view->camera->settled;
}

bool bench_session_choose_lot(struct bench_session *session, const char *lot, struct error *err)
{
    if (session->restore)
        restore(session);
    const struct bench_view *view = session->bench ? bench_view(session->bench) : NULL;
    if (view && lot && strcasecmp(view->lot->id, lot) == 0)
        return true;
    if (view &&
        !refuse_busy(session, is_powered_step(view->step) || bench_session_has_entries(session),
                     err))
        return false;
    session->fault = (struct error){0};
    bool ok = open_bench(session, lot, err);
    /* After a refusal the bench returns to the lot that it had. */
    session->restore = !ok;
    return ok && draft_write(session, err);
}

static bool handle(struct bench_session *session, const struct bench_event *event,
                   struct error *err)
{
    int64_t turn = bench_view(session->bench)->turn;
    bool ok = bench_handle(session->bench, event, err);
    if (bench_view(session->bench)->turn != turn)
        moved_on(session, ok ? NULL : err);
    return ok;
}

bool bench_session_handle(struct bench_session *session, const struct bench_event *event,
                          struct error *err)
{
    if (session->restore)
        restore(session);
    if (!session->bench)
        return true;
    if (!handle(session, event, err))
        return false;
    bool cycled = session->cycles;
    session->cycles = bench_view(session->bench)->cycles;
    return cycled == session->cycles || draft_write(session, err);
}

void bench_session_tick(struct bench_session *session, bool pedal, bool watched)
{
    struct error err = {0};
    if (!session->bench ||
        handle(session,
               &(struct bench_event){BENCH_TICK, .no_pedal = !pedal, .unwatched = !watched},
               &err) ||
        text_equal(err.text, session->fault.text))
        return;
    session->fault = err;
    announce(session);
}

bool bench_session_lend_fixture(struct bench_session *session, struct error *err)
{
    if (session->bench &&
        !refuse_busy(session, is_powered_step(bench_view(session->bench)->step), err))
        return false;
    bench_close(session->bench);
    drop_check(session);
    session->bench = NULL;
    session->restore = true;
    return true;
}

bool bench_session_is_checking(const struct bench_session *session)
{
    return session->check && session->check->step != FIXTURE_CHECK_DONE;
}

bool bench_session_check_fixture(struct bench_session *session, bool begin, const char *model,
                                 struct error *err)
{
    if (!begin)
        return bench_session_is_checking(session)
                   ? fixture_check_next(session->check, err)
                   : error_set(err, ERROR_REFUSED, "no fixture check is under way; begin again");
    if (!bench_session_lend_fixture(session, err))
        return false;
    struct arena *arena = arena_new();
    session->check = fixture_check_begin(arena, session->station, session->fixture, model, err);
    if (!session->check)
        arena_free(arena);
    return session->check != NULL;
}
