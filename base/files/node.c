#include "base/files/node.h"

#include "base/message.h"

#include <stdlib.h>
#include <string.h>

enum { PROBLEM_BYTES_MAX = 600 };

void problems_say(struct problems *problems, const char *file, int line, bool warning,
                  const struct message *message)
{
    problems->errors += !warning;
    if (problems->count >= PROBLEMS_MAX && (warning || problems->errors > 1))
        return;
    const char *text = text_printable(problems->arena, message_text(problems->arena, message));
    *LIST_PUSH(problems->arena, problems) = (struct problem){file, text, line, warning, message};
}

struct problems *problems_new(struct arena *arena)
{
    struct problems *problems = ARENA_NEW(arena, struct problems);
    problems->arena = arena;
    return problems;
}

void problems_add(struct problems *problems, const char *file, int line, bool warning,
                  const char *message)
{
    problems_say(problems, file, line, warning, message_plain(problems->arena, message));
}

bool problems_clear(const struct problems *problems, struct error *err)
{
    struct arena *arena = problems->arena;
    LIST_EACH (problem, problems) {
        if (problem->warning)
            continue;
        const struct message *said = problem->said;
        if (problems->errors > 1) {
            struct message *with_more = MESSAGE(arena, "{+problem} (and {count} more)", "count",
                                                text_number(arena, (int64_t)problems->errors - 1));
            message_add_message(arena, with_more, "+problem", said);
            said = with_more;
        }
        error_from_message(err, ERROR_INPUT, said);
        if (problem->line)
            error_prefix(err, "%s:%d", problem->file, problem->line);
        return false;
    }
    return true;
}

static void add_path(struct arena *arena, struct text_list *path, const struct node *node)
{
    if (!node->source.parent)
        return;
    add_path(arena, path, node->source.parent);
    text_list_add(arena, path, node->key ? node->key : text_number(arena, node->source.position));
}

struct text_list node_path(const struct node *node)
{
    struct text_list path = {0};
    add_path(node->problems->arena, &path, node);
    return path;
}

/* Cleans the values now: inside another message, their control characters would be out of reach. */
static void report(const struct node *node, bool warning, struct message *message)
{
    struct arena *arena = node->problems->arena;
    LIST_EACH (value, &message->values)
        value->text = text_printable(arena, value->text);
    const struct message *cause = message;
    if (node->key) {
        struct message *keyed = message_plain(arena, "{key}: {+problem}");
        message_add(arena, keyed, "key", text_printable(arena, node->key));
        message_add_message(arena, keyed, "+problem", message);
        message = keyed;
    }
    const char *text = message_text(arena, message);
    if (strlen(text) > PROBLEM_BYTES_MAX)
        cause = message = message_verbatim(arena, text_shorten(arena, text, PROBLEM_BYTES_MAX));
    struct problems *problems = node->problems;
    size_t index = problems->count;
    problems_say(problems, node->file, node->line, warning, message);
    if (problems->count == index)
        return;
    problems->items[index].path = node_path(node);
    problems->items[index].cause = cause;
}

void node_unusable_error(const struct node *node, const struct error *cause)
{
    report(node, false, error_whole_message(node->problems->arena, cause));
}

void node_error(const struct node *node, const struct error *cause)
{
    if (!node->problems->stored)
        node_unusable_error(node, cause);
}

void node_unusable(const struct node *node, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    report(node, false, message_vformat(node->problems->arena, format, values));
    va_end(values);
}

void node_problem(const struct node *node, const char *format, ...)
{
    if (node->problems->stored)
        return;
    va_list values;
    va_start(values, format);
    report(node, false, message_vformat(node->problems->arena, format, values));
    va_end(values);
}

void node_warning(const struct node *node, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    report(node, true, message_vformat(node->problems->arena, format, values));
    va_end(values);
}

const struct node *node_first(const struct node *node)
{
    return node ? node->first : NULL;
}

const struct node *node_get(const struct node *map, const char *key)
{
    NODE_EACH (child, map)
        if (text_equal(child->key, key))
            return child->kind == NODE_TEXT && !*child->text ? NULL : child;
    return NULL;
}

/* The problem that was just added to a map is one of the key that it lacks. */
static void blame_key(const struct node *map, size_t count_before, const char *key)
{
    struct problems *problems = map->problems;
    if (problems->count > count_before)
        text_list_add(problems->arena, &problems->items[count_before].path, key);
}

const struct node *node_need(const struct node *map, const char *key)
{
    const struct node *value = node_get(map, key);
    if (!map || value)
        return value;
    size_t count = map->problems->count;
    node_problem(map, "\"%s\" is missing", key);
    blame_key(map, count, key);
    return NULL;
}

const struct node *node_essential(const struct node *map, const char *key)
{
    const struct node *value = node_get(map, key);
    if (!map || value)
        return value;
    size_t count = map->problems->count;
    node_unusable(map, "\"%s\" is missing", key);
    blame_key(map, count, key);
    return NULL;
}

static const struct node *expect(const struct node *node, enum node_kind kind)
{
    static const char *const names[] = {ERROR_WORDS("a single value"), ERROR_WORDS("a list"),
                                        ERROR_WORDS("keys with values")};
    if (!node || node->kind == kind)
        return node;
    node_unusable(node, "expected {@%s}, found {@%s}", names[kind], names[node->kind]);
    return NULL;
}

const struct node *node_map(const struct node *node, const char *keys)
{
    node = expect(node, NODE_MAP);
    if (!node || !keys)
        return node;
    struct arena *arena = arena_new();
    struct text_list known = text_split(arena, keys, " ");
    NODE_EACH (child, node)
        if (text_list_find(&known, child->key) < 0)
            node_problem(child, "unknown key{+%s}", text_hint_part(arena, child->key, &known));
    arena_free(arena);
    return node;
}

const struct node *node_list(const struct node *node)
{
    return expect(node, NODE_LIST);
}

const char *node_text(const struct node *node, const char *fallback)
{
    return expect(node, NODE_TEXT) ? node->text : fallback;
}

struct text_list node_texts(const struct node *node)
{
    struct text_list texts = {0};
    if (node && node->kind == NODE_TEXT)
        text_list_add(node->problems->arena, &texts, node->text);
    else
        NODE_EACH (item, node_list(node))
            text_list_add(item->problems->arena, &texts, node_text(item, ""));
    return texts;
}

/* Any other text comes back as it is. */
static const char *hexadecimal_to_decimal(struct arena *arena, const char *text)
{
    enum { DIGITS_MAX = 15 };
    bool prefixed = text_starts(text, "0x") || text_starts(text, "0X");
    const char *digits = prefixed ? text + strlen("0x") : text;
    size_t count = strspn(digits, "0123456789abcdefABCDEF");
    if (!count || count > DIGITS_MAX || !text_equal(digits + count, prefixed ? "" : "h"))
        return text;
    return text_number(arena, strtoll(digits, NULL, 16));
}

static int64_t read_integer(const struct node *node, int64_t least, int64_t most, int64_t fallback)
{
    if (!expect(node, NODE_TEXT))
        return fallback;
    const char *text = hexadecimal_to_decimal(node->problems->arena, node->text);
    struct error err;
    if (!count_parse("the value", text, least, most, &fallback, &err))
        node_unusable_error(node, &err);
    return fallback;
}

int64_t node_integer(const struct node *node, int64_t least, int64_t most, int64_t fallback)
{
    if (node && node->problems->stored)
        return read_integer(node, 0, INT32_MAX, fallback);
    return read_integer(node, least, most, fallback);
}

const struct node *node_usable_within(const struct node *node, int64_t least, int64_t most)
{
    if (!node || !node->problems->stored)
        return node;
    return read_integer(node, least, most, INT64_MIN) == INT64_MIN ? NULL : node;
}

int node_choice(const struct node *node, const char *choices, int fallback)
{
    struct error err;
    if (!expect(node, NODE_TEXT))
        return fallback;
    int choice = text_choice("value", node->text, choices, &err);
    if (choice < 0)
        node_unusable_error(node, &err);
    return choice < 0 ? fallback : choice;
}

bool node_flag(const struct node *node, bool fallback)
{
    /* The words alternate between false and true. */
    return node_choice(node, "no yes false true off on", fallback) % 2;
}

decimal node_quantity(const struct node *node, enum dimension dimension, decimal fallback)
{
    struct error err;
    if (expect(node, NODE_TEXT) &&
        !quantity_parse_with_unit(node->text, dimension, &fallback, &err))
        node_unusable_error(node, &err);
    return fallback;
}
