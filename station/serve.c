/* `lcmqc serve`. */
#include "station/bench/bench.h"
#include "station/cli/command.h"
#include "station/cli/output.h"
#include "station/web/server.h"
#include "station/web/setup/host.h"
#include "station/workflow/erp/courier.h"

#include <signal.h>
#include <stdio.h>
#include <unistd.h>

enum { PEM_FILE_MAX = 1 << 20, SETTLE_MS_MAX = 10000 };

struct listening {
    struct address address;
    struct bytes certificate, key;
};

static bool read_listening(struct call *call, struct listening *listening, struct error *err)
{
    const char *certificate = call_option(call, "tls-cert"), *key = call_option(call, "tls-key");
    if (!address_parse(call->arena, text_or(call_option(call, "listen"), "127.0.0.1:8440"),
                       &listening->address, err))
        return false;
    if (!certificate != !key)
        return error_set(err, ERROR_INPUT, "give both --tls-cert and --tls-key");
    if (!listening->address.loopback && !certificate && !call_flag(call, "behind-proxy"))
        return error_set(err, ERROR_REFUSED,
                         "passwords would cross the network in the clear; give --tls-cert and "
                         "--tls-key, or --behind-proxy where a reverse proxy does TLS");
    return !certificate ||
           (file_read(call->arena, certificate, PEM_FILE_MAX, &listening->certificate, err) &&
            file_read(call->arena, key, PEM_FILE_MAX, &listening->key, err));
}

static bool read_options(struct call *call, const struct listening *listening,
                         struct site_options *options, struct error *err)
{
    struct text_list fixtures = call_options(call, "fixture");
    bool proxied = call_flag(call, "behind-proxy");
    bool real = false;
    LIST_EACH (fixture, &fixtures)
        real |= !fixture_is_built_in(*fixture);
    int64_t settle = BENCH_SETTLE_MS;
    if (!call_count(call, "settle", real ? BENCH_SETTLE_MS : 0, SETTLE_MS_MAX, &settle, err))
        return false;
    *options = (struct site_options){fixtures,
                                     (int)settle,
                                     proxied || listening->certificate.data,
                                     proxied,
                                     listening->address.loopback && !proxied,
                                     call_options(call, "host")};
    if (options->local)
        return !options->hosts.count ||
               error_set(err, ERROR_INPUT, "--host goes with --behind-proxy or another --listen");
    char *name = arena_alloc(call->arena, TEXT_NAME_MAX + 1, 1);
    gethostname(name, TEXT_NAME_MAX);
    text_list_add(call->arena, &options->hosts, name);
    text_list_add(call->arena, &options->hosts, arena_format(call->arena, "%s.local", name));
    return true;
}

static void announce(struct call *call, struct listening *listening, const struct server *server)
{
    const char *url = arena_format(call->arena, "http%s://%s:%d/", listening->key.data ? "s" : "",
                                   listening->address.host, server_port(server));
    if (call->json)
        print_json(json_pack("{ss}", "url", url));
    else
        printf("Open %s in a browser. Ctrl-C stops the station.\n", url);
    fflush(stdout);
    /* Later rounds keep a port that the system has picked. */
    listening->address.four.sin_port = htons((uint16_t)server_port(server));
}

static struct site *open_site(struct call *call, struct site_options *options, struct error *err)
{
    options->fixtures = setup_host_round(options->setup);
    struct site *site = site_open(&call->station->config, options, err);
    if (site || !setup_host_excuses(options->setup, err))
        return site;
    options->fixtures = setup_host_round(options->setup);
    return site_open(&call->station->config, options, err);
}

/* A fixture's setup begins and ends a round; see station/web/setup/host.h. */
static bool serve_rounds(struct call *call, struct listening *listening,
                         struct site_options *options, struct error *err)
{
    sigset_t stops;
    sigemptyset(&stops);
    const int signals[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT};
    for (size_t i = 0; i < COUNT_OF(signals); i++)
        sigaddset(&stops, signals[i]);
    for (bool first = true;; first = false) {
        struct site *site = open_site(call, options, err);
        /* Blocked before the server's threads start, so that only this one takes them. */
        pthread_sigmask(SIG_BLOCK, &stops, NULL);
        /* It ends with each round, since the next forks guards again. */
        struct courier *courier = site ? courier_start(&call->station->config, err) : NULL;
        struct server *server =
            courier ? server_start(call->arena, site, &listening->address,
                                   listening->certificate.data, listening->key.data, err)
                    : NULL;
        if (server && first)
            announce(call, listening, server);
        bool again = server && setup_host_attend(options->setup, site, &stops);
        if (server)
            server_stop(server);
        site_close(site);
        courier_stop(courier);
        if (!again)
            return server != NULL;
    }
}

static bool run_serve(struct call *call, struct error *err)
{
    struct listening listening = {0};
    struct site_options options;
    if (!read_listening(call, &listening, err) || !read_options(call, &listening, &options, err))
        return false;
    options.setup = setup_host_new(&call->station->config, &options.fixtures,
                                   call_option(call, "setup-folder"));
    bool ok = serve_rounds(call, &listening, &options, err);
    setup_host_free(options.setup);
    return ok;
}

const struct command serve_commands[] = {
    {"serve", NULL, "Serve the station's web page and its API",
     "On this machine alone, the first visit sets up the admin. Other machines are served only\n"
     "once accounts exist, and only with TLS or behind a reverse proxy.",
     .example = "lcmqc serve --fixture sim",
     .options = OPTIONS(
         {"fixture", "F", "a wiring file, none, or sim for training; once for each bench",
          OPTION_ONE_OR_MORE},
         {"setup-folder", "DIR",
          "where a wiring file that is missing is kept, and set up from the page"},
         {"listen", "ADDRESS", "where to listen (default: 127.0.0.1:8440)"},
         {"tls-cert", "FILE", "the certificate, in PEM form"}, {"tls-key", "FILE", "its key"},
         {"behind-proxy", NULL, "a reverse proxy does TLS and passes requests on"},
         {"host", "NAME", "a further name that browsers reach it by", OPTION_REPEATED},
         {"settle", "MS", "how long a step shows before a key can pass it (default: 300)"}),
     .run = run_serve},
    {0}};
