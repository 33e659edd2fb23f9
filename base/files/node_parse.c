/* Builds the node tree from libyaml's events, and catches what people mistype in YAML. */
#include "base/files/file.h"
#include "base/files/node.h"
#include "base/message.h"

#include <ctype.h>
#include <string.h>
#include <yaml.h>

struct frame {
    struct node *node, *last;
    const char *key; /* read, and waiting for its value */
    int key_line;
    uint32_t key_start, key_end;
    bool flow;
    json_t *seen;
};

struct reader {
    struct problems *problems;
    const char *file;
    struct frame frames[NODE_DEPTH_MAX + 1];
    int depth;
    size_t nodes;
    int tab_line; /* the first that is indented with a tab */
    struct node *root;
};

PRINTF_LIKE(3, 4)
static bool parse_problem(struct reader *reader, size_t line_from_zero, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    problems_say(reader->problems, reader->file, (int)line_from_zero + 1, false,
                 message_vformat(reader->problems->arena, format, values));
    va_end(values);
    return false;
}

/* Inside braces YAML reads `max: 0,25 mm` as `max: 0` and a key `25 mm` with no value. */
static bool rejoin_decimal_comma(struct arena *arena, struct frame *frame, const struct node *node)
{
    struct node *last = frame->last;
    bool key_has_no_value = node->kind == NODE_TEXT && !*node->text;
    if (!frame->flow || !key_has_no_value || !last || !*last->text)
        return false;
    char before_comma = last->text[strlen(last->text) - 1], after_comma = frame->key[0];
    if (!isdigit((unsigned char)before_comma) || !isdigit((unsigned char)after_comma))
        return false;
    last->text = arena_format(arena, "%s,%s", last->text, frame->key);
    last->source.end = frame->key_end;
    frame->key = NULL;
    return true;
}

static void attach(struct reader *reader, struct frame *frame, struct node *node)
{
    node->source.parent = frame->node;
    node->source.position = (uint32_t)frame->node->count;
    if (frame->key) {
        if (rejoin_decimal_comma(reader->problems->arena, frame, node))
            return;
        node->key = frame->key;
        node->line = frame->key_line;
        node->source.key_start = frame->key_start;
        node->source.key_end = frame->key_end;
        frame->key = NULL;
        int64_t earlier = json_get_int(frame->seen, node->key);
        if (earlier)
            node_unusable(node, "repeated key; it is already on line %d", (int)earlier);
        json_put_int(frame->seen, node->key, node->line);
    }
    *(frame->last ? &frame->last->next : &frame->node->first) = node;
    frame->last = node;
    frame->node->count++;
}

static bool opens_flow(const yaml_event_t *event)
{
    if (event->type == YAML_MAPPING_START_EVENT)
        return event->data.mapping_start.style == YAML_FLOW_MAPPING_STYLE;
    return event->type == YAML_SEQUENCE_START_EVENT &&
           event->data.sequence_start.style == YAML_FLOW_SEQUENCE_STYLE;
}

static bool add_node(struct reader *reader, const yaml_event_t *event, enum node_kind kind)
{
    struct arena *arena = reader->problems->arena;
    struct frame *frame = &reader->frames[reader->depth];
    size_t line = event->start_mark.line;
    const char *text = kind == NODE_TEXT ? text_trim(arena, (char *)event->data.scalar.value) : "";
    if (++reader->nodes > NODE_COUNT_MAX && !reader->problems->stored)
        return parse_problem(reader, line, "more than %d values", NODE_COUNT_MAX);
    if (frame->node && frame->node->kind == NODE_MAP && !frame->key) {
        frame->key = text;
        frame->key_line = (int)line + 1;
        frame->key_start = (uint32_t)event->start_mark.index;
        frame->key_end = (uint32_t)event->end_mark.index;
        return kind == NODE_TEXT || parse_problem(reader, line, "a key must be a plain word");
    }
    struct node *node = ARENA_NEW(arena, struct node);
    *node =
        (struct node){kind, NULL, text, reader->file, (int)line + 1, .problems = reader->problems};
    node->source = (struct node_source){.start = (uint32_t)event->start_mark.index,
                                        .end = (uint32_t)event->end_mark.index,
                                        .flow = opens_flow(event)};
    if (frame->node)
        attach(reader, frame, node);
    else if (!reader->root)
        reader->root = node;
    else if (kind != NODE_TEXT || *text)
        return parse_problem(reader, line, "a second document; keep one in each file");
    if (kind == NODE_TEXT)
        return true;
    if (reader->depth == NODE_DEPTH_MAX)
        return parse_problem(reader, line, "nested more than %d deep", NODE_DEPTH_MAX);
    reader->frames[++reader->depth] =
        (struct frame){.node = node,
                       .flow = kind == NODE_MAP && node->source.flow,
                       .seen = kind == NODE_MAP ? json_keep(arena, json_object()) : NULL};
    return true;
}

static bool take_event(struct reader *reader, const yaml_event_t *event)
{
    switch (event->type) {
    case YAML_ALIAS_EVENT:
        return parse_problem(reader, event->start_mark.line, "aliases (*name) are not allowed");
    case YAML_SCALAR_EVENT:
        return add_node(reader, event, NODE_TEXT);
    case YAML_SEQUENCE_START_EVENT:
        return add_node(reader, event, NODE_LIST);
    case YAML_MAPPING_START_EVENT:
        return add_node(reader, event, NODE_MAP);
    case YAML_SEQUENCE_END_EVENT:
    case YAML_MAPPING_END_EVENT:
        reader->frames[reader->depth--].node->source.end = (uint32_t)event->end_mark.index;
        return true;
    default:
        return true;
    }
}

/* Mends what editors and input methods do to a line: tabs or no-break spaces as indentation, and a
 * full-width colon or a no-break space after the key. */
static void mend_line(struct builder *out, const char *at, const char *end)
{
    for (;; at++)
        if (text_starts(at, "\xC2\xA0"))
            builder_bytes(out, " ", 1), at++;
        else if (*at == ' ' || *at == '\t')
            builder_bytes(out, "    ", *at == ' ' ? 1 : 4);
        else
            break;
    size_t key = strspn(at, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-_. ");
    if (key && text_starts(at + key, "：")) {
        builder_add(out, "%.*s: ", (int)key, at);
        at += key + strlen("：");
    } else if (key && text_starts(at + key, ":\xC2\xA0")) {
        builder_add(out, "%.*s: ", (int)key, at);
        at += key + strlen(":\xC2\xA0");
    }
    builder_bytes(out, at, (size_t)(end - at));
}

/* `title: Lot #12` is read as "Lot", because YAML takes the rest for a comment. */
static void warn_of_cut_value(struct reader *reader, const char *line, const char *end, int number)
{
    size_t length = (size_t)(end - line);
    const char *hash = memchr(line, '#', length);
    if (!hash || hash < line + 2)
        return;
    bool between_words =
        hash[-1] == ' ' && isalnum((unsigned char)hash[-2]) && isalnum((unsigned char)hash[1]);
    bool quoted = memchr(line, '"', length) || memchr(line, '\'', length);
    if (between_words && !quoted)
        problems_add(reader->problems, reader->file, number, true,
                     "everything from # on is a comment; put the value in quotes to keep it");
}

static const char *mend(struct reader *reader, const char *text)
{
    struct builder out = {.arena = reader->problems->arena};
    for (int number = 1; *text; number++) {
        const char *end = strchrnul(text, '\n');
        end += *end != 0;
        warn_of_cut_value(reader, text, end, number);
        if (!reader->tab_line && text[strspn(text, " ")] == '\t')
            reader->tab_line = number;
        mend_line(&out, text, end);
        text = end;
    }
    return builder_text(&out);
}

const char *node_mend(struct arena *arena, const char *text)
{
    struct problems unwanted = {.arena = arena};
    return mend(&(struct reader){.problems = &unwanted}, text);
}

static bool refuse_syntax(struct reader *reader, const yaml_parser_t *parser, const char *text)
{
    size_t line = parser->problem_mark.line;
    if (parser->error == YAML_READER_ERROR)
        for (size_t i = 0; i < parser->problem_offset && text[i]; i++)
            line += text[i] == '\n';
    else if (parser->error == YAML_SCANNER_ERROR && parser->context)
        line = parser->context_mark.line;
    struct arena *arena = reader->problems->arena;
    const char *advice = error_part(arena, "check indentation, colons and quotes");
    if (reader->tab_line && (size_t)reader->tab_line <= line + 1)
        advice =
            error_part(arena, "{+%s}, and the tab that indents line %d", advice, reader->tab_line);
    return parse_problem(reader, line, "this is not valid YAML (%s); {+%s}",
                         text_or(parser->problem, "unreadable"), advice);
}

struct node *node_parse(const char *file, const char *text, struct problems *problems)
{
    struct reader reader = {.problems = problems, .file = arena_text(problems->arena, file)};
    yaml_parser_t parser;
    if (!yaml_parser_initialize(&parser))
        abort();
    text = mend(&reader, text);
    yaml_parser_set_input_string(&parser, (const unsigned char *)text, strlen(text));
    bool ok = true;
    for (bool ended = false; ok && !ended;) {
        yaml_event_t event;
        ok = yaml_parser_parse(&parser, &event) ? take_event(&reader, &event)
                                                : refuse_syntax(&reader, &parser, text);
        ended = event.type == YAML_STREAM_END_EVENT;
        yaml_event_delete(&event);
    }
    yaml_parser_delete(&parser);
    if (ok && (!reader.root || (reader.root->kind == NODE_TEXT && !*reader.root->text)))
        ok = parse_problem(&reader, 0, NODE_EMPTY_FILE);
    return ok ? reader.root : NULL;
}

struct node *node_load(const char *path, struct problems *problems)
{
    struct error err;
    struct bytes bytes;
    const char *text = NULL;
    if (file_read(problems->arena, path, NODE_FILE_MAX, &bytes, &err))
        text = file_decode(problems->arena, path, bytes, NULL, &err);
    if (text)
        return node_parse(path, text, problems);
    problems_say(problems, arena_text(problems->arena, path), 0, false,
                 error_whole_message(problems->arena, &err));
    return NULL;
}
