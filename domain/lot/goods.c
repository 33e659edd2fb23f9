#include "domain/lot/goods.h"

#include "base/values/date.h"

#include <inttypes.h>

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

#define NUMBER(name) "\"" name "\":%" PRId64
#define VALUE(name) "\"" name "\":%s"

static const char *quantities_text(struct arena *arena, struct lot_goods goods)
{
    // clang-format off
    return arena_format(arena,
        "{" NUMBER("released") "," NUMBER("held") "," NUMBER("returned") "," NUMBER("scrapped") ","
        NUMBER("defective") "," NUMBER("resubmitted") "," NUMBER("cancelled") "}",
        goods.released, goods.held, goods.returned, goods.scrapped,
        goods.defective, goods.resubmitted, goods.cancelled);
    // clang-format on
}

static const char *flag_text(bool flag)
{
    return flag ? "true" : "false";
}

/* Building a tree and dumping it would cost a tenth of opening a lot. */
const char *lot_goods_text(struct arena *arena, const struct lot *lot, int64_t came_back)
{
    const struct delivery *delivery = &lot->delivery;
    bool is_open = !lot->closed && !lot->cancelled;
    bool is_decided = lot->verdict || lot->closed;
    const char *not_tested =
        is_decided ? json_compact(arena, json_keep(arena, json_texts(&lot->not_tested))) : "[]";
    // clang-format off
    return arena_format(arena,
        "{" VALUE("lot") "," VALUE("model") ","
        VALUE("supplier") "," VALUE("code") ","
        VALUE("date") "," VALUE("receipt") ","
        VALUE("po") "," VALUE("our_part") ","
        VALUE("resubmits") "," NUMBER("size") "," NUMBER("revision") ","
        VALUE("closed") "," VALUE("standing") ","
        VALUE("verdict") ","
        VALUE("verdict_text") ","
        VALUE("waits_for") ","
        VALUE("needs_decision") "," VALUE("not_tested") ","
        VALUE("quantities") "}",
        json_quoted(arena, lot->id), json_quoted(arena, lot->model),
        json_quoted(arena, delivery->supplier), json_quoted(arena, delivery->code),
        json_quoted(arena, day_text(arena, delivery->day)), json_quoted(arena, delivery->receipt),
        json_quoted(arena, delivery->po), json_quoted(arena, delivery->our_part),
        json_quoted(arena, delivery->resubmits), delivery->size, (int64_t)lot->revision,
        flag_text(lot->closed), json_quoted(arena, standing_name(lot->standing)),
        json_quoted(arena, verdict_name(lot->verdict)),
        json_quoted(arena, is_decided ? lot_verdict_text(arena, lot) : NULL),
        json_quoted(arena, is_open ? "inspection" : lot_wait_name(lot->waits_for)),
        flag_text(lot->needs_decision), not_tested,
        quantities_text(arena, lot_goods(lot, came_back)));
    // clang-format on
}
