#include "station/workflow/spec_editor/edited.h"

#include "base/files/node_write.h"

static const char *bare_model(struct arena *arena, const char *shared)
{
    struct builder text = {.arena = arena};
    builder_add(&text, "{format: 1, id: any, vendor: any, description: any, version: 1, form: any, "
                       "module: {family: manual}, include: ");
    node_write_text(&text, shared);
    builder_add(&text, "}");
    return builder_text(&text);
}

static bool model_in_force(struct arena *arena, struct station *station, const char *model,
                           struct spec_text *file, struct error *err)
{
    struct spec_yaml yaml;
    if (!spec_yaml_read(arena, station, model, NULL, false, &yaml, err))
        return false;
    file->name = text_or(yaml.path, model);
    file->text = file_decode(arena, model, yaml.bytes, NULL, err);
    return file->text != NULL;
}

bool edited_load(const struct edited *edited, const char *model, struct problems *problems,
                 struct spec **spec, struct error *err)
{
    struct arena *arena = problems->arena;
    if (!edited->shared)
        return station_spec_of_text(edited->station, &(struct spec_text){EDITED_FILE, edited->yaml},
                                    problems, spec, err);
    const struct spec_text trial = {edited->shared, edited->yaml};
    struct spec_loading loading = {edited->station, problems, .trial = &trial};
    struct spec_text host = {"any", bare_model(arena, edited->shared)};
    return (!model || model_in_force(arena, edited->station, model, &host, err)) &&
           spec_load_through(&loading, &host, spec, err);
}

const struct spec *edited_spec(struct arena *arena, const struct edited *edited, const char *model,
                               struct error *err)
{
    struct problems *problems = problems_new(arena);
    struct spec *spec = NULL;
    bool ok = edited_load(edited, model, problems, &spec, err) && problems_clear(problems, err);
    return ok ? spec : NULL;
}

/* A model that cannot be read is nobody's choice to try anything with. */
static bool includes(const struct edited *edited, const char *model)
{
    struct problems problems = {.arena = arena_new()};
    const struct spec_text trial = {edited->shared, edited->yaml};
    struct spec_loading loading = {edited->station, &problems, .trial = &trial};
    struct spec_text file;
    struct spec *spec;
    struct error ignored;
    bool used = model_in_force(problems.arena, edited->station, model, &file, &ignored) &&
                spec_load_through(&loading, &file, &spec, &ignored) && loading.used_trial;
    arena_free(problems.arena);
    return used;
}

bool edited_users(struct arena *arena, const struct edited *edited, struct text_list *models,
                  struct error *err)
{
    struct text_list ids;
    *models = (struct text_list){0};
    if (!station_model_ids(arena, edited->station, &ids, err))
        return false;
    LIST_EACH (id, &ids)
        if (edited->shared && includes(edited, *id))
            text_list_add(arena, models, *id);
    return true;
}
