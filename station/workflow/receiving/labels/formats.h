/* The formats of labels, each in the file of its name. */
#ifndef STATION_WORKFLOW_RECEIVING_LABELS_FORMATS_H
#define STATION_WORKFLOW_RECEIVING_LABELS_FORMATS_H

#include "base/message.h"
#include "station/workflow/receiving/labels/meaning.h"
#include "station/workflow/receiving/labels/scan.h"

#define ENVELOPE_HEADER "[)>"

/* Adds the scan's labels to the list, and none if it is in another format. Returns false for a scan
 * that is in this format, but cannot be read for certain. */
typedef bool label_reader(struct arena *arena, const struct scan *scan, struct label_list *labels,
                          struct error *err);
label_reader envelope_read, gs1_read, lcsc_read, tme_read, plain_json_read;

/* The contents of an envelope of format 06, and of format 05: fields with GS between them. */
bool data_identifiers_read(struct arena *arena, const char *text, struct label *label,
                           struct error *err);
bool gs1_elements_read(struct arena *arena, const char *text, struct label *label,
                       struct error *err);
/* The length of the identifier that a field of format 06 begins with, or 0. */
size_t data_identifier_length(const char *field);

#endif
