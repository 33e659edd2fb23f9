#include "station/cli/lot/keyboard.h"

#include "base/stop_signal.h"

#include <ctype.h>
#include <poll.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

/* Scanners and key repeat send faster than this; a finger does not. */
enum { BURST_GAP_MS = 60, LINE_LENGTH_MAX = 8192 };

static void take_single_keys(const struct keyboard *keyboard, bool single)
{
    struct termios mode = keyboard->usual;
    if (single) {
        mode.c_lflag &= ~(tcflag_t)(ICANON | ECHO);
        mode.c_cc[VMIN] = 1;
        mode.c_cc[VTIME] = 0;
    }
    if (keyboard->terminal)
        tcsetattr(STDIN_FILENO, TCSAFLUSH, &mode);
}

void keyboard_open(struct keyboard *keyboard)
{
    *keyboard = (struct keyboard){0};
    keyboard->terminal = tcgetattr(STDIN_FILENO, &keyboard->usual) == 0;
    take_single_keys(keyboard, true);
}

void keyboard_close(struct keyboard *keyboard)
{
    take_single_keys(keyboard, false);
}

static bool next_byte(struct keyboard *keyboard, int wait_ms, char *byte)
{
    fflush(stdout);
    bool ready =
        !stop_requested() && poll(&(struct pollfd){STDIN_FILENO, POLLIN, 0}, 1, wait_ms) > 0;
    keyboard->ended |= stop_requested() || (ready && read(STDIN_FILENO, byte, 1) != 1);
    return ready && !keyboard->ended;
}

static void add_byte(struct builder *text, char byte)
{
    if (text->length < LINE_LENGTH_MAX)
        builder_bytes(text, &byte, 1);
}

static const char *finish_line(struct keyboard *keyboard, struct builder *line, char byte)
{
    for (bool more = true; more && byte != '\n'; more = next_byte(keyboard, -1, &byte))
        add_byte(line, byte);
    return text_trim(line->arena, builder_text(line));
}

struct input keyboard_read(struct arena *arena, struct keyboard *keyboard, int wait_ms)
{
    struct builder burst = {.arena = arena};
    char byte = 0;
    if (!next_byte(keyboard, wait_ms, &byte))
        return (struct input){0};
    if (!keyboard->terminal) {
        const char *line = finish_line(keyboard, &burst, byte);
        if (strlen(line) > 1)
            return (struct input){.scan = line};
        return (struct input){.key = (char)tolower((unsigned char)*text_or(line, " "))};
    }
    do
        add_byte(&burst, byte);
    while (next_byte(keyboard, BURST_GAP_MS, &byte));
    const char *text = builder_text(&burst), *trimmed = text_trim(arena, text);
    keyboard->ended |= burst.length == 1 && *text == (char)keyboard->usual.c_cc[VEOF];
    if (burst.length == 1)
        return (struct input){.key = (char)tolower((unsigned char)*text_or(trimmed, " "))};
    bool repeated = strspn(text, (char[]){*text, 0}) == burst.length;
    return (struct input){.scan =
                              repeated || *text == '\x1B' || strlen(trimmed) < 2 ? NULL : trimmed};
}

bool keyboard_forget(const struct keyboard *keyboard)
{
    return keyboard->terminal && poll(&(struct pollfd){STDIN_FILENO, POLLIN, 0}, 1, 0) > 0 &&
           tcflush(STDIN_FILENO, TCIFLUSH) == 0;
}

const char *keyboard_ask(struct arena *arena, struct keyboard *keyboard, const char *prompt)
{
    struct builder line = {.arena = arena};
    const char *answer = NULL;
    char byte = 0;
    take_single_keys(keyboard, false);
    printf("%s ", prompt);
    if (next_byte(keyboard, -1, &byte))
        answer = text_or(finish_line(keyboard, &line, byte), NULL);
    if (!keyboard->terminal)
        printf("%s\n", text_printable(arena, text_or(answer, "")));
    take_single_keys(keyboard, true);
    return stop_requested() ? NULL : answer;
}
