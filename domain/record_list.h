/* Comparing lists of records, which are told apart by their hashes. */
#ifndef DOMAIN_RECORD_LIST_H
#define DOMAIN_RECORD_LIST_H

#include "domain/record.h"

/* NULL when the list is empty. */
const struct record *records_last(const struct record_list *records);
/* Those of `records` that `others` lacks, in their order. The list lives in the arena. */
struct record_list records_without(struct arena *arena, const struct record_list *records,
                                   const struct record_list *others);

#endif
