/* Carton labels of ISO/IEC 15434, format 06, as scanners send them. */
#ifndef STATION_WORKFLOW_RECEIVING_LABEL_H
#define STATION_WORKFLOW_RECEIVING_LABEL_H

#include "base/json.h"

enum { LABEL_SIZE_MAX = 8192 };

struct label_field {
    const char *identifier, *value;
};
LIST_OF(label_field_list, struct label_field);

/* What the label lacks or leaves empty is NULL, or 0. */
struct label {
    const char *part, *our_part, *lot, *date_code, *order;
    int64_t quantity;
    struct label_field_list others;
};

bool label_read(struct arena *arena, const char *scan, struct label *label, struct error *err);
/* As `label` gives it. */
json_t *label_to_json(const struct label *label);

#endif
