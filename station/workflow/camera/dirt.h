/* Keeps in the journal what each station's fixture knows of dirt on its camera's lens
 * (domain/judging/lens.h), so that it outlasts a restart and a change of lot. */
#ifndef STATION_WORKFLOW_CAMERA_DIRT_H
#define STATION_WORKFLOW_CAMERA_DIRT_H

#include "fixtures/fixture_camera.h"
#include "station/workflow/station.h"

struct dirt_news {
    bool hides;                /* part of the glass was not seen, so a person must look */
    struct message_list notes; /* where the dirt is, and the units that it was seen on before */
    struct text_list blamed;   /* those units again: "K7QF-12: 6, 7" */
};

/* For a report that is not blind. Learns from its findings, and takes out those that are known
 * dirt. `lot` is NULL for the golden unit. It reads one record, and adds none while the units are
 * clean. When the database is away it knows of no dirt, and every finding stays. Dirt that it
 * proves is noted in the lots of the units that were blamed for it, so no transaction may be open.
 */
struct dirt_news dirt_screen(struct arena *arena, struct station *station,
                             const struct fixture *fixture, struct camera_report *report,
                             const char *lot, int64_t number);

#endif
