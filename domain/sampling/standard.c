#include "domain/sampling/standard.h"

#include "base/values/quantity.h"
#include "domain/sampling/tables.h"

#include <string.h>
#include <strings.h>

static const char *const letters[] = {"A", "B", "C", "D", "E", "F", "G", "H", "J",
                                      "K", "L", "M", "N", "P", "Q", "R", "S"};
/* Row S is reached only by an arrow. */
enum { LAST_ENTRY_ROW = 15 };

static decimal aql_value(const char *aql)
{
    struct error ignored;
    decimal value = -1;
    return quantity_parse(aql, DIMENSION_PERCENT, &value, &ignored) ? value : -1;
}

static int aql_column(const char *aql)
{
    for (int i = 0; i < AQL_COUNT; i++)
        if (text_equal(standard_aqls[i].aql, aql))
            return i;
    return -1;
}

struct text_list aqls_of_defectives(struct arena *arena)
{
    struct text_list aqls = {0};
    for (int i = 0; i < AQL_COUNT && !aql_counts_defects(standard_aqls[i].aql); i++)
        text_list_add(arena, &aqls, standard_aqls[i].aql);
    return aqls;
}

static decimal typed_aql_value(const char *text)
{
    const char *number = text + strspn(text, " ");
    return aql_value(strncasecmp(number, "AQL", 3) == 0 ? number + 3 : number);
}

const char *class_aql_parse(const char *text, struct error *err)
{
    return aql_column(text) < 0 && typed_aql_value(text) == 0 ? AQL_ZERO : aql_parse(text, err);
}

const char *aql_parse(const char *text, struct error *err)
{
    int column = aql_column(text);
    if (column >= 0)
        return standard_aqls[column].aql;
    decimal value = typed_aql_value(text);
    for (column = 0; column < AQL_COUNT && aql_value(standard_aqls[column].aql) < value;)
        column++;
    if (column < AQL_COUNT && aql_value(standard_aqls[column].aql) == value)
        return standard_aqls[column].aql;
    if (column == 0 || column == AQL_COUNT)
        error_set(err, ERROR_INPUT,
                  "\"%.40s\" is not an AQL of the standard, which run from 0.010 to 1000", text);
    else
        error_set(err, ERROR_INPUT,
                  "\"%.40s\" is not an AQL of the standard; the nearest are %s and %s", text,
                  standard_aqls[column - 1].aql, standard_aqls[column].aql);
    return NULL;
}

static int level_column(const char *text)
{
    static const char *const spellings[][LEVEL_COUNT] = {
        {"s1", "s2", "s3", "s4", "i", "ii", "iii"},
        {NULL, NULL, NULL, NULL, "1", "2", "3"},
        {NULL, NULL, NULL, NULL, "gi", "gii", "giii"},
        {NULL, NULL, NULL, NULL, "g1", "g2", "g3"}};
    struct arena *arena = arena_new();
    struct text_list parts = text_split(arena, text_fold(arena, text), " -");
    const char *bare = text_join(arena, &parts, "");
    bare += text_starts(bare, "level") ? strlen("level") : 0;
    int found = -1;
    for (size_t spelling = 0; spelling < COUNT_OF(spellings); spelling++)
        for (int i = 0; i < LEVEL_COUNT; i++)
            if (text_equal(spellings[spelling][i], bare))
                found = i;
    arena_free(arena);
    return found;
}

const char *level_parse(const char *text, struct error *err)
{
    int column = level_column(text);
    if (column >= 0)
        return standard_levels[column];
    error_set(err, ERROR_INPUT,
              "unknown inspection level \"%.40s\" (known: I, II, III, S-1, S-2, S-3, S-4)", text);
    return NULL;
}

bool aql_counts_defects(const char *aql)
{
    return aql && aql_value(aql) > 10 * DECIMAL_ONE;
}

static int row_of_letter(char letter)
{
    int row = 0;
    while (row < LAST_ENTRY_ROW && letters[row][0] != letter)
        row++;
    return row;
}

static char code_letter(int64_t lot_size, int level)
{
    int band = 0;
    while (band + 1 < LOT_BAND_COUNT && standard_lot_bands[band + 1].lot_min <= lot_size)
        band++;
    return standard_lot_bands[band].letters[level];
}

static int follow_arrow(const struct letter_row *rows, int row, int column)
{
    int direction = rows[row].cells[column] == 'v' ? 1 : -1;
    while (strchr("v^", rows[row].cells[column]))
        row += direction;
    return row;
}

static int64_t least(int64_t a, int64_t b)
{
    return a < b ? a : b;
}

static const struct master_table *table_of(enum standard standard, enum severity severity)
{
    return standard == STANDARD_ISO ? &iso_tables[severity] : &standard_tables[severity];
}

static bool standard_offers(const struct plan_request *request, const char *aql, int level,
                            struct error *err)
{
    enum standard standard = request->standard;
    if (request->double_plan && !standard_has_double(standard, err))
        return false;
    if ((standard == STANDARD_ISO || standard == STANDARD_C0) &&
        aql_column(aql) >= PERCENT_AQL_COUNT)
        return error_set(err, ERROR_INPUT, "the plans of {@%s} are included up to AQL 10, not %s",
                         standard_title(standard), aql);
    if (standard != STANDARD_C0)
        return true;
    if (request->severity != SEVERITY_NORMAL)
        return error_set(err, ERROR_INPUT, "the c=0 table has no switching, and so no {@%s} plans",
                         severity_name(request->severity));
    return text_equal(standard_levels[level], "II") ||
           error_set(err, ERROR_INPUT, "the c=0 table has no inspection levels");
}

static struct plan c0_plan(int64_t lot_size, const char *aql)
{
    const struct c0_band *band = &c0_bands[LOT_BAND_COUNT - 1];
    while (band > c0_bands && band->lot_min > lot_size)
        band--;
    int64_t size = band->sample_sizes[aql_column(aql)];
    return (struct plan){.aql = aql,
                         .standard = STANDARD_C0,
                         .stage_count = 1,
                         .stages = {{size ? least(size, lot_size) : lot_size, 0, 1}}};
}

bool standard_plan(const struct plan_request *request, struct plan *plan, struct error *err)
{
    int64_t lot_size = request->lot_size;
    const char *aql = aql_parse(request->aql, err);
    if (!aql)
        return false;
    int level = level_column(request->level);
    if (level < 0)
        return level_parse(request->level, err);
    if (lot_size < 1 || lot_size > LOT_SIZE_MAX)
        return error_set(err, ERROR_INPUT, "a lot's size must be from 1 to %d", LOT_SIZE_MAX);
    if (!standard_offers(request, aql, level, err))
        return false;
    if (request->standard == STANDARD_C0) {
        *plan = c0_plan(lot_size, aql);
        return true;
    }

    const struct master_table *table = table_of(request->standard, request->severity);
    int entry = row_of_letter(request->letter ? request->letter : code_letter(lot_size, level));
    int column = aql_column(aql), row = follow_arrow(table->rows, entry, column);
    const struct numbers *numbers = table->numbers;
    while (numbers->mark != table->rows[row].cells[column])
        numbers++;
    int64_t size = table->rows[row].sample_size;
    *plan = (struct plan){
        .aql = aql,
        .level = standard_levels[level],
        .letter = letters[entry],
        .severity = request->severity,
        .standard = request->standard,
        .stage_count = 1,
        .stages = {{least(size, lot_size), numbers->single.accept, numbers->single.reject}}};

    /* Each sample of a double plan is as large as the single one of the row above. */
    int64_t half = row > 0 ? table->rows[row - 1].sample_size : size;
    if (request->double_plan && numbers->first.reject && half < size && half < lot_size) {
        plan->stage_count = 2;
        plan->stages[0] = (struct stage){half, numbers->first.accept, numbers->first.reject};
        plan->stages[1] = (struct stage){least(half, lot_size - half), numbers->second.accept,
                                         numbers->second.reject};
    }
    return true;
}

struct plan_row standard_row(const struct plan *plan)
{
    const struct letter_row *rows = table_of(plan->standard, plan->severity)->rows;
    int row = follow_arrow(rows, row_of_letter(plan->letter[0]), aql_column(plan->aql));
    return (struct plan_row){letters[row][0], rows[row].sample_size};
}

const struct message *standard_arrow(struct arena *arena, const struct plan *plan)
{
    if (!plan->letter)
        return NULL;
    const char row[] = {standard_row(plan).letter, 0};
    return text_equal(row, plan->letter) ? NULL
                                         : MESSAGE(arena,
                                                   "The table's arrow leads from row {letter} to "
                                                   "row {row}, whose sample size goes with it.",
                                                   "letter", plan->letter, "row", row);
}

int64_t standard_tighter_accept(int64_t accept)
{
    const struct numbers *numbers = iso_tables[SEVERITY_NORMAL].numbers;
    while (numbers[1].single.accept < accept && numbers[1].mark != 'a')
        numbers++;
    return numbers->single.accept;
}

int64_t standard_limit_units(const char *aql)
{
    int column = aql_column(aql);
    return standard_aqls[column < 0 ? 0 : column].units_min;
}

int64_t standard_limit_number(const char *aql, int64_t units)
{
    int column = aql_column(aql);
    if (column < 0)
        return -1;
    const int *cell = standard_aqls[column].limits;
    int64_t limit = -1;
    for (int band = 0; band < UNIT_BAND_COUNT && standard_unit_bands[band] <= units; band++) {
        if (standard_unit_bands[band] < standard_aqls[column].units_min)
            continue;
        if (*cell > 0 || limit < 0)
            limit = *cell;
        cell++;
    }
    return limit;
}
