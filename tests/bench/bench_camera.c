/* The camera: the time from seating to verdict, and what 1080p frames cost to analyse. */
#include "base/files/file.h"
#include "fixtures/fixture_camera.h"
#include "fixtures/sim/camera/optics.h"
#include "specs/specs.h"
#include "tests/bench/measure.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#include <jpeglib.h>

enum { ROUNDS = 9, WIDTH = 1920, HEIGHT = 1080, RATIO_GOAL = 3, MIB_GOAL = 64 };
enum { GLASS_PERCENT = 85 }; /* of the frame's width or height */

static const struct {
    const char *id, *size;
    double seconds;
} models[] = {{"WH1602C-YGH-CTK", "16x2", 3}, {"WG12864A", "128x64", 4}};

static struct error err;

/* What libjpeg alone needs to give a frame's pixels. */
static void decode_plainly(struct bytes jpeg, unsigned char *pixels)
{
    struct jpeg_error_mgr errors;
    struct jpeg_decompress_struct decoder = {.err = jpeg_std_error(&errors)};
    jpeg_create_decompress(&decoder);
    jpeg_mem_src(&decoder, (const unsigned char *)jpeg.data, jpeg.size);
    jpeg_read_header(&decoder, TRUE);
    jpeg_start_decompress(&decoder);
    while (decoder.output_scanline < decoder.output_height) {
        JSAMPROW row = pixels + (size_t)decoder.output_scanline * WIDTH * 3;
        jpeg_read_scanlines(&decoder, &row, 1);
    }
    jpeg_destroy_decompress(&decoder);
}

struct costs {
    double plain, decoding, analysis;
};

static struct costs analyse_once(const struct spec *spec, const struct camera_report *report)
{
    struct costs costs = {0};
    struct arena *arena = arena_new();
    unsigned char *pixels = arena_alloc(arena, (size_t)WIDTH * HEIGHT, 3);
    struct camera_look *look = camera_look_start(arena, spec);
    decode_plainly(report->frames[0], pixels);
    for (int shot = 0; shot < SHOT_COUNT && report->frames[shot].size; shot++) {
        struct arena *scratch = arena_new();
        double began = measure_now_ms();
        decode_plainly(report->frames[shot], pixels);
        double plain = measure_now_ms();
        const struct image *frame =
            image_decode(scratch, "frame", report->frames[shot], WIDTH, &err);
        double decoded = measure_now_ms();
        measure_need(frame, &err);
        camera_look_add(look, shot, frame);
        costs.plain += plain - began;
        costs.decoding += decoded - plain;
        costs.analysis += measure_now_ms() - decoded;
        arena_free(scratch);
    }
    double began = measure_now_ms();
    const struct camera_sight *sight = camera_look_finish(look, &report->plant);
    camera_findings(arena, spec, sight);
    costs.analysis += measure_now_ms() - began;
    measure_need(!sight->trouble, &(struct error){.text = "the camera did not see"});
    arena_free(arena);
    return costs;
}

static void write_frames(struct arena *arena, struct fixture *fixture, const struct spec *spec,
                         const char *folder)
{
    const struct camera_patterns *patterns = camera_patterns(arena, &spec->module);
    for (int i = 0; i < patterns->count; i++) {
        struct camera_frame frame;
        const char *path = arena_format(arena, "%s/%s.jpg", folder, patterns->items[i].id);
        measure_need(
            fixture_camera_frame_of(arena, fixture, &patterns->items[i].picture, &frame, &err) &&
                file_write(path, frame.jpeg.data, frame.jpeg.size, &err),
            &err);
    }
}

static void time_model(size_t model, const char *folder)
{
    struct arena *arena = arena_new();
    const struct spec *spec = spec_load(arena, models[model].id, NULL, &err);
    measure_need(spec, &err);
    struct sim_axis across, down;
    sim_axes(spec, &across, &down);
    struct sim_optics optics = sim_optics_usual(spec);
    optics.width = WIDTH;
    optics.height = HEIGHT;
    optics.scale = fmin(WIDTH / across.view, HEIGHT / down.view) * GLASS_PERCENT / 100;
    struct fixture *fixture = fixture_open(FIXTURE_SIM_CAMERA, &err);
    fixture_sim_optics(fixture, &optics);
    measure_need(fixture_select(fixture, spec, &err) && fixture_test(arena, fixture, &err), &err);
    const struct camera_report *report = fixture_camera_look(arena, fixture, 1, &err);
    measure_need(report, &err);
    double plain[ROUNDS], decoding[ROUNDS], analysis[ROUNDS];
    for (int i = 0; i < ROUNDS; i++) {
        struct costs costs = analyse_once(spec, report);
        plain[i] = costs.plain, decoding[i] = costs.decoding, analysis[i] = costs.analysis;
    }
    double floor_ms = measure_quantile(plain, ROUNDS, 0.5);
    measure_heading(arena_format(arena, "The camera on a %s, in 1080p", models[model].size));
    measure_print("seating to verdict, in simulated time", (double)report->ended_at / 1e9, "s", 0,
                  models[model].seconds);
    measure_print("decoding its frames, against libjpeg alone",
                  measure_quantile(decoding, ROUNDS, 0.5), "ms", floor_ms, 0);
    measure_print("analysing them, against libjpeg alone", measure_quantile(analysis, ROUNDS, 0.5),
                  "ms", floor_ms, RATIO_GOAL * floor_ms);
    write_frames(arena, fixture, spec, folder);
    fixture_close(fixture);
    arena_free(arena);
}

/* The simulation runs in a process of its own: a program that is started from a large one is
 * charged with that one's memory. */
int main(void)
{
    struct arena *arena = arena_new();
    const char *folder = measure_folder(arena);
    for (size_t model = 0; model < COUNT_OF(models); model++) {
        int status = 1;
        fflush(stdout);
        pid_t process = fork();
        if (process == 0) {
            time_model(model, folder);
            fflush(stdout);
            _exit(0);
        }
        if (process < 0 || waitpid(process, &status, 0) < 0 || status != 0)
            return 1;
        struct cost cost = measure_run(
            3, WORDS(measure_program(), "camera", "look", models[model].id, "--frames", folder));
        measure_print("peak memory of `camera look`", cost.mib, "MiB", 0, MIB_GOAL);
    }
    arena_free(arena);
    return 0;
}
