#include "domain/spec/texts.h"

#include "domain/judging/rules.h"

static void add(json_t *texts, const char *text)
{
    if (!text_empty(text))
        json_object_set_new(texts, text, json_true());
}

static void add_each(json_t *texts, const struct text_list *list)
{
    LIST_EACH (text, list)
        add(texts, *text);
}

static void add_limits(json_t *texts, const struct spec_limit_list *limits)
{
    LIST_EACH (limit, limits) {
        add(texts, limit->title);
        add(texts, limit->condition);
    }
}

static void add_criteria(json_t *texts, const struct criteria *criteria)
{
    LIST_EACH (clause, &criteria->clauses) {
        add(texts, clause->title);
        add(texts, clause->text);
    }
    LIST_EACH (kind, &criteria->kinds) {
        add(texts, kind->title);
        add(texts, kind->plural);
        LIST_EACH (field, &kind->fields)
            add(texts, field->title);
    }
    LIST_EACH (kind, &criteria->offers)
        LIST_EACH (field, &kind->fields)
            add(texts, field->title);
    LIST_EACH (dimension, &criteria->glass)
        add(texts, dimension->title);
    LIST_EACH (zone, &criteria->zones) {
        add(texts, zone->name);
        add(texts, zone->title);
    }
}

void spec_texts(json_t *texts, const struct spec *spec)
{
    add(texts, spec->description);
    add(texts, spec->module.controller);
    add(texts, spec->module.font_rom);
    add_each(texts, &spec->inspection_conditions);
    add_each(texts, &spec->storage_conditions);
    add_limits(texts, &spec->limits);
    add_limits(texts, &spec->absolute_maximums);
    add_limits(texts, &spec->substances);
    add_criteria(texts, spec->criteria);
    LIST_EACH (class, &spec->scheme.classes)
        add(texts, class->name);
    LIST_EACH (fact, &spec->facts) {
        add(texts, fact->title);
        add(texts, fact->text);
    }
    LIST_EACH (pattern, &spec->patterns) {
        add(texts, pattern->title);
        add(texts, pattern->look_for);
    }
    LIST_EACH (test, &spec->reliability) {
        add(texts, test->title);
        add(texts, test->condition);
    }
    LIST_EACH (precaution, &spec->precautions) {
        add(texts, precaution->text);
        add(texts, precaution->brief);
    }
    LIST_EACH (assumption, &spec->assumptions) {
        add(texts, assumption->about);
        add(texts, assumption->value);
        add(texts, assumption->reason);
    }
}
