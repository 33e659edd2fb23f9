/* What the bench says of its camera. */
#include "domain/judging/same_mark.h"
#include "station/bench/state.h"
#include "station/workflow/camera/look.h"

const struct message *bench_sighted_prompt(struct arena *arena, const struct sighted *item)
{
    if (sighted_needs_size(item))
        return MESSAGE(arena, "It is near the edge of a size band. Measure it with the gauge.");
    if (item->twin)
        return MESSAGE(arena, "Is it the one that you entered? Then it counts once.");
    if (item->doubtful)
        return MESSAGE(arena,
                       "Measure it and enter it as a defect, or confirm the camera's guess.");
    return MESSAGE(arena, "Confirm it, or dismiss it with a reason.");
}

/* Until it has looked here, the lot's latest unit tells how small a mark it can measure. */
static decimal smallest_mark(const struct bench *bench)
{
    const struct unit *unit = lot_unit(bench->lot, bench->lot->last_saved);
    const struct sighting_look *look = unit ? sighting_last_look(&unit->camera) : NULL;
    bool by_this_camera =
        look && text_equal(unit_run(unit)->fixture.name, fixture_stamp(bench->fixture)->name);
    return bench->smallest_mark || !by_this_camera ? bench->smallest_mark : look->smallest_mark;
}

static const struct message *operators_part(struct arena *arena, const struct bench *bench)
{
    decimal size = smallest_mark(bench);
    if (!size)
        return MESSAGE(arena, "The back, the solder and the finest marks are yours: the camera "
                              "cannot see them.");
    if (!criteria_count_marks_under(bench->spec->criteria, size))
        return MESSAGE(arena, "The back and the solder are yours: the camera cannot see them.");
    return MESSAGE(arena,
                   "The back, the solder and marks under {size} mm are yours: the camera cannot "
                   "see them.",
                   "size", decimal_text(arena, size));
}

static struct message_list notes_of(struct arena *arena, const struct bench *bench)
{
    struct message_list notes = {0};
    const struct sighting_look *look = bench_look(bench);
    bool at_pattern = bench->work.now.step == BENCH_PATTERN;
    if (look && look->blind) {
        *LIST_PUSH(arena, &notes) = look->blind;
        if (at_pattern)
            *LIST_PUSH(arena, &notes) = MESSAGE(
                arena,
                "That says nothing of the unit, good or bad. Look at the patterns yourself.");
    } else if (look) {
        LIST_EACH (note, &look->notes)
            *LIST_PUSH(arena, &notes) = *note;
        if (at_pattern)
            *LIST_PUSH(arena, &notes) = MESSAGE(arena, "The camera leaves this pattern to you.");
    }
    return notes;
}

void bench_view_camera(struct arena *arena, const struct bench *bench, struct bench_view *view)
{
    view->has_camera = unit_has_camera(bench->fixture, bench->spec);
    view->camera = &bench->work.now.camera;
    view->camera_notes = notes_of(arena, bench);
    if (view->has_camera && view->step == BENCH_LOOK)
        view->operators_part = operators_part(arena, bench);
    if (view->step != BENCH_CAMERA)
        return;
    view->sighted = bench_first_open(bench);
    view->sighted_plain = bench_sighted_plain(bench);
}
