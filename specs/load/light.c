#include "specs/load/light.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

/* Whether a fact has the word, in any letter case. */
static bool fact_says(const struct spec *spec, const char *id, const char *word)
{
    const struct spec_fact *fact = spec_fact_find(spec, id);
    size_t length = strlen(word);
    for (const char *at = fact ? fact->text : NULL; at && *at; at++) {
        bool starts = at == fact->text || !isalpha((unsigned char)at[-1]);
        if (starts && strncasecmp(at, word, length) == 0 && !isalpha((unsigned char)at[length]))
            return true;
    }
    return false;
}

static bool names_a_lamp(const struct spec *spec)
{
    static const char *const words[] = {"EL",
                                        "E.L",
                                        "E/L",
                                        "CCFL",
                                        "CFL",
                                        "CCFT",
                                        "fluorescent",
                                        "cold cathode",
                                        "cold-cathode",
                                        "electroluminescent",
                                        "electroluminescence",
                                        "luminescent"};
    for (size_t i = 0; i < COUNT_OF(words); i++)
        if (fact_says(spec, "backlight-type", words[i]))
            return true;
    /* Chinese has no spaces between its words. */
    static const char *const chinese[] = {"冷光",     "冷阴极",   "冷陰極",
                                          "电致发光", "電致發光", "電激發光"};
    const struct spec_fact *fact = spec_fact_find(spec, "backlight-type");
    for (size_t i = 0; fact && i < COUNT_OF(chinese); i++)
        if (strstr(fact->text, chinese[i]))
            return true;
    return false;
}

static bool has_any(const struct module *module, enum signal first, enum signal last)
{
    LIST_EACH (pin, &module->pins)
        if (pin->signal >= first && pin->signal <= last)
            return true;
    return false;
}

void spec_read_backlight(struct spec *spec, const struct node *pins)
{
    struct module *module = &spec->module;
    bool anodes = has_any(module, SIGNAL_RED_A, SIGNAL_BLUE_A);
    bool cathodes = has_any(module, SIGNAL_RED_K, SIGNAL_BLUE_K);
    module->has_lamp = module_pin_of(module, SIGNAL_LAMP) || names_a_lamp(spec);
    module->has_colours = anodes || cathodes;
    module->has_backlight = module->has_colours || has_any(module, SIGNAL_LED_A, SIGNAL_LED_K) ||
                            module_pin_of(module, SIGNAL_LAMP);
    if ((anodes && (cathodes || module_pin_of(module, SIGNAL_LED_A))) ||
        (cathodes && module_pin_of(module, SIGNAL_LED_K)))
        node_unusable(pins, "an RGB backlight has A and three cathodes, or K and three anodes");
}

bool spec_backlight_needs(const struct spec *spec, enum signal signal)
{
    const struct module *module = &spec->module;
    if (has_any(module, SIGNAL_RED_A, SIGNAL_BLUE_A))
        return signal == SIGNAL_LED_K || (signal >= SIGNAL_RED_A && signal <= SIGNAL_BLUE_A);
    if (has_any(module, SIGNAL_RED_K, SIGNAL_BLUE_K))
        return signal == SIGNAL_LED_A || (signal >= SIGNAL_RED_K && signal <= SIGNAL_BLUE_K);
    bool has_limits = spec_limit_find(&spec->limits, "backlight-current") ||
                      spec_limit_find(&spec->limits, "backlight-voltage");
    return (signal == SIGNAL_LED_A || signal == SIGNAL_LED_K) &&
           (has_any(module, SIGNAL_LED_A, SIGNAL_LED_K) || (has_limits && !module->has_lamp));
}

void spec_read_image(struct spec *spec, const struct node *image)
{
    bool says_negative = fact_says(spec, "lcd-type", "negative");
    spec->module.negative = node_choice(image, "positive negative", says_negative);
    /* A family's sheet may name both. */
    spec->module.image_stated = image || says_negative != fact_says(spec, "lcd-type", "positive");
}

void rule_patterns_suit_light(const struct spec *spec, const struct node *patterns)
{
    const struct module *module = &spec->module;
    unsigned colours = 0;
    LIST_EACH (pattern, &spec->patterns) {
        colours |= pattern->colours;
        if (module->negative && pattern->kind == PATTERN_ALL_OFF &&
            strstr(pattern->look_for, "black spots"))
            node_warning(patterns,
                         "the image is negative, where no black spot shows with all dots off: "
                         "include patterns/negative after patterns/dots");
    }
    if (module->has_colours && colours != COLOURS_ALL)
        node_problem(patterns,
                     "each colour of the backlight must be looked at: include patterns/rgb");
    if (colours && module->pins.count && !module->has_colours)
        node_problem(patterns, "a pattern lights one colour, but no pins are an RGB backlight's");
}
