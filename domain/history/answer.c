#include "domain/history/answer.h"

#include "base/values/date.h"

#include <string.h>

enum { SIGNIFICANT_DIGITS = 5 };

struct answer_table *answer_add_table(struct answer *answer, const char *key, const char *title,
                                      const struct answer_column *columns)
{
    struct answer_table *table = ARENA_NEW(answer->arena, struct answer_table);
    *table = (struct answer_table){answer->arena, key, title};
    for (; columns->key; columns++)
        *LIST_PUSH(answer->arena, &table->columns) = *columns;
    *LIST_PUSH(answer->arena, &answer->tables) = table;
    return table;
}

struct answer_value *answer_add_row(struct answer_table *table, const struct answer_value *values,
                                    size_t count)
{
    struct answer_value *row = arena_alloc(table->arena, table->columns.count, sizeof *row);
    for (size_t i = 0; i < table->columns.count; i++)
        row[i] = i < count ? values[i] : VALUE_TEXT(NULL);
    *LIST_PUSH(table->arena, &table->rows) = row;
    return row;
}

void answer_note(struct answer *answer, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    text_list_add_once(answer->arena, &answer->notes, arena_vformat(answer->arena, format, values));
    va_end(values);
}

int answer_column(const struct answer_table *table, const char *key)
{
    for (size_t i = 0; key && i < table->columns.count; i++)
        if (text_equal(table->columns.items[i].key, key))
            return (int)i;
    return -1;
}

double answer_number(const struct answer_table *table, const struct answer_value *row,
                     const char *key)
{
    int column = answer_column(table, key);
    return column < 0 ? NAN : row[column].number;
}

bool answer_column_shown(const struct answer_table *table, size_t column)
{
    const struct answer_column *heading = &table->columns.items[column];
    LIST_EACH (row, &table->rows) {
        struct answer_value value = (*row)[column];
        if (!text_empty(value.text) ||
            (isfinite(value.number) && (heading->kind != COLUMN_FLAG || value.number != 0)))
            return !heading->extra;
    }
    return table->stream && !heading->extra;
}

bool answer_column_numeric(const struct answer_column *column)
{
    return column->kind >= COLUMN_COUNT && column->kind <= COLUMN_PERCENT;
}

bool answer_table_is_record(const struct answer_table *table)
{
    return table->summary && table->rows.count == 1;
}

bool answer_each_row(const struct answer_table *table, row_taker *take, void *taker,
                     struct error *err)
{
    if (table->stream)
        return table->stream(table->source, take, taker, err);
    LIST_EACH (row, &table->rows)
        if (!take(taker, *row, err))
            return false;
    return true;
}

static const char *number_text(struct arena *arena, double number)
{
    int whole = number == 0 ? 1 : (int)floor(log10(fabs(number))) + 1;
    int decimals = (int)fmin(fmax(SIGNIFICANT_DIGITS - whole, 1), 6);
    char *text = arena_format(arena, "%.*f", decimals, number), *end = strchr(text, 0);
    while (end[-1] == '0')
        end--;
    end[end[-1] == '.' ? -1 : 0] = 0;
    return text_equal(text, "-0") ? "0" : text;
}

const char *answer_text(struct arena *arena, enum column_kind kind, struct answer_value value)
{
    double number = value.number;
    if (kind == COLUMN_TEXT || !isfinite(number))
        return text_or(value.text, "");
    switch (kind) {
    case COLUMN_COUNT:
        return text_number(arena, llround(number));
    case COLUMN_INDEX:
        return arena_format(arena, "%.2f", number);
    case COLUMN_PERCENT:
        /* Neither 0 % nor 100 % may come from rounding. */
        if ((number > 0 && number < 0.01) || (number > 99.99 && number < 100))
            return number < 1 ? "<0.01 %" : ">99.99 %";
        return arena_format(arena, "%.2f %%", number);
    case COLUMN_DAY:
        return day_text(arena, (int)number);
    case COLUMN_MOMENT:
        return moment_text(arena, (int64_t)number);
    case COLUMN_FLAG:
        return number != 0 ? "yes" : "";
    default:
        return number_text(arena, number);
    }
}

static json_t *value_to_json(struct arena *arena, enum column_kind kind, struct answer_value value)
{
    if (kind == COLUMN_TEXT || !isfinite(value.number))
        return json_text(value.text);
    switch (kind) {
    case COLUMN_COUNT:
        return json_integer(llround(value.number));
    case COLUMN_DAY:
        return json_text(day_text(arena, (int)value.number));
    case COLUMN_MOMENT:
        return json_text(moment_iso(arena, (int64_t)value.number));
    case COLUMN_FLAG:
        return json_boolean(value.number != 0);
    default:
        return json_real(value.number);
    }
}

json_t *answer_row_to_json(const struct answer_table *table, const struct answer_value *row)
{
    struct arena *arena = arena_new();
    json_t *json = json_object();
    LIST_EACH (column, &table->columns)
        json_object_set_new(json, column->key, value_to_json(arena, column->kind, *row++));
    arena_free(arena);
    return json;
}

static json_t *plot_to_json(const struct answer_plot *plot)
{
    static const char *const kinds[] = {NULL, "bars", "pareto", "control", "histogram"};
    if (plot->kind == PLOT_NONE)
        return json_null();
    return json_pack("{ss ss* ss* ss* ss* ss* ss* ss* so* so*}", "kind", kinds[plot->kind], "label",
                     plot->label, "value", plot->value, "unit", plot->unit, "lower", plot->lower,
                     "centre", plot->centre, "upper", plot->upper, "marked", plot->marked, "min",
                     plot->has_min ? json_real(plot->min) : NULL, "max",
                     plot->has_max ? json_real(plot->max) : NULL);
}

static void put_table(json_t *json, const struct answer_table *table)
{
    static const char *const kinds[] = {"text",    "count", "number", "index",
                                        "percent", "day",   "moment", "flag"};
    json_t *columns = json_array(), *rows = json_array();
    LIST_EACH (column, &table->columns)
        json_array_append_new(columns,
                              json_pack("{ss ss ss sb}", "key", column->key, "title", column->title,
                                        "kind", kinds[column->kind], "extra", column->extra));
    LIST_EACH (row, &table->rows)
        json_array_append_new(rows, answer_row_to_json(table, *row));
    json_object_set_new(json, "columns", columns);
    json_object_set_new(json, "chart", plot_to_json(&table->plot));
    json_object_set_new(json, "rows", rows);
}

json_t *answer_to_json(const struct answer *answer)
{
    json_t *json = json_object(), *details = json_array();
    json_put_text(json, "question", answer->question);
    json_put_text(json, "title", answer->title);
    json_put_text(json, "scope", answer->scope);
    json_put_flag(json, "simulated", answer->simulated);
    json_put_text(json, "empty", answer->empty);
    json_object_set_new(json, "notes", json_texts(&answer->notes));
    put_table(json, answer->tables.items[0]);
    for (size_t i = 1; i < answer->tables.count; i++) {
        json_t *detail = json_object();
        json_put_text(detail, "key", answer->tables.items[i]->key);
        json_put_text(detail, "title", answer->tables.items[i]->title);
        put_table(detail, answer->tables.items[i]);
        json_array_append_new(details, detail);
    }
    json_object_set_new(json, "details", details);
    return json;
}
