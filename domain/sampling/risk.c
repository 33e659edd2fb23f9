#include "domain/sampling/risk.h"

#include "domain/sampling/standard.h"

#include <math.h>

/* The number of defectives in one sample. */
struct draw {
    enum distribution distribution;
    double units, fraction;
    double good, bad; /* what is left in the lot, for the hypergeometric */
};

/* P(count + 1) / P(count) */
static double draw_ratio(const struct draw *draw, double count)
{
    double left = draw->units - count;
    switch (draw->distribution) {
    case DISTRIBUTION_BINOMIAL:
        return left * draw->fraction / ((count + 1) * (1 - draw->fraction));
    case DISTRIBUTION_HYPERGEOMETRIC:
        return left * (draw->bad - count) / ((count + 1) * (draw->good - left + 1));
    default:
        return draw->units * draw->fraction / (count + 1);
    }
}

/* The chance of a count from `from` to `to`. Terms are built outwards from the likeliest count and
 * divided by their sum: factorials of a large lot would overflow, and their logarithms cancel. */
static double draw_chance(const struct draw *draw, int64_t from, int64_t to)
{
    const double negligible = 1e-60;
    int64_t lowest = 0, highest = draw->fraction > 0 ? INT64_MAX : 0;
    int64_t start = (int64_t)(draw->units * draw->fraction);
    if (draw->distribution == DISTRIBUTION_HYPERGEOMETRIC) {
        lowest = (int64_t)fmax(0, draw->units - draw->good);
        highest = (int64_t)fmin(draw->units, draw->bad);
        start = (int64_t)((draw->units + 1) * (draw->bad + 1) / (draw->good + draw->bad + 2));
    } else if (draw->distribution == DISTRIBUTION_BINOMIAL && draw->fraction > 0) {
        highest = (int64_t)draw->units;
        lowest = draw->fraction >= 1 ? highest : 0;
    }
    start = start < lowest ? lowest : start > highest ? highest : start;

    double all = 1, wanted = start >= from && start <= to, term = 1;
    for (int64_t count = start + 1; count <= highest && term > negligible; count++) {
        term *= draw_ratio(draw, (double)(count - 1));
        all += term;
        wanted += count >= from && count <= to ? term : 0;
    }
    term = 1;
    for (int64_t count = start - 1; count >= lowest && term > negligible; count--) {
        term /= draw_ratio(draw, (double)count);
        all += term;
        wanted += count >= from && count <= to ? term : 0;
    }
    return wanted / all;
}

double risk_acceptance(const struct plan *plan, enum distribution distribution, int64_t lot_size,
                       double fraction)
{
    const struct stage *first = &plan->stages[0], *second = &plan->stages[1];
    double bad = round(fmin(fraction, 1) * (double)lot_size);
    struct draw draw = {distribution, (double)first->sample_size, fraction, (double)lot_size - bad,
                        bad};
    if (plan->stage_count < 2)
        return draw_chance(&draw, 0, first->reject - 1);
    double chance = draw_chance(&draw, 0, first->accept);
    for (int64_t found = first->accept + 1; found < first->reject; found++) {
        double undecided = draw_chance(&draw, found, found);
        struct draw next = {distribution, (double)second->sample_size, fraction,
                            draw.good - (double)(first->sample_size - found), bad - (double)found};
        if (undecided > 0)
            chance += undecided * draw_chance(&next, 0, second->reject - 1 - found);
    }
    return fmin(chance, 1);
}

double risk_curve(const struct plan *plan, double fraction)
{
    bool defects = aql_counts_defects(plan->aql);
    return risk_acceptance(plan, defects ? DISTRIBUTION_POISSON : DISTRIBUTION_BINOMIAL, 0,
                           fraction);
}

double risk_fraction_at(const struct plan *plan, double chance)
{
    /* No plan of the standard accepts 100 defects on each unit. */
    double low = 0, high = aql_counts_defects(plan->aql) ? 100 : 1;
    while (high - low > fmax(high * 1e-12, 1e-18)) {
        double middle = (low + high) / 2;
        *(risk_curve(plan, middle) > chance ? &low : &high) = middle;
    }
    return high;
}

struct message_list risk_sentences(struct arena *arena, const struct plan *plan, int64_t lot_size)
{
    static const struct {
        double chance;
        const char *words;
    } points[] = {{0.95, TERM("19 times in 20")},
                  {0.5, TERM("half the time")},
                  {0.1, TERM("one time in ten")}};
    struct message_list sentences = {0};
    bool defects = aql_counts_defects(plan->aql);
    if (plan->stages[0].sample_size >= lot_size) {
        *LIST_PUSH(arena, &sentences) =
            MESSAGE(arena, "Every unit is inspected, so there is no sampling risk.");
        return sentences;
    }
    for (size_t i = 0; i < COUNT_OF(points); i++) {
        double fraction = risk_fraction_at(plan, points[i].chance);
        if (!defects && fraction >= 1)
            continue;
        const char *percent = risk_percent_text(arena, fraction);
        const struct message *sentence =
            defects
                ? MESSAGE(arena, "A lot with {percent} defects in 100 units is accepted {@often}.",
                          "percent", percent, "@often", points[i].words)
                : MESSAGE(arena, "A lot that is {percent} % defective is accepted {@often}.",
                          "percent", percent, "@often", points[i].words);
        *LIST_PUSH(arena, &sentences) = sentence;
    }
    return sentences;
}

/* The fraction defective at which a sample holds at most `count` with the given chance. */
static double fraction_with_at_most(int64_t count, int64_t inspected, double chance)
{
    struct plan plan = {.stage_count = 1, .stages = {{inspected, count, count + 1}}};
    return risk_fraction_at(&plan, chance);
}

struct interval risk_interval(int64_t defectives, int64_t inspected, double confidence)
{
    double tail = (1 - confidence) / 2;
    return (struct interval){
        defectives > 0 ? fraction_with_at_most(defectives - 1, inspected, 1 - tail) : 0,
        defectives < inspected ? fraction_with_at_most(defectives, inspected, tail) : 1};
}

const char *risk_percent_text(struct arena *arena, double fraction)
{
    double percent = fraction * 100;
    int decimals = percent > 0 ? (int)fmax(0, 1 - floor(log10(percent * 1.005))) : 0;
    return arena_format(arena, "%.*f", decimals, percent);
}
