/* Verifying, copying and backing up. */
#include "db/db.h"
#include "db/engine/sql.h"
#include "tests/support/lot_env.h"

#include <sys/stat.h>
#include <unistd.h>

static const char *rejected_lot(struct test_env *env)
{
    const char *lot = env_open_lot(env, CHARACTER_MODEL, 8);
    env_fill_lot(env, lot, 2);
    RECORD(env, 1, lot, "--looked", "--serial", "S3", "--fault", "stuck-low:DB3", "--finding",
           "spot d=0.3");
    LCMQC_JSON(env, 1, "lot", "close", lot);
    return lot;
}

static const char *copy_of(struct test_env *env)
{
    const char *copy = env_new_db(env);
    LCMQC_JSON(env, 0, "db", "copy", copy);
    return copy;
}

static void by_hand(struct test_env *env, const char *target, const char *sql)
{
    struct db *db = db_open(target, "vandal", &env->err);
    assert_ok(env, db && sql_run(db, sql, NULL, &env->err));
    db_close(db);
}

static const char *first_fault(struct test_env *env, const char *target)
{
    return json_string_value(
        json_at(LCMQC_JSON(env, 1, "db", "verify", "--db", target), "faults.0"));
}

static void verify_names_what_was_changed_by_hand(void **state)
{
    static const char *const cases[][2] = {
        {"UPDATE record SET body = replace(body, 'S3', 'S4')", "(unit.recorded, step 5 of lot/"},
        {"UPDATE record SET actor = 'someone' WHERE kind = 'lot.closed'", "was altered"},
        {"UPDATE record SET at = at - 86400 WHERE kind = 'lot.opened'", "was altered"},
        {"UPDATE record SET body = replace(body, '1.5 mA', '9.5 mA')", "spec.stored"},
        {"UPDATE record SET body = '{' WHERE kind = 'lot.closed'", "was altered"},
        {"DELETE FROM record WHERE body LIKE '%\"S3\"%'", "1 removed"},
        {"DELETE FROM record WHERE seq = (SELECT max(seq) FROM record)", "was removed"},
        {"INSERT INTO record(chain, number, subject, step, kind, at, actor, body, hash) SELECT "
         "chain, 99, subject, step + 1,"
         " 'lot.reopened', at, actor, '{}', hash FROM record WHERE kind = 'lot.closed'",
         "was inserted"},
        {"UPDATE chain SET station = 'elsewhere'", "record 1 of"},
        {"UPDATE lot SET verdict = 'accepted'", "table lot does not agree"},
        {"UPDATE history_defect SET clause = '9.9'", "table history_defect"},
    };
    struct test_env *env = *state;
    rejected_lot(env);
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const char *copy = copy_of(env);
        by_hand(env, copy, cases[i][0]);
        assert_contains(first_fault(env, copy), cases[i][1]);
    }
}

static void rebuild_mends_the_derived_tables(void **state)
{
    struct test_env *env = *state;
    rejected_lot(env);
    by_hand(env, env->db, "DELETE FROM lot");
    assert_contains(first_fault(env, env->db), "was removed");
    LCMQC_JSON(env, 0, "db", "rebuild");
    LCMQC_JSON(env, 0, "db", "verify");
}

/* Whoever forges records with valid hashes is still caught where they contradict each other. */
static void verify_judges_every_lot_again(void **state)
{
    struct test_env *env = *state;
    const char *id = env_open_lot(env, CHARACTER_MODEL, 8);
    RECORD(env, 1, id, "--looked", "--finding", "spot d=0.3");
    struct station *station = env_station(env, "bench-1");
    struct lot *lot = lot_load(env->arena, station, id, &env->err);
    json_t *passed = json_pack("{si s[s]}", "number", 1, "findings", "spot d=0.3");
    assert_ok(env, db_begin(station->db, &env->err) &&
                       db_lot_append(station->db, lot, "unit.corrected", "x", passed, &env->err) &&
                       db_lot_append(station->db, lot, "lot.closed", "x",
                                     json_pack("{ss}", "verdict", "accepted"), &env->err) &&
                       db_end(station->db, true, &env->err));
    const char *faults = LCMQC(env, "db", "verify").out;
    assert_contains(faults, "is stored as a pass, but judged again it is: minor 3.1");
    assert_contains(faults, "closed as accepted, but counted again it is undecided");
}

static void a_paper_is_checked_by_its_digest(void **state)
{
    struct test_env *env = *state;
    const char *lot = rejected_lot(env), *digest = json_get_text(SHOW(env, lot), "digest");
    assert_json(LCMQC_JSON(env, 0, "db", "check-paper", lot, digest), "later_records", "0");
    LCMQC_JSON(env, 1, "db", "check-paper", lot, "0123 4567 89ab");
    LCMQC_REFUSES(env, "at least 12 digits", "db", "check-paper", lot, "3f");
    LCMQC_JSON(env, 0, "lot", "reopen", lot, "--reason", "wrong key", "--operator", "QE");
    assert_json(LCMQC_JSON(env, 0, "db", "check-paper", lot, digest), "later_records", "1");
    assert_json(LCMQC_JSON(env, 0, "db", "audit", lot, "--by", "qe", "--from", "2020-01-01"),
                "rows.0.details.reason", "'wrong key'");
    by_hand(env, env->db, "UPDATE record SET body = replace(body, 'S3', 'S4')");
    LCMQC_JSON(env, 1, "db", "check-paper", lot, digest);
}

static void copies_to_a_plant_and_back_whole(void **state)
{
    struct test_env *env = *state;
    const char *lot = env_open_lot(env, CHARACTER_MODEL, 2), *bench = env_path(env, "bench.db");
    env_fill_lot(env, lot, 1);
    LCMQC_JSON(env, 0, "db", "copy", bench);
    assert_json(LCMQC_JSON(env, 0, "db", "copy", bench), "added", "0");
    assert_json(RECORD(env, 0, lot, "--looked", "--db", bench), "number", "2");
    json_t *closed = LCMQC_JSON(env, 0, "lot", "close", lot, "--db", bench);
    rejected_lot(env);
    LCMQC_JSON(env, 0, "db", "copy", env->db, "--db", bench);
    assert_true(json_equal(SHOW(env, lot), closed));
    LCMQC_JSON(env, 0, "db", "copy", bench);
    assert_int_equal(json_get_int(LCMQC_JSON(env, 0, "db", "verify", "--db", bench), "lots"), 2);
    LCMQC_JSON(env, 0, "db", "verify");
}

static void refuses_a_copy_that_would_spoil_the_target(void **state)
{
    struct test_env *env = *state;
    const char *lot = env_open_lot(env, CHARACTER_MODEL, 8), *real = env_new_db(env);
    LCMQC_REFUSES(env, "the same database", "db", "copy", env->db);
    RECORD(env, 0, lot, "--looked");

    struct db *db = db_open(real, "bench", &env->err);
    assert_ok(env, db_begin(db, &env->err) &&
                       db_end(db, db_claim_kind(db, false, "x", &env->err), &env->err));
    db_close(db);
    LCMQC_REFUSES(env, "must not mix", "db", "copy", real);
    by_hand(env, env->db, "UPDATE record SET actor = 'someone' WHERE kind = 'lot.opened'");
    LCMQC_REFUSES(env, "was altered", "db", "copy", env_new_db(env));
}

static void a_backup_restores_and_never_reuses_an_id(void **state)
{
    struct test_env *env = *state;
    const char *lot = rejected_lot(env), *backup = env_path(env, "backup.db");
    struct db *busy = station_db(env_station(env, "bench-2"), &env->err);
    assert_ok(env, db_begin(busy, &env->err) && journal_append(busy, "thing/a", "thing.noted", "x",
                                                               json_object(), &env->err));
    LCMQC_JSON(env, 0, "db", "backup", backup);
    assert_ok(env, db_end(busy, true, &env->err));
    LCMQC_REFUSES(env, "never replaces", "db", "backup", backup);
    const char *later = env_open_lot(env, CHARACTER_MODEL, 8);

    assert_true(json_equal(SHOW(env, lot), LCMQC_JSON(env, 0, "lot", "show", lot, "--db", backup)));
    json_t *opened = LCMQC_JSON(env, 0, "lot", "open", CHARACTER_MODEL, "--supplier", "W", "--code",
                                "c", "--size", "8", "--db", backup);
    assert_string_not_equal(json_get_text(opened, "id"), later);
    LCMQC_JSON(env, 0, "db", "verify", "--db", backup);
    LCMQC_JSON(env, 0, "db", "copy", env->db, "--db", backup);
}

static void the_audit_trail_explains_steps_and_never_shows_a_secret(void **state)
{
    struct test_env *env = *state;
    const char *lot = rejected_lot(env);
    struct db *db = station_db(env_station(env, "office"), &env->err);
    assert_ok(env, journal_append(db, "thing/qe", "thing.noted", "Émile",
                                  json_pack("{ss ss s{ss}}", "role", "engineer", "secret",
                                            "$argon2", "note", "secret", "$argon2"),
                                  &env->err));
    assert_json(LCMQC_JSON(env, 0, "db", "audit", "--by", "Émile"), "rows.0.details",
                "{'role': 'engineer'}");
    assert_lacks(LCMQC(env, "db", "audit").out, "argon2");
    json_t *trail = LCMQC_JSON(env, 0, "db", "audit", lot, "--last", "2");
    assert_json(trail, "rows.0.details",
                "{'number': 3, 'serial': 'S3', 'findings': 'spot d=0.3', 'failed': '1.3, 3.1'}");
    assert_json(trail, "rows.1.did", "'lot.closed'");
    assert_json(trail, "more", "true");
    assert_json(LCMQC_JSON(env, 0, "db", "audit", lot, "--last", "6"), "more", "false");
    assert_string_equal(LCMQC(env, "db", "audit", "NO-1").out, "No record matches.\n");
}

static void an_auditor_reads_a_backup_without_the_right_to_write(void **state)
{
    struct test_env *env = *state;
    const char *lot = rejected_lot(env), *backup = env_path(env, "backup.db");
    struct stat status;
    assert_contains(LCMQC(env, "db", "verify", "--db", env_new_db(env)).err, "holds no records");
    LCMQC_JSON(env, 0, "db", "backup", backup);
    assert_int_equal(stat(backup, &status), 0);
    assert_int_equal(status.st_mode & 0777, 0600);
    assert_int_equal(chmod(backup, 0400), 0);
    const char *before = env_run(env, NULL, WORDS("sha256sum", backup)).out;
    /* Root may write to any file until it gives up that right. */
    const char *drop = geteuid() ? "--no-new-privs" : "--bounding-set=-dac_override";
    env_json(env, 0,
             WORDS("setpriv", drop, env_program(), "--json", "--db", backup, "db", "verify"));
    struct output output = env_run(env, NULL,
                                   WORDS("setpriv", drop, env_program(), "--db", backup, "lot",
                                         "reopen", lot, "--reason", "x"));
    assert_int_equal(output.status, 3);
    assert_contains(output.err, "you may not write");
    assert_string_equal(env_run(env, NULL, WORDS("sha256sum", backup)).out, before);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(verify_names_what_was_changed_by_hand),
        ENV_TEST(rebuild_mends_the_derived_tables),
        ENV_TEST(verify_judges_every_lot_again),
        ENV_TEST(a_paper_is_checked_by_its_digest),
        ENV_TEST(copies_to_a_plant_and_back_whole),
        ENV_TEST(refuses_a_copy_that_would_spoil_the_target),
        ENV_TEST(a_backup_restores_and_never_reuses_an_id),
        ENV_TEST(the_audit_trail_explains_steps_and_never_shows_a_secret),
        ENV_TEST(an_auditor_reads_a_backup_without_the_right_to_write),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
