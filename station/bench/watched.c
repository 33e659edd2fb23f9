#include "station/bench/watched.h"

#include "fixtures/fixture_watch.h"

static bool is_dark(struct bench *bench, struct fixture *fixture)
{
    return bench_view(bench)->step == BENCH_PATTERN &&
           fixture_stamp(fixture)->kind == FIXTURE_REAL && !fixture_powered(fixture);
}

static bool refuse_dark(struct error *err)
{
    struct arena *arena = arena_new();
    error_say(err, ERROR_REFUSED,
              MESSAGE(arena, "the module has lost its power, so this pattern cannot pass; seat it "
                             "again, or begin the unit again"));
    arena_free(arena);
    return false;
}

bool bench_handle_watched(struct bench *bench, struct fixture *fixture,
                          const struct bench_event *event, struct error *err)
{
    if (event->action == BENCH_TICK) {
        struct bench_event tick = *event;
        tick.no_pedal |= is_dark(bench, fixture);
        return fixture_watch_is_quiet(fixture, err) && bench_handle(bench, &tick, err);
    }
    bool outdated = event->turn && event->turn != bench_view(bench)->turn;
    if (event->action == BENCH_NEXT && !outdated && is_dark(bench, fixture))
        return refuse_dark(err);
    return bench_handle(bench, event, err);
}
