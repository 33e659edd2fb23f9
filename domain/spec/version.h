/* A spec's `version`, as a reader takes it. */
#ifndef DOMAIN_SPEC_VERSION_H
#define DOMAIN_SPEC_VERSION_H

#include "base/text.h"

/* Whether the two are one version, however spelled: 2, 2.0, 02, v2 and "Rev. 2" are; 1.1 and 1.10
 * are not. False when either is NULL. */
bool versions_are_same(struct arena *arena, const char *a, const char *b);
/* Whether `a` plainly comes before `b`, as 1.9 before 1.10 and A before B. A number and a word have
 * no order, nor have two words. False when either is NULL. */
bool version_is_older(struct arena *arena, const char *a, const char *b);

#endif
