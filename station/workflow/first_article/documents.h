/* The documents of a first article, as PDF bytes in the arena. `options` may be NULL. */
#ifndef STATION_WORKFLOW_FIRST_ARTICLE_DOCUMENTS_H
#define STATION_WORKFLOW_FIRST_ARTICLE_DOCUMENTS_H

#include "station/workflow/documents.h"
#include "station/workflow/first_article/first_article.h"

enum first_article_content {
    DOCUMENT_FEEDBACK,
    DOCUMENT_FEEDBACK_WITH_READINGS,
    DOCUMENT_QUALIFICATION
};

bool documents_first_article(struct arena *arena, struct station *station,
                             const struct first_article *article,
                             enum first_article_content content,
                             const struct document_options *options, struct bytes *pdf,
                             struct error *err);
/* The feedback sheet with only the spec's values on it. It needs no database. */
bool documents_blank_feedback(struct arena *arena, struct station *station, const struct spec *spec,
                              const struct document_options *options, struct bytes *pdf,
                              struct error *err);

#endif
