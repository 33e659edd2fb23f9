/* Tags for a label printer, read as a scanner and a printer would read them. */
#include "station/workflow/search.h"
#include "tests/support/lot_env.h"
#include "tests/support/pdf.h"

#include <stdlib.h>
#include <string.h>

#define LOT_OPEN(env, ...)                                                                         \
    json_get_text(                                                                                 \
        LCMQC_JSON((env), 0, "lot", "open", CHARACTER_MODEL, "--size", "8", __VA_ARGS__), "id")
#define TAG(env, lot, file, ...)                                                                   \
    LCMQC_JSON((env), 0, "report", "tag", (lot), "-o", (file), __VA_ARGS__)

static const char *read_text(struct test_env *env, const char *path)
{
    struct bytes file;
    assert_ok(env, file_read(env->arena, path, 1 << 24, &file, &env->err));
    return file.data;
}

static int count_of(const char *text, const char *part)
{
    int count = 0;
    for (; (text = strstr(text, part)); text++)
        count++;
    return count;
}

static const char *refusal(struct test_env *env, const char *lot, const char *file,
                           const char *option, const char *value)
{
    const char *path = env_path(env, file);
    struct output run = LCMQC(env, "report", "tag", lot, "-o", path, option, value);
    assert_int_equal(run.status, 2);
    assert_false(file_exists(path));
    return run.err;
}

static void assert_search_finds(struct test_env *env, const char *scan, const char *lot)
{
    json_t *found = search_to_json(env->arena, env_station(env, "Office"), scan, 0, 10, &env->err);
    assert_ok(env, found);
    assert_string_equal(json_string_value(json_at(found, "hits.0.lot.id")), lot);
}

static void the_printed_code_finds_the_lot(void **state)
{
    struct test_env *env = *state;
    const char *lot = env_open_lot(env, CHARACTER_MODEL, 8), *pdf = env_path(env, "tag.pdf");
    const struct {
        const char *paper;
        int width, height; /* dots at 203 dpi */
    } labels[] = {{"100x50", 800, 400}, {"50 × 25 mm", 400, 200}, {"4x6in", 812, 1218}};
    for (size_t i = 0; i < COUNT_OF(labels); i++) {
        TAG(env, lot, pdf, "--paper", labels[i].paper);
        struct pixels page = pdf_pixels(env, pdf, 1, 203);
        assert_in_range(page.width, labels[i].width, labels[i].width + 1);
        assert_in_range(page.height, labels[i].height, labels[i].height + 1);
        env_run(env, NULL,
                WORDS("pdftoppm", "-r", "203", "-mono", "-singlefile", pdf, env_path(env, "dots")));
        struct output scanner = env_run(
            env, NULL, WORDS("zbarimg", "-q", "--raw", "--nodbus", env_path(env, "dots.pbm")));
        assert_search_finds(env, scanner.out, lot);
    }
    const char *zpl = env_path(env, "tag.zpl");
    TAG(env, lot, zpl, "--dpi", "300");
    assert_contains(read_text(env, zpl), "^PW1200^LL600\n");
    assert_contains(read_text(env, zpl), arena_format(env->arena, "^BQN,2,9^FDQA,%s^FS", lot));
}

static void each_carton_has_a_label(void **state)
{
    struct test_env *env = *state;
    const char *lot = LOT_OPEN(env, "--supplier", "Winstar", "--code", "A", "--cartons", "3");
    const char *pdf = env_path(env, "tag.pdf"), *zpl = env_path(env, "tag.zpl");
    TAG(env, lot, pdf, "--paper", "100x50");
    assert_int_equal(pdf_pages(env, pdf), 3);
    assert_contains(pdf_words(env, pdf, 3), "Carton 3 of 3; 8 in the lot");
    assert_contains(pdf_words(env, pdf, 3), "HOLD");
    assert_contains(pdf_words(env, pdf, 3), "Do not drop, bend or knock");
    TAG(env, lot, pdf, "--paper", "A4");
    assert_int_equal(pdf_pages(env, pdf), 1);
    assert_contains(pdf_words(env, pdf, 1), "Do not drop, bend or knock");
    TAG(env, lot, zpl, "--cartons", "4", "--only", "2");
    assert_int_equal(count_of(read_text(env, zpl), "^XA"), 1);
    assert_contains(read_text(env, zpl), "Carton 2 of 4");
    assert_contains(refusal(env, lot, "a.zpl", "--only", "4"), "end with number 3");
    assert_contains(refusal(env, lot, "a.zpl", "--paper", "A4"), "need a label's size");
    assert_contains(refusal(env, lot, "a.pdf", "--paper", "4x2"), "inches are written as 4x2in");
    assert_contains(refusal(env, lot, "a.pdf", "--paper", "A5"), "a label's size such as");
    assert_contains(refusal(env, lot, "a.zpl", "--dpi", "72"), "203");

    const char *settings = env_path(env, "label.yaml"),
               *text = "label-size: 75x50\nlabel-dpi: 300\n";
    assert_ok(env, file_write(settings, text, strlen(text), &env->err));
    const char *setting = arena_format(env->arena, "LCMQC_CONFIG=%s", settings);
    env_run(env, NULL, WORDS("env", setting, getenv("LCMQC"), "report", "tag", lot, "-o", zpl));
    assert_int_equal(count_of(read_text(env, zpl), "^PW900^LL600"), 3);
}

static void a_split_lot_has_a_label_for_each_part(void **state)
{
    struct test_env *env = *state;
    const char *lot = LOT_OPEN(env, "--supplier", "Winstar", "--code", "A", "--cartons", "2");
    const char *pdf = env_path(env, "tag.pdf");
    LCMQC_JSON(env, 1, "unit", "record", lot, "--fixture", "none", "--looked", "--finding",
               "clause 10.6");
    LCMQC_JSON(env, 1, "lot", "close", lot);
    LCMQC_JSON(env, 0, "lot", "dispose", lot, "--return", "3", "--scrap", "1", "--use-as-is", "4",
               "--reason", "the line needs some");
    const char *const papers[] = {"100x50", "50x25"};
    for (size_t i = 0; i < COUNT_OF(papers); i++) {
        TAG(env, lot, pdf, "--paper", papers[i]);
        assert_int_equal(pdf_pages(env, pdf), 3);
        assert_contains(pdf_words(env, pdf, 1), "REJECTED");
        assert_contains(pdf_words(env, pdf, 1), "eturn 3.");
        assert_contains(pdf_words(env, pdf, 2), "1 of the lot's 8");
        const char *released = pdf_words(env, pdf, 3);
        assert_contains(released, "RELEASED");
        assert_contains(released, "unfit");
        assert_contains(released, i ? "Not all was tested" : "electrical test not done");
    }
    assert_contains(refusal(env, lot, "a.zpl", "--cartons", "2"), "is split");
    struct output cramped =
        LCMQC(env, "report", "tag", lot, "-o", pdf, "--paper", "50x25", "--language", "vi");
    assert_int_equal(cramped.status, 2);
    assert_contains(cramped.err, "too small");
}

static void unfit_units_of_an_accepted_lot_are_to_be_taken_out(void **state)
{
    struct test_env *env = *state;
    LCMQC_JSON(env, 0, "supplier", "set", CHARACTER_MODEL, "--supplier", "S", "--aql", "major=6.5",
               "--reason", "a sample of 2");
    const char *lot = LOT_OPEN(env, "--supplier", "S", "--code", "A");
    const char *pdf = env_path(env, "tag.pdf");
    for (int i = 0; i < 4; i++)
        LCMQC_JSON(env, 0, "unit", "record", lot, "--fixture", "none", "--looked");
    LCMQC_JSON(env, 1, "unit", "record", lot, "--fixture", "none", "--looked", "--finding",
               "clause 1.6");
    LCMQC_JSON(env, 0, "lot", "close", lot);
    LCMQC_JSON(env, 0, "lot", "reopen", lot, "--reason", "a second look");
    LCMQC_JSON(env, 0, "lot", "close", lot);
    LCMQC_JSON(env, 0, "lot", "dispose", lot, "--sort", "4", "--use-as-is", "4", "--reason", "r");
    TAG(env, lot, pdf, "--paper", "100x50");
    assert_contains(pdf_words(env, pdf, 2), "Take out: 1 defective unit");
    assert_contains(pdf_words(env, pdf, 2), "Revision: 1");
    TAG(env, lot, pdf, "--paper", "50x25");
    assert_contains(pdf_words(env, pdf, 2), "Take out unfit units");
}

/* The dots of the picture that follows a comment. */
static int ink_after(const char *zpl, const char *comment)
{
    assert_contains(zpl, comment);
    const char *picture = strstr(strstr(zpl, comment), "^GFA,");
    char *at;
    long bytes = strtol(picture + strlen("^GFA,"), &at, 10);
    assert_int_equal(strtol(at + 1, &at, 10), bytes);
    long row_digits = 2 * strtol(at + 1, &at, 10), digits = 0;
    int ink = 0;
    for (at++; *at != '^'; at++) {
        digits += *at == ',' ? row_digits - digits % row_digits : 1;
        ink += __builtin_popcount((unsigned)strtol((char[]){*at, 0}, NULL, 16));
    }
    assert_int_equal(digits, 2 * bytes);
    return ink;
}

static void what_people_typed_is_no_command(void **state)
{
    struct test_env *env = *state;
    const char *path = env_path(env, "tag.zpl");
    TAG(env, LOT_OPEN(env, "--supplier", "一^XZ~JA", "--code", "^XA_41~"), path, "--only", "1");
    const char *zpl = read_text(env, path);
    assert_int_equal(count_of(zpl, "^XA"), 1);
    assert_int_equal(count_of(zpl, "^XZ"), 1);
    assert_lacks(zpl, "~");
    for (const char *at = zpl; *at; at++)
        assert_true(*at == '\n' || (*at >= ' ' && *at < '~'));

    /* A character of many strokes has more ink than one of a single stroke: both were drawn. */
    int single = ink_after(zpl, "^FXSupplier: _E4_B8_80");
    TAG(env, LOT_OPEN(env, "--supplier", "鑫^XZ~JA", "--code", "^XA_41~"), path, "--only", "1");
    assert_true(ink_after(read_text(env, path), "^FXSupplier: _E9_91_AB") > single + 50);

    TAG(env, LOT_OPEN(env, "--supplier", "S", "--code", "^XA_41~"), path, "--only", "1");
    assert_contains(read_text(env, path), "^FH^FDSupplier: S;  Supplier's lot: _5EXA_5F41_7E^FS");
    TAG(env, LOT_OPEN(env, "--supplier", "S", "--code", "B\\&"), path, "--only", "1");
    assert_true(ink_after(read_text(env, path), "^FXSupplier: S;  Supplier's lot: B_5C&") > 0);
    /* The printer's own hyphens are too wide for the room that was measured. */
    TAG(env, LOT_OPEN(env, "--supplier", "S", "--code", "1----------2"), path, "--only", "1");
    assert_true(ink_after(read_text(env, path), "^FXSupplier: S;  Supplier's lot: 1--") > 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {ENV_TEST(the_printed_code_finds_the_lot),
                                       ENV_TEST(each_carton_has_a_label),
                                       ENV_TEST(a_split_lot_has_a_label_for_each_part),
                                       ENV_TEST(unfit_units_of_an_accepted_lot_are_to_be_taken_out),
                                       ENV_TEST(what_people_typed_is_no_command)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
