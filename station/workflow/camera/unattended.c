#include "station/workflow/camera/unattended.h"

#include "domain/judging/entering.h"
#include "station/workflow/camera/retest.h"
#include "station/workflow/lot/amend.h"
#include "station/workflow/lot/lot.h"
#include "station/workflow/lot/spool.h"
#include "station/workflow/lot/unit.h"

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

static bool let_camera_look(const struct unit_look *look, struct error *err)
{
    if (!unit_camera_look(look, err))
        return false;
    const struct message *blind = sighting_last_look(look->camera)->blind;
    return !blind || error_say(err, ERROR_STATION, blind);
}

bool unit_look_unattended(const struct unit_look *look, bool no_camera, struct error *err)
{
    bool looks =
        unit_has_camera(look->fixture, look->spec) && !no_camera && !test_run_failed(look->run);
    bool ok = !looks || let_camera_look(look, err);
    return fixture_off(look->fixture, ok ? err : &(struct error){0}) && ok;
}

void lot_pass_on_notes(struct lot *lot, const struct sightings *camera)
{
    LIST_EACH (note, &sighting_last_look(camera)->notes)
        *LIST_PUSH(lot->arena, &lot->notices) = *note;
}

bool unit_enter_unattended(struct arena *arena, const struct spec *spec, struct unit_entry *entry,
                           struct error *err)
{
    sightings_pair(arena, spec, &entry->camera, &entry->findings);
    entry->findings = sightings_findings(arena, &entry->camera, &entry->findings);
    return entry->hold ||
           find_doubt(arena, spec, &entry->camera, &entry->findings, &entry->hold, err);
}

/* The lot was closed, or the unit voided, while the camera looked. Returns false. */
static bool keep_as_late(struct lot *lot, const struct unit_look *look,
                         const struct finding_list *known, struct error *err)
{
    struct arena *arena = look->arena;
    size_t late = lot->late.count;
    sightings_pair(arena, look->spec, look->camera, known);
    const struct finding_list all = sightings_findings(arena, look->camera, known);
    const struct unit_entry entry = {.token = spool_new_token(arena),
                                     .findings = findings_added(arena, known, &all),
                                     .camera = *look->camera,
                                     .number = look->number,
                                     .revision = 1,
                                     .reason = TERM("found in a retest")};
    if (err->kind == ERROR_REFUSED && entry.findings.count)
        unit_save_entries(look->station, lot, &entry, err);
    /* A refusal would say that nothing was stored. */
    if (lot->late.count > late)
        err->kind = ERROR_STATION;
    return false;
}

/* The hold comes before the run, so that a retest that is cut short passes no doubtful unit. */
static bool store_with_look(struct lot *lot, const struct unit_look *look,
                            const struct unattended_retest *retest, struct error *err)
{
    struct station *station = look->station;
    int64_t number = look->number;
    const char *doubt = NULL;
    const struct finding_list known = lot_unit(lot, number)->findings;
    if (!unit_store_sightings(station, lot, number, look->camera, look->camera->looks.count - 1,
                              err))
        return keep_as_late(lot, look, &known, err);
    const struct unit *unit = lot_unit(lot, number);
    if (!find_doubt(look->arena, look->spec, &unit->camera, &unit->findings, &doubt, err))
        return false;
    bool must_hold = doubt && !unit->held;
    if (must_hold && !unit_hold(station, lot, number, doubt, err))
        return false;
    const struct text_list unseen =
        retest->looked ? (struct text_list){0} : sighting_last_look(look->camera)->by_eye;
    if (!unit_store_retest(station, lot, number, look->run, &unseen, retest->reason, err))
        return false;
    lot_pass_on_notes(lot, look->camera);
    /* A retest ends the hold of a failed fixture check. */
    return !doubt || lot_unit(lot, number)->held || unit_hold(station, lot, number, doubt, err);
}

bool unit_retest_unattended(struct lot *lot, struct unit_look look,
                            const struct unattended_retest *retest, struct error *err)
{
    struct sightings camera = lot_unit(lot, look.number)->camera;
    size_t looks_before = camera.looks.count;
    camera.settled = camera.items.count;
    look.camera = &camera;
    if (!unit_look_unattended(&look, retest->no_camera, err))
        return false;
    if (camera.looks.count > looks_before)
        return store_with_look(lot, &look, retest, err);
    return unit_store_retest(look.station, lot, look.number, look.run,
                             retest->looked ? &(struct text_list){0} : NULL, retest->reason, err);
}
