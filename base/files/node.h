/* YAML as a tree of nodes whose scalars stay text, and typed reading of that tree.
 *
 * Mistakes are collected with their file and line, so that a user sees all of them at once. Every
 * reader takes a NULL node, meaning that the key was absent, and gives the fallback.
 *
 * There are two sorts of mistake. A broken rule (node_problem(), node_need(), an unknown key, a
 * range) refuses a file, and is ignored in a stored tree: that was judged when it was stored, and
 * must open under any later rules. A value that cannot be used at all (node_unusable(),
 * node_essential(), a wrong type or unit, an unknown choice) refuses both. */
#ifndef BASE_FILES_NODE_H
#define BASE_FILES_NODE_H

#include "base/values/quantity.h"

enum { NODE_FILE_MAX = 1 << 20, NODE_DEPTH_MAX = 32, NODE_COUNT_MAX = 50000, PROBLEMS_MAX = 100 };

#define NODE_EMPTY_FILE ERROR_WORDS("the file is empty")

struct problem {
    const char *file, *message;
    int line;
    bool warning;
    const struct message *said; /* `message`, to be translated */
    /* Of a problem with a node: the keys and list positions, from 0, that lead to it in its file,
     * and `said` without the last key. Else empty and NULL. */
    struct text_list path;
    const struct message *cause;
};

/* `struct problems problems = {.arena = arena};` Trees and texts live in the same arena. */
struct problems {
    struct arena *arena;
    struct problem *items;
    size_t count, capacity, errors;
    bool stored; /* the tree comes from the database, so no rule is applied */
};

enum node_kind { NODE_TEXT, NODE_LIST, NODE_MAP };

/* Where a parsed node is written, in characters of the text that node_mend() gives. */
struct node_source {
    const struct node *parent; /* in its own file, wherever it is merged to */
    uint32_t position;         /* among the parent's children */
    uint32_t key_start, key_end, start, end;
    bool flow; /* it is written in braces or brackets */
};

struct node {
    enum node_kind kind;
    const char *key;  /* its key in the parent map, else NULL */
    const char *text; /* "" for a list, a map or an empty value */
    const char *file;
    int line;
    size_t count;
    struct node *first, *next;
    struct problems *problems;
    struct node_source source;
};

// NOLINTBEGIN(bugprone-macro-parentheses): `child` is a name being declared
#define NODE_EACH(child, parent)                                                                   \
    for (const struct node *child = node_first(parent); child; child = child->next)
// NOLINTEND(bugprone-macro-parentheses)

/* Both give NULL after adding a problem. */
struct node *node_parse(const char *file, const char *text, struct problems *problems);
struct node *node_load(const char *path, struct problems *problems);
/* The text as node_parse() reads it, with tabs and full-width colons mended. */
const char *node_mend(struct arena *arena, const char *text);
/* The keys and list positions that lead to a parsed node in its file. */
struct text_list node_path(const struct node *node);

/* For a tree that outlives the function that parses it, as its nodes point to their problems. */
struct problems *problems_new(struct arena *arena);
/* The message is a literal with no values. */
void problems_add(struct problems *problems, const char *file, int line, bool warning,
                  const char *message);
void problems_say(struct problems *problems, const char *file, int line, bool warning,
                  const struct message *message);
/* True when there is no error; else fills err with the first, as "file:line: message". */
bool problems_clear(const struct problems *problems, struct error *err);
/* A broken rule. The caller must go on to read the value as it would have without the rule. */
void node_problem(const struct node *node, const char *format, ...) PRINTF_LIKE(2, 3);
void node_warning(const struct node *node, const char *format, ...) PRINTF_LIKE(2, 3);
/* The program could not work with this value, or would have to guess at it. This locks out every
 * stored tree that has such a value, so a new rule is never written with it. */
void node_unusable(const struct node *node, const char *format, ...) PRINTF_LIKE(2, 3);
/* The same as node_problem() and node_unusable(), with the words of an error. */
void node_error(const struct node *node, const struct error *cause);
void node_unusable_error(const struct node *node, const struct error *cause);

const struct node *node_first(const struct node *node);
/* A map's value; NULL when absent or empty. For node_need() that breaks a rule, and for
 * node_essential() it makes the map unusable. */
const struct node *node_get(const struct node *map, const char *key);
const struct node *node_need(const struct node *map, const char *key);
const struct node *node_essential(const struct node *map, const char *key);
/* The node when it is a map, else NULL and a problem. Keys that are not among the space-separated
 * `keys` are problems; NULL allows any. */
const struct node *node_map(const struct node *node, const char *keys);
const struct node *node_list(const struct node *node);

const char *node_text(const struct node *node, const char *fallback);
/* A list of texts, or one text as a list of one. */
struct text_list node_texts(const struct node *node);
/* Decimal, or hexadecimal as 0x40 or 40h. The range is a rule: a stored tree gives any number
 * from 0 to INT32_MAX as it is. */
int64_t node_integer(const struct node *node, int64_t least, int64_t most, int64_t fallback);
/* Where the program cannot work with every such number, pass the node through this first. It gives
 * NULL for a stored number outside the range, which is unusable, and else the node. */
const struct node *node_usable_within(const struct node *node, int64_t least, int64_t most);
bool node_flag(const struct node *node, bool fallback);
/* The position among space-separated choices. */
int node_choice(const struct node *node, const char *choices, int fallback);
/* The unit must be written. */
decimal node_quantity(const struct node *node, enum dimension dimension, decimal fallback);

#endif
