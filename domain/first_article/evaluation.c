#include "domain/first_article/evaluation.h"

#include "domain/first_article/trial.h"

static void judge_optical(struct arena *arena, struct evaluation *evaluation)
{
    LIST_EACH (limit, &evaluation->spec->limits) {
        if (!text_equal(limit->group, "optical"))
            continue;
        struct form_line *line = ARENA_NEW(arena, struct form_line);
        *line = (struct form_line){.id = limit->id, .title = limit->title};
        text_list_add(arena, &line->measure, limit->id);
        *LIST_PUSH(arena, &evaluation->optical) = line_judge(arena, evaluation, line);
    }
}

static void judge_substances(struct arena *arena, struct evaluation *evaluation)
{
    LIST_EACH (limit, &evaluation->spec->substances) {
        size_t before = evaluation->substances.count;
        LIST_EACH (assay, &evaluation->article->assays)
            if (text_equal(assay->substance, limit->id))
                *LIST_PUSH(arena, &evaluation->substances) =
                    (struct substance_answer){limit, assay, assay_judge(assay, &limit->limit)};
        if (evaluation->substances.count == before)
            *LIST_PUSH(arena, &evaluation->substances) = (struct substance_answer){limit};
    }
}

static void add_lines_obstacle(struct arena *arena, struct evaluation *evaluation,
                               const struct line_answer_list *answers, enum line_result result)
{
    enum { RANGE_LEAST = 4 };
    struct text_list ids = {0};
    size_t count = 0;
    for (size_t first = 0, end; first < answers->count; first = end) {
        const struct line_answer *items = answers->items;
        for (end = first + 1; end < answers->count && items[end].result == items[first].result;)
            end++;
        if (items[first].result != result)
            continue;
        count += end - first;
        if (end - first >= RANGE_LEAST && result == ANSWER_OPEN)
            text_list_add(
                arena, &ids,
                arena_format(arena, "%s to %s", items[first].line->id, items[end - 1].line->id));
        else
            for (size_t i = first; i < end; i++)
                text_list_add(arena, &ids, items[i].line->id);
    }
    if (count)
        text_list_add(arena, &evaluation->obstacles,
                      arena_format(arena, "%s %s %s", text_join(arena, &ids, ", "),
                                   count > 1 ? "are" : "is", result == ANSWER_NG ? "NG" : "open"));
}

/* Optical readings, substances and reliability tests are optional, so each blocks approval only
 * once it has been begun. */
static void find_obstacles(struct arena *arena, struct evaluation *evaluation)
{
    const struct first_article *article = evaluation->article;
    struct text_list *obstacles = &evaluation->obstacles;
    add_lines_obstacle(arena, evaluation, &evaluation->lines, ANSWER_NG);
    add_lines_obstacle(arena, evaluation, &evaluation->lines, ANSWER_OPEN);
    add_lines_obstacle(arena, evaluation, &evaluation->optical, ANSWER_NG);
    LIST_EACH (test, &article->tests)
        LIST_EACH (check, &test->run->checks)
            if (check->result == RESULT_FAIL && !form_line_of_check(evaluation->form, check->id) &&
                test == piece_test_last(&article->tests, test->piece))
                text_list_add_once(arena, obstacles,
                                   arena_format(arena, "piece %s failed the station's test",
                                                text_number(arena, test->piece)));
    LIST_EACH (answer, &evaluation->substances)
        if (answer->assay && answer->result != ANSWER_PASS)
            text_list_add(arena, obstacles,
                          arena_format(arena, "%s at %s is %s its limit", answer->limit->id,
                                       assay_text(arena, answer->assay),
                                       answer->result == ANSWER_NG ? "over" : "not shown to meet"));
    LIST_EACH (trial, &article->trials) {
        const char *obstacle = trial_obstacle(arena, trial);
        if (obstacle && trial == first_article_trial(article, trial->test))
            text_list_add(arena, obstacles, obstacle);
    }
}

struct evaluation *evaluation_judge(struct arena *arena, const struct first_article *article,
                                    const struct spec *spec, const struct form *form)
{
    struct evaluation *evaluation = ARENA_NEW(arena, struct evaluation);
    *evaluation = (struct evaluation){.article = article, .spec = spec, .form = form};
    LIST_EACH (section, &form->sections)
        LIST_EACH (line, &section->lines) {
            struct line_answer answer = line_judge(arena, evaluation, line);
            *LIST_PUSH(arena, &evaluation->lines) = answer;
            evaluation->counts[answer.result]++;
        }
    judge_optical(arena, evaluation);
    judge_substances(arena, evaluation);
    find_obstacles(arena, evaluation);
    return evaluation;
}

const struct line_answer *evaluation_line(struct arena *arena, const struct evaluation *evaluation,
                                          const char *id, struct error *err)
{
    const struct line_answer_list *lists[] = {&evaluation->lines, &evaluation->optical};
    const char *shown = text_printable(arena, text_shorten(arena, id, TEXT_NAME_MAX));
    const char *wanted = text_fold(arena, shown);
    for (size_t i = 0; i < COUNT_OF(lists); i++)
        LIST_EACH (answer, lists[i])
            if (text_equal(text_fold(arena, answer->line->id), wanted))
                return answer;
    struct text_list known = {0};
    LIST_EACH (section, &evaluation->form->sections)
        if (section->lines.count)
            text_list_add(arena, &known,
                          arena_format(arena, "%s to %s", section->lines.items[0].id,
                                       section->lines.items[section->lines.count - 1].id));
    LIST_EACH (answer, &evaluation->optical)
        text_list_add(arena, &known, answer->line->id);
    error_set(err, ERROR_INPUT, "there is no line \"%s\" (there are %s)", shown,
              text_join(arena, &known, ", "));
    return NULL;
}

const char *evaluation_counts_text(struct arena *arena, const struct evaluation *evaluation)
{
    const size_t *counts = evaluation->counts;
    return arena_format(arena, "%zu pass, %zu NG, %zu open, %zu not applicable",
                        counts[ANSWER_PASS], counts[ANSWER_NG], counts[ANSWER_OPEN],
                        counts[ANSWER_NA]);
}
