/* What a bench or a script hands in about one unit. */
#ifndef STATION_WORKFLOW_LOT_ENTRY_H
#define STATION_WORKFLOW_LOT_ENTRY_H

#include "domain/lot/lot.h"

enum { UNIT_PHOTOS_MAX = 20 };

/* A bench's claim to a unit. The token is new for each unit; the name is the bench's own among
 * those of its station, and stays the same when it is restarted. */
struct claim {
    const char *token, *bench;
};

struct unit_entry {
    const char *serial, *token; /* each may be NULL */
    struct attempt_list attempts;
    struct finding_list findings;
    struct text_list photos;
    struct text_list unseen; /* ids of patterns that nobody saw */
    struct sightings camera;
    const char *hold;   /* why it needs a second opinion, or NULL */
    int64_t number;     /* that was reserved under the token; 0 takes the next */
    int64_t revision;   /* grows with each entry on the unit */
    const char *reason; /* why it is handed in late, where that is known beforehand */
    struct claim next;  /* reserves the bench's next unit as this one is saved; optional */
};

#endif
