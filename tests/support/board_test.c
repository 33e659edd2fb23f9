#include "tests/support/board_test.h"

#include <stdlib.h>

struct board_test board_test(struct test_env *env, const char *model, const char *wiring,
                             const char *scene, int status)
{
    const char *log = env_file(env, "board.log", "");
    setenv("BOARD_LOG", log, 1);
    setenv("BOARD_WIRING", wiring, 1);
    setenv("BOARD_MODEL", model, 1);
    setenv("BOARD_SCENES", scene, 1);
    const json_t *run = env_json(
        env, status,
        WORDS("env", env_shim(env), env_program(), "--json", "test", model, "--fixture", wiring));
    const char *said = env_run(env, NULL, WORDS("cat", log)).out;
    assert_lacks(said, "harm");
    return (struct board_test){run, said};
}
