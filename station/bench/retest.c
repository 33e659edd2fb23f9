/* Testing a saved unit again. It goes through the same steps as a new one, from the seat on. */
#include "station/workflow/camera/retest.h"
#include "domain/judging/entering.h"
#include "domain/lot/sighting_rules.h"
#include "station/bench/state.h"
#include "station/workflow/lot/amend.h"

static const char found_in_retest[] = TERM("found in a retest");

static void take_up_saved_unit(struct bench *bench)
{
    struct work *work = &bench->work;
    const struct unit *unit = lot_unit(bench->lot, work->number);
    work->failures = (struct attempt_list){0};
    LIST_EACH (attempt, &unit->attempts)
        *LIST_PUSH(work->arena, &work->failures) = *attempt;
    work->now.findings = sightings_own_findings(work->arena, &work->now.camera, &unit->findings);
    work->discounted = unit->attempts_discounted;
    work->now.serial = unit->serial;
    work->draw = unit->draw;
    work->place = unit->place;
    /* What is stored is taken back by a correction only. */
    work->steps.count = work->fresh.count = 0;
}

bool bench_begin_retest(struct bench *bench, int64_t number, const char *reason, struct error *err)
{
    struct work *work = &bench->work;
    if (!unit_may_retest(bench->station, bench->lot, number, bench->fixture, err) ||
        !text_field(work->arena, "the reason", reason, TEXT_NOTE_MAX, err))
        return false;
    /* It blames no further unit. The next draw asks again, unless this one passes. */
    bench_drop_golden(bench);
    bench_clear_work(bench);
    bench->lost = (struct lost_unit){0};
    work->saved = true;
    work->number = number;
    work->retest_reason = text_field(work->arena, "the reason", reason, TEXT_NOTE_MAX, err);
    work->now.camera = lot_unit(bench->lot, number)->camera;
    work->now.camera.settled = work->now.camera.items.count;
    work->looks_before = work->looks_stored = work->now.camera.looks.count;
    take_up_saved_unit(bench);
    /* Whatever lies in a real nest may be another unit. */
    bool real = fixture_stamp(bench->fixture)->kind == FIXTURE_REAL;
    bench_go(bench, real ? BENCH_REMOVE : BENCH_SEAT, 0);
    return bench_judge(bench, err) && fixture_lamp(bench->fixture, LAMP_OFF, err) &&
           (!real || bench_to_nest(bench, err));
}

/* In mid-retest the lot was closed, the unit voided or set aside by a copy, or the server lost.
 * What was found is kept. */
static bool keep_refused(struct bench *bench, struct unit_entry entry, struct error *err)
{
    if (err->kind != ERROR_REFUSED && err->kind != ERROR_NOT_FOUND && err->kind != ERROR_OFFLINE)
        return false;
    entry.reason = found_in_retest;
    entry.number = bench->work.number;
    return bench_store_stray(bench, entry, err);
}

bool bench_add_to_saved(struct bench *bench, const struct finding *finding, struct error *err)
{
    struct work *work = &bench->work;
    if (unit_add_finding(bench->station, bench->lot, work->number, finding, found_in_retest, err)) {
        take_up_saved_unit(bench);
        return true;
    }
    struct unit_entry entry = {0};
    *LIST_PUSH(work->arena, &entry.findings) = *finding;
    return keep_refused(bench, entry, err);
}

bool bench_store_failed_retest(struct bench *bench, const struct attempt *attempt,
                               struct error *err)
{
    struct work *work = &bench->work;
    if (unit_store_retest(bench->station, bench->lot, work->number, attempt->run, NULL,
                          attempt->reason, err))
        return true;
    struct unit_entry entry = {0};
    *LIST_PUSH(work->arena, &entry.attempts) = *attempt;
    return keep_refused(bench, entry, err);
}

static bool store_sightings(struct bench *bench, struct error *err)
{
    struct work *work = &bench->work;
    if (!unit_store_sightings(bench->station, bench->lot, work->number, &work->now.camera,
                              work->looks_stored, err))
        return false;
    work->looks_stored = work->now.camera.looks.count;
    return true;
}

bool bench_store_sightings(struct bench *bench, struct error *err)
{
    struct work *work = &bench->work;
    if (store_sightings(bench, err))
        return true;
    struct unit_entry entry = {.findings = bench_findings(bench), .camera = work->now.camera};
    entry.findings = findings_added(work->arena, &work->now.findings, &entry.findings);
    return entry.findings.count && keep_refused(bench, entry, err);
}

bool bench_save_retest(struct bench *bench, struct error *err)
{
    struct work *work = &bench->work;
    if (!lot_unit(bench->lot, work->number))
        return error_say(err, ERROR_REFUSED,
                         lost_unit_message(work->arena, bench->lot, work->number));
    if (work->now.camera.looks.count > work->looks_before && !store_sightings(bench, err))
        return false;
    /* A run that failed was stored when it did. */
    if (work->now.run && !unit_store_retest(bench->station, bench->lot, work->number, work->now.run,
                                            &work->now.unseen, work->retest_reason, err))
        return false;
    return bench_finish_unit(bench, work->number, err);
}
