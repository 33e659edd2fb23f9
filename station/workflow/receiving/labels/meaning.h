/* From a label's fields to what they mean. Every format ends here, so all have the same checks. */
#ifndef STATION_WORKFLOW_RECEIVING_LABELS_MEANING_H
#define STATION_WORKFLOW_RECEIVING_LABELS_MEANING_H

#include "station/workflow/receiving/label.h"

enum label_role {
    LABEL_PART,
    LABEL_OUR_PART,
    LABEL_QUANTITY,
    LABEL_LOT,
    LABEL_DATE_CODE,
    LABEL_ORDER,
    LABEL_PACKAGE,
    LABEL_UNIT, /* of the quantity; any but pieces is refused */
    LABEL_ALIAS,
    LABEL_ROLE_COUNT
};

/* One row of a format's table, which ends with {0}. Of the rows for one role, the first that the
 * label has counts. Its fields must agree, but for date codes, which are written in several ways.
 */
// NOLINTNEXTLINE(clang-analyzer-optin.performance.Padding): in the order that a table reads
struct meaning {
    enum label_role role;
    const char *identifiers; /* separated by spaces, or one that has spaces in it with `whole` */
    bool whole;
};

/* Fills in the label. Fields with no meaning, and package ids, are listed in label->others. */
bool meaning_apply(struct arena *arena, const struct meaning *table,
                   const struct label_field_list *fields, struct label *label, struct error *err);
/* Refuses any unit but pieces. Takes NULL. */
bool label_check_unit(struct arena *arena, const char *unit, struct error *err);
bool label_names_goods(const struct label *label);

void label_field_add(struct arena *arena, struct label_field_list *fields, const char *identifier,
                     const char *value);
/* The first such field's value, or NULL. */
const char *label_field_find(const struct label_field_list *fields, const char *identifier);
/* Whether `word` is one of the space-separated `words`. */
bool label_word_among(const char *word, const char *words);

#endif
