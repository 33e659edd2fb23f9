/* A station whose clock cannot be believed. The program runs on a made-up computer. */
#include "base/values/date.h"
#include "db/journal/chain.h"
#include "tests/support/lot_env.h"
#include "tests/support/site_env.h"

#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { HOUR = 3600, DAY = SECONDS_PER_DAY };
#define YEAR_2040 INT64_C(2209032000)

struct computer {
    int64_t shift, running; /* how far the clock and the uptime are ahead of the real ones */
    int boot;
    bool synchronised, board;
    const char *clock_chip; /* a board's, in seconds */
};

static void put_file(struct test_env *env, const char *folder, const char *name, const char *text)
{
    const char *path = arena_format(env->arena, "%s/%s", folder, name);
    assert_ok(env, file_write(path, text, strlen(text), &env->err));
}

static struct output run_on(struct test_env *env, struct computer computer,
                            const char *const *words)
{
    struct arena *arena = env->arena;
    const char *folder = mkdtemp(arena_format(arena, "%s/computer-XXXXXX", env->folder));
    put_file(env, folder, "boot_id", arena_format(arena, "b007-%d\n", computer.boot));
    if (computer.board)
        put_file(env, folder, "model", "Raspberry Pi 5");
    if (computer.clock_chip)
        put_file(env, folder, "since_epoch", computer.clock_chip);
    if (computer.synchronised)
        put_file(env, folder, "synchronised", "");
    struct text_list line = {0};
    const char *const *start =
        WORDS("env", arena_format(arena, "LD_PRELOAD=%s/mishap.so", getenv("LCMQC_BUILD")),
              arena_format(arena, "MISHAP_COMPUTER=%s", folder),
              arena_format(arena, "MISHAP_CLOCK=%s", text_number(arena, computer.shift)),
              arena_format(arena, "MISHAP_UPTIME=%s", text_number(arena, computer.running)),
              env_program());
    while (*start)
        text_list_add(arena, &line, *start++);
    while (*words)
        text_list_add(arena, &line, *words++);
    *LIST_PUSH(arena, &line) = NULL;
    return env_run(env, NULL, line.items);
}
#define ON(computer, ...) run_on(env, (computer), WORDS(__VA_ARGS__))

static struct computer shifted(int64_t seconds)
{
    return (struct computer){.shift = seconds};
}

static const json_t *printed(struct test_env *env, struct output output)
{
    return json_keep(env->arena, json_loads(output.out, 0, NULL));
}

static const char *open_on(struct test_env *env, struct computer computer)
{
    struct output output = ON(computer, "lot", "open", CHARACTER_MODEL, "--supplier", "Acme",
                              "--code", "A", "--size", "500", "--json");
    assert_int_equal(output.status, 0);
    return json_get_text(printed(env, output), "id");
}

static const char *stored_warnings(struct test_env *env, struct computer computer)
{
    return json_compact(env->arena, json_at(SHOW(env, open_on(env, computer)), "warnings"));
}

/* A server's time is the nearer witness. */
static const char *or_server(const char *words)
{
    return getenv("LCMQC_TEST_POSTGRES") ? "the database server's says" : words;
}

static void a_lot_opens_in_1970_or_2040_with_a_warning_that_spoils_no_other(void **state)
{
    struct test_env *env = *state;
    struct computer unset = shifted(DAY - moment_now()), ahead = shifted(YEAR_2040 - moment_now());
    assert_contains(stored_warnings(env, ahead), or_server("which is unlikely"));
    assert_lacks(stored_warnings(env, shifted(0)), "clock");
    assert_contains(stored_warnings(env, unset), "the clock is not set: it says 1970");
    assert_contains(stored_warnings(env, ahead), or_server("has jumped"));
    assert_contains(stored_warnings(env, ahead), "the clock says 2040");
    assert_lacks(stored_warnings(env, shifted(0)), "clock");
    assert_contains(ON(unset, "doctor").out, "WARNING      clock: the clock is not set");
    assert_contains(ON(shifted(0), "doctor").out, "ok           clock: ");
}

static void a_clock_set_back_is_named_until_it_is_put_right(void **state)
{
    struct test_env *env = *state;
    const char *lot = open_on(env, shifted(0));
#define RECORD_ON(computer) ON(computer, "unit", "record", lot, "--fixture", "sim", "--looked")
    for (int i = 0; i < 2; i++) {
        struct output output = RECORD_ON(shifted(-2 * HOUR));
        assert_int_equal(output.status, 0);
        assert_contains(output.err, or_server("has jumped"));
    }
    assert_contains(ON(shifted(-2 * HOUR), "lot", "inspect", lot, "--fixture", "sim").err, "clock");
    assert_lacks(ON(shifted(-2 * HOUR), "lot", "list").err, "clock");
    assert_lacks(RECORD_ON(shifted(0)).err, "clock");
    assert_lacks(RECORD_ON(shifted(-60)).err, "clock");
}

static void a_long_pause_is_believed_after_a_week_or_on_a_time_servers_word(void **state)
{
    struct test_env *env = *state;
    if (getenv("LCMQC_TEST_POSTGRES"))
        skip();
    open_on(env, shifted(0));
    assert_lacks(stored_warnings(env, shifted(30 * DAY)), "clock");
    assert_contains(stored_warnings(env, shifted(200 * DAY)), "has jumped");
    assert_lacks(stored_warnings(env, (struct computer){201 * DAY, .synchronised = true}), "clock");
    assert_contains(stored_warnings(env, shifted(206 * DAY)), "has jumped");
    assert_lacks(stored_warnings(env, shifted(208 * DAY)), "clock");
}

static void a_board_needs_a_battery_or_a_time_server(void **state)
{
    struct test_env *env = *state;
    struct computer board = {.board = true};
    assert_contains(stored_warnings(env, board), "no battery and no time server");
    board.clock_chip = "95\n";
    assert_contains(ON(board, "doctor").out, "no battery and no time server");
    board.synchronised = true;
    assert_contains(ON(board, "doctor").out, "from a time server");
    board = (struct computer){.board = true, .clock_chip = text_number(env->arena, moment_now())};
    assert_lacks(stored_warnings(env, board), "clock");
}

/* The simulated fixture needs no regular check, so its checks are stored again for one that does.
 */
static void pass_check_on(struct test_env *env, struct computer computer)
{
    assert_int_equal(ON(computer, "fixture", "check", "--fixture", "sim").status, 0);
    struct db *db = station_db(env_station(env, "bench-1"), &env->err);
    const struct record *check = NULL;
    assert_ok(env, journal_last(env->arena, db, "fixture/bench-1/sim", &check, &env->err) && check);
    struct record again = *check;
    again.subject = "fixture/bench-1/raspberry-pi";
    assert_ok(env, db_begin(db, &env->err) &&
                       db_end(db, chain_append(db, &again, &env->err), &env->err));
}

static const char *standing_on(struct test_env *env, struct computer computer)
{
    return ON(computer, "fixture", "show", "--fixture", "raspberry-pi").out;
}

static void a_fixture_check_holds_only_while_it_is_known_to_be_fresh(void **state)
{
    static const struct {
        bool checked_synchronised;
        struct computer later;
        const char *said;
    } cases[] = {
        {false, {11 * HOUR, 11 * HOUR}, "next check is due"},
        {false, {13 * HOUR, 13 * HOUR}, "is overdue"},
        /* The clock was held back, or set back. */
        {false, {HOUR, 13 * HOUR}, "is overdue"},
        {false, {-HOUR, HOUR}, "unknown age"},
        /* Next morning, with the time of the shutdown restored. */
        {false, {HOUR, .boot = 1}, "unknown age"},
        {false, {HOUR, .boot = 1, .synchronised = true}, "unknown age"},
        {true, {HOUR, .boot = 1}, "unknown age"},
        {true, {HOUR, .boot = 1, .synchronised = true}, "next check is due"},
        {true, {16 * HOUR, .boot = 1, .synchronised = true}, "is overdue"},
    };
    struct test_env *env = *state;
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        if (i == 0 || cases[i].checked_synchronised != cases[i - 1].checked_synchronised)
            pass_check_on(env, (struct computer){.synchronised = cases[i].checked_synchronised});
        assert_contains(standing_on(env, cases[i].later), cases[i].said);
    }
    struct computer ahead = shifted(YEAR_2040 - moment_now());
    pass_check_on(env, ahead);
    assert_contains(standing_on(env, shifted(0)), "unknown age");
    pass_check_on(env, shifted(0));
    assert_contains(standing_on(env, shifted(0)), "next check is due");
}

static void lots_since_the_last_good_check_are_found_whatever_the_clock_said(void **state)
{
    struct test_env *env = *state;
    const char *before = open_on(env, shifted(0)), *after = open_on(env, shifted(0));
    const char *lot = before;
    RECORD_ON(shifted(DAY));
    assert_int_equal(ON(shifted(0), "fixture", "check", "--fixture", "sim").status, 0);
    LCMQC_JSON(env, 0, "unit", "record", before, "--fixture", "none", "--looked");
    lot = after;
    RECORD_ON(shifted(-DAY));
    assert_json(LCMQC_JSON(env, 1, "fixture", "check", "--fixture", "sim", "--fault", "open:DB2"),
                "lots", arena_format(env->arena, "['%s']", after));
}

/* The site runs in this program, and so by this clock. */
static int64_t own_shift;

// NOLINTNEXTLINE(readability-inconsistent-declaration-parameter-name): glibc's names are reserved
time_t time(time_t *result)
{
    struct timespec now;
    clock_gettime(CLOCK_REALTIME, &now);
    if (result)
        *result = now.tv_sec + own_shift;
    return now.tv_sec + own_shift;
}

static void the_bench_screen_shows_the_doubt_while_it_lasts(void **state)
{
    struct test_env *env = *state;
    const char *choice = arena_format(env->arena, "{'lot':'%s'}", open_on(env, shifted(0)));
    env_add_accounts(env);
    own_shift = DAY - moment_now();
    struct visitor anyone = visitor_arrive(env, true);
    struct visitor bench = visitor_sign_in(anyone, "1001", "4711");
    const json_t *view = visitor_expect(bench, 200, "POST /benches/1/lot", choice);
    assert_contains(json_get_text(view, "clock"), "the clock is not set");
    view = visitor_expect(bench, 200, "GET /benches/1", NULL);
    assert_contains(json_get_text(view, "clock"), "the clock is not set");
    own_shift = 0;
    bench = visitor_sign_in(anyone, "1001", "4711");
    assert_json(visitor_expect(bench, 200, "GET /benches/1", NULL), "clock", "null");
}

static void a_clock_set_back_neither_prolongs_a_session_nor_revives_one(void **state)
{
    struct test_env *env = *state;
    env_add_accounts(env);
    struct visitor anyone = visitor_arrive(env, true);
    struct visitor first = visitor_sign_in(anyone, "1001", "4711");
    struct visitor second = visitor_sign_in(anyone, "1001", "4711");
    own_shift = 15 * HOUR;
    visitor_expect(first, 401, "GET /lots", NULL);
    own_shift = 0;
    visitor_expect(first, 401, "GET /lots", NULL);
    visitor_expect(second, 200, "GET /lots", NULL);
    own_shift = -DAY;
    visitor_expect(second, 401, "GET /lots", NULL);
    own_shift = 0;
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(a_lot_opens_in_1970_or_2040_with_a_warning_that_spoils_no_other),
        ENV_TEST(a_clock_set_back_is_named_until_it_is_put_right),
        ENV_TEST(a_long_pause_is_believed_after_a_week_or_on_a_time_servers_word),
        ENV_TEST(a_board_needs_a_battery_or_a_time_server),
        ENV_TEST(a_fixture_check_holds_only_while_it_is_known_to_be_fresh),
        ENV_TEST(lots_since_the_last_good_check_are_found_whatever_the_clock_said),
        ENV_TEST(the_bench_screen_shows_the_doubt_while_it_lasts),
        ENV_TEST(a_clock_set_back_neither_prolongs_a_session_nor_revives_one),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
