#include "station/cli/lot/defect_menu.h"

#include "station/cli/output.h"

#include <stdio.h>

struct menu {
    struct arena *arena;
    struct keyboard *keyboard;
    const struct bench_view *view;
    struct finding *parts; /* what has been answered so far */
};

static const char *ask(const struct menu *menu, const char *prompt)
{
    return keyboard_ask(menu->arena, menu->keyboard, prompt);
}

/* Bands go by letters, so that a typed size of 1 is never taken for the first band: a to z, then
 * aa, ab and so on. The m is left out, as it stands for a measured size. */
static const char *band_letters(struct arena *arena, size_t band)
{
    static const char letters[] = "abcdefghijklnopqrstuvwxyz";
    const size_t count = sizeof letters - 1;
    const char *text = "";
    for (size_t left = band + 1; left; left = (left - 1) / count)
        text = arena_format(arena, "%c%s", letters[(left - 1) % count], text);
    return text;
}

/* Where a mark is, and what it shows with. */
struct setting {
    const struct zone_choice *zone; /* NULL for the usual one */
    bool lit;
};

static const char *zone_key(struct arena *arena, const struct zone_choice *zone)
{
    return text_fold(arena, arena_format(arena, "z %s", zone->name));
}

static const struct band_choice_list *bands_in(const struct finding_kind *kind,
                                               const struct setting *setting)
{
    return setting->zone && setting->zone->bands.count ? &setting->zone->bands : &kind->bands;
}

static void print_choices(struct arena *arena, const struct finding_kind *kind,
                          const struct setting *setting)
{
    const struct band_choice_list *bands = bands_in(kind, setting);
    struct grid grid = {.arena = arena, .indent = 4};
    for (size_t i = 0; i < bands->count; i++)
        GRID_ROW(&grid, band_letters(arena, i), message_text(arena, bands->items[i].label));
    GRID_ROW(&grid, "m", "measured: type its size");
    LIST_EACH (zone, &kind->zones)
        GRID_ROW(&grid, zone_key(arena, zone),
                 arena_format(arena, "[%c] %s", zone == setting->zone ? 'x' : ' ',
                              message_text(arena, zone->label)));
    if (kind->by_power)
        GRID_ROW(
            &grid, "+",
            arena_format(arena, "[%c] Shows only with the power on", setting->lit ? 'x' : ' '));
    grid_print(&grid);
}

/* False when the answer is not one of the boxes. */
static bool tick_box(struct arena *arena, const struct finding_kind *kind, const char *answer,
                     struct setting *setting)
{
    if (kind->by_power && text_equal(answer, "+")) {
        setting->lit = !setting->lit;
        return true;
    }
    LIST_EACH (zone, &kind->zones)
        if (text_equal(answer, zone_key(arena, zone))) {
            setting->zone = setting->zone == zone ? NULL : zone;
            return true;
        }
    return false;
}

static void add_value(const struct menu *menu, const char *key, const char *text)
{
    *LIST_PUSH(menu->arena, &menu->parts->values) = (struct finding_value){key, text};
}

/* A wrong key is asked for again at once, so that it does not cost the sizes typed around it. */
static const char *ask_yes_or_no(const struct menu *menu, const char *title)
{
    const char *prompt = arena_format(menu->arena, "  %s (yes or no):", title);
    for (const char *answer; (answer = ask(menu, prompt));) {
        int choice = text_choice("answer", answer, "no yes n y false true", &(struct error){0});
        if (choice >= 0)
            return choice % 2 ? "yes" : "no";
        puts("  Type yes or no, or nothing to go back.");
    }
    return NULL;
}

static bool ask_fields(const struct menu *menu, const struct finding_kind *kind)
{
    LIST_EACH (field, &kind->fields) {
        const char *prompt =
            arena_format(menu->arena, "  %s%s:", field->title, field->plain ? "" : " (mm)");
        const char *answer = field->yes_no ? ask_yes_or_no(menu, field->title) : ask(menu, prompt);
        if (!answer)
            return false;
        add_value(menu, field->key, answer);
    }
    return true;
}

static bool ask_band(const struct menu *menu, const struct finding_kind *kind,
                     struct setting *setting)
{
    print_choices(menu->arena, kind, setting);
    for (const char *answer; (answer = ask(menu, "  Size band:"));) {
        answer = text_fold(menu->arena, answer);
        if (text_equal(answer, "m"))
            return ask_fields(menu, kind);
        const struct band_choice_list *bands = bands_in(kind, setting);
        for (size_t i = 0; i < bands->count; i++) {
            if (!text_equal(answer, band_letters(menu->arena, i)))
                continue;
            LIST_EACH (size, &bands->items[i].sizes)
                add_value(menu, size->key, size->text);
            return true;
        }
        if (tick_box(menu->arena, kind, answer, setting))
            print_choices(menu->arena, kind, setting);
        else
            puts("  Type one of the letters, or nothing to go back.");
    }
    return false;
}

static bool ask_size(const struct menu *menu, const struct finding_kind *kind)
{
    struct setting setting = {.lit = kind->lit};
    menu->parts->kind = kind->name;
    if (!(kind->bands.count ? ask_band(menu, kind, &setting) : ask_fields(menu, kind)))
        return false;
    if (setting.zone)
        add_value(menu, "zone", setting.zone->name);
    if (kind->by_power)
        add_value(menu, "lit", setting.lit ? "yes" : "no");
    return true;
}

static bool ask_clause(const struct menu *menu)
{
    struct grid grid = {.arena = menu->arena, .indent = 4};
    LIST_EACH (clause, criteria_clauses(menu->view->spec->criteria))
        if (clause->use != CLAUSE_MEASURED)
            GRID_ROW(&grid, clause->id, clause->class, clause->title);
    grid_print(&grid);
    *menu->parts = (struct finding){"clause", .clause = ask(menu, "  Clause:")};
    return menu->parts->clause != NULL;
}

/* A mistyped class is asked for again at once: by then the unit may no longer be in hand. */
static const char *ask_class(const struct menu *menu)
{
    struct arena *arena = menu->arena;
    struct text_list classes = {0};
    LIST_EACH (class, &menu->view->lot->plans)
        text_list_add(arena, &classes, class->class);
    const char *choices = text_join(arena, &classes, " or ");
    const char *prompt = arena_format(arena, "  Class (%s):", choices);
    for (const char *answer; (answer = ask(menu, prompt));) {
        LIST_EACH (class, &classes)
            if (text_alike(arena, answer, *class))
                return *class;
        printf("  Type %s, or nothing to go back.\n", choices);
    }
    return NULL;
}

static bool ask_other(const struct menu *menu)
{
    const char *note = ask(menu, "  What did you see?");
    const char *class = note ? ask_class(menu) : NULL;
    *menu->parts = (struct finding){"other", .note = note};
    add_value(menu, "class", class);
    return class != NULL;
}

bool defect_ask(struct arena *arena, struct keyboard *keyboard, const struct bench_view *view,
                struct finding *finding)
{
    struct finding parts = {0};
    const struct menu menu = {arena, keyboard, view, &parts};
    struct grid grid = {.arena = arena, .indent = 4, .align = "r"};
    for (size_t i = 0; i < view->kinds.count; i++)
        GRID_ROW(&grid, text_number(arena, (int64_t)i + 1), view->kinds.items[i].title);
    GRID_ROW(&grid, "c", "a yes/no defect, by its clause");
    GRID_ROW(&grid, "o", "some other defect");
    grid_print(&grid);
    const char *answer = ask(&menu, "  Kind of defect (nothing goes back):");
    int64_t number;
    if (!answer)
        return false;
    bool answered;
    if (count_parse("", answer, 1, (int64_t)view->kinds.count, &number, &(struct error){0})) {
        answered = ask_size(&menu, &view->kinds.items[number - 1]);
    } else if (text_alike(arena, answer, "c")) {
        answered = ask_clause(&menu);
    } else if (text_alike(arena, answer, "o")) {
        answered = ask_other(&menu);
    } else {
        *finding = finding_from_text(arena, answer);
        return true;
    }
    if (answered)
        *finding = finding_from_parts(arena, &parts);
    return answered;
}
