/* JPEG files of kinds that cameras do not make. */
#include "base/images/image.h"
#include "tests/support/env.h"

#include <stdio.h>
#include <stdlib.h>

#include <jpeglib.h>

/* One pixel; with `scan_count`, a grey one that is sent a coefficient or a bit at a time. */
static struct bytes one_pixel(struct test_env *env, unsigned char *pixel, int scan_count)
{
    struct jpeg_error_mgr errors;
    struct jpeg_compress_struct jpeg = {.err = jpeg_std_error(&errors)};
    unsigned char *data = NULL;
    unsigned long size = 0;
    jpeg_scan_info scans[DCTSIZE2 + 1] = {{0}};
    jpeg_create_compress(&jpeg);
    jpeg_mem_dest(&jpeg, &data, &size);
    jpeg.image_width = jpeg.image_height = 1;
    jpeg.input_components = scan_count ? 1 : 4;
    jpeg.in_color_space = scan_count ? JCS_GRAYSCALE : JCS_CMYK;
    jpeg_set_defaults(&jpeg);
    scans[0] = (jpeg_scan_info){1, .Al = 1};
    scans[1] = (jpeg_scan_info){1, .Ah = 1};
    for (int i = 2; i < scan_count; i++)
        scans[i] = (jpeg_scan_info){1, .Ss = i - 1, .Se = i - 1};
    jpeg.scan_info = scan_count ? scans : NULL;
    jpeg.num_scans = scan_count;
    jpeg_start_compress(&jpeg, TRUE);
    jpeg_write_scanlines(&jpeg, &pixel, 1);
    jpeg_finish_compress(&jpeg);
    jpeg_destroy_compress(&jpeg);
    arena_defer(env->arena, free, data);
    return (struct bytes){(const char *)data, size};
}

static void a_logo_made_for_print_keeps_its_colour(void **state)
{
    struct test_env *env = *state;
    unsigned char dark_red[] = {255, 0, 0, 128}; /* inks are stored inverted */
    const struct image *image =
        image_decode(env->arena, "a", one_pixel(env, dark_red, 0), 9, &env->err);
    assert_ok(env, image);
    assert_true(image && abs(image->pixels[0] - 128) < 4 &&
                image->pixels[1] + image->pixels[2] < 8);
}

static void too_many_scans_or_bytes_are_refused(void **state)
{
    struct test_env *env = *state;
    unsigned char grey = 99;
    assert_ok(env, image_decode(env->arena, "a", one_pixel(env, &grey, 64), 9, &env->err));
    assert_null(image_decode(env->arena, "a", one_pixel(env, &grey, 65), 9, &env->err));
    assert_contains(env->err.text, "the picture a is damaged");

    struct bytes huge = {arena_alloc(env->arena, IMAGE_FILE_MAX + 2, 1), IMAGE_FILE_MAX + 1};
    assert_null(image_decode(env->arena, "a", huge, 9, &env->err));
    assert_contains(env->err.text, "larger than 20 MiB");
}

int main(void)
{
    const struct CMUnitTest tests[] = {ENV_TEST(a_logo_made_for_print_keeps_its_colour),
                                       ENV_TEST(too_many_scans_or_bytes_are_refused)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
