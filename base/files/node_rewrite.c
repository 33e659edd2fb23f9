/* Changes YAML in place: each wanted entry is written from the old entry's text where there is one,
 * and afresh where there is none. The result is read back before it is trusted. */
#include "base/files/node_value.h"
#include "base/files/node_write.h"

#include <string.h>

struct rewriter {
    struct builder out;
    const char *text;
    const char **places; /* of each character, and of the end */
    size_t characters;
};

/* An old child of a map or list. Its lead is what stands between the child before and itself. */
struct piece {
    const struct node *node;
    const char *lead, *start, *end;
    bool taken;
};

static bool starts_character(char byte)
{
    return (byte & 0xC0) != 0x80;
}

static struct rewriter rewriter_of(struct arena *arena, const char *text)
{
    struct rewriter writer = {{arena}, text, arena_alloc(arena, strlen(text) + 1, sizeof(char *))};
    for (; *text; text++)
        if (starts_character(*text))
            writer.places[writer.characters++] = text;
    writer.places[writer.characters] = text;
    return writer;
}

static const char *place(const struct rewriter *writer, size_t character)
{
    return writer->places[character < writer->characters ? character : writer->characters];
}

static void copy(struct rewriter *writer, const char *from, const char *to)
{
    if (from < to)
        builder_bytes(&writer->out, from, (size_t)(to - from));
}

static bool is_block(const struct node *node)
{
    return node->count && !node->source.flow;
}

static const char *line_end(const char *at)
{
    return strchrnul(at, '\n');
}

/* A block ends with the line of its last value. The parser has it end at whatever comes next. */
static const char *end_of(const struct rewriter *writer, const struct node *node)
{
    if (is_block(node)) {
        const struct node *last = node->first;
        while (last->next)
            last = last->next;
        return line_end(end_of(writer, last));
    }
    const char *start = place(writer, node->source.start), *end = place(writer, node->source.end);
    while (end > start && strchr(" \n", end[-1]))
        end--;
    return end;
}

static const char *start_of(const struct rewriter *writer, const struct node *child)
{
    if (child->key)
        return place(writer, child->source.key_start);
    const char *at = place(writer, child->source.start);
    if (child->source.parent->source.flow)
        return at;
    while (at > writer->text && *--at != '-')
        continue;
    return at;
}

static int column_of(const char *text, const char *at)
{
    int column = 0;
    for (; at > text && at[-1] != '\n'; at--)
        column += starts_character(at[-1]);
    return column;
}

static struct piece *pieces_of(const struct rewriter *writer, const struct node *old)
{
    struct piece *pieces = arena_alloc(writer->out.arena, old->count, sizeof *pieces), *at = pieces;
    NODE_EACH (child, old) {
        const char *start = start_of(writer, child), *end = end_of(writer, child);
        *at = (struct piece){child, at == pieces ? start : at[-1].end, start,
                             old->source.flow ? end : line_end(end)};
        at++;
    }
    return pieces;
}

/* For each wanted child, its old piece or NULL: by key, or in a list by being the same. An item
 * that has changed takes the piece after that of the item before it. */
static struct piece **match(struct arena *arena, struct piece *pieces, size_t count,
                            const struct node *wanted)
{
    struct piece **matches = arena_alloc(arena, wanted->count, sizeof(struct piece *));
    struct piece **at = matches, *following = pieces;
    NODE_EACH (child, wanted) {
        for (size_t i = 0; i < count && !*at; i++) {
            struct piece *piece = &pieces[((size_t)(at - matches) + i) % count];
            if (piece->taken || !(child->key ? text_equal(child->key, piece->node->key)
                                             : node_same(child, piece->node)))
                continue;
            *at = piece;
            piece->taken = true;
        }
        at++;
    }
    for (size_t i = 0; wanted->kind == NODE_LIST && i < wanted->count; i++) {
        if (!matches[i] && following < pieces + count && !following->taken) {
            matches[i] = following;
            following->taken = true;
        }
        following = matches[i] ? matches[i] + 1 : following;
    }
    return matches;
}

static bool has_comment(const struct piece *piece)
{
    return piece->lead < piece->start &&
           memchr(piece->lead, '#', (size_t)(piece->start - piece->lead));
}

static void write_block(struct rewriter *writer, const struct node *old, const struct node *wanted);
static void write_flow(struct rewriter *writer, const struct node *old, const struct node *wanted);

static void write_piece(struct rewriter *writer, const struct piece *piece,
                        const struct node *wanted)
{
    const struct node *old = piece->node;
    if (node_same(old, wanted)) {
        copy(writer, piece->start, piece->end);
        return;
    }
    bool in_flow = old->source.parent->source.flow;
    int column = column_of(writer->text, piece->start);
    if (old->kind == wanted->kind && old->count && wanted->count) {
        copy(writer, piece->start,
             is_block(old) ? start_of(writer, old->first) : place(writer, old->source.start));
        (is_block(old) ? write_block : write_flow)(writer, old, wanted);
    } else if (!in_flow) {
        node_write_child(&writer->out, wanted, column);
    } else {
        if (wanted->key) {
            node_write_text(&writer->out, wanted->key);
            builder_add(&writer->out, ": ");
        }
        node_write_flow(&writer->out, wanted);
    }
    copy(writer, end_of(writer, old), piece->end);
}

/* The comments above a removed entry may be about those after it as well, so they stay. */
static void keep_comments(struct rewriter *writer, const struct piece *from,
                          const struct piece *end)
{
    for (; from < end && !from->taken; from++)
        if (has_comment(from))
            copy(writer, from->lead, from->start - column_of(writer->text, from->start) - 1);
}

static void write_block(struct rewriter *writer, const struct node *old, const struct node *wanted)
{
    struct piece *pieces = pieces_of(writer, old), *end = pieces + old->count;
    struct piece **matches = match(writer->out.arena, pieces, old->count, wanted);
    int column = column_of(writer->text, pieces->start);
    size_t began = writer->out.length;
    keep_comments(writer, pieces, end);
    NODE_EACH (child, wanted) {
        const struct piece *piece = *matches++;
        bool is_first = writer->out.length == began;
        if (piece && piece != pieces)
            copy(writer, piece->lead + (is_first ? strspn(piece->lead, " \n") : 0), piece->start);
        else if (!is_first)
            builder_add(&writer->out, "\n%*s", column, "");
        if (!piece) {
            node_write_child(&writer->out, child, column);
            continue;
        }
        write_piece(writer, piece, child);
        keep_comments(writer, piece + 1, end);
    }
}

/* The commas, line breaks and comments between the children stay where they are. */
static void write_flow(struct rewriter *writer, const struct node *old, const struct node *wanted)
{
    struct builder *out = &writer->out;
    struct piece *pieces = pieces_of(writer, old);
    struct piece **matches = match(out->arena, pieces, old->count, wanted);
    copy(writer, place(writer, old->source.start), pieces->start);
    int column = column_of(out->text, out->text + out->length);
    size_t index = 0;
    NODE_EACH (child, wanted) {
        if (index < old->count)
            copy(writer, pieces[index].lead, pieces[index].start);
        else if (column_of(out->text, out->text + out->length) < NODE_LINE_BYTES * 4 / 5)
            builder_add(out, ", ");
        else
            builder_add(out, ",\n%*s", column, "");
        if (!matches[index] && child->key) {
            node_write_text(out, child->key);
            builder_add(out, ": ");
        }
        if (matches[index])
            write_piece(writer, matches[index], child);
        else
            node_write_flow(out, child);
        index++;
    }
    for (; index < old->count; index++)
        for (const char *at = pieces[index].lead; at < pieces[index].start; at++)
            if (*at != ',' && has_comment(&pieces[index]))
                builder_bytes(out, at, 1);
    copy(writer, pieces[old->count - 1].end, end_of(writer, old));
}

const char *node_rewrite(struct arena *arena, const char *text, const struct node *wanted,
                         struct error *err)
{
    struct problems problems = {.arena = arena};
    const char *mended = node_mend(arena, text);
    const struct node *old = node_map(node_parse("YAML", mended, &problems), NULL);
    if (!problems_clear(&problems, err) || !old)
        return NULL;
    if (node_same(old, wanted))
        return text;
    struct rewriter writer = rewriter_of(arena, mended);
    if (wanted->kind == NODE_MAP && old->count && wanted->count) {
        copy(&writer, mended,
             is_block(old) ? start_of(&writer, old->first) : place(&writer, old->source.start));
        (is_block(old) ? write_block : write_flow)(&writer, old, wanted);
        builder_add(&writer.out, "%s", end_of(&writer, old));
    }
    const struct node *result = node_parse("YAML", builder_text(&writer.out), &problems);
    if (result && !problems.errors && node_same(result, wanted))
        return builder_text(&writer.out);
    error_format(err, ERROR_INPUT,
                 "this change does not fit how the YAML is laid out; undo it, "
                 "and make it in the YAML");
    return NULL;
}

const char *node_comment(struct arena *arena, const char *text, const struct node *node)
{
    for (size_t passed = 0; *text; text++)
        if (starts_character(*text) && passed++ == node->source.end)
            break;
    text += strspn(text, " \t");
    if (*text != '#')
        return NULL;
    return text_trim(arena, arena_slice(arena, text + 1, (size_t)(line_end(text) - text - 1)));
}
