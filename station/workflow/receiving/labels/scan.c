#include "station/workflow/receiving/labels/scan.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

/* For GS, RS and EOT: function keys as macOS reports them, Unicode's pictures, the glyphs of DOS,
 * and what scanners' manuals, terminals and programs write. A scanner sends GS1's FNC1 as GS. */
static const char *const stand_ins[][3] = {{"\uF70B", "\uF70C", NULL},
                                           {"␝", "␞", "␄"},
                                           {"↔", "▲", "♦"},
                                           {"<GS>", "<RS>", "<EOT>"},
                                           {"{GS}", "{RS}", "{EOT}"},
                                           {"[GS]", "[RS]", "[EOT]"},
                                           {"(GS)", "(RS)", "(EOT)"},
                                           {"^]", "^^", "^D"},
                                           {"\\x1D", "\\x1E", "\\x04"},
                                           {"\\u001D", "\\u001E", "\\u0004"},
                                           {"\\035", "\\036", "\\004"},
                                           {"<0x1D>", "<0x1E>", "<0x04>"},
                                           {"~029", "~030", "~004"},
                                           {"~d029", "~d030", "~d004"},
                                           {"<FNC1>"},
                                           {"{FNC1}"},
                                           {"[FNC1]"}};

static char take_character(const char **at, bool carets)
{
    if (**at == '^' && !carets)
        return *(*at)++;
    for (size_t i = 0; i < COUNT_OF(stand_ins); i++)
        for (int kind = 0; kind < 3; kind++) {
            const char *stand_in = stand_ins[i][kind];
            if (stand_in && strncasecmp(*at, stand_in, strlen(stand_in)) == 0) {
                *at += strlen(stand_in);
                return (SCAN_GS SCAN_RS SCAN_EOT)[kind];
            }
        }
    return *(*at)++;
}

/* ISO/IEC 15424: "]", a letter for the symbology, and a character for its options. */
static bool has_prefix(const char *text)
{
    return text[0] == ']' && isalpha((unsigned char)text[1]) && isalnum((unsigned char)text[2]);
}

/* GS1-128, DataBar, DataMatrix, QR Code and DotCode. */
static bool is_gs1_prefix(const char *text)
{
    static const char *const prefixes[] = {"]C1", "]e0", "]d2", "]Q3", "]J1"};
    for (size_t i = 0; i < COUNT_OF(prefixes); i++)
        if (text_starts(text, prefixes[i]))
            return true;
    return false;
}

struct scan scan_tidy(struct arena *arena, const char *typed)
{
    /* A supplier's own label may have ^ between its fields, and then ^^ is an empty one. */
    bool carets = strstr(typed, "^]") || strstr(typed, "[)>");
    char *text = arena_alloc(arena, strlen(typed) + 1, 1), *end = text;
    while (*typed)
        *end++ = take_character(&typed, carets);
    while (end > text && strchr(" \r\n" SCAN_EOT, end[-1]))
        *--end = 0;
    text += text_starts(text, "\uFEFF") ? strlen("\uFEFF") : 0;
    text += strspn(text, " \r\n");
    return (struct scan){has_prefix(text) ? text + 3 : text, is_gs1_prefix(text)};
}
