#include "station/workflow/tags.h"

#include "reports/lot/documents.h"

#include <strings.h>

static bool is_sheet(const char *paper)
{
    return !paper || strcasecmp(paper, "A4") == 0 || strcasecmp(paper, "Letter") == 0;
}

/* NULL for the station's sheets. */
static const char *paper_of(const struct config *config, const struct tag_options *options)
{
    const char *paper = text_or(options->document.paper, config->label_size);
    bool needs_labels = options->is_zpl || options->cartons || options->only;
    return text_or(paper, needs_labels ? CONFIG_USUAL_LABEL : NULL);
}

static bool read_labels(const struct config *config, const struct tag_options *options,
                        const char *paper, struct tag_labels *labels, struct error *err)
{
    *labels = (struct tag_labels){.cartons = options->cartons, .only = options->only};
    return sticker_size_read(paper, &labels->size, err) &&
           (!options->is_zpl || sticker_density_read(text_or(options->dpi, config->label_dpi),
                                                     &labels->dots_per_mm, err));
}

bool tags_print(struct arena *arena, struct station *station, const struct lot *lot,
                const struct tag_options *options, struct bytes *file, struct error *err)
{
    if (lot->cancelled)
        return error_set(err, ERROR_REFUSED, "lot %s was cancelled, so it has no tag", lot->id);
    const char *paper = paper_of(&station->config, options);
    if (is_sheet(paper) && (options->is_zpl || options->cartons || options->only))
        return error_set(
            err, ERROR_INPUT,
            "ZPL and a tag for each carton need a label's size, such as 100x50, not %s", paper);
    struct document_options document = options->document;
    document.paper = is_sheet(paper) ? paper : NULL;
    struct lot_dossier dossier;
    if (!documents_dossier(arena, station, lot, &document, &dossier, err))
        return false;
    if (is_sheet(paper))
        return lot_tag_pdf(arena, &dossier, file, err);
    struct tag_labels labels;
    return read_labels(&station->config, options, paper, &labels, err) &&
           lot_tag_labels(arena, &dossier, &labels, file, err);
}
