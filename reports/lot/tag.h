/* What a lot's tags say, whether on a sheet or on a label. */
#ifndef REPORTS_LOT_TAG_H
#define REPORTS_LOT_TAG_H

#include "reports/lot/sections/sections.h"

/* One tag, for goods that can stand together. */
struct tag {
    int64_t quantity;
    bool is_released;
    const struct message *parts; /* of the disposition that it is for; NULL for the whole lot */
};
LIST_OF(tag_list, struct tag);

enum tag_grouping {
    TAGS_BY_USE,    /* the goods that may be used, and the rest */
    TAGS_BY_ACTION, /* the rest is parted too: to return, to sort, to scrap */
};
struct tag_list tags_of_lot(struct arena *arena, const struct lot *lot, enum tag_grouping grouping);

struct tag_look {
    enum tone tone;
    const char *term;
    bool is_unseen; /* its sign is TAG_UNSEEN_SIGN, as a tick says that the goods passed */
};
#define TAG_UNSEEN_SIGN "○"
struct tag_look tag_look(const struct lot *lot, struct tag tag);

/* Where these goods stand, and what was not tested, in sentences. */
const char *tag_explanation(const struct lot_content *content, struct tag tag);
/* Whether these goods may be used only once the sample's unfit units are taken out. */
bool tag_is_without_concession(const struct lot *lot, struct tag tag);
/* The sample's defective and damaged units, which are among these goods and must not reach the
 * line. Its value is NULL when there are none. */
struct field tag_unfit_units(const struct lot_content *content, struct tag tag);
/* How many of these goods may be used; NULL where the tag's quantity says it. */
const char *tag_usable(const struct lot_content *content, struct tag tag);
/* The delivery's references that a tag prints. */
void tag_add_references(const struct lot_content *content, struct field_list *fields);
/* How to store the goods, a line for each condition. */
struct text_list tag_storage(const struct lot_content *content);
/* The vendor's precautions in their short forms, as one paragraph; NULL when there are none. */
const char *tag_precautions(const struct lot_content *content);

#endif
