/* A lot's attachments and claims, for programs and for people. */
#include "base/values/date.h"
#include "domain/lot/claim.h"
#include "station/workflow/papers/attachments.h"
#include "station/workflow/papers/claims.h"

static json_t *attachment_json(struct arena *arena, const struct lot_attachment *attachment)
{
    json_t *json = json_object();
    json_put_int(json, "number", attachment->number);
    json_put_text(json, "kind", attachment_kind_name(attachment->kind));
    json_put_text(json, "name", attachment->name);
    json_put_text(json, "note", attachment->note);
    json_put_text(json, "file", attachment->file);
    json_put_int(json, "size", attachment->size);
    json_put_text(json, "also_on", attachment->also_on);
    json_object_set_new(json, "by", signature_to_json(arena, &attachment->by));
    json_object_set_new(json, "withdrawn_by", signature_to_json(arena, &attachment->withdrawn_by));
    json_put_text(json, "reason", attachment->why_withdrawn);
    return json;
}

static const char *certificate_state(const struct lot *lot)
{
    if (!lot->agreement.needs_certificate)
        return "not-required";
    return lot_lacks_certificate(lot) ? "missing" : "attached";
}

void lot_papers_put_json(struct arena *arena, json_t *json, const struct lot *lot,
                         const json_t *catalogue)
{
    json_t *attachments = json_put_list(json, "attachments");
    LIST_EACH (attachment, &lot->attachments)
        json_array_append_new(attachments, attachment_json(arena, attachment));
    json_put_text(json, "certificate", certificate_state(lot));
    json_t *list = json_put_list(json, "claims");
    const struct open_claim_list claims = lot_open_claims(arena, lot);
    LIST_EACH (claim, &claims)
        json_array_append_new(list,
                              claim_to_json(arena, claim, moment_day(moment_now()), catalogue));
    json_object_set_new(json, "claim",
                        lot_claim_stands(lot)
                            ? json_pack("{sb ss? so}", "waived", lot->claim_waived, "reason",
                                        lot->claim.reason, "by",
                                        signature_to_json(arena, &lot->claim.by))
                            : json_null());
}

void lot_papers_alert(struct arena *arena, const struct lot *lot, struct message_list *alerts)
{
    bool is_settled = lot->closed && !lot->waits_for;
    if (lot_lacks_certificate(lot) && !is_settled)
        *LIST_PUSH(arena, alerts) = MESSAGE(
            arena,
            "no goods are released until the supplier's certificate of conformance is attached");
    LIST_EACH (attachment, &lot->attachments)
        if (attachment->also_on && !attachment->withdrawn_by.name)
            *LIST_PUSH(arena, alerts) = attachment_remark(arena, attachment);
    int today = moment_day(moment_now());
    const struct open_claim_list claims = lot_open_claims(arena, lot);
    LIST_EACH (claim, &claims) {
        if (claim->last_day > today + CLAIM_WARNING_DAYS)
            continue;
        struct message *alert =
            MESSAGE(arena, "a claim for {@grounds} must be made by {date}: {+left}", "@grounds",
                    claim_grounds(claim), "date", day_text(arena, claim->last_day));
        message_add_message(arena, alert, "+left", claim_time_left(arena, claim->last_day - today));
        *LIST_PUSH(arena, alerts) = alert;
    }
}
