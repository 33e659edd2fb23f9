/* An operator's keyboard, pedal and scanner. On a terminal a key acts at once. Otherwise each line
 * of input is one key, an empty line is Enter, and a longer line is a scan. */
#ifndef STATION_CLI_LOT_KEYBOARD_H
#define STATION_CLI_LOT_KEYBOARD_H

#include "base/text.h"

#include <termios.h>

struct keyboard {
    bool terminal, ended;
    struct termios usual;
};

struct input {
    char key;         /* in lower case, with Enter as a space; 0 for none */
    const char *scan; /* or a burst of text */
};

void keyboard_open(struct keyboard *keyboard);
void keyboard_close(struct keyboard *keyboard);
/* Waits so long at most. A held key gives nothing after its first press. */
struct input keyboard_read(struct arena *arena, struct keyboard *keyboard, int wait_ms);
/* Drops what a terminal has typed ahead, and says whether there was any. */
bool keyboard_forget(const struct keyboard *keyboard);
/* A trimmed line; NULL when it is empty or the input has ended. */
const char *keyboard_ask(struct arena *arena, struct keyboard *keyboard, const char *prompt);

#endif
