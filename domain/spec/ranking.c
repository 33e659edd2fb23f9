#include "domain/spec/ranking.h"

#include <strings.h>

/* 0 for a name that says nothing of its rank. */
static size_t seriousness(const char *name)
{
    static const char *const usual[] = {"minor", "major", "critical"};
    for (size_t i = 0; i < COUNT_OF(usual); i++)
        if (strcasecmp(name, usual[i]) == 0)
            return i + 1;
    return 0;
}

bool class_outranks(const char *name, const char *other)
{
    return seriousness(other) && seriousness(name) > seriousness(other);
}

static struct text_list copy_of(struct arena *arena, const struct text_list *names)
{
    struct text_list copy = {0};
    LIST_EACH (name, names)
        text_list_add(arena, &copy, *name);
    return copy;
}

/* Does nothing unless `to` is above `from`. */
static void move_up(struct text_list *names, size_t from, size_t to)
{
    for (; from > to; from--) {
        const char *passed = names->items[from - 1];
        names->items[from - 1] = names->items[from];
        names->items[from] = passed;
    }
}

struct text_list ranking_of(struct arena *arena, const struct text_list *names)
{
    struct text_list ranking = copy_of(arena, names);
    for (size_t from = 1; from < ranking.count; from++) {
        size_t to = 0;
        while (to < from && !class_outranks(ranking.items[from], ranking.items[to]))
            to++;
        move_up(&ranking, from, to);
    }
    return ranking;
}

struct text_list ranking_with(struct arena *arena, const struct text_list *merged,
                              const struct text_list *listed)
{
    /* The usual names first, so that a class listed above "critical" moves up with it. */
    struct text_list ranking = ranking_of(arena, merged), wanted = ranking_of(arena, listed);
    for (size_t below = wanted.count; below-- > 1;)
        move_up(&ranking, (size_t)text_list_find(&ranking, wanted.items[below - 1]),
                (size_t)text_list_find(&ranking, wanted.items[below]));
    return ranking_of(arena, &ranking);
}
