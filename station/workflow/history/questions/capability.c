/* Whether a measurement keeps within its limits, and whether it is moving. */
#include "base/values/limit_message.h"
#include "domain/judging/low_current.h"
#include "station/workflow/history/process.h"

#include <stdlib.h>
#include <string.h>

enum {
    VALUES_MIN = 30,
    WITHIN_FREEDOM_MIN = 15,
    DRIFT_LOTS_MIN = 5,
    DRIFT_T = 3,
    BINS_WANTED = 20
};

static double within_sigma(const struct process *process)
{
    int64_t freedom = process->all.count - process->drift.count;
    return freedom >= WITHIN_FREEDOM_MIN ? sqrt(process->within_squares / (double)freedom) : NAN;
}

/* Why some or all of the indexes are missing, or NULL. */
static const struct message *missing_reason(struct arena *arena, const struct process *process)
{
    if (!limit_has_bounds(&process->limit))
        return MESSAGE(arena, "no limit to compare with");
    if (process->all.count < VALUES_MIN)
        return MESSAGE(arena, "too few values: an index needs {count}", "count",
                       text_number(arena, VALUES_MIN));
    if (process->all.least == process->all.most)
        return MESSAGE(arena, "every value is the same: is the meter fine enough?");
    if (isnan(within_sigma(process)))
        return MESSAGE(arena, "too few values within lots for Cp and Cpk");
    return within_sigma(process) > 0 ? NULL
                                     : MESSAGE(arena, "no variation within lots for Cp and Cpk");
}

/* The columns of the limit hold figures only, so anything else about it is said here. */
static const struct message *row_note(struct arena *arena, const struct process *process)
{
    const struct limit *limit = &process->limit;
    const struct message *missing = missing_reason(arena, process);
    if (!limit->min_excluded && !limit->max_excluded && limit->use == LIMIT_JUDGED)
        return missing;
    if (!missing)
        return limit_message(arena, limit);
    return MESSAGE(arena, "{+limit}; {+why}", "+limit",
                   message_value(arena, limit_message(arena, limit)), "+why",
                   message_value(arena, missing));
}

static void add_summary(struct inquiry *inquiry, struct answer_table *table,
                        const struct process *process)
{
    const struct limit *limit = &process->limit;
    const struct moments *all = &process->all;
    bool enough = all->count >= VALUES_MIN && all->least < all->most;
    double sigma = moments_sigma(all), t = line_fit_t(&process->drift);
    struct capability within =
        capability_of(all->mean, enough ? within_sigma(process) : NAN, limit);
    struct capability overall = capability_of(all->mean, enough ? sigma : NAN, limit);
    const char *drift = t > 0 ? TERM("rising") : TERM("falling");
    const struct message *missing = row_note(table->arena, process);
    bool judged = process->drift.count >= DRIFT_LOTS_MIN;
    double change =
        line_fit_slope(&process->drift) * (double)(process->last_order - process->first_order);
    ANSWER_ROW(table, VALUE_TEXT(process->model),
               VALUE_SAID(process->measurement, process_name(inquiry, process)),
               VALUE_TEXT(dimension_unit(limit->dimension)),
               VALUE_COUNTED(all->count, process_token(inquiry, process, NULL)),
               VALUE_OF(process->drift.count), VALUE_OF(all->mean), VALUE_OF(sigma),
               VALUE_OF(within_sigma(process)), VALUE_OF(decimal_to_double(all->least)),
               VALUE_OF(decimal_to_double(all->most)),
               VALUE_OF(limit->has_min ? decimal_to_double(limit->min) : NAN),
               VALUE_OF(limit->has_max ? decimal_to_double(limit->max) : NAN),
               VALUE_OF(process->outside), VALUE_OF(within.potential), VALUE_OF(within.actual),
               VALUE_OF(overall.potential), VALUE_OF(overall.actual),
               VALUE_TEXT(!judged              ? NULL
                          : fabs(t) >= DRIFT_T ? drift
                                               : "steady"),
               VALUE_OF(judged ? change : NAN),
               VALUE_SAID(missing ? message_text(table->arena, missing) : NULL, missing));
}

static void add_histogram(struct inquiry *inquiry, const struct process *process)
{
    struct answer *answer = inquiry->answer;
    const struct limit *limit = &process->limit;
    struct answer_table *table = ANSWER_TABLE(
        answer, "histogram",
        arena_format(answer->arena, "Histogram of %s, %s", process->measurement, process->model),
        {"from", "From", COLUMN_NUMBER}, {"to", "To below", COLUMN_NUMBER},
        {"count", "Values", COLUMN_COUNT});
    table->said = say_within(
        answer->arena,
        MESSAGE(answer->arena, "Histogram of {+measurement}, {model}", "model", process->model),
        "+measurement", process_name(inquiry, process));
    table->plot = (struct answer_plot){PLOT_HISTOGRAM,
                                       "from",
                                       "count",
                                       dimension_unit(limit->dimension),
                                       .lower = "from",
                                       .upper = "to",
                                       .has_min = limit->has_min,
                                       .has_max = limit->has_max,
                                       .min = decimal_to_double(limit->min),
                                       .max = decimal_to_double(limit->max)};
    struct bins bins = bins_over(process->all.least, process->all.most, BINS_WANTED);
    int64_t *frequencies = arena_alloc(answer->arena, bins.count, sizeof *frequencies);
    LIST_EACH (run, &process->runs)
        LIST_EACH (value, &run->values)
            frequencies[(*value - bins.start) / bins.width]++;
    for (size_t i = 0; i < bins.count; i++) {
        decimal from = bins.start + (decimal)i * bins.width;
        ANSWER_ROW(
            table, VALUE_OF(decimal_to_double(from)),
            VALUE_OF(decimal_to_double(from + bins.width)),
            VALUE_COUNTED(frequencies[i], frequencies[i]
                                              ? process_token(inquiry, process,
                                                              (decimal[]){from, from + bins.width})
                                              : NULL));
    }
}

static int by_order(const void *one, const void *other)
{
    size_t a = ((const struct lot_moments *)one)->lot->order,
           b = ((const struct lot_moments *)other)->lot->order;
    return (a > b) - (a < b);
}

/* Variation between lots exceeds that within them, so the lots' means go on an individuals
 * chart. */
static void add_drift(struct inquiry *inquiry, struct process *process)
{
    struct answer_table *table = ANSWER_TABLE(
        inquiry->answer, "drift",
        arena_format(inquiry->arena, "Mean %s by lot, %s", process->measurement, process->model),
        {"lot", "Lot", .names_lot = true}, {"date", "Received", COLUMN_DAY},
        {"supplier", "Supplier"}, {"n", "n", COLUMN_COUNT}, {"mean", "Mean", COLUMN_NUMBER},
        {"sigma", "Sigma", COLUMN_NUMBER}, {"min", "Least", COLUMN_NUMBER},
        {"max", "Most", COLUMN_NUMBER}, {"lcl", "Lower limit", COLUMN_NUMBER, true},
        {"centre", "Centre", COLUMN_NUMBER, true}, {"ucl", "Upper limit", COLUMN_NUMBER, true},
        {"out_of_control", "Out of control", COLUMN_FLAG});
    table->plot = (struct answer_plot){
        PLOT_CONTROL, "lot",    "mean", dimension_unit(process->limit.dimension),
        "lcl",        "centre", "ucl",  "out_of_control"};
    struct lot_moments_list *lots = &process->lots;
    qsort(lots->items, lots->count, sizeof *lots->items, by_order);
    double *means = arena_alloc(inquiry->arena, lots->count, sizeof *means);
    for (size_t i = 0; i < lots->count; i++)
        means[i] = lots->items[i].moments.mean;
    struct control_limits limits = control_limits_of_values(means, lots->count);
    if (lots->count < DRIFT_LOTS_MIN || limits.lower == limits.upper)
        limits.lower = limits.upper = NAN;
    LIST_EACH (entry, lots) {
        const struct moments *moments = &entry->moments;
        ANSWER_ROW(table, VALUE_TEXT(entry->lot->id), VALUE_OF(entry->lot->day),
                   VALUE_TEXT(entry->lot->supplier), VALUE_OF(moments->count),
                   VALUE_OF(moments->mean), VALUE_OF(moments_sigma(moments)),
                   VALUE_OF(decimal_to_double(moments->least)),
                   VALUE_OF(decimal_to_double(moments->most)), VALUE_OF(limits.lower),
                   VALUE_OF(limits.centre), VALUE_OF(limits.upper),
                   VALUE_OF(moments->mean < limits.lower || moments->mean > limits.upper));
    }
    table->is_dated = true;
    table->said = say_within(
        inquiry->arena,
        MESSAGE(inquiry->arena, "{+measurement}: mean by lot, {model}", "model", process->model),
        "+measurement", process_name(inquiry, process));
}

static int by_name(const void *one, const void *other)
{
    const struct process *a = one, *b = other;
    int order = strcmp(a->model, b->model);
    order = order ? order : strverscmp(a->measurement, b->measurement);
    return order ? order : (a->first_order > b->first_order) - (a->first_order < b->first_order);
}

static void note_low_currents(struct inquiry *inquiry, const struct process_list *processes)
{
    bool any = false;
    LIST_EACH (process, processes)
        any |= is_low_current(process->measurement, &process->limit, process->all.least, 0);
    if (any)
        answer_note(inquiry->answer,
                    MESSAGE(inquiry->arena, "A logic current below its minimum counts as outside "
                                            "here, though it fails no module that works."));
}

bool ask_capability(struct inquiry *inquiry, struct error *err)
{
    struct answer_table *table = ANSWER_TABLE(
        inquiry->answer, "capability", "Capability", {"model", "Model"},
        {"measurement", "Measurement"}, {"unit", "In"}, {"n", "n", COLUMN_COUNT},
        {"lots", "Lots", COLUMN_COUNT, true}, {"mean", "Mean", COLUMN_NUMBER},
        {"sigma", "Sigma", COLUMN_NUMBER}, {"sigma_within", "Sigma within", COLUMN_NUMBER, true},
        {"min", "Least", COLUMN_NUMBER, true}, {"max", "Most", COLUMN_NUMBER, true},
        {"lsl", "LSL", COLUMN_NUMBER}, {"usl", "USL", COLUMN_NUMBER},
        {"outside", "Outside", COLUMN_COUNT}, {"cp", "Cp", COLUMN_INDEX},
        {"cpk", "Cpk", COLUMN_INDEX}, {"pp", "Pp", COLUMN_INDEX}, {"ppk", "Ppk", COLUMN_INDEX},
        {"drift", "Drift", .say = say_term},
        {"drift_amount", "Drift, first lot to last", COLUMN_NUMBER, true},
        {"note", "No index because"});
    struct arena *arena = inquiry->arena;
    bool detailed = inquiry->selection.filter.text[FILTER_MEASUREMENT] != NULL;
    table->plot = (struct answer_plot){detailed ? PLOT_NONE : PLOT_BARS, "measurement", "ppk"};
    table->summary = detailed;
    inquiry->selection.filter.by_defect = true;
    struct process_list processes = {0};
    if (!inquiry_select(inquiry, err) || !processes_gather(inquiry, detailed, &processes, err))
        return false;
    if (processes.count == 0)
        return inquiry_explain_empty(inquiry, FACT_READING, err);
    qsort(processes.items, processes.count, sizeof(struct process), by_name);
    LIST_EACH (process, &processes)
        add_summary(inquiry, table, process);
    answer_note(
        inquiry->answer,
        MESSAGE(arena, "Cp and Cpk use the spread within lots, Pp and Ppk that of all values. Both "
                       "assume a bell curve. One limit gives no Cp or Pp."));
    answer_note_apart(
        inquiry->answer,
        MESSAGE(arena, "Each unit's last test counts, failed units included, unless a filter on "
                       "the verdict leaves them out."),
        "Each unit's last test counts, failed units included (--verdict pass leaves them out).");
    note_low_currents(inquiry, &processes);
    if (!detailed) {
        answer_note_apart(inquiry->answer, NULL,
                          "--measurement adds a histogram and the drift by lot.");
        return true;
    }
    LIST_EACH (process, &processes) {
        add_histogram(inquiry, process);
        add_drift(inquiry, process);
    }
    return true;
}
