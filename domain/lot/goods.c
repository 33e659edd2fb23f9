#include "domain/lot/goods.h"

#include "base/values/date.h"

#include <string.h>

/* Takes up to `wanted` units from a heap, and gives how many that was. */
static int64_t take(int64_t *heap, int64_t wanted)
{
    int64_t taken = wanted < *heap ? wanted : *heap;
    if (taken <= 0)
        return 0;
    *heap -= taken;
    return taken;
}

struct lot_goods lot_goods(const struct lot *lot, int64_t came_back)
{
    const struct disposition *disposition = lot->disposition;
    if (lot->cancelled)
        return (struct lot_goods){.cancelled = lot->delivery.size};
    struct lot_goods goods = {.held = lot->delivery.size};
    goods.released = take(&goods.held, lot->usable);
    if (disposition) {
        goods.returned = take(&goods.held, disposition->quantities[ACTION_RETURN]);
        goods.scrapped = take(&goods.held, disposition->quantities[ACTION_SCRAP]);
        goods.defective = take(&goods.held, disposition->bad);
    }
    /* What a release covers and is yet not usable is the sample's unfit modules. */
    bool release_stands = lot->usable || !lot->waits_for;
    int64_t covered = disposition ? disposition_releases(disposition) : lot->delivery.size;
    if (release_stands)
        goods.defective += take(&goods.held, covered - lot->usable);
    int64_t never_left = came_back - goods.returned;
    goods.resubmitted = take(&goods.held, never_left);
    goods.resubmitted += take(&goods.defective, never_left - goods.resubmitted);
    return goods;
}

struct member {
    const char *name, *json;
};

/* Every lot that is opened is written so, and a tree that is built and dumped would cost a tenth of
 * that. */
static const char *object_text(struct arena *arena, const struct member *members, size_t count)
{
    size_t size = sizeof "}";
    for (size_t i = 0; i < count; i++)
        size += strlen(",\"\":") + strlen(members[i].name) + strlen(members[i].json);
    char *text = arena_alloc(arena, size, 1), *end = text;
    for (size_t i = 0; i < count; i++) {
        end = stpcpy(stpcpy(end, i ? ",\"" : "{\""), members[i].name);
        end = stpcpy(stpcpy(end, "\":"), members[i].json);
    }
    *end = '}';
    return text;
}

static const char *quantities_text(struct arena *arena, struct lot_goods goods)
{
    const struct member members[] = {
        {"released", text_number(arena, goods.released)},
        {"held", text_number(arena, goods.held)},
        {"returned", text_number(arena, goods.returned)},
        {"scrapped", text_number(arena, goods.scrapped)},
        {"defective", text_number(arena, goods.defective)},
        {"resubmitted", text_number(arena, goods.resubmitted)},
        {"cancelled", text_number(arena, goods.cancelled)},
    };
    return object_text(arena, members, COUNT_OF(members));
}

static const char *flag_text(bool flag)
{
    return flag ? "true" : "false";
}

const char *lot_goods_text(struct arena *arena, const struct lot *lot, int64_t came_back)
{
    const struct delivery *delivery = &lot->delivery;
    bool is_open = !lot->closed && !lot->cancelled;
    bool is_decided = lot->verdict || lot->closed;
    const char *not_tested =
        is_decided ? json_compact(arena, json_keep(arena, json_texts(&lot->not_tested))) : "[]";
    const struct member members[] = {
        {"lot", json_quoted(arena, lot->id)},
        {"model", json_quoted(arena, lot->model)},
        {"supplier", json_quoted(arena, delivery->supplier)},
        {"code", json_quoted(arena, delivery->code)},
        {"date", json_quoted(arena, day_text(arena, delivery->day))},
        {"receipt", json_quoted(arena, delivery->receipt)},
        {"po", json_quoted(arena, delivery->po)},
        {"our_part", json_quoted(arena, delivery->our_part)},
        {"resubmits", json_quoted(arena, delivery->resubmits)},
        {"size", text_number(arena, delivery->size)},
        {"revision", text_number(arena, lot->revision)},
        {"closed", flag_text(lot->closed)},
        {"standing", json_quoted(arena, standing_name(lot->standing))},
        {"verdict", json_quoted(arena, verdict_name(lot->verdict))},
        {"verdict_text", json_quoted(arena, is_decided ? lot_verdict_text(arena, lot) : NULL)},
        {"waits_for", json_quoted(arena, is_open ? "inspection" : lot_wait_name(lot->waits_for))},
        {"needs_decision", flag_text(lot->needs_decision)},
        {"not_tested", not_tested},
        {"quantities", quantities_text(arena, lot_goods(lot, came_back))},
    };
    return object_text(arena, members, COUNT_OF(members));
}
