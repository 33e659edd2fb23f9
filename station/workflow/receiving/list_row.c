#include "station/workflow/receiving/list_row.h"

#include <string.h>

enum { PART, OUR_PART, SUPPLIER, CODE, SIZE, DATE, RECEIPT, LINE, PO, DATE_CODE, CARTONS, COLUMNS };

#define OUR_HEADERS                                                                                \
    "our part no|our p/n|internal part no|internal p/n|ipn|customer part no|customer p/n"
#define EITHER_HEADERS                                                                             \
    "part no|p/n|part code|item code|material no|sku|stock code|article no|product code|料号|料號"

/* "Part No" is the maker's number in one list and the buyer's own in the next, so a list with one
 * such column has it as both PART and OUR_PART. */
static const struct table_column columns[COLUMNS] = {
    [PART] =
        {"part",
         "model|model name|mpn|manufacturer part no|manufacturer p/n|mfr part no|mfr p/n|mfg part "
         "no|"
         "mfg p/n|supplier part no|supplier p/n|vendor part no|vendor p/n|型号|型號|" EITHER_HEADERS
         "|" OUR_HEADERS "|item no|product|module",
         true},
    [OUR_PART] = {"our-part", OUR_HEADERS "|" EITHER_HEADERS},
    [SUPPLIER] = {"supplier",
                  "supplier name|vendor name|supplier|vendor|supplied by|manufacturer|maker|mfr|"
                  "供应商|供應商",
                  true},
    [CODE] = {"code",
              "supplier lot code|supplier lot|vendor lot|supplier batch|vendor batch|lot code|"
              "batch code|lot no|batch no|lot/batch|batch/lot|lot id|batch id|code|批号|批號",
              true},
    [SIZE] =
        {"size",
         "qty received|received qty|quantity received|received quantity|qty rcvd|qty recd|rcvd qty|"
         "lot size|lot qty|qty|quantity|size|pcs|pieces|units|count|数量|數量",
         true},
    [DATE] = {"date",
              "date received|received date|received on|receipt date|receiving date|receive date|"
              "received|date rcvd|date recd|rcvd|recd|gr date|delivery date|arrival date|posting "
              "date|date|收货日期|收貨日期|日期",
              .dates = true},
    [RECEIPT] = {"receipt", "receipt no|receipt id|goods receipt no|grn no|gr no|receiving no|"
                            "receiver no|material document|收货单号|收貨單號"},
    [LINE] = {"line", "receipt line|line no"},
    [PO] = {"po", "po no|purchase order no|order no|订单号|訂單號"},
    [DATE_CODE] = {"date-code", "date code|date codes|d/c"},
    [CARTONS] = {"cartons", "cartons|no of cartons|carton qty|ctns|boxes|箱数|箱數"},
};

struct table *list_open(struct arena *arena, const char *name, struct bytes bytes,
                        const struct receiving_options *options, struct error *err)
{
    struct table_column *wanted = arena_alloc(arena, COLUMNS, sizeof *wanted);
    memcpy(wanted, columns, sizeof columns);
    wanted[SUPPLIER].required = !options->supplier;
    return table_open(arena, name, bytes, wanted, COLUMNS, &options->table, err);
}

/* Sets the row's spec, to NULL for other goods, and our part number. */
static bool identify(struct parts *parts, const char *part, const char *ours, struct list_row *row,
                     struct error *err)
{
    const struct spec *mapped = NULL;
    bool one_number = !part || !ours || text_equal(part, ours);
    row->text = text_or(part, ours);
    if (!parts_find_makers(parts, row->text, &row->spec, err) ||
        !parts_find_ours(parts, text_or(ours, part), &mapped, err))
        return false;
    if (mapped && !one_number && mapped != row->spec &&
        !(row->spec && text_equal(mapped->id, row->spec->id))) {
        parts_refuse(parts, part, mapped, err);
        return error_prefix(err, "our part %.60s", ours);
    }
    row->delivery.our_part = !one_number ? ours : mapped && !row->spec ? row->text : NULL;
    row->spec = row->spec ? row->spec : mapped;
    return true;
}

bool list_has_dates(const struct table *table)
{
    return table_header(table, DATE);
}

static bool refuse_empty(const struct table *table, size_t column, struct error *err)
{
    error_set(err, ERROR_INPUT, "%.60s is empty", table_header(table, column));
    return table_blame(table, err);
}

static bool read_delivery(struct table *table, const char *usual_supplier, struct list_row *row,
                          struct error *err)
{
    struct delivery *delivery = &row->delivery;
    const char *date_codes;
    if (!table_code(table, SUPPLIER, &delivery->supplier, err) ||
        !table_code(table, CODE, &delivery->code, err) ||
        !table_code(table, RECEIPT, &delivery->receipt, err) ||
        !table_code(table, LINE, &row->line_number, err) ||
        !table_code(table, PO, &delivery->po, err) ||
        !table_code(table, DATE_CODE, &date_codes, err))
        return false;
    delivery->supplier = text_or(delivery->supplier, usual_supplier);
    delivery->date_codes = text_split(table_row_arena(table), text_or(date_codes, ""), ",;");
    if (!delivery->supplier || !delivery->code)
        return refuse_empty(table, delivery->supplier ? CODE : SUPPLIER, err);
    return table_count(table, SIZE, 1, LOT_SIZE_MAX, &delivery->size, err) &&
           (!table_text(table, CARTONS) ||
            table_count(table, CARTONS, 0, delivery->size, &delivery->cartons, err)) &&
           (!list_has_dates(table) || table_day(table, DATE, &delivery->day, err));
}

static bool holds_only_counts(const struct table *table)
{
    for (size_t column = 0; column < COLUMNS; column++)
        if (column != SIZE && column != CARTONS && table_text(table, column))
            return false;
    return true;
}

bool list_row_read(struct table *table, struct parts *parts,
                   const struct receiving_options *options, struct list_row *row, struct error *err)
{
    const char *part, *ours, *lone = table_lone_text(table);
    *row = (struct list_row){ROW_DELIVERY};
    if (!table_code(table, PART, &part, err) || !table_code(table, OUR_PART, &ours, err))
        return false;
    if ((part || ours) && !identify(parts, part, ours, row, err))
        return table_blame(table, err);
    if (row->spec)
        return read_delivery(table, options->supplier, row, err);
    if (lone || holds_only_counts(table)) {
        *row = (struct list_row){ROW_REMARK, text_or(lone, text_or(table_text(table, SIZE), ""))};
        return true;
    }
    if (!row->text)
        return refuse_empty(table, PART, err);
    row->kind = ROW_OTHER_GOODS;
    if (options->skip_unknown)
        return true;
    parts_refuse(parts, row->text, NULL, err);
    struct error cause = *err;
    error_set(err, ERROR_INPUT, "%s; --skip-unknown skips the rows for other goods", cause.text);
    return table_blame(table, err);
}
