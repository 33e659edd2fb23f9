/* The qualification report: everything that is known about a first article. */
#include "base/values/limit_message.h"
#include "domain/first_article/trial.h"
#include "reports/first_article/parts.h"
#include "reports/pdf/table.h"

/* "3 of 8 done", or "not tested". */
static const char *coverage_text(struct document *document, size_t done, size_t all, size_t failed)
{
    struct arena *arena = document_arena(document);
    if (!all)
        return document_term(document, TERM("none in the spec"));
    if (!done && !failed)
        return document_term(document, TERM("not tested"));
    return DOCUMENT_SAY(
        document, failed ? "{done} of {all} done, {failed} FAILED" : "{done} of {all} done", "done",
        text_number(arena, (int64_t)done), "all", text_number(arena, (int64_t)all), "failed",
        text_number(arena, (int64_t)failed));
}

static void add_decision(struct document *document, const struct evaluation *evaluation)
{
    static const enum tone tones[] = {TONE_OPEN, TONE_GOOD, TONE_OPEN, TONE_BAD};
    struct arena *arena = document_arena(document);
    const struct first_article *article = evaluation->article;
    const struct spec *spec = evaluation->spec;
    struct {
        size_t done, failed;
    } optical = {0}, substances = {0}, trials = {0};
    LIST_EACH (answer, &evaluation->optical) {
        optical.done += answer->result != ANSWER_OPEN || answer->reading;
        optical.failed += answer->result == ANSWER_NG;
    }
    LIST_EACH (answer, &evaluation->substances) {
        substances.done += answer->assay != NULL;
        substances.failed += answer->result == ANSWER_NG;
    }
    LIST_EACH (trial, &article->trials) {
        bool latest = trial == first_article_trial(article, trial->test);
        trials.done += latest && trial->result != ANSWER_OPEN;
        trials.failed += latest && trial_is_bad(arena, trial);
    }
    document_banner(document, tones[article->decision], decision_label(article->decision),
                    document_say(document, evaluation_counts(arena, evaluation)));
    DOCUMENT_FIELDS(
        document, 2, {TERM("Model"), spec->id}, {TERM("Supplier"), article->supplier},
        {TERM("Description"), document_term(document, spec->description)},
        {TERM("Pieces"), text_number(arena, article->pieces)},
        {TERM("Opened by"), signature_text(arena, &article->opened_by)},
        {TERM("Decided by"), article->decision ? signature_text(arena, &article->closed_by) : NULL},
        {TERM("Optical readings"),
         coverage_text(document, optical.done, evaluation->optical.count, optical.failed)},
        {TERM("Reliability tests"),
         coverage_text(document, trials.done, spec->reliability.count, trials.failed)},
        {TERM("Substances"), coverage_text(document, substances.done, evaluation->substances.count,
                                           substances.failed)});
    DOCUMENT_FIELDS(document, 1,
                    {TERM("Outstanding"),
                     phrase_said(document, phrases_join(arena, &evaluation->outstanding, "; "))},
                    {TERM("To be checked"), document_say_each(document, &evaluation->warnings)},
                    {TERM("Comment"), article->summary});
}

static struct pdf_table *begin_answers(struct document *document)
{
    return PDF_TABLE(document, 7.5F, {TERM("Item"), 2.7F}, {TERM("Specified"), 2.6F},
                     {TERM("Measured"), 2.3F}, {TERM("Result"), 0.9F}, {TERM("Remark"), 3.2F});
}

static void add_answer(struct document *document, struct pdf_table *table, const char *name,
                       const struct line_answer *answer)
{
    bool ng = answer->result == ANSWER_NG;
    PDF_CELLS(
        table, {name, ng}, {phrase_said(document, answer->requirement)},
        {phrase_said(document, answer->reading), ng},
        {document_term(document, answer_label(answer->result)), ng, answer->result == ANSWER_NA},
        {phrase_said(document, answer->remark), ng});
}

static void add_lines(struct document *document, const struct evaluation *evaluation)
{
    const struct line_answer *answer = evaluation->lines.items;
    document_heading(document, evaluation->form->title);
    struct pdf_table *table = begin_answers(document);
    LIST_EACH (section, &evaluation->form->sections) {
        pdf_table_band(table, section->title);
        LIST_EACH (line, &section->lines) {
            add_answer(document, table, line_heading(document, line), answer);
            answer++;
        }
    }
    pdf_table_end(table);
}

static void add_optical(struct document *document, const struct evaluation *evaluation)
{
    if (!evaluation->optical.count)
        return;
    document_heading(document, TERM("Optical readings"));
    struct pdf_table *table = begin_answers(document);
    LIST_EACH (answer, &evaluation->optical)
        add_answer(document, table, document_term(document, answer->line->title), answer);
    pdf_table_end(table);
}

static void add_optical_conditions(struct document *document, const struct evaluation *evaluation)
{
    const struct spec_fact *fact = spec_fact_find(evaluation->spec, "optical-conditions");
    if (fact && evaluation->optical.count)
        document_note(
            document,
            DOCUMENT_SAY(document, "{@item}: {+what}", "@item", fact->title, "+what",
                         message_value(document_arena(document),
                                       message_plain(document_arena(document), fact->text))));
}

static void add_substances(struct document *document, const struct evaluation *evaluation)
{
    struct arena *arena = document_arena(document);
    bool general = false;
    document_heading(document, TERM("Restricted substances"));
    if (evaluation->substances.count) {
        struct pdf_table *table =
            PDF_TABLE(document, 7.5F, {TERM("Substance"), 3.6F}, {TERM("Limit"), 1.9F},
                      {TERM("Material"), 1.6F}, {TERM("Measured"), 1.5F}, {TERM("Result"), 1.3F},
                      {TERM("Laboratory"), 1.8F});
        LIST_EACH (answer, &evaluation->substances) {
            const struct assay *assay = answer->assay;
            bool ng = answer->result == ANSWER_NG;
            general |= answer->general;
            PDF_CELLS(
                table, {document_term(document, answer->limit->title), ng},
                {arena_format(arena, "%s%s", answer->general ? "* " : "",
                              document_say(document, limit_message(arena, &answer->limit->limit)))},
                {assay ? assay->material : NULL}, {assay ? assay_text(arena, assay) : NULL, ng},
                {document_term(document, substance_label(answer)), ng, !assay},
                {assay ? assay->lab : NULL});
        }
        pdf_table_end(table);
    } else {
        document_note(document,
                      document_term(document, TERM("No laboratory's figures were entered.")));
    }
    if (general)
        document_note(
            document,
            document_term(document, TERM("* The spec states no limit, so that of RoHS applies.")));
    LIST_EACH (file, &evaluation->article->certificates)
        document_note(document,
                      DOCUMENT_SAY(document,
                                   "Certificate {name}, attached by {by}. SHA-256 {digest}", "name",
                                   file->name, "by", signature_text(arena, &file->by), "digest",
                                   file->attachment));
}

bool qualification_report(struct arena *arena, const struct letterhead *letterhead,
                          const struct evaluation *evaluation, struct bytes *pdf, struct error *err)
{
    static const char *const signatures[] = {TERM("Quality engineer"), TERM("Approved by")};
    const struct first_article *article = evaluation->article;
    const struct document_setup setup = {
        .term = TERM("Qualification report"),
        .subject = arena_format(arena, "Sample %s · %s", article->id, article->model),
        .footer = first_article_footer(arena, evaluation)};
    struct document *document = document_new(arena, letterhead, &setup, err);
    if (!document)
        return false;
    add_decision(document, evaluation);
    add_lines(document, evaluation);
    add_optical(document, evaluation);
    add_optical_conditions(document, evaluation);
    add_reliability(document, evaluation);
    add_substances(document, evaluation);
    if (evaluation->spec->storage_conditions.count)
        document_heading(document, TERM("Storage"));
    LIST_EACH (condition, &evaluation->spec->storage_conditions)
        document_bullet(document, document_term(document, *condition));
    if (evaluation->spec->precautions.count)
        document_heading(document, TERM("Precautions"));
    LIST_EACH (precaution, &evaluation->spec->precautions)
        document_bullet(document, document_term(document, precaution->text));
    document_signatures(document, signatures, COUNT_OF(signatures));
    document_new_page(document);
    add_piece_readings(document, evaluation);
    add_station_tests(document, evaluation);
    add_corrections(document, evaluation);
    add_assumptions(document, evaluation->spec);
    return document_finish(document, pdf, err);
}
