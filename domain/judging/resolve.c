/* Looks a finding up in the criteria, and checks that it has the values that it needs. */
#include "domain/judging/context.h"

/* How well a gloved finger places a mark on a drawing of the glass. */
#define NEAR_SLACK (2 * DECIMAL_ONE)

static struct text_list known_keys(const struct finding_reader *reading)
{
    static const char *const own[] = {[FINDING_MARK] = "at near",
                                      [FINDING_CLAUSE] = "at near",
                                      [FINDING_SPACING] = "close rule",
                                      [FINDING_OTHER] = "class at near"};
    const struct criteria *criteria = reading->spec->criteria;
    const struct kind *kind = reading->finding->kind;
    struct arena *arena = reading->arena;
    struct text_list keys = text_split(arena, own[reading->finding->sort], " ");
    text_list_add(arena, &keys, "note");
    if (!kind)
        return keys;
    if (kind->shape == SHAPE_ROUND || kind->round_as)
        text_list_add(arena, &keys, "d");
    if (kind->round_as) {
        text_list_add(arena, &keys, "x");
        text_list_add(arena, &keys, "y");
    }
    if (kind->shape == SHAPE_LINE)
        text_list_add(arena, &keys, LINE_MEAN);
    LIST_EACH (field, &kind->fields)
        text_list_add(arena, &keys, field->key);
    if ((kind->shape != SHAPE_RULED || kind->board) && criteria->zones.count)
        text_list_add(arena, &keys, "zone");
    if (criteria_asks_power(criteria))
        text_list_add_once(arena, &keys, "lit");
    LIST_EACH (dimension, &criteria->glass)
        text_list_add(arena, &keys, dimension->key);
    return keys;
}

static bool check_key(const struct finding_reader *reading, const char *key)
{
    struct text_list known = known_keys(reading);
    if (text_list_find(&known, key) < 0)
        return error_set(reading->err, ERROR_INPUT, "unknown key \"%s\"{+%s}", key,
                         text_hint_part(reading->arena, key, &known));
    return true;
}

static bool read_position(struct finding_reader *reading, const struct finding_position *position)
{
    struct resolved_finding *finding = reading->finding;
    if (!position->given)
        return true;
    finding->placed = true;
    finding->x = position->x;
    finding->y = position->y;
    finding->slack = position->rough ? NEAR_SLACK : 0;
    return check_key(reading, position->rough ? "near" : "at");
}

static bool read_value(struct finding_reader *reading, const char *key, const char *text)
{
    struct resolved_value value = {key, text};
    if (!check_key(reading, key))
        return false;
    if (text_equal(value.key, "note"))
        return error_set(reading->err, ERROR_INPUT, "write a note last, as note=TEXT");
    if (!finding_read_meaning(reading, &value))
        return false;
    const struct resolved_value *earlier = resolved_value(reading->finding, value.key);
    if (earlier && (earlier->size.low != value.size.low || earlier->size.high != value.size.high))
        return error_set(reading->err, ERROR_INPUT, "%s is given as both %s and %s", value.key,
                         earlier->text, text);
    *LIST_PUSH(reading->arena, &reading->finding->values) = value;
    return true;
}

static bool read_clause(struct finding_reader *reading, const char *id)
{
    const struct criteria *criteria = reading->spec->criteria;
    reading->finding->clause = criteria_clause(criteria, id);
    if (reading->finding->clause)
        return true;
    return error_set(reading->err, ERROR_INPUT,
                     "%s has no clause \"%s\"; lcmqc spec show lists its clauses",
                     reading->spec->id, id);
}

static bool read_kind(struct finding_reader *reading, const char *name)
{
    struct arena *arena = reading->arena;
    const struct criteria *criteria = reading->spec->criteria;
    struct resolved_finding *finding = reading->finding;
    if (text_equal(name, "clause")) {
        finding->sort = FINDING_CLAUSE;
    } else if (text_equal(name, "spacing") && criteria->spacings.count) {
        finding->sort = FINDING_SPACING;
    } else if (text_equal(name, "other")) {
        finding->sort = FINDING_OTHER;
    } else if (!(finding->kind = criteria_kind(criteria, name))) {
        struct text_list known = {0};
        LIST_EACH (kind, &criteria->kinds)
            text_list_add(arena, &known, kind->name);
        text_list_add(arena, &known, "clause");
        text_list_add(arena, &known, "other");
        return error_set(reading->err, ERROR_INPUT, "unknown kind \"%s\"{+%s}", name,
                         text_hint_part(arena, name, &known));
    }
    return true;
}

static bool check_complete(struct finding_reader *reading)
{
    struct resolved_finding *finding = reading->finding;
    const struct resolved_value *close = resolved_value(finding, "close");
    finding->close = close && close->size.low;
    if (finding->sort == FINDING_SPACING && !close)
        return error_set(reading->err, ERROR_INPUT, "add close=yes or close=no");
    if (finding->sort == FINDING_OTHER && (!finding->class || !finding->note))
        return error_set(reading->err, ERROR_INPUT, "write it as other class=%s note=what is wrong",
                         reading->spec->scheme.classes.items[0].name);
    if (!finding->kind)
        return true;
    if (finding->kind->shape != SHAPE_RULED)
        return mark_classify_in_zone(reading->arena, reading->spec->criteria, finding,
                                     reading->err);
    LIST_EACH (field, &finding->kind->fields)
        if (!field->yes_no && !resolved_value(finding, field->key) &&
            kind_uses(finding->kind, field->key))
            return finding_lacks(reading->arena, field->key, field->title, reading->err);
    return true;
}

bool finding_resolve(struct arena *arena, const struct spec *spec, const struct finding *given,
                     struct resolved_finding *finding, struct error *err)
{
    struct finding_reader reading = {arena, spec, finding, err};
    *finding = (struct resolved_finding){.text = given->text, .note = given->note, .weight = 1};
    if (given->kind && !read_kind(&reading, given->kind))
        return false;
    if (given->clause && !read_clause(&reading, given->clause))
        return false;
    if (given->malformed) {
        /* Read once more, for the reason. */
        finding_parse(arena, given->text, &(struct finding){0}, err);
        return false;
    }
    LIST_EACH (value, &given->values)
        if (!read_value(&reading, value->key, value->text))
            return false;
    return read_position(&reading, &given->position) && check_complete(&reading);
}
