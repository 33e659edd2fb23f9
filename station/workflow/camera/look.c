#include "station/workflow/camera/look.h"

#include "base/values/date.h"
#include "domain/judging/same_mark.h"
#include "domain/spec/family.h"
#include "fixtures/wiring/wiring.h"
#include "station/workflow/camera/compare.h"
#include "station/workflow/camera/dirt.h"
#include "station/workflow/camera/photo.h"
#include "station/workflow/camera/place.h"

#include <math.h>

/* One report being turned into what is stored. */
struct taking {
    const struct unit_look *unit;
    struct arena *scratch;
    struct camera_report *report;
    struct golden_comparison golden;
    struct sighting_look look;
    struct sighted_list seen;
    const char *photos[SHOT_COUNT];
};

bool unit_has_camera(const struct fixture *fixture, const struct spec *spec)
{
    return fixture_has_camera(fixture) && module_is_driven(&spec->module);
}

static decimal hundredths(double value)
{
    return (decimal)lround(value * 100) * (DECIMAL_ONE / 100);
}

decimal sight_smallest_mark(const struct camera_sight *sight)
{
    return hundredths(ceil(sight->smallest_mark * 100 - 1e-6) / 100);
}

/* A second look replaces the checks of the first. */
static struct check *check_named(const struct unit_look *unit, const char *id)
{
    struct check *check = test_run_check(unit->run, id);
    return check ? check : LIST_PUSH(unit->arena, &unit->run->checks);
}

static void record_percent(const struct unit_look *unit, const char *id, double share)
{
    *check_named(unit, id) = (struct check){
        id, RESULT_RECORDED, .has_value = true,
        .value = (decimal)lround(share * 1000) * (DECIMAL_ONE / 10), .limit = {DIMENSION_PERCENT}};
}

static void record_light(const struct unit_look *unit, const struct camera_light *light)
{
    double all = fmax(light->colour[0] + light->colour[1] + light->colour[2], 1);
    record_percent(unit, CHECK_LIGHT_LEVEL, light->level / 255);
    record_percent(unit, CHECK_LIGHT_RED, light->colour[0] / all);
    record_percent(unit, CHECK_LIGHT_BLUE, light->colour[2] / all);
    record_percent(unit, CHECK_LIGHT_EVENNESS, light->evenness);
    record_percent(unit, CHECK_DOT_CONTRAST, light->contrast);
}

/* A finding counts even when its photograph cannot be kept. */
static const char *photo_of(struct taking *taking, enum camera_shot shot)
{
    const struct unit_look *unit = taking->unit;
    struct error unused = {0};
    if (taking->photos[shot])
        return taking->photos[shot];
    struct arena *arena = arena_new();
    struct camera_frame photo;
    if (camera_report_photo(arena, taking->report, shot, &photo, &unused)) {
        taking->look.width = photo.width;
        taking->look.height = photo.height;
        taking->photos[shot] = photo_keep(unit->arena, unit->station, photo.jpeg, &unused);
    }
    arena_free(arena);
    return taking->photos[shot];
}

static struct sighted_box pixels_of(const struct camera_grid *grid,
                                    const struct camera_finding *found)
{
    double left = INFINITY, top = INFINITY, right = 0, bottom = 0;
    for (int corner = 0; corner < 4; corner++) {
        struct camera_point at = camera_grid_pixel(
            grid, (struct camera_point){corner & 1 ? found->to.x : found->from.x,
                                        corner & 2 ? found->to.y : found->from.y});
        left = fmin(left, at.x);
        top = fmin(top, at.y);
        right = fmax(right, at.x);
        bottom = fmax(bottom, at.y);
    }
    return (struct sighted_box){(int)fmax(left, 0), (int)fmax(top, 0), (int)ceil(right),
                                (int)ceil(bottom)};
}

static void take_finding(struct taking *taking, const struct camera_finding *found)
{
    struct arena *arena = taking->unit->arena;
    const struct camera_sight *sight = taking->report->sight;
    const struct camera_layout *layout = &sight->grid.layout;
    const struct camera_point middle = found_middle(found);
    const struct camera_mark *mark = found_mark(sight, found);
    struct sighted item = {.finding = finding_copy(arena, &found->finding),
                           .what = message_copy(arena, found->what),
                           .is_mark = mark != NULL,
                           .x = hundredths(middle.x),
                           .y = hundredths(middle.y),
                           .dots = {camera_axis_dot(&layout->across, found->from.x),
                                    camera_axis_dot(&layout->down, found->from.y),
                                    camera_axis_dot(&layout->across, found->to.x),
                                    camera_axis_dot(&layout->down, found->to.y)},
                           .photo = photo_of(taking, found->shot),
                           .pixels = pixels_of(&sight->grid, found),
                           .doubtful = mark && found->doubtful};
    if (mark && found->doubtful && mark->round && layout->to_scale)
        item.sizes = mark_possible_sizes(arena, taking->unit->spec, &item.finding,
                                         decimal_from_double(mark->error + 0.005));
    *LIST_PUSH(arena, &taking->seen) = item;
}

static void note(struct taking *taking, const struct message *message)
{
    message_list_add_once(taking->unit->arena, &taking->look.notes, message);
}

static bool is_mostly_unknown(const struct glass *page)
{
    int cells = page->width / page->cell_width * (page->height / page->cell_height), unknown = 0;
    for (int i = 0; page->codes && i < cells; i++)
        unknown += page->codes[i] < 0;
    return 2 * unknown > cells;
}

static bool has_read_font(struct taking *taking, const struct spec_pattern *pattern)
{
    if (text_list_find(&taking->golden.same_font, pattern->id) >= 0)
        return true;
    /* The operator sees the page before confirming that it differs. */
    if (text_list_find(&taking->golden.other_font, pattern->id) >= 0)
        return false;
    LIST_EACH (page, &taking->report->font) {
        if (page->pattern != pattern)
            continue;
        const struct glass *wanted = pattern_glass(taking->scratch, taking->unit->spec, pattern);
        if (!camera_font_differences(taking->report, page->glass, wanted))
            return !is_mostly_unknown(wanted);
        note(taking, MESSAGE(taking->scratch, "The camera read characters that are not those of "
                                              "this model's font."));
    }
    return false;
}

static bool is_plain(const struct spec_pattern *pattern)
{
    return pattern->kind == PATTERN_ALL_ON || pattern->kind == PATTERN_ALL_OFF;
}

static bool has_plain_pattern(const struct spec *spec)
{
    LIST_EACH (pattern, &spec->patterns)
        if (is_plain(pattern))
            return true;
    return false;
}

/* The camera's own patterns stand for all that light and darken dots, under the whole backlight. */
static void leave_to_eyes(struct taking *taking)
{
    const struct unit_look *unit = taking->unit;
    bool overflowed = taking->report->findings.count == CAMERA_FINDINGS_MAX;
    const struct dirt_news dirt = dirt_screen(taking->scratch, unit->station, unit->fixture,
                                              taking->report, unit->lot, unit->number);
    LIST_EACH (said, &dirt.notes)
        note(taking, *said);
    if (overflowed)
        note(taking, MESSAGE(taking->scratch, "The camera found more than it can list."));
    const struct message *margin = camera_margin_message(taking->scratch, taking->report->sight);
    if (margin)
        note(taking, margin);
    bool by_eye = fixture_wiring(unit->fixture)->camera.by_eye || margin;
    bool leaves_all = overflowed || dirt.hides || (by_eye && !has_plain_pattern(unit->spec));
    LIST_EACH (pattern, &unit->spec->patterns) {
        bool is_unread_font = pattern->kind == PATTERN_FONT && !has_read_font(taking, pattern);
        if (is_unread_font || pattern->colours || leaves_all || (by_eye && is_plain(pattern)))
            text_list_add(unit->arena, &taking->look.by_eye, pattern->id);
    }
    taking->look.eyes_too = (leaves_all || by_eye) && taking->look.by_eye.count;
}

/* So that the operator can check the finding on the glass itself. The next step notices a fault. */
static void leave_showing(const struct unit_look *unit, enum camera_shot shot)
{
    enum pattern_kind kind = shot == SHOT_OFF       ? PATTERN_ALL_OFF
                             : shot == SHOT_CHECKER ? PATTERN_CHECKERBOARD
                             : shot == SHOT_INVERSE ? PATTERN_CHECKERBOARD_INVERSE
                                                    : PATTERN_ALL_ON;
    fixture_show(unit->fixture, &(struct spec_pattern){"", .kind = kind}, &(struct error){0});
}

static void compare_with_golden(struct taking *taking)
{
    const struct unit_look *unit = taking->unit;
    const struct reference reference =
        reference_for(taking->scratch, unit->station, unit->fixture, unit->spec, taking->report);
    taking->golden = golden_compare(taking->scratch, unit->spec, &reference, taking->report);
    LIST_EACH (check, &taking->golden.checks)
        *check_named(unit, check->id) = (struct check){
            check->id, check->result,
            .detail = check->detail ? message_copy(unit->arena, check->detail) : NULL};
}

static void take_sight(struct taking *taking)
{
    const struct unit_look *unit = taking->unit;
    const struct camera_report *report = taking->report;
    struct sighting_look *look = &taking->look;
    look->smallest_mark = sight_smallest_mark(report->sight);
    look->misses_counted_marks =
        criteria_count_marks_under(unit->spec->criteria, look->smallest_mark);
    record_light(unit, &report->sight->light);
    compare_with_golden(taking);
    leave_to_eyes(taking);
    LIST_EACH (found, &report->findings)
        take_finding(taking, found);
    LIST_EACH (found, &taking->golden.findings)
        take_finding(taking, found);
    if (!taking->seen.count)
        return;
    look->photo = photo_of(taking, report->best);
    leave_showing(unit, report->best);
}

bool unit_camera_look(const struct unit_look *look, struct error *err)
{
    struct arena *arena = look->arena;
    struct taking taking = {look, arena_new()};
    const struct camera_report *report = taking.report =
        fixture_camera_look(taking.scratch, look->fixture, look->seed, err);
    if (report && report->blind) {
        const char *trouble = report->sight ? camera_trouble_name(report->sight->trouble) : NULL;
        taking.look.blind = message_copy(arena, report->blind);
        taking.look.trouble = text_or(trouble, "failed");
    } else if (report) {
        take_sight(&taking);
    }
    const struct signature wiper = {arena_text(arena, look->station->actor), NULL, moment_now()};
    if (report)
        sightings_add_look(arena, look->camera, &taking.look, &taking.seen,
                           look->wiped ? &wiper : NULL);
    arena_free(taking.scratch);
    return report != NULL;
}
