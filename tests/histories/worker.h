/* A process that runs lcmqc's own code on request: one command after another, a server's routes, or
 * a terminal's bench. Starting the program anew for each step would cost ten times as much, and
 * running it in the test's own process would leave nothing to kill. */
#ifndef TESTS_HISTORIES_WORKER_H
#define TESTS_HISTORIES_WORKER_H

#include "base/json.h"

#include <stdatomic.h>
#include <sys/types.h>

/* What befalls the next commit of records in an order. */
enum mishap {
    MISHAP_NONE,
    MISHAP_KILLED_BEFORE_COMMIT,
    MISHAP_KILLED_AFTER_COMMIT,
    MISHAP_COMMIT_LOST,       /* PostgreSQL only; the station stays cut off */
    MISHAP_COMMIT_REPLY_LOST, /* likewise */
    MISHAP_COUNT
};

enum { STATIONS = 2 };

/* In memory that all workers share. */
struct cables {
    atomic_bool cut[STATIONS + 1]; /* from the database server; the last is the onlooker's */
    atomic_bool mishap_happened;
};
extern struct cables *cables;

/* A zeroed worker is started by its first order. */
struct worker {
    pid_t process;
    int socket;
};

enum { REPLY_KILLED = -1, REPLY_CRASHED = -2, REPLY_AWAITS_KEY = -3 };

struct answer {
    int status;        /* an exit status, an HTTP status, or one of the above */
    const char *data;  /* standard output, a reply's body, or a terminal's bench as JSON */
    const char *words; /* standard error, a cookie, or what a terminal printed */
};

/* Call once, before any worker starts. */
void workers_prepare(void);
/* program.c says what orders there are. The answer lives in the arena. */
struct answer worker_ask(struct arena *arena, struct worker *worker, const json_t *order);
/* SIGKILL. Does nothing to a worker that is not running. */
void worker_kill(struct worker *worker);
/* Lets it exit, which is when leaks are looked for. Returns whether it did so with status 0. */
bool worker_end(struct worker *worker);

/* The worker's side. The order lives in the arena, and is NULL when it is time to exit. */
const json_t *worker_next_order(struct arena *arena);
void worker_answer(struct answer answer);
/* Carries out orders until there are no more; see program.c. */
void program_serve(void);

#endif
