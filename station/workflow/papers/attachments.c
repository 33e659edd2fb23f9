#include "station/workflow/papers/attachments.h"

#include "base/files/portable_name.h"
#include "base/images/image.h"
#include "db/journal/attachment.h"
#include "db/lot_papers.h"
#include "station/workflow/lot/step.h"

#include <string.h>

static const char *without_folder(const char *path)
{
    for (const char *at = path; *at; at++)
        if (*at == '/' || *at == '\\')
            path = at + 1;
    return path;
}

/* What an editor saves of an empty page, or a broken download leaves: spaces, zeros and a BOM. */
static bool is_blank(struct bytes bytes)
{
    static const char blanks[] = " \t\r\n\xEF\xBB\xBF\xFE\xFF";
    for (size_t i = 0; i < bytes.size; i++)
        if (!memchr(blanks, bytes.data[i], sizeof blanks))
            return false;
    return true;
}

static const char *as_jpeg_name(struct arena *arena, const char *name)
{
    const char *dot = strrchr(name, '.');
    return arena_format(arena, "%.*s.jpg", (int)(dot ? (size_t)(dot - name) : strlen(name)), name);
}

/* All that can be done before the lot is locked. */
static bool prepare(struct arena *arena, const struct new_attachment *given,
                    struct lot_attachment *attachment, struct bytes *bytes, struct error *err)
{
    int kind = text_choice("kind", given->kind, ATTACHMENT_KINDS, err);
    if (kind < 0)
        return false;
    *attachment = (struct lot_attachment){
        .kind = (enum attachment_kind)kind,
        .name = file_portable_name(arena, without_folder(text_or(given->name, "")))};
    if (!text_empty(given->note)) {
        attachment->note = text_field(arena, "the note", given->note, TEXT_NOTE_MAX, err);
        if (!attachment->note)
            return false;
    }
    if (is_blank(given->bytes))
        return error_say(err, ERROR_INPUT,
                         MESSAGE(arena, "{name} has nothing in it", "name", attachment->name));
    *bytes = given->bytes;
    if (kind == ATTACHED_PHOTO) {
        if (!image_tidy_photo(arena, attachment->name, given->bytes, bytes, err))
            return false;
        attachment->name = as_jpeg_name(arena, attachment->name);
    }
    attachment->size = (int64_t)bytes->size;
    return true;
}

static bool attach(const struct step *step, struct lot_attachment *attachment, struct bytes bytes)
{
    struct arena *arena = step->arena;
    const struct lot *lot = step->lot;
    if (lot->attachments.count >= LOT_ATTACHMENTS_MAX)
        return error_say(step->err, ERROR_REFUSED,
                         MESSAGE(arena, "a lot may have at most {count} attachments", "count",
                                 text_number(arena, LOT_ATTACHMENTS_MAX)));
    attachment->file = attachment_put(arena, step->db, bytes, step->station->actor, step->err);
    if (!attachment->file)
        return false;
    const struct lot_attachment *same = lot_attachment_of_file(lot, attachment->file);
    if (same)
        return error_say(step->err, ERROR_REFUSED,
                         MESSAGE(arena,
                                 "lot {lot} already has this file, as {name} ({@kind}); if that "
                                 "was a mistake, withdraw it first",
                                 "lot", lot->id, "name", same->name, "@kind",
                                 attachment_kind_title(same->kind)));
    return db_other_lot_of_file(arena, step->db, lot, attachment->file, &attachment->also_on,
                                step->err) &&
           step_append(step, "lot.attached", attachment_body(attachment));
}

bool lot_attach(struct station *station, struct lot *lot, const struct new_attachment *given,
                struct error *err)
{
    struct arena *arena = arena_new();
    struct step step = {station, lot, err};
    struct lot_attachment attachment;
    struct bytes bytes = {0};
    bool ok =
        prepare(arena, given, &attachment, &bytes, err) &&
        step_end(&step, step_begin_as(&step, STEP_ATTACH, 0) && attach(&step, &attachment, bytes));
    arena_free(arena);
    return ok;
}

const struct lot_attachment *lot_attachment_find(const struct lot *lot, const char *number,
                                                 struct error *err)
{
    LIST_EACH (attachment, &lot->attachments)
        if (text_equal(text_number(lot->arena, attachment->number), number))
            return attachment;
    error_say(err, ERROR_NOT_FOUND,
              MESSAGE(lot->arena, "lot {lot} has no attachment {number}", "lot", lot->id, "number",
                      text_shorten(lot->arena, text_printable(lot->arena, number), 40)));
    return NULL;
}

static bool detach(const struct step *step, int64_t number, const char *reason)
{
    const struct lot_attachment *attachment =
        lot_attachment_find(step->lot, text_number(step->arena, number), step->err);
    if (!attachment)
        return false;
    if (attachment->withdrawn_by.name)
        return error_say(
            step->err, ERROR_REFUSED,
            MESSAGE(step->arena, "{name} is already withdrawn", "name", attachment->name));
    return step_append_noted(step, "lot.detached",
                             json_pack("{sI}", "attachment", (json_int_t)number), "reason", reason);
}

bool lot_detach(struct station *station, struct lot *lot, int64_t number, const char *reason,
                struct error *err)
{
    struct step step = {station, lot, err};
    return step_end(&step, step_begin_as(&step, STEP_ATTACH, 0) && detach(&step, number, reason));
}
