#include "domain/lot/claim.h"

bool lot_claim_stands(const struct lot *lot)
{
    return lot->claim.kind && !(lot->claim_is_early && lot->verdict == VERDICT_REJECTED);
}

bool lot_awaits_verdict(const struct lot *lot)
{
    return !lot->closed && !text_equal(lot->closed_as, verdict_name(VERDICT_REJECTED));
}

/* Opening a nonconformance tells the supplier nothing, but a reply shows that they have it. */
static bool is_dealt_with(const struct lot *lot)
{
    bool all_is_used =
        lot->disposition && lot->disposition->quantities[ACTION_USE_AS_IS] == lot->delivery.size;
    return lot_claim_stands(lot) || lot->claim_answered || (all_is_used && !lot->waits_for);
}

static bool has_other_grounds(const struct lot *lot)
{
    LIST_EACH (finding, &lot->findings)
        if (!finding->withdrawn)
            return true;
    LIST_EACH (measurement, &lot->measurements)
        if (measurement->count && limit_binds(&measurement->limit))
            return true;
    LIST_EACH (unit, &lot->units) {
        bool only_failed_test = test_run_failed(unit_run(unit)) && !unit->findings.count;
        if (unit_is_defective(unit) && !only_failed_test)
            return true;
    }
    return lot->late.count > 0;
}

static bool has_failed_test(const struct lot *lot)
{
    LIST_EACH (unit, &lot->units)
        if (unit_is_defective(unit) && test_run_failed(unit_run(unit)))
            return true;
    return false;
}

static int last_day(const struct lot *lot, int64_t days)
{
    return days ? lot->delivery.day + (int)days : 0;
}

struct claim_dates lot_claim_dates(const struct lot *lot)
{
    return lot_claim_dates_under(lot, lot->agreement);
}

struct claim_dates lot_claim_dates_under(const struct lot *lot, struct agreement agreement)
{
    struct claim_dates dates = {last_day(lot, agreement.claim_days),
                                last_day(lot, agreement.functional_claim_days)};
    if (lot->cancelled || is_dealt_with(lot))
        return (struct claim_dates){0};
    if (!lot->closed)
        return dates;
    /* Accepted goods that wait for a certificate or a signature may yet have to go back. */
    if (!lot->waits_for && !lot_needs_review(lot) && !lot->disposition)
        return (struct claim_dates){0};
    if (!has_failed_test(lot))
        dates.functional = 0;
    if (dates.functional && !has_other_grounds(lot))
        dates.general = 0;
    return dates;
}

const struct message *claim_time_left(struct arena *arena, int64_t days_left)
{
    if (!days_left)
        return MESSAGE(arena, "today is the last day");
    if (days_left > 0)
        return MESSAGE(arena, "{count} {count|day|days} left", "count",
                       text_number(arena, days_left));
    return MESSAGE(arena, "lapsed {count} {count|day|days} ago", "count",
                   text_number(arena, -days_left));
}

bool claim_apply(struct lot *lot, const struct record *record)
{
    lot->claim_waived = json_get_flag(record->body, "waived");
    lot->claim_is_early = json_get_flag(record->body, "early");
    lot->claim = lot_add_change(lot, record,
                                lot->claim_waived ? MESSAGE(lot->arena, "no claim will be made")
                                                  : MESSAGE(lot->arena, "claim made"));
    return true;
}

/* A waiver was given for what was known then. So was a claim about a lot that was not rejected: it
 * asked for a certificate, say. One about a rejected lot has met its date for good. */
void claim_revive(struct lot *lot)
{
    bool was_rejected = text_equal(lot->closed_as, verdict_name(VERDICT_REJECTED));
    if (lot->claim_waived || !was_rejected)
        lot->claim = (struct change){0};
    lot->claim_waived = false;
    lot->claim_answered &= was_rejected;
}
