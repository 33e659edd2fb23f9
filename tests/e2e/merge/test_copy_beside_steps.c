/* A copy into a server on which a station is in the middle of a step. */
#include "db/engine/sql.h"
#include "db/lots.h"
#include "station/workflow/supplier/ledger.h"
#include "tests/support/copy_env.h"
#include "tests/support/lot_env.h"

#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

static pid_t start_copy(struct test_env *env)
{
    const char *const *words =
        WORDS(env_program(), "db", "copy", env->db, "--db", env_path(env, "bench.db"));
    posix_spawn_file_actions_t files;
    pid_t id;
    posix_spawn_file_actions_init(&files);
    posix_spawn_file_actions_addopen(&files, STDOUT_FILENO, "/dev/null", O_WRONLY, 0);
    assert_int_equal(posix_spawn(&id, words[0], &files, NULL, (char *const *)words, environ), 0);
    posix_spawn_file_actions_destroy(&files);
    return id;
}

static void await_lock(struct test_env *env, struct db *db, const char *subject)
{
    int64_t holders = 0;
    for (int left = 6000; left && !holders; left--, poll(NULL, 0, 5))
        assert_ok(env, sql_number(db,
                                  "SELECT count(*) FROM pg_locks WHERE locktype = 'advisory'"
                                  " AND granted AND (CAST(classid AS BIGINT) << 32"
                                  " | CAST(objid AS BIGINT)) = hashtextextended(?1, 0)",
                                  SQL_VALUES(SQL_TEXT(subject)), &holders, &env->err));
    assert_int_equal(holders, 1);
}

/* The copy meets the supplier's records first and then the lot's; closing locks them the other way
 * round. */
static void a_copy_gives_way_to_a_step(void **state)
{
    struct test_env *env = *state;
    if (!db_is_server(env->db))
        skip();
    const char *id = json_get_text(LCMQC_JSON(env, 0, "lot", "open", CHARACTER_MODEL, "--supplier",
                                              "Crossed", "--code", "A", "--size", "1"),
                                   "id");
    LCMQC_JSON(env, 0, "unit", "record", id, "--fixture", "sim", "--looked");
    LCMQC_JSON(env, 0, "supplier", "set", CHARACTER_MODEL, "--supplier", "Crossed", "--level", "I",
               "--reason", "contract");
    copy_to_bench(env);
    LCMQC_JSON(env, 0, "supplier", "tighten", CHARACTER_MODEL, "--supplier", "Crossed", "--reason",
               "field returns");
    LCMQC_JSON(env, 0, "lot", "attach", id, env_file(env, "list.txt", "1 pc"), "--kind", "other");

    at_plant(env);
    struct station *station = env_station(env, "live");
    struct db *db = station_db(station, &env->err);
    struct lot *lot = db_lot_load(env->arena, db, id, &env->err);
    assert_ok(env, db_begin(db, &env->err) && db_lot_lock(db, lot, &env->err));
    pid_t copy = start_copy(env);
    await_lock(env, db, ledger_subject(env->arena, CHARACTER_MODEL, "Crossed"));
    bool closed = db_end(db, lot_close(station, lot, &env->err), &env->err);
    int status;
    waitpid(copy, &status, 0);
    assert_ok(env, closed);
    assert_int_equal(status, 0);
    assert_json(LCMQC_JSON(env, 0, "lot", "show", id), "attachments.0.name", "'list.txt'");
    LCMQC_JSON(env, 0, "db", "verify");
}

int main(void)
{
    const struct CMUnitTest tests[] = {ENV_TEST(a_copy_gives_way_to_a_step)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
