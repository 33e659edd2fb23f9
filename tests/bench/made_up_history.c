#include "tests/bench/made_up_history.h"

#include "base/values/date.h"
#include "db/db.h"
#include "db/erp/feed.h"
#include "db/journal/kind.h"
#include "domain/lot/lot_record.h"
#include "tests/bench/measure.h"

#include <inttypes.h>
#include <stdio.h>

enum { LOTS_A_COMMIT = 100, MODELS = 5, SUPPLIERS = 8, OPERATORS = 6, FIXTURES = 3, CLAUSES = 16 };

static const char *const measurements[MADE_UP_READINGS] = {
    "backlight-current", "logic-current", "backlight-voltage", "lcd-supply", "supply",
    "negative-output",   "luminance",     "contrast-ratio",    "rise-time",  "fall-time",
    "module-width",      "module-height"};

/* Takes over the body. */
static void store(struct db *db, struct lot *lot, const char *kind, const char *name, json_t *body)
{
    struct error err;
    int64_t at = (int64_t)lot->delivery.day * SECONDS_PER_DAY + lot->step * 30;
    struct record record = {.kind = kind, .by = {name, .at = lot->step ? at : 0}, .body = body};
    measure_need(db_lot_write(db, lot, &record, &err), &err);
    json_decref(body);
}

struct lot *made_up_lot(struct arena *arena, struct db *db, int64_t index, int day)
{
    struct error err;
    const char *id = journal_new_id(arena, db, LOT_SUBJECT, "", &err);
    measure_need(id != NULL, &err);
    struct lot draft = {
        .model = arena_format(arena, "MODULE-%d", (int)(index % MODELS)),
        .spec = digest_text(arena, &(struct digest){{0}}, 64),
        .delivery = {.supplier = arena_format(arena, "Supplier %d", (int)(index % SUPPLIERS)),
                     arena_format(arena, "L%06" PRId64, index),
                     500,
                     .day = day,
                     .receipt = arena_format(arena, "GR%06" PRId64, index)}};
    text_list_add(arena, &draft.delivery.date_codes, text_number(arena, 2100 + day / 7 % 52));
    *LIST_PUSH(arena, &draft.plans) = (struct class_plan){
        "major", {"0.65", "II", "H", .stage_count = 1, .stages = {{MADE_UP_SAMPLE, 1, 2}}}};
    *LIST_PUSH(arena, &draft.plans) =
        (struct class_plan){"minor", {"2.5", "II", "H", .stage_count = 1, .stages = {{50, 3, 4}}}};
    struct lot *lot = lot_new(arena, id);
    store(db, lot, "lot.opened", "receiver", lot_opened_body(&draft));
    return lot;
}

static struct test_run *make_run(struct arena *arena, int64_t lot_index, struct random *random)
{
    struct test_run *run = ARENA_NEW(arena, struct test_run);
    *run = (struct test_run){
        {FIXTURE_SIMULATED, arena_format(arena, "nest-%d", (int)(lot_index % FIXTURES))},
        .bus_cycles = 4800,
        .bus_time_us = 310000};
    *LIST_PUSH(arena, &run->checks) = (struct check){"data-bus", RESULT_PASS};
    for (int i = 0; i < MADE_UP_READINGS; i++) {
        /* Four digits, as a meter gives, with a bell-shaped spread and an offset for each lot. */
        decimal step = i % 2 ? 1000 : 10000, middle = (2000 + 300 * i) * step;
        decimal offset = (decimal)(random_below(random, 100) + random_below(random, 100) +
                                   random_below(random, 100)) -
                         150 + lot_index * 7 % 31;
        *LIST_PUSH(arena, &run->checks) = (struct check){
            measurements[i], RESULT_PASS, .has_value = true, .value = middle + offset * step,
            .limit = {DIMENSION_CURRENT, .has_min = i % 3 != 1, .has_max = true,
                      .min = middle - 250 * step, .max = middle + 250 * step}};
    }
    return run;
}

static struct test_run *fail_on_pin(struct arena *arena, struct test_run *run,
                                    struct random *random)
{
    const char *pin = arena_format(arena, "DB%d", (int)random_below(random, 8));
    run->checks.items[0] = (struct check){"data-bus", RESULT_FAIL, "read-back"};
    run->diagnosis = message_plain(arena, arena_format(arena, "%s is stuck low", pin));
    text_list_add(arena, &run->suspects, pin);
    return run;
}

void made_up_unit(struct db *db, struct lot *lot, int64_t index, struct random *random)
{
    struct arena *arena = arena_new();
    int64_t lot_index = index / MADE_UP_SAMPLE;
    struct signature by = {
        arena_format(arena, "operator %d", (int)((index + 30) / 200 % OPERATORS))};
    struct unit unit = {.place = (int64_t)lot->units.count + 1,
                        .serial = arena_format(arena, "SN%08" PRId64, index)};
    struct test_run *run = make_run(arena, lot_index, random);
    /* In 1000 units: 10 need reseating, 4 fail for good, and 16 have a mark. */
    uint64_t fate = random_below(random, 1000);
    if (fate < 10)
        *LIST_PUSH(arena, &unit.attempts) = (struct attempt){
            fail_on_pin(arena, make_run(arena, lot_index, random), random), NULL, by};
    *LIST_PUSH(arena, &unit.attempts) = (struct attempt){run, fate < 10 ? "reseated" : NULL, by};
    if (fate >= 10 && fate < 14) {
        *LIST_PUSH(arena, &unit.judgment.violations) = (struct violation){
            "1.1", "major", "read-back", "Function", fail_on_pin(arena, run, random)->diagnosis};
    } else if (fate >= 14 && fate < 30) {
        const char *clause = arena_format(
            arena, "3.%d", 1 + (int)random_below(random, 1 + random_below(random, CLAUSES)));
        *LIST_PUSH(arena, &unit.findings) =
            finding_from_text(arena, arena_format(arena, "spot x=0.4 y=0.3 at=%d:%d",
                                                  (int)(index % 64), (int)(index / 64 % 16)));
        *LIST_PUSH(arena, &unit.judgment.violations) =
            (struct violation){clause, "minor", "spot", "Marks",
                               message_plain(arena, "1 spot over 0.25 mm, none allowed")};
    }
    store(db, lot, "unit.recorded", by.name, unit_recorded_body(lot, &unit, NULL));
    arena_free(arena);
}

static void store_lot(struct db *db, int64_t index, int day, struct random *random)
{
    struct error err;
    struct arena *arena = arena_new();
    struct lot *lot = made_up_lot(arena, db, index, day);
    for (int64_t i = 0; i < MADE_UP_SAMPLE; i++)
        made_up_unit(db, lot, index * MADE_UP_SAMPLE + i, random);
    lot_count(lot);
    store(db, lot, "lot.closed", "engineer",
          json_pack("{ss}", "verdict", verdict_name(lot->verdict)));
    measure_need(db_lot_index(db, lot, NULL, &err) && db_feed_note(db, lot, &err), &err);
    arena_free(arena);
}

void made_up_history(const char *target, int64_t units)
{
    struct error err;
    struct random random = {1};
    struct arena *arena = arena_new();
    struct lot_summary_list present = {0};
    struct db *db = db_open(target, "bench-1", &err);
    measure_need(db && db_lot_list(arena, db, &(struct lot_filter){.limit = 1}, &present, &err),
                 &err);
    measure_need(present.count == 0, &(struct error){.text = "the database must be empty"});
    measure_need(db_claim_kind(db, true, "engineer", &err), &err);
    int first, end;
    day_from_parts(MADE_UP_FIRST_YEAR, 1, 1, &first);
    day_from_parts(MADE_UP_FIRST_YEAR + MADE_UP_YEARS, 1, 1, &end);
    int64_t lots = units / MADE_UP_SAMPLE;
    fprintf(stderr, "  storing %" PRId64 " units:", lots * MADE_UP_SAMPLE);
    for (int64_t index = 0, tenths = 0; index < lots;) {
        measure_need(db_begin(db, &err), &err);
        for (int i = 0; i < LOTS_A_COMMIT && index < lots; i++, index++)
            store_lot(db, index, first + (int)((end - first) * index / lots), &random);
        measure_need(db_end(db, true, &err), &err);
        if (index * 10 / lots > tenths)
            fprintf(stderr, " %" PRId64 "%%", (tenths = index * 10 / lots) * 10);
    }
    fputc('\n', stderr);
    db_close(db);
    arena_free(arena);
}
