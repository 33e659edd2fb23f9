/* The documents of a first article. */
#ifndef REPORTS_FIRST_ARTICLE_DOCUMENTS_H
#define REPORTS_FIRST_ARTICLE_DOCUMENTS_H

#include "domain/first_article/evaluation.h"
#include "reports/pdf/document.h"

/* The vendor's form. A first article with no id gives the blank form. `readings` adds an annex with
 * each piece's readings. */
bool feedback_sheet(struct arena *arena, const struct letterhead *letterhead,
                    const struct evaluation *evaluation, bool readings, struct bytes *pdf,
                    struct error *err);
/* The form's lines, optical readings, reliability tests and substances, in one document. */
bool qualification_report(struct arena *arena, const struct letterhead *letterhead,
                          const struct evaluation *evaluation, struct bytes *pdf,
                          struct error *err);

#endif
