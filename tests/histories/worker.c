#include "tests/histories/worker.h"

#include <malloc.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/socket.h>
#include <sys/uio.h>
#include <sys/wait.h>
#include <unistd.h>

struct cables *cables;
static int own_socket;

struct header {
    int64_t status;
    size_t data_size, words_size;
};

static void give_up(const char *what)
{
    perror(what);
    exit(2);
}

void workers_prepare(void)
{
    signal(SIGPIPE, SIG_IGN);
    /* Else a worker gives its memory back after each command, and asks for it again. */
    mallopt(M_TRIM_THRESHOLD, 1 << 26);
    cables = mmap(NULL, sizeof *cables, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    if (cables == MAP_FAILED)
        give_up("mmap");
}

/* A worker that is gone shows when its answer is read. */
static void send_message(int socket, struct answer message)
{
    const char *data = text_or(message.data, ""), *words = text_or(message.words, "");
    struct header header = {message.status, strlen(data), strlen(words)};
    const struct iovec parts[] = {{&header, sizeof header},
                                  {(char *)data, header.data_size},
                                  {(char *)words, header.words_size}};
    if (writev(socket, parts, COUNT_OF(parts)) < 0)
        shutdown(socket, SHUT_RDWR);
}

static bool read_whole(int socket, void *bytes, size_t size)
{
    return !size || recv(socket, bytes, size, MSG_WAITALL) == (ssize_t)size;
}

static bool read_message(struct arena *arena, int socket, struct answer *message)
{
    struct header header;
    if (!read_whole(socket, &header, sizeof header))
        return false;
    char *data = arena_alloc(arena, header.data_size + 1, 1);
    char *words = arena_alloc(arena, header.words_size + 1, 1);
    *message = (struct answer){(int)header.status, data, words};
    return read_whole(socket, data, header.data_size) &&
           read_whole(socket, words, header.words_size);
}

static void start(struct worker *worker)
{
    int ends[2];
    fflush(NULL);
    if (socketpair(AF_UNIX, SOCK_STREAM, 0, ends) != 0)
        give_up("socketpair");
    *worker = (struct worker){fork(), ends[0]};
    if (worker->process < 0)
        give_up("fork");
    close(ends[worker->process ? 1 : 0]);
    if (worker->process)
        return;
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    own_socket = ends[1];
    if (!freopen("/dev/null", "r", stdin))
        give_up("/dev/null");
    program_serve();
    exit(0);
}

static int reap(struct worker *worker)
{
    int status = 0;
    waitpid(worker->process, &status, 0);
    close(worker->socket);
    *worker = (struct worker){0};
    return status;
}

struct answer worker_ask(struct arena *arena, struct worker *worker, const json_t *order)
{
    struct answer answer;
    if (!worker->process)
        start(worker);
    send_message(worker->socket, (struct answer){0, json_compact(arena, order)});
    if (read_message(arena, worker->socket, &answer))
        return answer;
    int status = reap(worker);
    bool killed = WIFSIGNALED(status) && WTERMSIG(status) == SIGKILL;
    return (struct answer){killed ? REPLY_KILLED : REPLY_CRASHED, "", ""};
}

void worker_kill(struct worker *worker)
{
    if (!worker->process)
        return;
    kill(worker->process, SIGKILL);
    reap(worker);
}

bool worker_end(struct worker *worker)
{
    if (!worker->process)
        return true;
    /* Closing would not do, as younger workers have inherited this end. */
    shutdown(worker->socket, SHUT_WR);
    return reap(worker) == 0;
}

const json_t *worker_next_order(struct arena *arena)
{
    struct answer order;
    if (!read_message(arena, own_socket, &order))
        return NULL;
    return json_keep(arena, json_loads(order.data, 0, NULL));
}

void worker_answer(struct answer answer)
{
    send_message(own_socket, answer);
}
