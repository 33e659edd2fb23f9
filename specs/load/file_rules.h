/* The rules that a spec's file must keep, beyond being usable. A new rule goes here.
 *
 * A rule sees what was read, changes nothing and returns nothing, and reports with node_problem(),
 * which a stored spec ignores. So no rule, and no limit below, can lock out an old lot or change
 * how it is judged. The same holds for the key lists and ranges that the readers give to
 * node_map() and node_integer(). The node is where a mistake is reported; a section may be NULL. */
#ifndef SPECS_LOAD_FILE_RULES_H
#define SPECS_LOAD_FILE_RULES_H

#include "base/files/node.h"
#include "domain/judging/criteria.h"
#include "domain/spec/spec.h"

enum {
    AGE_MONTHS_MAX = 600,
    CLASSES_MAX = 4,
    FIELDS_MAX = 10,
    GROUP_RULES_MAX = 10,
    ID_LENGTH_MAX = 60,
    KINDS_MAX = 50,
    MEASURED_PIECES_MAX = 200,
    PATTERNS_MAX = 40,
    RETESTS_MAX = 9,
    RULES_MAX = 20,
};

/* Advice that the readers give too, where a value is unusable. */
#define CLASSES_WANTED ERROR_WORDS("give from 1 to %d classes")
#define PATTERNS_WANTED ERROR_WORDS("give from 1 to %d patterns")
#define RULES_WANTED ERROR_WORDS("give from 1 to %d rules, on at most %d sizes and questions")
#define TIME_WANTED ERROR_WORDS("must be from 0 to %s")
#define NAME_IS_TAKEN ERROR_WORDS("this name already has another meaning in a finding")

/* `word` can be typed as an id: letters, digits and . _ + - # only. */
void rule_id(const struct node *node, const char *word);

/* `excess` says which figure is outside its absolute maximum rating. */
void rule_broken_rating(const struct node *entry, const struct error *excess);
void rule_logic_current(const struct spec *spec, const struct node *electrical);
void rule_bus_time(const struct node *node, decimal time, decimal most);
/* Warns of a known controller of another family. */
void rule_controller_name(const struct module *module, const struct node *controller);
/* Warns of amperes typed for milliamperes, and the like. */
void rule_unit_slip(const struct node *entry, const struct limit *limit);
void rule_backlight_limits(const struct spec *spec, const struct node *module);
void rule_dot_pitch(const struct module *module, const struct node *mechanical);
/* `numbered[n]` says whether pin n is given, for n from 1 to `last`. */
void rule_pin_numbers(const struct node *pins, const bool *numbered, int last);
void rule_pattern_count(const struct node *patterns);
void rule_every_dot_is_seen(const struct spec *spec, const struct node *patterns);

void rule_class_count(const struct node *classes);
void rule_aql(const struct node *node, const char *aql);
void rule_standard(const struct node *node, const struct scheme *scheme);
void rule_table_row(const struct node *row, const struct table_plan *plan,
                    const struct table_plan_list *rows_before);
void rule_measurement(const struct node *entry, const struct spec_measurement *measurement);

/* After the criteria have been read. */
void rule_glass_fits(const struct spec *spec, const struct node *glass);
void rule_kind_count(const struct node *kinds);
void rule_kind_name(const struct node *entry);
void rule_kind_size(const struct node *kind, size_t rules, size_t fields);
void rule_field_name(const struct node *entry, bool yes_no);
void rule_band_counted_as(const struct node *band);
void rule_milder_class(const struct scheme *scheme, const struct node *node,
                       const struct clause *clause);
void rule_group_count(const struct node *section, size_t rules);
/* After the module is read. */
void rule_backlight_minimum(const struct spec *spec, const struct node *electrical);
void rule_precaution_brief(const struct node *brief);

#endif
