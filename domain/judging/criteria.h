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
    /* The milder class that holds once a test has shown that the display works; may be NULL. */
    const char *class_if_working;
    bool advisory; /* breaking it is noted, and fails nothing */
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
    bool yes_no; /* else a length, unless it is plain */
    bool glass;  /* a dimension of the model's glass, the same on every unit */
    bool plain;  /* a number with no unit: a count, or a meter's reading */
};
LIST_OF(finding_field_list, struct finding_field);

/* A zone that a mark may be put in, other than the one that it is in when nothing is said. */
struct zone_choice {
    const char *name;
    const struct message *label;
    struct band_choice_list bands; /* empty when they are the kind's own */
};
LIST_OF(zone_choice_list, struct zone_choice);

/* What a front needs to offer one kind of finding. */
struct finding_kind {
    const char *name, *title, *clause;
    const char *picture; /* the name of its drawing */
    bool unpowered;
    struct band_choice_list bands;
    /* Asked when no band is picked. Glass dimensions that the spec gives are left out. */
    struct finding_field_list fields;
    const char *ignored_zone; /* where such a mark does not count; NULL when it counts anywhere */
    struct zone_choice_list zones;
    bool by_power; /* it matters whether such a mark shows only with the power on */
    bool lit;      /* what a bench takes for the answer at its present step */
};
LIST_OF(finding_kind_list, struct finding_kind);

const struct clause_list *criteria_clauses(const struct criteria *criteria);
const struct finding_kind_list *criteria_kinds(const struct criteria *criteria);
/* NULL when there is none. */
const struct clause *criteria_clause(const struct criteria *criteria, const char *id);

/* Something that a judgment may name as not tested, and the title that stands for it. */
struct untested_name {
    const char *id, *title;
};
LIST_OF(untested_name_list, struct untested_name);
struct untested_name_list criteria_untested_names(struct arena *arena,
                                                  const struct criteria *criteria);

/* In words: the rules of one of criteria_kinds(), and those that hold across kinds. */
struct text_list criteria_kind_rules(struct arena *arena, const struct criteria *criteria,
                                     const char *name);
struct text_list criteria_unit_rules(struct arena *arena, const struct criteria *criteria);

/* Judges all findings on one unit together, with the failed checks of its test; `run` may be NULL.
 * The order of findings does not matter. Besides the criteria's kinds there are `clause ID`,
 * `spacing [rule=NAME] close=yes|no`, and `other class=CLASS note=free text to the end`. What the
 * run left out is not added to not_tested, unless a class depended on it.
 * Returns NULL and fills err when a finding cannot be read or lacks a dimension its rule needs. */
struct judgment *criteria_judge(struct arena *arena, const struct spec *spec,
                                const struct finding_list *findings, const struct test_run *run,
                                struct error *err);

#endif
