/* The container of an .xls workbook, after [MS-CFB]; for the reader of those. */
#ifndef BASE_TABLES_COMPOUND_FILE_H
#define BASE_TABLES_COMPOUND_FILE_H

#include "base/files/file.h"

/* Little-endian numbers. */
uint16_t bytes_u16(const char *at);
uint32_t bytes_u32(const char *at);

/* A copy, in the arena, of the stream with an ASCII name. False when the file has none, or is
 * damaged. */
bool compound_file_stream(struct arena *arena, struct bytes file, const char *name,
                          struct bytes *stream);

#endif
