/* Opening a site, and a request's way through it. */
#include "station/web/site.h"

#include "base/language.h"
#include "base/values/digest.h"
#include "station/bench/repeater.h"
#include "station/web/api/api.h"
#include "station/web/assets.h"
#include "station/web/gate/gate.h"
#include "station/web/gate/idempotency.h"
#include "station/web/model_words.h"
#include "station/web/route.h"
#include "station/workflow/accounts/account.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>

static bool load_languages(struct site *site, struct error *err)
{
    struct text_list codes = language_codes(site->arena);
    site->languages = codes;
    site->model_catalogues = json_keep(site->arena, json_object());
    site->catalogues = json_keep(site->arena, json_object());
    site->bench_catalogues = json_keep(site->arena, json_object());
    LIST_EACH (code, &codes) {
        json_t *whole = text_equal(*code, "en")
                            ? language_page_english(site->arena, err)
                            : language_load(site->arena, *code, LANGUAGE_WHOLE, err);
        json_t *for_bench =
            whole ? language_load(site->arena, *code, LANGUAGE_MAIN_FILE, err) : NULL;
        if (!for_bench)
            return false;
        json_object_set(site->catalogues, *code, whole);
        json_object_set(site->bench_catalogues, *code, for_bench);
    }
    int own = text_choice("language", text_or(site->config.language, "en"),
                          text_join(site->arena, &codes, " "), err);
    site->config.language = own >= 0 ? codes.items[own] : NULL;
    return own >= 0;
}

/* One folder for each database and station, however the database's file is named. */
static bool make_folder(struct site *site, const struct db *db, struct error *err)
{
    struct arena *arena = site->arena;
    char *real = db_is_server(site->config.db) ? NULL : realpath(db_name(db), NULL);
    const char *name =
        arena_format(arena, "%s\n%s", text_or(real, db_name(db)), site->config.station);
    struct digest digest = digest_of(name, strlen(name));
    free(real);
    site->folder = arena_format(arena, "%s/serve/%s", site->config.data_folder,
                                digest_text(arena, &digest, 16));
    if (!file_make_folders(site->folder, err))
        return false;
    chmod(site->folder, 0700);
    return true;
}

static bool check_database(struct site *site, struct error *err)
{
    struct station *station = station_new(&site->config, "");
    bool exist = false;
    bool ok = station_db(station, err) && db_migrate_now(station->db, err) &&
              accounts_exist(station, &exist, err) && make_folder(site, station->db, err);
    station_free(station);
    return ok && (exist || site->options.local ||
                  error_set(err, ERROR_REFUSED,
                            "serving other machines needs accounts; add the first with lcmqc "
                            "account add NAME --role admin"));
}

static bool open_benches(struct site *site, struct error *err)
{
    const struct bench_service_options options = {site->options.fixtures, site->options.settle_ms,
                                                  site->folder, bench_present, site};
    site->benches = bench_service_open(&site->config, &options, err);
    site->repeater = site->benches ? repeater_new(site->benches) : NULL;
    return site->benches != NULL;
}

struct site *site_open(const struct config *config, const struct site_options *options,
                       struct error *err)
{
    struct arena *arena = arena_new();
    struct site *site = ARENA_NEW(arena, struct site);
    *site = (struct site){arena,
                          *config,
                          *options,
                          .attempts = attempts_new(arena),
                          .heavy = PTHREAD_MUTEX_INITIALIZER,
                          .lengthy = PTHREAD_MUTEX_INITIALIZER,
                          .pool_lock = PTHREAD_MUTEX_INITIALIZER,
                          .words_lock = PTHREAD_MUTEX_INITIALIZER,
                          .claims_lock = PTHREAD_MUTEX_INITIALIZER,
                          .claim_ended = PTHREAD_COND_INITIALIZER,
                          .pool_freed = PTHREAD_COND_INITIALIZER};
    if (load_languages(site, err) && check_database(site, err) && open_benches(site, err))
        return site;
    site_close(site);
    return NULL;
}

void site_close(struct site *site)
{
    if (!site)
        return;
    repeater_free(site->repeater);
    bench_service_close(site->benches);
    while (site->idle_count)
        station_free(site->idle[--site->idle_count]);
    arena_free(site->arena);
}

/* A request that names no language of ours is a program's, and gets the command line's English. */
static const json_t *catalogue_for(const struct request *request)
{
    const struct site *site = request->site;
    const char *header = request_header(request, "Accept-Language");
    int found = header ? language_accepted(request->arena, header, &site->languages) : -1;
    return found < 0 ? NULL : json_object_get(site->catalogues, site->languages.items[found]);
}

static bool admit(struct request *request, size_t *body_max, struct error *err)
{
    if (!route_find(request, err) || !gate_check_origin(request, err) ||
        !gate_identify(request, err) || !gate_check_person(request, err))
        return false;
    const struct route *route = request->route;
    size_t json_max = route->long_json ? LONG_JSON_BODY_MAX : JSON_BODY_MAX;
    *body_max = route_takes_json(route) ? json_max : route->upload_max;
    const char *length = request_header(request, "Content-Length");
    return !length || strtoull(length, NULL, 10) <= *body_max ||
           reply_refuse(request, STATUS_TOO_LARGE, err, "the body may have at most %zu kB",
                        *body_max >> 10);
}

bool site_admit(struct request *request, size_t *body_max)
{
    struct error err = {0};
    request->catalogue = catalogue_for(request);
    request->reply.status = STATUS_OK;
    bool api = text_starts(request->path, API_ROOT "/");
    bool ok =
        (text_valid(request->path) || error_set(&err, ERROR_INPUT, "the path is not UTF-8")) &&
        gate_check_host(request, &err) &&
        (api ? admit(request, body_max, &err) : asset_serve(request, &err));
    if (!ok)
        reply_error(request, &err);
    request_release_station(request);
    return ok && api;
}

static bool run(struct request *request, struct error *err)
{
    const struct route *route = request->route;
    if (route->lengthy && pthread_mutex_trylock(&request->site->lengthy) != 0)
        return error_set(err, ERROR_REFUSED,
                         "the database is being checked or backed up; try again when that is done");
    if (route->heavy)
        pthread_mutex_lock(&request->site->heavy);
    if (text_equal(route->method, "GET"))
        request_speak_of_model(request, request_text(request, "model"));
    bool ok = route->run(request, err);
    if (route->lengthy)
        pthread_mutex_unlock(&request->site->lengthy);
    if (route->heavy)
        pthread_mutex_unlock(&request->site->heavy);
    return ok;
}

void site_answer(struct request *request)
{
    struct error err = {0};
    struct idempotency claim = {0};
    bool ok = request_read_fields(request, &err) && idempotency_claim(request, &claim, &err) &&
              (claim.replayed || gate_take_signature(request, &err));
    request_release_station(request);
    ok = ok && (claim.replayed || run(request, &err));
    request_release_station(request);
    idempotency_settle(&claim, ok ? NULL : &err);
    if (!ok)
        reply_error(request, &err);
}
