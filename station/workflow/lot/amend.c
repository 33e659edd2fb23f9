#include "station/workflow/lot/amend.h"

#include "db/journal/attachment.h"
#include "domain/judging/criteria.h"
#include "domain/judging/entering.h"
#include "domain/judging/fit.h"
#include "domain/lot/in_hand.h"
#include "domain/lot/lot_record.h"
#include "station/workflow/lot/admit.h"
#include "station/workflow/lot/entry.h"
#include "station/workflow/lot/glass_recheck.h"
#include "station/workflow/lot/glass_sizes.h"
#include "station/workflow/lot/step.h"
#include "station/workflow/streaks.h"

#include <inttypes.h>

static bool refuse(const struct step *step, const char *key, int64_t number)
{
    return error_say(step->err, ERROR_REFUSED,
                     MESSAGE(step->arena, key, "number", text_number(step->arena, number)));
}

static json_t *unit_body(int64_t number)
{
    return json_pack("{sI}", "number", (json_int_t)number);
}

static bool mark(struct step *step, enum step_kind kind, const char *record, int64_t number,
                 const char *reason)
{
    return step_end(step, step_begin_as(step, kind, number) &&
                              step_append_noted(step, record, unit_body(number), "reason", reason));
}

bool unit_void(struct station *station, struct lot *lot, int64_t number, const char *reason,
               struct error *err)
{
    return mark(&(struct step){station, lot, err}, STEP_VOID, "unit.voided", number, reason);
}

static bool write_off(const struct step *step, int64_t number, const char *reason)
{
    const struct unit *unit = lot_unit(step->lot, number);
    int64_t gap = lot_gap_for(step->lot, unit);
    json_t *body = unit_body(number);
    if (gap != unit->place)
        json_put_int(body, "place", gap);
    return step_append_noted(step, "unit.excused", body, "reason", reason);
}

bool unit_write_off(struct station *station, struct lot *lot, int64_t number, const char *reason,
                    struct error *err)
{
    struct step step = {station, lot, err};
    return step_end(&step, step_begin_as(&step, STEP_WRITE_OFF, number) &&
                               write_off(&step, number, reason));
}

bool unit_hold(struct station *station, struct lot *lot, int64_t number, const char *reason,
               struct error *err)
{
    return mark(&(struct step){station, lot, err}, STEP_HOLD, "unit.held", number, reason);
}

bool unit_release(struct station *station, struct lot *lot, int64_t number, const char *reason,
                  struct error *err)
{
    return mark(&(struct step){station, lot, err}, STEP_RELEASE, "unit.released", number, reason);
}

static bool add_photos(const struct step *step, int64_t number, const struct text_list *photos)
{
    const struct text_list *earlier = &lot_unit(step->lot, number)->photos;
    struct text_list added = {0};
    LIST_EACH (id, photos) {
        if (!attachment_get(step->arena, step->db, *id, &(struct bytes){0}, step->err))
            return false;
        if (text_list_find(earlier, *id) < 0)
            text_list_add_once(step->arena, &added, *id);
    }
    if (!added.count)
        return refuse(step, TERM("this would change nothing on unit {number}"), number);
    if (earlier->count + added.count > UNIT_PHOTOS_MAX)
        return error_set(step->err, ERROR_INPUT, "a unit may have at most %d photos",
                         UNIT_PHOTOS_MAX);
    json_t *body = unit_body(number);
    json_object_set_new(body, "photos", json_texts(&added));
    return step_append(step, "unit.photographed", body);
}

bool unit_add_photos(struct station *station, struct lot *lot, int64_t number,
                     const struct text_list *photos, struct error *err)
{
    struct step step = {station, lot, err};
    return step_end(&step, step_begin_as(&step, STEP_ADD_PHOTO, number) &&
                               add_photos(&step, number, photos));
}

/* A body with the unit's number and its new judgment, owned by the step. */
static json_t *judged_body(const struct step *step, int64_t number,
                           const struct finding_list *findings, const struct test_run *run)
{
    const struct spec *spec = lot_spec(step->station, step->lot, step->err);
    const struct judgment *judgment =
        spec ? criteria_judge(step->arena, spec, findings, run, step->err) : NULL;
    if (!judgment)
        return NULL;
    json_t *body = json_keep(step->arena, unit_body(number));
    judgment_put(body, judgment);
    return body;
}

static bool same_findings(const struct finding_list *a, const struct finding_list *b)
{
    if (a->count != b->count)
        return false;
    for (size_t i = 0; i < a->count; i++)
        if (!text_equal(a->items[i].text, b->items[i].text) ||
            a->items[i].source != b->items[i].source)
            return false;
    return true;
}

/* Only what is new is checked against the module, and only that can change the remembered glass. */
static bool take_findings(const struct step *step, const struct spec *spec, const struct unit *unit,
                          const struct finding_list *given, struct finding_list *taken)
{
    struct arena *arena = step->arena;
    struct finding_list added = findings_added(arena, &unit->findings, given);
    if (!findings_fit(arena, spec, &added, step->err) ||
        !glass_sizes_settle(arena, step->station, spec, &added, step->err))
        return false;
    *taken = findings_without_outdated_answer(arena, spec, &unit->findings, given);
    const json_t *sizes = glass_sizes_known(arena, step->station, spec, &added, step->err);
    if (sizes)
        *taken = glass_sizes_apply(arena, spec, sizes, taken);
    return sizes != NULL;
}

static bool correct(const struct step *step, int64_t number, const struct finding_list *findings,
                    const char *serial, const char *reason)
{
    const struct unit *unit = lot_unit(step->lot, number);
    if (!serial)
        serial = unit->serial;
    else if (!unit_check_serial(step->arena, step->station, step->lot, &serial, number, step->err))
        return false;
    const struct spec *spec = lot_spec(step->station, step->lot, step->err);
    if (!spec)
        return false;
    struct finding_list completed = unit->findings;
    if (findings && !take_findings(step, spec, unit, findings, &completed))
        return false;
    if (text_equal(serial, unit->serial) && same_findings(&completed, &unit->findings))
        return refuse(step, TERM("this would change nothing on unit {number}"), number);
    const struct judgment *judgment =
        criteria_judge(step->arena, spec, &completed, unit_run(unit), step->err);
    return judgment && step_append_noted(step, "unit.corrected",
                                         unit_corrected_body(number, serial, &completed, judgment),
                                         "reason", reason);
}

static bool end_correction(struct step *step, bool ok)
{
    if (!step_end(step, ok))
        return false;
    glass_recheck(step->station, step->lot);
    return true;
}

bool unit_correct(struct station *station, struct lot *lot, int64_t number,
                  const struct finding_list *findings, const char *serial, const char *reason,
                  struct error *err)
{
    struct step step = {station, lot, err};
    return end_correction(&step, step_begin_as(&step, STEP_CORRECT, number) &&
                                     correct(&step, number, findings, serial, reason));
}

struct question_list unit_questions(struct arena *arena, struct station *station,
                                    const struct lot *lot, const struct unit *unit)
{
    struct error err;
    bool may_ask = unit->findings.count && !step_refusal(arena, lot, STEP_CORRECT, unit);
    const struct spec *spec = may_ask ? lot_spec(station, lot, &err) : NULL;
    const struct judgment *judgment =
        spec ? criteria_judge(arena, spec, &unit->findings, NULL, &err) : NULL;
    return judgment ? judgment->questions : (struct question_list){0};
}

static bool add_finding(const struct step *step, int64_t number, const struct finding *finding,
                        const char *reason)
{
    struct finding_list findings = {0};
    LIST_EACH (earlier, &lot_unit(step->lot, number)->findings)
        *LIST_PUSH(step->arena, &findings) = *earlier;
    *LIST_PUSH(step->arena, &findings) = *finding;
    return correct(step, number, &findings, NULL, reason);
}

bool unit_add_finding(struct station *station, struct lot *lot, int64_t number,
                      const struct finding *finding, const char *reason, struct error *err)
{
    struct step step = {station, lot, err};
    return end_correction(&step, step_begin_as(&step, STEP_CORRECT, number) &&
                                     add_finding(&step, number, finding, reason));
}

static bool may_retest(const struct step *step, int64_t number)
{
    const struct spec *spec = lot_spec(step->station, step->lot, step->err);
    if (!spec || !step_is_open(step, STEP_RETEST, number))
        return false;
    const struct unit *unit = lot_unit(step->lot, number);
    if (unit->attempts.count - unit->attempts_discounted > (size_t)spec->scheme.retests)
        return refuse(step, TERM("unit {number} has had all the retests that the spec allows"),
                      number);
    return true;
}

/* Else a fixture with fewer meters, or a reading left out, could clear a failure. */
static bool repeats_failed_checks(const struct step *step, const struct unit *unit,
                                  const struct test_run *run)
{
    const struct check *check = attempts_uncleared(&unit->attempts, run, NULL);
    if (!check || test_run_failed(run))
        return true;
    return error_set(step->err, ERROR_REFUSED,
                     "unit %" PRId64 " failed %s, which this fixture does not judge", unit->number,
                     check->id);
}

/* The patterns that count as unseen after the retest. They stay so when the earlier run failed or
 * had no fixture, unless someone has looked now; a failed retest makes them irrelevant. */
static struct text_list unseen_after(struct arena *arena, const struct spec *spec,
                                     const struct unit *unit, const struct test_run *run,
                                     const struct text_list *skipped)
{
    struct text_list unseen = {0};
    if (test_run_failed(run))
        return spec_unseen_unpowered(arena, spec);
    if (skipped)
        return *skipped;
    const struct test_run *before = unit_run(unit);
    bool were_shown = !test_run_failed(before) && before->fixture.kind != FIXTURE_NONE;
    if (were_shown)
        return unit->unseen;
    if (run->fixture.kind == FIXTURE_NONE)
        return unit->unseen;
    LIST_EACH (pattern, &spec->patterns)
        text_list_add(arena, &unseen, pattern->id);
    return unseen;
}

static bool store_retest(const struct step *step, int64_t number, const struct test_run *run,
                         const struct text_list *skipped, const char *reason)
{
    const struct spec *spec = lot_spec(step->station, step->lot, step->err);
    if (!spec || !may_retest(step, number))
        return false;
    const struct unit *unit = lot_unit(step->lot, number);
    if (test_run_is_empty(run))
        return error_say(step->err, ERROR_REFUSED,
                         MESSAGE(step->arena, "a retest by hand needs a reading"));
    if (!repeats_failed_checks(step, unit, run) || !step_claim_kind(step, run))
        return false;
    run = attempts_carry_failures(step->arena, &unit->attempts, run);
    json_t *body = judged_body(step, number, &unit->findings, run);
    if (!body)
        return false;
    attempt_put(body, step->lot, &(struct attempt){run});
    struct text_list unseen = unseen_after(step->arena, spec, unit, run, skipped);
    json_object_set_new(body, "unseen", json_texts(&unseen));
    json_put_flag(body, "unviewed", !skipped);
    return step_append_noted(step, "unit.retested", json_incref(json_prune(body)), "reason",
                             reason) &&
           streak_note_unit(step->station, step->lot, lot_unit(step->lot, number), step->err);
}

/* Readings that were taken by hand may be taken by hand again, but they replace no fixture's test.
 */
static bool has_fixture(const struct step *step, int64_t number, struct fixture *fixture)
{
    bool by_hand = fixture_stamp(fixture)->kind == FIXTURE_NONE;
    if (by_hand && !test_run_is_by_hand(unit_run(lot_unit(step->lot, number))))
        return error_say(step->err, ERROR_REFUSED,
                         MESSAGE(step->arena, "a retest needs a fixture"));
    return true;
}

bool unit_may_retest(struct station *station, struct lot *lot, int64_t number,
                     struct fixture *fixture, struct error *err)
{
    const struct step step = {station, lot, err, arena_new()};
    bool ok = lot_refresh(station, lot, err) && may_retest(&step, number) &&
              has_fixture(&step, number, fixture) && unit_ready_fixture(station, lot, fixture, err);
    arena_free(step.arena);
    return ok;
}

bool unit_store_retest(struct station *station, struct lot *lot, int64_t number,
                       const struct test_run *run, const struct text_list *skipped,
                       const char *reason, struct error *err)
{
    struct step step = {station, lot, err};
    return step_end(&step, step_begin(&step) && store_retest(&step, number, run, skipped, reason));
}
