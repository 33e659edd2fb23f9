#include "tests/support/papers_env.h"

#include "base/images/image.h"
#include "base/values/date.h"

const char *env_photo(struct test_env *env, const char *name, int side)
{
    struct image picture = {side, side, arena_alloc(env->arena, (size_t)side * (size_t)side, 3)};
    struct bytes jpeg;
    const char *path = env_path(env, name);
    assert_ok(env, image_encode(env->arena, &picture, &jpeg, &env->err) &&
                       file_write(path, jpeg.data, jpeg.size, &env->err));
    return path;
}

const char *env_filled_lot(struct test_env *env)
{
    const char *lot = env_open_lot(env, CHARACTER_MODEL, 8);
    env_fill_lot(env, lot, 8);
    return lot;
}

const char *env_lot_of_age(struct test_env *env, const char *supplier, int days)
{
    return json_get_text(LCMQC_JSON(env, 0, "lot", "open", CHARACTER_MODEL, "--supplier", supplier,
                                    "--code", "A", "--size", "8", "--date",
                                    day_text(env->arena, moment_day(moment_now()) - days)),
                         "id");
}

void env_reject(struct test_env *env, const char *lot)
{
    RECORD(env, 1, lot, "--looked", "--fault", "stuck-low:DB3");
    LCMQC_JSON(env, 1, "lot", "close", lot);
}

const char *env_returned_lot(struct test_env *env, int days_old)
{
    const char *lot = env_lot_of_age(env, "Winstar", days_old);
    env_reject(env, lot);
    LCMQC_JSON(env, 0, "lot", "dispose", lot, "--return", "all", "--reason", "bad");
    return lot;
}
