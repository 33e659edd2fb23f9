/* Lots and units as JSON, for programs and for the web page. */
#include "base/values/date.h"
#include "domain/judging/finding_json.h"
#include "domain/lot/in_hand.h"
#include "domain/lot/sighting_words.h"
#include "domain/lot/steps.h"
#include "station/workflow/lot/lot.h"
#include "station/workflow/papers/attachments.h"

struct view {
    struct arena *arena;
    const json_t *catalogue;
};

static json_t *said(const struct view *view, const struct message *message)
{
    return message_text_json(view->arena, message, view->catalogue);
}

static json_t *all_said(const struct view *view, struct message_list messages)
{
    json_t *list = json_array();
    LIST_EACH (message, &messages)
        json_array_append_new(list, said(view, *message));
    return list;
}

static json_t *changes_json(const struct view *view, const struct change_list *changes)
{
    json_t *list = json_array();
    LIST_EACH (change, changes)
        json_array_append_new(
            list, json_pack("{ss ss so ss? so}", "kind", change->kind, "what", change->what, "text",
                            said(view, change_message(view->arena, change)), "reason",
                            change->reason, "by", signature_to_json(view->arena, &change->by)));
    return list;
}

/* sample_size, accept and reject are those that hold now, so for a double plan they move on to the
 * second stage's cumulative numbers. */
static json_t *classes_json(const struct view *view, const struct lot *lot)
{
    json_t *classes = json_object();
    for (size_t i = 0; i < lot->plans.count; i++) {
        const struct class_plan *class = &lot->plans.items[i];
        const struct tally *tally = &lot->tallies[i];
        json_t *json = plan_to_json(&class->plan);
        json_put_text(json, "standard_title", plan_standard_title(&class->plan));
        json_put_int(json, "sample_size", tally->needed);
        json_put_int(json, "accept", class->plan.stages[tally->stage].accept);
        json_put_int(json, "reject", class->plan.stages[tally->stage].reject);
        json_put_int(json, "stage", tally->stage + 1);
        json_put_int(json, "inspected", tally->inspected);
        json_put_int(json, "count", tally->count);
        json_put_text(json, "verdict", verdict_name(tally->verdict));
        json_object_set_new(json, "why", said(view, class->why));
        json_object_set_new(json, "next", said(view, class->next));
        json_object_set_new(classes, class->class, json);
    }
    return classes;
}

static json_t *findings_json(const struct view *view, const struct lot *lot)
{
    json_t *list = json_array();
    LIST_EACH (finding, &lot->findings)
        json_array_append_new(
            list, json_pack("{ss ss ss? ss? sb so}", "clause", finding->violation.clause, "class",
                            finding->violation.class, "title", finding->violation.title, "note",
                            finding->note, "withdrawn", finding->withdrawn, "by",
                            signature_to_json(view->arena, &finding->by)));
    return list;
}

static json_t *measurements_json(const struct lot *lot)
{
    json_t *list = json_array();
    LIST_EACH (measurement, &lot->measurements) {
        json_t *values = json_array();
        LIST_EACH (value, &measurement->values)
            json_array_append_new(values, decimal_to_json(*value));
        json_t *json = json_pack("{ss ss ss sI sI sb so sI ss?}", "id", measurement->id, "title",
                                 measurement->title, "class", measurement->class, "sample_size",
                                 (json_int_t)measurement->sample_size, "accept",
                                 (json_int_t)measurement->accept, "required", measurement->required,
                                 "values", values, "count", (json_int_t)measurement->count,
                                 "verdict", verdict_name(measurement->verdict));
        limit_put_json(json, &measurement->limit);
        json_array_append_new(list, json);
    }
    return list;
}

static json_t *disposition_json(const struct view *view, const struct disposition *disposition)
{
    if (!disposition)
        return json_null();
    json_t *json = json_pack("{ss so sn}", "reason", disposition->reason, "by",
                             signature_to_json(view->arena, &disposition->by), "sorted");
    for (enum action action = 0; action < ACTION_COUNT; action++)
        json_put_int(json, action_name(action), disposition->quantities[action]);
    if (disposition->sorted)
        json_object_set_new(json, "sorted",
                            json_pack("{sI sI}", "good", (json_int_t)disposition->good, "bad",
                                      (json_int_t)disposition->bad));
    json_object_set_new(json, "sorted_by", signature_to_json(view->arena, &disposition->sorted_by));
    json_object_set_new(json, "text", said(view, disposition_message(view->arena, disposition)));
    return json;
}

static json_t *nonconformance_json(const struct view *view, const struct nonconformance *report)
{
    if (!report)
        return json_null();
    json_t *json =
        json_pack("{ss ss ss ss ss? ss? so so so}", "number", report->number, "state",
                  nonconformance_state(report), "owner", report->owner, "due",
                  day_text(view->arena, report->due), "reply", report->reply, "closure",
                  report->closure, "opened_by", signature_to_json(view->arena, &report->opened),
                  "replied_by", signature_to_json(view->arena, &report->replied), "closed_by",
                  signature_to_json(view->arena, &report->closed));
    json_put_flag(json, "awaits_reply", report->awaits_reply && !report->closure);
    json_put_flag(json, "overdue", nonconformance_is_overdue(report, moment_day(moment_now())));
    json_t *replies = json_put_list(json, "replies");
    LIST_EACH (reply, &report->replies)
        json_array_append_new(replies, json_pack("{ss so}", "text", reply->text, "by",
                                                 signature_to_json(view->arena, &reply->by)));
    return json;
}

static void put_in_hand(json_t *json, const struct lot *lot)
{
    json_t *list = json_put_list(json, "in_hand");
    int64_t unfinished = 0;
    LIST_EACH (unit, &lot->in_hand) {
        const char *class = unit->violations.count ? unit->violations.items[0].class : NULL;
        json_t *item = json_pack("{so so so sb ss? sI so}", "number",
                                 unit->number ? json_integer(unit->number) : json_null(), "station",
                                 json_text(unit->station), "bench", json_text(unit->bench), "idle",
                                 unit_is_idle(unit), "class", class, "failed_tests",
                                 (json_int_t)unit->attempts.count, "hold", json_text(unit->hold));
        findings_put_shown(item, &unit->findings);
        json_array_append_new(list, item);
        unfinished += !unit_is_idle(unit);
    }
    json_put_int(json, "units_waiting", unfinished);
}

static void put_release(const struct view *view, json_t *json, const struct lot *lot)
{
    const struct change *signature = &lot->countersignature;
    const struct change_list doubts = lot_doubts(view->arena, lot);
    json_put_flag(json, "needs_countersignature", lot->referred || lot_open_late_entry(lot));
    json_object_set_new(json, "doubts", changes_json(view, &doubts));
    json_object_set_new(json, "countersignature",
                        signature->kind ? json_pack("{ss? so}", "reason", signature->reason, "by",
                                                    signature_to_json(view->arena, &signature->by))
                                        : json_null());
}

/* For a screen to list without knowing the fields. */
static json_t *delivery_rows(const struct view *view, const struct delivery *delivery)
{
    json_t *rows = json_array();
    DELIVERY_EACH (field) {
        const char *text = delivery_text(view->arena, delivery, field);
        if (text)
            json_array_append_new(
                rows, json_pack("{ss so so}", "field", field->key, "title",
                                said(view, message_plain(view->arena, field->short_title)), "text",
                                json_text(text)));
    }
    return rows;
}

bool lot_summary_is_skipped(const struct lot_summary *lot)
{
    return lot->closed && !lot->verdict;
}

json_t *lot_summary_to_json(const struct lot_summary *lot)
{
    struct arena *arena = arena_new();
    json_t *json = json_object();
    json_put_text(json, "id", lot->id);
    json_put_text(json, "model", lot->model);
    json_put_text(json, "supplier", lot->supplier);
    json_put_text(json, "code", lot->code);
    json_put_int(json, "size", lot->size);
    json_put_text(json, "date", day_text(arena, lot->day));
    json_put_text(json, "receipt", lot->receipt);
    json_put_int(json, "units_needed", lot->units_needed);
    json_put_int(json, "units_done", lot->units_done);
    json_put_int(json, "units_beyond", lot->units_beyond);
    json_put_int(json, "units_held", lot->units_held);
    json_put_flag(json, "closed", lot->closed);
    json_put_flag(json, "cancelled", lot->standing == STANDING_CANCELLED);
    json_put_flag(json, "skipped", lot_summary_is_skipped(lot));
    json_put_text(json, "verdict", verdict_name(lot->verdict));
    json_put_text(json, "verdict_text", lot->verdict_text);
    json_put_text(json, "standing", standing_name(lot->standing));
    json_put_int(json, "usable", lot->usable);
    json_put_text(json, "waits_for", lot->waits_for);
    json_put_flag(json, "needs_decision", lot->needs_decision);
    json_object_set_new(json, "not_tested", json_texts(&lot->not_tested));
    arena_free(arena);
    return json;
}

json_t *lot_to_json(const struct lot *lot, const json_t *catalogue)
{
    const struct view view = {arena_new(), catalogue};
    const struct delivery *delivery = &lot->delivery;
    json_t *json = lot_summary_to_json(&(struct lot_summary){
        lot->id, lot->model, delivery->supplier, delivery->code, delivery->size, lot->units_needed,
        lot->units_done, lot->units_held, delivery->day, lot->verdict, lot->standing, lot->closed,
        lot_verdict_text(view.arena, lot), lot->not_tested, lot->needs_decision,
        lot_wait_name(lot->waits_for), lot->usable, lot_units_beyond(lot)});
    json_object_set_new(json, "classes", classes_json(&view, lot));
    json_object_set_new(json, "plan", all_said(&view, lot_plan_words(view.arena, lot)));
    delivery_put_json(json, delivery);
    json_object_set_new(json, "delivery", delivery_rows(&view, delivery));
    json_object_set_new(json, "steps", steps_to_json(lot, NULL, false));
    json_object_set_new(json, "skip_lot", skip_draw_to_json(&lot->draw));
    json_put_flag(json, "simulated", lot->simulated);
    json_put_int(json, "revision", lot->revision);
    put_in_hand(json, lot);
    put_release(&view, json, lot);
    lot_papers_put_json(view.arena, json, lot, catalogue);
    json_put_int(json, "units_pulled", lot->units_pulled);
    json_put_int(json, "units_unfit", lot->units_unfit);
    json_put_flag(json, "needs_disposition", !lot->disposition && lot_needs_review(lot));
    json_object_set_new(json, "warnings", all_said(&view, lot->warnings));
    json_object_set_new(json, "alerts", all_said(&view, lot_alerts(view.arena, lot)));
    json_object_set_new(json, "findings", findings_json(&view, lot));
    json_object_set_new(json, "measurements", measurements_json(lot));
    json_object_set_new(json, "disposition", disposition_json(&view, lot->disposition));
    json_t *superseded = json_put_list(json, "earlier_dispositions");
    LIST_EACH (disposition, &lot->superseded)
        json_array_append_new(superseded, disposition_json(&view, disposition));
    json_object_set_new(json, "nonconformance", nonconformance_json(&view, lot->nonconformance));
    json_object_set_new(json, "opened_by", signature_to_json(view.arena, &lot->opened_by));
    json_object_set_new(json, "closed_by", signature_to_json(view.arena, &lot->closed_by));
    json_object_set_new(json, "changes", changes_json(&view, &lot->changes));
    json_put_text(json, "spec", lot->spec);
    const struct revision_mark *own = revision_mark_find(&lot->spec_revisions, lot->model);
    json_object_set_new(json, "spec_revision", revision_mark_view(own));
    json_t *included = json_put_list(json, "spec_includes");
    LIST_EACH (mark, &lot->spec_revisions)
        if (mark != own)
            json_array_append_new(included, revision_mark_view(mark));
    json_put_text(json, "digest", digest_text(view.arena, &lot->digest, LOT_DIGEST_DIGITS));
    arena_free(view.arena);
    return json;
}

json_t *unit_to_json(const struct lot *lot, const struct unit *unit, const json_t *catalogue)
{
    const struct view view = {arena_new(), catalogue};
    const struct text_list classes =
        lot_classes_at(view.arena, lot, unit->voided ? 0 : unit->place);
    json_t *json = json_pack("{ss sI}", "lot", lot->id, "number", (json_int_t)unit->number),
           *attempts = json_array();
    json_object_update_new(json, judgment_to_json(&unit->judgment, catalogue));
    json_object_del(json, "questions");
    json_put_text(json, "serial", unit->serial);
    json_put_int(json, "place", unit->place);
    struct pick pick = lot_pick(lot, unit->draw);
    json_object_set_new(json, "carton", pick.carton ? json_integer(pick.carton) : json_null());
    json_put_int(json, "position", pick.position);
    json_object_set_new(json, "counts_for", json_texts(&classes));
    json_put_text(json, "counted_class", unit->counted_class);
    json_put_flag(json, "held", unit->held);
    json_put_flag(json, "voided", unit->voided);
    findings_put_shown(json, &unit->findings);
    json_object_set_new(json, "photos", json_texts(&unit->photos));
    json_object_set_new(json, "camera", sighting_to_json(&unit->camera, catalogue));
    json_object_set_new(json, "camera_words", sighting_words_to_json(unit, catalogue));
    json_object_set_new(json, "suspects", json_texts(&unit_run(unit)->suspects));
    LIST_EACH (attempt, &unit->attempts) {
        json_t *run = test_run_to_json(attempt->run);
        json_put_text(run, "reason", attempt->reason);
        json_object_set_new(run, "by", signature_to_json(view.arena, &attempt->by));
        json_array_append_new(attempts, run);
    }
    json_object_set_new(json, "attempts", attempts);
    json_object_set_new(json, "by", signature_to_json(view.arena, &unit->by));
    json_object_set_new(json, "changes", changes_json(&view, &unit->changes));
    arena_free(view.arena);
    return json;
}
