/* What a merge does about attachments, claims and the certificate. */
#ifndef STATION_WORKFLOW_MERGE_PAPERS_H
#define STATION_WORKFLOW_MERGE_PAPERS_H

#include "station/workflow/merge/rules.h"

/* Gives the version of a lot that goes on whatever only the other had of these. */
bool merge_carry_papers(struct merge *merge, const struct lot *other);
/* Holds each lot that was closed in a database which had not heard that it needs a certificate. The
 * suppliers' terms must be settled first. */
bool merge_check_certificates(struct merge *merge);

#endif
