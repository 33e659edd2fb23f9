/* One operator's way through a lot's units. The bench takes an event and says what to show next; it
 * never waits for a person. The terminal and the web page both drive it. */
#ifndef STATION_BENCH_BENCH_H
#define STATION_BENCH_BENCH_H

#include "domain/judging/criteria.h"
#include "station/workflow/lot/unit.h"

enum bench_step {
    BENCH_LOOK,     /* draw the unit; look at its front and back, unpowered */
    BENCH_REMOVE,   /* the last unit is still in the nest */
    BENCH_SEAT,     /* seat it; where the fixture senses, a tick starts the test */
    BENCH_READING,  /* type the reading of view->reading, or skip */
    BENCH_FAILED,   /* the test failed: retest after reseating, or next to confirm */
    BENCH_PATTERN,  /* look at view->pattern */
    BENCH_QUESTION, /* answer view->judgment->questions.items[0], or skip */
    BENCH_REVIEW,   /* only when there is something to review: next saves */
    BENCH_DONE,     /* the lot has no unit for this bench, or is closed */
    BENCH_GOLDEN,   /* two units failed alike, so the golden unit comes before the next */
    BENCH_CAMERA,   /* confirm or dismiss the camera's finding view->sighted */
};
const char *bench_step_name(enum bench_step step);

/* The parts of the step BENCH_GOLDEN. Before its test, a skip says that it is not at hand. */
enum golden_stage {
    GOLDEN_STAGE_NONE,
    GOLDEN_STAGE_EMPTY,   /* take the last unit out */
    GOLDEN_STAGE_SEAT,    /* seat the golden unit; next tests it */
    GOLDEN_STAGE_READING, /* type the reading of view->reading, or skip */
    GOLDEN_STAGE_STORING, /* its result could not be stored; next tries again */
    GOLDEN_STAGE_PASSED,  /* take it out */
    GOLDEN_STAGE_FAILED,  /* the fixture is blocked, and the bench with it */
};
/* "empty", "seat" and so on; NULL for none. */
const char *golden_stage_name(enum golden_stage stage);

enum bench_action {
    BENCH_TICK,       /* no input: polls nest and pedal; send one every 50 ms or so */
    BENCH_NEXT,       /* the one key of a good unit */
    BENCH_SKIP,       /* leaves this pattern, reading or question not tested */
    BENCH_UNDO,       /* does what view->undo says */
    BENCH_FINDING,    /* the event's finding, or else text: one as `judge` takes it */
    BENCH_ANSWER,     /* text: "yes" or "no", or the reading */
    BENCH_SERIAL,     /* text: the serial */
    BENCH_PHOTO,      /* text: an attachment's id */
    BENCH_RETEST,     /* text: what was done about it, such as "reseated" */
    BENCH_HOLD,       /* text: why; the unit is saved as held */
    BENCH_RESTART,    /* begins this unit again; failed attempts are kept */
    BENCH_SET_FAULTS, /* `sim` only. text: faults for this unit, separated by spaces, or "random" */
    BENCH_TAKE_OVER,  /* takes the unit view->idle_elsewhere from the bench that has it */
    BENCH_RETEST_SAVED, /* number: a saved unit; text: why it is tested again */
    BENCH_WITHDRAW,     /* text: a bench_input_name(); number: which finding or photo, from 1 */
    BENCH_CYCLE,        /* text: "on" or "off": whether patterns follow each other by themselves */
    BENCH_STOP,         /* stops the cycle at the pattern that the operator saw */
    BENCH_SKIP_REST,    /* leaves the remaining patterns of a failed unit not tested */
    /* With no fixture, either may end the unpowered look in place of BENCH_NEXT. */
    BENCH_POWER_ON, /* goes on to look at a module that is not driven, with the operator's power */
    BENCH_READINGS, /* goes on to hand-held readings, and then to that look if there is one */
    /* Their number says which of the camera's findings, from 1. */
    BENCH_CONFIRM,    /* text: the size, if one is asked for. Number 0: all that ask nothing */
    BENCH_DISMISS,    /* text: why. Number 0: all that are open */
    BENCH_APART,      /* it is not the mark that the operator entered */
    BENCH_LOOK_AGAIN, /* after wiping the glass, or mending what blinded the camera */
    BENCH_ACTION_COUNT
};
/* In order, from BENCH_NEXT on. */
#define BENCH_ACTION_NAMES                                                                         \
    "next skip undo finding answer serial photo retest hold restart deal take-over retest-saved "  \
    "withdraw cycle stop skip-rest power-on readings confirm dismiss apart look-again"

enum bench_input {
    INPUT_FINDING,
    INPUT_PHOTO,
    INPUT_SERIAL,
    INPUT_HOLD,
    INPUT_DECISION,
    INPUT_STEP,
    INPUT_NONE
};
/* "finding", "photo", "serial", "hold", "decision" (on a camera's finding), "step"; NULL for none.
 */
const char *bench_input_name(enum bench_input input);

/* An undo takes back the last entry if that was made at the present step. Otherwise it goes back
 * one step, and every entry stays. */
struct bench_undo {
    enum bench_input input;
    enum bench_step step; /* that it goes back to, with the place of its pattern or reading */
    size_t index;
};

struct bench_event {
    enum bench_action action;
    const char *text;
    /* The view's turn that the operator was looking at. An event for an earlier turn is ignored, so
     * that a double tap or a second tab does nothing twice. 0 applies it whatever the turn. */
    int64_t turn;
    bool no_pedal;                 /* for a tick: the operator is busy entering something */
    const struct finding *finding; /* the bench makes its own copy */
    /* The saved unit to retest; or the unit that a finding was seen on, so that it is kept as late,
     * and not put on the next, if the bench has moved on meanwhile. */
    int64_t number;
    bool unwatched; /* for a tick: no screen shows this turn, so a cycle must wait */
};

/* Lives until the next event. */
struct bench_view {
    enum bench_step step;
    int64_t turn; /* grows whenever the view changes */
    const struct lot *lot;
    const struct spec *spec;
    enum fixture_kind fixture; /* that this lot is tested on */
    const struct message *prompt;
    struct message_list alerts;
    int64_t number; /* of this unit, which is reserved for this bench; 0 when there is none */
    bool retesting; /* it is a saved one */
    bool may_retest_saved;
    int64_t idle_elsewhere; /* when done: the number of a unit that may be taken over, or 0 */
    int64_t lost; /* when done: the unit that was taken away, which still takes findings */
    struct pick pick;
    struct text_list classes; /* that this unit counts for */
    const char *serial, *hold;
    struct finding_list findings; /* the operator's own */
    struct text_list photos;
    struct text_list faults;         /* given to this unit on `sim` */
    const struct test_run *run;      /* NULL before the test */
    const struct judgment *judgment; /* of all that is known so far */
    int retests_left;
    const char *reading;
    const struct spec_pattern *pattern; /* with its place, from 0 */
    size_t pattern_index;
    const struct glass *expected, *simulated; /* of a driven module; the second only on `sim` */
    /* What to offer for a defect. Glass dimensions that were given before are not asked again. */
    struct finding_kind_list kinds;
    int64_t finished;              /* how many units were saved or retested here */
    bool open[BENCH_ACTION_COUNT]; /* the actions that can be taken now */
    struct bench_undo undo;
    /* For this long after the step began, a press is taken for one too many at the step before. The
     * bench holds the pedal to it, and a front its own keys. */
    int pause_ms;
    bool cycles, cycling;    /* the mode is on; and it is running now */
    size_t patterns_shown;   /* from the first on */
    int64_t cycled_from;     /* the turn before this one, if the cycle made the change; else 0 */
    struct text_list unseen; /* ids of the patterns that were skipped */
    /* A class more serious than the unit's, which a pattern that nobody has seen could show. */
    const char *unseen_class;
    struct message_list rejected_for; /* empty unless the lot is rejected */
    enum golden_stage golden;
    struct message_list golden_notes; /* why it is asked for, or what follows from its result */
    bool has_camera;
    const struct sightings *camera;   /* what it has seen on this unit */
    size_t sighted;                   /* which of its items is to be settled now, from 1; or 0 */
    size_t sighted_plain;             /* how many of them can be confirmed together */
    struct message_list camera_notes; /* why the operator's eyes are needed */
    const struct message *operators_part; /* at the unpowered look: what it cannot see */
    const struct unit *last; /* saved here last; show its verdict until this unit is under way */
};

struct bench;

/* The station and the fixture must outlive it. `settle_ms` is how long a pattern must have been
 * shown before it can be passed; people need BENCH_SETTLE_MS. Opening reserves a unit. Closing
 * switches the fixture off, gives back a unit with no entries, and takes NULL. A server's bench
 * cannot be given another fixture, so it inspects a model that fits none by hand. */
enum { BENCH_SETTLE_MS = 300 };
struct bench *bench_open(struct station *station, const char *lot_id, struct fixture *fixture,
                         int settle_ms, struct error *err);
void bench_close(struct bench *bench);

const struct bench_view *bench_view(struct bench *bench);
/* After an error the bench can go on, and nothing entered is lost. */
bool bench_handle(struct bench *bench, const struct bench_event *event, struct error *err);
/* Whether the lot has records that the bench has not read. */
bool bench_is_stale(const struct bench *bench, bool *stale, struct error *err);
/* Call after changing the lot by another way, such as unit_void(). It is a refusal when that has
 * taken away a unit that was under way. */
bool bench_refresh(struct bench *bench, struct error *err);

#endif
