/* All that a supplier needs about a lot that has something wrong, in one file. */
#ifndef STATION_WORKFLOW_PAPERS_PACKAGE_H
#define STATION_WORKFLOW_PAPERS_PACKAGE_H

#include "station/workflow/documents.h"

/* Writes a ZIP of the nonconformance report, the workbook of readings, and the photos of the
 * defective units and of the delivery. It is refused where that report is. One member is in memory
 * at a time. `names` gets the members' names, in the arena. */
bool package_write(struct arena *arena, struct station *station, const struct lot *lot,
                   const struct document_options *options, const char *path,
                   struct text_list *names, struct error *err);

#endif
