/* Merging a supplier's switching state and terms. All lots are counted together, but their true
 * order is unknown, so no class comes out laxer than either database had it. */
#include "station/workflow/merge/rules.h"
#include "station/workflow/supplier/ledger.h"

#include <stdlib.h>

/* A larger number is stricter. */
typedef double strictness(const char *value);

static double level_strictness(const char *level)
{
    static const char *const levels[] = {"S-1", "S-2", "S-3", "S-4", "I", "II", "III"};
    size_t place = 0;
    while (place < COUNT_OF(levels) && !text_equal(levels[place], level))
        place++;
    return (double)place;
}

static double aql_strictness(const char *aql)
{
    return -strtod(aql, NULL);
}

static double sampling_strictness(const char *sampling)
{
    return text_equal(sampling, "single");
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

static const char *aql_in(const struct class_aql_list *aqls, const char *class)
{
    LIST_EACH (item, aqls)
        if (text_equal(item->class, class))
            return item->aql;
    return NULL;
}

static struct supplier_terms terms_of_spec(struct merge *merge, const char *model)
{
    const struct spec *spec = station_spec(merge->station, model, &(struct error){0});
    if (!spec)
        return (struct supplier_terms){0};
    struct supplier_terms terms = {spec->scheme.level,
                                   spec->scheme.double_plans ? "double" : "single"};
    LIST_EACH (class, &spec->scheme.classes)
        *LIST_PUSH(merge->arena, &terms.aqls) = (struct class_aql){class->name, class->aql};
    return terms;
}

static struct supplier_terms stricter_terms(struct merge *merge, const char *model,
                                            const struct supplier_terms *ours,
                                            const struct supplier_terms *theirs)
{
    const struct supplier_terms spec = terms_of_spec(merge, model);
    struct supplier_terms terms = {
        stricter_term(ours->level, theirs->level, spec.level, level_strictness),
        stricter_term(ours->sampling, theirs->sampling, spec.sampling, sampling_strictness)};
    struct text_list classes = {0};
    LIST_EACH (item, &ours->aqls)
        text_list_add_once(merge->arena, &classes, item->class);
    LIST_EACH (item, &theirs->aqls)
        text_list_add_once(merge->arena, &classes, item->class);
    LIST_EACH (class, &classes) {
        const char *aql = stricter_term(aql_in(&ours->aqls, *class), aql_in(&theirs->aqls, *class),
                                        aql_in(&spec.aqls, *class), aql_strictness);
        if (aql)
            *LIST_PUSH(merge->arena, &terms.aqls) = (struct class_aql){*class, aql};
    }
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
