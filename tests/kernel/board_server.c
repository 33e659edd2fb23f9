/* board-server COMMAND...: runs a command while answering the test's GPIO chip from the board. It
 * ends with the command's status once all of the command's processes, the power guard too, have
 * gone. */
#include "tests/board_model/board_model.h"
#include "tests/kernel/module/operation.h"

#include <fcntl.h>
#include <pthread.h>
#include <stdio.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

enum { SECOND_NS = 1000000000, BY_SIGNAL = 128, CANNOT_RUN = 127 };

static void *serve(void *board)
{
    int fd = open("/dev/model-gpio", O_RDWR | O_CLOEXEC);
    struct operation asked;
    while (read(fd, &asked, sizeof asked) == sizeof asked) {
        struct timespec time;
        clock_gettime(CLOCK_MONOTONIC, &time);
        int64_t now = (int64_t)time.tv_sec * SECOND_NS + time.tv_nsec;
        uint32_t levels = 0;
        if (asked.kind == OPERATION_OUTPUT)
            board_output(board, now, asked.mask, asked.levels);
        else if (asked.kind == OPERATION_INPUT)
            board_input(board, now, asked.mask, asked.levels);
        else if (asked.kind == OPERATION_SET)
            board_set(board, now, asked.mask, asked.levels);
        else
            levels = board_get(board, now);
        if (write(fd, &levels, sizeof levels) != sizeof levels)
            break;
    }
    perror("board-server");
    _exit(CANNOT_RUN);
}

int main(int argc, char **argv)
{
    if (argc < 2)
        return CANNOT_RUN;
    struct board *board = board_new("");
    prctl(PR_SET_CHILD_SUBREAPER, 1);
    pid_t command = fork();
    if (command == 0) {
        execvp(argv[1], argv + 1);
        _exit(CANNOT_RUN);
    }
    pthread_t thread;
    pthread_create(&thread, NULL, serve, board);
    int status = 0, result = CANNOT_RUN;
    for (pid_t ended; (ended = wait(&status)) > 0;)
        if (ended == command)
            result = WIFEXITED(status) ? WEXITSTATUS(status) : BY_SIGNAL + WTERMSIG(status);
    return result;
}
