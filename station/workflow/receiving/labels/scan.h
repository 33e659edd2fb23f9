/* A scan's text, freed of the ways in which scanners differ. */
#ifndef STATION_WORKFLOW_RECEIVING_LABELS_SCAN_H
#define STATION_WORKFLOW_RECEIVING_LABELS_SCAN_H

#include "base/text.h"

#define SCAN_GS "\x1D"
#define SCAN_RS "\x1E"
#define SCAN_EOT "\x04"

struct scan {
    /* With true separators for their stand-ins, and without a symbology's prefix, a closing EOT or
     * white space at the ends. */
    const char *text;
    bool says_gs1; /* its prefix is that of a GS1 symbology */
};

struct scan scan_tidy(struct arena *arena, const char *typed);

#endif
