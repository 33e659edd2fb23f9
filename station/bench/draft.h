/* What a bench session writes down: its lot, and what the operator has entered on the unit in hand.
 * The test and the patterns are not in it, since power was off in between and they must be done
 * again. */
#ifndef STATION_BENCH_DRAFT_H
#define STATION_BENCH_DRAFT_H

#include "station/bench/session.h"

bool draft_has_entries(const struct bench_view *view);
/* Writes only when something differs, so good units cost nothing. */
bool draft_write(struct bench_session *session, struct error *err);
/* NULL when there is none. Its member "lot" is the lot's id. */
const json_t *draft_read(struct arena *arena, const struct bench_session *session);
/* Enters it all again on the open bench, unless that unit was saved after all. */
void draft_replay(struct bench_session *session, const json_t *draft);

#endif
