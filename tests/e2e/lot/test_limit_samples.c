/* Limit samples, and the newer rules at a terminal. */
#include "base/images/image.h"
#include "tests/support/copy_env.h"
#include "tests/support/lot_env.h"
#include "tests/support/revision_env.h"

#define EASTRISING "examples/EASTRISING-ERMC4004-1.yaml"
#define ATTACH(clause, path, day)                                                                  \
    "limit-sample", "attach", "wg12864a", clause, "--photo", path, "--signer", "Vendor QA",        \
        "--signed-on", day

static const char *photo(struct test_env *env, int side)
{
    struct image picture = {side, side, arena_alloc(env->arena, (size_t)side * (size_t)side, 3)};
    struct bytes jpeg;
    const char *path = env_path(env, arena_format(env->arena, "%d.jpg", side));
    assert_ok(env, image_encode(env->arena, &picture, &jpeg, &env->err) &&
                       file_write(path, jpeg.data, jpeg.size, &env->err));
    return path;
}

static struct output inspect(struct test_env *env, const char *lot, const char *keys)
{
    return env_run(env, keys, WORDS(env_program(), "lot", "inspect", lot, "--fixture", "sim"));
}

static void is_attached_replaced_and_withdrawn(void **state)
{
    struct test_env *env = *state;
    const char *first = photo(env, 8), *out = env_path(env, "out.jpg");
    LCMQC_REFUSES(env, "no clause", ATTACH("99", first, "2024-03-04"));
    LCMQC_REFUSES(env, "still to come", ATTACH("1.8", first, "2199-01-01"));
    LCMQC_JSON(env, 0, ATTACH("1.8", first, "2024-03-04"));
    json_t *json = LCMQC_JSON(env, 0, ATTACH("01.8", photo(env, 16), "2024-05-06"));
    assert_json(json, "limit_samples.0.signed_on", "'2024-05-06'");
    assert_json(json, "earlier.0.ended", "'replaced'");
    LCMQC_JSON(env, 0, "limit-sample", "photo", "WG12864A", "1.8", "-o", out);
    assert_true(file_exists(out));
    assert_contains(inspect(env, env_open_lot(env, "WG12864A", 8), "q\n").out,
                    "signed by Vendor QA on 2024-05-06");

    json = LCMQC_JSON(env, 0, "limit-sample", "withdraw", "WG12864A", "1.8", "--reason", "faded");
    assert_json(json, "limit_samples", "[]");
    assert_json(json, "earlier.1.reason", "'faded'");
    LCMQC_REFUSES(env, "no limit sample", "limit-sample", "withdraw", "WG12864A", "1.8", "--reason",
                  "again");
    assert_contains(LCMQC(env, "db", "audit").out, "limit-sample.withdrawn");
    LCMQC_JSON(env, 0, "db", "verify");
}

static void approve_clauses(struct test_env *env, const char *clauses)
{
    revision_env_approve(env, "WG12864A",
                         arena_format(env->arena,
                                      "format: 1\nid: WG12864A\nvariant-of: " CHARACTER_MODEL
                                      "\ndescription: D\nversion: 1\nclauses: {%s}\n",
                                      clauses));
}

#define PALE "{class: minor, title: Pale glass}"
#define BENT "{class: minor, title: Bent bezel}"

static void it_follows_its_clause_to_another_number_and_to_no_other_clause(void **state)
{
    struct test_env *env = *state;
    approve_clauses(env, "20: " PALE);
    LCMQC_JSON(env, 0, ATTACH("20", photo(env, 8), "2024-03-04"));
    const char *earlier_lot = env_open_lot(env, "WG12864A", 8);
    approve_clauses(env, "20: " BENT ", 21: " PALE);
    json_t *json = LCMQC_JSON(env, 0, ATTACH("20", photo(env, 16), "2024-05-06"));
    assert_json(json, "limit_samples.0.clause", "'21'");
    assert_json(json, "limit_samples.1.clause", "'20'");
    assert_json(json, "earlier", "[]");
    const char *out = inspect(env, earlier_lot, "q\n").out;
    assert_contains(out, "clause 20  Pale glass");
    assert_lacks(out, "Bent bezel");

    approve_clauses(env, "21: " BENT);
    json = LCMQC_JSON(env, 0, "limit-sample", "list", "WG12864A");
    assert_json(json, "limit_samples.0.signed_on", "'2024-05-06'");
    assert_json(json, "unplaced.0.title", "'Pale glass'");
    json = LCMQC_JSON(env, 0, "limit-sample", "withdraw", "WG12864A", "20", "--reason", "gone");
    assert_json(json, "unplaced", "[]");
    assert_json(json, "limit_samples.0.clause", "'21'");
    LCMQC_JSON(env, 0, "db", "verify");
}

static void one_whose_clause_is_gone_is_kept_apart_from_the_next_with_its_number(void **state)
{
    struct test_env *env = *state;
    approve_clauses(env, "20: " PALE);
    LCMQC_JSON(env, 0, ATTACH("20", photo(env, 8), "2024-03-04"));
    const char *earlier_lot = env_open_lot(env, "WG12864A", 8);
    approve_clauses(env, "20: " BENT);
    assert_json(LCMQC_JSON(env, 0, ATTACH("20", photo(env, 8), "2024-05-06")), "earlier", "[]");
    assert_contains(inspect(env, earlier_lot, "q\n").out, "clause 20  Pale glass");

    json_t *json = LCMQC_JSON(env, 0, "limit-sample", "withdraw", "WG12864A", "20", "--unplaced",
                              "--reason", "gone");
    assert_json(json, "unplaced", "[]");
    assert_json(json, "limit_samples.0.title", "'Bent bezel'");
    LCMQC_REFUSES(env, "without a clause", "limit-sample", "withdraw", "WG12864A", "20",
                  "--unplaced", "--reason", "again");
}

static void two_databases_that_disagree_withdraw_it(void **state)
{
    struct test_env *env = *state;
    LCMQC_JSON(env, 0, ATTACH("1.8", photo(env, 8), "2024-03-04"));
    at_bench(env);
    LCMQC_JSON(env, 0, ATTACH("1.8", photo(env, 16), "2024-03-04"));
    LCMQC_JSON(env, 0, ATTACH("7", photo(env, 16), "2024-03-04"));
    assert_contains(conflicts_text(env, copy_to_plant(env)), "limit-sample/wg12864a/1.8");
    json_t *left = json_at(LCMQC_JSON(env, 0, "limit-sample", "list", "WG12864A"), "limit_samples");
    assert_int_equal(json_array_size(left), 1);
    assert_json(left, "0.clause", "'7'");
}

static void the_terminal_knows_the_power_and_takes_zones_and_readings(void **state)
{
    struct test_env *env = *state;
    const char *lot = env_open_lot(env, EASTRISING, 8);
    const char *out = inspect(env, lot,
                              "d\n1\nz b\nd\n"
                              "d\nc\n3.3\n"
                              "\n"
                              "d\n1\nb\n"
                              "d\n1\n+\nb\n"
                              "d\nbubble d=0.4\n"
                              "d\n7\n100\n120\n201\n150\n150\nq\n")
                          .out;
    assert_contains(out, "entered: spot d=0.30.. zone=B lit=no");
    assert_contains(out, "major, as no electrical test has shown");
    assert_contains(out, "minor, as the display works");
    assert_contains(out, "entered: spot d=0.10..0.20 lit=yes");
    assert_contains(out, "entered: spot d=0.10..0.20 lit=no");
    assert_contains(out, "entered: bubble d=0.4 lit=yes");
    assert_contains(out, "max/min 2.01, 2.00 allowed");
}

static void a_class_that_rests_on_the_test_is_stored_and_verifies(void **state)
{
    struct test_env *env = *state;
    const char *lot = env_open_lot(env, EASTRISING, 8);
    assert_json(LCMQC_JSON(env, 1, "unit", "record", lot, "--fixture", "sim", "--looked",
                           "--finding", "clause 3.3"),
                "class", "'minor'");
    json_t *untested = LCMQC_JSON(env, 1, "unit", "record", lot, "--fixture", "none", "--looked",
                                  "--finding", "clause 3.3");
    assert_json(untested, "class", "'major'");
    assert_json(untested, "not_tested", "['electrical test']");
    LCMQC_JSON(env, 0, "db", "verify");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(is_attached_replaced_and_withdrawn),
        ENV_TEST(it_follows_its_clause_to_another_number_and_to_no_other_clause),
        ENV_TEST(one_whose_clause_is_gone_is_kept_apart_from_the_next_with_its_number),
        ENV_TEST(two_databases_that_disagree_withdraw_it),
        ENV_TEST(the_terminal_knows_the_power_and_takes_zones_and_readings),
        ENV_TEST(a_class_that_rests_on_the_test_is_stored_and_verifies),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
