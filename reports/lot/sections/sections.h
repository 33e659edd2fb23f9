/* The sections that a lot's documents are put together from. One with nothing to show adds nothing.
 */
#ifndef REPORTS_LOT_SECTIONS_SECTIONS_H
#define REPORTS_LOT_SECTIONS_SECTIONS_H

#include "base/values/limit_message.h"
#include "reports/lot/documents.h"
#include "reports/lot/figures.h"
#include "reports/lot/wording.h"
#include "reports/pdf/table.h"

struct lot_content {
    struct arena *arena;
    struct document *document;
    const struct lot_dossier *dossier;
    const struct lot *lot;
    const struct spec *spec;
    struct clause_total_list clauses;
    struct check_total_list checks;
};

/* Starts the document, with the lot and its revision at the head and its digest at the foot. */
bool lot_document_begin(struct lot_content *content, struct arena *arena,
                        const struct lot_dossier *dossier, const char *term, struct error *err);

/* overview.c */
/* The verdict with what was not tested, when it says more than one word, and the standing. */
const char *section_verdict_detail(const struct lot_content *content);
LIST_OF(field_list, struct field);
void field_add(struct arena *arena, struct field_list *fields, const char *term, const char *value);

void section_verdict(const struct lot_content *content);
void section_identity(const struct lot_content *content);
void section_plans(const struct lot_content *content);
/* cover.c: the lot report's first page. */
void section_cover(const struct lot_content *content);
/* defects.c */
void section_defects(const struct lot_content *content, bool chart);
void section_photos(const struct lot_content *content);
/* camera.c, which adds the section of camera_pictures.c too */
void section_camera(const struct lot_content *content, bool only_defective);
void section_camera_pictures(const struct lot_content *content);
/* readings.c */
void section_readings(const struct lot_content *content);
void section_measurements(const struct lot_content *content);
/* units.c */
void section_units(const struct lot_content *content);
void section_fixtures(const struct lot_content *content);
/* disposition.c */
void section_disposition(const struct lot_content *content);
void section_nonconformance(const struct lot_content *content);
void section_changes(const struct lot_content *content);
/* attachments.c */
void section_attachments(const struct lot_content *content);
/* One sentence, and nothing where no certificate is missing. */
void section_missing_certificate(const struct lot_content *content);
/* risk.c */
void section_risk(const struct lot_content *content);

#endif
