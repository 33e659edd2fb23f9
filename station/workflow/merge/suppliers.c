/* Merging a supplier's switching state and terms. All lots are counted together, but their true
 * order is unknown, so no class comes out laxer than either database had it. */
#include "station/workflow/merge/rules.h"
#include "station/workflow/supplier/ledger.h"

#include <stdlib.h>

/* A larger number is stricter. */
typedef double strictness(const char *value);

static double aql_strictness(const char *aql)
{
    return -strtod(aql, NULL);
}

/* A term of NULL stands for the spec's, which is NULL too where this machine lacks the spec. */
static const char *stricter_term(const char *ours, const char *theirs, const char *of_spec,
                                 strictness *measure)
{
    const char *our = text_or(ours, of_spec), *their = text_or(theirs, of_spec);
    if (!our || !their || text_equal(our, their))
        return text_or(ours, theirs);
    return measure(our) > measure(their) ? ours : theirs;
}

static struct text_list classes_of(struct arena *arena, const struct class_term_list *ours,
                                   const struct class_term_list *theirs)
{
    struct text_list classes = {0};
    LIST_EACH (item, ours)
        text_list_add_once(arena, &classes, item->class);
    LIST_EACH (item, theirs)
        text_list_add_once(arena, &classes, item->class);
    return classes;
}

/* NULL where neither the terms nor a spec on this machine say. */
static const char *standard_in_force(const struct supplier_terms *terms,
                                     const struct supplier_terms *spec, const char *class)
{
    const char *own =
        text_or(class_term_get(&terms->standards, class), class_term_get(&spec->standards, class));
    return text_or(own, text_or(terms->standard, spec->standard));
}

static bool has_double_plans(const struct supplier_terms *terms)
{
    struct error ignored;
    LIST_EACH (own, &terms->standards)
        if (!standard_has_double(standard_of(own->value), &ignored))
            return false;
    return standard_has_double(standard_of(terms->standard), &ignored);
}

static struct supplier_terms stricter_terms(struct merge *merge, const char *model,
                                            const struct supplier_terms *ours,
                                            const struct supplier_terms *theirs)
{
    struct arena *arena = merge->arena;
    const struct spec *loaded = station_spec_if_any(merge->station, model);
    const struct supplier_terms spec =
        loaded ? terms_of_spec(arena, loaded) : (struct supplier_terms){0};
    struct supplier_terms terms = {0};
    TERM_KIND_EACH (kind)
        term_set(&terms, kind,
                 stricter_term(term_get(ours, kind), term_get(theirs, kind), term_get(&spec, kind),
                               kind->strictness));
    struct text_list classes = classes_of(arena, &ours->aqls, &theirs->aqls);
    LIST_EACH (class, &classes) {
        const char *aql = stricter_term(class_term_get(&ours->aqls, *class),
                                        class_term_get(&theirs->aqls, *class),
                                        class_term_get(&spec.aqls, *class), aql_strictness);
        if (aql)
            class_term_set(arena, &terms.aqls, *class, aql);
    }
    classes = classes_of(arena, &ours->standards, &theirs->standards);
    LIST_EACH (class, &classes)
        class_term_set(arena, &terms.standards, *class,
                       stricter_term(standard_in_force(ours, &spec, *class),
                                     standard_in_force(theirs, &spec, *class), NULL,
                                     term_standard_strictness));
    /* Without the spec, one side's double sampling can meet the other's standard that has none. */
    if (text_equal(terms.sampling, "double") && !has_double_plans(&terms))
        terms.sampling = "single";
    return terms;
}

static bool set_terms(struct arena *arena, const struct record_list *side,
                      const struct record_list *other)
{
    struct record_list own = records_without(arena, side, other);
    LIST_EACH (record, &own)
        if (json_object_get(record->body, "terms"))
            return true;
    return false;
}

static const char *terms_text(struct arena *arena, const struct supplier_terms *terms)
{
    return arena_format(arena, "(%s)", text_or(supplier_terms_text(arena, terms), "the spec's"));
}

static bool settle_terms(struct merge *merge, const struct divergence *both,
                         const struct supplier_status *ours, const struct supplier_status *theirs,
                         struct supplier_terms *terms)
{
    struct arena *arena = merge->arena;
    bool we_set = set_terms(arena, &both->ours, &both->theirs),
         they_set = set_terms(arena, &both->theirs, &both->ours);
    const char *our = terms_text(arena, &ours->terms), *their = terms_text(arena, &theirs->terms);
    *terms = they_set ? theirs->terms : ours->terms;
    if (we_set != they_set || text_equal(our, their))
        return true;
    *terms = stricter_terms(merge, ours->model, &ours->terms, &theirs->terms);
    return merge_conflict(merge, both->subject,
                          arena_format(arena, "terms are %s", merge_sides(merge, our, their)),
                          arena_format(arena, "they stand as %s", terms_text(arena, terms)));
}

static bool tell_of_severities(struct merge *merge, const char *subject,
                               const struct supplier_status *ours,
                               const struct supplier_status *theirs,
                               const struct supplier_status *merged)
{
    struct arena *arena = merge->arena;
    LIST_EACH (class, &merged->classes) {
        struct switching our_state = supplier_switching(ours, class->name),
                         their_state = supplier_switching(theirs, class->name);
        const char *our = switching_name(&our_state), *their = switching_name(&their_state),
                   *now = switching_name(&class->switching);
        if (text_equal(our, now) && text_equal(their, now))
            continue;
        const char *what =
            arena_format(arena, "%s is %s", class->name, merge_sides(merge, our, their));
        if (!merge_conflict(merge, subject, what, arena_format(arena, "it stands as %s", now)))
            return false;
    }
    return true;
}

bool merge_supplier(struct merge *merge, const struct divergence *both)
{
    struct arena *arena = merge->arena;
    const struct supplier_status sides[] = {ledger_state(arena, &both->ours),
                                            ledger_state(arena, &both->theirs)};
    struct supplier_terms terms;
    struct supplier_status merged;
    return settle_terms(merge, both, &sides[0], &sides[1], &terms) &&
           ledger_recount(arena, merge->station, both->subject, sides, &terms, &merged,
                          merge->err) &&
           tell_of_severities(merge, both->subject, &sides[0], &sides[1], &merged);
}
