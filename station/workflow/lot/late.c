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
    return entry->findings.count || entry->hold || (run && test_run_failed(run));
}

const struct judgment *entry_judge(const struct step *step, const struct unit_entry *entry)
{
    const struct spec *spec = lot_spec(step->station, step->lot, step->err);
    struct finding_list findings = entry->findings;
    if (!spec || !glass_sizes_complete(step->arena, step->station, spec, &findings, step->err))
        return NULL;
    return criteria_judge(step->arena, spec, &findings, last_run(entry), step->err);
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
