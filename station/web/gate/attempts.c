/* The limit on guessing passwords and PINs. */
#include "base/message.h"
#include "base/values/digest.h"
#include "station/web/gate/gate.h"

#include <string.h>
#include <time.h>

enum {
    FREE_FOR_NAME = 5,  /* failures in a row; each further one doubles the wait */
    FREE_FOR_PEER = 30, /* more, as a whole shift shares a bench */
    FIRST_WAIT_S = 30,
    DOUBLINGS_MAX = 7,
    FORGET_AFTER_S = 6 * 3600,
    TALLIES = 1024,
};

struct tally {
    struct digest key;
    int failures;
    int64_t last;
};

/* The lock also keeps to one hash at a time, which takes 64 MiB. */
struct attempts {
    pthread_mutex_t lock;
    struct tally tallies[TALLIES];
};

struct attempts *attempts_new(struct arena *arena)
{
    struct attempts *attempts = ARENA_NEW(arena, struct attempts);
    pthread_mutex_init(&attempts->lock, NULL);
    return attempts;
}

/* A new key takes the place with the fewest failures, so that a flood of names frees no lock. */
static struct tally *tally_of(struct attempts *attempts, const char *text, int64_t now,
                              const struct tally *taken)
{
    struct digest key = digest_of(text, strlen(text));
    struct tally *spare = attempts->tallies + (taken == attempts->tallies);
    for (struct tally *tally = attempts->tallies; tally < attempts->tallies + TALLIES; tally++) {
        tally->failures = now - tally->last > FORGET_AFTER_S ? 0 : tally->failures;
        if (memcmp(&tally->key, &key, sizeof key) == 0)
            return tally;
        spare = tally != taken && tally->failures < spare->failures ? tally : spare;
    }
    *spare = (struct tally){key};
    return spare;
}

static int64_t wait_left(const struct tally *tally, int free, int64_t now)
{
    int over = tally->failures - free;
    return over < 0 ? 0
                    : tally->last - now +
                          (FIRST_WAIT_S << (over < DOUBLINGS_MAX ? over : DOUBLINGS_MAX));
}

static struct account *prove(struct request *request, struct station *station, const char *who,
                             const char *secret, struct error *err)
{
    struct arena *arena = request->arena;
    struct attempts *attempts = request->site->attempts;
    struct timespec clock;
    clock_gettime(CLOCK_BOOTTIME, &clock);
    int64_t now = clock.tv_sec;
    struct tally *name =
        tally_of(attempts, arena_format(arena, "name %s", text_fold(arena, who)), now, NULL);
    struct tally *peer =
        tally_of(attempts, arena_format(arena, "peer %s", request_peer(request)), now, name);
    int64_t wait = wait_left(name, FREE_FOR_NAME, now), peers = wait_left(peer, FREE_FOR_PEER, now);
    if (wait > 0 || peers > 0) {
        request->reply.status = STATUS_TOO_MANY;
        error_say(err, ERROR_REFUSED,
                  MESSAGE(arena, "too many wrong attempts; wait {seconds} {seconds|second|seconds}",
                          "seconds", text_number(arena, wait > peers ? wait : peers)));
        return NULL;
    }
    struct account *account = account_prove(arena, station, who, secret, err);
    if (account) {
        /* Clear only this name's failures from the peer's count. Clearing them all would let
         * someone with one account guess at the others without limit. */
        peer->failures -= name->failures < peer->failures ? name->failures : peer->failures;
        name->failures = 0;
    } else if (err->kind == ERROR_FORBIDDEN) {
        name->failures++;
        peer->failures++;
        name->last = peer->last = now;
    }
    return account;
}

struct account *attempts_prove(struct request *request, const char *who, const char *secret,
                               struct error *err)
{
    struct station *station = request_station(request, err);
    if (!station)
        return NULL;
    pthread_mutex_lock(&request->site->attempts->lock);
    struct account *account = prove(request, station, who, secret, err);
    pthread_mutex_unlock(&request->site->attempts->lock);
    return account;
}
