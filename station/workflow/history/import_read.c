/* The rows of an old log, as people kept them. */
#include "base/values/date.h"
#include "station/workflow/history/import.h"

#include <inttypes.h>
#include <string.h>

enum {
    DATE,
    PART,
    SUPPLIER,
    SIZE,
    SAMPLED,
    DEFECTIVE,
    CRITICAL,
    MAJOR,
    MINOR,
    RESULT,
    CODE,
    DEFECT,
    INSPECTOR,
    DATE_CODE,
    RECEIPT,
    PO,
    REMARK,
    COLUMNS
};

static const struct table_column columns[COLUMNS] = {
    [DATE] =
        {"date",
         "date received|received date|receipt date|receiving date|inspection date|date inspected|"
         "insp date|iqc date|date|received|检验日期|檢驗日期|进料日期|進料日期|日期|datum",
         true, true},
    [PART] =
        {"part",
         "model|model no|mpn|manufacturer part no|supplier part no|part no|p/n|part code|item code|"
         "material no|material|item no|product|module|型号|型號|料号|料號|artikel",
         true},
    [SUPPLIER] = {"supplier",
                  "supplier name|vendor "
                  "name|supplier|vendor|manufacturer|maker|供应商|供應商|厂商|廠商|lieferant",
                  true},
    [SIZE] =
        {"quantity",
         "lot size|lot qty|lot quantity|qty received|received qty|quantity received|"
         "received quantity|batch size|qty|quantity|size|批量|来料数量|來料數量|数量|數量|menge",
         true},
    [SAMPLED] =
        {"sampled",
         "sampled|sample size|sample qty|sample quantity|qty sampled|sampled qty|qty inspected|"
         "inspected qty|quantity inspected|inspected|samples|sample|checked|tested|n|"
         "抽样数|抽樣數|抽检数|抽檢數|抽样数量|抽樣數量|stichprobe",
         true},
    [DEFECTIVE] =
        {"defects",
         "defectives|defective|defective qty|qty defective|defect qty|no of defects|defect count|"
         "defects found|defects|ng qty|qty ng|rejects|reject qty|rejected qty|qty rejected|"
         "nonconforming|failures|failed|ng|不良数|不良數|不良数量|不良數量|fehler"},
    [CRITICAL] = {"critical", "critical|critical defects|cr|致命"},
    [MAJOR] = {"major", "major|major defects|maj|ma|主要|主缺"},
    [MINOR] = {"minor", "minor|minor defects|min|mi|次要|次缺"},
    [RESULT] =
        {"result",
         "result|inspection result|verdict|judgement|judgment|decision|accept/reject|acc/rej|"
         "pass/fail|outcome|status|disposition|判定|判定结果|判定結果|结果|結果|ergebnis",
         true},
    [CODE] =
        {"code",
         "supplier lot|vendor lot|lot code|batch code|lot no|batch no|lot id|批号|批號|charge"},
    [DEFECT] = {"defect",
                "defect description|defect type|defect name|main defect|defect code|failure mode|"
                "nonconformity|problem|不良现象|不良現象|不良项目|不良項目"},
    [INSPECTOR] = {"inspector", "inspector|inspected by|checked by|operator|检验员|檢驗員|prüfer"},
    [DATE_CODE] = {"date-code", "date code|d/c"},
    [RECEIPT] = {"receipt", "receipt no|receipt id|grn no|gr no"},
    [PO] = {"po", "po no|purchase order no|order no"},
    [REMARK] = {"remark", "remark|remarks|comment|comments|notes|note|备注|備註"},
};

static const char *const class_names[] = {"critical", "major", "minor"};

/* Goods that were sorted or taken on concession had first been rejected. */
#define ACCEPTED_WORDS                                                                              \
    "accepted|accept|acc|ac|a|pass|passed|p|ok|good|approved|released|yes|y|✓|✔|合格|允收|" \
    "接收|i.o|io"
#define REJECTED_WORDS                                                                             \
    "rejected|reject|rej|re|r|fail|failed|f|ng|nok|not ok|bad|no|n|✗|✘|returned|return|rtv|"   \
    "scrap|scrapped|sort|sorted|rework|reworked|use as is|use-as-is|uai|concession|waiver|waived|" \
    "不合格|拒收|退货|退貨|批退|特采|特採|挑选|挑選|n.i.o|nio"

struct reader {
    struct arena *arena;
    struct table *table;
    const struct log_options *options;
    struct text_list accepted, rejected;
    struct error *err;
};

/* "Acc." is "acc". */
static const char *result_key(struct arena *arena, const char *word)
{
    char *key = text_fold(arena, word);
    for (size_t length = strlen(key); length > 1 && strchr(".!", key[length - 1]);)
        key[--length] = 0;
    return key;
}

static struct text_list result_words(struct arena *arena, const char *usual,
                                     const struct text_list *own, const struct text_list *others)
{
    struct text_list words = {0}, taken = {0}, known = text_split(arena, usual, "|");
    LIST_EACH (word, others)
        text_list_add(arena, &taken, result_key(arena, *word));
    LIST_EACH (word, &known)
        if (text_list_find(&taken, *word) < 0)
            text_list_add(arena, &words, *word);
    LIST_EACH (word, own)
        text_list_add(arena, &words, result_key(arena, *word));
    return words;
}

/* *text stays as it is when the cell is empty. */
static bool read_text(struct reader *reader, size_t column, const char **text)
{
    struct arena *scratch = table_row_arena(reader->table);
    const char *cell = table_text(reader->table, column);
    bool identifier = column == CODE || column == PART || column == RECEIPT || column == PO;
    if (identifier && !table_code(reader->table, column, &cell, reader->err))
        return false;
    if (!cell)
        return true;
    bool prose = column == REMARK || column == DEFECT;
    /* People break a long name over two lines of its cell. */
    if (!identifier) {
        struct text_list words = text_split(scratch, cell, "\r\n\t ");
        cell = text_join(scratch, &words, " ");
    }
    const char *what =
        arena_format(scratch, "the column \"%s\"", table_header(reader->table, column));
    cell = text_field(scratch, what, cell, prose ? TEXT_NOTE_MAX : TEXT_NAME_MAX, reader->err);
    *text = arena_text(reader->arena, cell);
    return cell || table_blame(reader->table, reader->err);
}

static bool is_blank(const char *cell)
{
    return !cell || text_equal(cell, "-") || text_equal(cell, "–") || text_equal(cell, "—") ||
           text_equal(cell, "/");
}

/* People write a count of zero as a blank or a dash. */
static bool read_defectives(struct reader *reader, size_t column, int64_t *count)
{
    *count = 0;
    return is_blank(table_text(reader->table, column)) ||
           table_count(reader->table, column, 0, LOT_SIZE_MAX, count, reader->err);
}

static bool read_counts(struct reader *reader, struct old_lot *lot)
{
    struct table *table = reader->table;
    int64_t classed = 0, count;
    if (!table_count(table, SIZE, 1, LOT_SIZE_MAX, &lot->size, reader->err) ||
        !table_count(table, SAMPLED, 0, LOT_SIZE_MAX, &lot->inspected, reader->err) ||
        !read_defectives(reader, DEFECTIVE, &lot->defective))
        return false;
    for (size_t column = CRITICAL; column <= MINOR; column++) {
        if (!table_header(table, column))
            continue;
        if (!read_defectives(reader, column, &count))
            return false;
        *LIST_PUSH(reader->arena, &lot->classes) =
            (struct class_count){class_names[column - CRITICAL], count};
        classed += count;
    }
    if (!table_text(table, DEFECTIVE))
        lot->defective = classed;
    if (classed > lot->defective)
        return error_set(reader->err, ERROR_INPUT,
                         "the classes add up to %" PRId64 " defectives, but the total is %" PRId64,
                         classed, lot->defective) ||
               table_blame(table, reader->err);
    if (lot->inspected > lot->size)
        return error_set(reader->err, ERROR_INPUT,
                         "%" PRId64 " were sampled from a lot of %" PRId64, lot->inspected,
                         lot->size) ||
               table_blame(table, reader->err);
    if (lot->defective > lot->inspected)
        return error_set(reader->err, ERROR_INPUT,
                         "%" PRId64 " are defective among %" PRId64 " sampled", lot->defective,
                         lot->inspected) ||
               table_blame(table, reader->err);
    return true;
}

static bool check_row(struct reader *reader, struct old_lot *lot)
{
    const char *missing = !lot->model      ? "part"
                          : !lot->supplier ? "supplier"
                          : !lot->result   ? "result"
                                           : NULL;
    if (missing)
        return error_set(reader->err, ERROR_INPUT, "the %s is missing", missing);
    /* A day's grace, for a log from a plant in another time zone. */
    if (lot->day > moment_day(moment_now()) + 1)
        return error_set(reader->err, ERROR_INPUT, "%s is in the future",
                         day_text(reader->arena, lot->day));
    const char *word = result_key(table_row_arena(reader->table), lot->result);
    bool accepted = text_list_find(&reader->accepted, word) >= 0;
    lot->verdict = accepted ? VERDICT_ACCEPTED : VERDICT_REJECTED;
    return accepted != (text_list_find(&reader->rejected, word) >= 0) ||
           error_set(reader->err, ERROR_INPUT,
                     "the result \"%s\" is neither accepted nor rejected; say which with "
                     "--accepted or --rejected",
                     lot->result);
}

static bool read_row(struct reader *reader, struct old_lot *lot)
{
    const char **texts[COLUMNS] = {
        [PART] = &lot->model,          [SUPPLIER] = &lot->supplier, [RESULT] = &lot->result,
        [CODE] = &lot->code,           [DEFECT] = &lot->defect,     [INSPECTOR] = &lot->inspector,
        [DATE_CODE] = &lot->date_code, [RECEIPT] = &lot->receipt,   [PO] = &lot->po,
        [REMARK] = &lot->remark};
    for (size_t column = 0; column < COLUMNS; column++)
        if (texts[column] && !read_text(reader, column, texts[column]))
            return false;
    lot->defect = is_blank(lot->defect) ? NULL : lot->defect;
    return table_day(reader->table, DATE, &lot->day, reader->err) && read_counts(reader, lot) &&
           (check_row(reader, lot) || table_blame(reader->table, reader->err));
}

/* A signature or a comment under the table fills one cell, and none of the counts. */
static bool is_remark(const struct table *table)
{
    int filled = 0;
    for (size_t column = 0; column < COLUMNS; column++)
        filled += table_text(table, column) != NULL;
    return filled <= 1 && !table_text(table, SIZE) && !table_text(table, SAMPLED) &&
           !table_text(table, RESULT);
}

bool log_read(struct arena *arena, const char *name, struct bytes bytes,
              const struct log_options *options, struct log_import *import, struct error *err)
{
    struct table_column *wanted = arena_alloc(arena, COLUMNS, sizeof *wanted);
    memcpy(wanted, columns, sizeof columns);
    wanted[SUPPLIER].required = !options->supplier;
    const char *supplier = NULL, *slash = strrchr(name, '/');
    if (options->supplier) {
        supplier = text_field(arena, "the supplier", options->supplier, TEXT_NAME_MAX, err);
        if (!supplier)
            return false;
    }
    struct reader reader = {
        arena,
        table_open(arena, name, bytes, wanted, COLUMNS, &options->table, err),
        options,
        result_words(arena, ACCEPTED_WORDS, &options->accepted, &options->rejected),
        result_words(arena, REJECTED_WORDS, &options->rejected, &options->accepted),
        err};
    struct table *table = reader.table;
    if (!table)
        return false;
    if (!table_header(table, DEFECTIVE) && !table_header(table, MAJOR) &&
        !table_header(table, MINOR))
        return error_set(
            err, ERROR_INPUT,
            "%s has no column that counts the defects; name it with --column defects=HEADER", name);
    const char *file = text_printable(arena, slash ? slash + 1 : name);
    for (bool found; table_next(table, &found, err);) {
        if (!found)
            return import->lots.count > 0 ||
                   error_set(err, ERROR_INPUT, "%s has no rows of lots", name);
        if (import->lots.count + import->warnings.count == LOG_LOTS_MAX)
            return error_set(err, ERROR_INPUT, "%s has more than %d rows; split it by year", name,
                             LOG_LOTS_MAX);
        struct old_lot lot = {.supplier = supplier, .file = file, .row = table_row(table)};
        if (is_remark(table))
            text_list_add(arena, &import->warnings,
                          arena_format(arena, "row %" PRId64 " is taken as a remark", lot.row));
        else if (read_row(&reader, &lot))
            *LIST_PUSH(arena, &import->lots) = lot;
        else
            return false;
    }
    return false;
}
