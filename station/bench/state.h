/* The inside of a bench, shared by its events and its view. */
#ifndef STATION_BENCH_STATE_H
#define STATION_BENCH_STATE_H

#include "station/bench/bench.h"
#include "station/workflow/streaks.h"

/* All that an undo takes back. Its lists only grow, so a copy of it is a snapshot. */
struct progress {
    enum bench_step step;
    size_t index; /* of the pattern or the reading */
    size_t questions_skipped;
    struct test_run *run; /* the test in hand, not yet among the attempts */
    const char *serial, *hold;
    struct finding_list findings; /* the operator's own; see bench_findings() */
    struct sightings camera;
    bool looked; /* the camera has, since the test in hand */
    struct text_list photos, unseen;
    const json_t *glass_sizes;
    size_t tests; /* how many were run; an undo cannot take back a test */
    size_t shown; /* how many patterns, from the first on, were shown for long enough or skipped */
    bool stopped; /* the cycle waits at this pattern */
    bool cut_short; /* the rest of the patterns was skipped because the unit fails */
};
LIST_OF(progress_list, struct progress);

struct fresh_entry {
    enum bench_input input;
    struct progress before;
};
LIST_OF(fresh_entry_list, struct fresh_entry);

/* How far the operator goes with a unit that has no fixture. */
enum by_hand { HAND_UNPOWERED, HAND_POWERED, HAND_MEASURED };

/* The unit in the operator's hands. */
struct work {
    struct arena *arena;
    struct progress now;
    struct progress_list steps;    /* that an undo can go back to */
    struct fresh_entry_list fresh; /* made at the present step, and so in an undo's reach */
    int64_t number, draw, place;
    int64_t revision;             /* of its entries */
    bool saved;                   /* it is a saved unit that is being tested again */
    struct attempt_list failures; /* its earlier attempts; a saved unit's may have passed */
    size_t discounted;            /* so many of them use up no retest */
    const char *retest_reason;
    const char *next_token; /* reserves the next unit when this one is saved */
    struct text_list readings, faults;
    const struct judgment *judgment;
    enum by_hand by_hand;
    bool wiped;          /* the glass was cleaned, and the camera has not seen it since */
    size_t looks_before; /* of a saved unit: the camera's, before this retest */
    size_t looks_stored; /* and those that the lot has */
    bool nest_seen_empty;
    /* The station failed while testing the seated unit. The next test waits for a key or for
     * reseating; else the module would be powered up again at every tick. */
    bool test_needs_key;
    bool kept; /* in the spool, from where any program of this station may store it */
};

/* A unit that was taken away. Its operator may have been entering a defect just then. */
struct lost_unit {
    int64_t number, turn;
};

enum { BENCH_TOKEN_SIZE = 24 };

struct cycle {
    bool on;
    int64_t watched_since_ms; /* since when a screen has shown this pattern without a break, or 0 */
    int64_t from_turn, to_turn; /* of its last change of pattern */
};

/* While it has a stage, it takes the bench's events and view, and the work waits. */
struct golden {
    enum golden_stage stage;
    struct arena *arena;
    struct streak streak;
    const struct spec *spec;
    struct test_run *run;
    struct text_list readings; /* the typed ones that the units failed */
    size_t reading;
    struct text_list unproven; /* checks that the units failed, and that were not made on it */
    bool found_nothing;        /* a test of it made no contact, and was not counted */
};

struct bench {
    struct arena *arena;
    struct station *station;
    struct fixture *fixture;
    struct lot *lot;
    const struct spec *spec;
    int settle_ms;
    int64_t turn, step_began_ms, last_saved, finished;
    const char *name;
    char token[BENCH_TOKEN_SIZE]; /* under which its unit is reserved */
    bool token_used;              /* it has had a unit */
    struct lost_unit lost;
    decimal smallest_mark; /* that its camera last could measure, or 0 */
    struct cycle cycle;
    struct golden golden;
    struct work work;
    struct arena *view_arena;
    struct bench_view view;
};

/* The run that would count if the unit were saved now; NULL before the first test. */
const struct test_run *bench_run(const struct bench *bench);
int bench_retests_left(const struct bench *bench);
/* Whether no test is under way, so that the fixture is free for a saved unit. */
bool bench_is_between_units(const struct bench *bench);

/* unit.c: the unit as the lot knows it. The reservation is NULL when the bench has none. */
const struct unit_in_hand *bench_reservation(const struct bench *bench);
bool bench_could_draw(const struct bench *bench, enum reserving which);
void bench_clear_work(struct bench *bench);
/* Takes up the bench's reserved unit, or reserves one; else it is done. */
bool bench_draw(struct bench *bench, enum reserving which, struct error *err);
struct attempt bench_attempt(const struct bench *bench, const struct test_run *run);
struct unit_entry bench_entry(const struct bench *bench);
/* Call after each change to the entries or the failed attempts of a unit that is not saved. */
bool bench_store_entries(struct bench *bench, struct error *err);
/* Stores what was found on a unit that the bench does not have. It becomes a late entry, so this
 * always returns false, with what the operator must be told. */
bool bench_store_stray(struct bench *bench, struct unit_entry entry, struct error *err);
bool bench_save(struct bench *bench, struct error *err);
/* Shows a saved unit's result, and goes on to the next. */
bool bench_finish_unit(struct bench *bench, int64_t number, struct error *err);

/* bench.c: whether the unit at hand has been taken over, finished or made pointless elsewhere. */
bool bench_has_lost_unit(const struct bench *bench);

/* retest.c: a saved unit's findings and failures are stored in it at once. */
bool bench_begin_retest(struct bench *bench, int64_t number, const char *reason, struct error *err);
bool bench_add_to_saved(struct bench *bench, const struct finding *finding, struct error *err);
bool bench_store_failed_retest(struct bench *bench, const struct attempt *attempt,
                               struct error *err);
bool bench_store_sightings(struct bench *bench, struct error *err);
bool bench_save_retest(struct bench *bench, struct error *err);

/* entries.c: each stores what it enters at once. The first is for the unit in hand only. */
bool bench_add_finding(struct bench *bench, struct finding finding, struct error *err);
bool bench_enter_finding(struct bench *bench, const struct bench_event *event, struct error *err);
bool bench_enter_serial(struct bench *bench, const char *text, struct error *err);
bool bench_enter_photo(struct bench *bench, const char *id, struct error *err);
bool bench_enter_hold(struct bench *bench, const char *text, struct error *err);
/* The unit that a finding was meant for, when that is no longer the one in hand; else 0. */
int64_t bench_stray_number(const struct bench *bench, const struct bench_event *event);

/* undo.c: call one of the first two before each input. */
void bench_remember_step(struct bench *bench);
void bench_remember_entry(struct bench *bench, enum bench_input input);
struct bench_undo bench_next_undo(const struct bench *bench);
bool bench_undo(struct bench *bench, struct error *err);
/* There must be a step to go back to. */
bool bench_step_back(struct bench *bench, struct error *err);
/* After entries have changed and been judged. Neither ever saves the unit. */
bool bench_show_again(struct bench *bench, struct error *err);
bool bench_store_and_show(struct bench *bench, struct error *err);
bool bench_withdraw(struct bench *bench, const struct bench_event *event, struct error *err);

/* patterns.c */
bool bench_is_cycling(const struct bench *bench);
/* An over-current or a lifted unit cuts the power between two events. */
bool bench_is_dark(const struct bench *bench);
/* Whether the operator is looking at the module with its power on. */
bool bench_is_lit(const struct bench *bench);
int64_t bench_cycled_from(const struct bench *bench);
bool bench_cycle_tick(struct bench *bench, bool watched, struct error *err);
bool bench_pass_pattern(struct bench *bench, struct error *err);
bool bench_skip_pattern(struct bench *bench, struct error *err);
bool bench_skip_rest(struct bench *bench, struct error *err);
const char *bench_unseen_class(const struct bench *bench);

/* camera.c: all that counts on the unit, the camera's findings included. */
struct finding_list bench_findings(const struct bench *bench);
/* Whether the camera has found anything, be it dismissed. */
bool bench_has_sighted(const struct bench *bench);
/* The look that followed the test in hand, or NULL. */
const struct sighting_look *bench_look(const struct bench *bench);
/* Whether that look stands for this pattern of the spec. */
bool bench_camera_saw(const struct bench *bench, size_t pattern);
/* Whether the operator must settle an item. Marks that the criteria allow ask nothing on a unit
 * that passes. */
bool bench_camera_asks(const struct bench *bench);
/* The first open item, from 1, or 0; and how many of the open ones need no answer of their own. */
size_t bench_first_open(const struct bench *bench);
size_t bench_sighted_plain(const struct bench *bench);
bool bench_camera_has_remarks(const struct bench *bench);
bool bench_may_look_again(const struct bench *bench);
/* After a passed test: the camera's look if there is one, and then the patterns that are left. */
bool bench_to_glass(struct bench *bench, struct error *err);
bool bench_camera_handle(struct bench *bench, const struct bench_event *event, struct error *err);
/* camera_view.c */
void bench_view_camera(struct arena *arena, const struct bench *bench, struct bench_view *view);
const struct message *bench_sighted_prompt(struct arena *arena, const struct sighted *item);

/* golden.c: begins to ask for the golden unit, if the fixture's streak calls for that. */
bool bench_ask_golden(struct bench *bench, struct error *err);
void bench_drop_golden(struct bench *bench);
/* These three are for a bench that is asking. The last turns the work's view into its own. */
bool bench_golden_is_open_to(const struct bench *bench, enum bench_action action);
bool bench_golden_handle(struct bench *bench, const struct bench_event *event, struct error *err);
void bench_view_golden(struct arena *arena, const struct bench *bench, struct bench_view *view);

/* open.c */
bool bench_is_open_to(const struct bench *bench, enum bench_action action);
/* Refuses an input that this step does not take. Returns false. */
bool bench_not_now(const struct bench *bench, struct error *err);
int bench_pause_ms(const struct bench *bench);

/* rejection.c */
struct message_list bench_rejected_for(struct arena *arena, const struct lot *lot);

/* flow.c: the unit's way through the steps. */
bool bench_has_entries(const struct bench *bench);
bool bench_has_settled(const struct bench *bench);
/* Whether only the camera's findings, questions and the review are left; and the first of those
 * that has something to do. */
bool bench_step_is_ending(enum bench_step step);
enum bench_step bench_ending_step(const struct bench *bench);
/* The module was lifted or the station failed, so it must be tested again. That is not a failed
 * attempt, and its findings are kept. */
void bench_lose_power(struct bench *bench);
/* On a real fixture: has the last unit taken out, and this one seated. */
bool bench_to_nest(struct bench *bench, struct error *err);
void bench_go(struct bench *bench, enum bench_step step, size_t index);
void bench_to_seat(struct bench *bench);
bool bench_judge(struct bench *bench, struct error *err);
bool bench_test(struct bench *bench, struct error *err);
bool bench_check_nest(struct bench *bench, struct error *err);
/* Each goes to the first step from there on that has something to do. */
bool bench_to_reading(struct bench *bench, size_t index, struct error *err);
bool bench_to_pattern(struct bench *bench, size_t index, struct error *err);
bool bench_to_end(struct bench *bench, struct error *err);

/* Asks for the check with this id, and names the unit that a bare number is taken in. */
const struct message *bench_reading_prompt(struct arena *arena, const struct bench *bench,
                                           const char *id);

#endif
