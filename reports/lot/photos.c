/* Which of a lot's photos a document has room for. */
#include "reports/lot/documents.h"

/* The first is filled up with further photos; only defective units go beyond it, with one each. */
enum { PHOTOS_MAX = 60, PHOTOGRAPHED_DEFECTIVES_MAX = 300 };

static size_t take(size_t *room, size_t wanted)
{
    size_t taken = wanted < *room ? wanted : *room;
    *room -= taken;
    return taken;
}

bool lot_document_has_unit(const struct unit *unit, bool only_defective)
{
    return !unit->voided && (!only_defective || unit_is_defective(unit));
}

bool lot_has_sightings(const struct lot *lot)
{
    LIST_EACH (unit, &lot->units)
        if (unit->camera.looks.count)
            return true;
    return false;
}

static void add_camera_photos(struct arena *arena, struct lot_dossier *dossier,
                              const struct unit *unit)
{
    struct text_list ids = {0};
    LIST_EACH (item, &unit->camera.items) {
        text_list_add_once(arena, &ids, text_or(item->photo, ""));
        text_list_add_once(arena, &ids, text_or(unit->camera.looks.items[item->look].photo, ""));
    }
    LIST_EACH (id, &ids)
        *LIST_PUSH(arena, &dossier->camera_photos) = (struct lot_photo){unit, *id};
}

static void choose_camera_photos(struct arena *arena, struct lot_dossier *dossier,
                                 bool only_defective)
{
    size_t defectives = 0;
    LIST_EACH (unit, &dossier->lot->units)
        defectives += unit_is_defective(unit) && unit->camera.items.count &&
                      defectives < PHOTOGRAPHED_DEFECTIVES_MAX;
    size_t others = defectives < PHOTOS_MAX ? PHOTOS_MAX - defectives : 0;
    LIST_EACH (unit, &dossier->lot->units) {
        if (!unit->camera.items.count || !lot_document_has_unit(unit, only_defective))
            continue;
        if (take(unit_is_defective(unit) ? &defectives : &others, 1))
            add_camera_photos(arena, dossier, unit);
        else
            dossier->camera_units_left_out++;
    }
}

void lot_choose_photos(struct arena *arena, struct lot_dossier *dossier, bool only_defective)
{
    choose_camera_photos(arena, dossier, only_defective);
    size_t firsts = 0, further = 0;
    LIST_EACH (unit, &dossier->lot->units) {
        if (!unit_is_defective(unit) || !unit->photos.count)
            continue;
        firsts += firsts < PHOTOGRAPHED_DEFECTIVES_MAX;
        further += unit->photos.count - 1;
    }
    size_t room = firsts < PHOTOS_MAX ? PHOTOS_MAX - firsts : 0;
    further = take(&room, further);

    LIST_EACH (unit, &dossier->lot->units) {
        size_t count = unit->photos.count;
        bool defective = unit_is_defective(unit);
        if (!count || !lot_document_has_unit(unit, only_defective))
            continue;
        size_t shown =
            defective ? take(&firsts, 1) + take(&further, count - 1) : take(&room, count);
        for (size_t i = 0; i < shown; i++)
            *LIST_PUSH(arena, &dossier->photos) = (struct lot_photo){unit, unit->photos.items[i]};
        dossier->photos_left_out += count - shown;
    }
}
