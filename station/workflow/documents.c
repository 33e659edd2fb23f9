#include "station/workflow/documents.h"

#include "base/language.h"
#include "reports/lot/documents.h"
#include "specs/translations.h"
#include "station/workflow/lot/lot.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { LOGO_SIDE = 500, WORKBOOK_MAX = 1 << 30 };

struct document_options documents_about(const struct document_options *options,
                                        const struct spec *spec)
{
    struct document_options copy = options ? *options : (struct document_options){0};
    copy.spec = spec;
    return copy;
}

bool documents_letterhead(struct arena *arena, const struct station *station,
                          const struct document_options *options, struct letterhead *letterhead,
                          struct error *err)
{
    const struct config *config = &station->config;
    struct document_options given = options ? *options : (struct document_options){0};
    int paper = text_empty(given.paper) ? config->letter_paper
                                        : text_choice("the paper", given.paper, "A4 Letter", err);
    const char *code = text_or(given.language, config->language);
    json_t *catalogue = paper < 0 ? NULL : language_load(arena, code, LANGUAGE_WHOLE, err);
    if (!catalogue)
        return false;
    if (given.spec && json_object_size(catalogue))
        catalogue =
            catalogue_with(arena, catalogue, spec_own_words(arena, given.spec, code, catalogue));
    *letterhead = (struct letterhead){.company = config->company,
                                      .letter_paper = paper == 1,
                                      .catalogue = json_object_size(catalogue) ? catalogue : NULL};
    if (!config->logo)
        return true;
    letterhead->logo = image_load(arena, config->logo, LOGO_SIDE, err);
    if (!letterhead->logo)
        return error_prefix(err, "the logo in {@%s}",
                            text_or(config->path, ERROR_WORDS("the settings")));
    return true;
}

static bool load_photos(struct arena *arena, struct station *station, struct lot_dossier *dossier,
                        struct error *err)
{
    struct db *db = station_db(station, err);
    if (!db)
        return false;
    LIST_EACH (photo, &dossier->photos)
        if (!attachment_get(arena, db, photo->id, &photo->file, err))
            return false;
    /* One may still wait on a station that was cut off. */
    LIST_EACH (photo, &dossier->camera_photos)
        if (*photo->id && !attachment_get(arena, db, photo->id, &photo->file, err) &&
            err->kind != ERROR_NOT_FOUND)
            return false;
    return true;
}

bool documents_dossier(struct arena *arena, struct station *station, const struct lot *lot,
                       const struct document_options *options, struct lot_dossier *dossier,
                       struct error *err)
{
    *dossier =
        (struct lot_dossier){lot, lot_spec(station, lot, err), .risk = options && options->risk};
    const struct document_options own = documents_about(options, dossier->spec);
    return dossier->spec && documents_letterhead(arena, station, &own, &dossier->letterhead, err);
}

bool documents_lot(struct arena *arena, struct station *station, const struct lot *lot,
                   enum document_kind kind, const struct document_options *options,
                   struct bytes *pdf, struct error *err)
{
    struct lot_dossier dossier;
    if (!documents_dossier(arena, station, lot, options, &dossier, err))
        return false;
    lot_choose_photos(arena, &dossier, kind == DOCUMENT_NONCONFORMANCE);
    if (!load_photos(arena, station, &dossier, err))
        return false;
    if (kind == DOCUMENT_NONCONFORMANCE)
        return lot_nonconformance_pdf(arena, &dossier, pdf, err);
    return lot_report_pdf(arena, &dossier, pdf, err);
}

/* The spreadsheet library writes only to files. */
bool documents_lot_workbook(struct arena *arena, struct station *station, const struct lot *lot,
                            enum workbook_reader reader, struct bytes *xlsx, struct error *err)
{
    const struct spec *spec = lot_spec(station, lot, err);
    if (!spec)
        return false;
    char *folder = arena_format(arena, "%s/lcmqc-XXXXXX", text_or(getenv("TMPDIR"), "/tmp"));
    if (!mkdtemp(folder))
        return error_set(err, ERROR_STATION, "cannot make a temporary folder %s: %s", folder,
                         strerror(errno));
    struct arena *scratch = arena_new();
    const char *path = arena_format(arena, "%s/lot.xlsx", folder);
    bool ok = lot_workbook_write(scratch, lot, spec, reader, path, err) &&
              file_read(arena, path, WORKBOOK_MAX, xlsx, err);
    arena_free(scratch);
    unlink(path);
    rmdir(folder);
    return ok;
}
