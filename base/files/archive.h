/* Writing a ZIP file. What is added waits on the disk, so memory does not grow with it. */
#ifndef BASE_FILES_ARCHIVE_H
#define BASE_FILES_ARCHIVE_H

#include "base/files/file.h"

struct archive;

/* Nothing is at `path` until archive_finish(). The archive lives in the arena, and goes with it. */
struct archive *archive_begin(struct arena *arena, const char *path, struct error *err);
/* `name` is UTF-8 with / between folders, each part from file_portable_name(). The bytes are stored
 * as they are, since PDFs, photos and workbooks are packed already, and may be freed at once. */
bool archive_add(struct archive *archive, const char *name, struct bytes bytes, struct error *err);
bool archive_finish(struct archive *archive, struct error *err);

#endif
