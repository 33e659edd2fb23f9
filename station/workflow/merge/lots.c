#include "station/workflow/merge/rules.h"

bool merge_lot(struct merge *merge, const struct divergence *both)
{
    return error_set(merge->err, ERROR_REFUSED,
                     "%s was worked on in both %s and %s, so they cannot be merged", both->subject,
                     db_name(merge->source), db_name(merge->db));
}
