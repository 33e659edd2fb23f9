/* The kinds of finding that formulas limit: damage such as chips, and sets of readings. */
#include "domain/judging/formula.h"
#include "specs/load/file_rules.h"
#include "specs/load/read_criteria.h"

static void read_fields(struct arena *arena, const struct criteria *criteria, struct kind *kind,
                        const struct node *fields, bool yes_no)
{
    NODE_EACH (entry, node_map(fields, NULL)) {
        const char *key = entry->key;
        rule_field_name(entry, yes_no);
        if (criteria_glass(criteria, key))
            node_unusable(entry, NAME_IS_TAKEN);
        *LIST_PUSH(arena, &kind->fields) =
            (struct finding_field){key, node_text(entry, ""), yes_no};
    }
}

static struct text_list field_keys(struct arena *arena, const struct kind *kind, bool yes_no)
{
    struct text_list keys = {0};
    LIST_EACH (field, &kind->fields)
        if (field->yes_no == yes_no)
            text_list_add(arena, &keys, field->key);
    return keys;
}

static bool read_comparison(struct arena *arena, const struct criteria *criteria,
                            const struct kind *kind, const struct node *node)
{
    struct error err;
    bool holds;
    const char *text = node_text(node, NULL);
    if (!text)
        return false;
    if (!comparison_holds(arena, text, NULL, &holds, &err)) {
        node_unusable_error(node, &err);
        return false;
    }
    struct text_list names = formula_list_names(arena, text),
                     known = field_keys(arena, kind, false);
    LIST_EACH (dimension, &criteria->glass)
        text_list_add(arena, &known, dimension->key);
    struct text_list summaries = text_split(arena, kind->readings ? READING_NAMES : "", " ");
    LIST_EACH (name, &summaries)
        text_list_add(arena, &known, *name);
    LIST_EACH (name, &names)
        if (text_list_find(&known, *name) < 0)
            node_unusable(node, "unknown size \"%s\"{+%s}", *name,
                          text_hint_part(arena, *name, &known));
    return true;
}

static void read_rule(struct arena *arena, const struct criteria *criteria, struct kind *kind,
                      const struct node *row)
{
    const struct node *map = node_map(row, "each together never when ask");
    const struct node *each = node_get(map, "each"), *together = node_get(map, "together");
    const struct node *never = node_get(map, "never"), *when = node_get(map, "when");
    struct rule rule = {.never = node_text(never, NULL), .together = together};
    rule.ask = node_flag(node_get(map, "ask"), false);
    if (rule.ask && !never)
        node_unusable(row, "\"ask\" goes with \"never\"");
    struct text_list flags = field_keys(arena, kind, true);
    struct comparison limit;
    struct error err;
    int forms_given = (each != NULL) + (together != NULL) + (never != NULL);
    if (map && forms_given != 1)
        node_unusable(row, "a rule has one of \"each\", \"together\" and \"never\"");
    if (rule.never && text_list_find(&flags, rule.never) < 0)
        node_unusable(never, "unknown question \"%s\"{+%s}", rule.never,
                      text_hint_part(arena, rule.never, &flags));
    if (when && read_comparison(arena, criteria, kind, when))
        rule.when = when->text;
    const struct node *node = each ? each : together;
    if (node && read_comparison(arena, criteria, kind, node) &&
        comparison_split(arena, node->text, &limit, &err)) {
        /* Else one more finding could mend the clause. */
        if (together && limit.sign[0] == '>')
            node_unusable(node, "write the limit of a sum with <= or <");
        rule.sign = limit.sign;
        rule.left = limit.left;
        rule.right = limit.right;
    }
    *LIST_PUSH(arena, &kind->rules) = rule;
}

static void read_readings(struct arena *arena, struct kind *kind, const struct node *readings)
{
    static const char *const titles[READINGS_MAX] = {
        TERM("reading 1"), TERM("reading 2"), TERM("reading 3"), TERM("reading 4"),
        TERM("reading 5"), TERM("reading 6"), TERM("reading 7"), TERM("reading 8"),
        TERM("reading 9"), TERM("reading 10")};
    int count =
        (int)node_integer(node_usable_within(readings, 2, READINGS_MAX), 2, READINGS_MAX, 2);
    kind->readings = true;
    for (int i = 0; i < count && i < READINGS_MAX; i++)
        *LIST_PUSH(arena, &kind->fields) =
            (struct finding_field){arena_format(arena, "r%d", i + 1), titles[i], .plain = true};
}

void kind_read_ruled(struct arena *arena, const struct criteria *criteria, struct kind *kind,
                     const struct node *map)
{
    const struct node *readings = node_get(map, "readings");
    node_map(map,
             readings ? KIND_KEYS "readings rules" : KIND_KEYS "sizes questions readings rules");
    if (readings) {
        read_readings(arena, kind, readings);
    } else {
        read_fields(arena, criteria, kind, node_get(map, "sizes"), false);
        read_fields(arena, criteria, kind, node_get(map, "questions"), true);
    }
    const struct node *rules = node_list(node_get(map, "rules"));
    if (!rules || !rules->count)
        node_unusable(map, RULES_WANTED, RULES_MAX, FIELDS_MAX);
    else
        rule_kind_size(map, rules->count, kind->fields.count);
    NODE_EACH (row, rules)
        read_rule(arena, criteria, kind, row);
}
