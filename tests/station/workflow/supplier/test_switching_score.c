/* ISO 2859-1's switching score, through the journal, against a model that shares no code with it:
 * it keeps the lots since the last change, and adds the score up backwards from the latest. */
#include "base/values/random.h"
#include "domain/sampling/standard.h"
#include "station/workflow/supplier/ledger.h"
#include "tests/support/env.h"

#include <string.h>

enum { EVENTS = 60, HISTORIES = 30 };
#define AQL "2.5"

/* Level II at AQL 2.5, by hand: a lot's size, its Ac on normal, and the Ac of AQL 1.5 for that
 * sample. The lots of 4 are inspected whole, and those of 60 follow an arrow. */
static const struct size {
    int lot, accept, tighter;
} sizes[] = {{4, 0},       {60, 1},       {200, 2, 1},     {500, 3, 2},     {1000, 5, 3},
             {3000, 7, 5}, {9000, 10, 7}, {20000, 14, 10}, {100000, 21, 14}};

struct event {
    /* L a lot, r a resubmitted one, x a cancelled one; 1 approves reduced, 2 ends it, 4 resumes. */
    char what;
    int defectives;
    const struct size *size;
    struct plan plan;
};

struct model {
    const char *phase;
    const struct event *lots[EVENTS];
    int count;
};

static bool was_rejected(const struct event *lot)
{
    return lot->defectives >= lot->plan.stages[0].reject;
}

static bool is_own(const struct model *model, const struct event *lot)
{
    return lot->plan.standard != STANDARD_C0 &&
           text_equal(severity_name(lot->plan.severity), model->phase);
}

static int model_score(const struct model *model)
{
    int score = 0;
    for (int i = model->count - 1; i >= 0 && model->phase[0] == 'n'; i--) {
        const struct event *lot = model->lots[i];
        int allowed = lot->size->accept < 2 ? lot->size->accept : lot->size->tighter;
        if (!is_own(model, lot) || lot->plan.standard != STANDARD_ISO || lot->defectives > allowed)
            break;
        score += lot->size->accept < 2 ? 2 : 3;
    }
    return score;
}

static const char *model_change(const struct model *model, const struct event *event)
{
    int own = 0, rejected = 0, in_last_five = 0, run = 0;
    bool broken = false;
    for (int i = model->count - 1; i >= 0; i--) {
        broken |= was_rejected(model->lots[i]);
        if (!is_own(model, model->lots[i]))
            continue;
        rejected += was_rejected(model->lots[i]);
        in_last_five += ++own <= 5 && was_rejected(model->lots[i]);
        run += !broken;
    }
    bool other_standard = event->what == 'L' && event->plan.standard != STANDARD_ISO;
    switch (model->phase[0]) {
    case 'n':
        if (in_last_five == 2)
            return "tightened";
        return event->what == '1' && model_score(model) >= 30 ? "reduced" : NULL;
    case 't':
        if (rejected == 5)
            return "discontinued";
        return event->what == '4' ? "tightened" : run == 5 ? "normal" : NULL;
    case 'r':
        return broken || other_standard || event->what == '2' ? "normal" : NULL;
    default:
        return event->what == '4' ? "tightened" : NULL;
    }
}

static struct model model_after(const struct event *events, int count)
{
    struct model model = {"normal"};
    for (const struct event *event = events; event < events + count; event++) {
        if (event->what == 'L')
            model.lots[model.count++] = event;
        const char *phase = model_change(&model, event);
        /* Another standard's lot is the first of the normal inspection that it brings back. */
        bool stays =
            model.phase[0] == 'r' && event->what == 'L' && event->plan.standard != STANDARD_ISO;
        if (phase)
            model = (struct model){phase, {event}, stays};
    }
    return model;
}

static int random_defectives(struct random *random, const struct event *lot, double poor)
{
    int accept = (int)lot->plan.stages[0].accept;
    int good = accept < 2 || accept < lot->size->tighter ? accept : lot->size->tighter;
    /* The counts on either side of each limit are those that tell. */
    const int poor_counts[] = {good + 1, accept, accept + 1, accept + 1};
    return random_fraction(random) < poor ? poor_counts[random_below(random, 4)] : good;
}

static struct event random_event(struct test_env *env, struct random *random,
                                 enum severity severity, double poor)
{
    static const char choices[] = "LLLLLLLLLLLLLLLLLLLLLLLrx111124";
    struct event event = {choices[random_below(random, strlen(choices))],
                          .size = &sizes[random_below(random, COUNT_OF(sizes))]};
    struct plan_request request = {event.size->lot, AQL, "II", severity, .standard = STANDARD_ISO};
    if (!random_below(random, 60))
        request.severity = random_below(random, 3);
    if (!random_below(random, 50)) {
        request.standard = random_below(random, 2) ? STANDARD_C0 : STANDARD_105E;
        request.severity = SEVERITY_NORMAL;
    }
    assert_ok(env, standard_plan(&request, &event.plan, &env->err));
    event.defectives = random_defectives(random, &event, poor);
    return event;
}

static void count_lot(struct test_env *env, struct station *station, const char *supplier,
                      int number, const struct event *event, int revision)
{
    struct class_plan plan = {"major", event->plan};
    struct tally tally = {.inspected = event->plan.stages[0].sample_size,
                          .count = event->defectives,
                          .verdict = was_rejected(event) ? VERDICT_REJECTED : VERDICT_ACCEPTED};
    struct lot lot = {.id = text_number(env->arena, number),
                      .model = "M-1",
                      .delivery = {supplier, .resubmits = event->what == 'r' ? "0" : NULL},
                      .plans = {&plan, 1},
                      .tallies = &tally,
                      .cancelled = event->what == 'x',
                      .revision = revision};
    assert_ok(env, supplier_count_lot(station, &lot, &env->err));
}

static void take_step(struct test_env *env, struct station *station, const char *supplier,
                      const struct switching *state, struct event *events, int last)
{
    struct defect_class class = {"major", AQL, .standard = STANDARD_ISO};
    const struct spec spec = {
        .id = "M-1", .scheme = {.level = "II", .classes = {&class, 1}, .standard = STANDARD_ISO}};
    bool changes =
        !text_equal(model_after(events, last + 1).phase, model_after(events, last).phase);
    const enum switch_step step = events[last].what - '1';
    /* A refusal would spoil the transaction that keeps this test quick, so it is only asked. */
    const struct switch_rules rules = {AQL, STANDARD_ISO};
    assert_int_equal(switching_allows(state, step, &rules), changes);
    if (changes)
        assert_ok(env, supplier_take_step(station, &spec, supplier, step, NULL, "why", &env->err));
    else
        events[last].what = '-';
}

/* Counts in `causes` how often each cause of a change stood. */
static void run_history(struct test_env *env, struct station *station, int number, int *causes)
{
    const char *supplier = arena_format(env->arena, "Supplier %d", number);
    struct random random = {2828 + (uint64_t)number};
    struct event events[EVENTS];
    struct switching state = {0};
    double poor = number % 3 ? 0.05 : 0.6;
    for (int i = 0; i < EVENTS; i++) {
        events[i] = random_event(env, &random, switching_severity(&state), poor);
        if (strchr("124", events[i].what))
            take_step(env, station, supplier, &state, events, i);
        else
            count_lot(env, station, supplier, i, &events[i], 0);
        int reopened = (int)random_below(&random, 20 * (uint64_t)(i + 1));
        if (reopened <= i && events[reopened].what == 'L') {
            events[reopened].what = "LLx"[random_below(&random, 3)];
            events[reopened].defectives = random_defectives(&random, &events[reopened], 0.5);
            count_lot(env, station, supplier, reopened, &events[reopened], 1);
        }
        struct supplier_status status;
        assert_ok(env,
                  supplier_status_load(env->arena, station, "M-1", supplier, &status, &env->err));
        state = supplier_switching(&status, "major");
        const struct model model = model_after(events, i + 1);
        assert_string_equal(switching_name(&state), model.phase);
        assert_int_equal(state.score, model_score(&model));
        causes[state.cause]++;
    }
}

static void release_station(void *station)
{
    station_free(station);
}

static void the_score_agrees_with_the_model_on_random_histories(void **state)
{
    struct test_env *env = *state;
    struct station *station =
        station_new(&(struct config){.db = env->db, .station = "bench"}, "eve");
    int causes[SWITCH_STANDARD_CHANGED + 1] = {0};
    arena_defer(env->arena, release_station, station);
    assert_ok(env, station_db(station, &env->err) && db_begin(station->db, &env->err));
    for (int history = 0; history < HISTORIES; history++)
        run_history(env, station, history, causes);
    db_end(station->db, false, &env->err);
    static const enum switch_cause expected[] = {SWITCH_TWO_REJECTED,   SWITCH_FIVE_ACCEPTED,
                                                 SWITCH_APPROVED,       SWITCH_REDUCED_REJECTED,
                                                 SWITCH_ORDERED_NORMAL, SWITCH_STANDARD_CHANGED};
    for (size_t i = 0; i < COUNT_OF(expected); i++)
        assert_true(causes[expected[i]] > 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(the_score_agrees_with_the_model_on_random_histories)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
