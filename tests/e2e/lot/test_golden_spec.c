/* A golden unit's test counts only under the spec that is in force when it is stored. */
#include "tests/support/board_wiring.h"
#include "tests/support/lot_env.h"
#include "tests/support/revision_env.h"

/* Two units fail on a typed reading. The draft is approved while the bench waits for that of the
 * golden unit, which the spec before it would pass. */
static const char script[] =
    "program=$1 lot=$2 out=$3/out\n"
    "export BOARD_WIRING=$4 BOARD_LOG=$3/board.log BOARD_MODEL=" CHARACTER_MODEL "\n"
    "on() { LD_PRELOAD=${LCMQC_BUILD:-build}/gpio-shim.so"
    " \"$program\" \"$@\" --fixture \"$BOARD_WIRING\"; }\n"
    "export BOARD_SCENES=good\n"
    "for _ in 1 2; do on unit record \"$lot\" --looked --reading logic-current=3mA; done "
    ">\"$out\"\n"
    "BOARD_SCENES='absent;good'\n"
    "{ printf '\\n\\n'\n"
    "  timeout 60 sh -c 'until grep -q \"Enter: type it\" \"$0\"; do sleep 0.05; done' \"$out\"\n"
    "  \"$program\" spec approve $BOARD_MODEL --reason tighter >&2\n"
    "  printf '\\n1.4 mA\\n'\n"
    "} | on lot inspect \"$lot\" >\"$out\" 2>&1\n"
    "cat \"$out\"";

static void a_pass_under_an_outranked_spec_is_not_stored(void **state)
{
    struct test_env *env = *state;
    const char *wiring =
        BOARD_WIRING(env, NO_SEAT_SWITCH, "  every: 12 h\n", "", LOGIC_METER("{typed: yes}"));
    const char *lot = env_open_lot(env, CHARACTER_MODEL, 500);
    revision_env_draft(env, CHARACTER_MODEL, revision_env_model(env, "max: 1.5 mA", "max: 1.3 mA"));
    const char *out =
        env_run(env, NULL, WORDS("sh", "-c", script, "sh", env_program(), lot, env->folder, wiring))
            .out;
    assert_contains(out, "a spec that is not in force");
    assert_contains(LCMQC(env, "lot", "show", lot).out, "has not been tested");
}

int main(void)
{
    const struct CMUnitTest tests[] = {ENV_TEST(a_pass_under_an_outranked_spec_is_not_stored)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
