/* Reading and writing whole files. */
#ifndef BASE_FILES_FILE_H
#define BASE_FILES_FILE_H

#include "base/text.h"

struct bytes {
    const char *data; /* followed by a NUL that `size` does not count */
    size_t size;
};

/* Refuses a file of more than `most` bytes without reading it. */
bool file_read(struct arena *arena, const char *path, size_t most, struct bytes *bytes,
               struct error *err);
/* Converts bytes to UTF-8 with LF line ends, in the arena. The encoding is taken from the BOM;
 * failing that it is UTF-16 if it looks so, then UTF-8 if it is valid, then `encoding` (an iconv
 * name, or NULL). `name` is for the error. */
const char *file_decode(struct arena *arena, const char *name, struct bytes bytes,
                        const char *encoding, struct error *err);
bool file_exists(const char *path);
/* The paths of a folder's files that end in `suffix`, sorted; none when it does not exist. */
struct text_list file_list(struct arena *arena, const char *folder, const char *suffix);
bool file_make_folders(const char *path, struct error *err);
/* Where a shipped file or folder such as "specs/models" is, in a checkout or installed. */
NEVER_NULL const char *file_shipped(struct arena *arena, const char *relative);

/* A file that appears whole or not at all: write to draft->path, then commit. A draft that is not
 * committed is removed with the arena. A database is never replaced. */
struct draft {
    const char *path, *target;
};
struct draft *draft_begin(struct arena *arena, const char *target, struct error *err);
bool draft_commit(struct draft *draft, struct error *err);
/* Writes through a draft. */
bool file_write(const char *path, const void *data, size_t size, struct error *err);

#endif
