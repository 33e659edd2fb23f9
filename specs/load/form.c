/* Reading a feedback form, from its file or as it was stored. A rule that only judges the file is
 * a node_problem(), after which reading goes on unchanged. */
#include "base/files/file.h"
#include "specs/specs.h"

#include <string.h>

enum { TITLE_MAX = 100, SIGNATURES_MAX = 4 };

static const char *read_title(struct arena *arena, const struct node *node)
{
    struct error err;
    const char *written = node_text(node, "");
    const char *title = node ? text_field(arena, "a title", written, TITLE_MAX, &err) : "";
    if (!title)
        node_error(node, &err);
    return text_or(title, text_printable(arena, written));
}

static struct form_line read_line(struct arena *arena, const struct node *node)
{
    const struct node *map =
        node_map(node, "id title measure unit shows checks other-checks reliability only-with");
    const struct node *unit = node_get(map, "unit");
    struct form_line line = {
        .id = read_title(arena, node_essential(map, "id")),
        .title = read_title(arena, node_need(map, "title")),
        .measure = node_texts(node_get(map, "measure")),
        .shows = node_texts(node_get(map, "shows")),
        .checks = node_texts(node_get(map, "checks")),
        .other_checks = node_flag(node_get(map, "other-checks"), false),
        .reliability = node_text(node_get(map, "reliability"), NULL),
        .need = node_choice(node_get(map, "only-with"), "backlight negative-output", NEED_NOTHING)};
    if (unit && !dimension_find(node_text(unit, ""), &line.dimension))
        node_unusable(unit, "\"%s\" is not a unit such as mm", unit->text);
    if (line.measure.count > LINE_VALUES_MAX)
        node_unusable(node, "a line measures at most %d values", LINE_VALUES_MAX);
    return line;
}

static struct form_section read_section(struct arena *arena, const struct node *node,
                                        struct text_list *ids)
{
    const struct node *map = node_map(node, "title new-page lines");
    struct form_section section = {.title = read_title(arena, node_need(map, "title")),
                                   .new_page = node_flag(node_get(map, "new-page"), false)};
    NODE_EACH (item, node_list(node_essential(map, "lines"))) {
        if (ids->count == FORM_LINES_MAX)
            node_problem(item, "a form has at most %d lines", FORM_LINES_MAX);
        struct form_line line = read_line(arena, item);
        if (text_list_find(ids, text_fold(arena, line.id)) >= 0)
            node_unusable(item, "there is already a line %s", line.id);
        text_list_add(arena, ids, text_fold(arena, line.id));
        *LIST_PUSH(arena, &section.lines) = line;
    }
    return section;
}

static struct form *read_form(struct problems *problems, const char *name, const char *text,
                              struct error *err)
{
    struct arena *arena = problems->arena;
    const struct node *root =
        node_map(node_parse(name, text, problems), "title sections signatures own-ids");
    struct form *form = ARENA_NEW(arena, struct form);
    form->text = text;
    form->title = read_title(arena, node_need(root, "title"));
    form->signatures = node_texts(node_get(root, "signatures"));
    struct text_list ids = {0};
    NODE_EACH (item, node_list(node_essential(root, "sections"))) {
        struct form_section section = read_section(arena, item, &ids);
        *LIST_PUSH(arena, &form->sections) = section;
    }
    if (root && form->signatures.count > SIGNATURES_MAX)
        node_problem(root, "a form has at most %d signatures", SIGNATURES_MAX);
    if (root && !ids.count)
        node_unusable(root, "the form has no lines");
    return problems_clear(problems, err) ? form : NULL;
}

struct form *form_check(struct arena *arena, const char *name, const char *text, struct error *err)
{
    return read_form(&(struct problems){.arena = arena}, name, text, err);
}

struct form *form_parse(struct arena *arena, const char *name, const char *text, struct error *err)
{
    return read_form(&(struct problems){.arena = arena, .stored = true}, name, text, err);
}

static struct text_list known_ids(const struct spec *spec, const struct node *root,
                                  struct problems *problems)
{
    struct arena *arena = problems->arena;
    struct text_list ids = node_texts(node_get(root, "own-ids"));
    const struct node *usual = node_load(file_shipped(arena, "specs/common/terms.yaml"), problems);
    NODE_EACH (term, node_get(usual, "terms"))
        text_list_add(arena, &ids, term->key);
    LIST_EACH (limit, &spec->limits)
        text_list_add(arena, &ids, limit->id);
    LIST_EACH (fact, &spec->facts)
        text_list_add(arena, &ids, fact->id);
    return ids;
}

/* A misspelt id would look like a limit that the model lacks, and its values would go unjudged. */
static bool check_ids(struct arena *arena, const struct spec *spec, const char *path,
                      const char *text, struct error *err)
{
    static const char *const keys[] = {"measure", "shows"};
    struct problems problems = {.arena = arena};
    const struct node *root = node_parse(path, text, &problems);
    struct text_list known = known_ids(spec, root, &problems);
    NODE_EACH (section, node_get(root, "sections"))
        NODE_EACH (line, node_get(section, "lines"))
            for (size_t i = 0; i < COUNT_OF(keys); i++) {
                struct text_list ids = node_texts(node_get(line, keys[i]));
                LIST_EACH (id, &ids)
                    if (text_list_find(&known, *id) < 0)
                        node_problem(line, "no limit or fact is called \"%s\"{+%s}", *id,
                                     text_hint_part(arena, *id, &known));
            }
    return problems_clear(&problems, err);
}

struct form *form_load(struct arena *arena, const struct spec *spec, const char *folder,
                       struct error *err)
{
    if (!spec->form) {
        error_set(err, ERROR_INPUT, "the spec of %s names no feedback form", spec->id);
        return NULL;
    }
    if (spec->form_text)
        return form_parse(arena, spec->form, spec->form_text, err);
    bool approved = revision_mark_find(&spec->revisions, spec->id) != NULL;
    const char *slash = spec->path ? strrchr(spec->path, '/') : NULL;
    const char *beside = slash ? arena_slice(arena, spec->path, (size_t)(slash - spec->path)) : ".";
    const char *const folders[] = {approved ? NULL : folder, approved ? NULL : beside,
                                   file_shipped(arena, "specs")};
    for (size_t i = 0; i < COUNT_OF(folders); i++) {
        const char *path =
            arena_format(arena, "%s/forms/%s.yaml", text_or(folders[i], ""), spec->form);
        struct bytes bytes;
        if (!folders[i] || !file_exists(path))
            continue;
        const char *text = file_read(arena, path, FORM_FILE_MAX, &bytes, err)
                               ? file_decode(arena, path, bytes, NULL, err)
                               : NULL;
        struct form *form = text ? form_check(arena, path, text, err) : NULL;
        if (form)
            form->is_shipped = i == COUNT_OF(folders) - 1;
        return form && check_ids(arena, spec, path, text, err) ? form : NULL;
    }
    error_set(err, ERROR_NOT_FOUND, "there is no forms/%s.yaml, the feedback form of %s",
              spec->form, spec->id);
    return NULL;
}
