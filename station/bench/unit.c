/* The bench's unit as the lot knows it: reserving it, storing what is entered, and saving it. */
#include "base/values/date.h"
#include "domain/lot/sighting_rules.h"
#include "station/bench/state.h"
#include "station/workflow/lot/glass_sizes.h"
#include "station/workflow/lot/spool.h"

#include <stdio.h>

const struct unit_in_hand *bench_reservation(const struct bench *bench)
{
    return bench->lot->cancelled ? NULL : lot_in_hand_by_token(bench->lot, bench->token);
}

bool bench_could_draw(const struct bench *bench, enum reserving which)
{
    const struct lot *lot = bench->lot;
    if (lot->closed || lot->cancelled)
        return false;
    if (which == RESERVE_OWN_OR_NEXT &&
        lot_in_hand_at(lot, bench->station->config.station, bench->name))
        return true;
    return lot->free_place || (which == RESERVE_NEXT_OR_IDLE && lot_idle_unit(lot));
}

void bench_clear_work(struct bench *bench)
{
    struct work *work = &bench->work;
    arena_free(work->arena);
    *work = (struct work){.arena = arena_new()};
    work->judgment = ARENA_NEW(work->arena, struct judgment);
    work->now.unseen = spec_unseen_unpowered(work->arena, bench->spec);
    work->next_token = spool_new_token(work->arena);
    if (fixture_stamp(bench->fixture)->kind == FIXTURE_SIMULATED)
        fixture_sim_remove(bench->fixture);
    /* Without the remembered sizes the operator is only asked for them again. */
    work->now.glass_sizes = glass_sizes_known(work->arena, bench->station, bench->spec,
                                              &work->now.findings, &(struct error){0});
}

/* One by one, so that each can still be undone. */
static void take_up_entries(struct bench *bench, const struct unit_in_hand *unit)
{
    struct work *work = &bench->work;
    struct progress *now = &work->now;
    const struct finding_list own =
        sightings_own_findings(work->arena, &unit->camera, &unit->findings);
    now->camera = unit->camera;
    if (unit->serial) {
        bench_remember_entry(bench, INPUT_SERIAL);
        now->serial = unit->serial;
    }
    LIST_EACH (finding, &own) {
        bench_remember_entry(bench, INPUT_FINDING);
        *LIST_PUSH(work->arena, &now->findings) = *finding;
    }
    LIST_EACH (photo, &unit->photos) {
        bench_remember_entry(bench, INPUT_PHOTO);
        text_list_add(work->arena, &now->photos, *photo);
    }
    if (unit->hold) {
        bench_remember_entry(bench, INPUT_HOLD);
        now->hold = unit->hold;
    }
    LIST_EACH (attempt, &unit->attempts)
        *LIST_PUSH(work->arena, &work->failures) = *attempt;
    const json_t *sizes = glass_sizes_known(work->arena, bench->station, bench->spec,
                                            &now->findings, &(struct error){0});
    now->glass_sizes = sizes ? sizes : now->glass_sizes;
}

static void use_token(struct bench *bench, const char *token)
{
    snprintf(bench->token, sizeof bench->token, "%s", token);
}

static bool draw(struct bench *bench, enum reserving which, struct error *err)
{
    struct work *work = &bench->work;
    bench_clear_work(bench);
    bench_go(bench, BENCH_DONE, 0);
    if (!bench_reservation(bench) && bench_could_draw(bench, which)) {
        /* A token that had a unit is never used again, as its entries may have been stored late. */
        if (bench->token_used)
            use_token(bench, spool_new_token(work->arena));
        bench->token_used = false;
        struct claim claim = {bench->token, bench->name};
        if (!unit_reserve(bench->station, bench->lot, claim, which, err))
            return false;
    }
    const struct unit_in_hand *unit = bench_reservation(bench);
    if (!unit)
        return true;
    bench->token_used = true;
    work->number = unit->number;
    work->draw = unit->draw;
    work->place = unit->place;
    work->revision = unit->revision;
    work->now.step = BENCH_LOOK;
    take_up_entries(bench, unit);
    bench_go(bench, work->failures.count ? BENCH_FAILED : BENCH_LOOK, 0);
    return bench_judge(bench, err);
}

bool bench_draw(struct bench *bench, enum reserving which, struct error *err)
{
    if (!draw(bench, which, err))
        return false;
    /* If the database is away now, the unit's test asks. */
    bench_ask_golden(bench, &(struct error){0});
    return true;
}

struct attempt bench_attempt(const struct bench *bench, const struct test_run *run)
{
    const struct work *work = &bench->work;
    return (struct attempt){run,
                            work->retest_reason,
                            {arena_text(work->arena, bench->station->actor), NULL, moment_now()}};
}

struct unit_entry bench_entry(const struct bench *bench)
{
    const struct work *work = &bench->work;
    return (struct unit_entry){.serial = work->now.serial,
                               .token = bench->token,
                               .attempts = work->failures,
                               .findings = bench_findings(bench),
                               .camera = work->now.camera,
                               .photos = work->now.photos,
                               .unseen = work->now.unseen,
                               .hold = work->now.hold,
                               .number = work->number,
                               .revision = work->revision};
}

bool bench_store_entries(struct bench *bench, struct error *err)
{
    bench->work.revision++;
    const struct unit_entry entry = bench_entry(bench);
    return unit_save_entries(bench->station, bench->lot, &entry, err);
}

bool bench_store_stray(struct bench *bench, struct unit_entry entry, struct error *err)
{
    entry.token = entry.token ? entry.token : spool_new_token(bench->work.arena);
    bench->turn++;
    entry.revision = 1;
    if (!unit_save_entries(bench->station, bench->lot, &entry, err))
        return false;
    return error_say(err, ERROR_OFFLINE,
                     MESSAGE(bench->work.arena,
                             "the database server is away. What you found is kept on the station, "
                             "and will hold the lot for an engineer"));
}

static enum lamp lamp_for(const struct unit *unit)
{
    if (unit->held)
        return LAMP_OFF;
    return unit->judgment.violations.count ? LAMP_FAIL : LAMP_PASS;
}

bool bench_finish_unit(struct bench *bench, int64_t number, struct error *err)
{
    enum lamp lamp = lamp_for(lot_unit(bench->lot, number));
    bench->lost = (struct lost_unit){0};
    bench->last_saved = number;
    bench->finished++;
    return bench_draw(bench, RESERVE_NEXT, err) && fixture_lamp(bench->fixture, lamp, err);
}

bool bench_save(struct bench *bench, struct error *err)
{
    struct work *work = &bench->work;
    /* Should anything fail from here on, the unit waits in review with nothing lost. */
    bench_go(bench, BENCH_REVIEW, 0);
    if (!fixture_off(bench->fixture, err))
        return false;
    if (work->saved)
        return bench_save_retest(bench, err);
    work->revision += !work->kept;
    struct unit_entry entry = bench_entry(bench);
    entry.next = (struct claim){work->next_token, bench->name};
    entry.attempts = (struct attempt_list){0};
    LIST_EACH (failure, &work->failures)
        *LIST_PUSH(work->arena, &entry.attempts) = *failure;
    if (work->now.run)
        *LIST_PUSH(work->arena, &entry.attempts) = bench_attempt(bench, work->now.run);
    const struct unit *unit = unit_save(bench->station, bench->lot, &entry, err);
    work->kept = !unit && err->kind == ERROR_OFFLINE;
    if (!unit)
        return false;
    use_token(bench, work->next_token);
    bench->token_used = false;
    return bench_finish_unit(bench, unit->number, err);
}
