/* Who is at a bench, and whether its pedal is live. It has no lock and no clock of its own: times
 * are steady_ms(), and the nest calls it under its lock. */
#ifndef STATION_BENCH_ATTENDANCE_H
#define STATION_BENCH_ATTENDANCE_H

#include "station/workflow/station.h"

/* Somebody who is signed in. */
struct person {
    const char *name;
    enum role role;
    const char *place; /* names the machine whose screen they look at */
};

/* A screen that shows the bench now, and waits for news. The front fills the first part. */
struct screen {
    struct person person;
    bool pedal; /* false while something covers the bench's view, such as a dialog */
    /* Whether the screen has been closed since. It must not block. NULL when nobody can tell. */
    bool (*is_gone)(void *context);
    void *context;

    struct screen *next;
};

struct attendance {
    char *name, *place; /* of the person at the bench; NULL for nobody */
    enum role role;
    int64_t heard_ms;
    struct screen *screens;
    /* The pedal is live for one turn only: the last that the attendant's screen is known to show.
     */
    int64_t pedal_turn;
    const struct screen *pedal_screen;
    int64_t pedal_until_ms; /* bridges the moment between two waits of that screen */
};

/* Somebody who `acts` is from now on the attendant. So is one who looks from the attendant's
 * machine, or at a bench that has none. Returns whether the person is the attendant now. */
bool attendance_hear(struct attendance *attendance, const struct person *person, bool acts,
                     int64_t now_ms);
/* Whoever is signed in at that place has signed out. With NULL, at any place. */
void attendance_sign_out(struct attendance *attendance, const char *place);
/* False after signing out, and some minutes after the attendant's screen was closed. */
bool attendance_has_attendant(const struct attendance *attendance, int64_t now_ms);

/* `turn` is the one that the screen shows, or 0 when it is behind. The screen must stay in place
 * until it is removed. */
void attendance_add_screen(struct attendance *attendance, struct screen *screen, int64_t turn);
void attendance_remove_screen(struct attendance *attendance, struct screen *screen, int64_t now_ms);
/* Whether a press now is the attendant's word on that turn. */
bool attendance_takes_pedal(const struct attendance *attendance, int64_t turn, int64_t now_ms);

#endif
