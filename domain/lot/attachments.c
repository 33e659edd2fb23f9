#include "domain/lot/attachments.h"

#include "domain/lot/lot.h"

static const struct {
    const char *name, *title;
} kinds[] = {[ATTACHED_CERTIFICATE] = {"certificate", TERM("Certificate of conformance")},
             [ATTACHED_PACKING_LIST] = {"packing-list", TERM("Packing list")},
             [ATTACHED_PHOTO] = {"photo", TERM("Photo")},
             [ATTACHED_OTHER] = {"other", TERM("Other paper")}};

const char *attachment_kind_name(enum attachment_kind kind)
{
    return kinds[kind].name;
}

const char *attachment_kind_title(enum attachment_kind kind)
{
    return kinds[kind].title;
}

static enum attachment_kind kind_named(const char *name)
{
    enum attachment_kind kind = ATTACHED_CERTIFICATE;
    while (kind < ATTACHED_OTHER && !text_equal(kinds[kind].name, name))
        kind++;
    return kind;
}

bool agreement_equal(struct agreement a, struct agreement b)
{
    return a.needs_certificate == b.needs_certificate && a.claim_days == b.claim_days &&
           a.functional_claim_days == b.functional_claim_days;
}

void agreement_put(json_t *body, struct agreement agreement)
{
    if (agreement.needs_certificate)
        json_put_flag(body, "needs_certificate", true);
    if (agreement.claim_days)
        json_put_int(body, "claim_days", agreement.claim_days);
    if (agreement.functional_claim_days)
        json_put_int(body, "functional_claim_days", agreement.functional_claim_days);
}

struct agreement agreement_from(const json_t *body)
{
    return (struct agreement){json_get_flag(body, "needs_certificate"),
                              json_get_int(body, "claim_days"),
                              json_get_int(body, "functional_claim_days")};
}

bool agreement_apply(struct lot *lot, const struct record *record)
{
    bool needed = lot->agreement.needs_certificate;
    lot->agreement = agreement_from(record->body);
    const char *key = TERM("the days for a claim were changed in the supplier's terms");
    if (needed != lot->agreement.needs_certificate)
        key = needed ? TERM("the supplier's terms no longer require a certificate")
                     : TERM("the supplier's terms now require a certificate");
    lot_add_change(lot, record, MESSAGE(lot->arena, key));
    return true;
}

bool lot_lacks_certificate(const struct lot *lot)
{
    LIST_EACH (attachment, &lot->attachments)
        if (attachment->kind == ATTACHED_CERTIFICATE && !attachment->withdrawn_by.name)
            return false;
    return lot->agreement.needs_certificate;
}

const struct lot_attachment *lot_attachment_of_file(const struct lot *lot, const char *file)
{
    LIST_EACH (attachment, &lot->attachments)
        if (text_equal(attachment->file, file) && !attachment->withdrawn_by.name)
            return attachment;
    return NULL;
}

const struct message *attachment_remark(struct arena *arena,
                                        const struct lot_attachment *attachment)
{
    if (!attachment->also_on)
        return NULL;
    return MESSAGE(arena, "the very same file as {name} was attached to lot {lot}", "name",
                   attachment->name, "lot", attachment->also_on);
}

json_t *attachment_body(const struct lot_attachment *attachment)
{
    json_t *body =
        json_pack("{ss ss ss sI ss* ss*}", "kind", attachment_kind_name(attachment->kind), "name",
                  attachment->name, "file", attachment->file, "size", (json_int_t)attachment->size,
                  "note", attachment->note, "also_on", attachment->also_on);
    if (attachment->by.name)
        json_object_set_new(body, "first_by",
                            json_pack("{ss ss* sI}", "name", attachment->by.name, "station",
                                      attachment->by.station, "at", (json_int_t)attachment->by.at));
    return body;
}

bool attachment_apply_attached(struct lot *lot, const struct record *record)
{
    const json_t *body = record->body, *first = json_object_get(body, "first_by");
    struct lot_attachment attachment = {.number = (int64_t)lot->attachments.count + 1,
                                        .kind = kind_named(json_get_text(body, "kind")),
                                        .name = json_get_text(body, "name"),
                                        .note = json_get_text(body, "note"),
                                        .file = json_get_text(body, "file"),
                                        .size = json_get_int(body, "size"),
                                        .also_on = json_get_text(body, "also_on"),
                                        .by = record->by};
    if (first)
        attachment.by =
            (struct signature){json_get_text(first, "name"), json_get_text(first, "station"),
                               json_get_int(first, "at")};
    if (!attachment.name || !attachment.file || !attachment.by.name)
        return false;
    *LIST_PUSH(lot->arena, &lot->attachments) = attachment;
    lot_add_change(lot, record,
                   MESSAGE(lot->arena, "attached {name} ({@kind})", "name", attachment.name,
                           "@kind", attachment_kind_title(attachment.kind)));
    return true;
}

bool attachment_apply_detached(struct lot *lot, const struct record *record)
{
    int64_t number = json_get_int(record->body, "attachment");
    if (number < 1 || number > (int64_t)lot->attachments.count)
        return false;
    struct lot_attachment *attachment = &lot->attachments.items[number - 1];
    attachment->withdrawn_by = record->by;
    attachment->why_withdrawn = text_or(json_get_text(record->body, "reason"), "");
    lot_add_change(lot, record,
                   MESSAGE(lot->arena, "attachment {name} withdrawn", "name", attachment->name));
    return true;
}
