#include "domain/lot/spans.h"

#include <string.h>

/* The position of the first span that does not end before the number. */
static size_t position_of(const struct span_list *spans, int64_t number)
{
    size_t low = 0, high = spans->count;
    while (low < high) {
        size_t middle = (low + high) / 2;
        if (spans->items[middle].last < number)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

int64_t spans_first_missing(const struct span_list *spans, int64_t from)
{
    size_t at = position_of(spans, from);
    return at < spans->count && spans->items[at].first <= from ? spans->items[at].last + 1 : from;
}

bool spans_have(const struct span_list *spans, int64_t number)
{
    size_t at = position_of(spans, number);
    return at < spans->count && spans->items[at].first <= number;
}

void spans_add(struct arena *arena, struct span_list *spans, int64_t first, int64_t last)
{
    size_t at = position_of(spans, first - 1), end = at, count = spans->count;
    for (; end < count && spans->items[end].first - 1 <= last; end++) {
        first = spans->items[end].first < first ? spans->items[end].first : first;
        last = spans->items[end].last > last ? spans->items[end].last : last;
    }
    if (end == at)
        (void)LIST_PUSH(arena, spans);
    memmove(spans->items + at + 1, spans->items + end, (count - end) * sizeof *spans->items);
    spans->items[at] = (struct span){first, last};
    spans->count = at + 1 + count - end;
}

int64_t spans_count(const struct span_list *spans, int64_t limit)
{
    int64_t count = 0;
    LIST_EACH (span, spans)
        if (span->first <= limit)
            count += (span->last < limit ? span->last : limit) - span->first + 1;
    return count;
}
