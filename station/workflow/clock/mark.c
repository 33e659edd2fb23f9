#include "station/workflow/clock/mark.h"

#include "base/values/date.h"

#include <stdio.h>
#include <sys/timex.h>
#include <time.h>

/* The kernel's estimate of its error grows to this when no time server has answered for 9 hours. */
enum { UNSYNCHRONISED_US = 16000000 };

bool clock_is_synchronised(void)
{
    struct timex status = {0};
    return adjtimex(&status) >= 0 && status.maxerror < UNSYNCHRONISED_US;
}

/* The kernel draws a new id each time that it starts. Empty when it cannot be read. */
struct boot {
    char id[40];
    int64_t uptime;
};

static struct boot read_boot(void)
{
    struct boot boot = {0};
    struct timespec uptime = {0};
    FILE *file = fopen("/proc/sys/kernel/random/boot_id", "re");
    if (file) {
        if (fscanf(file, "%39[0-9a-f-]", boot.id) != 1)
            boot.id[0] = '\0';
        fclose(file);
    }
    clock_gettime(CLOCK_BOOTTIME, &uptime);
    boot.uptime = uptime.tv_sec;
    return boot;
}

json_t *clock_mark(void)
{
    struct boot boot = read_boot();
    return json_pack("{ss sI sb}", "boot", boot.id, "uptime", (json_int_t)boot.uptime,
                     "synchronised", clock_is_synchronised());
}

bool clock_age(const json_t *mark, int64_t then, int64_t now, int64_t *age)
{
    struct boot boot = read_boot();
    *age = now - then;
    if (*age < -CLOCK_SLACK)
        return false;
    if (!mark || !boot.id[0])
        return then >= moment_now() - boot.uptime;
    if (!text_equal(boot.id, json_get_text(mark, "boot")))
        return json_get_flag(mark, "synchronised") && clock_is_synchronised();
    /* Nobody can set the uptime, but it stands still while a virtual machine is paused. */
    int64_t running = boot.uptime - json_get_int(mark, "uptime");
    *age = running > *age ? running : *age;
    return true;
}
