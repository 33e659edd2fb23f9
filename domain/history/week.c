#include "domain/history/week.h"

#include "base/values/date.h"

static void put_count(json_t *json, const char *key, struct dock_count count)
{
    json_object_set_new(
        json, key,
        json_pack("{sI sI}", "lots", (json_int_t)count.lots, "units", (json_int_t)count.units));
}

static json_t *counts_json(const struct dock_counts *counts)
{
    json_t *json = json_object();
    put_count(json, "received", counts->received);
    put_count(json, "accepted", counts->accepted);
    put_count(json, "rejected", counts->rejected);
    put_count(json, "not_inspected", counts->not_inspected);
    put_count(json, "undecided", counts->undecided);
    put_count(json, "on_hold", counts->on_hold);
    return json;
}

static json_t *backlog_json(const struct dock_backlog *backlog)
{
    json_t *json = json_object();
    put_count(json, "inspection", backlog->inspection);
    put_count(json, "decision", backlog->decision);
    put_count(json, "certificate", backlog->certificate);
    put_count(json, "sorting", backlog->sorting);
    return json;
}

static void put_lists(struct arena *arena, json_t *json, const struct week *week)
{
    json_t *suppliers = json_put_list(json, "suppliers"), *defects = json_put_list(json, "defects"),
           *claims = json_put_list(json, "claims");
    LIST_EACH (supplier, &week->suppliers)
        json_array_append_new(suppliers,
                              json_pack("{so sI sI sI sI}", "supplier", json_text(supplier->name),
                                        "lots", (json_int_t)supplier->lots, "rejected",
                                        (json_int_t)supplier->rejected, "inspected",
                                        (json_int_t)supplier->inspected, "defective",
                                        (json_int_t)supplier->defective));
    LIST_EACH (defect, &week->defects)
        json_array_append_new(
            defects, json_pack("{so so sI sI}", "defect", json_text(defect->clause), "title",
                               json_text(defect->title), "units", (json_int_t)defect->units, "lots",
                               (json_int_t)defect->lots));
    LIST_EACH (claim, &week->claims)
        json_array_append_new(claims, json_pack("{ss so ss ss}", "lot", claim->lot, "supplier",
                                                json_text(claim->supplier), "for", claim->grounds,
                                                "last_day", day_text(arena, claim->last_day)));
}

json_t *week_to_json(const struct week *week)
{
    struct arena *arena = arena_new();
    json_t *json = json_pack("{ss ss ss ss sb}", "week", week->name, "from",
                             day_text(arena, week->first), "to", day_text(arena, week->last),
                             "as_of", day_text(arena, week->today), "simulated", week->simulated);
    json_object_update_new(json, counts_json(&week->counts));
    json_object_set_new(json, "week_before", counts_json(&week->before));
    json_object_set_new(json, "waiting", backlog_json(&week->backlog));
    put_lists(arena, json, week);
    json_put_int(json, "claims_lapsing", week->claims_lapsing);
    json_put_int(json, "claims_lapsed", week->claims_lapsed);
    arena_free(arena);
    return json;
}
