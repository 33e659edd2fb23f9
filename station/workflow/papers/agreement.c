#include "station/workflow/papers/agreement.h"

#include "base/values/date.h"
#include "domain/lot/claim.h"
#include "station/workflow/papers/shared_terms.h"
#include "station/workflow/supplier/namesakes.h"

#include <stdlib.h>

static int64_t days_or(const char *term, int64_t otherwise)
{
    return term ? strtoll(term, NULL, 10) : otherwise;
}

struct agreement agreement_under(const struct supplier_terms *terms, const struct spec *spec)
{
    return (struct agreement){text_equal(terms->certificate, "yes"),
                              days_or(terms->claim_days, spec->claim_days),
                              days_or(terms->functional_claim_days, spec->functional_claim_days)};
}

/* Terms that come later do not bring up a claim whose time was over by then. */
static bool claim_is_alive(const struct lot *lot, struct agreement now)
{
    const struct claim_dates had = lot_claim_dates(lot), has = lot_claim_dates_under(lot, now);
    int today = moment_day(moment_now());
    return had.general || had.functional || has.general >= today || has.functional >= today;
}

bool agreement_due(struct arena *arena, struct station *station, const struct lot *lot,
                   bool settled, struct agreement *due, struct error *err)
{
    const struct spec *spec = lot_spec(station, lot, err);
    struct supplier_terms terms;
    if (!spec || !shared_terms_load(arena, station, spec->id, lot->delivery.supplier, &terms, err))
        return false;
    *due = agreement_under(&terms, spec);
    if (settled && !claim_is_alive(lot, *due))
        *due = lot->agreement;
    if (settled)
        due->needs_certificate = lot->agreement.needs_certificate;
    return true;
}

bool agreement_follow(const struct step *step)
{
    const struct lot *lot = step->lot;
    bool settled = !step->waited_before && !lot->waits_for && lot->usable <= step->usable_before;
    struct agreement now;
    if (!agreement_due(step->arena, step->station, lot, settled, &now, step->err))
        return false;
    if (agreement_equal(now, lot->agreement))
        return true;
    json_t *body = json_object();
    agreement_put(body, now);
    return step_append(step, "lot.agreed", body);
}

/* Any step may add records of its own, which a settled lot is spared when nothing changes. */
static bool is_concerned(struct arena *arena, struct station *station, const struct lot *lot)
{
    struct agreement due;
    return agreement_due(arena, station, lot, !lot->waits_for, &due, &(struct error){0}) &&
           !agreement_equal(due, lot->agreement);
}

static void spread_to(struct station *station, const char *id)
{
    struct arena *arena = arena_new();
    struct error err = {0};
    struct step step = {station, db_lot_load(arena, station->db, id, &err), &err};
    if (step.lot && (step.lot->waits_for || is_concerned(arena, station, step.lot)))
        step_end(&step, step_begin(&step) && agreement_follow(&step));
    arena_free(arena);
}

bool agreement_lots_reached(struct arena *arena, struct db *db, const char *supplier,
                            struct lot_summary_list *lots, struct error *err)
{
    struct text_list names;
    *lots = (struct lot_summary_list){0};
    if (!supplier_spellings(arena, db, supplier, &names, err))
        return false;
    LIST_EACH (name, &names) {
        struct lot_summary_list own = {0};
        if (!db_lot_list(arena, db, &(struct lot_filter){.supplier = *name}, &own, err))
            return false;
        LIST_EACH (lot, &own)
            *LIST_PUSH(arena, lots) = *lot;
    }
    return true;
}

void agreement_spread(struct station *station, const char *model, const char *supplier)
{
    struct arena *arena = arena_new();
    struct lot_summary_list lots;
    agreement_lots_reached(arena, station->db, supplier, &lots, &(struct error){0});
    LIST_EACH (lot, &lots) {
        bool may_have_claim = lot->usable < lot->size || !standing_is_released(lot->standing);
        if (lot->waits_for || (may_have_claim && text_alike(arena, lot->model, model)))
            spread_to(station, lot->id);
    }
    arena_free(arena);
}
