#include "station/workflow/lot/step.h"

#include "domain/lot/lot_record.h"
#include "station/workflow/lot/spool.h"
#include "station/workflow/supplier/supplier.h"

const struct spec *lot_spec(struct station *station, const struct lot *lot, struct error *err)
{
    return station_stored_spec(station, lot->spec, err);
}

static bool plans_are_provisional(const struct lot *lot)
{
    return !lot->units.count && !lot->waiting.count && !lot->closed && !lot->cancelled &&
           !lot->revision;
}

static void warn_once(struct lot *lot, const struct error *err)
{
    struct arena *arena = arena_new();
    const char *text = message_text(arena, error_message(arena, err));
    bool known = false;
    LIST_EACH (warning, &lot->warnings)
        known = known || text_equal(message_text(arena, *warning), text);
    if (!known)
        *LIST_PUSH(lot->arena, &lot->warnings) = error_message(lot->arena, err);
    arena_free(arena);
}

static bool preview_plans(struct station *station, struct lot *lot, struct error *err)
{
    if (!plans_are_provisional(lot))
        return true;
    const struct spec *spec = lot_spec(station, lot, err);
    struct class_plan_list plans = {0};
    if (!spec)
        return false;
    lot->previewed = true;
    if (!supplier_plans(lot->arena, station, spec, &lot->delivery, &plans, err)) {
        warn_once(lot, err);
        return err->kind == ERROR_REFUSED;
    }
    lot->plans = plans;
    lot->tallies = NULL;
    lot_count(lot);
    return true;
}

bool lot_refresh(struct station *station, struct lot *lot, struct error *err)
{
    struct db *db = station_db(station, err);
    return db && db_lot_refresh(db, lot, err) && preview_plans(station, lot, err);
}

struct lot *lot_load(struct arena *arena, struct station *station, const char *id,
                     struct error *err)
{
    struct db *db = station_db(station, err);
    struct lot *lot = db ? db_lot_load(arena, db, id, err) : NULL;
    return lot && spool_store(station, lot, err) && preview_plans(station, lot, err) ? lot : NULL;
}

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
    if (!ok || plans_are_provisional(step->lot))
        lot_refresh(step->station, step->lot, &(struct error){0});
    return ok;
}

static bool not_cancelled(const struct step *step)
{
    return !step->lot->cancelled ||
           error_say(step->err, ERROR_REFUSED,
                     MESSAGE(step->arena, "lot {lot} is cancelled", "lot", step->lot->id));
}

bool step_open_lot(const struct step *step)
{
    return not_cancelled(step) &&
           (!step->lot->closed ||
            error_say(step->err, ERROR_REFUSED,
                      MESSAGE(step->arena, "lot {lot} is closed; an engineer must reopen it first",
                              "lot", step->lot->id)));
}

bool step_closed_lot(const struct step *step)
{
    return not_cancelled(step) &&
           (step->lot->closed ||
            error_set(step->err, ERROR_REFUSED, "lot %s is not closed yet", step->lot->id));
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
    if (!plans_are_provisional(step->lot))
        return true;
    const struct spec *spec = lot_spec(step->station, step->lot, step->err);
    struct class_plan_list plans = {0};
    return spec &&
           supplier_plans(step->arena, step->station, spec, &step->lot->delivery, &plans,
                          step->err) &&
           step_append(step, "lot.planned", lot_planned_body(&plans));
}
