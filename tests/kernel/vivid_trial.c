/* vivid-trial DEVICE colours|stale|unplug: the V4L2 camera on the kernel's vivid driver, whose own
 * controls change its picture and pull its plug. It prints what it saw, and exits with 0 if that
 * is right. */
#include "base/values/date.h"
#include "fixtures/camera/devices/v4l2_parts.h"

#include <fcntl.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { BARS = 1, BLACK = 5, WHITE = 6 }; /* of vivid's test patterns */
enum { TOLERANCE = 6, FILLING_MS = 2000 };

static struct error err;

static bool set_named(int fd, const char *name, int value)
{
    struct v4l2_queryctrl query = {V4L2_CTRL_FLAG_NEXT_CTRL};
    for (; v4l2_ask(fd, VIDIOC_QUERYCTRL, &query); query.id |= V4L2_CTRL_FLAG_NEXT_CTRL)
        if (text_equal((const char *)query.name, name))
            return v4l2_ask(fd, VIDIOC_S_CTRL, &(struct v4l2_control){query.id, value});
    return error_set(&err, ERROR_STATION, "vivid has no control \"%s\"", name);
}

/* At so many eighths across, below the text that vivid writes. `wanted` has a bit for each of red,
 * green and blue. */
static bool shows(const struct shot *shot, double eighths, unsigned wanted)
{
    const struct image *image = shot->pixels;
    int at = (image->height - 4) * image->width + (int)(image->width * eighths / 8);
    const unsigned char *pixel = image->pixels + 3 * (size_t)at;
    printf("%d %d %d\n", pixel[0], pixel[1], pixel[2]);
    for (int channel = 0; channel < 3; channel++)
        if (abs(pixel[channel] - (wanted >> channel & 1 ? 255 : 0)) > TOLERANCE)
            return false;
    return true;
}

static bool try_colours(struct arena *arena, struct camera_device *camera, int fd)
{
    static const unsigned bars[] = {7, 3, 6, 2, 5, 1, 4, 0};
    struct shot shot;
    bool right =
        set_named(fd, "Test Pattern", BARS) && camera_take(camera, arena, steady_ns(), &shot, &err);
    for (size_t i = 0; right && i < COUNT_OF(bars); i++)
        right = shows(&shot, (double)i + 0.5, bars[i]);
    return right;
}

/* The first of the two pictures shows that there was an old one to be dropped. */
static bool try_stale(struct arena *arena, struct camera_device *camera, int fd)
{
    struct shot old, fresh;
    if (!set_named(fd, "Test Pattern", BLACK) ||
        !camera_take(camera, arena, steady_ns(), &old, &err))
        return false;
    poll(NULL, 0, FILLING_MS);
    return set_named(fd, "Test Pattern", WHITE) && camera_take(camera, arena, 0, &old, &err) &&
           camera_take(camera, arena, steady_ns(), &fresh, &err) && shows(&old, 4, 0) &&
           shows(&fresh, 4, 7);
}

static bool try_unplug(struct arena *arena, struct camera_device *camera, int fd)
{
    struct shot shot;
    if (!camera_take(camera, arena, steady_ns(), &shot, &err))
        return false;
    set_named(fd, "Disconnect", 1);
    return !camera_take(camera, arena, steady_ns(), &shot, &err) && strstr(err.text, "not plugged");
}

int main(int count, char **words)
{
    if (count != 3)
        return 2;
    struct arena *arena = arena_new();
    struct camera_wiring wiring = {words[1], CAMERA_ANY_FORMAT, 640,
                                   360,      {-1, -1, -1, -1},  .timeout = 20000 * DECIMAL_ONE};
    struct camera_device *camera = v4l2_camera_open(arena, &wiring, &err);
    int fd = open(words[1], O_RDWR);
    bool right = camera && (text_equal(words[2], "colours") ? try_colours
                            : text_equal(words[2], "stale") ? try_stale
                                                            : try_unplug)(arena, camera, fd);
    puts(err.text);
    arena_free(arena);
    return !right;
}
