/* Which past units a spec would have judged differently. Nothing is stored. */
#ifndef STATION_WORKFLOW_SPEC_EDITOR_IMPACT_H
#define STATION_WORKFLOW_SPEC_EDITOR_IMPACT_H

#include "station/workflow/station.h"

enum { IMPACT_ROWS_MAX = 200, IMPACT_SECONDS_USUAL = 5, IMPACT_SECONDS_MAX = 3600 };

/* A unit, or a piece that was measured by hand. */
struct impact_row {
    const char *lot, *serial; /* the serial may be NULL */
    int day;
    int64_t unit, piece;     /* one of them is 0 */
    const char *was, *would; /* the worst class; NULL for a pass, and `would` when it is unjudged */
    const struct message *why;
};
LIST_OF(impact_row_list, struct impact_row);

/* Counts them all, and keeps the first IMPACT_ROWS_MAX. */
struct impact_group {
    int64_t count;
    struct impact_row_list rows;
};

struct impact {
    const char *model;
    int64_t lots, units, pieces; /* that were looked at, the newest lot first */
    int64_t lots_in_all;
    int since; /* the day of the oldest of them; 0 when there is none */
    struct impact_group different, unjudged;
};

/* Judges the stored findings, readings and measurements of a model's lots by `spec`. It begins no
 * further lot after `milliseconds`. Voided units, cancelled lots and imported logs are left out.
 * The result lives in the arena. */
bool spec_impact(struct arena *arena, struct station *station, const struct spec *spec,
                 const char *model, int64_t milliseconds, struct impact *impact, struct error *err);
/* A new object. `catalogue` translates the reasons, and may be NULL. */
json_t *impact_to_json(struct arena *arena, const struct impact *impact, const json_t *catalogue);

#endif
