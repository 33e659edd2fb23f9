#include "domain/history/old_lot_state.h"

static bool is_worse(const struct record *record, const struct record *than)
{
    struct arena *arena = arena_new();
    const struct old_lot a = old_lot_from_record(arena, record),
                         b = old_lot_from_record(arena, than);
    arena_free(arena);
    if (a.verdict != b.verdict)
        return a.verdict == VERDICT_REJECTED;
    return a.defective > b.defective;
}

struct old_lot_state old_lot_state_of(const struct record_list *records)
{
    struct old_lot_state state = {0};
    LIST_EACH (record, records) {
        if (text_equal(record->kind, HISTORY_WITHDRAWN))
            state.withdrawn = record;
        else if (!state.imported || is_worse(record, state.imported))
            state.imported = record;
    }
    return state;
}
