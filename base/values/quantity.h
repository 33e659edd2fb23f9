/* Exact quantities, read as people write them: `1.2 mA`, `1,2mA`, `200µm`. */
#ifndef BASE_VALUES_QUANTITY_H
#define BASE_VALUES_QUANTITY_H

#include "base/json.h"

/* An exact number in millionths of its dimension's unit: 1.2 mA is 1200000. Sums and comparisons
 * are exact; rules that multiply or divide go through GMP's rationals. */
typedef int64_t decimal;
#define DECIMAL_ONE ((decimal)1000000)

/* The comment gives the unit that a decimal of this dimension counts in. */
enum dimension {
    DIMENSION_NUMBER,
    DIMENSION_LENGTH,      /* mm */
    DIMENSION_AREA,        /* mm² */
    DIMENSION_CURRENT,     /* mA */
    DIMENSION_VOLTAGE,     /* V */
    DIMENSION_TIME,        /* ms, so a decimal of time is a count of nanoseconds */
    DIMENSION_FREQUENCY,   /* kHz */
    DIMENSION_TEMPERATURE, /* °C */
    DIMENSION_ANGLE,       /* ° */
    DIMENSION_LUMINANCE,   /* cd/m² */
    DIMENSION_WAVELENGTH,  /* nm */
    DIMENSION_RESISTANCE,  /* Ω */
    DIMENSION_FORCE,       /* N */
    DIMENSION_MASS,        /* g */
    DIMENSION_PERCENT,     /* % */
    DIMENSION_PPM,         /* ppm */
    DIMENSION_COUNT
};

/* "length", "current"; and "mm", "mA". */
const char *dimension_name(enum dimension dimension);
const char *dimension_unit(enum dimension dimension);
/* The dimension of a unit or a dimension's name; false when unknown. */
bool dimension_find(const char *word, enum dimension *dimension);

/* A number with an optional unit; a bare number is in the dimension's own unit. Refuses what is
 * finer than a millionth, rather than round it. */
bool quantity_parse(const char *text, enum dimension dimension, decimal *value, struct error *err);
/* The same, but the unit must be written. */
bool quantity_parse_with_unit(const char *text, enum dimension dimension, decimal *value,
                              struct error *err);
/* A whole number in a range, with `1,200`, `1 200` and `1200.0` allowed. The error names `what`. */
bool count_parse(const char *what, const char *text, int64_t least, int64_t most, int64_t *count,
                 struct error *err);

/* "1.2" and "1.2 mA". Times are shown in the unit that suits them. */
NEVER_NULL const char *decimal_text(struct arena *arena, decimal value);
NEVER_NULL const char *quantity_text(struct arena *arena, decimal value, enum dimension dimension);
double decimal_to_double(decimal value);
/* Rounds to the nearest millionth; the caller has checked that the value is below 1e12. */
decimal decimal_from_double(double value);

enum limit_use {
    LIMIT_JUDGED,
    LIMIT_ADVISORY,    /* a value outside it is remarked on, and is no defect */
    LIMIT_UNMEASURABLE /* on a finished module, so no value is asked for */
};

struct limit {
    enum dimension dimension;
    bool has_min, has_typical, has_max;
    decimal min, typical, max;
    bool min_excluded, max_excluded; /* > and <, where a value on the bound is outside */
    enum limit_use use;
};
/* Whether it has a min or a max. */
bool limit_has_bounds(const struct limit *limit);
/* Whether it has one and is judged, and so can fail a value. */
bool limit_binds(const struct limit *limit);
/* The least and the greatest value inside a limit that has that bound. */
decimal limit_least(const struct limit *limit);
decimal limit_most(const struct limit *limit);
/* Where a value lies, whatever the limit's use. */
bool limit_is_under(const struct limit *limit, decimal value);
bool limit_is_over(const struct limit *limit, decimal value);
bool limit_holds(const struct limit *limit, decimal value);
/* Whether the value is outside a limit that binds. */
bool limit_fails(const struct limit *limit, decimal value);
/* "pass", "fail", or "recorded" for a value outside a limit that does not bind. */
const char *limit_outcome(const struct limit *limit, decimal value);
/* Whether the two admit the same values, and have the same use. */
bool limits_judge_alike(const struct limit *a, const struct limit *b);
/* "1 to 1.5 mA", "at most 27 mA", "typically 60 mA", "no limit". */
NEVER_NULL const char *limit_text(struct arena *arena, const struct limit *limit);

/* A JSON number in the dimension's unit, exact up to 15 digits. */
json_t *decimal_to_json(decimal value);
bool json_get_decimal(const json_t *object, const char *key, decimal *value);
/* As the object's members unit, min, typical and max; and, where true, min_excluded,
 * max_excluded, advisory and unmeasurable. */
void limit_put_json(json_t *object, const struct limit *limit);
struct limit limit_get_json(const json_t *object);

#endif
