#include "station/workflow/history/history.h"

#include "reports/history/answer_files.h"
#include "specs/translations.h"
#include "station/workflow/history/behind.h"

/* In the order of HISTORY_QUESTIONS. */
static const struct question_kind {
    bool (*ask)(struct inquiry *inquiry, struct error *err);
    const char *title;
    const char *by; /* what it can group by */
} questions[] = {
    {ask_pareto, TERM("Pareto of defects"), "clause defect kind pin"},
    {ask_lots, TERM("Lots")},
    {ask_units, TERM("Units")},
    {ask_suppliers, TERM("Supplier scorecard"), "supplier model"},
    {ask_trend, TERM("Trend of defective units"), "lot week month"},
    {ask_capability, TERM("Process capability")},
    {ask_yield, TERM("First-pass yield"), "fixture operator station"},
    {ask_trace, TERM("Trace")},
    {ask_supplier_report, TERM("Supplier quality report")},
    {ask_map, TERM("Map of defects")},
};

static bool check_options(struct inquiry *inquiry, const struct question_kind *kind,
                          struct error *err)
{
    const char *stray = NULL;
    if (inquiry->by && !kind->by)
        stray = "by";
    if (inquiry->selection.filter.text[FILTER_MEASUREMENT] && kind->ask != ask_capability)
        stray = "measurement";
    if (inquiry->month && kind->ask != ask_supplier_report)
        stray = "month";
    if (inquiry->subject && kind->ask != ask_trace)
        stray = "subject";
    if (stray)
        return error_set(err, ERROR_INPUT, "the question %s takes no --%s",
                         inquiry->answer->question, stray);
    if (!inquiry->by)
        return true;
    int choice = text_choice("grouping", inquiry->by, kind->by, err);
    if (choice >= 0)
        inquiry->by = text_split(inquiry->arena, kind->by, " ").items[choice];
    return choice >= 0;
}

static bool answer_question(struct inquiry *inquiry, const struct question_kind *kind,
                            struct error *err)
{
    if (!db_is_simulated(inquiry->selection.db, &inquiry->answer->simulated, err) ||
        !kind->ask(inquiry, err) || (inquiry->behind && !behind_answer(inquiry, err)))
        return false;
    window_cut_tables(&inquiry->window, inquiry->answer);
    return true;
}

static struct inquiry *ask(struct arena *arena, struct station *station, const char *question,
                           const struct history_option_list *options, struct window window,
                           struct error *err)
{
    int choice = text_choice("question", question, HISTORY_QUESTIONS, err);
    if (choice < 0)
        return NULL;
    struct answer *answer = ARENA_NEW(arena, struct answer);
    *answer = (struct answer){arena, text_split(arena, HISTORY_QUESTIONS, " ").items[choice],
                              questions[choice].title};
    struct inquiry *inquiry = ARENA_NEW(arena, struct inquiry);
    *inquiry = (struct inquiry){arena, station, answer, {arena}, .window = window};
    if (!inquiry_read_options(inquiry, options, err) ||
        !check_options(inquiry, &questions[choice], err))
        return NULL;
    answer->scope = filter_text(arena, &inquiry->selection.filter);
    answer->said.scope = filter_said(arena, &inquiry->selection.filter);
    struct db *db = inquiry->selection.db = station_db(station, err);
    bool ok = db && db_begin_reading(db, err) &&
              db_end(db, answer_question(inquiry, &questions[choice], err), err);
    return ok ? inquiry : NULL;
}

struct answer *history_ask(struct arena *arena, struct station *station, const char *question,
                           const struct history_option_list *options, struct error *err)
{
    struct inquiry *inquiry = ask(arena, station, question, options, (struct window){0}, err);
    return inquiry ? inquiry->answer : NULL;
}

/* Adds the translations that the answer's models have in their specs. Among several models, none
 * may replace a line of the language files, which the others go by. */
static const json_t *with_own_words(struct arena *arena, struct station *station,
                                    const struct answer *answer, const char *language,
                                    const json_t *catalogue)
{
    if (!language || !catalogue)
        return catalogue;
    json_t *words = json_keep(arena, json_object());
    LIST_EACH (model, &answer->said.models) {
        const struct spec *spec = station_spec_if_any(station, *model);
        if (spec && spec_may_have_translations(spec))
            json_object_update_missing(words, spec_own_words(arena, spec, language, catalogue));
    }
    if (answer->said.models.count > 1)
        json_object_update_existing(words, (json_t *)catalogue);
    return json_object_size(words) ? catalogue_with(arena, catalogue, words) : catalogue;
}

json_t *history_view(struct arena *arena, struct station *station, const char *question,
                     const struct history_option_list *options, const char *language,
                     const json_t *catalogue, struct error *err)
{
    struct window window = {.catalogue = catalogue, .on_screen = true, .counts = true};
    const struct inquiry *inquiry = ask(arena, station, question, options, window, err);
    if (!inquiry)
        return NULL;
    const struct answer_table_list *tables = &inquiry->answer->tables;
    size_t position = (size_t)inquiry->window.table;
    if (position > tables->count) {
        error_say(err, ERROR_NOT_FOUND, MESSAGE(arena, "the answer has no such table"));
        return NULL;
    }
    catalogue = with_own_words(arena, station, inquiry->answer, language, catalogue);
    return position ? answer_table_to_view(tables->items[position - 1], catalogue)
                    : answer_to_view(inquiry->answer, catalogue);
}

json_t *history_choices(struct arena *arena, struct station *station, const json_t *catalogue,
                        struct error *err)
{
    static const enum filter_key keys[] = {FILTER_MODEL,   FILTER_SUPPLIER, FILTER_OPERATOR,
                                           FILTER_STATION, FILTER_FIXTURE,  FILTER_CLASS,
                                           FILTER_KIND,    FILTER_REVISION};
    struct db *db = station_db(station, err);
    json_t *choices = json_keep(arena, json_object());
    for (size_t i = 0; i < COUNT_OF(keys); i++) {
        struct text_list values = {0};
        if (!db || !history_known_values(arena, db, keys[i], &values, err))
            return NULL;
        json_t *list = json_put_list(choices, filter_name(arena, keys[i]));
        LIST_EACH (value, &values) {
            const char *label =
                message_translate(arena, filter_value_said(arena, keys[i], *value), catalogue);
            json_array_append_new(
                list, json_pack("{so so}", "value", json_text(*value), "label", json_text(label)));
        }
    }
    return json_incref(choices);
}

bool history_export(struct station *station, const struct answer *answer, const char *path,
                    const struct document_options *options, struct error *err)
{
    if (text_ends(path, ".csv") || text_ends(path, ".xlsx"))
        return answer_write_sheet(answer, path, text_ends(path, ".csv") ? SHEET_CSV : SHEET_XLSX,
                                  err);
    if (!text_ends(path, ".pdf"))
        return error_set(err, ERROR_INPUT,
                         "the name of the output must end in .csv, .xlsx or .pdf");
    struct arena *arena = arena_new();
    struct letterhead letterhead;
    struct bytes pdf;
    bool ok = documents_letterhead(arena, station, options, &letterhead, err);
    const char *language = text_or(options ? options->language : NULL, station->config.language);
    if (ok)
        letterhead.catalogue =
            with_own_words(arena, station, answer, language, letterhead.catalogue);
    letterhead.simulated = answer->simulated;
    ok = ok && answer_make_pdf(arena, answer, &letterhead, &pdf, err) &&
         file_write(path, pdf.data, pdf.size, err);
    arena_free(arena);
    return ok;
}
