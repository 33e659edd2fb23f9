/* Runs a target as an ordinary test, with no fuzzer. */
#include "tests/fuzz/fuzz.h"
#include "tests/support/env.h"

#include <errno.h>
#include <string.h>

enum { KEPT_INPUT_MAX = 1 << 20 };

/* As under the fuzzer, asking for a huge block is a fault even when it is never filled. */
// NOLINTBEGIN(bugprone-reserved-identifier): ASan looks for this name
const char *__asan_default_options(void);
const char *__asan_default_options(void)
{
    return "max_allocation_size_mb=256";
}
// NOLINTEND(bugprone-reserved-identifier)

static void accepts_its_seeds(void **state)
{
    struct test_env *env = *state;
    struct bytes_list seeds = fuzz_seeds(env->arena);
    assert_true(seeds.count > 0);
    LIST_EACH (seed, &seeds)
        if (!fuzz_run(seed->data, seed->size))
            fail_msg("this seed is refused, and so leads a fuzzer nowhere: %.200s", seed->data);
}

/* Each of these once broke the parser, or one of its target's requirements. */
static void survives_the_kept_inputs(void **state)
{
    struct test_env *env = *state;
    const char *name = program_invocation_short_name + strlen("fuzz_");
    struct text_list paths =
        file_list(env->arena, arena_format(env->arena, "tests/fuzz/inputs/%s", name), "");
    if (!paths.count)
        skip();
    LIST_EACH (path, &paths) {
        struct bytes input;
        print_message("%s\n", *path);
        assert_ok(env, file_read(env->arena, *path, KEPT_INPUT_MAX, &input, &env->err));
        fuzz_run(input.data, input.size);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {ENV_TEST(accepts_its_seeds),
                                       ENV_TEST(survives_the_kept_inputs)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
