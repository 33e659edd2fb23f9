/* The simulated camera's frames of a module, for a test to spoil and to have analysed. */
#ifndef TESTS_SUPPORT_FRAMES_ENV_H
#define TESTS_SUPPORT_FRAMES_ENV_H

#include "fixtures/camera/vision/look.h"
#include "fixtures/sim/camera/scene.h"
#include "tests/support/spec_env.h"

#define SMALL_MODEL "WC0802B-SFYLYHC06"

struct shoot {
    struct test_env *env;
    const struct spec *spec;
    struct camera_patterns *patterns;
    struct sim_optics optics;
    struct fault_list faults;
    struct scene *scene; /* set it to NULL after changing the optics or the faults */
    struct random random;
    struct image *frames[SHOT_COUNT];
    struct camera_look *look;
};

/* `faults` are the simulator's, with spaces between. No frame is taken yet. */
struct shoot *shoot_new(struct test_env *env, const struct spec *spec, double pixels_per_mm,
                        const char *faults);
/* A frame of any picture, with the faults. */
struct image *shoot_glass(struct shoot *shoot, const struct glass *glass);
void shoot_frame(struct shoot *shoot, enum camera_shot shot);
/* Takes every frame, and gives `shoot`. */
struct shoot *shoot_all(struct shoot *shoot);
/* Analyses the frames that there are. */
const struct camera_sight *shoot_sight(struct shoot *shoot, const struct camera_plant *plant);
/* Writes them as JPEG, and gives the folder. */
const char *shoot_save(struct shoot *shoot);

#endif
