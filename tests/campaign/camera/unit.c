#include "base/files/file.h"
#include "tests/campaign/camera/trials.h"

#include <stdio.h>
#include <stdlib.h>

enum { MISSES_SHOWN = 10 };

static void need(bool ok, const struct error *err)
{
    if (ok)
        return;
    fprintf(stderr, "%s\n", err->text);
    exit(2);
}

/* Most cameras are near the least that is promised, where the analysis has the hardest time. The
 * margin is for the far side of a tilted glass. */
void unit_begin(struct trial *trial, double pixels_per_dot)
{
    arena_free(trial->arena);
    trial->arena = arena_new();
    trial->faults = (struct text_list){0};
    trial->seed = random_next(&trial->random) % 1000000000;
    double draw = random_fraction(&trial->random);
    if (pixels_per_dot <= 0)
        pixels_per_dot = 5.7 + (trial->spec->module.characters ? 5 : 2) * draw * draw * draw;
    trial->optics = sim_optics_random(trial->spec, pixels_per_dot, trial->seed);
    trial->tally.units++;
}

void unit_fault(struct trial *trial, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    text_list_add(trial->arena, &trial->faults, arena_vformat(trial->arena, format, values));
    va_end(values);
}

const struct camera_report *unit_look(struct trial *trial)
{
    struct error err;
    struct fixture *fixture = trial->fixture;
    fixture_sim_optics(fixture, &trial->optics);
    need(fixture_select(fixture, trial->spec, &err) &&
             fixture_sim_seat(fixture, &trial->faults, trial->seed, &err) &&
             fixture_test(trial->arena, fixture, &err),
         &err);
    const struct camera_report *report =
        fixture_camera_look(trial->arena, fixture, trial->seed, &err);
    need(report, &err);
    return report;
}

static void keep_frames(const struct trial *trial, const struct camera_report *report)
{
    struct error err;
    struct arena *arena = trial->arena;
    const struct camera_patterns *patterns = camera_patterns(arena, &trial->spec->module);
    const char *folder = arena_format(arena, "%s/%d", trial->pictures, (int)trial->seed);
    need(file_make_folders(folder, &err), &err);
    for (int i = 0; i < patterns->count; i++)
        need(!report->frames[i].size ||
                 file_write(arena_format(arena, "%s/%s.jpg", folder, patterns->items[i].id),
                            report->frames[i].data, report->frames[i].size, &err),
             &err);
}

void unit_missed(struct trial *trial, const struct camera_report *report, const char *format, ...)
{
    if (trial->tally.missed++ >= MISSES_SHOWN)
        return;
    va_list values;
    va_start(values, format);
    const char *what = arena_vformat(trial->arena, format, values);
    va_end(values);
    const struct sim_optics *optics = &trial->optics;
    printf("  %s, unit %d (%.1f pixels a mm, blur %.2f, noise %.1f, exposure %.2f, bloom %.2f): "
           "%s%s%s\n",
           trial->name, (int)trial->seed, optics->scale, optics->blur, optics->noise,
           optics->exposure, optics->bloom, what, report->blind ? ": " : "",
           message_text(trial->arena, report->blind));
    if (trial->pictures)
        keep_frames(trial, report);
}
