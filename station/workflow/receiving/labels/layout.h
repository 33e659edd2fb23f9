/* A supplier's own label, as somebody taught it from one sample. Pure; taught.h stores it. */
#ifndef STATION_WORKFLOW_RECEIVING_LABELS_LAYOUT_H
#define STATION_WORKFLOW_RECEIVING_LABELS_LAYOUT_H

#include "station/workflow/receiving/labels/own_fields.h"

/* What a field can be said to be. A mark is the same on all of the supplier's labels. */
#define LAYOUT_ROLES "part our-part quantity lot date-code order package mark"

struct label_layout {
    const char *supplier;
    struct own_fields sample;
    struct label_field_list roles; /* a field's identifier, and one of LAYOUT_ROLES */
};

/* Each of `pointed` is ROLE=FIELD, with a field's key or number. `separator` may be NULL. Refuses a
 * label in a standard format, and one that the layout would not read. Gives the sample as read. */
bool layout_make(struct arena *arena, const char *supplier, const char *scan, const char *separator,
                 const struct text_list *pointed, struct label_layout *layout, struct label *sample,
                 struct error *err);
/* The fields that there are to point at. */
bool layout_fields(struct arena *arena, const char *scan, const char *separator,
                   struct own_fields *split, struct error *err);

enum layout_fit {
    LAYOUT_MISFITS,
    /* It has the sample's separator and number of fields, as another supplier's label may. */
    LAYOUT_MAY_FIT,
    /* It also has the sample's keys or marks, or else digits where the sample has, and as many. */
    LAYOUT_FITS,
};
/* `text` is a tidied scan's. */
enum layout_fit layout_fit(struct arena *arena, const struct label_layout *layout,
                           const char *text);
/* For a text that does not misfit. */
bool layout_read(struct arena *arena, const struct label_layout *layout, const char *text,
                 struct label *label, struct error *err);
/* Equal for two layouts that would take the same labels. */
const char *layout_shape(struct arena *arena, const struct label_layout *layout);

/* As it is stored and listed. The layout's texts live as long as the JSON. */
json_t *layout_to_json(const struct label_layout *layout);
struct label_layout layout_from_json(struct arena *arena, const json_t *json);

#endif
