/* Start-up, and what storing a unit costs beside a bare commit on the same database. */
#include "db/db.h"
#include "db/engine/sql.h"
#include "station/workflow/lot/unit.h"
#include "tests/bench/measure.h"

#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#define MODEL "WH1602C-YGH-CTK"

enum { SAMPLE = 80, ROUNDS = 5, WRITES = 5120, WARM_UP = 10 };

static void start_up(void)
{
    const char *program = measure_program();
    struct cost bare = measure_run(41, WORDS("true"));
    struct cost plan =
        measure_run(41, WORDS(program, "plan", "--lot-size", "500", "--aql", "0.65"));
    struct cost show = measure_run(41, WORDS(program, "spec", "show", MODEL));
    measure_heading("Start to exit (baseline: a program that does nothing)");
    measure_print("plan", plan.ms, "ms", bare.ms, 16);
    measure_print("plan, peak memory", plan.mib, "MiB", bare.mib, 16);
    measure_print("spec show", show.ms, "ms", bare.ms, 16);
    measure_print("spec show, peak memory", show.mib, "MiB", bare.mib, 16);
}

struct writer {
    struct arena *arena;
    struct station *station;
    struct lot *lot;
    struct unit_entry entry;
    struct error err;
};

static void next_lot(struct writer *writer)
{
    const struct spec *spec = station_spec(writer->station, MODEL, &writer->err);
    struct delivery delivery = {
        .supplier = writer->station->config.station, .code = "A", .size = 500};
    writer->lot =
        spec ? lot_open(writer->arena, writer->station, spec, &delivery, &writer->err) : NULL;
    measure_need(writer->lot, &writer->err);
}

static struct writer writer_open(const char *db, int number)
{
    struct writer writer = {arena_new()};
    writer.station = station_new(
        &(struct config){.db = db, .station = arena_format(writer.arena, "bench-%d", number)},
        "operator");
    next_lot(&writer);
    struct fixture *fixture = fixture_open("sim", &writer.err);
    measure_need(unit_prepare(writer.station, writer.lot, fixture, NULL, &writer.err), &writer.err);
    struct test_run *run = fixture_test(writer.arena, fixture, &writer.err);
    measure_need(run, &writer.err);
    LIST_PUSH(writer.arena, &writer.entry.attempts)->run =
        test_run_from_json(writer.arena, json_keep(writer.arena, test_run_to_json(run)));
    fixture_close(fixture);
    return writer;
}

static void writer_close(struct writer *writer)
{
    station_free(writer->station);
    arena_free(writer->arena);
}

static void save_unit(struct writer *writer)
{
    if (!writer->lot->next_place)
        next_lot(writer);
    measure_need(unit_save(writer->station, writer->lot, &writer->entry, &writer->err),
                 &writer->err);
}

static void bare_commit(struct writer *writer)
{
    measure_need(sql_run(writer->station->db, "INSERT INTO bare VALUES (1)", NULL, &writer->err),
                 &writer->err);
}

static void add_bare_table(const char *db)
{
    struct writer writer = writer_open(db, 0);
    measure_need(sql_script(writer.station->db, "CREATE TABLE bare(n BIGINT)", &writer.err),
                 &writer.err);
    writer_close(&writer);
}

/* Taken in turns, so that both meet the same disk. */
static void unit_on_sqlite(const char *db)
{
    double units[SAMPLE * ROUNDS], commits[SAMPLE * ROUNDS];
    add_bare_table(db);
    struct writer writer = writer_open(db, 0);
    for (size_t i = 0; i < COUNT_OF(units); i++) {
        double start = measure_now_ms();
        save_unit(&writer);
        units[i] = measure_now_ms() - start;
        bare_commit(&writer);
        commits[i] = measure_now_ms() - start - units[i];
    }
    writer_close(&writer);
    double unit = measure_quantile(units, COUNT_OF(units), 0.5),
           commit = measure_quantile(commits, COUNT_OF(commits), 0.5);
    measure_heading("Storing a unit on SQLite (baseline: a durable commit of one row)");
    measure_print("judge and store", unit, "ms", commit, 0);
    measure_print("more than the bare commit", unit - commit, "ms", 0, 2);
}

/* Each writer connects and warms up, so that the server has planned its statements. It says so by
 * closing its end of one pipe, and starts when another closes. */
static double per_second(const char *db, int writers, void (*write_one)(struct writer *))
{
    int ready[2] = {-1, -1}, go[2] = {-1, -1};
    char byte;
    measure_need(pipe(ready) == 0 && pipe(go) == 0, &(struct error){.text = "no pipe"});
    for (int number = 0; number < writers; number++) {
        if (fork() != 0)
            continue;
        struct writer writer = writer_open(db, number);
        for (int i = 0; i < WARM_UP; i++)
            write_one(&writer);
        close(ready[1]);
        close(go[1]);
        bool started = read(go[0], &byte, 1) == 0;
        for (int i = 0; started && i < WRITES / writers; i++)
            write_one(&writer);
        _exit(!started);
    }
    close(ready[1]);
    bool ok = read(ready[0], &byte, 1) == 0;
    double start = measure_now_ms();
    close(go[1]);
    for (int status = 0; wait(&status) > 0;)
        ok &= status == 0;
    double seconds = (measure_now_ms() - start) / 1000;
    close(ready[0]);
    close(go[0]);
    measure_need(ok, &(struct error){.text = "a writer failed"});
    return WRITES / seconds;
}

static void units_on_postgres(struct arena *arena, const char *db)
{
    static const int writers[] = {1, 8, 32};
    add_bare_table(db);
    measure_heading("Storing units on PostgreSQL (baseline: commits of one row)");
    for (size_t i = 0; i < COUNT_OF(writers); i++) {
        double commits = per_second(db, writers[i], bare_commit),
               units = per_second(db, writers[i], save_unit);
        measure_print(arena_format(arena, "%d writers, units each second", writers[i]), units, "/s",
                      commits, 0);
        measure_print(arena_format(arena, "%d writers, bare commits that a unit costs", writers[i]),
                      commits / units, "", 0, 5);
    }
}

int main(void)
{
    start_up();
    struct arena *arena = arena_new();
    unit_on_sqlite(arena_format(arena, "%s/bench.db", measure_folder(arena)));
    if (getenv("LCMQC_TEST_POSTGRES"))
        units_on_postgres(arena, getenv("LCMQC_TEST_POSTGRES"));
    arena_free(arena);
    return 0;
}
