#include "station/workflow/papers/claims.h"

#include "base/values/date.h"
#include "station/workflow/lot/step.h"

static json_t *claim_body(const struct lot *lot, bool waived)
{
    bool is_early = lot_awaits_verdict(lot) && lot->verdict != VERDICT_REJECTED;
    return json_pack("{sb sb}", "waived", waived, "early", is_early);
}

bool lot_claim(struct station *station, struct lot *lot, bool waived, const char *reason,
               struct error *err)
{
    struct step step = {station, lot, err};
    return step_end(&step, step_begin_as(&step, waived ? STEP_WAIVE_CLAIM : STEP_CLAIM, 0) &&
                               step_append_noted(&step, "lot.claimed", claim_body(lot, waived),
                                                 "reason", reason));
}

struct open_claim_list lot_open_claims(struct arena *arena, const struct lot *lot)
{
    const struct claim_dates dates = lot_claim_dates(lot);
    const int days[] = {dates.general, dates.functional};
    struct open_claim_list claims = {0};
    for (size_t i = 0; i < COUNT_OF(days); i++)
        if (days[i])
            *LIST_PUSH(arena, &claims) = (struct open_claim){
                lot->id, lot->model, lot->delivery.supplier, days[i], i > 0, !lot->closed};
    return claims;
}

const char *claim_grounds(const struct open_claim *claim)
{
    return claim->is_functional ? TERM("electrical failures") : TERM("defects");
}

json_t *claim_to_json(struct arena *arena, const struct open_claim *claim, int today,
                      const json_t *catalogue)
{
    int left = claim->last_day - today;
    json_t *json = json_object();
    json_put_text(json, "lot", claim->lot);
    json_put_text(json, "model", claim->model);
    json_put_text(json, "supplier", claim->supplier);
    json_put_flag(json, "functional", claim->is_functional);
    json_put_flag(json, "lot_open", claim->is_undecided);
    json_put_text(json, "last_day", day_text(arena, claim->last_day));
    json_put_int(json, "days_left", left);
    json_put_text(json, "state",
                  left < 0                     ? "lapsed"
                  : left <= CLAIM_WARNING_DAYS ? "lapsing"
                                               : "open");
    json_put_text(json, "text", message_translate(arena, claim_time_left(arena, left), catalogue));
    return json;
}

bool claims_find(struct arena *arena, struct station *station, int today, int64_t within,
                 struct open_claim_list *claims, struct error *err)
{
    struct db *db = station_db(station, err);
    struct open_claim_list all;
    if (!db || !db_open_claims(arena, db, today + (int)within, &all, err))
        return false;
    *claims = (struct open_claim_list){0};
    LIST_EACH (claim, &all)
        if (claim->last_day >= today)
            *LIST_PUSH(arena, claims) = *claim;
    for (size_t lapsed = all.count - claims->count; lapsed; lapsed--)
        *LIST_PUSH(arena, claims) = all.items[lapsed - 1];
    return true;
}

json_t *claims_to_json(struct arena *arena, struct station *station, int64_t within,
                       const json_t *catalogue, struct error *err)
{
    int today = moment_day(moment_now());
    struct open_claim_list claims;
    if (!claims_find(arena, station, today, within, &claims, err))
        return NULL;
    json_t *json = json_keep(arena, json_object()), *list = json_put_list(json, "claims");
    LIST_EACH (claim, &claims)
        json_array_append_new(list, claim_to_json(arena, claim, today, catalogue));
    return json;
}
