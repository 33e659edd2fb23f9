#include "tests/fuzz/use_table.h"

#include "station/workflow/history/import.h"

enum { PART, SIZE, DATE };
static const struct table_column columns[] = {
    [PART] = {"part", "part no|part", .required = true},
    [SIZE] = {"size", "qty|quantity", .required = true},
    [DATE] = {"date", "date|received", .dates = true},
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
    if (table_text(table, DATE))
        fuzz_accepted(table_day(table, DATE, &day, &err), &err);
}

bool use_table(struct arena *arena, struct bytes file)
{
    struct error err = {0};
    struct log_import log = {0};
    struct table *table = table_open(arena, "list", file, columns, COUNT_OF(columns), NULL, &err);
    bool ok = table != NULL, found = false;
    while (ok && (ok = table_next(table, &found, &err)) && found)
        read_row(table);
    if (!fuzz_accepted(ok, &err))
        return false;
    fuzz_accepted(log_read(arena, "log", file, &(struct log_options){0}, &log, &err), &err);
    return true;
}
