/* The files that a model names: those it includes, and the model that it is a variant of. */
#include "base/files/file.h"
#include "specs/load/file_rules.h"
#include "specs/load/load.h"

#include <string.h>

/* A copy of a shipped file is as good as that file. */
static bool is_shipped(struct arena *arena, const char *name, const char *path)
{
    const char *shipped = spec_include_find(arena, name, NULL, NULL);
    struct bytes ours, theirs;
    struct error ignored;
    return shipped && !strstr(name, "..") &&
           file_read(arena, path, NODE_FILE_MAX, &ours, &ignored) &&
           file_read(arena, shipped, NODE_FILE_MAX, &theirs, &ignored) &&
           text_equal(ours.data, theirs.data);
}

static void refuse_local_file(const struct node *at, const char *name, const char *path)
{
    node_problem(at,
                 "\"%s\" is the file %s, which other stations may lack; put that in the "
                 "database and approve it first",
                 name, path);
}

struct spec_text spec_find_included(const struct node *at, const char *name,
                                    const struct spec_text *model, const struct spec_source *source)
{
    struct arena *arena = at->problems->arena;
    const struct spec_text *held = source->find ? source->find(source->context, name, true) : NULL;
    if (held)
        return *held;
    const char *path = spec_include_find(arena, name, model->name, source->folder);
    if (!path)
        node_problem(at, "\"%s\" is neither beside this file nor among the shipped specs", name);
    if (!path || !source->portable || is_shipped(arena, name, path))
        return (struct spec_text){path};
    refuse_local_file(at, name, path);
    return (struct spec_text){0};
}

struct spec_text spec_find_base(const struct node *at, const struct spec_text *variant,
                                const struct spec_source *source)
{
    struct arena *arena = at->problems->arena;
    size_t errors = at->problems->errors;
    const char *id = node_text(at, "");
    rule_id(at, id);
    if (at->problems->errors > errors)
        return (struct spec_text){0};
    const struct spec_text *held = source->find ? source->find(source->context, id, false) : NULL;
    if (held)
        return *held;
    struct error err;
    const char *path = spec_include_find(arena, id, variant->name, NULL);
    path = path ? path : spec_file_find(arena, id, source->folder, &err);
    if (!path)
        node_error(at, &err);
    if (!path || !source->portable || text_starts(path, file_shipped(arena, "specs/models/")))
        return (struct spec_text){path};
    refuse_local_file(at, id, path);
    return (struct spec_text){0};
}
