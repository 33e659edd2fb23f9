#include "domain/lot/supplier_name.h"
#include "tests/support/env.h"

static void names_are_alike_as_people_spell_them(void **state)
{
    static const struct {
        const char *one, *other;
        bool alike;
    } pairs[] = {
        {"Winstar", "WIN-STAR Display Co., Ltd.", true},
        {"Winstar", "The Winstar Co", true},
        {"Winstar", "WinstarDisplay", true},
        {"Winstar Displ", "Winstar Display", true},
        {"BOE", "B.O.E. Co., Ltd", true},
        {"LG", "LG Display", true},
        {"Topway Technology Co., Ltd", "Topway Technology Limited", true},
        {"Công ty TNHH Điện tử Việt", "Dien tu Viet JSC", true},
        {"华凌光电股份有限公司", "华凌光电 有限公司", true},
        {"华凌", "华凌光电", true},
        {"Orient", "Oriental Trading", false},
        {"Wins", "Winstar", false},
        {"Winstar", "Wintek", false},
        {"Winstar", "Winstar 2", false},
        {"A", "A B", false},
        {"Shenzhen Topway Co., Ltd", "Shenzhen Jinghua Co., Ltd", false},
        {"Công ty Hòa Phát", "Công ty Hòa Bình", false},
        {"公司", "Co", false},
        {"...", "Winstar", false},
    };
    struct arena *arena = ((struct test_env *)*state)->arena;
    for (size_t i = 0; i < COUNT_OF(pairs); i++) {
        const char *one = pairs[i].one, *other = pairs[i].other;
        if (supplier_names_alike(arena, one, other) != pairs[i].alike)
            fail_msg("%s and %s", one, other);
        const char *key = supplier_name_key(arena, one);
        assert_string_equal(supplier_name_key(arena, key), key);
        if (pairs[i].alike)
            assert_string_equal(supplier_name_initial(arena, one),
                                supplier_name_initial(arena, other));
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {ENV_TEST(names_are_alike_as_people_spell_them)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
