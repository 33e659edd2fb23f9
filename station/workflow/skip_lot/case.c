#include "station/workflow/skip_lot/case.h"

#include "db/lots.h"
#include "station/workflow/specs/lots.h"

#include <stdlib.h>

enum { RUN_READ = 2 * SKIP_AFTER_MAX, SIZES_READ = 9 };
enum { USUAL_AFTER = 10, USUAL_ONE_IN = 4, USUAL_DOCK_GAP = 20, USUAL_GAP_DAYS = 90 };

const char *skip_request_supplier(struct arena *arena, struct station *station,
                                  const struct skip_request *request, struct error *err)
{
    const char *typed = text_field(arena, "the supplier", request->supplier, TEXT_NAME_MAX, err);
    return typed && station_db(station, err) ? db_supplier_name(arena, station->db, typed, err)
                                             : NULL;
}

static int64_t given_or(int64_t given, int64_t otherwise)
{
    return given ? given : otherwise;
}

static struct skip_plan plan_asked(const struct skip_state *state,
                                   const struct skip_request *request)
{
    const struct skip_plan *asked = &request->plan;
    struct skip_plan plan = state->in_force
                                ? state->plan
                                : (struct skip_plan){USUAL_AFTER, USUAL_ONE_IN, 0, USUAL_GAP_DAYS};
    plan.after = given_or(asked->after, plan.after);
    plan.one_in = request->dock_to_stock ? 0 : given_or(asked->one_in, plan.one_in);
    plan.gap_days = given_or(asked->gap_days, plan.gap_days);
    /* Twice the mean distance leaves nearly nine inspections in ten to chance. */
    int64_t usual_gap = given_or(2 * plan.one_in, USUAL_DOCK_GAP);
    plan.gap_lots = given_or(asked->gap_lots, given_or(plan.gap_lots, usual_gap));
    return plan;
}

static int by_size(const void *one, const void *other)
{
    int64_t a = *(const int64_t *)one, b = *(const int64_t *)other;
    return (a > b) - (a < b);
}

static int64_t median_size(const struct accepted_lot_list *lots)
{
    int64_t sizes[SIZES_READ] = {0};
    size_t count = lots->count < SIZES_READ ? lots->count : SIZES_READ;
    for (size_t i = 0; i < count; i++)
        sizes[i] = lots->items[i].size;
    qsort(sizes, count, sizeof *sizes, by_size);
    return sizes[count / 2];
}

static bool was_tested_enough(const struct skip_state *state, const struct accepted_lot *lot)
{
    LIST_EACH (check, &lot->not_tested)
        if (!state->in_force || text_list_find(&state->untested, *check) < 0)
            return false;
    return true;
}

/* The run begins after the last trouble or ending, by when that happened and not by when its lot
 * came. */
static bool find_run(const struct skip_ledger *ledger, const struct skip_request *request,
                     struct skip_case *made)
{
    struct arena *arena = ledger->arena;
    struct db *db = ledger->station->db;
    const char *model = request->spec->id, *supplier = ledger->state.supplier, *known = NULL;
    struct accepted_lot_list accepted;
    int64_t start;
    if (!db_last_place(db, ledger->subject, SKIP_ENDED, &start, ledger->err) ||
        !skip_ledger_troubled(ledger, &made->troubled) ||
        !db_lots_accepted(arena, db, model, supplier, RUN_READ, &accepted, ledger->err))
        return false;
    made->usual_size = median_size(&accepted);
    LIST_EACH (lot, &made->troubled)
        start = lot->place > start ? lot->place : start;
    LIST_EACH (lot, &accepted) {
        bool same = text_equal(lot->spec, known);
        if (!same &&
            !spec_is_revision_of(ledger->station, request->spec, lot->spec, &same, ledger->err))
            return false;
        if (!same || made->lapse)
            break;
        known = lot->spec;
        if (lot->place <= start)
            continue;
        if (request->allow_untested || was_tested_enough(&ledger->state, lot))
            *LIST_PUSH(arena, &made->run) = *lot;
        else
            made->passed_over++;
    }
    return true;
}

bool skip_case_make(const struct skip_ledger *ledger, const struct skip_request *request,
                    struct skip_case *made)
{
    struct arena *arena = ledger->arena;
    if (request->dock_to_stock && request->plan.one_in)
        return error_set(ledger->err, ERROR_INPUT,
                         "dock-to-stock goes by its gap, so it takes no fraction");
    *made = (struct skip_case){plan_asked(&ledger->state, request)};
    if (!skip_ledger_obstacle(ledger, request->spec, &made->refusal))
        return false;
    made->lapse = ledger->state.in_force ? made->refusal : NULL;
    if (!find_run(ledger, request, made))
        return false;
    if (made->refusal || (int64_t)made->run.count >= made->plan.after)
        return true;
    const char *key = made->passed_over
                          ? TERM("it takes {needed} accepted lots in a row, and has {count}; "
                                 "{others} more had tests left out, and count only if allowed")
                          : TERM("it takes {needed} accepted lots in a row, and has {count}");
    made->refusal = MESSAGE(arena, key, "needed", text_number(arena, made->plan.after), "count",
                            text_number(arena, (int64_t)made->run.count), "others",
                            text_number(arena, made->passed_over));
    return true;
}
