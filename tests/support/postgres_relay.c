#include "tests/support/postgres_relay.h"

#include "base/thread.h"
#include "db/db.h"

#include <poll.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <unistd.h>

#define SOCKET_NAME "/.s.PGSQL.5432"
enum { LINKS_MAX = 32, POLL_MS = 10 };
enum side { CLIENT, SERVER };

struct link {
    int ends[2]; /* by side; -1 when the link is free */
    bool has_inserted;
};

struct relay {
    struct sockaddr_un server;
    int listener;
    pthread_t thread;
    struct link links[LINKS_MAX];
    atomic_int mode, afterwards, cuts;
    atomic_bool running;
};

static void close_link(struct link *link)
{
    close(link->ends[CLIENT]);
    close(link->ends[SERVER]);
    *link = (struct link){{-1, -1}};
}

static void take_connection(struct relay *relay)
{
    struct link made = {{accept4(relay->listener, NULL, NULL, SOCK_CLOEXEC),
                         socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0)}};
    struct link *link = relay->links;
    while (link < relay->links + LINKS_MAX && link->ends[CLIENT] >= 0)
        link++;
    if (relay->mode != RELAY_REFUSES && link < relay->links + LINKS_MAX &&
        connect(made.ends[SERVER], (struct sockaddr *)&relay->server, sizeof relay->server) == 0)
        *link = made;
    else
        close_link(&made);
}

static bool holds(struct bytes bytes, const char *text)
{
    return memmem(bytes.data, bytes.size, text, strlen(text)) != NULL;
}

static bool is_to_be_lost(const struct relay *relay, struct link *link, enum side from,
                          struct bytes bytes)
{
    if (from == CLIENT)
        return relay->mode == RELAY_LOSES_COMMIT && holds(bytes, "UPDATE chain SET length");
    link->has_inserted |= holds(bytes, "INSERT 0 1");
    if (!holds(bytes, "COMMIT"))
        return false;
    bool of_records = link->has_inserted;
    link->has_inserted = false;
    return of_records && relay->mode == RELAY_LOSES_COMMIT_REPLY;
}

static void pass_on(struct relay *relay, struct link *link, enum side from)
{
    char buffer[1 << 16];
    ssize_t size = read(link->ends[from], buffer, sizeof buffer);
    bool lost = size > 0 && is_to_be_lost(relay, link, from, (struct bytes){buffer, size});
    if (lost) {
        relay->mode = relay->afterwards;
        relay->cuts++;
    }
    if (lost || size <= 0 || relay->mode == RELAY_REFUSES ||
        send(link->ends[!from], buffer, size, MSG_NOSIGNAL) != size)
        close_link(link);
}

static void *run(void *context)
{
    struct relay *relay = context;
    while (relay->running) {
        struct pollfd polled[1 + 2 * LINKS_MAX] = {{relay->listener, POLLIN}};
        for (int i = 0; i < 2 * LINKS_MAX; i++)
            polled[1 + i] = (struct pollfd){relay->links[i / 2].ends[i % 2], POLLIN};
        poll(polled, relay->mode == RELAY_HOLDS ? 0 : COUNT_OF(polled), POLL_MS);
        if (relay->mode == RELAY_HOLDS)
            continue;
        for (int i = 0; i < 2 * LINKS_MAX; i++)
            if (polled[1 + i].revents && relay->links[i / 2].ends[CLIENT] >= 0)
                pass_on(relay, &relay->links[i / 2], i % 2);
        if (polled[0].revents)
            take_connection(relay);
    }
    return NULL;
}

static void stop(void *context)
{
    struct relay *relay = context;
    relay->running = false;
    pthread_join(relay->thread, NULL);
    close(relay->listener);
    for (int i = 0; i < LINKS_MAX; i++)
        close_link(&relay->links[i]);
}

struct relay *relay_start(struct test_env *env)
{
    if (!db_is_server(env->db))
        skip();
    const char *host = strstr(env->db, "host=") + strlen("host=");
    int length = (int)strcspn(host, "&");
    struct relay *relay = ARENA_NEW(env->arena, struct relay);
    struct sockaddr_un own = {AF_UNIX};
    *relay = (struct relay){.server = {AF_UNIX},
                            .listener = socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0),
                            .running = true};
    snprintf(relay->server.sun_path, sizeof own.sun_path, "%.*s" SOCKET_NAME, length, host);
    snprintf(own.sun_path, sizeof own.sun_path, "%s" SOCKET_NAME, env->folder);
    for (int i = 0; i < LINKS_MAX; i++)
        relay->links[i] = (struct link){{-1, -1}};
    assert_int_equal(bind(relay->listener, (struct sockaddr *)&own, sizeof own), 0);
    assert_int_equal(listen(relay->listener, LINKS_MAX), 0);
    assert_ok(env, thread_start(&relay->thread, run, relay, &env->err));
    arena_defer(env->arena, stop, relay);
    setenv("LCMQC_DB",
           arena_format(env->arena, "%.*s%s%s", (int)(host - env->db), env->db, env->folder,
                        host + length),
           1);
    return relay;
}

void relay_set(struct relay *relay, enum relay_mode mode, enum relay_mode afterwards)
{
    relay->afterwards = afterwards;
    relay->mode = mode;
}

int relay_cuts(const struct relay *relay)
{
    return relay->cuts;
}
