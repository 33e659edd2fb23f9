/* Who looked at what, and the camera's findings that were dismissed. */
#include "domain/lot/sighting_words.h"
#include "reports/lot/sections/sections.h"

enum { RUNS_NAMED = 40 };

struct part {
    const struct message *said;
    const char *text;
    struct number_list units;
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
    *LIST_PUSH(arena, &parts->items[at].units) = unit->number;
}

/* "1–16, 18" */
static const char *units_named(const struct lot_content *content, const struct number_list *units)
{
    struct arena *arena = content->arena;
    struct text_list runs = {0};
    size_t next = 0;
    while (next < units->count && runs.count < RUNS_NAMED) {
        int64_t first = units->items[next++], last = first;
        while (next < units->count && units->items[next] == last + 1)
            last = units->items[next++];
        const char *end = last > first ? arena_format(arena, "–%s", text_number(arena, last)) : "";
        text_list_add(arena, &runs, arena_format(arena, "%s%s", text_number(arena, first), end));
    }
    const char *numbers = text_join(arena, &runs, ", ");
    return next < units->count
               ? DOCUMENT_SAY(content->document, "{some} and others", "some", numbers)
               : numbers;
}

static void add_who_looked(const struct lot_content *content, bool only_defective)
{
    struct arena *arena = content->arena;
    struct part_list parts = {0};
    LIST_EACH (unit, &content->lot->units) {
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
                text_number(arena, (int64_t)part->units.count), units_named(content, &part->units));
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
