/* What a station keeps while it is cut off from the server, and what becomes of it. */
#include "tests/histories/lot_play.h"

static void deliver(struct model *model, const struct parcel *parcel)
{
    if (parcel->stray)
        model_receive_late(model, &parcel->hand, 0);
    else
        model_receive(model, &parcel->hand, parcel->earlier);
}

void lot_send(struct lot_play *lot, int station, struct parcel parcel)
{
    if (cables->cut[station]) {
        *LIST_PUSH(lot->play->arena, &lot->waiting[station]) = parcel;
        play_count(lot->play, "entries and units kept on a station");
    } else {
        deliver(lot_model(lot, station), &parcel);
    }
}

void lot_take_scripted(struct lot_play *lot, int station, struct hand hand, const json_t *unit)
{
    struct model *model = lot_model(lot, station);
    hand.number = (int)json_get_int(unit, "number");
    hand.module = module_of(unit);
    if (hand.number < 1 || hand.number >= UNITS_MAX)
        play_fail(lot->play, "nothing entered is lost, but the script's unit is not in the lot");
    const struct model_unit *taken = &model->units[hand.number];
    if (taken->state == UNIT_SAVED || !marks_are_idle(&taken->marks))
        play_fail(lot->play, "a script was given unit %d, which is not free", hand.number);
    model_reserve(model, &hand);
    model_receive(model, &hand, 0);
}

const json_t *lot_find_scripted(struct lot_play *lot, int station, const struct hand *hand)
{
    const json_t *seen = play_observe(lot->play, station, lot->id, NULL);
    const char *serial = arena_format(lot->play->arena, "S%d", hand->id);
    JSON_EACH (unit, seen, "units")
        if (text_equal(json_get_text(unit, "serial"), serial))
            return unit;
    return NULL;
}

/* A script's unit takes any place that is left, and is late if there is none. */
static void deliver_scripted(struct lot_play *lot, int station, const struct hand *hand)
{
    const json_t *unit = lot_find_scripted(lot, station, hand);
    if (unit)
        lot_take_scripted(lot, station, *hand, unit);
    else
        model_receive_late(lot_model(lot, station), hand, 0);
}

void lot_reconnect(struct lot_play *lot, int station)
{
    struct play *play = lot->play;
    if (!cables->cut[station])
        return;
    play_tell(play, "** %s is connected again", station_names[station]);
    cables->cut[station] = false;
    play_command(play, station, ANN, "lot|show|%s", lot->id);
    /* What was entered at a bench has the first claim to its unit. */
    LIST_EACH (parcel, &lot->waiting[station])
        if (parcel->hand.number || parcel->stray)
            deliver(lot_model(lot, station), parcel);
    LIST_EACH (parcel, &lot->waiting[station])
        if (!parcel->hand.number && !parcel->stray)
            deliver_scripted(lot, station, &parcel->hand);
    lot->waiting[station].count = 0;
    lot_check(lot, station);
}

void lot_toggle_cable(struct lot_play *lot, int station)
{
    if (cables->cut[station]) {
        lot_reconnect(lot, station);
        return;
    }
    play_tell(lot->play, "** %s is cut off from the server", station_names[station]);
    play_count(lot->play, "outages");
    cables->cut[station] = true;
}
