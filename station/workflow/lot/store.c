#include "station/workflow/lot/store.h"

#include "domain/judging/criteria.h"
#include "domain/lot/lot_record.h"
#include "station/workflow/lot/admit.h"
#include "station/workflow/lot/glass_sizes.h"

int64_t unit_place(const struct step *step, const char *fixture)
{
    const struct lot *lot = step->lot;
    if (!step_is_open(step, STEP_INSPECT, 0))
        return 0;
    const struct waiting_unit *own = lot_waiting_at(lot, step->station->config.station, fixture);
    if (own)
        return own->place;
    if (lot->free_place)
        return lot->free_place;
    if (lot->waiting.count)
        error_say(step->err, ERROR_REFUSED,
                  waiting_message(step->arena, lot, &lot->waiting.items[0]));
    else
        error_say(step->err, ERROR_REFUSED,
                  MESSAGE(step->arena,
                          "the sample of lot {lot} is complete with {done} {done|unit|units}",
                          "lot", lot->id, "done", text_number(step->arena, lot->units_done)));
    return 0;
}

static bool keep_attempt(const struct step *step, const struct attempt *attempt)
{
    int64_t place = step_fix_plans(step) ? unit_place(step, attempt->run->fixture.name) : 0;
    if (!place || !step_claim_kind(step, attempt->run))
        return false;
    json_t *body = json_pack("{sI}", "place", (json_int_t)place);
    attempt_put(body, step->lot, attempt);
    return step_append(step, "unit.attempted", body);
}

bool unit_keep_attempt(struct station *station, struct lot *lot, const struct attempt *attempt,
                       struct error *err)
{
    struct step step = {station, lot, err};
    return step_end(&step, step_begin(&step) && keep_attempt(&step, attempt));
}

static bool check_entry(const struct step *step, const struct unit_entry *entry,
                        const struct spec *spec)
{
    if (!entry->attempts.count || entry->attempts.count > (size_t)spec->scheme.retests + 1)
        return error_set(step->err, ERROR_INPUT, "a unit has from 1 to %d test runs",
                         spec->scheme.retests + 1);
    if (entry->photos.count > UNIT_PHOTOS_MAX)
        return error_set(step->err, ERROR_INPUT, "a unit may have at most %d photos",
                         UNIT_PHOTOS_MAX);
    const struct test_run *first = entry->attempts.items[0].run;
    const struct waiting_unit *waiting =
        lot_waiting_at(step->lot, step->station->config.station, first->fixture.name);
    bool drops_a_failure =
        waiting && (waiting->attempts.count > entry->attempts.count || !test_run_failed(first));
    if (drops_a_failure)
        return error_say(step->err, ERROR_REFUSED,
                         waiting_message(step->arena, step->lot, waiting));
    LIST_EACH (attempt, &entry->attempts)
        if (!step_claim_kind(step, attempt->run))
            return false;
    return true;
}

static bool append_unit(const struct step *step, struct unit *draft, const char *hold)
{
    const struct spec *spec = lot_spec(step->station, step->lot, step->err);
    if (!spec)
        return false;
    const struct judgment *judgment =
        criteria_judge(step->arena, spec, &draft->findings, unit_run(draft), step->err);
    if (!judgment)
        return false;
    draft->judgment = *judgment;
    return step_append(step, "unit.recorded", unit_recorded_body(step->lot, draft, hold));
}

static bool record_unit(const struct step *step, const struct unit_entry *entry)
{
    const struct spec *spec = lot_spec(step->station, step->lot, step->err);
    if (!spec || !step_is_open(step, STEP_INSPECT, 0))
        return false;
    if (!step_fix_plans(step) || !check_entry(step, entry, spec))
        return false;
    struct unit draft = {.serial = entry->serial,
                         .token = entry->token,
                         .attempts = entry->attempts,
                         .findings = entry->findings,
                         .photos = entry->photos,
                         .unseen = entry->unseen};
    draft.place = unit_place(step, unit_run(&draft)->fixture.name);
    if (!draft.place)
        return false;
    if (!unit_check_serial(step->arena, step->station, step->lot, &draft.serial, 0, step->err))
        return false;
    const char *hold = NULL;
    if (entry->hold) {
        hold = text_field(step->arena, "the reason to hold", entry->hold, TEXT_NOTE_MAX, step->err);
        if (!hold)
            return false;
    }
    return glass_sizes_settle(step->arena, step->station, spec, &draft.findings, step->err) &&
           append_unit(step, &draft, hold);
}

/* The unit's number; 0 on an error. */
static int64_t record_once(const struct step *step, const struct unit_entry *entry)
{
    LIST_EACH (unit, &step->lot->units)
        if (entry->token && text_equal(unit->token, entry->token))
            return unit->number;
    return record_unit(step, entry) ? (int64_t)step->lot->units.count : 0;
}

struct unit *unit_store(struct station *station, struct lot *lot, const struct unit_entry *entry,
                        struct error *err)
{
    struct step step = {station, lot, err};
    int64_t number = step_begin(&step) ? record_once(&step, entry) : 0;
    return step_end(&step, number != 0) ? lot_unit(lot, number) : NULL;
}

static bool confirm(const struct step *step)
{
    const struct lot *lot = step->lot;
    const struct waiting_unit *waiting = &lot->waiting.items[0];
    return append_unit(step, &(struct unit){.place = waiting->place, .attempts = waiting->attempts},
                       NULL);
}

struct unit *unit_confirm(struct station *station, struct lot *lot, struct error *err)
{
    struct step step = {station, lot, err};
    if (!step_end(&step, step_begin_as(&step, STEP_CONFIRM, 0) && confirm(&step)))
        return NULL;
    return lot_unit(lot, (int64_t)lot->units.count);
}
