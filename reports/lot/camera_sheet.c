/* The camera's worksheets of a lot's workbook. */
#include "reports/lot/camera_sheet.h"

#include "domain/lot/sighting_words.h"
#include "reports/lot/documents.h"

static void write_who_looked(struct arena *arena, struct sheet *sheet, const struct lot *lot)
{
    SHEET_TABLE(sheet, "Who looked", {"Unit"}, {"Operator", 16}, {"Camera", 14},
                {"Smallest mark, mm", 20}, {"Who looked at what", 120});
    LIST_EACH (unit, &lot->units) {
        const struct sighting_look *look = sighting_last_look(&unit->camera);
        struct message_list said = unit_who_looked(arena, unit);
        struct text_list texts = {0};
        LIST_EACH (part, &said)
            text_list_add(arena, &texts, message_text(arena, *part));
        SHEET_ROW(sheet, CELL_NUMBER(unit->number), CELL_TEXT(unit->by.name),
                  CELL_TEXT(look ? text_or(look->trouble, "saw") : "not used"),
                  look && !look->blind ? CELL_DECIMAL(look->smallest_mark) : CELL_EMPTY,
                  CELL_TEXT(text_join(arena, &texts, " ")));
    }
}

static void write_findings(struct arena *arena, struct sheet *sheet, const struct lot *lot)
{
    SHEET_TABLE(sheet, "Camera", {"Unit"}, {"Finding"}, {"Seen", 44}, {"Across, mm"}, {"Down, mm"},
                {"Outcome", 40}, {"Name", 16}, {"Time", 17}, {"Reason", 30}, {"Photo", 20});
    LIST_EACH (unit, &lot->units)
        LIST_EACH (item, &unit->camera.items)
            SHEET_ROW(
                sheet, CELL_NUMBER(unit->number), CELL_NUMBER(item - unit->camera.items.items + 1),
                CELL_TEXT(message_text(arena, item->what)), CELL_DECIMAL(item->x),
                CELL_DECIMAL(item->y),
                CELL_TEXT(message_text(arena, sighted_outcome(arena, unit, item))),
                CELL_TEXT(item->by.name), item->by.name ? CELL_MOMENT(item->by.at) : CELL_EMPTY,
                CELL_TEXT(item->reason), CELL_TEXT(item->photo));
}

void camera_sheets_write(struct arena *arena, struct sheet *sheet, const struct lot *lot)
{
    if (!lot_has_sightings(lot))
        return;
    write_who_looked(arena, sheet, lot);
    write_findings(arena, sheet, lot);
}
