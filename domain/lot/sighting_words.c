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

/* What is said of a look holds for its own test, which a retest without the camera may have
 * followed. Each of the camera's runs has its contrast. */
static void add_last_retest(struct arena *arena, const struct unit *unit,
                            const struct sighting_look *look, struct message_list *said)
{
    const struct attempt *last = &unit->attempts.items[unit->attempts.count - 1];
    bool by_eye = !look->blind && !test_run_check(last->run, CHECK_DOT_CONTRAST);
    if (unit->attempts.count < 2)
        return;
    if (last->unviewed || test_run_failed(last->run))
        *LIST_PUSH(arena, said) = MESSAGE(arena, "Nobody: the lit glass in its last retest.");
    else if (by_eye)
        *LIST_PUSH(arena, said) =
            MESSAGE(arena, "The operator: the patterns in its last retest, without the camera.");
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
        *LIST_PUSH(arena, &said) =
            MESSAGE(arena, "The operator: the unpowered unit, its back and solder, and marks on it "
                           "that are too small for the camera.");
        add_operators_patterns(arena, unit, look, &said);
        LIST_EACH (note, &look->notes)
            *LIST_PUSH(arena, &said) = *note;
    }
    if (look)
        add_last_retest(arena, unit, look, &said);
    if (unit->unseen.count)
        *LIST_PUSH(arena, &said) = MESSAGE(arena, "Nobody: the patterns {patterns}.", "patterns",
                                           text_join(arena, &unit->unseen, ", "));
    return said;
}

/* The operator may have chosen its size or its kind, so its text is no guide. */
static bool stands_for(const struct finding *finding, const struct sighted *item)
{
    const struct finding *seen = &item->finding;
    bool same_place = finding->position.given == seen->position.given &&
                      finding->position.x == seen->position.x &&
                      finding->position.y == seen->position.y;
    bool same_sort = text_equal(finding->kind, seen->kind) &&
                     text_equal(text_or(finding->clause, ""), text_or(seen->clause, ""));
    return text_equal(finding->text, item->twin) || (same_place && (same_sort || item->larger));
}

bool sighted_is_taken_back(const struct unit *unit, const struct sighted *item)
{
    LIST_EACH (finding, &unit->findings)
        if (stands_for(finding, item))
            return false;
    return sighted_counts(item);
}

static bool eyes_saw_it_lit(const struct unit *unit, const struct sighting_look *look)
{
    return look->eyes_too && !unit->unseen.count;
}

/* A passed retest that nobody watched leaves the glass as the test before it showed it. */
static const struct test_run *last_viewed_run(const struct unit *unit)
{
    const struct attempt *attempt = &unit->attempts.items[unit->attempts.count - 1];
    while (attempt > unit->attempts.items && attempt->unviewed && !test_run_failed(attempt->run))
        attempt--;
    return attempt->run;
}

void unit_left_by_camera(struct arena *arena, const struct unit *unit, struct text_list *not_tested)
{
    const struct sighting_look *look = sighting_last_look(&unit->camera);
    /* Each of the camera's runs has this reading; a later one without it was seen by eye. */
    bool rests_on_camera =
        look && !look->blind && test_run_check(last_viewed_run(unit), CHECK_DOT_CONTRAST);
    if (!rests_on_camera || eyes_saw_it_lit(unit, look))
        return;
    text_list_add_once(arena, not_tested, TERM("flicker and viewing direction"));
    if (look->misses_counted_marks)
        text_list_add_once(arena, not_tested, TERM("lit marks too small for the camera"));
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
    if (sighted_is_taken_back(unit, item))
        return MESSAGE(arena, "Taken back by a correction");
    if (item->twin)
        return MESSAGE(arena, "Counted once, with this entry: {entry}", "entry", item->twin);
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
