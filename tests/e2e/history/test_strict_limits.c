/* A limit such as "< 1.5 mA" in the SQL views and in history. */
#include "db/db.h"
#include "db/engine/sql.h"
#include "tests/support/lot_env.h"
#include "tests/support/spec_env.h"

static void it_keeps_its_figure_and_says_that_it_is_strict(void **state)
{
    struct test_env *env = *state;
    const char *lot =
        env_open_lot(env, spec_env_copy(env, CHARACTER_MODEL, "max: 150 mA", "below: 150 mA"), 500);
    RECORD(env, 0, lot, "--looked");
    RECORD(env, 1, lot, "--looked", "--fault", "backlight-current:150mA");
    struct db *db = db_open(env->db, "dashboard", &env->err);
    assert_ok(env, db);
    struct rows *rows = sql_query(db,
                                  "SELECT lower_strict, upper_strict FROM v_readings"
                                  " WHERE lower_limit = 80 AND upper_limit = 150 AND value = 150",
                                  NULL);
    assert_true(rows_next(rows));
    assert_int_equal(rows_int(rows, 0), 0);
    assert_int_equal(rows_int(rows, 1), 1);
    assert_ok(env, rows_end(rows, &env->err));
    db_close(db);
    assert_lacks(LCMQC(env, "--json", "history", "capability").out, "149.99");
    LCMQC_JSON(env, 0, "db", "verify");
}

int main(void)
{
    const struct CMUnitTest tests[] = {ENV_TEST(it_keeps_its_figure_and_says_that_it_is_strict)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
