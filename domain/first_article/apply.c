/* What each kind of record does to an evaluation. These bodies must stay readable for ever. */
#include "domain/first_article/first_article.h"

#include <inttypes.h>

static void note_change(struct first_article *article, const struct record *record,
                        const char *what)
{
    *LIST_PUSH(article->arena, &article->changes) =
        (struct change){record->kind, what, json_get_text(record->body, "reason"), record->by};
}

/* "2.1, piece 2". */
static const char *place_text(struct first_article *article, const struct record *record,
                              int64_t piece)
{
    const char *item = text_or(json_get_text(record->body, "item"), "");
    return piece ? arena_format(article->arena, "%s, piece %" PRId64, item, piece) : item;
}

static enum line_result answer_of(const json_t *body)
{
    const char *name = json_get_text(body, "answer");
    for (int i = 0; i < ANSWER_COUNT; i++)
        if (text_equal(name, answer_name(i)))
            return i;
    return ANSWER_OPEN;
}

static struct piece_test test_of(struct first_article *article, const struct record *record)
{
    const struct test_run *run =
        test_run_from_json(article->arena, json_object_get(record->body, "run"));
    article->simulated |= run->fixture.kind == FIXTURE_SIMULATED;
    return (struct piece_test){json_get_int(record->body, "piece"), run, record->by, record->step};
}

static void apply_opened(struct first_article *article, const struct record *record)
{
    article->model = json_get_text(record->body, "model");
    article->supplier = json_get_text(record->body, "supplier");
    article->spec = json_get_text(record->body, "spec");
    article->form = json_get_text(record->body, "form");
    article->pieces = json_get_int(record->body, "pieces");
    article->opened_by = record->by;
}

static void apply_tested(struct first_article *article, const struct record *record)
{
    struct piece_test test = test_of(article, record);
    const struct piece_test *old = piece_test_last(&article->tests, test.piece);
    if (old)
        note_change(article, record,
                    arena_format(article->arena, "piece %" PRId64 " was tested again after it %s",
                                 test.piece, test_run_failed(old->run) ? "failed" : "passed"));
    *LIST_PUSH(article->arena, &article->tests) = test;
}

/* Removes the readings of the record's limits, on one piece or on all. */
static void drop_readings(struct first_article *article, const struct record *record,
                          const char *verb)
{
    struct text_list limits = json_get_texts(article->arena, record->body, "limits");
    int64_t piece = json_get_int(record->body, "piece");
    size_t kept = 0;
    LIST_EACH (old, &article->readings) {
        if ((piece && old->piece != piece) || text_list_find(&limits, old->limit) < 0)
            article->readings.items[kept++] = *old;
        else
            note_change(article, record,
                        arena_format(article->arena, "%s: %s of %s was %s",
                                     place_text(article, record, old->piece), old->limit,
                                     quantity_text(article->arena, old->value, old->dimension),
                                     verb));
    }
    article->readings.count = kept;
}

static void apply_measured(struct first_article *article, const struct record *record)
{
    drop_readings(article, record, "replaced");
    JSON_EACH (entry, record->body, "values") {
        struct reading reading = {.limit = json_get_text(entry, "limit"),
                                  .piece = json_get_int(record->body, "piece"),
                                  .dimension = limit_get_json(entry).dimension,
                                  .by = record->by};
        if (reading.limit && json_get_decimal(entry, "value", &reading.value))
            *LIST_PUSH(article->arena, &article->readings) = reading;
    }
}

static void note_withdrawn(struct first_article *article, const struct record *record,
                           const struct mark *mark)
{
    if (mark->answer != ANSWER_OPEN)
        note_change(article, record,
                    arena_format(article->arena, "%s: the answer \"%s\" was withdrawn",
                                 place_text(article, record, mark->piece),
                                 answer_name(mark->answer)));
}

/* With no answer it adds a remark only. A changed answer does not inherit the old one's remark. */
static void apply_marked(struct first_article *article, const struct record *record)
{
    struct mark new = {json_get_text(record->body, "item"), json_get_int(record->body, "piece"),
                       answer_of(record->body), json_get_text(record->body, "remark"), record->by};
    struct mark *old = first_article_mark(article, new.item, new.piece);
    if (!old) {
        *LIST_PUSH(article->arena, &article->marks) = new;
        return;
    }
    if (new.answer == ANSWER_OPEN)
        new.answer = old->answer;
    if (new.answer == old->answer || old->answer == ANSWER_OPEN)
        new.remark = text_or(new.remark, old->remark);
    else
        note_withdrawn(article, record, old);
    *old = new;
}

static void apply_cleared(struct first_article *article, const struct record *record)
{
    drop_readings(article, record, "cleared");
    int64_t piece = json_get_int(record->body, "piece");
    size_t kept = 0;
    LIST_EACH (old, &article->marks) {
        if ((piece && old->piece != piece) ||
            !text_equal(old->item, json_get_text(record->body, "item")))
            article->marks.items[kept++] = *old;
        else
            note_withdrawn(article, record, old);
    }
    article->marks.count = kept;
}

static void apply_closed(struct first_article *article, const struct record *record)
{
    for (int i = DECISION_APPROVED; i <= DECISION_REJECTED; i++)
        if (text_equal(json_get_text(record->body, "decision"), decision_name(i)))
            article->decision = i;
    article->summary = json_get_text(record->body, "summary");
    article->closed_by = record->by;
}

static void apply_reopened(struct first_article *article, const struct record *record)
{
    note_change(article, record,
                arena_format(article->arena, "the decision \"%s\" was withdrawn",
                             decision_text(article->decision)));
    article->decision = DECISION_OPEN;
    article->summary = NULL;
}

static void store_assay(struct first_article *article, const struct record *record,
                        const json_t *entry)
{
    struct assay new = {.substance = json_get_text(entry, "substance"),
                        .material = json_get_text(record->body, "material"),
                        .lab = json_get_text(record->body, "lab"),
                        .by = record->by};
    for (int i = BOUND_EXACT; i <= BOUND_NOT_DETECTED; i++)
        if (text_equal(json_get_text(entry, "bound"), bound_name(i)))
            new.bound = i;
    json_get_decimal(entry, "ppm", &new.ppm);
    LIST_EACH (old, &article->assays)
        if (text_equal(old->substance, new.substance) &&
            text_alike(article->arena, text_or(old->material, ""), text_or(new.material, ""))) {
            note_change(article, record,
                        arena_format(article->arena, "%s: %s was replaced", old->substance,
                                     assay_text(article->arena, old)));
            *old = new;
            return;
        }
    *LIST_PUSH(article->arena, &article->assays) = new;
}

static void apply_assayed(struct first_article *article, const struct record *record)
{
    JSON_EACH (entry, record->body, "figures")
        store_assay(article, record, entry);
    const json_t *file = json_object_get(record->body, "certificate");
    if (file)
        *LIST_PUSH(article->arena, &article->certificates) =
            (struct certificate){json_get_text(file, "attachment"), json_get_text(file, "name"),
                                 json_get_text(record->body, "lab"), record->by};
}

static void apply_trial_started(struct first_article *article, const struct record *record)
{
    const json_t *body = record->body;
    struct trial trial = {.test = json_get_text(body, "test"),
                          .title = json_get_text(body, "title"),
                          .condition = json_get_text(body, "condition"),
                          .duration = json_get_int(body, "duration"),
                          .recovery = json_get_int(body, "recovery"),
                          .operating = json_get_flag(body, "operating"),
                          .started = json_get_int(body, "at"),
                          .by = record->by};
    JSON_EACH (entry, body, "pieces") {
        int64_t piece = json_integer_value(entry);
        const struct piece_test *before = piece_test_last(&article->tests, piece);
        *LIST_PUSH(article->arena, &trial.pieces) = piece;
        /* A piece that comes from another reliability test starts as that one left it. */
        LIST_EACH (earlier, &article->trials) {
            const struct piece_test *after = piece_test_last(&earlier->after, piece);
            if (after && (!before || after->step > before->step))
                before = after;
        }
        if (before)
            *LIST_PUSH(article->arena, &trial.before) = *before;
    }
    *LIST_PUSH(article->arena, &article->trials) = trial;
}

static void apply_to_trial(struct first_article *article, const struct record *record)
{
    const json_t *body = record->body;
    struct trial *trial = first_article_trial(article, json_get_text(body, "test"));
    if (!trial)
        return;
    if (text_equal(record->kind, "trial.removed"))
        trial->removed = json_get_int(body, "at");
    else if (text_equal(record->kind, "trial.checked"))
        *LIST_PUSH(article->arena, &trial->after) = test_of(article, record);
    else if (text_equal(record->kind, "trial.erred"))
        *LIST_PUSH(article->arena, &trial->errors) = test_of(article, record);
    else if (text_equal(record->kind, "trial.soaked")) {
        article->simulated |= json_get_flag(body, "simulated");
        *LIST_PUSH(article->arena, &trial->soaks) =
            (struct soak){json_get_int(body, "piece"),   json_get_int(body, "planned"),
                          json_get_int(body, "seconds"), json_get_int(body, "runs"),
                          json_get_int(body, "errors"),  record->by};
    } else if (text_equal(record->kind, "trial.ended")) {
        trial->result = answer_of(body);
        trial->remark = json_get_text(body, "remark");
        trial->ended_by = record->by;
    }
}

void first_article_apply(struct first_article *article, const struct record *record)
{
    static const struct {
        const char *kind;
        void (*apply)(struct first_article *, const struct record *);
    } kinds[] = {{"sample.opened", apply_opened},        {"sample.tested", apply_tested},
                 {"sample.measured", apply_measured},    {"sample.marked", apply_marked},
                 {"sample.cleared", apply_cleared},      {"sample.closed", apply_closed},
                 {"sample.reopened", apply_reopened},    {"sample.assayed", apply_assayed},
                 {"trial.started", apply_trial_started}, {"trial.", apply_to_trial}};
    article->step = record->step;
    for (size_t i = 0; i < COUNT_OF(kinds); i++)
        if (text_starts(record->kind, kinds[i].kind)) {
            kinds[i].apply(article, record);
            return;
        }
}
