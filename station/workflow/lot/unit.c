#include "station/workflow/lot/unit.h"

#include "station/workflow/lot/admit.h"
#include "station/workflow/lot/spool.h"
#include "station/workflow/supplier/supplier.h"

/* A supplier whose inspection is discontinued has no plans. A lot that has begun keeps its own. */
static bool not_discontinued(const struct step *step)
{
    const struct lot *lot = step->lot;
    const struct spec *spec = lot_spec(step->station, lot, step->err);
    if (!spec)
        return false;
    bool begun = lot->units.count || lot->waiting.count;
    return begun || supplier_plans(step->arena, step->station, spec, &lot->delivery,
                                   &(struct class_plan_list){0}, step->err);
}

static bool takes_unit(const struct step *step, const char *fixture, const char *serial)
{
    return unit_place(step, fixture) && not_discontinued(step) &&
           unit_check_serial(step->arena, step->station, step->lot, &serial, 0, step->err);
}

bool unit_prepare(struct station *station, struct lot *lot, struct fixture *fixture,
                  const char *serial, struct error *err)
{
    if (!spool_store(station, lot, err) || !lot_refresh(station, lot, err))
        return false;
    const struct step step = {station, lot, err, arena_new()};
    bool taken = takes_unit(&step, fixture_stamp(fixture)->name, serial);
    arena_free(step.arena);
    return taken && unit_ready_fixture(station, lot, fixture, err);
}

bool unit_bench_is_free(struct station *station, const struct lot *lot, struct fixture *fixture,
                        struct error *err)
{
    const struct waiting_unit *waiting =
        lot_waiting_at(lot, station->config.station, fixture_stamp(fixture)->name);
    return !waiting || error_say(err, ERROR_REFUSED, waiting_message(lot->arena, lot, waiting));
}

struct unit *unit_save(struct station *station, struct lot *lot, const struct unit_entry *entry,
                       struct error *err)
{
    /* The connection may be lost after the server has committed. The token lets a second try see
     * that the unit is already stored. */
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
