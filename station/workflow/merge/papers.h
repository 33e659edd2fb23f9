/* What a merge does about attachments, claims and the certificate. */
#ifndef STATION_WORKFLOW_MERGE_PAPERS_H
#define STATION_WORKFLOW_MERGE_PAPERS_H

#include "station/workflow/merge/rules.h"

/* Gives the version of a lot that goes on whatever only the other had of these. */
bool merge_carry_papers(struct merge *merge, const struct lot *other);
/* Gives the lots of each database the terms that only the other had heard of, and so holds each
 * that was closed without a certificate that it needed. The suppliers' terms must be settled first.
 */
bool merge_check_certificates(struct merge *merge);

#endif
