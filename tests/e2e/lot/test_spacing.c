/* Marks that a correction adds raise the question of spacing, as they do at the bench. */
#include "tests/support/lot_env.h"

#include <pty.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#define SPOT "--finding", "spot d=0.05"
#define NO "--finding", "spacing close=no"
#define CORRECT(lot) "unit", "correct", (lot), "1", "--reason", "seen later"

static const char *lot_with_one_unit(struct test_env *env)
{
    const char *lot = env_open_lot(env, CHARACTER_MODEL, 500);
    RECORD(env, 0, lot, "--looked", SPOT);
    return lot;
}

static void a_script_is_given_the_question(void **state)
{
    struct test_env *env = *state;
    const char *lot = lot_with_one_unit(env);
    const char *out = LCMQC(env, CORRECT(lot), SPOT, SPOT, SPOT).out;
    assert_contains(out, "not tested: spacing (clause 2.2)");
    assert_contains(out, "Are any 3 marks within 3 mm of each other?");
    assert_json(LCMQC_JSON(env, 0, CORRECT(lot), SPOT, SPOT, SPOT, NO), "questions", "[]");

    const json_t *unit =
        LCMQC_JSON(env, 0, CORRECT(lot), SPOT, SPOT, SPOT, NO, "--finding", "sealant w=1");
    assert_json(unit, "not_tested", "[]");
    unit = LCMQC_JSON(env, 0, CORRECT(lot), SPOT, SPOT, SPOT, NO, SPOT);
    assert_json(unit, "not_tested", "['spacing (clause 2.2)']");
    assert_json(unit, "questions.0.yes", "'spacing close=yes'");
    unit = LCMQC_JSON(env, 0, CORRECT(lot), NO, SPOT, SPOT, SPOT, SPOT, SPOT);
    assert_json(unit, "not_tested", "[]");
}

static void answer(struct test_env *env, int terminal, const char *line)
{
    struct builder screen = {.arena = env->arena};
    while (!strstr(builder_text(&screen), "to leave it open)")) {
        char byte;
        assert_int_equal(read(terminal, &byte, 1), 1);
        builder_bytes(&screen, &byte, 1);
    }
    assert_int_equal(write(terminal, line, strlen(line)), strlen(line));
}

static void a_person_at_a_terminal_is_asked(void **state)
{
    struct test_env *env = *state;
    const char *lot = lot_with_one_unit(env);
    int terminal, status;
    pid_t program = forkpty(&terminal, NULL, NULL, NULL);
    assert_true(program >= 0);
    if (!program) {
        execl(env_program(), "lcmqc", CORRECT(lot), SPOT, SPOT, SPOT, NULL);
        _exit(127);
    }
    answer(env, terminal, "perhaps\n");
    answer(env, terminal, "Y\n");
    assert_int_equal(waitpid(program, &status, 0), program);
    close(terminal);
    assert_json(LCMQC_JSON(env, 0, "unit", "show", lot, "1"), "violations.0.clause", "'2.2'");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(a_script_is_given_the_question),
        ENV_TEST(a_person_at_a_terminal_is_asked),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
