/* Stretches of days, as people name them. */
#ifndef STATION_WORKFLOW_HISTORY_PERIOD_H
#define STATION_WORKFLOW_HISTORY_PERIOD_H

#include "base/text.h"

/* Both days are in it. */
struct period {
    int first, last;
    bool recent; /* counted back from today, as `90d` is */
};

/* A date, 2026-W09, 2026-03, 2026-Q3 or 2026; this- or last- and week, month, quarter or year; or
 * the 90d, 12w, 6m or 2y that end with today. */
bool period_parse(const char *text, int today, struct period *period, struct error *err);
/* Weeks start on Monday. */
struct period period_week(int day);
/* The month that lies `offset` months from the day's. */
struct period period_month(int day, int offset);
/* The one that ends the day before: as many months for whole months, and else as many days. */
struct period period_before(struct period period);
/* "2026-W09", as ISO 8601 counts weeks; "2026-03". */
const char *period_week_name(struct arena *arena, int day);
const char *period_month_name(struct arena *arena, int day);

#endif
