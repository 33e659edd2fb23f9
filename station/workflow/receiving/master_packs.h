/* A master pack's label counts the units of the cartons inside it, which have labels too. */
#ifndef STATION_WORKFLOW_RECEIVING_MASTER_PACKS_H
#define STATION_WORKFLOW_RECEIVING_MASTER_PACKS_H

#include "station/workflow/receiving/label.h"

/* Of the labels of one scan: puts each carton that names no master in the one scanned with it. */
void master_packs_link(struct label_list *labels);

/* What the labels count twice. */
struct master_overlap {
    int64_t units, packages;
    bool is_partial; /* only some of a master's cartons were scanned */
    bool in_doubt;   /* further cartons may be in a master or beside it */
};
struct master_overlap master_packs_overlap(const struct label_list *labels);

#endif
