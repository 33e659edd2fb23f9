/* Opening and closing a bench, and keeping it in step with what other stations do to its lot. */
#include "base/values/date.h"
#include "base/values/random.h"
#include "station/bench/name.h"
#include "station/bench/state.h"
#include "station/workflow/lot/admit.h"
#include "station/workflow/lot/spool.h"

static bool take_up_lot(struct bench *bench, struct error *err)
{
    struct station *station = bench->station;
    struct lot *lot = bench->lot;
    bench->spec = lot_spec(station, lot, err);
    if (!bench->spec)
        return false;
    if (station->of_bench)
        bench->fixture = fixture_or_hands(bench->fixture, bench->spec);
    bench->name = bench_name_take(bench->arena, station, lot, fixture_stamp(bench->fixture)->name);
    /* Nothing is reserved for a fixture that could not test it. */
    if (bench_could_draw(bench, RESERVE_OWN_OR_NEXT) &&
        (!unit_not_discontinued(station, lot, err) ||
         !unit_ready_fixture(station, lot, bench->fixture, err)))
        return false;
    /* Only now: two running benches of one name would else take a unit from each other for ever. */
    return bench_draw(bench, RESERVE_OWN_OR_NEXT, err);
}

struct bench *bench_open(struct station *station, const char *lot_id, struct fixture *fixture,
                         int settle_ms, struct error *err)
{
    struct arena *arena = arena_new();
    struct bench *bench = ARENA_NEW(arena, struct bench);
    /* Turns start from the clock, so that an event from before a restart matches none of them. */
    *bench = (struct bench){.arena = arena,
                            .station = station,
                            .fixture = fixture,
                            .settle_ms = settle_ms,
                            .turn = moment_now() * 1000000 + (int64_t)(random_seed() % 500000),
                            .token_used = true,
                            .lot = lot_load(arena, station, lot_id, err)};
    if (bench->lot && take_up_lot(bench, err))
        return bench;
    bench_close(bench);
    return NULL;
}

void bench_close(struct bench *bench)
{
    if (!bench)
        return;
    fixture_off(bench->fixture, &(struct error){0});
    /* If this fails, the unit stays idle here and can be taken over. */
    if (bench->lot && bench_reservation(bench) && !bench->work.kept)
        unit_give_back(bench->station, bench->lot, bench->token, &(struct error){0});
    bench_drop_golden(bench);
    arena_free(bench->work.arena);
    arena_free(bench->view_arena);
    arena_free(bench->arena);
}

bool bench_is_stale(const struct bench *bench, bool *stale, struct error *err)
{
    struct arena *arena = arena_new();
    struct record_list news = {0};
    bool ok = journal_read(arena, bench->station->db, arena_format(arena, "lot/%s", bench->lot->id),
                           bench->lot->step, &news, err);
    bool reserving_failed =
        bench->work.now.step == BENCH_DONE && bench_could_draw(bench, RESERVE_NEXT);
    *stale = news.count > 0 || (ok && (reserving_failed || bench->work.kept));
    arena_free(arena);
    return ok;
}

bool bench_has_lost_unit(const struct bench *bench)
{
    const struct lot *lot = bench->lot;
    const struct work *work = &bench->work;
    if (work->now.step == BENCH_DONE)
        return false;
    if (!work->saved)
        return !bench_reservation(bench);
    /* `db copy` may have set aside the version of the lot that had the unit. */
    const struct unit *unit = lot_unit(lot, work->number);
    return lot->closed || lot->cancelled || !unit || unit->voided;
}

/* A correction elsewhere may have made a second sample needless. */
static bool is_surplus(const struct bench *bench)
{
    const struct unit_in_hand *unit = bench_reservation(bench);
    const struct work *work = &bench->work;
    bool untouched = work->now.step == BENCH_LOOK && !bench_has_entries(bench);
    return unit && untouched && !unit->ever_doubted && unit->place > bench->lot->units_needed;
}

static bool drop_lost_unit(struct bench *bench, struct error *err)
{
    const struct progress *now = &bench->work.now;
    bool begun =
        now->step != BENCH_LOOK || now->findings.count || now->hold || bench_has_sighted(bench);
    bench->lost = (struct lost_unit){bench->work.number, bench->turn};
    int64_t number = bench->work.number;
    if (!fixture_off(bench->fixture, err) || !bench_draw(bench, RESERVE_NEXT, err))
        return false;
    struct arena *arena = bench->work.arena;
    if (bench->work.now.step != BENCH_DONE)
        return error_say(err, ERROR_REFUSED,
                         MESSAGE(arena,
                                 "unit {number} was taken over or finished elsewhere; set it aside "
                                 "if it has a defect, and go on with the next",
                                 "number", text_number(arena, number)));
    return !begun || error_say(err, ERROR_REFUSED, lost_unit_message(arena, bench->lot, number));
}

bool bench_refresh(struct bench *bench, struct error *err)
{
    /* The view is rebuilt in the same turn, so that a key pressed just as another station saves a
     * unit still counts. */
    bench->view.turn = 0;
    if (!spool_store(bench->station, bench->lot, err) ||
        !lot_refresh(bench->station, bench->lot, err))
        return false;
    /* A spooled unit may have been stored by now. Saving ends its review, which the operator
     * would else take for the next unit's. */
    if (bench->work.kept && bench_save(bench, err))
        return true;
    if (bench->work.kept)
        return false;
    if (bench_has_lost_unit(bench))
        return drop_lost_unit(bench, err);
    if (is_surplus(bench))
        return unit_give_back(bench->station, bench->lot, bench->token, err) &&
               bench_draw(bench, RESERVE_NEXT, err);
    bool may_go_on = bench->work.now.step == BENCH_DONE && bench_could_draw(bench, RESERVE_NEXT);
    return !may_go_on || bench_draw(bench, RESERVE_NEXT, err);
}
