#include "reports/lot/tag.h"

#include "base/values/date.h"
#include "domain/lot/in_hand.h"

#define STORAGE_TEMPERATURE "storage-temperature"

static void add_unusable(struct arena *arena, struct tag_list *tags, const struct lot *lot,
                         enum tag_grouping grouping)
{
    int64_t rest = lot->delivery.size - disposition_releases(lot->disposition);
    if (grouping == TAGS_BY_USE && rest)
        *LIST_PUSH(arena, tags) =
            (struct tag){rest, false, wording_disposition(arena, lot->disposition, GOODS_UNUSABLE)};
    if (grouping == TAGS_BY_USE)
        return;
    struct goods_part_list parts = wording_goods_parts(arena, lot->disposition, GOODS_UNUSABLE);
    LIST_EACH (part, &parts)
        *LIST_PUSH(arena, tags) = (struct tag){part->quantity, false, part->words};
}

struct tag_list tags_of_lot(struct arena *arena, const struct lot *lot, enum tag_grouping grouping)
{
    struct tag_list tags = {0};
    bool released = standing_is_released(lot->standing);
    /* The units to take out are still among these. */
    int64_t used = lot->disposition ? disposition_releases(lot->disposition) : 0;
    bool is_parted_by_use = lot->disposition && (lot->usable || released);
    bool is_parted_by_action = lot->disposition && !used && grouping == TAGS_BY_ACTION;
    if (!is_parted_by_use && !is_parted_by_action) {
        *LIST_PUSH(arena, &tags) = (struct tag){lot->delivery.size, released};
        return tags;
    }
    add_unusable(arena, &tags, lot, grouping);
    if (used)
        *LIST_PUSH(arena, &tags) =
            (struct tag){used, true, wording_disposition(arena, lot->disposition, GOODS_USABLE)};
    return tags;
}

struct tag_look tag_look(const struct lot *lot, struct tag tag)
{
    if (tag.is_released && lot->skipped)
        return (struct tag_look){TONE_GOOD, TERM("NOT INSPECTED"), .is_unseen = true};
    if (tag.is_released)
        return (struct tag_look){TONE_GOOD, lot->standing == STANDING_RELEASED ? TERM("ACCEPTED")
                                                                               : TERM("RELEASED")};
    if (lot->standing == STANDING_REJECTED)
        return (struct tag_look){TONE_BAD, TERM("REJECTED")};
    return (struct tag_look){TONE_OPEN, TERM("HOLD")};
}

const char *tag_explanation(const struct lot_content *content, struct tag tag)
{
    struct arena *arena = content->arena;
    const struct lot *lot = content->lot;
    if (!tag.parts)
        return section_verdict_detail(content);
    const char *use = DOCUMENT_SAY(
        content->document,
        tag.is_released ? "These goods may be used, by the disposition: {+parts}."
                        : "These goods must not be used, by the disposition: {+parts}.",
        "+parts", wording_value(arena, tag.parts));
    const struct message *verdict = wording_verdict_with_gaps(arena, lot);
    return verdict ? arena_format(arena, "%s\n%s", use,
                                  DOCUMENT_SAY(content->document, "The lot's verdict: {+verdict}.",
                                               "+verdict", wording_value(arena, verdict)))
                   : use;
}

static void add_units(struct arena *arena, struct message_list *parts, const char *key,
                      const struct text_list *numbers)
{
    if (numbers->count)
        *LIST_PUSH(arena, parts) =
            MESSAGE(arena, key, "count", text_number(arena, (int64_t)numbers->count), "numbers",
                    wording_brief(arena, text_join(arena, numbers, ", ")));
}

static const char *units_to_remove(const struct lot_content *content)
{
    struct arena *arena = content->arena;
    const struct lot *lot = content->lot;
    struct text_list defective = {0}, voided = {0};
    struct message_list parts = {0};
    LIST_EACH (unit, &lot->units)
        if (unit->voided && !lot_drew_again(lot, unit))
            text_list_add(arena, &voided, text_number(arena, unit->number));
        else if (unit_is_defective(unit))
            text_list_add(arena, &defective, text_number(arena, unit->number));
    LIST_EACH (entry, &lot->late)
        if (late_entry_adds_defective(lot, entry))
            text_list_add(arena, &defective,
                          entry->number ? text_number(arena, entry->number) : "?");
    add_units(arena, &parts,
              TERM("{count} defective {count|unit|units} of the sample (no. {numbers})"),
              &defective);
    add_units(arena, &parts,
              TERM("{count} voided {count|unit|units} of the sample (no. {numbers})"), &voided);
    return parts.count ? document_say(content->document, wording_join(arena, &parts, "; ")) : NULL;
}

bool tag_is_without_concession(const struct lot *lot, struct tag tag)
{
    return tag.is_released && lot->standing != STANDING_REJECTED;
}

struct field tag_unfit_units(const struct lot_content *content, struct tag tag)
{
    const struct lot *lot = content->lot;
    if (tag_is_without_concession(lot, tag))
        return (struct field){TERM("Take out"), units_to_remove(content)};
    if (tag.is_released && lot->disposition->quantities[ACTION_USE_AS_IS])
        return (struct field){TERM("Known to be unfit"), units_to_remove(content)};
    return (struct field){0};
}

const char *tag_usable(const struct lot_content *content, struct tag tag)
{
    const struct lot *lot = content->lot;
    bool is_whole = tag.quantity == lot->delivery.size;
    bool is_shown = lot->closed && (is_whole || (tag.is_released && lot->usable < tag.quantity));
    return is_shown ? text_number(content->arena, lot->usable) : NULL;
}

void tag_add_references(const struct lot_content *content, struct field_list *fields)
{
    struct arena *arena = content->arena;
    const struct delivery *delivery = &content->lot->delivery;
    field_add(arena, fields, TERM("Received"), day_text(arena, delivery->day));
    DELIVERY_EACH (field)
        if (field->use == DELIVERY_ON_TAG)
            field_add(arena, fields, field->title,
                      wording_brief(arena, delivery_text(arena, delivery, field)));
}

struct text_list tag_storage(const struct lot_content *content)
{
    struct arena *arena = content->arena;
    const struct spec *spec = content->spec;
    struct text_list lines = {0};
    LIST_EACH (condition, &spec->storage_conditions)
        text_list_add(arena, &lines, document_term(content->document, *condition));
    const struct spec_limit *range = spec_limit_find(&spec->limits, STORAGE_TEMPERATURE);
    range = range ? range : spec_limit_find(&spec->absolute_maximums, STORAGE_TEMPERATURE);
    if (!range)
        return lines;
    struct message *line = message_new(arena, "{@1}: {+2}", "@1", range->title, (const char *)NULL);
    message_add_message(arena, line, "+2", limit_message(arena, &range->limit));
    text_list_add(arena, &lines, document_say(content->document, line));
    return lines;
}

const char *tag_precautions(const struct lot_content *content)
{
    struct arena *arena = content->arena;
    struct message_list briefs = {0};
    LIST_EACH (precaution, &content->spec->precautions)
        *LIST_PUSH(arena, &briefs) = message_plain(arena, precaution->brief);
    return briefs.count ? document_say(content->document, wording_join(arena, &briefs, " · "))
                        : NULL;
}
