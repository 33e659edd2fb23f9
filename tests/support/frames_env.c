#include "tests/support/frames_env.h"

struct shoot *shoot_new(struct test_env *env, const struct spec *spec, double pixels_per_mm,
                        const char *faults)
{
    struct shoot *shoot = ARENA_NEW(env->arena, struct shoot);
    *shoot = (struct shoot){env, spec, camera_patterns(env->arena, &spec->module),
                            sim_optics_usual(spec)};
    shoot->optics.scale = pixels_per_mm;
    struct text_list texts = text_split(env->arena, faults, " ");
    LIST_EACH (text, &texts)
        assert_ok(env, fault_parse(spec, *text, LIST_PUSH(env->arena, &shoot->faults), &env->err));
    return shoot;
}

/* What the simulated module would do to its dots; the scene adds the rest. */
static void spoil(const struct fault *fault, const struct glass *glass, float *dots)
{
    int width = glass->width, dot = fault->y * width + fault->x;
    int other = fault->other_y * width + fault->other_x;
    if (fault->kind == FAULT_DEAD_DOT || fault->kind == FAULT_STUCK_DOT)
        dots[dot] = fault->kind == FAULT_STUCK_DOT ? 1 : 0;
    if (fault->kind == FAULT_BRIDGED_DOTS)
        dots[dot] = dots[other] = glass->dots[dot] || glass->dots[other] ? 1 : 0;
    for (int i = 0; i < width * glass->height; i++)
        if ((fault->kind == FAULT_DEAD_ROW && i / width == fault->y) ||
            (fault->kind == FAULT_DEAD_COLUMN && i % width == fault->x))
            dots[i] = 0;
}

struct image *shoot_glass(struct shoot *shoot, const struct glass *glass)
{
    struct arena *arena = shoot->env->arena;
    if (!shoot->scene)
        shoot->scene = scene_new(arena, shoot->spec, &shoot->optics, &shoot->faults, 1);
    float *dots = arena_alloc(arena, (size_t)glass->width * glass->height, sizeof(float));
    for (int i = 0; i < glass->width * glass->height; i++)
        dots[i] = glass->dots[i];
    LIST_EACH (fault, &shoot->faults)
        spoil(fault, glass, dots);
    return scene_render(arena, shoot->scene, dots, 1, &shoot->random);
}

void shoot_frame(struct shoot *shoot, enum camera_shot shot)
{
    shoot->frames[shot] = shoot_glass(shoot, shoot->patterns->items[shot].picture.glass);
}

struct shoot *shoot_all(struct shoot *shoot)
{
    for (int shot = 0; shot < shoot->patterns->count; shot++)
        shoot_frame(shoot, shot);
    return shoot;
}

const struct camera_sight *shoot_sight(struct shoot *shoot, const struct camera_plant *plant)
{
    shoot->look = camera_look_start(shoot->env->arena, shoot->spec);
    for (int shot = shoot->patterns->count - 1; shot >= 0; shot--)
        if (shoot->frames[shot])
            camera_look_add(shoot->look, shot, shoot->frames[shot]);
    return camera_look_finish(shoot->look, plant);
}

const char *shoot_save(struct shoot *shoot)
{
    struct test_env *env = shoot->env;
    for (int shot = 0; shot < shoot->patterns->count; shot++) {
        struct bytes jpeg;
        const char *name = arena_format(env->arena, "%s.jpg", shoot->patterns->items[shot].id);
        assert_ok(env, image_encode(env->arena, shoot->frames[shot], &jpeg, &env->err));
        assert_ok(env, file_write(env_path(env, name), jpeg.data, jpeg.size, &env->err));
    }
    return env->folder;
}
