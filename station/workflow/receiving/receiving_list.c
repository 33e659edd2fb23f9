#include "station/workflow/receiving/receiving_list.h"

#include "base/tables/view.h"
#include "base/values/date.h"
#include "station/workflow/lists/layouts.h"
#include "station/workflow/lot/lot.h"
#include "station/workflow/receiving/list_lines.h"
#include "station/workflow/receiving/list_netting.h"
#include "station/workflow/receiving/twins.h"
#include "station/workflow/supplier/supplier.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

enum { SHOWN_MAX = 120 };
enum equal_rows { EQUAL_ROWS_ADD, EQUAL_ROWS_ONCE, EQUAL_ROWS_ASK };

struct import {
    struct arena *arena;   /* the result's */
    struct arena *reading; /* for all else */
    struct station *station;
    const char *name;
    struct receiving_options options;
    enum equal_rows equal_rows;
    struct receiving *receiving;
    struct parts *parts;
    struct table *table;
    struct list_row_list rows;
    struct list_lines *lines;
    struct twins *twins;
    json_t *warned;
    json_t *memo;     /* see struct lot_cautions */
    json_t *refusals; /* by model and supplier: why inspection is discontinued, or null */
};

static const char *shown(struct arena *arena, const char *text)
{
    return text_printable(arena, text_shorten(arena, text, SHOWN_MAX));
}

static struct passed_row *pass_row(struct import *import, struct passed_row_list *list,
                                   const struct list_row *row, const struct message *note)
{
    struct passed_row *passed = LIST_PUSH(import->arena, list);
    *passed = (struct passed_row){row->number, shown(import->arena, row->text),
                                  .note = message_copy(import->arena, note)};
    return passed;
}

static void warn(struct import *import, struct arena *scratch, const struct message *warning)
{
    const char *text = message_text(scratch, warning);
    if (json_object_get(import->warned, text))
        return;
    *LIST_PUSH(import->arena, &import->receiving->warnings) = message_copy(import->arena, warning);
    json_put_flag(import->warned, text, true);
}

static bool blame(struct import *import, const struct list_row *row, struct error *err)
{
    import->receiving->refused_row = row->number;
    return error_prefix(err, "%s row %" PRId64, import->name, row->number);
}

/* For a {+%s}. */
static const char *summary(struct arena *arena, int64_t size, const char *supplier, int day)
{
    supplier = shown(arena, supplier);
    return day ? error_part(arena, "%" PRId64 " units from %s on %s", size, supplier,
                            day_text(arena, day))
               : error_part(arena, "%" PRId64 " units from %s", size, supplier);
}

static void note_repeat(struct import *import, struct arena *arena, const struct list_row *row,
                        const struct line_match *match)
{
    const struct line_lot *lot = match->lot;
    const struct delivery *delivery = &row->delivery;
    const struct message *note = NULL;
    if (match->likeness == LIKE_BUT_FOR_RECEIPT)
        note = message_format(arena, "opened with no receipt, and now taken for %s",
                              shown(arena, delivery->receipt));
    if (match->likeness == LIKE_BUT_CHANGED)
        note = message_format(arena, "opened with {+%s}, but the list now says {+%s}",
                              summary(arena, lot->size, lot->supplier, lot->day),
                              summary(arena, delivery->size, delivery->supplier, delivery->day));
    if (match->likeness == LIKE_BUT_FOR_CODE)
        note = message_format(arena, "opened with the lot code %s, but the list now says %s",
                              text_upper(arena, match->code), shown(arena, delivery->code));
    pass_row(import, &import->receiving->repeated, row, note)->lot =
        arena_text(import->arena, lot->id);
    if (match->doubtful_header)
        warn(import, arena,
             message_format(arena,
                            "rows that differ from their lots in the column \"%s\" opened no "
                            "new ones; if it tells deliveries apart, import again with "
                            "--column \"receipt=%s\"",
                            match->doubtful_header, match->doubtful_header));
    if (note)
        warn(import, arena,
             message_format(arena,
                            "row %" PRId64
                            " differs from its lot %s and opened no new one ({+%s}); "
                            "if the lot is wrong, cancel it and import again, and if "
                            "these are other goods, open their lot by hand",
                            row->number, lot->id, message_value(arena, note)));
}

/* *refusal, for a {+%s}, is NULL unless inspection of this supplier's model is discontinued. */
static bool check_supplier(struct import *import, struct arena *arena, const struct list_row *row,
                           const char **refusal, struct error *err)
{
    const char *key = arena_format(arena, "%s\t%s", row->spec->id, row->delivery.supplier);
    if (!json_object_get(import->refusals, key)) {
        struct class_plan_list plans = {0};
        struct delivery delivery = row->delivery;
        if (!delivery_tidy(arena, &delivery, err))
            return false;
        bool planned = supplier_plans(arena, import->station, row->spec, &delivery, &plans, err);
        if (!planned && err->kind != ERROR_REFUSED)
            return false;
        json_put_text(import->refusals, key, planned ? NULL : error_as_part(arena, err));
    }
    *refusal = json_get_text(import->refusals, key);
    return true;
}

/* A lot that another row of the list stands for is no twin of this row's. */
static bool warn_of_twins(struct import *import, struct arena *arena, const struct spec *spec,
                          const struct delivery *delivery, struct lot_cautions *cautions,
                          struct error *err)
{
    struct twin_list found;
    if (!twins_find(arena, import->twins, spec->id, delivery, &found, err))
        return false;
    LIST_EACH (twin, &found)
        if (twin->kind <= TWIN_HELD || !list_lines_has_lot(import->lines, twin->id))
            twin_caution(arena, twin, cautions);
    return true;
}

static bool open_lot(struct import *import, struct arena *scratch, const struct list_row *row,
                     struct error *err)
{
    struct arena *arena = import->arena;
    struct receiving *receiving = import->receiving;
    struct delivery delivery = row->delivery;
    struct lot_cautions cautions = {.memo = import->memo};
    delivery.line = list_lines_take(scratch, import->lines, row);
    struct delivery sought = delivery;
    /* Goods leave blocked stock under another document than the one that brought them. */
    if (row->event == EVENT_RELEASE)
        sought.receipt = sought.line = NULL;
    if (!warn_of_twins(import, scratch, row->spec, &sought, &cautions, err))
        return false;
    const struct lot *lot =
        lot_open_warned(scratch, import->station, row->spec, &delivery, &cautions, err);
    if (!lot)
        return false;
    bool hides_skip = receiving->dry_run && lot->skipped;
    *LIST_PUSH(arena, &receiving->lots) =
        (struct received_lot){.id = receiving->dry_run ? NULL : arena_text(arena, lot->id),
                              .model = row->spec->id,
                              .supplier = arena_text(arena, lot->delivery.supplier),
                              .code = arena_text(arena, lot->delivery.code),
                              .receipt = arena_text(arena, lot->delivery.receipt),
                              .size = lot->delivery.size,
                              .units_needed = hides_skip ? lot->sample_spared : lot->units_needed,
                              .day = lot->delivery.day,
                              .skipped = lot->skipped && !hides_skip};
    LIST_EACH (warning, &lot->warnings)
        warn(import, scratch, *warning);
    LIST_EACH (doubt, &row->doubts)
        warn(import, scratch, *doubt);
    const struct line_match *match = list_lines_of_row(import->lines, row);
    if (match->recoded)
        warn(import, scratch,
             message_format(scratch,
                            "row %" PRId64 " is like lot %s in all but its lot code, which "
                            "was %s; if the code was corrected, cancel one of the two lots",
                            row->number, match->recoded->id, text_upper(scratch, match->code)));
    return true;
}

/* Equal rows need no question where a lot with their sum shows how it was answered. */
static bool check_doubts(struct import *import, const struct list_row *row,
                         const struct line_match *match, struct error *err)
{
    bool summed_before = match->lot && match->lot->size == row->delivery.size;
    if (row->equal_row && import->equal_rows == EQUAL_ROWS_ASK && !summed_before) {
        import->receiving->equal_rows_in_doubt = true;
        return error_set(
            err, ERROR_INPUT,
            "row %" PRId64 " has the same delivery and quantity; give --equal-rows add "
            "if both came, or --equal-rows once if it is listed twice{@%s}",
            row->equal_row,
            row->strays.count ? ERROR_WORDS(", or --column receipt=HEADER if they are two receipts")
                              : "");
    }
    if (!match->lot && match->doubtful)
        return error_set(err, ERROR_INPUT,
                         "it is like lot %s in all but the column \"%s\"; give --column "
                         "\"receipt=%s\" if that is its receipt, and else --column receipt=",
                         match->doubtful->id, match->doubtful_header, match->doubtful_header);
    return true;
}

static bool take_delivery(struct import *import, struct arena *arena, const struct list_row *row,
                          struct error *err)
{
    const struct line_match *match = list_lines_of_row(import->lines, row);
    const char *refusal;
    if (!check_doubts(import, row, match, err))
        return false;
    if (match->lot) {
        note_repeat(import, arena, row, match);
        return true;
    }
    if (!check_supplier(import, arena, row, &refusal, err))
        return false;
    if (!refusal)
        return open_lot(import, arena, row, err);
    pass_row(import, &import->receiving->passed_over, row,
             message_format(arena, "NO LOT: inspection is discontinued"));
    warn(import, arena,
         message_format(arena, "row %" PRId64 " got no lot, so hold its goods: {+%s}", row->number,
                        refusal));
    return true;
}

static void take_passed(struct import *import, struct arena *arena, const struct list_row *row)
{
    const struct line_lot *lot = list_lines_of_row(import->lines, row)->lot;
    struct passed_row *passed = pass_row(import, &import->receiving->passed_over, row, row->note);
    passed->lot = lot ? arena_text(import->arena, lot->id) : NULL;
    if (lot)
        warn(import, arena,
             message_format(arena,
                            "row %" PRId64
                            " is {+%s}, but has lot %s; cancel that if its goods are gone",
                            row->number, message_value(arena, row->note), lot->id));
    if (row->loud)
        warn(import, arena,
             message_format(arena, "row %" PRId64 ", %s: {+%s}", row->number, passed->text,
                            message_value(arena, row->note)));
}

static bool take_row(struct import *import, struct arena *arena, const struct list_row *row,
                     struct error *err)
{
    if (row->kind == ROW_DELIVERY)
        return take_delivery(import, arena, row, err) || blame(import, row, err);
    if (row->kind == ROW_REMARK) {
        pass_row(import, &import->receiving->remarks, row, NULL);
    } else if (row->kind == ROW_OTHER_GOODS) {
        pass_row(import, &import->receiving->skipped, row,
                 parts_doubt(arena, import->parts, row->text));
    } else {
        take_passed(import, arena, row);
    }
    return true;
}

static bool take_rows(struct import *import, struct error *err)
{
    struct station *station = import->station;
    const struct receiving_options *options = &import->options;
    /* Two stations that import one list would each find its lines unopened. */
    if (!db_lock(station->db, "receiving", err))
        return false;
    import->lines =
        list_lines_match(import->reading, station, &import->rows, options->supplier, err);
    import->twins = twins_new(import->reading, station);
    import->memo = json_keep(import->reading, json_object());
    bool ok = import->lines;
    for (size_t i = 0; ok && i < import->rows.count; i++) {
        struct arena *arena = arena_new();
        ok = take_row(import, arena, &import->rows.items[i], err);
        arena_free(arena);
    }
    return ok &&
           (options->dry_run || options->once ||
            layouts_remember(station, import->table, LIST_KIND, import->receiving->reading, err));
}

static bool read_each_row(struct import *import, struct error *err)
{
    struct list_reader reader = {import->reading, import->table, import->parts, &import->options};
    for (bool found; table_next(import->table, &found, err);) {
        if (!found)
            return true;
        if (import->rows.count == RECEIVING_ROWS_MAX)
            return error_set(err, ERROR_INPUT, "%s has more than the limit of %d rows",
                             import->name, RECEIVING_ROWS_MAX);
        if (!list_row_read(&reader, LIST_PUSH(import->reading, &import->rows), err))
            return false;
    }
    return false;
}

/* The whole list is read before any lot is made, and the database held. */
static bool read_list(struct import *import, struct bytes bytes, struct error *err)
{
    struct arena *arena = import->arena;
    struct receiving *receiving = import->receiving;
    size_t count;
    const struct table_column *columns = list_columns(import->reading, &import->options, &count);
    import->table = table_open(import->reading, import->name, bytes, columns, count,
                               &import->options.table, err);
    if (!import->table || !list_check_columns(arena, import->table, import->name, &import->options,
                                              &receiving->warnings, err))
        return false;
    if (!read_each_row(import, err)) {
        receiving->refused_row = table_row(import->table);
        receiving->unit_in_doubt = arena_text(arena, table_unit_in_doubt(import->table));
        return false;
    }
    table_collect(arena, import->table, &receiving->passed_over, &receiving->warnings);
    receiving->reading =
        json_keep(arena, table_reading_to_json(import->table, receiving->catalogue));
    list_net_returns(import->reading, &import->rows);
    list_net_releases(import->reading, &import->rows);
    list_join_equal_rows(import->reading, &import->rows, import->equal_rows != EQUAL_ROWS_ONCE);
    return true;
}

static int by_row(const void *first, const void *second)
{
    const struct passed_row *a = first, *b = second;
    return (a->row > b->row) - (a->row < b->row);
}

static bool run_import(struct import *import, struct bytes bytes, struct error *err)
{
    struct receiving_options *options = &import->options;
    int equal_rows = options->equal_rows
                         ? text_choice("--equal-rows", options->equal_rows, "add once", err)
                         : EQUAL_ROWS_ASK;
    import->equal_rows = equal_rows;
    options->table.kind = LIST_KIND;
    if (equal_rows < 0 || !layouts_recall(import->reading, import->station, &options->table, err) ||
        !read_list(import, bytes, err))
        return false;
    struct db *db = station_db(import->station, err);
    if (!db || !(options->dry_run ? db_begin_trial(db, err) : db_begin(db, err)))
        return false;
    bool ok = take_rows(import, err);
    struct passed_row_list *passed = &import->receiving->passed_over;
    if (passed->count)
        qsort(passed->items, passed->count, sizeof *passed->items, by_row);
    return db_end(db, ok && !options->dry_run, err) || (ok && options->dry_run);
}

bool receiving_import(struct arena *arena, struct station *station, const char *name,
                      struct bytes bytes, const struct receiving_options *options,
                      struct receiving *receiving, struct error *err)
{
    *receiving = (struct receiving){.dry_run = options->dry_run, .catalogue = options->catalogue};
    struct arena *reading = arena_new();
    struct import import = {.arena = arena,
                            .reading = reading,
                            .station = station,
                            .name = name,
                            .options = *options,
                            .receiving = receiving,
                            .parts = parts_new(reading, station),
                            .warned = json_keep(reading, json_object()),
                            .refusals = json_keep(reading, json_object())};
    bool ok = run_import(&import, bytes, err);
    arena_free(reading);
    return ok;
}

json_t *receiving_view(struct station *station, struct bytes bytes,
                       const struct receiving_options *options, int64_t from, struct error *err)
{
    struct arena *arena = arena_new();
    struct table_options table = options->table;
    table.kind = LIST_KIND;
    size_t count;
    const struct table_column *columns = list_columns(arena, options, &count);
    json_t *view = layouts_recall(arena, station, &table, err)
                       ? table_view(bytes, columns, count, &table, from)
                       : NULL;
    arena_free(arena);
    return view;
}

json_t *receiving_to_json(struct arena *arena, const struct receiving *receiving)
{
    const json_t *catalogue = receiving->catalogue;
    json_t *lots = json_array();
    LIST_EACH (lot, &receiving->lots)
        json_array_append_new(
            lots,
            json_pack("{ss? ss ss ss sI ss ss? sI sb}", "id", lot->id, "model", lot->model,
                      "supplier", lot->supplier, "code", lot->code, "size", (json_int_t)lot->size,
                      "date", day_text(arena, lot->day), "receipt", lot->receipt, "units_needed",
                      (json_int_t)lot->units_needed, "skipped", lot->skipped));
    return json_pack("{sb so so so so so so sO}", "dry_run", receiving->dry_run, "lots", lots,
                     "repeated", passed_rows_to_json(&receiving->repeated, catalogue), "skipped",
                     passed_rows_to_json(&receiving->skipped, catalogue), "remarks",
                     passed_rows_to_json(&receiving->remarks, catalogue), "passed_over",
                     passed_rows_to_json(&receiving->passed_over, catalogue), "warnings",
                     message_texts_json(&receiving->warnings, catalogue), "reading",
                     receiving->reading);
}
