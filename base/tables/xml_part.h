/* An XML part of a zip file, unpacked and parsed piece by piece; for the XLSX reader. */
#ifndef BASE_TABLES_XML_PART_H
#define BASE_TABLES_XML_PART_H

#include "base/tables/table.h"

#include <zip.h>

struct xml_part;

/* Names come without their prefix. `text` is what an element without children holds. Either may be
 * NULL. */
struct xml_handlers {
    void (*start)(void *user, const char *name, const char **attributes);
    void (*end)(void *user, const char *name, const char *text);
};

struct xml_part *xml_part_open(struct arena *arena, zip_t *zip, const char *path,
                               struct xml_handlers handlers, void *user, struct error *err);
/* Parses up to a handler's call of xml_part_pause(), or to the end. */
bool xml_part_run(struct xml_part *part, struct error *err);
void xml_part_pause(struct xml_part *part);
/* Has xml_part_run() fail with this sentence. */
void xml_part_refuse(struct xml_part *part, const char *why);

/* Whether the part holds a word of under 32 bytes; much quicker than parsing it. */
bool xml_part_mentions(zip_t *zip, const char *path, const char *word);

/* NULL when absent. */
const char *xml_attribute(const char **attributes, const char *name);

#endif
