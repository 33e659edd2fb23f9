#include "station/workflow/camera/unattended.h"

static const char *doubt_of(struct arena *arena, const struct sightings *camera)
{
    const struct sighting_look *look = sighting_last_look(camera);
    LIST_EACH (item, &camera->items)
        if (item->doubtful && !item->twin)
            return TERM("Not sure of the size");
    return look->notes.count ? message_text(arena, look->notes.items[0]) : NULL;
}

bool unit_look_unattended(const struct unit_look *look, struct unit_entry *entry, struct error *err)
{
    struct arena *arena = look->arena;
    if (!unit_camera_look(look, err))
        return false;
    const struct message *blind = sighting_last_look(look->camera)->blind;
    if (blind)
        return error_say(err, ERROR_STATION, blind);
    sightings_pair(arena, look->spec, look->camera, &entry->findings);
    entry->findings = sightings_findings(arena, look->camera, &entry->findings);
    if (!entry->hold)
        entry->hold = doubt_of(arena, look->camera);
    return true;
}
