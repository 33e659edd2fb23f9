/* The station's documents, as bytes in the arena for a front to write or send. */
#ifndef STATION_WORKFLOW_DOCUMENTS_H
#define STATION_WORKFLOW_DOCUMENTS_H

#include "domain/lot/lot.h"
#include "reports/lot/documents.h"
#include "reports/pdf/document.h"
#include "station/workflow/station.h"

struct document_options {
    const char *paper;       /* "A4" or "Letter"; NULL for the station's */
    const char *language;    /* NULL for the station's */
    bool risk;               /* the lot report gains the operating characteristic curves */
    const struct spec *spec; /* whose own translations to use; may be NULL */
};
/* A copy of the options, which may be NULL, for a document about this spec's model. */
struct document_options documents_about(const struct document_options *options,
                                        const struct spec *spec);

/* Company, logo, paper and language from the station's settings. `options` may be NULL. The caller
 * sets `simulated`. */
bool documents_letterhead(struct arena *arena, const struct station *station,
                          const struct document_options *options, struct letterhead *letterhead,
                          struct error *err);

struct lot_dossier;
/* What any document of a lot is made from, but for its photos. `options` may be NULL. */
bool documents_dossier(struct arena *arena, struct station *station, const struct lot *lot,
                       const struct document_options *options, struct lot_dossier *dossier,
                       struct error *err);

enum document_kind {
    DOCUMENT_LOT_REPORT,
    DOCUMENT_NONCONFORMANCE, /* refused for a lot with nothing wrong */
};
/* A PDF. `options` may be NULL. */
bool documents_lot(struct arena *arena, struct station *station, const struct lot *lot,
                   enum document_kind kind, const struct document_options *options,
                   struct bytes *pdf, struct error *err);
/* The lot's own results as an XLSX file. */
bool documents_lot_workbook(struct arena *arena, struct station *station, const struct lot *lot,
                            enum workbook_reader reader, struct bytes *xlsx, struct error *err);

#endif
