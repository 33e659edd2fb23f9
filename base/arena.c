#include "base/arena.h"

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Each allocation is a heap block of its own, so that ASan sees an overrun of any one of them. */
struct block {
    struct block *older;
    void (*release)(void *);
    void *object;
    max_align_t bytes[];
};

struct arena {
    struct block *newest;
};

struct arena *arena_new(void)
{
    struct arena *arena = calloc(1, sizeof *arena);
    if (!arena)
        abort();
    return arena;
}

void arena_free(struct arena *arena)
{
    if (!arena)
        return;
    while (arena->newest) {
        struct block *block = arena->newest;
        arena->newest = block->older;
        if (block->release)
            block->release(block->object);
        free(block);
    }
    free(arena);
}

/* glibc's calloc() passes by its quick lists of small blocks, which malloc() uses. */
static struct block *block_new(size_t size)
{
    enum { SMALL = 1000 };
    struct block *block =
        size > SMALL ? calloc(1, sizeof *block + size) : malloc(sizeof *block + size);
    if (!block)
        abort();
    *block = (struct block){0};
    if (size <= SMALL)
        memset(block->bytes, 0, size);
    return block;
}

void *arena_alloc(struct arena *arena, size_t count, size_t size)
{
    if (size && count > (SIZE_MAX - sizeof(struct block)) / size)
        abort();
    struct block *block = block_new(count * size);
    block->older = arena->newest;
    arena->newest = block;
    return block->bytes;
}

void arena_defer(struct arena *arena, void (*release)(void *), void *object)
{
    arena_alloc(arena, 0, 0);
    arena->newest->object = object;
    arena->newest->release = release;
}

static void release_child(void *child)
{
    arena_free(child);
}

void arena_adopt(struct arena *arena, struct arena *child)
{
    arena_defer(arena, release_child, child);
}

char *arena_text(struct arena *arena, const char *text)
{
    return text ? arena_slice(arena, text, strlen(text)) : NULL;
}

char *arena_slice(struct arena *arena, const void *bytes, size_t length)
{
    char *copy = arena_alloc(arena, length + 1, 1);
    if (length)
        memcpy(copy, bytes, length);
    return copy;
}

char *arena_vformat(struct arena *arena, const char *format, va_list values)
{
    char *made;
    int length = vasprintf(&made, format, values);
    if (length < 0)
        abort();
    char *text = arena_slice(arena, made, (size_t)length);
    free(made);
    return text;
}

char *arena_format(struct arena *arena, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    char *text = arena_vformat(arena, format, values);
    va_end(values);
    return text;
}

void *arena_grow(struct arena *arena, void *items, size_t count, size_t *capacity, size_t size)
{
    if (count < *capacity) {
        memset((char *)items + count * size, 0, size);
        return items;
    }
    *capacity = count < 2 ? 4 : count * 2;
    void *larger = arena_alloc(arena, *capacity, size);
    if (count)
        memcpy(larger, items, count * size);
    return larger;
}
