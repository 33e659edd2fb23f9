/* The lot report. */
#include "reports/lot/sections/sections.h"

static const struct message *gap_message(const struct lot_content *content, const char *gap)
{
    struct arena *arena = content->arena;
    int64_t units = 0;
    LIST_EACH (unit, &content->lot->units)
        units += !unit->voided && text_list_find(&unit->judgment.not_tested, gap) >= 0;
    struct message_list parts = {0};
    *LIST_PUSH(arena, &parts) =
        units ? MESSAGE(arena, "{@what}, on {count} of {units} {units|unit|units}", "@what", gap,
                        "count", text_number(arena, units), "units",
                        text_number(arena, content->lot->units_done))
              : message_plain(arena, gap);
    LIST_EACH (check, &content->checks)
        if (text_equal(check->id, gap) && check->why_not_tested)
            *LIST_PUSH(arena, &parts) = check->why_not_tested;
    return wording_join(arena, &parts, ": ");
}

/* The lot's own list lacks the unjudged readings of units that the first release stored. */
static struct text_list gaps_of(const struct lot_content *content)
{
    struct text_list gaps = {0};
    LIST_EACH (gap, &content->lot->not_tested)
        text_list_add(content->arena, &gaps, *gap);
    LIST_EACH (check, &content->checks)
        if (check->any_unjudged)
            text_list_add_once(content->arena, &gaps, check->id);
    return gaps;
}

static void add_not_tested(const struct lot_content *content)
{
    document_heading(content->document, TERM("What was not tested"));
    struct text_list gaps = gaps_of(content);
    LIST_EACH (gap, &gaps)
        document_bullet(content->document,
                        document_say(content->document, gap_message(content, *gap)));
    int64_t cut_short = 0;
    LIST_EACH (unit, &content->lot->units)
        cut_short += !unit->voided && test_run_was_cut_short(unit_run(unit)) &&
                     unit->judgment.not_tested.count;
    if (cut_short)
        document_bullet(content->document,
                        DOCUMENT_SAY(content->document,
                                     "some checks on {count} {count|unit|units} that failed the "
                                     "automatic test; the list of units names them",
                                     "count", text_number(content->arena, cut_short)));
    else if (!gaps.count && content->lot->units_done)
        document_paragraph(
            content->document,
            DOCUMENT_SAY(content->document, "No check was left out on the inspected units."));
    int64_t unseen = content->lot->delivery.size - content->lot->units_done;
    if (unseen > 0)
        document_paragraph(
            content->document,
            DOCUMENT_SAY(content->document,
                         "Not inspected: {count} of the lot's {units} {units|unit|units}.", "count",
                         text_number(content->arena, unseen), "units",
                         text_number(content->arena, content->lot->delivery.size)));
}

/* Specs that name no standard say among their assumptions that MIL-STD-105E is taken. */
static bool has_another_standard(const struct lot *lot)
{
    LIST_EACH (entry, &lot->plans)
        if (plan_has_standard(&entry->plan) && entry->plan.standard != STANDARD_105E)
            return true;
    return false;
}

static void add_spec(const struct lot_content *content)
{
    const struct spec *spec = content->spec;
    struct text_list conditions = {0};
    LIST_EACH (condition, &spec->inspection_conditions)
        text_list_add(content->arena, &conditions, document_term(content->document, *condition));
    struct message_list approvals =
        revision_marks_said(content->arena, &content->lot->spec_revisions, spec->id);
    document_heading(content->document, TERM("Specification"));
    DOCUMENT_FIELDS(content->document, 1, {TERM("Model"), spec->id}, {TERM("Maker"), spec->vendor},
                    {TERM("Version"), spec->version},
                    {TERM("Approval"),
                     approvals.count ? document_say_each(content->document, &approvals) : NULL},
                    {TERM("Digest"), spec->digest},
                    {TERM("Inspection conditions"), text_join(content->arena, &conditions, "\n")});
    if (!spec->assumptions.count)
        return;
    document_subheading(content->document,
                        TERM("Assumptions, where the datasheet is silent or unclear"));
    if (has_another_standard(content->lot))
        document_paragraph(content->document,
                           DOCUMENT_SAY(content->document,
                                        "The plans and standards on page one were used, whatever "
                                        "is assumed here about sampling."));
    struct pdf_table *table = PDF_TABLE(content->document, 7.5F, {TERM("About"), 22},
                                        {TERM("Assumed"), 32}, {TERM("Reason"), 46});
    LIST_EACH (assumption, &spec->assumptions)
        PDF_ROW(table, document_term(content->document, assumption->about),
                document_term(content->document, assumption->value),
                document_term(content->document, assumption->reason));
    pdf_table_end(table);
}

bool lot_report_pdf(struct arena *arena, const struct lot_dossier *dossier, struct bytes *pdf,
                    struct error *err)
{
    struct lot_content content;
    if (!lot_document_begin(&content, arena, dossier, TERM("Incoming inspection report"), err))
        return false;
    section_cover(&content);
    document_new_page(content.document);
    section_defects(&content, true);
    section_readings(&content);
    section_measurements(&content);
    section_units(&content);
    section_fixtures(&content);
    section_disposition(&content);
    section_nonconformance(&content);
    section_attachments(&content);
    section_changes(&content);
    section_camera(&content, false);
    section_photos(&content);
    add_not_tested(&content);
    add_spec(&content);
    if (dossier->risk)
        section_risk(&content);
    return document_finish(content.document, pdf, err);
}
