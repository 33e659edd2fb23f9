/* The qualification report: everything that is known about a first article. */
#include "domain/first_article/trial.h"
#include "reports/first_article/parts.h"
#include "reports/pdf/table.h"

/* "3 of 8 done", or "not tested". */
static const char *coverage_text(struct arena *arena, size_t done, size_t all)
{
    if (!all)
        return "none in the spec";
    return done ? arena_format(arena, "%zu of %zu done", done, all) : "not tested";
}

static void add_decision(struct document *document, const struct evaluation *evaluation)
{
    static const char *const terms[] = {TERM("Not decided yet"), TERM("Approved"),
                                        TERM("Approved with conditions"), TERM("Rejected")};
    static const enum tone tones[] = {TONE_OPEN, TONE_GOOD, TONE_OPEN, TONE_BAD};
    struct arena *arena = document_arena(document);
    const struct first_article *article = evaluation->article;
    const struct spec *spec = evaluation->spec;
    size_t optical = 0, substances = 0, trials = 0;
    LIST_EACH (answer, &evaluation->optical)
        optical += answer->result != ANSWER_OPEN || *answer->reading;
    LIST_EACH (answer, &evaluation->substances)
        substances += answer->assay != NULL;
    LIST_EACH (trial, &article->trials)
        trials +=
            trial->result != ANSWER_OPEN && trial == first_article_trial(article, trial->test);
    document_banner(document, tones[article->decision], terms[article->decision],
                    evaluation_counts_text(arena, evaluation));
    DOCUMENT_FIELDS(
        document, 2, {TERM("Model"), spec->id}, {TERM("Supplier"), article->supplier},
        {TERM("Description"), spec->description},
        {TERM("Pieces"), text_number(arena, article->pieces)},
        {TERM("Opened by"), signature_text(arena, &article->opened_by)},
        {TERM("Decided by"), article->decision ? signature_text(arena, &article->closed_by) : NULL},
        {TERM("Optical readings"), coverage_text(arena, optical, evaluation->optical.count)},
        {TERM("Reliability tests"), coverage_text(arena, trials, spec->reliability.count)},
        {TERM("Substances"), coverage_text(arena, substances, evaluation->substances.count)});
    DOCUMENT_FIELDS(document, 1,
                    {TERM("Outstanding"), text_join(arena, &evaluation->obstacles, "; ")},
                    {TERM("Comment"), article->summary});
}

static struct pdf_table *begin_answers(struct document *document)
{
    return PDF_TABLE(document, 7.5F, {TERM("Item"), 2.7F}, {TERM("Specified"), 2.6F},
                     {TERM("Measured"), 2.3F}, {TERM("Result"), 0.9F}, {TERM("Remark"), 3.2F});
}

static void add_answer(struct pdf_table *table, const char *name, const struct line_answer *answer)
{
    bool ng = answer->result == ANSWER_NG;
    PDF_CELLS(table, {name, ng}, {answer->requirement}, {answer->reading, ng},
              {answer_label(answer->result), ng, answer->result == ANSWER_NA},
              {answer->remark, ng});
}

static void add_lines(struct document *document, const struct evaluation *evaluation)
{
    const struct line_answer *answer = evaluation->lines.items;
    document_heading(document, evaluation->form->title);
    struct pdf_table *table = begin_answers(document);
    LIST_EACH (section, &evaluation->form->sections) {
        pdf_table_band(table, section->title);
        LIST_EACH (line, &section->lines) {
            add_answer(table,
                       arena_format(document_arena(document), "%s %s", line->id, line->title),
                       answer);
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
        add_answer(table, answer->line->title, answer);
    pdf_table_end(table);
}

static void add_substances(struct document *document, const struct evaluation *evaluation)
{
    struct arena *arena = document_arena(document);
    document_heading(document, TERM("Restricted substances"));
    if (evaluation->substances.count) {
        struct pdf_table *table =
            PDF_TABLE(document, 7.5F, {TERM("Substance"), 3.6F}, {TERM("Limit"), 1.9F},
                      {TERM("Material"), 1.6F}, {TERM("Measured"), 1.5F}, {TERM("Result"), 1.3F},
                      {TERM("Laboratory"), 1.8F});
        LIST_EACH (answer, &evaluation->substances) {
            const struct assay *assay = answer->assay;
            bool ng = answer->result == ANSWER_NG;
            const char *undecided = assay ? "inconclusive" : "not tested";
            PDF_CELLS(table, {answer->limit->title}, {limit_text(arena, &answer->limit->limit)},
                      {assay ? assay->material : NULL},
                      {assay ? assay_text(arena, assay) : NULL, ng},
                      {answer->result ? answer_label(answer->result) : undecided, ng, !assay},
                      {assay ? assay->lab : NULL});
        }
        pdf_table_end(table);
    } else {
        document_note(document, "The spec has no substance limits.");
    }
    LIST_EACH (file, &evaluation->article->certificates)
        document_note(document,
                      arena_format(arena, "Certificate %s, attached by %s. SHA-256 %s", file->name,
                                   signature_text(arena, &file->by), file->attachment));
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
    add_reliability(document, evaluation);
    add_substances(document, evaluation);
    if (evaluation->spec->storage_conditions.count)
        document_heading(document, TERM("Storage"));
    LIST_EACH (condition, &evaluation->spec->storage_conditions)
        document_bullet(document, *condition);
    document_signatures(document, signatures, COUNT_OF(signatures));
    document_new_page(document);
    add_piece_readings(document, evaluation);
    add_station_tests(document, article);
    add_corrections(document, article);
    add_assumptions(document, evaluation->spec);
    return document_finish(document, pdf, err);
}
