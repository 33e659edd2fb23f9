/* Names that every file system takes. */
#ifndef BASE_FILES_PORTABLE_NAME_H
#define BASE_FILES_PORTABLE_NAME_H

#include "base/text.h"

/* Any text as the name of one file, in the arena: no folder, no hidden file, none of Windows's
 * devices, and at most 110 bytes. Letters of every script stay, and so does a short ending. */
NEVER_NULL const char *file_portable_name(struct arena *arena, const char *text);

#endif
