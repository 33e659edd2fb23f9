/* What each thing that people do means for the model's lot. */
#include "tests/histories/model.h"

#include <string.h>

entry_set marks_findings(const struct marks *marks)
{
    entry_set all = 0;
    for (int class = 0; class <= ALLOWED; class ++)
        all |= marks->findings[class];
    return all;
}

unsigned marks_classes(const struct marks *marks)
{
    unsigned classes = 0;
    for (int class = 0; class < CLASSES; class ++)
        if (marks->findings[class])
            classes |= 1U << class;
    if (marks->failing & CHECK_LOGIC)
        classes |= 1U << MAJOR;
    if (marks->failing & CHECK_READING)
        classes |= 1U << MINOR;
    return classes;
}

bool marks_are_idle(const struct marks *marks)
{
    return !marks_findings(marks) && !marks->hold && !marks->failure;
}

static entry_set doubts_of(const struct marks *marks)
{
    entry_set findings = marks_findings(marks) & ~marks->findings[ALLOWED];
    return (findings | ENTRY(marks->hold) | ENTRY(marks->failure)) & ~ENTRY(0);
}

static void note_step(struct model *lot)
{
    /* A late defect is dealt with when an engineer has reopened the lot and its unit has it. */
    for (int entry = 1; entry < ENTRIES_MAX; entry++) {
        const struct model_unit *unit = &lot->units[lot->late_on[entry].number];
        bool has_it = marks_classes(&unit->marks) & lot->late_on[entry].classes;
        if (lot->late_reopened & ENTRY(entry) && unit->state == UNIT_SAVED && has_it)
            lot->late &= ~ENTRY(entry);
    }
    lot->all_signed = false;
    lot->steps++;
}

static void note_marks(struct model *lot, const struct marks *marks)
{
    lot->stored |= marks_findings(marks) | doubts_of(marks);
    lot->touched |= !marks_are_idle(marks);
    note_step(lot);
}

/* Call after any change to a unit's marks. */
static void note_unit(struct model *lot, struct model_unit *unit)
{
    const struct marks *marks = &unit->marks;
    struct marks by_eye = *marks;
    by_eye.failing = 0;
    note_marks(lot, marks);
    lot->counted |= marks_findings(marks) | doubts_of(marks);
    unit->suspected |= marks_classes(&by_eye);
    unit->doubted |= doubts_of(marks) != 0;
    lot->doubted |= unit->doubted;
}

void model_reserve(struct model *lot, const struct hand *hand)
{
    struct model_unit *unit = &lot->units[hand->number];
    /* The number names the same module, so its past stays with it. */
    unit->state = UNIT_IN_HAND;
    unit->hand = hand->id;
    unit->module = hand->module;
}

bool model_has_hand(const struct model *lot, const struct hand *hand)
{
    const struct model_unit *unit = &lot->units[hand->number];
    return unit->state == UNIT_IN_HAND && unit->hand == hand->id;
}

void model_receive_late(struct model *lot, const struct hand *hand, entry_set earlier)
{
    const struct marks *marks = &hand->marks;
    entry_set news = doubts_of(marks) & ~lot->stored;
    for (int entry = 1; entry < ENTRIES_MAX; entry++)
        if (news & ENTRY(entry)) {
            lot->late_on[entry].number = hand->number;
            lot->late_on[entry].classes = marks_classes(marks);
        }
    lot->late = (lot->late & ~(earlier & ~doubts_of(marks))) | news;
    lot->late_standing = (lot->late_standing & ~(earlier & ~doubts_of(marks))) | news;
    /* What the lot has had already is not late, however often it is sent. */
    if (!news && !(marks_findings(marks) & ~lot->stored))
        return;
    lot->late_arrivals += marks_classes(marks) != 0;
    lot->may_be_late = lot->ever_late = true;
    note_marks(lot, marks);
}

void model_receive(struct model *lot, const struct hand *hand, entry_set earlier)
{
    struct model_unit *unit = &lot->units[hand->number];
    if (unit->state == UNIT_SAVED && unit->hand == hand->id)
        return;
    if (!model_has_hand(lot, hand)) {
        model_receive_late(lot, hand, earlier);
        return;
    }
    unit->suspected_hold |= unit->marks.hold && unit->marks.hold != hand->marks.hold;
    unit->marks = hand->marks;
    unit->taken_back |= hand->corrected;
    note_unit(lot, unit);
    if (!hand->finished)
        return;
    unit->state = UNIT_SAVED;
    if (hand->passed)
        model_retest(lot, hand->number, hand->passed, 0, 0, !hand->skipped);
}

void model_confirm(struct model *lot, int number)
{
    lot->units[number].state = UNIT_SAVED;
    lot->units[number].hand = 0;
    note_step(lot);
}

static void take_back(struct model_unit *unit, unsigned before, unsigned *how)
{
    unsigned gone = before & ~marks_classes(&unit->marks);
    if (gone && !unit->taken_back && !unit->unseen && !unit->first)
        unit->first = before;
    *how |= gone;
    unit->suspected |= gone;
}

/* A unit counts in its gravest class only, so a new defect can make a lot pass. */
static void note_outranking(struct model_unit *unit, unsigned before)
{
    unsigned now = marks_classes(&unit->marks);
    if (!before || !now || __builtin_ctz(now) >= __builtin_ctz(before))
        return;
    unit->first = unit->first ? unit->first : before;
    unit->outranked = true;
}

static unsigned classes_found(const struct model_unit *unit)
{
    struct marks marks = unit->marks;
    marks.failing = 0;
    return marks_classes(&marks);
}

void model_correct(struct model *lot, int number, const entry_set findings[CLASSES + 1])
{
    struct model_unit *unit = &lot->units[number];
    unsigned before = marks_classes(&unit->marks);
    unsigned found = classes_found(unit);
    memcpy(unit->marks.findings, findings, sizeof unit->marks.findings);
    take_back(unit, before, &unit->taken_back);
    /* A failed test of the same class hides the loss only until its retest. */
    unit->taken_back |= found & ~classes_found(unit);
    unit->suspected |= unit->taken_back;
    note_outranking(unit, before);
    note_unit(lot, unit);
}

void model_retest(struct model *lot, int number, unsigned passed, unsigned failed, int failure,
                  bool all_seen)
{
    struct model_unit *unit = &lot->units[number];
    unsigned before = marks_classes(&unit->marks);
    unsigned cleared = marks_classes(&(struct marks){.failing = unit->marks.failing & passed});
    unit->marks.failing = (unit->marks.failing & ~passed) | failed;
    unit->marks.failure = failure ? failure : unit->marks.failure;
    if (unit->marks.failing) {
        /* It shows no patterns, and the manual does not say whether that makes it a full one. */
        unit->suspected |= cleared;
        note_outranking(unit, before);
    } else if (!all_seen) {
        take_back(unit, before, &unit->unseen);
        unit->suspected |= cleared;
    } else {
        unit->unseen = 0;
        unit->first = unit->taken_back ? unit->first & (unit->taken_back | before) & ~cleared : 0;
    }
    note_unit(lot, unit);
}

void model_hold(struct model *lot, int number, int entry, int person)
{
    struct model_unit *unit = &lot->units[number];
    unit->marks.hold = entry;
    unit->marks.holder = person;
    note_unit(lot, unit);
}

void model_release(struct model *lot, int number, int person)
{
    struct model_unit *unit = &lot->units[number];
    unit->own_opinion |= unit->marks.holder == person;
    unit->suspected_hold |= unit->own_opinion;
    unit->marks.hold = 0;
    note_step(lot);
}

void model_void(struct model *lot, int number)
{
    lot->units[number].voided = true;
    lot->units[number].marks.hold = 0;
    note_step(lot);
}

void model_write_off(struct model *lot, int number)
{
    lot->units[number].written_off = true;
    note_step(lot);
}

void model_set_finding(struct model *lot, bool stands)
{
    lot->finding = stands;
    lot->withdrawn |= !stands;
    lot->touched = lot->doubted = lot->suspected = true;
    note_step(lot);
}

void model_measure(struct model *lot, int values, int bad_values, bool replace)
{
    if (replace) {
        lot->withdrawn |= lot->bad_values > 0;
        lot->suspected |= lot->bad_values || lot->values < MEASURED_PIECES;
        lot->values = lot->bad_values = 0;
    }
    lot->values += values;
    lot->bad_values += bad_values;
    lot->touched = true;
    lot->doubted |= bad_values > 0;
    note_step(lot);
}

static void end_reservations(struct model *lot)
{
    for (struct model_unit *unit = lot->units; unit < lot->units + UNITS_MAX; unit++)
        if (unit->state == UNIT_IN_HAND) {
            unit->state = UNIT_FREE;
            unit->marks = (struct marks){0};
            /* Only an engineer can have it drawn again, by reopening the lot. */
            unit->doubted = false;
        }
}

void model_close(struct model *lot)
{
    lot->closed = true;
    lot->steps++;
    end_reservations(lot);
}

void model_cancel(struct model *lot)
{
    lot->cancelled = true;
    lot->steps++;
    end_reservations(lot);
}

static void supersede_disposition(struct model *lot)
{
    lot->withheld |= lot->disposed && lot->use_as_is + lot->good < lot->size;
}

void model_reopen(struct model *lot)
{
    supersede_disposition(lot);
    lot->late_reopened = lot->late;
    lot->late_standing = 0;
    lot->closed = lot->disposed = false;
    note_step(lot);
    lot->late_disposed = 0;
    lot->merge_disposed = false;
}

void model_countersign(struct model *lot)
{
    for (struct model_unit *unit = lot->units; unit < lot->units + UNITS_MAX; unit++) {
        unit->first = unit->taken_back = unit->unseen = 0;
        unit->own_opinion = false;
    }
    lot->withdrawn = lot->may_be_late = lot->merged = lot->may_be_merged = false;
    lot->late = 0;
    lot->all_signed = true;
    lot->steps++;
}

void model_dispose(struct model *lot, int use_as_is, int to_sort)
{
    supersede_disposition(lot);
    lot->sorted = lot->disposed && lot->sorted && to_sort == lot->to_sort;
    lot->good = lot->sorted ? lot->good : 0;
    lot->disposed = true;
    lot->steps++;
    lot->use_as_is = use_as_is;
    lot->to_sort = to_sort;
    lot->late_disposed = lot->late;
    lot->merge_disposed = lot->merged;
}

void model_sort(struct model *lot, int good)
{
    lot->good = good;
    lot->sorted = true;
    lot->steps++;
}
