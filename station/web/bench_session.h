/* A bench as the server keeps it. Every page that shows a bench shows this one state, so a reload
 * or a second tab changes nothing. The lot, and what was entered on the unit in hand, are also
 * written down, so that they outlast a restart. */
#ifndef STATION_WEB_BENCH_SESSION_H
#define STATION_WEB_BENCH_SESSION_H

#include "station/bench/bench.h"
#include "station/web/site.h"
#include "station/workflow/fixture_check.h"

/* A real fixture is bench 1 alone. `sim` and `none` give as many as a class or a dock needs. */
enum { BENCH_SESSIONS_MAX = 32 };

struct bench_session {
    struct site *site;
    int number;
    pthread_mutex_t lock;
    pthread_cond_t changed;
    struct station *station;
    struct fixture *fixture;
    struct bench *bench;         /* NULL while no lot is on it */
    int64_t version;             /* grows whenever there is something new to show */
    struct error fault;          /* that came with no key pressed, and is still to be shown */
    char *seated_at;             /* the address of the machine that last acted here */
    char *seated;                /* who was last signed in on that machine; the pedal is theirs */
    char *draft;                 /* as last written */
    bool no_pedal;               /* as that machine's page last asked */
    bool restore;                /* the draft is still to be taken up */
    struct fixture_check *check; /* under way, in an arena of its own */
};

struct bench_sessions *bench_sessions_open(struct site *site, struct error *err);
void bench_sessions_close(struct bench_sessions *bench_sessions);
enum fixture_kind bench_sessions_kind(const struct bench_sessions *bench_sessions);

/* Locks the bench of that number for a request. A caller who `acts` is from now on the person
 * at it; one who looks on from another machine is not. Leave it afterwards, unless this gave NULL.
 */
struct bench_session *bench_session_enter(struct request *request, const char *number, bool acts,
                                          struct error *err);
void bench_session_leave(struct bench_session *session);

/* Takes up what was stored by another way, and after a restart, the draft. */
bool bench_session_refresh(struct bench_session *session, struct error *err);
/* NULL clears the bench. */
bool bench_session_choose_lot(struct bench_session *session, const char *lot, struct error *err);
bool bench_session_handle(struct bench_session *session, const struct bench_event *event,
                          struct error *err);
/* Returns when the version is another, or after some seconds. Meanwhile it watches the nest and the
 * pedal, so those act only while the page of the person at the bench is open. */
void bench_session_wait(struct bench_session *session, struct request *request, int64_t version,
                        bool pedal);

/* Frees the fixture for other work, unless a unit is being tested. The lot stays chosen. */
bool bench_session_lend_fixture(struct bench_session *session, struct error *err);
/* Takes the next step of a fixture check, or begins one. Taking the lot up again ends it. */
bool bench_session_check_fixture(struct bench_session *session, bool begin, const char *model,
                                 struct error *err);

#endif
