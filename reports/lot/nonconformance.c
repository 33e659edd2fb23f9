/* The nonconformance report, which goes to the supplier and comes back filled in. */
#include "domain/judging/criteria.h"
#include "reports/lot/sections/sections.h"

static void add_requirements(const struct lot_content *content)
{
    struct text_list ids = {0};
    LIST_EACH (total, &content->clauses)
        text_list_add_once(content->arena, &ids, total->violation->clause);
    LIST_EACH (finding, &content->lot->findings)
        if (!finding->withdrawn)
            text_list_add_once(content->arena, &ids, finding->violation.clause);
    const char *term = TERM("What is required");
    LIST_EACH (id, &ids) {
        const struct clause *clause = criteria_clause(content->spec->criteria, *id);
        if (!clause || text_empty(clause->text))
            continue;
        if (term)
            document_subheading(content->document, term);
        term = NULL;
        document_bullet(content->document,
                        DOCUMENT_SAY(content->document, "Clause {clause}: {+reason}", "clause", *id,
                                     "+reason",
                                     wording_value(content->arena,
                                                   message_plain(content->arena, clause->text))));
    }
}

static void add_failed_units(const struct lot_content *content)
{
    struct arena *arena = content->arena;
    document_subheading(content->document, TERM("Defective units"));
    struct pdf_table *table =
        PDF_TABLE(content->document, 0, {TERM("Unit"), 7, ALIGN_RIGHT}, {TERM("Serial"), 16},
                  {TERM("Result"), 18}, {TERM("Notes"), 59});
    LIST_EACH (unit, &content->lot->units) {
        if (!unit_is_defective(unit))
            continue;
        struct message_list notes = wording_unit_remarks(arena, unit);
        if (!unit->photos.count && !unit->camera.items.count)
            *LIST_PUSH(arena, &notes) = MESSAGE(arena, "No photo was taken");
        PDF_ROW(table, text_number(arena, unit->number), unit->serial,
                document_say(content->document, wording_unit_outcome(arena, unit)),
                document_say_each(content->document, &notes));
    }
    pdf_table_end(table);
}

static void add_empty_disposition(struct document *document)
{
    document_heading(document, TERM("Disposition"));
    const struct choice choices[] = {
        {TERM("Return")}, {TERM("Sort")}, {TERM("Rework")}, {TERM("Scrap")}, {TERM("Use as is")}};
    document_keep(document, 80);
    document_choices(document, choices, COUNT_OF(choices));
    document_blank(document, TERM("Quantities, reason and approver"), 2);
}

static void add_reply_form(struct document *document)
{
    document_heading(document, TERM("Supplier's corrective action"));
    document_keep(document, 390);
    document_blank(document, TERM("Containment: goods in stock and in transit"), 2);
    document_blank(document, TERM("Root cause, and why it was not caught"), 3);
    document_blank(document, TERM("Corrective action, with owner and date"), 3);
    document_blank(document, TERM("First lot or date code with the correction"), 1);
    const char *signers[] = {TERM("Issued by"), TERM("For the supplier"), TERM("Closed by")};
    document_signatures(document, signers, COUNT_OF(signers));
}

bool lot_nonconformance_pdf(struct arena *arena, const struct lot_dossier *dossier,
                            struct bytes *pdf, struct error *err)
{
    const struct lot *lot = dossier->lot;
    struct lot_content content;
    if (lot->cancelled)
        return error_set(err, ERROR_REFUSED, "lot %s was cancelled, so it has no nonconformance",
                         lot->id);
    if (!lot_document_begin(&content, arena, dossier, TERM("Nonconformance report"), err))
        return false;
    bool measured_out = false;
    LIST_EACH (measurement, &lot->measurements)
        measured_out |= measurement->count && limit_binds(&measurement->limit);
    if (!lot->nonconformance && lot->verdict != VERDICT_REJECTED && !content.clauses.count &&
        !measured_out)
        return error_set(err, ERROR_REFUSED, "nothing nonconforming was found in lot %s", lot->id);

    section_verdict(&content);
    section_missing_certificate(&content);
    section_nonconformance(&content);
    if (!lot->nonconformance)
        document_note(content.document,
                      DOCUMENT_SAY(content.document,
                                   "This nonconformance has no number, owner or due date yet."));
    section_identity(&content);
    section_plans(&content);
    section_defects(&content, false);
    add_requirements(&content);
    if (content.clauses.count)
        add_failed_units(&content);
    if (measured_out)
        section_measurements(&content);
    section_camera(&content, true);
    section_photos(&content);
    section_disposition(&content);
    if (!lot->disposition)
        add_empty_disposition(content.document);
    add_reply_form(content.document);
    return document_finish(content.document, pdf, err);
}
