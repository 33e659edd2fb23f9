/* The office's lists of lots and nonconformances, its search, and what waits for a person. */
#include "base/values/date.h"
#include "db/nonconformances.h"
#include "station/web/api/api.h"
#include "station/web/api/paging.h"
#include "station/workflow/search.h"
#include "station/workflow/today.h"

#define LOT_STATES "all open waiting decision sorting closing inspection settled"

static bool read_lot_filter(const struct request *request, struct lot_filter *filter,
                            struct error *err)
{
    /* In the order of LOT_STATES. */
    static const struct lot_filter states[] = {{0},
                                               {.open_only = true},
                                               {.waiting_only = true},
                                               {.stage = LOTS_FOR_DECISION},
                                               {.stage = LOTS_FOR_SORTING},
                                               {.stage = LOTS_FOR_CLOSING},
                                               {.stage = LOTS_FOR_INSPECTION},
                                               {.stage = LOTS_SETTLED}};
    int state =
        text_choice("state", text_or(request_text(request, "state"), "all"), LOT_STATES, err);
    struct paging paging;
    if (state < 0 || !paging_read(request, PAGING_USUAL, &paging, err))
        return false;
    *filter = states[state];
    filter->model = request_text(request, "model");
    filter->supplier = request_text(request, "supplier");
    filter->receipt = request_text(request, "receipt");
    if (!lot_filter_take_standing(filter, request_text(request, "standing"), err))
        return false;
    filter->words = paging.search;
    filter->offset = paging.offset;
    filter->limit = paging.limit;
    const char *order = request_text(request, "order");
    int chosen = order ? text_choice("order", order, "oldest newest", err) : 0;
    if (order)
        filter->order = chosen ? LOTS_NEWEST_FIRST : LOTS_OLDEST_FIRST;
    return chosen >= 0 && request_count(request, "last", 1, PAGING_MAX, &filter->limit, err);
}

static bool list_lots(struct request *request, struct error *err)
{
    struct lot_filter filter;
    struct lot_summary_list lots;
    int64_t total;
    if (!read_lot_filter(request, &filter, err) || !request_station(request, err) ||
        !lot_list(request->arena, request->station, &filter, &lots, err) ||
        !db_lot_total(request->arena, request->station->db, &filter, &lots, &total, err))
        return false;
    json_t *list = json_array();
    LIST_EACH (lot, &lots)
        json_array_append_new(list, lot_summary_to_json(lot));
    return reply_json(request, json_pack("{so sI}", "lots", list, "total", (json_int_t)total));
}

/* Its reply is late, or has come and waits for an engineer to close it or to ask again. */
static bool needs_action(const json_t *report)
{
    return json_get_flag(report, "overdue") ||
           (text_equal(json_get_text(report, "state"), "answered") &&
            !json_get_flag(report, "awaits_reply"));
}

static const char *searched_text(struct arena *arena, const json_t *report)
{
    static const char *const members[] = {"number", "model", "supplier", "owner", "due"};
    struct text_list texts = {0};
    for (size_t i = 0; i < COUNT_OF(members); i++)
        text_list_add(arena, &texts, text_or(json_get_text(report, members[i]), ""));
    return text_join(arena, &texts, " ");
}

static bool list_nonconformances(struct request *request, struct error *err)
{
    struct arena *arena = request->arena;
    struct paging paging;
    if (!paging_read(request, PAGING_ALL, &paging, err) || !request_station(request, err))
        return false;
    const json_t *all =
        nonconformances_to_json(arena, request->station, request_flag(request, "all"), err);
    if (!all)
        return false;
    json_t *list = json_array();
    JSON_EACH (report, all, "nonconformances") {
        bool wanted = !request_flag(request, "needs_action") || needs_action(report);
        if (wanted && paging_finds(arena, &paging, searched_text(arena, report)) &&
            paging_takes(&paging))
            json_array_append_new(list, json_deep_copy(report));
    }
    return reply_json(
        request, json_pack("{so sI}", "nonconformances", list, "total", (json_int_t)paging.total));
}

static bool search(struct request *request, struct error *err)
{
    struct paging paging;
    if (!paging_read(request, PAGING_USUAL, &paging, err) || !request_station(request, err))
        return false;
    json_t *json =
        search_to_json(request->arena, request->station, text_or(request_text(request, "text"), ""),
                       paging.offset, paging.limit, err);
    return json && reply_json(request, json_incref(json));
}

static bool get_today(struct request *request, struct error *err)
{
    json_t *json = request_station(request, err)
                       ? today_to_json(request->arena, request->station, moment_now(), err)
                       : NULL;
    return json && reply_json(request, json_incref(json));
}

const struct route office_routes[] = {
    {"GET", "/lots", list_lots, "state model supplier receipt standing last# order" PAGED},
    {"GET", "/nonconformances", list_nonconformances, "all? needs_action?" PAGED},
    {"GET", "/search", search, "text offset# limit#"},
    {"GET", "/today", get_today},
    {0}};
