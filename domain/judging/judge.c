/* Judges one unit: its findings and the failed checks of its test. */
#include "domain/judging/context.h"
#include "domain/judging/low_current.h"

#include <stdlib.h>
#include <string.h>

static bool is_reported(const struct judgment *judgment, const char *clause, const char *kind)
{
    LIST_EACH (violation, &judgment->violations)
        if (text_equal(violation->clause, clause) &&
            text_equal(text_or(violation->kind, ""), text_or(kind, "")))
            return true;
    return false;
}

static void observe_remarks(struct judge_context *context, const struct test_run *run)
{
    struct arena *arena = context->arena;
    if (test_run_read_back(run) == READ_BACK_FAILED)
        return;
    LIST_EACH (check, &run->checks)
        if (check->remark && check->detail)
            judge_add_observation(
                context,
                MESSAGE(arena, "{@what} is {value}: {+remark}", "@what", check->id, "value",
                        quantity_text(arena, check->value, check->limit.dimension), "+remark",
                        message_value(arena, check->detail)));
}

/* A failure that the criteria do not name still fails the unit, in the most serious class. */
static void judge_test(struct judge_context *context, const struct spec *spec,
                       const struct test_run *run)
{
    LIST_EACH (check, &run->checks) {
        if (check->result != RESULT_FAIL)
            continue;
        const char *name = text_or(check->failure, check->id);
        const struct clause unnamed = {name, spec->scheme.classes.items[0].name,
                                       TERM("Electrical test failed")};
        const struct clause *clause = &unnamed;
        LIST_EACH (failure, &context->criteria->failures)
            if (text_equal(failure->name, name))
                clause = failure->clause;
        const struct message *reason = check->detail ? check->detail : run->diagnosis;
        if (!check->has_value && run->diagnosis)
            reason = run->diagnosis;
        if (!is_reported(context->judgment, clause->id, name))
            judge_add_violation(context, clause, name,
                                reason ? reason : message_plain(context->arena, clause->title));
    }
}

static void judge_stated(struct judge_context *context, const struct resolved_finding *finding)
{
    struct arena *arena = context->arena;
    const struct message *note =
        finding->note ? MESSAGE(arena, "{note}", "note", finding->note) : NULL;
    if (finding->sort == FINDING_OTHER) {
        const struct clause other = {"other", finding->class, TERM("Other defect")};
        judge_add_violation(context, &other, "other", note);
    } else if (finding->sort == FINDING_CLAUSE &&
               (note || !is_reported(context->judgment, finding->clause->id, NULL))) {
        judge_add_violation(context, finding->clause, NULL,
                            note ? note : message_plain(arena, finding->clause->title));
    }
}

/* What an operator records under the clause of a failed test counts as such a failure. */
static enum display_state display_state(const struct judge_context *context,
                                        const struct test_run *run)
{
    LIST_EACH (finding, &context->findings)
        LIST_EACH (failure, &context->criteria->failures)
            if (finding->clause == failure->clause)
                return DISPLAY_FAILS;
    if (run && test_run_failed(run))
        return DISPLAY_FAILS;
    bool was_driven = run && run->fixture.kind != FIXTURE_NONE && test_run_judged(run);
    return was_driven ? DISPLAY_WORKS : DISPLAY_UNTESTED;
}

static int compare_findings(const void *a, const void *b)
{
    return strcmp(((const struct resolved_finding *)a)->text,
                  ((const struct resolved_finding *)b)->text);
}

static struct violation_list by_class(struct arena *arena, const struct scheme *scheme,
                                      const struct violation_list *violations)
{
    struct violation_list sorted = {0};
    LIST_EACH (class, &scheme->classes)
        LIST_EACH (violation, violations)
            if (text_equal(violation->class, class->name))
                *LIST_PUSH(arena, &sorted) = *violation;
    return sorted;
}

static bool read_findings(struct judge_context *context, const struct spec *spec,
                          const struct finding_list *given, struct error *err)
{
    struct arena *arena = context->arena;
    struct resolved_list *findings = &context->findings;
    if (given->count > FINDINGS_MAX)
        return error_set(err, ERROR_INPUT, "a unit takes at most %d findings", FINDINGS_MAX);
    LIST_EACH (finding, given)
        if (!finding_resolve(arena, spec, finding, LIST_PUSH(arena, findings), err))
            return finding_refused(arena, finding->text, err);
    /* Sorted, so that even the order of the reasons is the same however they were entered. */
    if (findings->count)
        qsort(findings->items, findings->count, sizeof *findings->items, compare_findings);
    return true;
}

struct judgment *criteria_judge(struct arena *arena, const struct spec *spec,
                                const struct finding_list *findings, const struct test_run *run,
                                struct error *err)
{
    struct judgment *judgment = ARENA_NEW(arena, struct judgment);
    struct judge_context context = {arena, spec->criteria, .judgment = judgment};
    if (findings && !read_findings(&context, spec, findings, err))
        return NULL;
    context.display = display_state(&context, run);
    if (run) {
        judge_test(&context, spec, run);
        observe_remarks(&context, run);
    }
    LIST_EACH (finding, &context.findings)
        judge_stated(&context, finding);
    judge_counted_marks(&context);
    judge_totals(&context);
    judge_spacings(&context);
    LIST_EACH (kind, &spec->criteria->kinds)
        if (kind->shape == SHAPE_RULED && !judge_rules(&context, kind, err))
            return NULL;
    judgment->violations = by_class(arena, &spec->scheme, &judgment->violations);
    return judgment;
}
