#include "station/workflow/fixture_check.h"

#include "base/values/date.h"
#include "db/lots.h"
#include "specs/specs.h"

#include <string.h>

#define LOT_PREFIX "lot/"
enum { LOTS_NAMED_MAX = 30 };

static const char *subject_of(struct arena *arena, const struct station *station,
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
    return db && journal_read(arena, db, subject_of(arena, station, fixture), 0, checks, err);
}

/* Selects the lots that one station's fixture has tested since a given moment. */
struct doubt {
    const char *station, *fixture;
    int64_t since;
};

static bool lot_in_doubt(const struct lot *lot, const struct doubt *doubt)
{
    LIST_EACH (unit, &lot->units)
        LIST_EACH (attempt, &unit->attempts)
            if (attempt->by.at >= doubt->since && text_equal(attempt->by.station, doubt->station) &&
                text_equal(attempt->run->fixture.name, doubt->fixture))
                return !lot->cancelled;
    return false;
}

static bool add_if_in_doubt(struct arena *arena, struct db *db, const char *subject,
                            const struct doubt *doubt, struct text_list *lots, struct error *err)
{
    struct arena *scratch = arena_new();
    const struct record *last = NULL;
    bool ok = journal_last(scratch, db, subject, &last, err);
    if (ok && last && last->by.at >= doubt->since) {
        const struct lot *lot = db_lot_load(scratch, db, subject + strlen(LOT_PREFIX), err);
        ok = lot != NULL;
        if (lot && lot_in_doubt(lot, doubt))
            text_list_add(arena, lots, arena_text(arena, lot->id));
    }
    arena_free(scratch);
    return ok;
}

static bool lots_since_good_check(struct arena *arena, struct station *station,
                                  const struct fixture *fixture, struct text_list *lots,
                                  struct error *err)
{
    struct record_list checks = {0};
    struct text_list subjects = {0};
    if (!fixture_check_history(arena, station, fixture, &checks, err) ||
        !journal_subjects(arena, station->db, LOT_PREFIX, &subjects, err))
        return false;
    struct doubt doubt = {station->config.station, fixture_stamp(fixture)->name};
    LIST_EACH (check, &checks)
        if (json_get_flag(check->body, "passed"))
            doubt.since = check->by.at;
    LIST_EACH (subject, &subjects)
        if (!add_if_in_doubt(arena, station->db, *subject, &doubt, lots, err))
            return false;
    return true;
}

static const struct message *why_blocked(struct arena *arena, const char *fixture,
                                         const struct fixture_standing *standing)
{
    const char *state = TERM("is overdue");
    if (standing->last && !standing->passed)
        state = TERM("has failed");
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

bool fixture_check_standing(struct arena *arena, struct station *station,
                            const struct fixture *fixture, int64_t now,
                            struct fixture_standing *standing, struct error *err)
{
    *standing = (struct fixture_standing){0};
    if (fixture_stamp(fixture)->kind == FIXTURE_NONE)
        return true;
    struct db *db = station_db(station, err);
    if (!db || !journal_last(arena, db, subject_of(arena, station, fixture), &standing->last, err))
        return false;
    const struct record *last = standing->last;
    int64_t interval = fixture_check_interval(fixture);
    standing->passed = last && json_get_flag(last->body, "passed");
    if (last && standing->passed && interval)
        standing->due = last->by.at + interval;
    /* A clock that was set back would extend a check's validity. */
    if (last ? standing->passed && (!interval || (now >= last->by.at && now <= standing->due))
             : !interval)
        return true;
    if (!lots_since_good_check(arena, station, fixture, &standing->lots, err))
        return false;
    standing->blocked = why_blocked(arena, fixture_stamp(fixture)->name, standing);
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

static bool simulated(const struct fixture *fixture)
{
    return fixture_stamp(fixture)->kind == FIXTURE_SIMULATED;
}

struct fixture_check *fixture_check_begin(struct arena *arena, struct station *station,
                                          struct fixture *fixture, const char *model,
                                          struct error *err)
{
    model = text_or(model, fixture_golden(fixture));
    if (!model && simulated(fixture)) {
        struct text_list models = spec_ids(arena, station->config.specs);
        model = models.count ? models.items[0] : NULL;
    }
    if (fixture_stamp(fixture)->kind == FIXTURE_NONE || !model) {
        error_format(err, ERROR_INPUT,
                     fixture_stamp(fixture)->kind == FIXTURE_NONE
                         ? "there is no fixture to check"
                         : "name the golden unit's model, as the wiring file does not");
        return NULL;
    }
    const struct spec *spec = station_spec(station, model, err);
    struct db *db = spec ? station_db(station, err) : NULL;
    if (!db || !db_allows_kind(db, simulated(fixture), err) || !fixture_select(fixture, spec, err))
        return NULL;
    struct fixture_check *check = ARENA_NEW(arena, struct fixture_check);
    *check = (struct fixture_check){.prompt = MESSAGE(arena, "Empty the nest and close it"),
                                    .spec = spec,
                                    .arena = arena,
                                    .station = station,
                                    .fixture = fixture};
    return check;
}

static json_t *run_or_null(const struct test_run *run)
{
    return run ? test_run_to_json(run) : json_null();
}

static bool finish(struct fixture_check *check, bool passed, const struct message *outcome,
                   struct error *err)
{
    struct station *station = check->station;
    struct db *db = station_db(station, err);
    if (!db || !db_begin(db, err))
        return false;
    check->lots = (struct text_list){0};
    bool ok =
        db_claim_kind(db, simulated(check->fixture), station->actor, err) &&
        (passed ||
         lots_since_good_check(check->arena, station, check->fixture, &check->lots, err)) &&
        journal_append(db, subject_of(check->arena, station, check->fixture), "fixture.checked",
                       station->actor,
                       json_pack("{sb ss so so so}", "passed", passed, "model", check->spec->id,
                                 "outcome", message_to_json(outcome), "empty",
                                 run_or_null(check->empty), "golden", run_or_null(check->golden)),
                       err);
    if (!db_end(db, ok, err))
        return false;
    check->step = FIXTURE_CHECK_DONE;
    check->passed = passed;
    check->prompt = outcome;
    return true;
}

static bool check_empty_nest(struct fixture_check *check, struct error *err)
{
    struct fixture *fixture = check->fixture;
    enum nest nest = NEST_EMPTY;
    if (simulated(fixture))
        fixture_sim_remove(fixture);
    if (fixture_senses(fixture) && !fixture_nest(fixture, &nest, err))
        return false;
    check->empty = fixture_test_empty(check->arena, fixture, err);
    if (!check->empty || !fixture_off(fixture, err))
        return false;
    if (!test_run_judged(check->empty))
        return error_say(
            err, ERROR_REFUSED,
            MESSAGE(check->arena,
                    "this fixture can neither read back nor measure, so it cannot be checked"));
    if (nest != NEST_EMPTY || !check->empty->no_contact)
        return finish(
            check, false,
            MESSAGE(check->arena, "Fixture check failed: the nest does not read as empty"), err);
    check->step = FIXTURE_CHECK_GOLDEN;
    check->prompt =
        MESSAGE(check->arena, "Seat the golden unit ({model})", "model", check->spec->id);
    return true;
}

static bool check_golden_unit(struct fixture_check *check, struct error *err)
{
    struct fixture *fixture = check->fixture;
    if ((simulated(fixture) || check->faults.count) &&
        !fixture_sim_seat(fixture, &check->faults, 1, err))
        return false;
    check->golden = fixture_test(check->arena, fixture, err);
    if (!check->golden || !fixture_off(fixture, err))
        return false;
    if (test_run_failed(check->golden))
        return finish(check, false,
                      MESSAGE(check->arena, "Fixture check failed: the golden unit does not pass"),
                      err);
    return finish(check, true, MESSAGE(check->arena, "Fixture check passed"), err);
}

bool fixture_check_next(struct fixture_check *check, struct error *err)
{
    if (check->step == FIXTURE_CHECK_DONE)
        return error_set(err, ERROR_REFUSED, "this fixture check is finished");
    /* A bench may have used the fixture between two steps. */
    if (!fixture_select(check->fixture, check->spec, err))
        return false;
    return check->step == FIXTURE_CHECK_EMPTY ? check_empty_nest(check, err)
                                              : check_golden_unit(check, err);
}

json_t *fixture_check_to_json(const struct fixture_check *check, const json_t *catalogue)
{
    static const char *const steps[] = {"empty", "golden", "done"};
    const char *verdict = check->passed ? "pass" : "fail";
    return json_pack("{ss so ss ss? so so so}", "step", steps[check->step], "prompt",
                     json_text(message_translate(check->arena, check->prompt, catalogue)), "model",
                     check->spec->id, "verdict", check->step == FIXTURE_CHECK_DONE ? verdict : NULL,
                     "empty", run_or_null(check->empty), "golden", run_or_null(check->golden),
                     "lots", json_texts(&check->lots));
}
