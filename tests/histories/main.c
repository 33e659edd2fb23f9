/* histories [--tell] [--all] [--counts] [--docks] COUNT [FIRST_SEED]
 *
 * Plays random histories against a model, and stops at the first that breaks a rule; with --all it
 * goes on, and prints only each broken rule. --tell prints every history, and --counts how often
 * each kind of step and ending was reached. With LCMQC_TEST_POSTGRES they are played on that
 * server. Seeds from 1000000 give a supplier's history. Of the others every sixth gives a dock's,
 * and --docks plays only those; the rest give a lot's. It runs from the project's root. */
#include "base/files/file.h"
#include "base/values/quantity.h"
#include "tests/histories/play.h"

#include <ftw.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

enum { SUPPLIER_SEEDS = 1000000, DOCK_EVERY = 6, FIRST_DOCK = 4 };

struct run {
    bool tell, all, with_counts, only_docks;
    int64_t count, first;
    const char *server;
    struct crew crew;
    json_t *counts;
};

static int remove_entry(const char *path, const struct stat *status, int type, struct FTW *walk)
{
    (void)status, (void)type, (void)walk;
    return remove(path);
}

/* In memory where possible: what a disk does to a commit is the torture test's matter. */
static const char *make_folder(struct arena *arena)
{
    const char *parent = text_or(getenv("TMPDIR"), file_exists("/dev/shm") ? "/dev/shm" : "/tmp");
    const char *folder = mkdtemp(arena_format(arena, "%s/lcmqc-history-XXXXXX", parent));
    if (folder)
        return folder;
    perror(parent);
    exit(2);
}

/* Returns whether all ended well. */
static bool dismiss(struct crew *crew, bool kill)
{
    struct worker *workers[2 + STATIONS + BENCHES] = {&crew->shell, &crew->onlooker};
    bool well = true;
    for (int i = 0; i < STATIONS; i++)
        workers[2 + i] = &crew->servers[i];
    for (int i = 0; i < BENCHES; i++)
        workers[2 + STATIONS + i] = &crew->terminals[i];
    for (size_t i = 0; i < COUNT_OF(workers); i++)
        if (kill)
            worker_kill(workers[i]);
        else
            well &= worker_end(workers[i]);
    return well;
}

static bool is_of_dock(int64_t seed)
{
    return seed < SUPPLIER_SEEDS && seed % DOCK_EVERY == FIRST_DOCK;
}

static void play_to_the_end(struct play *play, int64_t seed)
{
    if (setjmp(play->ended))
        return;
    if (seed >= SUPPLIER_SEEDS)
        play_supplier_history(play);
    else if (is_of_dock(seed))
        play_dock_history(play);
    else
        play_lot_history(play);
    play_wind_up(play);
}

static bool play_seed(struct run *run, int64_t seed)
{
    struct arena *arena = arena_new();
    struct play *play = ARENA_NEW(arena, struct play);
    *play = (struct play){arena,
                          &run->crew,
                          run->counts,
                          {(uint64_t)seed},
                          make_folder(arena),
                          run->server,
                          .story = {.arena = arena}};
    play_to_the_end(play, seed);
    bool held = !play->broken;
    if (run->tell || (!held && !run->all))
        fputs(builder_text(&play->story), stdout);
    if (!held) {
        printf("BROKEN by seed %" PRId64 ": %s\n", seed, play->broken);
        dismiss(&run->crew, true);
    }
    if (!held && !run->all)
        printf("Replay it with: make history SEED=%" PRId64 "%s\n", seed,
               run->server ? " ON=postgres" : "");
    nftw(play->folder, remove_entry, 16, FTW_DEPTH | FTW_PHYS);
    arena_free(arena);
    return held;
}

static bool read_arguments(struct run *run, char **words)
{
    struct error err;
    for (; *words && text_starts(*words, "--"); words++)
        if (text_equal(*words, "--tell"))
            run->tell = true;
        else if (text_equal(*words, "--all"))
            run->all = true;
        else if (text_equal(*words, "--counts"))
            run->with_counts = true;
        else if (text_equal(*words, "--docks"))
            run->only_docks = true;
        else
            return false;
    return words[0] && count_parse("", words[0], 1, INT32_MAX, &run->count, &err) &&
           (!words[1] || count_parse("", words[1], 1, INT32_MAX, &run->first, &err));
}

static void print_counts(const struct run *run, int64_t played, int64_t broken)
{
    printf("%" PRId64 " histories on %s from seed %" PRId64 "; %" PRId64 " broke a rule\n", played,
           run->server ? "PostgreSQL" : "SQLite", run->first, broken);
    if (!run->with_counts)
        return;
    json_dumpf(run->counts, stdout, JSON_SORT_KEYS | JSON_INDENT(2));
    putchar('\n');
}

/* The program's own main() is linked in too, for the workers. */
int histories_main(int argc, char **argv) __asm__("__wrap_main");
int histories_main(int argc, char **argv)
{
    struct run run = {.first = 1, .server = text_or(getenv("LCMQC_TEST_POSTGRES"), NULL)};
    if (argc < 2 || !read_arguments(&run, argv + 1)) {
        fputs("usage: histories [--tell] [--all] [--counts] [--docks] COUNT [FIRST_SEED]\n",
              stderr);
        return 2;
    }
    setlinebuf(stdout);
    run.counts = json_object();
    play_prepare_environment();
    workers_prepare();
    int64_t played = 0, broken = 0;
    for (int64_t seed = run.first; played < run.count && (run.all || !broken); seed++) {
        if (run.only_docks && seed < SUPPLIER_SEEDS && !is_of_dock(seed))
            continue;
        broken += !play_seed(&run, seed);
        played++;
    }
    bool ended_well = dismiss(&run.crew, false);
    if (run.all || !broken)
        print_counts(&run, played, broken);
    json_decref(run.counts);
    return broken || !ended_well;
}
