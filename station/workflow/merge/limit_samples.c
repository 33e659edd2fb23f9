/* Merging a clause's limit sample. */
#include "station/workflow/limit_samples.h"
#include "station/workflow/merge/rules.h"

bool merge_limit_sample(struct merge *merge, const struct divergence *both)
{
    const json_t *ours = records_last(&both->ours)->body,
                 *theirs = records_last(&both->theirs)->body;
    if (text_equal(text_or(json_get_text(ours, "photo"), ""),
                   text_or(json_get_text(theirs, "photo"), "")))
        return true;
    const char *what = "it was attached or withdrawn differently";
    json_t *withdrawn =
        json_keep(merge->arena, json_pack("{ss? ss? ss}", "model", json_get_text(ours, "model"),
                                          "clause", json_get_text(ours, "clause"), "reason",
                                          "two databases disagreed on it"));
    return merge_restate(merge, both->subject, LIMIT_SAMPLE_WITHDRAWN, withdrawn) &&
           merge_conflict(merge, both->subject, what,
                          "it is withdrawn until an engineer attaches it again");
}
