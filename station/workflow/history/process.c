#include "station/workflow/history/process.h"

#include "station/workflow/history/behind.h"

#include <string.h>

struct study {
    struct arena *arena;
    struct process_list processes;
    size_t next; /* a lot's measurements come in the same order as the last one's */
    bool detailed, shared;
};

/* NULL when there is none. The selection keeps each text once, so pointers can be compared. */
static struct process *process_find(struct study *study, const struct past_series *series)
{
    const struct limit *limit = &series->limit;
    for (size_t i = 0; i < study->processes.count; i++) {
        size_t at = (study->next + i) % study->processes.count;
        struct process *process = &study->processes.items[at];
        bool same_measurement =
            process->measurement == series->measurement && process->model == series->lot->model;
        if (same_measurement && limits_judge_alike(&process->limit, limit)) {
            study->next = at + 1;
            return process;
        }
    }
    return NULL;
}

static void finish_lot(struct study *study, struct process *process)
{
    const struct lot_moments *current = &process->current;
    if (!current->lot)
        return;
    size_t order = current->lot->order;
    process->first_order = order < process->first_order ? order : process->first_order;
    process->last_order = order > process->last_order ? order : process->last_order;
    process->within_squares += current->moments.squares;
    moments_merge(&process->all, &current->moments);
    line_fit_add(&process->drift, (double)order, current->moments.mean);
    if (study->detailed)
        *LIST_PUSH(study->arena, &process->lots) = *current;
}

static void take_series(void *taker, const struct past_series *series)
{
    struct study *study = taker;
    struct process *process = process_find(study, series);
    if (!process) {
        process = LIST_PUSH(study->arena, &study->processes);
        *process = (struct process){series->lot->model, series->measurement, series->limit,
                                    .first_order = SIZE_MAX};
    }
    if (process->current.lot != series->lot) {
        finish_lot(study, process);
        process->current = (struct lot_moments){series->lot};
    }
    struct moments moments = moments_of(series->values.items, series->values.count);
    moments_merge(&process->current.moments, &moments);
    if (!limit_holds(&series->limit, moments.least) || !limit_holds(&series->limit, moments.most))
        LIST_EACH (value, &series->values)
            process->outside += !limit_holds(&series->limit, *value);
    struct past_series kept = *series;
    kept.values = (struct decimal_list){.count = series->values.count};
    if (study->shared)
        *LIST_PUSH(study->arena, &process->shares) = kept;
    if (study->detailed) {
        kept.values.items = memcpy(arena_alloc(study->arena, kept.values.count, sizeof(decimal)),
                                   series->values.items, kept.values.count * sizeof(decimal));
        *LIST_PUSH(study->arena, &process->runs) = kept;
    }
}

bool processes_gather(struct inquiry *inquiry, bool detailed, struct process_list *processes,
                      struct error *err)
{
    struct study study = {inquiry->arena, .detailed = detailed, .shared = inquiry->behind != NULL};
    if (!history_each_series(&inquiry->selection, take_series, &study, err))
        return false;
    LIST_EACH (process, &study.processes)
        finish_lot(&study, process);
    *processes = study.processes;
    return true;
}

const struct message *process_name(struct inquiry *inquiry, const struct process *process)
{
    const struct message *known = say_check(inquiry->arena, process->measurement);
    if (!text_equal(known->key, process->measurement))
        return known;
    const struct spec *spec = station_spec_if_any(inquiry->station, process->model);
    const struct spec_limit *limit =
        spec ? spec_limit_find(&spec->limits, process->measurement) : NULL;
    text_list_add_once(inquiry->arena, &inquiry->answer->said.models, process->model);
    return limit && limit->title ? say_term(inquiry->arena, limit->title) : known;
}

struct value_range {
    const struct process *process;
    decimal from, below;
};

static bool has_reading(const void *context, const struct past_unit *unit)
{
    const struct value_range *range = context;
    if (!text_equal(unit->verdict, "pass") && !text_equal(unit->verdict, "fail"))
        return false;
    LIST_EACH (reading, &unit->readings)
        if (text_equal(reading->measurement, range->process->measurement) &&
            limits_judge_alike(reading->limit, &range->process->limit))
            return reading->value >= range->from && reading->value < range->below;
    return false;
}

static int64_t count_within(const struct decimal_list *values, const struct value_range *range)
{
    int64_t count = 0;
    LIST_EACH (value, values)
        count += *value >= range->from && *value < range->below;
    return count;
}

const char *process_token(struct inquiry *inquiry, const struct process *process,
                          const decimal *bin)
{
    struct arena *arena = inquiry->arena;
    enum dimension dimension = process->limit.dimension;
    const char *from = bin ? quantity_text(arena, bin[0], dimension) : "";
    const char *below = bin ? quantity_text(arena, bin[1], dimension) : "";
    const char *bounds =
        arena_format(arena, "%d %d %s %s%s", process->limit.has_min, process->limit.has_max,
                     quantity_text(arena, limit_least(&process->limit), dimension),
                     quantity_text(arena, limit_most(&process->limit), dimension),
                     process->limit.use == LIMIT_ADVISORY ? " advisory" : "");
    const char *token =
        ROW_TOKEN(arena, "capability", process->model, process->measurement, bounds, from, below);
    struct behind *behind = behind_begin(inquiry, token);
    if (!behind)
        return token;
    struct value_range *range = ARENA_NEW(arena, struct value_range);
    *range = (struct value_range){process, bin ? bin[0] : INT64_MIN, bin ? bin[1] : INT64_MAX};
    behind->name =
        say_within(arena,
                   MESSAGE(arena,
                           bin ? "{+measurement} of {model}, from {from} to below {below}"
                               : "{+measurement} of {model}",
                           "model", process->model, "from", from, "below", below),
                   "+measurement", process_name(inquiry, process));
    behind->measure = TERM("Values");
    behind->units = (struct unit_sieve){has_reading, range};
    LIST_EACH (series, bin ? &process->runs : &process->shares) {
        int64_t count = bin ? count_within(&series->values, range) : (int64_t)series->values.count;
        if (count > 0)
            behind_add(behind, series->lot, count);
        behind->units.count += series->typed ? 0 : count;
    }
    return token;
}
