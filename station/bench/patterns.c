/* Going through the patterns: with a press for each, or in a cycle that one press passes. */
#include "base/values/date.h"
#include "station/bench/state.h"

/* How long a cycle shows each pattern, once the glass has settled. */
enum { GLANCE_MS = 400 };

/* The few patterns that a camera leaves take a press each. */
static bool cycles(const struct bench *bench)
{
    const struct sighting_look *look = bench_look(bench);
    return bench->cycle.on && (!look || look->blind);
}

bool bench_is_cycling(const struct bench *bench)
{
    const struct progress *now = &bench->work.now;
    return cycles(bench) && now->step == BENCH_PATTERN && !now->stopped;
}

bool bench_is_dark(const struct bench *bench)
{
    return bench->work.now.step == BENCH_PATTERN &&
           fixture_stamp(bench->fixture)->kind == FIXTURE_REAL && !fixture_powered(bench->fixture);
}

bool bench_is_lit(const struct bench *bench)
{
    if (bench->work.now.step == BENCH_CAMERA)
        return fixture_powered(bench->fixture);
    return bench->work.now.step == BENCH_PATTERN && !bench_is_dark(bench);
}

int64_t bench_cycled_from(const struct bench *bench)
{
    return bench->cycle.to_turn == bench->turn ? bench->cycle.from_turn : 0;
}

static void leave_pattern(struct bench *bench)
{
    struct progress *now = &bench->work.now;
    bench_remember_step(bench);
    if (now->shown <= now->index)
        now->shown = now->index + 1;
    now->stopped = false;
}

/* A cycle may go round for hours, and only its last round can be stepped back through. */
static void forget_round(struct work *work)
{
    while (work->steps.count && work->steps.items[work->steps.count - 1].step == BENCH_PATTERN)
        work->steps.count--;
}

static bool cycle_on(struct bench *bench, struct error *err)
{
    size_t next = (bench->work.now.index + 1) % bench->spec->patterns.count;
    if (next == 0)
        forget_round(&bench->work);
    leave_pattern(bench);
    return bench_to_pattern(bench, next, err);
}

bool bench_cycle_tick(struct bench *bench, bool watched, struct error *err)
{
    struct cycle *cycle = &bench->cycle;
    if (!watched || !bench_is_cycling(bench) || bench_is_dark(bench)) {
        cycle->watched_since_ms = 0;
        return true;
    }
    if (!cycle->watched_since_ms)
        cycle->watched_since_ms = steady_ms();
    if (steady_ms() - cycle->watched_since_ms < bench->settle_ms + GLANCE_MS)
        return true;
    int64_t turn = bench->turn;
    if (!cycle_on(bench, err))
        return false;
    cycle->from_turn = turn;
    cycle->to_turn = bench->turn;
    return true;
}

bool bench_pass_pattern(struct bench *bench, struct error *err)
{
    const struct progress *now = &bench->work.now;
    if (!bench_is_open_to(bench, BENCH_NEXT))
        return true;
    /* Whoever stopped for a closer look has not yet said that the unit is good. */
    if (cycles(bench) && now->stopped)
        return cycle_on(bench, err);
    leave_pattern(bench);
    return bench_to_pattern(bench, cycles(bench) ? bench->spec->patterns.count : now->index + 1,
                            err);
}

static void leave_unseen(struct bench *bench, size_t index)
{
    text_list_add_once(bench->work.arena, &bench->work.now.unseen,
                       bench->spec->patterns.items[index].id);
}

bool bench_skip_pattern(struct bench *bench, struct error *err)
{
    size_t index = bench->work.now.index;
    leave_pattern(bench);
    leave_unseen(bench, index);
    return bench_to_pattern(bench, index + 1, err);
}

bool bench_skip_rest(struct bench *bench, struct error *err)
{
    struct progress *now = &bench->work.now;
    bool sees_this = !bench_is_cycling(bench) && bench_has_settled(bench) && !bench_is_dark(bench);
    size_t first = now->index + sees_this, count = bench->spec->patterns.count;
    bench_remember_step(bench);
    for (size_t i = first > now->shown ? first : now->shown; i < count; i++)
        if (!bench_camera_saw(bench, i))
            leave_unseen(bench, i);
    now->cut_short = true;
    return bench_to_pattern(bench, count, err);
}

static bool could_show(const struct bench *bench, const struct spec_pattern *pattern,
                       const char *class)
{
    LIST_EACH (id, &pattern->clauses) {
        const struct clause *clause = criteria_clause(bench->spec->criteria, *id);
        if (clause && !clause->advisory && text_equal(clause->class, class))
            return true;
    }
    /* Where the spec does not say what a pattern is for, it could show anything. */
    return !pattern->clauses.count;
}

static bool is_unseen(const struct bench *bench, size_t index)
{
    const struct progress *now = &bench->work.now;
    if (bench_camera_saw(bench, index))
        return false;
    return (now->step == BENCH_PATTERN && index >= now->shown) ||
           text_list_find(&now->unseen, bench->spec->patterns.items[index].id) >= 0;
}

const char *bench_unseen_class(const struct bench *bench)
{
    const struct spec *spec = bench->spec;
    const char *own = judgment_class(bench->work.judgment);
    LIST_EACH (class, &bench->lot->plans) {
        if (text_equal(class->class, own))
            break;
        for (size_t i = 0; i < spec->patterns.count; i++)
            if (is_unseen(bench, i) && could_show(bench, &spec->patterns.items[i], class->class))
                return class->class;
    }
    return NULL;
}
