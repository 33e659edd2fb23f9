#include "station/workflow/receiving/receiving_list.h"

#include "base/values/date.h"
#include "station/workflow/lot/lot.h"
#include "station/workflow/receiving/list_row.h"
#include "station/workflow/receiving/twins.h"

#include <inttypes.h>
#include <string.h>

enum { SHOWN_MAX = 120 };

/* How much a row has in common with the lot of its line. */
enum likeness { LIKE_IN_ALL, LIKE_IN_SIZE, LIKE_IN_LINE };

struct import {
    struct arena *arena;
    struct station *station;
    const struct receiving_options *options;
    struct receiving *receiving;
    struct parts *parts;
    struct table *table;
    json_t *rows; /* by its line, the first row of this list that has it */
    json_t *warned;
    /* A row that differs from its line's lot is a correction, or another part of a split delivery
     * if the list has a likelier row for that lot. So it waits for a later reading, which asks
     * less. */
    enum likeness asked;
    json_t *postponed;
    struct twins *twins;
};

static struct passed_row *pass_row(struct import *import, struct passed_row_list *list,
                                   const char *text)
{
    const char *shown = text_shorten(table_row_arena(import->table), text, SHOWN_MAX);
    struct passed_row *passed = LIST_PUSH(import->arena, list);
    *passed = (struct passed_row){table_row(import->table), text_printable(import->arena, shown)};
    return passed;
}

/* Without a receipt, a line is known by all else that the list says of the delivery. */
static const char *line_of(struct arena *arena, const struct list_row *row)
{
    const struct delivery *delivery = &row->delivery;
    const char *receipt = delivery->receipt;
    if (!receipt)
        receipt = arena_format(arena, "%s, %s, %" PRId64 ", %s", delivery->supplier,
                               delivery->day ? day_text(arena, delivery->day) : "", delivery->size,
                               text_or(delivery->po, ""));
    else if (row->line_number)
        receipt = arena_format(arena, "%s, line %s", receipt,
                               row->line_number + strspn(row->line_number, "0"));
    return delivery_line(arena, receipt, row->spec->id, delivery->code);
}

/* *lot is NULL when the line has none. */
static bool find_lot(struct import *import, const char *line, const struct lot **lot,
                     struct error *err)
{
    struct arena *arena = table_row_arena(import->table);
    const char *id;
    *lot = NULL;
    return db_lot_of_line(arena, import->station->db, line, &id, err) &&
           (!id || (*lot = db_lot_load(arena, import->station->db, id, err)));
}

static enum likeness likeness_of(struct arena *arena, const struct lot *lot,
                                 const struct delivery *row)
{
    if (lot->delivery.size != row->size)
        return LIKE_IN_LINE;
    bool same_supplier = text_alike(arena, lot->delivery.supplier, row->supplier);
    return same_supplier && (!row->day || lot->delivery.day == row->day) ? LIKE_IN_ALL
                                                                         : LIKE_IN_SIZE;
}

/* Gives the row its line, and finds the lot that was opened for it before. */
static bool find_earlier(struct import *import, struct list_row *row, const struct lot **earlier,
                         struct error *err)
{
    struct arena *arena = table_row_arena(import->table);
    struct delivery *delivery = &row->delivery;
    const struct lot *other;
    delivery->line = line_of(arena, row);
    if (!find_lot(import, delivery->line, earlier, err))
        return false;
    if (!*earlier && delivery->receipt && row->line_number) {
        /* It may have been opened by hand, where nobody types the line's number. */
        const char *line = delivery_line(arena, delivery->receipt, row->spec->id, delivery->code);
        if (!find_lot(import, line, &other, err))
            return false;
        if (other && other->delivery.size == delivery->size &&
            !json_object_get(import->rows, line)) {
            *earlier = other;
            delivery->line = line;
        }
    } else if (!*earlier || likeness_of(arena, *earlier, delivery) != LIKE_IN_ALL) {
        const char *line =
            arena_format(arena, "%s\t%" PRId64 "\t%d\t%s", delivery->line, delivery->size,
                         delivery->day, text_fold(arena, delivery->supplier));
        /* A later part keeps its lot when the first part's is cancelled. */
        if (!find_lot(import, line, &other, err))
            return false;
        if (other || (*earlier && json_object_get(import->rows, delivery->line))) {
            *earlier = other;
            delivery->line = line;
        }
    }
    return true;
}

static void warn(struct import *import, const char *warning)
{
    if (!json_get_flag(import->warned, warning))
        text_list_add(import->arena, &import->receiving->warnings,
                      arena_text(import->arena, warning));
    json_put_flag(import->warned, warning, true);
}

static const char *delivery_fingerprint(struct arena *arena, const struct delivery *delivery)
{
    return arena_format(arena, "%" PRId64 " units from %s%s%s", delivery->size,
                        text_printable(arena, text_shorten(arena, delivery->supplier, SHOWN_MAX)),
                        delivery->day ? " on " : "",
                        delivery->day ? day_text(arena, delivery->day) : "");
}

static void note_repeat(struct import *import, const struct list_row *row,
                        const struct lot *earlier)
{
    struct arena *arena = table_row_arena(import->table);
    struct passed_row *passed = pass_row(import, &import->receiving->repeated, row->text);
    int64_t first = json_get_int(import->rows, row->delivery.line);
    if (!first || !import->options->dry_run)
        passed->lot = arena_text(import->arena, earlier->id);
    if (first)
        passed->note = arena_format(import->arena, "the same as row %" PRId64, first);
    if (first || likeness_of(arena, earlier, &row->delivery) == LIKE_IN_ALL)
        return;
    passed->note = arena_format(import->arena, "opened with %s, but the list now says %s",
                                delivery_fingerprint(arena, &earlier->delivery),
                                delivery_fingerprint(arena, &row->delivery));
    warn(import, arena_format(arena,
                              "row %" PRId64 " differs from its lot %s and opened no new one; if "
                              "these are other goods, open their lot by hand",
                              passed->row, earlier->id));
}

static bool open_lot(struct import *import, const struct list_row *row, struct error *err)
{
    struct arena *arena = import->arena;
    struct receiving *receiving = import->receiving;
    const struct lot *lot = twins_open_lot(table_row_arena(import->table), import->twins, row->spec,
                                           &row->delivery, err);
    if (!lot)
        return false;
    *LIST_PUSH(arena, &receiving->lots) =
        (struct received_lot){.id = receiving->dry_run ? NULL : arena_text(arena, lot->id),
                              .model = row->spec->id,
                              .supplier = arena_text(arena, lot->delivery.supplier),
                              .code = arena_text(arena, lot->delivery.code),
                              .receipt = arena_text(arena, lot->delivery.receipt),
                              .size = lot->delivery.size,
                              .units_needed = lot->units_needed,
                              .day = lot->delivery.day};
    LIST_EACH (warning, &lot->warnings)
        warn(import, message_text(import->arena, *warning));
    return true;
}

static const char *row_key(const struct import *import)
{
    return text_number(table_row_arena(import->table), table_row(import->table));
}

static bool take_delivery(struct import *import, struct list_row *row, struct error *err)
{
    const struct lot *earlier;
    if (!find_earlier(import, row, &earlier, err) || (!earlier && !open_lot(import, row, err)))
        return table_blame(import->table, err);
    if (earlier &&
        likeness_of(table_row_arena(import->table), earlier, &row->delivery) > import->asked) {
        json_put_flag(import->postponed, row_key(import), true);
        return true;
    }
    if (earlier)
        note_repeat(import, row, earlier);
    if (!json_object_get(import->rows, row->delivery.line))
        json_put_int(import->rows, row->delivery.line, table_row(import->table));
    return true;
}

static bool take_row(struct import *import, struct error *err)
{
    struct list_row row;
    if (import->asked != LIKE_IN_ALL && json_object_del(import->postponed, row_key(import)) != 0)
        return true;
    if (!list_row_read(import->table, import->parts, import->options, &row, err))
        return false;
    if (row.kind == ROW_DELIVERY)
        return take_delivery(import, &row, err);
    if (row.kind == ROW_REMARK) {
        pass_row(import, &import->receiving->remarks, row.text);
        return true;
    }
    pass_row(import, &import->receiving->skipped, row.text)->note =
        parts_doubt(import->arena, import->parts, row.text);
    return true;
}

static bool take_rows(struct import *import, struct error *err)
{
    if (!list_has_dates(import->table))
        warn(import, "the list has no column of dates, so its lots are dated today (see --column)");
    for (bool found; table_next(import->table, &found, err);) {
        if (!found)
            return true;
        if (!take_row(import, err))
            return false;
    }
    return false;
}

/* A list that is too long or broken is refused before any lot is made, and the database held. */
static bool check_length(const char *name, struct bytes bytes,
                         const struct receiving_options *options, struct error *err)
{
    struct arena *arena = arena_new();
    struct table *table = list_open(arena, name, bytes, options, err);
    bool ok = table, found = true;
    for (int64_t rows = 0; ok && found; rows++)
        ok = rows <= RECEIVING_ROWS_MAX
                 ? table_next(table, &found, err)
                 : error_set(err, ERROR_INPUT, "%s has more than the limit of %d rows", name,
                             RECEIVING_ROWS_MAX);
    arena_free(arena);
    return ok;
}

bool receiving_import(struct arena *arena, struct station *station, const char *name,
                      struct bytes bytes, const struct receiving_options *options,
                      struct receiving *receiving, struct error *err)
{
    *receiving = (struct receiving){.dry_run = options->dry_run};
    if (!check_length(name, bytes, options, err))
        return false;
    struct arena *reading = arena_new();
    struct import import = {arena,
                            station,
                            options,
                            receiving,
                            parts_new(reading, station),
                            list_open(reading, name, bytes, options, err),
                            json_keep(reading, json_object()),
                            json_keep(reading, json_object()),
                            .postponed = json_keep(reading, json_object()),
                            .twins = twins_new(reading, station)};
    struct db *db = import.table ? station_db(station, err) : NULL;
    bool ok = db && db_begin(db, err);
    if (ok) {
        /* Two stations that import one list would each find its lines unopened. */
        ok = db_lock(db, "receiving", err) && take_rows(&import, err);
        while (ok && json_object_size(import.postponed)) {
            import.asked++;
            ok = (import.table = list_open(reading, name, bytes, options, err)) &&
                 take_rows(&import, err);
        }
        ok = db_end(db, ok && !options->dry_run, err) || (ok && options->dry_run);
    }
    arena_free(reading);
    return ok;
}

static json_t *passed_to_json(const struct passed_row_list *rows)
{
    json_t *list = json_array();
    LIST_EACH (passed, rows)
        json_array_append_new(list,
                              json_pack("{sI ss ss* ss*}", "row", (json_int_t)passed->row, "text",
                                        passed->text, "lot", passed->lot, "note", passed->note));
    return list;
}

json_t *receiving_to_json(struct arena *arena, const struct receiving *receiving)
{
    json_t *lots = json_array();
    LIST_EACH (lot, &receiving->lots)
        json_array_append_new(lots, json_pack("{ss? ss ss ss sI ss ss? sI}", "id", lot->id, "model",
                                              lot->model, "supplier", lot->supplier, "code",
                                              lot->code, "size", (json_int_t)lot->size, "date",
                                              day_text(arena, lot->day), "receipt", lot->receipt,
                                              "units_needed", (json_int_t)lot->units_needed));
    return json_pack("{sb so so so so so}", "dry_run", receiving->dry_run, "lots", lots, "repeated",
                     passed_to_json(&receiving->repeated), "skipped",
                     passed_to_json(&receiving->skipped), "remarks",
                     passed_to_json(&receiving->remarks), "warnings",
                     json_texts(&receiving->warnings));
}
