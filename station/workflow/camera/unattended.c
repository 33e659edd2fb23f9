#include "station/workflow/camera/unattended.h"

#include "station/workflow/camera/retest.h"
#include "station/workflow/lot/amend.h"
#include "station/workflow/lot/lot.h"

/* Sets `doubt` to what a bench would have asked about, or NULL. */
static bool find_doubt(struct arena *arena, const struct spec *spec, const struct sightings *camera,
                       const struct finding_list *all, const char **doubt, struct error *err)
{
    const struct sighting_look *look = sighting_last_look(camera);
    bool twins_matter = false;
    if (!sightings_weigh_twins(arena, spec, camera, all, &twins_matter, err))
        return false;
    *doubt = look->notes.count ? message_text(arena, look->notes.items[0]) : NULL;
    if (twins_matter)
        *doubt = TERM("Not sure that the camera's mark is the one that was entered");
    for (size_t i = camera->settled; i < camera->items.count; i++)
        if (camera->items.items[i].doubtful && !camera->items.items[i].twin)
            *doubt = TERM("Not sure of the size");
    return true;
}

bool unit_look_unattended(const struct unit_look *look, struct error *err)
{
    if (!unit_camera_look(look, err))
        return false;
    const struct message *blind = sighting_last_look(look->camera)->blind;
    return !blind || error_say(err, ERROR_STATION, blind);
}

bool unit_enter_unattended(struct arena *arena, const struct spec *spec, struct unit_entry *entry,
                           struct error *err)
{
    sightings_pair(arena, spec, &entry->camera, &entry->findings);
    entry->findings = sightings_findings(arena, &entry->camera, &entry->findings);
    return entry->hold ||
           find_doubt(arena, spec, &entry->camera, &entry->findings, &entry->hold, err);
}

/* The hold comes before the run, so that a retest that is cut short passes no doubtful unit. */
bool unit_retest_unattended(struct lot *lot, const struct unit_look *look, bool looked,
                            const char *reason, struct error *err)
{
    struct station *station = look->station;
    int64_t number = look->number;
    const char *doubt = NULL;
    if (!text_field(look->arena, "the reason", reason, TEXT_NOTE_MAX, err) ||
        !unit_store_sightings(station, lot, number, look->camera, look->camera->looks.count - 1,
                              err))
        return false;
    const struct unit *unit = lot_unit(lot, number);
    if (!find_doubt(look->arena, look->spec, &unit->camera, &unit->findings, &doubt, err))
        return false;
    bool must_hold = doubt && !unit->held;
    if (must_hold && !unit_hold(station, lot, number, doubt, err))
        return false;
    const struct text_list unseen =
        looked ? (struct text_list){0} : sighting_last_look(look->camera)->by_eye;
    if (!unit_store_retest(station, lot, number, look->run, &unseen, reason, err))
        return false;
    /* A retest ends the hold of a failed fixture check. */
    return !doubt || lot_unit(lot, number)->held || unit_hold(station, lot, number, doubt, err);
}
