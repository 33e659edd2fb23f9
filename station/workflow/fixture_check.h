/* Proving a fixture: its empty nest must report no module, and the golden unit must pass. Checks
 * are kept for each station and fixture, and count in no lot. */
#ifndef STATION_WORKFLOW_FIXTURE_CHECK_H
#define STATION_WORKFLOW_FIXTURE_CHECK_H

#include "station/workflow/camera/dirt.h"
#include "station/workflow/station.h"

enum fixture_check_step { FIXTURE_CHECK_EMPTY, FIXTURE_CHECK_GOLDEN, FIXTURE_CHECK_DONE };

struct fixture_check {
    enum fixture_check_step step;
    const struct message *prompt; /* what to do before the next step; when done, the outcome */
    const struct spec *spec;      /* the golden unit's */
    const struct test_run *empty, *golden; /* NULL until run */
    const struct camera_report *camera;    /* of the golden unit; NULL when no camera looked */
    struct dirt_news dirt;                 /* on that camera's lens */
    const struct message *difference;      /* from the golden unit that it saw last, or NULL */
    bool passed;
    struct text_list lots;        /* after a failure: inspected since the last good check */
    const struct message *retest; /* after a failure: names the units that it holds; or NULL */
    /* `sim` only: set before the golden step to give that unit faults. */
    struct text_list faults;

    struct arena *arena;
    struct station *station;
    struct fixture *fixture;
};

/* `model` is the golden unit's; NULL takes the wiring file's, or on `sim` the first model. */
const struct spec *fixture_check_spec(struct arena *arena, struct station *station,
                                      const struct fixture *fixture, const char *model,
                                      struct error *err);
/* That model is selected on the fixture. The check lives in the arena; dropping it half done stores
 * nothing. */
struct fixture_check *fixture_check_begin(struct arena *arena, struct station *station,
                                          struct fixture *fixture, const char *model,
                                          struct error *err);
/* Call when the operator has done what the prompt says; on `sim` nobody needs to. The last step, or
 * the first that fails, stores the result. After an error the same step can be tried again. */
bool fixture_check_next(struct fixture_check *check, struct error *err);
/* Stores a failed check for a golden unit that was tested by itself, as a bench does. */
bool fixture_check_fail(struct station *station, struct fixture *fixture, const struct spec *spec,
                        const struct test_run *golden, struct error *err);
/* step, prompt, model, verdict (null, "pass", "fail"), empty, golden, lots, retest. */
json_t *fixture_check_to_json(const struct fixture_check *check, const json_t *catalogue);

#endif
