/* A station serves one thread at a time, so each request borrows one, with its connection. */
#include "db/journal/commit_mark.h"
#include "station/bench/service.h"
#include "station/web/site.h"
#include "station/workflow/accounts/account.h"

enum { IDLE_MAX = 6, STORED_SPECS_MAX = 4 };

static bool authorize(struct station *station, enum role role, const char *meaning,
                      struct error *err)
{
    const struct request *request = station->front;
    return role_allows(request ? request->caller.role : ROLE_NONE, station->actor, role, meaning,
                       err);
}

/* With NULL, for nobody. */
static void station_act_for(struct station *station, struct request *request)
{
    station->authorize = authorize;
    station->ids_only = true;
    station->front = request;
    station->actor = request ? text_or(request->caller.name, "") : "";
    if (station->db)
        db_sign(station->db, NULL);
}

struct station *request_station(struct request *request, struct error *err)
{
    struct site *site = request->site;
    if (!request->station && bench_service_database_is_silent(site->benches)) {
        error_format(err, ERROR_OFFLINE, "the database server does not answer");
        return NULL;
    }
    if (!request->station) {
        pthread_mutex_lock(&site->pool_lock);
        while (site->lent_count == POOL_MAX)
            pthread_cond_wait(&site->pool_freed, &site->pool_lock);
        site->lent_count++;
        request->station =
            site->idle_count ? site->idle[--site->idle_count] : station_new(&site->config, "");
        pthread_mutex_unlock(&site->pool_lock);
    }
    station_act_for(request->station, request);
    if (!station_db(request->station, err))
        return NULL;
    db_observe_commits(request->station->db, request->commit_observer);
    return request->station;
}

void request_release_station(struct request *request)
{
    struct site *site = request->site;
    struct station *station = request->station;
    if (!station)
        return;
    request->station = NULL;
    station_act_for(station, NULL);
    if (station->db)
        db_observe_commits(station->db, NULL);
    /* One that has read a spec file is not kept, so that an edit counts from the next request. */
    bool keep = station->db && !station->named_specs.count &&
                station->stored_specs.count <= STORED_SPECS_MAX;
    pthread_mutex_lock(&site->pool_lock);
    keep = keep && site->idle_count < IDLE_MAX;
    if (keep)
        site->idle[site->idle_count++] = station;
    site->lent_count--;
    pthread_cond_signal(&site->pool_freed);
    pthread_mutex_unlock(&site->pool_lock);
    if (!keep)
        station_free(station);
}
