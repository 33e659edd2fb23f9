#include "reports/first_article/parts.h"

#include "base/values/date.h"
#include "domain/first_article/trial.h"
#include "reports/pdf/table.h"

const char *answer_label(enum line_result answer)
{
    static const char *const labels[] = {TERM("Open"), TERM("Pass"), TERM("NG"), TERM("N/A")};
    return labels[answer];
}

const char *first_article_footer(struct arena *arena, const struct evaluation *evaluation)
{
    const struct spec *spec = evaluation->spec;
    const char *id = evaluation->article->id;
    return arena_format(arena, "%s%s · %s, spec version %s (%.12s)", id ? "Sample " : "Blank form",
                        text_or(id, ""), spec->id, text_or(spec->version, "not stated"),
                        spec->digest);
}

static void add_line_readings(struct pdf_table *table, struct arena *arena, int64_t pieces,
                              const struct line_answer *answer, const char *name)
{
    bool first = true;
    for (int64_t i = 0; i < pieces; i++) {
        const struct piece_answer *piece = &answer->pieces[i];
        bool ng = piece->result == ANSWER_NG;
        if (!*piece->reading && piece->result == ANSWER_OPEN)
            continue;
        PDF_CELLS(table, {name, .faint = !first}, {first ? answer->requirement : NULL},
                  {text_number(arena, i + 1)}, {piece->reading, ng},
                  {piece->result == ANSWER_OPEN ? "Recorded" : answer_label(piece->result), ng},
                  {piece->tested ? arena_format(arena, "station (%s)", piece->by) : piece->by,
                   .faint = true});
        first = false;
    }
}

void add_piece_readings(struct document *document, const struct evaluation *evaluation)
{
    struct arena *arena = document_arena(document);
    int64_t pieces = evaluation->article->pieces;
    document_heading(document, TERM("Annex: readings of each piece"));
    struct pdf_table *table =
        PDF_TABLE(document, 7.5F, {TERM("Item"), 3}, {TERM("Specified"), 2.6F},
                  {TERM("Piece"), 0.8F, ALIGN_CENTRE}, {TERM("Measured"), 2},
                  {TERM("Result"), 1.1F}, {TERM("By"), 1.8F});
    LIST_EACH (answer, &evaluation->lines)
        add_line_readings(table, arena, pieces, answer,
                          arena_format(arena, "%s %s", answer->line->id, answer->line->title));
    LIST_EACH (answer, &evaluation->optical)
        add_line_readings(table, arena, pieces, answer, answer->line->title);
    pdf_table_end(table);
}

static const char *fixture_text(struct arena *arena, const struct fixture_stamp *fixture)
{
    struct builder text = {.arena = arena};
    builder_add(&text, "%s", text_or(fixture->name, ""));
    LIST_EACH (meter, &fixture->calibrations)
        builder_add(&text, "\n%s: %s%s", meter->meter,
                    meter->due ? "calibration due " : "no calibration date",
                    meter->due ? day_text(arena, meter->due) : "");
    return builder_text(&text);
}

void add_station_tests(struct document *document, const struct first_article *article)
{
    struct arena *arena = document_arena(document);
    if (!article->tests.count)
        return;
    document_heading(document, TERM("Station tests"));
    struct pdf_table *table =
        PDF_TABLE(document, 7.5F, {TERM("Piece"), 0.7F, ALIGN_CENTRE}, {TERM("Result"), 3},
                  {TERM("Not tested"), 2}, {TERM("Fixture"), 2.6F}, {TERM("By"), 2.4F});
    LIST_EACH (test, &article->tests) {
        struct text_list left_out = {0};
        test_run_not_tested(arena, test->run, &left_out);
        PDF_CELLS(table, {text_number(arena, test->piece)},
                  {run_outcome_text(arena, test->run), test_run_failed(test->run)},
                  {text_join(arena, &left_out, ", ")}, {fixture_text(arena, &test->run->fixture)},
                  {signature_text(arena, &test->by)});
    }
    pdf_table_end(table);
}

void add_corrections(struct document *document, const struct first_article *article)
{
    if (!article->changes.count)
        return;
    document_heading(document, TERM("Corrections"));
    struct pdf_table *table =
        PDF_TABLE(document, 7.5F, {TERM("Change"), 5}, {TERM("Reason"), 3}, {TERM("By"), 2.4F});
    LIST_EACH (change, &article->changes)
        PDF_ROW(table, change->what, change->reason,
                signature_text(document_arena(document), &change->by));
    pdf_table_end(table);
}

void add_assumptions(struct document *document, const struct spec *spec)
{
    if (!spec->assumptions.count)
        return;
    document_heading(document, TERM("Assumptions"));
    struct pdf_table *table =
        PDF_TABLE(document, 7.5F, {TERM("About"), 2}, {TERM("Value"), 3}, {TERM("Reason"), 5});
    LIST_EACH (assumption, &spec->assumptions)
        PDF_ROW(table, assumption->about, assumption->value, assumption->reason);
    pdf_table_end(table);
}
