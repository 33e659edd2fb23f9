#include "station/workflow/camera/aim.h"

#include "base/values/random.h"
#include "domain/judging/same_mark.h"
#include "station/workflow/camera/look.h"

#include <math.h>
#include <sodium.h>

/* A line of the grid is drawn as so many straight pieces, which follow the lens's bending. */
enum { PIECES = 8, GRAPHIC_STEP = 8 };

struct aiming {
    struct arena *arena;
    struct fixture *fixture;
    const struct spec *spec;
    const json_t *catalogue;
    json_t *json;
    struct error *err;
};

static void put_said(const struct aiming *aiming, const char *key, const struct message *message)
{
    json_put_text(aiming->json, key,
                  message ? message_translate(aiming->arena, message, aiming->catalogue) : NULL);
}

static void put_picture(const struct aiming *aiming, const struct camera_frame *frame)
{
    const struct bytes jpeg = frame->jpeg;
    size_t size = sodium_base64_encoded_len(jpeg.size, sodium_base64_VARIANT_ORIGINAL);
    json_put_text(aiming->json, "picture",
                  sodium_bin2base64(arena_alloc(aiming->arena, size, 1), size,
                                    (const unsigned char *)jpeg.data, jpeg.size,
                                    sodium_base64_VARIANT_ORIGINAL));
    json_t *names = json_put_list(aiming->json, "unlocked");
    LIST_EACH (name, &frame->unlocked)
        json_array_append_new(
            names, json_text(message_translate(aiming->arena, message_plain(aiming->arena, *name),
                                               aiming->catalogue)));
}

/* Halfway between a dot and the one before it. */
static double border_before(const struct camera_axis *axis, int dot)
{
    return (camera_axis_place(axis, dot - 1) + camera_axis_place(axis, dot)) / 2;
}

static void add_lines(json_t *lines, const struct camera_grid *grid, bool upright)
{
    const struct camera_axis *axis = upright ? &grid->layout.across : &grid->layout.down;
    const struct camera_axis *along = upright ? &grid->layout.down : &grid->layout.across;
    int step = axis->cell > 1 ? axis->cell : GRAPHIC_STEP;
    double from = border_before(along, 0), to = border_before(along, along->dots);
    for (int dot = 0; dot < axis->dots + step; dot += step) {
        double at = border_before(axis, dot < axis->dots ? dot : axis->dots);
        json_t *line = json_array();
        for (int i = 0; i <= PIECES; i++) {
            double way = from + (to - from) * i / PIECES;
            struct camera_point pixel = camera_grid_pixel(
                grid, upright ? (struct camera_point){at, way} : (struct camera_point){way, at});
            json_array_append_new(line, json_pack("[ii]", (int)pixel.x, (int)pixel.y));
        }
        json_array_append_new(lines, line);
    }
}

static json_t *rounded(double value)
{
    return json_real(round(value * 100) / 100);
}

static json_t *measures_of(const struct aiming *aiming, const struct camera_sight *sight)
{
    json_t *json =
        json_pack("{so si so so sn sb}", "pixels_per_dot", rounded(sight->pixels_per_dot),
                  "pixels_needed", CAMERA_PIXELS_PER_DOT, "blur", rounded(sight->blur), "blur_max",
                  rounded(CAMERA_BLUR_MAX), "smallest_mark", "misses_counted_marks", false);
    json_t *lines = json_put_list(json, "grid");
    add_lines(lines, &sight->grid, true);
    add_lines(lines, &sight->grid, false);
    if (sight->trouble)
        return json;
    decimal smallest = sight_smallest_mark(sight);
    json_object_set_new(json, "smallest_mark", decimal_to_json(smallest));
    json_put_flag(json, "misses_counted_marks",
                  criteria_count_marks_under(aiming->spec->criteria, smallest));
    return json;
}

static bool measure_glass(const struct aiming *aiming)
{
    const struct camera_report *report =
        fixture_camera_look(aiming->arena, aiming->fixture, random_seed(), aiming->err);
    if (!report)
        return false;
    struct camera_frame frame;
    if (!report->sight)
        return error_say(aiming->err, ERROR_STATION, report->blind);
    if (!camera_report_photo(aiming->arena, report, SHOT_CHECKER, &frame, aiming->err))
        return false;
    put_picture(aiming, &frame);
    put_said(aiming, "blind",
             report->blind ? report->blind : camera_margin_message(aiming->arena, report->sight));
    if (report->sight->has_grid)
        json_object_set_new(aiming->json, "measures", measures_of(aiming, report->sight));
    return true;
}

static bool glance(const struct aiming *aiming, bool lit)
{
    struct arena *arena = aiming->arena;
    struct camera_frame frame;
    const struct camera_patterns *patterns = camera_patterns(arena, &aiming->spec->module);
    if (lit ? !fixture_camera_frame_of(arena, aiming->fixture,
                                       &patterns->items[SHOT_CHECKER].picture, &frame, aiming->err)
            : !fixture_camera_frame(arena, aiming->fixture, &frame, aiming->err))
        return false;
    put_picture(aiming, &frame);
    if (!lit)
        put_said(aiming, "blind", MESSAGE(arena, "Seat a good module, so that its dots show."));
    return true;
}

static bool aim(const struct aiming *aiming, bool measure)
{
    struct fixture *fixture = aiming->fixture;
    enum nest nest = NEST_UNKNOWN;
    if (!unit_has_camera(fixture, aiming->spec))
        return error_set(aiming->err, ERROR_REFUSED, "this fixture has no camera");
    if (!fixture_select(fixture, aiming->spec, aiming->err) ||
        (fixture_senses(fixture) && !fixture_nest(fixture, &nest, aiming->err)))
        return false;
    if (nest == NEST_EMPTY)
        return glance(aiming, false);
    const struct test_run *run = fixture_test(aiming->arena, fixture, aiming->err);
    if (!run)
        return false;
    /* A view that went on would power a shorted module for every picture. */
    if (run->diagnosis && !run->no_contact)
        return error_say(aiming->err, ERROR_REFUSED, run->diagnosis);
    bool lit = fixture_powered(fixture) && !test_run_failed(run);
    return lit && measure ? measure_glass(aiming) : glance(aiming, lit);
}

json_t *camera_aim(struct fixture *fixture, const struct spec *spec, bool measure,
                   const json_t *catalogue, struct error *err)
{
    json_t *json = json_pack("{sn sn}", "blind", "measures");
    const struct aiming aiming = {arena_new(), fixture, spec, catalogue, json, err};
    bool ok = aim(&aiming, measure);
    ok = fixture_off(fixture, ok ? err : &(struct error){0}) && ok;
    arena_free(aiming.arena);
    if (ok)
        return json;
    json_decref(json);
    return NULL;
}
