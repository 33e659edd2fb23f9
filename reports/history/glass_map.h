/* History's map of one model's glass, on paper. */
#ifndef REPORTS_HISTORY_GLASS_MAP_H
#define REPORTS_HISTORY_GLASS_MAP_H

#include "domain/history/answer.h"
#include "reports/pdf/document.h"

/* Adds it to the document's flow: a square is the darker the more units it has, and shows how many.
 */
void glass_map_draw(struct document *document, const struct glass_map *map);

#endif
