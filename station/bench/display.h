/* The last views of a bench, as the front presented them. They let a screen be answered while the
 * nest's thread is busy. It has no lock of its own: the nest calls it under its lock. */
#ifndef STATION_BENCH_DISPLAY_H
#define STATION_BENCH_DISPLAY_H

#include "station/workflow/station.h"

/* People who are shown the same view. */
struct audience {
    const json_t *catalogue; /* NULL for English */
    enum role role;
};

struct display_view {
    struct audience audience;
    char *text;      /* from malloc(); NULL before the first */
    int64_t version; /* of the bench that it shows */
    bool expired;
    int64_t asked_ms;
};

enum { DISPLAY_VIEWS_MAX = 16 };
struct display {
    struct display_view views[DISPLAY_VIEWS_MAX];
    size_t count;
    const struct display_view *newest; /* NULL before the first text */
};

/* That audience's view, which is kept up to date from now on, for as long as it is asked for. */
struct display_view *display_ask(struct display *display, struct audience audience, int64_t now_ms);
/* A view that is still asked for and does not show this version; NULL when there is none. */
struct display_view *display_outdated(struct display *display, int64_t version, int64_t now_ms);
/* Has every view made again, though the version is the same. */
void display_expire(struct display *display);
/* Takes over the text. */
void display_put(struct display *display, struct display_view *view, char *text, int64_t version);
void display_clear(struct display *display);

#endif
