#include "base/values/quantity.h"

#include "base/message.h"
#include "base/values/wide.h"

#include <ctype.h>
#include <inttypes.h>
#include <math.h>
#include <string.h>
#include <strings.h>

enum { QUANTITY_TEXT_MAX = 64, DIGITS_MAX = 22 };

static const struct {
    const char *name, *unit;
} dimensions[DIMENSION_COUNT] = {
    {TERM("number"), ""},           {TERM("length"), "mm"},      {TERM("area"), "mm²"},
    {TERM("current"), "mA"},        {TERM("voltage"), "V"},      {TERM("time"), "ms"},
    {TERM("frequency"), "kHz"},     {TERM("temperature"), "°C"}, {TERM("angle"), "°"},
    {TERM("luminance"), "cd/m²"},   {TERM("wavelength"), "nm"},  {TERM("resistance"), "Ω"},
    {TERM("force"), "N"},           {TERM("mass"), "g"},         {TERM("percent"), "%"},
    {TERM("concentration"), "ppm"},
};

/* Spellings are as text_normal() leaves them. Letter case is ignored. */
static const struct unit {
    const char *spellings;
    enum dimension dimension;
    decimal size;
} units[] = {
    {"mm", DIMENSION_LENGTH, 1000000},
    {"um μm", DIMENSION_LENGTH, 1000},
    {"cm", DIMENSION_LENGTH, 10000000},
    {"m", DIMENSION_LENGTH, 1000000000},
    {"in inch", DIMENSION_LENGTH, 25400000},
    {"mil", DIMENSION_LENGTH, 25400},
    {"mm2", DIMENSION_AREA, 1000000},
    {"mA", DIMENSION_CURRENT, 1000000},
    {"uA μA", DIMENSION_CURRENT, 1000},
    {"A", DIMENSION_CURRENT, 1000000000},
    {"V", DIMENSION_VOLTAGE, 1000000},
    {"mV", DIMENSION_VOLTAGE, 1000},
    {"kV", DIMENSION_VOLTAGE, 1000000000},
    {"ms", DIMENSION_TIME, 1000000},
    {"ns", DIMENSION_TIME, 1},
    {"us μs", DIMENSION_TIME, 1000},
    {"s sec", DIMENSION_TIME, 1000000000},
    {"min minutes", DIMENSION_TIME, 60000000000},
    {"h hr hrs hour hours", DIMENSION_TIME, 3600000000000},
    {"d day days", DIMENSION_TIME, 86400000000000},
    {"kHz", DIMENSION_FREQUENCY, 1000000},
    {"Hz", DIMENSION_FREQUENCY, 1000},
    {"MHz", DIMENSION_FREQUENCY, 1000000000},
    {"°C C degC oC", DIMENSION_TEMPERATURE, 1000000},
    {"° deg", DIMENSION_ANGLE, 1000000},
    {"cd/m2 nit nits", DIMENSION_LUMINANCE, 1000000},
    {"nm", DIMENSION_WAVELENGTH, 1000000},
    {"Ω ohm ohms", DIMENSION_RESISTANCE, 1000000},
    {"mΩ mohm", DIMENSION_RESISTANCE, 1000},
    {"kΩ kohm", DIMENSION_RESISTANCE, 1000000000},
    {"N", DIMENSION_FORCE, 1000000},
    {"kgf", DIMENSION_FORCE, 9806650},
    {"g", DIMENSION_MASS, 1000000},
    {"kg", DIMENSION_MASS, 1000000000},
    {"% %RH", DIMENSION_PERCENT, 1000000},
    {"ppm mg/kg", DIMENSION_PPM, 1000000},
};

const char *dimension_name(enum dimension dimension)
{
    return dimensions[dimension].name;
}

const char *dimension_unit(enum dimension dimension)
{
    return dimensions[dimension].unit;
}

static const struct unit *unit_find(const char *word)
{
    size_t length = strlen(word);
    for (size_t i = 0; i < COUNT_OF(units); i++)
        for (const char *at = units[i].spellings; *at; at += strspn(at, " ")) {
            size_t span = strcspn(at, " ");
            if (span == length && strncasecmp(at, word, length) == 0)
                return &units[i];
            at += span;
        }
    return NULL;
}

bool dimension_find(const char *word, enum dimension *dimension)
{
    for (int i = 0; i < DIMENSION_COUNT; i++)
        if (text_equal(word, dimensions[i].name) || text_equal(word, dimensions[i].unit)) {
            *dimension = i;
            return true;
        }
    const struct unit *unit = unit_find(word);
    if (unit)
        *dimension = unit->dimension;
    return unit != NULL;
}

struct number {
    char digits[DIGITS_MAX + 1]; /* without the mark */
    int sign, decimals;
    /* `1,200` is 1.2 in Hanoi and 1200 in Taipei. */
    bool ambiguous;
    const char *rest;
};

static bool number_read(const char *at, struct number *number)
{
    static const char *const minus[] = {"-", "−", "–"};
    int sign = 1, count = 0, whole = -1;
    char mark = 0;
    for (size_t i = 0; i < COUNT_OF(minus) && sign > 0; i++)
        if (text_starts(at, minus[i])) {
            at += strlen(minus[i]);
            sign = -1;
        }
    at += sign > 0 && *at == '+';
    const char *first = at;
    *number = (struct number){.sign = sign};
    for (; count < DIGITS_MAX; at++) {
        if (isdigit((unsigned char)*at)) {
            number->digits[count++] = *at;
            number->decimals += mark != 0;
        } else if (!mark && (*at == '.' || *at == ',')) {
            mark = *at;
            whole = count;
        } else {
            break;
        }
    }
    bool could_be_thousands = whole >= 1 && whole <= 3 && *first != '0';
    number->ambiguous = mark == ',' && count - whole == 3 && could_be_thousands;
    number->rest = at + (*at == ' ');
    return count > 0 && !isdigit((unsigned char)*number->rest) && *at != '.' && *at != ',';
}

/* The number times a unit's size, capped as by wide_get(); false when that is not whole. */
static bool number_times(const struct number *number, decimal size, decimal *value)
{
    mpz_t product, digits, divisor;
    wide_init(product, number->sign * size);
    mpz_init_set_str(digits, number->digits, 10);
    mpz_mul(product, product, digits);
    mpz_init(divisor);
    mpz_ui_pow_ui(divisor, 10, (unsigned)number->decimals);
    bool whole = mpz_divisible_p(product, divisor);
    mpz_tdiv_q(product, product, divisor);
    *value = wide_get(product);
    mpz_clears(product, digits, divisor, NULL);
    return whole;
}

static struct message *quantity_fault(struct arena *arena, const char *text,
                                      enum dimension dimension, bool needs_unit, decimal *value)
{
    struct number number;
    const char *name = dimension_name(dimension), *own = dimension_unit(dimension);
    if (strnlen(text, QUANTITY_TEXT_MAX + 1) > QUANTITY_TEXT_MAX)
        return MESSAGE(arena, "\"{text}\" is not a number of at most {most} bytes", "most",
                       text_number(arena, QUANTITY_TEXT_MAX));
    if (!number_read(text_normal(arena, text), &number))
        return MESSAGE(arena, "\"{text}\" is not a number such as {example}", "example",
                       arena_format(arena, "1.5%s%s", *own ? " " : "", own));
    if (number.ambiguous)
        return MESSAGE(
            arena,
            "\"{text}\" is ambiguous: write a decimal point, or leave the thousands comma out");
    const struct unit *unit = unit_find(number.rest);
    bool is_zero = !number.digits[strspn(number.digits, "0")];
    if (!*number.rest && needs_unit && *own && !is_zero)
        return MESSAGE(arena, "\"{text}\" needs a unit of {@dimension}, such as {unit}",
                       "@dimension", name, "unit", own);
    if (*number.rest && !*own)
        return MESSAGE(arena, "\"{text}\" should be a plain number");
    if (*number.rest && (!unit || unit->dimension != dimension))
        return MESSAGE(
            arena, "\"{text}\" has the wrong unit: expected a unit of {@dimension}, such as {unit}",
            "@dimension", name, "unit", own);
    decimal scaled;
    if (!number_times(&number, unit ? unit->size : DECIMAL_ONE, &scaled))
        return MESSAGE(arena, "\"{text}\" has more decimals than can be kept exactly");
    /* The margin lets callers add a few values without overflow. */
    if (scaled > INT64_MAX / 16 || scaled < -(INT64_MAX / 16))
        return MESSAGE(arena, "\"{text}\" is too large");
    *value = scaled;
    return NULL;
}

static bool parse(const char *text, enum dimension dimension, bool needs_unit, decimal *value,
                  struct error *err)
{
    struct arena *arena = arena_new();
    struct message *fault = quantity_fault(arena, text, dimension, needs_unit, value);
    if (fault) {
        message_add(arena, fault, "text", text_shorten(arena, text, 40));
        error_from_message(err, ERROR_INPUT, fault);
    }
    arena_free(arena);
    return !fault;
}

bool quantity_parse(const char *text, enum dimension dimension, decimal *value, struct error *err)
{
    return parse(text, dimension, false, value, err);
}

bool quantity_parse_with_unit(const char *text, enum dimension dimension, decimal *value,
                              struct error *err)
{
    return parse(text, dimension, true, value, err);
}

static bool count_read(const char *at, int64_t *count)
{
    bool negative = *at == '-';
    at += negative || *at == '+';
    size_t group = strspn(at, "0123456789");
    char separator =
        group <= 3 && *at != '0' && at[group] && strchr(", '", at[group]) ? at[group] : 0;
    int64_t total = 0;
    if (!group)
        return false;
    for (;;) {
        for (; group; group--, at++)
            if (__builtin_mul_overflow(total, 10, &total) ||
                __builtin_add_overflow(total, *at - '0', &total))
                return false;
        if (!separator || *at != separator || strspn(at + 1, "0123456789") != 3)
            break;
        at++;
        group = 3;
    }
    /* `1200.00` is whole, but `1.000` may mean a thousand. */
    size_t zeros = *at == '.' || *at == ',' ? strspn(at + 1, "0") : 0;
    if (zeros && (zeros != 3 || total > 999))
        at += zeros + 1;
    *count = negative ? -total : total;
    return !*at;
}

bool count_parse(const char *what, const char *text, int64_t least, int64_t most, int64_t *count,
                 struct error *err)
{
    struct arena *arena = arena_new();
    const char *shown = text_shorten(arena, text, QUANTITY_TEXT_MAX);
    int64_t value = 0;
    bool ok = count_read(text_normal(arena, shown), &value) && value >= least && value <= most;
    if (ok)
        *count = value;
    else
        error_say(err, ERROR_INPUT,
                  MESSAGE(arena,
                          "{@what} must be a whole number from {least} to {most}, not \"{text}\"",
                          "@what", what, "least", text_number(arena, least), "most",
                          text_number(arena, most), "text", shown));
    arena_free(arena);
    return ok;
}

const char *decimal_text(struct arena *arena, decimal value)
{
    uint64_t size = value < 0 ? -(uint64_t)value : (uint64_t)value;
    char *text = arena_format(arena, "%s%" PRIu64 ".%06" PRIu64, value < 0 ? "-" : "",
                              size / DECIMAL_ONE, size % DECIMAL_ONE);
    char *end = strchr(text, 0);
    while (end[-1] == '0')
        end--;
    end -= end[-1] == '.';
    *end = 0;
    return text;
}

static const char *time_text(struct arena *arena, decimal nanoseconds)
{
    static const struct {
        const char *unit;
        decimal size, step;
    } scales[] = {{"h", 3600000000000, 36000000000},
                  {"min", 60000000000, 6000000000},
                  {"s", 1000000000, 1000000},
                  {"ms", 1000000, 1},
                  {"µs", 1000, 1}};
    for (size_t i = 0; i < COUNT_OF(scales); i++)
        if (nanoseconds >= scales[i].size && nanoseconds % scales[i].step == 0) {
            decimal value = wide_scale(nanoseconds, DECIMAL_ONE, scales[i].size);
            return arena_format(arena, "%s %s", decimal_text(arena, value), scales[i].unit);
        }
    return arena_format(arena, "%" PRId64 " ns", nanoseconds);
}

const char *quantity_text(struct arena *arena, decimal value, enum dimension dimension)
{
    if (dimension == DIMENSION_TIME && value > 0)
        return time_text(arena, value);
    bool spaced = dimension != DIMENSION_NUMBER && dimension != DIMENSION_ANGLE;
    return arena_format(arena, "%s%s%s", decimal_text(arena, value), spaced ? " " : "",
                        dimension_unit(dimension));
}

double decimal_to_double(decimal value)
{
    return (double)value / DECIMAL_ONE;
}

decimal decimal_from_double(double value)
{
    return llround(value * DECIMAL_ONE);
}

json_t *decimal_to_json(decimal value)
{
    return value % DECIMAL_ONE ? json_real(decimal_to_double(value))
                               : json_integer(value / DECIMAL_ONE);
}

bool json_get_decimal(const json_t *object, const char *key, decimal *value)
{
    const json_t *member = json_object_get(object, key);
    bool present = json_is_number(member) && fabs(json_number_value(member)) < 1e12;
    *value = present ? decimal_from_double(json_number_value(member)) : 0;
    return present;
}
