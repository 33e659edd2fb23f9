/* Reading and writing JPEG, through libjpeg. */
#include "base/images/decoding.h"

#include <setjmp.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <jpeglib.h>
/* jerror.h needs jpeglib.h first. */
#include <jerror.h>

struct jpeg_guard {
    struct jpeg_error_mgr manager;
    jmp_buf escape;
};

static void jpeg_fail(j_common_ptr jpeg)
{
    longjmp(((struct jpeg_guard *)jpeg->err)->escape, 1);
}

/* libjpeg only warns of missing data and paints it grey, so its warning must become an error. */
static void jpeg_warn(j_common_ptr jpeg, int level)
{
    int code = jpeg->err->msg_code;
    if (level < 0 && (code == JWRN_JPEG_EOF || code == JWRN_HIT_MARKER))
        jpeg_fail(jpeg);
}

/* A small file of thousands of scans would take minutes. */
static void jpeg_count_scans(j_common_ptr jpeg)
{
    if (((j_decompress_ptr)jpeg)->input_scan_number > 64)
        jpeg_fail(jpeg);
}

static struct jpeg_error_mgr *jpeg_guard_init(struct jpeg_guard *guard)
{
    jpeg_std_error(&guard->manager);
    guard->manager.error_exit = jpeg_fail;
    guard->manager.emit_message = jpeg_warn;
    return &guard->manager;
}

static bool jpeg_rows(struct decoding *job, j_decompress_ptr jpeg)
{
    jpeg_mem_src(jpeg, (const unsigned char *)job->bytes.data, job->bytes.size);
    jpeg_save_markers(jpeg, JPEG_APP0 + 1, 0xFFFF);
    jpeg_read_header(jpeg, TRUE);
    if (!decoding_size_allowed(job, jpeg->image_width, jpeg->image_height))
        return false;
    for (jpeg_saved_marker_ptr marker = jpeg->marker_list; marker; marker = marker->next)
        if (marker->data_length > 6 && memcmp(marker->data, "Exif\0", 6) == 0)
            job->orientation = exif_orientation(marker->data + 6, marker->data_length - 6);
    unsigned longer =
        jpeg->image_width > jpeg->image_height ? jpeg->image_width : jpeg->image_height;
    while (jpeg->scale_denom < 8 && longer / (jpeg->scale_denom * 2) >= (unsigned)job->side)
        jpeg->scale_denom *= 2;
    /* Logos made for print are CMYK, with the inks stored inverted. */
    bool inks = jpeg->num_components == 4;
    jpeg->out_color_space = inks ? JCS_CMYK : JCS_RGB;
    jpeg_start_decompress(jpeg);
    shrinker_start(job, (int)jpeg->output_width, (int)jpeg->output_height);
    unsigned char *row = arena_alloc(job->arena, jpeg->output_width, 4);
    while (jpeg->output_scanline < jpeg->output_height) {
        jpeg_read_scanlines(jpeg, &row, 1);
        for (size_t i = 0; inks && i < jpeg->output_width * 4; i++)
            row[i] = i % 4 == 3 ? 255 : row[i] * row[i | 3] / 255;
        shrinker_add(&job->shrinker, row, inks ? 4 : 3);
    }
    return true;
}

static bool jpeg_guarded(struct decoding *job, j_decompress_ptr jpeg, struct jpeg_guard *guard)
{
    if (setjmp(guard->escape))
        return decoding_damaged(job);
    return jpeg_rows(job, jpeg);
}

bool decode_jpeg(struct decoding *job)
{
    struct jpeg_guard guard;
    struct jpeg_progress_mgr progress = {jpeg_count_scans};
    struct jpeg_decompress_struct jpeg = {.err = jpeg_guard_init(&guard)};
    jpeg_create_decompress(&jpeg);
    jpeg.progress = &progress;
    bool ok = jpeg_guarded(job, &jpeg, &guard);
    jpeg_destroy_decompress(&jpeg);
    return ok;
}

static bool jpeg_write(const struct image *image, j_compress_ptr jpeg, struct jpeg_guard *guard)
{
    if (setjmp(guard->escape))
        return false;
    jpeg->image_width = image->width;
    jpeg->image_height = image->height;
    jpeg->input_components = 3;
    jpeg->in_color_space = JCS_RGB;
    jpeg_set_defaults(jpeg);
    jpeg_set_quality(jpeg, 88, TRUE);
    jpeg_start_compress(jpeg, TRUE);
    while (jpeg->next_scanline < jpeg->image_height) {
        JSAMPROW row = image->pixels + (size_t)jpeg->next_scanline * image->width * 3;
        jpeg_write_scanlines(jpeg, &row, 1);
    }
    jpeg_finish_compress(jpeg);
    return true;
}

bool image_encode(struct arena *arena, const struct image *image, struct bytes *jpeg,
                  struct error *err)
{
    struct jpeg_guard guard;
    struct jpeg_compress_struct encoder = {.err = jpeg_guard_init(&guard)};
    unsigned char *data = NULL;
    unsigned long size = 0;
    jpeg_create_compress(&encoder);
    jpeg_mem_dest(&encoder, &data, &size);
    bool ok = jpeg_write(image, &encoder, &guard);
    /* This brings `data` up to date where the buffer has moved. */
    if (!ok)
        encoder.dest->term_destination(&encoder);
    jpeg_destroy_compress(&encoder);
    if (ok)
        *jpeg = (struct bytes){arena_slice(arena, data, size), size};
    free(data);
    return ok || error_set(err, ERROR_STATION, "a picture could not be encoded");
}
