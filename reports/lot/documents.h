/* A lot's documents. Each is made from the lot's records alone, so it reads the same years later.
 */
#ifndef REPORTS_LOT_DOCUMENTS_H
#define REPORTS_LOT_DOCUMENTS_H

#include "domain/lot/lot.h"
#include "domain/spec/spec.h"
#include "reports/stickers/sticker.h"

struct lot_photo {
    const struct unit *unit;
    const char *id;    /* of its attachment */
    struct bytes file; /* for the caller to fill in */
};
LIST_OF(lot_photo_list, struct lot_photo);

struct lot_dossier {
    const struct lot *lot;
    const struct spec *spec; /* that it was opened with */
    struct letterhead letterhead;
    struct lot_photo_list photos;
    size_t photos_left_out;
    struct lot_photo_list camera_photos; /* one that is not in the database yet stays empty */
    size_t camera_units_left_out;
    bool risk; /* adds the plans' operating characteristic curves to the report */
};

/* Sets the dossier's photos, in the order of their units. One of each defective unit comes before
 * a second of any; a document says how many more there are. */
void lot_choose_photos(struct arena *arena, struct lot_dossier *dossier, bool only_defective);
/* Whether a document of all units, or of the defective ones, takes in this one. */
bool lot_document_has_unit(const struct unit *unit, bool only_defective);
/* Whether a camera looked at any of its units. */
bool lot_has_sightings(const struct lot *lot);

/* Each gives a PDF in the arena. */
bool lot_report_pdf(struct arena *arena, const struct lot_dossier *dossier, struct bytes *pdf,
                    struct error *err);
/* Refuses a lot that is cancelled or has nothing wrong. */
bool lot_nonconformance_pdf(struct arena *arena, const struct lot_dossier *dossier,
                            struct bytes *pdf, struct error *err);
/* Accepted, hold or rejected, as the goods stand. What a disposition lets be used has a page of its
 * own. The lot must not be cancelled. */
bool lot_tag_pdf(struct arena *arena, const struct lot_dossier *dossier, struct bytes *pdf,
                 struct error *err);

enum { TAG_LABELS_MAX = 1000 };
struct tag_labels {
    struct sticker_size size;
    int dots_per_mm; /* of the printer, for ZPL; 0 gives a PDF */
    int64_t cartons; /* 0 for the delivery's own number */
    int64_t only;    /* the one label to print again, from 1; 0 for all */
};
/* The same tag for a label printer: one for each part of a split lot, or else for each carton.
 * Refuses a label too small for what it must say. */
bool lot_tag_labels(struct arena *arena, const struct lot_dossier *dossier,
                    const struct tag_labels *labels, struct bytes *file, struct error *err);

/* A copy for the nonconformance report and the workbook that go to the supplier. Of our people it
 * names only who signed a decision, and it has no reasons, history or findings that were taken
 * back. It shares memory with the lot. */
const struct lot *lot_for_supplier(struct arena *arena, const struct lot *lot);

/* A supplier's workbook has no sheet for the history, and no columns for who inspected where. */
enum workbook_reader { WORKBOOK_FOR_US, WORKBOOK_FOR_SUPPLIER };
/* An XLSX file, with a worksheet for each kind of result. */
bool lot_workbook_write(struct arena *arena, const struct lot *lot, const struct spec *spec,
                        enum workbook_reader reader, const char *path, struct error *err);

#endif
