/* `camera patterns` and `camera look`: the camera's analysis on stored frames. */
#include "domain/judging/criteria.h"
#include "domain/spec/family.h"
#include "fixtures/camera/devices/device.h"
#include "fixtures/fixture_camera.h"
#include "fixtures/patterns/glass.h"
#include "station/cli/command.h"
#include "station/cli/fixture/camera_print.h"
#include "station/cli/fixture/glass.h"
#include "station/cli/output.h"

#include <math.h>
#include <stdio.h>

static const struct spec *driven_spec(struct call *call, struct error *err)
{
    const struct spec *spec = station_spec(call->station, call->arguments.items[0], err);
    if (!spec || module_is_driven(&spec->module))
        return spec;
    error_format(err, ERROR_INPUT, "%s is tested by hand, so it has no patterns for a camera",
                 spec->id);
    return NULL;
}

static bool patterns(struct call *call, struct error *err)
{
    const struct spec *spec = driven_spec(call, err);
    if (!spec)
        return false;
    const struct camera_patterns *set = camera_patterns(call->arena, &spec->module);
    if (!call->json) {
        for (int i = 0; i < set->count; i++) {
            printf("%s\n", set->items[i].id);
            glass_print(set->items[i].picture.glass);
        }
        return true;
    }
    json_t *json = json_pack("{s{si si}}", "cell", "width", spec->module.cell_width, "height",
                             spec->module.cell_height);
    json_t *list = json_put_list(json, "patterns");
    for (int i = 0; i < set->count; i++)
        json_array_append_new(
            list, json_pack("{ss so}", "id", set->items[i].id, "glass",
                            glass_rows_to_json(call->arena, set->items[i].picture.glass)));
    return print_json(json);
}

static const char *frame_path(struct arena *arena, const char *folder, const char *id,
                              struct error *err)
{
    static const char *const endings[] = {"jpg", "png", "jpeg", "JPG", "PNG", "JPEG"};
    for (size_t i = 0; i < COUNT_OF(endings); i++) {
        const char *path = arena_format(arena, "%s/%s.%s", folder, id, endings[i]);
        if (file_exists(path))
            return path;
    }
    error_format(err, ERROR_NOT_FOUND,
                 "%s has no %s.jpg or %s.png; `lcmqc camera patterns` lists the frames needed",
                 folder, id, id);
    return NULL;
}

static const struct camera_sight *see(struct call *call, const struct spec *spec, struct error *err)
{
    const struct camera_patterns *set = camera_patterns(call->arena, &spec->module);
    struct camera_look *look = camera_look_start(call->arena, spec);
    for (int shot = 0; shot < set->count; shot++) {
        struct arena *arena = arena_new();
        const char *path = frame_path(arena, call_option(call, "frames"), set->items[shot].id, err);
        const struct image *frame = path ? image_load(arena, path, SHOT_SIDE_MAX, err) : NULL;
        if (frame)
            camera_look_add(look, shot, frame);
        arena_free(arena);
        if (!frame)
            return NULL;
    }
    return camera_look_finish(look, NULL);
}

struct outcome {
    const struct camera_sight *sight;
    struct camera_finding_list findings;
    const struct message *wrong_image; /* named but not judged: frames may be of a like module */
    const struct judgment *judgment;   /* of those that are not doubtful */
    const char *verdict;
    bool doubtful;
};

static bool judge(struct arena *arena, const struct spec *spec, struct outcome *outcome,
                  struct error *err)
{
    outcome->findings = camera_findings(arena, spec, outcome->sight);
    outcome->wrong_image = camera_wrong_image(arena, spec, outcome->sight);
    outcome->judgment = camera_judge(arena, spec, &outcome->findings, &outcome->doubtful, err);
    if (!outcome->judgment)
        return false;
    bool failed = outcome->judgment->violations.count > 0;
    outcome->verdict = outcome->sight->trouble ? "error"
                       : failed                ? "fail"
                       : outcome->doubtful     ? "doubtful"
                                               : "pass";
    return true;
}

static json_t *rounded(double value)
{
    return decimal_to_json((decimal)lround(value * 1000) * (DECIMAL_ONE / 1000));
}

static void put_measures(json_t *json, const struct camera_sight *sight)
{
    const struct camera_light *light = &sight->light;
    if (sight->has_grid)
        json_object_set_new(json, "pixels_per_dot", rounded(sight->pixels_per_dot));
    if (sight->blur > 0)
        json_object_set_new(json, "blur", rounded(sight->blur));
    if (sight->trouble)
        return;
    json_put_flag(json, "to_scale", sight->grid.layout.to_scale);
    json_put_flag(json, "margin_unseen", sight->margin_unseen);
    json_object_set_new(json, "smallest_mark", rounded(sight->smallest_mark));
    json_object_set_new(json, "light",
                        json_pack("{s[ooo] so so}", "colour", rounded(light->colour[0]),
                                  rounded(light->colour[1]), rounded(light->colour[2]), "evenness",
                                  rounded(light->evenness), "contrast", rounded(light->contrast)));
}

static json_t *outcome_to_json(struct arena *arena, const struct outcome *outcome)
{
    const struct camera_sight *sight = outcome->sight;
    json_t *json = judgment_to_json(outcome->judgment, NULL);
    json_put_text(json, "verdict", outcome->verdict);
    json_put_text(json, "trouble", camera_trouble_name(sight->trouble));
    json_put_flag(json, "wrong_image", outcome->wrong_image != NULL);
    camera_put_seen(arena, json, sight, &outcome->findings);
    json_t *list = json_put_list(json, "marks");
    LIST_EACH (mark, &sight->marks)
        json_array_append_new(
            list, json_pack("{so so so so ss sb}", "x", rounded(mark->x), "y", rounded(mark->y),
                            "d", rounded(mark->d), "error", rounded(mark->error), "sort",
                            mark->sort == MARK_PINHOLE ? "pinhole" : "spot", "round", mark->round));
    put_measures(json, sight);
    return json;
}

static void print_outcome(struct arena *arena, const struct outcome *outcome)
{
    const struct camera_sight *sight = outcome->sight;
    const char *class = judgment_class(outcome->judgment);
    if (class)
        printf("FAIL (%s)\n", class);
    else
        printf("%s\n", outcome->doubtful ? "DOUBTFUL" : "PASS");
    struct grid grid = {.arena = arena, .indent = 2};
    LIST_EACH (violation, &outcome->judgment->violations)
        GRID_ROW(&grid, violation->class,
                 arena_format(arena, "clause %s: %s", violation->clause,
                              message_text(arena, violation->reason)));
    LIST_EACH (found, &outcome->findings) {
        const struct finding_position *at = &found->finding.position;
        const char *place = arena_format(arena, " (%s mm across, %s mm down)",
                                         decimal_text(arena, at->x), decimal_text(arena, at->y));
        GRID_ROW(
            &grid, found->doubtful ? "measure" : "seen",
            arena_format(arena, "%s%s", message_text(arena, found->what), at->given ? place : ""));
    }
    grid_print(&grid);
    printf("%.1f pixels a dot; blur %.2f of a dot. ", sight->pixels_per_dot, sight->blur);
    if (sight->grid.layout.to_scale)
        printf("Marks under %.2f mm were not looked for.\n", sight->smallest_mark);
    else
        printf("The spec gives no dot pitch, so marks cannot be measured.\n");
    if (outcome->wrong_image)
        printf("%s. That was not judged here; in a lot it fails the unit.\n",
               message_text(arena, outcome->wrong_image));
    if (sight->margin_unseen)
        printf("%s\n", message_text(arena, camera_margin_message(arena, sight)));
}

static bool look(struct call *call, struct error *err)
{
    const struct spec *spec = driven_spec(call, err);
    struct outcome outcome = {spec ? see(call, spec, err) : NULL};
    if (!outcome.sight || !judge(call->arena, spec, &outcome, err))
        return false;
    enum camera_trouble trouble = outcome.sight->trouble;
    call->failed = outcome.judgment->violations.count > 0;
    if (call->json)
        print_json(outcome_to_json(call->arena, &outcome));
    else if (!trouble)
        print_outcome(call->arena, &outcome);
    if (trouble)
        return error_say(err, ERROR_STATION, camera_trouble_message(call->arena, trouble));
    return !outcome.doubtful ||
           error_set(err, ERROR_STATION, "a person must measure a mark, so there is no verdict");
}

const struct command camera_look_commands[] = {
    {.name = "camera patterns",
     .arguments = "MODEL",
     .summary = "Print the patterns that `camera look` needs a frame of",
     .example = "lcmqc camera patterns WH1602C-YGH-CTK --json",
     .run = patterns},
    {.name = "camera look",
     .arguments = "MODEL",
     .summary = "Judge a unit's glass from a fixed camera's frames, storing nothing",
     .details = "The folder holds ID.jpg or ID.png for each pattern of `lcmqc camera patterns`.\n"
                "The exit status is 3 when the frames cannot be read well enough, or when a mark\n"
                "is too near a limit for the camera to decide.",
     .example = "lcmqc camera look WH1602C-YGH-CTK --frames unit-7",
     .options = OPTIONS({"frames", "DIR", "the folder of frames", OPTION_REQUIRED}),
     .run = look},
    {0},
};
