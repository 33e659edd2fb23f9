/* The camera's look at a unit of a lot, as the bench and `unit record` take it. */
#ifndef STATION_WORKFLOW_CAMERA_LOOK_H
#define STATION_WORKFLOW_CAMERA_LOOK_H

#include "domain/lot/sighting_rules.h"
#include "fixtures/fixture_camera.h"
#include "station/workflow/station.h"

struct unit_look {
    struct arena *arena; /* the unit's */
    struct station *station;
    const struct spec *spec;
    struct fixture *fixture;
    struct test_run *run;     /* that it has just passed; the light's readings are added */
    struct sightings *camera; /* the look is added, and is not paired yet */
    bool wiped;               /* the operator has cleaned the glass since the last look */
    uint64_t seed;            /* for the planted dot */
    const char *lot; /* with `number`, to name the unit if it is blamed for dirt on the lens */
    int64_t number;
};

/* Whether this fixture's camera can look at this model. */
bool unit_has_camera(const struct fixture *fixture, const struct spec *spec);
/* In mm, rounded up to hundredths. */
decimal sight_smallest_mark(const struct camera_sight *sight);
/* With the power on. The photographs of what it finds are stored, or kept on the station while the
 * database is away. A camera that cannot see gives a blind look; false is for a fixture that fails
 * or a unit that is lifted. */
bool unit_camera_look(const struct unit_look *look, struct error *err);

#endif
