/* The kept database of every format (see formats/make-sample) still opens, verifies, gives the same
 * answers, prints its documents and takes new work. */
#include "db/db.h"
#include "db/schema.h"
#include "tests/support/history_env.h"
#include "tests/support/lot_env.h"

#include <inttypes.h>
#include <stdlib.h>

#define ADMIN "--operator", "Quality engineer"

static const char *kept_file(struct test_env *env, int64_t format, const char *ending)
{
    return arena_format(env->arena, "tests/db/formats/%" PRId64 ".%s", format, ending);
}

/* From the third format on there are further lots, of two other suppliers. */
static void assert_answers(struct test_env *env, int64_t format)
{
    const char *others = format < 3 ? "" : ", Earned 5 3 0 normal, Troubled 5 3 0 normal";
    assert_json(LCMQC_JSON(env, 0, "db", "verify"), "lots", format < 3 ? "5" : "16");
    assert_rows(
        env, HISTORY(env, "lots", "--source", "inspected", "--supplier", "華凌 Дисплей"),
        "code inspected defective verdict disposition",
        "00123 20 1 accepted -, =1+1 1 1 rejected return, sort, again 1 0 - -, typed 1 0 - -");
    assert_rows(env, HISTORY(env, "suppliers"), "supplier lots inspected defective severity",
                arena_format(env->arena,
                             "華凌 Дисплей 3 22 2 tightened, Harbour Trading 4 128 11 -, "
                             "Northlight Displays 3 240 2 -%s",
                             others));
    assert_rows(env, HISTORY(env, "pareto", "--by", "pin"), "defect units", "DB3 1");
    assert_rows(env, HISTORY(env, "capability", "tab-strength"), "n mean", "2 705");
    assert_contains(LCMQC(env, "history", "trace", "S1").out, "typed 1.5");
}

/* Gives the ids of the lots. */
static struct text_list assert_documents(struct test_env *env, int64_t format)
{
    struct bytes papers;
    struct text_list lots = {0};
    assert_ok(env,
              file_read(env->arena, kept_file(env, format, "papers"), 4096, &papers, &env->err));
    struct text_list words = text_split(env->arena, papers.data, " \n");
    assert_int_equal(words.count, format < 3 ? 10 : 14);
    const char *pdf = env_path(env, "paper.pdf");
    for (size_t i = 0; i < words.count; i += 2) {
        const char *lot = words.items[i], *digest = words.items[i + 1];
        LCMQC_JSON(env, 0, "db", "check-paper", lot, digest);
        LCMQC_JSON(env, 0, "report", "lot", lot, "-o", pdf);
        assert_contains(env_run(env, NULL, WORDS("pdftotext", pdf, "-")).out, digest);
        text_list_add(env->arena, &lots, lot);
    }
    const char *sample =
        json_string_value(json_at(LCMQC_JSON(env, 0, "sample", "list"), "samples.0.id"));
    LCMQC_JSON(env, 0, "report", "qualification", sample, "-o", pdf);
    assert_contains(env_run(env, NULL, WORDS("pdftotext", pdf, "-")).out, "Trim the board.");
    return lots;
}

static void assert_added_in_format_3(struct test_env *env, const struct text_list *lots)
{
    assert_contains(LCMQC(env, "lot", "show", lots->items[0]).out, "rohs.pdf");
    assert_contains(LCMQC(env, "lot", "show", lots->items[1]).out, "ISO 2859-1");
    assert_contains(LCMQC(env, "spec", "revisions", "WC0802B-SFYLYHC06").out, "as shipped");
    assert_contains(LCMQC(env, "spec", "show", "WC0802B-SFYLYHC06").out, "revision 1");
    assert_contains(LCMQC(env, "limit-sample", "list", "WG12864A").out, "Vendor quality");

    const json_t *skipped = LCMQC_JSON(env, 0, "lot", "show", lots->items[5]);
    assert_json(skipped, "standing", "'not-inspected'");
    assert_json(skipped, "verdict", "null");
    assert_json(skipped, "usable", "500");
    assert_json(skipped, "skip_lot.outcome", "'skipped'");
    const json_t *feed = LCMQC_JSON(env, 0, "lot", "changes"), *last = NULL;
    JSON_EACH (change, feed, "changes")
        last = text_equal(json_get_text(change, "lot"), lots->items[5]) ? change : last;
    assert_json(last, "quantities.released", "500");
    assert_contains(LCMQC(env, "skip-lot", "show", "WH1602C-YGH-CTK", "--supplier", "Earned").out,
                    "So far 1 lot was skipped");
    assert_contains(LCMQC(env, "lot", "show", lots->items[6]).out, "-ASIDE-");
    const char *audit = LCMQC(env, "db", "audit", "--last", "1000", "--json").out;
    for (const char *const *kind = WORDS(
             "lot.unskipped", "lot.agreed", "lot.detached", "unit.sighted", "unit.late",
             "skip.merged", "revision.merged", "golden.seen", "webhook.added", "label.taught");
         *kind; kind++)
        assert_contains(audit, *kind);
}

static void every_format_is_still_read(void **state)
{
    struct test_env *env = *state;
    setenv("LCMQC_PASSWORD", "kept for the tests", 1);
    for (int64_t format = 1; format <= schema_formats.count; format++) {
        const char *file = env_path(env, text_number(env->arena, format));
        assert_int_equal(env_run(env, NULL, WORDS("cp", kept_file(env, format, "db"), file)).status,
                         0);
        setenv("LCMQC_DB", file, 1);
        assert_answers(env, format);

        /* It is a backup too, so the rest is done on a restored copy, on either engine. */
        const char *restored = env_new_db(env);
        LCMQC_JSON(env, 0, "db", "copy", restored, ADMIN);
        setenv("LCMQC_DB", restored, 1);
        assert_answers(env, format);
        const struct text_list lots = assert_documents(env, format);
        if (format >= 3)
            assert_added_in_format_3(env, &lots);
        const char *open = lots.items[2];
        assert_json(RECORD(env, 0, open, "--looked", ADMIN), "number", "2");
        LCMQC_JSON(env, 0, "db", "rebuild", ADMIN);
        LCMQC_JSON(env, 0, "db", "verify", "--against", file);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {ENV_TEST(every_format_is_still_read)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
