/* The criteria as they are held, and the steps of judging. Only this folder and the
 * loader include it. */
#ifndef DOMAIN_JUDGING_RULES_H
#define DOMAIN_JUDGING_RULES_H

#include "domain/judging/criteria.h"

#define SIZE_UNBOUNDED (INT64_MAX / 8)
#define LENGTH_MAX (1000 * DECIMAL_ONE)
enum { ALLOWED_ANY = -1 };

/* A size known exactly (low equals high), or only to be over low and up to high. */
struct size {
    decimal low, high;
};

struct kind;

struct band {
    decimal over, up_to;
    int allowed;           /* ALLOWED_ANY: the mark is not counted */
    decimal longest;       /* of a line in this band; 0 for any length */
    const struct kind *as; /* the round kind that a line in this band counts as */
};
LIST_OF(band_list, struct band);

/* Either a flag that must not be set, or `left <= right`. */
struct rule {
    const char *never;
    const char *left, *right;
    const char *when; /* a comparison; NULL for always */
    bool together;    /* left is summed over all findings of the kind */
};
LIST_OF(rule_list, struct rule);

enum shape { SHAPE_ROUND, SHAPE_LINE, SHAPE_WIDTH, SHAPE_RULED };

struct kind {
    const char *name, *title, *plural, *picture;
    const struct clause *clause;
    enum shape shape;
    const struct kind *table; /* whose bands it is counted in: its own, or another kind's */
    struct band_list bands;
    int total; /* of counted marks in these bands, or ALLOWED_ANY */
    struct finding_field_list fields;
    struct rule_list rules;
};
LIST_OF(kind_list, struct kind);

struct glass_dimension {
    const char *key, *title;
    decimal value; /* 0 unless the spec gives it */
};
LIST_OF(glass_list, struct glass_dimension);

/* A rule over marks of several kinds. It is absent when it has no clause. */
struct group_rule {
    const struct clause *clause;
    struct text_list kinds;
    int marks;      /* the total allowed; or how many marks close together fail */
    decimal within; /* for spacing */
    bool uncounted; /* marks that no band counts take part too */
};

struct failure {
    const char *name;
    const struct clause *clause;
};
LIST_OF(failure_list, struct failure);

struct criteria {
    struct clause_list clauses;
    struct kind_list kinds;
    struct finding_kind_list offers;
    struct glass_list glass;
    struct text_list counted_zones, ignored_zones;
    struct group_rule spacing, total;
    struct failure_list failures;
};

const struct kind *criteria_kind(const struct criteria *criteria, const char *name);
const struct glass_dimension *criteria_glass(const struct criteria *criteria, const char *key);
/* The key itself when it is not one of the kind's fields. */
const char *kind_field_title(const struct kind *kind, const char *key);
/* Whether any of the kind's rules names this size or glass dimension. */
bool kind_uses(const struct kind *kind, const char *key);
struct finding_kind kind_offer(struct arena *arena, const struct criteria *criteria,
                               const struct kind *kind);
/* "0.10", "3.00", "0.015": as the vendors' tables write sizes. */
const char *size_text(struct arena *arena, decimal size);
/* "up to 0.10 mm", "0.10 to 0.20 mm", "over 0.25 mm". */
const struct message *band_label(struct arena *arena, const struct band *band);

struct finding_value {
    const char *key, *text;
    struct size size; /* a flag is 1 or 0 */
};
LIST_OF(finding_value_list, struct finding_value);

enum finding_sort { FINDING_MARK, FINDING_CLAUSE, FINDING_SPACING, FINDING_OTHER };

struct finding {
    const char *text;
    enum finding_sort sort;
    const struct kind *kind;
    const struct clause *clause;
    const char *class, *note;
    struct finding_value_list values;
    bool close, placed, ignored;
    decimal x, y;
    decimal slack; /* how far from x and y it may really lie */
    /* Where a mark falls: its band, and its kind, unless it counts as another. */
    const struct band *band;
    const struct kind *counted_as;
    bool too_long;
};
LIST_OF(finding_list, struct finding);

bool finding_parse(struct arena *arena, const struct spec *spec, const char *text,
                   struct finding *finding, struct error *err);
/* NULL when the finding does not give it. */
const struct finding_value *finding_value(const struct finding *finding, const char *key);
/* Refuses a finding for lack of a value, by name. Returns false. */
bool finding_lacks(struct arena *arena, const char *key, const char *title, struct error *err);

/* Has the error say which finding it is about. Returns false. */
bool finding_refused(struct arena *arena, const char *text, struct error *err);

/* One unit being judged. */
struct judge_context {
    struct arena *arena;
    const struct criteria *criteria;
    struct finding_list findings;
    struct judgment *judgment;
};

void judge_add_violation(struct judge_context *context, const struct clause *clause,
                         const char *kind, const struct message *reason);
void judge_add_observation(struct judge_context *context, const struct message *observation);

/* Finds the band of a mark whose kind has bands. */
bool mark_classify(struct arena *arena, struct finding *mark, struct error *err);
bool mark_counted(const struct finding *mark);
void judge_counted_marks(struct judge_context *context);
void judge_groups(struct judge_context *context);
bool judge_rules(struct judge_context *context, const struct kind *kind, struct error *err);

#endif
