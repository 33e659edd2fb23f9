#include "station/workflow/spec_editor/reading.h"

#include "base/files/node_value.h"
#include "base/files/node_write.h"
#include "specs/load/load.h"
#include "specs/load/variant.h"
#include "station/workflow/spec_editor/starting.h"

#include <stdlib.h>

/* The keys that say what a model is built on. */
#define BASIS_KEYS "id include " SPEC_VARIANT_OF

struct reader {
    struct arena *arena;
    const struct edited *edited;
    const json_t *catalogue;
    const struct node *root; /* NULL when the text cannot be parsed */
    json_t *problems;
    bool has_mistake;
};

/* The node at a path, or the last one on the way there. */
static const struct node *node_along(const struct node *node, const struct text_list *path)
{
    LIST_EACH (step, path) {
        const struct node *child = node_first(node);
        while (child && !(child->key ? text_equal(child->key, *step)
                                     : child->source.position == strtoul(*step, NULL, 10)))
            child = child->next;
        if (!child)
            return node;
        node = child;
    }
    return node;
}

static bool is_own(const struct reader *reader, const struct problem *problem)
{
    return text_equal(problem->file, text_or(reader->edited->shared, EDITED_FILE));
}

static json_t *add_problem(struct reader *reader, const struct problem *problem, int line)
{
    const struct message *cause = problem->cause ? problem->cause : problem->said;
    json_t *json = json_pack("{so si sb}", "path", json_texts(&problem->path), "line", line,
                             "warning", problem->warning);
    json_put_text(json, "file", is_own(reader, problem) ? NULL : problem->file);
    json_put_text(json, "message", message_translate(reader->arena, cause, reader->catalogue));
    json_put_text(json, "text", message_translate(reader->arena, problem->said, reader->catalogue));
    json_array_append_new(reader->problems, json);
    reader->has_mistake = reader->has_mistake || !problem->warning;
    return json;
}

/* `spec new` leaves the nearest model's value in the comment after a blank. */
static const struct node *suggestion_for(const struct reader *reader, const char *mended,
                                         const struct node *blank)
{
    const char *comment = node_comment(reader->arena, mended, blank);
    struct problems *problems = problems_new(reader->arena);
    return comment ? node_parse(EDITED_FILE, comment, problems) : NULL;
}

/* Reports each blank, and gives the value with suggestions in their places; NULL for a blank that
 * has none. */
static json_t *fill_blanks(struct reader *reader, const char *mended, const struct node *node)
{
    if (text_starts(node->text, SPEC_BLANK)) {
        const struct node *suggestion = suggestion_for(reader, mended, node);
        struct problems *problems = node->problems;
        size_t index = problems->count;
        node_problem(node, "must be filled in from the datasheet");
        if (problems->count > index)
            json_object_set_new(add_problem(reader, &problems->items[index], node->line),
                                "suggested", node_to_value(suggestion));
        return suggestion ? node_to_value(suggestion) : NULL;
    }
    if (node->kind == NODE_TEXT)
        return json_text(node->text);
    json_t *children = json_array();
    NODE_EACH (child, node) {
        json_t *value = fill_blanks(reader, mended, child);
        if (value)
            json_array_append_new(
                children, child->key ? json_pack("[oo]", json_text(child->key), value) : value);
    }
    return node->kind == NODE_MAP ? json_pack("{so}", "entries", children) : children;
}

/* The loader stops at a blank, so the other mistakes are looked for in a text that has none. */
static const char *without_blanks(struct reader *reader)
{
    struct arena *arena = reader->arena;
    const char *yaml = reader->edited->yaml;
    struct error ignored;
    const json_t *value =
        json_keep(arena, fill_blanks(reader, node_mend(arena, yaml), reader->root));
    const struct node *filled = node_from_value(arena, value, &ignored);
    return text_or(filled ? node_rewrite(arena, yaml, filled, &ignored) : NULL, yaml);
}

/* A bare model has no limits, pins or patterns for a shared file to refer to. */
static bool needs_real_model(const struct reader *reader, const struct problem *problem)
{
    struct text_list sections = text_split(reader->arena,
                                           "measurements module pins timing patterns "
                                           "glass electrical absolute-maximum",
                                           " ");
    return !is_own(reader, problem) ||
           (problem->path.count && text_list_find(&sections, problem->path.items[0]) >= 0);
}

static bool check(struct reader *reader, const char *text, struct spec **spec, struct error *err)
{
    const struct edited filled = {reader->edited->station, text, reader->edited->shared};
    struct problems *problems = problems_new(reader->arena);
    bool are_criteria = node_get(reader->root, "classes") && node_get(reader->root, "clauses");
    bool on_bare_model = filled.shared && are_criteria;
    if (filled.shared && !are_criteria)
        spec_check_shared(&(struct spec_text){filled.shared, text}, problems);
    else if (!edited_load(&filled, NULL, problems, spec, err))
        return false;
    bool moved = !text_equal(text, reader->edited->yaml);
    LIST_EACH (problem, problems) {
        const struct node *node = node_along(reader->root, &problem->path);
        bool own = is_own(reader, problem) && node;
        bool at_blank = own && text_starts(node->text, SPEC_BLANK);
        if (!at_blank && !(on_bare_model && needs_real_model(reader, problem)))
            add_problem(reader, problem, own && moved ? node->line : problem->line);
    }
    return true;
}

/* What a model would be if it said nothing but what it builds on. */
static bool load_inherited(const struct reader *reader, const char *text, const struct node **tree,
                           struct error *err)
{
    struct problems *problems = problems_new(reader->arena);
    const struct node *root = node_parse(EDITED_FILE, text, problems);
    struct text_list kept = text_split(reader->arena, BASIS_KEYS, " ");
    struct builder bare = {.arena = reader->arena};
    builder_add(&bare, "format: %d\n", SPEC_FORMAT);
    NODE_EACH (entry, root) {
        if (text_list_find(&kept, entry->key) < 0)
            continue;
        node_write_child(&bare, entry, 0);
        builder_add(&bare, "\n");
    }
    struct spec_loading loading = {reader->edited->station, problems, .portable = true};
    return spec_tree_through(&loading, &(struct spec_text){EDITED_FILE, builder_text(&bare)}, tree,
                             err);
}

/* "criteria/winstar" for a shipped file, wherever that is installed. */
static const char *source_name(struct arena *arena, const char *file)
{
    struct text_list parts = text_split(arena, file, "/");
    return parts.count < 2
               ? file
               : controlled_name(arena, arena_format(arena, "%s/%s", parts.items[parts.count - 2],
                                                     parts.items[parts.count - 1]));
}

static void put_inherited(struct arena *arena, json_t *json, const struct node *tree)
{
    struct text_list own = text_split(arena, "format terms " BASIS_KEYS, " ");
    json_t *entries = json_array(), *sources = json_object();
    NODE_EACH (section, tree) {
        if (text_list_find(&own, section->key) >= 0)
            continue;
        json_array_append_new(entries,
                              json_pack("[oo]", json_text(section->key), node_to_value(section)));
        json_t *files = json_pack("{so}", "", json_text(source_name(arena, section->file)));
        NODE_EACH (entry, section)
            if (entry->key)
                json_put_text(files, entry->key, source_name(arena, entry->file));
        json_object_set_new(sources, section->key, files);
    }
    json_object_set_new(json, "inherited", json_pack("{so}", "entries", entries));
    json_object_set_new(json, "sources", sources);
}

json_t *edited_read(struct arena *arena, const struct edited *edited, const json_t *catalogue,
                    struct error *err)
{
    struct problems *parsing = problems_new(arena);
    const char *name = text_or(edited->shared, EDITED_FILE);
    const struct node *root = node_map(node_parse(name, edited->yaml, parsing), NULL);
    struct reader reader = {arena, edited, catalogue, parsing->errors ? NULL : root,
                            json_keep(arena, json_array())};
    const char *text = reader.root ? without_blanks(&reader) : edited->yaml;
    const struct node *inherited = NULL;
    struct spec *spec = NULL;
    if (!check(&reader, text, &spec, err) ||
        (reader.root && !edited->shared && !load_inherited(&reader, text, &inherited, err)))
        return NULL;
    struct text_list ranking =
        spec ? scheme_class_names(arena, &spec->scheme) : (struct text_list){0};
    json_t *json =
        json_pack("{so so so sO sb so}", "yaml", json_text(edited->yaml), "values",
                  node_to_value(reader.root), "template",
                  node_to_value(placeholders_of(arena, edited->yaml, reader.root)), "problems",
                  reader.problems, "usable", !reader.has_mistake, "ranking", json_texts(&ranking));
    put_inherited(arena, json, inherited);
    return json;
}
