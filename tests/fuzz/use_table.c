#include "tests/fuzz/use_table.h"

#include "base/tables/view.h"
#include "station/workflow/history/import.h"

enum { PART, SIZE, DATE };
static const struct table_column columns[] = {
    [PART] = {"part", "part no|part", .required = true},
    [SIZE] = {"size", "qty received|qty|quantity", .required = true, .holds = HOLDS_QUANTITY},
    [DATE] = {"date", "date|received", .holds = HOLDS_DATE, .scope = OF_DOCUMENT},
};

static void read_row(struct table *table)
{
    struct error err = {0};
    const char *code;
    int64_t count;
    int day;
    for (size_t i = 0; i < COUNT_OF(columns); i++)
        FUZZ_REQUIRE(text_valid(text_or(table_text(table, i), "")));
    fuzz_accepted(table_code(table, PART, &code, &err), &err);
    fuzz_accepted(table_count(table, SIZE, 1, INT32_MAX, &count, &err), &err);
    struct table_quantity quantity;
    if (fuzz_accepted(table_quantity(table, INT32_MAX, &quantity, &err), &err))
        FUZZ_REQUIRE(quantity.pieces >= -INT32_MAX && quantity.pieces <= INT32_MAX);
    table_doubt_code(table, PART);
    table_stray_numbers(table);
    if (table_text(table, DATE))
        fuzz_accepted(table_day(table, DATE, &day, &err), &err);
}

bool use_table(struct arena *arena, struct bytes file)
{
    struct error err = {0};
    struct log_import log = {0};
    /* Read once, as that takes longer than most inputs. */
    static struct table_options options;
    static struct arena *lasting;
    if (!lasting)
        options.words = table_words_load(lasting = arena_new(), NULL, &err);
    json_decref(table_view(file, columns, COUNT_OF(columns), &options, 0));
    struct table *table =
        table_open(arena, "list", file, columns, COUNT_OF(columns), &options, &err);
    bool ok = table != NULL, found = false;
    while (ok && (ok = table_next(table, &found, &err)) && found)
        read_row(table);
    if (!fuzz_accepted(ok, &err))
        return false;
    fuzz_accepted(log_read(arena, "log", file, &(struct log_options){.table = options}, &log, &err),
                  &err);
    return true;
}
