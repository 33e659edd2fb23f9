#include "station/workflow/fixture_check.h"

#include "base/values/random.h"
#include "db/journal/journal.h"
#include "db/journal/kind.h"
#include "domain/spec/family.h"
#include "station/workflow/camera/compare.h"
#include "station/workflow/clock/mark.h"
#include "station/workflow/fixture_standing.h"
#include "station/workflow/streaks.h"

static bool simulated(const struct fixture *fixture)
{
    return fixture_stamp(fixture)->kind == FIXTURE_SIMULATED;
}

static const char *first_driven_model(struct arena *arena, struct station *station)
{
    struct text_list models = station_known_models(arena, station);
    LIST_EACH (model, &models) {
        const struct spec *spec = station_spec(station, *model, &(struct error){0});
        if (spec && module_is_driven(&spec->module))
            return *model;
    }
    return NULL;
}

const struct spec *fixture_check_spec(struct arena *arena, struct station *station,
                                      const struct fixture *fixture, const char *model,
                                      struct error *err)
{
    model = text_or(model, fixture_golden(fixture));
    if (!model && simulated(fixture))
        model = first_driven_model(arena, station);
    if (fixture_stamp(fixture)->kind == FIXTURE_NONE || !model) {
        error_format(err, ERROR_INPUT,
                     fixture_stamp(fixture)->kind == FIXTURE_NONE
                         ? "there is no fixture to check"
                         : "name the golden unit's model, as the wiring file does not");
        return NULL;
    }
    return station_spec(station, model, err);
}

struct fixture_check *fixture_check_begin(struct arena *arena, struct station *station,
                                          struct fixture *fixture, const char *model,
                                          struct error *err)
{
    const struct spec *spec = fixture_check_spec(arena, station, fixture, model, err);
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

/* Only a golden unit that the camera saw whole, and passed, is fit to compare others with. */
static bool store_reference(const struct fixture_check *check, struct error *err)
{
    const struct check *glass =
        check->camera ? test_run_check(check->golden, CAMERA_GLASS_CHECK) : NULL;
    return !glass || glass->result != RESULT_PASS || check->dirt.hides ||
           reference_store(check->arena, check->station, check->fixture, check->spec, check->camera,
                           check->difference != NULL, err);
}

static bool store(struct fixture_check *check, bool passed, const struct message *outcome,
                  struct error *err)
{
    struct station *station = check->station;
    struct db *db = station_db(station, err);
    if (!db || !db_begin(db, err))
        return false;
    check->lots = (struct text_list){0};
    bool ok = db_claim_kind(db, simulated(check->fixture), station->actor, err) &&
              (passed ? store_reference(check, err)
                      : fixture_lots_since_good_check(check->arena, station, check->fixture,
                                                      &check->lots, err)) &&
              journal_append(db, fixture_check_subject(check->arena, station, check->fixture),
                             "fixture.checked", station->actor,
                             json_pack("{sb ss so so so so}", "passed", passed, "model",
                                       check->spec->id, "outcome", message_to_json(outcome),
                                       "empty", run_or_null(check->empty), "golden",
                                       run_or_null(check->golden), "clock", clock_mark()),
                             err);
    return db_end(db, ok, err);
}

static bool hold_blamed_units(struct fixture_check *check, const struct streak *streak,
                              struct error *err)
{
    if (streak->units.count)
        check->retest = streak_retest_message(check->arena, streak);
    return streak_settle(check->station, check->fixture, GOLDEN_FAILED, NULL, err);
}

/* A mended fixture proves nothing about units that were confirmed while it was blocked, or that a
 * failed check was kept from holding. */
static bool answer_streak(struct fixture_check *check, const struct streak *streak,
                          struct error *err)
{
    struct station *station = check->station;
    const struct record *last = NULL;
    if (!streak->units.count)
        return true;
    if (!journal_last(check->arena, station->db,
                      fixture_check_subject(check->arena, station, check->fixture), &last, err))
        return false;
    if (last && !json_get_flag(last->body, "passed"))
        return hold_blamed_units(check, streak, err);
    return streak_unproven(check->arena, streak, check->golden).count ||
           streak_settle(station, check->fixture, GOLDEN_PASSED, check->golden, err);
}

/* Whatever is cut short, the fixture is blocked first and freed last. */
static bool finish(struct fixture_check *check, bool passed, const struct message *outcome,
                   struct error *err)
{
    struct streak streak;
    if (!streak_read(check->arena, check->station, check->fixture, &streak, err))
        return false;
    if (passed && !answer_streak(check, &streak, err))
        return false;
    if (!store(check, passed, outcome, err))
        return false;
    if (!passed && !hold_blamed_units(check, &streak, err))
        return false;
    check->step = FIXTURE_CHECK_DONE;
    check->passed = passed;
    check->prompt = outcome;
    return true;
}

/* On a fixture that can neither read back nor measure, only the camera tells a module from none. */
static bool look_for_module(struct fixture_check *check, struct test_run *run, struct error *err)
{
    const struct camera_report *report =
        fixture_camera_look(check->arena, check->fixture, random_seed(), err);
    if (report && !report->sight)
        return error_say(err, ERROR_STATION, report->blind);
    run->no_contact = report && !report->sight->has_grid;
    return report;
}

static bool check_empty_nest(struct fixture_check *check, struct error *err)
{
    struct fixture *fixture = check->fixture;
    enum nest nest = NEST_EMPTY;
    if (simulated(fixture))
        fixture_sim_remove(fixture);
    if (fixture_senses(fixture) && !fixture_nest(fixture, &nest, err))
        return false;
    struct test_run *run = fixture_test_empty(check->arena, fixture, err);
    bool by_camera = run && !test_run_judged(run) && fixture_has_camera(fixture);
    bool tested = run && (!by_camera || look_for_module(check, run, err));
    if (!fixture_off(fixture, err) || !tested)
        return false;
    check->empty = run;
    if (!test_run_judged(run) && !by_camera)
        return error_say(
            err, ERROR_REFUSED,
            MESSAGE(check->arena,
                    "this fixture can neither read back nor measure, so it cannot be checked"));
    if (nest != NEST_EMPTY && check->empty->no_contact)
        return finish(check, false,
                      MESSAGE(check->arena, "Fixture check failed: no module answers, but the seat "
                                            "switch says that one is in the nest"),
                      err);
    if (!check->empty->no_contact)
        return finish(
            check, false,
            MESSAGE(check->arena, "Fixture check failed: the nest does not read as empty"), err);
    check->step = FIXTURE_CHECK_GOLDEN;
    check->prompt =
        MESSAGE(check->arena, "Seat the golden unit ({model})", "model", check->spec->id);
    return true;
}

static bool fail_on_golden(struct fixture_check *check, struct error *err)
{
    return finish(check, false,
                  MESSAGE(check->arena, "Fixture check failed: the golden unit does not pass"),
                  err);
}

bool fixture_check_fail(struct station *station, struct fixture *fixture, const struct spec *spec,
                        const struct test_run *golden, struct error *err)
{
    struct fixture_check check = {.spec = spec,
                                  .golden = golden,
                                  .arena = arena_new(),
                                  .station = station,
                                  .fixture = fixture};
    bool ok = fail_on_golden(&check, err);
    arena_free(check.arena);
    return ok;
}

/* A wrong or worn golden unit would pass bad units and blame good ones. */
static const struct message *difference_from_last(const struct fixture_check *check)
{
    struct reference last =
        reference_for(check->arena, check->station, check->fixture, check->spec, check->camera);
    last.is_disputed = false;
    const struct camera_finding_list differences =
        golden_compare(check->arena, check->spec, &last, check->camera).findings;
    return differences.count ? differences.items[0].what : NULL;
}

static bool look_at_golden(struct fixture_check *check, struct test_run *run, struct error *err)
{
    check->camera = NULL;
    check->difference = NULL;
    check->dirt = (struct dirt_news){0};
    if (!fixture_has_camera(check->fixture) || test_run_failed(run))
        return true;
    struct camera_report *report =
        fixture_camera_look(check->arena, check->fixture, random_seed(), err);
    check->camera = report;
    if (report && !report->blind) {
        check->dirt = dirt_screen(check->arena, check->station, check->fixture, report, NULL, 0);
        check->difference = difference_from_last(check);
    }
    return check->camera &&
           camera_report_checks(check->arena, check->spec, check->camera, run, err);
}

static const struct message *passed_message(const struct fixture_check *check)
{
    struct arena *arena = check->arena;
    const struct check *glass = test_run_check(check->golden, CAMERA_GLASS_CHECK);
    const struct check *font = test_run_check(check->golden, CAMERA_FONT_CHECK);
    if (glass && glass->result != RESULT_PASS)
        return MESSAGE(arena, "Fixture check passed, but the camera does not pass the golden unit");
    if (check->dirt.hides)
        return MESSAGE(arena,
                       check->dirt.blamed.count
                           ? "Fixture check passed, but clean the lens. Its dirt was taken "
                             "for a mark on these units: {units}"
                           : "Fixture check passed, but clean the lens",
                       "units", text_join(arena, &check->dirt.blamed, "; "));
    if (check->difference)
        return MESSAGE(arena,
                       "Fixture check passed, but this golden unit is unlike the last. No unit is "
                       "compared with it until another check agrees. {+difference}",
                       "+difference", message_value(arena, check->difference));
    if (font && font->result != RESULT_PASS)
        return MESSAGE(arena, "Fixture check passed, but make sure of the golden unit's font: it "
                              "is not the station's table of this model's ROM");
    return MESSAGE(arena, "Fixture check passed");
}

/* A camera that cannot see passes no unit, so it need not stop a fixture that is otherwise sound.
 */
static bool check_golden_unit(struct fixture_check *check, struct error *err)
{
    struct fixture *fixture = check->fixture;
    if ((simulated(fixture) || check->faults.count) &&
        !fixture_sim_seat(fixture, &check->faults, 1, err))
        return false;
    struct test_run *run = fixture_test(check->arena, fixture, err);
    bool tested = run && look_at_golden(check, run, err);
    if (!fixture_off(fixture, err) || !tested)
        return false;
    check->golden = run;
    const struct check *glass = test_run_check(run, CAMERA_GLASS_CHECK);
    if (glass && glass->result == RESULT_FAIL)
        return finish(check, false,
                      MESSAGE(check->arena, "Fixture check failed: the golden unit does not pass. "
                                            "If its glass is sound, clean it and the lens"),
                      err);
    if (test_run_failed(run) || (glass && !test_run_judged(run)))
        return fail_on_golden(check, err);
    return finish(check, true, passed_message(check), err);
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
    return json_pack("{ss so ss ss? so so so ss?}", "step", steps[check->step], "prompt",
                     json_text(message_translate(check->arena, check->prompt, catalogue)), "model",
                     check->spec->id, "verdict", check->step == FIXTURE_CHECK_DONE ? verdict : NULL,
                     "empty", run_or_null(check->empty), "golden", run_or_null(check->golden),
                     "lots", json_texts(&check->lots), "retest",
                     check->retest ? message_translate(check->arena, check->retest, catalogue)
                                   : NULL);
}
