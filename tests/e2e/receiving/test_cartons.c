/* From scans of cartons to a lot: suppliers' own labels, bare numbers, and what counts once. */
#include "tests/support/site_env.h"

#define OPEN "lot", "open", "--supplier", "Acme"
#define TEACH "label-layout", "teach"
#define GARBLED "WH1602CßZGHßCTK"

static void check_label(const json_t *label, const char *quantity, const char *lot)
{
    assert_json(label, "model", "'WG12864A'");
    assert_json(label, "quantity", quantity);
    assert_json(label, "lot", lot);
}

static void json_with_plain_keys_needs_no_teaching(void **state)
{
    struct test_env *env = *state;
    check_label(LCMQC_JSON(env, 0, "label",
                           "{\"Part No\":\"WG12864A\",\"QTY\":\"80 pcs\",\"batch\":2611.10}"),
                "80", "'2611.10'");
    LCMQC_JSON(env, 0, "part", "map", "410-1", "WG12864A");
    json_t *lot =
        LCMQC_JSON(env, 0, OPEN, "--label",
                   "{\"item_code\":\"410-1\",\"quantity\":8,\"lotNo\":\"B\",\"po\":\"7\"}");
    assert_json(lot, "our_part", "'410-1'");
    assert_json(lot, "po", "'7'");
    LCMQC_REFUSES(env, "counts in box", "label",
                  "{\"pn\":\"WG12864A\",\"qty\":5,\"unit\":\"box\"}");
    LCMQC_REFUSES(env, "qtyPerBox", "label", "{\"pn\":\"WG12864A\",\"qty\":5,\"qtyPerBox\":100}");
    LCMQC_REFUSES(env, "can teach", "label", "{\"a\":\"WG12864A\",\"b\":5}");
    LCMQC_REFUSES(env, "model is WG12864A, not WH1602C-YGH-CTK", OPEN, "--label",
                  "{\"mpn\":\"WH1602C-YGH-CTK\",\"material\":\"410-1\",\"qty\":5,\"lot\":\"B\"}");
}

static void a_bare_number_or_a_mapped_gtin_names_the_model(void **state)
{
    struct test_env *env = *state;
    const char *gs1 = "(01)04012345678901(10)B7(37)50";
    check_label(LCMQC_JSON(env, 0, "label", "]C0wg12864a\n"), "null", "null");
    check_label(LCMQC_JSON(env, 0, "label", "1PWG12864A"), "null", "null");
    LCMQC_REFUSES(env, "is not WH1602A-YGB-CP", "label", "WH1602A-YGB-CT");
    LCMQC_REFUSES(env, "not a carton label", "label", "NE555");
    LCMQC_REFUSES(env, "needs --size", OPEN, "--label", "WG12864A", "--code", "B");
    LCMQC_REFUSES(env, "unknown part 04012345678901", OPEN, "--label", gs1);
    LCMQC_JSON(env, 0, "part", "map", "4012345678901", "WG12864A");
    assert_json(LCMQC_JSON(env, 0, OPEN, "--label", gs1), "model", "'WG12864A'");
    LCMQC_REFUSES(env, "model is WG12864A", OPEN, "WH1602A-YGB-CP", "--label", gs1);
}

static void a_package_counts_once(void **state)
{
    struct test_env *env = *state;
    const char *first = "[)>06|1PWG12864A|1TB|Q60|3S1", *second = "[)>06|1PWG12864A|1TB|Q60|3S2";
    json_t *lot = LCMQC_JSON(env, 0, OPEN, "--label", first, "--label", second, "--label", first);
    assert_json(lot, "size", "120");
    assert_json(lot, "cartons", "2");
    assert_json(lot, "warnings.0", "'package 1 was scanned twice, and counts once'");
    LCMQC_REFUSES(env, "two quantities", OPEN, "--label", first, "--label",
                  "[)>06|1PWG12864A|1TB|Q6|3S1");
}

static void a_master_and_its_cartons_count_once(void **state)
{
#define GOODS "06|1PWG12864A|1TB|"
    struct test_env *env = *state;
    const char *master = "[)>" GOODS "Q120|4SM";
    const char *first = "[)>" GOODS "Q60|3S1", *second = "[)>" GOODS "Q60|3S2";
    const char *whole = "[)>~" GOODS "Q120|4SM~" GOODS "Q60|3S1~" GOODS "Q60|3S2~";
    const char *part = "[)>~" GOODS "Q120|4SM~" GOODS "Q60|3S1~";
    json_t *lot = LCMQC_JSON(env, 0, OPEN, "--label", whole);
    assert_json(lot, "size", "120");
    assert_json(lot, "cartons", "2");
    assert_json(LCMQC_JSON(env, 0, OPEN, "--label", part), "size", "120");
    LCMQC_REFUSES(env, "needs --size", OPEN, "--label", part, "--cartons", "2");
    lot = LCMQC_JSON(env, 0, OPEN, "--label", first, "--label", master, "--label", second);
    assert_json(lot, "size", "120");
    assert_contains(LCMQC(env, OPEN, "--label", master, "--label", first).err, "were added up");

    const char *one = "[)>" GOODS "Q60|4SD|13Q1/2", *two = "[)>" GOODS "Q60|4SD|13Q2/2";
    lot = LCMQC_JSON(env, 0, OPEN, "--label", one, "--label", two, "--label", one);
    assert_json(lot, "size", "120");
}

static void a_unit_counts_under_any_key(void **state)
{
#define THREE "{\"mpn\":\"WG12864A\",\"qty\":3,"
    struct test_env *env = *state;
    const char *named = THREE "\"unitName\":\"tray\"}", *unnamed = THREE "\"u\":\"KPCS\"}";
    const char *pieces = THREE "\"baseUom\":\"PCS\",\"weightUnit\":\"kg\",\"unitPrice\":2.5}";
    LCMQC_REFUSES(env, "counts in tray", "label", named);
    LCMQC_REFUSES(env, "counts in KPCS", "label", unnamed);
    check_label(LCMQC_JSON(env, 0, "label", pieces), "3", "null");
}

static void each_lot_of_a_mixed_carton_is_opened_by_its_code(void **state)
{
    struct test_env *env = *state;
    const char *mixed = "[)>~06|1PWG12864A|1TX|Q60|9D2601~06|1TY|Q40~06|1TX|Q5|9D2602~";
    LCMQC_REFUSES(env, "3 labels", OPEN, "--label", mixed);
    LCMQC_REFUSES(env, "3 labels", OPEN, "--label", mixed, "--code", "Z");
    assert_json(LCMQC_JSON(env, 0, OPEN, "--label", mixed, "--code", "Y"), "size", "40");
    json_t *lot = LCMQC_JSON(env, 0, OPEN, "--label", mixed, "--code", "X", "--cartons", "2");
    assert_json(lot, "size", "130");
    assert_json(lot, "date_codes", "['2601','2602']");
    assert_json(lot, "warnings.0",
                "'the scan also holds WG12864A, code Y, which is not in this lot'");
}

static void a_label_is_taught_once_and_forgotten(void **state)
{
    struct test_env *env = *state;
    const char *sample = "ACME^WG12864A^^B7^100", *next = "ACME^WG12864A^x^77^25";
    LCMQC_REFUSES(env, "can teach", "label", sample);
    assert_json(LCMQC_JSON(env, 0, "label-layout", "fields", sample), "fields.3.value", "'B7'");
    LCMQC_REFUSES(env, "unknown part B7", TEACH, sample, "--supplier", "Acme", "--part", "4");
    LCMQC_REFUSES(env, "no field \"9\"", TEACH, sample, "--supplier", "Acme", "--part", "9");
    LCMQC_REFUSES(env, "one meaning", TEACH, sample, "--supplier", "Acme", "--part", "2", "--lot",
                  "2");
    LCMQC_REFUSES(env, "needs no teaching", TEACH, "(240)A(37)5", "--supplier", "Acme");
    LCMQC_JSON(env, 0, TEACH, sample, "--supplier", "Acme", "--part", "2");
    LCMQC_JSON(env, 0, TEACH, sample, "--supplier", "ACME", "--part", "2", "--lot", "4",
               "--quantity", "5");
    assert_int_equal(
        json_array_size(json_at(LCMQC_JSON(env, 0, "label-layout", "list"), "layouts")), 1);
    check_label(LCMQC_JSON(env, 0, "label", next), "25", "'77'");
    assert_json(LCMQC_JSON(env, 0, OPEN, "--label", next, "--cartons", "4"), "size", "100");
    LCMQC_REFUSES(env, "can teach", "label", "BOLT^WG12864A^^B7^100");
    LCMQC_REFUSES(env, "keyboard layout", "label", "ACME&WG12864A&&B7&100");
    assert_json(LCMQC_JSON(env, 0, "label-layout", "forget", "acme"), "layouts", "[]");
    LCMQC_REFUSES(env, "can teach", "label", next);
    LCMQC_REFUSES(env, "no label was taught", "label-layout", "forget", "acme");
}

static void keyed_labels_are_taught_by_their_keys(void **state)
{
    struct test_env *env = *state;
    LCMQC_JSON(env, 0, TEACH, "{\"g\":{\"m\":\"WG12864A\",\"n\":5},\"b\":\"X\"}", "--supplier",
               "Acme", "--part", "g.m", "--quantity", "g.n", "--lot", "b");
    check_label(LCMQC_JSON(env, 0, "label", "{\"b\":7,\"g\":{\"n\":9,\"m\":\"WG12864A\"}}"), "9",
                "'7'");
    LCMQC_JSON(env, 0, TEACH, "P/N:WG12864A;Lot no:X;N=5;", "--supplier", "Acme", "--part", "P/N",
               "--quantity", "N", "--lot", "Lot no");
    check_label(LCMQC_JSON(env, 0, "label", "N=9;P/N:WG12864A;Lot no:N/T"), "9", "null");
    LCMQC_JSON(env, 0, TEACH, "1PWG12864A||Q5||1TX", "--supplier", "Acme", "--part", "1P",
               "--quantity", "Q", "--lot", "1T");
    check_label(LCMQC_JSON(env, 0, "label", "1PWG12864A||Q9||1TY"), "9", "'Y'");
}

static void a_taught_layout_never_takes_another_suppliers_label(void **state)
{
    struct test_env *env = *state;
    const char *acmes = "WG12864A,2611,100", *bolts = "WG12864A,100,2611";
    LCMQC_JSON(env, 0, TEACH, acmes, "--supplier", "Acme", "--part", "1", "--lot", "2",
               "--quantity", "3");
    assert_json(LCMQC_JSON(env, 0, "label", "WG12864A,2612,40"), "supplier", "'Acme'");
    LCMQC_REFUSES(env, "say whose it is", "label", bolts);
    LCMQC_REFUSES(env, "must teach it for Bolt", "lot", "open", "--supplier", "Bolt", "--label",
                  acmes);
    LCMQC_JSON(env, 0, TEACH, bolts, "--supplier", "Bolt", "--part", "1", "--lot", "3",
               "--quantity", "2");
    LCMQC_REFUSES(env, "a label of Acme, Bolt", "label", acmes);
    check_label(LCMQC_JSON(env, 0, "label", bolts, "--supplier", "bolt"), "100", "'2611'");
    assert_json(LCMQC_JSON(env, 0, OPEN, "--label", "WG12864A,B7,30"), "size", "30");
}

static void a_garbled_part_gets_the_hint_at_every_way_in(void **state)
{
    struct test_env *env = *state;
    const char *hint = "looks like WH1602C-YGH-CTK from a scanner";
    const char *list = env_file(env, "list.csv", "Model,Supplier,Lot,Qty\n" GARBLED ",Acme,B,5\n");
    LCMQC_REFUSES(env, hint, "label", GARBLED);
    LCMQC_REFUSES(env, hint, OPEN, GARBLED, "--code", "B", "--size", "5");
    LCMQC_REFUSES(env, hint, "test", GARBLED, "--fixture", "sim");
    LCMQC_REFUSES(env, hint, "lot", "import", list);
    assert_contains(LCMQC(env, "--json", "lot", "import", list, "--skip-unknown").out, hint);
    LCMQC_JSON(env, 0, "part", "map", "410-1", "WG12864A");
    LCMQC_REFUSES(env, "looks like 410-1", "label", "410ß1");
    LCMQC_REFUSES(env, "looks like 410-1", OPEN, "--our-part", "410ß1", "--code", "B", "--size",
                  "5");
    env_add_accounts(env);
    struct visitor clerk = visitor_sign_in(visitor_arrive(env, true), "1001", "4711");
    assert_contains(visitor_send(clerk, "POST /labels", "{'labels':['" GARBLED "']}").text, hint);
    assert_contains(
        visitor_send(clerk, "POST /lots", "{'supplier':'S','model':'" GARBLED "'}").text, hint);
}

static void the_api_warns_of_a_twin_or_refuses_when_asked_to(void **state)
{
    struct test_env *env = *state;
    env_add_accounts(env);
    struct visitor clerk = visitor_sign_in(visitor_arrive(env, true), "1001", "4711");
#define LOT "{'supplier':'S','model':'WG12864A','code':'B','size':5"
    const char *first = json_get_text(visitor_expect(clerk, 200, "POST /lots", LOT "}"), "id");
    visitor_expect(clerk, 409, "POST /lots", LOT ",'refuse_twins':true}");
    assert_json(visitor_expect(clerk, 200, "POST /deliveries", LOT "}"), "twins.0.kind", "'open'");
    visitor_expect(
        clerk, 200, "POST /lots",
        arena_format(env->arena, LOT ",'refuse_twins':true,'other_than':['%s']}", first));
    assert_contains(visitor_send(clerk, "POST /lots", LOT "}").text, "may be the same delivery");
    visitor_expect(clerk, 403, "POST /label-layouts",
                   "{'supplier':'S','scan':'WG12864A;5','fields':['part=1']}");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(json_with_plain_keys_needs_no_teaching),
        ENV_TEST(a_bare_number_or_a_mapped_gtin_names_the_model),
        ENV_TEST(a_package_counts_once),
        ENV_TEST(a_master_and_its_cartons_count_once),
        ENV_TEST(a_unit_counts_under_any_key),
        ENV_TEST(each_lot_of_a_mixed_carton_is_opened_by_its_code),
        ENV_TEST(a_label_is_taught_once_and_forgotten),
        ENV_TEST(keyed_labels_are_taught_by_their_keys),
        ENV_TEST(a_taught_layout_never_takes_another_suppliers_label),
        ENV_TEST(a_garbled_part_gets_the_hint_at_every_way_in),
        ENV_TEST(the_api_warns_of_a_twin_or_refuses_when_asked_to),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
