#include "station/workflow/camera/compare.h"

#include "domain/judging/camera.h"
#include "fixtures/patterns/glass.h"

#include <math.h>

/* The light is uneven, so part of a channel clips well before its mean does. */
#define CLIPPED 235
/* How much paler or deeper the room's white light may make a colour. */
#define WASHED 0.2
enum { CHANNELS = 3 };

struct job {
    struct arena *arena;
    const struct spec *spec;
    const struct camera_report *report;
    struct golden_comparison result;
};

static double percent(decimal tolerance)
{
    return (double)tolerance / DECIMAL_ONE;
}

/* `id` names the check, and the key of the criteria's `camera` that gives its clause. */
static void add_difference(struct job *job, const char *id, const struct message *what)
{
    const struct camera_layout *layout = &job->report->sight->grid.layout;
    *LIST_PUSH(job->arena, &job->result.checks) =
        (struct check){id, RESULT_RECORDED, .detail = what};
    *LIST_PUSH(job->arena, &job->result.findings) = (struct camera_finding){
        camera_difference_finding(job->arena, job->spec, id, message_text(job->arena, what)), what,
        .to = {layout->across.view, layout->down.view},
        .shot = job->report->sight->light.negative ? SHOT_ON : SHOT_OFF};
}

static void add_outcome(struct job *job, const char *id, const struct message *why_not_tested)
{
    *LIST_PUSH(job->arena, &job->result.checks) = (struct check){
        id, why_not_tested ? RESULT_NOT_TESTED : RESULT_PASS, .detail = why_not_tested};
}

static bool clips(const struct camera_light *a, const struct camera_light *b, int channel)
{
    return fmax(a->colour[channel], b->colour[channel]) >= CLIPPED;
}

/* The greatest difference in the share of a channel that does not clip, in percent. */
static double colour_difference(const struct camera_light *unit, const struct camera_light *golden)
{
    double own[CHANNELS], usual[CHANNELS], own_sum = 1e-9, usual_sum = 1e-9;
    int count = 0;
    for (int channel = 0; channel < CHANNELS; channel++)
        if (!clips(unit, golden, channel)) {
            own_sum += own[count] = unit->colour[channel];
            usual_sum += usual[count++] = golden->colour[channel];
        }
    double along = 0, length = 1e-9, most = 0;
    for (int i = 0; i < count; i++) {
        own[i] = own[i] / own_sum - 1.0 / count;
        usual[i] = usual[i] / usual_sum - 1.0 / count;
        along += own[i] * usual[i];
        length += usual[i] * usual[i];
    }
    double depth = fmax(1 - WASHED, fmin(along / length, 1 + WASHED));
    for (int i = 0; i < count; i++)
        most = fmax(most, fabs(own[i] - depth * usual[i]));
    return 100 * most;
}

static double loss(double unit, double golden)
{
    return golden > 0 ? 100 * (1 - unit / golden) : 0;
}

/* Where the dots are the bright state, pale dots lower it too, and its share would hide that. */
static double contrast_loss(const struct camera_light *unit, const struct camera_light *golden)
{
    if (unit->negative != golden->negative)
        return 100;
    if (unit->negative)
        return loss(unit->contrast * unit->level, golden->contrast * golden->level);
    return loss(unit->contrast, golden->contrast);
}

struct measure {
    const char *id, *sentence;
    bool applies, clipped;
    double difference;
    decimal allowed;
};

static void compare_light(struct job *job, const struct reference *reference)
{
    struct arena *arena = job->arena;
    const struct module *module = &job->spec->module;
    const struct camera_light *unit = &job->report->sight->light, *golden = &reference->light;
    const struct golden_tolerances *allowed = criteria_golden(job->spec->criteria);
    /* The light on any other glass is the room's. */
    bool shines = module->has_backlight || module->setup.glow.lit_percent;
    bool luma_clips = clips(unit, golden, 1);
    bool any_clips = luma_clips || clips(unit, golden, 0) || clips(unit, golden, 2);
    double dimmer = loss(unit->level, golden->level);
    const char *contrast_sentence =
        unit->negative == golden->negative
            ? TERM("The contrast is {found} % under the golden unit's; {allowed} % is allowed")
            : TERM("Light and dark are the other way round than on the golden unit");
    const struct measure measures[] = {
        {"backlight-brightness",
         TERM("The light is {found} % dimmer than the golden unit's; {allowed} % is allowed"),
         shines, luma_clips, dimmer, allowed->brightness},
        {"backlight-colour",
         TERM("The light's colour is {found} % off the golden unit's; {allowed} % is allowed"),
         shines, any_clips, colour_difference(unit, golden), allowed->colour},
        {"backlight-evenness",
         TERM("The light is {found} % less even than the golden unit's; {allowed} % is allowed"),
         shines, luma_clips, loss(unit->evenness, golden->evenness), allowed->evenness},
        {"dot-contrast", contrast_sentence, true, luma_clips, contrast_loss(unit, golden),
         allowed->contrast}};
    const struct message *unusable = reference->unusable;
    if (!unusable && loss(golden->level, unit->level) > percent(allowed->brightness))
        unusable = MESSAGE(arena, "the picture is much brighter than the golden unit's was");
    for (const struct measure *each = measures; each < measures + COUNT_OF(measures); each++) {
        if (!each->applies)
            continue;
        if (reference->is_absent)
            *LIST_PUSH(arena, &job->result.checks) =
                (struct check){each->id, RESULT_RECORDED, .detail = unusable};
        else if (unusable)
            add_outcome(job, each->id, unusable);
        else if (each->difference > percent(each->allowed))
            add_difference(
                job, each->id,
                message_new(arena, each->sentence, "found",
                            arena_format(arena, "%.1f", ceil(each->difference * 10) / 10),
                            "allowed", arena_format(arena, "%g", percent(each->allowed)),
                            (const char *)NULL));
        else
            add_outcome(job, each->id,
                        each->clipped
                            ? MESSAGE(arena, "a colour is too bright for the camera to measure")
                            : NULL);
    }
}

/* The dots read alike wherever the camera stands, so a reference that has gone stale will do. */
static void compare_font(struct job *job, const struct reference *reference)
{
    struct golden_comparison *result = &job->result;
    int differing = 0;
    LIST_EACH (page, &job->report->font) {
        const struct glass *golden =
            reference_font_page(job->arena, reference, job->spec, page->pattern);
        if (!golden)
            continue;
        int count = camera_font_differences(job->report, page->glass, golden);
        /* A unit that has the very font of the spec's ROM speaks against the golden unit. */
        const struct glass *table = pattern_glass(job->arena, job->spec, page->pattern);
        if (count && !camera_font_differences(job->report, page->glass, table) &&
            camera_font_differences(job->report, golden, table))
            continue;
        text_list_add(job->arena, count ? &result->other_font : &result->same_font,
                      page->pattern->id);
        differing += count;
    }
    if (differing)
        add_difference(job, CAMERA_FONT_CHECK,
                       MESSAGE(job->arena, "Characters that are not the golden unit's: {count}",
                               "count", text_number(job->arena, differing)));
    else if (result->same_font.count && result->same_font.count == job->report->font.count)
        add_outcome(job, CAMERA_FONT_CHECK, NULL);
}

struct golden_comparison golden_compare(struct arena *arena, const struct spec *spec,
                                        const struct reference *reference,
                                        const struct camera_report *report)
{
    struct job job = {arena, spec, report};
    const struct reference in_doubt = {.unusable =
                                           MESSAGE(arena, "the last two golden units differ")};
    if (reference->is_disputed)
        reference = &in_doubt;
    compare_light(&job, reference);
    compare_font(&job, reference);
    return job.result;
}
