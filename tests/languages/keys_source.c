/* Finds the keys in sources. It knows comments, literals and names, and no more of either language.
 */
#include "tests/languages/keys.h"

#include "base/message.h"

#include <ctype.h>
#include <string.h>

#define SOURCES                                                                                    \
    "station reports db fixtures specs domain base \\( -name '*.[ch]' -o -name '*.js' \\)"

enum { SOURCE_MAX = 1 << 20 };

/* A C source is read twice: for the keys that must be translated, and for errors' formats. */
enum source_kind { C_MESSAGES, C_ERRORS, SCRIPT };

struct scan {
    struct arena *arena;
    json_t *keys;
    const char *path, *at;
    enum source_kind kind;
};

void keys_add(json_t *keys, const char *key, const char *place)
{
    if (!text_empty(key) && !json_object_get(keys, key))
        json_put_text(keys, key, place);
}

static bool in_name(char c)
{
    return isalnum((unsigned char)c) || c == '_' || c == '.';
}

static void skip_blank(struct scan *scan)
{
    for (;;) {
        scan->at += strspn(scan->at, " \n\\");
        const char *end = text_starts(scan->at, "/*") ? strstr(scan->at, "*/") : NULL;
        if (end)
            scan->at = end + 2;
        else if (text_starts(scan->at, "//"))
            scan->at = strchrnul(scan->at, '\n');
        else
            return;
    }
}

/* Adjacent literals are joined; NULL when none is next. A template is read as code, for the calls
 * in it, so a quote that its line does not close is passed over. */
static const char *read_literal(struct scan *scan)
{
    struct builder text = {.arena = scan->arena};
    bool found = false;
    for (skip_blank(scan); *scan->at == '"' || *scan->at == '\''; skip_blank(scan)) {
        const char *at = scan->at + 1;
        for (; *at && *at != '\n' && *at != *scan->at; at++) {
            bool escaped = *at == '\\' && at[1];
            at += escaped;
            builder_bytes(&text, escaped && *at == 'n' ? "\n" : at, 1);
        }
        if (*at != *scan->at)
            return NULL;
        scan->at = at + 1;
        found = true;
        skip_blank(scan);
        /* PRId64 and its like end a conversion, whose letters a key leaves out. */
        if (text_starts(scan->at, "PRI")) {
            builder_bytes(&text, "d", 1);
            scan->at += strlen("PRId64");
        }
    }
    return found ? builder_text(&text) : NULL;
}

/* NULL for a format with no words to translate, such as "%s: %s". */
static const char *error_key(struct arena *arena, const char *format)
{
    const char *key = message_format_key(arena, format);
    for (const char *at = key; *at; at++)
        if (isalpha((unsigned char)*at))
            return key;
    return NULL;
}

enum { CAPITALS = -1 };

/* Takes the literals that stand directly in one argument of a call, as both do in `a ? "x" : "y"`;
 * or with CAPITALS, those of any argument that start with a capital and are no format. */
static void read_call(struct scan scan, int wanted, const char *before)
{
    for (int depth = 0, argument = 0; depth >= 0 && *scan.at;) {
        const char *literal = read_literal(&scan);
        if (literal) {
            bool taken = wanted == CAPITALS
                             ? isupper((unsigned char)*literal) && !strstr(literal, "%s")
                             : argument == wanted && depth == 0;
            if (scan.kind == C_ERRORS)
                literal = error_key(scan.arena, arena_format(scan.arena, "%s%s", before, literal));
            keys_add(scan.keys, taken ? literal : NULL, scan.path);
        } else if (*scan.at) {
            char c = *scan.at++;
            depth += (c == '(' || c == '[') - (c == ')' || c == ']');
            argument += c == ',' && depth == 0;
        }
    }
}

static void read_name(struct scan *scan)
{
    static const struct {
        const char *start;
        enum source_kind kind;
        int argument;
        const char *before; /* what the function puts before that literal */
    } calls[] = {{"MESSAGE(", C_MESSAGES, 1},
                 {"DOCUMENT_SAY(", C_MESSAGES, 1},
                 {"TERM(", C_MESSAGES, 0},
                 {"ANSWER_TABLE(", C_MESSAGES, CAPITALS},
                 {"error_set(", C_ERRORS, 2},
                 {"error_format(", C_ERRORS, 2},
                 {"error_prefix(", C_ERRORS, 1},
                 {"error_part(", C_ERRORS, 1},
                 {"message_format(", C_ERRORS, 1},
                 {"verification_fault(", C_ERRORS, 1},
                 {"ERROR_WORDS(", C_ERRORS, 0},
                 {"text_field(", C_ERRORS, 1},
                 {"step_append_noted(", C_ERRORS, 3, "the "},
                 {"count_parse(", C_ERRORS, 0},
                 {"request_count(", C_ERRORS, 1},
                 {"role_allows(", C_ERRORS, 3},
                 {"station_require(", C_ERRORS, 2},
                 {"text_choice(", C_ERRORS, 0},
                 {"tidy_optional(", C_ERRORS, 1},
                 {"xml_part_refuse(", C_ERRORS, 1},
                 {"problems_add(", C_ERRORS, 4},
                 {"reply_refuse(", C_ERRORS, 3},
                 {"node_problem(", C_ERRORS, 1},
                 {"node_unusable(", C_ERRORS, 1},
                 {"node_warning(", C_ERRORS, 1},
                 {"parse_problem(", C_ERRORS, 2},
                 {"t(", SCRIPT, 0},
                 {"term(", SCRIPT, 0}};
    for (size_t i = 0; i < COUNT_OF(calls); i++) {
        if (calls[i].kind != scan->kind || !text_starts(scan->at, calls[i].start))
            continue;
        struct scan inside = *scan;
        inside.at += strlen(calls[i].start);
        read_call(inside, calls[i].argument, text_or(calls[i].before, ""));
    }
    while (in_name(*scan->at))
        scan->at++;
}

static void read_source(struct scan scan)
{
    while (*scan.at) {
        if (read_literal(&scan))
            continue;
        if (in_name(*scan.at))
            read_name(&scan);
        else if (*scan.at)
            scan.at++;
    }
}

void keys_of_source(struct test_env *env, json_t *keys, const char *path, const char *text)
{
    read_source(
        (struct scan){env->arena, keys, path, text, text_ends(path, ".js") ? SCRIPT : C_MESSAGES});
}

void error_keys_of_source(struct test_env *env, json_t *keys, const char *path, const char *text)
{
    if (!text_ends(path, ".js"))
        read_source((struct scan){env->arena, keys, path, text, C_ERRORS});
}

/* `search` is the arguments of find. */
static void keys_of_found(struct test_env *env, const char *search, json_t *keys,
                          json_t *error_keys)
{
    const char *command = arena_format(env->arena, "find %s | LC_ALL=C sort", search);
    struct output found = env_run(env, NULL, WORDS("sh", "-c", command));
    assert_string_equal(found.err, "");
    struct text_list paths = text_split(env->arena, found.out, "\n");
    LIST_EACH (path, &paths) {
        struct bytes source = {0};
        assert_ok(env, file_read(env->arena, *path, SOURCE_MAX, &source, &env->err));
        keys_of_source(env, keys, *path, text_or(source.data, ""));
        error_keys_of_source(env, error_keys, *path, text_or(source.data, ""));
    }
}

void keys_of_sources(struct test_env *env, json_t *keys, json_t *error_keys)
{
    keys_of_found(env, SOURCES, keys, error_keys);
}

void keys_outside_command_line(struct test_env *env, json_t *keys)
{
    keys_of_found(env, SOURCES " ! -path 'station/cli/*' ! -path station/serve.c", keys, keys);
}

void keys_of_bench_screen(struct test_env *env, json_t *keys)
{
    keys_of_found(env, "station/web/page -name '*.js' ! -path '*/office/*'", keys, NULL);
    /* The page itself names the checks that were not tested, from their ids. */
    json_t *terms = json_keep(env->arena, json_object());
    keys_of_found(env, "fixtures -name '*.c'", terms, NULL);
    const char *key = NULL;
    json_t *place = NULL;
    json_object_foreach (terms, key, place)
        if (!key[strspn(key, "abcdefghijklmnopqrstuvwxyz0123456789-")])
            json_object_set(keys, key, place);
}
