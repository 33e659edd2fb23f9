/* Nothing acknowledged is lost, and nothing is half stored. `make test` runs a small part of this;
 * `make torture` sets LCMQC_TORTURE=1 for all of it. */
#include "base/values/date.h"
#include "base/values/random.h"
#include "db/db.h"
#include "db/engine/sql.h"
#include "station/bench/bench.h"
#include "station/workflow/lot/spool.h"
#include "tests/support/bench_env.h"
#include "tests/support/lot_env.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static int scaled(int quick, int whole)
{
    return getenv("LCMQC_TORTURE") ? whole : quick;
}

/* What the stations were told, to hold against the database afterwards. */
struct ledger {
    const char *lot;
    struct text_list promised, denied;
    int attempts;
};

static struct ledger ledger_open(struct test_env *env)
{
    return (struct ledger){env_open_lot(env, CHARACTER_MODEL, 1000000)};
}

static const char *next_serial(struct test_env *env, struct ledger *ledger)
{
    return arena_format(env->arena, "S%d", ++ledger->attempts);
}

/* Gives the number of units stored. */
static size_t ledger_check(struct test_env *env, const struct ledger *ledger)
{
    const struct lot *lot =
        lot_load(env->arena, env_station(env, "auditor"), ledger->lot, &env->err);
    struct text_list stored = {0};
    assert_ok(env, lot);
    LIST_EACH (unit, &lot->units) {
        assert_int_equal(text_list_find(&stored, unit->serial), -1);
        text_list_add(env->arena, &stored, unit->serial);
        assert_int_equal(unit->findings.count, 1);
        assert_true(test_run_check(unit_run(unit), "logic-current")->has_value);
    }
    LIST_EACH (serial, &ledger->promised)
        assert_int_not_equal(text_list_find(&stored, *serial), -1);
    LIST_EACH (serial, &ledger->denied)
        assert_int_equal(text_list_find(&stored, *serial), -1);
    LCMQC_JSON(env, 0, "db", "verify");
    return stored.count;
}

#define RECORD_WORDS(ledger, serial)                                                               \
    env_program(), "unit", "record", (ledger)->lot, "--fixture", "sim", "--looked", "--finding",   \
        "spot d=0.15", "--serial", (serial)

static double seconds_now(void)
{
    return (double)steady_ns() / 1e9;
}

static void kills_at_random_moments(void **state)
{
    struct test_env *env = *state;
    struct ledger ledger = ledger_open(env);
    struct random random = {8};
    double start = seconds_now();
    assert_int_equal(env_run(env, NULL, WORDS(RECORD_WORDS(&ledger, "first"))).status, 0);
    double span = seconds_now() - start;
    int kills = 0;
    while (kills < scaled(12, 1000)) {
        const char *serial = next_serial(env, &ledger);
        const char *delay =
            arena_format(env->arena, "%.5f", span * (0.3 + 0.7 * random_fraction(&random)));
        /* The leak checker complains when its program is killed under it. */
        struct output output =
            env_run(env, NULL,
                    WORDS("env", "ASAN_OPTIONS=detect_leaks=0", "timeout", "--foreground", "-s",
                          "KILL", delay, RECORD_WORDS(&ledger, serial)));
        if (strstr(output.out, "PASS"))
            text_list_add(env->arena, &ledger.promised, serial);
        assert_string_equal(output.err, "");
        kills += output.status != 0;
        /* Keeps the kills near the end of the run, where the unit is stored. */
        span *= output.status ? 1.01 : 0.93;
    }
    size_t stored = ledger_check(env, &ledger) - 1;
    printf(
        "figure: %d kills in %d runs; %zu units acknowledged, all present; %zu stored, none half\n",
        kills, ledger.attempts, ledger.promised.count, stored);
}

#define MISHAP_WORDS(env, ...)                                                                     \
    WORDS("env", arena_format((env)->arena, "LD_PRELOAD=%s/mishap.so", getenv("LCMQC_BUILD")),     \
          arena_format((env)->arena, "MISHAP_NOTE=%s", env_path((env), "struck")), __VA_ARGS__)

static void each_write_and_sync_goes_wrong_in_turn(void **state)
{
    static const char *const mishaps[] = {"MISHAP=fail", "MISHAP=full", "MISHAP=kill"};
    struct test_env *env = *state;
    for (size_t i = 0; i < COUNT_OF(mishaps); i++) {
        struct ledger ledger = ledger_open(env);
        for (int at = 1;; at += scaled(5, 1)) {
            const char *serial = arena_format(env->arena, "%zu-%s", i, next_serial(env, &ledger));
            struct output output =
                env_run(env, NULL,
                        MISHAP_WORDS(env, mishaps[i], arena_format(env->arena, "MISHAP_AT=%d", at),
                                     RECORD_WORDS(&ledger, serial)));
            if (output.status == 0)
                text_list_add(env->arena, &ledger.promised, serial);
            else if (i == 1)
                text_list_add(env->arena, &ledger.denied, serial);
            if (output.status && i < 2) {
                assert_int_equal(output.status, 3);
                assert_contains(output.err, "disk");
                assert_int_equal(text_split(env->arena, output.err, "\n").count, 1);
            }
            if (remove(env_path(env, "struck")) != 0)
                break;
            /* An ordinary run recovers the file, so that the next one makes the same calls. */
            LCMQC_JSON(env, 0, "lot", "list");
        }
        assert_true(ledger.promised.count < (size_t)ledger.attempts);
        printf("figure: %s at %d calls in turn; %zu units acknowledged, all present; %zu stored, "
               "none half\n",
               mishaps[i] + strlen("MISHAP="), ledger.attempts - 1, ledger.promised.count,
               ledger_check(env, &ledger));
    }
}

static void a_paper_is_whole_or_absent(void **state)
{
    struct test_env *env = *state;
    const char *lot = env_open_lot(env, CHARACTER_MODEL, 80), *folder = env_path(env, "papers");
    env_fill_lot(env, lot, 20);
    assert_int_equal(mkdir(folder, 0700), 0);
    const char *const names[] = {"papers/lot.pdf", "papers/lot.xlsx"};
    int refused = 0;
    for (size_t i = 0; i < COUNT_OF(names); i++)
        for (int kib = 1;; kib *= scaled(8, 2)) {
            const char *path = env_path(env, names[i]),
                       *limit = arena_format(env->arena, "--fsize=%d", kib * 1024);
            struct output output =
                env_run(env, NULL,
                        WORDS("prlimit", limit, env_program(), "report", "lot", lot, "-o", path));
            if (output.status == 0) {
                assert_int_equal(remove(path), 0);
                break;
            }
            assert_int_equal(output.status, 3);
            assert_string_equal(env_run(env, NULL, WORDS("ls", "-A", folder)).out, "");
            refused++;
        }
    assert_true(refused > 0);
    const char *precious = env_path(env, "precious.pdf");
    LCMQC_JSON(env, 0, "db", "backup", precious);
    LCMQC_REFUSES(env, "is a database", "report", "lot", lot, "-o", precious);
    printf("figure: %d papers cut short by a file size limit; none left behind\n", refused);
}

static void the_clock_is_set_back(void **state)
{
    struct test_env *env = *state;
    struct ledger ledger = ledger_open(env);
    int units = scaled(3, 30);
    for (int i = 1; i <= units; i++) {
        const char *serial = next_serial(env, &ledger),
                   *shift = arena_format(env->arena, "MISHAP_CLOCK=%d", -i * 86400 * 100);
        assert_contains(
            env_run(env, NULL, MISHAP_WORDS(env, shift, RECORD_WORDS(&ledger, serial))).out,
            arena_format(env->arena, "Unit %d (%s)", i, serial));
    }
    assert_int_equal(ledger_check(env, &ledger), units);
    json_t *list = LCMQC_JSON(env, 0, "unit", "list", ledger.lot);
    assert_json(list, "units.1.serial", "'S2'");
    assert_true(strcmp(json_string_value(json_at(list, "units.1.by.at")),
                       json_string_value(json_at(list, "units.0.by.at"))) < 0);
    printf("figure: clock set back %d times; order kept\n", units);
}

static void control_server(struct test_env *env, const char *verb)
{
    assert_int_equal(env_run(env, NULL, WORDS(getenv("LCMQC_TEST_PG_CTL"), verb)).status, 0);
}

static void a_finished_unit_waits_for_the_server_and_is_stored_once(void **state)
{
    struct test_env *env = *state;
    const char *lot = env_open_lot(env, CHARACTER_MODEL, 8);
    struct station *station = env_station(env, "bench-1");
    struct bench *bench = bench_open(station, lot, env_fixture(env, "sim"), 0, &env->err);
    const struct bench_event next = {BENCH_NEXT};
    assert_ok(env, bench && bench_handle(bench, &next, &env->err));
    control_server(env, "crash");
    while (bench_handle(bench, &next, &env->err))
        assert_int_equal(bench_view(bench)->step, BENCH_PATTERN);
    assert_contains(env->err.text, "kept on the station");
    assert_false(bench_handle(bench, &next, &env->err));
    assert_int_equal(spool_waiting(env->arena, station).count, 1);
    assert_int_equal(LCMQC(env, "lot", "show", lot).status, 3);
    /* A defect added now could be lost, since the kept unit may be stored first. */
    assert_false(
        bench_handle(bench, &(struct bench_event){BENCH_FINDING, "spot d=0.3"}, &env->err));
    assert_contains(env->err.text, "waits for the server");

    control_server(env, "start");
    assert_json(SHOW(env, lot), "units_done", "1");
    assert_ok(env, bench_handle(bench, &next, &env->err));
    assert_int_equal(bench_view(bench)->step, BENCH_LOOK);
    assert_int_equal(bench_view(bench)->lot->units_done, 1);
    assert_int_equal(spool_waiting(env->arena, station).count, 0);
    bench_close(bench);
    LCMQC_JSON(env, 0, "db", "verify");
}

static void a_kept_unit_is_never_stored_twice_nor_dropped_unseen(void **state)
{
    struct test_env *env = *state;
    const char *id = env_open_lot(env, CHARACTER_MODEL, 2);
    struct station *station = env_station(env, "bench-1");
    struct lot *lot = lot_load(env->arena, station, id, &env->err);
    struct fixture *fixture = env_fixture(env, "sim");
    struct unit_entry entry = {.token = "committed"};
    assert_ok(env, unit_prepare(station, lot, fixture, NULL, &env->err));
    LIST_PUSH(env->arena, &entry.attempts)->run = fixture_test(env->arena, fixture, &env->err);
    /* The server stored this one, and died before it said so. */
    assert_ok(env, unit_save(station, lot, &entry, &env->err));
    spool_keep(station, lot, &entry, &env->err);
    assert_json(SHOW(env, id), "units_done", "1");
    assert_int_equal(spool_waiting(env->arena, station).count, 0);

    RECORD(env, 0, id, "--looked");
    entry.token = "too late";
    spool_keep(station, lot, &entry, &env->err);
    assert_contains(LCMQC(env, "lot", "show", id).err, "a unit kept on the station was not stored");
    assert_int_equal(file_list(env->arena, env_path(env, "lcmqc/waiting"), ".refused").count, 1);
    assert_json(SHOW(env, id), "units_done", "2");
}

static void a_defect_entered_during_an_outage_holds_the_lot_that_went_on(void **state)
{
    struct test_env *env = *state;
    const char *lot = env_open_lot(env, CHARACTER_MODEL, 1),
               *other = env_open_lot(env, CHARACTER_MODEL, 1);
    struct seat seat = seat_at(env, "bench-1", lot, 0);
    control_server(env, "crash");
    act(seat, BENCH_FINDING, "clause 1.1");
    bench_close(seat.bench);
    control_server(env, "start");

    /* Another computer knows nothing of what waits on this one. */
    const char *elsewhere = arena_format(env->arena, "XDG_DATA_HOME=%s", env_path(env, "far"));
    env_json(env, 0,
             WORDS("env", elsewhere, "LCMQC_STATION=far", env_program(), "--json", "unit", "record",
                   lot, "--fixture", "sim", "--looked"));
    assert_json(
        env_json(env, 0, WORDS("env", elsewhere, env_program(), "--json", "lot", "close", lot)),
        "standing", "'released'");
    SHOW(env, other);
    assert_json(LCMQC_JSON(env, 0, "lot", "list"), "lots.0.waits_for", "'late-defect'");
    LCMQC_JSON(env, 0, "db", "verify");
}

static void a_session_commits_durably_and_gives_up_on_a_lock(void **state)
{
    struct test_env *env = *state;
    const char *lot = env_open_lot(env, CHARACTER_MODEL, 8), *setting = NULL;
    const char *careless = arena_format(
        env->arena, "%s%%20-csynchronous_commit%%3Doff%%20-clock_timeout%%3D100", env->db);
    struct db *db = db_open(careless, "bench-1", &env->err);
    assert_ok(env,
              db && sql_text(env->arena, db, "SHOW synchronous_commit", NULL, &setting, &env->err));
    assert_string_equal(setting, "on");
    assert_ok(env, db_begin(db, &env->err) && journal_has(db, "x", &(bool){0}, &env->err));
    struct output output = LCMQC(env, "--db", careless, "lot", "cancel", lot, "--reason", "x");
    assert_int_equal(output.status, 3);
    assert_contains(output.err, "locked; try again");
    db_close(db);
}

static void the_server_restarts_under_load(void **state)
{
    static const char script[] =
        "for s in 1 2 3 4 5 6 7 8; do (u=0; while [ ! -e \"$2/enough\" ]; do u=$((u + 1));"
        " said=$(LCMQC_STATION=s$s \"$0\" unit record \"$1\" --fixture sim --looked --finding "
        "'spot d=0.15' --serial $s-$u 2>&1);"
        " case $?$said in 0*) echo saved $s-$u;; 3*kept\\ on*) echo kept $s-$u;; 3*) echo denied "
        "$s-$u; sleep 0.1;; *) echo \"$said\" >&2;; esac;"
        " sleep 0.05; done) & done;"
        " for r in $(seq $3); do sleep 0.6; $LCMQC_TEST_PG_CTL crash; $LCMQC_TEST_PG_CTL start; "
        "done; sleep 0.6; touch \"$2/enough\"; wait";
    struct test_env *env = *state;
    struct ledger ledger = ledger_open(env);
    int restarts = scaled(1, 10), kept = 0;
    struct output output = env_run(env, NULL,
                                   WORDS("sh", "-c", script, env_program(), ledger.lot, env->folder,
                                         text_number(env->arena, restarts)));
    assert_string_equal(output.err, "");
    struct text_list lines = text_split(env->arena, output.out, "\n");
    LIST_EACH (line, &lines) {
        text_list_add(env->arena, text_starts(*line, "denied") ? &ledger.denied : &ledger.promised,
                      strchr(*line, ' ') + 1);
        kept += text_starts(*line, "kept");
    }
    assert_int_equal(ledger_check(env, &ledger), ledger.promised.count);
    printf("figure: %d server crashes under 8 stations; %zu units promised, %d of them kept on a "
           "station; each stored once\n",
           restarts, ledger.promised.count, kept);
}

int main(void)
{
    const struct CMUnitTest on_a_file[] = {
        ENV_TEST(kills_at_random_moments), ENV_TEST(each_write_and_sync_goes_wrong_in_turn),
        ENV_TEST(a_paper_is_whole_or_absent), ENV_TEST(the_clock_is_set_back)};
    const struct CMUnitTest on_a_server[] = {
        ENV_TEST(a_finished_unit_waits_for_the_server_and_is_stored_once),
        ENV_TEST(a_kept_unit_is_never_stored_twice_nor_dropped_unseen),
        ENV_TEST(a_defect_entered_during_an_outage_holds_the_lot_that_went_on),
        ENV_TEST(a_session_commits_durably_and_gives_up_on_a_lock),
        ENV_TEST(the_server_restarts_under_load)};
    if (getenv("LCMQC_TEST_POSTGRES"))
        return cmocka_run_group_tests(on_a_server, NULL, NULL);
    return cmocka_run_group_tests(on_a_file, NULL, NULL);
}
