#include "station/workflow/history/inquiry.h"

#include "base/values/statistics.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

/* The z value for a two-sided test at the 1 % level. */
#define CLEAR_Z 2.576
enum { DIRECTION_LOTS_MIN = 4 };

static int by_date(const void *one, const void *other)
{
    const struct past_lot *a = *(struct past_lot *const *)one,
                          *b = *(struct past_lot *const *)other;
    return a->day != b->day ? a->day - b->day : (a->key > b->key) - (a->key < b->key);
}

bool inquiry_select(struct inquiry *inquiry, struct error *err)
{
    const struct past_lot_list *lots = &inquiry->selection.lots;
    if (!history_select(&inquiry->selection, err))
        return false;
    inquiry->dated = arena_alloc(inquiry->arena, lots->count, sizeof *inquiry->dated);
    for (size_t i = 0; i < lots->count; i++)
        inquiry->dated[i] = &lots->items[i];
    qsort(inquiry->dated, lots->count, sizeof *inquiry->dated, by_date);
    for (size_t i = 0; i < lots->count; i++)
        inquiry->dated[i]->order = i;
    return true;
}

/* Only a class's own sample was searched for its defects, so that is their denominator. */
static const char *class_in_question(const struct history_filter *filter,
                                     const struct counts *counts)
{
    if (filter->text[FILTER_CLASS])
        return filter->text[FILTER_CLASS];
    if ((!filter->text[FILTER_CLAUSE] && !filter->text[FILTER_KIND]) || counts->defects.count == 0)
        return "";
    LIST_EACH (defect, &counts->defects)
        if (!text_equal(defect->class, counts->defects.items[0].class))
            return "";
    return counts->defects.items[0].class;
}

bool inquiry_count(struct inquiry *inquiry, bool in_full, struct counts *counts, struct error *err)
{
    struct selection *selection = &inquiry->selection;
    bool named = selection->filter.text[FILTER_CLAUSE] || selection->filter.text[FILTER_KIND];
    if ((named || in_full) && !history_defects(selection, &counts->defects, err))
        return false;
    counts->class = class_in_question(&selection->filter, counts);
    if (!history_tallies(selection, in_full ? NULL : counts->class, &counts->tallies, err))
        return false;
    LIST_EACH (tally, &counts->tallies)
        if (strcasecmp(tally->class, counts->class) == 0) {
            tally->lot->inspected += tally->inspected;
            tally->lot->defective += named ? 0 : tally->defective;
        }
    const struct past_defect *last = NULL;
    LIST_EACH (defect, &counts->defects) {
        bool again =
            last && last->lot == defect->lot && last->number == defect->number && last->number > 0;
        if (named && !again && (defect->in_sample || !*counts->class)) {
            defect->lot->defective += defect->units;
            last = defect;
        }
    }
    return true;
}

void inquiry_note_counts(struct inquiry *inquiry, const struct counts *counts)
{
    const struct history_filter *filter = &inquiry->selection.filter;
    bool named = filter->text[FILTER_CLAUSE] || filter->text[FILTER_KIND];
    if (*counts->class)
        answer_note(inquiry->answer, "Counts %s, among the units sampled for %s defects.",
                    named ? "the units with this defect" : "the defective units of that class",
                    counts->class);
    else
        answer_note(inquiry->answer, "Counts the units with %s, among all units inspected.",
                    named ? "this defect" : "a defect of any class");
    answer_note(inquiry->answer, "Voided and held units are left out%s.",
                filter->resubmitted ? "" : ", and so are resubmitted lots");
    size_t imported = 0;
    LIST_EACH (lot, &inquiry->selection.lots)
        imported += lot->imported;
    if (imported)
        answer_note(inquiry->answer, "Imported from old logs: %zu of the %zu lots.", imported,
                    inquiry->selection.lots.count);
}

void inquiry_trim(struct inquiry *inquiry, struct answer_table *table, bool keep_end)
{
    size_t limit = (size_t)inquiry->limit;
    if (limit == 0 || table->rows.count <= limit)
        return;
    answer_note(inquiry->answer, "%s: only the %s %zu of %zu rows are shown (--limit).",
                table->title, keep_end ? "newest" : "first", limit, table->rows.count);
    table->rows.items += keep_end ? table->rows.count - limit : 0;
    table->rows.count = table->rows.capacity = limit;
}

const char *lots_direction(struct past_lot *const *dated, size_t count)
{
    int64_t inspected[2] = {0}, defective[2] = {0};
    size_t counted = 0, seen = 0;
    for (size_t i = 0; i < count; i++)
        counted += dated[i]->inspected > 0;
    if (counted < DIRECTION_LOTS_MIN)
        return NULL;
    for (size_t i = 0; i < count; i++) {
        size_t half = seen >= counted / 2;
        seen += dated[i]->inspected > 0;
        inspected[half] += dated[i]->inspected;
        defective[half] += dated[i]->defective;
    }
    double z = proportions_z(defective[0], inspected[0], defective[1], inspected[1]);
    if (fabs(z) < CLEAR_Z)
        return "steady";
    return z > 0 ? "worse" : "better";
}

double percent_of(int64_t part, int64_t whole)
{
    return whole > 0 ? 100.0 * (double)part / (double)whole : NAN;
}

size_t grouping_number(struct arena *arena, struct grouping *grouping, const char *const *parts)
{
    if (!grouping->numbers)
        *grouping = (struct grouping){json_keep(arena, json_object()), {.arena = arena}};
    struct builder *key = &grouping->key;
    for (key->length = 0; *parts; parts++)
        builder_bytes(key, *parts, strlen(*parts) + 1);
    json_t *number = json_object_getn(grouping->numbers, key->text, key->length);
    if (number)
        return (size_t)json_integer_value(number);
    json_object_setn_new_nocheck(grouping->numbers, key->text, key->length,
                                 json_integer((json_int_t)grouping->count));
    return grouping->count++;
}

void causes_add(struct arena *arena, struct causes *causes, const char *name,
                const struct past_defect *defect)
{
    size_t number = GROUP_OF(arena, &causes->grouping, name, defect->title, defect->class);
    if (number == causes->list.count)
        *LIST_PUSH(arena, &causes->list) = (struct cause){name, defect->title, defect->class};
    struct cause *cause = &causes->list.items[number];
    if (cause->last_lot == defect->lot && cause->last_number == defect->number &&
        defect->number > 0)
        return;
    cause->units += defect->units;
    cause->in_sample += defect->in_sample ? defect->units : 0;
    cause->lots += cause->last_lot != defect->lot;
    cause->last_lot = defect->lot;
    cause->last_number = defect->number;
}

static int by_weight(const void *one, const void *other)
{
    const struct cause *a = one, *b = other;
    if (a->units != b->units)
        return a->units > b->units ? -1 : 1;
    if (a->lots != b->lots)
        return a->lots > b->lots ? -1 : 1;
    int order = strverscmp(a->name, b->name);
    order = order ? order : strcmp(a->class, b->class);
    return order ? order : strcmp(a->title, b->title);
}

void causes_rank(struct causes *causes)
{
    if (causes->list.count)
        qsort(causes->list.items, causes->list.count, sizeof(struct cause), by_weight);
}

const char *causes_text(struct arena *arena, const struct causes *causes, size_t most)
{
    struct builder text = {.arena = arena};
    for (size_t i = 0; i < causes->list.count && i < most; i++) {
        const struct cause *cause = &causes->list.items[i];
        builder_add(&text, "%s%s%s%s (%s)", i ? ", " : "", cause->name, *cause->title ? " " : "",
                    cause->title, cause->units ? text_number(arena, cause->units) : "whole lot");
    }
    return text.text;
}
