#include "base/values/date.h"
#include "station/bench/repeater.h"
#include "station/web/setup/host_state.h"

#include <poll.h>
#include <string.h>
#include <sys/eventfd.h>
#include <sys/signalfd.h>
#include <unistd.h>

enum {
    LOOK_MS = 250, /* also the time that a reply has to leave in, before the site closes */
    UNWATCHED_MS = 5000,
    FORSAKEN_MS = 30 * 60 * 1000,
};

static const char *file_of(struct arena *arena, const char *fixture, const char *folder)
{
    const char *slash = strrchr(fixture, '/');
    if (fixture_is_built_in(fixture))
        return NULL;
    if (file_exists(fixture))
        return fixture;
    if (!folder || !(slash || text_ends(fixture, ".yaml")))
        return NULL;
    return arena_format(arena, "%s/%s", folder, slash ? slash + 1 : fixture);
}

struct setup_host *setup_host_new(const struct config *config, const struct text_list *fixtures,
                                  const char *folder)
{
    struct arena *arena = arena_new();
    struct setup_host *host = ARENA_NEW(arena, struct setup_host);
    *host = (struct setup_host){arena,
                                config,
                                *fixtures,
                                .wake = eventfd(0, EFD_CLOEXEC | EFD_NONBLOCK),
                                .lock = PTHREAD_MUTEX_INITIALIZER,
                                .moved = PTHREAD_COND_INITIALIZER,
                                .process.socket = -1};
    for (size_t i = 0; i < fixtures->count && i < BENCHES_MAX; i++)
        host->files[i] = file_of(arena, fixtures->items[i], folder);
    return host;
}

void setup_host_free(struct setup_host *host)
{
    setup_process_end(&host->process);
    close(host->wake);
    json_decref(host->view);
    json_decref(host->fault);
    arena_free(host->setup_arena);
    arena_free(host->arena);
}

static void keep_fault(struct setup_host *host, const struct error *err)
{
    json_decref(host->fault);
    host->fault = message_to_json(error_message(host->setup_arena, err));
}

static void start(struct setup_host *host)
{
    struct error err;
    struct config config = *host->config;
    /* The check is stored under the name that this bench has. */
    if (host->bench > 1)
        config.station = arena_format(host->setup_arena, "%s/%d", config.station, host->bench);
    host->seen_ms = steady_ms();
    host->phase = SETUP_RUNNING;
    if (setup_process_start(&host->process, &config, host->owner, &host->options, &err))
        return;
    keep_fault(host, &err);
    host->phase = SETUP_OVER;
}

struct text_list setup_host_round(struct setup_host *host)
{
    host->returning = host->phase == SETUP_OVER;
    if (host->returning)
        host->phase = SETUP_IDLE;
    if (host->phase == SETUP_ASKED)
        start(host);
    struct text_list fixtures = {0};
    for (size_t i = 0; i < host->fixtures.count; i++) {
        const char *file = i < BENCHES_MAX ? host->files[i] : NULL;
        bool in_setup = (int)i + 1 == host->bench && (host->phase != SETUP_IDLE || host->unusable);
        bool withheld = file && (in_setup || !file_exists(file));
        if (file)
            host->withheld[i] = withheld;
        text_list_add(host->arena, &fixtures,
                      withheld ? "none" : text_or(file, host->fixtures.items[i]));
    }
    return fixtures;
}

bool setup_host_excuses(struct setup_host *host, const struct error *err)
{
    if (!host->returning)
        return false;
    host->unusable = true;
    keep_fault(host, err);
    return true;
}

bool setup_site_is_quiet(struct site *site, int number, struct error *err)
{
    struct arena *arena = arena_new();
    bool quiet = true;
    for (int each = 1; quiet && each <= bench_service_count(site->benches); each++) {
        enum nest_use use = bench_service_use(site->benches, each);
        quiet =
            repeater_check_free(arena, site->repeater, each, err) &&
            (use < (each == number ? NEST_WATCHED : NEST_AT_WORK) ||
             error_set(err, ERROR_REFUSED,
                       "bench %d is at work; finish its unit and leave its screen first", each));
    }
    arena_free(arena);
    return quiet;
}

static void hear(struct setup_host *host)
{
    json_t *news = setup_process_hear(&host->process);
    if (json_object_get(news, "error")) {
        host->fault = json_incref(json_object_get(news, "error"));
        json_decref(news);
    } else if (news) {
        json_decref(host->view);
        host->view = news;
    } else {
        setup_process_end(&host->process);
        host->phase = SETUP_OVER;
        struct error err;
        error_format(&err, ERROR_STATION, "the setup has ended unexpectedly");
        if (!host->fault && !json_get_flag(host->view, "ended"))
            keep_fault(host, &err);
    }
    pthread_cond_broadcast(&host->moved);
}

static void mind_absence(struct setup_host *host)
{
    int64_t absent = steady_ms() - host->seen_ms;
    if (absent > FORSAKEN_MS)
        setup_process_tell(&host->process, json_pack("{ss}", "choice", "quit"));
    else if (absent > UNWATCHED_MS && json_get_flag(host->view, "powered"))
        setup_process_tell(&host->process, json_pack("{sb}", "pause", true));
}

bool setup_host_attend(struct setup_host *host, struct site *site, const sigset_t *stops)
{
    struct pollfd waits[] = {
        {signalfd(-1, stops, SFD_CLOEXEC), POLLIN, 0}, {host->wake, POLLIN, 0}, {-1, POLLIN, 0}};
    bool due = false;
    while (!due && !waits[0].revents) {
        pthread_mutex_lock(&host->lock);
        enum setup_phase phase = host->phase;
        waits[2].fd = host->process.socket;
        pthread_mutex_unlock(&host->lock);
        int ready = poll(waits, COUNT_OF(waits), phase == SETUP_IDLE ? -1 : LOOK_MS);
        eventfd_read(host->wake, &(eventfd_t){0});
        pthread_mutex_lock(&host->lock);
        if (ready > 0 && waits[2].revents)
            hear(host);
        if (host->phase == SETUP_RUNNING)
            mind_absence(host);
        pthread_mutex_unlock(&host->lock);
        bool wanted = phase == SETUP_ASKED || phase == SETUP_OVER;
        due = !ready && wanted && setup_site_is_quiet(site, 0, &(struct error){0});
    }
    close(waits[0].fd);
    return due && !waits[0].revents;
}
