/* Finds the keys in sources. It knows comments, literals and names, and no more of either language.
 */
#include "tests/languages/keys.h"

#include <ctype.h>
#include <string.h>

enum { SOURCE_MAX = 1 << 20 };

struct scan {
    struct arena *arena;
    json_t *keys;
    const char *path, *at;
    bool script;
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
    }
    return found ? builder_text(&text) : NULL;
}

enum { CAPITALS = -1 };

/* Takes the literals that stand directly in one argument of a call, as both do in `a ? "x" : "y"`;
 * or with CAPITALS, those of any argument that start with a capital and are no format. */
static void read_call(struct scan scan, int wanted)
{
    for (int depth = 0, argument = 0; depth >= 0 && *scan.at;) {
        const char *literal = read_literal(&scan);
        if (literal) {
            bool taken = wanted == CAPITALS
                             ? isupper((unsigned char)*literal) && !strstr(literal, "%s")
                             : argument == wanted && depth == 0;
            keys_add(scan.keys, taken ? literal : NULL, scan.path);
        } else if (*scan.at) {
            char c = *scan.at++;
            depth += (c == '(') - (c == ')');
            argument += c == ',' && depth == 0;
        }
    }
}

static void read_name(struct scan *scan)
{
    static const struct {
        const char *start;
        bool script;
        int argument;
    } calls[] = {{"MESSAGE(", false, 1},
                 {"TERM(", false, 0},
                 {"ANSWER_TABLE(", false, CAPITALS},
                 {"t(", true, 0},
                 {"term(", true, 0}};
    for (size_t i = 0; i < COUNT_OF(calls); i++) {
        if (calls[i].script != scan->script || !text_starts(scan->at, calls[i].start))
            continue;
        struct scan inside = *scan;
        inside.at += strlen(calls[i].start);
        read_call(inside, calls[i].argument);
    }
    while (in_name(*scan->at))
        scan->at++;
}

void keys_of_source(struct test_env *env, json_t *keys, const char *path, const char *text)
{
    struct scan scan = {env->arena, keys, path, text, text_ends(path, ".js")};
    while (*scan.at) {
        if (read_literal(&scan))
            continue;
        if (in_name(*scan.at))
            read_name(&scan);
        else if (*scan.at)
            scan.at++;
    }
}

void keys_of_sources(struct test_env *env, json_t *keys)
{
    struct output found = env_run(env, NULL,
                                  WORDS("sh", "-c",
                                        "find station reports db fixtures specs domain base "
                                        "-name '*.[ch]' -o -name '*.js' | LC_ALL=C sort"));
    assert_string_equal(found.err, "");
    struct text_list paths = text_split(env->arena, found.out, "\n");
    LIST_EACH (path, &paths) {
        struct bytes source = {0};
        assert_ok(env, file_read(env->arena, *path, SOURCE_MAX, &source, &env->err));
        keys_of_source(env, keys, *path, text_or(source.data, ""));
    }
}
