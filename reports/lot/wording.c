#include "reports/lot/wording.h"

#include "base/values/date.h"
#include "domain/lot/in_hand.h"

#include <ctype.h>
#include <string.h>

const char *wording_capital(struct arena *arena, const char *text)
{
    char *copy = arena_text(arena, text_or(text, ""));
    *copy = (char)toupper((unsigned char)*copy);
    return copy;
}

const char *wording_sentence(struct arena *arena, const char *text)
{
    bool ended = text_empty(text) || text_ends(text, ".");
    return arena_format(arena, "%s%s", wording_capital(arena, text), ended ? "" : ".");
}

const char *wording_brief(struct arena *arena, const char *text)
{
    return text ? text_shorten(arena, text, WORDING_BRIEF_BYTES) : NULL;
}

const char *wording_count(struct arena *arena, int64_t count, const char *noun)
{
    return arena_format(arena, "%s %s%s", text_number(arena, count), noun, count == 1 ? "" : "s");
}

const char *wording_inspectors(struct arena *arena, const struct lot *lot)
{
    struct text_list names = {0};
    LIST_EACH (unit, &lot->units)
        text_list_add_once(arena, &names, unit->by.name);
    return text_join(arena, &names, ", ");
}

const char *wording_disposition(struct arena *arena, const struct disposition *disposition)
{
    struct text_list parts = {0};
    for (int action = 0; action < ACTION_COUNT; action++)
        if (disposition->quantities[action])
            text_list_add(
                arena, &parts,
                arena_format(arena, "%s %s",
                             action == ACTION_USE_AS_IS ? "use as is" : action_name(action),
                             text_number(arena, disposition->quantities[action])));
    return text_join(arena, &parts, ", ");
}

static const char *open_standing(struct arena *arena, const struct lot *lot)
{
    const char *done =
        arena_format(arena, "%s of %s inspected", text_number(arena, lot->units_done),
                     wording_count(arena, lot->units_needed, "unit"));
    const char *goods = lot->standing == STANDING_REJECTED ? "must not be used" : "are on hold";
    return arena_format(arena, "The lot is still open, with %s: this is not final. The goods %s.",
                        done, goods);
}

const char *wording_standing(struct arena *arena, const struct lot *lot)
{
    if (lot->cancelled)
        return "The lot was cancelled. It has no verdict, and its results count nowhere.";
    if (!lot->closed)
        return open_standing(arena, lot);
    if (lot->waits_for == WAITS_FOR_COUNTERSIGNATURE)
        return "The goods are on hold until an engineer countersigns the corrections.";
    if (lot->waits_for == WAITS_FOR_COMPARISON)
        return "These goods were also worked on in another database. They must not be used until "
               "an engineer has compared the two and countersigned.";
    if (lot->waits_for == WAITS_FOR_LATE_DEFECT)
        return "A defect turned up too late to be counted. The goods must not be used until an "
               "engineer has dealt with it.";
    bool released = lot->standing == STANDING_RELEASED;
    bool rejected = lot->standing == STANDING_REJECTED;
    if (lot->disposition)
        return arena_format(arena, "%s: %s.",
                            released ? "The goods are released, subject to the disposition"
                            : rejected
                                ? "The lot stays rejected, and its goods go by the disposition"
                                : "The goods are on hold, with the disposition",
                            wording_disposition(arena, lot->disposition));
    if (lot->waits_for != WAITS_FOR_DISPOSITION)
        return "The goods are released.";
    return rejected ? "The goods must not be used, and await a disposition."
                    : "The goods are on hold until an engineer gives a disposition.";
}

const char *wording_check(const char *id)
{
    static const char *const titles[][2] = {{"answer", TERM("The controller answers")},
                                            {"bus-lines", TERM("Data and control lines")},
                                            {"busy-flag", TERM("Busy flag")},
                                            {"ddram", TERM("Display memory (DDRAM)")},
                                            {"cgram", TERM("Character memory (CGRAM)")},
                                            {"graphic-ram", TERM("Graphic memory")},
                                            {"clear", TERM("Clear Display")},
                                            {"address-counter", TERM("Address counter")},
                                            {"entry-modes", TERM("Entry modes")},
                                            {"interface-8-bit", TERM("8-bit interface")},
                                            {"interface-4-bit", TERM("4-bit interface")},
                                            {"chip-selects", TERM("Chip selects")},
                                            {"display-on-off", TERM("Display on and off")},
                                            {"start-line", TERM("Start line")},
                                            {"reset", TERM("Reset line")}};
    for (size_t i = 0; i < COUNT_OF(titles); i++)
        if (text_equal(titles[i][0], id))
            return titles[i][1];
    return id;
}

const char *wording_defect(struct arena *arena, const char *clause, const char *title)
{
    /* Some clauses are named by a word, which their title repeats. */
    return strncasecmp(title, clause, strlen(clause)) == 0
               ? title
               : arena_format(arena, "%s %s", clause, title);
}

const char *wording_unit_result(struct arena *arena, const struct unit *unit)
{
    const char *class = judgment_class(&unit->judgment);
    if (unit->voided)
        return "voided";
    if (class)
        return arena_format(arena, "fail, %s%s", class, unit->held ? ", held" : "");
    return unit->held ? "held" : "pass";
}

/* "Clause 3.1, spots: 3 spots of 0.10 to 0.20 mm, 2 allowed". */
static const char *violation_text(struct arena *arena, const struct violation *violation)
{
    const char *reason = message_text(arena, violation->reason);
    const char *title = text_or(violation->title, "");
    if (*reason && strstr(reason, arena_format(arena, "clause %s", violation->clause)))
        return wording_capital(arena, reason);
    bool both = *reason && *title && !strcasestr(reason, title);
    return arena_format(arena, "Clause %s%s%s: %s", violation->clause, both ? ", " : "",
                        both ? title : "", text_or(reason, title));
}

static const char *run_result(struct arena *arena, const struct test_run *run)
{
    if (run->fixture.kind == FIXTURE_NONE)
        return "not done";
    if (!test_run_failed(run))
        return "passed";
    return run->diagnosis ? arena_format(arena, "failed, %s", message_text(arena, run->diagnosis))
                          : "failed";
}

static const char *attempt_note(struct arena *arena, const struct attempt *attempt, size_t number)
{
    struct builder note = {.arena = arena};
    builder_add(&note, "Test %zu %s", number, run_result(arena, attempt->run));
    if (attempt->reason)
        builder_add(&note, "; retested because: %s", attempt->reason);
    if (attempt->by.name)
        builder_add(&note, " (%s)", signature_text(arena, &attempt->by));
    return builder_text(&note);
}

struct text_list wording_unit_notes(struct arena *arena, const struct unit *unit)
{
    struct text_list notes = {0};
    LIST_EACH (violation, &unit->judgment.violations)
        text_list_add(arena, &notes, violation_text(arena, violation));
    if (unit_pulled(unit))
        text_list_add(arena, &notes,
                      arena_format(arena, "Pulled; outside the %s sample, so not in that count",
                                   judgment_class(&unit->judgment)));
    LIST_EACH (observation, &unit->judgment.observations)
        text_list_add(arena, &notes,
                      arena_format(arena, "Allowed: %s", message_text(arena, *observation)));
    for (size_t i = 0; unit->attempts.count > 1 && i < unit->attempts.count; i++)
        text_list_add(arena, &notes, attempt_note(arena, &unit->attempts.items[i], i + 1));
    LIST_EACH (change, &unit->changes)
        if (!text_equal(change->kind, "unit.retested"))
            text_list_add(arena, &notes,
                          arena_format(arena, "%s%s%s (%s)",
                                       wording_capital(arena, text_or(change->what, change->kind)),
                                       change->reason ? ": " : "", text_or(change->reason, ""),
                                       text_or(signature_text(arena, &change->by), "")));
    return notes;
}
