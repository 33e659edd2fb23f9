#include "station/web/server.h"

#include "station/bench/repeater.h"

#include <arpa/inet.h>
#include <errno.h>
#include <malloc.h>
#include <microhttpd.h>
#include <netdb.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

enum {
    CONNECTIONS_MAX = 256,
    CONNECTIONS_FOR_PEER = 32,
    HEAD_MAX = 32 << 10, /* bytes of the request line and the headers */
    IDLE_SECONDS = 30,
    BODY_SECONDS = 120,
    STACK_SIZE = 1 << 20,
    MAP_FROM = 128 << 10,
};

struct server {
    struct MHD_Daemon *daemon;
    struct site *site;
};

struct exchange {
    struct request request;
    bool admitted;
    size_t body_max;
    char *body;
    time_t began;
    int socket;
};

bool address_parse(struct arena *arena, const char *text, struct address *address,
                   struct error *err)
{
    const char *colon = strrchr(text, ':');
    int64_t port = 0;
    *address = (struct address){.host = colon ? arena_slice(arena, text, colon - text) : ""};
    const char *host = text_equal(address->host, "localhost") ? "127.0.0.1" : address->host;
    bool numbered = colon && count_parse("the port", colon + 1, 0, UINT16_MAX, &port, err);
    if (numbered && inet_pton(AF_INET, host, &address->four.sin_addr) == 1) {
        address->four.sin_family = AF_INET;
        address->four.sin_port = htons(port);
        address->loopback = ntohl(address->four.sin_addr.s_addr) >> 24 == IN_LOOPBACKNET;
        return true;
    }
    if (numbered && *host == '[' && text_ends(host, "]") &&
        inet_pton(AF_INET6, arena_slice(arena, host + 1, strlen(host) - 2),
                  &address->six.sin6_addr) == 1) {
        address->six.sin6_family = AF_INET6;
        address->six.sin6_port = htons(port);
        address->loopback = IN6_IS_ADDR_LOOPBACK(&address->six.sin6_addr);
        return true;
    }
    return error_set(err, ERROR_INPUT,
                     "\"%.60s\" is not an address with a port, such as 127.0.0.1:8440", text);
}

static enum MHD_Result add_pair(void *context, enum MHD_ValueKind kind, const char *name,
                                const char *value)
{
    struct request *request = context;
    pair_add(request->arena, kind == MHD_HEADER_KIND ? &request->headers : &request->query, name,
             text_or(value, ""));
    return MHD_YES;
}

static bool has_hung_up(void *exchange)
{
    struct pollfd socket = {((const struct exchange *)exchange)->socket, POLLRDHUP};
    return poll(&socket, 1, 0) > 0;
}

static struct exchange *begin_exchange(struct site *site, struct MHD_Connection *connection,
                                       const char *method, const char *path)
{
    struct arena *arena = arena_new();
    struct exchange *exchange = ARENA_NEW(arena, struct exchange);
    char *peer = arena_alloc(arena, NI_MAXHOST, 1);
    const struct sockaddr *address =
        MHD_get_connection_info(connection, MHD_CONNECTION_INFO_CLIENT_ADDRESS)->client_addr;
    getnameinfo(address,
                address->sa_family == AF_INET ? sizeof(struct sockaddr_in)
                                              : sizeof(struct sockaddr_in6),
                peer, NI_MAXHOST, NULL, 0, NI_NUMERICHOST);
    exchange->request = (struct request){arena, site, text_equal(method, "HEAD") ? "GET" : method,
                                         path,  peer, .body = {""}};
    exchange->request.has_hung_up = has_hung_up;
    exchange->request.connection = exchange;
    exchange->socket =
        MHD_get_connection_info(connection, MHD_CONNECTION_INFO_CONNECTION_FD)->connect_fd;
    exchange->began = time(NULL);
    MHD_get_connection_values(connection, MHD_HEADER_KIND | MHD_GET_ARGUMENT_KIND, add_pair,
                              &exchange->request);
    exchange->admitted = site_admit(&exchange->request, &exchange->body_max);
    return exchange;
}

static void end_exchange(void *server, struct MHD_Connection *connection, void **state,
                         enum MHD_RequestTerminationCode reason)
{
    (void)server, (void)connection, (void)reason;
    struct exchange *exchange = *state;
    if (!exchange)
        return;
    free(exchange->body);
    arena_free(exchange->request.arena);
    *state = NULL;
}

#define POLICY                                                                                     \
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src "        \
    "'self'; "                                                                                     \
    "object-src 'self'; frame-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors "

static enum MHD_Result send_reply(struct MHD_Connection *connection, const struct reply *reply)
{
    static const struct pair guards[] = {{"X-Content-Type-Options", "nosniff"},
                                         {"Referrer-Policy", "no-referrer"},
                                         {"Cross-Origin-Resource-Policy", "same-origin"}};
    struct MHD_Response *response =
        reply->file ? MHD_create_response_from_fd64(lseek(reply->file, 0, SEEK_END), reply->file)
                    : MHD_create_response_from_buffer(reply->body.size, (void *)reply->body.data,
                                                      MHD_RESPMEM_PERSISTENT);
    if (!response)
        return MHD_NO;
    for (size_t i = 0; i < COUNT_OF(guards); i++)
        MHD_add_response_header(response, guards[i].name, guards[i].value);
    MHD_add_response_header(response, "Content-Security-Policy",
                            reply->framed ? POLICY "'self'" : POLICY "'none'");
    LIST_EACH (header, &reply->headers)
        MHD_add_response_header(response, header->name, header->value);
    if (!MHD_get_response_header(response, "Cache-Control"))
        MHD_add_response_header(response, "Cache-Control", "no-store");
    enum MHD_Result result = MHD_queue_response(connection, reply->status, response);
    MHD_destroy_response(response);
    return result;
}

/* Only a body of unstated length can get too long here. No reply can be sent in the middle of it,
 * so the connection is dropped. */
static enum MHD_Result take_body(struct exchange *exchange, const char *data, size_t *size)
{
    size_t had = exchange->request.body.size, total = had + *size;
    char *body = total <= exchange->body_max && time(NULL) - exchange->began <= BODY_SECONDS
                     ? realloc(exchange->body, total + 1)
                     : NULL;
    if (!body)
        return MHD_NO;
    memcpy(body + had, data, *size);
    body[total] = 0;
    exchange->body = body;
    exchange->request.body = (struct bytes){body, total};
    *size = 0;
    return MHD_YES;
}

static enum MHD_Result handle(void *server, struct MHD_Connection *connection, const char *path,
                              const char *method, const char *version, const char *data,
                              size_t *size, void **state)
{
    (void)version;
    struct exchange *exchange = *state;
    if (!exchange) {
        exchange = *state =
            begin_exchange(((struct server *)server)->site, connection, method, path);
        /* A reply at this first call spares reading the body, but ends the connection. */
        return exchange->admitted || text_equal(exchange->request.method, "GET")
                   ? MHD_YES
                   : send_reply(connection, &exchange->request.reply);
    }
    if (*size)
        return take_body(exchange, data, size);
    if (exchange->admitted)
        site_answer(&exchange->request);
    return send_reply(connection, &exchange->request.reply);
}

struct server *server_start(struct arena *arena, struct site *site, const struct address *address,
                            const char *certificate, const char *key, struct error *err)
{
    /* Else each thread keeps a heap of its own, and what a photo or a PDF needed is never given
     * back. */
    mallopt(M_ARENA_MAX, 2);
    mallopt(M_MMAP_THRESHOLD, MAP_FROM);
    struct server *server = ARENA_NEW(arena, struct server);
    server->site = site;
    struct MHD_OptionItem options[] = {
        {MHD_OPTION_SOCK_ADDR, 0, (void *)&address->any},
        {MHD_OPTION_CONNECTION_LIMIT, CONNECTIONS_MAX},
        {MHD_OPTION_PER_IP_CONNECTION_LIMIT,
         address->loopback || site->options.proxied ? 0 : CONNECTIONS_FOR_PEER},
        {MHD_OPTION_CONNECTION_MEMORY_LIMIT, HEAD_MAX},
        {MHD_OPTION_THREAD_STACK_SIZE, STACK_SIZE},
        {MHD_OPTION_CONNECTION_TIMEOUT, IDLE_SECONDS},
        {certificate ? MHD_OPTION_HTTPS_MEM_CERT : MHD_OPTION_END, 0, (void *)certificate},
        {MHD_OPTION_HTTPS_MEM_KEY, 0, (void *)key},
        {MHD_OPTION_HTTPS_PRIORITIES, 0, "NORMAL:-VERS-TLS1.0:-VERS-TLS1.1"},
        {MHD_OPTION_END}};
    unsigned flags = MHD_USE_THREAD_PER_CONNECTION | MHD_USE_POLL_INTERNAL_THREAD |
                     (certificate ? MHD_USE_TLS : 0) |
                     (address->any.sa_family == AF_INET6 ? MHD_USE_DUAL_STACK : 0);
    errno = 0;
    server->daemon =
        MHD_start_daemon(flags, 0, NULL, NULL, handle, server, MHD_OPTION_NOTIFY_COMPLETED,
                         end_exchange, NULL, MHD_OPTION_ARRAY, options, MHD_OPTION_END);
    if (server->daemon)
        return server;
    if (certificate && errno != EADDRINUSE && errno != EADDRNOTAVAIL && errno != EACCES)
        error_set(err, ERROR_INPUT, "the certificate and the key are not a pair in PEM form");
    else
        error_set(err, ERROR_STATION, "cannot listen on %s:%d: %s", address->host,
                  ntohs(address->four.sin_port), strerror(errno));
    return NULL;
}

int server_port(const struct server *server)
{
    return MHD_get_daemon_info(server->daemon, MHD_DAEMON_INFO_BIND_PORT)->port;
}

void server_stop(struct server *server)
{
    repeater_stop_all(server->site->repeater);
    bench_service_stop(server->site->benches);
    MHD_stop_daemon(server->daemon);
}
