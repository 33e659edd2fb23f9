/* An answer as a file. */
#ifndef REPORTS_HISTORY_ANSWER_FILES_H
#define REPORTS_HISTORY_ANSWER_FILES_H

#include "domain/history/answer.h"
#include "reports/pdf/document.h"
#include "reports/sheets/sheet.h"

/* In constant memory. CSV holds the first table alone, so that any program can read it; XLSX has a
 * worksheet with a chart for each table, and one for the filters and notes. */
bool answer_write_sheet(const struct answer *answer, const char *path, enum sheet_format format,
                        struct error *err);
/* A streamed table is refused. */
bool answer_make_pdf(struct arena *arena, const struct answer *answer,
                     const struct letterhead *letterhead, struct bytes *pdf, struct error *err);

#endif
