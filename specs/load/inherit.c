#include "specs/load/inherit.h"

#include "specs/load/node_edit.h"

#define LIKE "like"
#define LEFT_OUT ERROR_WORDS("is like \"%s\", which this spec lacks, so it is left out")

static const char *const alike_sections[] = {"clauses", "kinds"};

static bool has_text(const struct node *map, const char *key, const char *text)
{
    const struct node *entry = node_get(map, key);
    return entry && text_equal(entry->text, text);
}

static void leave_rule(struct node *rule, const char *kind)
{
    struct node *kinds = node_child(rule, "kinds");
    NODE_EACH (name, kinds)
        if (text_equal(name->text, kind))
            node_take_out(kinds, name);
}

/* A section is one rule, or several by name, or both. */
static void leave_rules(struct node *section, const char *kind)
{
    leave_rule(section, kind);
    for (struct node *rule = section ? section->first : NULL; rule; rule = rule->next)
        leave_rule(rule, kind);
}

static void give_way_to_kind(struct node *tree, const struct node *later)
{
    if (text_equal(later->text, NODE_OMIT)) {
        leave_rules(node_child(tree, "spacing"), later->key);
        leave_rules(node_child(tree, "total"), later->key);
    }
    struct node *kinds = node_child(tree, "kinds");
    bool is_left_alone = later->kind == NODE_TEXT && !*later->text;
    if (!kinds || is_left_alone || has_text(later, "shape", "round"))
        return;
    for (struct node *kind = kinds->first; kind; kind = kind->next)
        if (has_text(kind, "round-as", later->key))
            node_take_out(kind, node_get(kind, "round-as"));
}

/* One name cannot be both a length and an answer in a finding. */
static void give_way_to_glass_term(struct node *kinds, const struct node *term)
{
    for (struct node *kind = kinds ? kinds->first : NULL; kind; kind = kind->next) {
        struct node *questions = node_child(kind, "questions"), *rules = node_child(kind, "rules");
        if (!node_take_out(questions, node_get(questions, term->key)))
            continue;
        node_warning(term, "has the name of a question about \"%s\", which is therefore not asked",
                     kind->key);
        NODE_EACH (rule, rules)
            if (has_text(rule, "never", term->key))
                node_take_out(rules, rule);
    }
}

/* The same letter may be another place to a file that names its own zones. */
static void give_way_to_zones(struct node *zones, const struct node *own)
{
    bool names_zones = node_get(own, "counted") || node_get(own, "ignored");
    if (names_zones && !has_text(own, "border", NODE_OMIT))
        node_take_out(zones, node_get(zones, "border"));
    bool leaves_none = has_text(own, "counted", NODE_OMIT) && has_text(own, "ignored", NODE_OMIT);
    if (leaves_none && !node_get(own, "titles"))
        node_take_out(zones, node_get(zones, "titles"));
}

void inherited_give_way(struct node *tree, const struct node *file)
{
    NODE_EACH (kind, node_get(file, "kinds"))
        give_way_to_kind(tree, kind);
    NODE_EACH (term, node_get(file, "glass-terms"))
        if (term->key && !text_equal(term->text, NODE_OMIT))
            give_way_to_glass_term(node_child(tree, "kinds"), term);
    give_way_to_zones(node_child(tree, "zones"), node_get(file, "zones"));
}

void likeness_drop_orphans(struct node *file, const struct node *tree)
{
    for (size_t i = 0; i < COUNT_OF(alike_sections); i++) {
        struct node *section = node_child(file, alike_sections[i]);
        NODE_EACH (entry, section) {
            const struct node *like = node_get(entry, LIKE);
            if (!like || node_get(section, like->text) ||
                node_get(node_get(tree, alike_sections[i]), like->text))
                continue;
            node_warning(entry, LEFT_OUT, like->text);
            node_take_out(section, entry);
        }
    }
}

static void copy_what_is_unsaid(struct node *entry, const struct node *original)
{
    struct arena *arena = entry->problems->arena;
    struct text_list wording = text_split(arena, "title plural picture text", " ");
    NODE_EACH (part, original) {
        if (!part->key || node_get(entry, part->key) || text_list_find(&wording, part->key) >= 0)
            continue;
        struct node *copy = ARENA_NEW(arena, struct node);
        *copy = *part;
        node_append(entry, copy);
    }
}

/* False when the entry is to be left out. */
static bool fill_in(const struct node *tree, const struct node *section, struct node *entry)
{
    const struct node *like = node_get(entry, LIKE), *original = node_get(section, like->text);
    bool is_included = !text_equal(entry->file, tree->file);
    if (!original && is_included) {
        node_warning(entry, LEFT_OUT, like->text);
        return false;
    }
    if (!original || node_get(original, LIKE))
        node_problem(like, "\"%s\" is not written out in full in this section", like->text);
    node_take_out(entry, like);
    copy_what_is_unsaid(entry, original);
    return true;
}

void likeness_fill_in(struct node *tree)
{
    for (size_t i = 0; i < COUNT_OF(alike_sections); i++) {
        struct node *section = node_child(tree, alike_sections[i]);
        /* The terminal numbers the kinds, and people know those numbers by heart. */
        bool goes_last = text_equal(alike_sections[i], "kinds");
        for (struct node *entry = section ? section->first : NULL, *next; entry; entry = next) {
            next = entry->next;
            if (!node_get(entry, LIKE))
                continue;
            bool stays = fill_in(tree, section, entry);
            if (!stays || goes_last)
                node_take_out(section, entry);
            if (stays && goes_last)
                node_append(section, entry);
        }
    }
}
