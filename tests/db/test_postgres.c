/* What only a server has: its settings, its query plans, and a pooler in front of it. */
#include "db/engine/sql.h"
#include "db/history/query.h"
#include "tests/support/lot_env.h"

#include <libpq-fe.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

static const char *ask(struct test_env *env, struct db *db, const char *sql)
{
    const char *text = NULL;
    assert_ok(env, sql_text(env->arena, db, sql, NULL, &text, &env->err));
    return text;
}

struct pooler {
    pid_t process;
    const char *address;
};

static void stop_pooler(void *pooler)
{
    pid_t process = ((struct pooler *)pooler)->process;
    kill(process, SIGTERM);
    waitpid(process, NULL, 0);
}

/* Gives the address of the test's database behind PgBouncer, on a socket beside the server's. Its
 * two server connections take turns, and are careless about commits. */
static const char *start_pooler(struct test_env *env, const char *mode)
{
    struct arena *arena = env->arena;
    const char *host = strstr(env->db, "host=") + strlen("host=");
    const char *folder = arena_slice(arena, host, strcspn(host, "&"));
    const char *schema = strstr(env->db, "%3D") + strlen("%3D");
    const char *users = arena_format(arena, "%s/%s.users", folder, schema);
    const char *path = arena_format(arena, "%s/%s.ini", folder, schema);
    const char *settings = arena_format(
        arena,
        "[databases]\nplant = host=%s dbname=postgres"
        " connect_query='SET search_path = %s; SET synchronous_commit = off'\n"
        "[pgbouncer]\nunix_socket_dir = %s\nlisten_port = 6432\nauth_type = trust\nauth_file = %s\n"
        "pool_mode = %s\ndefault_pool_size = 2\nserver_round_robin = 1\n",
        folder, schema, folder, users, mode);
    const char *user = "\"lcmqc\" \"\"\n";
    assert_ok(env, file_write(users, user, strlen(user), &env->err) &&
                       file_write(path, settings, strlen(settings), &env->err));
    struct pooler *pooler = ARENA_NEW(arena, struct pooler);
    *pooler = (struct pooler){
        fork(), arena_format(arena, "postgresql://lcmqc@/plant?host=%s&port=6432", folder)};
    if (pooler->process == 0) {
        execl(text_or(getenv("LCMQC_TEST_PGBOUNCER"), ""), "pgbouncer", "--quiet", path, NULL);
        _exit(127);
    }
    arena_defer(arena, stop_pooler, pooler);
    for (int tries = 0; tries < 500 && PQping(pooler->address) != PQPING_OK; tries++)
        usleep(20000);
    return pooler->address;
}

static void stations_share_a_lot_through_a_transaction_pooler(void **state)
{
    static const char script[] =
        "for s in 1 2 3 4; do (for u in 1 2; do LCMQC_STATION=s$s \"$0\" unit record \"$1\""
        " --fixture sim --looked >/dev/null || echo failed; done) & done; wait";
    struct test_env *env = *state;
    setenv("LCMQC_DB", start_pooler(env, "transaction"), 1);
    const char *lot = env_open_lot(env, CHARACTER_MODEL, 8);
    struct output output = env_run(env, NULL, WORDS("sh", "-c", script, env_program(), lot));
    assert_string_equal(output.err, "");
    assert_string_equal(output.out, "");
    assert_json(LCMQC_JSON(env, 0, "lot", "close", lot), "units_done", "8");
    assert_int_equal(json_array_size(json_at(LCMQC_JSON(env, 0, "history", "units"), "rows")), 8);
    LCMQC_JSON(env, 0, "db", "rebuild");
    LCMQC_JSON(env, 0, "db", "backup", env_path(env, "backup.db"));
    LCMQC_JSON(env, 0, "db", "verify", "--against", env_path(env, "backup.db"));
}

static void behind_a_pooler_settings_hold_for_us_and_reach_nobody_else(void **state)
{
    static const char settings[] = "SELECT concat_ws(' ', current_setting('synchronous_commit'),"
                                   " current_setting('lock_timeout'), current_setting('jit'))";
    struct test_env *env = *state;
    const char *address = start_pooler(env, "transaction");
    struct db *db = db_open(address, "bench-1", &env->err);
    assert_ok(env, db);
    assert_string_equal(ask(env, db, settings), "on 30s off");
    assert_ok(env, db_begin(db, &env->err));
    assert_string_equal(ask(env, db, settings), "on 30s off");
    assert_false(sql_number(db, "SELECT 1 / 0", NULL, &(int64_t){0}, &env->err));
    db_end(db, false, &env->err);
    assert_ok(env, db_begin_reading(db, &env->err));
    assert_string_equal(ask(env, db, settings), "on 30s off");
    assert_string_equal(ask(env, db, "SHOW transaction_isolation"), "repeatable read");
    assert_ok(env, db_end(db, true, &env->err));
    db_close(db);

    PGconn *other = PQconnectdb(address);
    PGresult *result = PQexec(other, settings);
    assert_string_equal(PQgetvalue(result, 0, 0), "off 0 on");
    PQclear(result);
    PQfinish(other);
}

static void a_pooler_that_allows_no_transactions_is_named(void **state)
{
    struct test_env *env = *state;
    struct output output = LCMQC(env, "lot", "list", "--db", start_pooler(env, "statement"));
    assert_int_equal(output.status, 3);
    assert_contains(output.err, "statement pooling");
}

/* On a local socket the timeout reads as 0, so this asks who set it. */
static void the_server_is_asked_to_drop_a_lost_station_and_statements_stay_prepared(void **state)
{
    struct test_env *env = *state;
    struct db *db = db_open(env->db, "bench-1", &env->err);
    assert_ok(env, db);
    assert_string_equal(
        ask(env, db, "SELECT source FROM pg_settings WHERE name = 'tcp_user_timeout'"), "session");
    assert_string_equal(ask(env, db, "SELECT count(*) > 1 FROM pg_prepared_statements"), "t");
    db_close(db);
}

static void count_series(void *count, const struct past_series *series)
{
    (void)series;
    ++*(int *)count;
}

/* After a large copy, the server gathers its statistics one table at a time. */
static void readings_are_found_by_index_while_only_the_lots_have_statistics(void **state)
{
    static const char multiply[] =
        "ALTER TABLE history_series SET (autovacuum_enabled = off);"
        "INSERT INTO lot SELECT c.* FROM lot l, generate_series(1000, 2999) n,"
        " json_populate_record(l, json_build_object('key', n, 'id', n, 'units_done', 80)) c;"
        "INSERT INTO history_delivery(lot) SELECT generate_series(1000, 2999);"
        "INSERT INTO history_series SELECT c.* FROM history_series s, generate_series(1000, 2999) "
        "n,"
        " json_populate_record(s, json_build_object('lot', n)) c;"
        "ANALYZE lot";
    static const char scans[] =
        "SELECT seq_scan FROM pg_stat_xact_user_tables WHERE relid = 'history_series'::regclass";
    struct test_env *env = *state;
    const char *lot = env_open_lot(env, CHARACTER_MODEL, 1);
    env_fill_lot(env, lot, 1);
    LCMQC_JSON(env, 0, "lot", "close", lot);
    struct db *db = db_open(env->db, "bench-1", &env->err);
    assert_ok(env, db && sql_script(db, multiply, &env->err) && db_begin_reading(db, &env->err));
    const char *before = ask(env, db, scans);
    struct selection selection = {env->arena, db};
    int count = 0;
    assert_ok(env, history_select(&selection, &env->err) &&
                       history_each_series(&selection, count_series, &count, &env->err));
    assert_true(count > 2000);
    assert_string_equal(ask(env, db, scans), before);
    db_close(db);
}

struct watched_export {
    struct test_env *env;
    struct db *db;
    const char *read_only;
};

static bool watch_export(void *taker, const struct past_unit *unit)
{
    (void)unit;
    struct watched_export *export = taker;
    export->read_only = ask(export->env, export->db, "SHOW transaction_read_only");
    return true;
}

static void an_export_reads_where_the_server_lets_it_pause(void **state)
{
    struct test_env *env = *state;
    env_fill_lot(env, env_open_lot(env, CHARACTER_MODEL, 1), 1);
    struct watched_export export = {env, db_open(env->db, "bench-1", &env->err), "no unit"};
    struct selection selection = {env->arena, export.db};
    assert_ok(env, export.db && history_select(&selection, &env->err) &&
                       history_each_unit(&selection, false, watch_export, &export, &env->err));
    assert_string_equal(export.read_only, "on");
    db_close(export.db);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(stations_share_a_lot_through_a_transaction_pooler),
        ENV_TEST(behind_a_pooler_settings_hold_for_us_and_reach_nobody_else),
        ENV_TEST(a_pooler_that_allows_no_transactions_is_named),
        ENV_TEST(the_server_is_asked_to_drop_a_lost_station_and_statements_stay_prepared),
        ENV_TEST(readings_are_found_by_index_while_only_the_lots_have_statistics),
        ENV_TEST(an_export_reads_where_the_server_lets_it_pause),
    };
    return getenv("LCMQC_TEST_POSTGRES") ? cmocka_run_group_tests(tests, NULL, NULL) : 0;
}
