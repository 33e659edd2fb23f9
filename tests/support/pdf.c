#include "tests/support/pdf.h"

#include <stdlib.h>
#include <string.h>

static const char *run_tool(struct test_env *env, const char *const *words)
{
    struct output output = env_run(env, NULL, words);
    if (output.status != 0)
        fail_msg("%s failed: %s%s", words[0], output.out, output.err);
    return output.out;
}

int pdf_pages(struct test_env *env, const char *path)
{
    run_tool(env, WORDS("qpdf", "--check", path));
    return (int)strtol(run_tool(env, WORDS("qpdf", "--show-npages", path)), NULL, 10);
}

static const char *extract(struct test_env *env, const char *path, int page, const char *manner,
                           const char *spaces)
{
    const char *number = text_number(env->arena, page);
    const char *text =
        run_tool(env, WORDS("pdftotext", manner, "-f", number, "-l", number, path, "-"));
    struct builder out = {.arena = env->arena};
    while (*text) {
        size_t length = strcspn(text, spaces), gap = strspn(text + length, spaces);
        builder_bytes(&out, text, length);
        builder_bytes(&out, " ", gap > 0);
        text += length + gap;
    }
    return builder_text(&out);
}

const char *pdf_text(struct test_env *env, const char *path, int page)
{
    return extract(env, path, page, "-layout", " ");
}

const char *pdf_words(struct test_env *env, const char *path, int page)
{
    return extract(env, path, page, "-raw", " \n\f");
}

struct pixels pdf_pixels(struct test_env *env, const char *path, int page, int dots_per_inch)
{
    run_tool(env,
             WORDS("pdftoppm", "-gray", "-singlefile", "-f", text_number(env->arena, page), "-r",
                   text_number(env->arena, dots_per_inch), path, env_path(env, "pixels")));
    struct bytes file;
    assert_ok(env, file_read(env->arena, env_path(env, "pixels.pgm"), 1 << 28, &file, &env->err));
    char *rest;
    struct pixels pixels = {.width = (int)strtol(file.data + strlen("P5"), &rest, 10)};
    pixels.height = (int)strtol(rest, NULL, 10);
    pixels.grey =
        (const unsigned char *)file.data + file.size - (size_t)pixels.width * pixels.height;
    return pixels;
}

size_t pixels_ink(struct pixels pixels, int x, int y, int width, int height)
{
    size_t ink = 0;
    for (int row = y < 0 ? 0 : y; row < y + height && row < pixels.height; row++)
        for (int column = x < 0 ? 0 : x; column < x + width && column < pixels.width; column++)
            ink += pixels.grey[(size_t)row * pixels.width + column] < 128;
    return ink;
}
