/* Each standard format, as scanners send it. */
#include "station/workflow/receiving/label.h"
#include "tests/support/env.h"

#define GS "\x1D"
#define RS "\x1E"
#define GTIN "0104012345678901"

/* Part, our part, quantity, lot, date code, order and package, for each label of the scan. */
static const char *reading_of(struct test_env *env, const char *scan)
{
    struct label_list labels = {0};
    struct text_list each = {0};
    assert_ok(env, label_read_standard(env->arena, scan, &labels, &env->err));
    LIST_EACH (label, &labels)
        text_list_add(env->arena, &each,
                      arena_format(env->arena, "%s %s %d %s %s %s %s", text_or(label->part, "-"),
                                   text_or(label->our_part, "-"), (int)label->quantity,
                                   text_or(label->lot, "-"), text_or(label->date_code, "-"),
                                   text_or(label->order, "-"), text_or(label->package, "-")));
    return text_join(env->arena, &each, " + ");
}

static void check_readings(struct test_env *env, const char *const cases[][2], size_t count)
{
    for (size_t i = 0; i < count; i++)
        assert_string_equal(reading_of(env, cases[i][0]), cases[i][1]);
}

static void gs1_is_read_in_all_its_forms(void **state)
{
    static const char *const cases[][2] = {
        {"(01)04012345678901(10)B7(37)250(240)LCD-1", "LCD-1 - 250 B7 - - -"},
        {"(02) 0 4012345 67890 1 (37) 25 (10) B(7) (400)PO-1", "- - 25 B(7) - PO-1 -"},
        {"]C1" GTIN "10B7" GS "37250" GS "240LCD-1\r\n", "LCD-1 - 250 B7 - - -"},
        {"]d2" GTIN "11260304"
         "17280304"
         "3103000150"
         "30250<GS>241410-1",
         "- 410-1 250 - 260304 - -"},
        {GS GTIN "10B7<FNC1>21S1", "- - 0 B7 - - S1"},
        {GTIN "10A2611", "- - 0 A2611 - - -"},
        {GTIN "1020260301", "- - 0 20260301 - - -"},
        {GTIN "371000", "- - 1000 - - - -"},
        {GTIN "10B7737250" GS, "- - 0 B7737250 - - -"},
        {"]Q3"
         "00340123450000000017"
         "240LCD-1" GS "3750",
         "LCD-1 - 50 - - - 340123450000000017"},
        {"[)>" RS "05" GS GTIN GS "10B7" GS "30250" GS "240LCD-1" RS "\4", "LCD-1 - 250 B7 - - -"},
    };
    check_readings(*state, cases, COUNT_OF(cases));
}

static void distributors_labels_give_our_numbers_and_not_theirs(void **state)
{
    static const char *const cases[][2] = {
        {"{pbn:PICK1,on:SO1,pc:C77,pm:LCD-1,qty:25,mc:,cc:1,pdi:5,hp:null}", "LCD-1 - 25 - - - -"},
        {"{on:SO1,pc:C77,pm:BAV99,215,qty:3000,mc:410-1}", "BAV99,215 410-1 3000 - - - -"},
        {"{\"pc\":\"C77\",\"pm\":\"LCD-1\",\"qty\":25,\"mc\":null}", "LCD-1 - 25 - - - -"},
        {"QTY:25 PN:SYM PO:1234567/2 CPO:our 7 MFR:A B MPN:LCD-1 CoO:TW RoHS "
         "https://www.tme.eu/details/SYM",
         "LCD-1 - 25 - - our 7 -"},
        {"QTY:25 PN:LCD-1 PO:1234567/2 RoHS", "LCD-1 - 25 - - - -"},
        {"PSYM 1PMPNLCD-1 Q25 K1234567/2", "LCD-1 - 25 - - - -"},
        /* Other suppliers' labels, which only look alike. */
        {"PN:410-1 QTY:25 LOT:B7 MPN:LCD-1", ""},
        {"PN:410-1 QTY:25 PO:77", ""},
        {"{pn:LCD-1,qty:25}", ""},
        {"0104012345678901|LCD-1|25", ""},
        {"10023;LCD-1;25", ""},
    };
    check_readings(*state, cases, COUNT_OF(cases));
}

static void envelopes_are_one_label_or_several(void **state)
{
    static const char *const cases[][2] = {
        {"[)>~06|1PA|1TX|Q6~06|1PA|1TY|Q4~", "A - 6 X - - - + A - 4 Y - - -"},
        {"[)>~06|1PA|KO|1TX|Q6~06|1TY|Q4~", "A - 6 X - O - + A - 4 Y - O -"},
        {"[)>~06|KO|3S9~06|1PA|1TX|Q6~", "A - 6 X - O 9"},
        {"[)>~06|1PA|Q6~\4\r\n[)>~06|1PB|Q6~\4", "A - 6 - - - - + B - 6 - - - -"},
        {"[)>~06|1PA|Q6~\4[)>~06|1PA|Q6~\4", "A - 6 - - - -"},
        {"[)>~05|10X|376~06|1PA|1TX|Q6~", "A - 6 X - - -"},
        {"[)>~05|10Y|374~06|1PA|1TX|Q6~", "A - 6 X - - - + - - 4 Y - - -"},
        {"[)>~05|01junk~06|1PA~07text~", "A - 0 - - - -"},
        {"[)>~06|1PA~06", "A - 0 - - - -"},
        {"[)>06|1PA|16D20260304|1TN/T", "A - 0 - 20260304 - -"},
        {"[)>06|1PA|16D20260304|9D2610|1Tn/a", "A - 0 - 2610 - -"},
        {"[)>06|1PA|16D20260304|10DN/T|Q5|3QEA|4S1|3S2", "A - 5 - 20260304 - 2"},
    };
    check_readings(*state, cases, COUNT_OF(cases));
}

static void a_doubtful_scan_is_refused_by_name(void **state)
{
    struct test_env *env = *state;
    static const char *const cases[][2] = {
        {GTIN "10A261137100", "separators missing"},
        {"]C1" GTIN "10A2611240LCD-1", "separators missing"},
        {"]d2" GTIN "10A261117280304", "separators missing"},
        {GTIN "3750102611", "separators missing"},
        {GTIN "3710010A2611", "separators missing"},
        {"(01)04012345678902(37)5", "wrong check digit"},
        {"(01)4012345678901(37)5", "cannot be read at"},
        {"]C1" GTIN "10B7" GS "5512", "cannot be read at \"5512\""},
        {"(240)A(30)5(37)6", "two different"},
        {"(240)A(10)X(37)5(240)A(10)Y(37)5", "two different 10"},
        {"(00)340123450000000017", "other barcode"},
        {"[)>~06|1PA|Q5|3QBX", "counts in BX"},
        {"[)>" RS "12" GS "MFR 1" RS, "format 05 or 06"},
        {"[)>~06|1PA|1TX|Q6~06|1PA|1TY|Q4~", "2 labels (6 × A X; 4 × A Y)"},
        {"{pc:C7,pm:LCD-1,qty:2", "cut short"},
        {"{pc:C7,pm:LCD-1,qty:2}{pc:C7,pm:LCD-1,qty:3}", "another label"},
        {"QTY:1 PN:S MPN:A\nQTY:2 PN:S MPN:A", "two different QTY"},
        {")01=04012345678901)37=5", "keyboard layout"},
        {"+C1" GTIN "375", "keyboard layout"},
        {"ÜpcÖC7,pmÖLCDß1,qtzÖ2*", "keyboard layout"},
        {"QTZÖ1 PNÖS MPNÖA", "keyboard layout"},
        {"ÜÄpartÄÖÄAÄ,ÄqtzÄÖ1*", "keyboard layout"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct label label;
        if (label_read(env->arena, cases[i][0], &label, &env->err))
            fail_msg("read %s", cases[i][0]);
        assert_contains(env->err.text, cases[i][1]);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(gs1_is_read_in_all_its_forms),
        ENV_TEST(distributors_labels_give_our_numbers_and_not_theirs),
        ENV_TEST(envelopes_are_one_label_or_several),
        ENV_TEST(a_doubtful_scan_is_refused_by_name),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
