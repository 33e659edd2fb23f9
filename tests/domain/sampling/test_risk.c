#include "base/tables/table.h"
#include "base/values/random.h"
#include "domain/sampling/risk.h"
#include "tests/support/env.h"

#include <math.h>
#include <stdlib.h>

#define assert_near(value, expected, margin)                                                       \
    do {                                                                                           \
        if (!(fabs((value) - (expected)) <= (margin)))                                             \
            fail_msg("%.17g is not %.17g", (double)(value), (double)(expected));                   \
    } while (0)

static struct plan single(int64_t sample_size, int64_t accept)
{
    return (struct plan){.stage_count = 1, .stages = {{sample_size, accept, accept + 1}}};
}

static void agrees_with_exact_arithmetic(void **state)
{
    struct test_env *env = *state;
    static const struct table_column columns[] = {{"n", "n", true},      {"ac", "ac", true},
                                                  {"lot", "lot size"},   {"p", "p", true},
                                                  {"d", "distribution"}, {"pa", "pa", true}};
    struct bytes bytes;
    assert_ok(
        env, file_read(env->arena, "tests/domain/sampling/oc-points.csv", 9999, &bytes, &env->err));
    struct table *table =
        table_open(env->arena, "points", bytes, columns, COUNT_OF(columns), NULL, &env->err);
    assert_ok(env, table);
    int points = 0;
    for (bool found; table_next(table, &found, &env->err) && found; points++) {
        double cells[COUNT_OF(columns)];
        for (size_t i = 0; i < COUNT_OF(columns); i++)
            cells[i] = strtod(text_or(table_text(table, i), "0"), NULL);
        struct plan plan = single((int64_t)cells[0], (int64_t)cells[1]);
        int distribution =
            text_choice("", table_text(table, 4), "binomial hypergeometric poisson", &env->err);
        assert_near(risk_acceptance(&plan, distribution, (int64_t)cells[2], cells[3]), cells[5],
                    1e-14);
    }
    assert_int_equal(points, 44);
}

static void stays_exact_for_huge_lots(void **state)
{
    (void)state;
    /* With Ac 0 the chance is a plain product. */
    struct plan plan = single(1250, 0);
    long double product = 1;
    for (int drawn = 0; drawn < 1250; drawn++)
        product *= (long double)(9990000 - drawn) / (10000000 - drawn);
    assert_near(risk_acceptance(&plan, DISTRIBUTION_HYPERGEOMETRIC, 10000000, 0.001),
                (double)product, 1e-14);
    plan = single(2000, 21);
    for (int step = 0; step <= 1000; step += step < 30 ? 1 : 97) {
        double binomial = risk_acceptance(&plan, DISTRIBUTION_BINOMIAL, 0, step / 1000.0);
        assert_near(
            risk_acceptance(&plan, DISTRIBUTION_HYPERGEOMETRIC, LOT_SIZE_MAX, step / 1000.0),
            binomial, 1e-6);
    }
}

/* Draws from a lot, unit by unit. */
static bool is_accepted(struct random *random, const struct plan *plan, uint64_t units,
                        uint64_t bad)
{
    int64_t count = 0;
    for (int i = 0; i < 2; i++) {
        for (int64_t drawn = 0; drawn < plan->stages[i].sample_size; drawn++) {
            bool defective = random_below(random, units--) < bad;
            bad -= defective;
            count += defective;
        }
        if (count <= plan->stages[i].accept || count >= plan->stages[i].reject)
            return count < plan->stages[i].reject;
    }
    return true;
}

static void double_plans_agree_with_drawing_lots(void **state)
{
    (void)state;
    static const struct plan plans[] = {{.stage_count = 2, .stages = {{32, 1, 4}, {32, 4, 5}}},
                                        {.stage_count = 2, .stages = {{20, 0, 4}, {20, 3, 6}}}};
    struct random random = {105};
    for (size_t i = 0; i < COUNT_OF(plans); i++) {
        int accepted = 0;
        for (int trial = 0; trial < 40000; trial++)
            accepted += is_accepted(&random, &plans[i], 100, 9);
        assert_near(risk_acceptance(&plans[i], DISTRIBUTION_HYPERGEOMETRIC, 100, 0.09),
                    accepted / 40000.0, 0.01);
        assert_near(risk_acceptance(&plans[i], DISTRIBUTION_HYPERGEOMETRIC, 100, 0), 1, 0);
        assert_near(risk_acceptance(&plans[i], DISTRIBUTION_HYPERGEOMETRIC, 100, 1), 0, 0);
    }
    /* 0/2 then 1/2: none in the first sample, or one there and none in the second. */
    struct plan plan = {.stage_count = 2, .stages = {{50, 0, 2}, {50, 1, 2}}};
    assert_near(risk_acceptance(&plan, DISTRIBUTION_BINOMIAL, 0, 0.02),
                pow(0.98, 50) + pow(0.98, 99), 1e-14);
}

static void says_the_risk_in_plain_words(void **state)
{
    struct test_env *env = *state;
    struct plan plan = single(80, 1);
    struct message_list sentences = risk_sentences(env->arena, &plan, 500);
    assert_int_equal(sentences.count, 3);
    assert_string_equal(message_text(env->arena, sentences.items[2]),
                        "A lot that is 4.8 % defective is accepted one time in ten.");
    sentences = risk_sentences(env->arena, &plan, 80);
    assert_contains(message_text(env->arena, sentences.items[0]), "no sampling risk");
    assert_string_equal(risk_percent_text(env->arena, 0.000641), "0.064");
    assert_string_equal(risk_percent_text(env->arena, 0.09999), "10");
    assert_string_equal(risk_percent_text(env->arena, 0), "0");
}

static void gives_exact_confidence_intervals(void **state)
{
    (void)state;
    struct interval none = risk_interval(0, 80, 0.95), all = risk_interval(80, 80, 0.95);
    assert_near(none.low, 0, 0);
    assert_near(none.high, 1 - pow(0.025, 1 / 80.0), 1e-10);
    assert_near(all.low, 1 - none.high, 1e-10);
    assert_near(all.high, 1, 0);
    assert_near(risk_interval(1, 80, 0.95).low, 1 - pow(0.975, 1 / 80.0), 1e-10);
    assert_near(risk_interval(5, 10, 0.95).low, 0.187086, 1e-6);
    assert_near(risk_interval(0, 0, 0.95).high, 1, 0);
    assert_near(risk_interval(100000, 10000000, 0.95).high, 0.01 + 1.96 * sqrt(0.0099 / 1e7), 1e-6);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(agrees_with_exact_arithmetic),         ENV_TEST(stays_exact_for_huge_lots),
        ENV_TEST(double_plans_agree_with_drawing_lots), ENV_TEST(says_the_risk_in_plain_words),
        ENV_TEST(gives_exact_confidence_intervals),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
