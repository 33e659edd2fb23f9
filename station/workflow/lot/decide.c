/* The steps that bear on a lot's verdict, other than its units. */
#include "domain/first_article/values.h"
#include "domain/judging/criteria.h"
#include "domain/judging/fit.h"
#include "domain/lot/lot_record.h"
#include "station/workflow/lot/glass_recheck.h"
#include "station/workflow/lot/resubmission.h"
#include "station/workflow/lot/step.h"

#include <inttypes.h>

/* Format 1 stored any glass size, so an open lot may have a unit that passed on an impossible one.
 */
static bool passed_on_possible_glass(const struct step *step, const struct unit *unit)
{
    if (unit->voided || unit->counted_class || !unit->findings.count)
        return true;
    struct error why;
    const struct spec *spec = lot_spec(step->station, step->lot, step->err);
    if (!spec || findings_glass_fits(step->arena, spec, &unit->findings, &why))
        return spec != NULL;
    struct message *message =
        MESSAGE(step->arena, "correct unit {number} before the lot is closed: {+why}", "number",
                text_number(step->arena, unit->number));
    message_add_message(step->arena, message, "+why", error_whole_message(step->arena, &why));
    return error_say(step->err, ERROR_REFUSED, message);
}

static bool close_lot(const struct step *step)
{
    const struct lot *lot = step->lot;
    LIST_EACH (unit, &lot->units)
        if (lot->verdict == VERDICT_ACCEPTED && !passed_on_possible_glass(step, unit))
            return false;
    /* A lot rejected for its packaging can be closed even when inspection has been discontinued. */
    if (!step_fix_plans(step) && step->err->kind != ERROR_REFUSED)
        return false;
    json_t *body = json_keep(step->arena, json_pack("{ss}", "verdict", verdict_name(lot->verdict)));
    /* They may have been returned, scrapped or found bad, whatever the sample now says. */
    if (lot->verdict == VERDICT_ACCEPTED && lot_lapsed_disposition(lot))
        json_put_flag(body, "goods_in_doubt", true);
    return resubmissions_note(step->arena, step->db, lot, body, step->err) &&
           step_append(step, "lot.closed", json_incref(body));
}

bool lot_close(struct station *station, struct lot *lot, struct error *err)
{
    /* One that was cut short may have left this lot on a wrong size. */
    glass_recheck(station, lot);
    struct step step = {station, lot, err};
    return step_end(&step, step_begin_as(&step, STEP_CLOSE, 0) && close_lot(&step));
}

bool lot_cancel(struct station *station, struct lot *lot, const char *reason, struct error *err)
{
    struct step step = {station, lot, err};
    return step_end(&step,
                    step_begin_as(&step, STEP_CANCEL, 0) &&
                        resubmissions_allow_cancel(step.arena, step.db, lot, err) &&
                        step_append_noted(&step, "lot.cancelled", json_object(), "reason", reason));
}

bool lot_reopen(struct station *station, struct lot *lot, const char *reason, struct error *err)
{
    struct step step = {station, lot, err};
    return step_end(&step,
                    step_begin_as(&step, STEP_REOPEN, 0) &&
                        step_append_noted(&step, "lot.reopened", json_object(), "reason", reason));
}

bool lot_unskip(struct station *station, struct lot *lot, const char *reason, struct error *err)
{
    struct step step = {station, lot, err};
    return step_end(&step,
                    step_begin_as(&step, STEP_UNSKIP, 0) &&
                        step_append_noted(&step, "lot.unskipped", json_object(), "reason", reason));
}

static bool has_finding(const struct lot *lot, const char *clause)
{
    LIST_EACH (finding, &lot->findings)
        if (!finding->withdrawn && text_equal(finding->violation.clause, clause))
            return true;
    return false;
}

static bool add_finding(const struct step *step, const char *id, const char *note)
{
    const struct spec *spec = lot_spec(step->station, step->lot, step->err);
    if (!spec)
        return false;
    const struct clause *clause = criteria_clause(spec->criteria, id);
    if (!clause || clause->use != CLAUSE_LOT) {
        struct text_list known = {0};
        LIST_EACH (other, criteria_clauses(spec->criteria))
            if (other->use == CLAUSE_LOT)
                text_list_add(step->arena, &known,
                              arena_format(step->arena, "%s (%s)", other->id, other->title));
        return error_set(
            step->err, ERROR_INPUT,
            "\"%.40s\" is not a clause about the whole lot; those are: {@%s}", id,
            text_or(text_join(step->arena, &known, ", "), ERROR_WORDS("none in this spec")));
    }
    if (has_finding(step->lot, clause->id))
        return error_say(step->err, ERROR_REFUSED,
                         MESSAGE(step->arena,
                                 "lot {lot} already has a finding under clause {clause}", "lot",
                                 step->lot->id, "clause", clause->id));
    if (step->lot->skipped && !step_append(step, "lot.unskipped", json_object()))
        return false;
    json_t *body = violation_stored(&(struct violation){
        clause->id, clause->class, NULL, clause->title, message_plain(step->arena, clause->title)});
    return text_empty(note) ? step_append(step, "lot.found", body)
                            : step_append_noted(step, "lot.found", body, "note", note);
}

bool lot_add_finding(struct station *station, struct lot *lot, const char *clause, const char *note,
                     struct error *err)
{
    struct step step = {station, lot, err};
    return step_end(&step,
                    step_begin_as(&step, STEP_ADD_FINDING, 0) && add_finding(&step, clause, note));
}

static bool withdraw_finding(const struct step *step, const char *clause, const char *reason)
{
    if (!has_finding(step->lot, clause))
        return error_set(step->err, ERROR_REFUSED, "lot %s has no finding under clause %.40s",
                         step->lot->id, clause);
    return step_append_noted(step, "lot.withdrawn", json_pack("{ss}", "clause", clause), "reason",
                             reason);
}

bool lot_withdraw_finding(struct station *station, struct lot *lot, const char *clause,
                          const char *reason, struct error *err)
{
    struct step step = {station, lot, err};
    return step_end(&step, step_begin_as(&step, STEP_WITHDRAW_FINDING, 0) &&
                               withdraw_finding(&step, clause, reason));
}

static bool measure(const struct step *step, const char *id, const struct text_list *values,
                    const char *reason)
{
    const struct measurement *measurement = NULL;
    struct text_list known = {0};
    LIST_EACH (candidate, &step->lot->measurements) {
        text_list_add(step->arena, &known, candidate->id);
        measurement = text_equal(candidate->id, id) ? candidate : measurement;
    }
    if (!measurement)
        return error_set(step->err, ERROR_INPUT,
                         "the lot's spec asks for no measurement \"%.60s\"{+%s}", id,
                         text_hint_part(step->arena, id, &known));
    size_t have = reason ? 0 : measurement->values.count;
    if (!values->count && !reason)
        return error_set(step->err, ERROR_INPUT, "no value is given for %s", id);
    if ((int64_t)(have + values->count) > measurement->sample_size)
        return error_set(step->err, ERROR_REFUSED,
                         "%s takes %" PRId64 " values and has %zu; %zu more are too many", id,
                         measurement->sample_size, have, values->count);
    json_t *millionths = json_keep(step->arena, json_array());
    LIST_EACH (text, values) {
        decimal value;
        if (!quantity_parse(*text, measurement->limit.dimension, &value, step->err))
            return error_prefix_english(step->err, id);
        if (!value_is_possible(value, measurement->limit.dimension))
            return error_say(step->err, ERROR_INPUT,
                             MESSAGE(step->arena, "{id}: \"{text}\" is not a possible {@dimension}",
                                     "id", id, "text", text_shorten(step->arena, *text, 40),
                                     "@dimension", dimension_name(measurement->limit.dimension)));
        json_array_append_new(millionths, json_integer(value));
    }
    json_t *body = json_pack("{ss sO}", "id", id, "millionths", millionths);
    return reason ? step_append_noted(step, "lot.measured", body, "reason", reason)
                  : step_append(step, "lot.measured", body);
}

bool lot_measure(struct station *station, struct lot *lot, const char *id,
                 const struct text_list *values, const char *reason, struct error *err)
{
    struct step step = {station, lot, err};
    return step_end(&step,
                    step_begin_as(&step, STEP_MEASURE, 0) && measure(&step, id, values, reason));
}
