#include "station/bench/display.h"

#include <stdlib.h>

enum { WANTED_FOR_MS = 30000 };

static bool is_same(struct audience one, struct audience other)
{
    return one.catalogue == other.catalogue && one.role == other.role;
}

static struct display_view *least_wanted(struct display *display)
{
    struct display_view *least = display->views;
    for (size_t i = 1; i < display->count; i++)
        if (display->views[i].asked_ms < least->asked_ms)
            least = &display->views[i];
    return least;
}

static struct display_view *view_for(struct display *display, struct audience audience)
{
    for (size_t i = 0; i < display->count; i++)
        if (is_same(display->views[i].audience, audience))
            return &display->views[i];
    struct display_view *view = display->count < DISPLAY_VIEWS_MAX
                                    ? &display->views[display->count++]
                                    : least_wanted(display);
    view->audience = audience;
    view->version = 0;
    return view;
}

struct display_view *display_ask(struct display *display, struct audience audience, int64_t now_ms)
{
    struct display_view *view = view_for(display, audience);
    view->asked_ms = now_ms;
    return view;
}

struct display_view *display_outdated(struct display *display, int64_t version, int64_t now_ms)
{
    for (size_t i = 0; i < display->count; i++) {
        struct display_view *view = &display->views[i];
        /* One view is always kept up, for the first screen to come back. */
        bool wanted = view == display->newest || now_ms - view->asked_ms < WANTED_FOR_MS;
        if (wanted && (view->expired || view->version != version))
            return view;
    }
    return NULL;
}

void display_expire(struct display *display)
{
    for (size_t i = 0; i < display->count; i++)
        display->views[i].expired = true;
}

void display_put(struct display *display, struct display_view *view, char *text, int64_t version)
{
    free(view->text);
    view->text = text;
    view->version = version;
    view->expired = false;
    if (!display->newest || view->asked_ms >= display->newest->asked_ms)
        display->newest = view;
}

void display_clear(struct display *display)
{
    while (display->count)
        free(display->views[--display->count].text);
    *display = (struct display){0};
}
