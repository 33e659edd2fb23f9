/* A week's summary of the dock, on one page. */
#ifndef REPORTS_HISTORY_WEEK_PDF_H
#define REPORTS_HISTORY_WEEK_PDF_H

#include "domain/history/week.h"
#include "reports/pdf/document.h"

/* Gives the PDF in the arena. */
bool week_pdf(struct arena *arena, const struct week *week, const struct letterhead *letterhead,
              struct bytes *pdf, struct error *err);

#endif
