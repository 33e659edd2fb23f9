/* Passes each limit of docs/limits.md. The release build is run, as ASan cannot live under a cap on
 * its address space. */
#include "tests/support/env.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define START_UP_ROW "spec: a start-up sequence | 200 bytes and waits; 2 s of waiting"

static const struct {
    const char *row;    /* as the table has it, without the outer bars */
    const char *script; /* for tests/limits/try */
    const char *said;
} trials[] = {
    {"YAML file (spec, wiring, settings): size | 1 MiB", "repeat 1048577 '#' | yaml", "of 1 MiB"},
    {"YAML file (spec, wiring, settings): size | 1 MiB", "lcmqc fixture show --fixture /dev/zero",
     "of 1 MiB"},
    {"YAML file: depth | 32 levels", "repeat 1000000 [ | yaml", "more than 32 deep"},
    {"YAML file: keys and values | 50,000", "numbered 50001 '- %.0f' | yaml", "50000 values"},
    {"YAML file: aliases | none", "echo '{a: &a [x, x], b: [*a, *a]}' | yaml", "aliases"},
    {"spec: included files | 20", "echo \"{format: 1, include: [$(repeat 21 a,)]}\" | yaml",
     "more than 20 files"},
    {"spec: variants of variants | 4 deep",
     "for n in 1 2 3 4 5; do echo \"{format: 1, id: V$n, variant-of: V$((n - 1)), description: D, "
     "version: 1}\" >V$n.yaml; done; sed -i s/V0/WG12864A/ V1.yaml;"
     "lcmqc spec show V4.yaml || exit 9; lcmqc spec show V5.yaml",
     "more than 4 models"},
    {"spec: entries of one list or map | 500",
     "{ echo part-numbers:; numbered 501 '- P%.0f'; } | model", "more than 500 entries"},
    {"spec: an id | 60 characters", "edited_model \"s/^id:.*/id: $(repeat 61 A)/\"", "up to 60"},
    {"spec: a datasheet in the database | 10 MiB",
     "truncate -s 11M s.pdf; lcmqc spec attach WG12864A s.pdf", "of 10 MiB"},
    {"spec: pins | 64", "edited_model 's/^pins: [{]/&65: NC, /'", "to 64"},
    {"spec: a pin's name | 16 characters",
     "edited_model \"s/4: RS/4: {role: RS, name: $(repeat 17 A)}/\"", "16"},
    {START_UP_ROW, "edited_template \"s/2Ch,/$(repeat 200 'E3h '),/\"", "more than 200 bytes"},
    {START_UP_ROW, "edited_template 's/wait 10 ms/wait 1997 ms/'", "must add up"},
    {"spec: patterns | 40",
     "{ echo patterns:; numbered 41 '  p%.0f: {kind: rows, title: T, look-for: L}'; } | model",
     "to 40 patterns"},
    {"spec: classes of defect | 4", "{ echo classes:; numbered 3 '  c%.0f: {aql: 4.0}'; } | model",
     "to 4 classes"},
    {"spec: kinds of finding | 50", "{ echo kinds:; numbered 51 '  k%.0f: {clause: 4}'; } | model",
     "more than 50 kinds"},
    {"spec: rules of spacing | 10",
     "{ echo spacing:; numbered 11 '  s%.0f: {clause: 4, kinds: spot, marks: 2, within: 1 mm}'; } "
     "| model",
     "more than 10 entries"},
    {"spec: readings of one kind | 10",
     "echo 'kinds: {even: {clause: 4, readings: 11, rules: [{each: max < 2}]}}' | model",
     "2 to 10"},
    {"spec: rules of one kind | 20",
     "echo \"kinds: {chip: {clause: 4, sizes: {z: depth}, rules: [$(repeat 21 '{each: z < "
     "t},')]}}\" | model",
     "to 20 rules"},
    {"spec: a formula | 120 characters",
     "echo \"kinds: {chip: {clause: 4, sizes: {z: depth}, rules: [{each: z < $(repeat 500000 "
     "'(')}]}}\" | model",
     "at most 120 characters"},
    {"spec: retests of one unit | 9", "echo 'sampling: {retests: 10}' | model", "to 9"},
    {"spec: pieces in a measurement | 200",
     "echo 'measurements: {module-width: {sample: 201, class: minor}}' | model", "to 200"},
    {"feedback form: size | 64 KiB", "repeat 65537 '#' | form", "of 64 KiB"},
    {"feedback form: lines | 200",
     "echo \"{title: T, sections: [{title: S, lines: [$(numbered 201 '{id: %.0f, title: L},')]}]}\""
     "| form",
     "at most 200 lines"},
    {"feedback form: values on one line | 4",
     "sed 's/measure: pcb-thickness/measure: [view-width, view-height, module-width, "
     "module-height, pcb-thickness]/' \"$root\"/specs/forms/winstar-lcm.yaml | form",
     "at most 4 values"},
    {"feedback form: signatures | 4",
     "sed 's/^signatures: ./&A, B, C, /' \"$root\"/specs/forms/winstar-lcm.yaml | form",
     "at most 4 signatures"},
    {"wiring: socket pins | 64", "edited_wiring 's/16: K/65: K/'", "to 64"},
    {"wiring: a GPIO line's number | 1,023", "edited_wiring 's/E: 26/E: 1024/'", "to 1023"},
    {"wiring: a meter's timeout | 60 s",
     "edited_wiring 's|ina226: 1-0040}|scpi: /dev/null, timeout: 61 s}|'", "to 60 s"},
    {"wiring: a camera's picture | 4,096 a side",
     "edited_wiring 's/^name:/camera: {device: x, size: 4097x1080}\\n&/'", "over 4096"},
    {"wiring: a camera's timeout | 60 s",
     "edited_wiring 's/^name:/camera: {device: x, timeout: 61 s}\\n&/'", "to 1 min"},
    {"wiring: the glass's time to settle | 10 s",
     "edited_wiring 's/^name:/camera: {device: x, settle: 11 s}\\n&/'", "to 10"},
    {"list: size | 64 MiB", "truncate -s 8G l.csv; lcmqc lot import l.csv", "of 64 MiB"},
    {"list: size | 64 MiB", "lcmqc history import /dev/zero", "of 64 MiB"},
    {"list: rows of a receiving list | 200,000", "numbered 200001 WG12864A,S,%.0f,50 | list",
     "200000 rows"},
    {"list: rows of an inspection log | 100,000",
     "numbered 100001 2024-01-09,WG12864A,S,%.0f,50,8,0,Accept | log", "100000 rows"},
    {"list: rows of a log for one delivery | 1,000",
     "yes 2024-01-09,WG12864A,S,C,50,8,0,Accept | head -n 1001 | log", "more than 1000 rows"},
    {"list: rows, counting empty ones | 1,048,576", "yes '' | head -c 60M | list", "1048576 rows"},
    {"list: rows, counting empty ones | 1,048,576",
     "echo '<worksheet><row r=\"1048577\"/></worksheet>' | sheet", "1048576 rows"},
    {"list: rows down to the header | 100",
     "{ numbered 100 'Note %.0f'; cat \"$root\"/examples/receiving.csv; } >l.csv;"
     "lcmqc lot import l.csv",
     "first 100 rows"},
    {"list: columns | 1,024", "repeat 10000000 a, | list", "1024 columns"},
    {"list: a cell | 32,768 bytes", "repeat 10000000 abcdef | list", "32768 bytes"},
    {"list: a cell | 32,768 bytes",
     "{ echo '<sst><si><t>'; repeat 32769 a; echo '</t></si></sst>'; } | workbook sharedStrings",
     "32768 bytes"},
    {"workbook: one part, unpacked | 256 MiB", "head -c 257M /dev/zero | sheet", "of 256 MiB"},
    {"workbook: shared texts | 64 MiB, and 4 million",
     "{ echo '<sst>'; repeat 2300 \"<si><t>$(repeat 30000 a)</t></si>\"; } | workbook "
     "sharedStrings",
     "of 64 MiB"},
    {"workbook: shared texts | 64 MiB, and 4 million",
     "{ echo '<sst>'; repeat 4200000 '<si/>'; } | workbook sharedStrings", "of 4 million"},
    {"workbook: sheets | 256",
     "{ echo '<workbook>'; repeat 257 '<sheet id=\"rId1\"/>'; } | workbook workbook", "256 sheets"},
    {"workbook: styles | 65,536", "{ echo '<cellXfs>'; repeat 65537 '<xf/>'; } | workbook styles",
     "65536 styles"},
    {"workbook: merged ranges in a sheet | 1,000,000",
     "{ echo '<worksheet>'; repeat 1000001 '<mergeCell ref=\"A1:A2\"/>'; } | sheet",
     "1000000 merged"},
    {"workbook: cells of an XLS file, counting empty ones | 4,000,000", "xls_of_size '\\xff\\xff'",
     "4000000 cells"},
    {"workbook: sheets | 256", "repeat 257 '<Worksheet Name=\"a\"><Table>' | page", "256 sheets"},
    {"list: columns | 1,024", "{ echo '<table><tr>'; repeat 1000000 '<td>'; } | page",
     "1024 columns"},
    {"list: a cell | 32,768 bytes", "{ echo '<table><tr><td>'; repeat 1000000 '<b>a'; } | page",
     "32768 bytes"},
    {"workbook: depth of its XML | 64 levels", "repeat 65 '<a>' | sheet", "nested deeper"},
    {"workbook: one XML element | 1 MiB", "{ echo '<a b=\"'; repeat 2000000 c; } | sheet",
     "of 1 MiB"},
    {"workbook: XML entities | none", "echo '<!DOCTYPE a [<!ENTITY b \"c\">]><a>&b;</a>' | sheet",
     "document type"},
    {"photo or logo: size | 20 MiB", "head -c 21M /dev/zero | logo", "of 20 MiB"},
    {"photo or logo: pixels | 16,000 a side, and 52 million",
     "jpeg_head '\\x00\\x01\\x3e\\x81' | logo", "16001"},
    {"photo or logo: pixels | 16,000 a side, and 52 million",
     "jpeg_head '\\x3e\\x80\\x3e\\x80' | logo", "52 million"},
    {"certificate | 10 MiB",
     "lcmqc sample rohs $(lcmqc sample open WG12864A --supplier S --json | id_of) "
     "--certificate /dev/zero",
     "of 10 MiB"},
    {"labels printed at once | 1,000",
     "lcmqc report tag $(lcmqc lot open WG12864A --supplier S --code C --size 5000 --json | id_of) "
     "--cartons 1001",
     "1000 labels"},
    {"name, code or serial | 200 characters", "open_lot --po $(repeat 201 光)", "200 characters"},
    {"note or reason | 4,000 characters",
     "lcmqc lot cancel $(open_lot --json | id_of) --reason $(repeat 4001 a)", "4000 characters"},
    {"quantity | 64 bytes", "lcmqc judge WG12864A \"spot d=0.1$(repeat 62 0)\"", "64 bytes"},
    {"part number | 60 characters", "lcmqc spec decode $(repeat 61 W)", "60"},
    {"scanned label | 8,192 bytes", "lcmqc label \"[)>06|1P$(repeat 8192 A)\"", "8192 bytes"},
    {"scanned label: fields | 200", "lcmqc label \"[)>06|1PA$(repeat 200 '|ZA')\"", "200 fields"},
    {"scanned label: envelopes | 50", "lcmqc label \"[)>$(repeat 51 '~06|1PA|Q1')\"",
     "50 envelopes"},
    {"lot: units | 1,000,000,000", "lcmqc plan --lot-size 1000000001 --aql 1.0", "1000000000"},
    {"lot: date codes | 50", "open_lot $(numbered 51 '--date-code 26%02.0f')", "50 date codes"},
    {"unit: findings | 200", "lcmqc judge WG12864A $(repeat 201 'spot ')", "at most 200 findings"},
    {"finding: text | 2,000 bytes", "lcmqc judge WG12864A \"spot d=1 note=$(repeat 2000 a)\"",
     "2000 bytes"},
    {"finding: a length | 1,000 mm", "lcmqc judge WG12864A 'spot d=1000.1'", "1000 mm"},
    {"first article: pieces | 50", "lcmqc sample open WG12864A --supplier S --pieces 51", "to 50"},
    {"bus capture: size | 512 MiB", "truncate -s 513M c.vcd; lcmqc fixture replay WG12864A c.vcd",
     "of 512 MiB"},
    {"bus capture: channels and scopes | 100,000",
     "numbered 100001 '$var wire 1 a n%.0f $end' >c.vcd; lcmqc fixture replay WG12864A c.vcd",
     "more than 100000 channels"},
    {"bus capture: a word | 65,536 bytes",
     "{ echo '$comment'; repeat 65537 a; } >c.vcd; lcmqc fixture replay WG12864A c.vcd",
     "65536 bytes"},
    {"bus capture: channels named by hand | 64",
     "echo '$enddefinitions' >c.vcd; lcmqc fixture replay WG12864A c.vcd --map $(repeat 65 a=E,)",
     "at most 64"},
    {"simulated fault | 100 bytes", "lcmqc test WG12864A --fixture sim --fault $(repeat 101 a)",
     "100 bytes"},
    {"audit trail: records in one answer | 100,000", "lcmqc db audit --last 100001", "to 100000"},
};

/* Rows that no command's input can reach, by how they begin. */
static const char *const tested_elsewhere[] = {
    "meter: a reply",       /* tests/fixtures/test_meters.c */
    "photo or logo: scans", /* tests/base/test_odd_jpeg.c */
    "lot: attachments",     /* tests/e2e/lot/test_papers.c */
    "unit: photos",         /* tests/station/workflow/lot/test_unit_limits.c */
    "web server: ",         /* with the server's own tests */
};

static void input_past_a_limit_is_refused(void **state)
{
    struct test_env *env = *state;
    const char *program = env_shipped_program(env);
    int missed = 0;
    for (size_t i = 0; i < COUNT_OF(trials); i++) {
        const char *folder = env_path(env, text_number(env->arena, (int64_t)i));
        struct output output =
            env_run(env, NULL, WORDS("tests/limits/try", program, folder, trials[i].script));
        if (output.status == 2 && strstr(output.err, trials[i].said))
            continue;
        fprintf(stderr, "%s: exit %d: %.600s\n", trials[i].row, output.status, output.err);
        missed++;
    }
    assert_int_equal(missed, 0);
}

static bool is_tested(const char *row)
{
    bool tested = false;
    for (size_t i = 0; i < COUNT_OF(trials); i++)
        tested |= text_equal(row, trials[i].row);
    for (size_t i = 0; i < COUNT_OF(tested_elsewhere); i++)
        tested |= text_starts(row, tested_elsewhere[i]);
    return tested;
}

static void the_table_and_the_trials_agree(void **state)
{
    struct test_env *env = *state;
    const char *table =
        env_run(env, NULL,
                WORDS("sed", "-n", "1,/^|--/d; s/^| \\(.*\\) |$/\\1/p", "docs/limits.md"))
            .out;
    struct text_list rows = text_split(env->arena, table, "\n");
    LIST_EACH (row, &rows)
        if (!is_tested(*row))
            fail_msg("no trial passes this limit: %s", *row);
    for (size_t i = 0; i < COUNT_OF(trials); i++)
        if (text_list_find(&rows, trials[i].row) < 0)
            fail_msg("docs/limits.md lacks this row: %s", trials[i].row);
}

int main(void)
{
    const struct CMUnitTest tests[] = {ENV_TEST(input_past_a_limit_is_refused),
                                       ENV_TEST(the_table_and_the_trials_agree)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
