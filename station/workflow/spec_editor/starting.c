#include "station/workflow/spec_editor/starting.h"

#include "base/files/node_write.h"
#include "specs/load/node_edit.h"
#include "specs/load/variant.h"
#include "station/workflow/specs/store.h"

#include <string.h>

#define TEMPLATE_HEADING "# Started from the template "

/* NULL when there is no such template. */
static const char *template_path(struct arena *arena, const char *name)
{
    const char *folder = file_shipped(arena, "specs/templates");
    struct text_list paths = file_list(arena, folder, ".yaml");
    int found = text_list_find(&paths, arena_format(arena, "%s/%s.yaml", folder, name));
    return found < 0 ? NULL : paths.items[found];
}

const struct node *placeholders_of(struct arena *arena, const char *yaml, const struct node *root)
{
    bool has_placeholders = false;
    NODE_EACH (entry, node_get(root, "assumptions"))
        has_placeholders = has_placeholders || assumption_node_is_placeholder(entry);
    const char *heading = strstr(yaml, TEMPLATE_HEADING);
    if (!has_placeholders || !heading)
        return NULL;
    const char *name = heading + strlen(TEMPLATE_HEADING);
    const char *path = template_path(arena, arena_slice(arena, name, strcspn(name, ". \r\n")));
    struct problems *problems = problems_new(arena);
    return path ? node_load(path, problems) : NULL;
}

/* The comments at the top of a file are about that file. */
static const char *below_heading(const char *text)
{
    while (*text == '#' || *text == '\n') {
        text = strchrnul(text, '\n');
        text += *text != 0;
    }
    return text;
}

static const char *read_template(struct arena *arena, const char *name, struct error *err)
{
    const char *path = template_path(arena, name);
    struct bytes bytes;
    if (!path) {
        error_format(err, ERROR_NOT_FOUND, "there is no template \"%.60s\"", name);
        return NULL;
    }
    if (!file_read(arena, path, NODE_FILE_MAX, &bytes, err))
        return NULL;
    return arena_format(arena, TEMPLATE_HEADING "%s.\n%s", name, below_heading(bytes.data));
}

static const char *read_other(struct arena *arena, struct station *station, const char *name,
                              struct error *err)
{
    struct spec_yaml yaml;
    const char *text = spec_yaml_read(arena, station, name, NULL, false, &yaml, err)
                           ? file_decode(arena, name, yaml.bytes, NULL, err)
                           : NULL;
    if (!text)
        return NULL;
    /* The template's name tells which figures are still its placeholders. */
    const char *heading = text_or(strstr(text, TEMPLATE_HEADING), "");
    return arena_format(arena, "# Started as a copy of %s.\n%.*s%s%s", text_printable(arena, name),
                        (int)strcspn(heading, "\r\n"), heading, *heading ? "\n" : "",
                        below_heading(text));
}

static void set_text(struct node *map, const char *key, const char *text)
{
    struct node *entry = node_child(map, key);
    if (entry)
        entry->text = text;
}

/* The other model's numbers would name two models, and a template has no vendor. */
static const char *as_model(struct arena *arena, const char *text, const char *id, bool is_template,
                            struct error *err)
{
    struct problems problems = {.arena = arena};
    struct node *root = node_parse("YAML", text, &problems);
    if (!problems_clear(&problems, err) || !root)
        return NULL;
    struct node *assumptions = is_template ? NULL : node_child(root, "assumptions");
    assumptions_keep_placeholders(assumptions);
    if (assumptions && !assumptions->count)
        node_take_out(root, assumptions);
    node_take_out(root, node_child(root, "part-numbers"));
    set_text(root, "id", id);
    set_text(root, "version", "1");
    if (is_template)
        set_text(root, "vendor", "");
    return node_rewrite(arena, text, root, err);
}

static bool is_free(struct arena *arena, struct station *station, const char *name,
                    struct error *err)
{
    struct spec_yaml yaml;
    if (spec_yaml_read(arena, station, name, NULL, true, &yaml, err))
        return error_set(err, ERROR_REFUSED, "%s has a spec already; edit that one", name);
    return err->kind == ERROR_NOT_FOUND;
}

bool spec_draft_at_station(struct arena *arena, struct station *station, const char *number,
                           const char *like, struct spec_draft *draft, struct error *err)
{
    const char *folder = station->config.specs;
    const struct spec *base = like ? station_spec(station, like, err) : NULL, *whole = base;
    if (like && !base && err->kind != ERROR_NOT_FOUND)
        return false;
    if (!base || !base->revisions.count)
        return spec_draft(arena, folder, number, like, draft, err);
    /* Two merged databases may each have made one model a variant of the other. */
    for (int depth = 0; whole && whole->variant_of && depth < VARIANT_DEPTH_MAX; depth++)
        whole = station_spec(station, whole->variant_of, err);
    struct spec_yaml yaml;
    if (!whole ||
        !(whole->path ? file_read(arena, whole->path, NODE_FILE_MAX, &yaml.bytes, err)
                      : spec_yaml_read(arena, station, whole->id, NULL, false, &yaml, err)))
        return false;
    struct problems *problems = problems_new(arena);
    const char *text = file_decode(arena, whole->id, yaml.bytes, NULL, err);
    const struct node *model = text ? node_parse(whole->id, text, problems) : NULL;
    return text && problems_clear(problems, err) &&
           spec_draft_from(arena, folder, number, base, model, draft, err);
}

static bool write_draft(struct arena *arena, struct station *station, const struct start *start,
                        struct spec_text *made, struct error *err)
{
    const char *folder = station->config.specs;
    struct spec_draft draft;
    if (start->way == START_VARIANT) {
        const struct spec *base = station_spec(station, start->like, err);
        if (!base ||
            !spec_draft_variant(arena, folder, start->name, base, &start->difference, &draft, err))
            return false;
    } else if (!spec_draft(arena, folder, start->name, NULL, &draft, err)) {
        return false;
    }
    *made = (struct spec_text){
        draft.id,
        arena_format(arena, "# Started from %s. The comment after a blank is an example.\n%s",
                     draft.like, below_heading(draft.text))};
    return true;
}

static bool write_copy(struct arena *arena, struct station *station, const struct start *start,
                       struct spec_text *made, struct error *err)
{
    bool of_template = start->way == START_TEMPLATE, of_criteria = start->way == START_CRITERIA;
    const char *text = of_template ? read_template(arena, start->like, err)
                                   : read_other(arena, station, start->like, err);
    made->name = controlled_name(arena, start->name);
    if (of_criteria && !strchr(made->name, '/'))
        made->name = arena_format(arena, "criteria/%s", made->name);
    made->text = text && !of_criteria ? as_model(arena, text, made->name, of_template, err) : text;
    return made->text != NULL;
}

bool spec_start(struct arena *arena, struct station *station, const struct start *start,
                struct spec_text *made, struct error *err)
{
    if (!start->like && start->way != START_PART)
        return error_set(err, ERROR_INPUT, "\"%s\" is needed", "like");
    bool has_blanks = start->way == START_PART || start->way == START_VARIANT;
    return (has_blanks ? write_draft : write_copy)(arena, station, start, made, err) &&
           is_free(arena, station, made->name, err);
}
