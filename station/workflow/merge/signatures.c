/* Releases that the target's own accounts would not have allowed. */
#include "domain/lot/lot_record.h"
#include "station/workflow/accounts/account.h"
#include "station/workflow/lot/lot.h"
#include "station/workflow/merge/rules.h"
#include "station/workflow/supplier/ledger.h"

#include <string.h>

/* The source counted it at its closing; here it counts once it is countersigned. */
static bool take_from_supplier(struct merge *merge, const struct lot *lot)
{
    struct lot withdrawn = *lot;
    struct supplier_status status;
    withdrawn.cancelled = true;
    return lot->delivery.resubmits ||
           (ledger_lock(merge->arena, merge->station, lot->model, lot->delivery.supplier, &status,
                        merge->err) &&
            ledger_append(merge->arena, merge->station, &status, SUPPLIER_LOT_COUNTED,
                          ledger_lot_body(&withdrawn), true, merge->err));
}

bool merge_corrections(struct arena *arena, struct merge *merge, const char *id)
{
    if (!merge->had_accounts || !merge_brought(merge, id, "lot.closed"))
        return true;
    struct lot *lot = db_lot_load(arena, merge->db, id, merge->err);
    if (!lot)
        return false;
    if (!lot->closed || lot->referred || !lot->rests_on_corrections)
        return true;
    return merge_append(merge, lot, "lot.referred", json_object()) &&
           take_from_supplier(merge, lot) &&
           merge_conflict(merge, arena_format(merge->arena, LOT_SUBJECT "%s", id),
                          "it was closed on corrections that no engineer has countersigned",
                          "it waits for an engineer's countersignature");
}

/* A later signature answers for the lot in place of an earlier one. */
static bool still_stands(const struct lot *lot, const struct lot_decision *decision)
{
    if (text_equal(decision->kind, "lot.countersigned"))
        return text_equal(lot->countersignature.by.name, decision->actor);
    return lot->disposition && text_equal(lot->disposition->by.name, decision->actor);
}

static bool check_signer(struct arena *arena, struct merge *merge,
                         const struct lot_decision *decision)
{
    struct account *account;
    if (!account_find(arena, merge->station, decision->actor, &account, merge->err))
        return false;
    if (account && !account->disabled && account->role >= ROLE_ENGINEER)
        return true;
    const struct lot *lot =
        db_lot_load(arena, merge->db, decision->subject + strlen(LOT_SUBJECT), merge->err);
    if (!lot)
        return false;
    bool frees_goods = lot->usable || lot->waits_for == WAITS_FOR_SORTING || !lot->closed;
    if (lot->cancelled || !frees_goods || !still_stands(lot, decision))
        return true;
    const char *lack = !account            ? "has no account"
                       : account->disabled ? "is disabled"
                                           : "is no engineer";
    return merge_conflict(merge, decision->subject,
                          arena_format(merge->arena,
                                       "it was signed for by %s, who %s in the target",
                                       decision->actor, lack),
                          "the signature stands; an engineer should look at the lot");
}

bool merge_check_signers(struct merge *merge)
{
    if (!merge->had_accounts)
        return true;
    LIST_EACH (decision, &merge->merged->copied.decisions) {
        if (!text_equal(decision->kind, "lot.countersigned") &&
            !text_equal(decision->kind, "lot.disposed"))
            continue;
        struct arena *arena = arena_new();
        bool ok = check_signer(arena, merge, decision);
        arena_free(arena);
        if (!ok)
            return false;
    }
    return true;
}
