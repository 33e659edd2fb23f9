/* What the sheets of an XLSX file share; for the XLSX reader. */
#ifndef BASE_TABLES_WORKBOOK_H
#define BASE_TABLES_WORKBOOK_H

#include "base/tables/number_style.h"
#include "base/tables/xml_part.h"

LIST_OF(offset_list, uint32_t);

struct workbook {
    zip_t *zip;
    struct builder strings;     /* the shared strings, each with its NUL */
    struct offset_list offsets; /* of each string in `strings` */
    struct number_style_list styles;
    /* It asks to be calculated when it is opened. Programs that write such files without
     * calculating store 0 for every formula. */
    bool uncalculated;
};

/* Collects a string from its runs of rich text, without their phonetic readings. */
struct rich_text {
    struct builder *text;
    size_t start;
    bool phonetic;
};
void rich_text_start(struct rich_text *rich, const char *name);
void rich_text_end(struct rich_text *rich, struct xml_part *part, const char *name,
                   const char *text);

/* What struct sheet's `file` points to. */
struct workbook_sheet {
    struct arena *arena;
    const struct workbook *book;
    struct merged_range_list merges; /* read when the sheet is first opened */
    bool merges_read;
};

struct row_reader *worksheet_open(struct arena *arena, const struct sheet *sheet,
                                  struct error *err);

#endif
