#include "station/workflow/lot/store.h"

#include "domain/judging/criteria.h"
#include "domain/lot/lot_record.h"
#include "domain/lot/sighting_rules.h"
#include "station/workflow/lot/admit.h"
#include "station/workflow/lot/glass_recheck.h"
#include "station/workflow/lot/glass_sizes.h"
#include "station/workflow/lot/late.h"
#include "station/workflow/streaks.h"

static void take_place(const struct lot *lot, const struct unit_in_hand *unit, struct unit *draft)
{
    bool numbered = unit && unit->number;
    draft->place = unit ? unit->place : lot->free_place;
    draft->number = numbered ? unit->number : lot->free_number;
    draft->draw = numbered ? unit->draw : lot_draw_for(lot, draft->number, draft->place);
}

static const struct message *why_no_place(struct arena *arena, const struct lot *lot,
                                          const struct unit_entry *entry)
{
    if (lot->next_place && entry->number)
        return lost_unit_message(arena, lot, entry->number);
    if (lot_unfinished_unit(lot))
        return unfinished_message(arena, lot, lot_unfinished_unit(lot));
    return MESSAGE(arena, "the sample of lot {lot} is complete with {done} {done|unit|units}",
                   "lot", lot->id, "done", text_number(arena, lot->units_done));
}

bool unit_find_place(const struct step *step, const struct unit_entry *entry, struct unit *draft)
{
    const struct lot *lot = step->lot;
    if (!step_is_open(step, STEP_INSPECT, 0))
        return false;
    const struct unit_in_hand *unit = lot_in_hand_by_token(lot, entry->token);
    /* A bench's module is a pick of its own, which must not count under another's number. */
    bool takes_any = !entry->number;
    if (!unit && takes_any && !lot->free_place)
        unit = lot_idle_unit(lot);
    if (!unit && !(takes_any && lot->free_place))
        return error_say(step->err, ERROR_REFUSED, why_no_place(step->arena, lot, entry));
    take_place(lot, unit, draft);
    return true;
}

static bool check_limits(const struct step *step, const struct unit_entry *entry,
                         const struct spec *spec)
{
    if (!entry->attempts.count || entry->attempts.count > (size_t)spec->scheme.retests + 1)
        return error_set(step->err, ERROR_INPUT, "a unit has from 1 to %d test runs",
                         spec->scheme.retests + 1);
    if (entry->photos.count > UNIT_PHOTOS_MAX)
        return error_set(step->err, ERROR_INPUT, "a unit may have at most %d photos",
                         UNIT_PHOTOS_MAX);
    return true;
}

static bool keeps_its_failures(const struct step *step, const struct unit_entry *entry)
{
    const struct test_run *first = entry->attempts.items[0].run;
    const struct unit_in_hand *unit = lot_in_hand_by_token(step->lot, entry->token);
    if (!entry->number)
        unit = lot_in_hand_at(step->lot, step->station->config.station, first->fixture.name);
    bool has_failed = unit && unit->attempts.count;
    if (has_failed && (unit->attempts.count > entry->attempts.count || !test_run_failed(first)))
        return error_say(step->err, ERROR_REFUSED,
                         unfinished_message(step->arena, step->lot, unit));
    return true;
}

static bool append_unit(const struct step *step, struct unit *draft, const char *hold)
{
    const struct spec *spec = lot_spec(step->station, step->lot, step->err);
    if (!spec || !glass_sizes_settle(step->arena, step->station, spec, &draft->findings, step->err))
        return false;
    const struct judgment *judgment =
        criteria_judge(step->arena, spec, &draft->findings, unit_run(draft), step->err);
    if (!judgment ||
        !sightings_weigh(step->arena, spec, &draft->camera, &draft->findings, step->err))
        return false;
    draft->judgment = *judgment;
    return step_append(step, "unit.recorded", unit_recorded_body(step->lot, draft, hold)) &&
           streak_note_unit(step->station, step->lot, draft, step->err);
}

/* The plans are fixed first, as they say which places there are. */
static bool admit(const struct step *step, const struct unit_entry *entry, struct unit *draft)
{
    return step_is_open(step, STEP_INSPECT, 0) && step_fix_plans(step) &&
           keeps_its_failures(step, entry) && unit_find_place(step, entry, draft) &&
           unit_check_serial(step->arena, step->station, step->lot, &draft->serial, draft->number,
                             step->err);
}

static bool record_unit(const struct step *step, const struct unit_entry *entry, struct unit *draft)
{
    LIST_EACH (attempt, &entry->attempts)
        if (!step_claim_kind(step, attempt->run))
            return false;
    const char *hold = NULL;
    if (entry->hold) {
        hold = text_field(step->arena, "the reason to hold", entry->hold, TEXT_NOTE_MAX, step->err);
        if (!hold)
            return false;
    }
    return append_unit(step, draft, hold) &&
           (!entry->next.token || step_reserve(step, entry->next));
}

/* Sets `*number` to the unit's, and leaves it 0 when the entry was stored as late. */
static bool record_once(const struct step *step, const struct unit_entry *entry, int64_t *number)
{
    const struct lot *lot = step->lot;
    bool in_hand = lot_in_hand_by_token(lot, entry->token) && !lot->cancelled;
    const struct unit *stored = in_hand ? NULL : lot_unit_by_token(lot, entry->token);
    if (stored) {
        *number = stored->number;
        return true;
    }
    const struct spec *spec = lot_spec(step->station, lot, step->err);
    if (!spec || !check_limits(step, entry, spec))
        return false;
    if (lot_late_entry(lot, entry->token))
        return step_add_late(step, entry);
    struct unit draft = {.serial = entry->serial,
                         .token = entry->token,
                         .attempts = entry->attempts,
                         .findings = entry->findings,
                         .photos = entry->photos,
                         .unseen = entry->unseen,
                         .camera = entry->camera};
    if (admit(step, entry, &draft)) {
        *number = draft.number;
        return record_unit(step, entry, &draft);
    }
    if (step->err->kind != ERROR_REFUSED || !entry->token || !entry_has_remarks(entry))
        return false;
    /* A unit that keeps its place can be mended at its bench. Any other has nowhere to wait. */
    enum entry_news news;
    return !in_hand && entry_find_news(step, entry, &news) && news == ENTRY_HAS_NEWS &&
           step_add_late(step, entry);
}

struct unit *unit_store(struct station *station, struct lot *lot, const struct unit_entry *entry,
                        struct error *err)
{
    struct step step = {station, lot, err};
    int64_t number = 0;
    if (!step_end(&step, step_begin(&step) && record_once(&step, entry, &number)))
        return NULL;
    if (!number)
        late_refuse(lot, err);
    else if (entry->findings.count)
        glass_recheck(station, lot);
    return lot_unit(lot, number);
}

static bool confirm(const struct step *step)
{
    const struct unit_in_hand *unit = lot_unfinished_unit(step->lot);
    struct unit draft = {.serial = unit->serial,
                         .attempts = unit->attempts,
                         .findings = unit->findings,
                         .photos = unit->photos,
                         .camera = unit->camera};
    const struct spec *spec = lot_spec(step->station, step->lot, step->err);
    if (!spec)
        return false;
    draft.unseen = spec_unseen_unpowered(step->arena, spec);
    take_place(step->lot, unit, &draft);
    if (!draft.attempts.count) {
        struct test_run *none = ARENA_NEW(step->arena, struct test_run);
        none->fixture = (struct fixture_stamp){FIXTURE_NONE, "none"};
        LIST_PUSH(step->arena, &draft.attempts)->run = none;
    }
    return append_unit(step, &draft, unit->hold);
}

struct unit *unit_confirm(struct station *station, struct lot *lot, struct error *err)
{
    struct step step = {station, lot, err};
    if (!step_end(&step, step_begin_as(&step, STEP_CONFIRM, 0) && confirm(&step)))
        return NULL;
    int64_t number = lot->last_saved;
    glass_recheck(station, lot);
    return lot_unit(lot, number);
}
