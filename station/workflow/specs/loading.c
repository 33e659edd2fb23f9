#include "station/workflow/specs/loading.h"

#include "specs/load/load.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

struct lookup {
    struct spec_loading *loading;
    struct revision_mark_list used;
    struct error *err;
    bool failed;
};

/* A model may be named after its controller, and does not then stand in for that file. */
static const struct spec_text *find_named(struct lookup *lookup, const char *name, bool shared)
{
    struct spec_loading *loading = lookup->loading;
    struct arena *arena = loading->problems->arena;
    bool may_be_trial = loading->trial && loading->trial_is_model != shared;
    if (may_be_trial && text_alike(arena, controlled_name(arena, name), loading->trial->name)) {
        loading->used_trial = true;
        return loading->trial;
    }
    const struct controlled *controlled =
        lookup->failed ? NULL : controlled_read(arena, loading->station, name, lookup->err);
    lookup->failed = !controlled;
    if (!controlled)
        return NULL;
    if (!controlled->current || controlled->shared != shared) {
        text_list_add_once(arena, &loading->from_files, controlled->name);
        return NULL;
    }
    struct spec_text *found = ARENA_NEW(arena, struct spec_text);
    found->name = revision_place(arena, controlled->current);
    found->text = revision_text(arena, loading->station, controlled->current, lookup->err);
    lookup->failed = !found->text;
    if (!revision_mark_find(&lookup->used, controlled->name))
        *LIST_PUSH(arena, &lookup->used) = controlled->current->mark;
    return found->text ? found : NULL;
}

/* The folders and the file that a name leads through: "../ours/./a" has "ours" and "a". */
static struct text_list steps_of(struct arena *arena, const char *name)
{
    struct text_list written = text_split(arena, name, "/"), steps = {0};
    LIST_EACH (step, &written)
        if (text_equal(*step, ".."))
            steps.count -= steps.count > 0;
        else if (!text_equal(*step, "."))
            text_list_add(arena, &steps, *step);
    return steps;
}

/* As among files, "criteria/ours" may be kept as "ours". No other way to spell its path gets round
 * it. */
static const struct spec_text *find_approved(void *context, const char *name, bool shared)
{
    struct lookup *lookup = context;
    struct arena *arena = lookup->loading->problems->arena;
    const struct spec_text *found = NULL;
    for (struct text_list rest = steps_of(arena, name); rest.count && !found;
         rest.items++, rest.count--)
        found = find_named(lookup, text_join(arena, &rest, "/"), shared);
    return found;
}

static struct spec_source source_of(struct lookup *lookup)
{
    const struct spec_loading *loading = lookup->loading;
    return (struct spec_source){loading->shipped_only ? NULL : loading->station->config.specs,
                                find_approved, lookup, loading->portable};
}

bool spec_tree_through(struct spec_loading *loading, const struct spec_text *file,
                       const struct node **tree, struct error *err)
{
    struct lookup lookup = {loading, .err = err};
    const struct spec_source source = source_of(&lookup);
    *tree = spec_tree_load(file, &source, loading->problems);
    return !lookup.failed;
}

bool spec_load_through(struct spec_loading *loading, const struct spec_text *file,
                       struct spec **spec, struct error *err)
{
    struct lookup lookup = {loading, .err = err};
    const struct spec_source source = source_of(&lookup);
    *spec = spec_read_from(file, &source, loading->thorough, loading->problems);
    if (lookup.failed)
        *spec = NULL;
    if (*spec)
        (*spec)->revisions = lookup.used;
    return !lookup.failed;
}

bool station_spec_of_text(struct station *station, const struct spec_text *file,
                          struct problems *problems, struct spec **spec, struct error *err)
{
    return spec_load_through(&(struct spec_loading){station, problems, .portable = true}, file,
                             spec, err);
}

bool model_is_path(const char *model)
{
    return strchr(model, '/') || text_ends(model, ".yaml") || text_ends(model, ".yml");
}

const struct spec *station_read_spec(struct arena *arena, struct station *station,
                                     const char *model, struct error *err)
{
    const struct controlled *controlled = NULL;
    if (!model_is_path(model) && !(controlled = controlled_read(arena, station, model, err)))
        return NULL;
    bool is_model = controlled && !controlled->shared;
    if (is_model && controlled->current)
        return revision_spec(arena, station, controlled->current, err);
    const char *path = spec_file_find(arena, model, station->config.specs, err);
    if (!path && is_model && controlled->draft && err->kind == ERROR_NOT_FOUND)
        error_format(err, ERROR_REFUSED, "%s is only a draft, which an engineer must approve first",
                     controlled->name);
    struct problems problems = {.arena = arena};
    struct spec *spec = NULL;
    bool ok = path &&
              spec_load_through(&(struct spec_loading){station, &problems},
                                &(struct spec_text){path}, &spec, err) &&
              problems_clear(&problems, err);
    return ok ? spec : NULL;
}

static int compare_ids(const void *a, const void *b)
{
    return strcasecmp(*(const char *const *)a, *(const char *const *)b);
}

bool station_model_ids(struct arena *arena, struct station *station, struct text_list *ids,
                       struct error *err)
{
    struct controlled_list all;
    if (!spec_folder_ids(arena, station->config.specs, ids, err) ||
        !controlled_read_all(arena, station, &all, err))
        return false;
    size_t files = ids->count;
    LIST_EACH (one, &all) {
        const char *const *name = &(*one)->name;
        bool has_file = files && bsearch(name, ids->items, files, sizeof *name, compare_ids);
        if ((*one)->current && !(*one)->shared && !has_file)
            text_list_add(arena, ids, *name);
    }
    if (ids->count > files)
        qsort(ids->items, ids->count, sizeof *ids->items, compare_ids);
    return true;
}

struct text_list station_known_models(struct arena *arena, struct station *station)
{
    struct text_list ids = {0};
    station_model_ids(arena, station, &ids, &(struct error){0});
    return ids;
}
