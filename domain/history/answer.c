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

void answer_note(struct answer *answer, const struct message *note)
{
    answer_note_apart(answer, note, message_text(answer->arena, note));
}

void answer_note_apart(struct answer *answer, const struct message *said, const char *text)
{
    struct arena *arena = answer->arena;
    if (text)
        text_list_add_once(arena, &answer->notes, text);
    if (!said)
        return;
    LIST_EACH (known, &answer->said.notes)
        if (text_equal(message_text(arena, *known), message_text(arena, said)))
            return;
    *LIST_PUSH(arena, &answer->said.notes) = said;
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
        if (!text_empty(value.text) || value.said ||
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
        return value.text ? value.text : message_text(arena, value.said);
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

const struct message *answer_cell_said(struct arena *arena, const struct answer_column *column,
                                       struct answer_value value)
{
    if (value.said)
        return value.said;
    if (column->kind == COLUMN_FLAG && isfinite(value.number) && value.number != 0)
        return MESSAGE(arena, "Yes");
    return column->say && !text_empty(value.text) ? column->say(arena, value.text) : NULL;
}

const struct message *answer_column_said(struct arena *arena, const struct answer_column *column)
{
    return column->said ? column->said : message_plain(arena, column->title);
}

const struct message *answer_table_said(const struct answer_table *table)
{
    return table->said ? table->said : message_plain(table->arena, table->title);
}

const struct message *glass_map_title(struct arena *arena, const struct glass_map *map)
{
    return MESSAGE(arena, "{model}, {width} × {height} mm: units in each square of {side} mm",
                   "model", map->model, "width", arena_format(arena, "%.4g", map->width), "height",
                   arena_format(arena, "%.4g", map->height), "side",
                   arena_format(arena, "%g", map->side));
}

int64_t glass_map_most(const struct glass_map *map)
{
    int64_t most = 0;
    for (int i = 0; i < map->columns * map->rows; i++)
        most = map->cells[i].units > most ? map->cells[i].units : most;
    return most;
}
