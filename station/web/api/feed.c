/* The feed of changes. */
#include "station/workflow/erp/feed.h"
#include "station/web/api/api.h"

static bool list_changes(struct request *request, struct error *err)
{
    int64_t limit = FEED_PAGE_USUAL;
    if (!request_count(request, "limit", 1, FEED_PAGE_MAX, &limit, err) ||
        !request_station(request, err))
        return false;
    const char *after = request_text(request, "after");
    bool from_end = !after && request_flag(request, "newest");
    if (from_end && !(after = feed_before_last(request->arena, request->station, limit, err)))
        return false;
    json_t *page = feed_page(request->arena, request->station, after, limit, err);
    return page && reply_json(request, json_incref(page));
}

const struct route feed_routes[] = {{"GET", "/changes", list_changes, "after limit# newest?"}, {0}};
