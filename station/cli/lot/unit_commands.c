/* Commands about single units. */
#include "base/values/random.h"
#include "domain/judging/criteria.h"
#include "domain/judging/fit.h"
#include "domain/spec/family.h"
#include "station/cli/fixture/driving.h"
#include "station/cli/fixture/options.h"
#include "station/cli/fixture/run_print.h"
#include "station/cli/lot/camera_words.h"
#include "station/cli/lot/inspect.h"
#include "station/cli/lot/keyboard.h"
#include "station/cli/lot/print.h"
#include "station/cli/output.h"
#include "station/workflow/camera/unattended.h"
#include "station/workflow/lot/glass_sizes.h"
#include "station/workflow/lot/unit.h"
#include "station/workflow/streaks.h"

#include <inttypes.h>
#include <stdio.h>
#include <unistd.h>

static bool seat_faults(struct call *call, struct fixture *fixture, struct error *err)
{
    struct text_list faults = call_options(call, "fault");
    int64_t seed = (int64_t)(random_seed() >> 1);
    if (!faults.count && fixture_stamp(fixture)->kind != FIXTURE_SIMULATED)
        return true;
    return call_count(call, "seed", 0, INT64_MAX, &seed, err) &&
           fixture_sim_seat(fixture, &faults, (uint64_t)seed, err);
}

static struct finding_list call_findings(struct call *call)
{
    struct text_list texts = call_options(call, "finding");
    return findings_from_texts(call->arena, &texts);
}

/* A mistyped finding is refused before the module is powered. */
static bool findings_are_readable(struct call *call, const struct lot *lot,
                                  const struct finding_list *findings, struct error *err)
{
    const struct spec *spec = lot_spec(call->station, lot, err);
    struct finding_list completed = *findings;
    return spec && findings_fit(call->arena, spec, findings, err) &&
           glass_sizes_complete(call->arena, call->station, spec, &completed, err) &&
           criteria_judge(call->arena, spec, &completed, NULL, err) != NULL;
}

LIST_OF(photo_list, struct bytes);

static bool read_photos(struct call *call, struct photo_list *photos, struct error *err)
{
    struct text_list paths = call_options(call, "photo");
    if (paths.count > UNIT_PHOTOS_MAX)
        return error_set(err, ERROR_INPUT, "a unit may have at most %d photos", UNIT_PHOTOS_MAX);
    LIST_EACH (path, &paths)
        if (!photo_read(call->arena, *path, LIST_PUSH(call->arena, photos), err))
            return false;
    return true;
}

static bool store_photos(struct call *call, const struct photo_list *photos, struct text_list *ids,
                         struct error *err)
{
    LIST_EACH (photo, photos) {
        const char *id =
            attachment_put(call->arena, call->station->db, *photo, call->station->actor, err);
        if (!id)
            return false;
        text_list_add_once(call->arena, ids, id);
    }
    return true;
}

/* Tests the unit in the nest. `look` needs its fixture and number, and is given the rest. */
static bool test_unit(struct call *call, const struct lot *lot, struct unit_look *look,
                      struct error *err)
{
    struct fixture *fixture = look->fixture;
    const struct spec *spec = lot_spec(call->station, lot, err);
    struct test_run *run =
        spec && seat_faults(call, fixture, err) ? fixture_test(call->arena, fixture, err) : NULL;
    *look = (struct unit_look){call->arena,  call->station,         spec,    fixture,     run,
                               look->camera, .seed = random_seed(), lot->id, look->number};
    return run && call_readings(call, fixture, run, err);
}

static bool note_unseen(struct call *call, const struct lot *lot, struct unit_entry *entry,
                        struct error *err)
{
    const struct spec *spec = lot_spec(call->station, lot, err);
    if (!spec)
        return false;
    if (!call_flag(call, "powered"))
        entry->unseen = spec_unseen_unpowered(call->arena, spec);
    else if (module_is_driven(&spec->module))
        return error_set(err, ERROR_INPUT, "--powered is for a model of the family manual");
    return true;
}

static bool run_record(struct call *call, struct error *err)
{
    struct unit_entry entry = {.serial = call_option(call, "serial"),
                               .findings = call_findings(call),
                               .hold = call_option(call, "hold")};
    struct photo_list photos = {0};
    struct lot *lot = lot_load_abridged(call->arena, call->station, call_lot_id(call), err);
    struct fixture *fixture = lot && findings_are_readable(call, lot, &entry.findings, err)
                                  ? call_fixture(call, err)
                                  : NULL;
    if (!fixture || !unit_prepare(call->station, lot, fixture, &entry, err) ||
        !unit_bench_is_free(call->station, lot, fixture, err) ||
        !note_unseen(call, lot, &entry, err) || !read_photos(call, &photos, err))
        return false;
    struct unit_look look = {
        .fixture = fixture, .camera = &entry.camera, .number = lot->free_number};
    if (!test_unit(call, lot, &look, err) ||
        !unit_look_unattended(&look, call_flag(call, "no-camera"), err) ||
        (entry.camera.looks.count && !unit_enter_unattended(call->arena, look.spec, &entry, err)) ||
        !store_photos(call, &photos, &entry.photos, err))
        return false;
    const struct test_run *run = look.run;
    LIST_PUSH(call->arena, &entry.attempts)->run = run;
    size_t late = lot->late.count;
    const struct unit *unit = unit_save(call->station, lot, &entry, err);
    /* Status 2 would say that nothing was stored. */
    if (!unit && err->kind == ERROR_REFUSED && lot->late.count > late)
        err->kind = ERROR_STATION;
    if (!unit)
        return false;
    call->failed = unit->judgment.violations.count > 0;
    if (test_run_failed(run))
        streak_warn(call->station, fixture, lot);
    if (entry.camera.looks.count)
        lot_pass_on_notes(lot, &entry.camera);
    return unit_print(call, lot, unit);
}

static bool run_confirm(struct call *call, struct error *err)
{
    struct lot *lot = call_lot(call, err);
    const struct unit *unit = lot ? unit_confirm(call->station, lot, err) : NULL;
    call->failed = unit && unit->judgment.violations.count;
    return unit && unit_print(call, lot, unit);
}

static struct lot *call_unit(struct call *call, int64_t *number, struct error *err)
{
    return count_parse("the unit's number", call->arguments.items[1], 1, LOT_SIZE_MAX, number, err)
               ? call_lot(call, err)
               : NULL;
}

static bool run_show(struct call *call, struct error *err)
{
    int64_t number = 0;
    const struct lot *lot = call_unit(call, &number, err);
    const struct unit *unit = lot ? lot_unit(lot, number) : NULL;
    if (!unit)
        return lot &&
               error_set(err, ERROR_NOT_FOUND, "lot %s has no unit %" PRId64, lot->id, number);
    if (call->json)
        return unit_print(call, lot, unit);
    unit_print_verdict(call->arena, unit);
    LIST_EACH (finding, &unit->findings)
        printf("  found: %s\n", text_printable(call->arena, finding->text));
    sightings_print(call->arena, unit);
    if (unit->photos.count)
        printf("  photos: %zu, in the lot's report\n", unit->photos.count);
    LIST_EACH (attempt, &unit->attempts) {
        printf("\nTest %td, by %s at %s on fixture %s%s%s\n", attempt - unit->attempts.items + 1,
               attempt->by.name, attempt->by.station, attempt->run->fixture.name,
               attempt->reason ? ": " : "", text_or(attempt->reason, ""));
        run_print_checks(attempt->run);
    }
    changes_print(call->arena, &unit->changes);
    return true;
}

static bool run_list(struct call *call, struct error *err)
{
    const struct lot *lot = call_lot(call, err);
    if (!lot)
        return false;
    json_t *list = json_keep(call->arena, json_array());
    LIST_EACH (unit, &lot->units)
        if (call->json)
            json_array_append_new(list, unit_to_json(lot, unit, NULL));
        else
            unit_print_verdict(call->arena, unit);
    if (call->json)
        return print_json(json_pack("{ss sO}", "lot", lot->id, "units", list));
    lot_print_progress(call->arena, lot);
    return true;
}

static bool run_retest(struct call *call, struct error *err)
{
    int64_t number = 0;
    struct lot *lot = call_unit(call, &number, err);
    bool looked = call_flag(call, "looked");
    bool scripted = looked || call->json || call_flag(call, "reading") ||
                    call_flag(call, "fault") || call_flag(call, "no-camera");
    if (lot && !scripted && isatty(STDIN_FILENO))
        return inspect_retest(call, number, err);
    struct fixture *fixture = lot ? call_fixture(call, err) : NULL;
    struct unit_look look = {.fixture = fixture, .number = number};
    const struct unattended_retest retest = {call_option(call, "reason"), looked,
                                             call_flag(call, "no-camera")};
    if (!fixture || !unit_may_retest(call->station, lot, number, fixture, err) ||
        !text_field(call->arena, "the reason", retest.reason, TEXT_NOTE_MAX, err) ||
        !test_unit(call, lot, &look, err) || !unit_retest_unattended(lot, look, &retest, err))
        return false;
    call->failed = lot_unit(lot, number)->judgment.violations.count > 0;
    return unit_print(call, lot, lot_unit(lot, number));
}

typedef bool unit_step(struct station *station, struct lot *lot, int64_t number, const char *reason,
                       struct error *err);

static bool run_step(struct call *call, unit_step *step, struct error *err)
{
    int64_t number = 0;
    struct lot *lot = call_unit(call, &number, err);
    return lot && step(call->station, lot, number, call_option(call, "reason"), err) &&
           unit_print(call, lot, lot_unit(lot, number));
}

static bool run_void(struct call *call, struct error *err)
{
    return run_step(call, unit_void, err);
}

static bool run_write_off(struct call *call, struct error *err)
{
    return run_step(call, unit_write_off, err);
}

static bool run_hold(struct call *call, struct error *err)
{
    return run_step(call, unit_hold, err);
}

static bool run_release(struct call *call, struct error *err)
{
    return run_step(call, unit_release, err);
}

static bool run_photo(struct call *call, struct error *err)
{
    int64_t number = 0;
    struct photo_list photos = {0};
    struct text_list ids = {0};
    struct lot *lot = call_unit(call, &number, err);
    return lot && read_photos(call, &photos, err) && store_photos(call, &photos, &ids, err) &&
           unit_add_photos(call->station, lot, number, &ids, err) &&
           unit_print(call, lot, lot_unit(lot, number));
}

/* The finding that the answer adds; NULL when it is left open. */
static const char *ask(struct arena *arena, struct keyboard *keyboard,
                       const struct question *question)
{
    const char *prompt = arena_format(arena, "%s (y, n, or Enter to leave it open)",
                                      message_text(arena, question->text));
    for (;;) {
        const char *answer = keyboard_ask(arena, keyboard, prompt);
        if (!answer)
            return NULL;
        int choice = text_choice("the answer", answer, "n y no yes", &(struct error){0});
        if (choice >= 0)
            return choice % 2 ? question->yes : question->no;
    }
}

/* The correction is stored before anything is asked, so that leaving loses nothing. */
static bool ask_questions(struct call *call, struct lot *lot, int64_t number, struct error *err)
{
    if (call->json || !isatty(STDIN_FILENO) || !isatty(STDOUT_FILENO))
        return true;
    struct question_list questions =
        unit_questions(call->arena, call->station, lot, lot_unit(lot, number));
    LIST_EACH (question, &questions) {
        struct keyboard keyboard;
        keyboard_open(&keyboard);
        const char *answer = ask(call->arena, &keyboard, question);
        keyboard_close(&keyboard);
        if (!answer)
            continue;
        struct finding finding = finding_from_text(call->arena, answer);
        if (!unit_add_finding(call->station, lot, number, &finding, call_option(call, "reason"),
                              err))
            return false;
    }
    return true;
}

static bool run_correct(struct call *call, struct error *err)
{
    int64_t number = 0;
    struct finding_list findings = call_findings(call);
    bool none = call_flag(call, "no-findings");
    if (none && findings.count)
        return error_set(err, ERROR_INPUT, "give --finding or --no-findings, not both");
    struct lot *lot = call_unit(call, &number, err);
    return lot &&
           unit_correct(call->station, lot, number, none || findings.count ? &findings : NULL,
                        call_option(call, "serial"), call_option(call, "reason"), err) &&
           ask_questions(call, lot, number, err) && unit_print(call, lot, lot_unit(lot, number));
}

// clang-format off
#define SEED {"seed", "N", "makes the simulated readings repeatable"}
#define NO_CAMERA {"no-camera", NULL, "leaves the fixture's camera out, as someone viewed the patterns"}
#define REASON {"reason", "TEXT", "why; it is kept with your name", OPTION_REQUIRED}
// clang-format on

const struct command unit_commands[] = {
    {"unit record", "LOT", "Test and store a lot's next unit, for scripts",
     "Exits with 1 when the unit fails. A fixture's camera adds its findings, and one that needs "
     "a\n"
     "person holds the unit. When it cannot see, nothing is stored and the status is 3.",
     .example = "lcmqc unit record K7QFX-12 --fixture sim --looked --finding \"spot d=0.3\"",
     .options = OPTIONS(
         FIXTURE_OPTION,
         {"looked", NULL, "states that someone viewed the unit and found only these findings",
          OPTION_REQUIRED},
         {"powered", NULL, "on the family manual: states that it was viewed with power on too"},
         NO_CAMERA, {"serial", "S", "the unit's serial number"},
         {"finding", "FINDING", "what was seen, as judge takes it", OPTION_REPEATED},
         {"photo", "FILE", "a PNG or JPEG of it, for the report", OPTION_REPEATED}, READING_OPTION,
         {"hold", "REASON", "hold it for a second opinion"}, FAULT_OPTION, SEED),
     .run = run_record},
    {"unit list", "LOT", "List a lot's units", .example = "lcmqc unit list K7QFX-12",
     .run = run_list},
    {"unit show", "LOT NUMBER", "Show a unit with every test and change",
     .example = "lcmqc unit show K7QFX-12 7", .run = run_show},
    {"unit retest", "LOT NUMBER", "Test a stored unit again",
     "Every attempt is kept, the last one counts, and the sample does not grow. At a terminal it\n"
     "leads through the seat, the readings and the patterns. A script gives --looked; without it,\n"
     "a lot that rests on the retest waits for a countersignature, unless a camera saw it all.",
     .example = "lcmqc unit retest K7QFX-12 7 --fixture sim --looked --reason reseated",
     .options = OPTIONS(FIXTURE_OPTION, REASON,
                        {"looked", NULL, "states that someone has viewed its patterns too"},
                        NO_CAMERA, READING_OPTION, FAULT_OPTION, SEED),
     .run = run_retest},
    {"unit confirm", "LOT", "Store a unit that was left unfinished at a bench",
     "It keeps its place in the sample until then. Exits with 1 when the unit fails.",
     .example = "lcmqc unit confirm K7QFX-12", .run = run_confirm},
    {"unit correct", "LOT NUMBER", "Correct a wrong key, and judge the unit again",
     .example = "lcmqc unit correct K7QFX-12 7 --finding \"spot d=0.15\" --reason \"typed 1.5\"",
     .options = OPTIONS(REASON,
                        {"finding", "FINDING", "the unit's findings, in place of all that it has",
                         OPTION_REPEATED},
                        {"no-findings", NULL, "it has none"}, {"serial", "S", "its right serial"}),
     .run = run_correct},
    {"unit hold", "LOT NUMBER", "Hold a unit for a second opinion",
     "The lot cannot be accepted until it is released.",
     .example = "lcmqc unit hold K7QFX-12 7 --reason \"uneven backlight?\"",
     .options = OPTIONS(REASON), .run = run_hold},
    {"unit release", "LOT NUMBER", "End a hold with the second opinion",
     "If the opinion is that it is defective, correct it first.",
     .example = "lcmqc unit release K7QFX-12 7 --reason \"matches the limit sample\"",
     .options = OPTIONS(REASON), .run = run_release},
    {"unit photo", "LOT NUMBER", "Add photos to a saved unit, for the reports",
     "The lot may be closed.", .example = "lcmqc unit photo K7QFX-12 7 --photo spot.jpg",
     .options = OPTIONS({"photo", "FILE", "a PNG or JPEG of it", OPTION_ONE_OR_MORE}),
     .run = run_photo},
    {"unit void", "LOT NUMBER", "Void a unit that we damaged; the next one replaces it",
     "Voiding a unit that has had a defect or a hold needs an engineer.",
     .example = "lcmqc unit void K7QFX-12 7 --reason dropped", .options = OPTIONS(REASON),
     .run = run_void},
    {"unit write-off", "LOT NUMBER", "Write off a voided unit when none is left to draw (engineer)",
     .example = "lcmqc unit write-off K7QFX-12 7 --reason \"whole lot was sampled\"",
     .options = OPTIONS(REASON), .run = run_write_off},
    {0}};
