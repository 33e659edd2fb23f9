#include "tests/support/receiver.h"

#include "base/values/date.h"

#include <netinet/in.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <unistd.h>

enum { REQUEST_MAX = 8192, PATIENCE_MS = 30000 };

static bool is_whole(const char *request)
{
    const char *body = strstr(request, "\r\n\r\n"), *length = strstr(request, "Content-Length:");
    return body && (!length || strlen(body + 4) >= strtoul(strchr(length, ' '), NULL, 10));
}

static void answer(struct receiver *receiver, int peer)
{
    char *request = arena_alloc(receiver->arena, REQUEST_MAX + 1, 1);
    for (size_t size = 0; !is_whole(request);) {
        ssize_t got = read(peer, request + size, REQUEST_MAX - size);
        if (got <= 0)
            return;
        size += (size_t)got;
    }
    int status = receiver->status;
    if (receiver->count < RECEIVED_MAX) {
        receiver->requests[receiver->count] = request;
        receiver->count++;
    }
    if (status == RECEIVER_SILENT) {
        poll(&(struct pollfd){peer, POLLIN}, 1, PATIENCE_MS);
        return;
    }
    bool endless = status == RECEIVER_ENDLESS;
    const char *reply =
        arena_format(receiver->arena, "HTTP/1.1 %d X\r\nConnection: close\r\nLocation: %s\r\n\r\n",
                     endless ? 200 : status, receiver->address);
    while (send(peer, reply, strlen(reply), MSG_NOSIGNAL) > 0 && endless)
        continue;
}

static void *run(void *context)
{
    struct receiver *receiver = context;
    for (int peer; (peer = accept4(receiver->socket, NULL, NULL, SOCK_CLOEXEC)) >= 0; close(peer))
        answer(receiver, peer);
    return NULL;
}

static void stop(void *context)
{
    struct receiver *receiver = context;
    shutdown(receiver->socket, SHUT_RDWR);
    pthread_join(receiver->thread, NULL);
    close(receiver->socket);
    arena_free(receiver->arena);
}

struct receiver *receiver_start(struct test_env *env)
{
    struct receiver *receiver = ARENA_NEW(env->arena, struct receiver);
    struct sockaddr_in address = {AF_INET, .sin_addr = {htonl(INADDR_LOOPBACK)}};
    socklen_t size = sizeof address;
    receiver->socket = socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC, 0);
    assert_int_equal(bind(receiver->socket, (struct sockaddr *)&address, size), 0);
    assert_int_equal(listen(receiver->socket, 8), 0);
    assert_int_equal(getsockname(receiver->socket, (struct sockaddr *)&address, &size), 0);
    receiver->address =
        arena_format(env->arena, "http://127.0.0.1:%d/hook?key=private", ntohs(address.sin_port));
    receiver->status = 200;
    receiver->arena = arena_new();
    assert_int_equal(pthread_create(&receiver->thread, NULL, run, receiver), 0);
    arena_defer(env->arena, stop, receiver);
    return receiver;
}

void receiver_await(const struct receiver *receiver, int count)
{
    for (int64_t end = steady_ms() + PATIENCE_MS; receiver->count < count && steady_ms() < end;)
        poll(NULL, 0, 5);
    assert_in_range(receiver->count, count, RECEIVED_MAX);
}

const char *receiver_header(struct test_env *env, const struct receiver *receiver, int index,
                            const char *name)
{
    const char *start = arena_format(env->arena, "\r\n%s: ", name);
    assert_contains(receiver->requests[index], start);
    const char *value = strstr(receiver->requests[index], start) + strlen(start);
    return arena_slice(env->arena, value, strcspn(value, "\r"));
}

const char *receiver_body(const struct receiver *receiver, int index)
{
    return strstr(receiver->requests[index], "\r\n\r\n") + 4;
}
