/* What must hold of a label that was read, in whatever format. */
#ifndef TESTS_FUZZ_USE_LABEL_H
#define TESTS_FUZZ_USE_LABEL_H

#include "station/workflow/receiving/label.h"

void use_label(struct arena *arena, const struct label *label);
/* Reads a scan in any standard format and uses its labels. Gives whether it had any. */
bool use_scan(struct arena *arena, const char *scan);

#endif
