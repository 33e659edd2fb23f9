#include "domain/lot/goods.h"

#include "base/values/date.h"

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

static json_t *quantities_json(struct lot_goods goods)
{
    json_t *json = json_object();
    json_put_int(json, "released", goods.released);
    json_put_int(json, "held", goods.held);
    json_put_int(json, "returned", goods.returned);
    json_put_int(json, "scrapped", goods.scrapped);
    json_put_int(json, "defective", goods.defective);
    json_put_int(json, "resubmitted", goods.resubmitted);
    json_put_int(json, "cancelled", goods.cancelled);
    return json;
}

json_t *lot_goods_to_json(const struct lot *lot, int64_t came_back)
{
    struct arena *arena = arena_new();
    const struct delivery *delivery = &lot->delivery;
    bool is_open = !lot->closed && !lot->cancelled;
    bool is_decided = lot->verdict || lot->closed;
    json_t *json = json_object();
    json_put_text(json, "lot", lot->id);
    json_put_text(json, "model", lot->model);
    json_put_text(json, "supplier", delivery->supplier);
    json_put_text(json, "code", delivery->code);
    json_put_text(json, "date", day_text(arena, delivery->day));
    json_put_text(json, "receipt", delivery->receipt);
    json_put_text(json, "po", delivery->po);
    json_put_text(json, "our_part", delivery->our_part);
    json_put_text(json, "resubmits", delivery->resubmits);
    json_put_int(json, "size", delivery->size);
    json_put_int(json, "revision", lot->revision);
    json_put_flag(json, "closed", lot->closed);
    json_put_text(json, "standing", standing_name(lot->standing));
    json_put_text(json, "verdict", verdict_name(lot->verdict));
    json_put_text(json, "verdict_text", is_decided ? lot_verdict_text(arena, lot) : NULL);
    json_put_text(json, "waits_for", is_open ? "inspection" : lot_wait_name(lot->waits_for));
    json_put_flag(json, "needs_decision", lot->needs_decision);
    json_object_set_new(json, "not_tested",
                        is_decided ? json_texts(&lot->not_tested) : json_array());
    json_object_set_new(json, "quantities", quantities_json(lot_goods(lot, came_back)));
    arena_free(arena);
    return json;
}
