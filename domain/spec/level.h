/* Voltages that follow the module's supply: `VDD - 1 V`, `0.9 VDD`. */
#ifndef DOMAIN_SPEC_LEVEL_H
#define DOMAIN_SPEC_LEVEL_H

#include "base/values/quantity.h"

/* factor x VDD + offset. With no factor it is no level, and the bound is a plain figure. */
struct level {
    decimal factor, offset;
};

/* Whether the text names the supply, as VDD or VCC in any letter case. */
bool level_is_written(const char *text);
/* Reads such a text: `VDD`, `0.7 x VDD`, `0,9Vcc`, `VDD-2.2`, `0.5 VDD + 300 mV`. */
bool level_read(const char *text, struct level *level, struct error *err);
/* "0.9 VDD", "VDD - 1 V". */
NEVER_NULL const char *level_text(struct arena *arena, struct level level);

/* Sets the min or the max of a limit to what the level is at a supply, which is above 0. A level
 * that falls between two millionths gives the bound that admits just the same values. */
void level_set_min(struct limit *limit, struct level level, decimal supply);
void level_set_max(struct limit *limit, struct level level, decimal supply);

#endif
