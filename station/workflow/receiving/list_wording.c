#include "station/workflow/receiving/list_wording.h"

#include "station/workflow/lists/cells.h"
#include "station/workflow/receiving/list_columns.h"

#include <string.h>

enum { TITLE_MAX = 60 };

static bool cell_is(const struct table *table, size_t column, const char *list)
{
    return table_text(table, column) &&
           table_words_has(table_words(table), list, cell_folded(table, column));
}

static bool cell_has(const struct table *table, size_t column, const char *list)
{
    return table_text(table, column) &&
           table_words_within(table_words(table), list, cell_folded(table, column));
}

static bool names_return(const struct table *table, size_t column)
{
    return cell_has(table, column, "returning") && !cell_has(table, column, "not-returning");
}

static bool is_return(const struct table *table)
{
    return cell_is(table, LIST_MOVEMENT, "returned") || names_return(table, LIST_MOVEMENT) ||
           names_return(table, LIST_TYPE) || cell_is(table, LIST_STATUS, "returned") ||
           cell_is(table, LIST_RETURN, "affirmed") || names_return(table, LIST_RETURN);
}

/* Odoo numbers its transfers as WH/IN/7. */
static bool is_transfer(const struct table *table)
{
    return strchr(text_or(table_text(table, LIST_RECEIPT), ""), '/');
}

static bool is_other_movement(const struct table *table)
{
    const char *movement = cell_folded(table, LIST_MOVEMENT);
    bool numbered = strlen(movement) == 3 && strspn(movement, "0123456789") == 3;
    return (numbered && !cell_is(table, LIST_MOVEMENT, "incoming")) ||
           cell_has(table, LIST_MOVEMENT, "outgoing") || cell_has(table, LIST_TYPE, "outgoing") ||
           (is_transfer(table) && cell_has(table, LIST_RECEIPT, "outgoing"));
}

static bool is_awaited(const struct table *table)
{
    bool from_odoo =
        is_transfer(table) || text_starts(text_or(table_text(table, LIST_PART), ""), "[");
    return cell_is(table, LIST_STATUS, "awaited") ||
           (from_odoo && cell_is(table, LIST_STATUS, "awaited-transfer"));
}

static bool is_total(const struct table *table)
{
    static const size_t labelled[] = {LIST_CODE, LIST_RECEIPT, LIST_DATE,
                                      LIST_PO,   LIST_LINE,    LIST_DATE_CODE};
    for (size_t i = 0; i < COUNT_OF(labelled); i++)
        if (cell_labels_total(table, labelled[i]))
            return true;
    /* A supplier may be called so, but its deliveries have lot codes. */
    return cell_is(table, LIST_PART, "total") ||
           (!table_text(table, LIST_CODE) &&
            (cell_is(table, LIST_SUPPLIER, "total") || cell_is(table, LIST_DESCRIPTION, "total")));
}

enum row_event wording_event(const struct table *table)
{
    if (is_total(table))
        return EVENT_TOTAL;
    if (cell_is(table, LIST_STATUS, "cancelled"))
        return EVENT_CANCELLED;
    bool goes_back = is_return(table);
    if (!goes_back && is_other_movement(table))
        return EVENT_OTHER_MOVEMENT;
    if (is_awaited(table))
        return EVENT_AWAITED;
    if (goes_back)
        return EVENT_RETURN;
    if (cell_is(table, LIST_MOVEMENT, "blocked"))
        return EVENT_BLOCKED_RECEIPT;
    return cell_is(table, LIST_MOVEMENT, "unblocked") ? EVENT_RELEASE : EVENT_RECEIPT;
}

enum row_event wording_section(struct arena *arena, const struct table *table, const char *title,
                               enum row_event so_far)
{
    const struct table_words *words = table_words(table);
    if (strlen(title) > TITLE_MAX || text_ends(title, ".") || text_ends(title, "。"))
        return so_far;
    struct text_list pieces = text_split(arena, text_fold(arena, title), " :*-=");
    title = text_join(arena, &pieces, " ");
    if (table_words_has(words, "awaited", title))
        return EVENT_AWAITED;
    if (table_words_within(words, "returning", title))
        return table_words_within(words, "not-returning", title) ? EVENT_RECEIPT : EVENT_RETURN;
    return table_words_within(words, "receipts", title) ? EVENT_RECEIPT : so_far;
}

bool wording_status_is_unknown(const struct table *table)
{
    return !cell_says_nothing(table, LIST_STATUS) && !cell_is(table, LIST_STATUS, "came");
}

static bool mentions_only_freight(const struct table *table, size_t column)
{
    return cell_has(table, column, "freight") && !cell_has(table, column, "including") &&
           !cell_has(table, column, "display");
}

bool wording_is_freight(const struct table *table)
{
    if (cell_is(table, LIST_PART, "freight") || cell_is(table, LIST_DESCRIPTION, "freight"))
        return true;
    return cell_says_nothing(table, LIST_CODE) && (mentions_only_freight(table, LIST_PART) ||
                                                   mentions_only_freight(table, LIST_DESCRIPTION));
}

enum goods_name wording_goods(const struct table *table)
{
    bool display = cell_has(table, LIST_DESCRIPTION, "display");
    if (!cell_has(table, LIST_DESCRIPTION, "accessory"))
        return display ? NAMES_DISPLAY : NAMES_NOTHING_KNOWN;
    if (cell_has(table, LIST_DESCRIPTION, "including"))
        return display ? NAMES_DISPLAY : NAMES_NOTHING_KNOWN;
    return display ? NAMES_BOTH : NAMES_ACCESSORY;
}
