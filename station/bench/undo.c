/* Taking back an entry, and going back a step. Going back never costs an entry, however often it is
 * done: once the bench has left the step at which one was made, only withdrawing it removes it. */
#include "domain/judging/entering.h"
#include "station/bench/state.h"
#include "station/workflow/lot/glass_sizes.h"

const char *bench_input_name(enum bench_input input)
{
    static const char *const names[] = {"finding",  "photo", "serial", "hold",
                                        "decision", "step",  NULL};
    return names[input];
}

void bench_remember_step(struct bench *bench)
{
    struct work *work = &bench->work;
    *LIST_PUSH(work->arena, &work->steps) = work->now;
    work->fresh.count = 0;
    bench->turn++;
}

void bench_remember_entry(struct bench *bench, enum bench_input input)
{
    struct work *work = &bench->work;
    work->now.stopped = work->now.step == BENCH_PATTERN;
    *LIST_PUSH(work->arena, &work->fresh) = (struct fresh_entry){input, work->now};
    bench->turn++;
}

struct bench_undo bench_next_undo(const struct bench *bench)
{
    const struct work *work = &bench->work;
    if (work->fresh.count)
        return (struct bench_undo){work->fresh.items[work->fresh.count - 1].input, work->now.step,
                                   work->now.index};
    const struct progress *last =
        work->steps.count ? &work->steps.items[work->steps.count - 1] : NULL;
    if (!last || last->tests != work->now.tests)
        return (struct bench_undo){INPUT_NONE};
    return (struct bench_undo){INPUT_STEP, last->step, last->index};
}

static void copy_entries(struct progress *to, const struct progress *from)
{
    to->findings = from->findings;
    to->camera = from->camera;
    to->glass_sizes = from->glass_sizes;
    to->photos = from->photos;
    to->serial = from->serial;
    to->hold = from->hold;
}

bool bench_show_again(struct bench *bench, struct error *err)
{
    const struct progress *now = &bench->work.now;
    if (now->step == BENCH_PATTERN)
        return bench_to_pattern(bench, now->index, err);
    bench_go(bench, bench_step_is_ending(now->step) ? bench_ending_step(bench) : now->step,
             now->index);
    return true;
}

static void restore_last_step(struct work *work)
{
    struct progress earlier = work->steps.items[--work->steps.count];
    copy_entries(&earlier, &work->now);
    earlier.stopped = earlier.step == BENCH_PATTERN;
    work->now = earlier;
    work->fresh.count = 0;
}

bool bench_step_back(struct bench *bench, struct error *err)
{
    restore_last_step(&bench->work);
    bench->turn++;
    return bench_judge(bench, err) && bench_show_again(bench, err);
}

bool bench_store_and_show(struct bench *bench, struct error *err)
{
    struct work *work = &bench->work;
    /* A unit that no longer fails must be seen to the end. */
    while (work->now.cut_short && !work->judgment->violations.count && work->steps.count)
        restore_last_step(work);
    struct error fault;
    bool shown = bench_show_again(bench, &fault);
    if (!bench_store_entries(bench, err))
        return false;
    if (!shown)
        *err = fault;
    return shown;
}

bool bench_undo(struct bench *bench, struct error *err)
{
    struct work *work = &bench->work;
    enum bench_input input = bench_next_undo(bench).input;
    if (input == INPUT_STEP)
        return bench_step_back(bench, err);
    if (input == INPUT_NONE && bench_has_entries(bench) && !work->saved)
        return error_say(err, ERROR_REFUSED,
                         MESSAGE(work->arena, "there is nothing to undo at this step; what was "
                                              "entered earlier stays until it is removed"));
    if (input == INPUT_NONE)
        return error_say(
            err, ERROR_REFUSED,
            MESSAGE(work->arena,
                    "there is nothing to undo on this unit; a saved unit is corrected instead"));
    copy_entries(&work->now, &work->fresh.items[--work->fresh.count].before);
    bench->turn++;
    return bench_judge(bench, err) && bench_store_and_show(bench, err);
}

static bool drop_finding(struct bench *bench, size_t index, struct error *err)
{
    struct work *work = &bench->work;
    struct progress *now = &work->now, before = *now;
    struct finding_list kept = {0};
    for (size_t i = 0; i < before.findings.count; i++)
        if (i != index)
            *LIST_PUSH(work->arena, &kept) = before.findings.items[i];
    now->findings =
        findings_without_outdated_answer(work->arena, bench->spec, &before.findings, &kept);
    const json_t *sizes =
        glass_sizes_known(work->arena, bench->station, bench->spec, &now->findings, err);
    now->glass_sizes = sizes ? sizes : now->glass_sizes;
    now->questions_skipped = 0;
    if (bench_judge(bench, err))
        return true;
    *now = before;
    return false;
}

static void drop_photo(struct work *work, size_t index)
{
    struct text_list kept = {0};
    for (size_t i = 0; i < work->now.photos.count; i++)
        if (i != index)
            text_list_add(work->arena, &kept, work->now.photos.items[i]);
    work->now.photos = kept;
}

bool bench_withdraw(struct bench *bench, const struct bench_event *event, struct error *err)
{
    struct work *work = &bench->work;
    struct progress *now = &work->now;
    int input = text_choice("entry", text_or(event->text, ""), "finding photo serial hold", err);
    if (input < 0)
        return false;
    const size_t counts[] = {now->findings.count, now->photos.count, now->serial != NULL,
                             now->hold != NULL};
    size_t index = event->number ? (size_t)event->number - 1 : 0;
    if (index >= counts[input])
        return error_say(err, ERROR_REFUSED, MESSAGE(work->arena, "this unit has no such entry"));
    if (input == INPUT_FINDING && !drop_finding(bench, index, err))
        return false;
    if (input == INPUT_PHOTO)
        drop_photo(work, index);
    if (input == INPUT_SERIAL)
        now->serial = NULL;
    if (input == INPUT_HOLD)
        now->hold = NULL;
    work->fresh.count = 0;
    now->stopped = now->step == BENCH_PATTERN;
    return bench_store_and_show(bench, err);
}
