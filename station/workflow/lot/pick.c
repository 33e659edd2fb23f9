/* The pick list: a shuffle of the lot's units, decided by the seed that the lot stores. Stored lots
 * depend on it, so the method must never change. */
#include "base/values/random.h"
#include "station/workflow/lot/lot.h"

enum { ROUNDS = 12 };

/* A Feistel network shuffles 0..2^bits-1 without a table, so a lot of a billion costs nothing.
 * Values beyond the lot are shuffled again until they fall inside it. */
static int64_t shuffled(uint64_t seed, int64_t size, int64_t index)
{
    int half = 4;
    while (((int64_t)1 << 2 * half) < size)
        half++;
    uint64_t mask = ((uint64_t)1 << half) - 1, value = (uint64_t)index;
    do {
        struct random keys = {seed};
        uint64_t left = value >> half, right = value & mask;
        for (int round = 0; round < ROUNDS; round++) {
            uint64_t mixed =
                left ^ (random_next(&(struct random){random_next(&keys) ^ right}) & mask);
            left = right;
            right = mixed;
        }
        value = left << half | right;
    } while (value >= (uint64_t)size);
    return (int64_t)value;
}

struct pick lot_pick(const struct lot *lot, int64_t draw)
{
    int64_t size = lot->delivery.size, cartons = lot->delivery.cartons;
    int64_t unit = shuffled(lot->pick_seed, size, (draw - 1) % size);
    if (!cartons)
        return (struct pick){0, unit + 1};
    /* Cartons are taken to be as equal as they can be, with the fuller ones first. */
    return (struct pick){unit % cartons + 1, unit / cartons + 1};
}
