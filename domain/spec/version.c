#include "domain/spec/version.h"

#include <ctype.h>
#include <string.h>

#define DIGITS "0123456789"
#define LEAD_WORDS "v ver version r rev revision issue"

static bool is_letter(char c)
{
    return isalpha((unsigned char)c) || (unsigned char)c >= 0x80;
}

/* The runs of digits and of letters: "rev.2b" has "rev", "2" and "b". */
static struct text_list parts_of(struct arena *arena, const char *text)
{
    struct text_list parts = {0};
    for (const char *at = text; *at;) {
        size_t length = strspn(at, DIGITS);
        while (is_letter(*at) && is_letter(at[length]))
            length++;
        if (length)
            text_list_add(arena, &parts, arena_slice(arena, at, length));
        at += length ? length : 1;
    }
    return parts;
}

static bool is_zero(const char *part)
{
    return !part[strspn(part, "0")];
}

/* Zeros may lead the first number only, as 1.01 comes before 1.1. */
static const char *plain_version(struct arena *arena, const char *version)
{
    struct text_list parts = parts_of(arena, text_fold(arena, version));
    struct text_list leads = text_split(arena, LEAD_WORDS, " ");
    while (parts.count > 1 && text_list_find(&leads, parts.items[0]) >= 0) {
        parts.items++;
        parts.count--;
    }
    while (parts.count > 1 && is_zero(parts.items[parts.count - 1]))
        parts.count--;
    const char *plain = text_join(arena, &parts, ".");
    return plain + strspn(plain, "0");
}

bool versions_are_same(struct arena *arena, const char *a, const char *b)
{
    return a && b && text_equal(plain_version(arena, a), plain_version(arena, b));
}

/* B, or B2. */
static bool is_lettered(const char *plain)
{
    return isalpha((unsigned char)plain[0]) && !is_letter(plain[1]);
}

bool version_is_older(struct arena *arena, const char *a, const char *b)
{
    if (!a || !b)
        return false;
    a = plain_version(arena, a);
    b = plain_version(arena, b);
    bool numbered = !is_letter(*a) && !is_letter(*b);
    return (numbered || (is_lettered(a) && is_lettered(b))) && strverscmp(a, b) < 0;
}
