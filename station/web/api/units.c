/* Stored units, and their photos. */
#include "base/images/image.h"
#include "domain/judging/finding_json.h"
#include "station/web/api/api.h"
#include "station/web/api/paging.h"
#include "station/workflow/camera/photo.h"

#include <inttypes.h>

static struct lot *request_unit(struct request *request, int64_t *number, struct error *err)
{
    struct lot *lot = count_parse("the unit's number", request->path_values.items[1], 1,
                                  LOT_SIZE_MAX, number, err)
                          ? request_lot(request, err)
                          : NULL;
    if (!lot || lot_unit(lot, *number))
        return lot;
    error_set(err, ERROR_NOT_FOUND, "lot %s has no unit %" PRId64, lot->id, *number);
    return NULL;
}

static bool reply_unit(struct request *request, const struct lot *lot, int64_t number)
{
    const struct unit *unit = lot_unit(lot, number);
    json_t *json = unit_to_json(lot, unit, request->catalogue);
    json_object_set_new(json, "steps", request_steps(request, lot, unit));
    struct question_list questions = unit_questions(request->arena, request->station, lot, unit);
    json_object_set_new(json, "questions", questions_to_json(&questions, request->catalogue));
    json_t *notices = json_put_list(json, "notices");
    LIST_EACH (notice, &lot->notices)
        json_array_append_new(
            notices, json_text(message_translate(request->arena, *notice, request->catalogue)));
    return reply_json(request, json);
}

enum shown { SHOWN_ALL, SHOWN_FAILED, SHOWN_HELD };

static bool is_shown(const struct unit *unit, enum shown shown)
{
    if (shown == SHOWN_FAILED)
        return !unit->voided && unit->judgment.violations.count;
    return shown == SHOWN_ALL || unit->held;
}

static bool is_found(const struct request *request, const struct paging *paging,
                     const struct unit *unit)
{
    if (!paging->search)
        return true;
    struct arena *scratch = arena_new();
    struct builder text = {.arena = scratch};
    builder_add(&text, "%" PRId64 " %s %s", unit->number, text_or(unit->serial, ""), unit->by.name);
    LIST_EACH (violation, &unit->judgment.violations)
        builder_add(&text, " %s %s", violation->clause,
                    message_translate(scratch, violation->reason, request->catalogue));
    bool found = paging_finds(scratch, paging, builder_text(&text));
    arena_free(scratch);
    return found;
}

static void put_readings(json_t *json, const struct unit *unit)
{
    json_t *list = json_put_list(json, "readings");
    LIST_EACH (check, &unit_run(unit)->checks) {
        if (!check->has_value)
            continue;
        json_t *reading =
            json_pack("{ss ss so}", "id", check->id, "result", result_name(check->result), "value",
                      decimal_to_json(check->value));
        limit_put_json(reading, &check->limit);
        json_array_append_new(list, reading);
    }
}

/* Without each test's checks, which would be nine tenths of it. */
static bool list_units(struct request *request, struct error *err)
{
    struct paging paging;
    int shown =
        text_choice("only", text_or(request_text(request, "only"), "all"), "all failed held", err);
    const struct lot *lot = shown >= 0 && paging_read(request, PAGING_ALL, &paging, err)
                                ? request_lot(request, err)
                                : NULL;
    if (!lot)
        return false;
    json_t *list = json_array();
    LIST_EACH (unit, &lot->units) {
        if (!is_shown(unit, (enum shown)shown) || !is_found(request, &paging, unit) ||
            !paging_takes(&paging))
            continue;
        json_t *json = unit_to_json(lot, unit, request->catalogue);
        json_object_del(json, "attempts");
        if (request_flag(request, "readings"))
            put_readings(json, unit);
        json_array_append_new(list, json);
    }
    return reply_json(request, json_pack("{ss so sI}", "lot", lot->id, "units", list, "total",
                                         (json_int_t)paging.total));
}

static bool get_unit(struct request *request, struct error *err)
{
    int64_t number = 0;
    const struct lot *lot = request_unit(request, &number, err);
    return lot && reply_unit(request, lot, number);
}

/* The lot for a step on a unit, unless that has changed since the caller saw it. */
static struct lot *unit_as_seen(struct request *request, int64_t *number, struct error *err)
{
    struct lot *lot = request_unit(request, number, err);
    return lot && request_pin(request, lot, &lot_unit(lot, *number)->changes, err) ? lot : NULL;
}

static bool take_step(struct request *request, __typeof__(unit_void) *step, struct error *err)
{
    int64_t number = 0;
    struct lot *lot = unit_as_seen(request, &number, err);
    return lot && step(request->station, lot, number, request_text(request, "reason"), err) &&
           reply_unit(request, lot, number);
}

static bool void_unit(struct request *request, struct error *err)
{
    return take_step(request, unit_void, err);
}

static bool write_off(struct request *request, struct error *err)
{
    return take_step(request, unit_write_off, err);
}

static bool hold(struct request *request, struct error *err)
{
    return take_step(request, unit_hold, err);
}

static bool release(struct request *request, struct error *err)
{
    return take_step(request, unit_release, err);
}

static bool add_to_photos(struct request *request, struct error *err)
{
    int64_t number = 0;
    struct text_list photos = request_texts(request, "photos");
    struct lot *lot = request_unit(request, &number, err);
    return lot && unit_add_photos(request->station, lot, number, &photos, err) &&
           reply_unit(request, lot, number);
}

/* `given` tells an empty list, which removes all findings, from no list, which keeps them. */
static bool read_findings(struct request *request, struct finding_list *findings, bool *given,
                          struct error *err)
{
    bool as_texts = json_is_array(json_object_get(request->fields, "findings"));
    bool as_objects = json_is_array(json_object_get(request->fields, "finding_details"));
    if (as_texts && as_objects)
        return error_set(err, ERROR_INPUT, "give \"findings\" or \"finding_details\", not both");
    *given = as_texts || as_objects;
    struct text_list texts = request_texts(request, "findings");
    *findings = findings_from_texts(request->arena, &texts);
    JSON_EACH (json, request->fields, "finding_details")
        if (!finding_from_json(request->arena, json, LIST_PUSH(request->arena, findings), err))
            return false;
    return true;
}

static bool correct(struct request *request, struct error *err)
{
    int64_t number = 0;
    struct finding_list findings = {0};
    bool given = false;
    if (!read_findings(request, &findings, &given, err))
        return false;
    struct lot *lot = unit_as_seen(request, &number, err);
    return lot &&
           unit_correct(request->station, lot, number, given ? &findings : NULL,
                        request_text(request, "serial"), request_text(request, "reason"), err) &&
           reply_unit(request, lot, number);
}

static bool confirm_waiting(struct request *request, struct error *err)
{
    struct lot *lot = request_lot(request, err);
    const struct unit *unit = lot ? unit_confirm(request->station, lot, err) : NULL;
    return unit && reply_unit(request, lot, unit->number);
}

static bool add_photo(struct request *request, struct error *err)
{
    struct bytes jpeg;
    const char *id =
        image_tidy_photo(request->arena, TERM("the photo"), request->body, &jpeg, err) &&
                request_station(request, err)
            ? attachment_put(request->arena, request->station->db, jpeg, request->caller.name, err)
            : NULL;
    return id && reply_json(request, json_pack("{ss}", "id", id));
}

/* A certificate is whatever its laboratory sent, so only these two kinds are shown in place. */
static bool get_attachment(struct request *request, struct error *err)
{
    const char *id = request->path_values.items[0];
    struct bytes bytes;
    if (!photo_read_waiting(request->arena, &request->site->config, id, &bytes) &&
        (!request_station(request, err) ||
         !attachment_get(request->arena, request->station->db, id, &bytes, err)))
        return false;
    const char *ending = text_starts(bytes.data, "\xFF\xD8\xFF") ? ".jpg"
                         : text_starts(bytes.data, "%PDF-")      ? ".pdf"
                                                                 : "";
    return reply_bytes(request, NULL, bytes) &&
           reply_name(request, arena_format(request->arena, "%s%s", id, ending));
}

const struct route unit_routes[] = {
    {"GET", "/lots/{lot}/units", list_units, "only readings?" PAGED},
    {"GET", "/lots/{lot}/units/{number}", get_unit},
    {"POST", "/lots/{lot}/units/{number}/void", void_unit, "!reason" AS_SEEN SIGNED},
    {"POST", "/lots/{lot}/units/{number}/write-off", write_off, "!reason" AS_SEEN SIGNED},
    {"POST", "/lots/{lot}/units/{number}/hold", hold, "!reason" AS_SEEN},
    {"POST", "/lots/{lot}/units/{number}/release", release, "!reason" AS_SEEN SIGNED},
    {"POST", "/lots/{lot}/units/{number}/correct", correct,
     "findings[] finding_details[{}] serial !reason" AS_SEEN SIGNED},
    {"POST", "/lots/{lot}/units/{number}/photos", add_to_photos, "!photos[]"},
    {"POST", "/lots/{lot}/confirm", confirm_waiting},
    {"POST", "/photos", add_photo, NULL, IMAGE_FILE_MAX, .heavy = true},
    {"GET", "/attachments/{id}", get_attachment},
    {0}};
