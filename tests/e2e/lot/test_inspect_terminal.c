/* `lot inspect` on a terminal, where keys act at once and scans come as bursts. */
#include "station/bench/bench.h"
#include "tests/support/lot_env.h"

#include <poll.h>
#include <pty.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

enum { PATIENCE_MS = 60000, PAUSE_US = 2000 * BENCH_SETTLE_MS };

struct terminal {
    int fd;
    pid_t program;
    struct builder screen;
};

static void wait_for(struct terminal *terminal, const char *text)
{
    while (!strstr(builder_text(&terminal->screen), text)) {
        char bytes[4096];
        bool ready = poll(&(struct pollfd){terminal->fd, POLLIN, 0}, 1, PATIENCE_MS) > 0;
        ssize_t got = ready ? read(terminal->fd, bytes, sizeof bytes) : 0;
        if (got <= 0)
            fail_msg("no \"%s\" in: %s", text, builder_text(&terminal->screen));
        builder_bytes(&terminal->screen, bytes, (size_t)got);
    }
}

/* After a pause that lets the glass settle, and parts these keys from the last. */
static void type(const struct terminal *terminal, const char *keys)
{
    usleep(PAUSE_US);
    assert_int_equal(write(terminal->fd, keys, strlen(keys)), strlen(keys));
}

static void a_held_key_or_a_stray_scan_passes_no_pattern(void **state)
{
    struct test_env *env = *state;
    const char *lot = env_open_lot(env, CHARACTER_MODEL, 8);
    struct terminal terminal = {.screen.arena = env->arena};
    terminal.program = forkpty(&terminal.fd, NULL, NULL, NULL);
    assert_true(terminal.program >= 0);
    if (!terminal.program) {
        execl(env_program(), "lcmqc", "lot", "inspect", lot, "--fixture", "sim", NULL);
        _exit(127);
    }
    wait_for(&terminal, "looks good");
    type(&terminal, "SN-qds1\r");
    wait_for(&terminal, "serial: SN-qds1");
    type(&terminal, "\r");
    wait_for(&terminal, "Pattern 1 of");
    type(&terminal, "\r\r\r\r\r\r");
    type(&terminal, "SN-2\r");
    wait_for(&terminal, "a scan was ignored");
    assert_lacks(builder_text(&terminal.screen), "Pattern 2 of");
    type(&terminal, " ");
    wait_for(&terminal, "Pattern 2 of");
    type(&terminal, "\3");
    wait_for(&terminal, "It is still open");

    int status;
    struct termios mode;
    assert_int_equal(waitpid(terminal.program, &status, 0), terminal.program);
    assert_true(WIFEXITED(status));
    assert_int_equal(tcgetattr(terminal.fd, &mode), 0);
    assert_true(mode.c_lflag & ECHO);
    close(terminal.fd);
    assert_json(SHOW(env, lot), "units_done", "0");
}

int main(void)
{
    const struct CMUnitTest tests[] = {ENV_TEST(a_held_key_or_a_stray_scan_passes_no_pattern)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
