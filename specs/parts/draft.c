/* Starts a spec file for a new part from the file of a model like it. */
#include "base/files/file.h"
#include "base/files/node_write.h"
#include "specs/load/load.h"
#include "specs/parts/draft_id.h"

#include <string.h>

struct drafter {
    struct builder out;
    const struct part *part; /* NULL when no scheme reads the number */
    bool same_build;
    int blanks;
};

/* A longer common start scores higher; ties go to the number with more of the same options after
 * the dash. */
static size_t likeness(const char *a, const char *b)
{
    size_t score = 1;
    for (size_t i = 0; a[i] && a[i] == b[i]; i++)
        score += PART_LENGTH_MAX;
    for (a = strchrnul(a, '-'), b = strchrnul(b, '-'); *a && *b; a++, b++)
        score += *a == *b;
    return score;
}

static const char *nearest_model(struct arena *arena, const char *id)
{
    struct text_list ids = spec_ids(arena, NULL);
    const char *nearest = NULL;
    LIST_EACH (other, &ids)
        if (!nearest || likeness(id, *other) > likeness(id, nearest))
            nearest = *other;
    return text_or(nearest, id);
}

static void write_entry(struct drafter *drafter, const char *indent, const struct node *entry,
                        bool keep)
{
    builder_add(&drafter->out, "%s", indent);
    node_write_text(&drafter->out, entry->key);
    builder_add(&drafter->out, ": %s", keep ? "" : SPEC_BLANK "  # ");
    node_write_flow(&drafter->out, entry);
    builder_add(&drafter->out, "\n");
    drafter->blanks += !keep;
}

static void write_section(struct drafter *drafter, const struct node *section)
{
    const char *name = section->key;
    bool keep = drafter->same_build && (text_equal(name, "module") || text_equal(name, "pins") ||
                                        text_equal(name, "mechanical"));
    if (section->kind != NODE_MAP || text_equal(name, "pins")) {
        write_entry(drafter, "", section, keep);
        return;
    }
    builder_add(&drafter->out, "%s:\n", name);
    NODE_EACH (entry, section) {
        struct node told = {NODE_TEXT, entry->key, part_fact(drafter->part, entry->key)};
        if (told.text && text_equal(name, "facts"))
            write_entry(drafter, "  ", &told, true);
        else
            write_entry(drafter, "  ", entry, keep || text_equal(entry->key, "family"));
    }
}

static void write_draft(struct drafter *drafter, struct spec_draft *draft, const struct node *model)
{
    static const char *const own[] = {"format", "id", "version", "part-numbers", "assumptions"};
    builder_add(&drafter->out,
                "# Started from %s. Replace each blank with what this part's datasheet says, or\n"
                "# delete its line. The comment after a blank is that model's value, to show the "
                "form.\n# Then run: lcmqc spec check FILE\nformat: %d\nid: ",
                draft->like, SPEC_FORMAT);
    node_write_text(&drafter->out, draft->id);
    builder_add(&drafter->out, "\nversion: 1\n");
    NODE_EACH (section, model) {
        bool skip = false;
        for (size_t i = 0; i < COUNT_OF(own); i++)
            skip = skip || text_equal(section->key, own[i]);
        if (drafter->part && text_equal(section->key, "vendor"))
            write_entry(drafter, "", &(struct node){NODE_TEXT, "vendor", drafter->part->vendor},
                        true);
        else if (!skip)
            write_section(drafter, section);
    }
    builder_add(
        &drafter->out,
        "\n# List whatever the sheet leaves open and you had to decide.\n# assumptions:\n"
        "#   - {about: Logic current, value: at most 2 mA, reason: The sheet gives none.}\n");
    draft->text = builder_text(&drafter->out);
    draft->blanks = drafter->blanks;
}

/* A template is no model, but may be named like one here. */
static const struct spec *load_like(struct arena *arena, const char *like, const char *folder,
                                    struct error *err)
{
    const struct spec *model = spec_load(arena, like, folder, err);
    if (model || err->kind != ERROR_NOT_FOUND)
        return model;
    const char *path = arena_format(arena, "%s/%s.yaml", file_shipped(arena, "specs/templates"),
                                    text_fold(arena, like));
    return file_exists(path) ? spec_load(arena, path, folder, err) : NULL;
}

/* The nearest model, of the user's or the shipped, that the part is a variant of; or NULL. */
static const char *variant_base(struct arena *arena, const char *folder, const char *id)
{
    struct text_list ids = spec_ids(arena, folder);
    const char *nearest = NULL;
    LIST_EACH (other, &ids) {
        bool nearer = !nearest || likeness(id, *other) > likeness(id, nearest);
        if (nearer && !text_alike(arena, *other, id) &&
            spec_has_variant(arena, folder, *other, id) &&
            spec_load(arena, *other, folder, &(struct error){0}))
            nearest = *other;
    }
    return nearest;
}

/* A variant's file has too little to start another model from. */
static const struct node *whole_model(struct arena *arena, const struct spec *base,
                                      const char *folder, struct error *err)
{
    struct problems *problems = problems_new(arena);
    while (base && base->variant_of)
        base = spec_load(arena, base->variant_of, folder, err);
    const struct node *model = base ? node_load(base->path, problems) : NULL;
    return base && problems_clear(problems, err) ? model : NULL;
}

const struct spec *spec_draft_base(struct arena *arena, const char *folder, const char *number,
                                   const char *like, struct error *err)
{
    const char *id = draft_id(arena, number, err);
    if (!id)
        return NULL;
    like = like ? like : variant_base(arena, folder, id);
    return like ? load_like(arena, like, folder, err)
                : spec_load(arena, nearest_model(arena, id), NULL, err);
}

bool spec_draft(struct arena *arena, const char *folder, const char *number, const char *like,
                struct spec_draft *draft, struct error *err)
{
    const struct spec *base = spec_draft_base(arena, folder, number, like, err);
    if (!base)
        return false;
    const char *id = draft_id(arena, number, err);
    if (!text_alike(arena, id, base->id) && spec_has_variant(arena, folder, base->id, number))
        return spec_draft_variant(arena, folder, number, base, &(struct spec_difference){0}, draft,
                                  err);
    const struct node *model = whole_model(arena, base, folder, err);
    return model && spec_draft_from(arena, folder, number, base, model, draft, err);
}

bool spec_draft_from(struct arena *arena, const char *folder, const char *number,
                     const struct spec *base, const struct node *model, struct spec_draft *draft,
                     struct error *err)
{
    const char *id = draft_id(arena, number, err);
    const struct part *part = id ? part_decode(arena, folder, number, err) : NULL;
    if (!id || (!part && err->kind != ERROR_NOT_FOUND))
        return false;
    const struct part *theirs = part_decode(arena, folder, base->id, err);
    struct drafter drafter = {{.arena = arena}, part};
    drafter.same_build = part && theirs && *part->build && text_equal(part->build, theirs->build);
    *draft = (struct spec_draft){id, node_text(node_get(model, "id"), base->id)};
    write_draft(&drafter, draft, model);
    return true;
}
