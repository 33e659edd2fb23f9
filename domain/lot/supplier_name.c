#include "domain/lot/supplier_name.h"

#include <ctype.h>
#include <string.h>

/* In characters. A part of a word must be long, or Orient would answer for Oriental. */
enum { WORD_LEAST = 2, PART_LEAST = 7, PART_LEAST_TO_ASK = 4 };

static const char *const openings[] = {"the ", "cong ty ", "cty ", "tnhh ", "co phan ", "株式会社"};
/* One that ends with another comes before it. */
static const char *const endings[] = {
    " co",      " company", " ltd",         " limited",     " inc",         " incorporated",
    " llc",     " corp",    " corporation", " gmbh",        " ag",          " plc",
    " pte",     " pvt",     " jsc",         "股份有限公司", "有限责任公司", "有限責任公司",
    "有限公司", "公司",     "株式会社"};

/* Gives whether there was one, and more than it. */
static bool drop_legal_form(char **words)
{
    size_t length = strlen(*words);
    for (size_t i = 0; i < COUNT_OF(openings); i++)
        if (length > strlen(openings[i]) && text_starts(*words, openings[i])) {
            *words += strlen(openings[i]);
            *words += **words == ' ';
            return true;
        }
    for (size_t i = 0; i < COUNT_OF(endings); i++) {
        size_t ending = strlen(endings[i]);
        if (length > ending && text_equal(*words + length - ending, endings[i])) {
            length -= ending;
            (*words)[length - ((*words)[length - 1] == ' ')] = 0;
            return true;
        }
    }
    return false;
}

const char *supplier_name_key(struct arena *arena, const char *name)
{
    char *words = text_unaccented(arena, name);
    for (char *at = words; *at; at++)
        if (ispunct((unsigned char)*at))
            *at = ' ';
    words = text_normal(arena, words);
    while (drop_legal_form(&words))
        continue;
    return words;
}

static bool continues_character(char byte)
{
    return (byte & 0xC0) == 0x80;
}

const char *supplier_name_initial(struct arena *arena, const char *name)
{
    const char *key = supplier_name_key(arena, name);
    size_t length = *key != 0;
    while (continues_character(key[length]))
        length++;
    return arena_slice(arena, key, length);
}

/* Spaces count only where the stem ends. Chinese has none, so there a word may end anywhere. A
 * number that follows tells two plants apart. */
static bool begins_with(const char *name, const char *stem, int part_least)
{
    int characters = 0;
    for (; *stem; stem++) {
        if (*stem == ' ')
            continue;
        name += *name == ' ';
        if (*name++ != *stem)
            return false;
        characters += !continues_character(*stem);
    }
    if (!*name)
        return true;
    bool ends_word = *name == ' ' || !isascii((unsigned char)*name);
    bool number_follows = isdigit((unsigned char)name[*name == ' ']);
    return !number_follows && characters >= (ends_word ? WORD_LEAST : part_least);
}

bool supplier_keys_alike(const char *one, const char *other)
{
    return begins_with(one, other, PART_LEAST) || begins_with(other, one, PART_LEAST);
}

bool supplier_keys_may_be_alike(const char *one, const char *other)
{
    return begins_with(one, other, PART_LEAST_TO_ASK) || begins_with(other, one, PART_LEAST_TO_ASK);
}

bool supplier_names_alike(struct arena *arena, const char *one, const char *other)
{
    return supplier_keys_alike(supplier_name_key(arena, one), supplier_name_key(arena, other));
}
