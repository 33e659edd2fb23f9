/* `judge`: what the criteria make of some findings. */
#include "domain/judging/fit.h"
#include "station/cli/command.h"
#include "station/cli/output.h"
#include "station/cli/unconfirmed.h"

#include <stdio.h>

static void print_judgment(struct arena *arena, const struct judgment *judgment)
{
    const char *class = judgment_class(judgment);
    if (class)
        printf("FAIL (%s)", class);
    else
        printf("PASS");
    if (judgment->not_tested.count)
        printf("; not tested: %s", text_join(arena, &judgment->not_tested, ", "));
    printf("\n");
    struct grid grid = {.arena = arena, .indent = 2};
    LIST_EACH (violation, &judgment->violations)
        GRID_ROW(&grid, violation->class, arena_format(arena, "clause %s", violation->clause),
                 message_text(arena, violation->reason));
    LIST_EACH (observation, &judgment->observations)
        GRID_ROW(&grid, "noted", NULL, message_text(arena, *observation));
    grid_print(&grid);
    LIST_EACH (question, &judgment->questions)
        printf("%s Add \"%s\" or \"%s\".\n", message_text(arena, question->text), question->yes,
               question->no);
}

static bool judge(struct call *call, struct error *err)
{
    const struct spec *spec = station_spec(call->station, call->arguments.items[0], err);
    struct text_list texts = call_rest(call, 1);
    struct finding_list findings = findings_from_texts(call->arena, &texts);
    if (!spec || !findings_fit(call->arena, spec, &findings, err))
        return false;
    const struct judgment *judgment = criteria_judge(call->arena, spec, &findings, NULL, err);
    if (!judgment)
        return false;
    call->failed = judgment->violations.count > 0;
    if (call->json)
        return print_json_by_specs(call, judgment_to_json(judgment, NULL));
    print_judgment(call->arena, judgment);
    return true;
}

const struct command judge_commands[] = {
    {.name = "judge",
     .arguments = "MODEL [FINDING...]",
     .summary = "Judge the findings on one unit, storing nothing",
     .details =
         "Put each finding in quotes, as KIND key=value ..., with lengths in mm unless a unit\n"
         "follows. A size may be a band (d=0.10..0.20), and at=X:Y gives a position.\n"
         "\"clause 10.6\" is a yes/no defect, and \"other class=minor note=TEXT\" one that no\n"
         "clause covers. `lcmqc spec show MODEL` lists the kinds and clauses.",
     .example = "lcmqc judge WH1602C-YGH-CTK \"spot x=0.25 y=0.15\" \"line len=2 w=30um\"",
     .run = judge,
     .needs_no_db = true},
    {0},
};
