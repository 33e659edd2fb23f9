#include "base/tables/compound_file.h"

#include <ctype.h>
#include <string.h>

enum {
    HEADER_SIZE = 512,
    HEADER_TABLE_SECTORS = 109,
    ENTRY_SIZE = 128,
    MINI_SECTOR_SIZE = 64,
    MINI_STREAM_BELOW = 4096
};
#define END_OF_CHAIN 0xFFFFFFFEU

/* Sectors of one size, and the table that gives each one's successor. */
struct sectors {
    struct bytes data, table;
    size_t size;
};

uint16_t bytes_u16(const char *at)
{
    return (uint16_t)((unsigned char)at[0] | (unsigned char)at[1] << 8);
}

uint32_t bytes_u32(const char *at)
{
    return bytes_u16(at) | (uint32_t)bytes_u16(at + 2) << 16;
}

/* The last sector may be cut short. No chain is longer than the file, unless it is a loop. */
static bool add_sector(struct builder *out, const struct sectors *sectors, uint32_t sector)
{
    uint64_t start = (uint64_t)sector * sectors->size;
    if (start >= sectors->data.size || out->length >= sectors->data.size)
        return false;
    size_t left = sectors->data.size - start;
    builder_bytes(out, sectors->data.data + start, left < sectors->size ? left : sectors->size);
    return true;
}

static bool read_chain(struct arena *arena, const struct sectors *sectors, uint32_t sector,
                       struct bytes *chain)
{
    struct builder out = {.arena = arena};
    for (; sector != END_OF_CHAIN; sector = bytes_u32(sectors->table.data + 4 * (size_t)sector))
        if (sector >= sectors->table.size / 4 || !add_sector(&out, sectors, sector))
            return false;
    *chain = (struct bytes){builder_text(&out), out.length};
    return true;
}

/* The header lists the table's first sectors, and a chain of further lists has the rest. */
static bool read_table(struct arena *arena, const char *header, struct sectors *sectors)
{
    struct builder table = {.arena = arena};
    const char *list = header + 76;
    size_t listed = HEADER_TABLE_SECTORS;
    uint32_t next_list = bytes_u32(header + 68);
    for (uint32_t left = bytes_u32(header + 44); left; left--, listed--, list += 4) {
        if (!listed) {
            if (((uint64_t)next_list + 1) * sectors->size > sectors->data.size)
                return false;
            list = sectors->data.data + next_list * sectors->size;
            listed = sectors->size / 4 - 1;
            next_list = bytes_u32(list + 4 * listed);
        }
        if (!add_sector(&table, sectors, bytes_u32(list)))
            return false;
    }
    sectors->table = (struct bytes){builder_text(&table), table.length};
    return true;
}

static const char *find_entry(struct bytes directory, const char *name)
{
    size_t length = strlen(name);
    for (size_t at = 0; at + ENTRY_SIZE <= directory.size; at += ENTRY_SIZE) {
        const char *entry = directory.data + at;
        size_t same = 0;
        while (same <= length && !entry[2 * same + 1] &&
               tolower((unsigned char)entry[2 * same]) == tolower((unsigned char)name[same]))
            same++;
        if (same > length)
            return entry;
    }
    return NULL;
}

bool compound_file_stream(struct arena *arena, struct bytes file, const char *name,
                          struct bytes *stream)
{
    unsigned shift = file.size > HEADER_SIZE ? bytes_u16(file.data + 30) : 0;
    size_t size = shift == 9 || shift == 12 ? (size_t)1 << shift : file.size;
    if (size >= file.size)
        return false;
    struct sectors sectors = {{file.data + size, file.size - size}, .size = size};
    struct bytes directory;
    if (!read_table(arena, file.data, &sectors) ||
        !read_chain(arena, &sectors, bytes_u32(file.data + 48), &directory))
        return false;
    const char *entry = find_entry(directory, name);
    if (!entry)
        return false;
    size_t length = bytes_u32(entry + 120);
    if (length < MINI_STREAM_BELOW) {
        struct sectors mini = {.size = MINI_SECTOR_SIZE};
        if (!read_chain(arena, &sectors, bytes_u32(directory.data + 116), &mini.data) ||
            !read_chain(arena, &sectors, bytes_u32(file.data + 60), &mini.table))
            return false;
        sectors = mini;
    }
    if (!read_chain(arena, &sectors, bytes_u32(entry + 116), stream) || stream->size < length)
        return false;
    stream->size = length;
    return true;
}
