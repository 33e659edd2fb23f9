/* The rules that must hold after every step: the lot as the program shows it, against the model. */
#include "tests/histories/lot_play.h"

#include <string.h>

static const char *const class_names[CLASSES] = {"critical", "major", "minor"};

#define SAY(...) arena_format(lot->play->arena, __VA_ARGS__)

static int first_of(entry_set entries)
{
    return __builtin_ctzll(entries);
}

static const json_t *numbered(const json_t *seen, const char *list, int number)
{
    JSON_EACH (unit, seen, list)
        if (json_get_int(unit, "number") == number)
            return unit;
    return NULL;
}

static const char *compare_findings(struct lot_play *lot, int number, const struct marks *marks,
                                    const json_t *shown)
{
    const json_t *texts = json_object_get(shown, "findings");
    entry_set entered = marks_findings(marks), found = entries_in_json(lot, texts);
    if (entered & ~found)
        return SAY("nothing entered is lost, but unit %d lacks entry-%d", number,
                   first_of(entered & ~found));
    if (found & ~entered)
        return SAY("unit %d has entry-%d, which does not stand on it", number,
                   first_of(found & ~entered));
    if (json_array_size(texts) != (size_t)__builtin_popcountll(entered))
        return SAY("unit %d has a finding twice", number);
    return NULL;
}

static unsigned classes_shown(const json_t *unit)
{
    unsigned classes = 0;
    JSON_EACH (violation, unit, "violations")
        for (int class = 0; class < CLASSES; class ++)
            if (text_equal(json_get_text(violation, "class"), class_names[class]))
                classes |= 1U << class;
    return classes;
}

static const char *compare_saved(struct lot_play *lot, int number, struct model_unit *unit,
                                 const json_t *shown)
{
    if (!shown)
        return SAY("nothing entered is lost, but the saved unit %d is gone", number);
    if (module_of(shown) != unit->module)
        return SAY("unit %d is stored as another module than the one in hand", number);
    int place = (int)json_get_int(shown, "place");
    if (unit->place && unit->place != place && !unit->written_off)
        return SAY("unit %d has moved from place %d to %d", number, unit->place, place);
    unit->place = place;
    if (json_get_flag(shown, "voided") != unit->voided)
        return SAY("unit %d should%s be voided", number, unit->voided ? "" : " not");
    if (json_get_flag(shown, "held") != (unit->marks.hold != 0))
        return SAY("unit %d should%s be held", number, unit->marks.hold ? "" : " not");
    if (unit->doubted && !json_get_flag(shown, "voiding_is_signed"))
        return SAY("unit %d has been doubted, but an operator could void it alone", number);
    const char *difference = compare_findings(lot, number, &unit->marks, shown);
    if (difference)
        return difference;
    unsigned classes = marks_classes(&unit->marks), missing = classes & ~classes_shown(shown);
    if (missing)
        return SAY("no false pass, but unit %d lacks its %s defect", number,
                   class_names[first_of(missing)]);
    if (classes_shown(shown) != classes)
        return SAY("unit %d has a defect that it should not have", number);
    if (classes && !text_equal(json_get_text(shown, "class"), class_names[first_of(classes)]))
        return SAY("unit %d is not shown as %s, its most serious class", number,
                   class_names[first_of(classes)]);
    return NULL;
}

static const char *compare_in_hand(struct lot_play *lot, int number, const struct marks *marks,
                                   const json_t *shown)
{
    if (!shown && !marks_are_idle(marks))
        return SAY("nothing entered is lost, but the lot knows nothing of unit %d in hand", number);
    if (entries_in(json_get_text(shown, "hold")) != (ENTRY(marks->hold) & ~ENTRY(0)))
        return SAY("unit %d in hand should%s be held", number, marks->hold ? "" : " not");
    if ((json_get_int(shown, "failed_tests") > 0) != (marks->failure != 0))
        return SAY("unit %d in hand should%s have failed", number, marks->failure ? "" : " not");
    return compare_findings(lot, number, marks, shown);
}

static const char *compare_units(struct lot_play *lot, struct model *model, const json_t *seen)
{
    const char *difference = NULL;
    for (int number = 1; number < UNITS_MAX && !difference; number++) {
        struct model_unit *unit = &model->units[number];
        const json_t *saved = numbered(seen, "units", number);
        if (unit->state == UNIT_SAVED)
            difference = compare_saved(lot, number, unit, saved);
        else if (saved)
            difference = SAY("the lot has a unit %d, which nobody saved", number);
        else if (!model->cancelled)
            difference =
                compare_in_hand(lot, number, &unit->marks, numbered(seen, "in_hand", number));
    }
    return difference;
}

/* It is in the sample, stands for a gap in it, or is being inspected. */
static bool takes_module(const struct model_unit *unit)
{
    if (unit->state == UNIT_IN_HAND)
        return !marks_are_idle(&unit->marks);
    return unit->state == UNIT_SAVED && (!unit->voided || unit->written_off);
}

static const char *find_double(struct lot_play *lot, const struct model *model)
{
    for (int one = 1; one < UNITS_MAX; one++)
        for (int other = 1; takes_module(&model->units[one]) && other < one; other++) {
            const struct model_unit *a = &model->units[one], *b = &model->units[other];
            if (takes_module(b) && a->module == b->module)
                return SAY("no module counts twice, but units %d and %d are one", other, one);
            bool both_count =
                a->state == UNIT_SAVED && b->state == UNIT_SAVED && !a->voided && !b->voided;
            if (both_count && a->place == b->place)
                return SAY("units %d and %d have one place in the sample", other, one);
        }
    return NULL;
}

static const char *learn_plans(struct model *model, const json_t *seen)
{
    struct model_plan plans[CLASSES] = {0};
    for (int class = 0; class < CLASSES; class ++) {
        struct model_plan *plan = &plans[class];
        JSON_EACH (stage, json_object_get(json_object_get(seen, "classes"), class_names[class]),
                   "stages") {
            plan->stages[plan->stage_count].size = (int)json_get_int(stage, "sample_size");
            plan->stages[plan->stage_count].accept = (int)json_get_int(stage, "accept");
            plan->stages[plan->stage_count++].reject = (int)json_get_int(stage, "reject");
        }
    }
    bool begun = json_array_size(json_object_get(seen, "units")) && model->plans[0].stage_count;
    if (begun && memcmp(plans, model->plans, sizeof plans) != 0)
        return "a lot keeps its plans, but they have changed";
    memcpy(model->plans, plans, sizeof plans);
    return NULL;
}

static const char *compare_verdict(struct lot_play *lot, const struct model *model,
                                   const json_t *seen)
{
    static const char *const verdicts[] = {"accepted", "accepted", "undecided", "rejected"};
    const char *shown = text_or(json_get_text(seen, "verdict"), "undecided");
    const char *wanted = verdicts[model_outcome(model)];
    if (json_get_flag(seen, "cancelled") != model->cancelled)
        return SAY("the lot should%s be cancelled", model->cancelled ? "" : " not");
    if (json_get_flag(seen, "closed") != model->closed && !model->cancelled)
        return SAY("the lot should%s be closed", model->closed ? "" : " not");
    if (text_equal(shown, wanted) ||
        (text_equal(shown, "rejected") && model_may_be_rejected(model)))
        return NULL;
    return SAY("the lot is %s, and should be %s", shown, wanted);
}

static const char *compare_release(struct lot_play *lot, const struct model *model,
                                   const json_t *seen)
{
    const char *why = model_why_hold(model);
    bool released = text_equal(json_get_text(seen, "standing"), "released");
    int usable = (int)json_get_int(seen, "usable");
    if (why && (released || usable))
        return SAY("the lot is %s with %d usable, although %s", json_get_text(seen, "standing"),
                   usable, why);
    if (model->late & ~model->late_disposed && !json_get_flag(seen, "needs_decision"))
        return "a late defect must stay visible, but the lot needs no decision";
    if (why || (model_may_hold(model) && !released && !usable))
        return NULL;
    if (usable > model_usable_at_most(model) || usable < model_usable_at_least(model))
        return SAY("%d units may be used, but the lot says %d and waits for %s",
                   model_usable_at_most(model), usable,
                   text_or(json_get_text(seen, "waits_for"), "nothing"));
    if (!released && !model->disposed)
        return SAY("nothing about the lot is doubtful, but it waits for %s",
                   text_or(json_get_text(seen, "waits_for"), "nothing"));
    return NULL;
}

/* Few lots come to be closed with just one thing against them, so this does not wait for that. */
static const char *compare_doubts(struct lot_play *lot, const struct model *model,
                                  const json_t *seen)
{
    const char *why = model_why_sign(model);
    if (why && !json_array_size(json_object_get(seen, "doubts")))
        return SAY("the lot has nothing to sign, although %s", why);
    bool has_late = model->closed ? text_equal(json_get_text(seen, "waits_for"), "late-defect")
                                  : json_get_flag(seen, "needs_countersignature");
    if (has_late && !model->ever_late && !lot->play->apart)
        return "the lot has a late defect, although nothing new came late";
    return NULL;
}

const char *lot_difference(struct lot_play *lot, struct model *model, const json_t *seen)
{
    const char *difference = learn_plans(model, seen);
    if (!difference)
        difference = compare_units(lot, model, seen);
    if (!difference)
        difference = find_double(lot, model);
    if (!difference)
        difference = compare_verdict(lot, model, seen);
    if (!difference)
        difference = compare_release(lot, model, seen);
    return difference ? difference : compare_doubts(lot, model, seen);
}

void lot_check(struct lot_play *lot, int station)
{
    struct side *side = lot_side(lot, station);
    const json_t *seen = play_observe(lot->play, station, lot->id, side->seen);
    if (seen != side->seen)
        side->work[lot->play->apart ? station : 0]++;
    side->seen = seen;
    const char *difference = lot_difference(lot, &side->model, seen);
    if (difference)
        play_fail(lot->play, "%s", difference);
    play_check_feed(lot->play, seen);
}

void lot_check_list(struct lot_play *lot, int station)
{
    const struct model *model = lot_model(lot, station);
    const json_t *waiting = play_command(lot->play, station, ANN, "lot|list|--waiting").json;
    bool listed = false;
    JSON_EACH (item, waiting, "lots")
        listed |= text_equal(json_get_text(item, "id"), lot->id);
    bool late = model->late & ~model->late_disposed;
    const char *why =
        model->cancelled ? (late ? "it has a late defect" : NULL) : model_why_hold(model);
    if (why && !listed)
        play_fail(lot->play, "the lot is not among those that wait, although %s", why);
}

void lot_check_audit(struct lot_play *lot, int station, entry_set entries)
{
    const json_t *trail = play_command(lot->play, station, ANN, "db|audit|--last|2000").json;
    entry_set lost = entries & lot->noted & ~entries_in_json(lot, trail);
    if (lost)
        play_fail(lot->play, "nothing entered is lost, but the audit trail lacks entry-%d",
                  first_of(lost));
}
