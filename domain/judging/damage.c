/* Judges the kinds that formulas limit, such as chips in the glass. */
#include "domain/judging/context.h"
#include "domain/judging/formula.h"

struct subject {
    struct judge_context *context;
    const struct resolved_finding *finding;
};

/* One of READING_NAMES. */
static decimal of_readings(const struct resolved_finding *finding, const char *name)
{
    decimal least = INT64_MAX, most = 0;
    LIST_EACH (field, &finding->kind->fields) {
        decimal reading = resolved_value(finding, field->key)->size.low;
        least = reading < least ? reading : least;
        most = reading > most ? reading : most;
    }
    return text_equal(name, "min") ? least : most;
}

static bool look_up(const void *context, const char *name, decimal *value, struct error *err)
{
    const struct subject *subject = context;
    const struct glass_dimension *glass = criteria_glass(subject->context->criteria, name);
    const struct resolved_value *given = resolved_value(subject->finding, name);
    if (glass && glass->value)
        *value = glass->value;
    else if (given)
        *value = given->size.low;
    else if (!glass && subject->finding->kind->readings)
        *value = of_readings(subject->finding, name);
    else
        return finding_lacks(subject->context->arena, name, glass ? glass->title : name, err);
    return true;
}

/* What a rule makes of the findings seen so far. */
struct tally {
    mpq_t size, limit;
    int power, count;
};

static bool is_kept(const struct rule *rule, const struct tally *tally)
{
    return comparison_sign_holds(rule->sign, mpq_cmp(tally->size, tally->limit));
}

static void report_excess(struct judge_context *context, const struct kind *kind,
                          const struct rule *rule, const struct tally *tally)
{
    struct arena *arena = context->arena;
    int power = kind->readings ? 0 : tally->power;
    const char *unit = power == 2 ? " mm²" : power == 1 ? " mm" : "";
    bool is_least = rule->sign[0] == '>';
    const char *limit = arena_format(
        arena, "%s%s", size_text(arena, formula_rounded(tally->limit, is_least)), unit);
    if (formula_list_names(arena, rule->right).count)
        limit = arena_format(arena, "%s (%s)", limit, rule->right);
    if (!text_equal(rule->sign, "<="))
        limit =
            arena_format(arena, "%s %s", text_equal(rule->sign, ">=") ? "≥" : rule->sign, limit);
    struct message *reason =
        tally->count > 1
            ? MESSAGE(arena, "{count} {@kind}: {@size} {value} together, {limit} allowed", "count",
                      text_number(arena, tally->count), "@kind", kind->plural)
            : MESSAGE(arena, "{@kind}: {@size} {value}, {limit} allowed", "@kind", kind->title);
    message_add(arena, reason, "@size", kind_field_title(kind, rule->left));
    message_add(arena, reason, "value",
                arena_format(arena, "%s%s",
                             size_text(arena, formula_rounded(tally->size, !is_least)), unit));
    message_add(arena, reason, "limit", limit);
    judge_add_violation(context, kind->clause, kind->name, reason);
}

/* Findings may disagree about the glass; the strictest limit then holds for their sum. */
static bool tally_add(struct tally *tally, const struct rule *rule,
                      const struct formula_names *names, struct error *err)
{
    mpq_t size, limit;
    int power;
    mpq_inits(size, limit, NULL);
    bool ok = formula_value(rule->left, names, size, &tally->power, err) &&
              formula_value(rule->right, names, limit, &power, err);
    if (!rule->together)
        tally->count = 0;
    if (!tally->count || mpq_cmp(limit, tally->limit) < 0)
        mpq_set(tally->limit, limit);
    if (tally->count++)
        mpq_add(size, size, tally->size);
    mpq_set(tally->size, size);
    mpq_clears(size, limit, NULL);
    return ok;
}

static bool apply_to_finding(struct judge_context *context, const struct resolved_finding *finding,
                             const struct rule *rule, struct tally *tally, struct error *err)
{
    const struct kind *kind = finding->kind;
    struct subject subject = {context, finding};
    struct formula_names names = {look_up, &subject};
    bool applies = true;
    if (rule->when && !comparison_holds(context->arena, rule->when, &names, &applies, err))
        return false;
    if (!applies)
        return true;
    if (rule->never) {
        const struct resolved_value *flag = resolved_value(finding, rule->never);
        if (!flag && rule->ask)
            text_list_add_once(context->arena, &context->judgment->not_tested,
                               question_untested_id(context->arena, kind, rule));
        if (flag && flag->size.low)
            judge_add_violation(context, kind->clause, kind->name,
                                MESSAGE(context->arena, "{@kind} {@where}", "@kind", kind->title,
                                        "@where", kind_field_title(kind, rule->never)));
        return true;
    }
    if (!tally_add(tally, rule, &names, err))
        return false;
    if (!rule->together && !is_kept(rule, tally))
        report_excess(context, kind, rule, tally);
    return true;
}

static bool apply_rule(struct judge_context *context, const struct kind *kind,
                       const struct rule *rule, struct error *err)
{
    struct tally tally = {0};
    bool ok = true;
    mpq_inits(tally.size, tally.limit, NULL);
    LIST_EACH (finding, &context->findings)
        if (ok && finding->kind == kind)
            ok = apply_to_finding(context, finding, rule, &tally, err) ||
                 finding_refused(context->arena, finding->text, err);
    if (ok && rule->together && tally.count && !is_kept(rule, &tally))
        report_excess(context, kind, rule, &tally);
    mpq_clears(tally.size, tally.limit, NULL);
    return ok;
}

bool judge_rules(struct judge_context *context, const struct kind *kind, struct error *err)
{
    struct arena *arena = context->arena;
    size_t violations = context->judgment->violations.count;
    int advisories = context->advisories, count = 0;
    LIST_EACH (finding, &context->findings)
        count += finding->kind == kind;
    if (!count)
        return true;
    LIST_EACH (rule, &kind->rules)
        if (!apply_rule(context, kind, rule, err))
            return false;
    if (context->judgment->violations.count == violations && context->advisories == advisories)
        judge_add_observation(context, MESSAGE(arena, "{count} {@kind} within the limits", "count",
                                               text_number(arena, count), "@kind",
                                               count == 1 ? kind->title : kind->plural));
    return true;
}
