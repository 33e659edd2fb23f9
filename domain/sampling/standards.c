#include "domain/sampling/standards.h"

static const struct {
    const char *id, *title;
    const char *spellings; /* in lower case, without spaces and punctuation */
} standards[STANDARD_COUNT] = {
    [STANDARD_105E] = {"mil-std-105e", "MIL-STD-105E", "milstd105e mil105e 105e"},
    [STANDARD_Z1_4] = {"z1.4", "ANSI/ASQ Z1.4", "z14 ansiz14 asqz14 ansiasqz14 ansiasqcz14"},
    [STANDARD_ISO] = {"iso-2859-1", "ISO 2859-1 (GB/T 2828.1)",
                      "iso28591 iso285911999 gbt28281 gb28281 gbt282812012 iso28591gbt28281"},
    [STANDARD_C0] = {"c0", TERM("the c=0 table"), "c0 thec0table"}};

const char *standard_id(enum standard standard)
{
    return standards[standard].id;
}

const char *standard_title(enum standard standard)
{
    return standards[standard].title;
}

enum standard standard_of(const char *id)
{
    for (int i = 0; i < STANDARD_COUNT; i++)
        if (text_equal(standards[i].id, id))
            return (enum standard)i;
    return STANDARD_105E;
}

const char *standard_parse(const char *text, struct error *err)
{
    struct arena *arena = arena_new();
    struct text_list parts = text_split(arena, text_fold(arena, text), " -_./=:()");
    const char *bare = text_join(arena, &parts, ""), *id = NULL;
    for (int i = 0; i < STANDARD_COUNT; i++) {
        struct text_list spellings = text_split(arena, standards[i].spellings, " ");
        if (text_list_find(&spellings, bare) >= 0)
            id = standards[i].id;
    }
    if (!id)
        error_set(err, ERROR_INPUT,
                  "unknown sampling standard \"%s\" (known: mil-std-105e, z1.4, iso-2859-1, c0)",
                  text_shorten(arena, text, 40));
    arena_free(arena);
    return id;
}

json_t *standards_to_json(const json_t *catalogue)
{
    json_t *list = json_array();
    for (int i = 0; i < STANDARD_COUNT; i++) {
        const char *title = standards[i].title;
        json_array_append_new(list, json_pack("{ss ss}", "id", standards[i].id, "title",
                                              text_or(json_get_text(catalogue, title), title)));
    }
    return list;
}

bool standard_has_double(enum standard standard, struct error *err)
{
    if (standard == STANDARD_ISO)
        return error_set(err, ERROR_INPUT,
                         "the double plans of ISO 2859-1 are not included; use single sampling");
    return standard != STANDARD_C0 ||
           error_set(err, ERROR_INPUT, "the c=0 table has no double plans; use single sampling");
}
