/* Reads a part number field by field. Mistakes in a scheme's file are found on the way. */
#include "base/files/file.h"
#include "specs/load/load.h"
#include "specs/parts/part.h"

#include <ctype.h>
#include <string.h>

#define SEPARATORS "- "
enum takes { TAKES_ONE, TAKES_DIGITS, TAKES_GROUP, TAKES_SEVERAL };
/* A number belongs to a scheme that knows this many of its first codes. */
enum { LEADING_CODES = 2 };

struct decoder {
    struct arena *arena;
    struct part *part;
    const char *at;
    const struct node *facts; /* of the scheme */
    struct message known;     /* the traits that are not unknown codes, as values for a sentence */
};

const char *part_trait(const struct part *part, const char *name)
{
    LIST_EACH (trait, &part->traits)
        if (text_equal(trait->name, name))
            return trait->text;
    return NULL;
}

const char *part_fact(const struct part *part, const char *id)
{
    for (size_t i = 0; part && i < part->facts.count; i++)
        if (text_equal(part->facts.items[i].name, id))
            return part->facts.items[i].text;
    return NULL;
}

const char *part_without_mark(struct arena *arena, const char *number)
{
    const char *plain = text_normal(arena, number);
    size_t length = strlen(plain);
    if (length < 2 || plain[length - 1] != '#')
        return NULL;
    return text_trim(arena, arena_slice(arena, plain, length - 1));
}

static bool may_vary(const struct decoder *decoder, const char *trait)
{
    const char *place = arena_format(decoder->arena, "{%s}", trait);
    NODE_EACH (fact, decoder->facts)
        if (strstr(fact->text, place))
            return true;
    return text_equal(trait, "supply");
}

static void extend(struct arena *arena, const char **text, const char *word)
{
    *text = arena_format(arena, "%s%s;", *text, word);
}

static void add_trait(struct decoder *decoder, const char *name, const char *text)
{
    LIST_EACH (trait, &decoder->part->traits)
        if (text_equal(trait->name, name)) {
            trait->text = arena_format(decoder->arena, "%s + %s", trait->text, text);
            return;
        }
    *LIST_PUSH(decoder->arena, &decoder->part->traits) = (struct message_value){name, text};
}

static void take_code(struct decoder *decoder, const struct node *field, size_t length)
{
    struct arena *arena = decoder->arena;
    const char *code = arena_slice(arena, decoder->at, length);
    const char *name = field ? spec_text(field, "name") : "ending";
    const struct node *codes = node_get(field, "codes"), *entry = node_get(codes, code);
    struct text_list tells = node_texts(node_get(field, "tells")), meanings = node_texts(entry);
    decoder->at += length;
    if (field && !codes)
        text_list_add(arena, &meanings, code);
    if (!tells.count || !meanings.count) {
        tells.count = 0;
        text_list_add(arena, &tells, name);
    }
    if (node_flag(node_get(field, "build"), false))
        decoder->part->build = arena_format(arena, "%s%s", decoder->part->build, code);
    *LIST_PUSH(arena, &decoder->part->fields) =
        (struct part_field){name, code, meanings.count ? text_join(arena, &meanings, ", ") : NULL};
    struct text_list light = node_texts(node_get(field, "backlight"));
    bool of_light = text_list_find(&light, code) >= 0;
    if (of_light || !meanings.count)
        extend(arena, of_light ? &decoder->part->light : &decoder->part->design, code);
    if (!meanings.count)
        add_trait(decoder, name, arena_format(arena, "unknown code %s", code));
    else if (meanings.count != tells.count)
        node_problem(entry ? entry : field, "give one meaning for each name in \"tells\"");
    for (size_t i = 0; meanings.count == tells.count && i < tells.count; i++) {
        add_trait(decoder, tells.items[i], meanings.items[i]);
        if (!of_light && !may_vary(decoder, tells.items[i]))
            extend(arena, &decoder->part->design, meanings.items[i]);
        message_add(arena, &decoder->known, tells.items[i], meanings.items[i]);
    }
}

/* The length of the longest known code that comes next, or 0. */
static size_t known_length(const struct decoder *decoder, const struct node *field)
{
    size_t longest = 0;
    NODE_EACH (code, node_get(field, "codes"))
        if (text_starts(decoder->at, code->key) && strlen(code->key) > longest)
            longest = strlen(code->key);
    return longest;
}

static void take_field(struct decoder *decoder, const struct node *field)
{
    enum takes takes = node_choice(node_get(field, "takes"), "one digits group several", TAKES_ONE);
    node_map(node_get(field, "codes"), NULL);
    NODE_EACH (condition, node_map(node_get(field, "only"), NULL))
        if (!text_equal(part_trait(decoder->part, condition->key), condition->text))
            return;
    if (node_flag(node_get(field, "new-group"), false))
        decoder->at += strspn(decoder->at, SEPARATORS);
    do {
        size_t group = strcspn(decoder->at, SEPARATORS), known = known_length(decoder, field);
        size_t length = takes == TAKES_DIGITS           ? strspn(decoder->at, "0123456789")
                        : known && takes != TAKES_GROUP ? known
                        : takes == TAKES_ONE            ? group > 0
                                                        : group;
        if (!length)
            return;
        take_code(decoder, field, length);
    } while (takes == TAKES_SEVERAL);
}

static struct part *decode_by(struct arena *arena, const struct node *scheme, const char *number)
{
    struct part *part = ARENA_NEW(arena, struct part);
    const char *unmarked = part_without_mark(arena, number);
    struct decoder decoder = {arena, part, text_or(unmarked, number),
                              node_map(node_get(scheme, "facts"), NULL)};
    *part = (struct part){number, spec_text(scheme, "vendor"), "", "", ""};
    node_integer(node_need(scheme, "format"), SPEC_FORMAT, SPEC_FORMAT, 0);
    NODE_EACH (field, node_list(node_need(scheme, "fields")))
        if (node_map(field, "name takes new-group build only tells codes backlight"))
            take_field(&decoder, field);
    for (size_t i = 0; i < LEADING_CODES; i++)
        if (i >= part->fields.count || !part->fields.items[i].meaning)
            return NULL;
    decoder.at += strspn(decoder.at, SEPARATORS);
    if (*decoder.at)
        take_code(&decoder, NULL, strlen(decoder.at));
    if (unmarked)
        *LIST_PUSH(arena, &part->fields) =
            (struct part_field){"mark", "#", "the vendor's mark on an otherwise equal part"};
    NODE_EACH (fact, decoder.facts) {
        decoder.known.key = node_text(fact, "");
        const char *text = message_text(arena, &decoder.known);
        if (!strchr(text, '{'))
            *LIST_PUSH(arena, &part->facts) = (struct message_value){fact->key, text};
    }
    return part;
}

const char *part_number_clean(struct arena *arena, const char *number, struct error *err)
{
    char *clean = text_normal(arena, text_shorten(arena, number, PART_LENGTH_MAX + 1));
    bool plain = *clean && strlen(clean) <= PART_LENGTH_MAX;
    for (char *at = clean; *at; at++) {
        plain = plain && *at >= ' ' && *at <= '~';
        *at = (char)toupper((unsigned char)*at);
    }
    if (!plain)
        error_set(err, ERROR_INPUT, "a part number is 1 to %d Latin letters, digits and signs",
                  PART_LENGTH_MAX);
    return plain ? clean : NULL;
}

struct part *part_decode(struct arena *arena, const char *folder, const char *number,
                         struct error *err)
{
    const char *folders[] = {folder, file_shipped(arena, "specs")};
    struct problems problems = {.arena = arena};
    struct text_list vendors = {0};
    number = part_number_clean(arena, number, err);
    if (!number)
        return NULL;
    for (size_t i = !folder; i < COUNT_OF(folders); i++) {
        struct text_list paths =
            file_list(arena, arena_format(arena, "%s/part-numbers", folders[i]), ".yaml");
        LIST_EACH (path, &paths) {
            const struct node *scheme =
                node_map(node_load(*path, &problems), "format vendor fields facts");
            struct part *part = decode_by(arena, scheme, number);
            if (!problems_clear(&problems, err))
                return NULL;
            if (part)
                return part;
            text_list_add_once(arena, &vendors, spec_text(scheme, "vendor"));
        }
    }
    error_set(err, ERROR_NOT_FOUND, "%s is in no known scheme of part numbers (known: %s)", number,
              text_join(arena, &vendors, ", "));
    return NULL;
}
