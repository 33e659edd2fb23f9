/* Setting a camera up: what it sees of the module in the nest. Nothing is stored. */
#ifndef STATION_WORKFLOW_CAMERA_AIM_H
#define STATION_WORKFLOW_CAMERA_AIM_H

#include "fixtures/fixture_camera.h"

/* Powers the module, takes one picture or with `measure` a whole look, and switches off. The result
 * is the API's CameraView, with sentences in the catalogue's language; the caller owns it. A
 * module that makes contact and fails its test is refused, with the diagnosis. */
json_t *camera_aim(struct fixture *fixture, const struct spec *spec, bool measure,
                   const json_t *catalogue, struct error *err);

#endif
