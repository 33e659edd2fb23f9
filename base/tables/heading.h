/* A column's header, reduced for comparison; for the files of this folder. */
#ifndef BASE_TABLES_HEADING_H
#define BASE_TABLES_HEADING_H

#include "base/tables/rows.h"

/* "Part No." becomes the stem "part" with `numbered` set. */
struct header_key {
    const char *stem;
    bool numbered;
    bool weak;     /* of a wanted header: it was listed with a "?" */
    bool loose;    /* of a spelling: a remark in brackets was dropped */
    bool derived;  /* of a spelling: it is only a part of the header */
    bool measured; /* of a spelling: a unit was dropped, so it can head only numbers */
};
LIST_OF(header_key_list, struct header_key);
struct header_key header_key_of(struct arena *arena, const char *header);

struct heading {
    const char *text;                 /* as people would quote it; NULL for a column with none */
    struct header_key_list spellings; /* the fullest first */
    const char *unit;                 /* a known one that it names, folded; may be NULL */
    const char *remark;               /* in brackets, and perhaps an unknown unit; may be NULL */
};
LIST_OF(heading_list, struct heading);

/* One for each column of a header in one row, or in two. Unless `upper_names`, the upper row only
 * qualifies the lower one's headers. They live in the arena. */
struct heading_list headings_of_row(struct arena *arena, const struct table_words *words,
                                    const struct row *row);
struct heading_list headings_of_rows(struct arena *arena, const struct table_words *words,
                                     const struct row *upper, const struct row *lower,
                                     bool upper_names);
/* The known unit that a title states, as "Unit: KPCS" or "Receipts (in thousands)"; else NULL. */
const char *title_unit(struct arena *arena, const struct table_words *words, const char *title);

#endif
