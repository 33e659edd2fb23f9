/* Storing a lot's next unit. */
#include "db/history/index.h"
#include "domain/judging/criteria.h"
#include "domain/lot/lot_record.h"
#include "station/workflow/fixture_check.h"
#include "station/workflow/lot/glass_sizes.h"
#include "station/workflow/lot/spool.h"
#include "station/workflow/lot/step.h"
#include "station/workflow/supplier/supplier.h"

#include <strings.h>

/* The place of the unit on this station's fixture; 0, with an error, when the lot takes none. */
static int64_t place_for(const struct step *step, const char *fixture)
{
    const struct lot *lot = step->lot;
    const struct waiting_unit *own = lot_waiting_at(lot, step->station->config.station, fixture);
    if (!step_open_lot(step))
        return 0;
    if (own || lot->free_place)
        return own ? own->place : lot->free_place;
    return error_say(
        step->err, ERROR_REFUSED,
        lot->waiting.count
            ? waiting_message(step->arena, lot, &lot->waiting.items[0])
            : MESSAGE(step->arena,
                      "the sample of lot {lot} is complete with {done} {done|unit|units}", "lot",
                      lot->id, "done", text_number(step->arena, lot->units_done)));
}

static bool refuse_serial(struct arena *arena, const char *serial, int64_t number, const char *lot,
                          struct error *err)
{
    return error_say(err, ERROR_REFUSED,
                     MESSAGE(arena,
                             "serial {serial} was already inspected, as unit {number} of lot {lot}",
                             "serial", serial, "number", text_number(arena, number), "lot", lot));
}

bool unit_check_serial(struct arena *arena, struct station *station, const struct lot *lot,
                       const char **serial, int64_t own, struct error *err)
{
    if (text_empty(*serial)) {
        *serial = NULL;
        return true;
    }
    struct sighting_list sightings = {0};
    *serial = text_field(arena, "the serial", *serial, TEXT_NAME_MAX, err);
    if (!*serial || !history_find_serial(arena, station->db, *serial, &sightings, err))
        return false;
    /* Caps Lock turns a scan's letters over. */
    LIST_EACH (unit, &lot->units)
        if (unit->serial && !unit->voided && unit->number != own &&
            strcasecmp(unit->serial, *serial) == 0)
            return refuse_serial(arena, *serial, unit->number, lot->id, err);
    LIST_EACH (seen, &sightings) {
        bool here = text_equal(seen->lot, lot->id);
        if (seen->voided || seen->cancelled ||
            (here ? seen->number == own : lot->delivery.resubmits != NULL))
            continue;
        /* Vendors number each model, and some each batch, from one. */
        const struct lot *other = here ? lot : db_lot_load(arena, station->db, seen->lot, err);
        if (!other)
            return false;
        if (text_equal(other->model, lot->model) &&
            strcasecmp(other->delivery.code, lot->delivery.code) == 0 &&
            text_equal(other->delivery.supplier, lot->delivery.supplier))
            return refuse_serial(arena, *serial, seen->number, seen->lot, err);
    }
    return true;
}

bool unit_ready_fixture(struct station *station, const struct lot *lot, struct fixture *fixture,
                        struct error *err)
{
    const struct spec *spec = lot_spec(station, lot, err);
    enum fixture_kind kind = fixture_stamp(fixture)->kind;
    return spec &&
           (kind == FIXTURE_NONE || db_allows_kind(station->db, kind == FIXTURE_SIMULATED, err)) &&
           fixture_check_allows(station, fixture, err) && fixture_select(fixture, spec, err);
}

static bool not_discontinued(const struct step *step)
{
    const struct spec *spec = lot_spec(step->station, step->lot, step->err);
    return spec && (step->lot->units.count || step->lot->waiting.count ||
                    supplier_plans(step->arena, step->station, spec, &step->lot->delivery,
                                   &(struct class_plan_list){0}, step->err));
}

bool unit_prepare(struct station *station, struct lot *lot, struct fixture *fixture,
                  const char *serial, struct error *err)
{
    const struct step step = {station, lot, err, arena_new()};
    bool ok = spool_store(station, lot, err) && lot_refresh(station, lot, err) &&
              place_for(&step, fixture_stamp(fixture)->name) && not_discontinued(&step) &&
              unit_check_serial(step.arena, station, lot, &serial, 0, err) &&
              unit_ready_fixture(station, lot, fixture, err);
    arena_free(step.arena);
    return ok;
}

bool step_claim_kind(const struct step *step, const struct test_run *run)
{
    return run->fixture.kind == FIXTURE_NONE ||
           db_claim_kind(step->db, run->fixture.kind == FIXTURE_SIMULATED, step->station->actor,
                         step->err);
}

static bool keep_attempt(const struct step *step, const struct attempt *attempt)
{
    int64_t place = step_fix_plans(step) ? place_for(step, attempt->run->fixture.name) : 0;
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

bool unit_bench_is_free(struct station *station, const struct lot *lot, struct fixture *fixture,
                        struct error *err)
{
    const struct waiting_unit *waiting =
        lot_waiting_at(lot, station->config.station, fixture_stamp(fixture)->name);
    return !waiting || error_say(err, ERROR_REFUSED, waiting_message(lot->arena, lot, waiting));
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
    if (waiting && (waiting->attempts.count > entry->attempts.count || !test_run_failed(first)))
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
    const struct judgment *judgment =
        spec ? criteria_judge(step->arena, spec, &draft->findings, unit_run(draft), step->err)
             : NULL;
    if (!judgment)
        return false;
    draft->judgment = *judgment;
    return step_append(step, "unit.recorded", unit_recorded_body(step->lot, draft, hold));
}

static bool record_unit(const struct step *step, const struct unit_entry *entry, int64_t *number)
{
    struct lot *lot = step->lot;
    LIST_EACH (unit, &lot->units)
        if (entry->token && text_equal(unit->token, entry->token)) {
            *number = unit->number;
            return true;
        }
    struct unit draft = {.serial = entry->serial,
                         .token = entry->token,
                         .attempts = entry->attempts,
                         .findings = entry->findings,
                         .photos = entry->photos,
                         .unseen = entry->unseen};
    const struct spec *spec = lot_spec(step->station, lot, step->err);
    const char *hold = entry->hold;
    if (!spec || !step_open_lot(step) || !step_fix_plans(step) || !check_entry(step, entry, spec) ||
        !(draft.place = place_for(step, unit_run(&draft)->fixture.name)) ||
        !unit_check_serial(step->arena, step->station, lot, &draft.serial, 0, step->err) ||
        (hold &&
         !(hold = text_field(step->arena, "the reason to hold", hold, TEXT_NOTE_MAX, step->err))))
        return false;
    *number = (int64_t)lot->units.count + 1;
    return glass_sizes_settle(step->arena, step->station, spec, &draft.findings, step->err) &&
           append_unit(step, &draft, hold);
}

static bool confirm(const struct step *step)
{
    const struct lot *lot = step->lot;
    if (!lot->waiting.count)
        return error_set(step->err, ERROR_REFUSED, "lot %s has no failed unit waiting at a bench",
                         lot->id);
    const struct waiting_unit *waiting = &lot->waiting.items[0];
    return append_unit(step, &(struct unit){.place = waiting->place, .attempts = waiting->attempts},
                       NULL);
}

struct unit *unit_confirm(struct station *station, struct lot *lot, struct error *err)
{
    struct step step = {station, lot, err};
    return step_end(&step, step_begin(&step) && step_open_lot(&step) && confirm(&step))
               ? lot_unit(lot, (int64_t)lot->units.count)
               : NULL;
}

struct unit *unit_store(struct station *station, struct lot *lot, const struct unit_entry *entry,
                        struct error *err)
{
    struct step step = {station, lot, err};
    int64_t number = 0;
    return step_end(&step, step_begin(&step) && record_unit(&step, entry, &number))
               ? lot_unit(lot, number)
               : NULL;
}

struct unit *unit_save(struct station *station, struct lot *lot, const struct unit_entry *entry,
                       struct error *err)
{
    /* A server may commit and then go away before it answers; only a token tells afterwards. */
    struct arena *arena = arena_new();
    struct unit_entry marked = *entry;
    if (!marked.token && db_is_server(station->config.db))
        marked.token = spool_new_token(arena);
    struct unit *unit = unit_store(station, lot, &marked, err);
    if (!unit && err->kind == ERROR_OFFLINE)
        spool_keep(station, lot, &marked, err);
    arena_free(arena);
    return unit;
}
