/* What the operator enters on a unit: findings, a serial, photos and a hold. */
#include "domain/judging/entering.h"
#include "domain/judging/fit.h"
#include "station/bench/state.h"
#include "station/workflow/lot/admit.h"
#include "station/workflow/lot/glass_sizes.h"

/* `before` is the progress without the finding that was just added. */
static bool store_finding(struct bench *bench, const struct progress *before, struct error *err)
{
    struct work *work = &bench->work;
    if (!work->saved) {
        *LIST_PUSH(work->arena, &work->fresh) = (struct fresh_entry){INPUT_FINDING, *before};
        return bench_store_entries(bench, err);
    }
    const struct finding added = work->now.findings.items[work->now.findings.count - 1];
    work->now = *before;
    bool stored = bench_add_to_saved(bench, &added, err);
    return bench_judge(bench, stored ? err : &(struct error){0}) && stored;
}

bool bench_add_finding(struct bench *bench, struct finding finding, struct error *err)
{
    struct work *work = &bench->work;
    struct progress *now = &work->now;
    now->stopped = now->step == BENCH_PATTERN;
    const struct progress before = *now;
    *LIST_PUSH(work->arena, &now->findings) = finding;
    const json_t *sizes =
        glass_sizes_known(work->arena, bench->station, bench->spec, &now->findings, err);
    now->glass_sizes = sizes ? sizes : now->glass_sizes;
    now->findings = findings_without_outdated_answer(work->arena, bench->spec, &before.findings,
                                                     &now->findings);
    if (!bench_judge(bench, err)) {
        *now = before;
        return false;
    }
    bench->turn++;
    if (!store_finding(bench, &before, err))
        return false;
    /* The finding may raise a question, or answer one. */
    if (bench_step_is_ending(now->step))
        return bench_to_end(bench, err);
    return true;
}

int64_t bench_stray_number(const struct bench *bench, const struct bench_event *event)
{
    if (event->action != BENCH_FINDING)
        return 0;
    if (event->number)
        return event->number == bench->work.number ? 0 : event->number;
    bool seen_before_loss = event->turn && event->turn == bench->lost.turn;
    return seen_before_loss || bench->work.now.step == BENCH_DONE ? bench->lost.number : 0;
}

static struct finding as_seen(const struct bench *bench, struct finding finding)
{
    return bench_is_lit(bench) ? finding_seen_lit(bench->work.arena, bench->spec, &finding)
                               : finding;
}

bool bench_enter_finding(struct bench *bench, const struct bench_event *event, struct error *err)
{
    struct work *work = &bench->work;
    struct finding finding = event->finding
                                 ? finding_copy(work->arena, event->finding)
                                 : finding_from_text(work->arena, text_or(event->text, ""));
    if (!findings_fit(work->arena, bench->spec, &(struct finding_list){&finding, 1}, err))
        return false;
    struct unit_entry stray = {.number = bench_stray_number(bench, event)};
    if (!stray.number)
        return work->now.step == BENCH_DONE
                   ? bench_not_now(bench, err)
                   : bench_add_finding(bench, as_seen(bench, finding), err);
    /* An event that is sent again, after a lost reply, is stored once. */
    if (event->turn)
        stray.token =
            arena_format(work->arena, "%s %s", text_number(work->arena, event->turn), finding.text);
    *LIST_PUSH(work->arena, &stray.findings) = finding;
    return bench_store_stray(bench, stray, err);
}

bool bench_enter_serial(struct bench *bench, const char *text, struct error *err)
{
    struct work *work = &bench->work;
    if (!unit_check_serial(work->arena, bench->station, bench->lot, &text, work->number, err) &&
        err->kind != ERROR_OFFLINE)
        return false;
    bench_remember_entry(bench, INPUT_SERIAL);
    work->now.serial = text;
    return bench_store_entries(bench, err);
}

bool bench_enter_photo(struct bench *bench, const char *id, struct error *err)
{
    struct work *work = &bench->work;
    if (work->now.photos.count == UNIT_PHOTOS_MAX)
        return error_set(err, ERROR_INPUT, "a unit may have at most %d photos", UNIT_PHOTOS_MAX);
    if (!attachment_get(work->arena, bench->station->db, id, &(struct bytes){0}, err))
        return false;
    bench_remember_entry(bench, INPUT_PHOTO);
    text_list_add_once(work->arena, &work->now.photos, arena_text(work->arena, id));
    return bench_store_entries(bench, err);
}

bool bench_enter_hold(struct bench *bench, const char *text, struct error *err)
{
    const char *reason = text_field(bench->work.arena, "the reason", text, TEXT_NOTE_MAX, err);
    if (!reason)
        return false;
    bench_remember_entry(bench, INPUT_HOLD);
    bench->work.now.hold = reason;
    return bench_store_entries(bench, err);
}
