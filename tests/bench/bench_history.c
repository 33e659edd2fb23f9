/* Questions over five years of history, each beside the same at a tenth of the size.
 * LCMQC_BENCH_UNITS sets the size. LCMQC_BENCH_POSTGRES names an empty database to fill and ask
 * too. */
#include "base/values/date.h"
#include "station/workflow/history/history.h"
#include "tests/bench/made_up_history.h"
#include "tests/bench/measure.h"

#include <inttypes.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

enum { REPEATS = 5, SAVES = MADE_UP_SAMPLE };

/* A question, then name=value for each option. */
static const char *const questions[] = {"pareto",
                                        "pareto,by=pin",
                                        "pareto,supplier=Supplier 3,class=minor",
                                        "suppliers",
                                        "suppliers,by=model",
                                        "trend,by=week",
                                        "trend,by=lot,clause=3.1",
                                        "trend,operator=operator 2",
                                        "capability",
                                        "capability,measurement=backlight-current",
                                        "capability,measurement=supply,model=MODULE-1",
                                        "capability,measurement=supply,operator=operator 2",
                                        "capability,verdict=pass",
                                        "yield",
                                        "map",
                                        "lots",
                                        "lots,verdict=rejected",
                                        "units",
                                        "units,verdict=fail,supplier=Supplier 3",
                                        "units,clause=3.16",
                                        "units,serial=SN00000777",
                                        "pareto,supplier=Nobody"};

static struct answer *ask(struct arena *arena, struct station *station, const char *words)
{
    struct error err;
    struct text_list parts = text_split(arena, words, ",=");
    struct history_option_list options = {0};
    for (size_t i = 1; i + 1 < parts.count; i += 2)
        *LIST_PUSH(arena, &options) = (struct history_option){parts.items[i], parts.items[i + 1]};
    struct answer *answer = history_ask(arena, station, parts.items[0], &options, &err);
    measure_need(answer != NULL, &err);
    return answer;
}

static struct station *station_at(const char *target)
{
    return station_new(&(struct config){.db = target, .station = "bench-1"}, "engineer");
}

/* Each time on a new connection, as a command has, so that nothing is prepared or cached in it. */
static double time_question(const char *target, const char *words)
{
    double samples[REPEATS];
    for (int i = 0; i < REPEATS; i++) {
        struct error err;
        struct arena *arena = arena_new();
        struct station *station = station_at(target);
        measure_need(station_db(station, &err) != NULL, &err);
        double start = measure_now_ms();
        const struct answer *answer = ask(arena, station, words);
        samples[i] = measure_now_ms() - start;
        measure_need(!answer->empty || strstr(words, "Nobody") || strstr(words, "serial") ||
                         strstr(words, "3.16"),
                     &(struct error){.text = "an answer was empty"});
        arena_free(arena);
        station_free(station);
    }
    return measure_quantile(samples, REPEATS, 0.5);
}

static void time_questions(struct arena *arena, const char *target, const char *baseline,
                           const char *period, double goal)
{
    for (size_t i = 0; i < COUNT_OF(questions); i++) {
        const char *words = arena_format(arena, "%s,limit=60%s", questions[i], period);
        measure_print(questions[i], time_question(target, words), "ms",
                      time_question(baseline, words), goal);
    }
}

/* In another process, since a command's peak memory is counted from its parent's size. */
static double fill(const char *target, int64_t units)
{
    double start = measure_now_ms();
    int status = -1;
    pid_t child = fork();
    if (child == 0) {
        made_up_history(target, units);
        _exit(0);
    }
    waitpid(child, &status, 0);
    measure_need(status == 0, &(struct error){.text = "cannot make the history"});
    return (measure_now_ms() - start) / 1000;
}

static double bytes_a_unit(const char *path, int64_t units)
{
    struct stat status = {0};
    stat(path, &status);
    return (double)status.st_size / (double)units;
}

static void time_export(struct arena *arena, const char *large, const char *small,
                        const char *question, const char *file, const char *from)
{
    const char *path = arena_format(arena, "%s/%s", measure_folder(arena), file);
    struct cost costs[2];
    for (int i = 0; i < 2; i++)
        costs[i] = measure_run(1, WORDS(measure_program(), "--db", i ? small : large, "history",
                                        question, "--from", from, "-o", path));
    unlink(path);
    measure_print(arena_format(arena, "%s from %s to %s: memory", question, from, file),
                  costs[0].mib, "MiB", costs[1].mib, 32);
    measure_print("  and time", costs[0].ms / 1000, "s", costs[1].ms / 1000, 0);
}

struct reader {
    const char *target;
    atomic_bool started, stop;
};

static bool read_slowly(void *taker, const struct answer_value *row, struct error *err)
{
    (void)row, (void)err;
    struct reader *reader = taker;
    reader->started = true;
    usleep(100);
    return !reader->stop;
}

static void *export_units(void *argument)
{
    struct reader *reader = argument;
    struct arena *arena = arena_new();
    struct station *station = station_at(reader->target);
    const struct answer *answer = ask(arena, station, "units");
    while (answer_each_row(answer->tables.items[0], read_slowly, reader, &(struct error){0}))
        continue;
    arena_free(arena);
    station_free(station);
    return NULL;
}

/* The 95th percentile of saving a lot's units one by one, while `reader` runs unless it is NULL. */
static double time_saves(struct arena *arena, const char *target, struct reader *reader,
                         int64_t first)
{
    struct error err;
    struct random random = {2};
    double samples[SAVES];
    pthread_t thread = 0;
    struct db *db = db_open(target, "bench-2", &err);
    measure_need(db && db_begin(db, &err), &err);
    struct lot *lot = made_up_lot(arena, db, 0, moment_day(moment_now()));
    measure_need(db_end(db, db_lot_index(db, lot, NULL, &err), &err), &err);
    if (reader)
        pthread_create(&thread, NULL, export_units, reader);
    while (reader && !reader->started)
        usleep(1000);
    for (int i = 0; i < SAVES; i++) {
        double start = measure_now_ms();
        measure_need(db_begin(db, &err), &err);
        made_up_unit(db, lot, first + i, &random);
        measure_need(db_end(db, db_lot_index(db, lot, &lot->units.items[i], &err), &err), &err);
        samples[i] = measure_now_ms() - start;
    }
    if (reader) {
        reader->stop = true;
        pthread_join(thread, NULL);
    }
    db_close(db);
    return measure_quantile(samples, SAVES, 0.95);
}

static void time_saves_beside_query(struct arena *arena, const char *target, int64_t units)
{
    double alone = time_saves(arena, target, NULL, units);
    measure_print("saving a unit during an export (95 %), beside alone",
                  time_saves(arena, target, &(struct reader){target}, units + SAVES), "ms", alone,
                  0);
}

int main(void)
{
    struct error err;
    struct arena *arena = arena_new();
    int64_t units;
    measure_need(count_parse("LCMQC_BENCH_UNITS", text_or(getenv("LCMQC_BENCH_UNITS"), "1000000"),
                             100000, 100000000, &units, &err),
                 &err);
    const char *folder = measure_folder(arena), *server = getenv("LCMQC_BENCH_POSTGRES");
    const char *large = arena_format(arena, "%s/large.db", folder),
               *small = arena_format(arena, "%s/small.db", folder);
    const char *first = text_number(arena, MADE_UP_FIRST_YEAR),
               *last = text_number(arena, MADE_UP_FIRST_YEAR + MADE_UP_YEARS - 1);
    const char *year = arena_format(arena, ",period=%d", MADE_UP_FIRST_YEAR + 2),
               *trace = "trace,subject=SN00000777";

    measure_heading(arena_format(
        arena, "History of %" PRId64 " units with %d readings each; the baseline is a tenth of it",
        units, MADE_UP_READINGS));
    double small_seconds = fill(small, units / 10), large_seconds = fill(large, units);
    measure_print("storing it", large_seconds, "s", small_seconds, 0);
    measure_print("on disk, for each unit", bytes_a_unit(large, units), "bytes",
                  bytes_a_unit(small, units / 10), 600);
    time_export(arena, large, small, "units", "all.csv", first);
    time_export(arena, large, small, "units", "year.xlsx", last);
    time_export(arena, large, small, "lots", "all.xlsx", first);
    measure_print("a serial's trace", time_question(large, trace), "ms",
                  time_question(small, trace), 5);
    measure_heading("Questions over one year (lists give their newest 60 rows)");
    time_questions(arena, large, small, year, 100);
    measure_heading("Questions over all five years");
    time_questions(arena, large, small, "", 500);
    if (!text_empty(server)) {
        measure_heading("The same on PostgreSQL, over one year; the baseline is SQLite");
        measure_print("storing it", fill(server, units), "s", large_seconds, 0);
        measure_print("a serial's trace", time_question(server, trace), "ms",
                      time_question(large, trace), 0);
        time_questions(arena, server, large, year, 300);
        time_saves_beside_query(arena, server, units);
    }
    measure_heading("A long query and a station, on SQLite");
    time_saves_beside_query(arena, large, units);
    arena_free(arena);
    return 0;
}
