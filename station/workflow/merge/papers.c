#include "station/workflow/merge/papers.h"

#include "db/lots.h"
#include "domain/lot/claim.h"
#include "domain/lot/in_hand.h"
#include "domain/lot/lot_record.h"
#include "station/workflow/papers/agreement.h"
#include "station/workflow/papers/shared_terms.h"
#include "station/workflow/supplier/ledger.h"

#include <string.h>

static const struct lot_attachment *
same_attachment(const struct lot *lot, const struct lot_attachment *wanted, size_t *from)
{
    /* Each is matched once, as a file may be withdrawn and attached again within a second. */
    for (size_t i = *from; i < lot->attachments.count; i++) {
        const struct lot_attachment *own = &lot->attachments.items[i];
        if (text_equal(own->file, wanted->file) && own->kind == wanted->kind &&
            own->by.at == wanted->by.at && text_equal(own->by.name, wanted->by.name)) {
            *from = i + 1;
            return own;
        }
    }
    return NULL;
}

/* The attachment of `lot` that is the same act as one of `other`, or NULL. */
static const struct lot_attachment *counterpart(const struct lot *lot, const struct lot *other,
                                                const struct lot_attachment *wanted)
{
    size_t in_lot = 0, in_other = 0;
    for (;;) {
        const struct lot_attachment *own = same_attachment(lot, wanted, &in_lot);
        if (!own || same_attachment(other, wanted, &in_other) == wanted)
            return own;
    }
}

static const char *carried_reason(struct merge *merge, const char *reason,
                                  const struct signature *by)
{
    return arena_format(merge->arena, "%s (carried over from the version set aside: %s)",
                        text_or(reason, ""), signature_text(merge->arena, by));
}

static bool carry_attachment(struct merge *merge, struct lot *lot, const struct lot *other,
                             const struct lot_attachment *from)
{
    const struct lot_attachment *own = counterpart(lot, other, from);
    if (!own) {
        const struct lot_attachment *standing = lot_attachment_of_file(lot, from->file);
        if (standing && standing->kind == from->kind && !from->withdrawn_by.name)
            return true;
        if (!merge_append(merge, lot, "lot.attached", attachment_body(from)))
            return false;
        own = &lot->attachments.items[lot->attachments.count - 1];
    }
    return !from->withdrawn_by.name || own->withdrawn_by.name ||
           merge_append(merge, lot, "lot.detached",
                        json_pack("{sI ss}", "attachment", (json_int_t)own->number, "reason",
                                  carried_reason(merge, from->why_withdrawn, &from->withdrawn_by)));
}

/* What was settled in the version set aside did not know of a later reopening or another verdict.
 */
static bool takes_claim(const struct lot *lot, const struct lot *other)
{
    bool is_same_case =
        lot->closed && lot->verdict == other->verdict && lot->revision <= other->revision;
    LIST_EACH (entry, &lot->late)
        is_same_case &= !entry->holds || entry->from_merge || lot_late_entry(other, entry->token);
    if (other->claim_waived)
        return !lot_claim_stands(lot) && is_same_case;
    bool covers_it = other->verdict == VERDICT_REJECTED || !other->closed || is_same_case;
    return lot_claim_stands(other) && (!lot_claim_stands(lot) || lot->claim_waived) && covers_it;
}

bool merge_carry_papers(struct merge *merge, const struct lot *other)
{
    if (!other->attachments.count && !other->claim.kind)
        return true;
    struct lot *lot = db_lot_load(merge->arena, merge->db, other->id, merge->err);
    if (!lot)
        return false;
    LIST_EACH (attachment, &other->attachments)
        if (!carry_attachment(merge, lot, other, attachment))
            return false;
    return !takes_claim(lot, other) ||
           merge_append(merge, lot, "lot.claimed",
                        json_pack("{sb sb ss}", "waived", other->claim_waived, "early",
                                  other->claim_is_early, "reason",
                                  carried_reason(merge, other->claim.reason, &other->claim.by)));
}

/* The term that a record sets: "yes", "no" or NULL. */
static const char *certificate_term(const struct record *set)
{
    return json_get_text(json_object_get(set->body, "terms"), "certificate");
}

static int64_t later(int64_t one, int64_t other)
{
    return one > other ? one : other;
}

/* A disposition, its sorting or a countersignature may release the goods long after the closing. */
static int64_t settled_at(const struct lot *lot)
{
    const struct disposition *given = lot->disposition;
    int64_t disposed_at = given ? later(given->by.at, given->sorted_by.at) : 0;
    return later(later(lot->closed_by.at, lot->countersignature.by.at), disposed_at);
}

/* What a ledger said of certificates when a lot was settled, and whether it demanded one later. */
struct demand {
    const char *at_closing;
    bool since;
};

static bool read_demand(struct arena *arena, struct merge *merge, const char *subject,
                        const struct lot *lot, struct demand *demand)
{
    struct record_list ledger;
    if (!journal_read_kinds(arena, merge->db, subject, SUPPLIER_TERMS_SET, SUPPLIER_TERMS_SET,
                            &ledger, merge->err))
        return false;
    const struct record *last = NULL;
    *demand = (struct demand){0};
    LIST_EACH (record, &ledger) {
        if (record->by.at > settled_at(lot))
            demand->since |= text_equal(certificate_term(record), "yes");
        else if (!last || record->by.at >= last->by.at)
            last = record;
    }
    demand->at_closing = last ? certificate_term(last) : NULL;
    return true;
}

/* Of a lot whose supplier needs a certificate now: whether it was so when settled. Terms that
 * the other database set later, without knowing of the demand, have not lifted it. */
static bool was_required(struct arena *arena, struct merge *merge, const struct lot *lot,
                         bool *required)
{
    const char *own = ledger_subject(arena, lot->model, lot->delivery.supplier);
    struct supplier_status_list sources;
    struct demand demand;
    if (!read_demand(arena, merge, own, lot, &demand) ||
        !shared_terms_sources(arena, merge->db, lot->delivery.supplier, &sources, merge->err))
        return false;
    bool was_exempt = text_equal(demand.at_closing, "no");
    *required = false;
    LIST_EACH (source, &sources) {
        if (!text_equal(source->terms.certificate, "yes"))
            continue;
        const char *subject = ledger_subject(arena, source->model, source->supplier);
        if (was_exempt && !text_equal(subject, own))
            continue;
        if (!read_demand(arena, merge, subject, lot, &demand))
            return false;
        *required |= !demand.since || text_equal(demand.at_closing, "yes");
    }
    return true;
}

static bool follow_terms(struct arena *arena, struct merge *merge, const char *id,
                         bool certificate_demanded)
{
    struct lot *lot = db_lot_load(arena, merge->db, id, merge->err);
    if (!lot)
        return false;
    bool settled = !lot->waits_for;
    if (settled && certificate_demanded && !lot->agreement.needs_certificate) {
        bool required;
        if (!was_required(arena, merge, lot, &required))
            return false;
        settled = !required;
    }
    struct agreement due;
    if (!agreement_due(arena, merge->station, lot, settled, &due, merge->err))
        return false;
    if (agreement_equal(due, lot->agreement))
        return true;
    bool waited_for_it = lot->waits_for == WAITS_FOR_CERTIFICATE;
    json_t *body = json_object();
    agreement_put(body, due);
    if (!merge_append(merge, lot, "lot.agreed", body))
        return false;
    return waited_for_it || lot->waits_for != WAITS_FOR_CERTIFICATE ||
           merge_conflict(merge, arena_format(merge->arena, LOT_SUBJECT "%s", id),
                          "it was closed without the certificate that its supplier's terms require",
                          "it waits for the certificate");
}

/* Its row and its supplier's terms spare most lots being read. */
static bool check_lot(struct merge *merge, const struct lot_summary *lot)
{
    struct arena *arena = arena_new();
    struct supplier_terms terms;
    bool ok =
        shared_terms_load(arena, merge->station, lot->model, lot->supplier, &terms, merge->err);
    if (ok && (terms.certificate || terms.claim_days || terms.functional_claim_days ||
               text_equal(lot->waits_for, lot_wait_name(WAITS_FOR_CERTIFICATE))))
        ok = follow_terms(arena, merge, lot->id, text_equal(terms.certificate, "yes"));
    arena_free(arena);
    return ok;
}

static bool check_lots(struct merge *merge, const struct lot_filter *filter)
{
    struct arena *arena = arena_new();
    struct lot_summary_list lots = {0};
    bool ok = db_lot_list(arena, merge->db, filter, &lots, merge->err);
    LIST_EACH (lot, &lots)
        ok = ok && check_lot(merge, lot);
    arena_free(arena);
    return ok;
}

static bool check_lots_of(struct merge *merge, const char *supplier)
{
    struct arena *arena = arena_new();
    struct lot_summary_list lots;
    bool ok = agreement_lots_reached(arena, merge->db, supplier, &lots, merge->err);
    LIST_EACH (lot, &lots)
        ok = ok && check_lot(merge, lot);
    arena_free(arena);
    return ok;
}

/* Else the outcome would depend on which way the first copy goes. */
static bool check_lots_under_new_terms(struct merge *merge)
{
    struct text_list ledgers = {0};
    LIST_EACH (decision, &merge->merged->copied.decisions)
        if (text_equal(decision->kind, SUPPLIER_TERMS_SET))
            text_list_add_once(merge->arena, &ledgers, decision->subject);
    struct text_list suppliers = {0};
    LIST_EACH (subject, &ledgers) {
        struct supplier_status status = {.supplier = ""};
        if (!ledger_read(merge->arena, merge->db, *subject, &status, merge->err))
            return false;
        text_list_add_once(merge->arena, &suppliers, status.supplier);
    }
    LIST_EACH (supplier, &suppliers)
        if (!check_lots_of(merge, *supplier))
            return false;
    return true;
}

bool merge_check_certificates(struct merge *merge)
{
    const char *subject;
    json_t *unused;
    json_object_foreach (merge->merged->copied.subjects, subject, unused)
        if (text_starts(subject, LOT_SUBJECT) &&
            !check_lots(merge, &(struct lot_filter){.id = subject + strlen(LOT_SUBJECT)}))
            return false;
    return check_lots_under_new_terms(merge);
}
