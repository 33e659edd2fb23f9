#include "reports/lot/wording.h"

#include <ctype.h>
#include <string.h>

const char *wording_capital(struct arena *arena, const char *text)
{
    char *copy = arena_text(arena, text_or(text, ""));
    *copy = (char)toupper((unsigned char)*copy);
    return copy;
}

const char *wording_brief(struct arena *arena, const char *text)
{
    return text ? text_shorten(arena, text, WORDING_BRIEF_BYTES) : NULL;
}

const char *wording_inspectors(struct arena *arena, const struct lot *lot)
{
    struct text_list names = {0};
    LIST_EACH (unit, &lot->units)
        if (unit->by.name)
            text_list_add_once(arena, &names, unit->by.name);
    return text_join(arena, &names, ", ");
}

const char *wording_value(struct arena *arena, const struct message *message)
{
    return message_list_value(arena, &(struct message_list){&message, 1});
}

const struct message *wording_join(struct arena *arena, const struct message_list *messages,
                                   const char *separator)
{
    struct message *joined = message_plain(arena, "");
    struct builder key = {.arena = arena};
    for (size_t i = 0; i < messages->count; i++) {
        const char *name = arena_format(arena, "+%zu", i + 1);
        builder_add(&key, "%s{%s}", i ? separator : "", name);
        message_add_message(arena, joined, name, messages->items[i]);
    }
    joined->key = builder_text(&key);
    return joined;
}

const struct message *wording_terms(struct arena *arena, const struct text_list *terms)
{
    struct message_list each = {0};
    LIST_EACH (term, terms)
        *LIST_PUSH(arena, &each) = message_new(arena, "{@1}", "@1", *term, (const char *)NULL);
    return wording_join(arena, &each, ", ");
}

const struct message *wording_change(struct arena *arena, const struct change *change,
                                     size_t reason_bytes)
{
    /* The reasons that the bench offers are terms. */
    return message_new(arena, change->reason ? "{+what}: {@reason} ({by})" : "{+what} ({by})",
                       "+what", wording_value(arena, change_message(arena, change)), "@reason",
                       text_shorten(arena, text_or(change->reason, ""), reason_bytes), "by",
                       signature_text(arena, &change->by), (const char *)NULL);
}

struct goods_part_list wording_goods_parts(struct arena *arena,
                                           const struct disposition *disposition, enum goods which)
{
    const int64_t *quantities = disposition->quantities;
    const struct {
        const char *key;
        int64_t count;
        enum goods goods;
    } all[] = {
        {TERM("return {count}"), quantities[ACTION_RETURN], GOODS_UNUSABLE},
        {TERM("sort {count}"), disposition->sorted ? 0 : quantities[ACTION_SORT], GOODS_UNUSABLE},
        {TERM("sorted as good {count}"), disposition->good, GOODS_USABLE},
        {TERM("sorted as bad {count}"), disposition->bad, GOODS_UNUSABLE},
        {TERM("rework {count}"), quantities[ACTION_REWORK], GOODS_UNUSABLE},
        {TERM("scrap {count}"), quantities[ACTION_SCRAP], GOODS_UNUSABLE},
        {TERM("use as is {count}"), quantities[ACTION_USE_AS_IS], GOODS_USABLE}};
    struct goods_part_list parts = {0};
    for (size_t i = 0; i < COUNT_OF(all); i++)
        if (all[i].count && (which == GOODS_ALL || which == all[i].goods))
            *LIST_PUSH(arena, &parts) =
                (struct goods_part){all[i].count, MESSAGE(arena, all[i].key, "count",
                                                          text_number(arena, all[i].count))};
    return parts;
}

const struct message *wording_disposition(struct arena *arena,
                                          const struct disposition *disposition, enum goods which)
{
    struct goods_part_list parts = wording_goods_parts(arena, disposition, which);
    struct message_list words = {0};
    LIST_EACH (part, &parts)
        *LIST_PUSH(arena, &words) = part->words;
    return wording_join(arena, &words, ", ");
}

static const struct message *open_standing(struct arena *arena, const struct lot *lot)
{
    return MESSAGE(arena,
                   lot->standing == STANDING_REJECTED
                       ? "The lot is still open, with {done} of {needed} {needed|unit|units} "
                         "inspected: this is not final. The goods must not be used."
                       : "The lot is still open, with {done} of {needed} {needed|unit|units} "
                         "inspected: this is not final. The goods are on hold.",
                   "done", text_number(arena, lot->units_done - lot_units_beyond(lot)), "needed",
                   text_number(arena, lot->units_needed));
}

const struct message *wording_standing(struct arena *arena, const struct lot *lot)
{
    if (lot->cancelled)
        return MESSAGE(arena,
                       "The lot was cancelled. It has no verdict, and its results count nowhere.");
    if (!lot->closed)
        return open_standing(arena, lot);
    if (lot->waits_for == WAITS_FOR_COUNTERSIGNATURE)
        return MESSAGE(arena,
                       "The goods are on hold until an engineer countersigns the corrections.");
    if (lot->waits_for == WAITS_FOR_CERTIFICATE)
        return MESSAGE(
            arena,
            "The goods are on hold until the supplier's certificate of conformance is attached.");
    if (lot->waits_for == WAITS_FOR_COMPARISON)
        return MESSAGE(arena, "These goods were also worked on in another database. They must not "
                              "be used until an engineer has compared the two and countersigned.");
    if (lot->waits_for == WAITS_FOR_LATE_DEFECT)
        return MESSAGE(arena, "A defect turned up too late to be counted. The goods must not be "
                              "used until an engineer has dealt with it.");
    if (lot->standing == STANDING_NOT_INSPECTED && !lot->disposition)
        return MESSAGE(arena,
                       "The goods are released without inspection, under the skip-lot plan that "
                       "{name} approved. The lot has no verdict.",
                       "name", wording_brief(arena, text_or(lot->draw.approver, "?")));
    bool released = standing_is_released(lot->standing);
    bool rejected = lot->standing == STANDING_REJECTED;
    if (lot->disposition)
        return MESSAGE(
            arena,
            released   ? "The goods are released, subject to the disposition: {+parts}."
            : rejected ? "The lot stays rejected, and its goods go by the disposition: {+parts}."
                       : "The goods are on hold, with the disposition: {+parts}.",
            "+parts",
            wording_value(arena, wording_disposition(arena, lot->disposition, GOODS_ALL)));
    if (lot->waits_for != WAITS_FOR_DISPOSITION)
        return MESSAGE(arena, "The goods are released.");
    return MESSAGE(arena, rejected
                              ? "The goods must not be used, and await a disposition."
                              : "The goods are on hold until an engineer gives a disposition.");
}

const char *wording_verdict_term(const struct lot *lot, enum verdict verdict)
{
    return lot->skipped ? TERM("not inspected") : text_or(verdict_name(verdict), TERM("undecided"));
}

const struct message *wording_verdict_with_gaps(struct arena *arena, const struct lot *lot)
{
    if (lot->cancelled || !lot->verdict || !lot->not_tested.count)
        return NULL;
    struct message_list parts = {0};
    struct text_list others = {0};
    *LIST_PUSH(arena, &parts) = message_plain(arena, verdict_name(lot->verdict));
    LIST_EACH (name, &lot->not_tested)
        if (text_equal(*name, "electrical test"))
            *LIST_PUSH(arena, &parts) = MESSAGE(arena, "electrical test not done");
        else
            text_list_add(arena, &others, *name);
    if (others.count)
        *LIST_PUSH(arena, &parts) = MESSAGE(arena, "not tested: {+names}", "+names",
                                            wording_value(arena, wording_terms(arena, &others)));
    return wording_join(arena, &parts, ", ");
}

const char *wording_defect(struct arena *arena, const char *clause, const char *title)
{
    /* Some clauses are named by a word, which their title repeats. */
    return strncasecmp(title, clause, strlen(clause)) == 0
               ? title
               : arena_format(arena, "%s %s", clause, title);
}
