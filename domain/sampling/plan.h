/* A sampling plan for one class of defect. */
#ifndef DOMAIN_SAMPLING_PLAN_H
#define DOMAIN_SAMPLING_PLAN_H

#include "domain/sampling/standards.h"

enum { LOT_SIZE_MAX = 1000000000 };

enum severity { SEVERITY_NORMAL, SEVERITY_TIGHTENED, SEVERITY_REDUCED };
/* "normal", "tightened", "reduced". */
const char *severity_name(enum severity severity);

/* A second stage's sample_size is its own; its accept and reject are cumulative. */
struct stage {
    int64_t sample_size, accept, reject;
};

struct plan {
    const char *aql, *level, *letter; /* as the standard writes them; NULL where it has none */
    enum severity severity;
    int stage_count;
    struct stage stages[2];
    enum standard standard; /* counts only where plan_has_standard() */
};

/* The AQL of a class in which one defective, on any unit that is inspected, rejects the lot. */
#define AQL_ZERO "0"
bool plan_demands_zero(const struct plan *plan);
/* False for a buyer's own table, for every unit and for zero defects. */
bool plan_has_standard(const struct plan *plan);
/* The standard_title() of a plan that has one, else NULL. */
const char *plan_standard_title(const struct plan *plan);

struct class_plan {
    const char *class;
    struct plan plan;
    const struct message *why;  /* why it has this severity */
    const struct message *next; /* what would change that */
};
/* Most serious class first. */
LIST_OF(class_plan_list, struct class_plan);

/* The units that a lot of this size needs when its first samples decide it. */
int64_t plans_first_sample(const struct class_plan_list *plans, int64_t lot_size);

/* standard, aql (a number), level, letter, severity, stages, and the first stage's sample_size,
 * accept and reject. The plan's texts live as long as the JSON they were read from. */
json_t *plan_to_json(const struct plan *plan);
struct plan plan_from_json(const json_t *json);

#endif
