#include "tests/histories/surroundings.h"

#include "base/language.h"
#include "base/thread.h"
#include "base/values/date.h"
#include "base/values/random.h"
#include "db/engine/engine.h"
#include "db/engine/transaction.h"
#include "fixtures/hardware/hardware.h"
#include "fixtures/logic/trial.h"
#include "tests/histories/worker.h"

#include <libpq-fe.h>
#include <limits.h>
#include <signal.h>
#include <sodium.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/socket.h>
#include <time.h>

static atomic_int station, mishap;
static atomic_bool typed_meter;
static _Atomic uint64_t seeds;
static _Atomic int64_t time_passed_ms = 1000000;
static _Atomic int64_t kept_time;
static _Thread_local bool loses_reply;
static char folder[PATH_MAX];

static void set_variable(const char *name, const char *value)
{
    if (!text_equal(getenv(name), value))
        setenv(name, value, 1);
}

void surroundings_set(const json_t *order)
{
    char path[2 * PATH_MAX];
    const char *name = json_get_text(order, "station_name");
    station = (int)json_get_int(order, "station");
    mishap = (int)json_get_int(order, "mishap");
    typed_meter = json_get_flag(order, "typed_meter");
    kept_time = json_get_int(order, "now");
    seeds = (uint64_t)json_get_int(order, "seed");
    if (!text_equal(folder, json_get_text(order, "folder")))
        snprintf(folder, sizeof folder, "%s", json_get_text(order, "folder"));
    snprintf(path, sizeof path, "%s/%s", folder, name);
    set_variable("XDG_DATA_HOME", path);
    set_variable("TMPDIR", folder);
    set_variable("LCMQC_STATION", name);
    set_variable("LCMQC_DB", json_get_text(order, "db"));
}

void surroundings_pass_time(void)
{
    time_passed_ms += 1000;
}

/* Time stands still, or on a busy machine a screen would give up waiting for its bench. */
WRAP(steady_ms);
int64_t wrap_steady_ms(void)
{
    return time_passed_ms;
}

WRAP(time);
time_t wrap_time(time_t *unused)
{
    (void)unused;
    return kept_time ? (time_t)kept_time : real_time(NULL);
}

WRAP(thread_wait_until);
void wrap_thread_wait_until(pthread_cond_t *condition, pthread_mutex_t *lock, int64_t deadline_ms)
{
    if (deadline_ms > time_passed_ms)
        pthread_cond_wait(condition, lock);
}

/* So that a replay has the same picks and tokens. */
WRAP(random_seed);
uint64_t wrap_random_seed(void)
{
    return random_next(&(struct random){seeds++});
}

/* The same hash at its least cost: a password is checked at every signature. */
WRAP(crypto_pwhash_str);
int wrap_crypto_pwhash_str(char hash[crypto_pwhash_STRBYTES], const char *const password,
                           unsigned long long length, unsigned long long operations, size_t memory)
{
    (void)operations, (void)memory;
    return real_crypto_pwhash_str(hash, password, length, crypto_pwhash_OPSLIMIT_MIN,
                                  crypto_pwhash_MEMLIMIT_MIN);
}

/* Reading the translations would be most of a server's start. */
WRAP(language_codes);
struct text_list wrap_language_codes(struct arena *arena)
{
    return text_split(arena, "en", " ");
}

/* No history has a fault of the memory, whose test would be a sixth of all the time. */
WRAP(trial_march);
void wrap_trial_march(struct logic_trial *trial, const struct memory *memory)
{
    (void)trial, (void)memory;
}

/* `sim` has no typed meter of its own. */
WRAP(hardware_ideal_wiring);
struct wiring *wrap_hardware_ideal_wiring(struct arena *arena, const struct spec *spec)
{
    struct wiring *wiring = real_hardware_ideal_wiring(arena, spec);
    if (typed_meter)
        wiring->meters[MEASURAND_LOGIC_CURRENT].kind = METER_TYPED;
    return wiring;
}

WRAP(PQconnectdbParams);
PGconn *wrap_PQconnectdbParams(const char *const *keys, const char *const *values, int expand)
{
    if (!cables->cut[station])
        return real_PQconnectdbParams(keys, values, expand);
    /* The history's own folder, in which no server listens. */
    return real_PQconnectdbParams((const char *[]){"host", NULL}, (const char *[]){folder, NULL},
                                  0);
}

WRAP(PQpipelineSync);
int wrap_PQpipelineSync(PGconn *connection)
{
    if (cables->cut[station])
        shutdown(PQsocket(connection), SHUT_RDWR);
    return real_PQpipelineSync(connection);
}

/* An error with no state is what libpq gives for a connection that ends before its answer. */
WRAP(PQgetResult);
PGresult *wrap_PQgetResult(PGconn *connection)
{
    PGresult *result = real_PQgetResult(connection);
    if (!loses_reply || !result || !text_equal(PQcmdStatus(result), "COMMIT"))
        return result;
    PQclear(result);
    cables->cut[station] = true;
    shutdown(PQsocket(connection), SHUT_RDWR);
    return PQmakeEmptyPGresult(connection, PGRES_FATAL_ERROR);
}

WRAP(db_end);
bool wrap_db_end(struct db *db, bool ok, struct error *err)
{
    bool commits_records = ok && db->depth == 1 && db->before_commit;
    enum mishap now = commits_records ? atomic_exchange(&mishap, MISHAP_NONE) : MISHAP_NONE;
    if (!now)
        return real_db_end(db, ok, err);
    cables->mishap_happened = true;
    if (now == MISHAP_KILLED_BEFORE_COMMIT)
        raise(SIGKILL);
    if (now == MISHAP_COMMIT_LOST)
        cables->cut[station] = true;
    loses_reply = now == MISHAP_COMMIT_REPLY_LOST;
    ok = real_db_end(db, ok, err);
    loses_reply = false;
    if (now == MISHAP_KILLED_AFTER_COMMIT)
        raise(SIGKILL);
    return ok;
}
