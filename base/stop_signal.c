#include "base/stop_signal.h"

#include "base/arena.h"

#include <signal.h>
#include <stdatomic.h>

static atomic_int caught;

static void raise_flag(int number)
{
    caught = number;
}

void stop_catch(void)
{
    static const int numbers[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT};
    struct sigaction action = {.sa_handler = raise_flag, .sa_flags = SA_RESETHAND};
    for (size_t i = 0; i < COUNT_OF(numbers); i++) {
        struct sigaction before;
        /* Under nohup a hang-up is meant to be ignored. */
        if (numbers[i] == SIGHUP && !sigaction(SIGHUP, NULL, &before) &&
            before.sa_handler == SIG_IGN)
            continue;
        sigaction(numbers[i], &action, NULL);
    }
}

int stop_requested(void)
{
    return caught;
}
