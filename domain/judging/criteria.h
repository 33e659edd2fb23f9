/* A vendor's inspection criteria, and judging against them. docs/criteria.md has the rules. */
#ifndef DOMAIN_JUDGING_CRITERIA_H
#define DOMAIN_JUDGING_CRITERIA_H

#include "domain/judging/finding.h"
#include "domain/judging/judgment.h"
#include "domain/judging/test_run.h"
#include "domain/spec/spec.h"

enum clause_use {
    CLAUSE_YES_NO,   /* recorded on a unit as the finding `clause ID` */
    CLAUSE_MEASURED, /* judged from findings of some kind */
    CLAUSE_LOT,      /* about the whole lot; `clause ID` on a unit is allowed too */
};
const char *clause_use_name(enum clause_use use);

struct clause {
    const char *id, *class, *title;
    const char *text; /* what is required; may be NULL */
    enum clause_use use;
    bool unpowered; /* seen on the front or back without power */
};
LIST_OF(clause_list, struct clause);

/* A size band that may be picked in place of measuring. */
struct band_choice {
    const struct message *label;     /* "0.10 to 0.20 mm" */
    struct finding_value_list sizes; /* the finding's values when it is picked */
    const char *values;              /* the same as text */
};
LIST_OF(band_choice_list, struct band_choice);

/* A value of a finding, for a front to ask for. */
struct finding_field {
    const char *key, *title;
    bool yes_no; /* else a length */
    bool glass;  /* a dimension of the model's glass, the same on every unit */
};
LIST_OF(finding_field_list, struct finding_field);

/* What a front needs to offer one kind of finding. */
struct finding_kind {
    const char *name, *title, *clause;
    const char *picture; /* the name of its drawing */
    bool unpowered;
    struct band_choice_list bands;
    /* Asked when no band is picked. Glass dimensions that the spec gives are left out. */
    struct finding_field_list fields;
    const char *ignored_zone; /* where such a mark does not count; NULL when it counts anywhere */
};
LIST_OF(finding_kind_list, struct finding_kind);

const struct clause_list *criteria_clauses(const struct criteria *criteria);
const struct finding_kind_list *criteria_kinds(const struct criteria *criteria);
/* NULL when there is none. */
const struct clause *criteria_clause(const struct criteria *criteria, const char *id);

/* In words: the rules of one of criteria_kinds(), and those that hold across kinds. */
struct text_list criteria_kind_rules(struct arena *arena, const struct criteria *criteria,
                                     const char *name);
struct text_list criteria_unit_rules(struct arena *arena, const struct criteria *criteria);

/* Judges all findings on one unit together, with the failed checks of its test; `run` may be NULL.
 * The order of findings does not matter. Besides the criteria's kinds there are `clause ID`,
 * `spacing close=yes|no`, and `other class=CLASS note=free text to the end`. What the run left out
 * is not added to not_tested.
 * Returns NULL and fills err when a finding cannot be read or lacks a dimension its rule needs. */
struct judgment *criteria_judge(struct arena *arena, const struct spec *spec,
                                const struct finding_list *findings, const struct test_run *run,
                                struct error *err);

#endif
