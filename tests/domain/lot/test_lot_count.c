#include "domain/lot/lot_record.h"
#include "tests/support/env.h"

#include <string.h>

/* A letter for each unit: . good, M major, m minor, B both, h held with a major. */
static struct lot *lot_of(struct test_env *env, struct plan major, struct plan minor,
                          const char *units)
{
    static const struct test_run run;
    struct arena *arena = env->arena;
    struct lot *lot = lot_new(arena, "L");
    lot->delivery.size = 100;
    *LIST_PUSH(arena, &lot->plans) = (struct class_plan){"major", major};
    *LIST_PUSH(arena, &lot->plans) = (struct class_plan){"minor", minor};
    for (int i = 0; units[i]; i++) {
        struct unit unit = {.number = i + 1, .place = i + 1, .held = units[i] == 'h'};
        LIST_PUSH(arena, &unit.attempts)->run = &run;
        if (strchr("MBh", units[i]))
            LIST_PUSH(arena, &unit.judgment.violations)->class = "major";
        if (strchr("mB", units[i]))
            LIST_PUSH(arena, &unit.judgment.violations)->class = "minor";
        *LIST_PUSH(arena, &lot->units) = unit;
    }
    lot_count(lot);
    return lot;
}

static struct plan single(int64_t size, int64_t accept, int64_t reject)
{
    return (struct plan){.stage_count = 1, .stages = {{size, accept, reject}}};
}

static void decides_as_the_counting_rules_say(void **state)
{
    static const struct {
        const char *units;
        enum verdict verdict;
        int major, minor, pulled;
    } cases[] = {
        {"", VERDICT_OPEN, 0, 0, 0},           {".....", VERDICT_OPEN, 0, 0, 0},
        {"......", VERDICT_ACCEPTED, 0, 0, 0}, {"M.m...", VERDICT_ACCEPTED, 1, 1, 0},
        {"MM", VERDICT_REJECTED, 2, 0, 0},     {"m.m", VERDICT_REJECTED, 0, 2, 0},
        {"Bm....", VERDICT_ACCEPTED, 1, 1, 0}, {"m...mm", VERDICT_ACCEPTED, 0, 1, 2},
        {"Mh....", VERDICT_OPEN, 1, 0, 0},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const struct lot *lot = lot_of(*state, single(6, 1, 2), single(4, 1, 2), cases[i].units);
        assert_int_equal(lot->verdict, cases[i].verdict);
        assert_int_equal(lot->tallies[0].count, cases[i].major);
        assert_int_equal(lot->tallies[1].count, cases[i].minor);
        assert_int_equal(lot->units_pulled, cases[i].pulled);
        assert_false(lot->needs_disposition);
    }
}

static void a_major_outside_its_sample_keeps_an_accepted_lot_on_hold(void **state)
{
    struct lot *lot = lot_of(*state, single(2, 0, 1), single(4, 1, 2), "..B.");
    lot->closed = true;
    lot_count(lot);
    assert_int_equal(lot->verdict, VERDICT_ACCEPTED);
    assert_int_equal(lot->tallies[0].count, 0);
    assert_int_equal(lot->tallies[1].count, 1);
    assert_int_equal(lot->standing, STANDING_HOLD);
    lot->disposition = &(struct disposition){.quantities[ACTION_USE_AS_IS] = 100};
    lot_count(lot);
    assert_int_equal(lot->standing, STANDING_RELEASED);
}

static void a_double_plan_takes_its_second_sample_only_when_needed(void **state)
{
    static const struct {
        const char *units;
        enum verdict verdict;
        int needed;
    } cases[] = {{"...", VERDICT_ACCEPTED, 3},    {"M.", VERDICT_OPEN, 3},
                 {"M..", VERDICT_OPEN, 6},        {"MM", VERDICT_REJECTED, 3},
                 {"M.....", VERDICT_ACCEPTED, 6}, {"M..M", VERDICT_REJECTED, 6}};
    struct plan twice = {.stage_count = 2, .stages = {{3, 0, 2}, {3, 1, 2}}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const struct lot *lot = lot_of(*state, twice, single(2, 0, 1), cases[i].units);
        assert_int_equal(lot->verdict, cases[i].verdict);
        assert_int_equal(lot->units_needed, cases[i].needed);
    }
}

static void a_count_between_ac_and_re_accepts_and_is_marked(void **state)
{
    const struct lot *lot = lot_of(*state, single(3, 0, 2), single(3, 0, 2), "M..");
    assert_int_equal(lot->verdict, VERDICT_ACCEPTED);
    assert_true(lot->tallies[0].marginal);
    assert_false(lot->tallies[1].marginal);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(decides_as_the_counting_rules_say),
        ENV_TEST(a_major_outside_its_sample_keeps_an_accepted_lot_on_hold),
        ENV_TEST(a_double_plan_takes_its_second_sample_only_when_needed),
        ENV_TEST(a_count_between_ac_and_re_accepts_and_is_marked),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
