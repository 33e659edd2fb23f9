#include "station/workflow/specs/listing.h"

#include <string.h>

/* A receiving list opens many lots of one model, and the folder is searched for the first only. */
static void doubt_files(struct arena *arena, struct station *station, const char *id,
                        struct message_list *doubts)
{
    if (text_list_find(&station->unrivalled, text_fold(arena, id)) >= 0)
        return;
    struct text_list rivals = spec_rival_files(arena, id, station->config.specs);
    if (!rivals.count && station->named_specs.count)
        text_list_add(station->arena, &station->unrivalled, text_fold(station->arena, id));
    const char *used =
        rivals.count ? spec_file_find(arena, id, station->config.specs, &(struct error){0}) : NULL;
    LIST_EACH (rival, &rivals)
        if (used && !text_equal(*rival, used))
            *LIST_PUSH(arena, doubts) =
                MESSAGE(arena, "both {used} and {other} have the id {id}; the first is used",
                        "used", used, "other", *rival, "id", id);
}

static void doubt_rival(struct arena *arena, const struct controlled *controlled,
                        struct message_list *doubts)
{
    if (controlled->rival && controlled->current)
        *LIST_PUSH(arena, doubts) = MESSAGE(
            arena,
            "revisions {used} and {other} of {name} were approved in two databases; the first is "
            "used until an engineer approves one again",
            "used", controlled->current->mark.label, "other", controlled->rival->mark.label, "name",
            controlled->name);
}

/* A model builds on a shared file or on a shipped model, and not on a namesake of the other sort.
 */
static bool replaces_shipped(struct arena *arena, const struct controlled *controlled)
{
    bool is_shipped_model = spec_file_find(arena, controlled->name, NULL, &(struct error){0});
    return controlled->shared != is_shipped_model;
}

/* `key` is that of the revision that the model included, or NULL for the shipped file. */
static bool doubt_included(struct arena *arena, struct station *station,
                           const struct revision *model, const char *name, const char *key,
                           struct message_list *doubts, struct error *err)
{
    const struct controlled *included = controlled_read(arena, station, name, err);
    if (!included)
        return false;
    if (!key && !(included->current && replaces_shipped(arena, included)))
        return true;
    const struct revision *then = controlled_find(included, key), *now = included->current;
    if (now && !(then && text_equal(then->content.text, now->content.text)))
        *LIST_PUSH(arena, doubts) = MESSAGE(
            arena, "{model} was approved without revision {revision} of {name}; approve it again",
            "model", model->mark.name, "revision", now->mark.label, "name", name);
    doubt_rival(arena, included, doubts);
    return true;
}

bool spec_doubts(struct arena *arena, struct station *station, const struct controlled *controlled,
                 struct message_list *doubts, struct error *err)
{
    const struct revision *current = controlled->current;
    if (!current) {
        doubt_files(arena, station, controlled->name, doubts);
        return true;
    }
    doubt_rival(arena, controlled, doubts);
    LIST_EACH (mark, &current->includes)
        if (!doubt_included(arena, station, current, mark->name, mark->key, doubts, err))
            return false;
    LIST_EACH (name, &current->shipped)
        if (!doubt_included(arena, station, current, *name, NULL, doubts, err))
            return false;
    return true;
}

bool spec_doubts_in_use(struct arena *arena, struct station *station, const struct spec *spec,
                        const struct controlled *own, struct message_list *doubts,
                        struct error *err)
{
    if (!spec_doubts(arena, station, own, doubts, err))
        return false;
    for (size_t i = 0; !own->current && i < spec->revisions.count; i++) {
        const struct controlled *included =
            controlled_read(arena, station, spec->revisions.items[i].name, err);
        if (!included)
            return false;
        doubt_rival(arena, included, doubts);
    }
    return true;
}

const struct message *revision_outranks(struct arena *arena, const struct revision_mark *mark,
                                        const char *file)
{
    return MESSAGE(arena, "revision {revision} of {name} outranks the file {file}", "revision",
                   mark->label, "name", mark->name, "file", file);
}

static bool fill_entry(struct arena *arena, struct station *station, const char *name,
                       const char *file, bool may_have_rival, struct spec_entry *entry,
                       struct error *err)
{
    const struct controlled *controlled = controlled_read(arena, station, name, err);
    if (!controlled)
        return false;
    *entry = (struct spec_entry){controlled->name, controlled->shared, controlled, file};
    if (controlled->current && file)
        *LIST_PUSH(arena, &entry->notices) =
            revision_outranks(arena, &controlled->current->mark, file);
    if ((controlled->current || may_have_rival) &&
        !spec_doubts(arena, station, controlled, &entry->doubts, err))
        return false;
    LIST_EACH (doubt, &entry->doubts)
        *LIST_PUSH(arena, &entry->notices) = *doubt;
    return true;
}

static const char *spelling_in(struct arena *arena, const struct text_list *names, const char *name)
{
    LIST_EACH (known, names)
        if (text_alike(arena, *known, name))
            return *known;
    return NULL;
}

bool spec_entry_read(struct arena *arena, struct station *station, const char *name,
                     struct spec_entry *entry, struct error *err)
{
    struct text_list files = spec_ids(arena, station->config.specs);
    const char *model = spelling_in(arena, &files, name);
    if (!fill_entry(arena, station, text_or(model, name), controlled_file(arena, station, name),
                    true, entry, err))
        return false;
    if (entry->controlled->revisions.count)
        return true;
    entry->shared = !model;
    return model || entry->file ||
           error_set(err, ERROR_NOT_FOUND, "there is no model or shared file \"%s\"", entry->name);
}

static void add_name(struct arena *arena, struct text_list *names, const char *name)
{
    if (!spelling_in(arena, names, name))
        text_list_add(arena, names, name);
}

static void add_criteria_files(struct arena *arena, const char *folder, struct text_list *names)
{
    struct text_list paths = file_list(arena, arena_format(arena, "%s/criteria", folder), ".yaml");
    LIST_EACH (path, &paths)
        add_name(arena, names,
                 arena_format(arena, "criteria%s", controlled_name(arena, strrchr(*path, '/'))));
}

bool spec_entries_read(struct arena *arena, struct station *station,
                       struct spec_entry_list *entries, struct error *err)
{
    const char *folder = station->config.specs;
    struct text_list models, shared = {0}, twice = spec_rival_ids(arena, folder);
    struct controlled_list all;
    *entries = (struct spec_entry_list){0};
    if (!station_model_ids(arena, station, &models, err) ||
        !controlled_read_all(arena, station, &all, err))
        return false;
    LIST_EACH (one, &all)
        add_name(arena, (*one)->shared ? &shared : &models, (*one)->name);
    add_criteria_files(arena, file_shipped(arena, "specs"), &shared);
    if (folder)
        add_criteria_files(arena, folder, &shared);
    LIST_EACH (name, &models)
        if (!fill_entry(arena, station, *name,
                        spec_file_find(arena, *name, folder, &(struct error){0}),
                        text_list_find(&twice, text_fold(arena, *name)) >= 0,
                        LIST_PUSH(arena, entries), err))
            return false;
    LIST_EACH (name, &shared) {
        struct spec_entry *entry = LIST_PUSH(arena, entries);
        if (!fill_entry(arena, station, *name, spec_include_find(arena, *name, NULL, folder), false,
                        entry, err))
            return false;
        entry->shared = true;
    }
    return true;
}

static bool check_file(struct station *station, const char *model, struct problems *problems,
                       const struct spec **spec, struct error *err)
{
    struct arena *arena = problems->arena;
    struct error cause;
    struct spec *loaded = NULL;
    const struct spec_text file = {spec_file_find(arena, model, station->config.specs, &cause)};
    if (!file.name)
        problems_say(problems, model, 0, false, error_whole_message(arena, &cause));
    bool ok =
        !file.name || spec_load_through(&(struct spec_loading){station, problems, .thorough = true},
                                        &file, &loaded, err);
    *spec = loaded;
    return ok;
}

/* An approved revision is as it was approved, so no later rule makes a mistake of it. */
bool station_check_spec(struct station *station, const char *model, struct problems *problems,
                        const struct spec **spec, struct error *err)
{
    struct arena *arena = problems->arena;
    const struct controlled *controlled = controlled_read(arena, station, model, err);
    if (!controlled)
        return false;
    bool approved = controlled->current && !controlled->shared && !model_is_path(model);
    if (approved ? !(*spec = revision_spec(arena, station, controlled->current, err))
                 : !check_file(station, model, problems, spec, err))
        return false;
    if (!*spec)
        return true;
    struct spec_entry entry;
    const char *file = approved ? controlled_file(arena, station, model) : (*spec)->path;
    if (!fill_entry(arena, station, (*spec)->id, file, true, &entry, err))
        return false;
    LIST_EACH (notice, &entry.notices)
        problems_say(problems, text_or(file, model), 0, true, *notice);
    return true;
}
