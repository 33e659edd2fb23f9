#include "specs/translations.h"

#include "base/language.h"
#include "domain/judging/rules.h"
#include "domain/spec/texts.h"
#include "specs/load/load.h"
#include "specs/specs.h"

#include <string.h>

/* A station whose shipped specs cannot be read has none of their words. */
static json_t *shipped_texts(struct arena *arena)
{
    json_t *texts = json_keep(arena, json_object());
    struct arena *scratch = arena_new();
    struct text_list ids = spec_ids(scratch, NULL);
    LIST_EACH (id, &ids) {
        const struct spec *spec = spec_load(scratch, *id, NULL, &(struct error){0});
        if (spec)
            spec_texts(texts, spec);
    }
    arena_free(scratch);
    return texts;
}

/* *shipped starts as NULL, and is read only when a text needs it. */
static bool is_programs_own(struct arena *arena, const char *text, const json_t *catalogue,
                            json_t **shipped)
{
    if (!json_object_get(catalogue, text))
        return text_equal(text, MESSAGE_PLURAL_RULE);
    if (!*shipped)
        *shipped = shipped_texts(arena);
    return !json_object_get(*shipped, text);
}

/* A line that is never shown stops no inspection: another station may have its language, and a
 * release may reword a shipped text. */
static void check_line(const struct node *line, const json_t *texts, const struct text_list *known)
{
    struct arena *arena = line->problems->arena;
    struct error err;
    const char *translation = node_text(line, NULL);
    if (!json_object_get(texts, line->key)) {
        /* A list of all its texts would be no help. */
        bool near = text_starts(text_hint(arena, line->key, known), " (did you mean");
        node_warning(line, "the spec has no such text{+%s}",
                     near ? text_hint_part(arena, line->key, known) : "");
    } else if (line->kind == NODE_TEXT &&
               !text_field(arena, "the translation", translation, TEXT_NOTE_MAX, &err)) {
        node_error(line, &err);
    }
}

void spec_check_translations(const struct spec *spec, const struct node *tree)
{
    const struct node *section = node_get(tree, SPEC_TRANSLATIONS);
    if (tree->problems->stored || !section)
        return;
    struct arena *arena = tree->problems->arena;
    struct text_list all = language_codes(arena), known = {0};
    struct text_list others = {all.items + 1, all.count - 1};
    json_t *texts = json_keep(arena, json_object()), *unused;
    const char *text;
    spec_texts(texts, spec);
    json_object_foreach (texts, text, unused)
        text_list_add(arena, &known, text);
    NODE_EACH (language, node_map(section, NULL)) {
        if (text_list_find(&others, language->key) < 0)
            node_warning(language, "unknown language{+%s}",
                         text_hint_part(arena, language->key, &others));
        NODE_EACH (line, node_map(node_get(section, language->key), NULL))
            check_line(line, texts, &known);
    }
}

void spec_warn_of_unused_translations(const struct node *tree)
{
    struct arena *arena = tree->problems->arena;
    json_t *shipped = NULL;
    NODE_EACH (language, node_get(tree, SPEC_TRANSLATIONS)) {
        const json_t *catalogue =
            language_load(arena, language->key, LANGUAGE_WHOLE, &(struct error){0});
        NODE_EACH (line, language)
            if (is_programs_own(arena, line->key, catalogue, &shipped) &&
                !text_equal(line->text, json_get_text(catalogue, line->key)))
                node_warning(line,
                             "the program has this text itself, and keeps its own translation; "
                             "reword the text to use yours");
    }
}

bool spec_may_have_translations(const struct spec *spec)
{
    return strstr(spec->bundle, "\"" SPEC_TRANSLATIONS "\":") != NULL;
}

static void lend(json_t *words, const char *title, const char *id, const json_t *catalogue)
{
    json_t *translation = title ? json_object_get(words, title) : NULL;
    if (translation && !json_object_get(catalogue, id) && !json_object_get(words, id))
        json_object_set(words, id, translation);
}

/* A verdict names what was not tested by its id, which reads as its title does. */
static void add_ids(struct arena *arena, json_t *words, const struct spec *spec,
                    const json_t *catalogue)
{
    LIST_EACH (limit, &spec->limits)
        lend(words, limit->title, limit->id, catalogue);
    LIST_EACH (pattern, &spec->patterns)
        lend(words, pattern->title, arena_format(arena, "pattern %s", pattern->id), catalogue);
    struct untested_name_list names = criteria_untested_names(arena, spec->criteria);
    LIST_EACH (name, &names)
        lend(words, name->title, name->id, catalogue);
}

json_t *spec_own_words(struct arena *arena, const struct spec *spec, const char *code,
                       const json_t *catalogue)
{
    json_t *words = json_keep(arena, json_object()), *shipped = NULL, *lines, *translation;
    if (!spec_may_have_translations(spec))
        return words;
    json_t *bundle = json_keep(arena, json_loads(spec->bundle, 0, NULL));
    const char *language, *text;
    json_object_foreach (json_object_get(bundle, SPEC_TRANSLATIONS), language, lines) {
        if (strcasecmp(language, code) != 0)
            continue;
        json_object_foreach (lines, text, translation)
            if (json_string_length(translation) &&
                !is_programs_own(arena, text, catalogue, &shipped))
                json_object_set(words, text, translation);
    }
    add_ids(arena, words, spec, catalogue);
    return words;
}

json_t *catalogue_with(struct arena *arena, const json_t *catalogue, json_t *words)
{
    json_t *copy = json_keep(arena, json_copy((json_t *)catalogue));
    json_object_update(copy, words);
    return copy;
}
