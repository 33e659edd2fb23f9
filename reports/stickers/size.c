/* Label sizes and print heads, as people name them. */
#include "base/values/quantity.h"
#include "reports/stickers/sticker.h"

#include <string.h>

enum { WIDTH_LEAST_MM = 50, WIDTH_MOST_MM = 220, HEIGHT_LEAST_MM = 25, HEIGHT_MOST_MM = 300 };

static bool take_ending(char *text, const char *ending)
{
    if (!text_ends(text, ending))
        return false;
    text[strlen(text) - strlen(ending)] = 0;
    return true;
}

static bool read_millimetres(struct arena *arena, const char *text, double sides[2])
{
    struct text_list words = text_split(arena, text_upper(arena, text), " ");
    char *joined = arena_text(arena, text_join(arena, &words, ""));
    bool is_inches =
        take_ending(joined, "IN") || take_ending(joined, "INCH") || take_ending(joined, "\"");
    if (!is_inches)
        take_ending(joined, "MM");
    char *times = strstr(joined, "×");
    if (times)
        memset(times, 'X', strlen("×"));
    struct text_list numbers = text_split(arena, joined, "X*");
    if (numbers.count != 2)
        return false;
    for (size_t i = 0; i < 2; i++) {
        decimal side;
        struct error unread;
        if (!quantity_parse(numbers.items[i], DIMENSION_LENGTH, &side, &unread))
            return false;
        sides[i] = decimal_to_double(side) * (is_inches ? 25.4 : 1);
    }
    return true;
}

bool sticker_size_read(const char *text, struct sticker_size *size, struct error *err)
{
    struct arena *arena = arena_new();
    double sides[2];
    bool is_read = read_millimetres(arena, text, sides);
    arena_free(arena);
    if (!is_read)
        return error_set(err, ERROR_INPUT,
                         "a tag's paper is A4, Letter, or a label's size such as 100x50 or 4x2in, "
                         "not \"%.40s\"",
                         text);
    bool is_wide_enough = sides[0] >= WIDTH_LEAST_MM && sides[0] <= WIDTH_MOST_MM;
    bool is_high_enough = sides[1] >= HEIGHT_LEAST_MM && sides[1] <= HEIGHT_MOST_MM;
    if (!is_wide_enough || !is_high_enough)
        return error_set(err, ERROR_INPUT,
                         "a label is %d to %d mm wide and %d to %d mm high, unlike %.40s; inches "
                         "are written as 4x2in",
                         WIDTH_LEAST_MM, WIDTH_MOST_MM, HEIGHT_LEAST_MM, HEIGHT_MOST_MM, text);
    *size = (struct sticker_size){(float)sides[0] * POINTS_PER_MM, (float)sides[1] * POINTS_PER_MM};
    return true;
}

bool sticker_density_read(const char *dpi, int *dots_per_mm, struct error *err)
{
    static const int densities[] = {8, 12, 24};
    int choice = text_choice(ERROR_WORDS("printer resolution"), dpi, "203 300 600", err);
    if (choice < 0)
        return false;
    *dots_per_mm = densities[choice];
    return true;
}
