/* What a fixture's camera saw of a model's golden unit, kept in the journal for each station. */
#ifndef STATION_WORKFLOW_CAMERA_REFERENCE_H
#define STATION_WORKFLOW_CAMERA_REFERENCE_H

#include "fixtures/fixture_camera.h"
#include "station/workflow/station.h"

struct reference {
    struct camera_light light;
    /* Why its light says nothing of this report's, such as that the camera has moved; or NULL. */
    const struct message *unusable;
    bool is_absent;     /* no golden unit of the model was ever seen here */
    bool is_disputed;   /* it differed from the one before, so either may be the wrong module */
    const json_t *font; /* NULL when there is no reference */
};

/* Stores a report that is not blind as the reference of `spec`'s model. */
bool reference_store(struct arena *arena, struct station *station, const struct fixture *fixture,
                     const struct spec *spec, const struct camera_report *report, bool disputed,
                     struct error *err);
/* The newest, as it bears on a report that is not blind. With none, or the database away, it is
 * unusable. */
struct reference reference_for(struct arena *arena, struct station *station,
                               const struct fixture *fixture, const struct spec *spec,
                               const struct camera_report *report);
/* The golden unit's page of this font pattern; NULL when it has none. */
const struct glass *reference_font_page(struct arena *arena, const struct reference *reference,
                                        const struct spec *spec,
                                        const struct spec_pattern *pattern);

#endif
