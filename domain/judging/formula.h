/* Exact arithmetic for rules such as `y <= k/3`: numbers, names, + - * / and brackets. */
#ifndef DOMAIN_JUDGING_FORMULA_H
#define DOMAIN_JUDGING_FORMULA_H

#include "base/values/quantity.h"

#include <gmp.h>

enum { FORMULA_LENGTH_MAX = 120 };

/* Gives the length in mm that a name stands for, or fills err. */
struct formula_names {
    bool (*look_up)(const void *context, const char *name, decimal *value, struct error *err);
    const void *context;
};

/* Sets `value`, which the caller has initialised. `power` is 1 for a length, 2 for an area and 0
 * where no name is used. Without names, only the form is checked. */
bool formula_value(const char *formula, const struct formula_names *names, mpq_t value, int *power,
                   struct error *err);

struct comparison {
    const char *left, *sign, *right; /* the sign is <=, <, >= or > */
};
bool comparison_split(struct arena *arena, const char *text, struct comparison *comparison,
                      struct error *err);
/* `order` is below, at or above 0 as the left side is to the right. */
bool comparison_sign_holds(const char *sign, int order);
bool comparison_holds(struct arena *arena, const char *text, const struct formula_names *names,
                      bool *holds, struct error *err);
/* The names in a formula or a comparison; none for NULL. */
struct text_list formula_list_names(struct arena *arena, const char *formula);
/* Cut or raised to a millionth, for showing only. */
decimal formula_rounded(const mpq_t value, bool up);

#endif
