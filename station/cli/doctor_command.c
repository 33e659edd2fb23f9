#include "station/cli/command.h"
#include "station/cli/output.h"
#include "station/workflow/doctor.h"

#include <stdio.h>

static json_t *diagnoses_json(const struct checkup_list *list, bool sound)
{
    static const char *const results[] = {"ok", "not-checked", "warning", "fail"};
    json_t *checks = json_array();
    LIST_EACH (each, list)
        json_array_append_new(checks, json_pack("{ss ss ss ss?}", "part", each->part, "result",
                                                results[each->health], "found", each->found, "fix",
                                                each->fix));
    return json_pack("{sb so}", "sound", sound, "checks", checks);
}

static bool run_doctor(struct call *call, struct error *err)
{
    static const char *const results[] = {"ok", "not checked", "WARNING", "FAIL"};
    (void)err;
    struct checkup_list list =
        doctor_examine(call->arena, call->station, call_option(call, "fixture"));
    LIST_EACH (each, &list)
        call->failed |= each->health == HEALTH_FAIL;
    if (call->json)
        return print_json(diagnoses_json(&list, !call->failed));
    LIST_EACH (each, &list) {
        printf("%-12s %s: %s\n", results[each->health], each->part, each->found);
        if (each->fix)
            printf("%-12s To fix: %s\n", "", each->fix);
    }
    return true;
}

const struct command doctor_commands[] = {
    {"doctor", "", "Check the settings, specs, fonts, database, clock, GPIO and meters",
     "Says how to fix what is wrong, and then exits with 1. No module is switched on.",
     "lcmqc doctor --fixture raspberry-pi",
     OPTIONS({"fixture", "F", "a wiring file, whose lines and meters are then checked"}),
     run_doctor},
    {0}};
