#include "base/files/portable_name.h"

#include <ctype.h>
#include <string.h>

enum { STEM_MAX = 96, ENDING_MAX = 10 };

static bool names_device(struct arena *arena, const char *name)
{
    char *stem = text_upper(arena, name);
    stem[strcspn(stem, ". ")] = '\0';
    bool is_port = (text_starts(stem, "COM") || text_starts(stem, "LPT")) &&
                   isdigit((unsigned char)stem[3]) && !stem[4];
    return is_port || text_equal(stem, "CON") || text_equal(stem, "PRN") ||
           text_equal(stem, "AUX") || text_equal(stem, "NUL");
}

/* U+202A to U+202E and U+2066 to U+2069 would show a name's ending in the wrong place. */
static bool turns_direction(const unsigned char *at)
{
    return at[0] == 0xE2 && ((at[1] == 0x80 && at[2] >= 0xAA && at[2] <= 0xAE) ||
                             (at[1] == 0x81 && at[2] >= 0xA6 && at[2] <= 0xA9));
}

static void trim_end(char *name)
{
    for (size_t length = strlen(name); length && strchr(". ", name[length - 1]); length--)
        name[length - 1] = '\0';
}

const char *file_portable_name(struct arena *arena, const char *text)
{
    char *name = text_printable(arena, text);
    for (char *at = name; *at; at++)
        if (turns_direction((const unsigned char *)at))
            memset(at, '_', 3);
        else if ((unsigned char)*at < ' ' || strchr("<>:\"/\\|?*", *at))
            *at = '_';
    name += strspn(name, ". -");
    trim_end(name);
    const char *dot = strrchr(name, '.');
    const char *ending = dot && strlen(dot) <= ENDING_MAX ? arena_text(arena, dot) : "";
    size_t length = strlen(name) - strlen(ending);
    if (length > STEM_MAX)
        for (length = STEM_MAX; ((unsigned char)name[length] & 0xC0) == 0x80;)
            length--;
    name[length] = '\0';
    trim_end(name);
    return arena_format(arena, "%s%s%s", !*name || names_device(arena, name) ? "_" : "", name,
                        ending);
}
