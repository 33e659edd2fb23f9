/* A cloned card or a copied file never hands out the original's ids. */
#include "db/db.h"
#include "tests/support/lot_env.h"

#include <libgen.h>
#include <stdlib.h>
#include <string.h>

static void set_hardware(struct test_env *env, const char *name, const char *value)
{
    const char *path = arena_format(env->arena, "sys/%s", name);
    assert_ok(env,
              file_make_folders(dirname(arena_text(env->arena, env_path(env, path))), &env->err));
    env_file(env, path, value);
    setenv("LCMQC_SYSFS", env_path(env, "sys"), 1);
}

static const char *open_in(struct test_env *env, const char *db)
{
    return json_get_text(LCMQC_JSON(env, 0, "lot", "open", CHARACTER_MODEL, "--supplier", "W",
                                    "--code", "c", "--size", "8", "--db", db),
                         "id");
}

static const char *chain_in(struct test_env *env, const char *db)
{
    const char *id = open_in(env, db);
    return arena_slice(env->arena, id, strcspn(id, "-"));
}

static void copy_file(struct test_env *env, const char *from, const char *to)
{
    assert_int_equal(env_run(env, NULL, WORDS("cp", from, to)).status, 0);
}

static void other_hardware_starts_a_new_chain(void **state)
{
    struct test_env *env = *state;
    const char *file = env_path(env, "card.db");
    set_hardware(env, "class/net/eth0/device/vendor", "x");
    set_hardware(env, "class/net/eth0/addr_assign_type", "0\n");
    const char *chain = chain_in(env, file);
    for (const char *const *mark =
             WORDS("firmware/devicetree/base/serial-number", "block/mmcblk0/device/cid",
                   "class/dmi/id/product_uuid", "class/net/eth0/address");
         *mark; mark++) {
        set_hardware(env, *mark, *mark);
        const char *next = chain_in(env, file);
        assert_string_not_equal(next, chain);
        chain = next;
    }

    set_hardware(env, "class/net/bridge/addr_assign_type", "0\n");
    set_hardware(env, "class/net/bridge/address", "02:42:00:00:00:01\n");
    set_hardware(env, "class/net/wlan0/device/vendor", "x");
    set_hardware(env, "class/net/wlan0/addr_assign_type", "3\n");
    set_hardware(env, "class/net/wlan0/address", "02:42:00:00:00:02\n");
    assert_string_equal(chain_in(env, file), chain);
    LCMQC_JSON(env, 0, "db", "verify", "--db", file);
}

static void a_copied_file_has_ids_of_its_own_and_can_be_merged(void **state)
{
    struct test_env *env = *state;
    const char *file = env_path(env, "one.db"), *clone = env_path(env, "two.db");
    const char *chain = chain_in(env, file);
    copy_file(env, file, clone);
    assert_string_equal(chain_in(env, file), chain);
    assert_string_not_equal(chain_in(env, clone), chain);
    LCMQC_JSON(env, 0, "db", "copy", file, "--db", clone);
    assert_json(LCMQC_JSON(env, 0, "db", "verify", "--db", file), "lots", "3");
}

static void a_running_station_follows_a_new_chain(void **state)
{
    struct test_env *env = *state;
    struct db *running = station_db(env_station(env, "bench-2"), &env->err);
    const char *ids[2];
    for (size_t i = 0; i < COUNT_OF(ids); i++) {
        assert_ok(env, db_begin(running, &env->err));
        ids[i] = journal_new_id(env->arena, running, "lot/", "", &env->err);
        assert_ok(env, db_end(running, ids[i], &env->err));
        const char *code = json_get_text(LCMQC_JSON(env, 0, "db", "new-chain"), "chain");
        assert_string_equal(open_in(env, env->db), arena_format(env->arena, "%s-1", code));
    }
    assert_memory_not_equal(ids[0], ids[1], 5);
    LCMQC_JSON(env, 0, "db", "verify");
}

static void a_fork_is_refused_with_the_ids_that_were_given_twice(void **state)
{
    struct test_env *env = *state;
    const char *file = env_path(env, "card.db"), *image = env_path(env, "image.db");
    const char *shared = open_in(env, file);
    copy_file(env, file, image);
    const char *twice = open_in(env, file);
    LCMQC_JSON(env, 0, "db", "copy", env->db, "--db", file);
    copy_file(env, image, file);
    assert_string_equal(open_in(env, file), twice);

    struct output refusal = LCMQC(env, "db", "copy", env->db, "--db", file);
    env_refused("db new-chain", refusal);
    assert_contains(refusal.err, twice);
    assert_lacks(refusal.err, shared);
    assert_json(LCMQC_JSON(env, 0, "db", "verify"), "lots", "2");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(other_hardware_starts_a_new_chain),
        ENV_TEST(a_copied_file_has_ids_of_its_own_and_can_be_merged),
        ENV_TEST(a_running_station_follows_a_new_chain),
        ENV_TEST(a_fork_is_refused_with_the_ids_that_were_given_twice),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
