/* Limit samples: a photo of the worst that buyer and vendor agreed to accept under one clause. A
 * clause has at most one in force, and its earlier ones stay on record. */
#ifndef STATION_WORKFLOW_LIMIT_SAMPLES_H
#define STATION_WORKFLOW_LIMIT_SAMPLES_H

#include "station/workflow/station.h"

#define LIMIT_SAMPLE_PREFIX "limit-sample/"
#define LIMIT_SAMPLE_WITHDRAWN "limit-sample.withdrawn"

struct limit_sample {
    const char *clause;
    struct bytes photo; /* as image_tidy_photo() gives it */
    const char *signer; /* who signed the sample itself, who need have no account */
    const char *signed_on;
    const char *note; /* may be NULL */
};

/* Both need an engineer. Attaching replaces the clause's sample, if it has one. `model` is a spec's
 * id; withdrawing needs no spec, as a later revision may have dropped the clause. */
bool limit_sample_attach(struct station *station, const struct spec *spec,
                         const struct limit_sample *sample, struct error *err);
bool limit_sample_withdraw(struct station *station, const char *model, const char *clause,
                           const char *reason, struct error *err);

/* {model, limit_samples: [], earlier: []}, in the arena. Each sample has clause, photo (an
 * attachment's id), signer, signed_on, note, by and at; an earlier one also has ended ("replaced"
 * or "withdrawn"), ended_by, ended_at and reason. NULL on an error. */
json_t *limit_samples_json(struct arena *arena, struct station *station, const char *model,
                           struct error *err);
/* The one of them that is in force for a clause; NULL, with err filled, when there is none. */
const json_t *limit_sample_in_force(struct arena *arena, const json_t *samples, const char *clause,
                                    struct error *err);

#endif
