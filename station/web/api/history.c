/* Questions about the past, as JSON or as a file. */
#include "station/workflow/history/history.h"
#include "station/web/api/api.h"
#include "station/web/model_words.h"
#include "station/workflow/accounts/secret.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>

enum { ROWS_USUAL = 200 };

#define FILTERS                                                                                    \
    "model supplier from to period lot code date-code revision serial clause kind class operator " \
    "station "                                                                                     \
    "fixture verdict source resubmitted by measurement subject month limit# row"
#define PAGES " table# offset# search"

static const char *question_of(const struct request *request)
{
    return request->path_values.items[0];
}

/* A limit of 0 is none. Opens the request's station. */
static bool read_options(struct request *request, int64_t usual, int64_t most,
                         struct history_option_list *options, struct error *err)
{
    struct arena *arena = request->arena;
    int64_t offset = 0, table = 0;
    if (!request_count(request, "limit", most ? 1 : 0, most ? most : INT64_MAX, &usual, err) ||
        !request_count(request, "offset", 0, INT32_MAX, &offset, err) ||
        !request_count(request, "table", 1, INT32_MAX, &table, err) ||
        !request_station(request, err))
        return false;
    *LIST_PUSH(arena, options) = (struct history_option){"limit", text_number(arena, usual)};
    *LIST_PUSH(arena, options) = (struct history_option){"offset", text_number(arena, offset)};
    if (table)
        *LIST_PUSH(arena, options) = (struct history_option){"table", text_number(arena, table)};
    struct text_list own = text_split(arena, "limit offset table format paper language", " ");
    const char *name;
    json_t *value;
    json_object_foreach (request->fields, name, value)
        if (text_list_find(&own, name) < 0)
            *LIST_PUSH(arena, options) = (struct history_option){name, json_string_value(value)};
    return true;
}

static struct answer *ask(struct request *request, int64_t usual, int64_t most, struct error *err)
{
    struct history_option_list options = {0};
    if (!read_options(request, usual, most, &options, err))
        return NULL;
    return history_ask(request->arena, request->station, question_of(request), &options, err);
}

static bool get_answer(struct request *request, struct error *err)
{
    const struct answer *answer = ask(request, ROWS_USUAL, HISTORY_PDF_ROWS_MAX, err);
    return answer && reply_json(request, answer_to_json(answer));
}

static bool get_view(struct request *request, struct error *err)
{
    struct history_option_list options = {0};
    if (!read_options(request, ROWS_USUAL, HISTORY_PDF_ROWS_MAX, &options, err))
        return false;
    json_t *view =
        history_view(request->arena, request->station, question_of(request), &options,
                     site_language_of(request->site, request->catalogue), request->catalogue, err);
    return view && reply_json(request, view);
}

static bool get_choices(struct request *request, struct error *err)
{
    json_t *choices =
        request_station(request, err)
            ? history_choices(request->arena, request->station, request->catalogue, err)
            : NULL;
    return choices && reply_json(request, choices);
}

/* Through a file, so that a million rows need no memory. */
static bool get_export(struct request *request, struct error *err)
{
    static const char *const endings[] = {"csv", "xlsx", "pdf"};
    struct arena *arena = request->arena;
    int format = text_choice("format", request_text(request, "format"), "csv xlsx pdf", err);
    int64_t rows = format == 2 ? HISTORY_PDF_ROWS_MAX : 0;
    const struct answer *answer = format >= 0 ? ask(request, rows, rows, err) : NULL;
    if (!answer)
        return false;
    const char *path = arena_format(arena, "%s/export-%.16s.%s", request->site->folder,
                                    secret_new_token(arena), endings[format]);
    const struct document_options layout = {request_text(request, "paper"),
                                            request_text(request, "language")};
    if (!history_export(request->station, answer, path, &layout, err))
        return false;
    int file = open(path, O_RDONLY | O_CLOEXEC);
    if (file < 0)
        return error_set(err, ERROR_STATION, "cannot read %s: %s", path, strerror(errno));
    remove(path);
    request->reply.file = file;
    return reply_name(request, arena_format(arena, "%s.%s", answer->question, endings[format]));
}

const struct route history_routes[] = {{"GET", "/history/{question}", get_answer, FILTERS PAGES},
                                       {"GET", "/history/{question}/view", get_view, FILTERS PAGES},
                                       {"GET", "/history-choices", get_choices},
                                       {"GET", "/history/{question}/export", get_export,
                                        "!format paper language " FILTERS, .heavy = true},
                                       {0}};
