#include "station/web/bench_session.h"

#include "base/values/date.h"
#include "station/web/draft.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum { WAIT_MS = 10000, TICK_MS = 20, REFRESH_MS = 500 };

struct bench_sessions {
    pthread_mutex_t lock;
    struct bench_session *items[BENCH_SESSIONS_MAX];
    enum fixture_kind
        kind; /* a copy, since a fixture is read only under its bench session's lock */
};

static void drop_check(struct bench_session *session)
{
    if (session->check)
        arena_free(session->check->arena);
    session->check = NULL;
}

static void bench_session_free(struct bench_session *session)
{
    if (!session)
        return;
    bench_close(session->bench);
    drop_check(session);
    fixture_close(session->fixture);
    free(session->seated);
    free(session->seated_at);
    free(session->draft);
    station_free(session->station);
}

static struct bench_session *bench_session_new(struct site *site, int number, struct error *err)
{
    struct station *station = station_new(&site->config, "");
    /* Failed attempts wait under the station's name, so each bench needs its own. */
    if (number > 1)
        station->config.station =
            arena_format(station->arena, "%s/%d", site->config.station, number);
    struct bench_session *session = ARENA_NEW(station->arena, struct bench_session);
    *session = (struct bench_session){site,
                                      number,
                                      PTHREAD_MUTEX_INITIALIZER,
                                      PTHREAD_COND_INITIALIZER,
                                      station,
                                      fixture_open(site->options.fixture, err),
                                      .version = moment_now() * 1000000,
                                      .restore = true};
    if (session->fixture)
        return session;
    bench_session_free(session);
    return NULL;
}

struct bench_sessions *bench_sessions_open(struct site *site, struct error *err)
{
    struct bench_sessions *bench_sessions = ARENA_NEW(site->arena, struct bench_sessions);
    *bench_sessions =
        (struct bench_sessions){PTHREAD_MUTEX_INITIALIZER, {bench_session_new(site, 1, err)}};
    if (!bench_sessions->items[0])
        return NULL;
    bench_sessions->kind = fixture_stamp(bench_sessions->items[0]->fixture)->kind;
    return bench_sessions;
}

void bench_sessions_close(struct bench_sessions *bench_sessions)
{
    for (size_t i = 0; bench_sessions && i < BENCH_SESSIONS_MAX; i++)
        bench_session_free(bench_sessions->items[i]);
}

enum fixture_kind bench_sessions_kind(const struct bench_sessions *bench_sessions)
{
    return bench_sessions->kind;
}

static void keep_text(char **kept, const char *text)
{
    free(*kept);
    if (!(*kept = strdup(text)))
        abort();
}

static bool is_seated(const struct bench_session *session, const struct request *request)
{
    return text_equal(session->seated_at, request_peer(request));
}

static void act_for(struct bench_session *session, struct request *request, bool seat)
{
    if (seat) {
        keep_text(&session->seated, request->caller.name);
        keep_text(&session->seated_at, request_peer(request));
    }
    station_act_for(session->station, request);
    session->station->actor = session->seated;
}

struct bench_session *bench_session_enter(struct request *request, const char *number, bool acts,
                                          struct error *err)
{
    struct bench_sessions *bench_sessions = request->site->bench_sessions;
    int64_t place;
    if (!count_parse("the bench", number, 1,
                     bench_sessions->kind == FIXTURE_REAL ? 1 : BENCH_SESSIONS_MAX, &place, err))
        return NULL;
    pthread_mutex_lock(&bench_sessions->lock);
    if (!bench_sessions->items[place - 1])
        bench_sessions->items[place - 1] = bench_session_new(request->site, (int)place, err);
    struct bench_session *session = bench_sessions->items[place - 1];
    pthread_mutex_unlock(&bench_sessions->lock);
    if (session) {
        pthread_mutex_lock(&session->lock);
        act_for(session, request, acts || !session->seated || is_seated(session, request));
    }
    return session;
}

void bench_session_leave(struct bench_session *session)
{
    station_act_for(session->station, NULL);
    pthread_mutex_unlock(&session->lock);
}

static void announce(struct bench_session *session)
{
    session->version++;
    pthread_cond_broadcast(&session->changed);
}

static bool open_bench(struct bench_session *session, const char *lot, struct error *err)
{
    bench_close(session->bench);
    drop_check(session);
    session->bench = lot ? bench_open(session->station, lot, session->fixture,
                                      session->site->options.settle_ms, err)
                         : NULL;
    announce(session);
    return !lot || session->bench;
}

/* A draft that cannot be taken up, as when the fixture's check is overdue, is kept for later. */
static void restore(struct bench_session *session)
{
    struct arena *arena = arena_new();
    const json_t *draft = draft_read(arena, session);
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
    /* The step has been taken, so a failure to write it down is no refusal. */
    draft_write(session, &session->fault);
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
    return step != BENCH_LOOK && step != BENCH_DONE && step != BENCH_FAILED;
}

bool bench_session_choose_lot(struct bench_session *session, const char *lot, struct error *err)
{
    if (session->restore)
        restore(session);
    const struct bench_view *view = session->bench ? bench_view(session->bench) : NULL;
    if (view && lot && strcasecmp(view->lot->id, lot) == 0)
        return true;
    if (view && !refuse_busy(session, is_powered_step(view->step) || draft_has_entries(view), err))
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
    return !session->bench || handle(session, event, err);
}

static void tick(struct bench_session *session)
{
    struct error err = {0};
    if (!session->bench ||
        handle(session, &(struct bench_event){BENCH_TICK, .no_pedal = session->no_pedal}, &err) ||
        text_equal(err.text, session->fault.text))
        return;
    session->fault = err;
    announce(session);
}

void bench_session_wait(struct bench_session *session, struct request *request, int64_t version,
                        bool pedal)
{
    if (is_seated(session, request))
        session->no_pedal = !pedal;
    int pause = fixture_stamp(session->fixture)->kind == FIXTURE_REAL ? TICK_MS : REFRESH_MS;
    for (int waited = 0;
         waited < WAIT_MS && session->version == version && !session->site->stopping;
         waited += pause) {
        struct timespec until;
        clock_gettime(CLOCK_MONOTONIC, &until);
        until.tv_nsec += pause * 1000000L;
        until.tv_sec += until.tv_nsec / 1000000000;
        until.tv_nsec %= 1000000000;
        pthread_cond_clockwait(&session->changed, &session->lock, CLOCK_MONOTONIC, &until);
        act_for(session, request, false);
        if (session->version == version && waited % REFRESH_MS == 0)
            catch_up(session, &(struct error){0});
        if (session->version == version && is_seated(session, request))
            tick(session);
    }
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

bool bench_session_check_fixture(struct bench_session *session, bool begin, const char *model,
                                 struct error *err)
{
    if (!begin)
        return session->check && session->check->step != FIXTURE_CHECK_DONE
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
