#include "tests/support/setup_hand.h"

#include <poll.h>
#include <pty.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

enum { PATIENCE_MS = 60000, BOUNCES = 2, BOUNCE_US = 1500, LOG_MAX = 1 << 24 };
enum { REST_MS = 40, HOLD_FOR_REST = 100 };
#define TURN_END "Stop the setup\r\n"

const char *wiring_text(struct test_env *env, const char *name, const char *const *edits)
{
    struct bytes shipped = {""};
    const char *path = arena_format(env->arena, "fixtures/wiring/%s.yaml", name);
    assert_ok(env, file_read(env->arena, path, LOG_MAX, &shipped, &env->err));
    const char *text = shipped.data;
    for (; *edits && edits[1]; edits += 2) {
        assert_contains(text, edits[0]);
        const char *at = strstr(text, edits[0]);
        text = arena_format(env->arena, "%.*s%s%s", (int)(at - text), text, edits[1],
                            at + strlen(edits[0]));
    }
    return text;
}

static void set_state(const struct setup_hand *hand, const char *name, const char *text)
{
    struct test_env *env = hand->env;
    const char *path = env_path(env, name);
    if (text)
        assert_int_equal(rename(env_file(env, "next-state", text), path), 0);
    else
        unlink(path);
}

void hand_touch(const struct setup_hand *hand, int one, int other)
{
    set_state(
        hand, "empty",
        arena_format(hand->env->arena, "%s touch:%d-%d", text_or(hand->faults, ""), one, other));
}

static const char *whole_path(struct test_env *env, const char *path)
{
    char *real = realpath(path, NULL);
    const char *copy = arena_text(env->arena, real);
    free(real);
    return copy;
}

void hand_start(struct setup_hand *hand, const char *board, const char *const *arguments)
{
    struct test_env *env = hand->env;
    const char *shim =
        arena_format(env->arena, "%s/gpio-shim.so", text_or(getenv("LCMQC_BUILD"), "build"));
    struct text_list words = {0};
    for (const char *const *word = WORDS(whole_path(env, env_program()), "fixture", "setup"); *word;
         word++)
        text_list_add(env->arena, &words, *word);
    for (; *arguments; arguments++)
        text_list_add(env->arena, &words, *arguments);
    text_list_add(env->arena, &words, NULL);
    const char *wiring = env_file(env, "board.yaml", board), *log = env_file(env, "board.log", "");
    hand_touch(hand, 0, 0);
    set_state(hand, "lever-open", "");
    hand->screen = (struct builder){.arena = env->arena};
    hand->read = 0;
    hand->program = forkpty(&hand->terminal, NULL, NULL, NULL);
    assert_true(hand->program >= 0);
    if (hand->program)
        return;
    setenv("LD_PRELOAD", whole_path(env, shim), 1);
    setenv("BOARD_WIRING", wiring, 1);
    setenv("BOARD_LOG", log, 1);
    setenv("BOARD_HANDS", env->folder, 1);
    setenv("BOARD_MODEL", whole_path(env, "specs/models/WH1602C-YGH-CTK.yaml"), 1);
    /* The board's clock runs ahead, so that a steady touch takes little of the test's time. */
    setenv("BOARD_IOCTL_NS", "12000000", 0);
    if (chdir(env->folder) == 0)
        execv(words.items[0], (char *const *)words.items);
    _exit(127);
}

/* False at the end of the program's output. */
static bool read_more(struct setup_hand *hand)
{
    char bytes[4096];
    if (poll(&(struct pollfd){hand->terminal, POLLIN, 0}, 1, PATIENCE_MS) <= 0)
        fail_msg("it has stalled at: %s", builder_text(&hand->screen) + hand->read);
    ssize_t got = read(hand->terminal, bytes, sizeof bytes);
    if (got > 0)
        builder_bytes(&hand->screen, bytes, (size_t)got);
    return got > 0;
}

/* Up to and with `end`, or all that is left. */
static const char *read_until(struct setup_hand *hand, const char *end)
{
    const char *from, *found;
    while (from = builder_text(&hand->screen) + hand->read, !(found = strstr(from, end)))
        if (!read_more(hand))
            break;
    size_t length = found ? (size_t)(found - from) + strlen(end) : strlen(from);
    hand->read += length;
    return arena_slice(hand->env->arena, from, length);
}

void hand_type(struct setup_hand *hand, const char *line)
{
    line = arena_format(hand->env->arena, "%s\n", line);
    assert_int_equal(write(hand->terminal, line, strlen(line)), strlen(line));
}

static int number_after(const char *text, const char *words)
{
    return (int)strtol(strstr(text, words) + strlen(words), NULL, 10);
}

/* The resistor is still on the last pin as the prompt comes. */
static void touch(struct setup_hand *hand, int one, int other)
{
    for (int i = 0; i < BOUNCES; i++) {
        usleep(BOUNCE_US);
        hand_touch(hand, 0, 0);
        usleep(BOUNCE_US);
        hand_touch(hand, one, other);
    }
}

/* Feeds and switches count only after they were seen at rest, which no words show. So the hand
 * lets go and tries again, ever more slowly, until the next turn comes. */
static bool turn_comes(struct setup_hand *hand, int wait_ms)
{
    while (!strstr(builder_text(&hand->screen) + hand->read, TURN_END))
        if (poll(&(struct pollfd){hand->terminal, POLLIN, 0}, 1, wait_ms) <= 0 || !read_more(hand))
            return false;
    return true;
}

static void hold_across(struct setup_hand *hand, int one, int other)
{
    for (int wait_ms = REST_MS; wait_ms < PATIENCE_MS; wait_ms *= 2) {
        hand_touch(hand, 0, 0);
        poll(NULL, 0, wait_ms);
        touch(hand, one, other);
        if (turn_comes(hand, HOLD_FOR_REST * wait_ms))
            return;
    }
}

static void work_switch(struct setup_hand *hand, const char *state, bool so)
{
    for (int wait_ms = REST_MS; wait_ms < PATIENCE_MS; wait_ms *= 2) {
        set_state(hand, state, so ? NULL : "");
        poll(NULL, 0, wait_ms);
        set_state(hand, state, so ? "" : NULL);
        if (turn_comes(hand, HOLD_FOR_REST * wait_ms))
            return;
    }
}

static void obey(struct setup_hand *hand, const char *turn)
{
    if (strstr(turn, "With one end")) {
        int from = number_after(turn, "resistor on socket pin "),
            to = number_after(turn, "touch pin ");
        struct text_list in_vain = text_split(hand->env->arena, text_or(hand->in_vain, ""), " ");
        /* The second pin of a bridge answers as the first, so it counts only after a release. */
        bool bridged = strstr(text_or(hand->faults, ""), arena_format(hand->env->arena, "-%d", to));
        (bridged ? hold_across : touch)(hand, from, to);
        if (text_list_find(&in_vain, arena_format(hand->env->arena, "%d-%d", from, to)) >= 0)
            hand_type(hand, "n");
    } else if (strstr(turn, "Hold the resistor")) {
        const char *pins = strstr(turn, "across socket pins ");
        hold_across(hand, number_after(pins, "pins "), number_after(pins, "), "));
    } else if (strstr(turn, "Close the seat switch")) {
        work_switch(hand, "lever-open", false);
    } else if (strstr(turn, "Tread on the pedal")) {
        work_switch(hand, "pedal-down", true);
    } else if (strstr(turn, "lit, and no other?")) {
        set_state(hand, "pedal-down", NULL);
        hand_type(hand, hand->lamps_swapped ? "o" : "y");
    } else if (strstr(turn, "[Enter] Go on")) {
        bool seated = strstr(turn, "the golden unit") || strstr(turn, "golden unit passes");
        hand_touch(hand, 0, 0);
        if (seated)
            set_state(hand, "empty", NULL);
        set_state(hand, "lever-open", seated ? NULL : "");
        hand_type(hand, "");
    } else {
        fail_msg("the hand cannot do this: %s", turn);
    }
}

const char *hand_work_until(struct setup_hand *hand, const char *part)
{
    for (;;) {
        const char *turn = read_until(hand, TURN_END);
        if (strstr(turn, part))
            return turn;
        obey(hand, turn);
    }
}

const char *hand_board_log(const struct setup_hand *hand)
{
    struct test_env *env = hand->env;
    struct bytes log = {""};
    assert_ok(env, file_read(env->arena, env_path(env, "board.log"), LOG_MAX, &log, &env->err));
    return log.data;
}

int hand_finish(struct setup_hand *hand)
{
    int status = 0;
    while (read_more(hand))
        continue;
    assert_int_equal(waitpid(hand->program, &status, 0), hand->program);
    close(hand->terminal);
    for (const char *const *part = WORDS("supply switch", "backlight switch", "power", "lamp");
         *part; part++) {
        const char *off = arena_format(hand->env->arena, "%s off", *part);
        const char *on = arena_format(hand->env->arena, "%s on", *part);
        /* After a kill the guard needs a moment. */
        for (int waited = 0;; waited++) {
            const char *last = "";
            for (const char *at = hand_board_log(hand); (at = strstr(at, on)); at++)
                last = at;
            if (!*last || strstr(last, off))
                break;
            assert_true(waited < PATIENCE_MS);
            usleep(1000);
        }
    }
    assert_lacks(hand_board_log(hand), "harm");
    return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}
