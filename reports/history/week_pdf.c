/* Every list has a most of rows, and every text a width that two lines hold at worst. That is
 * why the page is enough for any week. */
#include "reports/history/week_pdf.h"

#include "base/values/date.h"
#include "domain/lot/claim.h"
#include "reports/pdf/table.h"

#define TYPE_SIZE 7.5F
enum { NAME_WIDTH = 42, NAME_BYTES = 3 * NAME_WIDTH };

static const char *brief(struct document *document, const char *text)
{
    struct arena *arena = document_arena(document);
    const char *whole = text_normal(arena, text_or(text, "")),
               *cut = text_shorten(arena, whole, NAME_BYTES);
    for (size_t bytes = NAME_BYTES; text_width(cut) > NAME_WIDTH; bytes--)
        cut = text_shorten(arena, whole, bytes);
    return cut;
}

static const char *number(struct document *document, int64_t count)
{
    return text_number(document_arena(document), count);
}

static void add_counts(struct document *document, const struct week *week)
{
    const struct dock_counts *now = &week->counts, *before = &week->before;
    const struct {
        const char *term;
        struct dock_count now, before;
    } rows[] = {{TERM("Lots received"), now->received, before->received},
                {TERM("Accepted"), now->accepted, before->accepted},
                {TERM("Rejected"), now->rejected, before->rejected},
                {TERM("Not inspected"), now->not_inspected, before->not_inspected},
                {TERM("Still under inspection"), now->undecided, before->undecided},
                {TERM("Not rejected, yet on hold"), now->on_hold, before->on_hold}};
    struct pdf_table *table = PDF_TABLE(
        document, TYPE_SIZE, {TERM("This week's lots"), 46}, {TERM("Lots"), 13, ALIGN_RIGHT},
        {TERM("Quantity"), 17, ALIGN_RIGHT}, {TERM("Lots the week before"), 24, ALIGN_RIGHT});
    for (size_t i = 0; i < COUNT_OF(rows); i++)
        PDF_CELLS(table, {document_term(document, rows[i].term), .bold = !i},
                  {number(document, rows[i].now.lots), .bold = true},
                  {number(document, rows[i].now.units)},
                  {number(document, rows[i].before.lots), .faint = true});
    pdf_table_end(table);
}

static void add_backlog(struct document *document, const struct dock_backlog *backlog)
{
    struct pdf_table *table = PDF_TABLE(
        document, TYPE_SIZE, {TERM("Waiting today, from any week"), 32},
        {TERM("For inspection"), 17, ALIGN_RIGHT}, {TERM("For a decision"), 17, ALIGN_RIGHT},
        {TERM("For a certificate"), 17, ALIGN_RIGHT}, {TERM("For sorting"), 17, ALIGN_RIGHT});
    PDF_ROW(table, document_term(document, TERM("Lots")),
            number(document, backlog->inspection.lots), number(document, backlog->decision.lots),
            number(document, backlog->certificate.lots), number(document, backlog->sorting.lots));
    pdf_table_end(table);
}

static void add_suppliers(struct document *document, const struct week *week)
{
    struct pdf_table *table =
        PDF_TABLE(document, TYPE_SIZE, {TERM("Worst suppliers"), 48},
                  {TERM("Lots"), 13, ALIGN_RIGHT}, {TERM("Rejected"), 13, ALIGN_RIGHT},
                  {TERM("Inspected"), 13, ALIGN_RIGHT}, {TERM("Defective"), 13, ALIGN_RIGHT});
    LIST_EACH (supplier, &week->suppliers)
        PDF_ROW(table, brief(document, supplier->name), number(document, supplier->lots),
                number(document, supplier->rejected), number(document, supplier->inspected),
                number(document, supplier->defective));
    if (!week->suppliers.count)
        PDF_ROW(table, document_term(document, TERM("None")));
    pdf_table_end(table);
}

/* A long title goes without its translation. */
static const char *title_of(struct document *document, const char *title)
{
    enum { BOTH_WIDTH = 80 };
    const char *both = document_term(document, text_or(title, ""));
    return text_width(both) <= BOTH_WIDTH && text_equal(brief(document, title), title)
               ? both
               : brief(document, title);
}

static void add_defects(struct document *document, const struct week *week)
{
    enum { CLAUSE_BYTES = 14 };
    struct pdf_table *table =
        PDF_TABLE(document, TYPE_SIZE, {TERM("Most frequent defects"), 60}, {TERM("Clause"), 20},
                  {TERM("Units"), 10, ALIGN_RIGHT}, {TERM("Lots"), 10, ALIGN_RIGHT});
    LIST_EACH (defect, &week->defects)
        PDF_ROW(table, title_of(document, text_or(defect->title, defect->clause)),
                text_shorten(document_arena(document), defect->clause, CLAUSE_BYTES),
                number(document, defect->units), number(document, defect->lots));
    if (!week->defects.count)
        PDF_ROW(table, document_term(document, TERM("None")));
    pdf_table_end(table);
}

static void add_claims(struct document *document, const struct week *week)
{
    struct arena *arena = document_arena(document);
    struct pdf_table *table =
        PDF_TABLE(document, TYPE_SIZE, {TERM("Claims about to lapse"), 20}, {TERM("Supplier"), 42},
                  {TERM("Claim for"), 25}, {TERM("Last day"), 13});
    LIST_EACH (claim, &week->claims)
        PDF_ROW(table, claim->lot, brief(document, claim->supplier),
                document_term(document, claim->grounds), day_text(arena, claim->last_day));
    if (!week->claims.count)
        PDF_ROW(table, document_term(document, TERM("None")));
    pdf_table_end(table);
    document_note(document,
                  DOCUMENT_SAY(document,
                               "As things stand on {date}. Claims that lapse within {days} days: "
                               "{count}; already lapsed: {lapsed}.",
                               "date", day_text(arena, week->today), "days",
                               number(document, CLAIM_WARNING_DAYS), "count",
                               number(document, week->claims_lapsing), "lapsed",
                               number(document, week->claims_lapsed)));
}

bool week_pdf(struct arena *arena, const struct week *week, const struct letterhead *letterhead,
              struct bytes *pdf, struct error *err)
{
    const char *span = arena_format(arena, "%s, %s – %s", week->name, day_text(arena, week->first),
                                    day_text(arena, week->last));
    struct document *document = document_new(
        arena, letterhead, &(struct document_setup){TERM("The week at the dock"), span}, err);
    if (!document)
        return false;
    add_counts(document, week);
    add_backlog(document, &week->backlog);
    add_suppliers(document, week);
    add_defects(document, week);
    add_claims(document, week);
    return document_finish(document, pdf, err);
}
