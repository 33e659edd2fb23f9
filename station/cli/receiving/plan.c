/* The command `plan`. */
#include "station/cli/command.h"
#include "station/cli/output.h"
#include "station/workflow/plan_lookup.h"

#include <inttypes.h>
#include <math.h>
#include <stdio.h>

enum { BAR_WIDTH = 50 };

static void print_stages(const struct plan_answer *answer)
{
    const struct plan *plan = &answer->plan;
    const char *counted = answer->defects ? "defects" : "defective";
    for (int i = 0; i < plan->stage_count; i++) {
        const struct stage *stage = &plan->stages[i];
        bool whole = stage->sample_size == answer->request.lot_size;
        printf("  %s %" PRId64 " %sunit%s. Accept with %" PRId64 "%s %s%s; reject with %" PRId64
               " or more.\n",
               i       ? "In between, inspect"
               : whole ? "Inspect all"
                       : "Inspect",
               stage->sample_size, i ? "more " : "", stage->sample_size == 1 ? "" : "s",
               stage->accept, stage->accept ? " or fewer" : "", counted, i ? " in all" : "",
               stage->reject);
        if (i + 1 == plan->stage_count && stage->reject > stage->accept + 1)
            printf("  A count in between accepts the lot, and ends reduced inspection.\n");
    }
    struct arena *arena = arena_new();
    const struct message *arrow = standard_arrow(arena, plan);
    if (arrow)
        printf("  %s\n", message_text(arena, arrow));
    arena_free(arena);
    if (answer->request.double_plan && plan->stage_count == 1)
        printf("  There is no double plan for this lot, so this is the single one.\n");
}

static void print_curve(struct call *call, const struct plan_answer *answer)
{
    json_t *points = json_keep(call->arena, plan_curve_to_json(answer)), *point;
    size_t index;
    printf("\n%12s  accepted\n", answer->defects ? "defects/100" : "% defective");
    json_array_foreach (points, index, point) {
        double chance = json_real_value(json_object_get(point, "acceptance"));
        printf("%12g  %6.1f %%  |", json_real_value(json_object_get(point, "percent")),
               chance * 100);
        for (long i = 0; i < lround(chance * BAR_WIDTH); i++)
            putchar('#');
        putchar('\n');
    }
}

static void print_answer(struct call *call, const struct plan_answer *answer)
{
    const struct plan *plan = &answer->plan;
    if (!plan->letter)
        printf("Lot of %" PRId64 ", index value (AQL) %s\n", answer->request.lot_size, plan->aql);
    else
        printf("Lot of %" PRId64 ", level %s, AQL %s, %s inspection: code letter %s\n",
               answer->request.lot_size, plan->level, plan->aql, severity_name(plan->severity),
               plan->letter);
    print_stages(answer);
    printf("  The plan is from %s.\n", plan_standard_title(plan));
    putchar('\n');
    struct message_list sentences = risk_sentences(call->arena, plan, answer->request.lot_size);
    LIST_EACH (sentence, &sentences)
        puts(message_text(call->arena, *sentence));
    if (answer->fraction >= 0) {
        static const char *const meanings[] = {"lots from such a process", "this one lot",
                                               "counting defects"};
        printf("\nAt %g %s, the chance of acceptance is\n", answer->fraction * 100,
               answer->defects ? "defects in 100 units" : "% defective");
        for (size_t i = 0; i < COUNT_OF(meanings); i++)
            if (plan_chance(answer, i) >= 0)
                printf("  %6.2f %%  %s (%s)\n", plan_chance(answer, i) * 100,
                       plan_distribution_name(i), meanings[i]);
    }
    if (answer->found >= 0) {
        struct interval interval = plan_interval(answer);
        printf("\nWith %" PRId64 " of %" PRId64
               " defective, the lot is %s to %s %% defective (95 %% "
               "confidence).\n",
               answer->found, plan->stages[0].sample_size,
               risk_percent_text(call->arena, interval.low),
               risk_percent_text(call->arena, interval.high));
    }
    if (call_flag(call, "curve"))
        print_curve(call, answer);
}

static bool run_plan(struct call *call, struct error *err)
{
    const char *percent = call_option(call, "at-percent");
    struct plan_question question = {.aql = call_option(call, "aql"),
                                     .standard = call_option(call, "standard"),
                                     .level = call_option(call, "level"),
                                     .severity = call_option(call, "severity"),
                                     .double_plan = call_flag(call, "double")};
    struct plan_answer answer;
    if (!call_count(call, "lot-size", 1, LOT_SIZE_MAX, &question.lot_size, err) ||
        !plan_look_up(&question, &answer, err) ||
        !call_count(call, "found", 0, answer.plan.stages[0].sample_size, &answer.found, err) ||
        (percent && !plan_read_percent("--at-percent", percent, &answer, err)))
        return false;
    if (!call->json) {
        print_answer(call, &answer);
        return true;
    }
    json_t *json = plan_answer_to_json(call->arena, &answer, NULL);
    if (call_flag(call, "curve"))
        json_object_set_new(json, "curve", plan_curve_to_json(&answer));
    return print_json(json);
}

const struct command plan_commands[] = {
    {.name = "plan",
     .summary = "Give a standard's sampling plan, and its risks",
     .example = "lcmqc plan --lot-size 500 --aql 0.65 --at-percent 2 --curve",
     .options =
         OPTIONS({"lot-size", "N", "the units in the lot", OPTION_REQUIRED},
                 {"aql", "A", "the acceptable quality level, 0.010 to 1000", OPTION_REQUIRED},
                 {"standard", "S", "mil-std-105e (default), z1.4, iso-2859-1 or c0"},
                 {"level", "L", "I, II (default), III, or S-1 to S-4"},
                 {"severity", "S", "normal (default), tightened or reduced"},
                 {"double", NULL, "the double plan, where there is one"},
                 {"at-percent", "P", "add the chance that a lot P % defective is accepted"},
                 {"curve", NULL, "draw the operating characteristic curve"},
                 {"found", "D",
                  "add the lot's likely defect rate, with D defectives in the (first) sample"}),
     .run = run_plan},
    {0}};
