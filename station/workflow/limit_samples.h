/* Limit samples: a photo of the worst that buyer and vendor agreed to accept under one clause. A
 * clause has at most one in force, and its earlier ones stay on record. */
#ifndef STATION_WORKFLOW_LIMIT_SAMPLES_H
#define STATION_WORKFLOW_LIMIT_SAMPLES_H

#include "station/workflow/limit_sample_list.h"

struct limit_sample {
    const char *clause;
    struct bytes photo; /* as image_tidy_photo() gives it */
    const char *signer; /* who signed the sample itself, who need have no account */
    const char *signed_on;
    const char *note; /* may be NULL */
};

/* Both need an engineer, and number the clauses as `spec` does. Attaching replaces the clause's
 * sample, if it has one. Withdrawing takes the one that limit_sample_find() gives. */
bool limit_sample_attach(struct station *station, const struct spec *spec,
                         const struct limit_sample *sample, struct error *err);
bool limit_sample_withdraw(struct station *station, const struct spec *spec,
                           struct sample_choice choice, const char *reason, struct error *err);

#endif
