/* What the sheets of an XLSX file share; for the XLSX reader. */
#ifndef BASE_TABLES_WORKBOOK_H
#define BASE_TABLES_WORKBOOK_H

#include "base/tables/rows.h"
#include "base/tables/xml_part.h"

/* How a cell's style shows a number, as far as that changes what it means. */
struct number_style {
    bool date, scientific;
    int padded_to; /* digits, with leading zeros */
};
LIST_OF(number_style_list, struct number_style);
LIST_OF(offset_list, uint32_t);

struct workbook {
    zip_t *zip;
    struct builder strings;     /* the shared strings, each with its NUL */
    struct offset_list offsets; /* of each string in `strings` */
    struct number_style_list styles;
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

struct row_reader *worksheet_open(struct arena *arena, const struct sheet *sheet,
                                  struct error *err);

#endif
