#include "domain/lot/stored_attempt.h"

static bool same_message(const struct message *a, const struct message *b)
{
    if (!a || !b || !text_equal(a->key, b->key) || a->values.count != b->values.count)
        return !a && !b;
    for (size_t i = 0; i < a->values.count; i++)
        if (!text_equal(a->values.items[i].text, b->values.items[i].text))
            return false;
    return true;
}

static bool same_bound(bool has_a, decimal a, bool has_b, decimal b)
{
    return has_a == has_b && (!has_a || a == b);
}

static bool same_check(const struct check *a, const struct check *b)
{
    const struct limit *x = &a->limit, *y = &b->limit;
    return text_equal(a->id, b->id) && a->result == b->result &&
           text_equal(a->failure, b->failure) && same_message(a->detail, b->detail) &&
           a->has_value == b->has_value && limits_judge_alike(x, y) &&
           same_bound(x->has_min, x->min, y->has_min, y->min) &&
           same_bound(x->has_typical, x->typical, y->has_typical, y->typical) &&
           same_bound(x->has_max, x->max, y->has_max, y->max);
}

static bool same_stamp(const struct fixture_stamp *a, const struct fixture_stamp *b)
{
    if (a->kind != b->kind || !text_equal(a->name, b->name) ||
        a->calibrations.count != b->calibrations.count)
        return false;
    for (size_t i = 0; i < a->calibrations.count; i++) {
        const struct calibration *x = &a->calibrations.items[i], *y = &b->calibrations.items[i];
        if (!text_equal(x->meter, y->meter) || x->day != y->day || x->due != y->due)
            return false;
    }
    return true;
}

static bool same_sheet(const struct test_run *a, const struct test_run *b)
{
    if (a->checks.count != b->checks.count || a->suspects.count != b->suspects.count ||
        a->no_contact != b->no_contact || a->unreadable != b->unreadable ||
        !same_message(a->diagnosis, b->diagnosis) || !same_stamp(&a->fixture, &b->fixture))
        return false;
    for (size_t i = 0; i < a->checks.count; i++)
        if (!same_check(&a->checks.items[i], &b->checks.items[i]))
            return false;
    for (size_t i = 0; i < a->suspects.count; i++)
        if (!text_equal(a->suspects.items[i], b->suspects.items[i]))
            return false;
    return true;
}

void attempt_put(json_t *body, const struct lot *lot, const struct attempt *attempt)
{
    const struct test_run *run = attempt->run;
    if (attempt->reason)
        json_put_text(body, "reason", attempt->reason);
    for (size_t i = 0; i < lot->sheets.count; i++) {
        if (!same_sheet(lot->sheets.items[i], run))
            continue;
        json_t *values = json_array();
        LIST_EACH (check, &run->checks)
            if (check->has_value)
                json_array_append_new(values, decimal_to_json(check->value));
        json_put_int(body, "sheet", (int64_t)i);
        json_object_set_new(body, "values", values);
        json_object_set_new(
            body, "bus",
            json_pack("[II]", (json_int_t)run->bus_cycles, (json_int_t)run->bus_time_us));
        return;
    }
    json_object_set_new(body, "run", test_run_to_json(run));
}

static const struct test_run *run_from_stored(struct lot *lot, const json_t *body)
{
    const json_t *whole = json_object_get(body, "run"), *bus = json_object_get(body, "bus");
    if (whole) {
        const struct test_run *run = test_run_from_json(lot->arena, whole);
        lot->simulated |= run->fixture.kind == FIXTURE_SIMULATED;
        return *LIST_PUSH(lot->arena, &lot->sheets) = run;
    }
    size_t sheet = (size_t)json_get_int(body, "sheet"), next = 0;
    if (sheet >= lot->sheets.count)
        return NULL;
    struct test_run *run = ARENA_NEW(lot->arena, struct test_run);
    *run = *lot->sheets.items[sheet];
    run->bus_cycles = json_integer_value(json_array_get(bus, 0));
    run->bus_time_us = json_integer_value(json_array_get(bus, 1));
    run->checks.capacity = run->checks.count;
    run->checks.items = (struct check *)arena_slice(lot->arena, run->checks.items,
                                                    run->checks.count * sizeof(struct check));
    const json_t *values = json_object_get(body, "values");
    LIST_EACH (check, &run->checks)
        if (check->has_value)
            check->value = decimal_from_double(json_number_value(json_array_get(values, next++)));
    return run;
}

bool attempt_add_stored(struct lot *lot, struct attempt_list *attempts, const json_t *json,
                        struct signature by)
{
    const struct test_run *run = run_from_stored(lot, json);
    if (json_get_text(json, "by"))
        by = (struct signature){json_get_text(json, "by"),
                                text_or(json_get_text(json, "station"), by.station),
                                json_get_int(json, "at")};
    if (run)
        *LIST_PUSH(lot->arena, attempts) = (struct attempt){run, json_get_text(json, "reason"), by};
    return run != NULL;
}

json_t *attempt_stored(const struct lot *lot, const struct attempt *attempt)
{
    const struct signature *by = &attempt->by;
    json_t *json =
        json_pack("{ss* ss* sI}", "by", by->name, "station", by->station, "at", (json_int_t)by->at);
    attempt_put(json, lot, attempt);
    return json;
}
