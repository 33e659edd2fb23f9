/* How long ago something happened on this computer, when its clock cannot be believed. A board with
 * no clock battery starts again at the time that it was switched off, as if no night had passed. */
#ifndef STATION_WORKFLOW_CLOCK_MARK_H
#define STATION_WORKFLOW_CLOCK_MARK_H

#include "base/json.h"

/* A clock may be corrected by this many seconds without being doubted. */
enum { CLOCK_SLACK = 300 };

/* Whether the kernel says that a time server keeps the clock right. */
bool clock_is_synchronised(void);

/* What clock_age() will need to know of this instant, to be stored. The caller owns the result. */
json_t *clock_mark(void);
/* Gives the seconds from `then` to `now`, or more. `mark` is what clock_mark() gave then; NULL for
 * what was stored before there were marks. Returns false when the age cannot be known: the clock
 * was set back, or the computer has restarted and no time server vouches for both moments. */
bool clock_age(const json_t *mark, int64_t then, int64_t now, int64_t *age);

#endif
