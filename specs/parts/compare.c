/* Whether a part is the one that was ordered, and how it differs. */
#include "specs/parts/part.h"

bool spec_names_part(const struct spec *spec, const char *number)
{
    struct arena *arena = arena_new();
    const char *folded = text_fold(arena, number);
    bool named = text_equal(text_fold(arena, spec->id), folded);
    LIST_EACH (other, &spec->part_numbers)
        named = named || text_equal(text_fold(arena, *other), folded);
    arena_free(arena);
    return named;
}

static void add_difference(struct arena *arena, struct message_list *differences, const char *name,
                           const char *ordered, const char *scanned)
{
    if (!text_equal(ordered, scanned))
        *LIST_PUSH(arena, differences) = MESSAGE(
            arena, "{@trait} is {@scanned}, ordered {@ordered}", "@trait", name, "@scanned",
            text_or(scanned, TERM("not given")), "@ordered", text_or(ordered, TERM("not given")));
}

static bool has_unknown_code(const struct part *part)
{
    LIST_EACH (field, &part->fields)
        if (!field->meaning)
            return true;
    return false;
}

struct message_list part_differences(struct arena *arena, const char *folder, const char *ordered,
                                     const char *scanned)
{
    struct error err;
    const struct part *wanted = part_decode(arena, folder, ordered, &err);
    const struct part *found = part_decode(arena, folder, scanned, &err);
    struct message_list differences = {0};
    if (!wanted || !found || !text_equal(wanted->vendor, found->vendor))
        return differences;
    LIST_EACH (trait, &found->traits)
        add_difference(arena, &differences, trait->name, part_trait(wanted, trait->name),
                       trait->text);
    /* An unknown code may stand for the missing trait, and is reported as a difference already. */
    LIST_EACH (trait, &wanted->traits)
        if (!part_trait(found, trait->name) && !has_unknown_code(found))
            add_difference(arena, &differences, trait->name, trait->text, NULL);
    return differences;
}

const struct message *part_difference(struct arena *arena, const char *folder, const char *ordered,
                                      const char *scanned)
{
    struct message_list differences = part_differences(arena, folder, ordered, scanned);
    if (!differences.count)
        return NULL;
    struct message *all = message_plain(arena, "{+all}");
    message_add(arena, all, "+all", message_list_value(arena, &differences));
    return all;
}
