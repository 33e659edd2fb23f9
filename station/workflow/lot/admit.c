#include "station/workflow/lot/admit.h"

#include "db/history/index.h"
#include "db/lots.h"
#include "domain/lot/outline.h"
#include "station/workflow/fixture_standing.h"
#include "station/workflow/lot/refresh.h"

#include <strings.h>

static bool refuse_serial(struct arena *arena, const char *serial, int64_t number, const char *lot,
                          struct error *err)
{
    return error_say(err, ERROR_REFUSED,
                     MESSAGE(arena,
                             "serial {serial} was already inspected, as unit {number} of lot {lot}",
                             "serial", serial, "number", text_number(arena, number), "lot", lot));
}

/* Vendors number each model, and some each batch, from one. */
static bool share_serials(const struct lot *a, const struct lot *b)
{
    return text_equal(a->model, b->model) && strcasecmp(a->delivery.code, b->delivery.code) == 0 &&
           text_equal(a->delivery.supplier, b->delivery.supplier);
}

/* Letter case is ignored, because Caps Lock changes what a scanner types. */
static bool check_saved_units(struct arena *arena, struct db *db, const struct lot *lot,
                              const char *serial, int64_t own, struct error *err)
{
    bool seen = lot_has_seen_serial(lot, serial);
    if (lot->outline.is_abridged && !seen &&
        !history_lot_has_serial(db, lot->id, serial, &seen, err))
        return false;
    if (!seen)
        return true;
    const struct lot *whole = lot->outline.is_abridged ? db_lot_load(arena, db, lot->id, err) : lot;
    if (!whole)
        return false;
    LIST_EACH (unit, &whole->units)
        if (unit->serial && !unit->voided && unit->number != own &&
            strcasecmp(unit->serial, serial) == 0)
            return refuse_serial(arena, serial, unit->number, lot->id, err);
    return true;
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
    if (!check_saved_units(arena, station->db, lot, *serial, own, err))
        return false;
    LIST_EACH (unit, &lot->in_hand)
        if (unit->serial && unit->number != own && strcasecmp(unit->serial, *serial) == 0)
            return refuse_serial(arena, *serial, unit->number, lot->id, err);
    LIST_EACH (seen, &sightings) {
        bool here = text_equal(seen->lot, lot->id);
        bool is_itself = here && seen->number == own;
        bool came_back = !here && lot->delivery.resubmits;
        if (seen->voided || seen->cancelled || is_itself || came_back)
            continue;
        const struct lot *other = here ? lot : db_lot_load(arena, station->db, seen->lot, err);
        if (!other)
            return false;
        if (share_serials(other, lot))
            return refuse_serial(arena, *serial, seen->number, seen->lot, err);
    }
    return true;
}

bool unit_ready_fixture(struct station *station, const struct lot *lot, struct fixture *fixture,
                        struct error *err)
{
    const struct spec *spec = lot_spec(station, lot, err);
    if (!spec)
        return false;
    enum fixture_kind kind = fixture_stamp(fixture)->kind;
    if (kind != FIXTURE_NONE && !db_allows_kind(station->db, kind == FIXTURE_SIMULATED, err))
        return false;
    return fixture_check_allows(station, fixture, err) && fixture_select(fixture, spec, err);
}
