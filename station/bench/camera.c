/* The camera at the bench: its look in place of the patterns, and what the operator says to each of
 * its findings. They count from the moment they are seen, and only a decision here takes one away.
 */
#include "base/values/date.h"
#include "base/values/random.h"
#include "domain/judging/entering.h"
#include "station/bench/state.h"
#include "station/workflow/camera/look.h"

/* Else a mark near the camera's limit could be looked at until it is missed. */
enum { LOOKS_MAX = 3 };

struct finding_list bench_findings(const struct bench *bench)
{
    const struct work *work = &bench->work;
    if (!work->now.camera.items.count)
        return work->now.findings;
    return sightings_findings(work->arena, &work->now.camera, &work->now.findings);
}

bool bench_has_sighted(const struct bench *bench)
{
    return bench->work.now.camera.items.count > bench->work.now.camera.settled;
}

const struct sighting_look *bench_look(const struct bench *bench)
{
    const struct progress *now = &bench->work.now;
    return now->run && now->looked ? sighting_last_look(&now->camera) : NULL;
}

bool bench_camera_saw(const struct bench *bench, size_t pattern)
{
    const struct sighting_look *look = bench_look(bench);
    return look && !look->blind &&
           text_list_find(&look->by_eye, bench->spec->patterns.items[pattern].id) < 0;
}

size_t bench_first_open(const struct bench *bench)
{
    const struct sightings *camera = &bench->work.now.camera;
    for (size_t i = camera->settled; i < camera->items.count; i++)
        if (camera->items.items[i].fate == SIGHTED_OPEN)
            return i + 1;
    return 0;
}

bool bench_camera_asks(const struct bench *bench)
{
    const struct sightings *camera = &bench->work.now.camera;
    bool matters = bench->work.judgment->violations.count > 0;
    for (size_t i = camera->settled; i < camera->items.count; i++) {
        const struct sighted *item = &camera->items.items[i];
        /* Once one is confirmed, the rest are not passed over in silence. */
        matters |= sighted_needs_person(item) || item->fate == SIGHTED_CONFIRMED;
    }
    return matters && bench_first_open(bench);
}

bool bench_camera_has_remarks(const struct bench *bench)
{
    const struct sightings *camera = &bench->work.now.camera;
    const struct sighting_look *look = bench_look(bench);
    for (size_t i = camera->settled; i < camera->items.count; i++) {
        enum sighted_fate fate = camera->items.items[i].fate;
        if (fate == SIGHTED_CONFIRMED || fate == SIGHTED_DISMISSED)
            return true;
    }
    return look && look->notes.count;
}

static bool store(struct bench *bench, struct error *err)
{
    return bench->work.saved ? bench_store_sightings(bench, err) : bench_store_entries(bench, err);
}

/* "Not close together" was said of the marks then known. */
static void forget_outdated_answers(struct bench *bench, const struct finding_list *before)
{
    struct work *work = &bench->work;
    struct progress *now = &work->now;
    sightings_pair(work->arena, bench->spec, &now->camera, &now->findings);
    struct finding_list all = bench_findings(bench);
    all = findings_without_outdated_answer(work->arena, bench->spec, before, &all);
    now->findings = sightings_own_findings(work->arena, &now->camera, &all);
    now->questions_skipped = 0;
}

bool bench_to_glass(struct bench *bench, struct error *err)
{
    struct work *work = &bench->work;
    struct progress *now = &work->now;
    if (!unit_has_camera(bench->fixture, bench->spec))
        return bench_to_pattern(bench, 0, err);
    const struct finding_list before = bench_findings(bench);
    const struct unit_look look = {work->arena,    bench->station, bench->spec, bench->fixture,
                                   now->run,       &now->camera,   work->wiped, random_seed(),
                                   bench->lot->id, work->number};
    if (!unit_camera_look(&look, err)) {
        bench_lose_power(bench);
        return false;
    }
    const struct sighting_look *last = sighting_last_look(&now->camera);
    bench->smallest_mark = last->blind ? bench->smallest_mark : last->smallest_mark;
    work->wiped = work->wiped && last->blind;
    /* No undo reaches back past a look. */
    work->fresh.count = 0;
    now->tests++;
    now->looked = true;
    now->shown = 0;
    now->unseen = (struct text_list){0};
    now->stopped = now->cut_short = false;
    forget_outdated_answers(bench, &before);
    struct error fault;
    if (!bench_judge(bench, err)) {
        bench_lose_power(bench);
        return false;
    }
    if (!bench_has_sighted(bench) || store(bench, &fault))
        return bench_to_pattern(bench, 0, err);
    /* What could not be stored is still in hand, and must be shown. */
    bench_to_pattern(bench, 0, err);
    *err = fault;
    return false;
}

bool bench_may_look_again(const struct bench *bench)
{
    const struct work *work = &bench->work;
    const struct sighting_look *look = bench_look(bench);
    if (look && work->now.step == BENCH_PATTERN)
        return look->blind != NULL;
    size_t looks = 0;
    for (size_t i = work->looks_before; i < work->now.camera.looks.count; i++)
        looks += !work->now.camera.looks.items[i].blind;
    return look && work->now.step == BENCH_CAMERA && looks < LOOKS_MAX;
}

static bool look_again(struct bench *bench, struct error *err)
{
    bench->work.wiped |= bench->work.now.step == BENCH_CAMERA;
    if (fixture_powered(bench->fixture))
        return bench_to_glass(bench, err);
    bench_lose_power(bench);
    return true;
}

static bool refuse(const struct bench *bench, const char *key, struct error *err)
{
    return error_say(err, ERROR_REFUSED, MESSAGE(bench->work.arena, key));
}

static void decide(struct bench *bench, struct sighted *item, enum sighted_fate fate,
                   const char *reason)
{
    item->fate = fate;
    item->reason = reason;
    item->by = (struct signature){arena_text(bench->work.arena, bench->station->actor), NULL,
                                  moment_now()};
    /* What the operator enters after this is something that the camera missed. */
    item->apart |= fate == SIGHTED_CONFIRMED && !item->twin;
}

static bool confirm(struct bench *bench, struct sighted *item, const char *size, struct error *err)
{
    int choice = size ? text_list_find(&item->sizes, size) : -1;
    if (choice >= 0)
        item->size = item->sizes.items[choice];
    if (size ? choice < 0 : sighted_needs_size(item))
        return refuse(bench, TERM("measure this mark, and pick one of the sizes that it may have"),
                      err);
    decide(bench, item, SIGHTED_CONFIRMED, NULL);
    return true;
}

static bool decide_one(struct bench *bench, const struct bench_event *event, const char *reason,
                       struct error *err)
{
    struct sightings *camera = &bench->work.now.camera;
    size_t index = (size_t)event->number - 1;
    if (index < camera->settled || index >= camera->items.count ||
        camera->items.items[index].fate == SIGHTED_WIPED)
        return refuse(bench, TERM("this unit has no such entry"), err);
    struct sighted *item = sightings_edit(bench->work.arena, camera, index);
    if (event->action == BENCH_CONFIRM)
        return confirm(bench, item, event->text, err);
    if (event->action == BENCH_DISMISS) {
        decide(bench, item, SIGHTED_DISMISSED, reason);
        return true;
    }
    if (!item->twin)
        return bench_not_now(bench, err);
    item->apart = true;
    item->fate = SIGHTED_OPEN;
    return true;
}

size_t bench_sighted_plain(const struct bench *bench)
{
    const struct sightings *camera = &bench->work.now.camera;
    size_t count = 0;
    for (size_t i = camera->settled; i < camera->items.count; i++)
        count += camera->items.items[i].fate == SIGHTED_OPEN &&
                 !sighted_needs_person(&camera->items.items[i]);
    return count;
}

static bool decide_all(struct bench *bench, enum bench_action action, const char *reason,
                       struct error *err)
{
    struct sightings *camera = &bench->work.now.camera;
    bool dismisses = action == BENCH_DISMISS;
    if (bench->work.now.step != BENCH_CAMERA || action == BENCH_APART ||
        (!dismisses && !bench_sighted_plain(bench)))
        return bench_not_now(bench, err);
    sightings_edit(bench->work.arena, camera, 0);
    for (size_t i = camera->settled; i < camera->items.count; i++) {
        struct sighted *item = &camera->items.items[i];
        if (item->fate == SIGHTED_OPEN && (dismisses || !sighted_needs_person(item)))
            decide(bench, item, dismisses ? SIGHTED_DISMISSED : SIGHTED_CONFIRMED, reason);
    }
    return true;
}

bool bench_camera_handle(struct bench *bench, const struct bench_event *event, struct error *err)
{
    struct work *work = &bench->work;
    if (!bench_is_open_to(bench, event->action))
        return bench_not_now(bench, err);
    if (event->action == BENCH_LOOK_AGAIN)
        return look_again(bench, err);
    const char *reason = NULL;
    if (event->action == BENCH_DISMISS &&
        !(reason =
              text_field(work->arena, "the reason", text_or(event->text, ""), TEXT_NOTE_MAX, err)))
        return false;
    const struct progress before = work->now;
    const struct finding_list counted = bench_findings(bench);
    bool decided = event->number ? decide_one(bench, event, reason, err)
                                 : decide_all(bench, event->action, reason, err);
    if (decided)
        forget_outdated_answers(bench, &counted);
    if (!decided || !bench_judge(bench, err)) {
        work->now = before;
        return false;
    }
    if (!work->saved)
        *LIST_PUSH(work->arena, &work->fresh) = (struct fresh_entry){INPUT_DECISION, before};
    return work->saved ? bench_show_again(bench, err) && store(bench, err)
                       : bench_store_and_show(bench, err);
}
