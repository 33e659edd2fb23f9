#include "station/workflow/fixture_standing.h"

#include "base/values/date.h"
#include "db/station_records.h"
#include "domain/lot/lot_record.h"
#include "station/workflow/clock/mark.h"

#include <string.h>

enum { LOTS_NAMED_MAX = 30 };

const char *fixture_check_subject(struct arena *arena, const struct station *station,
                                  const struct fixture *fixture)
{
    return arena_format(arena, "fixture/%s/%s", station->config.station,
                        fixture_stamp(fixture)->name);
}

bool fixture_check_history(struct arena *arena, struct station *station,
                           const struct fixture *fixture, struct record_list *checks,
                           struct error *err)
{
    struct db *db = station_db(station, err);
    return db &&
           journal_read(arena, db, fixture_check_subject(arena, station, fixture), 0, checks, err);
}

static size_t count_tests(const struct lot *lot, const char *station, const char *fixture)
{
    size_t count = 0;
    LIST_EACH (unit, &lot->units)
        LIST_EACH (attempt, &unit->attempts)
            count += text_equal(attempt->by.station, station) &&
                     text_equal(attempt->run->fixture.name, fixture);
    return count;
}

/* A record may name its fixture only by way of an earlier one, so the lot is read from its start.
 */
static bool add_if_tested(struct arena *arena, struct station *station, const char *fixture,
                          const struct touched_lot *touched, struct text_list *lots,
                          struct error *err)
{
    struct arena *scratch = arena_new();
    struct lot *lot = lot_new(scratch, touched->subject + strlen(LOT_SUBJECT));
    struct record_list records = {0};
    size_t before = 0;
    bool ok = journal_read(scratch, station->db, touched->subject, 0, &records, err);
    LIST_EACH (record, &records) {
        if (record->step == touched->step)
            before = count_tests(lot, station->config.station, fixture);
        ok = ok && lot_apply(lot, record, err);
    }
    if (ok && !lot->cancelled && count_tests(lot, station->config.station, fixture) > before)
        text_list_add(arena, lots, arena_text(arena, lot->id));
    arena_free(scratch);
    return ok;
}

bool fixture_lots_since_good_check(struct arena *arena, struct station *station,
                                   const struct fixture *fixture, struct text_list *lots,
                                   struct error *err)
{
    struct record_list checks = {0};
    struct touched_lot_list touched = {0};
    const struct record *good = NULL;
    if (!fixture_check_history(arena, station, fixture, &checks, err))
        return false;
    LIST_EACH (check, &checks)
        if (json_get_flag(check->body, "passed"))
            good = check;
    if (!db_lots_touched(arena, station->db, good, &touched, err))
        return false;
    LIST_EACH (lot, &touched)
        if (!add_if_tested(arena, station, fixture_stamp(fixture)->name, lot, lots, err))
            return false;
    return true;
}

static const struct message *why_blocked(struct arena *arena, const char *fixture,
                                         const char *state, const struct fixture_standing *standing)
{
    if (!standing->lots.count)
        return MESSAGE(arena, "the check of fixture {fixture} {@state}: run a fixture check",
                       "fixture", fixture, "@state", state);
    struct text_list named = standing->lots;
    bool more = named.count > LOTS_NAMED_MAX;
    named.count = more ? LOTS_NAMED_MAX : named.count;
    return MESSAGE(
        arena,
        "the check of fixture {fixture} {@state}: run a fixture check, and review the "
        "lots inspected since the last good one: {lots}",
        "fixture", fixture, "@state", state, "lots",
        arena_format(arena, "%s%s", text_join(arena, &named, ", "), more ? ", ..." : ""));
}

/* What is wrong with the newest check, which may be NULL; NULL when testing may go on. */
static const char *check_state(const struct record *last, int64_t interval, int64_t now)
{
    int64_t age = 0;
    if (last && !json_get_flag(last->body, "passed"))
        return TERM("has failed");
    if (!interval)
        return NULL;
    if (!last)
        return TERM("has never been made at this bench");
    bool age_known = clock_age(json_object_get(last->body, "clock"), last->by.at, now, &age);
    if (age > interval)
        return TERM("is overdue");
    return age_known ? NULL : TERM("is of unknown age after a restart or a change of the clock");
}

bool fixture_check_standing(struct arena *arena, struct station *station,
                            const struct fixture *fixture, int64_t now,
                            struct fixture_standing *standing, struct error *err)
{
    *standing = (struct fixture_standing){0};
    if (fixture_stamp(fixture)->kind == FIXTURE_NONE)
        return true;
    struct db *db = station_db(station, err);
    if (!db || !journal_last(arena, db, fixture_check_subject(arena, station, fixture),
                             &standing->last, err))
        return false;
    const struct record *last = standing->last;
    int64_t interval = fixture_check_interval(fixture);
    standing->passed = last && json_get_flag(last->body, "passed");
    if (last && standing->passed && interval)
        standing->due = last->by.at + interval;
    const char *state = check_state(last, interval, now);
    if (!state)
        return true;
    if (!fixture_lots_since_good_check(arena, station, fixture, &standing->lots, err))
        return false;
    standing->blocked = why_blocked(arena, fixture_stamp(fixture)->name, state, standing);
    return true;
}

bool fixture_check_allows(struct station *station, const struct fixture *fixture, struct error *err)
{
    struct arena *arena = arena_new();
    struct fixture_standing standing;
    bool ok = fixture_check_standing(arena, station, fixture, moment_now(), &standing, err) &&
              (!standing.blocked || error_say(err, ERROR_REFUSED, standing.blocked));
    arena_free(arena);
    return ok;
}
