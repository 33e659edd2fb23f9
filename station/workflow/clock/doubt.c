#include "station/workflow/clock/doubt.h"

#include "base/values/date.h"
#include "db/station_records.h"
#include "station/workflow/clock/mark.h"

#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>

/* The starts of 2025 and 2037. They are written out so that each build is the same; move the second
 * on with the years. */
enum { EARLIEST = 1735689600, LATEST = 2114380800 };

enum {
    LONGEST_PAUSE = 90 * SECONDS_PER_DAY,
    /* A clock that runs on from a jump for so long, and that nobody corrects, was right. */
    SETTLED_SECONDS = 7 * SECONDS_PER_DAY,
    SETTLED_RECORDS = RECENT_TIMES_MAX / 2,
};

/* Follows a station's times in the order of its records. Those after a jump are not believed at
 * once, so the warning stays while the clock is wrong, and ends as soon as it is put right. */
struct timeline {
    int64_t believed; /* the last time that was; 0 for none */
    int64_t jumped_to, previous;
    int since_jump; /* how many times in a row were not believed */
};

static bool follows(int64_t earlier, int64_t later)
{
    return later >= earlier - CLOCK_SLACK && later <= earlier + LONGEST_PAUSE;
}

static void timeline_add(struct timeline *line, int64_t moment)
{
    if (moment < EARLIEST)
        return;
    if (!line->since_jump || !follows(line->previous, moment)) {
        line->jumped_to = moment;
        line->since_jump = 0;
    }
    line->previous = moment;
    line->since_jump++;
    bool expected = line->believed ? follows(line->believed, moment) : moment < LATEST;
    bool settled =
        moment - line->jumped_to >= SETTLED_SECONDS || line->since_jump >= SETTLED_RECORDS;
    if (expected || settled)
        *line = (struct timeline){.believed = moment};
}

static const struct message *doubt_from_records(struct arena *arena,
                                                const struct recent_times *times, int64_t now)
{
    struct timeline line = {0};
    for (size_t i = times ? times->count : 0; i > 0; i--)
        timeline_add(&line, times->moments[i - 1]);
    timeline_add(&line, now);
    if (!line.since_jump)
        return NULL;
    if (!line.believed)
        return MESSAGE(arena, "the clock says {now}, which is unlikely", "now",
                       moment_text(arena, now));
    return MESSAGE(arena, "the clock says {now}, but has jumped there from {before}", "now",
                   moment_text(arena, now), "before", moment_text(arena, line.believed));
}

static const struct message *doubt_from_server(struct arena *arena,
                                               const struct recent_times *times, int64_t now)
{
    if (!times || !times->server_moment)
        return NULL;
    int64_t server = times->server_moment + (steady_ms() - times->read_ms) / 1000;
    /* Agreement proves nothing: the server may be this computer, or share its power cut. */
    if (llabs(now - server) <= CLOCK_SLACK)
        return NULL;
    return MESSAGE(arena, "the clock says {now}, but the database server's says {server}", "now",
                   moment_text(arena, now), "server", moment_text(arena, server));
}

/* The first line of one of the kernel's files; false when there is none. */
static bool read_line(const char *path, char *line, int size)
{
    FILE *file = fopen(path, "re");
    bool found = file && fgets(line, size, file);
    if (file)
        fclose(file);
    return found;
}

static bool is_board;

static void find_board(void)
{
    char line[32];
    is_board = read_line("/sys/firmware/devicetree/base/model", line, sizeof line);
}

/* A PC has a battery, and a virtual machine its host. A board such as a Pi has a device tree, and
 * either no clock chip or, with no battery fitted, one that starts from 1970. */
static bool lacks_battery(void)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    char line[32];
    pthread_once(&once, find_board);
    if (!is_board)
        return false;
    return !read_line("/sys/class/rtc/rtc0/since_epoch", line, sizeof line) ||
           strtoll(line, NULL, 10) < EARLIEST;
}

bool clock_doubt(struct arena *arena, struct station *station, const struct message **doubt,
                 struct error *err)
{
    int64_t now = moment_now();
    *doubt = NULL;
    if (now < EARLIEST) {
        *doubt =
            MESSAGE(arena, "the clock is not set: it says {now}", "now", moment_text(arena, now));
        return true;
    }
    if (clock_is_synchronised())
        return true;
    const struct recent_times *times = station->db ? db_recent_times(station->db, err) : NULL;
    *doubt = doubt_from_server(arena, times, now);
    if (!*doubt)
        *doubt = doubt_from_records(arena, times, now);
    if (!*doubt && lacks_battery())
        *doubt = MESSAGE(arena, "the clock says {now}, but has no battery and no time server",
                         "now", moment_text(arena, now));
    return times || !station->db;
}
