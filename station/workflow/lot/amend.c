/* What may happen to a unit after it is stored. */
#include "domain/judging/criteria.h"
#include "domain/lot/lot_record.h"
#include "station/workflow/lot/glass_sizes.h"
#include "station/workflow/lot/step.h"

#include <inttypes.h>

static const struct unit *any_unit(const struct step *step, int64_t number)
{
    const struct unit *unit = lot_unit(step->lot, number);
    if (!unit)
        error_set(step->err, ERROR_NOT_FOUND, "lot %s has no unit %" PRId64, step->lot->id, number);
    return unit && step_open_lot(step) ? unit : NULL;
}

static bool refuse(const struct step *step, const char *key, int64_t number)
{
    return error_say(step->err, ERROR_REFUSED,
                     MESSAGE(step->arena, key, "number", text_number(step->arena, number)));
}

static const struct unit *live_unit(const struct step *step, int64_t number)
{
    const struct unit *unit = any_unit(step, number);
    return unit && (!unit->voided || refuse(step, TERM("unit {number} is voided"), number)) ? unit
                                                                                            : NULL;
}

static json_t *unit_body(int64_t number)
{
    return json_pack("{sI}", "number", (json_int_t)number);
}

static bool mark(const struct step *step, const char *kind, int64_t number, const char *reason)
{
    return step_append_noted(step, kind, unit_body(number), "reason", reason);
}

bool unit_void(struct station *station, struct lot *lot, int64_t number, const char *reason,
               struct error *err)
{
    /* A failed or doubtful unit is never swapped for a fresh one on an operator's word. */
    struct step step = {station, lot, err};
    if (!lot_refresh(station, lot, err))
        return false;
    const struct unit *unit = lot_unit(lot, number);
    bool failed = unit && (unit->held || unit->judgment.violations.count);
    bool begun = failed ? step_begin_signed(&step, TERM("void a unit that failed or is held"))
                        : step_begin(&step);
    return step_end(&step, begun && live_unit(&step, number) &&
                               mark(&step, "unit.voided", number, reason));
}

static bool may_write_off(const struct step *step, int64_t number)
{
    const struct lot *lot = step->lot;
    const struct unit *unit = any_unit(step, number);
    if (!unit)
        return false;
    LIST_EACH (other, &lot->units)
        if (other->place == unit->place && (!other->voided || other->written_off))
            return error_say(step->err, ERROR_REFUSED,
                             MESSAGE(step->arena, "unit {number} leaves no gap in the sample",
                                     "number", text_number(step->arena, number)));
    return (int64_t)lot->units.count >= lot->delivery.size ||
           error_say(step->err, ERROR_REFUSED,
                     MESSAGE(step->arena,
                             "lot {lot} still has units to draw; replace unit {number}", "lot",
                             lot->id, "number", text_number(step->arena, number)));
}

bool unit_write_off(struct station *station, struct lot *lot, int64_t number, const char *reason,
                    struct error *err)
{
    struct step step = {station, lot, err};
    return step_end(&step, step_begin_signed(&step, TERM("write off a voided unit")) &&
                               may_write_off(&step, number) &&
                               mark(&step, "unit.excused", number, reason));
}

static bool set_held(struct step *step, int64_t number, bool held, const char *reason)
{
    const struct unit *unit = step_begin(step) ? live_unit(step, number) : NULL;
    const char *refusal =
        held ? TERM("unit {number} is already held") : TERM("unit {number} is not held");
    return step_end(step, unit && (unit->held != held || refuse(step, refusal, number)) &&
                              mark(step, held ? "unit.held" : "unit.released", number, reason));
}

bool unit_hold(struct station *station, struct lot *lot, int64_t number, const char *reason,
               struct error *err)
{
    return set_held(&(struct step){station, lot, err}, number, true, reason);
}

bool unit_release(struct station *station, struct lot *lot, int64_t number, const char *reason,
                  struct error *err)
{
    return set_held(&(struct step){station, lot, err}, number, false, reason);
}

/* A body with the unit's number and its new judgment, owned by the step. */
static json_t *judged_body(const struct step *step, int64_t number,
                           const struct text_list *findings, const struct test_run *run)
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

static bool correct(const struct step *step, int64_t number, const struct text_list *findings,
                    const char *serial, const char *reason)
{
    const struct unit *unit = live_unit(step, number);
    if (!unit)
        return false;
    if (!serial)
        serial = unit->serial;
    else if (!unit_check_serial(step->arena, step->station, step->lot, &serial, number, step->err))
        return false;
    const struct spec *spec = lot_spec(step->station, step->lot, step->err);
    struct text_list completed = findings ? *findings : unit->findings;
    if (!spec ||
        (findings && !glass_sizes_settle(step->arena, step->station, spec, &completed, step->err)))
        return false;
    findings = &completed;
    if (text_equal(serial, unit->serial) &&
        text_equal(text_join(step->arena, findings, "\n"),
                   text_join(step->arena, &unit->findings, "\n")))
        return refuse(step, TERM("this would change nothing on unit {number}"), number);
    json_t *body = judged_body(step, number, findings, unit_run(unit));
    if (!body)
        return false;
    json_put_text(body, "serial", serial);
    json_object_set_new(body, "findings", json_texts(findings));
    return step_append_noted(step, "unit.corrected", json_incref(json_prune(body)), "reason",
                             reason);
}

bool unit_correct(struct station *station, struct lot *lot, int64_t number,
                  const struct text_list *findings, const char *serial, const char *reason,
                  struct error *err)
{
    struct step step = {station, lot, err};
    return step_end(&step, step_begin(&step) && correct(&step, number, findings, serial, reason));
}

static bool may_retest(const struct step *step, int64_t number)
{
    const struct spec *spec = lot_spec(step->station, step->lot, step->err);
    const struct unit *unit = spec ? live_unit(step, number) : NULL;
    return unit && (unit->attempts.count <= (size_t)spec->scheme.retests ||
                    refuse(step, TERM("unit {number} has had all the retests that the spec allows"),
                           number));
}

/* Else a retest on a poorer fixture would wipe out a failure that it cannot see. */
static bool repeats_failed_checks(const struct step *step, const struct unit *unit,
                                  const struct test_run *run)
{
    if (test_run_failed(run))
        return true;
    LIST_EACH (before, &unit_run(unit)->checks) {
        const struct check *now = test_run_check(run, before->id);
        if (before->result == RESULT_FAIL && (!now || now->result != RESULT_PASS))
            return error_set(step->err, ERROR_REFUSED,
                             "unit %" PRId64 " failed %s, which this fixture does not judge",
                             unit->number, before->id);
    }
    return true;
}

static bool store_retest(const struct step *step, int64_t number, const struct test_run *run,
                         const struct text_list *unseen, const char *reason)
{
    const struct unit *unit = lot_unit(step->lot, number);
    json_t *body = judged_body(step, number, &unit->findings, run);
    if (!body || !repeats_failed_checks(step, unit, run) || !step_claim_kind(step, run))
        return false;
    attempt_put(body, step->lot, &(struct attempt){run});
    json_object_set_new(body, "unseen", json_texts(unseen ? unseen : &unit->unseen));
    return step_append_noted(step, "unit.retested", json_incref(json_prune(body)), "reason",
                             reason);
}

bool unit_may_retest(struct station *station, struct lot *lot, int64_t number,
                     struct fixture *fixture, struct error *err)
{
    const struct step step = {station, lot, err, arena_new()};
    bool ok = lot_refresh(station, lot, err) && may_retest(&step, number) &&
              (fixture_stamp(fixture)->kind != FIXTURE_NONE ||
               error_say(err, ERROR_REFUSED, MESSAGE(step.arena, "a retest needs a fixture"))) &&
              unit_ready_fixture(station, lot, fixture, err);
    arena_free(step.arena);
    return ok;
}

/* Patterns that a failed run garbled, or that no fixture showed, have not been seen. */
static const struct text_list *unseen_after(struct arena *arena, const struct spec *spec,
                                            const struct unit *unit, bool looked)
{
    const struct test_run *before = unit_run(unit);
    struct text_list *unseen = ARENA_NEW(arena, struct text_list);
    if (!looked && !test_run_failed(before) && before->fixture.kind != FIXTURE_NONE)
        return NULL;
    if (!looked)
        LIST_EACH (pattern, &spec->patterns)
            text_list_add(arena, unseen, pattern->id);
    return unseen;
}

bool unit_store_retest(struct station *station, struct lot *lot, int64_t number,
                       const struct test_run *run, bool looked, const char *reason,
                       struct error *err)
{
    struct step step = {station, lot, err};
    return step_end(
        &step, step_begin(&step) && may_retest(&step, number) &&
                   store_retest(&step, number, run,
                                unseen_after(step.arena, lot_spec(station, lot, err),
                                             lot_unit(lot, number), looked || test_run_failed(run)),
                                reason));
}
