/* Attachments, the certificate that holds a lot, claims, and what goes to the supplier. */
#include "base/files/portable_name.h"
#include "base/images/image.h"
#include "base/values/date.h"
#include "db/engine/transaction.h"
#include "station/workflow/papers/attachments.h"
#include "tests/support/copy_env.h"
#include "tests/support/lot_env.h"
#include "tests/support/pdf.h"
#include "tests/support/site_env.h"
#include "tests/support/skip_env.h"
#include "tests/support/workbook.h"

#include <stdlib.h>

#include <string.h>
#include <zip.h>

#define TERMS(env, ...)                                                                            \
    LCMQC_JSON(env, 0, "supplier", "set", CHARACTER_MODEL, "--supplier", "Winstar", "--reason",    \
               "contract", __VA_ARGS__)
#define ATTACH(env, lot, path, kind) LCMQC_JSON(env, 0, "lot", "attach", lot, path, "--kind", kind)
#define assert_stands(json, standing, waits_for, usable)                                           \
    do {                                                                                           \
        const json_t *lot_json = (json);                                                           \
        assert_json(lot_json, "standing", standing);                                               \
        assert_json(lot_json, "waits_for", waits_for);                                             \
        assert_json(lot_json, "usable", usable);                                                   \
    } while (0)

static const char *paper(struct test_env *env, const char *name, const char *text)
{
    const char *path = env_path(env, name);
    assert_ok(env, file_write(path, text, strlen(text), &env->err));
    return path;
}

static const char *photo(struct test_env *env, const char *name, int side)
{
    struct image picture = {side, side, arena_alloc(env->arena, (size_t)side * (size_t)side, 3)};
    struct bytes jpeg;
    const char *path = env_path(env, name);
    assert_ok(env, image_encode(env->arena, &picture, &jpeg, &env->err) &&
                       file_write(path, jpeg.data, jpeg.size, &env->err));
    return path;
}

static const char *filled_lot(struct test_env *env)
{
    const char *lot = env_open_lot(env, CHARACTER_MODEL, 8);
    env_fill_lot(env, lot, 8);
    return lot;
}

static const char *lot_of_age(struct test_env *env, const char *supplier, int days)
{
    return json_get_text(LCMQC_JSON(env, 0, "lot", "open", CHARACTER_MODEL, "--supplier", supplier,
                                    "--code", "A", "--size", "8", "--date",
                                    day_text(env->arena, moment_day(moment_now()) - days)),
                         "id");
}

static void reject(struct test_env *env, const char *lot)
{
    RECORD(env, 1, lot, "--looked", "--fault", "stuck-low:DB3");
    LCMQC_JSON(env, 1, "lot", "close", lot);
}

static void only_a_certificate_that_stands_releases(void **state)
{
    struct test_env *env = *state;
    const char *settled = filled_lot(env), *lot = filled_lot(env), *pdf = env_path(env, "lot.pdf");
    const char *list = paper(env, "list.txt", "8 pieces"),
               *coc = paper(env, "合格证.txt", "conforms");
    LCMQC_JSON(env, 0, "lot", "close", settled);
    TERMS(env, "--certificate", "yes");
    assert_json(SHOW(env, lot), "certificate", "'missing'");
    assert_stands(LCMQC_JSON(env, 0, "lot", "close", lot), "'hold'", "'certificate'", "0");
    LCMQC_JSON(env, 0, "report", "tag", lot, "-o", pdf);
    assert_contains(pdf_words(env, pdf, 0), "on hold until the supplier's certificate");

    assert_json(ATTACH(env, lot, list, "packing-list"), "standing", "'hold'");
    LCMQC_REFUSES(env, "already has this file", "lot", "attach", lot, list, "--kind",
                  "certificate");
    LCMQC_REFUSES(env, "nothing in it", "lot", "attach", lot,
                  paper(env, "x.txt", "\xEF\xBB\xBF\r\n"), "--kind", "certificate");
    LCMQC_REFUSES(env, "waits only for its certificate", "lot", "open", CHARACTER_MODEL,
                  "--supplier", "Winstar", "--code", "B", "--size", "8", "--resubmits", lot);
    assert_stands(ATTACH(env, settled, coc, "other"), "'released'", "null", "8");
    const json_t *json = ATTACH(env, lot, coc, "certificate");
    assert_stands(json, "'released'", "null", "8");
    assert_json(json, "attachments.1.also_on", arena_format(env->arena, "'%s'", settled));

    assert_stands(LCMQC_JSON(env, 0, "lot", "detach", lot, "2", "--reason", "unsigned"), "'hold'",
                  "'certificate'", "0");
    LCMQC_REFUSES(env, "already withdrawn", "lot", "detach", lot, "2", "--reason", "again");
    LCMQC_JSON(env, 0, "report", "lot", lot, "-o", pdf);
    assert_contains(pdf_words(env, pdf, 0), "合格证.txt");
    const json_t *changes = json_object_get(LCMQC_JSON(env, 0, "lot", "changes"), "changes");
    assert_json(json_array_get(changes, json_array_size(changes) - 1), "quantities.held", "8");
    TERMS(env, "--certificate", "no");
    assert_stands(SHOW(env, lot), "'released'", "null", "8");
    LCMQC_JSON(env, 0, "db", "verify");
}

static void a_disposition_releases_nothing_without_it(void **state)
{
    struct test_env *env = *state;
    TERMS(env, "--certificate", "yes");
    const char *bad = env_open_lot(env, CHARACTER_MODEL, 8), *good = filled_lot(env);
    reject(env, bad);
    assert_stands(LCMQC_JSON(env, 0, "lot", "dispose", bad, "--use-as-is", "3", "--sort", "5",
                             "--reason", "urgent"),
                  "'rejected'", "'sorting'", "0");
    assert_stands(LCMQC_JSON(env, 0, "lot", "sorted", bad, "--good", "4", "--bad", "1"),
                  "'rejected'", "'certificate'", "0");
    assert_stands(ATTACH(env, bad, paper(env, "c.txt", "conforms"), "certificate"), "'rejected'",
                  "null", "7");
    LCMQC_JSON(env, 0, "lot", "close", good);
    assert_stands(
        LCMQC_JSON(env, 0, "lot", "dispose", good, "--return", "all", "--reason", "none came"),
        "'hold'", "null", "0");
}

static void a_skipped_lot_waits_for_it_too(void **state)
{
    struct test_env *env = *state;
    struct dock *dock = dock_new(env, "dock");
    dock_earn(dock, 0, 5);
    TERMS(env, "--certificate", "yes");
    const char *lot = dock_open(dock, NULL, 500)->id, *pdf = env_path(env, "tag.pdf");
    assert_stands(SHOW(env, lot), "'hold'", "'certificate'", "0");
    LCMQC_JSON(env, 0, "report", "tag", lot, "--paper", "100x50", "-o", pdf);
    assert_contains(pdf_words(env, pdf, 1), "HOLD");
    const json_t *week = LCMQC_JSON(env, 0, "report", "week");
    assert_json(week, "not_inspected.units", "500");
    assert_json(week, "on_hold.units", "500");
    assert_stands(ATTACH(env, lot, paper(env, "c.txt", "conforms"), "certificate"),
                  "'not-inspected'", "null", "500");
}

static void a_skipped_lot_that_went_back_keeps_its_disposition(void **state)
{
    struct test_env *env = *state;
    struct dock *dock = dock_new(env, "dock");
    dock_earn(dock, 0, 5);
    TERMS(env, "--certificate", "yes");
    const char *lot = dock_open(dock, "A", 5)->id;
    const json_t *returned =
        LCMQC_JSON(env, 0, "lot", "dispose", lot, "--return", "all", "--reason", "no certificate");
    assert_json(returned, "steps.unskip", "'engineer'");
    const char *pdf = env_path(env, "report.pdf");
    LCMQC_JSON(env, 0, "nonconformance", "open", lot, "--owner", "QE", "--due", "2099-01-01");
    LCMQC_JSON(env, 0, "report", "nonconformance", lot, "-o", pdf);
    assert_contains(pdf_words(env, pdf, 1), "require a certificate");
    LCMQC_REFUSES(env, "take it back", "lot", "cancel", lot, "--reason", "x");
    LCMQC_REFUSES(env, "take it back", "lot", "finding", lot, CRUSHED);

    LCMQC_JSON(env, 0, "lot", "open", CHARACTER_MODEL, "--supplier", "Winstar", "--code", "A",
               "--size", "5", "--resubmits", lot);
    LCMQC_JSON(env, 0, "lot", "unskip", lot, "--reason", "x");
    const json_t *told = json_at(LCMQC_JSON(env, 0, "lot", "changes"), "changes");
    assert_json(json_array_get(told, json_array_size(told) - 1), "quantities.resubmitted", "5");
    LCMQC_REFUSES(env, "came back as", "lot", "cancel", lot, "--reason", "x");
    LCMQC_JSON(env, 0, "db", "verify");
}

static void new_days_reach_a_released_lot_of_which_a_part_went_back(void **state)
{
    struct test_env *env = *state;
    struct dock *dock = dock_new(env, "dock");
    TERMS(env, "--certificate", "yes", "--claim-days", "30");
    struct lot *lot = dock_open(dock, NULL, 2);
    dock_accept(dock, lot);
    LCMQC_JSON(env, 0, "lot", "dispose", lot->id, "--return", "1", "--use-as-is", "1", "--reason",
               "one has no certificate");
    assert_stands(ATTACH(env, lot->id, paper(env, "c.txt", "conforms"), "certificate"),
                  "'released'", "null", "1");
    TERMS(env, "--claim-days", "10");
    assert_json(SHOW(env, lot->id), "claims.0.days_left", "10");
}

static void a_lot_takes_only_so_many(void **state)
{
    struct test_env *env = *state;
    struct dock *dock = dock_new(env, "dock");
    struct lot *lot = dock_open(dock, NULL, 8);
    assert_ok(env, db_begin(dock->station->db, &env->err));
    for (int i = 0; i <= LOT_ATTACHMENTS_MAX; i++) {
        const char *text = text_number(env->arena, i);
        const struct new_attachment given = {"other", "a.txt", NULL, {text, strlen(text)}};
        assert_int_equal(lot_attach(dock->station, lot, &given, &env->err),
                         i < LOT_ATTACHMENTS_MAX);
    }
    db_end(dock->station->db, false, &(struct error){0});
    assert_contains(env->err.text, "at most 200 attachments");
}

static void a_copy_keeps_the_papers_of_both_and_the_terms(void **state)
{
    struct test_env *env = *state;
    const char *lot = filled_lot(env);
    ATTACH(env, lot, paper(env, "a.txt", "another lot's"), "certificate");
    copy_to_bench(env);
    at_plant(env);
    TERMS(env, "--certificate", "yes");
    LCMQC_JSON(env, 0, "lot", "detach", lot, "1", "--reason", "wrong lot");
    ATTACH(env, lot, paper(env, "b.txt", "8 pieces"), "packing-list");
    at_bench(env);
    assert_json(LCMQC_JSON(env, 0, "lot", "close", lot), "standing", "'released'");
    assert_contains(conflicts_text(env, copy_to_plant(env)), "waits for the certificate");
    const json_t *json = SHOW(env, lot);
    assert_stands(json, "'hold'", "'certificate'", "0");
    assert_json(json, "attachments.1.name", "'b.txt'");
    assert_settled(env, WORDS("lot", "show", lot));
}

static const char *returned_lot(struct test_env *env, int days_old)
{
    const char *lot = lot_of_age(env, "Winstar", days_old);
    reject(env, lot);
    LCMQC_JSON(env, 0, "lot", "dispose", lot, "--return", "all", "--reason", "bad");
    return lot;
}

static void terms_reach_the_lots_of_the_database_they_are_copied_to(void **state)
{
    struct test_env *env = *state;
    const char *lot = filled_lot(env);
    copy_to_bench(env);
    TERMS(env, "--certificate", "yes", "--claim-days", "9");
    at_plant(env);
    TERMS(env, "--level", "II");
    const char *own = filled_lot(env);
    LCMQC_JSON(env, 0, "lot", "close", own);
    const char *returned = returned_lot(env, 2);
    copy_to_plant(env);
    assert_stands(SHOW(env, own), "'hold'", "'certificate'", "0");
    assert_json(SHOW(env, lot), "certificate", "'missing'");
    assert_json(SHOW(env, returned), "claims.0.days_left", "7");
    assert_settled(env, WORDS("claim", "list"));
}

static void a_settled_lot_follows_the_terms_when_its_goods_move(void **state)
{
    struct test_env *env = *state;
    const char *returned = returned_lot(env, 0), *lot = filled_lot(env);
    TERMS(env, "--certificate", "yes");
    assert_stands(
        LCMQC_JSON(env, 0, "lot", "dispose", returned, "--use-as-is", "all", "--reason", "urgent"),
        "'rejected'", "'certificate'", "0");
    ATTACH(env, lot, paper(env, "c.txt", "conforms"), "certificate");
    LCMQC_JSON(env, 0, "lot", "close", lot);
    TERMS(env, "--certificate", "no");
    assert_stands(LCMQC_JSON(env, 0, "lot", "detach", lot, "1", "--reason", "unsigned"),
                  "'released'", "null", "8");
    LCMQC_JSON(env, 0, "db", "verify");
}

static const char *lot_from(struct test_env *env, const char *model, const char *supplier)
{
    static int codes;
    const char *lot =
        json_get_text(LCMQC_JSON(env, 0, "lot", "open", model, "--supplier", supplier, "--code",
                                 text_number(env->arena, ++codes), "--size", "1"),
                      "id");
    RECORD(env, 0, lot, "--looked");
    LCMQC_JSON(env, 0, "lot", "close", lot);
    return lot;
}

static void the_demand_reaches_other_models_and_spellings(void **state)
{
    struct test_env *env = *state;
    const char *waiting = filled_lot(env);
    copy_to_bench(env);
    at_plant(env);
    LCMQC_JSON(env, 0, "supplier", "set", "WG12864A", "--supplier", "Win-Star Co., Ltd",
               "--certificate", "yes", "--claim-days", "9", "--reason", "contract");
    assert_json(SHOW(env, waiting), "certificate", "'missing'");
    const json_t *namesake = SHOW(env, lot_from(env, "WG12864A", "Winstar"));
    assert_stands(namesake, "'hold'", "'certificate'", "0");
    assert_json(namesake, "claims.0.days_left", "9");
    assert_json(SHOW(env, lot_from(env, CHARACTER_MODEL, "Wintek")), "usable", "1");
    assert_contains(LCMQC(env, "supplier", "show", CHARACTER_MODEL, "--supplier", "Winstar").out,
                    "certificate required, as for WG12864A from Win-Star Co., Ltd");

    at_bench(env);
    const char *unaware = lot_from(env, CHARACTER_MODEL, "Winstar");
    copy_to_plant(env);
    assert_stands(SHOW(env, unaware), "'hold'", "'certificate'", "0");
    TERMS(env, "--certificate", "no");
    assert_stands(SHOW(env, unaware), "'released'", "null", "1");
    assert_json(SHOW(env, json_get_text(namesake, "id")), "usable", "0");
    LCMQC_JSON(env, 0, "db", "verify");
}

static void no_claim_lapses_in_silence(void **state)
{
    struct test_env *env = *state;
    const char *long_ago = returned_lot(env, 61), *returned = returned_lot(env, 20);
    TERMS(env, "--claim-days", "60", "--certificate", "yes");
    assert_json(SHOW(env, long_ago), "claims", "[]");
    assert_json(SHOW(env, returned), "claims.0.days_left", "40");
    TERMS(env, "--claim-days", "10");
    assert_json(SHOW(env, returned), "claims.0.days_left", "-10");

    const char *held = filled_lot(env);
    LCMQC_REFUSES(env, "not closed yet", "claim", "waive", held, "--reason", "it looks good");
    LCMQC_JSON(env, 0, "lot", "close", held);
    assert_json(LCMQC_JSON(env, 0, "claim", "list"), "claims.0.days_left", "10");
    assert_json(ATTACH(env, held, paper(env, "c.txt", "conforms"), "certificate"), "claims", "[]");
    LCMQC_JSON(env, 0, "db", "verify");
}

static void a_claim_is_listed_until_it_is_made(void **state)
{
    struct test_env *env = *state;
    LCMQC_REFUSES(env, "whole number", "supplier", "set", CHARACTER_MODEL, "--supplier", "Winstar",
                  "--reason", "x", "--claim-days", "3 months");
    TERMS(env, "--claim-days", "30", "--functional-claim-days", "60");
    const char *lapsed = lot_of_age(env, "Winstar", 61), *last = lot_of_age(env, "Winstar", 60),
               *waiting = lot_of_age(env, "Winstar", 16);
    lot_of_age(env, "Winstar", 15);
    reject(env, lapsed);
    reject(env, last);
    const json_t *json = LCMQC_JSON(env, 0, "claim", "list");
    assert_int_equal(json_array_size(json_object_get(json, "claims")), 3);
    assert_json(json, "claims.0.text", "'today is the last day'");
    assert_json(json, "claims.1.lot_open", "true");
    assert_json(json, "claims.2.state", "'lapsed'");
    LCMQC_JSON(env, 0, "claim", "made", last, "--reason", "RMA 1");
    LCMQC_REFUSES(env, "no claim", "claim", "made", last, "--reason", "RMA 1");
    LCMQC_JSON(env, 0, "claim", "waive", lapsed, "--reason", "too late");
    env_fill_lot(env, waiting, 8);
    LCMQC_JSON(env, 0, "lot", "close", waiting);
    assert_json(LCMQC_JSON(env, 0, "claim", "list"), "claims", "[]");
    json = LCMQC_JSON(env, 0, "lot", "open", "examples/EASTRISING-ERMC4004-1.yaml", "--supplier",
                      "EastRising", "--code", "E", "--size", "8", "--date", "2024-01-01");
    assert_json(json, "claims.0.last_day", "'2024-03-31'");
    assert_json(json, "claims.1.last_day", "'2024-12-31'");
    LCMQC_JSON(env, 0, "db", "verify");
}

static int claims_of(struct test_env *env, const char *lot)
{
    return (int)json_array_size(json_object_get(SHOW(env, lot), "claims"));
}

static void a_claim_comes_back_with_a_new_verdict(void **state)
{
    struct test_env *env = *state;
    TERMS(env, "--claim-days", "10", "--certificate", "yes");
    const char *lot = filled_lot(env);
    LCMQC_JSON(env, 0, "lot", "close", lot);
    LCMQC_JSON(env, 0, "claim", "made", lot, "--reason", "asked for the certificate");
    LCMQC_JSON(env, 0, "lot", "reopen", lot, "--reason", "crushed after all");
    LCMQC_JSON(env, 0, "lot", "finding", lot, CRUSHED);
    LCMQC_JSON(env, 1, "lot", "close", lot);
    assert_int_equal(claims_of(env, lot), 1);

    copy_to_bench(env);
    LCMQC_JSON(env, 0, "claim", "waive", lot, "--reason", "our forklift");
    at_plant(env);
    LCMQC_JSON(env, 0, "claim", "waive", lot, "--reason", "our forklift");
    LCMQC_JSON(env, 0, "lot", "reopen", lot, "--reason", "it was their truck");
    LCMQC_JSON(env, 1, "lot", "close", lot);
    assert_int_equal(claims_of(env, lot), 1);
    copy_to_plant(env);
    assert_json(LCMQC_JSON(env, 0, "claim", "list"), "claims.0.days_left", "10");

    LCMQC_JSON(env, 0, "claim", "made", lot, "--reason", "RMA 1");
    LCMQC_JSON(env, 0, "lot", "reopen", lot, "--reason", "one more photo");
    assert_int_equal(claims_of(env, lot), 0);
    LCMQC_JSON(env, 0, "db", "verify");
}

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
           photo(env, "unit.jpg", 8));
    ATTACH(env, lot, photo(env, "纸箱?.jpg", 16), "photo");
    ATTACH(env, lot, photo(env, "mistake.jpg", 24), "photo");
    ATTACH(env, lot, paper(env, "prices.html", "<script>ours</script>"), "other");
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
    LCMQC_JSON(env, 0, "history", "import", paper(env, "log.csv", builder_text(&log)));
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
    setenv("LCMQC_SIM_DRAW", "skip", 1);
    const struct CMUnitTest tests[] = {
        ENV_TEST(only_a_certificate_that_stands_releases),
        ENV_TEST(a_disposition_releases_nothing_without_it),
        ENV_TEST(a_skipped_lot_waits_for_it_too),
        ENV_TEST(a_skipped_lot_that_went_back_keeps_its_disposition),
        ENV_TEST(new_days_reach_a_released_lot_of_which_a_part_went_back),
        ENV_TEST(a_lot_takes_only_so_many),
        ENV_TEST(a_copy_keeps_the_papers_of_both_and_the_terms),
        ENV_TEST(terms_reach_the_lots_of_the_database_they_are_copied_to),
        ENV_TEST(a_settled_lot_follows_the_terms_when_its_goods_move),
        ENV_TEST(the_demand_reaches_other_models_and_spellings),
        ENV_TEST(no_claim_lapses_in_silence),
        ENV_TEST(a_claim_is_listed_until_it_is_made),
        ENV_TEST(a_claim_comes_back_with_a_new_verdict),
        ENV_TEST(the_package_holds_only_what_is_the_suppliers),
        ENV_TEST(the_package_has_the_cameras_photos),
        ENV_TEST(the_package_names_only_signers_and_gives_no_reasons),
        ENV_TEST(names_suit_every_file_system),
        ENV_TEST(a_busy_week_fits_one_page),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
