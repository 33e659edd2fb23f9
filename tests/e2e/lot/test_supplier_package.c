/* What goes to the supplier, and the week's summary. */
#include "base/files/portable_name.h"
#include "tests/support/papers_env.h"
#include "tests/support/pdf.h"
#include "tests/support/site_env.h"
#include "tests/support/skip_env.h"
#include "tests/support/workbook.h"

#include <string.h>
#include <zip.h>

static const char *unpack(struct test_env *env, zip_t *archive, zip_uint64_t index,
                          const char *name)
{
    zip_stat_t about;
    assert_int_equal(zip_stat_index(archive, index, 0, &about), 0);
    char *bytes = arena_alloc(env->arena, about.size, 1);
    zip_file_t *member = zip_fopen_index(archive, index, 0);
    assert_int_equal(zip_fread(member, bytes, about.size), about.size);
    zip_fclose(member);
    const char *path = env_path(env, name);
    assert_ok(env, file_write(path, bytes, about.size, &env->err));
    return path;
}

static void the_package_holds_only_what_is_the_suppliers(void **state)
{
    struct test_env *env = *state;
    const char *lot = env_open_lot(env, CHARACTER_MODEL, 8), *zip = env_path(env, "claim.zip");
    LCMQC_REFUSES(env, "nothing nonconforming", "report", "package", lot, "-o", zip);
    assert_false(file_exists(zip));
    RECORD(env, 1, lot, "--looked", "--fault", "absent", "--serial", "../a:b", "--photo",
           env_photo(env, "unit.jpg", 8));
    ATTACH(env, lot, env_photo(env, "纸箱?.jpg", 16), "photo");
    ATTACH(env, lot, env_photo(env, "mistake.jpg", 24), "photo");
    ATTACH(env, lot, env_file(env, "prices.html", "<script>ours</script>"), "other");
    LCMQC_JSON(env, 0, "lot", "detach", lot, "2", "--reason", "another supplier's");
    const json_t *json =
        LCMQC_JSON(env, 0, "report", "package", lot, "--language", "vi", "-o", zip);
    assert_json(
        json, "members",
        arena_format(env->arena,
                     "['%1$s/%1$s-nonconformance.pdf','%1$s/%1$s-readings.xlsx',"
                     "'%1$s/photos/unit-001-1-.._a_b.jpg','%1$s/photos/delivery-1-纸箱_.jpg']",
                     lot));
    zip_t *archive = zip_open(zip, ZIP_RDONLY | ZIP_CHECKCONS, NULL);
    assert_int_equal(zip_get_num_entries(archive, 0), 4);
    assert_contains(zip_get_name(archive, 3, ZIP_FL_ENC_STRICT), "纸箱");
    char start[4] = "";
    zip_file_t *member = zip_fopen_index(archive, 3, 0);
    zip_fread(member, start, 3);
    zip_fclose(member);
    const char *xlsx = unpack(env, archive, 1, "readings.xlsx");
    zip_discard(archive);
    const char *sheets = workbook_part(env, xlsx, "xl/workbook.xml");
    assert_contains(sheets, "Readings");
    assert_null(strstr(sheets, "History"));
    assert_string_equal(start, "\xFF\xD8\xFF");

    env_add_accounts(env);
    const struct answered got =
        visitor_send(visitor_sign_in(visitor_arrive(env, true), "1001", "4711"),
                     arena_format(env->arena, "GET /lots/%s/attachments/3", lot), NULL);
    struct builder headers = {.arena = env->arena};
    LIST_EACH (header, &got.headers)
        builder_add(&headers, "%s\n", header->value);
    assert_contains(builder_text(&headers),
                    "application/octet-stream\nattachment; filename=\"prices.html\"");
}

#define INTERNAL(env, ...)                                                                         \
    assert_in_range(LCMQC((env), __VA_ARGS__, "--operator", "Internal").status, 0, 1)

static void the_package_names_only_signers_and_gives_no_reasons(void **state)
{
    struct test_env *env = *state;
    const char *zip = env_path(env, "claim.zip"), *why = "--reason=internal";
    const char *lot =
        json_get_text(LCMQC_JSON(env, 0, "lot", "open", CHARACTER_MODEL, "--supplier", "Winstar",
                                 "--code", "A", "--size", "8", "--operator", "Internal"),
                      "id");
    INTERNAL(env, "unit", "record", lot, "--fixture", "sim", "--looked", "--fault", "absent");
    INTERNAL(env, "unit", "retest", lot, "1", "--fixture", "sim", "--looked", "--fault", "absent",
             why);
    INTERNAL(env, "unit", "correct", lot, "1", "--finding", "spot d=0.9", why);
    INTERNAL(env, "lot", "finding", lot, CRUSHED, "--note", "internal");
    INTERNAL(env, "lot", "finding", lot, CRUSHED, "--withdraw", "internal");
    INTERNAL(env, "lot", "finding", lot, CRUSHED, "--note", "two cartons");
    LCMQC_JSON(env, 1, "lot", "close", lot, "--operator", "Signer");
    LCMQC_JSON(env, 0, "lot", "dispose", lot, "--return", "4", "--sort", "4", why);
    INTERNAL(env, "lot", "sorted", lot, "--good", "3", "--bad", "1");
    LCMQC_JSON(env, 0, "nonconformance", "open", lot, "--owner", "Quality", "--due", "2099-01-01");
    INTERNAL(env, "nonconformance", "reply", lot, "a new carton");
    LCMQC_JSON(env, 0, "nonconformance", "close", lot, why);
    LCMQC_JSON(env, 0, "report", "package", lot, "-o", zip);
    zip_t *archive = zip_open(zip, ZIP_RDONLY, NULL);
    const char *pdf = unpack(env, archive, 0, "report.pdf"),
               *xlsx = unpack(env, archive, 1, "readings.xlsx");
    zip_discard(archive);
    const char *report = pdf_words(env, pdf, 0);
    for (const char *const *kept = WORDS("Signer", "two cartons", "a new carton", "Test 2"); *kept;
         kept++)
        assert_contains(report, *kept);
    assert_lacks(report, "nternal");
    struct builder sheets = {.arena = env->arena};
    archive = zip_open(xlsx, ZIP_RDONLY, NULL);
    for (zip_int64_t i = 0; i < zip_get_num_entries(archive, 0); i++) {
        struct bytes part = {""};
        assert_ok(env, file_read(env->arena, unpack(env, archive, (zip_uint64_t)i, "part"), 1 << 20,
                                 &part, &env->err));
        builder_bytes(&sheets, part.data, part.size);
    }
    zip_discard(archive);
    const char *cells = builder_text(&sheets);
    assert_contains(cells, "Signer");
    assert_lacks(cells, "nternal");
    assert_lacks(cells, "Operator");
}

static void the_package_has_the_cameras_photos(void **state)
{
    struct test_env *env = *state;
    const char *lot = env_open_lot(env, CHARACTER_MODEL, 8);
    LCMQC_JSON(env, 1, "unit", "record", lot, "--fixture", "sim-camera", "--looked", "--fault",
               "spot:30:8:0.9");
    assert_json(LCMQC_JSON(env, 0, "report", "package", lot, "-o", env_path(env, "claim.zip")),
                "members.2", arena_format(env->arena, "'%s/photos/unit-001-camera-1.jpg'", lot));
}

static void names_suit_every_file_system(void **state)
{
    struct test_env *env = *state;
    static const char *const names[][2] = {{"aux.txt", "_aux.txt"},
                                           {"..", "_"},
                                           {"a\\b/c. ", "a_b_c"},
                                           {"Giấy chứng nhận.pdf", "Giấy chứng nhận.pdf"}};
    for (size_t i = 0; i < COUNT_OF(names); i++)
        assert_string_equal(file_portable_name(env->arena, names[i][0]), names[i][1]);
    struct builder name = {.arena = env->arena};
    for (int i = 0; i < 100; i++)
        builder_add(&name, i ? "证" : "a");
    builder_add(&name, ".pdf");
    const char *cut = file_portable_name(env->arena, builder_text(&name));
    assert_true(text_valid(cut) && text_ends(cut, "证.pdf") && strlen(cut) <= 110);
}

/* More suppliers and defects than the page lists, under the widest names, with both its edges. */
static void import_busy_week(struct test_env *env)
{
    struct builder log = {.arena = env->arena};
    builder_add(&log, "Date,Supplier,Part No,Lot No,Qty,Sampled,Defects,Defect type,Result\n");
    for (int i = 0; i < 27; i++)
        builder_add(&log,
                    "2024-03-%02d,%d WWWWWWWW WWWWWWWWWW WWWWWWWWWW WWWWWWWWWW WWWWWWWW,M,L%d,"
                    "900000,80,5,%c WWWWWWWW WWWWWWWW WWWWWWWW WWWWWWWW WWWWWWWW,rejected\n",
                    3 + i % 9, i, i, 'A' + i % 26);
    LCMQC_JSON(env, 0, "history", "import", env_file(env, "log.csv", builder_text(&log)));
}

static void a_busy_week_fits_one_page(void **state)
{
    struct test_env *env = *state;
    const char *pdf = env_path(env, "week.pdf");
    import_busy_week(env);
    TERMS(env, "--claim-days", "3", "--functional-claim-days", "4");
    for (int i = 0; i < 3; i++)
        env_open_lot(env, CHARACTER_MODEL, 8);
    const json_t *json = LCMQC_JSON(env, 0, "report", "week", "--week", "2024-03-10", "--language",
                                    "vi", "--paper", "Letter", "-o", pdf);
    assert_int_equal(pdf_pages(env, pdf), 1);
    assert_json(json, "week", "'2024-W10'");
    assert_json(json, "rejected.lots", "21");
    assert_json(json, "week_before.received.lots", "3");
    assert_json(json, "waiting.inspection.lots", "3");
    assert_json(json, "suppliers.4.defective", "5");
    assert_json(json, "defects.4.units", "5");
    assert_json(json, "claims_lapsing", "6");
    assert_json(LCMQC_JSON(env, 0, "report", "week", "--week", "2020-W53"), "received.lots", "0");
    LCMQC_REFUSES(env, "is not a week", "report", "week", "--week", "2024-03");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(the_package_holds_only_what_is_the_suppliers),
        ENV_TEST(the_package_names_only_signers_and_gives_no_reasons),
        ENV_TEST(the_package_has_the_cameras_photos),
        ENV_TEST(names_suit_every_file_system),
        ENV_TEST(a_busy_week_fits_one_page),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
