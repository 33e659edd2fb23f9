/* Splits a supplier's own label into fields, without knowing what they mean. */
#ifndef STATION_WORKFLOW_RECEIVING_LABELS_OWN_FIELDS_H
#define STATION_WORKFLOW_RECEIVING_LABELS_OWN_FIELDS_H

#include "station/workflow/receiving/label.h"

#define OWN_JSON "json"

struct own_fields {
    const char *separator; /* or OWN_JSON */
    /* Its fields carry keys, as in JSON, LOT:A1 or 1TA1. If not, they are numbered from 1. */
    bool keyed;
    struct label_field_list fields; /* empty ones too */
};

/* `text` is a tidied scan's. With a `separator` of NULL, the likeliest is taken. Gives false for a
 * text that has no two fields, or more than LABEL_FIELDS_MAX. */
bool own_fields_split(struct arena *arena, const char *text, const char *separator,
                      struct own_fields *split);
/* Gives false unless the text is one JSON object or list. Nested members are named by their path,
 * as "goods.1.qty", and numbers keep their digits as written. */
bool own_fields_from_json(struct arena *arena, const char *text, struct label_field_list *fields);

#endif
