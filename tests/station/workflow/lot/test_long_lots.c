/* Counting by notable units, and adding units from a checkpoint, against reading everything. */
#include "base/values/random.h"
#include "db/engine/sql.h"
#include "db/maintenance/maintenance.h"
#include "domain/lot/checkpoint.h"
#include "domain/lot/lot_record.h"
#include "domain/lot/outline.h"
#include "station/workflow/lot/amend.h"
#include "station/workflow/lot/spool.h"
#include "tests/support/copy_env.h"
#include "tests/support/lot_env.h"

#include <inttypes.h>
#include <string.h>

enum { HISTORIES = 8, MOVES = 110, LONG = 520, SIZE = 600 };

struct job {
    struct test_env *env;
    struct station *station;
    struct lot *lot;
    const struct test_run *good, *unpowered, *failed;
    struct random random;
    int64_t serials;
};

static const struct test_run *run_on(struct job *job, const char *name, const char *fault)
{
    struct test_env *env = job->env;
    struct fixture *fixture = env_fixture(env, name);
    struct text_list faults = {0};
    assert_ok(env, unit_prepare(job->station, job->lot, fixture, NULL, &env->err));
    if (fault) {
        text_list_add(env->arena, &faults, fault);
        assert_ok(env, fixture_sim_seat(fixture, &faults, 1, &env->err));
    }
    return fixture_test(env->arena, fixture, &env->err);
}

static const char *new_serial(struct job *job)
{
    job->serials++;
    return arena_format(job->env->arena, "%s%" PRId64, job->serials % 2 ? "SN" : "sn",
                        job->serials);
}

static struct unit_entry entry_of(struct job *job, const struct test_run *run, const char *finding)
{
    struct arena *arena = job->env->arena;
    struct unit_entry entry = {.serial = new_serial(job)};
    LIST_PUSH(arena, &entry.attempts)->run = run;
    if (finding)
        *LIST_PUSH(arena, &entry.findings) = finding_from_text(arena, finding);
    return entry;
}

static void save(struct job *job, struct lot *lot, const char *finding)
{
    const struct unit_entry entry = entry_of(job, job->good, finding);
    assert_ok(job->env, unit_save(job->station, lot, &entry, &job->env->err));
}

/* Opens a lot, saves its first unit, and gives every class a double plan of these stages. In a
 * short lot the minor class has a smaller sample, as it usually does. */
static void open_lot(struct job *job, int64_t size, struct stage first, struct stage second)
{
    struct test_env *env = job->env;
    const char *id = env_open_lot(env, CHARACTER_MODEL, size);
    job->lot = lot_load(env->arena, job->station, id, &env->err);
    if (!job->good) {
        job->good = run_on(job, "sim", NULL);
        job->failed = run_on(job, "sim", "stuck-low:DB3");
        job->unpowered = run_on(job, "none", NULL);
    }
    save(job, job->lot, NULL);
    LIST_EACH (class, &job->lot->plans) {
        class->plan.stage_count = 2;
        class->plan.stages[0] = first;
        class->plan.stages[1] = second;
        if (size < SIZE && text_equal(class->class, "minor"))
            class->plan.stages[0].sample_size /= 2;
    }
    assert_ok(env, db_begin(job->station->db, &env->err));
    bool ok = db_lot_append(job->station->db, job->lot, "lot.planned", "tester",
                            lot_planned_body(&job->lot->plans), &env->err);
    assert_ok(env, db_end(job->station->db, ok, &env->err));
}

static int64_t roll(struct job *job, int64_t bound)
{
    return (int64_t)random_below(&job->random, (uint64_t)bound);
}

/* Mostly a good unit. */
static struct unit_entry random_entry(struct job *job)
{
    int64_t fate = roll(job, 24);
    const struct test_run *run = fate == 0 ? job->failed : fate < 4 ? job->unpowered : job->good;
    struct unit_entry entry = entry_of(job, run, fate == 4 ? "spot d=1.5" : NULL);
    entry.hold = fate == 5 ? "uneven" : NULL;
    if (fate == 6)
        text_list_add(job->env->arena, &entry.unseen, "checkerboard");
    return entry;
}

/* These two play moves that the lot may well refuse. */
static void move_at_bench(struct job *job, struct error *err)
{
    struct arena *arena = job->env->arena;
    struct lot *lot = job->lot;
    struct claim claim = {spool_new_token(arena), text_number(arena, roll(job, 3))};
    const struct unit_in_hand *unit = lot_in_hand_at(lot, "bench-1", claim.bench);
    int64_t move = roll(job, 12);
    if (!unit) {
        unit_reserve(job->station, lot, claim, true, err);
        return;
    }
    struct unit_entry entry = random_entry(job);
    entry.token = unit->token;
    entry.number = unit->number;
    entry.revision = unit->revision + 1;
    entry.next = claim;
    if (move == 0) {
        unit_give_back(job->station, lot, unit->token, err);
    } else if (move < 5) {
        entry.attempts.count = test_run_failed(entry.attempts.items[0].run);
        unit_store_entries(job->station, lot, &entry, err);
    } else {
        unit_save(job->station, lot, &entry, err);
    }
}

static void move_at_desk(struct job *job, struct error *err)
{
    typedef bool unit_step(struct station *, struct lot *, int64_t, const char *, struct error *);
    static unit_step *const steps[] = {unit_void, unit_write_off, unit_hold, unit_release};
    struct station *station = job->station;
    struct lot *lot = job->lot;
    struct unit_entry entry = random_entry(job);
    int64_t number = 1 + roll(job, (int64_t)lot->units.count), move = roll(job, 10);
    LIST_EACH (unit, &lot->units)
        if (unit->voided && move == 1)
            number = unit->number;
    if (move < 4)
        steps[move](station, lot, number, "why", err);
    else if (move < 6)
        unit_correct(station, lot, number, &entry.findings, entry.serial, "why", err);
    else if (move == 6)
        unit_store_retest(station, lot, number, entry.attempts.items[0].run, NULL, "why", err);
    else if (move == 7)
        unit_confirm(station, lot, err);
    else if (move == 8 && lot_add_finding(station, lot, "12.10", NULL, err))
        lot_withdraw_finding(station, lot, "12.10", "why", err);
    else if (lot_close(station, lot, err) && lot_reopen(station, lot, "why", err))
        lot_countersign(station, lot, NULL, "why", err);
}

static void play(struct job *job)
{
    struct error err;
    for (int i = 0; i < MOVES; i++) {
        int64_t where = roll(job, 10);
        struct unit_entry entry = random_entry(job);
        if (where < 6)
            move_at_bench(job, &err);
        else if (where < 8)
            unit_save(job->station, job->lot, &entry, &err);
        else
            move_at_desk(job, &err);
    }
}

static const char *state_of(struct arena *arena, struct lot *lot)
{
    lot_count(lot);
    json_t *json = json_keep(arena, lot_to_json(lot, NULL)), *units = json_put_list(json, "units");
    LIST_EACH (unit, &lot->units)
        if (unit->ever_doubted || unit->changes.count)
            json_array_append_new(units, json_pack("[I s? b o]", (json_int_t)unit->number,
                                                   unit->counted_class, unit->ever_doubted,
                                                   json_texts(&unit->held_by)));
    LIST_EACH (easing, &lot->easings)
        json_array_append_new(units, json_text(easing->change.what));
    return arena_format(arena, "%s %" PRId64 " %" PRId64 " %" PRId64 " %" PRId64 " %d %d %zu",
                        json_compact(arena, json), lot->next_place, lot->free_place,
                        lot->free_number, lot_units_saved(lot), lot_all_drawn(lot),
                        lot->ever_doubted, lot->sheets.count);
}

/* The texts are long, so only the place where they part is shown. */
static void assert_same(const char *what, const struct lot *lot, const char *one, const char *other)
{
    size_t at = 0;
    while (one[at] && one[at] == other[at])
        at++;
    size_t from = at > 100 ? at - 100 : 0;
    if (one[at] != other[at])
        fail_msg("%s, at step %" PRId64 ":\n%.300s\n%.300s", what, lot->step, one + from,
                 other + from);
}

static struct lot *abridge(struct arena *arena, struct lot *lot, const struct record_list *records)
{
    struct checkpoint checkpoint;
    struct record_list kept = {0};
    assert_true(checkpoint_parse(arena, checkpoint_text(arena, lot), &checkpoint));
    LIST_EACH (entry, &checkpoint.kept)
        *LIST_PUSH(arena, &kept) = records->items[entry->step - 1];
    struct lot *abridged = lot_new(arena, lot->id);
    assert_true(checkpoint_apply(abridged, &checkpoint, &kept));
    return abridged;
}

/* Gives the most units that were left out. */
static int64_t compare_after_each_record(struct job *job, json_t *kinds)
{
    struct test_env *env = job->env;
    struct arena *arena = arena_new();
    struct record_list records;
    const char *id = job->lot->id;
    assert_ok(env, journal_read(arena, job->station->db, arena_format(arena, "lot/%s", id), 0,
                                &records, &env->err));
    struct lot *quick = lot_new(arena, id), *slow = lot_new(arena, id),
               *abridged = lot_new(arena, id);
    /* With no repeats, counting walks every unit. */
    spans_add(arena, &slow->outline.eventful, 1, LOT_SIZE_MAX);
    int64_t most = 0;
    LIST_EACH (record, &records) {
        json_put_flag(kinds, record->kind, true);
        assert_ok(env, lot_apply(quick, record, &env->err) && lot_apply(slow, record, &env->err));
        slow->outline.is_sorted = false;
        const char *expected = state_of(arena, slow);
        assert_same("counting", slow, state_of(arena, quick), expected);
        if (!record_is_routine(record->kind))
            abridged = abridge(arena, quick, &records);
        else
            assert_ok(env, lot_apply(abridged, record, &env->err));
        assert_same("abridged", slow, state_of(arena, abridged), expected);
        assert_same("checkpoint", slow, checkpoint_text(arena, abridged),
                    checkpoint_text(arena, quick));
        if (roll(job, 4) == 0)
            abridged = abridge(arena, abridged, &records);
        most = abridged->outline.left_out > most ? abridged->outline.left_out : most;
    }
    arena_free(arena);
    return most;
}

static void every_way_of_counting_agrees_after_each_record(void **state)
{
    static const char *const wanted[] = {
        "unit.begun",     "unit.entered",  "unit.attempted", "unit.returned", "unit.recorded",
        "unit.corrected", "unit.retested", "unit.voided",    "unit.excused",  "unit.held",
        "unit.released",  "lot.found",     "lot.withdrawn",  "lot.closed",    "lot.reopened"};
    struct test_env *env = *state;
    struct job job = {env, env_station(env, "bench-1")};
    json_t *kinds = json_keep(env->arena, json_object());
    int64_t left_out = 0;
    for (uint64_t seed = 1; seed <= HISTORIES; seed++) {
        job.random = (struct random){seed};
        open_lot(&job, seed % 2 ? 8 : 100, (struct stage){seed % 2 ? 8 : 20, 0, 4},
                 (struct stage){20, 5, 6});
        play(&job);
        left_out += compare_after_each_record(&job, kinds);
    }
    assert_true(left_out > 5 * HISTORIES);
    for (size_t i = 0; i < COUNT_OF(wanted); i++)
        if (!json_get_flag(kinds, wanted[i]))
            fail_msg("no history has %s", wanted[i]);
}

/* Unit 7 is defective, so the second stage begins after unit LONG + 4. */
static struct job long_lot(struct test_env *env)
{
    struct job job = {env, env_station(env, "bench-1")};
    open_lot(&job, SIZE, (struct stage){LONG + 4, 0, 3}, (struct stage){50, 2, 3});
    assert_ok(env, db_begin(job.station->db, &env->err));
    for (int number = 2; number <= LONG; number++)
        save(&job, job.lot, number == 7 ? "spot d=1.5" : NULL);
    assert_ok(env, db_end(job.station->db, true, &env->err));
    return job;
}

/* Loads the lot as `unit record` does, and expects it to stand as the whole journal says. */
static struct lot *load(struct job *job, bool abridged)
{
    struct test_env *env = job->env;
    struct lot *lot = lot_load_abridged(env->arena, job->station, job->lot->id, &env->err);
    assert_ok(env, lot && lot_refresh(job->station, job->lot, &env->err));
    assert_int_equal(lot->units.count < 20, abridged);
    assert_same("loaded", lot, state_of(env->arena, lot), state_of(env->arena, job->lot));
    return lot;
}

static const char *faults_of(struct job *job)
{
    struct verification verification = {.arena = job->env->arena};
    assert_ok(job->env, db_verify(job->station->db, &verification, &job->env->err));
    return text_join(job->env->arena, &verification.faults, "\n");
}

static void a_script_adds_units_without_reading_them_all(void **state)
{
    struct test_env *env = *state;
    struct job job = long_lot(env);
    const char *id = job.lot->id;
    LCMQC_REFUSES(env, "as unit 101 of lot", "unit", "record", id, "--fixture", "sim", "--looked",
                  "--serial", "sn101");
    LCMQC_REFUSES(env, "as unit 102 of lot", "unit", "record", id, "--fixture", "sim", "--looked",
                  "--serial", "SN102");
    assert_json(RECORD(env, 0, id, "--looked"), "number", "521");

    /* Somebody voids a unit that this lot in memory has left out. */
    struct lot *lot = load(&job, true);
    assert_ok(env, unit_void(job.station, job.lot, 100, "dropped", &env->err));
    save(&job, lot, NULL);
    assert_int_equal(lot_unit(lot, 522)->place, 100);

    /* The last of these opens the second stage, which changes the rows of every unit. */
    lot = load(&job, true);
    for (int i = 0; i < 3; i++)
        save(&job, lot, NULL);
    assert_int_equal(lot->units_needed, LONG + 54);
    assert_string_equal(faults_of(&job), "");

    lot = load(&job, true);
    assert_ok(env, db_begin(job.station->db, &env->err));
    assert_ok(env, unit_void(job.station, lot, 200, "dropped", &env->err));
    db_end(job.station->db, false, &env->err);
    load(&job, true);

    copy_to_bench(env);
    assert_json(RECORD(env, 0, id, "--looked"), "number", "526");
    copy_to_plant(env);
    load(&job, true);
    assert_string_equal(faults_of(&job), "");

    /* Now both databases go on, so the copy sets one's unit aside. */
    save(&job, load(&job, true), NULL);
    at_bench(env);
    RECORD(env, 1, id, "--looked", "--finding", "spot d=1.5");
    copy_to_plant(env);
    save(&job, load(&job, true), NULL);
    assert_string_equal(faults_of(&job), "");
}

static void set_checkpoint(struct job *job, const char *text)
{
    assert_ok(job->env, sql_run(job->station->db, "UPDATE lot_checkpoint SET body = ?1",
                                SQL_VALUES(SQL_TEXT(text)), &job->env->err));
}

static void a_wrong_checkpoint_is_found_and_releases_nothing(void **state)
{
    struct test_env *env = *state;
    struct job job = long_lot(env);
    struct db *db = job.station->db;
    const char *old;
    assert_ok(env,
              sql_text(env->arena, db, "SELECT body FROM lot_checkpoint", NULL, &old, &env->err));
    assert_contains(old, "\"places\":[3,6,8,");
    char *altered = arena_text(env->arena, old);
    strstr(altered, "[3,6,8,")[3] = '5';
    set_checkpoint(&job, altered);
    load(&job, false);
    assert_contains(faults_of(&job), "table lot_checkpoint does not agree");

    const struct finding spot = finding_from_text(env->arena, "spot d=1.5");
    assert_ok(env, unit_add_finding(job.station, job.lot, 50, &spot, "overlooked", &env->err));
    set_checkpoint(&job, old);
    load(&job, false);
    assert_contains(faults_of(&job), "table lot_checkpoint does not agree");
    assert_ok(env, db_rebuild(db, &env->err));
    load(&job, true);

    /* A forger with the program's own seal passes the defective units off as repeats. */
    struct lot *forged = lot_load(env->arena, job.station, job.lot->id, &env->err);
    forged->outline.trail.items[forged->outline.trail.count - 1].number = 50;
    lot_unit(forged, 7)->is_repeat = lot_unit(forged, 50)->is_repeat = true;
    spans_add(env->arena, &forged->outline.repeat_places, 7, 50);
    set_checkpoint(&job, checkpoint_text(env->arena, forged));
    struct lot *lot = lot_load_abridged(env->arena, job.station, job.lot->id, &env->err);
    for (int i = 0; i < 4; i++)
        save(&job, lot, NULL);
    assert_false(lot_close(job.station, lot, &env->err));
    assert_contains(env->err.text, "524 of 574 units");
    assert_contains(faults_of(&job), "table lot_checkpoint does not agree");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(every_way_of_counting_agrees_after_each_record),
        ENV_TEST(a_script_adds_units_without_reading_them_all),
        ENV_TEST(a_wrong_checkpoint_is_found_and_releases_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
