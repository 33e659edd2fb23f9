#include "station/cli/lot/camera_words.h"

#include "domain/lot/sighting_rules.h"
#include "domain/lot/sighting_words.h"

#include <stdio.h>

void sighted_print(struct arena *arena, const struct sightings *camera, size_t first,
                   size_t in_turn)
{
    for (size_t i = first; i < camera->items.count; i++) {
        const struct sighted *item = &camera->items.items[i];
        printf("%s camera %zu: %s, at %s, %s mm", i + 1 == in_turn ? ">" : " ", i + 1,
               message_text(arena, item->what), decimal_text(arena, item->x),
               decimal_text(arena, item->y));
        if (item->fate != SIGHTED_OPEN)
            printf("; %s by %s", sighted_fate_name(item->fate), text_or(item->by.name, "?"));
        if (item->reason)
            printf(" (%s)", text_printable(arena, item->reason));
        if (item->size)
            printf("; measured as %s", item->size);
        if (item->twin)
            printf("; the same as: %s", text_printable(arena, item->twin));
        putchar('\n');
    }
}

void sightings_print(struct arena *arena, const struct unit *unit)
{
    const struct sightings *camera = &unit->camera;
    const struct sighting_look *look = sighting_last_look(camera);
    if (look && look->blind)
        printf("  the operator looked at the patterns. %s\n", message_text(arena, look->blind));
    else if (look)
        printf("  the camera looked at the dots, and at marks from %s mm\n",
               decimal_text(arena, look->smallest_mark));
    sighted_print(arena, camera, 0, 0);
    LIST_EACH (item, &camera->items)
        if (sighted_is_taken_back(unit, item))
            printf("  camera %td was taken back by a correction\n", item - camera->items.items + 1);
}

void camera_print_view(struct arena *arena, const struct bench_view *view)
{
    if (view->operators_part)
        printf("  %s\n", message_text(arena, view->operators_part));
    LIST_EACH (note, &view->camera_notes)
        printf("! %s\n", message_text(arena, *note));
    if (view->step == BENCH_PATTERN && view->open[BENCH_LOOK_AGAIN])
        puts("  l  lets the camera try again");
    if (view->step != BENCH_PATTERN)
        sighted_print(arena, view->camera, view->camera->settled, view->sighted);
}

const char *camera_keys(struct arena *arena, const struct bench_view *view)
{
    const struct sighted *item = &view->camera->items.items[view->sighted - 1];
    return arena_format(arena, "c: confirm%s%s   i: dismiss   j: dismiss all%s",
                        view->sighted_plain > 1 ? "   a: confirm all" : "",
                        item->twin ? "   o: it is another mark" : "",
                        view->open[BENCH_LOOK_AGAIN] ? "   l: wiped, look again" : "");
}

/* An answer that is none of the numbers goes to the bench as it is, to be refused there. */
static const char *ask_size(struct arena *arena, struct keyboard *keyboard,
                            const struct text_list *sizes)
{
    for (size_t i = 0; i < sizes->count; i++)
        printf("  %zu  %s mm\n", i + 1, sizes->items[i]);
    const char *answer = keyboard_ask(arena, keyboard, "  Which size?");
    int64_t choice;
    if (answer && count_parse("", answer, 1, (int64_t)sizes->count, &choice, &(struct error){0}))
        return sizes->items[choice - 1];
    return answer;
}

bool camera_key_event(struct arena *arena, struct keyboard *keyboard, const struct bench_view *view,
                      char key, struct bench_event *event)
{
    *event = (struct bench_event){BENCH_LOOK_AGAIN};
    if (key == 'l' && view->has_camera)
        return true;
    if (view->step != BENCH_CAMERA)
        return false;
    const struct sighted *item = &view->camera->items.items[view->sighted - 1];
    event->number = key == 'a' || key == 'j' ? 0 : (int64_t)view->sighted;
    bool asks = key == 'i' || key == 'j' || (key == 'c' && sighted_needs_size(item));
    if (key == 'c' || key == 'a')
        event->action = BENCH_CONFIRM;
    else if (key == 'i' || key == 'j')
        event->action = BENCH_DISMISS;
    else if (key == 'o')
        event->action = BENCH_APART;
    else
        return false;
    if (asks)
        event->text = key == 'c' ? ask_size(arena, keyboard, &item->sizes)
                                 : keyboard_ask(arena, keyboard, "  Why is it no defect?");
    if (asks && !event->text)
        event->action = BENCH_TICK;
    return true;
}
