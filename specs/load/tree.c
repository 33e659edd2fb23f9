/* Merges a model and the files that it includes into one tree. */
#include "base/files/file.h"
#include "domain/spec/ranking.h"
#include "specs/load/inherit.h"
#include "specs/load/load.h"
#include "specs/load/node_edit.h"
#include "specs/load/variant.h"
#include "specs/translations.h"

/* Sections are merged; an entry of a section is replaced whole, in its place. Each language of
 * the translations counts as a section. */
static void merge(struct node *into, struct node *from, bool sections)
{
    into->file = from->file;
    into->line = from->line;
    for (struct node *entry = from->first, *next; entry; entry = next) {
        next = entry->next;
        struct node **at = &into->first;
        while (*at && !(entry->key && text_equal((*at)->key, entry->key)))
            at = &(*at)->next;
        if (!*at) {
            node_append(into, entry);
        } else if (sections && entry->kind != NODE_TEXT && entry->kind == (*at)->kind) {
            merge(*at, entry, text_equal(entry->key, SPEC_TRANSLATIONS));
        } else if (text_equal(entry->text, NODE_OMIT)) {
            *at = (*at)->next;
            into->count--;
        } else if (entry->kind != NODE_TEXT || *entry->text) {
            entry->next = (*at)->next;
            *at = entry;
        }
    }
}

static struct node *section_of(const struct node *root, const char *key)
{
    struct node *section = node_child(root, key);
    return section && section->kind == NODE_MAP ? section : NULL;
}

static struct text_list class_names(const struct node *root)
{
    struct text_list names = {0};
    NODE_EACH (entry, section_of(root, "classes"))
        if (!text_equal(entry->text, NODE_OMIT))
            text_list_add(root->problems->arena, &names, entry->key);
    return names;
}

static void put_in_order(struct node *map, const struct text_list *keys)
{
    LIST_EACH (key, keys) {
        struct node *entry = node_child(map, *key);
        node_take_out(map, entry);
        node_append(map, entry);
    }
}

/* A class that comes below an included one only because it was merged later may be meant as the
 * most serious of all. */
static void warn_of_unplaced(const struct node *classes, const struct text_list *included,
                             const struct text_list *listed)
{
    NODE_EACH (entry, classes) {
        if (text_list_find(included, entry->key) >= 0)
            continue;
        for (const struct node *above = classes->first; above != entry; above = above->next) {
            if (text_list_find(listed, above->key) >= 0 || class_outranks(above->key, entry->key))
                continue;
            node_warning(entry, "is ranked below \"%s\"; list every class, the most serious first",
                         above->key);
            break;
        }
    }
}

/* Every key and value but for the translations. */
static void gather_texts(json_t *texts, const struct node *node)
{
    if (text_equal(node->key, SPEC_TRANSLATIONS))
        return;
    json_object_set_new(texts, text_or(node->key, ""), json_true());
    json_object_set_new(texts, node->text, json_true());
    NODE_EACH (child, node)
        gather_texts(texts, child);
}

static void drop_lines(struct node *language, const json_t *before, const json_t *after)
{
    NODE_EACH (line, language) {
        const char *text = text_or(line->key, "");
        if (json_object_get(before, text) && !json_object_get(after, text))
            node_take_out(language, line);
    }
}

/* A text that a later file replaces or omits takes its translations with it. */
static void merge_with_translations(struct node *tree, struct node *file)
{
    struct arena *arena = tree->problems->arena;
    json_t *before = json_keep(arena, json_object()), *after = json_keep(arena, json_object());
    bool translated = section_of(tree, SPEC_TRANSLATIONS) != NULL;
    if (translated)
        gather_texts(before, tree);
    merge(tree, file, true);
    struct node *translations = section_of(tree, SPEC_TRANSLATIONS);
    if (!translated || !translations)
        return;
    gather_texts(after, tree);
    for (struct node *language = translations->first; language; language = language->next)
        drop_lines(language, before, after);
}

/* Merges a file, and ranks the classes by its order. */
static void merge_file(struct node *tree, struct node *file)
{
    struct text_list included = class_names(tree), listed = class_names(file);
    inherited_give_way(tree, file);
    merge_with_translations(tree, file);
    struct node *classes = section_of(tree, "classes");
    if (!classes || !listed.count)
        return;
    struct text_list merged = class_names(tree);
    struct text_list ranking = ranking_with(tree->problems->arena, &merged, &listed);
    put_in_order(classes, &ranking);
    warn_of_unplaced(classes, &included, &listed);
}

/* Refuses blanks left by `spec new`, and lists or maps with too many entries. */
static bool readable(const struct node *node)
{
    bool ok = false;
    if (text_starts(node->text, SPEC_BLANK))
        node_problem(node, "must be filled in from the datasheet");
    else if (node->count > SPEC_ENTRIES_MAX)
        node_problem(node, "more than %d entries", SPEC_ENTRIES_MAX);
    else
        ok = true;
    NODE_EACH (child, node)
        ok = readable(child) && ok;
    return ok;
}

static struct node *parse_file(const struct spec_text *file, struct problems *problems)
{
    return file->text ? node_parse(file->name, file->text, problems)
                      : node_load(file->name, problems);
}

static struct node *load_file(const struct spec_text *file, const char *keys,
                              struct problems *problems)
{
    struct node *root = parse_file(file, problems);
    if (!node_map(root, NULL))
        return NULL;
    const struct node *format = node_need(root, "format");
    if (node_integer(format, 1, INT32_MAX, SPEC_FORMAT) > SPEC_FORMAT) {
        node_problem(format, "this file needs a newer lcmqc, as this one reads format %d",
                     SPEC_FORMAT);
        return NULL;
    }
    node_map(root, keys);
    return readable(root) ? root : NULL;
}

bool spec_check_shared(const struct spec_text *file, struct problems *problems)
{
    size_t errors = problems->errors;
    return load_file(file, SPEC_SHARED_KEYS, problems) && problems->errors == errors;
}

const char *spec_shared_bundle(struct arena *arena, const struct spec_text *file)
{
    struct problems problems = {.arena = arena};
    const struct node *root = node_map(parse_file(file, &problems), NULL);
    return root ? spec_tree_to_bundle(arena, root) : NULL;
}

static struct node *load_terms(struct problems *problems)
{
    const char *path = file_shipped(problems->arena, "specs/common/terms.yaml");
    return load_file(&(struct spec_text){path}, "format terms", problems);
}

static bool merge_included(struct node *tree, const struct node *include,
                           const struct spec_text *file, const struct spec_source *source)
{
    struct text_list names = node_texts(include);
    if (names.count > SPEC_INCLUDES_MAX) {
        node_problem(include, "more than %d files", SPEC_INCLUDES_MAX);
        return false;
    }
    bool ok = true;
    LIST_EACH (name, &names) {
        struct spec_text found = spec_find_included(include, *name, file, source);
        struct node *shared =
            found.name ? load_file(&found, SPEC_SHARED_KEYS, tree->problems) : NULL;
        if (shared) {
            likeness_drop_orphans(shared, tree);
            merge_file(tree, shared);
        }
        ok = ok && shared;
    }
    return ok;
}

/* Another file or an earlier revision may have its id, so the depth alone would not tell. */
static bool names_itself(const struct node *model, const struct node *variant_of)
{
    const struct node *id = node_get(model, "id");
    return id && text_alike(model->problems->arena, id->text, variant_of->text);
}

/* `depth` counts the variants that led here. */
static struct node *load_model(const struct spec_text *file, const struct spec_source *source,
                               int depth, struct problems *problems)
{
    struct node *model = load_file(file, SPEC_MODEL_KEYS " include " SPEC_SHARED_KEYS, problems);
    if (!model)
        return NULL;
    const struct node *include = node_get(model, "include");
    const struct node *variant_of = node_get(model, SPEC_VARIANT_OF);
    if (!include && !variant_of && !node_get(model, "id") && !node_get(model, "description")) {
        node_problem(model, "this file has no id; a shared file is checked through a model that "
                            "includes it");
        return NULL;
    }
    if (variant_of && (depth == VARIANT_DEPTH_MAX || names_itself(model, variant_of))) {
        node_problem(variant_of, "a variant leads back to itself, or through more than %d models",
                     VARIANT_DEPTH_MAX);
        return NULL;
    }
    struct node *tree = variant_of ? NULL : load_terms(problems);
    struct spec_text base_file =
        variant_of ? spec_find_base(variant_of, file, source) : (struct spec_text){0};
    if (base_file.name)
        tree = load_model(&base_file, source, depth + 1, problems);
    if (!tree)
        return NULL;
    const struct node *base = variant_of ? variant_start(tree) : NULL;
    bool ok = merge_included(tree, include, file, source);
    merge_file(tree, model);
    if (ok && base)
        variant_settle(tree, base, variant_of);
    return ok ? tree : NULL;
}

const struct node *spec_tree_load(const struct spec_text *file, const struct spec_source *source,
                                  struct problems *problems)
{
    struct node *tree = load_model(file, source, 0, problems);
    if (tree)
        likeness_fill_in(tree);
    return tree;
}
