#include "station/workflow/receiving/keyboard.h"

#include <string.h>

/* Keys that differ: what each gives on a US keyboard, and on the other. */
static const struct {
    const char *us, *other;
} layouts[] = {
    /* German */
    {"yzYZ-_/[]()>#*&{}:\";'|\\<?=^@~+", "zyZYß?-ü+)=:§(/Ü*ÖÄöä'#;_´&\"°`"},
    /* French */
    {"aqzwAQZWM1234567890-[)>#./m,;:\"(]{}|_!@$%^&*<?",
     "qawzQAWZ?&é\"'(-è_çà)^0/3:!,;mM%9$¨£µ°1245678.§"},
    /* Russian */
    {"QWERTYUIOPASDFGHJKLZXCVBNMqwertyuiopasdfghjklzxcvbnm[>#./]{}:\";',<|",
     "ЙЦУКЕНГШЩЗФЫВАПРОЛДЯЧСМИТЬйцукенгшщзфывапролдячсмитьхЮ№ю.ъХЪЖЭжэбБ/"},
};

static size_t character_size(const char *at)
{
    size_t size = 1;
    while ((at[size] & 0xC0) == 0x80)
        size++;
    return size;
}

static const char *retype(struct arena *arena, const char *text, const char *from, const char *to)
{
    struct builder retyped = {.arena = arena};
    for (const char *at = text; *at; at += character_size(at)) {
        const char *key = from, *gives = to;
        while (*key && strncmp(key, at, character_size(key)) != 0) {
            key += character_size(key);
            gives += character_size(gives);
        }
        gives = *key ? gives : at;
        builder_bytes(&retyped, gives, character_size(gives));
    }
    return builder_text(&retyped);
}

struct text_list keyboard_readings(struct arena *arena, const char *typed)
{
    struct text_list readings = {0};
    for (size_t i = 0; i < COUNT_OF(layouts); i++) {
        text_list_add(arena, &readings, retype(arena, typed, layouts[i].other, layouts[i].us));
        text_list_add(arena, &readings, retype(arena, typed, layouts[i].us, layouts[i].other));
    }
    return readings;
}

const struct message *keyboard_advice(struct arena *arena, const char *typed, const char *meant)
{
    return MESSAGE(arena,
                   "\"{typed}\" looks like {meant} from a scanner that is set to another keyboard "
                   "layout than this computer; set them alike and scan again",
                   "typed", text_printable(arena, text_shorten(arena, typed, 40)), "meant", meant);
}
