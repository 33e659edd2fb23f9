/* Importing lists and logs made in a test, without starting the program for each. */
#ifndef TESTS_SUPPORT_LISTS_H
#define TESTS_SUPPORT_LISTS_H

#include "station/workflow/history/import.h"
#include "station/workflow/receiving/receiving_list.h"
#include "tests/support/env.h"

/* On the environment's database; freed with its arena. */
struct station *list_station(struct test_env *env);

struct told {
    /* "code size" of each new lot, or for a log "code size defective", joined by "; "; or the error
     */
    const char *lots;
    const char *notes; /* of the rows that gave no lot, and then the warnings */
    json_t *json;      /* of a receiving list that was taken */
};
struct told list_import(struct test_env *env, struct station *station, struct bytes file,
                        struct receiving_options options);
struct told log_import(struct test_env *env, struct station *station, struct bytes file,
                       struct log_options options);

struct bytes text_bytes(const char *text);
/* A workbook whose one sheet has these rows, which end in "\n", with "|" between the cells. A cell
 * is a text; "#5" a number; "#5~0.00" one with a format; "=A1" a formula with no stored value. A
 * row that begins with "!" is hidden. `merges` is as "A1:A2 F1:G1". */
struct bytes workbook_of(struct test_env *env, const char *rows, const char *merges);
/* The same file with `from` replaced by `to` in the sheet's XML, and with `slash` in its paths. */
struct bytes workbook_edited(struct test_env *env, struct bytes book, const char *from,
                             const char *to, char slash);

#endif
