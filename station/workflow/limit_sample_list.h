/* A model's limit samples, as they bear on one of its specs. Results live in the arena. */
#ifndef STATION_WORKFLOW_LIMIT_SAMPLE_LIST_H
#define STATION_WORKFLOW_LIMIT_SAMPLE_LIST_H

#include "domain/judging/rules.h"
#include "station/workflow/station.h"

#define LIMIT_SAMPLE_PREFIX "limit-sample/"
#define LIMIT_SAMPLE_ATTACHED "limit-sample.attached"
#define LIMIT_SAMPLE_WITHDRAWN "limit-sample.withdrawn"

struct kept_sample {
    const char *subject;
    const char *number;          /* that of `clause`, or else the one that it was attached under */
    const struct clause *clause; /* NULL when it has ended, or the spec has none so worded */
    const struct record *record;
    const struct record *end; /* that replaced or withdrew it; NULL while it is in force */
};
LIST_OF(kept_sample_list, struct kept_sample);

const char *limit_sample_subject(struct arena *arena, const char *model, const char *clause);
bool limit_samples_read(struct arena *arena, struct station *station, const struct spec *spec,
                        struct kept_sample_list *samples, struct error *err);
struct sample_choice {
    const char *clause; /* the number that the list shows */
    const char *photo;  /* its attachment's id, or NULL for any */
    bool unplaced;      /* only one that has no clause; otherwise one that has goes first */
};
/* The chosen one among those that have not ended. NULL, with err filled, when there is none. */
const struct kept_sample *limit_sample_find(struct arena *arena,
                                            const struct kept_sample_list *samples,
                                            struct sample_choice choice, struct error *err);
/* {model, limit_samples: [], unplaced: [], earlier: []}. Each sample has clause, title, photo (an
 * attachment's id), signer, signed_on, note, by and at; an earlier one also has ended ("replaced"
 * or "withdrawn"), ended_by, ended_at and reason. NULL on an error. */
json_t *limit_samples_json(struct arena *arena, struct station *station, const struct spec *spec,
                           struct error *err);

#endif
