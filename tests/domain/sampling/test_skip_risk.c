/* SkSP-2's formulas against a seeded stream of lots that the real rules decide. */
#include "base/values/random.h"
#include "domain/sampling/skip_risk.h"
#include "tests/support/env.h"

#include <math.h>

enum { LOTS = 60000, SIZE = 40, SAMPLE = 13 };
static const struct plan sampling = {"4.0", .stage_count = 1, .stages = {{SAMPLE, 1, 2}}};

static int defectives_in(struct random *random, int units, double fraction)
{
    int count = 0;
    while (units--)
        count += random_fraction(random) < fraction;
    return count;
}

static void simulate(struct test_env *env, struct skip_plan plan, double fraction)
{
    struct random random = {7};
    struct skip_state state = {.plan = plan};
    const struct skip_lot lot = {"L", .size = SIZE};
    double inspected = 0, accepted = 0, escaped = 0, escaped_anyway = 0;
    for (int64_t i = 0, run = 0; i < LOTS; i++) {
        int found = defectives_in(&random, SAMPLE, fraction);
        int hidden = defectives_in(&random, SIZE - SAMPLE, fraction);
        bool passes = found <= 1;
        accepted += passes;
        escaped_anyway += passes ? hidden : 0;
        if (skip_decide(env->arena, &state, &lot, 0, random_next(&random)).outcome ==
            SKIP_SKIPPED) {
            escaped += found + hidden;
            continue;
        }
        inspected++;
        escaped += passes ? hidden : 0;
        skip_accept(&state, &lot, 0, &(struct text_list){0}, true);
        run = passes ? run + 1 : 0;
        state.in_force = run >= plan.after;
    }
    const struct outgoing said = skip_outgoing(&plan, &sampling, SIZE, fraction);
    assert_true(fabs(inspected / LOTS - skip_share_inspected(&plan, accepted / LOTS)) < 0.015);
    assert_true(fabs(escaped / LOTS / SIZE / said.skipping - 1) < 0.03);
    assert_true(fabs(escaped_anyway / LOTS / SIZE / said.every_lot - 1) < 0.03);
    assert_true(skip_outgoing_limit(&plan, &sampling, SIZE).skipping >= said.skipping * 0.999);
}

static void formulas_agree_with_a_stream_of_lots(void **state)
{
    static const struct skip_plan plans[] = {{10, 4, 200}, {4, 4, 3}, {5, 0, 6}};
    for (size_t i = 0; i < COUNT_OF(plans); i++) {
        simulate(*state, plans[i], 0.01);
        simulate(*state, plans[i], 0.06);
    }
}

static void dock_to_stock_inspects_each_place_of_its_gap_alike(void **state)
{
    enum { GAP = 4, ROUNDS = 5000 };
    struct test_env *env = *state;
    struct random random = {7};
    int inspected_at[GAP + 1] = {0};
    for (int round = 0; round < ROUNDS; round++) {
        struct skip_state skip = {true, {2, 0, GAP}};
        int place = 0;
        while (skip_decide(env->arena, &skip, &(struct skip_lot){"L"}, 0, random_next(&random))
                   .outcome == SKIP_SKIPPED)
            place++;
        assert_in_range(place, 0, GAP);
        inspected_at[place]++;
    }
    for (int place = 0; place <= GAP; place++)
        assert_in_range(inspected_at[place], 900, 1100);
}

/* By hand: 0.25 / (0.25 + 0.75 * 0.9^10). */
static void without_a_gap_it_is_plain_sksp_2(void **state)
{
    (void)state;
    assert_true(fabs(skip_share_inspected(&(struct skip_plan){10, 4, 200}, 0.9) - 0.48875) < 1e-5);
}

static void the_gap_in_days_goes_by_the_clock_and_the_receipt(void **state)
{
    (void)state;
    const struct skip_state skip = {true, {2, 0, 9, 30}, .accepted_on = 100, .received = 90};
    static const struct {
        int today, received;
        enum skip_outcome due;
    } cases[] = {{130, 120, SKIP_SKIPPED},
                 {131, 95, SKIP_GAP_DAYS},
                 {100, 121, SKIP_GAP_DAYS},
                 {50, 50, SKIP_GAP_DAYS}};
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        assert_int_equal(
            skip_due(&skip, &(struct skip_lot){.received = cases[i].received}, cases[i].today),
            cases[i].due);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(formulas_agree_with_a_stream_of_lots),
        ENV_TEST(dock_to_stock_inspects_each_place_of_its_gap_alike),
        cmocka_unit_test(without_a_gap_it_is_plain_sksp_2),
        cmocka_unit_test(the_gap_in_days_goes_by_the_clock_and_the_receipt)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
