#include "domain/judging/test_run.h"

#include "base/values/date.h"
#include "domain/spec/family.h"

static const char electrical_test[] = TERM("electrical test");
static const char *const results[] = {"not-tested", "pass", "fail", "recorded"};
static const char *const fixture_kinds[] = {"none", "simulated", "real"};

const char *check_title(const char *id)
{
    static const char *const titles[][2] = {
        {"answer", TERM("The controller answers")},
        {"bus-lines", TERM("Data and control lines")},
        {"busy-flag", TERM("Busy flag")},
        {"glass", TERM("The glass, by camera")},
        {"font-rom", TERM("The font ROM, by camera")},
        {"camera-light-level", TERM("Brightness, by the camera")},
        {"camera-light-red", TERM("Red in the light, by the camera")},
        {"camera-light-blue", TERM("Blue in the light, by the camera")},
        {"camera-light-evenness", TERM("Evenness of the light, by the camera")},
        {"camera-contrast", TERM("Contrast, by the camera")},
        {"backlight-brightness", TERM("Brightness of the light")},
        {"backlight-colour", TERM("Colour of the light")},
        {"backlight-evenness", TERM("Evenness of the light")},
        {"dot-contrast", TERM("Contrast of the dots")},
        {"picture-current", TERM("Current follows the picture")}};
    for (size_t i = 0; i < COUNT_OF(titles); i++)
        if (text_equal(titles[i][0], id))
            return titles[i][1];
    return text_or(family_check_title(id), id);
}

const char *result_name(enum result result)
{
    return results[result];
}

const char *fixture_kind_name(enum fixture_kind kind)
{
    return fixture_kinds[kind];
}

bool test_run_judged(const struct test_run *run)
{
    LIST_EACH (check, &run->checks)
        if (check->result == RESULT_PASS || check->result == RESULT_FAIL)
            return true;
    return false;
}

bool test_run_failed(const struct test_run *run)
{
    LIST_EACH (check, &run->checks)
        if (check->result == RESULT_FAIL)
            return true;
    return false;
}

bool test_run_is_empty(const struct test_run *run)
{
    if (run->fixture.kind != FIXTURE_NONE)
        return false;
    LIST_EACH (check, &run->checks)
        if (check->has_value || check->result == RESULT_FAIL)
            return false;
    return true;
}

bool test_run_is_by_hand(const struct test_run *run)
{
    return run->fixture.kind == FIXTURE_NONE && !test_run_is_empty(run);
}

bool test_run_showed_nothing(const struct test_run *run)
{
    return run->unreadable && !test_run_judged(run);
}

bool test_run_was_cut_short(const struct test_run *run)
{
    return run->fixture.kind != FIXTURE_NONE && test_run_failed(run);
}

struct check *test_run_check(const struct test_run *run, const char *id)
{
    LIST_EACH (check, &run->checks)
        if (text_equal(check->id, id))
            return check;
    return NULL;
}

void test_run_not_tested(struct arena *arena, const struct test_run *run, struct text_list *list)
{
    bool by_hand = run->fixture.kind == FIXTURE_NONE;
    if (by_hand || test_run_showed_nothing(run))
        text_list_add_once(arena, list, electrical_test);
    if (test_run_is_empty(run))
        return;
    LIST_EACH (check, &run->checks) {
        bool named_already = by_hand && !limit_binds(&check->limit);
        if ((check->result == RESULT_NOT_TESTED && !named_already) || check->unjudged)
            text_list_add_once(arena, list, check->id);
    }
}

const char *not_tested_text(struct arena *arena, const struct text_list *not_tested)
{
    struct text_list parts = {0}, others = {0};
    LIST_EACH (name, not_tested)
        if (text_equal(*name, electrical_test))
            text_list_add(arena, &parts, "electrical test not done");
        else
            text_list_add(arena, &others, *name);
    if (others.count)
        text_list_add(arena, &parts,
                      arena_format(arena, "not tested: %s", text_join(arena, &others, ", ")));
    return text_join(arena, &parts, ", ");
}

static json_t *check_to_json(const struct check *check)
{
    json_t *json = json_pack("{ss ss}", "id", check->id, "result", result_name(check->result));
    json_put_text(json, "failure", check->failure);
    json_object_set_new(json, "detail", message_to_json(check->detail));
    if (check->has_value)
        json_object_set_new(json, "value", decimal_to_json(check->value));
    if (check->unjudged)
        json_object_set_new(json, "unjudged", json_true());
    if (check->remark)
        json_object_set_new(json, "remark", json_true());
    limit_put_json(json, &check->limit);
    return json_prune(json);
}

static json_t *stamp_to_json(struct arena *arena, const struct fixture_stamp *stamp)
{
    json_t *calibrations = json_array();
    LIST_EACH (entry, &stamp->calibrations)
        json_array_append_new(calibrations,
                              json_pack("{ss ss? ss?}", "meter", entry->meter, "calibrated",
                                        entry->day ? day_text(arena, entry->day) : NULL, "due",
                                        entry->due ? day_text(arena, entry->due) : NULL));
    return json_pack("{ss so so}", "kind", fixture_kind_name(stamp->kind), "name",
                     json_text(stamp->name), "calibrations", calibrations);
}

const struct text_list *test_run_suspect_names(const struct test_run *run)
{
    return run->suspect_names.count ? &run->suspect_names : &run->suspects;
}

static bool has_own_names(const struct test_run *run)
{
    LIST_EACH (name, &run->suspect_names)
        if (text_list_find(&run->suspects, *name) < 0)
            return true;
    return false;
}

json_t *test_run_to_json(const struct test_run *run)
{
    struct arena *arena = arena_new();
    const char *verdict = test_run_failed(run) ? "fail" : "pass";
    if (test_run_showed_nothing(run))
        verdict = result_name(RESULT_NOT_TESTED);
    json_t *checks = json_array();
    LIST_EACH (check, &run->checks)
        json_array_append_new(checks, check_to_json(check));
    json_t *json = json_pack(
        "{ss so so so sb s{sI sI} so}", "verdict", verdict, "checks", checks, "suspects",
        json_texts(&run->suspects), "diagnosis", message_to_json(run->diagnosis), "no_contact",
        run->no_contact, "bus", "cycles", (json_int_t)run->bus_cycles, "time_us",
        (json_int_t)run->bus_time_us, "fixture", stamp_to_json(arena, &run->fixture));
    if (has_own_names(run))
        json_object_set_new(json, "suspect_names", json_texts(&run->suspect_names));
    if (run->unreadable)
        json_object_set_new(json, "unreadable", json_true());
    arena_free(arena);
    return json;
}

static struct fixture_stamp stamp_from_json(struct arena *arena, const json_t *json)
{
    struct fixture_stamp stamp = {
        .kind = json_get_choice(json, "kind", fixture_kinds, COUNT_OF(fixture_kinds)),
        .name = json_get_text(json, "name")};
    JSON_EACH (entry, json, "calibrations")
        *LIST_PUSH(arena, &stamp.calibrations) =
            (struct calibration){json_get_text(entry, "meter"), json_get_day(entry, "calibrated"),
                                 json_get_day(entry, "due")};
    return stamp;
}

struct test_run *test_run_from_json(struct arena *arena, const json_t *json)
{
    struct test_run *run = ARENA_NEW(arena, struct test_run);
    json_keep(arena, json_incref((json_t *)json));
    const json_t *bus = json_object_get(json, "bus");
    *run =
        (struct test_run){.fixture = stamp_from_json(arena, json_object_get(json, "fixture")),
                          .suspects = json_get_texts(arena, json, "suspects"),
                          .suspect_names = json_get_texts(arena, json, "suspect_names"),
                          .diagnosis = message_from_json(arena, json_object_get(json, "diagnosis")),
                          .no_contact = json_get_flag(json, "no_contact"),
                          .unreadable = json_get_flag(json, "unreadable"),
                          .bus_cycles = json_get_int(bus, "cycles"),
                          .bus_time_us = json_get_int(bus, "time_us")};
    JSON_EACH (entry, json, "checks") {
        struct check check = {.id = text_or(json_get_text(entry, "id"), ""),
                              .result =
                                  json_get_choice(entry, "result", results, COUNT_OF(results)),
                              .failure = json_get_text(entry, "failure"),
                              .detail = message_from_json(arena, json_object_get(entry, "detail")),
                              .limit = limit_get_json(entry),
                              .unjudged = json_get_flag(entry, "unjudged"),
                              .remark = json_get_flag(entry, "remark")};
        check.has_value = json_get_decimal(entry, "value", &check.value);
        *LIST_PUSH(arena, &run->checks) = check;
    }
    return run;
}
