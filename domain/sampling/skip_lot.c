#include "domain/sampling/skip_lot.h"

enum { MARKS_MAX = 40 };

struct text_list skip_marks(struct arena *arena, const char *code, const char *receipt)
{
    struct text_list marks = {0};
    if (code)
        text_list_add(arena, &marks, arena_format(arena, "code %s", text_fold(arena, code)));
    if (receipt)
        text_list_add(arena, &marks, arena_format(arena, "receipt %s", text_fold(arena, receipt)));
    return marks;
}

/* Gives whether the list had it. */
static bool take_out(struct text_list *list, const char *text)
{
    size_t kept = 0, had = list->count;
    for (size_t i = 0; i < had; i++)
        if (!text_equal(list->items[i], text))
            list->items[kept++] = list->items[i];
    list->count = kept;
    return kept < had;
}

void skip_remember(struct arena *arena, struct skip_state *state, const struct text_list *marks)
{
    LIST_EACH (mark, marks) {
        take_out(&state->marks, *mark);
        text_list_add(arena, &state->marks, *mark);
    }
    while (state->marks.count > MARKS_MAX)
        take_out(&state->marks, state->marks.items[0]);
}

bool skip_knows(const struct skip_state *state, const struct text_list *marks)
{
    LIST_EACH (mark, marks)
        if (text_list_find(&state->marks, *mark) >= 0)
            return true;
    return false;
}

/* The date of receipt is typed, and a clock can be set back, so neither alone may excuse a lot. */
static bool days_are_up(const struct skip_state *state, const struct skip_lot *lot, int today)
{
    bool clock_went_back = today < state->accepted_on - 1;
    return clock_went_back || today - state->accepted_on > state->plan.gap_days ||
           lot->received - state->received > state->plan.gap_days;
}

enum skip_outcome skip_due(const struct skip_state *state, const struct skip_lot *lot, int today)
{
    if (!state->in_force)
        return SKIP_NOT_IN_FORCE;
    if (state->owed)
        return SKIP_OWED;
    if (state->awaited.count)
        return SKIP_WAITING;
    if (lot->seen_before || skip_knows(state, &lot->marks))
        return SKIP_SEEN_BEFORE;
    if (state->in_a_row >= state->plan.gap_lots)
        return SKIP_GAP_LOTS;
    return days_are_up(state, lot, today) ? SKIP_GAP_DAYS : SKIP_SKIPPED;
}

int64_t skip_odds(const struct skip_state *state)
{
    int64_t may_be_skipped = state->plan.gap_lots - state->in_a_row;
    if (state->plan.one_in)
        return state->plan.one_in;
    return may_be_skipped > 0 ? may_be_skipped + 1 : 1;
}

struct skip_draw skip_decide(struct arena *arena, struct skip_state *state,
                             const struct skip_lot *lot, int today, uint64_t chance)
{
    struct skip_draw draw = {skip_due(state, lot, today), 0, skip_odds(state),
                             state->approved.name};
    if (draw.outcome == SKIP_SKIPPED) {
        draw.number = (int64_t)(chance % (uint64_t)draw.one_in) + 1;
        draw.outcome = draw.number == 1 ? SKIP_DRAWN : SKIP_SKIPPED;
    }
    if (draw.outcome == SKIP_SKIPPED)
        state->in_a_row++;
    /* Were these awaited too, a busy dock would never get to its next draw. */
    bool is_extra = draw.outcome == SKIP_WAITING || draw.outcome == SKIP_OWED;
    if (draw.outcome > SKIP_SKIPPED && !is_extra) {
        state->in_a_row = 0;
        text_list_add(arena, &state->awaited, lot->id);
    }
    return draw;
}

static void owe(struct skip_state *state, int64_t units)
{
    if (units > state->owed)
        state->owed = units;
}

void skip_accept(struct skip_state *state, const struct skip_lot *lot, int today,
                 const struct text_list *not_tested, bool is_first)
{
    bool was_awaited = take_out(&state->awaited, lot->id);
    LIST_EACH (check, not_tested)
        if (text_list_find(&state->untested, *check) < 0) {
            owe(state, was_awaited);
            return;
        }
    /* Closing an old lot again says nothing of today's goods, so it starts no new gap. */
    if (!is_first)
        return;
    state->accepted_on = today;
    if (lot->received > state->received)
        state->received = lot->received < today ? lot->received : today;
    if (lot->outcome == SKIP_OWED)
        state->owed -= lot->size < state->owed ? lot->size : state->owed;
    LIST_EACH (mark, &lot->marks)
        take_out(&state->marks, *mark);
}

void skip_reopen(struct arena *arena, struct skip_state *state, const struct skip_lot *lot)
{
    text_list_add_once(arena, &state->awaited, lot->id);
}

/* The debt is in units, or a few modules opened as a lot of their own would pay it. */
void skip_cancel(struct arena *arena, struct skip_state *state, const struct skip_lot *lot)
{
    take_out(&state->awaited, lot->id);
    owe(state, lot->outcome == SKIP_SKIPPED ? 1 : lot->size);
    skip_remember(arena, state, &lot->marks);
}
