#include "station/workflow/receiving/list_lines.h"

#include "base/values/date.h"
#include "db/journal/journal.h"
#include "station/workflow/lot/lot.h"

#include <inttypes.h>
#include <string.h>

#define LINE_NUMBER ", line "
#define MATCHED_SUBJECT "line/"

/* A long list of new rows must not meet every lot of its day. */
enum { RECODED_COMPARED_MAX = 200 };

struct known_lot {
    struct line_lot lot;
    const char *number; /* of its line on the receipt; may be NULL */
    const char *po;     /* of a lot without a receipt; may be "" */
    const char *code;
    bool taken;
    bool recoded; /* it is some row's line_match.recoded */
};
LIST_OF(known_lot_list, struct known_lot *);

struct list_lines {
    struct arena *arena;
    struct station *station;
    const struct list_row_list *rows;
    const char *usual_supplier;
    struct line_match *matches; /* of each row */
    struct known_lot_list lots;
    json_t *read;    /* the starts of lines that have been asked for */
    json_t *shelves; /* positions in `lots`, by "start, tab, model" and by that with the code */
    json_t *used;    /* lines that a lot has */
    json_t *taken;   /* ids of the lots that a row has */
    struct error *err;
};

/* From the likest to the least like. */
enum test {
    SAME_LINE_AND_ALL,
    ANY_LINE_AND_ALL, /* a lot opened by hand has no line number, as nobody types one */
    SAME_LINE_AND_SIZE,
    ANY_LINE_AND_SIZE,
    NO_RECEIPT_AND_ALL,
    SAME_LINE,
    NO_RECEIPT_AND_MISREAD,
    OTHER_CODE,
};

static void shelve(struct list_lines *lines, const char *name)
{
    json_t *shelf = json_object_get(lines->shelves, name);
    json_array_append_new(shelf ? shelf : json_put_list(lines->shelves, name),
                          json_integer((json_int_t)lines->lots.count));
}

static void add_lot(struct list_lines *lines, struct arena *scratch, const char *shelf_start,
                    size_t start_length, const struct line_lot *lot)
{
    struct arena *arena = lines->arena;
    const char *rest = lot->line + start_length, *model = strchr(rest - 1, '\t');
    const char *code = model ? strchr(model + 1, '\t') : NULL;
    if (!code)
        return;
    struct known_lot *known = ARENA_NEW(arena, struct known_lot);
    *known =
        (struct known_lot){*lot, .code = arena_slice(arena, code + 1, strcspn(code + 1, "\t"))};
    if (model >= rest) {
        const char *tail = arena_slice(arena, rest, (size_t)(model - rest)),
                   *comma = strchr(tail, ',');
        known->number = tail + strspn(tail, " ");
        known->po = comma ? comma + 1 + strspn(comma + 1, " ") : "";
    }
    const char *name = arena_format(scratch, "%s%.*s", shelf_start, (int)(code - model), model);
    shelve(lines, name);
    shelve(lines, arena_format(scratch, "%s\t%s", name, known->code));
    json_put_flag(lines->used, lot->line, true);
    *LIST_PUSH(arena, &lines->lots) = known;
}

static bool read_lots(struct list_lines *lines, struct arena *scratch, const char *shelf_start,
                      const char *start)
{
    struct line_lot_list lots = {0};
    if (!db_lots_of_lines(lines->arena, lines->station->db, start, &lots, lines->err))
        return false;
    LIST_EACH (lot, &lots)
        add_lot(lines, scratch, shelf_start, strlen(start), lot);
    return true;
}

/* Reads, once, the lots whose head is a receipt, or begins with a supplier and a date. */
static bool read_start(struct list_lines *lines, struct arena *scratch, const char *start,
                       bool is_receipt)
{
    if (json_object_get(lines->read, start))
        return true;
    json_put_flag(lines->read, start, true);
    if (!is_receipt)
        return read_lots(lines, scratch, start, start);
    return read_lots(lines, scratch, start, arena_format(scratch, "%s\t", start)) &&
           read_lots(lines, scratch, start, arena_format(scratch, "%s, line", start));
}

/* The starts that the row's line would have, had its receipt or its date not been read. */
static struct text_list starts_without_receipt(struct arena *arena, const struct list_lines *lines,
                                               const struct list_row *row)
{
    const char *suppliers[] = {row->delivery.supplier, row->maker, lines->usual_supplier};
    struct text_list starts = {0};
    for (size_t i = 0; i < COUNT_OF(suppliers); i++) {
        const char *supplier = suppliers[i] ? text_fold(arena, suppliers[i]) : NULL;
        if (supplier && row->delivery.day)
            text_list_add_once(
                arena, &starts,
                arena_format(arena, "%s, %s, ", supplier, day_text(arena, row->delivery.day)));
        if (supplier)
            text_list_add_once(arena, &starts, arena_format(arena, "%s, , ", supplier));
    }
    return starts;
}

/* The text of a lot's stray number under a header; NULL when it has none there. */
static const char *stray_of(struct arena *arena, const struct known_lot *known, const char *header)
{
    const char *mark = arena_format(arena, "\t#%s=", header), *at = strstr(known->lot.line, mark);
    return at ? arena_slice(arena, at + strlen(mark), strcspn(at + strlen(mark), "\t")) : NULL;
}

/* The header of a left-out column in which a row and the lot differ, or NULL. */
static const char *differing_stray(struct arena *arena, const struct known_lot *known,
                                   const struct text_list *strays)
{
    LIST_EACH (stray, strays) {
        const char *equals = strrchr(*stray, '=');
        const char *header = arena_slice(arena, *stray, equals ? (size_t)(equals - *stray) : 0);
        const char *its = stray_of(arena, known, header);
        if (equals && its && !text_equal(its, equals + 1))
            return header;
    }
    return NULL;
}

/* A lot from a list whose receipts were left out has them among its stray numbers. */
static bool strays_rule_out_receipt(struct arena *arena, const struct known_lot *known,
                                    const struct list_row *row)
{
    const char *its = row->receipt_header ? stray_of(arena, known, row->receipt_header) : NULL;
    return its && !text_equal(its, row->receipt_key);
}

static bool is_like_in_all(struct arena *arena, const struct known_lot *known,
                           const struct delivery *delivery)
{
    const struct line_lot *lot = &known->lot;
    return lot->size == delivery->size && (!delivery->day || lot->day == delivery->day) &&
           (text_equal(lot->supplier, delivery->supplier) ||
            text_alike(arena, lot->supplier, delivery->supplier));
}

static bool was_misread(const struct known_lot *known, const struct list_row *row)
{
    return known->lot.size == row->written_sizes[0] || known->lot.size == row->written_sizes[1];
}

/* A lot from a list without dates is dated by its import, which cannot precede the goods. */
static bool fits_without_receipt(struct arena *arena, const struct known_lot *known,
                                 const struct list_row *row)
{
    const char *po = text_fold(arena, text_or(row->delivery.po, ""));
    return (text_empty(known->po) || text_equal(known->po, po)) &&
           known->lot.day >= row->delivery.day && !strays_rule_out_receipt(arena, known, row);
}

static bool passes(struct arena *arena, enum test test, const struct known_lot *known,
                   const struct list_row *row)
{
    const struct delivery *delivery = &row->delivery;
    bool same_line = text_equal(known->number, row->line_number);
    bool any_line = same_line || !known->number || !row->line_number;
    bool same_size = known->lot.size == delivery->size;
    switch (test) {
    case SAME_LINE_AND_ALL:
        return same_line && is_like_in_all(arena, known, delivery);
    case ANY_LINE_AND_ALL:
        return any_line && is_like_in_all(arena, known, delivery);
    case SAME_LINE_AND_SIZE:
        return same_line && same_size;
    case ANY_LINE_AND_SIZE:
        return any_line && same_size;
    case NO_RECEIPT_AND_ALL:
        return same_size && fits_without_receipt(arena, known, row);
    case SAME_LINE:
        return same_line || (any_line && was_misread(known, row));
    case NO_RECEIPT_AND_MISREAD:
        return (same_size || was_misread(known, row)) && fits_without_receipt(arena, known, row);
    case OTHER_CODE:
        /* A line may also come in several batches, but hardly with all else the same. A lot that
         * was opened by hand has the day on which that was done. */
        return any_line && same_size && known->lot.day >= delivery->day;
    }
    return false;
}

/* A lot without a receipt is taken for the first receipt that fits it, and then for no other. */
static bool adopt(struct list_lines *lines, struct arena *arena, const struct known_lot *known,
                  const struct list_row *row, bool *fits, bool *first_time)
{
    struct db *db = lines->station->db;
    const char *subject = arena_format(arena, MATCHED_SUBJECT "%s", known->lot.id);
    struct record_list records = {0};
    if (!journal_read(arena, db, subject, 0, &records, lines->err))
        return false;
    *first_time = !records.count;
    *fits = *first_time ||
            text_equal(json_get_text(records.items[0].body, "receipt"), row->receipt_key);
    return !*first_time || journal_append(db, subject, "line.matched", lines->station->actor,
                                          json_pack("{ss so}", "lot", known->lot.id, "receipt",
                                                    json_text(row->receipt_key)),
                                          lines->err);
}

static enum likeness likeness_after(struct arena *arena, enum test test,
                                    const struct known_lot *known, const struct list_row *row)
{
    if (test == OTHER_CODE || !text_alike(arena, known->code, row->delivery.code))
        return LIKE_BUT_FOR_CODE;
    bool same = test == NO_RECEIPT_AND_ALL || is_like_in_all(arena, known, &row->delivery);
    return same ? LIKE_IN_ALL : LIKE_BUT_CHANGED;
}

static bool search_shelf(struct list_lines *lines, struct arena *arena, enum test test,
                         const char *shelf, const struct list_row *row)
{
    struct line_match *match = &lines->matches[row - lines->rows->items];
    bool without_receipt = test == NO_RECEIPT_AND_ALL || test == NO_RECEIPT_AND_MISREAD;
    JSON_EACH (position, lines->shelves, shelf) {
        struct known_lot *known = lines->lots.items[json_integer_value(position)];
        if (match->lot)
            break;
        if (known->taken || !passes(arena, test, known, row))
            continue;
        const char *stray = without_receipt ? differing_stray(arena, known, &row->strays) : NULL;
        bool fits = !stray, first_time = false;
        if (stray)
            *match = (struct line_match){.doubtful = &known->lot,
                                         .doubtful_header = arena_text(lines->arena, stray)};
        if (without_receipt && row->receipt_key &&
            !adopt(lines, arena, known, row, &fits, &first_time))
            return false;
        if (!fits)
            continue;
        *match =
            (struct line_match){&known->lot, likeness_after(arena, test, known, row), known->code};
        if (first_time && match->likeness == LIKE_IN_ALL)
            match->likeness = LIKE_BUT_FOR_RECEIPT;
        match->doubtful_header =
            arena_text(lines->arena, differing_stray(arena, known, &row->short_strays));
        known->taken = true;
        json_put_flag(lines->taken, known->lot.id, true);
    }
    return true;
}

static bool try_row(struct list_lines *lines, struct arena *arena, enum test test,
                    const struct list_row *row)
{
    bool by_receipt = test != NO_RECEIPT_AND_ALL && test != NO_RECEIPT_AND_MISREAD;
    if (by_receipt && !row->receipt_key)
        return true;
    struct text_list starts = {(const char *[]){row->receipt_key}, 1};
    if (!by_receipt)
        starts = starts_without_receipt(arena, lines, row);
    LIST_EACH (start, &starts) {
        if (!read_start(lines, arena, *start, by_receipt))
            return false;
        const char *shelf = arena_format(arena, "%s\t%s", *start, text_fold(arena, row->spec->id));
        if (!json_object_get(lines->shelves, shelf))
            continue;
        const char *code = row->delivery.code;
        if (test == NO_RECEIPT_AND_MISREAD)
            code = text_or(row->stored_code, code);
        if (test != OTHER_CODE)
            shelf = arena_format(arena, "%s\t%s", shelf, text_fold(arena, code));
        if (!search_shelf(lines, arena, test, shelf, row))
            return false;
    }
    return true;
}

static bool try_rows(struct list_lines *lines, enum test test, enum list_row_kind kind)
{
    bool ok = true;
    for (size_t i = 0; ok && i < lines->rows->count; i++) {
        const struct list_row *row = &lines->rows->items[i];
        /* Once the first test has read a row's lots, the others have nothing to do without any. */
        bool reads = test == SAME_LINE_AND_ALL || test == NO_RECEIPT_AND_ALL;
        bool has_hope = reads || json_object_size(lines->taken) < lines->lots.count;
        if (row->kind != kind || lines->matches[i].lot || !has_hope)
            continue;
        struct arena *arena = arena_new();
        ok = try_row(lines, arena, test, row);
        arena_free(arena);
    }
    return ok;
}

static bool differs_only_in_code(struct arena *arena, const struct known_lot *known,
                                 const struct list_row *row)
{
    const struct delivery *delivery = &row->delivery;
    /* With no date and no order, last month's delivery of as many units would be like it too. */
    bool same_occasion =
        delivery->day || delivery->po || known->lot.day == moment_day(moment_now());
    return same_occasion && is_like_in_all(arena, known, delivery) &&
           fits_without_receipt(arena, known, row) && !differing_stray(arena, known, &row->strays);
}

static void find_recoded(struct list_lines *lines, const struct list_row *row,
                         struct line_match *match)
{
    struct arena *arena = arena_new();
    struct text_list starts = starts_without_receipt(arena, lines, row);
    LIST_EACH (start, &starts) {
        const json_t *shelf = json_object_get(
            lines->shelves, arena_format(arena, "%s\t%s", *start, text_fold(arena, row->spec->id)));
        size_t count = json_array_size(shelf);
        for (size_t i = 1; i <= count && i <= RECODED_COMPARED_MAX && !match->recoded; i++) {
            struct known_lot *known =
                lines->lots.items[json_integer_value(json_array_get(shelf, count - i))];
            if (known->taken || known->recoded || !differs_only_in_code(arena, known, row))
                continue;
            known->recoded = true;
            match->recoded = &known->lot;
            match->code = known->code;
        }
    }
    arena_free(arena);
}

struct list_lines *list_lines_match(struct arena *arena, struct station *station,
                                    const struct list_row_list *rows, const char *usual_supplier,
                                    struct error *err)
{
    struct list_lines *lines = ARENA_NEW(arena, struct list_lines);
    *lines = (struct list_lines){arena,
                                 station,
                                 rows,
                                 usual_supplier,
                                 arena_alloc(arena, rows->count, sizeof *lines->matches),
                                 .read = json_keep(arena, json_object()),
                                 .shelves = json_keep(arena, json_object()),
                                 .used = json_keep(arena, json_object()),
                                 .taken = json_keep(arena, json_object()),
                                 .err = err};
    bool any;
    if (!db_has_lines(station->db, &any, err))
        return NULL;
    for (enum test test = 0; any && test <= OTHER_CODE; test++)
        if (!try_rows(lines, test, ROW_DELIVERY) ||
            (test <= SAME_LINE && !try_rows(lines, test, ROW_REVERSED)))
            return NULL;
    for (size_t i = 0; i < rows->count && json_object_size(lines->taken) < lines->lots.count; i++)
        if (rows->items[i].kind == ROW_DELIVERY && !rows->items[i].receipt_key &&
            !lines->matches[i].lot)
            find_recoded(lines, &rows->items[i], &lines->matches[i]);
    return lines;
}

const struct line_match *list_lines_of_row(const struct list_lines *lines,
                                           const struct list_row *row)
{
    return &lines->matches[row - lines->rows->items];
}

bool list_lines_has_lot(const struct list_lines *lines, const char *id)
{
    return json_object_get(lines->taken, id);
}

const char *list_lines_take(struct arena *arena, struct list_lines *lines,
                            const struct list_row *row)
{
    const struct delivery *delivery = &row->delivery;
    const char *head = row->receipt_key;
    if (!head)
        head = arena_format(arena, "%s, %s, %" PRId64 ", %s", delivery->supplier,
                            delivery->day ? day_text(arena, delivery->day) : "", delivery->size,
                            text_or(delivery->po, ""));
    else if (row->line_number)
        head = arena_format(arena, "%s" LINE_NUMBER "%s", head, row->line_number);
    const char *line = delivery_line(arena, head, row->spec->id, delivery->code);
    LIST_EACH (stray, &row->strays)
        line = arena_format(arena, "%s\t#%s", line, *stray);
    LIST_EACH (stray, &row->short_strays)
        line = arena_format(arena, "%s\t#%s", line, *stray);
    while (json_object_get(lines->used, line))
        line = arena_format(arena, "%s\t%" PRId64 "\t%d\t%s", line, delivery->size, delivery->day,
                            text_fold(arena, delivery->supplier));
    json_put_flag(lines->used, line, true);
    return line;
}
