#include "station/workflow/lot/late.h"

#include "domain/judging/criteria.h"
#include "domain/judging/finding_json.h"
#include "domain/lot/in_hand.h"
#include "domain/lot/lot_record.h"
#include "station/workflow/lot/glass_sizes.h"

static const struct test_run *last_run(const struct unit_entry *entry)
{
    return entry->attempts.count ? entry->attempts.items[entry->attempts.count - 1].run : NULL;
}

bool entry_has_remarks(const struct unit_entry *entry)
{
    const struct test_run *run = last_run(entry);
    return entry->findings.count || entry->camera.items.count || entry->hold ||
           (run && test_run_failed(run));
}

const struct judgment *entry_judge(const struct step *step, const struct unit_entry *entry)
{
    const struct spec *spec = lot_spec(step->station, step->lot, step->err);
    struct finding_list findings = entry->findings;
    if (!spec || !glass_sizes_complete(step->arena, step->station, spec, &findings, step->err))
        return NULL;
    return criteria_judge(step->arena, spec, &findings, last_run(entry), step->err);
}

/* The unit as it was when the token last had it; all zero when the token never had one. */
static bool recall_hand(const struct step *step, const char *token, struct unit_in_hand *hand)
{
    struct lot *past = lot_new(step->arena, step->lot->id);
    const char *subject = arena_format(step->arena, LOT_SUBJECT "%s", past->id);
    struct record_list records = {0};
    *hand = (struct unit_in_hand){0};
    if (!journal_read(step->arena, step->db, subject, 0, &records, step->err))
        return false;
    LIST_EACH (record, &records) {
        if (!lot_apply(past, record, step->err))
            return false;
        const struct unit_in_hand *unit = lot_in_hand_by_token(past, token);
        if (unit)
            *hand = *unit;
    }
    return true;
}

static size_t times_found(const struct finding_list *findings, const char *text)
{
    size_t count = 0;
    LIST_EACH (finding, findings)
        count += text_equal(finding->text, text);
    return count;
}

static bool adds_to(const struct unit_in_hand *hand, const struct unit_entry *entry)
{
    size_t failures = 0;
    LIST_EACH (attempt, &entry->attempts)
        failures += test_run_failed(attempt->run);
    LIST_EACH (finding, &entry->findings)
        if (times_found(&entry->findings, finding->text) >
            times_found(&hand->findings, finding->text))
            return true;
    return failures > hand->attempts.count || entry->photos.count > hand->photos.count ||
           (entry->hold && !text_equal(entry->hold, hand->hold)) ||
           (entry->serial && !text_equal(entry->serial, hand->serial));
}

bool entry_find_news(const struct step *step, const struct unit_entry *entry, enum entry_news *news)
{
    struct unit_in_hand hand;
    *news = ENTRY_HAS_NEWS;
    if (!entry->number || lot_late_entry(step->lot, entry->token))
        return true;
    if (!recall_hand(step, entry->token, &hand))
        return false;
    if (hand.token && entry->revision <= hand.revision)
        *news = ENTRY_WAS_STORED;
    else if (!adds_to(&hand, entry))
        *news = ENTRY_ADDS_NOTHING;
    return true;
}

bool step_add_late(const struct step *step, const struct unit_entry *entry)
{
    const struct late_entry *earlier = lot_late_entry(step->lot, entry->token);
    if (earlier && earlier->revision >= entry->revision)
        return true;
    const struct judgment *judgment = entry_judge(step, entry);
    const struct test_run *run = last_run(entry);
    if (!judgment || (run && !step_claim_kind(step, run)))
        return false;
    json_t *body = json_pack("{ss sI sI ss? ss? ss? so}", "token", entry->token, "unit",
                             (json_int_t)entry->number, "revision", (json_int_t)entry->revision,
                             "serial", entry->serial, "hold", entry->hold, "reason", entry->reason,
                             "photos", json_texts(&entry->photos));
    json_t *runs = json_put_list(body, "runs");
    LIST_EACH (attempt, &entry->attempts)
        json_array_append_new(runs, test_run_to_json(attempt->run));
    findings_put_stored(body, &entry->findings);
    sighting_put(body, &entry->camera);
    judgment_put(body, judgment);
    return step_append(step, "unit.late", body);
}

bool late_refuse(const struct lot *lot, struct error *err)
{
    struct arena *arena = arena_new();
    const char *key = TERM("lot {lot} can no longer count this unit; what you entered is kept");
    if (lot_open_late_entry(lot))
        key = TERM("lot {lot} can no longer count this unit. What you entered is kept, and holds "
                   "the lot: set the unit aside and tell an engineer");
    error_say(err, ERROR_REFUSED, MESSAGE(arena, key, "lot", lot->id));
    arena_free(arena);
    return false;
}
