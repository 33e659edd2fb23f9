#include "station/workflow/plan_lookup.h"

#include "base/values/quantity.h"

#include <math.h>

enum { CURVE_STEPS = 20 };

bool plan_look_up(const struct plan_question *question, struct plan_answer *answer,
                  struct error *err)
{
    int severity = text_choice("severity", text_or(question->severity, "normal"),
                               "normal tightened reduced", err);
    const char *standard =
        question->standard ? standard_parse(question->standard, err) : standard_id(STANDARD_105E);
    if (severity < 0 || !standard)
        return false;
    *answer = (struct plan_answer){.request = {.lot_size = question->lot_size,
                                               .aql = question->aql,
                                               .level = text_or(question->level, "II"),
                                               .severity = (enum severity)severity,
                                               .double_plan = question->double_plan,
                                               .standard = standard_of(standard)},
                                   .fraction = -1,
                                   .found = -1};
    if (!standard_plan(&answer->request, &answer->plan, err))
        return false;
    answer->defects = aql_counts_defects(answer->plan.aql);
    return true;
}

bool plan_read_percent(const char *name, const char *text, struct plan_answer *answer,
                       struct error *err)
{
    int most = answer->defects ? 10000 : 100;
    decimal percent;
    if (!quantity_parse(text, DIMENSION_PERCENT, &percent, err))
        return error_prefix(err, "{@%s}", name);
    answer->fraction = (double)percent / (100.0 * DECIMAL_ONE);
    return (percent >= 0 && percent <= most * DECIMAL_ONE) ||
           error_set(err, ERROR_INPUT, "{@%s} must be from 0 to %d", name, most);
}

static const char *const distributions[] = {[DISTRIBUTION_BINOMIAL] = "binomial",
                                            [DISTRIBUTION_HYPERGEOMETRIC] = "hypergeometric",
                                            [DISTRIBUTION_POISSON] = "poisson"};

const char *plan_distribution_name(enum distribution distribution)
{
    return distributions[distribution];
}

double plan_chance(const struct plan_answer *answer, enum distribution distribution)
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

json_t *plan_curve_to_json(const struct plan_answer *answer)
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

struct interval plan_interval(const struct plan_answer *answer)
{
    int64_t units = answer->plan.stages[0].sample_size;
    double share = (double)answer->found / (double)units;
    return units == answer->request.lot_size ? (struct interval){share, share}
                                             : risk_interval(answer->found, units, 0.95);
}

json_t *plan_answer_to_json(struct arena *arena, const struct plan_answer *answer,
                            const json_t *catalogue)
{
    json_t *json = plan_to_json(&answer->plan);
    const struct message *arrow = standard_arrow(arena, &answer->plan);
    json_object_set_new(json, "arrow", message_text_json(arena, arrow, catalogue));
    json_put_text(json, "standard_title", plan_standard_title(&answer->plan));
    json_put_int(json, "lot_size", answer->request.lot_size);
    struct message_list sentences = risk_sentences(arena, &answer->plan, answer->request.lot_size);
    json_object_set_new(json, "risk", message_texts_json(&sentences, catalogue));
    if (answer->fraction >= 0) {
        json_t *chances = json_object();
        for (size_t i = 0; i < COUNT_OF(distributions); i++) {
            double chance = plan_chance(answer, i);
            json_object_set_new(chances, distributions[i],
                                chance < 0 ? json_null() : json_real(chance));
        }
        json_object_set_new(json, "acceptance", chances);
    }
    if (answer->found >= 0) {
        struct interval interval = plan_interval(answer);
        json_object_set_new(json, "interval",
                            json_pack("{sf sf sf}", "confidence", 0.95, "low_percent",
                                      interval.low * 100, "high_percent", interval.high * 100));
    }
    return json;
}
