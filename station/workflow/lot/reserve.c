#include "station/workflow/lot/reserve.h"

#include "domain/judging/finding_json.h"
#include "domain/lot/lot_record.h"
#include "station/workflow/lot/late.h"

static bool reserve(const struct step *step, struct claim claim, enum reserving which)
{
    const struct lot *lot = step->lot;
    if (lot->closed || lot->cancelled || lot_in_hand_by_token(lot, claim.token))
        return true;
    const struct unit_in_hand *unit = NULL;
    if (which == RESERVE_OWN_OR_NEXT)
        unit = lot_in_hand_at(lot, step->station->config.station, claim.bench);
    if (which == RESERVE_NEXT_OR_IDLE && !lot->free_place)
        unit = lot_idle_unit(lot);
    int64_t place = unit ? unit->place : lot->free_place;
    if (!place)
        return true;
    bool numbered = unit && unit->number;
    int64_t number = numbered ? unit->number : lot->free_number;
    int64_t draw = numbered ? unit->draw : lot_draw_for(lot, number, place);
    json_t *body = json_pack("{sI sI ss ss}", "number", (json_int_t)number, "place",
                             (json_int_t)place, "token", claim.token, "bench", claim.bench);
    if (draw != number)
        json_put_int(body, "draw", draw);
    return step_append(step, "unit.begun", body);
}

bool step_reserve(const struct step *step, struct claim claim)
{
    return reserve(step, claim, RESERVE_NEXT);
}

bool unit_reserve(struct station *station, struct lot *lot, struct claim claim,
                  enum reserving which, struct error *err)
{
    struct step step = {station, lot, err};
    return step_end(&step, step_begin(&step) && reserve(&step, claim, which));
}

static bool give_back(const struct step *step, const char *token)
{
    const struct unit_in_hand *unit = lot_in_hand_by_token(step->lot, token);
    /* A defect that was undone goes with the unit, so that voiding it still needs an engineer. */
    if (!unit || !unit_is_idle(unit) || unit->ever_doubted || unit->serial || unit->photos.count)
        return true;
    return step_append(step, "unit.returned", json_pack("{sI}", "place", (json_int_t)unit->place));
}

bool unit_give_back(struct station *station, struct lot *lot, const char *token, struct error *err)
{
    struct step step = {station, lot, err};
    return step_end(&step, step_begin(&step) && give_back(&step, token));
}

const struct unit *lot_unit_by_token(const struct lot *lot, const char *token)
{
    for (size_t i = lot->units.count; token && i; i--)
        if (text_equal(lot->units.items[i - 1].token, token))
            return &lot->units.items[i - 1];
    return NULL;
}

const struct message *lost_unit_message(struct arena *arena, const struct lot *lot, int64_t number)
{
    if (lot->closed || lot->cancelled)
        return MESSAGE(arena, "the lot was ended elsewhere, so the unit in hand is not recorded; "
                              "if it has a defect, enter it now");
    return MESSAGE(arena,
                   "unit {number} was taken over or finished elsewhere; if it has a defect that "
                   "you have not entered, enter it now",
                   "number", text_number(arena, number));
}

static bool store_attempts(const struct step *step, const struct unit_entry *entry,
                           const struct judgment *judgment)
{
    const struct unit_in_hand *unit = lot_in_hand_by_token(step->lot, entry->token);
    int64_t place = unit->place;
    for (size_t i = unit->attempts.count; i < entry->attempts.count; i++) {
        if (!step_claim_kind(step, entry->attempts.items[i].run))
            return false;
        json_t *body = json_pack("{sI}", "place", (json_int_t)place);
        attempt_put(body, step->lot, &entry->attempts.items[i]);
        judgment_put(body, &(struct judgment){judgment->violations});
        if (!step_append(step, "unit.attempted", body))
            return false;
    }
    return true;
}

static bool store_entries(const struct step *step, const struct unit_entry *entry)
{
    const struct judgment *judgment = entry_judge(step, entry);
    if (!judgment || (entry_has_remarks(entry) && !step_fix_plans(step)) ||
        !store_attempts(step, entry, judgment))
        return false;
    const struct unit_in_hand *unit = lot_in_hand_by_token(step->lot, entry->token);
    /* Entries that waited on the station for the server may come after newer ones. */
    if (entry->revision <= unit->revision)
        return true;
    json_t *body = json_pack("{sI sI ss? ss? so}", "place", (json_int_t)unit->place, "revision",
                             (json_int_t)entry->revision, "serial", entry->serial, "hold",
                             entry->hold, "photos", json_texts(&entry->photos));
    findings_put_stored(body, &entry->findings);
    sighting_put(body, &entry->camera);
    judgment_put(body, &(struct judgment){judgment->violations});
    return step_append(step, "unit.entered", body);
}

enum fate { ENTRIES_STORED, ENTRIES_LATE, ENTRIES_UNWANTED };

static bool place_entries(const struct step *step, const struct unit_entry *entry, enum fate *fate)
{
    const struct lot *lot = step->lot;
    if (!lot->cancelled && lot_in_hand_by_token(lot, entry->token))
        return store_entries(step, entry);
    if (lot_unit_by_token(lot, entry->token))
        return true;
    enum entry_news news = ENTRY_ADDS_NOTHING;
    if (entry_has_remarks(entry) && !entry_find_news(step, entry, &news))
        return false;
    if (news == ENTRY_WAS_STORED)
        return true;
    *fate = news == ENTRY_HAS_NEWS ? ENTRIES_LATE : ENTRIES_UNWANTED;
    return *fate == ENTRIES_UNWANTED || step_add_late(step, entry);
}

bool unit_store_entries(struct station *station, struct lot *lot, const struct unit_entry *entry,
                        struct error *err)
{
    struct step step = {station, lot, err};
    enum fate fate = ENTRIES_STORED;
    if (!step_end(&step, step_begin(&step) && place_entries(&step, entry, &fate)))
        return false;
    if (fate == ENTRIES_UNWANTED)
        return error_say(err, ERROR_REFUSED, lost_unit_message(lot->arena, lot, entry->number));
    return fate == ENTRIES_STORED || late_refuse(lot, err);
}
