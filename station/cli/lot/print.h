/* Shows lots and units, as JSON when the call asks for it. Each returns true, to end a command. */
#ifndef STATION_CLI_LOT_PRINT_H
#define STATION_CLI_LOT_PRINT_H

#include "station/cli/command.h"
#include "station/workflow/lot/lot.h"

/* Its warnings go to standard error until it is closed. */
bool lot_print(struct call *call, const struct lot *lot);
/* One line: each class's count against Ac and Re, and the verdict once there is one. */
void lot_print_progress(struct arena *arena, const struct lot *lot);
/* The verdict and its reasons. */
void unit_print_verdict(struct arena *arena, const struct unit *unit);
void judgment_print_reasons(struct arena *arena, const struct judgment *judgment);
/* That, with the lot's progress and alerts. */
bool unit_print(struct call *call, const struct lot *lot, const struct unit *unit);
void changes_print(struct arena *arena, const struct change_list *changes);

/* The lot that the first argument names. */
const char *call_lot_id(const struct call *call);
struct lot *call_lot(struct call *call, struct error *err);
/* A PNG or JPEG file, as a photo is stored. */
bool photo_read(struct arena *arena, const char *path, struct bytes *jpeg, struct error *err);

#endif
