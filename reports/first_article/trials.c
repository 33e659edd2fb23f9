/* The reliability tests in the qualification report. */
#include "base/values/date.h"
#include "domain/first_article/trial.h"
#include "reports/first_article/parts.h"
#include "reports/pdf/table.h"

enum { OVERVIEW_HEIGHT = 200 };

static void add_overview(struct document *document, const struct evaluation *evaluation)
{
    struct arena *arena = document_arena(document);
    struct pdf_table *table = PDF_TABLE(
        document, 7.5F, {TERM("Test"), 2.6F}, {TERM("Condition"), 4}, {TERM("Duration"), 1.2F},
        {TERM("Recovery"), 1.2F}, {TERM("Pieces"), 1}, {TERM("Result"), 1.7F});
    LIST_EACH (test, &evaluation->spec->reliability) {
        const struct trial *trial = first_article_trial(evaluation->article, test->id);
        PDF_CELLS(table, {test->title}, {test->condition},
                  {seconds_text(arena, test->duration / DECIMAL_SECOND)},
                  {seconds_text(arena, test->recovery / DECIMAL_SECOND)},
                  {trial ? piece_list_text(arena, &trial->pieces) : NULL},
                  {trial ? trial_state(arena, trial) : "not tested", trial != NULL, !trial});
    }
    pdf_table_end(table);
}

static const char *outcome_text(struct arena *arena, const struct piece_test *test)
{
    return test ? run_outcome_text(arena, test->run) : "not tested";
}

static void add_before_and_after(struct document *document, const struct trial *trial)
{
    struct arena *arena = document_arena(document);
    struct drift_list drifts = trial_drifts(arena, trial);
    struct pdf_table *table =
        PDF_TABLE(document, 7.5F, {TERM("Piece"), 0.7F, ALIGN_CENTRE}, {TERM("Check"), 3},
                  {TERM("Before"), 2}, {TERM("After"), 3}, {TERM("Drift"), 2.2F});
    LIST_EACH (piece, &trial->pieces) {
        const char *number = text_number(arena, *piece);
        const char *before = outcome_text(arena, piece_test_last(&trial->before, *piece));
        if (!piece_test_last(&trial->after, *piece))
            PDF_ROW(table, number, "station test", before, "not tested");
        LIST_EACH (after, &trial->after)
            if (after->piece == *piece)
                PDF_CELLS(
                    table, {number},
                    {arena_format(arena, "station test, %s%s", moment_text(arena, after->by.at),
                                  after->by.at < trial_ready(trial) ? " (early)" : "")},
                    {before}, {outcome_text(arena, after), test_run_failed(after->run)});
        LIST_EACH (drift, &drifts)
            if (drift->piece == *piece)
                PDF_ROW(table, NULL, drift->check,
                        quantity_text(arena, drift->before, drift->dimension),
                        quantity_text(arena, drift->after, drift->dimension),
                        drift_text(arena, drift));
    }
    pdf_table_end(table);
}

static void add_soaks(struct document *document, const struct trial *trial)
{
    struct arena *arena = document_arena(document);
    LIST_EACH (soak, &trial->soaks)
        document_bullet(document, soak_text(arena, soak));
    if (!trial->errors.count)
        return;
    struct pdf_table *table = PDF_TABLE(document, 7.5F, {TERM("Piece"), 0.7F, ALIGN_CENTRE},
                                        {TERM("Time"), 2.2F}, {TERM("Error"), 8});
    LIST_EACH (error, &trial->errors)
        PDF_ROW(table, text_number(arena, error->piece), moment_text(arena, error->by.at),
                outcome_text(arena, error));
    pdf_table_end(table);
}

static void add_trial(struct document *document, const struct trial *trial, bool repeated)
{
    struct arena *arena = document_arena(document);
    struct text_list flags = trial_flags(arena, trial);
    document_subheading(document,
                        arena_format(arena, "%s: %s%s", trial->title, trial_state(arena, trial),
                                     repeated ? " (started again below)" : ""));
    DOCUMENT_FIELDS(
        document, 2, {TERM("Started"), moment_text(arena, trial->started)},
        {TERM("Entered by"), signature_text(arena, &trial->by)},
        {TERM("Taken out"), trial->removed ? moment_text(arena, trial->removed) : NULL},
        {TERM("Check from"), moment_text(arena, trial_ready(trial))},
        {TERM("Decided by"), trial->result ? signature_text(arena, &trial->ended_by) : NULL});
    DOCUMENT_FIELDS(document, 1, {TERM("Flagged"), text_join(arena, &flags, "; ")},
                    {TERM("Remark"), trial->remark});
    add_before_and_after(document, trial);
    add_soaks(document, trial);
}

void add_reliability(struct document *document, const struct evaluation *evaluation)
{
    const struct first_article *article = evaluation->article;
    document_keep(document, OVERVIEW_HEIGHT);
    document_heading(document, TERM("Reliability tests"));
    if (evaluation->spec->reliability.count)
        add_overview(document, evaluation);
    else
        document_note(document, "The spec has no reliability tests.");
    LIST_EACH (trial, &article->trials)
        add_trial(document, trial, trial != first_article_trial(article, trial->test));
}
