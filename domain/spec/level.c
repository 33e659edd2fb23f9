#include "domain/spec/level.h"

#include "base/text.h"
#include "base/values/wide.h"

#include <stdlib.h>
#include <string.h>

#define FACTOR_MAX (10 * DECIMAL_ONE)
#define MINUS_SIGN "\u2212"
#define EN_DASH "\u2013"
enum { SUPPLY_NAME_LENGTH = 3, LEVEL_TEXT_MAX = 64 };

static const char *supply_name_in(const char *text)
{
    const char *name = strcasestr(text, "VDD");
    return name ? name : strcasestr(text, "VCC");
}

bool level_is_written(const char *text)
{
    return supply_name_in(text) != NULL;
}

static bool read_factor(struct arena *arena, const char *text, decimal *factor)
{
    static const char *const times[] = {"x", "X", "*", "×", "·"};
    *factor = DECIMAL_ONE;
    if (!*text)
        return true;
    for (size_t i = 0; i < COUNT_OF(times); i++)
        if (text_ends(text, times[i]))
            text = arena_slice(arena, text, strlen(text) - strlen(times[i]));
    return quantity_parse(text_trim(arena, text), DIMENSION_NUMBER, factor, &(struct error){0}) &&
           *factor > 0 && *factor <= FACTOR_MAX;
}

static bool read_offset(struct arena *arena, const char *text, decimal *offset)
{
    static const char *const signs[] = {"+", "-", MINUS_SIGN, EN_DASH};
    *offset = 0;
    for (size_t i = 0; i < COUNT_OF(signs); i++) {
        if (!text_starts(text, signs[i]))
            continue;
        const char *size = text_trim(arena, text + strlen(signs[i]));
        if (!quantity_parse(size, DIMENSION_VOLTAGE, offset, &(struct error){0}) || *offset < 0)
            return false;
        *offset = i ? -*offset : *offset;
        return true;
    }
    return !*text;
}

bool level_read(const char *text, struct level *level, struct error *err)
{
    struct arena *arena = arena_new();
    const char *name = supply_name_in(text);
    bool ok = name && strlen(text) <= LEVEL_TEXT_MAX &&
              read_factor(arena, text_trim(arena, arena_slice(arena, text, (size_t)(name - text))),
                          &level->factor) &&
              read_offset(arena, text_trim(arena, name + SUPPLY_NAME_LENGTH), &level->offset);
    if (!ok)
        error_set(err, ERROR_INPUT, "\"%s\" is no level; write one as 0.7 VDD or VDD - 1 V",
                  text_shorten(arena, text, LEVEL_TEXT_MAX));
    arena_free(arena);
    return ok;
}

const char *level_text(struct arena *arena, struct level level)
{
    struct builder text = {.arena = arena};
    if (level.factor != DECIMAL_ONE)
        builder_add(&text, "%s ", decimal_text(arena, level.factor));
    builder_add(&text, "VDD");
    if (level.offset)
        builder_add(&text, " %c %s", level.offset < 0 ? '-' : '+',
                    quantity_text(arena, llabs(level.offset), DIMENSION_VOLTAGE));
    return builder_text(&text);
}

/* Rounded down; `exact` says whether nothing was lost. */
static decimal level_at(struct level level, decimal supply, bool *exact)
{
    decimal scaled = wide_scale(level.factor, supply, DECIMAL_ONE);
    *exact = wide_products_equal(level.factor, supply, scaled, DECIMAL_ONE);
    return scaled + level.offset;
}

void level_set_min(struct limit *limit, struct level level, decimal supply)
{
    bool exact = false;
    limit->min = level_at(level, supply, &exact);
    limit->min += !exact && !limit->min_excluded;
}

void level_set_max(struct limit *limit, struct level level, decimal supply)
{
    bool exact = false;
    limit->max = level_at(level, supply, &exact);
    limit->max += !exact && limit->max_excluded;
}
