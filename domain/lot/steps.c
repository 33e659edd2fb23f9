#include "domain/lot/steps.h"

#include "domain/lot/claim.h"
#include "domain/lot/in_hand.h"

struct asking {
    struct arena *arena;
    const struct lot *lot;
    const struct unit *unit;
};

/* Gives the refusal, or NULL. */
typedef const struct message *rule(const struct asking *asking);

/* `key` may name {lot} and {number}. */
static const struct message *refuse_if(const struct asking *asking, bool refused, const char *key)
{
    if (!refused)
        return NULL;
    struct message *message = MESSAGE(asking->arena, key, "lot", asking->lot->id);
    if (asking->unit)
        message_add(asking->arena, message, "number",
                    text_number(asking->arena, asking->unit->number));
    return message;
}

const struct message *unfinished_message(struct arena *arena, const struct lot *lot,
                                         const struct unit_in_hand *unit)
{
    const char *key = TERM("a unit with entries on fixture {fixture} at {station} is not stored "
                           "yet: finish it there, or use lcmqc unit confirm {lot}");
    if (unit->attempts.count)
        key = TERM("a unit that failed on fixture {fixture} at {station} is not stored yet: retest "
                   "or confirm it there, or use lcmqc unit confirm {lot}");
    return MESSAGE(arena, key, "fixture", unit->bench, "station", unit->station, "lot", lot->id);
}

static const struct message *not_cancelled(const struct asking *asking)
{
    return refuse_if(asking, asking->lot->cancelled, TERM("lot {lot} is cancelled"));
}

static const struct message *not_skipped(const struct asking *asking)
{
    return refuse_if(asking, asking->lot->skipped,
                     TERM("lot {lot} was skipped, and has no verdict; take it back for "
                          "inspection first"));
}

static const struct message *is_skipped(const struct asking *asking)
{
    return refuse_if(asking, !asking->lot->skipped, TERM("lot {lot} is not a skipped lot"));
}

static const struct message *is_open(const struct asking *asking)
{
    if (asking->lot->cancelled)
        return not_cancelled(asking);
    if (asking->lot->skipped)
        return not_skipped(asking);
    return refuse_if(asking, asking->lot->closed,
                     TERM("lot {lot} is closed; an engineer must reopen it first"));
}

/* For steps that take a skip back in passing, which must not end an engineer's disposition. */
static const struct message *is_open_or_skipped(const struct asking *asking)
{
    return asking->lot->skipped && !asking->lot->disposition ? NULL : is_open(asking);
}

static const struct message *is_closed(const struct asking *asking)
{
    if (asking->lot->cancelled)
        return not_cancelled(asking);
    return refuse_if(asking, !asking->lot->closed, TERM("lot {lot} is not closed yet"));
}

static const struct message *has_waiting_unit(const struct asking *asking)
{
    return refuse_if(asking, !lot_unfinished_unit(asking->lot),
                     TERM("lot {lot} has no failed unit waiting at a bench"));
}

static const struct message *undecided_measurement(struct arena *arena, const struct lot *lot)
{
    const struct measurement *measurement = lot_open_measurement(lot);
    return MESSAGE(arena,
                   "lot {lot} is undecided: {@measurement} has {done} of {needed} "
                   "{needed|value|values}",
                   "lot", lot->id, "@measurement", measurement->id, "done",
                   text_number(arena, (int64_t)measurement->values.count), "needed",
                   text_number(arena, measurement->sample_size));
}

static const struct message *undecided_unit(struct arena *arena, const struct lot *lot)
{
    const struct unit *unit = lot->units.items;
    while (!unit->held)
        unit++;
    return MESSAGE(
        arena,
        unit_awaits_retest(unit)
            ? TERM("lot {lot} is undecided: unit {number} needs a retest on a sound fixture")
            : TERM("lot {lot} is undecided: unit {number} is held for a second opinion"),
        "lot", lot->id, "number", text_number(arena, unit->number));
}

static const struct message *may_close(const struct asking *asking)
{
    struct arena *arena = asking->arena;
    const struct lot *lot = asking->lot;
    if (lot->closed)
        return MESSAGE(arena, "lot {lot} is already closed, as {@verdict}", "lot", lot->id,
                       "@verdict", lot_verdict_text(arena, lot));
    switch (lot->waits_for) {
    case WAITS_FOR_UNIT_IN_HAND:
        return unfinished_message(arena, lot, lot_unfinished_unit(lot));
    case WAITS_FOR_UNITS:
        if (!lot->next_place)
            return MESSAGE(arena, "lot {lot} is undecided: no unit was inspected", "lot", lot->id);
        return MESSAGE(
            arena,
            "lot {lot} is undecided: {done} of {needed} {needed|unit is|units are} inspected",
            "lot", lot->id, "done", text_number(arena, lot->units_done), "needed",
            text_number(arena, lot->units_needed));
    case WAITS_FOR_SECOND_OPINION:
        return undecided_unit(arena, lot);
    case WAITS_FOR_MEASUREMENT:
        return undecided_measurement(arena, lot);
    default:
        return not_cancelled(asking);
    }
}

static const struct message *has_finding(const struct asking *asking)
{
    LIST_EACH (finding, &asking->lot->findings)
        if (!finding->withdrawn)
            return NULL;
    return refuse_if(asking, true, TERM("lot {lot} has no finding that could be withdrawn"));
}

static const struct message *may_dispose(const struct asking *asking)
{
    /* Goods whose certificate never comes must be able to go back. */
    bool was_disposed_of = asking->lot->disposition && !asking->lot->referred;
    if (asking->lot->waits_for == WAITS_FOR_CERTIFICATE || was_disposed_of)
        return NULL;
    if (asking->lot->skipped && !lot_needs_review(asking->lot))
        return not_skipped(asking);
    if (asking->lot->referred && !lot_needs_review(asking->lot))
        return refuse_if(
            asking, true,
            TERM("lot {lot} waits for a countersignature; if you do not agree with its "
                 "corrections, reopen it and correct it back"));
    return refuse_if(asking, !lot_needs_review(asking->lot),
                     TERM("lot {lot} is accepted and released, and needs no disposition"));
}

static const struct message *has_goods_to_sort(const struct asking *asking)
{
    const struct disposition *disposition = asking->lot->disposition;
    return refuse_if(asking, !disposition || !disposition->quantities[ACTION_SORT],
                     TERM("lot {lot} has no disposition to sort"));
}

static const struct message *has_open_nonconformance(const struct asking *asking)
{
    const struct nonconformance *report = asking->lot->nonconformance;
    if (report && report->closure)
        return MESSAGE(asking->arena, "nonconformance {name} is closed", "name", report->number);
    return refuse_if(asking, !report, TERM("lot {lot} has no nonconformance; open one first"));
}

/* Opening it again gives it another owner or date, whatever has become of the lot's verdict.
 * One that was closed before the lot was rejected or held anew can be raised again. */
static const struct message *may_open_nonconformance(const struct asking *asking)
{
    const struct lot *lot = asking->lot;
    if (lot->nonconformance && (!lot->nonconformance->closure || lot->claim_answered))
        return has_open_nonconformance(asking);
    if (!lot->closed)
        return is_closed(asking);
    if (lot_needs_review(lot) || lot->waits_for == WAITS_FOR_CERTIFICATE || lot->disposition)
        return NULL;
    return MESSAGE(asking->arena,
                   "lot {lot} is {@verdict}; a nonconformance is for a rejected or held lot", "lot",
                   lot->id, "@verdict", lot_verdict_text(asking->arena, lot));
}

static const struct message *has_claim(const struct asking *asking)
{
    const struct claim_dates dates = lot_claim_dates(asking->lot);
    return refuse_if(asking, !dates.general && !dates.functional,
                     TERM("lot {lot} has no claim that waits to be made"));
}

static const struct message *not_voided(const struct asking *asking)
{
    return refuse_if(asking, asking->unit->voided, TERM("unit {number} is voided"));
}

static const struct message *is_held(const struct asking *asking)
{
    return refuse_if(asking, !asking->unit->held, TERM("unit {number} is not held"));
}

static const struct message *not_held(const struct asking *asking)
{
    return refuse_if(asking, asking->unit->held, TERM("unit {number} is already held"));
}

static const struct message *may_write_off(const struct asking *asking)
{
    const struct lot *lot = asking->lot;
    int64_t gap = lot_gap_for(lot, asking->unit);
    if (!gap)
        return refuse_if(asking, true, TERM("unit {number} leaves no gap in the sample"));
    if (!lot_all_drawn(lot))
        return refuse_if(asking, true,
                         TERM("lot {lot} still has units to draw; replace unit {number}"));
    const struct unit_in_hand *drawn = lot_in_hand_by_place(lot, gap);
    return drawn && !unit_is_idle(drawn) ? unfinished_message(asking->arena, lot, drawn) : NULL;
}

static const struct message *may_countersign(const struct asking *asking)
{
    const struct lot *lot = asking->lot;
    if (!lot->verdict && !lot->cancelled && lot->easings.count && !lot_open_late_entry(lot))
        return refuse_if(asking, true,
                         TERM("lot {lot} is undecided; countersign it when it is accepted"));
    return refuse_if(asking, !lot->rests_on_corrections && !lot_open_late_entry(lot),
                     TERM("lot {lot} has nothing to countersign"));
}

static const struct {
    const char *name;
    rule *rules[3];        /* asked in turn */
    const char *signature; /* where the step always needs an engineer */
} steps[STEP_KIND_COUNT] = {
    [STEP_INSPECT] = {"inspect", {is_open}},
    [STEP_CONFIRM] = {"confirm", {is_open, has_waiting_unit}},
    [STEP_ADD_FINDING] = {"add-finding", {is_open_or_skipped}},
    [STEP_WITHDRAW_FINDING] = {"withdraw-finding", {is_open, has_finding}},
    [STEP_MEASURE] = {"measure", {is_open}},
    [STEP_CLOSE] = {"close", {not_skipped, may_close}},
    [STEP_CANCEL] = {"cancel", {is_open_or_skipped}},
    [STEP_REOPEN] = {"reopen", {is_closed, not_skipped}, TERM("reopen a lot")},
    [STEP_UNSKIP] = {"unskip", {not_cancelled, is_skipped}},
    [STEP_COUNTERSIGN] = {"countersign", {may_countersign}, TERM("countersign a lot")},
    [STEP_DISPOSE] = {"dispose", {is_closed, may_dispose}, TERM("approve a disposition")},
    [STEP_RECORD_SORTING] = {"record-sorting", {is_closed, has_goods_to_sort}},
    [STEP_OPEN_NONCONFORMANCE] = {"open-nonconformance",
                                  {not_cancelled, may_open_nonconformance},
                                  TERM("open a nonconformance")},
    [STEP_RECORD_REPLY] = {"record-reply", {has_open_nonconformance}},
    [STEP_CLOSE_NONCONFORMANCE] = {"close-nonconformance",
                                   {has_open_nonconformance},
                                   TERM("close a nonconformance")},
    [STEP_ATTACH] = {"attach", {not_cancelled}},
    [STEP_CLAIM] = {"claim", {not_cancelled, has_claim}},
    [STEP_WAIVE_CLAIM] = {"waive-claim", {is_closed, has_claim}, TERM("waive a claim")},
    [STEP_CORRECT] = {"correct", {is_open, not_voided}},
    [STEP_HOLD] = {"hold", {is_open, not_voided, not_held}},
    [STEP_RELEASE] = {"release", {is_open, not_voided, is_held}},
    [STEP_RETEST] = {"retest", {is_open, not_voided}},
    [STEP_VOID] = {"void", {is_open, not_voided}},
    [STEP_WRITE_OFF] = {"write-off", {is_open, may_write_off}, TERM("write off a voided unit")},
    [STEP_ADD_PHOTO] = {"add-photo", {not_cancelled, not_voided}},
};

bool step_is_about_unit(enum step_kind kind)
{
    return kind >= STEP_CORRECT;
}

const struct message *step_refusal(struct arena *arena, const struct lot *lot, enum step_kind kind,
                                   const struct unit *unit)
{
    const struct asking asking = {arena, lot, unit};
    for (size_t i = 0; i < COUNT_OF(steps[kind].rules) && steps[kind].rules[i]; i++) {
        const struct message *refusal = steps[kind].rules[i](&asking);
        if (refusal)
            return refusal;
    }
    return NULL;
}

const char *step_signature(const struct lot *lot, enum step_kind kind, const struct unit *unit)
{
    /* Either step would otherwise be a way to draw a luckier sample. */
    if (kind == STEP_CANCEL && lot->ever_doubted)
        return TERM("cancel a lot that has defects");
    if (kind == STEP_VOID && unit && unit->ever_doubted)
        return TERM("void a unit that failed or is held");
    /* It ends the disposition, as reopening does. */
    if (kind == STEP_UNSKIP && lot->disposition)
        return steps[STEP_REOPEN].signature;
    return steps[kind].signature;
}

json_t *steps_to_json(const struct lot *lot, const struct unit *unit, bool is_engineer)
{
    struct arena *arena = arena_new();
    json_t *json = json_object();
    for (enum step_kind kind = 0; kind < STEP_KIND_COUNT; kind++) {
        if (step_is_about_unit(kind) != (unit != NULL) || step_refusal(arena, lot, kind, unit))
            continue;
        bool alone = is_engineer || !step_signature(lot, kind, unit);
        json_put_text(json, steps[kind].name, alone ? "open" : "engineer");
    }
    arena_free(arena);
    return json;
}
