/* Which class of defect is the more serious, however the files declare them. */
#include "domain/lot/lot_record.h"
#include "domain/sampling/scheme.h"
#include "specs/specs.h"
#include "tests/support/lot_env.h"

/* A model that includes criteria/winstar, whose classes are major and minor. */
static const char *model_listing(struct test_env *env, const char *names)
{
    struct builder text = {.arena = env->arena};
    struct text_list classes = text_split(env->arena, names, " ");
    builder_add(&text, "classes:\n");
    LIST_EACH (name, &classes)
        builder_add(&text, "  %s: {aql: 1.0}\n", *name);
    return spec_env_copy(env, "WG12864A", NULL, builder_text(&text));
}

static const char *ranking_text(struct test_env *env, const struct spec *spec)
{
    assert_ok(env, spec);
    struct text_list names = scheme_class_names(env->arena, &spec->scheme);
    return text_join(env->arena, &names, " ");
}

static void the_models_order_wins_and_the_usual_names_keep_theirs(void **state)
{
    struct test_env *env = *state;
    static const struct {
        const char *listed, *ranking;
        size_t warnings;
    } cases[] = {
        {"critical major minor", "critical major minor"},
        {"critical", "critical major minor"},
        {"CRITICAL", "CRITICAL major minor"},
        {"minor major critical", "critical major minor"},
        {"minor", "major minor"},
        {"minor major", "major minor"},
        {"safety major", "safety major minor"},
        {"safety critical major minor", "safety critical major minor"},
        {"safety critical", "safety critical major minor"},
        {"major moderate minor", "major moderate minor"},
        {"major minor cosmetic", "major minor cosmetic"},
        {"safety", "major minor safety", 1},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct problems problems = {.arena = env->arena};
        const struct spec *spec = spec_check(model_listing(env, cases[i].listed), NULL, &problems);
        assert_string_equal(ranking_text(env, spec), cases[i].ranking);
        assert_int_equal(problems.count, cases[i].warnings);
        const struct spec *stored = spec_from_bundle(env->arena, spec->bundle, &env->err);
        assert_string_equal(ranking_text(env, stored), cases[i].ranking);
    }
}

static void a_critical_defect_is_not_hidden_by_a_spot(void **state)
{
    struct test_env *env = *state;
    const char *path =
        spec_env_copy(env, "WG12864A", NULL,
                      "classes: {critical: {aql: 0.10}, major: {aql: 0.65}, minor: {aql: 10}}\n"
                      "clauses: {S1: {class: critical, title: Leaking glass}}\n");
    assert_json(LCMQC_JSON(env, 1, "judge", path, "spot d=0.5", "clause S1"), "class",
                "'critical'");
    assert_json(LCMQC_JSON(env, 0, "spec", "show", path), "ranking",
                "['critical','major','minor']");
    assert_contains(LCMQC(env, "spec", "show", path).out, "critical > major > minor");
}

/* As the first release stored a lot of one unit, which has a critical defect and a spot. */
static const char *misranked_lot(struct test_env *env, const char *id, bool closed)
{
    struct arena *arena = env->arena;
    json_t *bundle =
        json_keep(arena, json_load_file("tests/specs/load/stored-spec-1.json", 0, NULL));
    json_object_set_new(json_at(bundle, "classes"), "critical", json_pack("{ss}", "aql", "0.10"));
    json_put_text(json_at(bundle, "classes.minor"), "aql", "10");
    const struct spec *spec = spec_from_bundle(arena, json_compact(arena, bundle), &env->err);
    assert_string_equal(ranking_text(env, spec), "major minor critical");
    struct station *station = env_station(env, "bench-1");
    struct db *db = station_db(station, &env->err);
    struct lot draft = {.arena = arena,
                        .model = spec->id,
                        .spec = spec->digest,
                        .delivery = {.supplier = "Winstar", .code = id, .size = 1, .day = 20000}};
    struct text_list texts = text_split(arena, "spot d=0.5|other class=critical note=leaks", "|");
    struct unit unit = {.place = 1, .findings = findings_from_texts(arena, &texts)};
    LIST_PUSH(arena, &unit.attempts)->run = &(struct test_run){.fixture.name = "none"};
    unit.judgment = *criteria_judge(arena, spec, &unit.findings, NULL, &env->err);
    struct lot *lot = lot_new(arena, id);
    assert_ok(
        env,
        scheme_plans(arena, &spec->scheme, 1, (enum severity[3]){0}, &draft.plans, &env->err) &&
            db_begin(db, &env->err) && station_store_spec(station, spec, &env->err) &&
            db_lot_append(db, lot, "lot.opened", "Ann", lot_opened_body(&draft), &env->err) &&
            db_lot_append(db, lot, "unit.recorded", "Ann", unit_recorded_body(lot, &unit, NULL),
                          &env->err));
    if (closed)
        assert_ok(env, db_lot_append(db, lot, "lot.closed", "Ann",
                                     json_pack("{ss}", "verdict", "accepted"), &env->err));
    assert_ok(env, db_end(db, true, &env->err));
    assert_int_equal(lot->verdict, VERDICT_ACCEPTED);
    return id;
}

static void a_lot_left_open_under_the_wrong_order_is_counted_again(void **state)
{
    struct test_env *env = *state;
    const char *open = misranked_lot(env, "OLD-1", false),
               *closed = misranked_lot(env, "OLD-2", true);
    assert_json(SHOW(env, closed), "verdict", "'accepted'");
    assert_json(SHOW(env, open), "classes.critical.count", "1");
    LCMQC_JSON(env, 0, "db", "verify");
    assert_json(LCMQC_JSON(env, 1, "lot", "close", open), "verdict", "'rejected'");
    assert_json(LCMQC_JSON(env, 0, "unit", "show", open, "1"), "class", "'critical'");
    assert_json(LCMQC_JSON(env, 0, "lot", "reopen", closed, "--reason", "ranking"), "verdict",
                "'rejected'");
    LCMQC_JSON(env, 0, "db", "verify");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(the_models_order_wins_and_the_usual_names_keep_theirs),
        ENV_TEST(a_critical_defect_is_not_hidden_by_a_spot),
        ENV_TEST(a_lot_left_open_under_the_wrong_order_is_counted_again),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
