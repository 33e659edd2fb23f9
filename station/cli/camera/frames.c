/* `camera frames`: a unit's frames as files, from a fixture's camera. */
#include "base/files/file.h"
#include "base/stop_signal.h"
#include "fixtures/fixture_camera.h"
#include "station/cli/fixture/commands.h"
#include "station/cli/fixture/driving.h"
#include "station/cli/output.h"

#include <stdio.h>

static bool power_up(struct call *call, struct fixture *fixture, const struct spec *spec,
                     struct error *err)
{
    struct text_list faults = call_options(call, "fault");
    if (!fixture_has_camera(fixture))
        return error_set(err, ERROR_INPUT,
                         "this fixture has no camera: name one in its wiring file, or try %s",
                         FIXTURE_SIM_CAMERA);
    if (!fixture_select(fixture, spec, err) || !fixture_sim_seat(fixture, &faults, 1, err))
        return false;
    const struct test_run *run = fixture_test(call->arena, fixture, err);
    return run && (fixture_powered(fixture) ||
                   error_set(err, ERROR_REFUSED, "the module can show nothing: %s",
                             message_text(call->arena, run->diagnosis)));
}

/* Nothing is written until every frame has been taken, so that no folder mixes two units. */
bool camera_frames_command(struct call *call, struct error *err)
{
    struct arena *arena = call->arena;
    const char *folder = call_option(call, "frames");
    stop_catch();
    const struct spec *spec = station_spec(call->station, call->arguments.items[0], err);
    struct fixture *fixture = spec ? call_fixture(call, err) : NULL;
    if (!fixture || !power_up(call, fixture, spec, err))
        return false;
    const struct camera_patterns *patterns = camera_patterns(arena, &spec->module);
    struct camera_frame frames[SHOT_COUNT] = {0};
    for (int i = 0; i < patterns->count; i++)
        if (!fixture_camera_frame_of(arena, fixture, &patterns->items[i].picture, &frames[i], err))
            return false;
    if (!fixture_off(fixture, err) || !file_make_folders(folder, err))
        return false;
    struct text_list paths = {0};
    for (int i = 0; i < patterns->count; i++) {
        text_list_add(arena, &paths,
                      arena_format(arena, "%s/%s.jpg", folder, patterns->items[i].id));
        if (!file_write(paths.items[i], frames[i].jpeg.data, frames[i].jpeg.size, err))
            return false;
    }
    if (call->json)
        return print_json(
            json_pack("{so so}", "camera", json_text(frames->state), "frames", json_texts(&paths)));
    printf("Camera: %s\n%s\n", frames->state, text_join(arena, &paths, "\n"));
    return true;
}
