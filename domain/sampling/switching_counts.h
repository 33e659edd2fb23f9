/* What switching.c counts, for the sentences of switching_words.c alone. */
#ifndef DOMAIN_SAMPLING_SWITCHING_COUNTS_H
#define DOMAIN_SAMPLING_SWITCHING_COUNTS_H

#include "domain/sampling/switching.h"

enum {
    TIGHTEN_WITHIN = 5, /* lots, for the second rejection */
    RELAX_AFTER = 5,    /* acceptances in a row on tightened */
    DISCONTINUE_AT = 5, /* rejections on tightened */
    REDUCE_AFTER = 10,  /* acceptances in a row on normal, at least */
};

/* The latest lots of the run that Table VIII is read for. */
struct run_window {
    int64_t lots, units, defectives;
    bool complete;
};

struct run_window switching_window(const struct switching *state, const char *aql);
/* Whether one more rejection on normal would be the second within five lots. */
bool switching_on_warning(const struct switching *state);

#endif
