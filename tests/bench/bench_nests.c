/* The automatic test on four nests of one service at once, beside one nest alone. The fixtures are
 * real ones, on libgpiod over the ioctl shim, whose waits take real time. */
#include "base/thread.h"
#include "station/bench/service.h"
#include "tests/bench/measure.h"

#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#define MODEL "WH1602C-YGH-CTK"

enum { NESTS = 4, TESTS = 3, ROUNDS = 3 };

struct tester {
    struct bench_nest *nest;
    pthread_t thread;
    double *times;
};

/* The shim keeps the monotonic clock, so this reads others. */
static double clock_ms(clockid_t clock)
{
    struct timespec now;
    clock_gettime(clock, &now);
    return (double)now.tv_sec * 1e3 + (double)now.tv_nsec / 1e6;
}

static char *present_nothing(void *front, struct bench_session *session, struct audience audience)
{
    (void)front, (void)session, (void)audience;
    return strdup("");
}

static bool test_module(struct bench_session *session, void *context, struct error *err)
{
    (void)context;
    struct arena *arena = arena_new();
    const struct spec *spec = station_spec(session->station, MODEL, err);
    const struct test_run *run = spec && fixture_select(session->fixture, spec, err)
                                     ? fixture_test(arena, session->fixture, err)
                                     : NULL;
    bool ok = run && fixture_off(session->fixture, err) &&
              (!test_run_failed(run) || error_set(err, ERROR_STATION, "a good module failed"));
    arena_free(arena);
    return ok;
}

static void *keep_testing(void *context)
{
    const struct tester *tester = context;
    const struct person person = {"operator", ROLE_OPERATOR, "here"};
    struct error err;
    for (int i = 0; i < TESTS; i++) {
        double start = clock_ms(CLOCK_MONOTONIC_RAW);
        measure_need(nest_do(tester->nest, &person, (struct audience){0}, test_module, NULL, &err),
                     &err);
        tester->times[i] = clock_ms(CLOCK_MONOTONIC_RAW) - start;
    }
    return NULL;
}

/* The median time of a test while so many nests are at work. */
static double test_ms(struct bench_service *service, size_t nests)
{
    struct tester testers[NESTS];
    double times[NESTS * TESTS];
    struct error err;
    for (size_t i = 0; i < nests; i++) {
        testers[i] = (struct tester){bench_service_nest(service, (int)i + 1, &err),
                                     .times = times + i * TESTS};
        measure_need(thread_start(&testers[i].thread, keep_testing, &testers[i], &err), &err);
    }
    for (size_t i = 0; i < nests; i++)
        pthread_join(testers[i].thread, NULL);
    return measure_quantile(times, nests * TESTS, 0.5);
}

static const char *add_board(struct arena *arena, const char *folder, int number)
{
    struct error err;
    const char *name = arena_format(arena, "nest-%d", number);
    const char *suffix = number > 1 ? arena_format(arena, "_%d", number) : "";
    const char *path = arena_format(arena, "%s/%s.yaml", folder, name);
    const char *text = arena_format(
        arena,
        "name: %s\nsupply: {voltage: 5 V, switch: 12, trip: 40 mA}\n"
        "socket: {1: VSS, 2: VDD, 3: V0, 4: RS, 5: RW, 6: E, 7: DB0, 8: DB1, 9: DB2, 10: DB3,\n"
        "  11: DB4, 12: DB5, 13: DB6, 14: DB7}\n"
        "gpio:\n  chip: %s\n  level: 3.3 V\n  translator: {direction: 27, enable: 4}\n"
        "  lines: {DB0: 16, DB1: 17, DB2: 18, DB3: 19, DB4: 20, DB5: 21, DB6: 22, DB7: 23,\n"
        "    RS: 24, RW: 25, E: 26}\n",
        name, number > 1 ? name : "pinctrl-bcm2711");
    measure_need(file_write(path, text, strlen(text), &err), &err);
    setenv(arena_format(arena, "BOARD_WIRING%s", suffix), path, 1);
    setenv(arena_format(arena, "BOARD_MODEL%s", suffix), MODEL, 1);
    return path;
}

static void compare(struct bench_service *service)
{
    double alone[ROUNDS], together[ROUNDS], busy[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
        double start = clock_ms(CLOCK_PROCESS_CPUTIME_ID);
        alone[round] = test_ms(service, 1);
        busy[round] = (clock_ms(CLOCK_PROCESS_CPUTIME_ID) - start) / TESTS;
        together[round] = test_ms(service, NESTS);
    }
    double one = measure_quantile(alone, ROUNDS, 0.5),
           four = measure_quantile(together, ROUNDS, 0.5);
    double cores = (double)sysconf(_SC_NPROCESSORS_ONLN);
    double least = NESTS * measure_quantile(busy, ROUNDS, 0.5) / cores / one;
    measure_heading("Four nests on one server (baseline: one nest alone)");
    measure_print("the automatic test of a 16x2", four, "ms", one, 0);
    measure_print("times one alone", four / one, "", 0, 1.2);
    measure_print("the least that these cores allow", least > 1 ? least : 1, "", 0, 0);
}

int main(int count, char **words)
{
    (void)count;
    struct arena *arena = arena_new();
    struct error err;
    if (!getenv("BOARD_HANDS")) {
        const char *program = measure_program();
        setenv("LD_PRELOAD",
               arena_format(arena, "%.*s/gpio-shim.so", (int)(strrchr(program, '/') - program),
                            program),
               1);
        /* With no folder there are no hands, but time is real. */
        setenv("BOARD_HANDS", "", 1);
        execv("/proc/self/exe", words);
        measure_need(false, &(struct error){.text = "cannot start again under the shim"});
    }
    const char *folder = measure_folder(arena);
    const struct config config = {.db = arena_format(arena, "%s/bench.db", folder),
                                  .station = "bench"};
    struct bench_service_options options = {.folder = folder, .present = present_nothing};
    for (int number = 1; number <= NESTS; number++)
        text_list_add(arena, &options.fixtures, add_board(arena, folder, number));
    struct bench_service *service = bench_service_open(&config, &options, &err);
    measure_need(service, &err);
    compare(service);
    bench_service_close(service);
    arena_free(arena);
    return 0;
}
