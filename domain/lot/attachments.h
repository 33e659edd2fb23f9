/* The papers and photos that came with a lot's goods, and what was agreed with their supplier about
 * certificates and claims. */
#ifndef DOMAIN_LOT_ATTACHMENTS_H
#define DOMAIN_LOT_ATTACHMENTS_H

#include "base/message.h"
#include "domain/record.h"

struct lot;

#define ATTACHMENT_KINDS "certificate packing-list photo other"
enum attachment_kind {
    ATTACHED_CERTIFICATE,
    ATTACHED_PACKING_LIST,
    ATTACHED_PHOTO,
    ATTACHED_OTHER
};
/* Its word in ATTACHMENT_KINDS; and a term for people. */
const char *attachment_kind_name(enum attachment_kind kind);
const char *attachment_kind_title(enum attachment_kind kind);

struct lot_attachment {
    int64_t number; /* from 1, in the order of attaching */
    enum attachment_kind kind;
    const char *name, *note; /* the note may be NULL */
    const char *file;        /* the id of its bytes */
    int64_t size;
    const char *also_on; /* another lot that had the same bytes by then, or NULL */
    struct signature by;
    struct signature withdrawn_by; /* its name is NULL while the attachment stands */
    const char *why_withdrawn;
};
LIST_OF(lot_attachment_list, struct lot_attachment);

/* From the supplier's terms, or else the spec. Days count from the receipt, and 0 is no limit. */
struct agreement {
    bool needs_certificate;
    int64_t claim_days, functional_claim_days;
};
bool agreement_equal(struct agreement a, struct agreement b);
/* Adds to a record's body only what is demanded; and reads that back. */
void agreement_put(json_t *body, struct agreement agreement);
struct agreement agreement_from(const json_t *body);

/* Whether a certificate is required, and none stands. */
bool lot_lacks_certificate(const struct lot *lot);
/* The attachment that stands with these bytes, or NULL. */
const struct lot_attachment *lot_attachment_of_file(const struct lot *lot, const char *file);
/* That another lot has the same file; NULL when none had. */
const struct message *attachment_remark(struct arena *arena,
                                        const struct lot_attachment *attachment);

/* "lot.attached". A `by` with a name is stored as the first signature, for a merge. */
json_t *attachment_body(const struct lot_attachment *attachment);
/* Each applies its record, and gives false when that does not fit. */
bool attachment_apply_attached(struct lot *lot, const struct record *record);
bool attachment_apply_detached(struct lot *lot, const struct record *record);
bool agreement_apply(struct lot *lot, const struct record *record);

#endif
