/* A scanner types as a keyboard does. Set to another layout than its computer's, it swaps
 * characters. */
#ifndef STATION_WORKFLOW_RECEIVING_KEYBOARD_H
#define STATION_WORKFLOW_RECEIVING_KEYBOARD_H

#include "base/message.h"

/* What the scanner may have meant, for each mismatch between the US layout and a common other. */
struct text_list keyboard_readings(struct arena *arena, const char *typed);
const struct message *keyboard_advice(struct arena *arena, const char *typed, const char *meant);

#endif
