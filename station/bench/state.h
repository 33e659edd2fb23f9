/* The inside of a bench, shared by its events and its view. */
#ifndef STATION_BENCH_STATE_H
#define STATION_BENCH_STATE_H

#include "station/bench/bench.h"

/* All that an undo takes back. Its lists only grow, so a copy of it is a snapshot. */
struct progress {
    enum bench_step step;
    size_t index; /* of the pattern or the reading */
    size_t questions_skipped;
    struct test_run *run; /* the test in hand, not yet among the attempts */
    const char *serial, *hold;
    struct finding_list findings;
    struct text_list photos, unseen;
    const json_t *glass_sizes;
    size_t tests; /* how many were run; an undo cannot take back a test */
};
LIST_OF(progress_list, struct progress);

/* The unit in the operator's hands. */
struct work {
    struct arena *arena;
    struct progress now;
    struct progress_list undo;
    struct attempt_list failures;
    const char *retest_reason, *token;
    struct text_list readings, faults;
    const struct judgment *judgment;
    bool nest_seen_empty;
    /* The station failed while testing the seated unit. The next test waits for a key or for
     * reseating; else the module would be powered up again at every tick. */
    bool test_needs_key;
    bool kept; /* in the spool, from where any program of this station may store it */
};

struct bench {
    struct arena *arena;
    struct station *station;
    struct fixture *fixture;
    struct lot *lot;
    const struct spec *spec;
    int settle_ms;
    int64_t turn, step_began_ms, last_saved;
    struct work work;
    struct arena *view_arena;
    struct bench_view view;
};

/* The run that would count if the unit were saved now; NULL before the first test. */
const struct test_run *bench_run(const struct bench *bench);
int bench_retests_left(const struct bench *bench);

/* The unit's way through the steps. */
bool bench_begin_unit(struct bench *bench, struct error *err);
void bench_go(struct bench *bench, enum bench_step step, size_t index);
void bench_to_seat(struct bench *bench);
bool bench_judge(struct bench *bench, struct error *err);
bool bench_test(struct bench *bench, struct error *err);
bool bench_check_nest(struct bench *bench, struct error *err);
/* Each goes to the first step from there on that has something to do. */
bool bench_to_reading(struct bench *bench, size_t index, struct error *err);
bool bench_to_pattern(struct bench *bench, size_t index, struct error *err);
bool bench_to_end(struct bench *bench, struct error *err);
bool bench_save(struct bench *bench, struct error *err);

#endif
