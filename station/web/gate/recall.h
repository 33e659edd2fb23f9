/* The reply to a step that was stored, though its own reply was never made. */
#ifndef STATION_WEB_GATE_RECALL_H
#define STATION_WEB_GATE_RECALL_H

#include "station/web/request.h"

/* Replies with the lot, unit or first article as it stands, which is what their steps reply with.
 * Any other step is refused, in words that say that it was carried out. `subjects` are those of the
 * step's commit mark. */
bool recall_reply(struct request *request, const json_t *subjects, struct error *err);

#endif
