#include "domain/spec/compare.h"

#include "domain/judging/criteria.h"

#include <ctype.h>
#include <string.h>

static bool only_explains(const char *place)
{
    static const char *const sections[] = {"translations", "description", "version", "assumptions",
                                           "precautions"};
    size_t length = strcspn(place, " ");
    for (size_t i = 0; i < COUNT_OF(sections); i++)
        if (strlen(sections[i]) == length && strncmp(place, sections[i], length) == 0)
            return true;
    return false;
}

/* Without spaces, and without the zeros that end a fraction: "85.0 mm" is "85mm". */
static const char *plain_figure(struct arena *arena, const char *text)
{
    struct builder plain = {.arena = arena};
    for (const char *at = text; *at; at++) {
        bool fraction = *at == '.' && at > text && isdigit((unsigned char)at[-1]);
        size_t digits = fraction ? strspn(at + 1, "0123456789") : 0, kept = digits;
        while (kept && at[kept] == '0')
            kept--;
        if (digits)
            builder_bytes(&plain, at, kept ? kept + 1 : 0);
        else if (*at != ' ')
            builder_bytes(&plain, at, 1);
        at += digits;
    }
    return builder_text(&plain);
}

static bool is_place_of_figure(const char *place)
{
    return text_ends(place, " aql") || text_ends(place, " min") || text_ends(place, " max") ||
           text_ends(place, " typical");
}

/* Elsewhere a bare number or a clause's id is a name, so 1.10 is not 1.1, nor 1.10A 1.1A. */
static bool is_same_figure(struct arena *arena, const struct spec *after,
                           const struct spec_change *change)
{
    if (!change->before || !change->after)
        return false;
    bool bare = !change->before[strspn(change->before, "0123456789.")];
    bool is_name = bare || criteria_clause(after->criteria, change->after);
    return (is_place_of_figure(change->place) || !is_name) &&
           text_equal(plain_figure(arena, change->before), plain_figure(arena, change->after));
}

/* A model is the same one in any letter case. */
static bool is_same_id(struct arena *arena, const struct spec_change *change)
{
    bool names_model = text_equal(change->place, "id") || text_equal(change->place, "variant-of");
    return names_model && change->before && change->after &&
           text_alike(arena, change->before, change->after);
}

struct spec_change_list spec_requirement_changes(struct arena *arena, const struct spec *before,
                                                 const struct spec *after)
{
    struct spec_change_list kept = {0};
    if (text_equal(before->digest, after->digest))
        return kept;
    struct spec_change_list all = spec_diff(arena, before, after);
    LIST_EACH (change, &all)
        if (!only_explains(change->place) && !is_same_figure(arena, after, change) &&
            !is_same_id(arena, change))
            *LIST_PUSH(arena, &kept) = *change;
    return kept;
}
