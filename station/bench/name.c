#include "station/bench/name.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <unistd.h>

enum { NAMES_MAX = 32 };

static void release(void *file)
{
    close(*(int *)file);
}

/* Where no lock can be had, benches share the name. The later one then takes the unit over, which
 * is awkward but safe. */
static bool is_taken(struct arena *arena, const char *folder, const char *identity)
{
    struct digest digest = digest_of(identity, strlen(identity));
    int *file = ARENA_NEW(arena, int);
    *file = open(arena_format(arena, "%s/%s", folder, digest_text(arena, &digest, 16)),
                 O_RDWR | O_CREAT | O_CLOEXEC, 0600);
    if (*file < 0)
        return false;
    arena_defer(arena, release, file);
    return flock(*file, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK;
}

static struct text_list left_names(struct arena *arena, const char *station, const struct lot *lot,
                                   const char *fixture)
{
    struct text_list names = {0};
    const char *numbered = arena_format(arena, "%s #", fixture);
    LIST_EACH (unit, &lot->in_hand) {
        bool on_fixture = text_equal(unit->bench, fixture) || text_starts(unit->bench, numbered);
        if (on_fixture && text_equal(unit->station, station))
            text_list_add(arena, &names, arena_text(arena, unit->bench));
    }
    return names;
}

const char *bench_name_take(struct arena *arena, const struct station *station,
                            const struct lot *lot, const char *fixture)
{
    const struct config *config = &station->config;
    const char *folder = arena_format(arena, "%s/benches", text_or(config->data_folder, "."));
    if (!config->data_folder || !file_make_folders(folder, &(struct error){0}))
        return fixture;
    char *real = db_is_server(config->db) ? NULL : realpath(config->db, NULL);
    const char *home = arena_format(arena, "%s\n%s\n", text_or(real, config->db), config->station);
    free(real);
    struct text_list names = left_names(arena, config->station, lot, fixture);
    text_list_add_once(arena, &names, fixture);
    for (int number = 2; number <= NAMES_MAX; number++)
        text_list_add_once(arena, &names, arena_format(arena, "%s #%d", fixture, number));
    LIST_EACH (name, &names)
        if (!is_taken(arena, folder, arena_format(arena, "%s%s", home, *name)))
            return *name;
    return fixture;
}
