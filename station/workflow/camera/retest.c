#include "station/workflow/camera/retest.h"

#include "domain/judging/entering.h"
#include "domain/lot/lot_record.h"
#include "domain/lot/sighting_rules.h"
#include "station/workflow/lot/step.h"

static bool store(const struct step *step, int64_t number, struct sightings camera,
                  size_t looks_known)
{
    struct arena *arena = step->arena;
    const struct unit *unit = lot_unit(step->lot, number);
    const struct spec *spec = lot_spec(step->station, step->lot, step->err);
    if (!spec)
        return false;
    if (unit->camera.looks.count != looks_known)
        return error_say(step->err, ERROR_REFUSED,
                         MESSAGE(arena, "another camera has looked at unit {number} meanwhile",
                                 "number", text_number(arena, number)));
    bool same_retest = unit->camera.settled == camera.settled;
    const struct finding_list own =
        same_retest ? sightings_own_findings(arena, &unit->camera, &unit->findings)
                    : unit->findings;
    sightings_pair(arena, spec, &camera, &own);
    struct finding_list all = sightings_findings(arena, &camera, &own);
    all = findings_without_outdated_answer(arena, spec, &unit->findings, &all);
    const struct judgment *judgment = criteria_judge(arena, spec, &all, unit_run(unit), step->err);
    if (!judgment || !sightings_weigh(arena, spec, &camera, &all, step->err))
        return false;
    json_t *body = unit_corrected_body(number, unit->serial, &all, judgment);
    sighting_put(body, &camera);
    return step_append_noted(step, "unit.sighted", body, "reason", TERM("found in a retest"));
}

bool unit_store_sightings(struct station *station, struct lot *lot, int64_t number,
                          const struct sightings *camera, size_t looks_known, struct error *err)
{
    struct step step = {station, lot, err};
    return step_end(&step, step_begin_as(&step, STEP_RETEST, number) &&
                               store(&step, number, *camera, looks_known));
}
