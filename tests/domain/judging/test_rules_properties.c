/* Seeded random units, judged by criteria/common-stn and by its tables written out again here. The
 * oracle finds clusters in another way than the judge: a set of points fits a circle exactly when
 * every three of them do. */
#include "base/values/random.h"
#include "domain/judging/circle.h"
#include "tests/support/spec_env.h"

#include <string.h>

enum { ROUNDS = 400, MARKS_MOST = 13, TENTH = DECIMAL_ONE / 10 };

struct point {
    int64_t x, y;
};

static int64_t square_apart(struct point a, struct point b)
{
    return (a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y);
}

/* The least circle stands on the longest side, unless the triangle is acute. */
static bool three_fit(struct point a, struct point b, struct point c, int64_t diameter)
{
    int64_t p = square_apart(a, b), q = square_apart(b, c), r = square_apart(a, c);
    int64_t longest = p > q ? (p > r ? p : r) : (q > r ? q : r);
    int64_t twice_area = (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
    if (longest > diameter * diameter)
        return false;
    return 2 * longest >= p + q + r || p * q * r <= diameter * diameter * twice_area * twice_area;
}

struct search {
    const struct point *points;
    int count, diameter;
    struct point chosen[MARKS_MOST];
};

static int most_that_fit(struct search *search, int from, int taken)
{
    int most = taken;
    for (int i = from; i < search->count; i++) {
        bool fits = true;
        for (int a = 0; fits && a < taken; a++)
            for (int b = a; fits && b < taken; b++)
                fits = three_fit(search->chosen[a], search->chosen[b], search->points[i],
                                 search->diameter);
        search->chosen[taken] = search->points[i];
        int reached =
            fits && taken + search->count - i > most ? most_that_fit(search, i + 1, taken + 1) : 0;
        most = reached > most ? reached : most;
    }
    return most;
}

/* A small grid has many points exactly on a circle, and a large scale takes them past a double. */
static void a_circle_holds_what_every_three_allow(void **state)
{
    (void)state;
    struct random random = {1};
    for (int round = 0; round < 5 * ROUNDS; round++) {
        struct point points[MARKS_MOST];
        struct circle_point scaled[MARKS_MOST];
        struct search search = {points, 1 + (int)random_below(&random, 10),
                                (int)random_below(&random, 11)};
        decimal scale = round % 2 ? 1 : 99999989 - (decimal)random_below(&random, 1000);
        for (int i = 0; i < search.count; i++) {
            points[i] = (struct point){(int64_t)random_below(&random, 11),
                                       (int64_t)random_below(&random, 11)};
            scaled[i] = (struct circle_point){points[i].x * scale, -points[i].y * scale};
        }
        int most = most_that_fit(&search, 0, 0);
        assert_true(circle_holds(scaled, (size_t)search.count, search.diameter * scale, most));
        assert_false(circle_holds(scaled, (size_t)search.count, search.diameter * scale, most + 1));
    }
}

/* No side of it is a diameter, so only the exact comparison can tell. */
static void an_acute_triangle_on_the_circle_just_fits(void **state)
{
    (void)state;
    const decimal unit = 99999989;
    const struct circle_point points[] = {
        {5 * unit, 0}, {2 * unit, 9 * unit}, {8 * unit, 9 * unit}};
    assert_true(circle_holds(points, 3, 10 * unit, 3));
    assert_false(circle_holds(points, 3, 10 * unit - 1, 3));
}

static const struct table {
    const char *kind, *clause;
    int limits[3], allowed[2]; /* in tenths of a mm */
} tables[] = {{"spot", "2.1", {1, 2, 3}, {6, 2}},
              {"faint-spot", "2.2", {2, 5, 7}, {6, 2}},
              {"bubble", "2.3", {3, 10, 15}, {3, 1}}};

struct mark {
    size_t table;
    int size;
    bool lit, outside;
    struct point at; /* in tenths of a mm */
};

static int band_of(const struct mark *mark)
{
    const int *limits = tables[mark->table].limits;
    return (mark->size > limits[0]) + (mark->size > limits[1]) + (mark->size > limits[2]);
}

static bool any_pair(const struct mark *marks, int count, int64_t within, bool lit_too)
{
    for (const struct mark *a = marks; a < marks + count; a++)
        for (const struct mark *b = marks; b < a; b++)
            if (band_of(a) && band_of(b) && (lit_too || !(a->lit || b->lit)) &&
                square_apart(a->at, b->at) <= within * within)
                return true;
    return false;
}

static bool oracle_breaks(const struct mark *all, int all_count, const char *clause)
{
    struct mark marks[MARKS_MOST];
    struct point points[MARKS_MOST];
    int count = 0, counted = 0, bands[COUNT_OF(tables)][4] = {0};
    for (const struct mark *mark = all; mark < all + all_count; mark++) {
        if (mark->outside)
            continue;
        points[count] = mark->at;
        marks[count++] = *mark;
        bands[mark->table][band_of(mark)]++;
        counted += band_of(mark) > 0;
    }
    for (size_t t = 0; t < COUNT_OF(tables); t++)
        if (text_equal(clause, tables[t].clause))
            return bands[t][1] > tables[t].allowed[0] || bands[t][2] > tables[t].allowed[1] ||
                   bands[t][3];
    if (text_equal(clause, "2.6"))
        return counted > 10;
    if (text_equal(clause, "2.7"))
        return any_pair(marks, count, 100, true);
    if (text_equal(clause, "2.8"))
        return any_pair(marks, count, 300, false);
    return most_that_fit(&(struct search){points, count, 50}, 0, 0) >= 7 ||
           most_that_fit(&(struct search){points, count, 100}, 0, 0) >= 10;
}

static int random_marks(struct random *random, struct mark *marks)
{
    int count = 1 + (int)random_below(random, MARKS_MOST);
    uint64_t spread = (uint64_t[]){12, 24, 100}[random_below(random, 3)],
             small = random_below(random, 3);
    for (struct mark *mark = marks; mark < marks + count; mark++) {
        mark->table = random_below(random, COUNT_OF(tables));
        mark->size = tables[mark->table]
                         .limits[random_below(random, 3) < small ? 0 : 1 + random_below(random, 2)];
        mark->size += random_below(random, 8) == 0;
        mark->lit = random_below(random, 2);
        mark->outside = random_below(random, 12) == 0;
        mark->at.x = 5 * (int64_t)random_below(random, spread);
        mark->at.y = 5 * (int64_t)random_below(random, spread);
    }
    return count;
}

enum placing { MEASURED, TAPPED, UNPLACED };

static const char *written(struct arena *arena, const struct mark *mark, enum placing placing)
{
    /* A tap is off by the whole 2 mm that it may be. */
    struct finding_position position = {placing != UNPLACED, placing == TAPPED, mark->at.x * TENTH,
                                        mark->at.y * TENTH};
    position.x += placing == TAPPED ? (mark->at.y % 2 ? 20 : -20) * TENTH : 0;
    struct finding_value values[] = {{"d", decimal_text(arena, (decimal)mark->size * TENTH)},
                                     {"lit", mark->lit ? "yes" : "no"},
                                     {"zone", mark->outside ? "B" : "A"}};
    return finding_write(arena,
                         &(struct finding){tables[mark->table].kind, NULL, {values, 3}, position});
}

static bool breaks(const struct judgment *judgment, const char *clause)
{
    LIST_EACH (violation, &judgment->violations)
        if (text_equal(violation->clause, clause))
            return true;
    return false;
}

static const struct judgment *judged(struct test_env *env, const struct spec *spec,
                                     const struct text_list *texts)
{
    const struct judgment *judgment = spec_env_judge(env, spec, text_join(env->arena, texts, "|"));
    assert_ok(env, judgment);
    return judgment;
}

static void the_judge_agrees_with_the_oracle_and_doubt_is_never_silent(void **state)
{
    static const char *const clauses[] = {"2.1", "2.2", "2.3", "2.6", "2.7", "2.8", "2.9"};
    struct test_env *env = *state;
    struct random random = {2};
    const struct spec *spec = spec_env_load(
        env, spec_env_copy(env, CHARACTER_MODEL, "criteria/winstar", "criteria/common-stn"));
    int broken[COUNT_OF(clauses)] = {0};
    for (int round = 0; round < ROUNDS; round++) {
        struct mark marks[MARKS_MOST];
        struct text_list exact = {0}, vague = {0};
        int count = random_marks(&random, marks);
        for (int i = 0; i < count; i++) {
            text_list_add(env->arena, &exact, written(env->arena, &marks[i], MEASURED));
            text_list_add(env->arena, &vague,
                          written(env->arena, &marks[i], (enum placing)random_below(&random, 3)));
        }
        const struct judgment *sure = judged(env, spec, &exact),
                              *unsure = judged(env, spec, &vague);
        const char *open = text_join(env->arena, &unsure->not_tested, " ");
        assert_int_equal(sure->questions.count, 0);
        for (size_t c = 0; c < COUNT_OF(clauses); c++) {
            bool truth = oracle_breaks(marks, count, clauses[c]);
            bool is_open = strstr(open, clauses[c]) != NULL;
            broken[c] += truth;
            if (breaks(sure, clauses[c]) != truth)
                fail_msg("%s: %s", clauses[c], text_join(env->arena, &exact, "|"));
            if (breaks(unsure, clauses[c]) ? !truth : truth && !is_open)
                fail_msg("%s: %s", clauses[c], text_join(env->arena, &vague, "|"));
        }
    }
    for (size_t c = 0; c < COUNT_OF(clauses); c++)
        assert_in_range(broken[c], 10, ROUNDS - 10);
}

static void readings_dots_and_strict_bands_agree_with_plain_arithmetic(void **state)
{
    static const char more[] =
        "kinds:\n"
        "  even: {clause: 1.8, readings: 5, rules: [{each: (max-min)/max < 0.3}]}\n"
        "  dark-dot: {clause: 2.1, shape: dots, groups: {1: 3, 2: 1, 3: 0}, total: 4}\n"
        "  speck: {clause: 4, shape: round, bands: [{under: 5 um, allowed: any}, {from: 5 um, "
        "allowed: 0}]}\n";
    struct test_env *env = *state;
    struct random random = {3};
    const struct spec *spec = spec_env_load(env, spec_env_copy(env, CHARACTER_MODEL, NULL, more));
    for (int round = 0; round < ROUNDS; round++) {
        struct builder text = {.arena = env->arena};
        int least = 99, most = 0, groups[4] = {0};
        int x = 1 + (int)random_below(&random, 8), y = 1 + (int)random_below(&random, 8);
        builder_add(&text, "speck x=%dum y=%dum|even", x, y);
        for (int i = 1; i <= 5; i++) {
            int reading = 13 + (int)random_below(&random, 8);
            least = reading < least ? reading : least;
            most = reading > most ? reading : most;
            builder_add(&text, " r%d=%d", i, reading);
        }
        for (uint64_t left = random_below(&random, 5); left; left--) {
            int dots = (int[]){1, 1, 1, 1, 2, 2, 3}[random_below(&random, 7)];
            groups[dots]++;
            builder_add(&text, "|dark-dot dots=%d", dots);
        }
        const struct judgment *judgment = spec_env_judge(env, spec, builder_text(&text));
        assert_ok(env, judgment);
        assert_int_equal(breaks(judgment, "4"), x + y >= 10);
        assert_int_equal(breaks(judgment, "1.8"), 10 * least <= 7 * most);
        assert_int_equal(breaks(judgment, "2.1"), groups[1] > 3 || groups[2] > 1 || groups[3] ||
                                                      groups[1] + 2 * groups[2] > 4);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_circle_holds_what_every_three_allow),
        cmocka_unit_test(an_acute_triangle_on_the_circle_just_fits),
        ENV_TEST(the_judge_agrees_with_the_oracle_and_doubt_is_never_silent),
        ENV_TEST(readings_dots_and_strict_bands_agree_with_plain_arithmetic),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
