#include "domain/lot/sighting_words.h"

#include "domain/judging/camera.h"

/* A unit that failed its test, or had none, may have been shown no pattern. */
static const struct message *without_camera(struct arena *arena, const struct unit *unit)
{
    if (test_run_failed(unit_run(unit)))
        return MESSAGE(
            arena,
            "The operator: the unpowered unit. It failed its test, so the camera did not look.");
    return MESSAGE(arena, "The operator: all that was looked at. No camera was used.");
}

static void add_operators_patterns(struct arena *arena, const struct unit *unit,
                                   const struct sighting_look *look, struct message_list *said)
{
    struct text_list seen = {0};
    LIST_EACH (pattern, &look->by_eye)
        if (text_list_find(&unit->unseen, *pattern) < 0)
            text_list_add(arena, &seen, *pattern);
    if (seen.count)
        *LIST_PUSH(arena, said) = MESSAGE(arena, "The operator: the patterns {patterns}.",
                                          "patterns", text_join(arena, &seen, ", "));
}

static bool is_sighted(const struct sightings *camera, const char *text)
{
    LIST_EACH (item, &camera->items)
        if (text_equal(item->finding.note, text))
            return true;
    return false;
}

static void add_comparisons(struct arena *arena, const struct unit *unit, struct message_list *said)
{
    struct text_list ids = text_split(arena, CAMERA_DIFFERENCES, " ");
    struct message_list compared = {0}, left_out = {0};
    const struct message *why = NULL;
    LIST_EACH (id, &ids) {
        const struct check *check = test_run_check(unit_run(unit), *id);
        if (!check)
            continue;
        bool was_compared =
            !check->detail || is_sighted(&unit->camera, message_text(arena, check->detail));
        message_list_add_once(arena, was_compared ? &compared : &left_out,
                              message_plain(arena, check_title(*id)));
        why = was_compared ? why : check->detail;
    }
    if (compared.count)
        *LIST_PUSH(arena, said) = MESSAGE(arena, "The camera, against the golden unit: {+checks}.",
                                          "+checks", message_list_value(arena, &compared));
    if (left_out.count)
        *LIST_PUSH(arena, said) =
            MESSAGE(arena, "Only recorded, as {+why}: {+checks}.", "+why",
                    message_value(arena, why), "+checks", message_list_value(arena, &left_out));
}

struct message_list unit_who_looked(struct arena *arena, const struct unit *unit)
{
    const struct sighting_look *look = sighting_last_look(&unit->camera);
    struct message_list said = {0};
    if (!look) {
        *LIST_PUSH(arena, &said) = without_camera(arena, unit);
    } else if (look->blind) {
        *LIST_PUSH(arena, &said) =
            MESSAGE(arena, "The operator: all that was looked at. The camera could not see: {+why}",
                    "+why", message_value(arena, look->blind));
    } else {
        *LIST_PUSH(arena, &said) = MESSAGE(
            arena, "The camera: every dot, and marks of {size} mm and more on the lit glass.",
            "size", decimal_text(arena, look->smallest_mark));
        add_comparisons(arena, unit, &said);
        *LIST_PUSH(arena, &said) = MESSAGE(arena, "The operator: the unpowered unit, its back and "
                                                  "solder, and marks too small for the camera.");
        add_operators_patterns(arena, unit, look, &said);
        LIST_EACH (note, &look->notes)
            *LIST_PUSH(arena, &said) = *note;
    }
    if (unit->unseen.count)
        *LIST_PUSH(arena, &said) = MESSAGE(arena, "Nobody: the patterns {patterns}.", "patterns",
                                           text_join(arena, &unit->unseen, ", "));
    return said;
}

/* The operator may have chosen its size, so its text is no guide. */
static bool still_stands(const struct unit *unit, const struct sighted *item)
{
    const struct finding *seen = &item->finding;
    LIST_EACH (finding, &unit->findings)
        if (text_equal(finding->text, item->twin) ||
            (text_equal(finding->kind, seen->kind) && finding->position.x == seen->position.x &&
             finding->position.y == seen->position.y))
            return true;
    return false;
}

const struct message *sighted_outcome(struct arena *arena, const struct unit *unit,
                                      const struct sighted *item)
{
    const char *name = text_or(item->by.name, "");
    if (item->fate == SIGHTED_DISMISSED)
        return MESSAGE(arena, "Dismissed by {name}: {@reason}", "name", name, "@reason",
                       text_or(item->reason, ""));
    if (item->fate == SIGHTED_WIPED)
        return MESSAGE(arena, "Gone after {name} wiped the glass", "name", name);
    if (!still_stands(unit, item))
        return MESSAGE(arena, "Taken back by a correction");
    if (item->fate == SIGHTED_OPEN)
        return MESSAGE(arena, "Judged as the camera saw it");
    return MESSAGE(arena, "Confirmed by {name}", "name", name);
}

json_t *sighting_words_to_json(const struct unit *unit, const json_t *catalogue)
{
    if (!unit->camera.looks.count)
        return json_null();
    struct arena *arena = arena_new();
    json_t *json = json_object();
    json_t *parts = json_put_list(json, "who_looked"), *outcomes = json_put_list(json, "outcomes");
    struct message_list said = unit_who_looked(arena, unit);
    LIST_EACH (part, &said)
        json_array_append_new(parts, json_text(message_translate(arena, *part, catalogue)));
    LIST_EACH (item, &unit->camera.items)
        json_array_append_new(outcomes, json_text(message_translate(
                                            arena, sighted_outcome(arena, unit, item), catalogue)));
    arena_free(arena);
    return json;
}
