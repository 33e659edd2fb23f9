/* A spec's `version`, as a reader takes it. */
#ifndef DOMAIN_SPEC_VERSION_H
#define DOMAIN_SPEC_VERSION_H

#include "base/text.h"

/* Whether the two are one version, however spelled: 2, 2.0, 02, v2 and "Rev. 2" are; 1.1 and 1.10
 * are not. False when either is NULL. */
bool versions_are_same(struct arena *arena, const char *a, const char *b);

#endif
