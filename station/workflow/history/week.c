#include "station/workflow/history/week.h"

#include "base/values/date.h"
#include "db/history/dock.h"
#include "reports/history/week_pdf.h"
#include "station/workflow/history/history.h"
#include "station/workflow/history/period.h"
#include "station/workflow/papers/claims.h"

#include <stdlib.h>
#include <string.h>

enum { DAYS_PER_WEEK = 7 };

static bool read_week(struct arena *arena, const char *which, struct week *week, struct error *err)
{
    struct period given;
    if (!period_parse(which, week->today, &given, err))
        return false;
    const struct period whole = period_week(given.first);
    if (given.last > whole.last || given.recent)
        return error_say(err, ERROR_INPUT,
                         MESSAGE(arena,
                                 "\"{text}\" is not a week such as 2026-W09, nor a day of one",
                                 "text", which));
    week->first = whole.first;
    week->last = whole.last;
    week->name = period_week_name(arena, whole.first);
    return true;
}

/* The figures are history's own, so that the scorecard of the same days agrees with them. */
static const struct answer_table *ask(struct arena *arena, struct station *station,
                                      const char *question, struct week *week, struct error *err)
{
    struct history_option days[] = {{"from", day_text(arena, week->first)},
                                    {"to", day_text(arena, week->last)}};
    const struct answer *answer = history_ask(
        arena, station, question, &(struct history_option_list){days, COUNT_OF(days)}, err);
    if (!answer)
        return NULL;
    week->simulated |= answer->simulated;
    return answer->tables.items[0];
}

static int64_t count_in(const struct answer_table *table, const struct answer_value *row,
                        const char *key)
{
    double number = answer_number(table, row, key);
    return isnan(number) ? 0 : (int64_t)number;
}

static const char *text_in(const struct answer_table *table, const struct answer_value *row,
                           const char *key)
{
    int column = answer_column(table, key);
    return column < 0 ? NULL : row[column].text;
}

static double share_defective(const struct week_supplier *supplier)
{
    return supplier->inspected ? (double)supplier->defective / (double)supplier->inspected : 0;
}

static int worst_first(const void *one, const void *other)
{
    const struct week_supplier *a = one, *b = other;
    if (a->rejected != b->rejected)
        return a->rejected > b->rejected ? -1 : 1;
    double x = share_defective(a), y = share_defective(b);
    return x != y ? (x < y) - (x > y) : strcmp(a->name, b->name);
}

static bool find_suppliers(struct arena *arena, struct station *station, struct week *week,
                           struct error *err)
{
    const struct answer_table *table = ask(arena, station, "suppliers", week, err);
    if (!table)
        return false;
    struct week_supplier_list *worst = &week->suppliers;
    LIST_EACH (row, &table->rows) {
        const struct week_supplier supplier = {
            text_or(text_in(table, *row, "supplier"), ""), count_in(table, *row, "lots"),
            count_in(table, *row, "rejected"), count_in(table, *row, "inspected"),
            count_in(table, *row, "defective")};
        if (supplier.rejected || supplier.defective)
            *LIST_PUSH(arena, worst) = supplier;
    }
    if (worst->count)
        qsort(worst->items, worst->count, sizeof *worst->items, worst_first);
    if (worst->count > WEEK_ROWS_MAX)
        worst->count = WEEK_ROWS_MAX;
    return true;
}

static bool find_defects(struct arena *arena, struct station *station, struct week *week,
                         struct error *err)
{
    const struct answer_table *table = ask(arena, station, "pareto", week, err);
    for (size_t i = 0; table && i < table->rows.count && i < WEEK_ROWS_MAX; i++) {
        const struct answer_value *row = table->rows.items[i];
        *LIST_PUSH(arena, &week->defects) = (struct week_defect){
            text_or(text_in(table, row, "defect"), ""), text_in(table, row, "title"),
            count_in(table, row, "units"), count_in(table, row, "lots")};
    }
    return table != NULL;
}

static bool find_claims(struct arena *arena, struct station *station, struct week *week,
                        struct error *err)
{
    struct open_claim_list claims;
    if (!claims_find(arena, station, week->today, CLAIM_WARNING_DAYS, &claims, err))
        return false;
    LIST_EACH (claim, &claims)
        if (claim->last_day < week->today)
            week->claims_lapsed++;
        else if (++week->claims_lapsing <= WEEK_ROWS_MAX)
            *LIST_PUSH(arena, &week->claims) = (struct week_claim){
                claim->lot, claim->supplier, claim_grounds(claim), claim->last_day};
    return true;
}

bool week_summarise(struct arena *arena, struct station *station, const char *which,
                    struct week *week, struct error *err)
{
    *week = (struct week){.today = moment_day(moment_now())};
    if (!read_week(arena, text_or(which, "this-week"), week, err))
        return false;
    struct db *db = station_db(station, err);
    return db && db_dock_counts(db, week->first, week->last, &week->counts, err) &&
           db_dock_counts(db, week->first - DAYS_PER_WEEK, week->first - 1, &week->before, err) &&
           db_dock_backlog(db, &week->backlog, err) && find_suppliers(arena, station, week, err) &&
           find_defects(arena, station, week, err) && find_claims(arena, station, week, err);
}

bool week_document(struct arena *arena, const struct station *station, const struct week *week,
                   const struct document_options *options, struct bytes *pdf, struct error *err)
{
    struct letterhead letterhead;
    if (!documents_letterhead(arena, station, options, &letterhead, err))
        return false;
    letterhead.simulated = week->simulated;
    return week_pdf(arena, week, &letterhead, pdf, err);
}
