/* Sets of whole numbers that lie mostly in a row, such as the places that a lot has filled. */
#ifndef DOMAIN_LOT_SPANS_H
#define DOMAIN_LOT_SPANS_H

#include "base/arena.h"

#include <stdbool.h>
#include <stdint.h>

struct span {
    int64_t first, last;
};
/* In rising order, and no two touch. */
LIST_OF(span_list, struct span);

bool spans_have(const struct span_list *spans, int64_t number);
/* Adds the numbers from `first` to `last`, some of which it may have already. */
void spans_add(struct arena *arena, struct span_list *spans, int64_t first, int64_t last);
/* How many of its numbers are at most `limit`. */
int64_t spans_count(const struct span_list *spans, int64_t limit);
/* The lowest number from `from` on that it does not have. */
int64_t spans_first_missing(const struct span_list *spans, int64_t from);

#endif
