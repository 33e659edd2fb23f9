#include "station/bench/attendance.h"

#include <stdlib.h>
#include <string.h>

enum { BETWEEN_WAITS_MS = 1000, ABSENT_AFTER_MS = 10 * 60 * 1000 };

static void keep_text(char **kept, const char *text)
{
    free(*kept);
    *kept = text ? strdup(text) : NULL;
    if (text && !*kept)
        abort();
}

static void stop_pedal(struct attendance *attendance)
{
    attendance->pedal_screen = NULL;
    attendance->pedal_until_ms = 0;
}

static bool is_at_bench(const struct attendance *attendance, const struct person *person)
{
    return attendance->place && text_equal(attendance->place, person->place);
}

static bool is_gone(const struct screen *screen)
{
    return screen->is_gone && screen->is_gone(screen->context);
}

bool attendance_hear(struct attendance *attendance, const struct person *person, bool acts,
                     int64_t now_ms)
{
    bool same_place = is_at_bench(attendance, person);
    if (!acts && attendance->place && !same_place)
        return false;
    if (!same_place || !text_equal(attendance->name, person->name)) {
        stop_pedal(attendance);
        keep_text(&attendance->name, person->name);
        keep_text(&attendance->place, person->place);
    }
    attendance->role = person->role;
    attendance->heard_ms = now_ms;
    return true;
}

void attendance_sign_out(struct attendance *attendance, const char *place)
{
    if (place && !text_equal(attendance->place, place))
        return;
    stop_pedal(attendance);
    keep_text(&attendance->name, NULL);
    /* The bench stays that machine's, or somebody who looks on would get its pedal. */
    if (!place)
        keep_text(&attendance->place, NULL);
}

bool attendance_has_attendant(const struct attendance *attendance, int64_t now_ms)
{
    return attendance->name && now_ms - attendance->heard_ms < ABSENT_AFTER_MS;
}

void attendance_add_screen(struct attendance *attendance, struct screen *screen, int64_t turn)
{
    screen->next = attendance->screens;
    attendance->screens = screen;
    if (!is_at_bench(attendance, &screen->person))
        return;
    if (!screen->pedal)
        stop_pedal(attendance);
    if (screen->pedal && turn) {
        attendance->pedal_screen = screen;
        attendance->pedal_turn = turn;
    }
}

void attendance_remove_screen(struct attendance *attendance, struct screen *screen, int64_t now_ms)
{
    struct screen **link = &attendance->screens;
    while (*link != screen)
        link = &(*link)->next;
    *link = screen->next;
    if (attendance->pedal_screen != screen)
        return;
    stop_pedal(attendance);
    if (!is_gone(screen))
        attendance->pedal_until_ms = now_ms + BETWEEN_WAITS_MS;
}

/* A defect may be being entered in another window of the same machine. */
static bool is_covered(const struct attendance *attendance)
{
    for (const struct screen *screen = attendance->screens; screen; screen = screen->next)
        if (!screen->pedal && is_at_bench(attendance, &screen->person) && !is_gone(screen))
            return true;
    return false;
}

bool attendance_takes_pedal(const struct attendance *attendance, int64_t turn, int64_t now_ms)
{
    const struct screen *screen = attendance->pedal_screen;
    bool shown = screen ? !is_gone(screen) : now_ms < attendance->pedal_until_ms;
    return shown && turn == attendance->pedal_turn && !is_covered(attendance);
}
