#include "domain/lot/lot_record.h"

#include "base/values/date.h"
#include "domain/lot/claim.h"
#include "domain/lot/outline.h"
#include "domain/lot/ranking.h"
#include "domain/lot/release.h"

#include <inttypes.h>

struct lot *lot_new(struct arena *arena, const char *id)
{
    struct lot *lot = ARENA_NEW(arena, struct lot);
    *lot = (struct lot){.arena = arena, .id = arena_text(arena, id)};
    return lot;
}

json_t *lot_planned_body(const struct class_plan_list *plans)
{
    json_t *list = json_array();
    LIST_EACH (class, plans) {
        json_t *json = plan_to_json(&class->plan);
        json_put_text(json, "class", class->class);
        json_object_set_new(json, "why", message_to_json(class->why));
        json_object_set_new(json, "next", message_to_json(class->next));
        json_array_append_new(list, json_prune(json));
    }
    return json_pack("{so}", "plans", list);
}

static json_t *measurement_stored(const struct measurement *measurement)
{
    json_t *json =
        json_pack("{ss ss? ss sI sI sb}", "id", measurement->id, "title", measurement->title,
                  "class", measurement->class, "sample_size", (json_int_t)measurement->sample_size,
                  "accept", (json_int_t)measurement->accept, "required", measurement->required);
    limit_put_json(json, &measurement->limit);
    return json;
}

json_t *lot_opened_body(const struct lot *draft)
{
    json_t *body = json_object(), *measurements = json_array();
    json_put_text(body, "model", draft->model);
    json_put_text(body, "spec", draft->spec);
    json_object_set_new(body, "spec_revisions", revision_marks_to_json(&draft->spec_revisions));
    delivery_put_json(body, &draft->delivery);
    json_put_text(body, "line", draft->delivery.line);
    json_t *warnings = json_array();
    LIST_EACH (warning, &draft->warnings)
        json_array_append_new(warnings, message_to_json(*warning));
    json_object_set_new(body, "warnings", warnings);
    json_put_int(body, "pick_seed", (int64_t)draft->pick_seed);
    LIST_EACH (measurement, &draft->measurements)
        json_array_append_new(measurements, measurement_stored(measurement));
    json_object_set_new(body, "measurements", measurements);
    json_object_set_new(body, "skip_lot", skip_draw_to_json(&draft->draw));
    agreement_put(body, draft->agreement);
    json_object_update_new(body, lot_planned_body(&draft->plans));
    return json_prune(body);
}

static const char *text_in(const json_t *body, const char *key)
{
    return text_or(json_get_text(body, key), "");
}

static bool apply_planned(struct lot *lot, const struct record *record)
{
    struct class_plan_list plans = {0};
    JSON_EACH (json, record->body, "plans")
        *LIST_PUSH(lot->arena, &plans) =
            (struct class_plan){text_in(json, "class"), plan_from_json(json),
                                message_from_json(lot->arena, json_object_get(json, "why")),
                                message_from_json(lot->arena, json_object_get(json, "next"))};
    lot_set_plans(lot, plans);
    if (lot->units.count)
        lot_add_change(
            lot, record,
            MESSAGE(lot->arena, "classes ranked by seriousness, and units counted again"));
    return plans.count > 0;
}

/* The draw is part of the opening, so that no lot is ever seen without it. */
static void apply_draw(struct lot *lot, const struct record *record)
{
    lot->draw = skip_draw_from_json(json_object_get(record->body, "skip_lot"));
    if (lot->draw.outcome)
        lot_add_change(lot, record, skip_draw_message(lot->arena, &lot->draw));
    if (lot->draw.outcome != SKIP_SKIPPED)
        return;
    lot->skipped = lot->closed = true;
    lot->closed_by = record->by;
    lot->sample_spared = plans_first_sample(&lot->plans, lot->delivery.size);
}

static void withdraw_skip(struct lot *lot)
{
    if (!lot->skipped)
        return;
    claim_revive(lot);
    lot->skipped = lot->closed = false;
    lot->closed_by = (struct signature){0};
    lot_supersede_disposition(lot);
    LIST_EACH (entry, &lot->late)
        entry->disposed = false;
}

static bool apply_unskipped(struct lot *lot, const struct record *record)
{
    bool was_skipped = lot->skipped;
    withdraw_skip(lot);
    lot_add_change(lot, record,
                   MESSAGE(lot->arena, "taken back for inspection, and no longer released"));
    return was_skipped;
}

static bool apply_opened(struct lot *lot, const struct record *record)
{
    const json_t *body = record->body;
    lot->model = text_in(body, "model");
    lot->spec = text_in(body, "spec");
    lot->spec_revisions =
        revision_marks_from_json(lot->arena, json_object_get(body, "spec_revisions"));
    lot->delivery = delivery_from_json(lot->arena, body);
    lot->delivery.line = json_get_text(body, "line");
    lot->warnings = (struct message_list){0};
    JSON_EACH (warning, body, "warnings")
        *LIST_PUSH(lot->arena, &lot->warnings) = message_from_json(lot->arena, warning);
    lot->pick_seed = (uint64_t)json_get_int(body, "pick_seed");
    lot->opened_by = record->by;
    lot->agreement = agreement_from(body);
    JSON_EACH (json, body, "measurements")
        *LIST_PUSH(lot->arena, &lot->measurements) =
            (struct measurement){text_in(json, "id"),
                                 text_in(json, "title"),
                                 text_in(json, "class"),
                                 limit_get_json(json),
                                 json_get_int(json, "sample_size"),
                                 json_get_int(json, "accept"),
                                 json_get_flag(json, "required")};
    lot_add_change(lot, record, MESSAGE(lot->arena, "opened"));
    if (lot->delivery.size <= 0 || !apply_planned(lot, record))
        return false;
    apply_draw(lot, record);
    return true;
}

static bool apply_closed(struct lot *lot, const struct record *record)
{
    lot_end_all_in_hand(lot, record);
    lot->closed = true;
    lot->closed_as = text_in(record->body, "verdict");
    lot->closed_by = record->by;
    lot->goods_in_doubt = json_get_flag(record->body, "goods_in_doubt");
    lot->came_back = json_get_int(record->body, "came_back");
    lot_add_change(lot, record,
                   MESSAGE(lot->arena, "closed as {@verdict}", "@verdict", lot->closed_as));
    return true;
}

static bool apply_cancelled(struct lot *lot, const struct record *record)
{
    lot_end_all_in_hand(lot, record);
    withdraw_skip(lot);
    lot->cancelled = true;
    lot_add_change(lot, record, MESSAGE(lot->arena, "cancelled"));
    return true;
}

/* A disposition answered the old verdict, so it lapses. */
static bool apply_reopened(struct lot *lot, const struct record *record)
{
    claim_revive(lot);
    lot->closed = lot->goods_in_doubt = false;
    lot->came_back = 0;
    lot->closed_by = (struct signature){0};
    lot->revision++;
    lot_add_change(lot, record,
                   lot->disposition
                       ? MESSAGE(lot->arena, "reopened; its disposition no longer holds")
                       : MESSAGE(lot->arena, "reopened"));
    lot_supersede_disposition(lot);
    lot->referred = false;
    LIST_EACH (entry, &lot->late)
        entry->disposed = false;
    LIST_EACH (unit, &lot->units) {
        unit->held |= unit->held_on_reopening && !unit->voided;
        unit->held_on_reopening = false;
    }
    return true;
}

static bool apply_referred(struct lot *lot, const struct record *record)
{
    lot->referred = true;
    lot_add_change(lot, record,
                   MESSAGE(lot->arena, "held for a countersignature, as it rests on corrections"));
    return true;
}

static bool apply_countersigned(struct lot *lot, const struct record *record)
{
    lot->referred = false;
    if (!lot->disposition)
        lot->came_back = json_get_int(record->body, "came_back");
    lot->easings = (struct easing_list){0};
    LIST_EACH (entry, &lot->late)
        entry->countersigned |= !entry->disposed;
    lot->countersignature = lot_add_change(lot, record, MESSAGE(lot->arena, "countersigned"));
    return true;
}

/* What another database knew of the same goods is in no count, so it holds them as a late defect
 * does. */
static bool apply_merged(struct lot *lot, const struct record *record)
{
    const char *doubt = json_get_text(record->body, "doubt");
    if (!doubt && !json_get_text(record->body, "reason"))
        return true;
    const struct message *said = doubt ? message_verbatim(lot->arena, doubt)
                                       : MESSAGE(lot->arena, "merged with another database's");
    struct change change = lot_add_change(lot, record, said);
    if (doubt)
        *LIST_PUSH(lot->arena, &lot->late) =
            (struct late_entry){.change = change, .holds = true, .from_merge = true};
    lot->ever_doubted |= doubt != NULL;
    return true;
}

/* It can only be read from now on, so it must wait for nothing. */
static bool apply_set_aside(struct lot *lot, const struct record *record)
{
    lot_end_all_in_hand(lot, record);
    lot->cancelled = true;
    lot->closed = lot->skipped = lot->referred = lot->goods_in_doubt = false;
    lot->came_back = 0;
    lot->closed_by = (struct signature){0};
    lot->disposition = NULL;
    lot->nonconformance = NULL;
    lot->late.count = 0;
    lot_add_change(lot, record, MESSAGE(lot->arena, "set aside"));
    return true;
}

static bool apply_found(struct lot *lot, const struct record *record)
{
    struct lot_finding finding = {violation_from_stored(lot->arena, record->body),
                                  json_get_text(record->body, "note"), record->by};
    *LIST_PUSH(lot->arena, &lot->findings) = finding;
    lot_add_change(lot, record,
                   MESSAGE(lot->arena, "finding on the whole lot, clause {clause}", "clause",
                           finding.violation.clause));
    return true;
}

static bool apply_withdrawn(struct lot *lot, const struct record *record)
{
    const char *clause = text_in(record->body, "clause");
    LIST_EACH (finding, &lot->findings)
        finding->withdrawn |= text_equal(finding->violation.clause, clause);
    lot_add_change(
        lot, record,
        MESSAGE(lot->arena, "finding under clause {clause} withdrawn", "clause", clause));
    return true;
}

static bool apply_measured(struct lot *lot, const struct record *record)
{
    LIST_EACH (measurement, &lot->measurements) {
        if (!text_equal(measurement->id, json_get_text(record->body, "id")))
            continue;
        bool replaces = json_get_text(record->body, "reason") != NULL;
        struct text_list shown = {0};
        if (replaces)
            measurement->values = (struct decimal_list){0};
        JSON_EACH (json, record->body, "millionths") {
            decimal value = *LIST_PUSH(lot->arena, &measurement->values) = json_integer_value(json);
            text_list_add(lot->arena, &shown,
                          quantity_text(lot->arena, value, measurement->limit.dimension));
        }
        const char *values = text_join(lot->arena, &shown, ", ");
        const char *key = replaces ? TERM("{@measurement} corrected: {values}")
                                   : TERM("{@measurement} measured: {values}");
        lot_add_change_as(lot, record,
                          arena_format(lot->arena, "%s %s: %s", measurement->id,
                                       replaces ? "corrected" : "measured", values),
                          MESSAGE(lot->arena, key, "@measurement",
                                  text_or(measurement->title, measurement->id), "values", values));
        return true;
    }
    return false;
}

static bool apply(struct lot *lot, const struct record *record)
{
    static const struct {
        const char *kind;
        bool (*apply)(struct lot *, const struct record *);
    } kinds[] = {
        {"lot.opened", apply_opened},
        {"lot.planned", apply_planned},
        {"lot.closed", apply_closed},
        {"lot.cancelled", apply_cancelled},
        {"lot.reopened", apply_reopened},
        {"lot.unskipped", apply_unskipped},
        {"lot.referred", apply_referred},
        {"lot.countersigned", apply_countersigned},
        {"unit.begun", in_hand_apply_begun},
        {"unit.attempted", in_hand_apply_attempted},
        {"unit.entered", in_hand_apply_entered},
        {"unit.returned", in_hand_apply_returned},
        {"unit.late", in_hand_apply_late},
        {"lot.merged", apply_merged},
        {"lot.set-aside", apply_set_aside},
        {"lot.found", apply_found},
        {"lot.withdrawn", apply_withdrawn},
        {"lot.measured", apply_measured},
        {"lot.attached", attachment_apply_attached},
        {"lot.detached", attachment_apply_detached},
        {"lot.agreed", agreement_apply},
        {"lot.claimed", claim_apply},
        {"lot.disposed", review_apply_disposed},
        {"lot.sorted", review_apply_sorted},
        {"nonconformance.opened", review_apply_nonconformance},
        {"nonconformance.answered", review_apply_nonconformance},
        {"nonconformance.closed", review_apply_nonconformance},
    };
    /* A merge's step is also above those of the records that it sets aside. */
    bool follows = text_equal(record->kind, "lot.merged") ? record->step > lot->step
                                                          : record->step == lot->step + 1;
    if (!follows || (record->step == 1) != text_equal(record->kind, "lot.opened"))
        return false;
    for (size_t i = 0; i < COUNT_OF(kinds); i++)
        if (text_equal(kinds[i].kind, record->kind))
            return kinds[i].apply(lot, record);
    return unit_apply(lot, record);
}

static bool apply_watched(struct lot *lot, const struct record *record)
{
    struct arena *scratch = arena_new();
    const struct evidence before = release_look(scratch, lot, record);
    const struct outline_look look = outline_look(lot, record);
    bool fits = apply(lot, record);
    if (fits) {
        release_compare(lot, record, &before);
        outline_note(lot, record, &look);
    }
    arena_free(scratch);
    return fits;
}

bool lot_apply(struct lot *lot, const struct record *record, struct error *err)
{
    struct record kept = *record;
    kept.kind = arena_text(lot->arena, record->kind);
    kept.by.name = arena_text(lot->arena, record->by.name);
    kept.by.station = arena_text(lot->arena, record->by.station);
    json_keep(lot->arena, json_incref(record->body));
    if (!apply_watched(lot, &kept))
        return error_set(err, ERROR_STATION,
                         "record %" PRId64
                         " of lot %s (%s) does not fit those before it; run lcmqc db verify",
                         record->step, lot->id, record->kind);
    lot->digest = record_digest(record, &lot->digest);
    lot->last_hash = record->hash;
    lot->step = record->step;
    return true;
}
