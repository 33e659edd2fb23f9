#include "station/workflow/receiving/twins.h"

#include "base/values/date.h"
#include "db/lot_recent.h"
#include "domain/lot/supplier_name.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

enum {
    RELEASED_DAYS = 7, /* after that, a lot code is taken to be used again */
    /* Some suppliers put one code on everything, and a long list must not meet all their lots. */
    COMPARED_MAX = 20,
};

#define LINE_NUMBER ", line "

/* What is compared of a delivery, folded; NULL where it is not known. */
struct keys {
    const char *supplier, *code, *receipt;
    const char *numbered; /* the receipt with its line's number */
};

struct known_lot {
    struct recent_lot row;
    const char *listed_receipt; /* folded, where its line shows one for certain */
    bool loaded;                /* the rest is read when the lot is first compared */
    struct twin twin;
    struct keys keys;
    const char *resubmits;
    bool settled;
};
LIST_OF(known_lot_list, struct known_lot);

struct twins {
    struct arena *arena;
    struct station *station;
    struct known_lot_list lots;
    json_t *read_from; /* by model, the day from which its settled lots have been read */
    json_t *shelves;   /* by shelf_name(), positions in `lots`, the newest first */
};

struct twins *twins_new(struct arena *arena, struct station *station)
{
    struct twins *twins = ARENA_NEW(arena, struct twins);
    *twins = (struct twins){arena, station, .read_from = json_keep(arena, json_object()),
                            .shelves = json_keep(arena, json_object())};
    return twins;
}

static const char *folded(struct arena *arena, const char *text)
{
    return text ? text_or(text_fold(arena, text_printable(arena, text)), NULL) : NULL;
}

static const char *supplier_of(struct arena *arena, const char *name)
{
    return text_or(supplier_name_key(arena, text_printable(arena, text_or(name, ""))), NULL);
}

/* A line begins with its receipt and any line number; see delivery_line(). */
static char *line_head(struct arena *arena, const char *line)
{
    return arena_slice(arena, line, strcspn(line, "\t"));
}

static struct keys keys_of(struct arena *arena, const struct delivery *delivery)
{
    const char *head = delivery->line ? line_head(arena, delivery->line) : "";
    return (struct keys){.supplier = supplier_of(arena, delivery->supplier),
                         .code = folded(arena, delivery->code),
                         .receipt = folded(arena, delivery->receipt),
                         .numbered = strstr(head, LINE_NUMBER) ? head : NULL};
}

enum shelf { SHELF_DOUBTFUL, SHELF_CODE, SHELF_RECEIPT, SHELF_WAITING };

static const char *shelf_name(struct arena *arena, enum shelf shelf, const char *model,
                              const char *key)
{
    char *name = arena_alloc(arena, strlen(model) + strlen(key) + 3, 1);
    *name = (char)('0' + shelf);
    char *end = stpcpy(name + 1, model);
    *end = '\t';
    stpcpy(end + 1, key);
    return name;
}

static void shelve(struct twins *twins, const char *name, size_t position)
{
    json_t *shelf = json_object_get(twins->shelves, name);
    if (json_array_size(shelf) < COMPARED_MAX)
        json_array_append_new(shelf ? shelf : json_put_list(twins->shelves, name),
                              json_integer((json_int_t)position));
}

static int newest_first(const void *a, const void *b)
{
    const struct recent_lot *one = a, *other = b;
    return (one->key < other->key) - (one->key > other->key);
}

static void shelve_lots(struct twins *twins, const char *model, struct recent_lot_list *rows,
                        bool waiting)
{
    struct arena *scratch = arena_new();
    if (rows->count)
        qsort(rows->items, rows->count, sizeof *rows->items, newest_first);
    LIST_EACH (row, rows) {
        size_t position = twins->lots.count;
        LIST_PUSH(twins->arena, &twins->lots)->row = *row;
        enum shelf by_code = row->doubtful ? SHELF_DOUBTFUL : SHELF_CODE;
        shelve(twins, shelf_name(scratch, by_code, model, text_fold(scratch, row->code)), position);
        if (waiting)
            shelve(twins, shelf_name(scratch, SHELF_WAITING, model, ""), position);
        if (!row->line)
            continue;
        char *receipt = line_head(scratch, row->line), *number = strstr(receipt, LINE_NUMBER);
        if (number) {
            shelve(twins, shelf_name(scratch, SHELF_RECEIPT, model, receipt), position);
            *number = 0;
        }
        /* With no receipt, a line begins with a list of other fields. */
        if (!strstr(receipt, ", "))
            twins->lots.items[position].listed_receipt = arena_text(twins->arena, receipt);
        shelve(twins, shelf_name(scratch, SHELF_RECEIPT, model, receipt), position);
    }
    arena_free(scratch);
}

static bool read_model(struct twins *twins, const char *model, int day, struct error *err)
{
    struct db *db = station_db(twins->station, err);
    struct recent_lot_list waiting = {0}, settled = {0};
    bool first = !json_object_get(twins->read_from, model);
    int from = day - TWIN_REJECTED_DAYS;
    int until = first ? INT_MAX : (int)json_get_int(twins->read_from, model);
    if (!db || (first && !db_lots_waiting(twins->arena, db, model, &waiting, err)))
        return false;
    if (from >= until)
        return true;
    if (!db_lots_settled(twins->arena, db, model, from, until, &settled, err))
        return false;
    shelve_lots(twins, model, &waiting, true);
    shelve_lots(twins, model, &settled, false);
    json_put_int(twins->read_from, model, from);
    return true;
}

static enum twin_kind kind_of(const struct lot *lot, bool doubtful)
{
    if (lot->verdict == VERDICT_REJECTED)
        return TWIN_REJECTED;
    if (doubtful)
        return TWIN_HELD;
    return lot->closed ? TWIN_RELEASED : TWIN_OPEN;
}

static bool load(struct twins *twins, struct known_lot *known, struct error *err)
{
    if (known->loaded)
        return true;
    struct arena *arena = twins->arena, *scratch = arena_new();
    const struct lot *lot = db_lot_load(scratch, twins->station->db, known->row.id, err);
    if (lot) {
        const struct delivery *delivery = &lot->delivery;
        known->twin = (struct twin){.kind = kind_of(lot, known->row.doubtful),
                                    .id = known->row.id,
                                    .supplier = arena_text(arena, delivery->supplier),
                                    .code = arena_text(arena, delivery->code),
                                    .receipt = arena_text(arena, delivery->receipt),
                                    .line = known->row.line,
                                    .size = delivery->size,
                                    .day = delivery->day};
        known->twin.is_released = known->twin.kind == TWIN_RELEASED;
        known->keys = keys_of(arena, delivery);
        known->resubmits = arena_text(arena, delivery->resubmits);
        known->settled = lot->waits_for == WAITS_FOR_NOTHING;
        known->loaded = true;
    }
    arena_free(scratch);
    return known->loaded;
}

static bool differ(const char *one, const char *other)
{
    return one && other && !text_equal(one, other);
}

static bool same(const char *one, const char *other)
{
    return one && text_equal(one, other);
}

static bool other_supplier(const char *one, const char *other)
{
    return one && other && !supplier_keys_may_be_alike(one, other);
}

bool twin_suppliers_differ(struct arena *arena, const char *one, const char *other)
{
    return other_supplier(supplier_of(arena, one), supplier_of(arena, other));
}

struct search {
    struct arena *arena;
    struct twins *twins;
    const char *model;
    struct keys keys;
    int64_t size;
    int day;
    struct twin_list found;
    const char *resubmits;
    struct known_lot_list resubmissions; /* among the lots of its code */
};

static bool is_under_other_code(const struct search *search, const struct known_lot *lot)
{
    if (!same(search->keys.receipt, lot->keys.receipt))
        return false;
    if (search->keys.numbered && lot->keys.numbered)
        return text_equal(search->keys.numbered, lot->keys.numbered);
    return search->size == lot->twin.size;
}

static bool is_same_goods(const struct search *search, const struct known_lot *lot)
{
    const struct keys *ours = &search->keys, *its = &lot->keys;
    bool same_receipt = same(ours->receipt, its->receipt);
    if (!same_receipt && other_supplier(ours->supplier, its->supplier))
        return false;
    int days_apart = abs(search->day - lot->twin.day);
    if (lot->twin.kind == TWIN_REJECTED || lot->twin.kind == TWIN_HELD)
        return !lot->settled || days_apart <= TWIN_REJECTED_DAYS;
    if (differ(ours->receipt, its->receipt) || differ(ours->numbered, its->numbered))
        return false;
    return same_receipt || !lot->settled || days_apart <= RELEASED_DAYS;
}

static void add_once(struct search *search, struct twin twin)
{
    LIST_EACH (found, &search->found)
        if (found->id == twin.id)
            return;
    *LIST_PUSH(search->arena, &search->found) = twin;
}

static bool search_shelf(struct search *search, enum shelf shelf, const char *key,
                         struct error *err)
{
    struct twins *twins = search->twins;
    if (!key)
        return true;
    JSON_EACH (position, twins->shelves, shelf_name(search->arena, shelf, search->model, key)) {
        struct known_lot *lot = &twins->lots.items[json_integer_value(position)];
        /* Most lots of a reused code are ruled out without being read. */
        if (shelf == SHELF_CODE && differ(search->keys.receipt, lot->listed_receipt))
            continue;
        if (!load(twins, lot, err))
            return false;
        if (lot->resubmits && shelf != SHELF_RECEIPT)
            *LIST_PUSH(search->arena, &search->resubmissions) = *lot;
        struct twin twin = lot->twin;
        bool other_code = differ(search->keys.code, lot->keys.code);
        if (other_code)
            twin.kind = TWIN_OTHER_CODE;
        if (other_code ? is_under_other_code(search, lot) : is_same_goods(search, lot))
            add_once(search, twin);
    }
    return true;
}

/* Later lots stand for it once all of it has come back, and for a further resubmission always. */
static bool is_superseded(const struct search *search, const struct twin *twin)
{
    int64_t returned = 0;
    LIST_EACH (later, &search->resubmissions)
        returned += text_equal(later->resubmits, twin->id) ? later->twin.size : 0;
    return returned >= twin->size || same(search->resubmits, twin->id) ||
           (search->resubmits && returned);
}

bool twins_find(struct arena *arena, struct twins *twins, const char *model,
                const struct delivery *delivery, struct twin_list *found, struct error *err)
{
    struct search search = {.arena = arena,
                            .twins = twins,
                            .model = model,
                            .size = delivery->size,
                            .day = delivery->day ? delivery->day : moment_day(moment_now())};
    const struct keys *keys = &search.keys;
    *found = (struct twin_list){0};
    if (!read_model(twins, model, search.day, err))
        return false;
    if (!twins->lots.count)
        return true;
    search.keys = keys_of(arena, delivery);
    if (delivery->resubmits)
        search.resubmits = text_upper(arena, delivery->resubmits);
    if (!search_shelf(&search, SHELF_RECEIPT, keys->numbered, err) ||
        !search_shelf(&search, SHELF_RECEIPT, keys->receipt, err) ||
        !search_shelf(&search, SHELF_DOUBTFUL, keys->code, err) ||
        !search_shelf(&search, SHELF_CODE, keys->code, err) ||
        !search_shelf(&search, SHELF_WAITING, keys->code ? NULL : "", err))
        return false;
    for (enum twin_kind kind = 0; kind <= TWIN_OTHER_CODE; kind++)
        LIST_EACH (twin, &search.found)
            if (twin->kind == kind && found->count < TWINS_MAX && !is_superseded(&search, twin))
                *LIST_PUSH(arena, found) = *twin;
    return true;
}

const char *twin_kind_name(enum twin_kind kind)
{
    static const char *const names[] = {"rejected", "held", "open", "released", "other-code"};
    return names[kind];
}

const struct message *twin_warning(struct arena *arena, const struct twin *twin)
{
    static const char *const keys[] = {
        [TWIN_REJECTED] =
            TERM("lot {lot} of {date}, with the same code {code}, was rejected; goods "
                 "that come back must be opened as its resubmission"),
        [TWIN_HELD] = TERM("lot {lot} of {date}, with the same code {code}, is held for a "
                           "decision; the same goods must not get a second sample"),
        [TWIN_OPEN] = TERM("lot {lot} of {date} was already open with the same code {code}, and "
                           "may be the same delivery"),
        [TWIN_RELEASED] = TERM("lot {lot} of {date} was already released with the same code "
                               "{code}, and may be the same delivery"),
        [TWIN_OTHER_CODE] = TERM("lot {lot} of {date} has the same receipt under the code {code}, "
                                 "and may be the same delivery")};
    return MESSAGE(arena, keys[twin->kind], "lot", twin->id, "date", day_text(arena, twin->day),
                   "code", twin->code);
}

void twin_caution(struct arena *arena, const struct twin *twin, struct lot_cautions *cautions)
{
    *LIST_PUSH(arena, &cautions->warnings) = twin_warning(arena, twin);
    cautions->seen_before |= !twin->is_released;
}

struct lot *twins_open_lot(struct arena *arena, struct twins *twins, const struct spec *spec,
                           const struct delivery *delivery, struct error *err)
{
    struct twin_list found;
    struct lot_cautions cautions = {0};
    if (!twins_find(arena, twins, spec->id, delivery, &found, err))
        return NULL;
    LIST_EACH (twin, &found)
        twin_caution(arena, twin, &cautions);
    return lot_open_warned(arena, twins->station, spec, delivery, &cautions, err);
}
