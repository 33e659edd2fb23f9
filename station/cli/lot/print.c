#include "station/cli/lot/print.h"

#include "base/images/image.h"
#include "base/values/date.h"
#include "domain/lot/claim.h"
#include "domain/lot/in_hand.h"
#include "domain/sampling/citation.h"
#include "domain/sampling/standard.h"
#include "station/cli/output.h"
#include "station/workflow/lot/amend.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

const char *call_lot_id(const struct call *call)
{
    const char *id = call->arguments.items[0];
    size_t prefix = strlen(NONCONFORMANCE_PREFIX);
    return strncasecmp(id, NONCONFORMANCE_PREFIX, prefix) == 0 ? id + prefix : id;
}

struct lot *call_lot(struct call *call, struct error *err)
{
    return lot_load(call->arena, call->station, call_lot_id(call), err);
}

bool photo_read(struct arena *arena, const char *path, struct bytes *jpeg, struct error *err)
{
    struct bytes file;
    return file_read(arena, path, IMAGE_FILE_MAX, &file, err) &&
           image_tidy_photo(arena, path, file, jpeg, err);
}

static void add_fact(struct grid *grid, const char *name, const char *value)
{
    if (!text_empty(value))
        GRID_ROW(grid, name, value);
}

static const char *standing_text(const struct lot *lot)
{
    switch (lot->waits_for) {
    case WAITS_FOR_NOTHING:
        if (lot->cancelled)
            return NULL;
        if (lot->standing == STANDING_NOT_INSPECTED)
            return "released without inspection";
        return lot->standing == STANDING_RELEASED ? "closed and released" : "closed";
    case WAITS_FOR_CLOSING:
        return "decided, and ready to close";
    case WAITS_FOR_DISPOSITION:
        return "closed, and waiting for a disposition";
    case WAITS_FOR_COUNTERSIGNATURE:
        return "closed, and on hold until an engineer countersigns";
    case WAITS_FOR_LATE_DEFECT:
        return "on hold until an engineer deals with a late defect";
    case WAITS_FOR_COMPARISON:
        return "on hold until an engineer has compared it with another database's work";
    case WAITS_FOR_CERTIFICATE:
        return "closed, and on hold until the supplier's certificate is attached";
    case WAITS_FOR_SORTING:
        return "closed, and waiting for the outcome of sorting";
    default:
        return "under inspection";
    }
}

static const char *in_hand_text(struct arena *arena, const struct unit_in_hand *unit)
{
    const char *name = unit->number ? arena_format(arena, "unit %" PRId64, unit->number) : "a unit";
    const char *found = findings_line(arena, &unit->findings);
    return arena_format(arena, "%s on fixture %s at %s%s%s",
                        unit->attempts.count ? "a failed unit" : name, unit->bench, unit->station,
                        *found ? ", with " : "", text_printable(arena, found));
}

static const char *progress_text(struct arena *arena, const struct lot *lot)
{
    int64_t beyond = lot_units_beyond(lot);
    return arena_format(
        arena, "%" PRId64 " of %" PRId64 " units%s", lot->units_done - beyond, lot->units_needed,
        beyond ? arena_format(arena, ", and %" PRId64 " beyond the sample", beyond) : "");
}

static void add_papers(struct arena *arena, struct grid *grid, const struct lot *lot)
{
    LIST_EACH (each, &lot->attachments)
        add_fact(grid, arena_format(arena, "Attachment %" PRId64, each->number),
                 arena_format(
                     arena, "%s%s, %s (%s)%s%s", each->withdrawn_by.name ? "withdrawn: " : "",
                     attachment_kind_name(each->kind), each->name, signature_text(arena, &each->by),
                     each->note ? ": " : "", text_or(each->note, "")));
    const struct claim_dates dates = lot_claim_dates(lot);
    if (dates.general)
        add_fact(grid, "Claim by", day_text(arena, dates.general));
    if (dates.functional)
        add_fact(
            grid, "Claim by",
            arena_format(arena, "%s for electrical failures", day_text(arena, dates.functional)));
}

static void print_facts(struct arena *arena, const struct lot *lot)
{
    const struct delivery *delivery = &lot->delivery;
    struct grid grid = {.arena = arena, .indent = 2};
    add_fact(&grid, "Supplier",
             arena_format(arena, "%s, code %s", delivery->supplier, delivery->code));
    add_fact(&grid, "Received",
             arena_format(arena, "%s, %" PRId64 " units%s", day_text(arena, delivery->day),
                          delivery->size,
                          delivery->cartons
                              ? arena_format(arena, " in %" PRId64 " cartons", delivery->cartons)
                              : ""));
    DELIVERY_EACH (field)
        if (delivery_is_reference(field))
            add_fact(&grid, field->short_title, delivery_text(arena, delivery, field));
    struct message_list approvals = revision_marks_said(arena, &lot->spec_revisions, lot->model);
    LIST_EACH (approval, &approvals)
        add_fact(&grid, "Spec", message_text(arena, *approval));
    add_fact(&grid, "Inspected", lot->skipped ? NULL : progress_text(arena, lot));
    add_fact(&grid, "Not tested", lot->verdict ? NULL : text_join(arena, &lot->not_tested, ", "));
    add_fact(&grid, "State", standing_text(lot));
    add_fact(&grid, "Revision", lot->revision ? text_number(arena, lot->revision) : NULL);
    LIST_EACH (finding, &lot->findings)
        if (!finding->withdrawn)
            add_fact(&grid, "Finding",
                     arena_format(arena, "clause %s (%s): %s%s%s", finding->violation.clause,
                                  finding->violation.class, finding->violation.title,
                                  finding->note ? ": " : "", text_or(finding->note, "")));
    LIST_EACH (unit, &lot->in_hand)
        add_fact(&grid, unit_is_idle(unit) ? "In hand" : "Waiting", in_hand_text(arena, unit));
    const struct change_list doubts = lot_doubts(arena, lot);
    LIST_EACH (doubt, &doubts)
        add_fact(&grid, "To sign", arena_format(arena, "%s (%s)", doubt->what, doubt->by.name));
    add_fact(&grid, "Usable", lot->closed ? text_number(arena, lot->usable) : NULL);
    LIST_EACH (measurement, &lot->measurements) {
        const char *allowed =
            limit_binds(&measurement->limit) ? text_number(arena, measurement->accept) : "any";
        add_fact(&grid, "Measure",
                 arena_format(arena,
                              "%s, %s: %zu of %" PRId64 " values, %" PRId64 " outside, %s allowed",
                              measurement->id, limit_text(arena, &measurement->limit),
                              measurement->values.count, measurement->sample_size,
                              measurement->count, allowed));
    }
    add_papers(arena, &grid, lot);
    const struct nonconformance *report = lot->nonconformance;
    if (report)
        add_fact(&grid, report->number,
                 arena_format(arena, "%s; owner %s, due %s", nonconformance_state(report),
                              report->owner, day_text(arena, report->due)));
    for (size_t i = 0; report && i < report->replies.count; i++)
        add_fact(&grid, "Reply", text_printable(arena, report->replies.items[i].text));
    grid_print(&grid);
}

static void print_classes(struct arena *arena, const struct lot *lot)
{
    struct grid grid = {.arena = arena, .indent = 2, .align = "lrlrrrrrl"};
    GRID_ROW(&grid, "Class", "AQL", "Severity", "Sample", "Ac", "Re", "Inspected", "Defective",
             "Result");
    for (size_t i = 0; i < lot->plans.count; i++) {
        const struct plan *plan = &lot->plans.items[i].plan;
        const struct tally *tally = &lot->tallies[i];
        const struct stage *stage = &plan->stages[tally->stage];
        GRID_ROW(&grid, lot->plans.items[i].class, text_or(plan->aql, "-"),
                 severity_name(plan->severity), text_number(arena, tally->needed),
                 text_number(arena, stage->accept), text_number(arena, stage->reject),
                 text_number(arena, tally->inspected), text_number(arena, tally->count),
                 text_or(verdict_name(tally->verdict), "open"));
    }
    putchar('\n');
    grid_print(&grid);
    putchar('\n');
    struct message_list words = lot_plan_words(arena, lot);
    for (size_t i = 0; i < lot->plans.count; i++) {
        const struct class_plan *class = &lot->plans.items[i];
        printf("  %s.\n", message_text(arena, words.items[i]));
        const struct message *arrow = standard_arrow(arena, &class->plan);
        if (arrow)
            printf("    %s\n", message_text(arena, arrow));
        if (class->why)
            printf("    Why: %s\n", message_text(arena, class->why));
        if (class->next)
            printf("    Next: %s\n", message_text(arena, class->next));
    }
    struct message_list cited = plans_cited(arena, &lot->plans);
    LIST_EACH (sentence, &cited)
        printf("  %s\n", message_text(arena, *sentence));
}

void changes_print(struct arena *arena, const struct change_list *changes)
{
    struct grid grid = {.arena = arena, .indent = 2};
    LIST_EACH (change, changes)
        GRID_ROW(&grid, moment_text(arena, change->by.at), change->by.name,
                 change->reason ? arena_format(arena, "%s (%s)", change->what, change->reason)
                                : change->what);
    grid_print(&grid);
}

static void print_alerts(struct arena *arena, const struct lot *lot)
{
    struct message_list alerts = lot_alerts(arena, lot);
    LIST_EACH (alert, &alerts)
        printf("! %s\n", message_text(arena, *alert));
}

bool lot_print(struct call *call, const struct lot *lot)
{
    struct arena *arena = call->arena;
    if (call->json) {
        print_json(lot_to_json(lot, NULL));
    } else {
        printf("Lot %s, %s: %s%s\n", lot->id, lot->model, lot_verdict_text(arena, lot),
               lot->simulated ? " (simulated)" : "");
        print_facts(arena, lot);
        if (!lot->skipped)
            print_classes(arena, lot);
        putchar('\n');
        changes_print(arena, &lot->changes);
        print_alerts(arena, lot);
    }
    LIST_EACH (warning, &lot->warnings)
        if ((!lot->closed || lot->skipped) && !lot->cancelled)
            print_warning(message_text(arena, *warning));
    return true;
}

void lot_print_progress(struct arena *arena, const struct lot *lot)
{
    printf("Lot %s: %s", lot->id, progress_text(arena, lot));
    for (size_t i = 0; i < lot->plans.count; i++) {
        const struct stage *stage = &lot->plans.items[i].plan.stages[lot->tallies[i].stage];
        printf("; %s %" PRId64 " (Ac %" PRId64 ", Re %" PRId64 ")", lot->plans.items[i].class,
               lot->tallies[i].count, stage->accept, stage->reject);
    }
    size_t failed = 0;
    LIST_EACH (unit, &lot->in_hand)
        failed += unit->attempts.count || unit->violations.count;
    if (failed)
        printf("; %zu failed and not stored yet", failed);
    printf("%s%s\n", lot->verdict ? "; " : "", lot->verdict ? lot_verdict_text(arena, lot) : "");
    print_alerts(arena, lot);
}

void judgment_print_reasons(struct arena *arena, const struct judgment *judgment)
{
    LIST_EACH (violation, &judgment->violations)
        printf("  %s, clause %s: %s\n", violation->class, violation->clause,
               text_printable(arena, message_text(arena, violation->reason)));
    LIST_EACH (observation, &judgment->observations)
        printf("  allowed: %s\n", text_printable(arena, message_text(arena, *observation)));
}

void unit_print_verdict(struct arena *arena, const struct unit *unit)
{
    const char *class = judgment_class(&unit->judgment),
               *left_out = not_tested_text(arena, &unit->judgment.not_tested);
    const char *verdict = class ? arena_format(arena, "FAIL (%s)", class) : "PASS";
    if (unit->voided || unit->held)
        verdict = arena_format(arena, "%s, was %s", unit->voided ? "VOIDED" : "HELD",
                               class ? "failing" : "passing");
    printf("Unit %" PRId64 "%s: %s%s%s\n", unit->number,
           unit->serial ? arena_format(arena, " (%s)", unit->serial) : "", verdict,
           *left_out ? ", " : "", left_out);
    judgment_print_reasons(arena, &unit->judgment);
    if (unit_pulled(unit))
        printf("  It is outside the %s sample: pull it from the lot; that count does not change.\n",
               class);
}

bool unit_print(struct call *call, const struct lot *lot, const struct unit *unit)
{
    struct question_list questions = unit_questions(call->arena, call->station, lot, unit);
    if (call->json) {
        json_t *json = unit_to_json(lot, unit, NULL),
               *state = json_keep(call->arena, lot_to_json(lot, NULL));
        json_object_set_new(json, "questions", questions_to_json(&questions, NULL));
        json_object_set(json, "lot_verdict", json_object_get(state, "verdict"));
        json_object_set(json, "alerts", json_object_get(state, "alerts"));
        json_put_int(json, "units_done", lot->units_done);
        json_put_int(json, "units_needed", lot->units_needed);
        return print_json(json);
    }
    unit_print_verdict(call->arena, unit);
    LIST_EACH (question, &questions)
        printf("  %s Correct the unit, adding \"%s\" or \"%s\".\n",
               message_text(call->arena, question->text), question->yes, question->no);
    lot_print_progress(call->arena, lot);
    return true;
}
