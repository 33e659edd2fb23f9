#include "base/images/image.h"
#include "base/values/random.h"
#include "tests/support/env.h"

#include <png.h>
#include <string.h>

/* White, with its top left quarter black. */
static struct image marked(struct arena *arena, int width, int height)
{
    struct image image = {width, height, arena_alloc(arena, (size_t)width * height, 3)};
    for (int i = 0; i < width * height * 3; i++)
        image.pixels[i] = i / 3 % width < width / 2 && i / 3 / width < height / 2 ? 0 : 255;
    return image;
}

/* 0 for top left, 1 for top right, 2 and 3 below them. */
static int dark_quarter(const struct image *image)
{
    for (int quarter = 0; quarter < 4; quarter++) {
        int x = image->width * (1 + 2 * (quarter % 2)) / 4;
        int y = image->height * (1 + 2 * (quarter / 2)) / 4;
        if (image->pixels[(y * image->width + x) * 3] < 64)
            return quarter;
    }
    return -1;
}

static struct bytes jpeg_of(struct test_env *env, int width, int height)
{
    struct image image = marked(env->arena, width, height);
    struct bytes jpeg;
    assert_ok(env, image_encode(env->arena, &image, &jpeg, &env->err));
    return jpeg;
}

static struct bytes png_of(struct test_env *env, int width, int height, int format,
                           const void *pixels)
{
    png_image png = {
        .version = PNG_IMAGE_VERSION, .width = width, .height = height, .format = format};
    png_alloc_size_t size = 1 << 16;
    char *data = arena_alloc(env->arena, size, 1);
    assert_true(png_image_write_to_memory(&png, data, &size, 0, pixels, 0, NULL));
    return (struct bytes){data, size};
}

static struct bytes with_orientation(struct test_env *env, struct bytes jpeg, int orientation,
                                     bool big)
{
    char motorola[] = "MM\0*\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0?\0\0";
    char intel[] = "II*\0\x08\0\0\0\x01\0\x12\x01\x03\0\x01\0\0\0?\0\0\0";
    motorola[19] = intel[18] = (char)orientation;
    struct builder file = {.arena = env->arena};
    builder_bytes(&file, "\xFF\xD8\xFF\xE1\0\036Exif\0", 12);
    builder_bytes(&file, big ? motorola : intel, 22);
    builder_bytes(&file, jpeg.data + 2, jpeg.size - 2);
    return (struct bytes){file.text, file.length};
}

static void a_photo_is_turned_as_its_exif_says(void **state)
{
    struct test_env *env = *state;
    /* Where the stored first row and column meet, by the EXIF standard's table. */
    static const int corners[] = {0, 0, 1, 3, 2, 0, 1, 3, 2, 0};
    for (int orientation = 0; orientation <= 9; orientation++) {
        struct bytes file =
            with_orientation(env, jpeg_of(env, 64, 32), orientation, orientation % 2);
        struct bytes tidy;
        assert_ok(env, image_tidy_photo(env->arena, "a.jpg", file, &tidy, &env->err));
        assert_null(memmem(tidy.data, tidy.size, "Exif", 4));
        struct image *image = image_decode(env->arena, "a.jpg", tidy, 100, &env->err);
        assert_int_equal(image->width, orientation >= 5 && orientation <= 8 ? 32 : 64);
        assert_int_equal(dark_quarter(image), corners[orientation]);
    }
}

static void a_large_picture_is_scaled_down_and_transparency_is_white(void **state)
{
    struct test_env *env = *state;
    struct image *image = image_decode(env->arena, "a", jpeg_of(env, 900, 300), 100, &env->err);
    assert_ok(env, image);
    assert_int_equal(image->width, 100);
    assert_int_equal(image->height, 34);
    assert_int_equal(dark_quarter(image), 0);

    const unsigned char pixels[] = {255, 0, 0, 255, 0, 0, 0, 0};
    struct bytes png = png_of(env, 2, 1, PNG_FORMAT_RGBA, pixels);
    assert_memory_equal(image_decode(env->arena, "a", png, 9, &env->err)->pixels,
                        "\xFF\0\0\xFF\xFF\xFF", 6);
    assert_memory_equal(image_decode(env->arena, "a", png, 1, &env->err)->pixels, "\xFF\x80\x80",
                        3);
}

static void damaged_and_oversized_files_are_refused(void **state)
{
    struct test_env *env = *state;
    struct bytes files[] = {jpeg_of(env, 64, 64),
                            png_of(env, 64, 64, PNG_FORMAT_RGB, marked(env->arena, 64, 64).pixels)};
    struct random random = {1};
    for (size_t i = 0; i < COUNT_OF(files); i++) {
        for (size_t size = 4; size < files[i].size - 24; size += 7) {
            struct bytes cut = {arena_slice(env->arena, files[i].data, size), size};
            assert_null(image_decode(env->arena, "cut", cut, 32, &env->err));
            assert_contains(env->err.text, "cut is damaged or cut short");
        }
        for (int round = 0; round < 200; round++) {
            char *copy = arena_slice(env->arena, files[i].data, files[i].size);
            copy[random_below(&random, files[i].size)] = (char)random_next(&random);
            struct image *image =
                image_decode(env->arena, "a", (struct bytes){copy, files[i].size}, 32, &env->err);
            assert_true(image ? image->width <= 32 : env->err.kind == ERROR_INPUT);
        }
    }
    struct bytes wide = png_of(env, 16001, 1, PNG_FORMAT_GRAY, arena_alloc(env->arena, 16001, 1));
    assert_null(image_decode(env->arena, "wide", wide, 32, &env->err));
    assert_contains(env->err.text, "wide is 16001 x 1 pixels");
    char *huge = arena_slice(env->arena, files[0].data, files[0].size);
    memset((char *)memmem(huge, files[0].size, "\xFF\xC0", 2) + 5, 0x30, 4);
    assert_null(image_decode(env->arena, "a", (struct bytes){huge, files[0].size}, 32, &env->err));
    assert_contains(env->err.text, "12336 x 12336 pixels");
    assert_null(image_decode(env->arena, "a.gif", (struct bytes){"GIF89a", 6}, 32, &env->err));
    assert_contains(env->err.text, "a.gif is not a PNG or JPEG");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(a_photo_is_turned_as_its_exif_says),
        ENV_TEST(a_large_picture_is_scaled_down_and_transparency_is_white),
        ENV_TEST(damaged_and_oversized_files_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
