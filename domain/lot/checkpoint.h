/* A checkpoint says which of a lot's records can be skipped: those of its repeats (see outline.h),
 * and what was entered on a unit before a record that says it all again.
 * The others are applied as ever, and give an abridged lot, which counts as the whole one does but
 * lacks those units. It holds no count, verdict or defect of its own. */
#ifndef DOMAIN_LOT_CHECKPOINT_H
#define DOMAIN_LOT_CHECKPOINT_H

#include "domain/lot/lot.h"

enum { CHECKPOINT_FIRST_STEP = 512 };

struct checkpoint {
    int64_t step, last_saved;
    struct digest last_hash, digest;
    struct trail kept;        /* the records to apply; `number` is not stored */
    struct span_list numbers; /* of all saved units */
    struct span_list places;  /* of the repeats */
};

/* Whether a new checkpoint is made after this record. Short lots have none, and what follows a
 * lot's last is always routine. */
bool checkpoint_is_due(const struct record *record);
/* The lot's checkpoint as it is now, sealed with a digest. A whole and an abridged lot give the
 * same text, which lives in the arena. */
const char *checkpoint_text(struct arena *arena, struct lot *lot);
/* False when the text is NULL, damaged or altered. */
bool checkpoint_parse(struct arena *arena, const char *text, struct checkpoint *checkpoint);
/* Applies the kept records to a lot that has none yet, without counting. False if they do not fit,
 * and the lot is then of no use. */
bool checkpoint_apply(struct lot *lot, const struct checkpoint *checkpoint,
                      const struct record_list *kept);

#endif
