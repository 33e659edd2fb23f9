#include "base/images/decoding.h"

#include <string.h>

static struct image *image_new(struct arena *arena, int width, int height)
{
    struct image *image = ARENA_NEW(arena, struct image);
    *image = (struct image){width, height, arena_alloc(arena, (size_t)width * height, 3)};
    return image;
}

bool decoding_size_allowed(struct decoding *job, uint64_t width, uint64_t height)
{
    if (width <= IMAGE_SIDE_MAX && height <= IMAGE_SIDE_MAX && width * height <= IMAGE_PIXELS_MAX)
        return true;
    return error_set(job->err, ERROR_INPUT,
                     "%s is %lu x %lu pixels; the limits are %d a side and %d million in all",
                     job->name, (unsigned long)width, (unsigned long)height, IMAGE_SIDE_MAX,
                     IMAGE_PIXELS_MAX / 1000000);
}

bool decoding_damaged(struct decoding *job)
{
    return error_set(job->err, ERROR_INPUT, "the picture %s is damaged or cut short", job->name);
}

void shrinker_start(struct decoding *job, int width, int height)
{
    int longer = width > height ? width : height, side = job->side < longer ? job->side : longer;
    int new_width = (width * side + longer - 1) / longer;
    job->shrinker = (struct shrinker){
        width, height, 0, image_new(job->arena, new_width, (height * side + longer - 1) / longer),
        arena_alloc(job->arena, new_width, sizeof *job->shrinker.sums)};
}

void shrinker_add(struct shrinker *shrinker, const unsigned char *row, int channels)
{
    struct image *image = shrinker->image;
    if (channels == 3 && image->width == shrinker->width && image->height == shrinker->height) {
        size_t size = (size_t)image->width * 3;
        memcpy(image->pixels + size * shrinker->row++, row, size);
        return;
    }
    for (int x = 0; x < shrinker->width; x++, row += channels) {
        uint64_t *sum = shrinker->sums[x * image->width / shrinker->width];
        int opacity = channels == 4 ? row[3] : 255;
        for (int c = 0; c < 3; c++)
            sum[c] += row[c] * opacity + 255 * (255 - opacity);
        sum[3] += 255;
    }
    int y = shrinker->row++ * image->height / shrinker->height;
    if (shrinker->row * image->height / shrinker->height == y)
        return;
    unsigned char *out = image->pixels + (size_t)y * image->width * 3;
    for (int x = 0; x < image->width; x++)
        for (int c = 0; c < 3; c++)
            *out++ = (shrinker->sums[x][c] + shrinker->sums[x][3] / 2) / shrinker->sums[x][3];
    memset(shrinker->sums, 0, image->width * sizeof *shrinker->sums);
}

static uint32_t exif_number(const unsigned char *exif, size_t size, size_t at, size_t bytes)
{
    uint32_t value = 0;
    for (size_t i = 0; at <= size && bytes <= size - at && i < bytes; i++)
        value = value << 8 | exif[at + (exif[0] == 'M' ? i : bytes - 1 - i)];
    return value;
}

/* EXIF data is a TIFF file, whose first directory may hold the orientation, 1 to 8. */
int exif_orientation(const unsigned char *exif, size_t size)
{
    enum { ORIENTATION_TAG = 0x112, ENTRY_SIZE = 12 };
    size_t directory = exif_number(exif, size, 4, 4), count = exif_number(exif, size, directory, 2);
    for (size_t i = 0, entry = directory + 2; i < count; i++, entry += ENTRY_SIZE)
        if (exif_number(exif, size, entry, 2) == ORIENTATION_TAG)
            return (int)exif_number(exif, size, entry + 8, 2);
    return 1;
}

struct image *image_upright(struct arena *arena, const struct image *image, int orientation)
{
    bool swap = orientation >= 5 && orientation <= 8;
    bool flip_x = orientation == 2 || orientation == 3 || orientation == 7 || orientation == 8;
    bool flip_y = orientation == 3 || orientation == 4 || orientation == 6 || orientation == 7;
    struct image *turned =
        image_new(arena, swap ? image->height : image->width, swap ? image->width : image->height);
    if (!swap && !flip_x && !flip_y) {
        memcpy(turned->pixels, image->pixels, (size_t)image->width * image->height * 3);
        return turned;
    }
    for (int y = 0; y < image->height; y++) {
        for (int x = 0; x < image->width; x++) {
            size_t across = flip_x ? image->width - 1 - x : x;
            size_t down = flip_y ? image->height - 1 - y : y;
            size_t to = swap ? across * turned->width + down : down * turned->width + across;
            memcpy(turned->pixels + to * 3, image->pixels + ((size_t)y * image->width + x) * 3, 3);
        }
    }
    return turned;
}
