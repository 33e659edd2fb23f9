/* A programmable supply that is meddled with in the middle of a test, under the shim. */
#include "tests/support/bench_instrument.h"
#include "tests/support/board_wiring.h"

#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#define MODEL "WH1602C-YGH-CTK"

struct mishap {
    struct test_env *env;
    struct bench_instrument *supply;
    pid_t program;
};

/* Returns when the program stands still in the middle of the bus test. */
static struct mishap stop_in_mid_test(struct test_env *env, const char *faults)
{
    struct arena *arena = env->arena;
    struct mishap mishap = {env, bench_instrument_start(env, false)};
    const char *keys =
        arena_format(arena, "trip: 40 mA\n  scpi: '%s'", bench_instrument_address(mishap.supply));
    const char *wiring = BOARD_WIRING(env, "trip: 40 mA", keys), *out = env_file(env, "out", "");
    const char *const *words =
        WORDS("env", env_shim(env), arena_format(arena, "BOARD_MODEL=%s", MODEL),
              arena_format(arena, "BOARD_WIRING=%s", wiring),
              arena_format(arena, "BOARD_LOG=%s", env_file(env, "board.log", "")),
              arena_format(arena, "BOARD_SCENES=signal:%d %s", SIGSTOP, faults), env_program(),
              "test", MODEL, "--fixture", wiring);
    mishap.program = fork();
    if (!mishap.program) {
        dup2(open(out, O_WRONLY), STDOUT_FILENO);
        dup2(STDOUT_FILENO, STDERR_FILENO);
        execvp(words[0], (char *const *)words);
        _exit(127);
    }
    int status = 0;
    assert_int_equal(waitpid(mishap.program, &status, WUNTRACED), mishap.program);
    assert_true(WIFSTOPPED(status));
    return mishap;
}

static void ends_in_a_station_error(const struct mishap *mishap, const char *part)
{
    int status = 0;
    kill(mishap->program, SIGCONT);
    assert_int_equal(waitpid(mishap->program, &status, 0), mishap->program);
    assert_contains(env_run(mishap->env, NULL, WORDS("cat", env_path(mishap->env, "out"))).out,
                    part);
    assert_int_equal(WEXITSTATUS(status), 3);
}

static void a_supply_that_has_changed_gives_no_verdict(void **state)
{
    /* A module that loses its supply looks as if a line had failed. */
    static const char *const cases[][3] = {{"open:DB2", "0", "gives 0 V, not 5 V"},
                                           {"good", "6.5", "gives 6.5 V, not 5 V"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct mishap mishap = stop_in_mid_test(*state, cases[i][0]);
        bench_instrument_answer(mishap.supply, "VOLT?", cases[i][1]);
        ends_in_a_station_error(&mishap, cases[i][2]);
    }
}

static void a_supply_that_cannot_be_switched_off_is_said_to_be_on(void **state)
{
    struct mishap mishap = stop_in_mid_test(*state, "good");
    bench_instrument_answer(mishap.supply, "MEAS:VOLT?", "hang up");
    bench_instrument_ignore(mishap.supply, "OUTP OFF");
    ends_in_a_station_error(&mishap, "the power may still be on, so switch it off by hand");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(a_supply_that_has_changed_gives_no_verdict),
        ENV_TEST(a_supply_that_cannot_be_switched_off_is_said_to_be_on)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
