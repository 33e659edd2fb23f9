#include "tests/board_model/board_model.h"

#include "base/files/file.h"
#include "fixtures/sim/sim.h"
#include "fixtures/wiring/wiring.h"
#include "specs/specs.h"
#include "tests/board_model/empty_nest.h"

#include <limits.h>
#include <math.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

/* So many calls after power on, a test is well under way. */
enum { STRIKE_AT_CALL = 300, RAW_MAX = 32767 };
#define SHORT_CURRENT (230 * DECIMAL_ONE)
#define PCA_MASK (0xffffULL << BOARD_PCA_FIRST)

struct lines {
    uint64_t outputs, levels, pulled_up, pulled_down;
    bool active[WIRE_COUNT], harmed, unplugged;
    int64_t calls, switched_at;
    unsigned charge; /* on the wires of an empty nest */
};

struct scene {
    bool lever_open, pedal_down, overload, lever_opens, gpio_error, expander_resets,
        expander_unplugged;
    int signal;
};

struct board {
    struct arena *arena;
    const struct wiring *wiring;
    const struct spec *spec;
    const char *log, *hands;
    struct lines *lines;
    struct text_list scenes;
    size_t next_scene;
    struct scene scene;
    struct sim_module *module;
};

static void need(bool ok, const struct error *err)
{
    if (ok)
        return;
    fprintf(stderr, "board: %s\n", err->text);
    abort();
}

PRINTF_LIKE(3, 4)
static void put(const char *path, const char *mode, const char *format, ...)
{
    FILE *file = fopen(path, mode);
    if (!file)
        return;
    va_list values;
    va_start(values, format);
    vfprintf(file, format, values);
    va_end(values);
    fclose(file);
}
#define LOG(...) put(board->log, "a", __VA_ARGS__)

static void harm(struct board *board, const char *what)
{
    if (!board->lines->harmed)
        LOG("harm: %s\n", what);
    board->lines->harmed = true;
}

static void take_word(struct board *board, const char *word)
{
    struct scene *scene = &board->scene;
    struct error err;
    if (text_equal(word, "lever-open"))
        scene->lever_open = true;
    else if (text_equal(word, "pedal-down"))
        scene->pedal_down = true;
    else if (text_equal(word, "overload"))
        scene->overload = true;
    else if (text_equal(word, "lever-opens"))
        scene->lever_opens = true;
    else if (text_equal(word, "gpio-error"))
        scene->gpio_error = true;
    else if (text_equal(word, "expander-resets"))
        scene->expander_resets = true;
    else if (text_equal(word, "expander-unplugged"))
        scene->expander_unplugged = true;
    else if (text_starts(word, "signal:"))
        scene->signal = (int)strtol(word + strlen("signal:"), NULL, 10);
    else if (!text_equal(word, "good"))
        need(sim_module_add_fault(board->module, word, &err), &err);
}

static void next_scene(struct board *board)
{
    if (board->next_scene == board->scenes.count)
        board->next_scene--;
    else
        board->scene = (struct scene){0};
    board->module = sim_module_new(board->arena, board->spec, 1);
    struct text_list words =
        text_split(board->arena, board->scenes.items[board->next_scene++], " ");
    LIST_EACH (word, &words)
        take_word(board, *word);
}

static bool hands_keep(const struct board *board, const char *state)
{
    char path[PATH_MAX];
    return *board->hands && snprintf(path, sizeof path, "%s/%s", board->hands, state) > 0 &&
           file_exists(path);
}

const struct sim_module *board_module(const struct board *board)
{
    return board->module;
}

const struct meter_wiring *board_meter(const struct board *board, enum measurand measurand)
{
    return &board->wiring->meters[measurand];
}

decimal board_true_value(const struct board *board, enum measurand measurand)
{
    struct empty_nest nest = {.wiring = board->wiring, .active = board->lines->active};
    if (empty_nest_read(board->hands, &nest))
        return empty_nest_value(&nest, measurand);
    bool backlight =
        measurand == MEASURAND_BACKLIGHT_CURRENT || measurand == MEASURAND_BACKLIGHT_VOLTAGE;
    decimal value = 0;
    if (!board->lines->active[backlight ? WIRE_BACKLIGHT : WIRE_SUPPLY])
        return 0;
    if (measurand == MEASURAND_SUPPLY)
        return board->wiring->supply.voltage;
    if (measurand == MEASURAND_BACKLIGHT_VOLTAGE)
        return board->wiring->backlight.voltage;
    if (measurand == MEASURAND_LOGIC_CURRENT && hands_keep(board, "shorted"))
        return SHORT_CURRENT;
    sim_module_measure(board->module, measurand_id(measurand), &value);
    return value;
}

/* With an INA226's steps: 2.5 µV across the shunt, and 1.25 mV on the bus. */
static void write_meters(struct board *board)
{
    for (int each = 0; each < MEASURAND_COUNT; each++) {
        const struct meter_wiring *meter = &board->wiring->meters[each];
        if (meter->kind != METER_IIO || *meter->device != '/')
            continue;
        double value = decimal_to_double(board_true_value(board, each)) * (meter->shunt ? 1 : 1000);
        double scale = meter->shunt ? 0.0025 / decimal_to_double(meter->shunt) : 1.25;
        const char *stem = arena_format(board->arena, "%s/in_%s", meter->device, meter->channel);
        put(arena_format(board->arena, "%s_scale", stem), "w", "%.9f\n", scale);
        put(arena_format(board->arena, "%s_raw", stem), "w", "%.0f\n",
            fmin(value / scale, RAW_MAX));
    }
}

static const char *setting(struct arena *arena, const char *name, const char *suffix)
{
    return text_or(getenv(arena_format(arena, "BOARD_%s%s", name, suffix)), "");
}

struct board *board_new(const char *suffix)
{
    struct arena *arena = arena_new();
    struct board *board = ARENA_NEW(arena, struct board);
    struct error err;
    board->arena = arena;
    board->log = text_or(setting(arena, "LOG", suffix), "/dev/null");
    board->hands = setting(arena, "HANDS", suffix);
    board->wiring = wiring_load(arena, setting(arena, "WIRING", suffix), &err);
    need(board->wiring, &err);
    board->spec = spec_load(arena, setting(arena, "MODEL", suffix), NULL, &err);
    need(board->spec, &err);
    board->lines =
        mmap(NULL, sizeof *board->lines, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    board->scenes = text_split(arena, setting(arena, "SCENES", suffix), ";");
    if (!board->scenes.count)
        text_list_add(arena, &board->scenes, "good");
    next_scene(board);
    write_meters(board);
    return board;
}

/* The place in a mask of the bus chip's line 0. */
static unsigned bus_first(const struct board *board)
{
    return text_list_find(&board->wiring->chips, BOARD_PCA_LABEL) >= 0 ? BOARD_PCA_FIRST : 0;
}

static uint64_t wire_bit(const struct board *board, const struct wire *wire)
{
    unsigned first = wire->chips.count ? 0 : bus_first(board);
    if (text_list_find(&wire->chips, BOARD_EXPANDER_LABEL) >= 0)
        first = BOARD_MAIN_LINES;
    return wire->present ? 1ULL << (first + wire->offset) : 0;
}

/* A resistor holds each wire inactive while its line is an input. */
static bool wire_active(const struct board *board, enum wire_role role)
{
    const struct wire *wire = &board->wiring->wires[role];
    return board->lines->outputs & wire_bit(board, wire) &&
           !(board->lines->levels & wire_bit(board, wire)) == wire->active_low;
}

static unsigned signals_of(const struct board *board, uint64_t mask)
{
    unsigned signals = 0;
    mask >>= bus_first(board);
    for (int each = 0; each < SIGNAL_LOGIC_COUNT; each++)
        if (board->wiring->lines & LINE(each) && mask >> board->wiring->offsets[each] & 1)
            signals |= LINE(each);
    return signals;
}

static bool translator_listens(const struct board *board)
{
    return board->wiring->wires[WIRE_DIRECTION].present && wire_active(board, WIRE_TRANSLATOR) &&
           !wire_active(board, WIRE_DIRECTION);
}

static struct sim_drive socket_drive(struct board *board)
{
    const struct wiring *wiring = board->wiring;
    const struct lines *lines = board->lines;
    struct sim_drive drive = {signals_of(board, lines->outputs),
                              signals_of(board, lines->outputs & lines->levels)};
    if (!wiring->translated) {
        unsigned floating = bus_first(board) ? 0 : LINES_TWO_WAY & ~drive.driven;
        if (signals_of(board, lines->pulled_up) & floating)
            drive.bias = BIAS_UP;
        else if (signals_of(board, lines->pulled_down) & floating)
            drive.bias = BIAS_DOWN;
    } else if (translator_listens(board)) {
        if (drive.driven & LINES_TWO_WAY)
            harm(board, "the translator and the GPIO drive the data lines together");
        drive.driven = wiring->lines & ~LINES_TWO_WAY;
    } else {
        drive.driven = wire_active(board, WIRE_TRANSLATOR) ? wiring->lines : 0;
        /* It passes on a GPIO's bias as a firm level. */
        drive.levels |= signals_of(board, lines->pulled_up & ~lines->outputs);
    }
    /* A resistor holds each strobe low, and a write-only fixture ties RW so, or RD high. */
    drive.levels &= drive.driven;
    drive.driven |= (wiring->lines & LINES_ENABLE) | (wiring->write_only ? LINES_TO_READ : 0);
    drive.levels |= wiring->write_only && lines->active[WIRE_SUPPLY] ? LINE(SIGNAL_RD) : 0;
    return drive;
}

static void switch_supply(struct board *board, int64_t now, bool on)
{
    sim_module_power(board->module, now, on);
    struct sim_counters counters = sim_module_counters(board->module);
    if (!on) {
        LOG("violations %lld contentions %lld calls %lld bytes %lld us %lld %s\n",
            (long long)counters.violations, (long long)counters.contentions,
            (long long)board->lines->calls, (long long)counters.instructions,
            (long long)(now - board->lines->switched_at) / 1000, text_or(counters.first, ""));
        next_scene(board);
    }
    board->lines->calls = 0;
    board->lines->switched_at = now;
}

static void reset_pca(struct board *board)
{
    board->lines->outputs &= ~PCA_MASK;
    board->lines->levels |= PCA_MASK;
}

static void follow_wire(struct board *board, int64_t now, enum wire_role role)
{
    bool active = wire_active(board, role);
    if (active == board->lines->active[role])
        return;
    board->lines->active[role] = active;
    if (role == WIRE_EXPANDER)
        reset_pca(board);
    if (role == WIRE_DIRECTION || role == WIRE_TRANSLATOR)
        return;
    if (role == WIRE_SUPPLY)
        switch_supply(board, now, active);
    LOG("%s %s\n", wire_name(role), active ? "on" : "off");
    write_meters(board);
}

/* False when there is a module in the nest. */
static bool sense_empty_nest(struct board *board, unsigned *levels)
{
    struct lines *lines = board->lines;
    struct empty_nest nest = {.wiring = board->wiring,
                              .active = lines->active,
                              .outputs = signals_of(board, lines->outputs),
                              .levels = signals_of(board, lines->levels),
                              .pulled_up = signals_of(board, lines->pulled_up),
                              .pulled_down = signals_of(board, lines->pulled_down)};
    bool fight = false;
    if (!empty_nest_read(board->hands, &nest))
        return false;
    *levels = empty_nest_levels(&nest, &lines->charge, &fight);
    if (fight)
        LOG("outputs opposed\n");
    return true;
}

static void follow(struct board *board, int64_t now)
{
    for (int role = 0; role < WIRE_FIRST_INPUT; role++)
        follow_wire(board, now, role);
    struct sim_drive drive = socket_drive(board);
    if (!sense_empty_nest(board, &(unsigned){0}) && !board->lines->active[WIRE_SUPPLY] &&
        (drive.levels || drive.bias == BIAS_UP))
        harm(board, "a line feeds the unpowered module");
    sim_module_drive(board->module, now, drive);
}

void board_set(struct board *board, int64_t now, uint64_t mask, uint64_t levels)
{
    board->lines->levels = (board->lines->levels & ~mask) | (levels & mask);
    follow(board, now);
}

void board_output(struct board *board, int64_t now, uint64_t mask, uint64_t levels)
{
    board->lines->outputs |= mask;
    board_set(board, now, mask, levels);
}

void board_input(struct board *board, int64_t now, uint64_t mask, enum bias bias)
{
    struct lines *lines = board->lines;
    lines->outputs &= ~mask;
    lines->pulled_up = (lines->pulled_up & ~mask) | (bias == BIAS_UP ? mask : 0);
    lines->pulled_down = (lines->pulled_down & ~mask) | (bias == BIAS_DOWN ? mask : 0);
    follow(board, now);
}

/* A contact pulls its line to the active level; open, the line's own bias decides. */
static uint64_t with_contact(const struct board *board, uint64_t levels, enum wire_role role,
                             bool closed)
{
    const struct wire *wire = &board->wiring->wires[role];
    if (!closed)
        return levels;
    return wire->active_low ? levels & ~wire_bit(board, wire) : levels | wire_bit(board, wire);
}

uint64_t board_get_outputs(const struct board *board)
{
    return board->lines->levels & board->lines->outputs;
}

uint64_t board_get(struct board *board, int64_t now)
{
    const struct wiring *wiring = board->wiring;
    const struct lines *lines = board->lines;
    uint64_t levels = lines->pulled_up & ~PCA_MASK;
    levels = with_contact(board, levels, WIRE_SEAT,
                          !board->scene.lever_open && !hands_keep(board, "lever-open"));
    levels = with_contact(board, levels, WIRE_PEDAL,
                          board->scene.pedal_down || hands_keep(board, "pedal-down"));
    levels = with_contact(board, levels, WIRE_OVERLOAD,
                          lines->active[WIRE_SUPPLY] &&
                              (board->scene.overload || hands_keep(board, "overload")));
    unsigned data = 0;
    bool empty = sense_empty_nest(board, &data);
    if (empty || !wiring->translated || translator_listens(board)) {
        unsigned heard = wiring->lines & (empty ? ~0U : LINES_TWO_WAY);
        data = empty ? data : sim_module_sense(board->module, now);
        for (int bit = 0; bit < SIGNAL_LOGIC_COUNT; bit++) {
            uint64_t line = 1ULL << (bus_first(board) + wiring->offsets[bit]);
            if (heard & LINE(bit))
                levels = data & LINE(bit) ? levels | line : levels & ~line;
        }
    }
    return (levels & ~lines->outputs) | (lines->levels & lines->outputs);
}

bool board_pca_answers(const struct board *board)
{
    bool switched = board->wiring->wires[WIRE_EXPANDER].present;
    return !board->lines->unplugged && (!switched || board->lines->active[WIRE_EXPANDER]);
}

uint16_t board_pca_outputs(const struct board *board)
{
    return board->lines->outputs >> BOARD_PCA_FIRST;
}

uint16_t board_pca_levels(const struct board *board)
{
    return board->lines->levels >> BOARD_PCA_FIRST;
}

bool board_call(struct board *board)
{
    if (++board->lines->calls != STRIKE_AT_CALL || !board->lines->active[WIRE_SUPPLY])
        return true;
    if (board->scene.signal)
        raise(board->scene.signal);
    board->scene.lever_open |= board->scene.lever_opens;
    board->lines->unplugged |= board->scene.expander_unplugged;
    if (board->scene.expander_resets)
        reset_pca(board);
    return !board->scene.gpio_error;
}
