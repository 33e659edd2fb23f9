/* What the steps of judging one unit share. Only this folder includes it. */
#ifndef DOMAIN_JUDGING_CONTEXT_H
#define DOMAIN_JUDGING_CONTEXT_H

#include "domain/judging/rules.h"

struct resolved_value {
    const char *key, *text;
    struct size size; /* a flag is 1 or 0 */
};
LIST_OF(resolved_value_list, struct resolved_value);

enum finding_sort { FINDING_MARK, FINDING_CLAUSE, FINDING_SPACING, FINDING_OTHER };

/* A finding with its names looked up in the criteria, and its values read as they require. */
struct resolved_finding {
    const char *text;
    enum finding_sort sort;
    const struct kind *kind;
    const struct clause *clause;
    const char *class, *note;
    struct resolved_value_list values;
    const struct group_rule *answered; /* the rule that an answer is about; NULL for all */
    bool close, placed, lit;
    const struct zone *zone; /* NULL when no zone bears on it */
    bool ignored;            /* for its zone */
    int weight;              /* in a total: 1, or the number of its dots */
    decimal x, y;
    decimal slack; /* how far from x and y it may really lie */
    /* Where a mark falls: its band, and its kind, unless it counts as another. */
    const struct band *band;
    const struct kind *counted_as;
    const struct kind *table; /* that has the band */
    bool too_long;
};
LIST_OF(resolved_list, struct resolved_finding);

/* NULL when the finding does not give it. */
const struct resolved_value *resolved_value(const struct resolved_finding *finding,
                                            const char *key);
/* Refuses a finding for lack of a value, by name. Returns false. */
bool finding_lacks(struct arena *arena, const char *key, const char *title, struct error *err);

/* One finding being resolved. */
struct finding_reader {
    struct arena *arena;
    const struct spec *spec;
    struct resolved_finding *finding;
    struct error *err;
};
/* Fills in the size of a value whose key is known to the finding's kind. */
bool finding_read_meaning(struct finding_reader *reading, struct resolved_value *value);

enum display_state { DISPLAY_UNTESTED, DISPLAY_WORKS, DISPLAY_FAILS };

/* One unit being judged. */
struct judge_context {
    struct arena *arena;
    const struct criteria *criteria;
    struct resolved_list findings;
    struct judgment *judgment;
    enum display_state display;
    int advisories; /* how often an advisory clause was broken */
};

/* An advisory clause gives an observation in its place. */
void judge_add_violation(struct judge_context *context, const struct clause *clause,
                         const char *kind, const struct message *reason);
void judge_add_observation(struct judge_context *context, const struct message *observation);

/* Refuses a finding that the criteria do not know, or that lacks a size. */
bool finding_resolve(struct arena *arena, const struct spec *spec, const struct finding *given,
                     struct resolved_finding *finding, struct error *err);
/* Finds the band of a mark whose kind has bands. */
bool mark_classify(struct arena *arena, struct resolved_finding *mark, struct error *err);
/* The same, after settling its zone: the one that it names, or else the one that it lies in. */
bool mark_classify_in_zone(struct arena *arena, const struct criteria *criteria,
                           struct resolved_finding *mark, struct error *err);
bool mark_counted(const struct resolved_finding *mark);
bool mark_takes_part(const struct group_rule *rule, const struct resolved_finding *mark);
void judge_counted_marks(struct judge_context *context);
void judge_totals(struct judge_context *context);
void judge_spacings(struct judge_context *context);
bool judge_rules(struct judge_context *context, const struct kind *kind, struct error *err);

#endif
