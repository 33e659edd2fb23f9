/* Where a model's file and the files that it includes are. */
#include "base/files/file.h"
#include "specs/load/load.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

static const char *base_name(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

static const char *file_stem(struct arena *arena, const char *path)
{
    const char *name = base_name(path);
    return arena_slice(arena, name, (size_t)(strrchr(name, '.') - name));
}

static bool names_yaml(const char *name)
{
    return text_ends(name, ".yaml") || text_ends(name, ".yml");
}

/* A user's folder may be flat, or laid out like the shipped one. */
static struct text_list own_files(struct arena *arena, const char *folder)
{
    struct text_list paths = {0};
    if (!folder)
        return paths;
    const char *const places[] = {folder, arena_format(arena, "%s/models", folder)};
    for (size_t i = 0; i < COUNT_OF(places); i++) {
        struct text_list found = file_list(arena, places[i], "");
        LIST_EACH (path, &found)
            if (names_yaml(*path))
                text_list_add(arena, &paths, *path);
    }
    return paths;
}

static struct text_list shipped_files(struct arena *arena)
{
    return file_list(arena, file_shipped(arena, "specs/models"), ".yaml");
}

/* NULL for a shared file. A file that cannot be read goes by its name, so that asking for it shows
 * its mistake instead of quietly using a shipped model. */
static const char *file_id(struct arena *arena, const char *path)
{
    struct problems problems = {.arena = arena_new()};
    const struct node *root = node_load(path, &problems);
    const char *id = arena_text(arena, node_text(node_get(root, "id"), NULL));
    if (!id && (!root || node_get(root, "include")))
        id = file_stem(arena, path);
    arena_free(problems.arena);
    return id;
}

static const char *file_named(struct arena *arena, const struct text_list *paths, const char *id)
{
    LIST_EACH (path, paths)
        if (strcasecmp(file_stem(arena, *path), id) == 0)
            return *path;
    return NULL;
}

/* Searching a file is much quicker than parsing it. One in UTF-16 has NULs, and must be parsed. */
static bool may_have_id(const char *path, const char *id)
{
    struct arena *arena = arena_new();
    struct bytes bytes;
    bool may = strcasestr(path, id) ||
               !file_read(arena, path, NODE_FILE_MAX, &bytes, &(struct error){0}) ||
               strlen(bytes.data) != bytes.size || strcasestr(bytes.data, id);
    arena_free(arena);
    return may;
}

static struct text_list files_with_id(struct arena *arena, const struct text_list *paths,
                                      const char *id)
{
    struct text_list found = {0};
    LIST_EACH (path, paths)
        if (may_have_id(*path, id) && strcasecmp(text_or(file_id(arena, *path), " "), id) == 0)
            text_list_add(arena, &found, *path);
    return found;
}

struct text_list spec_rival_files(struct arena *arena, const char *id, const char *folder)
{
    struct text_list paths = own_files(arena, folder), found = files_with_id(arena, &paths, id);
    return found.count > 1 ? found : (struct text_list){0};
}

struct text_list spec_rival_ids(struct arena *arena, const char *folder)
{
    struct text_list paths = own_files(arena, folder), seen = {0}, twice = {0};
    LIST_EACH (path, &paths) {
        const char *id = text_fold(arena, text_or(file_id(arena, *path), ""));
        if (*id)
            text_list_add_once(arena, text_list_find(&seen, id) < 0 ? &seen : &twice, id);
    }
    return twice;
}

/* The file that is named after the model is taken before any other with its id. */
static bool find_own(struct arena *arena, const char *id, const char *folder, const char **found,
                     struct error *err)
{
    struct text_list paths = own_files(arena, folder);
    *found = file_named(arena, &paths, id);
    if (*found) {
        /* A copy whose id was not changed would have its lots stored under another model. */
        const char *own = text_or(file_id(arena, *found), id);
        return strcasecmp(own, id) == 0 ||
               error_set(err, ERROR_INPUT, "%s has the id %s, not %s", *found, own, id);
    }
    struct text_list alike = files_with_id(arena, &paths, id);
    *found = alike.count ? alike.items[0] : NULL;
    return alike.count < 2 ||
           error_set(err, ERROR_INPUT, "both %s and %s have the id %s", *found, alike.items[1], id);
}

static bool check_folder(const char *folder, struct error *err)
{
    return !folder || file_exists(folder) ||
           error_set(err, ERROR_INPUT, "there is no folder of specs %s", folder);
}

const char *spec_file_find(struct arena *arena, const char *model, const char *folder,
                           struct error *err)
{
    const char *path = NULL, *id = text_normal(arena, text_shorten(arena, model, TEXT_NAME_MAX));
    if (strchr(model, '/') || names_yaml(model)) {
        if (file_exists(model))
            return arena_text(arena, model);
        error_set(err, ERROR_NOT_FOUND, "there is no spec file %s", model);
        return NULL;
    }
    if (!check_folder(folder, err) || !find_own(arena, id, folder, &path, err))
        return NULL;
    struct text_list shipped = shipped_files(arena);
    path = path ? path : file_named(arena, &shipped, id);
    if (path || file_exists(model))
        return path ? path : arena_text(arena, model);
    struct text_list ids = spec_ids(arena, folder);
    error_set(err, ERROR_NOT_FOUND, "unknown model \"%s\"{+%s}", id,
              text_hint_part(arena, id, &ids));
    return NULL;
}

static int compare_ids(const void *a, const void *b)
{
    return strcasecmp(*(const char *const *)a, *(const char *const *)b);
}

struct text_list spec_ids(struct arena *arena, const char *folder)
{
    struct text_list own = own_files(arena, folder), shipped = shipped_files(arena), ids = {0};
    LIST_EACH (path, &shipped)
        text_list_add(arena, &ids, file_stem(arena, *path));
    LIST_EACH (path, &own) {
        const char *id = file_id(arena, *path);
        if (id)
            text_list_add(arena, &ids, id);
    }
    if (ids.count)
        qsort(ids.items, ids.count, sizeof *ids.items, compare_ids);
    struct text_list distinct = {0};
    LIST_EACH (id, &ids)
        if (id == ids.items || compare_ids(id, id - 1) != 0)
            text_list_add(arena, &distinct, *id);
    return distinct;
}

bool spec_folder_ids(struct arena *arena, const char *folder, struct text_list *ids,
                     struct error *err)
{
    *ids = spec_ids(arena, folder);
    return check_folder(folder, err);
}

const char *spec_include_find(struct arena *arena, const char *name, const char *model_path,
                              const char *folder)
{
    const char *shipped = file_shipped(arena, "specs");
    bool is_file = model_path && file_exists(model_path);
    const char *beside =
        is_file ? arena_slice(arena, model_path, (size_t)(base_name(model_path) - model_path))
                : NULL;
    struct text_list places = {0};
    /* A shipped model's own folder is not searched first, so that the user's files can replace what
     * it includes. */
    if (beside && !text_equal(beside, arena_format(arena, "%s/models/", shipped))) {
        text_list_add(arena, &places, beside);
        if (text_equal(beside, "models/") || text_ends(beside, "/models/"))
            text_list_add(arena, &places,
                          arena_slice(arena, beside, strlen(beside) - strlen("models/")));
    }
    if (folder)
        text_list_add(arena, &places, arena_format(arena, "%s/", folder));
    text_list_add(arena, &places, arena_format(arena, "%s/", shipped));
    const char *file = names_yaml(name) ? name : arena_format(arena, "%s.yaml", name);
    const char *const spellings[] = {file, base_name(file)};
    LIST_EACH (place, &places)
        for (size_t i = 0; i < COUNT_OF(spellings); i++) {
            const char *path = arena_format(arena, "%s%s", *place, spellings[i]);
            if (file_exists(path) && !text_equal(path, model_path))
                return path;
        }
    return NULL;
}
