#include "station/workflow/specs/draft_text.h"

#include "station/workflow/specs/loading.h"

#include <ctype.h>
#include <string.h>

enum { NAME_LENGTH_MAX = 60 };

static bool check_name(const char *name, bool shared, struct error *err)
{
    bool ok = isalnum((unsigned char)*name) && strlen(name) <= NAME_LENGTH_MAX &&
              !strstr(name, "..") && !text_ends(name, "/");
    for (const char *at = name; ok && *at; at++)
        ok = isalnum((unsigned char)*at) || strchr(shared ? "._+-#/" : "._+-#", *at);
    return ok || error_set(err, ERROR_INPUT,
                           "\"%s\" cannot be a name: use up to %d letters, digits and . _ + - #",
                           name, NAME_LENGTH_MAX);
}

/* "ours/criteria/house.yaml" is "criteria/house", as the shipped specs have such a folder. */
static const char *name_from_path(struct arena *arena, const char *path)
{
    struct text_list parts = text_split(arena, path, "/");
    if (!parts.count)
        return "";
    const char *stem = controlled_name(arena, parts.items[parts.count - 1]);
    const char *folder = parts.count > 1 ? parts.items[parts.count - 2] : ".";
    bool usual = *folder != '.' && !text_equal(folder, "models") &&
                 file_exists(file_shipped(arena, arena_format(arena, "specs/%s", folder)));
    return usual ? arena_format(arena, "%s/%s", folder, stem) : stem;
}

static bool identify(struct arena *arena, struct station *station, const struct draft_file *file,
                     const struct spec_text *text, struct draft_text *read, struct error *err)
{
    struct problems problems = {.arena = arena};
    const struct node *root = node_map(node_parse(text->name, text->text, &problems), NULL);
    if (!root && !(file->unfinished && file->name))
        return problems_clear(&problems, err) && error_set(err, ERROR_INPUT, NODE_EMPTY_FILE);
    const char *id = node_text(node_get(root, "id"), NULL);
    const char *given = file->name ? controlled_name(arena, file->name) : NULL;
    if (id && given && !text_alike(arena, id, given))
        return error_set(err, ERROR_INPUT, "%s has the id %s, not %s", text->name, id, given);
    read->name = id ? id : given ? given : name_from_path(arena, text_or(file->path, ""));
    if (!*read->name)
        return error_set(err, ERROR_INPUT,
                         "a shared file needs the name under which models include it");
    if (!(read->controlled = controlled_read(arena, station, read->name, err)))
        return false;
    bool known = controlled_head(read->controlled) != NULL;
    if (root)
        read->shared = !id && !node_get(root, "include") && !node_get(root, "description");
    else
        read->shared = known ? read->controlled->shared : strchr(read->name, '/') != NULL;
    if (known && read->shared != read->controlled->shared)
        return error_set(err, ERROR_INPUT, "%s cannot be both a model and a shared file",
                         read->name);
    return check_name(read->name, read->shared, err);
}

/* A variant names its model's form, whose file may be on another station. */
static bool inherit_form(struct arena *arena, struct station *station, struct spec *variant,
                         struct error *err)
{
    const struct controlled *model = controlled_read(arena, station, variant->variant_of, err);
    return model &&
           (!model->current || revision_lend_form(arena, station, model->current, variant, err));
}

/* A form that this station lacks stays as the revision before had it. */
static bool find_own_form(struct arena *arena, struct station *station, const char *path,
                          struct draft_text *read, struct error *err)
{
    struct spec placed = *read->spec;
    placed.path = path;
    const struct form *form = form_load(arena, &placed, station->config.specs, err);
    if (!form && err->kind != ERROR_NOT_FOUND)
        return false;
    if (form && !form->is_shipped)
        placed.form_text = form->text;
    else if (placed.variant_of && !inherit_form(arena, station, &placed, err))
        return false;
    if (placed.form_text)
        read->own_form = (struct bytes){placed.form_text, strlen(placed.form_text)};
    return true;
}

bool draft_text_read(struct arena *arena, struct station *station, const struct draft_file *file,
                     struct draft_text *read, struct error *err)
{
    struct spec_text text = {text_or(file->path, text_or(file->name, "YAML"))};
    text.text = file_decode(arena, text.name, file->bytes, NULL, err);
    if (!text.text || !identify(arena, station, file, &text, read, err))
        return false;
    struct problems problems = {.arena = arena};
    struct spec *spec = NULL;
    if (read->shared)
        spec_check_shared(&text, &problems);
    else if (!station_spec_of_text(station, &text, &problems, &spec, err))
        return false;
    read->spec = spec;
    return (file->unfinished || problems_clear(&problems, err)) &&
           (!spec || find_own_form(arena, station, file->path, read, err));
}
