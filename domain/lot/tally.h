/* Counts a lot's units against its plans. docs/sampling.md gives the rules. */
#ifndef DOMAIN_LOT_TALLY_H
#define DOMAIN_LOT_TALLY_H

#include "domain/lot/lot.h"

/* The part of lot_count() that gives the tallies, the verdict and the numbers of units. */
void lot_tally(struct lot *lot);

#endif
