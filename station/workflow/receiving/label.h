/* What a carton's label says, and the formats that need no teaching. Each format is a file in
 * labels/; carton.h adds what depends on the station: taught layouts and bare part numbers. */
#ifndef STATION_WORKFLOW_RECEIVING_LABEL_H
#define STATION_WORKFLOW_RECEIVING_LABEL_H

#include "base/json.h"

enum { LABEL_SIZE_MAX = 8192, LABEL_FIELDS_MAX = 200, LABEL_ENVELOPES_MAX = 50 };

struct label_field {
    const char *identifier, *value;
};
LIST_OF(label_field_list, struct label_field);

/* What the label lacks or leaves empty is NULL, or 0. */
struct label {
    const char *format;   /* its name, for people */
    const char *supplier; /* for whom its layout was taught */
    const char *part, *our_part, *lot, *date_code, *order;
    const char *package; /* an id that no other carton has */
    const char *master;  /* the id of the master pack that it is, or is in */
    int64_t quantity;
    bool is_master;
    bool part_may_be_ours; /* the format does not say whose number `part` is */
    /* Other numbers of the goods, such as a GTIN. They count only where the station knows them. */
    struct text_list aliases;
    bool shares_carton; /* with the label before it in the scan */
    bool read_twice;    /* the scan held it twice, and it is given once */
    struct label_field_list others;
};
/* A scan has several when it holds several envelopes that cannot be one label. */
LIST_OF(label_list, struct label);

/* Adds the scan's labels to the list, and none if it is in no standard format. Returns false for a
 * scan that is in one, but damaged or ambiguous. */
bool label_read_standard(struct arena *arena, const char *scan, struct label_list *labels,
                         struct error *err);
/* Reads a scan that holds one label in a standard format, and refuses any other. */
bool label_read(struct arena *arena, const char *scan, struct label *label, struct error *err);

/* Both return false. The first is for a scan that nothing could read, and the second says what
 * each of several labels holds. */
bool label_refuse_unknown(struct arena *arena, const char *scan, struct error *err);
bool label_refuse_several(struct arena *arena, const struct label_list *labels, struct error *err);

/* As `label` gives it. */
json_t *label_to_json(const struct label *label);

#endif
