/* A row is recognised by its delivery: date, part, supplier, lot code and quantity. Its id is a
 * digest of those and of its place among equal deliveries, so a log that has grown, or was sorted
 * or saved another way, adds only what is new. */
#include "station/workflow/history/import.h"

#include "db/history/query.h"
#include "db/lots.h"
#include "domain/history/old_lot_state.h"
#include "station/workflow/history/imported.h"
#include "station/workflow/lists/layouts.h"

#include <inttypes.h>
#include <string.h>

enum { ID_DIGITS = 12, PROGRESS_EVERY = 1000 };

/* A delivery's lots that are stored, withdrawn ones included. */
struct stored_lot {
    struct old_lot lot;
    bool taken; /* withdrawn, or matched by a row */
};
LIST_OF(stored_lot_list, struct stored_lot);

struct delivery_rows {
    const char *identity;
    struct stored_lot_list stored;
    size_t rows, places;
};
LIST_OF(delivery_rows_list, struct delivery_rows);

struct importer {
    struct arena *arena;
    struct station *station;
    struct db *db;
    json_t *models, *suppliers; /* the spelling in use, by folded name */
    json_t *inspected;          /* identities of the lots inspected here */
    json_t *places;             /* in `deliveries`, by identity */
    struct delivery_rows_list deliveries;
    bool any_imported; /* the database has lots of an old log */
    struct error *err;
};

static const char *identity_of(struct arena *arena, int day, const char *model,
                               const char *supplier, const char *code, int64_t size)
{
    struct arena *scratch = arena_new();
    const char *identity =
        arena_format(arena, "%d\n%s\n%s\n%s\n%" PRId64, day, text_fold(scratch, model),
                     text_fold(scratch, supplier), text_fold(scratch, text_or(code, "")), size);
    arena_free(scratch);
    return identity;
}

static const char *subject_of(struct arena *arena, const char *identity, size_t place)
{
    const char *text = arena_format(arena, "%s\n%zu", identity, place);
    struct digest digest = digest_of(text, strlen(text));
    return arena_format(arena, HISTORY_SUBJECT "OLD-%s",
                        text_upper(arena, digest_text(arena, &digest, ID_DIGITS)));
}

/* The first spelling of a name stands for all that differ from it in case or spacing. */
static const char *spelling(json_t *known, const char *name)
{
    struct arena *scratch = arena_new();
    const char *key = text_fold(scratch, name);
    if (!json_object_get(known, key))
        json_put_text(known, key, name);
    name = json_get_text(known, key);
    arena_free(scratch);
    return name;
}

static bool learn_history(struct importer *importer)
{
    struct arena *arena = importer->arena;
    struct selection all = {arena, importer->db, {.resubmitted = true}};
    struct text_list ids = station_known_models(arena, importer->station);
    LIST_EACH (id, &ids)
        spelling(importer->models, *id);
    if (!history_select(&all, importer->err))
        return false;
    LIST_EACH (lot, &all.lots) {
        spelling(importer->models, lot->model);
        importer->any_imported |= lot->imported;
        if (!lot->imported)
            json_put_flag(
                importer->inspected,
                identity_of(arena, lot->day, lot->model, lot->supplier, lot->code, lot->size),
                true);
    }
    return true;
}

static bool respell(struct importer *importer, struct old_lot *lot)
{
    struct arena *scratch = arena_new();
    const char *supplier = lot->supplier;
    if (!json_object_get(importer->suppliers, text_fold(scratch, supplier)))
        supplier = db_supplier_name(scratch, importer->db, supplier, importer->err);
    if (supplier)
        lot->supplier = spelling(importer->suppliers, supplier);
    lot->model = spelling(importer->models, lot->model);
    arena_free(scratch);
    return supplier != NULL;
}

/* The delivery's place among the importer's, or -1 with an error. */
static int64_t delivery_of(struct importer *importer, const char *identity)
{
    struct arena *arena = importer->arena;
    if (json_object_get(importer->places, identity))
        return json_get_int(importer->places, identity);
    struct delivery_rows delivery = {identity};
    for (;; delivery.places++) {
        struct record_list records = {0};
        if (!journal_read(arena, importer->db, subject_of(arena, identity, delivery.places), 0,
                          &records, importer->err))
            return -1;
        struct old_lot_state state = old_lot_state_of(&records);
        if (!state.imported)
            break;
        *LIST_PUSH(arena, &delivery.stored) = (struct stored_lot){
            old_lot_from_record(arena, state.imported), state.withdrawn != NULL};
    }
    json_put_int(importer->places, identity, (int64_t)importer->deliveries.count);
    *LIST_PUSH(arena, &importer->deliveries) = delivery;
    return (int64_t)importer->deliveries.count - 1;
}

static bool take_equal(struct delivery_rows *delivery, const struct old_lot *lot)
{
    LIST_EACH (stored, &delivery->stored)
        if (!stored->taken && stored->lot.size == lot->size &&
            stored->lot.inspected == lot->inspected && stored->lot.defective == lot->defective &&
            stored->lot.verdict == lot->verdict)
            return stored->taken = true;
    return false;
}

static bool has_standing_lot(const struct delivery_rows *delivery)
{
    LIST_EACH (stored, &delivery->stored)
        if (!stored->taken)
            return true;
    return false;
}

/* A row may have been imported when fewer of its columns were understood: without its lot code,
 * from its maker, or in boxes. Changes *place to such a delivery, where one is stored. */
static bool find_plainer(struct importer *importer, const struct old_lot *lot,
                         const struct plain_reading *plain, int64_t *place)
{
    const char *models[] = {lot->model, plain->model}, *codes[] = {lot->code, plain->code};
    const char *suppliers[] = {lot->supplier, text_or(plain->supplier, lot->supplier)};
    const int64_t sizes[] = {lot->size, plain->sizes[0], plain->sizes[1]};
    for (unsigned way = 1; way < 8 * COUNT_OF(sizes); way++) {
        unsigned model = way & 1, supplier = way >> 1 & 1, code = way >> 2 & 1, size = way >> 3;
        bool is_new_way = !(model && text_equal(models[0], models[1])) &&
                          !(supplier && text_equal(suppliers[0], suppliers[1])) &&
                          !(code && text_equal(codes[0], codes[1])) &&
                          !(size && (!sizes[size] || sizes[size] == lot->size));
        if (!is_new_way)
            continue;
        int64_t other =
            delivery_of(importer, identity_of(importer->arena, lot->day, models[model],
                                              suppliers[supplier], codes[code], sizes[size]));
        if (other < 0)
            return false;
        if (has_standing_lot(&importer->deliveries.items[other])) {
            *place = other;
            return true;
        }
    }
    return true;
}

/* Drops the rows that are known, and notes each other row's delivery. */
static bool sift(struct importer *importer, struct log_import *import, size_t *deliveries)
{
    size_t kept = 0;
    LIST_EACH (lot, &import->lots) {
        if (!respell(importer, lot))
            return false;
        const char *identity =
            identity_of(importer->arena, lot->day, lot->model, lot->supplier, lot->code, lot->size);
        if (json_object_get(importer->inspected, identity)) {
            import->inspected++;
            continue;
        }
        int64_t place = delivery_of(importer, identity);
        if (place < 0)
            return false;
        bool unknown =
            importer->any_imported && !has_standing_lot(&importer->deliveries.items[place]);
        if (unknown &&
            !find_plainer(importer, lot, &import->plain.items[lot - import->lots.items], &place))
            return false;
        struct delivery_rows *delivery = &importer->deliveries.items[place];
        if (++delivery->rows > LOG_ALIKE_MAX)
            return error_set(importer->err, ERROR_INPUT,
                             "%s row %" PRId64 ": more than %d rows are for this same delivery",
                             lot->file, lot->row, LOG_ALIKE_MAX);
        if (take_equal(delivery, lot)) {
            import->repeated++;
            continue;
        }
        deliveries[kept] = (size_t)place;
        import->lots.items[kept++] = *lot;
    }
    import->lots.count = kept;
    return true;
}

static bool give_id(struct importer *importer, struct delivery_rows *delivery, struct old_lot *lot)
{
    LIST_EACH (stored, &delivery->stored)
        if (!stored->taken)
            return error_set(
                importer->err, ERROR_REFUSED,
                "%s row %" PRId64 ": this delivery was imported before as %s, a lot of %" PRId64
                " with %" PRId64 " defective of %" PRId64
                ", {@%s}; to replace it, first use lcmqc history withdraw",
                lot->file, lot->row, stored->lot.id, stored->lot.size, stored->lot.defective,
                stored->lot.inspected, verdict_name(stored->lot.verdict));
    lot->id = subject_of(importer->arena, delivery->identity, delivery->places++) +
              strlen(HISTORY_SUBJECT);
    return true;
}

static bool take_in(struct importer *importer, const struct log_options *options,
                    struct log_import *import)
{
    size_t *deliveries = arena_alloc(importer->arena, import->lots.count, sizeof *deliveries);
    if (!learn_history(importer) || !sift(importer, import, deliveries))
        return false;
    for (size_t i = 0; i < import->lots.count; i++)
        if (!give_id(importer, &importer->deliveries.items[deliveries[i]], &import->lots.items[i]))
            return false;
    for (size_t i = 0; !options->dry_run && i < import->lots.count; i++) {
        const struct old_lot *lot = &import->lots.items[i];
        if (!old_lot_append(importer->station, lot->id, HISTORY_IMPORTED, old_lot_to_json(lot),
                            importer->err))
            return false;
        if (options->progress && (i + 1) % PROGRESS_EVERY == 0)
            options->progress((int64_t)i + 1, (int64_t)import->lots.count);
    }
    return options->dry_run || options->once ||
           layouts_remember(importer->station, import->table, LOG_KIND, import->reading,
                            importer->err);
}

bool history_import(struct arena *arena, struct station *station, const char *name,
                    struct bytes bytes, const struct log_options *options,
                    struct log_import *import, struct error *err)
{
    *import = (struct log_import){0};
    struct log_options taught = *options;
    if (!layouts_recall(arena, station, &taught.table, err) ||
        !log_read(arena, name, bytes, &taught, import, err) ||
        (!options->dry_run &&
         !station_require(station, ROLE_ENGINEER, TERM("import an old log"), err)))
        return false;
    struct db *db = station_db(station, err);
    struct importer importer = {arena,
                                station,
                                db,
                                json_keep(arena, json_object()),
                                json_keep(arena, json_object()),
                                json_keep(arena, json_object()),
                                json_keep(arena, json_object()),
                                .err = err};
    if (!db || options->dry_run)
        return db && take_in(&importer, options, import);
    return db_begin(db, err) &&
           db_end(db, db_lock(db, HISTORY_SUBJECT, err) && take_in(&importer, options, import),
                  err);
}

json_t *log_import_to_json(const struct log_import *import, const struct log_options *options,
                           size_t most)
{
    json_t *lots = json_array();
    for (size_t i = 0; i < import->lots.count && i < most; i++) {
        json_t *json = old_lot_to_json(&import->lots.items[i]);
        json_put_text(json, "id", import->lots.items[i].id);
        json_array_append_new(lots, json);
    }
    return json_pack("{sb sI sI sI so so so sO}", "dry_run", options->dry_run, "imported",
                     (json_int_t)import->lots.count, "repeated", (json_int_t)import->repeated,
                     "inspected_here", (json_int_t)import->inspected, "warnings",
                     message_texts_json(&import->warnings, options->catalogue), "lots", lots,
                     "passed_over", passed_rows_to_json(&import->passed_over, options->catalogue),
                     "reading", import->reading);
}
