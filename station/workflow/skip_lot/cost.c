/* What a skip-lot plan saves and what it costs, in figures and in plain words. */
#include "domain/sampling/risk.h"
#include "domain/sampling/skip_risk.h"
#include "station/workflow/skip_lot/case.h"

#include <math.h>

enum { BREAK_SECONDS = 15 * 60, TIMED_UNITS_MIN = 10, HOUR = 3600, PER_LOTS = 100 };

struct costing {
    const struct skip_ledger *ledger;
    const struct skip_case *made;
    const json_t *catalogue;
    struct class_plan_list plans; /* of a lot of the usual size; none when that is unknown */
    double acceptance;            /* of such a lot, at the recorded quality */
};

static void say(const struct costing *costing, json_t *part, const struct message *message)
{
    json_array_append_new(json_object_get(part, "words"),
                          message_text_json(costing->ledger->arena, message, costing->catalogue));
}

/* To three digits, as more would claim what no sample can show. */
static const char *ppm_text(struct arena *arena, double fraction)
{
    double ppm = fraction * 1e6, step = ppm < 1000 ? 1 : pow(10, floor(log10(ppm)) - 2);
    return text_number(arena, llround(round(ppm / step) * step));
}

static const char *tenths_text(struct arena *arena, double number)
{
    return arena_format(arena, "%.1f", number);
}

static json_t *outgoing_json(struct outgoing outgoing)
{
    return json_pack("{sI sI}", "every_lot_ppm", (json_int_t)llround(outgoing.every_lot * 1e6),
                     "skipping_ppm", (json_int_t)llround(outgoing.skipping * 1e6));
}

static bool add_class(struct costing *costing, const struct class_plan *class, json_t *cost)
{
    const struct skip_ledger *ledger = costing->ledger;
    struct arena *arena = ledger->arena;
    const struct skip_case *made = costing->made;
    struct recent_count count;
    if (!db_recent_class_count(arena, ledger->station->db, ledger->state.model,
                               ledger->state.supplier, class->class, &count, ledger->err))
        return false;
    /* No defective in a sample does not show that the goods have none. */
    double seen = count.inspected ? (double)count.defective / (double)count.inspected : 0;
    double fraction = count.defective ? seen : 0.5 / (double)(count.inspected + 1);
    costing->acceptance *= risk_curve(&class->plan, seen);
    struct outgoing now = skip_outgoing(&made->plan, &class->plan, made->usual_size, fraction),
                    worst = skip_outgoing_limit(&made->plan, &class->plan, made->usual_size);
    json_object_set_new(json_object_get(cost, "classes"), class->class,
                        json_pack("{sI sI sf so so}", "inspected", (json_int_t)count.inspected,
                                  "defective", (json_int_t)count.defective, "percent",
                                  fraction * 100, "outgoing", outgoing_json(now), "worst",
                                  outgoing_json(worst)));
    say(costing, cost,
        MESSAGE(arena,
                "{@class}: {bad} of {units} units were defective lately. If {percent} % are, "
                "{skipping} defective units in a million reach stock, against {every} when every "
                "lot is inspected",
                "@class", class->class, "bad", text_number(arena, count.defective), "units",
                text_number(arena, count.inspected), "percent", risk_percent_text(arena, fraction),
                "skipping", ppm_text(arena, now.skipping), "every",
                ppm_text(arena, now.every_lot)));
    say(costing, cost,
        MESSAGE(arena,
                "{@class}: at any steady defect rate, at most {skipping} defective units in a "
                "million reach stock on average, "
                "against {every} when every lot is inspected",
                "@class", class->class, "skipping", ppm_text(arena, worst.skipping), "every",
                ppm_text(arena, worst.every_lot)));
    return true;
}

static bool add_cost(struct costing *costing, json_t *cost)
{
    struct arena *arena = costing->ledger->arena;
    const struct skip_plan *plan = &costing->made->plan;
    LIST_EACH (class, &costing->plans)
        if (!add_class(costing, class, cost))
            return false;
    json_object_set_new(cost, "mean_gap", json_real(skip_mean_gap(plan)));
    say(costing, cost,
        MESSAGE(arena,
                "if the goods turn bad just after an inspection, {mean} lots on average and {most} "
                "at most reach stock before the next",
                "mean", tenths_text(arena, skip_mean_gap(plan)), "most",
                text_number(arena, plan->gap_lots)));
    return true;
}

/* `seconds` is for a unit, and 0 when unknown. */
static void add_forecast(const struct costing *costing, double seconds, json_t *saving)
{
    struct arena *arena = costing->ledger->arena;
    int64_t size = costing->made->usual_size;
    double lots = PER_LOTS * (1 - skip_share_inspected(&costing->made->plan, costing->acceptance));
    double units = lots * (double)plans_first_sample(&costing->plans, size);
    json_put_int(saving, "lots_per_100", llround(lots));
    if (seconds > 0)
        json_object_set_new(saving, "hours_per_100", json_real(units * seconds / HOUR));
    const char *key =
        seconds > 0 ? TERM("of 100 lots of {size} {size|unit|units}, about {lots} are skipped, "
                           "which saves inspecting {units} units, or {hours} hours")
                    : TERM("of 100 lots of {size} {size|unit|units}, about {lots} are skipped, "
                           "which saves inspecting {units} units");
    say(costing, saving,
        MESSAGE(arena, key, "size", text_number(arena, size), "lots",
                text_number(arena, llround(lots)), "units", text_number(arena, llround(units)),
                "hours", tenths_text(arena, units * seconds / HOUR)));
}

static void add_achieved(const struct costing *costing, double seconds, json_t *saving)
{
    struct arena *arena = costing->ledger->arena;
    const struct skip_state *state = &costing->ledger->state;
    double hours = (double)state->units_spared * seconds / HOUR;
    json_put_int(saving, "lots", state->lots_spared);
    json_put_int(saving, "units", state->units_spared);
    if (seconds > 0)
        json_object_set_new(saving, "hours", json_real(hours));
    const char *key = seconds > 0 ? TERM("so far {lots} {lots|lot was|lots were} skipped, which "
                                         "saved inspecting {units} units, or {hours} hours")
                                  : TERM("so far {lots} {lots|lot was|lots were} skipped, which "
                                         "saved inspecting {units} units");
    if (state->lots_spared > 0)
        say(costing, saving,
            MESSAGE(arena, key, "lots", text_number(arena, state->lots_spared), "units",
                    text_number(arena, state->units_spared), "hours", tenths_text(arena, hours)));
}

static bool add_saving(const struct costing *costing, json_t *saving)
{
    const struct skip_ledger *ledger = costing->ledger;
    struct arena *arena = ledger->arena;
    struct pace pace;
    if (!db_recent_pace(ledger->station->db, ledger->state.model, BREAK_SECONDS, &pace,
                        ledger->err))
        return false;
    /* Under a second for each, the units were entered by a script and not inspected as they came.
     */
    bool is_timed = pace.units >= TIMED_UNITS_MIN && pace.seconds >= pace.units;
    double seconds = is_timed ? (double)pace.seconds / (double)pace.units : 0;
    if (costing->plans.count)
        add_forecast(costing, seconds, saving);
    add_achieved(costing, seconds, saving);
    if (is_timed)
        json_object_set_new(saving, "seconds_per_unit", json_real(seconds));
    say(costing, saving,
        is_timed
            ? MESSAGE(arena, "a unit of this model takes {seconds} s, by {count} recorded times",
                      "seconds", text_number(arena, llround(seconds)), "count",
                      text_number(arena, pace.units))
            : MESSAGE(arena, "the hours are unknown, as too few units of this model were "
                             "timed at a bench"));
    return true;
}

bool skip_cost_put(const struct skip_ledger *ledger, const struct spec *spec,
                   const struct skip_case *made, const json_t *catalogue, json_t *view)
{
    struct costing costing = {ledger, made, catalogue, .acceptance = 1};
    if (made->usual_size && !skip_ledger_plans(ledger, spec, made->usual_size, &costing.plans))
        return false;
    json_t *saving = json_pack("{sn sn sn sn s[]}", "lots_per_100", "hours_per_100", "hours",
                               "seconds_per_unit", "words");
    json_t *cost = json_pack("{s{} s[]}", "classes", "words");
    json_object_set_new(view, "saving", saving);
    json_object_set_new(view, "cost", cost);
    return add_cost(&costing, cost) && add_saving(&costing, saving);
}
