/* camera-campaign [--quick] [--seed N] [--part WORD] [--glass WORD] [--pictures FOLDER] */
#include "base/values/date.h"
#include "specs/specs.h"
#include "tests/campaign/camera/trials.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum part { DOTS, OTHER_FAULTS, PLANT, MARKS, GOOD, UNSEEABLE, LONE, PART_COUNT };

static const struct {
    const char *title;
    void (*run)(struct trial *trial, int amount);
    int allowed; /* misses in 1,000 */
} parts[PART_COUNT] = {
    {"dead and stuck dots, each found and placed", try_every_dot},
    {"weak and bridged dots, rows and columns", try_other_faults},
    {"faulty dots at the planted dot's place", try_faults_at_the_plant},
    {"marks from 0.2 mm, sized within 0.05 mm", try_marks},
    {"good units, not sent to the operator", try_good_units, 1},
    {"unseeable units, left to the operator", try_unseeable},
    {"dead and stuck dots, alone on their unit", try_lone_dots},
};

/* The amounts are those of trials.h, and 0 leaves a part out. A blue glass is a shipped model with
 * its image turned negative. No OLED's spec has the dot pitch that a mark is measured by. */
static const struct {
    const char *name, *path;
    bool blue;
    int full[PART_COUNT], quick[PART_COUNT];
} glasses[] = {
    {"green 16x2",
     "models/WH1602C-YGH-CTK",
     false,
     {1, 36, 12, 30, 450, 35, 60},
     {128, 0, 0, 1, 1}},
    {"blue 16x2", "models/WH1602C-YGH-CTK", true, {1, 36, 12, 30, 400, 35, 60}, {0, 1, 0, 0, 1, 2}},
    {"green 128x64", "models/WG12864A", false, {1, 18, 4, 8, 70, 14, 40}},
    {"blue 128x64", "models/WG12864A", true, {1, 12, 4, 6, 40, 14, 40}},
    {"OLED 128x64", "templates/ssd1306-128x64-spi", false, {1, 18, 4, 0, 40, 14, 40}, {128}},
};

struct options {
    bool quick;
    uint64_t seed;
    const char *part, *glass, *pictures;
};

static struct options read_options(int count, char **words)
{
    struct options options = {.seed = 1, .part = "", .glass = ""};
    for (int i = 1; i < count; i++) {
        const char *word = words[i];
        if (text_equal(word, "--quick")) {
            options.quick = true;
        } else if (i + 1 < count && text_equal(word, "--seed")) {
            options.seed = strtoull(words[++i], NULL, 10);
        } else if (i + 1 < count && text_equal(word, "--part")) {
            options.part = words[++i];
        } else if (i + 1 < count && text_equal(word, "--glass")) {
            options.glass = words[++i];
        } else if (i + 1 < count && text_equal(word, "--pictures")) {
            options.pictures = words[++i];
        } else {
            fprintf(stderr, "unknown option %s\n", word);
            exit(2);
        }
    }
    return options;
}

static const struct spec *load(struct arena *arena, size_t glass)
{
    struct error err;
    const char *path = arena_format(arena, "specs/%s.yaml", glasses[glass].path);
    const struct spec *shipped = spec_load(arena, path, NULL, &err);
    if (!shipped) {
        fprintf(stderr, "%s\n", err.text);
        exit(2);
    }
    struct spec *spec = ARENA_NEW(arena, struct spec);
    *spec = *shipped;
    spec->module.negative |= glasses[glass].blue;
    return spec;
}

static void run_glass(const struct options *options, size_t glass, struct tally *totals)
{
    struct arena *arena = arena_new();
    struct trial trial = {glasses[glass].name, load(arena, glass),
                          fixture_open(FIXTURE_SIM_CAMERA, &(struct error){0}),
                          .pictures = options->pictures};
    for (int part = 0; part < PART_COUNT; part++) {
        int amount = (options->quick ? glasses[glass].quick : glasses[glass].full)[part];
        if (!amount || !strstr(parts[part].title, options->part))
            continue;
        trial.random.state = options->seed << 16 | glass << 8 | part;
        trial.tally =
            (struct tally){.worst = totals[part].worst, .misnamed = totals[part].misnamed};
        int64_t began = steady_ms();
        parts[part].run(&trial, amount);
        struct tally tally = trial.tally;
        printf("%-13s %-44s %5d of %5d, on %3d units, %4.1f s\n", trial.name, parts[part].title,
               tally.cases - tally.missed, tally.cases, tally.units,
               (double)(steady_ms() - began) / 1000);
        fflush(stdout);
        totals[part] =
            (struct tally){totals[part].cases + tally.cases, totals[part].missed + tally.missed,
                           .worst = tally.worst, .misnamed = tally.misnamed};
    }
    fixture_close(trial.fixture);
    arena_free(trial.arena);
    arena_free(arena);
}

int main(int count, char **words)
{
    struct options options = read_options(count, words);
    struct tally totals[PART_COUNT] = {0};
    puts("The simulated camera. Dead and stuck dots share a unit, 8 dots apart; so do 6 marks.");
    for (size_t glass = 0; glass < COUNT_OF(glasses); glass++)
        if (strstr(glasses[glass].name, options.glass))
            run_glass(&options, glass, totals);
    bool met = true;
    for (int part = 0; part < PART_COUNT; part++) {
        const struct tally *total = &totals[part];
        bool meets = 1000 * total->missed <= parts[part].allowed * total->cases;
        if (total->cases)
            printf("%-13s %-44s %5d of %5d%s\n", "in all", parts[part].title,
                   total->cases - total->missed, total->cases, meets ? "" : "  MISSED");
        met = met && meets;
    }
    if (totals[MARKS].cases)
        printf("The worst error of a mark's size is %.3f mm.\n", totals[MARKS].worst);
    if (totals[UNSEEABLE].cases)
        printf("Unseeable units for which another cause was named: %d.\n",
               totals[UNSEEABLE].misnamed);
    puts(met ? "Every goal of the camera is met." : "A goal of the camera is missed.");
    return !met;
}
