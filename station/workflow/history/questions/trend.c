/* The p-chart: the fraction defective over time, with limits that follow each sample's size. */
#include "base/values/statistics.h"
#include "station/workflow/history/inquiry.h"
#include "station/workflow/history/period.h"

/* With no --by, the finest grouping that gives about this many points or fewer. */
enum { POINTS_WANTED = 40 };

struct first_article {
    const struct past_lot *first;
    int day;
    int64_t lots, inspected, defective;
};
LIST_OF(first_article_list, struct first_article);

static const char *suitable_grouping(const struct inquiry *inquiry)
{
    size_t count = inquiry->selection.lots.count;
    if (count <= POINTS_WANTED)
        return "lot";
    int days = inquiry->dated[count - 1]->day - inquiry->dated[0]->day;
    if (days < 28)
        return "lot";
    return days <= POINTS_WANTED * 7 ? "week" : "month";
}

static struct first_article_list gather(struct inquiry *inquiry, struct first_article *whole)
{
    struct first_article_list articles = {0};
    struct period period = {0, -1};
    for (size_t i = 0; i < inquiry->selection.lots.count; i++) {
        const struct past_lot *lot = inquiry->dated[i];
        if (lot->inspected == 0)
            continue;
        if (lot->day > period.last || articles.count == 0) {
            period = (struct period){lot->day, -1};
            if (!text_equal(inquiry->by, "lot"))
                period = text_equal(inquiry->by, "week") ? period_week(lot->day)
                                                         : period_month(lot->day, 0);
            *LIST_PUSH(inquiry->arena, &articles) = (struct first_article){lot, period.first};
        }
        struct first_article *article = &articles.items[articles.count - 1];
        article->lots++;
        article->inspected += lot->inspected;
        article->defective += lot->defective;
        whole->inspected += lot->inspected;
        whole->defective += lot->defective;
    }
    return articles;
}

static void add_row(struct inquiry *inquiry, struct answer_table *table,
                    const struct first_article *article, double centre)
{
    struct control_limits limits = control_limits_of_fraction(centre, article->inspected);
    double fraction = (double)article->defective / (double)article->inspected;
    const char *signal = fraction < limits.lower ? "below" : NULL, *name = article->first->id;
    signal = fraction > limits.upper ? "above" : signal;
    bool by_lot = text_equal(inquiry->by, "lot");
    if (!by_lot)
        name = (text_equal(inquiry->by, "week") ? period_week_name : period_month_name)(
            inquiry->arena, article->first->day);
    ANSWER_ROW(table, VALUE_TEXT(name), VALUE_OF(article->day),
               VALUE_TEXT(by_lot ? article->first->supplier : NULL), VALUE_OF(article->lots),
               VALUE_OF(article->inspected), VALUE_OF(article->defective),
               VALUE_OF(percent_of(article->defective, article->inspected)),
               VALUE_OF(100 * limits.lower), VALUE_OF(100 * centre), VALUE_OF(100 * limits.upper),
               VALUE_OF(signal != NULL), VALUE_TEXT(signal));
}

bool ask_trend(struct inquiry *inquiry, struct error *err)
{
    struct counts counts = {0};
    if (!inquiry_select(inquiry, err) || !inquiry_count(inquiry, false, &counts, err))
        return false;
    inquiry->by = text_or(inquiry->by, suitable_grouping(inquiry));
    bool by_lot = text_equal(inquiry->by, "lot");
    struct answer_table *table = ANSWER_TABLE(
        inquiry->answer, "trend",
        by_lot                            ? "Defective units by lot"
        : text_equal(inquiry->by, "week") ? "Defective units by week"
                                          : "Defective units by month",
        {"period", by_lot ? "Lot" : "Period"},
        {"date", by_lot ? "Received" : "From", COLUMN_DAY, !by_lot}, {"supplier", "Supplier"},
        {"lots", "Lots", COLUMN_COUNT, by_lot}, {"inspected", "Inspected", COLUMN_COUNT},
        {"defective", "Defective", COLUMN_COUNT}, {"percent", "Defective %", COLUMN_PERCENT},
        {"lcl", "Lower limit", COLUMN_PERCENT}, {"centre", "Centre", COLUMN_PERCENT, true},
        {"ucl", "Upper limit", COLUMN_PERCENT},
        {"out_of_control", "Out of control", COLUMN_FLAG, true}, {"signal", "Beyond limit"});
    table->plot = (struct answer_plot){PLOT_CONTROL, "period", "percent", "%",
                                       "lcl",        "centre", "ucl",     "out_of_control"};
    struct first_article whole = {0};
    struct first_article_list articles = gather(inquiry, &whole);
    if (articles.count == 0)
        return inquiry_explain_empty(inquiry, FACT_INSPECTED, err);
    double centre = (double)whole.defective / (double)whole.inspected;
    LIST_EACH (article, &articles)
        add_row(inquiry, table, article, centre);
    answer_note(inquiry->answer,
                "The centre is %s; the limits are three sigma for each row's own sample size.",
                answer_text(inquiry->arena, COLUMN_PERCENT, VALUE_OF(100 * centre)));
    const char *direction = lots_direction(inquiry->dated, inquiry->selection.lots.count);
    if (direction && !text_equal(direction, "steady"))
        answer_note(inquiry->answer, "The later half of the lots is clearly %s than the earlier.",
                    direction);
    if (whole.defective > 0 && whole.defective < (int64_t)articles.count)
        answer_note(inquiry->answer,
                    "With less than one defective to a row, chance alone often passes "
                    "the limit: take longer periods.");
    inquiry_note_counts(inquiry, &counts);
    inquiry_trim(inquiry, table, true);
    return true;
}
