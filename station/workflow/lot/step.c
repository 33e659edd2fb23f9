#include "station/workflow/lot/step.h"

#include "domain/lot/lot_record.h"
#include "domain/lot/ranking.h"
#include "domain/lot/release.h"
#include "domain/sampling/scheme.h"
#include "station/workflow/accounts/account.h"
#include "station/workflow/lot/resubmission.h"
#include "station/workflow/papers/agreement.h"
#include "station/workflow/supplier/supplier.h"

#include <inttypes.h>

static bool is_final(const struct lot *lot)
{
    return lot->closed && !lot->referred;
}

/* Under the wrong ranking, a unit with a critical defect and a spot would count as minor. */
static bool mend_ranking(const struct step *step)
{
    if (!lot_is_misranked(step->lot))
        return true;
    struct class_plan_list plans = plans_ranked(step->arena, &step->lot->plans);
    return step_append(step, "lot.planned", lot_planned_body(&plans));
}

bool step_begin(struct step *step)
{
    struct db *db = station_db(step->station, step->err);
    if (!db || !db_begin(db, step->err))
        return false;
    step->db = db;
    step->arena = arena_new();
    if (!db_lot_lock(db, step->lot, step->err))
        return false;
    step->standing_before = step->lot->standing;
    step->final_before = is_final(step->lot);
    step->cancelled_before = step->lot->cancelled;
    step->waited_before = step->lot->waits_for != WAITS_FOR_NOTHING;
    step->kept_before = lot_units_kept(step->lot);
    step->usable_before = step->lot->usable;
    step->changes_before = step->lot->changes.count;
    step->skip_before = skip_lot_look(step->lot);
    step->ever_closed = lot_was_ever_closed(step->lot);
    return mend_ranking(step);
}

bool step_is_open(const struct step *step, enum step_kind kind, int64_t number)
{
    const struct unit *unit = lot_unit(step->lot, number);
    if (step_is_about_unit(kind) && !unit)
        return error_set(step->err, ERROR_NOT_FOUND, "lot %s has no unit %" PRId64, step->lot->id,
                         number);
    const struct message *refusal = step_refusal(step->arena, step->lot, kind, unit);
    return !refusal || error_say(step->err, ERROR_REFUSED, refusal);
}

const struct message *step_overtaken_message(const struct step *step)
{
    return MESSAGE(step->arena, "lot {lot} has just changed; look at it again first", "lot",
                   step->lot->id);
}

bool step_begin_as(struct step *step, enum step_kind kind, int64_t number)
{
    struct lot *lot = step->lot;
    bool pinned = lot->pinned;
    size_t changes_seen = lot->changes.count;
    lot->pinned = false;
    if (!lot_refresh(step->station, lot, step->err) ||
        !db_lot_make_whole(step->station->db, lot, step->err))
        return false;
    /* Asked before the lock is taken, as a password may have to be typed. */
    const char *meaning = step_signature(lot, kind, lot_unit(lot, number));
    if (meaning && !station_require(step->station, ROLE_ENGINEER, meaning, step->err))
        return false;
    if (!step_begin(step) || !step_is_open(step, kind, number))
        return false;
    bool overtaken = pinned && step->changes_before != changes_seen;
    if (overtaken || (!meaning && step_signature(lot, kind, lot_unit(lot, number))))
        return error_say(step->err, ERROR_REFUSED, step_overtaken_message(step));
    return true;
}

/* Terms that were set meanwhile hold for goods that have not left yet. */
static bool follow_terms(const struct step *step)
{
    return !step->lot->closed || agreement_follow(step);
}

static bool apply_release_rule(const struct step *step)
{
    const struct lot *lot = step->lot;
    bool on_its_way_out = is_final(lot) && step->standing_before != STANDING_RELEASED;
    if (!on_its_way_out || !lot->rests_on_corrections)
        return true;
    bool accounts = false;
    if (!accounts_exist(step->station, &accounts, step->err))
        return false;
    return !release_needs_countersignature(lot, accounts) ||
           step_append(step, "lot.referred", json_object());
}

/* A lot that waits for a countersignature must not yet help its supplier to a laxer severity. */
static bool count_for_supplier(const struct step *step)
{
    const struct lot *lot = step->lot;
    bool became_final = is_final(lot) && !step->final_before;
    bool withdrawn = lot->cancelled && !step->cancelled_before && lot->revision;
    return (!became_final && !withdrawn) || supplier_count_lot(step->station, lot, step->err);
}

static bool keeps_no_unit_twice(const struct step *step)
{
    bool keeps_more = step->ever_closed && lot_units_kept(step->lot) > step->kept_before;
    if (keeps_more && !resubmissions_still_fit(step->arena, step->db, step->lot, step->err))
        return false;
    bool is_linked = step->ever_closed || step->lot->delivery.resubmits;
    return !is_linked || step->lot->usable <= step->usable_before ||
           resubmissions_usable_once(step->arena, step->db, step->lot, step->err);
}

bool step_end(struct step *step, bool ok)
{
    if (!step->db)
        return false;
    /* The step may have reopened the lot. */
    ok = ok && mend_ranking(step) && follow_terms(step);
    ok = ok && apply_release_rule(step) && keeps_no_unit_twice(step) && count_for_supplier(step);
    ok = ok && skip_lot_follow(step->station, step->lot, step->skip_before, step->err);
    ok = db_end(step->db, ok, step->err);
    arena_free(step->arena);
    /* After a rollback the lot in memory may be ahead of the database. */
    if (!ok || lot_plans_are_provisional(step->lot))
        lot_refresh(step->station, step->lot, &(struct error){0});
    return ok;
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
