/* Who looked at what, and the camera's findings that were dismissed. */
#include "domain/lot/sighting_words.h"
#include "reports/lot/sections/sections.h"

enum { UNITS_NAMED = 40 };

struct part {
    const struct message *said;
    const char *text;
    struct text_list units;
};
LIST_OF(part_list, struct part);

static void add_part(struct arena *arena, struct part_list *parts, const struct message *said,
                     const struct unit *unit)
{
    const char *text = message_text(arena, said);
    size_t at = 0;
    while (at < parts->count && !text_equal(parts->items[at].text, text))
        at++;
    if (at == parts->count)
        *LIST_PUSH(arena, parts) = (struct part){said, text};
    text_list_add(arena, &parts->items[at].units, text_number(arena, unit->number));
}

static const char *units_named(const struct lot_content *content, struct text_list units,
                               size_t all)
{
    if (units.count == all)
        return document_term(content->document, TERM("all"));
    bool more = units.count > UNITS_NAMED;
    units.count = more ? UNITS_NAMED : units.count;
    const char *numbers = text_join(content->arena, &units, ", ");
    return more ? DOCUMENT_SAY(content->document, "{some} and others", "some", numbers) : numbers;
}

static void add_who_looked(const struct lot_content *content, bool only_defective)
{
    struct arena *arena = content->arena;
    struct part_list parts = {0};
    size_t all = 0;
    LIST_EACH (unit, &content->lot->units) {
        all += !unit->voided;
        if (!lot_document_has_unit(unit, only_defective))
            continue;
        struct message_list said = unit_who_looked(arena, unit);
        LIST_EACH (part, &said)
            add_part(arena, &parts, *part, unit);
    }
    if (!parts.count)
        return;
    document_heading(content->document, TERM("Who looked at what"));
    struct pdf_table *table =
        PDF_TABLE(content->document, 0, {TERM("Notes"), 64}, {TERM("Units"), 8, ALIGN_RIGHT},
                  {TERM("Unit numbers"), 28, ALIGN_RIGHT});
    LIST_EACH (part, &parts)
        PDF_ROW(table, document_say(content->document, part->said),
                text_number(arena, (int64_t)part->units.count),
                units_named(content, part->units, all));
    pdf_table_end(table);
}

static void add_dismissed(const struct lot_content *content, bool only_defective)
{
    struct document *document = content->document;
    struct pdf_table *table = NULL;
    LIST_EACH (unit, &content->lot->units)
        LIST_EACH (item, &unit->camera.items) {
            if (item->fate != SIGHTED_DISMISSED || !lot_document_has_unit(unit, only_defective))
                continue;
            if (!table) {
                document_subheading(document, TERM("Dismissed findings of the camera"));
                table = PDF_TABLE(document, 0, {TERM("Unit"), 7, ALIGN_RIGHT}, {TERM("Defect"), 38},
                                  {TERM("Reason"), 30}, {TERM("Recorded by"), 25});
            }
            PDF_ROW(table, text_number(content->arena, unit->number),
                    document_say(document, item->what),
                    document_term(document, text_or(item->reason, "")),
                    signature_text(content->arena, &item->by));
        }
    if (table)
        pdf_table_end(table);
}

void section_camera(const struct lot_content *content, bool only_defective)
{
    if (!lot_has_sightings(content->lot))
        return;
    add_who_looked(content, only_defective);
    add_dismissed(content, only_defective);
    section_camera_pictures(content);
}
