#include "station/workflow/first_article/view.h"

#include "base/values/date.h"
#include "domain/first_article/trial.h"

static json_t *text_or_null(const char *text)
{
    return json_text(text_empty(text) ? NULL : text);
}

static json_t *signed_by(struct arena *arena, json_t *json, const struct signature *by)
{
    json_put_text(json, "by", by->name);
    json_put_text(json, "at", moment_iso(arena, by->at));
    return json;
}

json_t *first_article_to_json(struct arena *arena, const struct first_article *article)
{
    json_t *json = json_pack("{ss ss ss}", "id", article->id, "model", article->model, "supplier",
                             article->supplier);
    int64_t tested = 0;
    for (int64_t piece = 1; piece <= article->pieces; piece++)
        tested += piece_test_last(&article->tests, piece) != NULL;
    json_put_int(json, "pieces", article->pieces);
    json_put_int(json, "pieces_tested", tested);
    json_put_text(json, "date", day_text(arena, moment_day(article->opened_by.at)));
    json_put_flag(json, "closed", article->decision != DECISION_OPEN);
    json_put_text(json, "decision", decision_name(article->decision));
    json_put_text(json, "decided_by", article->decision ? article->closed_by.name : NULL);
    json_put_text(json, "summary", article->summary);
    json_put_flag(json, "simulated", article->simulated);
    return json;
}

static json_t *line_to_json(const struct first_article *article, const struct line_answer *answer)
{
    json_t *pieces = json_array();
    for (int64_t i = 0; i < article->pieces; i++) {
        const struct piece_answer *piece = &answer->pieces[i];
        json_array_append_new(pieces, json_pack("{sI ss so so}", "piece", (json_int_t)i + 1,
                                                "result", answer_name(piece->result), "reading",
                                                text_or_null(piece->reading), "fault",
                                                json_text(piece->fault)));
    }
    return json_pack("{ss ss ss so so so so so}", "id", answer->line->id, "title",
                     answer->line->title, "result", answer_name(answer->result), "requirement",
                     text_or_null(answer->requirement), "reading", text_or_null(answer->reading),
                     "remark", text_or_null(answer->remark), "measures",
                     json_texts(&answer->line->measure), "pieces", pieces);
}

static json_t *items_to_json(const struct evaluation *evaluation)
{
    json_t *items = json_array();
    const struct line_answer *answer = evaluation->lines.items;
    LIST_EACH (section, &evaluation->form->sections)
        for (size_t i = 0; i < section->lines.count; i++) {
            json_t *item = line_to_json(evaluation->article, answer++);
            json_put_text(item, "section", section->title);
            json_array_append_new(items, item);
        }
    return items;
}

static json_t *substance_to_json(struct arena *arena, const struct substance_answer *answer)
{
    const struct assay *assay = answer->assay;
    json_t *json = json_pack("{ss ss ss}", "id", answer->limit->id, "title", answer->limit->title,
                             "result", answer_name(answer->result));
    limit_put_json(json, &answer->limit->limit);
    json_put_text(json, "reading", assay ? assay_text(arena, assay) : NULL);
    json_put_text(json, "material", assay ? assay->material : NULL);
    json_put_text(json, "lab", assay ? assay->lab : NULL);
    return json;
}

static json_t *tests_to_json(struct arena *arena, const struct piece_test_list *tests)
{
    json_t *list = json_array();
    LIST_EACH (test, tests) {
        json_t *json = test_run_to_json(test->run);
        json_put_int(json, "piece", test->piece);
        json_array_append_new(list, signed_by(arena, json, &test->by));
    }
    return list;
}

static json_t *drifts_to_json(struct arena *arena, const struct trial *trial)
{
    json_t *list = json_array();
    struct drift_list drifts = trial_drifts(arena, trial);
    LIST_EACH (drift, &drifts)
        json_array_append_new(
            list, json_pack("{sI ss ss so so so}", "piece", (json_int_t)drift->piece, "check",
                            drift->check, "unit", dimension_unit(drift->dimension), "before",
                            decimal_to_json(drift->before), "after", decimal_to_json(drift->after),
                            "change", decimal_to_json(drift->after - drift->before)));
    return list;
}

json_t *trial_to_json(struct arena *arena, const struct first_article *article,
                      const struct trial *trial, int64_t now)
{
    struct text_list flags = trial_flags(arena, trial);
    struct trial_due due = trial_due(trial, now);
    json_t *pieces = json_array(), *soaks = json_array();
    LIST_EACH (piece, &trial->pieces)
        json_array_append_new(pieces, json_integer(*piece));
    LIST_EACH (soak, &trial->soaks)
        json_array_append_new(
            soaks, json_pack("{sI sI sI sI sI}", "piece", (json_int_t)soak->piece, "planned_s",
                             (json_int_t)soak->planned, "seconds", (json_int_t)soak->seconds,
                             "runs", (json_int_t)soak->runs, "errors", (json_int_t)soak->errors));
    json_t *json =
        json_pack("{ss ss ss? ss? ss? ss so}", "sample", article->id, "model", article->model,
                  "test", trial->test, "title", trial->title, "condition", trial->condition,
                  "state", trial_state(arena, trial), "pieces", pieces);
    json_put_text(json, "started", moment_iso(arena, trial->started));
    json_put_text(json, "ends", moment_iso(arena, trial_end(trial)));
    json_put_text(json, "ready", moment_iso(arena, trial_ready(trial)));
    json_object_set_new(json, "due",
                        trial->result ? json_null()
                                      : json_pack("{ss ss sb}", "action", due.action, "at",
                                                  moment_iso(arena, due.at), "now", due.at <= now));
    json_put_text(json, "remark", trial->remark);
    json_object_set_new(json, "flags", json_texts(&flags));
    json_object_set_new(json, "checks", tests_to_json(arena, &trial->after));
    json_object_set_new(json, "drift", drifts_to_json(arena, trial));
    json_object_set_new(json, "soaks", soaks);
    json_object_set_new(json, "errors", tests_to_json(arena, &trial->errors));
    return json;
}

json_t *evaluation_to_json(struct arena *arena, const struct evaluation *evaluation, int64_t now)
{
    const struct first_article *article = evaluation->article;
    json_t *json = first_article_to_json(arena, article), *counts = json_object();
    for (int i = 0; i < ANSWER_COUNT; i++)
        json_put_int(counts, answer_name(i), (int64_t)evaluation->counts[i]);
    json_object_set_new(json, "counts", counts);
    json_object_set_new(json, "obstacles", json_texts(&evaluation->obstacles));
    json_object_set_new(json, "items", items_to_json(evaluation));
    json_t *list = json_put_list(json, "optical");
    LIST_EACH (answer, &evaluation->optical)
        json_array_append_new(list, line_to_json(article, answer));
    list = json_put_list(json, "substances");
    LIST_EACH (answer, &evaluation->substances)
        json_array_append_new(list, substance_to_json(arena, answer));
    list = json_put_list(json, "certificates");
    LIST_EACH (file, &article->certificates)
        json_array_append_new(list, signed_by(arena,
                                              json_pack("{ss? ss? ss?}", "name", file->name, "lab",
                                                        file->lab, "attachment", file->attachment),
                                              &file->by));
    list = json_put_list(json, "reliability");
    LIST_EACH (trial, &article->trials)
        json_array_append_new(list, trial_to_json(arena, article, trial, now));
    json_object_set_new(json, "tests", tests_to_json(arena, &article->tests));
    list = json_put_list(json, "changes");
    LIST_EACH (change, &article->changes)
        json_array_append_new(
            list,
            signed_by(arena, json_pack("{ss ss?}", "what", change->what, "reason", change->reason),
                      &change->by));
    return json;
}
