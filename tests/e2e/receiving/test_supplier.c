/* Switching through real lots. A lot of one unit keeps each history short. */
#include "tests/support/env.h"

#define MODEL "WG12864A"
#define OURS MODEL, "--supplier", "Winstar"
#define MAJOR "other class=major note=cracked"

static json_t *open_lot(struct test_env *env, const char *supplier, const char *size)
{
    return LCMQC_JSON(env, 0, "lot", "open", MODEL, "--supplier", supplier, "--code", "A", "--size",
                      size);
}

static void record_unit(struct test_env *env, const char *id, bool defective)
{
    if (defective)
        LCMQC_JSON(env, 1, "unit", "record", id, "--fixture", "none", "--looked", "--finding",
                   MAJOR);
    else
        LCMQC_JSON(env, 0, "unit", "record", id, "--fixture", "none", "--looked");
}

static const char *decide(struct test_env *env, const json_t *lot, bool rejected)
{
    const char *id = json_get_text(lot, "id");
    record_unit(env, id, rejected);
    LCMQC_JSON(env, rejected, "lot", "close", id);
    return id;
}

/* Gives the last lot's id. */
static const char *deliver(struct test_env *env, const char *verdicts)
{
    const char *id = NULL;
    for (const char *at = verdicts; *at; at++)
        id = decide(env, open_lot(env, (at - verdicts) % 2 ? "WINSTAR " : "Winstar", "1"),
                    *at == 'R');
    return id;
}

static json_t *supplier_status(struct test_env *env)
{
    return LCMQC_JSON(env, 0, "supply", "show", OURS);
}

static void rejections_tighten_one_class_of_one_supplier(void **state)
{
    struct test_env *env = *state;
    const char *waiting = json_get_text(open_lot(env, "Winstar", "500"), "id");
    const char *begun = json_get_text(open_lot(env, "Winstar", "500"), "id");
    record_unit(env, begun, false);
    const char *last = deliver(env, "RAR");
    json_t *lot = LCMQC_JSON(env, 0, "lot", "show", waiting);
    assert_json(lot, "classes.major.severity", "'tightened'");
    assert_json(lot, "classes.major.sample_size", "125");
    assert_json(lot, "classes.minor.severity", "'normal'");
    assert_contains(LCMQC(env, "lot", "show", waiting).out,
                    arena_format(env->arena, "rejected, the last being %s", last));
    assert_json(LCMQC_JSON(env, 0, "lot", "show", begun), "classes.major.severity", "'normal'");
    assert_json(open_lot(env, "Other", "500"), "classes.major.severity", "'normal'");
    assert_contains(LCMQC(env, "supply", "list").out, "major tightened, minor normal");
    assert_json(LCMQC_JSON(env, 0, "supply", "list", "--supplier", "Other"), "supplies", "[]");
    deliver(env, "AAAAA");
    assert_json(supplier_status(env), "classes.major.severity", "'normal'");
}

static void discontinued_inspection_waits_for_an_engineer(void **state)
{
    struct test_env *env = *state;
    const char *waiting = json_get_text(open_lot(env, "Winstar", "500"), "id");
    LCMQC_REFUSES(env, "is not discontinued", "supply", "resume", OURS, "--reason", "early");
    LCMQC_JSON(env, 0, "supply", "tighten", OURS, "--class", "Major", "--reason", "field returns");
    deliver(env, "RRRRR");
    assert_json(supplier_status(env), "severity", "'discontinued'");
    LCMQC_REFUSES(env, "discontinued", "lot", "open", OURS, "--code", "B", "--size", "9");
    const char *list = "Vendor,Model,Lot,Qty\nWinstar," MODEL ",B,9\nOther," MODEL ",C,9\n";
    json_t *imported = LCMQC_JSON(env, 0, "lot", "import", env_file(env, "list.csv", list));
    assert_json(imported, "lots.0.code", "'C'");
    assert_contains(json_string_value(json_at(imported, "warnings.1")), "row 2 got no lot");
    LCMQC_REFUSES(env, "discontinued", "unit", "record", waiting, "--fixture", "none", "--looked");
    LCMQC_REFUSES(env, "the reason", "supply", "resume", OURS, "--reason", " ");
    struct output output =
        LCMQC(env, "supply", "resume", OURS, "--reason", "8D accepted", "--operator", "eve");
    assert_contains(output.out, "eve resumed inspection");
    assert_contains(output.out, "8D accepted");
    assert_string_equal(output.err, "");
    assert_json(open_lot(env, "Winstar", "500"), "classes.major.severity", "'tightened'");
}

static void resubmissions_and_corrected_lots_do_not_count(void **state)
{
    struct test_env *env = *state;
    const char *first = deliver(env, "R");
    json_t *again =
        LCMQC_JSON(env, 0, "lot", "open", OURS, "--code", "A", "--size", "1", "--resubmits", first);
    assert_json(again, "classes.major.severity", "'tightened'");
    decide(env, again, true);
    assert_json(supplier_status(env), "classes.major.severity", "'normal'");
    const char *second = deliver(env, "R");
    assert_json(supplier_status(env), "classes.major.severity", "'tightened'");
    LCMQC_JSON(env, 0, "lot", "reopen", second, "--reason", "wrong supplier");
    LCMQC_JSON(env, 0, "lot", "cancel", second, "--reason", "wrong supplier");
    assert_json(supplier_status(env), "classes.major.severity", "'normal'");
}

static void reduced_inspection_needs_table_viii_and_approval(void **state)
{
    struct test_env *env = *state;
    /* At AQL 10 the table needs 20 units, and a lot of 2 gives two. */
    LCMQC_JSON(env, 0, "supply", "set", OURS, "--aql", "major=10", "--reason", "contract");
    for (int lots = 0; lots < 10; lots++) {
        if (lots == 9)
            LCMQC_REFUSES(env, "1 more accepted", "supply", "reduce", OURS, "--reason", "early");
        json_t *lot = open_lot(env, "Winstar", "2");
        record_unit(env, json_get_text(lot, "id"), false);
        decide(env, lot, false);
    }
    assert_json(supplier_status(env), "classes.major.severity", "'normal'");
    json_t *approved = LCMQC_JSON(env, 0, "supply", "reduce", OURS, "--reason", "steady");
    assert_json(approved, "classes.major.severity", "'reduced'");
    assert_contains(json_get_text(json_at(approved, "classes.minor"), "next"),
                    "needs 80 sampled units");

    json_t *lot = open_lot(env, "Winstar", "2");
    assert_json(lot, "classes.major.accept", "0");
    assert_json(lot, "classes.major.reject", "2");
    record_unit(env, json_get_text(lot, "id"), true);
    decide(env, lot, false);
    assert_contains(json_get_text(json_at(supplier_status(env), "classes.major"), "why"),
                    "between Ac and Re");
    LCMQC_REFUSES(env, "is not on reduced", "supply", "normal", OURS, "--reason", "late");
}

static void a_buyer_overrides_the_spec_for_one_supplier(void **state)
{
    struct test_env *env = *state;
    assert_contains(LCMQC(env, "supply", "set", OURS, "--level", "iii", "--reason", "contract").err,
                    "is the name right?");
    json_t *set = LCMQC_JSON(env, 0, "supply", "set", OURS, "--aql", "minor=1,0", "--sampling",
                             "double", "--reason", "contract");
    assert_json(set, "terms", "'level III, minor AQL 1.0, double sampling'");
    assert_json(
        open_lot(env, "winstar", "1000"), "classes.minor.stages",
        "[{'sample_size':80,'accept':1,'reject':4},{'sample_size':80,'accept':4,'reject':5}]");
    assert_json(open_lot(env, "Other", "1000"), "classes.minor.accept", "5");
    LCMQC_REFUSES(env, "no class \"mayor\"", "supply", "set", OURS, "--aql", "mayor=1", "--reason",
                  "x");
    LCMQC_REFUSES(env, "10 or less", "supply", "set", OURS, "--aql", "major=15", "--reason", "x");
    LCMQC_REFUSES(env, "CLASS=AQL", "supply", "set", OURS, "--aql", "1.0", "--reason", "x");
    set = LCMQC_JSON(env, 0, "supply", "set", OURS, "--clear", "--reason", "contract ended");
    assert_int_equal(json_array_size(json_at(set, "changes")), 3);
    assert_json(open_lot(env, "Winstar", "1000"), "classes.minor.accept", "5");
}

static void a_table_of_ones_own_never_switches(void **state)
{
    struct test_env *env = *state;
    struct bytes shipped;
    assert_ok(env,
              file_read(env->arena, "specs/models/" MODEL ".yaml", 1 << 20, &shipped, &env->err));
    const char *spec =
        env_file(env, "own.yaml",
                 arena_format(env->arena,
                              "%s\nsampling: {scheme: table}\nclasses:\n"
                              "  major: {table: [{from: 1, sample: 29, accept: 0}]}\n"
                              "  minor: {table: [{from: 1, sample: 11, accept: 0}]}\n",
                              shipped.data));
#define OPEN_OWN(size)                                                                             \
    LCMQC_JSON(env, 0, "lot", "open", spec, "--supplier", "W", "--code", "A", "--size", size)
    decide(env, OPEN_OWN("1"), true);
    decide(env, OPEN_OWN("1"), true);
    json_t *lot = OPEN_OWN("500");
    assert_json(lot, "classes.major.sample_size", "29");
    assert_json(lot, "classes.major.severity", "'normal'");
    assert_contains(LCMQC(env, "supply", "show", spec, "--supplier", "W").out, "nothing switches");
    LCMQC_REFUSES(env, "standard's plans", "supply", "tighten", spec, "--supplier", "W", "--reason",
                  "x");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(rejections_tighten_one_class_of_one_supplier),
        ENV_TEST(discontinued_inspection_waits_for_an_engineer),
        ENV_TEST(resubmissions_and_corrected_lots_do_not_count),
        ENV_TEST(reduced_inspection_needs_table_viii_and_approval),
        ENV_TEST(a_buyer_overrides_the_spec_for_one_supplier),
        ENV_TEST(a_table_of_ones_own_never_switches),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
