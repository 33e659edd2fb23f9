#include "station/workflow/lot/step.h"

#include "domain/lot/lot_record.h"
#include "station/workflow/supplier/supplier.h"

bool step_begin(struct step *step)
{
    struct db *db = station_db(step->station, step->err);
    if (!db || !db_begin(db, step->err))
        return false;
    step->db = db;
    step->arena = arena_new();
    return db_lot_lock(db, step->lot, step->err);
}

bool step_begin_signed(struct step *step, const char *meaning)
{
    return station_require(step->station, ROLE_ENGINEER, meaning, step->err) && step_begin(step);
}

bool step_end(struct step *step, bool ok)
{
    if (!step->db)
        return false;
    ok = db_end(step->db, ok, step->err);
    arena_free(step->arena);
    /* After a rollback the lot in memory may be ahead of the database. */
    if (!ok || lot_plans_are_provisional(step->lot))
        lot_refresh(step->station, step->lot, &(struct error){0});
    return ok;
}

static bool not_cancelled(const struct step *step)
{
    if (step->lot->cancelled)
        return error_say(step->err, ERROR_REFUSED,
                         MESSAGE(step->arena, "lot {lot} is cancelled", "lot", step->lot->id));
    return true;
}

bool step_open_lot(const struct step *step)
{
    if (!not_cancelled(step))
        return false;
    if (step->lot->closed)
        return error_say(step->err, ERROR_REFUSED,
                         MESSAGE(step->arena,
                                 "lot {lot} is closed; an engineer must reopen it first", "lot",
                                 step->lot->id));
    return true;
}

bool step_closed_lot(const struct step *step)
{
    if (!not_cancelled(step))
        return false;
    if (!step->lot->closed)
        return error_set(step->err, ERROR_REFUSED, "lot %s is not closed yet", step->lot->id);
    return true;
}

bool step_append(const struct step *step, const char *kind, json_t *body)
{
    return db_lot_append(step->db, step->lot, kind, step->station->actor, body, step->err);
}

bool step_append_noted(const struct step *step, const char *kind, json_t *body, const char *key,
                       const char *note)
{
    note = text_field(step->arena, arena_format(step->arena, "the %s", key), note, TEXT_NOTE_MAX,
                      step->err);
    if (!note) {
        json_decref(body);
        return false;
    }
    json_put_text(body, key, note);
    return step_append(step, kind, body);
}

bool step_fix_plans(const struct step *step)
{
    if (!lot_plans_are_provisional(step->lot))
        return true;
    const struct spec *spec = lot_spec(step->station, step->lot, step->err);
    struct class_plan_list plans = {0};
    return spec &&
           supplier_plans(step->arena, step->station, spec, &step->lot->delivery, &plans,
                          step->err) &&
           step_append(step, "lot.planned", lot_planned_body(&plans));
}

bool step_claim_kind(const struct step *step, const struct test_run *run)
{
    if (run->fixture.kind == FIXTURE_NONE)
        return true;
    return db_claim_kind(step->db, run->fixture.kind == FIXTURE_SIMULATED, step->station->actor,
                         step->err);
}
