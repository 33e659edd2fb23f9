#include "station/workflow/receiving/labels/meaning.h"

#include "base/message.h"
#include "base/values/quantity.h"
#include "domain/sampling/plan.h"

#include <string.h>

/* H87 and C62 are UN/ECE's codes for a piece. */
#define PIECES                                                                                     \
    "pcs pc pce piece pieces ea each unit units nos st stk szt h87 c62 个 個 片 件 只 块 塊 cái"
/* Unlike a box, these can be nothing but the quantity's unit, whatever their field is called. */
#define MULTIPLES                                                                                                      \
    "kpcs kpc kpce kea dozen dozens doz 千个 千個 千片 千只 千件 千pcs 仟個 仟片 万个 萬個 万片 " \
    "萬片"

void label_field_add(struct arena *arena, struct label_field_list *fields, const char *identifier,
                     const char *value)
{
    *LIST_PUSH(arena, fields) = (struct label_field){identifier, text_trim(arena, value)};
}

const char *label_field_find(const struct label_field_list *fields, const char *identifier)
{
    LIST_EACH (field, fields)
        if (text_equal(field->identifier, identifier))
            return field->value;
    return NULL;
}

bool label_word_among(const char *word, const char *words)
{
    for (const char *at = words; *at; at += strspn(at, " ")) {
        size_t length = strcspn(at, " ");
        if (length == strlen(word) && strncmp(at, word, length) == 0)
            return true;
        at += length;
    }
    return false;
}

bool label_names_goods(const struct label *label)
{
    return label->part || label->our_part || label->aliases.count || label->lot || label->quantity;
}

/* NULL for a field that says nothing. N/T is "not traceable". */
static const struct meaning *meaning_of(struct arena *arena, const struct meaning *table,
                                        const struct label_field *field)
{
    const struct meaning *row = table;
    while (row->identifiers &&
           !(row->whole ? text_equal(field->identifier, row->identifiers)
                        : label_word_among(field->identifier, row->identifiers)))
        row++;
    if (!row->identifiers || !*field->value)
        return NULL;
    bool may_be_none =
        row->role == LABEL_LOT || row->role == LABEL_DATE_CODE || row->role == LABEL_PACKAGE;
    const char *folded = text_fold(arena, text_printable(arena, field->value));
    return may_be_none && label_word_among(folded, "n/t n/a") ? NULL : row;
}

bool label_check_unit(struct arena *arena, const char *unit, struct error *err)
{
    return !unit || label_word_among(text_fold(arena, unit), PIECES) ||
           error_say(err, ERROR_INPUT,
                     MESSAGE(arena,
                             "the label counts in {unit}, not in pieces; open its lot without it",
                             "unit", unit));
}

static bool read_quantity(struct arena *arena, const char *text, int64_t *quantity,
                          struct error *err)
{
    size_t number = strspn(text, "0123456789., '");
    if (number && label_word_among(text_fold(arena, text + number), PIECES))
        text = arena_slice(arena, text, number);
    return count_parse(TERM("the label's quantity"), text, 1, LOT_SIZE_MAX, quantity, err);
}

struct filling {
    struct arena *arena;
    struct label *label;
    const struct meaning *counted[LABEL_ROLE_COUNT]; /* the row that counts for each role */
    const char *values[LABEL_ROLE_COUNT];
};

static bool take_field(struct filling *filling, const struct meaning *row,
                       const struct label_field *field, struct error *err)
{
    struct arena *arena = filling->arena;
    struct label *label = filling->label;
    const char *identifier = text_printable(arena, field->identifier);
    const char *shown = text_printable(arena, field->value);
    const char **slot = row && row == filling->counted[row->role] && row->role != LABEL_ALIAS
                            ? &filling->values[row->role]
                            : NULL;
    if (slot && *slot && row->role == LABEL_DATE_CODE)
        slot = NULL;
    if (!slot || row->role >= LABEL_PACKAGE)
        label_field_add(arena, &label->others, identifier, shown);
    if (row && !slot && (row->role == LABEL_ALIAS || row->role == LABEL_PART))
        text_list_add_once(arena, &label->aliases, shown);
    if (!slot)
        return true;
    /* A label may list the packages inside it, and then none of them is its own id. */
    if (row->role == LABEL_PACKAGE) {
        *slot = *slot ? arena_format(arena, "%s %s", *slot, shown) : shown;
        return true;
    }
    const char *what = arena_format(arena, "the label's %s field", identifier);
    const char *value = text_field(arena, what, field->value, TEXT_NAME_MAX, err);
    if (value && *slot && !text_equal(*slot, value))
        return error_say(
            err, ERROR_INPUT,
            MESSAGE(arena, "the label has two different {field} fields", "field", identifier));
    *slot = value;
    return value != NULL;
}

bool meaning_apply(struct arena *arena, const struct meaning *table,
                   const struct label_field_list *fields, struct label *label, struct error *err)
{
    if (fields->count > LABEL_FIELDS_MAX)
        return error_set(err, ERROR_INPUT, "the label has more than the limit of %d fields",
                         LABEL_FIELDS_MAX);
    struct filling filling = {arena, label};
    LIST_EACH (field, fields) {
        const struct meaning *row = meaning_of(arena, table, field);
        if (row && (!filling.counted[row->role] || row < filling.counted[row->role]))
            filling.counted[row->role] = row;
    }
    LIST_EACH (field, fields)
        if (*field->value && !take_field(&filling, meaning_of(arena, table, field), field, err))
            return false;
    const char *const *values = filling.values;
    label->part = values[LABEL_PART];
    label->our_part = values[LABEL_OUR_PART];
    label->lot = values[LABEL_LOT];
    label->date_code = values[LABEL_DATE_CODE];
    label->order = values[LABEL_ORDER];
    label->package = values[LABEL_PACKAGE];
    LIST_EACH (field, &label->others)
        if (values[LABEL_QUANTITY] && label_word_among(text_fold(arena, field->value), MULTIPLES))
            return label_check_unit(arena, field->value, err);
    return !values[LABEL_QUANTITY] ||
           (label_check_unit(arena, values[LABEL_UNIT], err) &&
            read_quantity(arena, values[LABEL_QUANTITY], &label->quantity, err));
}
