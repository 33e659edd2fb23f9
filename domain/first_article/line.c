/* Judges one line of the form. Any NG makes the line NG, and it passes only on a value within its
 * limit or on a person's answer. */
#include "domain/first_article/evaluation.h"

#include "base/values/digest.h"
#include "base/values/limit_message.h"
#include "domain/first_article/trial.h"
#include "domain/first_article/values.h"
#include "domain/judging/low_current.h"

/* What the pieces of one line add up to. */
struct judging {
    struct arena *arena;
    const struct evaluation *evaluation;
    const struct form_line *line;
    struct spread spreads[LINE_VALUES_MAX];
    int64_t passed, evidenced, inapplicable, read;
    bool unjudged; /* a value needs a limit that the spec lacks */
    bool recorded; /* the station took a reading that it could not judge */
    struct message_list faults, notes;
};

/* What is known of one piece. */
struct evidence {
    struct spread spreads[LINE_VALUES_MAX];
    struct message_list faults;
    bool passed;
};

static void add_value(struct judging *judging, struct evidence *evidence, size_t index,
                      decimal value, enum dimension dimension)
{
    spread_add(&evidence->spreads[index], value, dimension);
    spread_add(&judging->spreads[index], value, dimension);
}

/* Whether the station has seen the piece work. Otherwise a person decides. */
static bool weigh_low_current(struct judging *judging, int64_t piece, const struct limit *limit)
{
    const struct piece_test *test = piece_test_last(&judging->evaluation->article->tests, piece);
    enum read_back read_back = test_run_read_back(test ? test->run : NULL);
    phrases_add(judging->arena, &judging->notes,
                low_current_remark(judging->arena, limit, read_back));
    return read_back == READ_BACK_PASSED;
}

static void add_piece_text(struct judging *judging, struct message_list *list, int64_t piece,
                           const struct message *phrase)
{
    phrases_add(judging->arena, list, phrase_of_piece(judging->arena, piece, phrase));
}

/* Gives true, as such a value stands in the way of no pass. */
static bool note_advice(struct judging *judging, int64_t piece, const struct limit *limit)
{
    add_piece_text(judging, &judging->notes, piece, limit_advice(judging->arena, limit));
    return true;
}

static void weigh_typed(struct judging *judging, int64_t piece, struct evidence *evidence,
                        struct piece_answer *answer)
{
    const struct spec *spec = judging->evaluation->spec;
    const struct text_list *ids = &judging->line->measure;
    size_t typed = 0, held = 0;
    decimal values[LINE_VALUES_MAX];
    for (size_t i = 0; i < ids->count; i++) {
        const struct reading *reading =
            first_article_reading(judging->evaluation->article, ids->items[i], piece);
        if (!reading)
            continue;
        struct limit limit = line_limit(spec, judging->line, i);
        values[typed++] = reading->value;
        answer->by = reading->by.name;
        add_value(judging, evidence, i, reading->value, limit.dimension);
        if (!limit_has_bounds(&limit) && limit.use == LIMIT_JUDGED)
            judging->unjudged = true;
        else if (limit_holds(&limit, reading->value))
            held++;
        else if (!limit_binds(&limit))
            held += note_advice(judging, piece, &limit);
        else if (reading->remark)
            held += weigh_low_current(judging, piece, &limit);
        else
            phrases_add(judging->arena, &evidence->faults,
                        limit_excess(judging->arena, &limit, reading->value));
    }
    answer->has_value = typed && typed == ids->count;
    answer->typed = spreads_text(judging->arena, evidence->spreads, ids->count);
    if (answer->has_value)
        answer->doubt =
            line_doubt(judging->arena, judging->evaluation, judging->line, piece, values);
    evidence->passed = held && held == ids->count;
}

static bool line_takes(const struct judging *judging, const struct check *check)
{
    return text_list_find(&judging->line->checks, check->id) >= 0 ||
           form_line_of_check(judging->evaluation->form, check->id) == judging->line;
}

static void weigh_tested(struct judging *judging, const struct piece_test *test,
                         struct evidence *evidence, struct piece_answer *answer)
{
    size_t passed = 0, left_out = 0, faults = evidence->faults.count;
    struct spread measured[LINE_VALUES_MAX] = {0};
    LIST_EACH (check, &test->run->checks) {
        if (!line_takes(judging, check))
            continue;
        int index = text_list_find(&judging->line->measure, check->id);
        if (index >= 0 && check->has_value) {
            add_value(judging, evidence, (size_t)index, check->value, check->limit.dimension);
            spread_add(&measured[index], check->value, check->limit.dimension);
            answer->tested = true;
            judging->recorded |= check->result == RESULT_RECORDED;
        }
        bool advised = check->remark && check->limit.use == LIMIT_ADVISORY;
        passed += check->result == RESULT_PASS || advised;
        left_out += check->result == RESULT_NOT_TESTED || check->unjudged;
        bool explains_gap = check->result != RESULT_PASS && !answer->has_value;
        if (check->result == RESULT_FAIL)
            phrases_add(judging->arena, &evidence->faults,
                        check_fault(judging->arena, test->run, check));
        else if (check->detail && (check->remark || explains_gap))
            phrases_add(judging->arena, &judging->notes, check->detail);
    }
    answer->measured = spreads_text(judging->arena, measured, judging->line->measure.count);
    bool judged = (passed && !left_out) || evidence->faults.count > faults;
    evidence->passed |= passed && !left_out;
    answer->has_value |= judged;
    answer->tested |= judged;
    if (answer->tested && !answer->by)
        answer->by = test->by.name;
}

static void note_earlier_failures(struct judging *judging, const struct piece_test *last)
{
    LIST_EACH (test, &judging->evaluation->article->tests)
        if (test->piece == last->piece && test != last)
            LIST_EACH (check, &test->run->checks)
                if (check->result == RESULT_FAIL && line_takes(judging, check))
                    add_piece_text(judging, &judging->notes, test->piece,
                                   MESSAGE(judging->arena, "failed before a retest"));
}

static const struct message *all_faults(struct arena *arena, const struct message_list *faults)
{
    if (faults->count == 1)
        return faults->items[0];
    const struct message_list others = {faults->items, faults->count - 1};
    return MESSAGE(arena, "{+first}, and {+last}", "+first",
                   phrase_value(arena, phrases_join(arena, &others, ", ")), "+last",
                   phrase_value(arena, faults->items[others.count]));
}

static struct piece_answer judge_piece(struct judging *judging, int64_t piece)
{
    struct arena *arena = judging->arena;
    const struct first_article *article = judging->evaluation->article;
    const struct piece_test *test = piece_test_last(&article->tests, piece);
    const struct mark *mark = first_article_mark(article, judging->line->id, piece);
    struct piece_answer answer = {.result = mark ? mark->answer : ANSWER_OPEN, .measured = ""};
    struct evidence evidence = {0};
    weigh_typed(judging, piece, &evidence, &answer);
    if (test) {
        weigh_tested(judging, test, &evidence, &answer);
        note_earlier_failures(judging, test);
    }
    if (mark && mark->answer == ANSWER_NG)
        phrases_add(arena, &evidence.faults,
                    mark->remark ? phrase_typed(arena, mark->remark) : MESSAGE(arena, "marked NG"));
    else if (mark && mark->remark)
        add_piece_text(judging, &judging->notes, piece, phrase_typed(arena, mark->remark));
    if (evidence.faults.count) {
        answer.result = ANSWER_NG;
        answer.fault = all_faults(arena, &evidence.faults);
        add_piece_text(judging, &judging->faults, piece, answer.fault);
    } else if (evidence.passed) {
        answer.result = ANSWER_PASS;
    }
    answer.reading = spreads_text(arena, evidence.spreads, judging->line->measure.count);
    answer.by = answer.by || !mark ? answer.by : mark->by.name;
    judging->passed += answer.result == ANSWER_PASS;
    judging->inapplicable += answer.result == ANSWER_NA;
    judging->evidenced += evidence.passed;
    judging->read += *answer.reading || answer.has_value;
    return answer;
}

/* Why the line does not apply to this model; NULL when it does. */
static const char *exemption(const struct spec *spec, const struct form_line *line)
{
    if (line->need == NEED_BACKLIGHT && !spec->module.has_backlight)
        return TERM("this model has no backlight");
    if (line->need == NEED_NEGATIVE_OUTPUT && !module_pin_of(&spec->module, SIGNAL_VOUT) &&
        !spec_limit_find(&spec->limits, "negative-output"))
        return TERM("this model has no negative output");
    size_t unmeasurable = 0;
    LIST_EACH (id, &line->measure)
        unmeasurable += spec_cannot_measure(spec, *id);
    if (unmeasurable && unmeasurable == line->measure.count)
        return TERM("it cannot be measured on a finished module");
    return NULL;
}

/* Whether the line's reliability test has passed it. */
static bool weigh_trial(struct judging *judging)
{
    const struct form_line *line = judging->line;
    const struct trial *trial =
        line->reliability ? first_article_trial(judging->evaluation->article, line->reliability)
                          : NULL;
    if (!trial)
        return false;
    struct arena *arena = judging->arena;
    const struct message *obstacle = trial_obstacle(arena, trial);
    struct message_list notes = trial_notes(arena, trial);
    phrases_add(arena, trial_is_bad(arena, trial) ? &judging->faults : &judging->notes,
                obstacle ? obstacle
                         : MESSAGE(arena, "tested on {count|piece|pieces} {pieces}", "count",
                                   text_number(arena, (int64_t)trial->pieces.count), "pieces",
                                   piece_list_text(arena, &trial->pieces)));
    LIST_EACH (note, &notes)
        phrases_add(arena, &judging->notes, *note);
    return !obstacle;
}

/* Describes the evidence for a result that does not have a judged value from every piece. */
static const struct message *basis_of(const struct judging *judging, enum line_result result)
{
    struct arena *arena = judging->arena;
    int64_t pieces = judging->evaluation->article->pieces;
    bool measurable = judging->line->measure.count || judging->line->other_checks;
    if (result == ANSWER_PASS && measurable && judging->evidenced < pieces) {
        if (judging->read && judging->read < pieces)
            return MESSAGE(arena, "by judgment, {done} of {all} pieces measured", "done",
                           text_number(arena, judging->read), "all", text_number(arena, pieces));
        return MESSAGE(arena, judging->read ? "by judgment" : "by judgment, not measured");
    }
    if (result != ANSWER_OPEN)
        return NULL;
    if (judging->unjudged)
        return MESSAGE(arena, "no limit in the spec, so a person decides");
    if (judging->recorded)
        return MESSAGE(arena, "only recorded by the station, so a person decides");
    int64_t done = judging->passed + judging->inapplicable;
    return done ? MESSAGE(arena, "{done} of {all} pieces done", "done", text_number(arena, done),
                          "all", text_number(arena, pieces))
                : NULL;
}

struct line_answer line_judge(struct arena *arena, const struct evaluation *evaluation,
                              const struct form_line *line)
{
    const struct first_article *article = evaluation->article;
    struct judging judging = {.arena = arena, .evaluation = evaluation, .line = line};
    struct line_answer answer = {
        .line = line,
        .requirement = line_requirement(arena, evaluation->spec, line),
        .pieces = arena_alloc(arena, (size_t)article->pieces, sizeof *answer.pieces)};
    for (int64_t piece = 1; piece <= article->pieces; piece++)
        answer.pieces[piece - 1] = judge_piece(&judging, piece);
    bool trial_passed = weigh_trial(&judging);
    const struct mark *mark = first_article_mark(article, line->id, 0);
    const char *exempt = exemption(evaluation->spec, line);
    if (judging.faults.count) {
        answer.result = ANSWER_NG;
        answer.fault = phrases_join(arena, &judging.faults, "; ");
    } else if (mark && mark->answer != ANSWER_OPEN) {
        answer.result = mark->answer;
    } else if (trial_passed ||
               (judging.passed && judging.passed + judging.inapplicable == article->pieces)) {
        answer.result = ANSWER_PASS;
    } else if (exempt || judging.inapplicable == article->pieces) {
        answer.result = ANSWER_NA;
    }
    struct message_list remarks = {0};
    phrases_add(arena, &remarks, answer.fault);
    if (exempt && answer.result == ANSWER_NA)
        phrases_add(arena, &remarks, message_plain(arena, exempt));
    phrases_add(arena, &remarks, basis_of(&judging, answer.result));
    phrases_add(arena, &remarks, phrase_typed(arena, mark ? mark->remark : NULL));
    LIST_EACH (note, &judging.notes)
        phrases_add(arena, &remarks, *note);
    answer.remark = phrases_join(arena, &remarks, "; ");
    answer.reading = phrase_typed(arena, spreads_text(arena, judging.spreads, line->measure.count));
    if (!line->measure.count && judging.read)
        answer.reading = MESSAGE(arena, "{passed} of {tested} passed the test", "passed",
                                 text_number(arena, judging.evidenced), "tested",
                                 text_number(arena, judging.read));
    return answer;
}

int64_t line_next_piece(const struct first_article *article, const struct line_answer *answer)
{
    for (int64_t piece = 1; piece <= article->pieces; piece++)
        if (!answer->pieces[piece - 1].has_value)
            return piece;
    return 0;
}

const char *line_version(struct arena *arena, const struct first_article *article,
                         const struct line_answer *answer, int64_t piece)
{
    enum { VERSION_DIGITS = 12 };
    struct builder entered = {.arena = arena};
    int64_t last = piece == EVERY_PIECE ? article->pieces : piece;
    for (int64_t each = piece == EVERY_PIECE ? 0 : piece; each <= last; each++) {
        const struct mark *mark = first_article_mark(article, answer->line->id, each);
        builder_add(&entered, "%s\t%s\t%s\n", each ? answer->pieces[each - 1].typed : "",
                    answer_name(mark ? mark->answer : ANSWER_OPEN),
                    text_or(mark ? mark->remark : NULL, ""));
    }
    const struct digest digest = digest_of(builder_text(&entered), entered.length);
    return digest_text(arena, &digest, VERSION_DIGITS);
}
