/* The part of the shim that stands in for a camera's program. For `[board-camera, "{file}"]` it
 * photographs the first board's glass, with its dots settled, and lets `true` run in its place. */
#include "base/files/file.h"
#include "fixtures/sim/camera/scene.h"
#include "fixtures/sim/model.h"
#include "tests/board_model/i2c_shim.h"

#include <dlfcn.h>
#include <spawn.h>
#include <stdlib.h>

/* Enough for every dot, and quick to draw. */
#define PIXELS_PER_MM 10

static void photograph(const struct sim_module *module, const char *path)
{
    static struct {
        struct arena *arena;
        const struct sim_module *module;
        const struct scene *scene;
        struct random random;
    } camera;
    if (camera.module != module) {
        struct sim_optics optics = sim_optics_usual(module->spec);
        optics.scale = PIXELS_PER_MM;
        camera.arena = camera.arena ? camera.arena : arena_new();
        camera.module = module;
        camera.scene = scene_new(camera.arena, module->spec, &optics, &module->glass_faults, 1);
    }
    struct arena *arena = arena_new();
    const struct glass *glass = sim_module_glass(arena, module);
    size_t count = (size_t)glass->width * glass->height;
    float *dots = arena_alloc(arena, count, sizeof *dots);
    for (size_t i = 0; i < count; i++)
        dots[i] = glass->dots[i] == DOT_ON;
    struct bytes jpeg;
    struct error err;
    const struct image *image = scene_render(arena, camera.scene, dots, 1, &camera.random);
    if (!image_encode(arena, image, &jpeg, &err) || !file_write(path, jpeg.data, jpeg.size, &err))
        abort();
    arena_free(arena);
}

// NOLINTBEGIN(readability-inconsistent-declaration-parameter-name)
__attribute__((visibility("default"))) int
posix_spawnp(pid_t *process, const char *name, const posix_spawn_file_actions_t *files,
             const posix_spawnattr_t *settings, char *const arguments[], char *const variables[])
{
    const struct board *board = text_equal(name, "board-camera") ? shim_board_lock(0) : NULL;
    if (board) {
        photograph(board_module(board), arguments[1]);
        shim_board_unlock(0);
    }
    __typeof__(posix_spawnp) *real = (__typeof__(posix_spawnp) *)dlsym(RTLD_NEXT, "posix_spawnp");
    return real(process, board ? "true" : name, files, settings, arguments, variables);
}
// NOLINTEND(readability-inconsistent-declaration-parameter-name)
