/* The camera's campaign: simulated units under simulated cameras, through the fixture's own calls.
 * Each unit has a camera of its own, drawn from all that the station promises to work with. */
#ifndef TESTS_CAMPAIGN_CAMERA_TRIALS_H
#define TESTS_CAMPAIGN_CAMERA_TRIALS_H

#include "base/values/random.h"
#include "fixtures/fixture_camera.h"
#include "fixtures/sim/camera/optics.h"

struct tally {
    int cases, missed, units;
    int misnamed; /* unseeable units that were refused, but for another reason */
    double worst; /* error of a mark's size, in mm */
};

struct trial {
    const char *name; /* of the glass */
    const struct spec *spec;
    struct fixture *fixture;
    struct random random;
    struct tally tally;
    const char *pictures; /* a folder for the frames of units that miss, or NULL */
    /* The unit in hand. */
    struct arena *arena;
    struct text_list faults;
    struct sim_optics optics;
    uint64_t seed;
};

/* Drops the last unit, and draws the next one's seed and camera. With 0 pixels a dot, they are
 * drawn too. */
void unit_begin(struct trial *trial, double pixels_per_dot);
void unit_fault(struct trial *trial, const char *format, ...) PRINTF_LIKE(2, 3);
/* Seats it, tests it and looks at it; again, with the same plant, when it is called again. */
const struct camera_report *unit_look(struct trial *trial);
/* Counts a miss, and prints the first few. */
void unit_missed(struct trial *trial, const struct camera_report *report, const char *format, ...)
    PRINTF_LIKE(3, 4);

/* Each adds to trial->tally. The first takes one unit in `thinning`; the others so many units. */
void try_every_dot(struct trial *trial, int thinning);
void try_lone_dots(struct trial *trial, int units);
void try_other_faults(struct trial *trial, int units);
void try_faults_at_the_plant(struct trial *trial, int units);
void try_marks(struct trial *trial, int units);
void try_good_units(struct trial *trial, int units);
void try_unseeable(struct trial *trial, int units);

#endif
