#include "station/workflow/merge/papers.h"

#include "db/lots.h"
#include "domain/lot/lot_record.h"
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
    return !other->claim.kind || lot->claim.kind ||
           merge_append(merge, lot, "lot.claimed",
                        json_pack("{sb ss}", "waived", other->claim_waived, "reason",
                                  carried_reason(merge, other->claim.reason, &other->claim.by)));
}

/* Whether the last terms that either database had set before the lot's closing require one. */
static bool was_required(const struct record_list *ledger, const struct lot *lot)
{
    const struct record *last = NULL;
    LIST_EACH (record, ledger) {
        bool came_first =
            text_equal(record->kind, SUPPLIER_TERMS_SET) && record->by.at < lot->closed_by.at;
        if (came_first && (!last || record->by.at >= last->by.at))
            last = record;
    }
    return last &&
           text_equal(json_get_text(json_object_get(last->body, "terms"), "certificate"), "yes");
}

static bool demand_certificate(struct arena *arena, struct merge *merge, const char *id)
{
    struct lot *lot = db_lot_load(arena, merge->db, id, merge->err);
    if (!lot || lot->agreement.needs_certificate)
        return lot != NULL;
    struct record_list ledger = {0};
    if (!journal_read_stored(arena, merge->db,
                             ledger_subject(arena, lot->model, lot->delivery.supplier), 0, &ledger,
                             merge->err))
        return false;
    if (!was_required(&ledger, lot))
        return true;
    struct agreement stricter = lot->agreement;
    stricter.needs_certificate = true;
    json_t *body = json_object();
    agreement_put(body, stricter);
    if (!merge_append(merge, lot, "lot.agreed", body))
        return false;
    return lot->waits_for != WAITS_FOR_CERTIFICATE ||
           merge_conflict(merge, arena_format(merge->arena, LOT_SUBJECT "%s", id),
                          "it was closed without the certificate that its supplier's terms require",
                          "it waits for the certificate");
}

/* Its row and its supplier's terms spare most lots being read. */
static bool check_lot(struct arena *arena, struct merge *merge, const char *id)
{
    struct lot_summary_list found;
    struct supplier_status status;
    if (!db_lot_list(arena, merge->db, &(struct lot_filter){.id = id}, &found, merge->err))
        return false;
    if (!found.count || !found.items[0].closed)
        return true;
    return supplier_status_load(arena, merge->station, found.items[0].model,
                                found.items[0].supplier, &status, merge->err) &&
           (!text_equal(status.terms.certificate, "yes") || demand_certificate(arena, merge, id));
}

bool merge_check_certificates(struct merge *merge)
{
    const char *subject;
    json_t *unused;
    json_object_foreach (merge->merged->copied.subjects, subject, unused) {
        if (!text_starts(subject, LOT_SUBJECT))
            continue;
        struct arena *arena = arena_new();
        bool ok = check_lot(arena, merge, subject + strlen(LOT_SUBJECT));
        arena_free(arena);
        if (!ok)
            return false;
    }
    return true;
}
