/* Counts the marks in each size band. */
#include "domain/judging/context.h"

/* The marks in one band of a table, or with no band all that the table counts. */
static bool tally_takes(const struct resolved_finding *mark, const struct kind *table,
                        const struct band *band)
{
    if (!mark->band || mark->ignored || mark->too_long || mark->table != table)
        return false;
    return band ? mark->band == band : mark_counted(mark);
}

static struct message *tally_message(struct arena *arena, const struct kind *table,
                                     const struct band *band)
{
    if (!band)
        return MESSAGE(arena, "{count} {@kind} in all, {allowed} allowed");
    const char *sizes = message_value(arena, band_label(arena, table, band));
    if (table->shape == SHAPE_DOTS && band->allowed == ALLOWED_ANY)
        return MESSAGE(arena, "{@kind}, {+sizes}: {count} found", "+sizes", sizes);
    if (band->allowed == ALLOWED_ANY)
        return MESSAGE(arena, "{count} {@kind} too small to count");
    if (table->shape == SHAPE_DOTS || band->takes_low || band->leaves_high)
        return MESSAGE(arena, "{@kind}, {+sizes}: {count} found, {allowed} allowed", "+sizes",
                       sizes);
    bool last = band->up_to == SIZE_UNBOUNDED;
    struct message *message;
    if (table->shape == SHAPE_ROUND)
        message = last ? MESSAGE(arena, "{count} {@kind} over {low} mm, {allowed} allowed")
                  : band->over
                      ? MESSAGE(arena, "{count} {@kind} of {low} to {high} mm, {allowed} allowed")
                      : MESSAGE(arena, "{count} {@kind} up to {high} mm, {allowed} allowed");
    else
        message = last ? MESSAGE(arena, "{count} {@kind} over {low} mm wide, {allowed} allowed")
                  : band->over
                      ? MESSAGE(arena, "{count} {@kind} {low} to {high} mm wide, {allowed} allowed")
                      : MESSAGE(arena, "{count} {@kind} up to {high} mm wide, {allowed} allowed");
    message_add(arena, message, "low", size_text(arena, band->over));
    if (!last)
        message_add(arena, message, "high", size_text(arena, band->up_to));
    return message;
}

/* Kinds that are counted together each answer for it under their own clause. */
static void blame(struct judge_context *context, const struct kind *table, const struct band *band,
                  const struct message *reason)
{
    struct text_list blamed = {0};
    LIST_EACH (mark, &context->findings) {
        if (!tally_takes(mark, table, band) ||
            text_list_find(&blamed, mark->counted_as->clause->id) >= 0)
            continue;
        text_list_add(context->arena, &blamed, mark->counted_as->clause->id);
        judge_add_violation(context, mark->counted_as->clause, mark->counted_as->name, reason);
    }
}

/* Gives the count when it is more than is allowed, else 0. `said` is a count that has been
 * reported already. */
static int tally(struct judge_context *context, const struct kind *table, const struct band *band,
                 int said)
{
    struct arena *arena = context->arena;
    const struct kind *kind = NULL;
    const char *zone = table->zone;
    int count = 0, allowed = band ? band->allowed : table->total;
    LIST_EACH (mark, &context->findings)
        if (tally_takes(mark, table, band)) {
            kind = !kind || kind == mark->counted_as ? mark->counted_as : table;
            count += band ? 1 : mark->weight;
        }
    bool broken = allowed != ALLOWED_ANY && count > allowed;
    if (!kind || (!band && (!broken || count == said)))
        return 0;
    struct message *message = tally_message(arena, table, band);
    message_add(arena, message, "count", text_number(arena, count));
    message_add(arena, message, "@kind", count == 1 ? kind->title : kind->plural);
    if (allowed != ALLOWED_ANY)
        message_add(arena, message, "allowed", text_number(arena, allowed));
    if (broken)
        blame(context, table, band, said_of_zone(arena, zone, message));
    else
        judge_add_observation(context, said_of_zone(arena, zone, message));
    return broken ? count : 0;
}

static void note_mark(struct judge_context *context, const struct resolved_finding *mark)
{
    struct arena *arena = context->arena;
    const struct kind *kind = mark->kind;
    if (mark->ignored)
        judge_add_observation(context, MESSAGE(arena, "{@kind} in zone {zone}, not counted",
                                               "@kind", kind->title, "zone", mark->zone->name));
    else if (mark->counted_as != kind)
        judge_add_observation(context, MESSAGE(arena, "{@kind} counted as a {@other}", "@kind",
                                               kind->title, "@other", mark->counted_as->title));
    else if (mark->too_long)
        judge_add_violation(
            context, kind->clause, kind->name,
            MESSAGE(arena,
                    mark->band->shorter
                        ? "{@kind} must be under {length} mm long at its width"
                        : "{@kind} longer than the {length} mm allowed at its width",
                    "@kind", kind->title, "length", size_text(arena, mark->band->longest)));
}

void judge_counted_marks(struct judge_context *context)
{
    LIST_EACH (mark, &context->findings)
        if (mark->band)
            note_mark(context, mark);
    LIST_EACH (kind, &context->criteria->kinds)
        for (const struct kind *table = kind; table; table = table->next_zone) {
            int said = 0;
            LIST_EACH (band, &table->bands)
                said += tally(context, table, band, 0);
            tally(context, table, NULL, said);
        }
}
