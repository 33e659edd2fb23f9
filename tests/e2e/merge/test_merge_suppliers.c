/* After a copy, no supplier is inspected more laxly than in either database. */
#include "tests/support/copy_env.h"

#define OURS "WG12864A", "--supplier", "Winstar"
#define STATUS WORDS("supplier", "show", OURS)

/* A lot of one unit for each A (accepted) or R (rejected). Gives the last one's id. */
static const char *deliver(struct test_env *env, const char *verdicts)
{
    static int64_t serial;
    const char *id = NULL;
    for (const char *at = verdicts; *at; at++) {
        id = json_get_text(LCMQC_JSON(env, 0, "lot", "open", OURS, "--size", "1", "--code",
                                      text_number(env->arena, ++serial)),
                           "id");
        if (*at == 'R')
            LCMQC_JSON(env, 1, "unit", "record", id, "--fixture", "none", "--looked", "--finding",
                       "other class=major note=cracked");
        else
            LCMQC_JSON(env, 0, "unit", "record", id, "--fixture", "none", "--looked");
        LCMQC_JSON(env, *at == 'R', "lot", "close", id);
    }
    return id;
}

static json_t *status(struct test_env *env)
{
    return LCMQC_JSON(env, 0, "supplier", "show", OURS);
}

static void a_rejection_in_each_database_tightens(void **state)
{
    struct test_env *env = *state;
    deliver(env, "R");
    at_bench(env);
    deliver(env, "R");
    assert_string_equal(conflicts_text(env, copy_to_plant(env)),
                        "supply/wg12864a/winstar: major is normal in the target, normal in the "
                        "source; it stands as tightened\n");
    assert_settled(env, STATUS);
    assert_json(status(env), "severity", "'tightened'");
}

static void a_benchs_good_lots_end_no_tightening_even_in_a_later_recount(void **state)
{
    struct test_env *env = *state;
    LCMQC_JSON(env, 0, "supplier", "tighten", OURS, "--reason", "field returns");
    copy_to_bench(env);
    deliver(env, "AAAAAA");
    at_plant(env);
    const char *rejected = deliver(env, "R");
    assert_contains(
        conflicts_text(env, copy_to_plant(env)),
        "major is tightened in the target, normal in the source; it stands as tightened");
    assert_settled(env, STATUS);
    LCMQC_JSON(env, 0, "lot", "reopen", rejected, "--reason", "a second look");
    LCMQC_JSON(env, 1, "lot", "close", rejected);
    assert_json(status(env), "classes.major.severity", "'tightened'");
}

static void a_benchs_good_lots_do_not_outdate_a_rejection(void **state)
{
    struct test_env *env = *state;
    deliver(env, "R");
    at_bench(env);
    deliver(env, "AAAAA");
    assert_json(copy_to_plant(env), "conflicts", "[]");
    deliver(env, "R");
    assert_json(status(env), "severity", "'tightened'");
}

static void terms_set_in_both_become_the_stricter_of_each(void **state)
{
    struct test_env *env = *state;
    LCMQC_JSON(env, 0, "supplier", "set", OURS, "--level", "III", "--aql", "minor=10", "--reason",
               "a");
    at_bench(env);
    deliver(env, "AA");
    assert_json(copy_to_plant(env), "conflicts", "[]");
    assert_contains(LCMQC(env, "supplier", "show", OURS).out, "level III, minor AQL 10");

    at_bench(env);
    LCMQC_JSON(env, 0, "supplier", "set", OURS, "--level", "I", "--aql", "major=0.10", "--reason",
               "b");
    assert_contains(conflicts_text(env, copy_to_plant(env)),
                    "they stand as (level III, major AQL 0.10)");
    assert_settled(env, STATUS);
    assert_contains(LCMQC(env, "supplier", "show", OURS).out, "level III, major AQL 0.10");
}

static void standards_set_in_both_leave_no_class_laxer(void **state)
{
    struct test_env *env = *state;
    LCMQC_JSON(env, 0, "supplier", "set", OURS, "--standard", "iso-2859-1", "--standard",
               "major=c0", "--reason", "a");
    at_bench(env);
    LCMQC_JSON(env, 0, "supplier", "set", OURS, "--standard", "minor=z1.4", "--limit-numbers", "no",
               "--sampling", "double", "--reason", "b");
    copy_to_plant(env);
    assert_settled(env, STATUS);
    const json_t *merged = status(env);
    assert_json(merged, "classes.major.standard", "'c0'");
    assert_json(merged, "classes.minor.standard", "'iso-2859-1'");
    assert_json(merged, "double", "false");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(a_rejection_in_each_database_tightens),
        ENV_TEST(a_benchs_good_lots_end_no_tightening_even_in_a_later_recount),
        ENV_TEST(a_benchs_good_lots_do_not_outdate_a_rejection),
        ENV_TEST(terms_set_in_both_become_the_stricter_of_each),
        ENV_TEST(standards_set_in_both_leave_no_class_laxer),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
