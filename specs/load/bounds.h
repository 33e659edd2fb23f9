/* The figures of one limit, in every way that a spec may write them. */
#ifndef SPECS_LOAD_BOUNDS_H
#define SPECS_LOAD_BOUNDS_H

#include "base/files/node.h"
#include "domain/spec/spec.h"

/* What an entry is read with. */
struct bounds_setting {
    enum dimension dimension;
    decimal tolerance; /* of a nominal value that has none of its own; or 0 */
    decimal supply;    /* the typical one, for levels; 0 where there is none */
};

/* The keys that bounds_read() takes from a map, whose caller checks for unknown ones. */
#define BOUNDS_KEYS "min typical max above below"

/* Fills the figures and levels of `limit` from a map, or from a text such as `85 ± 0.5 mm` or
 * `< 5 mA`. Mistakes go to the entry's problems. */
void bounds_read(struct spec_limit *limit, const struct node *entry,
                 const struct bounds_setting *setting);
/* The supply of a merged tree, with no word of its mistakes. `typical` is the middle where none is
 * given, and 0 with no supply. */
struct limit bounds_of_supply(const struct node *tree);

#endif
