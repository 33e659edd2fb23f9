/* The command `plan`. */
#include "domain/sampling/risk.h"
#include "domain/sampling/standard.h"
#include "station/cli/command.h"
#include "station/cli/output.h"

#include <inttypes.h>
#include <math.h>
#include <stdio.h>

enum { CURVE_STEPS = 20, BAR_WIDTH = 50 };

struct plan_answer {
    struct plan_request request;
    struct plan plan;
    bool defects;    /* the AQL counts defects, not defective units */
    double fraction; /* of --at-percent; negative without it */
    int64_t found;   /* of --found; negative without it */
};

static const char *const distributions[] = {[DISTRIBUTION_BINOMIAL] = "binomial",
                                            [DISTRIBUTION_HYPERGEOMETRIC] = "hypergeometric",
                                            [DISTRIBUTION_POISSON] = "poisson"};

/* Negative where the distribution cannot have more than one defect on each unit. */
static double chance_of(const struct plan_answer *answer, enum distribution distribution)
{
    if (answer->fraction > 1 && distribution != DISTRIBUTION_POISSON)
        return -1;
    return risk_acceptance(&answer->plan, distribution, answer->request.lot_size, answer->fraction);
}

/* A round step that takes the curve down to about one chance in a hundred. */
static double curve_step(const struct plan *plan)
{
    double step = risk_fraction_at(plan, 0.01) / CURVE_STEPS, scale = pow(10, floor(log10(step)));
    double leading = step / scale - 1e-9;
    return scale * (leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10);
}

static json_t *curve_to_json(const struct plan_answer *answer)
{
    json_t *points = json_array();
    double step = curve_step(&answer->plan), chance = 1;
    for (int i = 0; i <= CURVE_STEPS && chance > 0.01; i++) {
        chance = risk_curve(&answer->plan, i * step);
        json_array_append_new(
            points, json_pack("{sf sf}", "percent", i * step * 100, "acceptance", chance));
    }
    return points;
}

static struct interval interval_of(const struct plan_answer *answer)
{
    int64_t units = answer->plan.stages[0].sample_size;
    double share = (double)answer->found / (double)units;
    return units == answer->request.lot_size ? (struct interval){share, share}
                                             : risk_interval(answer->found, units, 0.95);
}

static json_t *answer_to_json(struct call *call, const struct plan_answer *answer)
{
    json_t *json = plan_to_json(&answer->plan), *risk = json_array();
    json_put_int(json, "lot_size", answer->request.lot_size);
    struct message_list sentences =
        risk_sentences(call->arena, &answer->plan, answer->request.lot_size);
    LIST_EACH (sentence, &sentences)
        json_array_append_new(risk, json_text(message_text(call->arena, *sentence)));
    json_object_set_new(json, "risk", risk);
    if (answer->fraction >= 0) {
        json_t *chances = json_object();
        for (size_t i = 0; i < COUNT_OF(distributions); i++) {
            double chance = chance_of(answer, i);
            json_object_set_new(chances, distributions[i],
                                chance < 0 ? json_null() : json_real(chance));
        }
        json_object_set_new(json, "acceptance", chances);
    }
    if (answer->found >= 0) {
        struct interval interval = interval_of(answer);
        json_object_set_new(json, "interval",
                            json_pack("{sf sf sf}", "confidence", 0.95, "low_percent",
                                      interval.low * 100, "high_percent", interval.high * 100));
    }
    if (call_flag(call, "curve"))
        json_object_set_new(json, "curve", curve_to_json(answer));
    return json;
}

static void print_stages(const struct plan_answer *answer)
{
    const struct plan *plan = &answer->plan;
    const char *counted = answer->defects ? "defects" : "defective";
    for (int i = 0; i < plan->stage_count; i++) {
        const struct stage *stage = &plan->stages[i];
        bool whole = stage->sample_size == answer->request.lot_size;
        printf("  %s %" PRId64 " %sunit%s. Accept with %" PRId64 "%s %s%s; reject with %" PRId64
               " or more.\n",
               i       ? "In between, inspect"
               : whole ? "Inspect all"
                       : "Inspect",
               stage->sample_size, i ? "more " : "", stage->sample_size == 1 ? "" : "s",
               stage->accept, stage->accept ? " or fewer" : "", counted, i ? " in all" : "",
               stage->reject);
        if (i + 1 == plan->stage_count && stage->reject > stage->accept + 1)
            printf("  A count in between accepts the lot, and ends reduced inspection.\n");
    }
    struct arena *arena = arena_new();
    const struct message *arrow = standard_arrow(arena, plan);
    if (arrow)
        printf("  %s\n", message_text(arena, arrow));
    arena_free(arena);
    if (answer->request.double_plan && plan->stage_count == 1)
        printf("  There is no double plan for this lot, so this is the single one.\n");
}

static void print_curve(struct call *call, const struct plan_answer *answer)
{
    json_t *points = json_keep(call->arena, curve_to_json(answer)), *point;
    size_t index;
    printf("\n%12s  accepted\n", answer->defects ? "defects/100" : "% defective");
    json_array_foreach (points, index, point) {
        double chance = json_real_value(json_object_get(point, "acceptance"));
        printf("%12g  %6.1f %%  |", json_real_value(json_object_get(point, "percent")),
               chance * 100);
        for (long i = 0; i < lround(chance * BAR_WIDTH); i++)
            putchar('#');
        putchar('\n');
    }
}

static void print_answer(struct call *call, const struct plan_answer *answer)
{
    const struct plan *plan = &answer->plan;
    printf("Lot of %" PRId64 ", level %s, AQL %s, %s inspection: code letter %s\n",
           answer->request.lot_size, plan->level, plan->aql, severity_name(plan->severity),
           plan->letter);
    print_stages(answer);
    putchar('\n');
    struct message_list sentences = risk_sentences(call->arena, plan, answer->request.lot_size);
    LIST_EACH (sentence, &sentences)
        puts(message_text(call->arena, *sentence));
    if (answer->fraction >= 0) {
        static const char *const meanings[] = {"lots from such a process", "this one lot",
                                               "counting defects"};
        printf("\nAt %g %s, the chance of acceptance is\n", answer->fraction * 100,
               answer->defects ? "defects in 100 units" : "% defective");
        for (size_t i = 0; i < COUNT_OF(distributions); i++)
            if (chance_of(answer, i) >= 0)
                printf("  %6.2f %%  %s (%s)\n", chance_of(answer, i) * 100, distributions[i],
                       meanings[i]);
    }
    if (answer->found >= 0) {
        struct interval interval = interval_of(answer);
        printf("\nWith %" PRId64 " of %" PRId64
               " defective, the lot is %s to %s %% defective (95 %% "
               "confidence).\n",
               answer->found, plan->stages[0].sample_size,
               risk_percent_text(call->arena, interval.low),
               risk_percent_text(call->arena, interval.high));
    }
    if (call_flag(call, "curve"))
        print_curve(call, answer);
}

static bool read_fraction(const char *text, struct plan_answer *answer, struct error *err)
{
    int most = answer->defects ? 10000 : 100;
    decimal percent;
    if (!quantity_parse(text, DIMENSION_PERCENT, &percent, err))
        return error_prefix(err, "--at-percent");
    answer->fraction = (double)percent / (100.0 * DECIMAL_ONE);
    return (percent >= 0 && percent <= most * DECIMAL_ONE) ||
           error_set(err, ERROR_INPUT, "--at-percent must be from 0 to %d", most);
}

static bool run_plan(struct call *call, struct error *err)
{
    const char *percent = call_option(call, "at-percent");
    struct plan_answer answer = {.request = {.aql = call_option(call, "aql"),
                                             .level = text_or(call_option(call, "level"), "II"),
                                             .double_plan = call_flag(call, "double")},
                                 .fraction = -1,
                                 .found = -1};
    int severity = text_choice("severity", text_or(call_option(call, "severity"), "normal"),
                               "normal tightened reduced", err);
    answer.request.severity = severity;
    if (severity < 0 ||
        !call_count(call, "lot-size", 1, LOT_SIZE_MAX, &answer.request.lot_size, err) ||
        !standard_plan(&answer.request, &answer.plan, err) ||
        !call_count(call, "found", 0, answer.plan.stages[0].sample_size, &answer.found, err))
        return false;
    answer.defects = aql_counts_defects(answer.plan.aql);
    if (percent && !read_fraction(percent, &answer, err))
        return false;
    if (call->json)
        return print_json(answer_to_json(call, &answer));
    print_answer(call, &answer);
    return true;
}

const struct command plan_commands[] = {
    {.name = "plan",
     .summary = "Give a MIL-STD-105E sampling plan, and its risks",
     .example = "lcmqc plan --lot-size 500 --aql 0.65 --at-percent 2 --curve",
     .options =
         OPTIONS({"lot-size", "N", "the units in the lot", OPTION_REQUIRED},
                 {"aql", "A", "the acceptable quality level, 0.010 to 1000", OPTION_REQUIRED},
                 {"level", "L", "I, II (default), III, or S-1 to S-4"},
                 {"severity", "S", "normal (default), tightened or reduced"},
                 {"double", NULL, "the double plan, where there is one"},
                 {"at-percent", "P", "add the chance that a lot P % defective is accepted"},
                 {"curve", NULL, "draw the operating characteristic curve"},
                 {"found", "D",
                  "add the lot's likely defect rate, with D defectives in the (first) sample"}),
     .run = run_plan},
    {0}};
