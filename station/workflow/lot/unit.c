#include "station/workflow/lot/unit.h"

#include "station/workflow/lot/admit.h"
#include "station/workflow/lot/late.h"
#include "station/workflow/lot/spool.h"
#include "station/workflow/supplier/supplier.h"

bool unit_not_discontinued(struct station *station, const struct lot *lot, struct error *err)
{
    if (lot->units.count || lot_unfinished_unit(lot))
        return true;
    const struct spec *spec = lot_spec(station, lot, err);
    struct arena *arena = arena_new();
    bool ok = spec && supplier_plans(arena, station, spec, &lot->delivery,
                                     &(struct class_plan_list){0}, err);
    arena_free(arena);
    return ok;
}

static bool takes_unit(const struct step *step, const struct unit_entry *entry)
{
    struct unit draft = {.serial = entry->serial};
    return unit_find_place(step, entry, &draft) &&
           unit_not_discontinued(step->station, step->lot, step->err) &&
           unit_check_serial(step->arena, step->station, step->lot, &draft.serial, draft.number,
                             step->err);
}

bool unit_prepare(struct station *station, struct lot *lot, struct fixture *fixture,
                  const struct unit_entry *entry, struct error *err)
{
    if (!spool_store(station, lot, err) || !lot_refresh(station, lot, err))
        return false;
    const struct step step = {station, lot, err, arena_new()};
    bool taken = takes_unit(&step, entry ? entry : &(struct unit_entry){0});
    arena_free(step.arena);
    return taken && unit_ready_fixture(station, lot, fixture, err);
}

bool unit_bench_is_free(struct station *station, const struct lot *lot, struct fixture *fixture,
                        struct error *err)
{
    const struct unit_in_hand *unit =
        lot_in_hand_at(lot, station->config.station, fixture_stamp(fixture)->name);
    if (!unit || !unit->attempts.count)
        return true;
    return error_say(err, ERROR_REFUSED, unfinished_message(lot->arena, lot, unit));
}

bool unit_save_entries(struct station *station, struct lot *lot, const struct unit_entry *entry,
                       struct error *err)
{
    if (unit_store_entries(station, lot, entry, err))
        return true;
    return err->kind == ERROR_OFFLINE && spool_keep_entries(station, lot, entry, err);
}

struct unit *unit_save(struct station *station, struct lot *lot, const struct unit_entry *entry,
                       struct error *err)
{
    /* The connection may be lost after the server has committed. The token lets a second try see
     * that the unit is already stored, and names it if it is stored as late. */
    struct arena *arena = arena_new();
    struct unit_entry marked = *entry;
    if (!marked.token && (db_is_server(station->config.db) || entry_has_remarks(entry)))
        marked.token = spool_new_token(arena);
    struct unit *unit = unit_store(station, lot, &marked, err);
    if (!unit && err->kind == ERROR_OFFLINE)
        spool_keep(station, lot, &marked, err);
    arena_free(arena);
    return unit;
}
