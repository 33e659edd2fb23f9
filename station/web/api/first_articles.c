/* First articles and their reliability tests. */
#include "base/values/date.h"
#include "station/web/api/api.h"
#include "station/workflow/first_article/view.h"

struct first_article *request_first_article(struct request *request, struct error *err)
{
    return request_station(request, err) ? first_article_load(request->arena, request->station,
                                                              request->path_values.items[0], err)
                                         : NULL;
}

static bool reply_first_article(struct request *request, const struct first_article *article,
                                struct error *err)
{
    struct arena *arena = request->arena;
    const struct evaluation *evaluation =
        article ? first_article_evaluate(arena, request->station, article, err) : NULL;
    const struct spec *spec =
        evaluation ? station_stored_spec(request->station, article->spec, err) : NULL;
    if (!spec)
        return false;
    json_t *json = evaluation_to_json(arena, evaluation, moment_now()), *offered = json_array();
    LIST_EACH (test, &spec->reliability)
        json_array_append_new(offered, json_pack("{ss ss ss?}", "test", test->id, "title",
                                                 test->title, "condition", test->condition));
    json_object_set_new(json, "reliability_tests", offered);
    return reply_json(request, json);
}

static bool list_first_articles(struct request *request, struct error *err)
{
    struct first_article_list articles = {0};
    if (!request_station(request, err) ||
        !first_article_load_all(request->arena, request->station, &articles, err))
        return false;
    json_t *list = json_array();
    LIST_EACH (article, &articles)
        json_array_append_new(list, first_article_to_json(request->arena, *article));
    return reply_json(request, json_pack("{so}", "samples", list));
}

static bool open_first_article(struct request *request, struct error *err)
{
    int64_t pieces = 1;
    const struct spec *spec = request_spec(request, request_text(request, "model"), err);
    return spec && request_count(request, "pieces", 1, PIECES_MAX, &pieces, err) &&
           reply_first_article(request,
                               first_article_open(request->arena, request->station, spec,
                                                  request_text(request, "supplier"), pieces, err),
                               err);
}

static bool get_first_article(struct request *request, struct error *err)
{
    return reply_first_article(request, request_first_article(request, err), err);
}

static bool answer_line(struct request *request, struct error *err)
{
    static const enum line_result answers[] = {ANSWER_PASS, ANSWER_NG, ANSWER_NA};
    const char *answer = request_text(request, "answer");
    int choice = answer ? text_choice("answer", answer, "pass ng n/a", err) : 0;
    struct first_article_entry entry = {.item = request_text(request, "item"),
                                        .value = request_text(request, "value"),
                                        .answer =
                                            answer && choice >= 0 ? answers[choice] : ANSWER_OPEN,
                                        .clear = request_flag(request, "clear"),
                                        .remark = request_text(request, "remark")};
    int given = (entry.value != NULL) + (answer != NULL) + entry.clear;
    if (given > 1 || (!given && !entry.remark))
        return error_set(err, ERROR_INPUT, "give one of value, answer and clear, or a remark");
    struct first_article *article = choice >= 0 ? request_first_article(request, err) : NULL;
    return article && request_count(request, "piece", 1, PIECES_MAX, &entry.piece, err) &&
           first_article_set(request->station, article, &entry, err) &&
           reply_first_article(request, article, err);
}

static bool add_assay(struct request *request, struct error *err)
{
    const struct lab_report report = {
        request_texts(request, "figure"), request_text(request, "lab"),
        request_text(request, "material"),
        request->body.size ? text_or(request_text(request, "name"), "certificate") : NULL,
        request->body};
    struct first_article *article = request_first_article(request, err);
    return article && first_article_assay(request->station, article, &report, err) &&
           reply_first_article(request, article, err);
}

static bool close_first_article(struct request *request, struct error *err)
{
    int choice = text_choice("decision", request_text(request, "decision"),
                             "approved conditional rejected", err);
    struct first_article *article = choice >= 0 ? request_first_article(request, err) : NULL;
    return article &&
           first_article_close(request->station, article, DECISION_APPROVED + choice,
                               request_text(request, "summary"), err) &&
           reply_first_article(request, article, err);
}

static bool reopen_first_article(struct request *request, struct error *err)
{
    struct first_article *article = request_first_article(request, err);
    return article &&
           first_article_reopen(request->station, article, request_text(request, "reason"), err) &&
           reply_first_article(request, article, err);
}

static bool list_running(struct request *request, struct error *err)
{
    struct due_trial_list running = {0};
    int64_t now = moment_now();
    if (!request_station(request, err) ||
        !reliability_running(request->arena, request->station, now, &running, err))
        return false;
    json_t *list = json_array();
    LIST_EACH (entry, &running)
        json_array_append_new(list,
                              trial_to_json(request->arena, entry->article, entry->trial, now));
    return reply_json(request, json_pack("{so}", "tests", list));
}

static bool start_trial(struct request *request, struct error *err)
{
    struct piece_list pieces = {0};
    struct text_list numbers = text_split(request->arena, request_text(request, "pieces"), ", ");
    LIST_EACH (number, &numbers)
        if (!count_parse("a piece", *number, 1, PIECES_MAX, LIST_PUSH(request->arena, &pieces),
                         err))
            return false;
    struct first_article *article = request_first_article(request, err);
    return article &&
           reliability_start(request->station, article, request->path_values.items[1], &pieces, 0,
                             err) &&
           reply_first_article(request, article, err);
}

static bool remove_pieces(struct request *request, struct error *err)
{
    struct first_article *article = request_first_article(request, err);
    return article &&
           reliability_remove(request->station, article, request->path_values.items[1], 0, err) &&
           reply_first_article(request, article, err);
}

static bool end_trial(struct request *request, struct error *err)
{
    int passed = text_choice("result", request_text(request, "result"), "fail pass", err);
    struct first_article *article = passed >= 0 ? request_first_article(request, err) : NULL;
    return article &&
           reliability_end(request->station, article, request->path_values.items[1], passed,
                           request_text(request, "remark"), err) &&
           reply_first_article(request, article, err);
}

const struct route first_article_routes[] = {
    {"GET", "/samples", list_first_articles},
    {"POST", "/samples", open_first_article, "!model !supplier pieces#"},
    {"GET", "/samples/{sample}", get_first_article},
    {"POST", "/samples/{sample}/answers", answer_line, "!item piece# value answer clear? remark"},
    {"POST", "/samples/{sample}/assays", add_assay, "figure[] lab material name", ATTACHMENT_MAX,
     .heavy = true},
    {"POST", "/samples/{sample}/close", close_first_article, "!decision summary" SIGNED},
    {"POST", "/samples/{sample}/reopen", reopen_first_article, "!reason" SIGNED},
    {"GET", "/reliability", list_running},
    {"POST", "/samples/{sample}/reliability/{test}/start", start_trial, "!pieces" SIGNED},
    {"POST", "/samples/{sample}/reliability/{test}/remove", remove_pieces},
    {"POST", "/samples/{sample}/reliability/{test}/result", end_trial, "!result remark" SIGNED},
    {0}};
