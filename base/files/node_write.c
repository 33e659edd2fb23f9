#include "base/files/node_write.h"

#include <string.h>

enum { INDENT = 2 };

/* The code of a character that YAML refuses or takes for a line end, and its length; else 0. */
static unsigned awkward_at(const char *text, size_t *bytes)
{
    const unsigned char *at = (const unsigned char *)text;
    *bytes = 1;
    if (at[0] < ' ' || at[0] == 0x7F)
        return at[0];
    if (at[0] == 0xC2 && at[1] >= 0x80 && at[1] <= 0xA0) {
        *bytes = 2;
        return at[1];
    }
    static const struct {
        const char *bytes;
        unsigned code;
    } others[] = {{"\xE2\x80\xA8", 0x2028},
                  {"\xE2\x80\xA9", 0x2029},
                  {"\xEF\xBB\xBF", 0xFEFF},
                  {"\xEF\xBF\xBE", 0xFFFE},
                  {"\xEF\xBF\xBF", 0xFFFF}};
    for (size_t i = 0; i < COUNT_OF(others); i++)
        if (text_starts(text, others[i].bytes)) {
            *bytes = strlen(others[i].bytes);
            return others[i].code;
        }
    return 0;
}

static bool is_plain(const char *text)
{
    size_t bytes;
    for (const char *at = text; *at; at++)
        if (awkward_at(at, &bytes))
            return false;
    bool negative = text[0] == '-' && text[1] >= '0' && text[1] <= '9';
    return *text && !strpbrk(text, ",:#{}[]\"?") && !strstr(text, "：") &&
           !text_starts(text, "...") && (negative || !strchr("&*!|>'%@`-", *text));
}

void node_write_text(struct builder *out, const char *text)
{
    if (is_plain(text)) {
        builder_add(out, "%s", text);
        return;
    }
    builder_add(out, "\"");
    for (size_t bytes; *text; text += bytes) {
        unsigned code = awkward_at(text, &bytes);
        if (code)
            builder_add(out, "\\u%04X", code);
        else
            builder_add(out, "%s%c", strchr("\"\\", *text) ? "\\" : "", *text);
    }
    builder_add(out, "\"");
}

void node_write_flow(struct builder *out, const struct node *node)
{
    if (node->kind == NODE_TEXT) {
        node_write_text(out, node->text);
        return;
    }
    builder_add(out, node->kind == NODE_MAP ? "{" : "[");
    NODE_EACH (child, node) {
        if (child->key) {
            node_write_text(out, child->key);
            builder_add(out, ": ");
        }
        node_write_flow(out, child);
        builder_add(out, "%s", child->next ? ", " : "");
    }
    builder_add(out, node->kind == NODE_MAP ? "}" : "]");
}

/* A section and a list of rows get a line for each entry, as more are likely to follow. */
static bool suits_one_line(struct arena *arena, const struct node *node, int column)
{
    if (!node->count)
        return true;
    if (column == 0 && node->kind == NODE_MAP)
        return false;
    NODE_EACH (child, node)
        if (child->kind == NODE_MAP || (child->first && child->first->kind == NODE_MAP))
            return false;
    struct builder line = {.arena = arena};
    node_write_flow(&line, node);
    return (size_t)column + strlen(text_or(node->key, "")) + line.length < NODE_LINE_BYTES;
}

static void write_children(struct builder *out, const struct node *node, int column)
{
    NODE_EACH (child, node) {
        if (child != node->first)
            builder_add(out, "\n%*s", column, "");
        node_write_child(out, child, column);
    }
}

void node_write_after_key(struct builder *out, const struct node *node, int column)
{
    if (suits_one_line(out->arena, node, column)) {
        builder_add(out, " ");
        node_write_flow(out, node);
        return;
    }
    builder_add(out, "\n%*s", column + INDENT, "");
    write_children(out, node, column + INDENT);
}

void node_write_child(struct builder *out, const struct node *child, int column)
{
    if (child->key) {
        node_write_text(out, child->key);
        builder_add(out, ":");
        node_write_after_key(out, child, column);
        return;
    }
    builder_add(out, "- ");
    if (suits_one_line(out->arena, child, column + INDENT))
        node_write_flow(out, child);
    else
        write_children(out, child, column + INDENT);
}
