/* The dock's lots, as the list, the feed and the scorecard give them, against the model. */
#include "tests/histories/dock_play.h"

static const char *skip_difference(const struct dock_lot *lot, const json_t *seen)
{
    const char *standing = json_get_text(seen, "standing");
    if (json_get_flag(seen, "skipped") != lot->skipped)
        return lot->skipped ? "was skipped, and does not say so" : "says that it was skipped";
    if (lot->skipped && (json_get_text(seen, "verdict") || text_equal(standing, "released")))
        return "was skipped, but has a verdict or stands as accepted";
    if (!lot->skipped && text_equal(standing, "not-inspected"))
        return "stands as not inspected, but has no skip";
    return NULL;
}

static const char *release_difference(struct dock_play *dock, const struct dock_lot *lot,
                                      const json_t *seen, const json_t *quantities)
{
    const char *standing = json_get_text(seen, "standing");
    bool is_released = text_equal(standing, "released") || text_equal(standing, "not-inspected");
    int usable = (int)json_get_int(seen, "usable"), due = dock_lot_usable(lot);
    if (dock_lot_lacks_certificate(lot) && (usable || is_released))
        return "is released without the certificate that it needs";
    if (usable > due || (is_released && !due))
        return DOCK_SAY("is %s with %d usable, of %d at most", standing, usable, due);
    /* A copy may hold a lot for reasons of its own. */
    if (dock->play->apart || lot->vague)
        return NULL;
    if (usable != due)
        return DOCK_SAY("has %d usable, and should have %d", usable, due);
    bool is_disposed = lot->disposed && !lot->unsigned_correction;
    if (json_get_int(quantities, "returned") != (is_disposed ? lot->to_return : 0) ||
        json_get_int(quantities, "scrapped") != (is_disposed ? lot->to_scrap : 0))
        return "has other quantities returned or scrapped in the feed than by its disposition";
    return NULL;
}

void dock_check(struct dock_play *dock, int station)
{
    const json_t *survey = play_survey(dock->play, station);
    const struct dock_books *books = dock_books(dock, station);
    for (const struct dock_lot *lot = books->lots; lot < books->lots + DELIVERIES_MAX; lot++) {
        if (!lot->id)
            continue;
        const json_t *seen = json_object_get(survey, lot->id);
        if (!seen)
            play_fail(dock->play, "lot %s is not listed", lot->id);
        play_check_feed(dock->play, seen);
        const json_t *quantities = json_object_get(json_object_get(seen, "fed"), "quantities");
        const char *difference =
            text_or(skip_difference(lot, seen), release_difference(dock, lot, seen, quantities));
        if (difference)
            play_fail(dock->play, "at %s, lot %s %s", station_names[station], lot->id, difference);
    }
}

/* A lot whose sample is complete may count as accepted before it is closed. */
void dock_check_rates(struct dock_play *dock, int station)
{
    const struct dock_books *books = dock_books(dock, station);
    int passing = 0, units = 0, skipped = 0;
    for (const struct dock_lot *lot = books->lots; lot < books->lots + DELIVERIES_MAX; lot++) {
        if (!lot->id || lot->resubmitted || lot->cancelled)
            continue;
        passing += lot->units == lot->size && !dock_lot_is_rejected(lot);
        units += lot->units;
        skipped += lot->skipped;
    }
    const json_t *card = play_command(dock->play, station, ANYBODY, "history|suppliers").json;
    const json_t *row = json_array_get(json_object_get(card, "rows"), 0);
    if (json_get_int(row, "accepted") > passing || json_get_int(row, "inspected") != units ||
        json_get_int(row, "not_inspected") != skipped)
        play_fail(
            dock->play,
            "%d lots passed, %d were skipped and %d units inspected, but the scorecard has %s",
            passing, skipped, units, row ? json_compact(dock->play->arena, row) : "nothing");
}
