/* What is required of one model of module. A loaded spec is complete and consistent, and never
 * changes. docs/spec-format.md describes the file. */
#ifndef DOMAIN_SPEC_SPEC_H
#define DOMAIN_SPEC_SPEC_H

#include "base/message.h"
#include "base/text.h"
#include "domain/sampling/standards.h"
#include "domain/spec/level.h"
#include "domain/spec/module.h"
#include "domain/spec/revision_mark.h"

/* Any quantity that the sheet states. Ids that the fixture measures: supply, logic-current,
 * backlight-current, backlight-voltage, lcd-supply, negative-output. */
struct spec_limit {
    const char *id, *title;
    const char *group;     /* "electrical", "optical", "mechanical" or "environment" */
    const char *condition; /* may be NULL */
    struct limit limit;    /* with any level at the typical supply; see spec_limit_at() */
    struct level min_level, max_level;
};
LIST_OF(spec_limit_list, struct spec_limit);

/* Any statement that is not a quantity: LCD type, viewing direction, backlight colour. */
struct spec_fact {
    const char *id, *title, *text;
};
LIST_OF(spec_fact_list, struct spec_fact);

/* What the vendor asks of whoever handles or solders the module. */
enum precaution_topic { PRECAUTION_HANDLING, PRECAUTION_SOLDERING };
struct precaution {
    const char *id, *text;
    const char *brief; /* a few words for a tag; the text where the spec gives none */
    enum precaution_topic topic;
};
LIST_OF(precaution_list, struct precaution);
enum { PRECAUTION_BRIEF_MAX = 40 }; /* characters */

struct assumption {
    const char *about, *value, *reason;
};
LIST_OF(assumption_list, struct assumption);

enum pattern_kind {
    PATTERN_ALL_ON,
    PATTERN_ALL_OFF,
    PATTERN_CHECKERBOARD,
    PATTERN_CHECKERBOARD_INVERSE,
    PATTERN_ROWS,
    PATTERN_COLUMNS,
    PATTERN_BORDER,
    PATTERN_ADDRESS_MAP,
    PATTERN_FONT,
};

/* Of an RGB backlight. A set of colours has a bit for each. */
enum colour { COLOUR_RED, COLOUR_GREEN, COLOUR_BLUE, COLOUR_COUNT };
enum { COLOURS_ALL = (1 << COLOUR_COUNT) - 1 };

struct spec_pattern {
    const char *id, *title, *look_for;
    enum pattern_kind kind;
    int first_code;           /* of a font page */
    struct text_list clauses; /* that this pattern is for */
    unsigned colours;         /* the one that is lit alone; 0 for the whole backlight */
};
LIST_OF(spec_pattern_list, struct spec_pattern);

/* A row of a buyer's own sampling table. */
struct table_plan {
    int64_t lot_min, lot_max, sample_size, accept;
};
LIST_OF(table_plan_list, struct table_plan);

struct defect_class {
    const char *name, *aql;
    struct table_plan_list table; /* for SCHEME_TABLE */
    enum standard standard;       /* for SCHEME_STANDARD */
    bool own_standard;            /* named for this class, and not taken from the scheme */
};
LIST_OF(defect_class_list, struct defect_class);

/* Values to be typed for each lot. */
struct spec_measurement {
    const char *limit, *class;
    int64_t sample_size, accept;
    bool required;
};
LIST_OF(spec_measurement_list, struct spec_measurement);

enum scheme_kind { SCHEME_STANDARD, SCHEME_TABLE, SCHEME_EVERY_UNIT };

struct scheme {
    enum scheme_kind kind;
    const char *level;
    bool double_plans;
    bool common_letter;               /* all classes use the largest sample's code letter */
    struct defect_class_list classes; /* most serious first */
    int retests;                      /* allowed on one unit */
    struct spec_measurement_list measurements;
    enum standard standard; /* of the classes that name none */
    bool no_limit_numbers;  /* dropped by agreement, for the classes under Z1.4 */
};

struct reliability_test {
    const char *id, *title, *condition;
    decimal duration, recovery;
    bool operating; /* the module is powered during it */
};
LIST_OF(reliability_test_list, struct reliability_test);

struct criteria;

struct spec {
    const char *id, *vendor, *description, *version;
    const char *path;   /* NULL when it was read from a bundle */
    const char *bundle; /* all that its files say, as one JSON text, for storing with a lot */
    const char *digest; /* of the bundle */
    struct text_list part_numbers; /* other whole numbers that name this model */
    const char *variant_of; /* the id of the model that it states its difference from; or NULL */
    struct module module;
    struct spec_limit_list limits;
    struct spec_limit_list absolute_maximums;
    struct spec_limit_list substances; /* RoHS limits, in ppm */
    struct spec_fact_list facts;
    struct text_list inspection_conditions, storage_conditions;
    struct precaution_list precautions;
    int max_age_months;                    /* of a date code; 0 for no limit */
    const char *form;                      /* the feedback form's name in specs/forms/ */
    int claim_days, functional_claim_days; /* from a lot's receipt; 0 for no limit */
    struct spec_pattern_list patterns;
    const struct criteria *criteria;
    struct scheme scheme;
    struct reliability_test_list reliability;
    struct assumption_list assumptions;

    /* Where it came from, which is no part of the bundle: a stored spec has neither. */
    struct revision_mark_list revisions; /* its own, if it is one, and those that it includes */
    const char *form_text;               /* of a form that is not shipped, kept with its revision */
};

/* NULL when the spec has none of that id. */
const struct spec_limit *spec_limit_find(const struct spec_limit_list *limits, const char *id);
const struct spec_fact *spec_fact_find(const struct spec *spec, const char *id);
/* The limit for a module on this supply; at the typical one for 0. */
struct limit spec_limit_at(const struct spec_limit *entry, decimal supply);
/* As limit_message(), with its levels as written: "at least VDD - 1 V". */
const struct message *spec_limit_message(struct arena *arena, const struct spec_limit *entry);
/* Whether the spec has a limit of this id that cannot be measured on a finished module. */
bool spec_cannot_measure(const struct spec *spec, const char *id);
/* Whether an assumption says that figures are placeholders, as a template's does. */
bool assumption_is_placeholder(const struct assumption *assumption);
const struct defect_class *scheme_class(const struct scheme *scheme, const char *name);
struct text_list scheme_class_names(struct arena *arena, const struct scheme *scheme);
/* The patterns to name as unseen when a unit had no fixture and nobody powered it. Those of a
 * driven module are part of its electrical test, which is named already. */
struct text_list spec_unseen_unpowered(struct arena *arena, const struct spec *spec);

#endif
