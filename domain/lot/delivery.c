#include "domain/lot/delivery.h"

#include "base/values/date.h"
#include "domain/sampling/plan.h"

enum { DATE_CODES_MAX = 50 };

#define TABLE_ROW(member, key, type, use, title, short_title, noun, option, value, help)           \
    {key,    title,           short_title,    noun,                                                \
     option, DELIVERY_##type, DELIVERY_##use, offsetof(struct delivery, member)},

const struct delivery_field delivery_fields[] = {DELIVERY_FIELDS(TABLE_ROW){0}};

void *delivery_member(const struct delivery *delivery, const struct delivery_field *field)
{
    return (char *)delivery + field->offset;
}

bool delivery_is_reference(const struct delivery_field *field)
{
    return field->use == DELIVERY_REFERENCE || field->use == DELIVERY_ON_TAG;
}

const char *delivery_text(struct arena *arena, const struct delivery *delivery,
                          const struct delivery_field *field)
{
    const void *member = delivery_member(delivery, field);
    switch (field->type) {
    case DELIVERY_TEXTS:
        return text_or(text_join(arena, member, ", "), NULL);
    case DELIVERY_COUNT:
        return *(const int64_t *)member ? text_number(arena, *(const int64_t *)member) : NULL;
    case DELIVERY_DAY:
        return day_text(arena, *(const int *)member);
    default:
        return *(const char *const *)member;
    }
}

static json_t *field_to_json(struct arena *arena, const struct delivery *delivery,
                             const struct delivery_field *field)
{
    const void *member = delivery_member(delivery, field);
    if (field->type == DELIVERY_TEXTS)
        return json_texts(member);
    if (field->type == DELIVERY_COUNT && *(const int64_t *)member)
        return json_integer(*(const int64_t *)member);
    return json_text(delivery_text(arena, delivery, field));
}

void delivery_put_json(json_t *json, const struct delivery *delivery)
{
    struct arena *arena = arena_new();
    DELIVERY_EACH (field)
        json_object_set_new(json, field->key, field_to_json(arena, delivery, field));
    arena_free(arena);
}

struct delivery delivery_from_json(struct arena *arena, const json_t *json)
{
    struct delivery delivery = {0};
    DELIVERY_EACH (field) {
        void *member = delivery_member(&delivery, field);
        if (field->type == DELIVERY_TEXTS)
            *(struct text_list *)member = json_get_texts(arena, json, field->key);
        else if (field->type == DELIVERY_COUNT)
            *(int64_t *)member = json_get_int(json, field->key);
        else if (field->type == DELIVERY_DAY)
            *(int *)member = json_get_day(json, field->key);
        else
            *(const char **)member = json_get_text(json, field->key);
    }
    delivery.supplier = text_or(delivery.supplier, "");
    delivery.code = text_or(delivery.code, "");
    return delivery;
}

static bool tidy_text(struct arena *arena, const struct delivery_field *field, const char **text,
                      struct error *err)
{
    bool blank = !*text || !*text_trim(arena, *text);
    if (blank && delivery_is_reference(field)) {
        *text = NULL;
        return true;
    }
    *text = text_field(arena, field->noun, *text, TEXT_NAME_MAX, err);
    return *text != NULL;
}

static bool tidy_texts(struct arena *arena, const struct delivery_field *field,
                       struct text_list *texts, struct error *err)
{
    const struct text_list given = *texts;
    *texts = (struct text_list){0};
    LIST_EACH (item, &given) {
        const char *text = *item;
        if (!tidy_text(arena, field, &text, err))
            return false;
        if (text)
            text_list_add_once(arena, texts, text);
    }
    return true;
}

bool delivery_tidy(struct arena *arena, struct delivery *delivery, struct error *err)
{
    if (delivery->size < 1 || delivery->size > LOT_SIZE_MAX)
        return error_say(err, ERROR_INPUT,
                         MESSAGE(arena, "the lot size must be from 1 to {most}", "most",
                                 text_number(arena, LOT_SIZE_MAX)));
    if (delivery->cartons < 0 || delivery->cartons > delivery->size)
        return error_say(err, ERROR_INPUT,
                         MESSAGE(arena, "{units} {units|unit|units} cannot fill {cartons} cartons",
                                 "units", text_number(arena, delivery->size), "cartons",
                                 text_number(arena, delivery->cartons)));
    if (delivery->date_codes.count > DATE_CODES_MAX)
        return error_set(err, ERROR_INPUT, "a lot may have at most %d date codes", DATE_CODES_MAX);
    DELIVERY_EACH (field) {
        void *member = delivery_member(delivery, field);
        if (field->type == DELIVERY_TEXT && !tidy_text(arena, field, member, err))
            return false;
        if (field->type == DELIVERY_TEXTS && !tidy_texts(arena, field, member, err))
            return false;
    }
    return true;
}
