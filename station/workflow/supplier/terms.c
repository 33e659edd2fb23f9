#include "station/workflow/supplier/terms.h"

#include "station/workflow/station.h"

#include <string.h>

enum { STAMP_DIGITS = 12 };

const char *term_get(const struct supplier_terms *terms, const struct term_kind *kind)
{
    return *(const char *const *)((const char *)terms + kind->offset);
}

void term_set(struct supplier_terms *terms, const struct term_kind *kind, const char *value)
{
    *(const char **)((char *)terms + kind->offset) = value;
}

const char *class_term_get(const struct class_term_list *terms, const char *class)
{
    LIST_EACH (term, terms)
        if (text_equal(term->class, class))
            return term->value;
    return NULL;
}

void class_term_set(struct arena *arena, struct class_term_list *terms, const char *class,
                    const char *value)
{
    LIST_EACH (term, terms)
        if (text_equal(term->class, class)) {
            term->value = value;
            return;
        }
    *LIST_PUSH(arena, terms) = (struct class_term){class, value};
}

bool terms_given(const struct supplier_terms *terms, bool of_plans)
{
    TERM_KIND_EACH (kind)
        if (term_get(terms, kind) && (kind->of_plans || !of_plans))
            return true;
    return terms->aqls.count || terms->standards.count;
}

struct supplier_terms terms_of_spec(struct arena *arena, const struct spec *spec)
{
    const struct scheme *scheme = &spec->scheme;
    struct supplier_terms terms = {.level = scheme->level,
                                   .sampling = scheme->double_plans ? "double" : "single",
                                   .standard = standard_id(scheme->standard),
                                   .limit_numbers = scheme->no_limit_numbers ? "no" : "yes",
                                   .certificate = "no"};
    if (spec->claim_days)
        terms.claim_days = text_number(arena, spec->claim_days);
    if (spec->functional_claim_days)
        terms.functional_claim_days = text_number(arena, spec->functional_claim_days);
    LIST_EACH (class, &scheme->classes) {
        class_term_set(arena, &terms.aqls, class->name, class->aql);
        if (class->own_standard)
            class_term_set(arena, &terms.standards, class->name, standard_id(class->standard));
    }
    return terms;
}

struct scheme terms_scheme(struct arena *arena, const struct supplier_terms *terms,
                           const struct spec *spec)
{
    struct scheme scheme = spec->scheme;
    scheme.level = text_or(terms->level, scheme.level);
    if (terms->sampling)
        scheme.double_plans = text_equal(terms->sampling, "double");
    if (terms->standard)
        scheme.standard = standard_of(terms->standard);
    if (terms->limit_numbers)
        scheme.no_limit_numbers = text_equal(terms->limit_numbers, "no");
    scheme.classes = (struct defect_class_list){0};
    LIST_EACH (class, &spec->scheme.classes) {
        struct defect_class *agreed = LIST_PUSH(arena, &scheme.classes);
        const char *standard = class_term_get(&terms->standards, class->name);
        *agreed = *class;
        agreed->aql = text_or(class_term_get(&terms->aqls, class->name), class->aql);
        /* A standard for the whole model must not take a critical class off its own unnoticed. */
        if (standard || !class->own_standard)
            agreed->standard = standard ? standard_of(standard) : scheme.standard;
    }
    return scheme;
}

static json_t *classes_to_record(const struct class_term_list *terms, const char *member)
{
    json_t *list = json_array();
    LIST_EACH (term, terms)
        json_array_append_new(list,
                              json_pack("{ss ss}", "class", term->class, member, term->value));
    return list;
}

json_t *terms_to_record(const struct supplier_terms *terms)
{
    json_t *json = json_pack("{so so}", "aqls", classes_to_record(&terms->aqls, "aql"), "standards",
                             classes_to_record(&terms->standards, "standard"));
    TERM_KIND_EACH (kind)
        json_object_set_new(json, kind->name, json_text(term_get(terms, kind)));
    return json_prune(json);
}

struct supplier_terms terms_from_record(struct arena *arena, const json_t *json)
{
    struct supplier_terms terms = {0};
    TERM_KIND_EACH (kind)
        term_set(&terms, kind, json_get_text(json, kind->name));
    JSON_EACH (item, json, "aqls")
        class_term_set(arena, &terms.aqls, json_get_text(item, "class"),
                       json_get_text(item, "aql"));
    JSON_EACH (item, json, "standards")
        class_term_set(arena, &terms.standards, json_get_text(item, "class"),
                       json_get_text(item, "standard"));
    return terms;
}

static json_t *classes_to_view(const struct class_term_list *terms)
{
    json_t *json = json_object();
    LIST_EACH (term, terms)
        json_put_text(json, term->class, term->value);
    return json;
}

json_t *terms_to_view(const struct supplier_terms *terms)
{
    json_t *json = json_pack("{so so}", "aql", classes_to_view(&terms->aqls), "class_standard",
                             classes_to_view(&terms->standards));
    TERM_KIND_EACH (kind)
        json_object_set_new(json, kind->name, json_text(term_get(terms, kind)));
    return json;
}

static void say_classes(struct arena *arena, const struct supplier_terms *terms,
                        struct message_list *parts)
{
    LIST_EACH (own, &terms->aqls)
        *LIST_PUSH(arena, parts) =
            MESSAGE(arena, "{@class} AQL {aql}", "@class", own->class, "aql", own->value);
    LIST_EACH (own, &terms->standards)
        *LIST_PUSH(arena, parts) = MESSAGE(arena, "{@class} by {@standard}", "@class", own->class,
                                           "@standard", standard_title(standard_of(own->value)));
}

const char *supplier_terms_translate(struct arena *arena, const struct supplier_terms *terms,
                                     const json_t *catalogue)
{
    struct message_list parts = {0};
    TERM_KIND_EACH (kind) {
        if (term_get(terms, kind))
            *LIST_PUSH(arena, &parts) = kind->say(arena, term_get(terms, kind));
        /* The classes come after the level, as a plan is usually quoted. */
        if (kind == term_kinds)
            say_classes(arena, terms, &parts);
    }
    struct text_list texts = {0};
    LIST_EACH (part, &parts)
        text_list_add(arena, &texts, message_translate(arena, *part, catalogue));
    return texts.count ? text_join(arena, &texts, ", ") : NULL;
}

const char *supplier_terms_text(struct arena *arena, const struct supplier_terms *terms)
{
    return supplier_terms_translate(arena, terms, NULL);
}

const char *supplier_terms_stamp(struct arena *arena, const struct supplier_terms *terms)
{
    const char *text = text_or(supplier_terms_text(arena, terms), "");
    struct digest digest = digest_of(text, strlen(text));
    return digest_text(arena, &digest, STAMP_DIGITS);
}
