/* The buyer's terms for one supplier's deliveries of one model, in place of the spec's.
 *
 * A new term is a member of struct supplier_terms and a row of term_kinds[]. Storing, showing,
 * setting and merging go by the rows. The fronts must only offer it: an option of `supplier set`,
 * a field of /supplies/terms, and a box of the page's form, which sends every term. */
#ifndef STATION_WORKFLOW_SUPPLIER_TERMS_H
#define STATION_WORKFLOW_SUPPLIER_TERMS_H

#include "domain/spec/spec.h"

struct class_term {
    const char *class, *value;
};
LIST_OF(class_term_list, struct class_term);

/* NULL or absent leaves the spec's. */
struct supplier_terms {
    const char *level;
    const char *sampling;      /* "single" or "double" */
    const char *standard;      /* its id, for the classes that name none here or in the spec */
    const char *limit_numbers; /* "yes" or "no" */
    const char *certificate;   /* "yes" when none of its goods is released without one */
    const char *claim_days, *functional_claim_days;
    struct class_term_list aqls, standards;
    /* When they are being set: the supplier_terms_stamp() of those that the engineer saw, so that
     * none is replaced unseen. May be NULL. */
    const char *replacing;
};

/* A term that has one value for the whole model. */
struct term_kind {
    const char *name;   /* in records and in the API */
    const char *option; /* of `supplier set`; NULL for one that the command reads itself */
    size_t offset;      /* of its text in struct supplier_terms */
    /* The value to store for what was typed, or NULL with an error. */
    const char *(*parse)(struct arena *arena, const char *typed, struct error *err);
    const struct message *(*say)(struct arena *arena, const char *value);
    double (*strictness)(const char *value); /* a merge keeps the larger */
    bool of_plans;                           /* has a use only under SCHEME_STANDARD */
};
/* Ends with a row that has no name. */
extern const struct term_kind term_kinds[];
// NOLINTBEGIN(bugprone-macro-parentheses): `kind` is a name being declared
#define TERM_KIND_EACH(kind) for (const struct term_kind *kind = term_kinds; kind->name; kind++)
// NOLINTEND(bugprone-macro-parentheses)
/* The strictness of a standard's id, whether for the model or for a class. */
double term_standard_strictness(const char *id);

const char *term_get(const struct supplier_terms *terms, const struct term_kind *kind);
void term_set(struct supplier_terms *terms, const struct term_kind *kind, const char *value);
/* NULL when the class has none. */
const char *class_term_get(const struct class_term_list *terms, const char *class);
void class_term_set(struct arena *arena, struct class_term_list *terms, const char *class,
                    const char *value);
/* Whether any term is given; with `of_plans`, any that needs SCHEME_STANDARD. */
bool terms_given(const struct supplier_terms *terms, bool of_plans);

/* The spec's own values of the terms. */
struct supplier_terms terms_of_spec(struct arena *arena, const struct spec *spec);
/* The spec's scheme under the terms. */
struct scheme terms_scheme(struct arena *arena, const struct supplier_terms *terms,
                           const struct spec *spec);

/* As records hold them, and back. The texts live as long as the JSON. */
json_t *terms_to_record(const struct supplier_terms *terms);
struct supplier_terms terms_from_record(struct arena *arena, const json_t *json);
/* As the API gives them: each kind's value or null, and `aql` and `class_standard` by class. */
json_t *terms_to_view(const struct supplier_terms *terms);

/* "level III, major AQL 0.40, double sampling"; NULL when the spec's terms hold. */
const char *supplier_terms_text(struct arena *arena, const struct supplier_terms *terms);
/* The same in a catalogue's language. */
const char *supplier_terms_translate(struct arena *arena, const struct supplier_terms *terms,
                                     const json_t *catalogue);
/* Equal for equal terms, and never empty. */
const char *supplier_terms_stamp(struct arena *arena, const struct supplier_terms *terms);

#endif
