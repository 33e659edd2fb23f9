/* An answer as JSON: in English for programs, and in the reader's words for the page. */
#include "domain/history/answer.h"

#include "base/values/date.h"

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

static json_t *map_to_json(struct arena *arena, const struct glass_map *map,
                           const json_t *catalogue)
{
    const char *title = message_translate(arena, glass_map_title(arena, map), catalogue);
    json_t *json =
        json_pack("{so so sf sf sf}", "model", json_text(map->model), "title", json_text(title),
                  "width", map->width, "height", map->height, "side", map->side);
    json_t *cells = json_put_list(json, "cells");
    for (int i = 0; i < map->columns * map->rows; i++) {
        int row = i / map->columns;
        if (map->cells[i].units)
            json_array_append_new(
                cells,
                json_pack("{sf sf sI ss}", "x", i % map->columns * map->side, "y", row * map->side,
                          "units", (json_int_t)map->cells[i].units, "row", map->cells[i].behind));
    }
    return json;
}

static json_t *maps_to_json(const struct answer_table *table, const json_t *catalogue)
{
    const struct answer_plot *plot = &table->plot;
    json_t *json =
        json_pack("{ss ss ss}", "kind", "map", "label", plot->label, "value", plot->value);
    json_t *maps = json_put_list(json, "maps");
    for (size_t i = 0; i < plot->map_count; i++)
        json_array_append_new(maps, map_to_json(table->arena, &plot->maps[i], catalogue));
    return json;
}

static json_t *plot_to_json(const struct answer_table *table, const json_t *catalogue)
{
    const struct answer_plot *plot = &table->plot;
    if (plot->kind == PLOT_MAP)
        return maps_to_json(table, catalogue);
    static const char *const kinds[] = {NULL, "bars", "pareto", "control", "histogram"};
    if (plot->kind == PLOT_NONE)
        return json_null();
    return json_pack("{ss ss* ss* ss* ss* ss* ss* ss* so* so*}", "kind", kinds[plot->kind], "label",
                     plot->label, "value", plot->value, "unit", plot->unit, "lower", plot->lower,
                     "centre", plot->centre, "upper", plot->upper, "marked", plot->marked, "min",
                     plot->has_min ? json_real(plot->min) : NULL, "max",
                     plot->has_max ? json_real(plot->max) : NULL);
}

static json_t *column_to_json(const struct answer_column *column)
{
    static const char *const kinds[] = {"text",    "count", "number", "index",
                                        "percent", "day",   "moment", "flag"};
    return json_pack("{ss ss ss sb}", "key", column->key, "title", column->title, "kind",
                     kinds[column->kind], "extra", column->extra);
}

static void put_table(json_t *json, const struct answer_table *table)
{
    json_t *columns = json_array(), *rows = json_array();
    LIST_EACH (column, &table->columns)
        json_array_append_new(columns, column_to_json(column));
    if (!table->stream && (table->total || !table->is_cut))
        json_put_int(json, "total", table->total);
    LIST_EACH (row, &table->rows)
        json_array_append_new(rows, answer_row_to_json(table, *row));
    json_object_set_new(json, "columns", columns);
    json_object_set_new(json, "chart", plot_to_json(table, NULL));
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

static json_t *row_to_view(const struct answer_table *table, const struct answer_value *row,
                           const json_t *catalogue)
{
    struct arena *arena = arena_new();
    json_t *words = json_object();
    json_t *json = json_pack("{so so sn sn}", "values", answer_row_to_json(table, row), "words",
                             words, "behind", "lot");
    LIST_EACH (column, &table->columns) {
        const struct message *said = answer_cell_said(arena, column, *row);
        if (said)
            json_object_set_new(words, column->key, message_text_json(arena, said, catalogue));
        if (row->behind)
            json_object_set_new(json, "behind",
                                json_pack("{ss ss}", "column", column->key, "row", row->behind));
        if (column->names_lot)
            json_object_set_new(
                json, "lot",
                json_pack("{ss so}", "column", column->key, "id", json_text(row->text)));
        row++;
    }
    arena_free(arena);
    return json;
}

json_t *answer_table_to_view(const struct answer_table *table, const json_t *catalogue)
{
    struct arena *arena = table->arena;
    json_t *columns = json_array(), *rows = json_array();
    LIST_EACH (column, &table->columns) {
        json_t *json = column_to_json(column);
        json_object_set_new(json, "title",
                            message_text_json(arena, answer_column_said(arena, column), catalogue));
        json_array_append_new(columns, json);
    }
    bool newest_first = table->is_dated;
    for (size_t i = 0, count = table->rows.count; i < count; i++)
        json_array_append_new(
            rows,
            row_to_view(table, table->rows.items[newest_first ? count - 1 - i : i], catalogue));
    return json_pack("{ss so so so so sI sb sb}", "key", table->key, "title",
                     message_text_json(arena, answer_table_said(table), catalogue), "columns",
                     columns, "chart", plot_to_json(table, catalogue), "rows", rows, "total",
                     (json_int_t)table->total, "newest_first", newest_first, "summary",
                     table->summary);
}

json_t *answer_to_view(const struct answer *answer, const json_t *catalogue)
{
    struct arena *arena = answer->arena;
    json_t *notes = json_array(), *tables = json_array();
    LIST_EACH (note, &answer->said.notes)
        json_array_append_new(notes, message_text_json(arena, *note, catalogue));
    LIST_EACH (table, &answer->tables)
        json_array_append_new(tables, answer_table_to_view(*table, catalogue));
    return json_pack("{so so sb so so so}", "title",
                     message_text_json(arena, message_plain(arena, answer->title), catalogue),
                     "scope", message_text_json(arena, answer->said.scope, catalogue), "simulated",
                     answer->simulated, "empty",
                     message_text_json(arena, answer->said.empty, catalogue), "notes", notes,
                     "tables", tables);
}
