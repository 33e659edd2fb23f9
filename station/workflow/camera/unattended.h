/* A camera's look at a unit that a script hands in, where nobody can be asked. */
#ifndef STATION_WORKFLOW_CAMERA_UNATTENDED_H
#define STATION_WORKFLOW_CAMERA_UNATTENDED_H

#include "station/workflow/camera/look.h"
#include "station/workflow/lot/entry.h"

/* After a test: lets the fixture's camera, if it has one, look at a unit that passed, and switches
 * off. A camera that cannot see is the station's fault. */
bool unit_look_unattended(const struct unit_look *look, bool no_camera, struct error *err);
/* Makes the notes of the camera's last look the lot's notices. */
void lot_pass_on_notes(struct lot *lot, const struct sightings *camera);
/* After that look: judges what it saw with a new unit's other findings, and holds the unit for what
 * a person would be asked at a bench. */
bool unit_enter_unattended(struct arena *arena, const struct spec *spec, struct unit_entry *entry,
                           struct error *err);

struct unattended_retest {
    const char *reason;
    bool looked; /* someone has viewed the patterns that no camera did */
    bool no_camera;
};
/* After unit_may_retest() and the test: looks, judges and holds likewise, and stores all that as
 * the saved unit's retest. `look` needs no sightings. What the lot can no longer count is late. */
bool unit_retest_unattended(struct lot *lot, struct unit_look look,
                            const struct unattended_retest *retest, struct error *err);

#endif
