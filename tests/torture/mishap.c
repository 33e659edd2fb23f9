/* Preloaded into the program to make its disk and its clock misbehave.
 *
 *   MISHAP_AT=n     the nth write or sync of a file meets the mishap
 *   MISHAP=fail     that call alone fails with EIO
 *   MISHAP=full     it and every later write fail with ENOSPC
 *   MISHAP=kill     the program is killed there
 *   MISHAP_NOTE=f   the file f is made when the mishap happens
 *   MISHAP_CLOCK=s  time() is so many seconds off
 *   MISHAP_UPTIME=s the computer has run so many seconds longer
 *   MISHAP_COMPUTER=d  the kernel's files on the boot, the board and its clock chip are taken from
 *                   the folder d, and a time server sets the clock if d/synchronised exists */
#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <signal.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <sys/timex.h>
#include <time.h>
#include <unistd.h>

static long setting(const char *name)
{
    const char *text = getenv(name);
    return text ? strtol(text, NULL, 10) : 0;
}

static bool strikes(int fd, bool writing)
{
    static long calls;
    struct stat status;
    const char *mishap = getenv("MISHAP"), *note = getenv("MISHAP_NOTE");
    if (!mishap || !note || fd <= STDERR_FILENO || fstat(fd, &status) != 0 ||
        !S_ISREG(status.st_mode))
        return false;
    bool full = strcmp(mishap, "full") == 0;
    long at = setting("MISHAP_AT");
    if (full ? !writing || ++calls < at : ++calls != at)
        return false;
    close(open(note, O_WRONLY | O_CREAT, 0600));
    if (strcmp(mishap, "kill") == 0)
        raise(SIGKILL);
    errno = full ? ENOSPC : EIO;
    return true;
}

// NOLINTBEGIN(readability-inconsistent-declaration-parameter-name): glibc's names are reserved
ssize_t write(int fd, const void *data, size_t size)
{
    return strikes(fd, true) ? -1 : syscall(SYS_write, fd, data, size);
}

ssize_t pwrite64(int fd, const void *data, size_t size, off64_t offset)
{
    return strikes(fd, true) ? -1 : syscall(SYS_pwrite64, fd, data, size, offset);
}

int fsync(int fd)
{
    return strikes(fd, false) ? -1 : (int)syscall(SYS_fsync, fd);
}

int fdatasync(int fd)
{
    return strikes(fd, false) ? -1 : (int)syscall(SYS_fdatasync, fd);
}

time_t time(time_t *result)
{
    struct timespec now;
    clock_gettime(CLOCK_REALTIME, &now);
    now.tv_sec += setting("MISHAP_CLOCK");
    if (result)
        *result = now.tv_sec;
    return now.tv_sec;
}

int clock_gettime(clockid_t clock, struct timespec *now)
{
    int result = (int)syscall(SYS_clock_gettime, clock, now);
    if (clock == CLOCK_BOOTTIME)
        now->tv_sec += setting("MISHAP_UPTIME");
    return result;
}

int adjtimex(struct timex *status)
{
    char path[PATH_MAX];
    const char *computer = getenv("MISHAP_COMPUTER");
    snprintf(path, sizeof path, "%s/synchronised", computer ? computer : "");
    bool synchronised = computer && access(path, F_OK) == 0;
    status->maxerror = synchronised ? 1000 : 16000000;
    return synchronised ? TIME_OK : TIME_ERROR;
}

FILE *fopen(const char *path, const char *mode)
{
    FILE *(*real)(const char *, const char *) = dlsym(RTLD_NEXT, "fopen");
    const char *computer = getenv("MISHAP_COMPUTER");
    bool kernels = strncmp(path, "/proc/sys/", 10) == 0 || strncmp(path, "/sys/", 5) == 0;
    if (!computer || !kernels)
        return real(path, mode);
    char instead[PATH_MAX];
    snprintf(instead, sizeof instead, "%s%s", computer, strrchr(path, '/'));
    return real(instead, mode);
}
// NOLINTEND(readability-inconsistent-declaration-parameter-name)
