#include "station/workflow/spec_editor/impact.h"

#include "base/values/date.h"
#include "base/values/limit_message.h"
#include "db/lots.h"
#include "domain/judging/criteria.h"
#include "domain/judging/reread.h"
#include "station/workflow/lot/refresh.h"

/* One lot being gone through. `kept` owns the result. */
struct review {
    struct arena *kept;
    struct impact *impact;
    const struct spec *then, *now;
    const struct lot *lot;
    int day;
};

static void add_row(const struct review *review, struct impact_group *group, struct impact_row row)
{
    struct arena *arena = review->kept;
    if (group->count++ >= IMPACT_ROWS_MAX)
        return;
    row.lot = arena_text(arena, review->lot->id);
    row.day = review->day;
    row.serial = arena_text(arena, row.serial);
    row.was = arena_text(arena, row.was);
    row.would = arena_text(arena, row.would);
    row.why = message_copy(arena, row.why);
    *LIST_PUSH(arena, &group->rows) = row;
}

/* What now fails the unit, or else what did. */
static const struct message *reason_for(struct arena *arena, const struct unit *unit,
                                        const struct judgment *judgment)
{
    if (judgment->violations.count)
        return judgment->violations.items[0].reason;
    struct message *message =
        test_run_failed(unit_run(unit))
            ? MESSAGE(arena, "it failed its test, so its patterns may not have been seen: {+why}")
            : MESSAGE(arena, "it failed for this: {+why}");
    message_add_message(arena, message, "+why", unit->judgment.violations.items[0].reason);
    return message;
}

static void review_unit(const struct review *review, const struct unit *unit)
{
    struct arena *arena = arena_new();
    struct impact *impact = review->impact;
    struct impact_row row = {
        .serial = unit->serial, .unit = unit->number, .was = judgment_class(&unit->judgment)};
    struct error why;
    const struct test_run *run =
        test_run_reread(arena, unit_run(unit), review->then, review->now, &why);
    const struct judgment *judgment =
        run ? criteria_judge(arena, review->now, &unit->findings, run, &why) : NULL;
    bool hangs_on_question = judgment && judgment->questions.count && !judgment->violations.count;
    impact->units++;
    if (!judgment || hangs_on_question) {
        row.why = judgment ? judgment->questions.items[0].text : error_whole_message(arena, &why);
        add_row(review, &impact->unjudged, row);
    } else if (!text_equal(text_or(row.was, ""), text_or(judgment_class(judgment), ""))) {
        row.would = judgment_class(judgment);
        row.why = reason_for(arena, unit, judgment);
        add_row(review, &impact->different, row);
    }
    arena_free(arena);
}

/* NULL when the spec does not have this measured. */
static const char *class_measured(const struct spec *spec, const char *id)
{
    LIST_EACH (measurement, &spec->scheme.measurements)
        if (text_equal(measurement->limit, id))
            return measurement->class;
    return NULL;
}

static void review_measurement(const struct review *review, const struct measurement *measured)
{
    struct arena *arena = review->lot->arena;
    const struct spec_limit *entry = spec_limit_find(&review->now->limits, measured->id);
    const char *class = entry ? class_measured(review->now, measured->id) : NULL;
    LIST_EACH (value, &measured->values) {
        struct impact_row row = {
            .piece = value - measured->values.items + 1,
            .was = limit_fails(&measured->limit, *value) ? measured->class : NULL,
            .would = class && limit_fails(&entry->limit, *value) ? class : NULL};
        review->impact->pieces++;
        if (text_equal(text_or(row.was, ""), text_or(row.would, "")))
            continue;
        const char *shown = quantity_text(arena, *value, measured->limit.dimension);
        row.why = class ? MESSAGE(arena, "{@what} is {value}; it must be {+limit}", "@what",
                                  measured->title, "value", shown, "+limit",
                                  message_value(arena, limit_message(arena, &entry->limit)))
                        : MESSAGE(arena, "{@what} is {value}, which this spec does not measure",
                                  "@what", measured->title, "value", shown);
        add_row(review, &review->impact->different, row);
    }
}

static bool review_lot(struct station *station, struct review review, const char *id,
                       struct error *err)
{
    struct arena *arena = arena_new();
    review.lot = db_lot_load(arena, station->db, id, err);
    review.then = review.lot ? lot_spec(station, review.lot, err) : NULL;
    if (review.then) {
        LIST_EACH (unit, &review.lot->units)
            if (!unit->voided)
                review_unit(&review, unit);
        LIST_EACH (measurement, &review.lot->measurements)
            review_measurement(&review, measurement);
    }
    arena_free(arena);
    return review.then != NULL;
}

bool spec_impact(struct arena *arena, struct station *station, const struct spec *spec,
                 const char *model, int64_t milliseconds, struct impact *impact, struct error *err)
{
    int64_t deadline = steady_ms() + milliseconds;
    struct db *db = station_db(station, err);
    struct lot_summary_list lots;
    const struct lot_filter filter = {.model = model, .order = LOTS_NEWEST_FIRST};
    if (!db || !db_lot_list(arena, db, &filter, &lots, err))
        return false;
    *impact = (struct impact){.model = model, .lots_in_all = (int64_t)lots.count};
    LIST_EACH (lot, &lots) {
        if (impact->lots && steady_ms() >= deadline)
            break;
        const struct review review = {arena, impact, .now = spec, .day = lot->day};
        if (!review_lot(station, review, lot->id, err))
            return false;
        impact->lots++;
        impact->since = impact->since && impact->since < lot->day ? impact->since : lot->day;
    }
    return true;
}

static json_t *count_or_null(int64_t count)
{
    return count ? json_integer(count) : json_null();
}

static json_t *group_to_json(struct arena *arena, const struct impact_group *group,
                             const json_t *catalogue)
{
    json_t *json = json_pack("{sI}", "count", (json_int_t)group->count);
    json_t *rows = json_put_list(json, "rows");
    LIST_EACH (row, &group->rows)
        json_array_append_new(
            rows, json_pack("{ss ss so so so so so so}", "lot", row->lot, "date",
                            day_text(arena, row->day), "unit", count_or_null(row->unit), "piece",
                            count_or_null(row->piece), "serial", json_text(row->serial), "was",
                            json_text(row->was), "would", json_text(row->would), "reason",
                            json_text(message_translate(arena, row->why, catalogue))));
    return json;
}

json_t *impact_to_json(struct arena *arena, const struct impact *impact, const json_t *catalogue)
{
    json_t *json = json_pack("{so}", "model", json_text(impact->model));
    json_put_int(json, "lots", impact->lots);
    json_put_int(json, "lots_in_all", impact->lots_in_all);
    json_put_int(json, "units", impact->units);
    json_put_int(json, "pieces", impact->pieces);
    json_put_text(json, "since", impact->since ? day_text(arena, impact->since) : NULL);
    json_object_set_new(json, "different", group_to_json(arena, &impact->different, catalogue));
    json_object_set_new(json, "unjudged", group_to_json(arena, &impact->unjudged, catalogue));
    return json;
}
