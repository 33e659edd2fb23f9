#include "station/workflow/today.h"

#include "base/values/date.h"
#include "domain/first_article/trial.h"
#include "station/workflow/first_article/reliability.h"
#include "station/workflow/supplier/supplier.h"

static json_t *add_article(json_t *list, const struct first_article *article)
{
    json_t *json = json_pack("{ss ss so}", "id", article->id, "model", article->model, "supplier",
                             json_text(article->supplier));
    json_array_append_new(list, json);
    return json;
}

static bool put_reliability(struct arena *arena, struct station *station, int64_t now,
                            json_t *today, struct error *err)
{
    struct due_trial_list running = {0};
    json_t *list = json_put_list(today, "reliability");
    if (!reliability_running(arena, station, now, &running, err))
        return false;
    LIST_EACH (each, &running) {
        const struct trial_due due = trial_due(each->trial, now);
        bool failed = trial_is_bad(arena, each->trial);
        if (!failed && moment_day(due.at) > moment_day(now))
            continue;
        json_t *json = add_article(list, each->article);
        json_put_text(json, "title", text_or(each->trial->title, each->trial->test));
        json_put_text(json, "action", due.action);
        json_put_text(json, "at", moment_iso(arena, due.at));
        json_put_flag(json, "now", due.at <= now);
        json_put_flag(json, "failed", failed);
    }
    return true;
}

static bool put_first_articles(struct arena *arena, struct station *station, json_t *today,
                               struct error *err)
{
    struct first_article_list articles = {0};
    json_t *list = json_put_list(today, "first_articles");
    if (!first_article_load_all(arena, station, &articles, err))
        return false;
    LIST_EACH (article, &articles) {
        if ((*article)->decision && !(*article)->failed_since)
            continue;
        json_t *json = add_article(list, *article);
        json_put_text(json, "date", day_text(arena, moment_day((*article)->opened_by.at)));
        json_put_text(json, "failed_since", (*article)->failed_since);
    }
    return true;
}

/* The step that an engineer could take for it, or NULL. */
static const char *awaited_step(struct arena *arena, struct station *station,
                                const struct supplier_status *status)
{
    const struct spec *spec = station_spec_if_any(station, status->model);
    if (!spec)
        return NULL;
    const struct scheme scheme = supplier_scheme(arena, status, spec);
    const char *step = NULL;
    for (size_t i = 0; scheme.kind == SCHEME_STANDARD && i < scheme.classes.count; i++) {
        const struct defect_class *class = &scheme.classes.items[i];
        const struct switching state = supplier_class_state(status, &scheme, class);
        const struct switch_rules rules = scheme_rules(&scheme, class);
        if (switching_discontinued(&state))
            return "resume";
        if (switching_allows(&state, STEP_APPROVE_REDUCED, &rules))
            step = "reduce";
    }
    return step;
}

static bool put_suppliers(struct arena *arena, struct station *station, json_t *today,
                          struct error *err)
{
    struct supplier_status_list statuses;
    json_t *list = json_put_list(today, "suppliers");
    if (!supplier_status_find(arena, station, NULL, NULL, &statuses, err))
        return false;
    LIST_EACH (status, &statuses) {
        const char *step = awaited_step(arena, station, status);
        if (step)
            json_array_append_new(list, json_pack("{ss so ss}", "model", status->model, "supplier",
                                                  json_text(status->supplier), "step", step));
    }
    return true;
}

json_t *today_to_json(struct arena *arena, struct station *station, int64_t now, struct error *err)
{
    json_t *today = json_keep(arena, json_object());
    return put_reliability(arena, station, now, today, err) &&
                   put_first_articles(arena, station, today, err) &&
                   put_suppliers(arena, station, today, err)
               ? today
               : NULL;
}
