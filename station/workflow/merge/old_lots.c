/* Merging a lot that both databases imported from an old log. Its records add up to one state
 * whatever their order, so there is only a disagreement to tell of. */
#include "domain/history/old_lot_state.h"
#include "station/workflow/merge/rules.h"

#include <inttypes.h>

static const char *result_text(struct arena *arena, const struct record_list *records)
{
    struct old_lot_state state = old_lot_state_of(records);
    if (state.withdrawn || !state.imported)
        return "withdrawn";
    struct old_lot lot = old_lot_from_record(arena, state.imported);
    return arena_format(arena, "%s with %" PRId64 " defective of %" PRId64,
                        text_or(verdict_name(lot.verdict), "undecided"), lot.defective,
                        lot.inspected);
}

bool merge_old_lot(struct merge *merge, const struct divergence *both)
{
    struct arena *arena = merge->arena;
    const char *ours = result_text(arena, &both->ours), *theirs = result_text(arena, &both->theirs);
    if (text_equal(ours, theirs))
        return true;
    struct record_list all;
    return journal_read(arena, merge->db, both->subject, 0, &all, merge->err) &&
           merge_conflict(merge, both->subject, merge_sides(merge, ours, theirs),
                          arena_format(arena, "it stands as %s", result_text(arena, &all)));
}
