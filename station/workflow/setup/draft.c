/* The wiring file as it is to be. It stays in memory until the stage that writes it. */
#include "fixtures/wiring/wiring_edit.h"
#include "fixtures/wiring/wiring_shared.h"
#include "station/workflow/setup/state.h"

#include <string.h>

/* Beside the target, as a wiring file may name others by their place next to it. */
const char *setup_text_as_file(struct arena *arena, const struct setup *setup, const char *text,
                               struct error *err)
{
    if (text == setup->from_text)
        return setup->options.from;
    const struct draft *draft = draft_begin(arena, setup->options.target, err);
    return draft && file_write(draft->path, text, strlen(text), err) ? draft->path : NULL;
}

bool setup_leaves_others_alone(const struct setup *setup, const struct wiring *wiring,
                               struct error *err)
{
    struct arena *arena = arena_new();
    const char *shared = NULL;
    bool ok = true;
    LIST_EACH (name, &setup->options.others) {
        const struct wiring *other = ok && !shared ? wiring_load(arena, *name, err) : NULL;
        shared = other ? wiring_shared(arena, wiring, other) : shared;
        ok = ok && (other || shared);
    }
    if (shared)
        error_format(err, ERROR_REFUSED, "another bench has %s", text_printable(arena, shared));
    arena_free(arena);
    return ok && !shared;
}

bool setup_change(struct setup *setup, const struct text_list *changes, struct error *err)
{
    const char *text = setup->text;
    for (size_t i = 0; text && i + 1 < changes->count; i += 2)
        text = wiring_edit(setup->arena, text, changes->items[i], changes->items[i + 1], err);
    struct arena *holder = arena_new();
    const char *path = text ? setup_text_as_file(holder, setup, text, err) : NULL;
    const struct wiring *wiring = path ? wiring_load(setup->arena, path, err) : NULL;
    arena_free(holder);
    if (!wiring || !setup_leaves_others_alone(setup, wiring, err))
        return false;
    setup_let_go(setup);
    setup->text = text;
    setup->wiring = wiring;
    return true;
}

const char *setup_wire_term(enum wire_role role)
{
    static const char *const terms[WIRE_COUNT] = {
        [WIRE_SUPPLY] = TERM("supply switch"), [WIRE_BACKLIGHT] = TERM("backlight switch"),
        [WIRE_PASS_LAMP] = TERM("pass lamp"),  [WIRE_FAIL_LAMP] = TERM("fail lamp"),
        [WIRE_SEAT] = TERM("seat switch"),     [WIRE_PEDAL] = TERM("pedal")};
    return terms[role];
}

static const char *wire_path(enum wire_role role)
{
    static const char *const paths[WIRE_COUNT] = {
        [WIRE_SUPPLY] = "supply.switch", [WIRE_BACKLIGHT] = "backlight.switch",
        [WIRE_PASS_LAMP] = "lamps.pass", [WIRE_FAIL_LAMP] = "lamps.fail",
        [WIRE_SEAT] = "seat-switch",     [WIRE_PEDAL] = "pedal"};
    return paths[role];
}

/* Which level is active belongs to the part, and the line to the wire that was moved. */
static const char *wire_text(struct arena *arena, const struct wire *part, const struct wire *line)
{
    if (!part->active_low && !line->chips.count)
        return text_number(arena, line->offset);
    struct text_list labels = {0};
    LIST_EACH (label, &line->chips)
        text_list_add(arena, &labels, wiring_quote(arena, *label));
    const char *chips = arena_format(arena, ", chip: [%s]", text_join(arena, &labels, ", "));
    return arena_format(arena, "{line: %u%s%s}", line->offset,
                        part->active_low ? ", active: low" : "", labels.count ? chips : "");
}

bool setup_swap_wires(struct setup *setup, enum wire_role one, enum wire_role other,
                      struct error *err)
{
    const struct wire *first = &setup->wiring->wires[one], *second = &setup->wiring->wires[other];
    struct arena *arena = setup->arena;
    if (!SETUP_CHANGE(setup, err, wire_path(one), wire_text(arena, first, second), wire_path(other),
                      wire_text(arena, second, first)))
        return false;
    setup_proven(setup, MESSAGE(arena, "Changed: the {@one} and the {@other} have traded places.",
                                "@one", setup_wire_term(one), "@other", setup_wire_term(other)));
    return true;
}

bool setup_drop_wire(struct setup *setup, enum wire_role role, struct error *err)
{
    if (!SETUP_CHANGE(setup, err, wire_path(role), NULL))
        return false;
    setup_proven(setup, MESSAGE(setup->arena, "Changed: there is no {@part}.", "@part",
                                setup_wire_term(role)));
    return true;
}

const char *setup_meter_path(struct setup *setup, enum measurand measurand, const char *key)
{
    return arena_format(setup->arena, "meters.%s%s%s", measurand_id(measurand), key ? "." : "",
                        text_or(key, ""));
}

/* A shipped file begins with words about itself, which are not true of a copy. */
static const char *as_copy(struct arena *arena, const char *text, const char *shipped)
{
    while (*text == '#' && strchr(text, '\n'))
        text = strchr(text, '\n') + 1;
    return arena_format(arena,
                        "# Made by `lcmqc fixture setup` from the shipped wiring \"%s\".\n"
                        "# Add each meter's calibration dates: setting it up again keeps them.\n%s",
                        shipped, text);
}

static bool read_text(struct setup *setup, struct error *err)
{
    struct arena *arena = setup->arena;
    const char *from = setup->options.from;
    if (fixture_is_built_in(from))
        return error_set(err, ERROR_INPUT, "only a real fixture can be set up");
    if (!(setup->wiring = wiring_load(arena, from, err)))
        return false;
    bool shipped = !file_exists(from);
    const char *path =
        shipped ? arena_format(arena, "%s/%s.yaml", file_shipped(arena, "fixtures/wiring"), from)
                : from;
    struct bytes bytes;
    if (!file_read(arena, path, NODE_FILE_MAX, &bytes, err) ||
        !(setup->from_text = file_decode(arena, path, bytes, NULL, err)))
        return false;
    setup->text = shipped ? as_copy(arena, setup->from_text, from) : setup->from_text;
    setup->options.name = text_or(setup->options.name, shipped ? setup->options.usual_name : NULL);
    return true;
}

static bool take_name(struct setup *setup, struct error *err)
{
    const char *name = setup->options.name;
    if (!name || text_equal(name, setup->wiring->name))
        return true;
    name = text_field(setup->arena, "the name", name, TEXT_NAME_MAX, err);
    if (fixture_is_built_in(name))
        return error_set(err, ERROR_INPUT, "\"%s\" is not a name for a real fixture", name);
    if (!name || !SETUP_CHANGE(setup, err, "name", wiring_quote(setup->arena, name)))
        return false;
    setup_proven(setup,
                 MESSAGE(setup->arena, "Changed: the fixture's name is {name}.", "name", name));
    return true;
}

static bool take_golden_model(struct setup *setup, struct error *err)
{
    const char *model = text_or(setup->options.model, setup->wiring->golden);
    if (!model)
        return error_set(err, ERROR_INPUT,
                         "name the golden unit's model, as the wiring file does not");
    setup->spec = station_spec(setup->station, model, err);
    if (!setup->spec || !wiring_fits(setup->wiring, setup->spec, err))
        return false;
    if (text_equal(model, setup->wiring->golden) ||
        text_equal(setup->spec->id, setup->wiring->golden))
        return true;
    setup_proven(setup, MESSAGE(setup->arena, "Changed: the golden unit is a {model}.", "model",
                                setup->spec->id));
    const char *value = wiring_quote(setup->arena, file_exists(model) ? model : setup->spec->id);
    const struct node *check = wiring_node(setup->arena, setup->text, "check");
    return check && check->kind == NODE_MAP
               ? SETUP_CHANGE(setup, err, "check.golden", value)
               : SETUP_CHANGE(setup, err, "check",
                              arena_format(setup->arena, "{golden: %s}", value));
}

/* Found out now, so that nobody walks the wires in vain. A file that is only walked again may need
 * no writing. */
static bool can_write(struct setup *setup, struct error *err)
{
    if (text_equal(setup->options.from, setup->options.target) && setup->text == setup->from_text)
        return true;
    struct arena *trial = arena_new();
    bool ok = draft_begin(trial, setup->options.target, err) != NULL;
    arena_free(trial);
    return ok;
}

bool setup_read_start(struct setup *setup, struct error *err)
{
    struct db *db = station_db(setup->station, err);
    return db && db_allows_kind(db, false, err) && read_text(setup, err) && take_name(setup, err) &&
           take_golden_model(setup, err) && setup_leaves_others_alone(setup, setup->wiring, err) &&
           can_write(setup, err);
}
