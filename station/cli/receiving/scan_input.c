#include "station/cli/receiving/scan_input.h"

#include "station/workflow/receiving/label.h"

#include <stdio.h>
#include <string.h>
#include <unistd.h>

/* A scan may end with EOT and no Enter, and a terminal hands over what came before that key without
 * the key itself. */
const char *scan_of(struct arena *arena, const char *given)
{
    if (!text_equal(given, "-"))
        return given;
    bool terminal = isatty(STDIN_FILENO);
    if (terminal)
        fputs("Scan the label: ", stderr);
    char *scan = arena_alloc(arena, LABEL_SIZE_MAX + 2, 1);
    size_t length = 0;
    for (ssize_t got; (got = read(STDIN_FILENO, scan + length, LABEL_SIZE_MAX + 1 - length)) > 0;) {
        length += (size_t)got;
        if (terminal || strpbrk(scan, "\4\n"))
            break;
    }
    if (terminal && !strchr(scan, '\n'))
        fputc('\n', stderr);
    return scan;
}
