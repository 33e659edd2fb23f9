/* What the criteria say of a mark that a camera saw: which bands it may be in, and whether a person
 * has entered it already. */
#ifndef DOMAIN_JUDGING_SAME_MARK_H
#define DOMAIN_JUDGING_SAME_MARK_H

#include "domain/judging/criteria.h"

/* Whether the criteria count round marks on the glass that are smaller than `size`. */
bool criteria_count_marks_under(const struct criteria *criteria, decimal size);
/* The bands that a round mark may be in when its size has this error, smallest first, each as a
 * value of d: "0.10..0.20". Empty for any other finding. */
struct text_list mark_possible_sizes(struct arena *arena, const struct spec *spec,
                                     const struct finding *mark, decimal error);

struct mark_likeness {
    bool possible;
    decimal gap; /* the smaller, the likelier */
    bool larger; /* the camera's is larger than the person's, beyond doubt */
};
/* Whether `entered` may be the very thing that the camera has `seen`. Unless that is
 * `measured`, its size is a guess. */
struct mark_likeness mark_likeness(struct arena *arena, const struct spec *spec,
                                   const struct finding *entered, const struct finding *seen,
                                   bool measured);

#endif
