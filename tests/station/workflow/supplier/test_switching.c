/* The switching rules, and their keeping in the journal, against a model that shares no code with
 * them: it keeps every verdict since the last change as a text, and searches that. */
#include "base/values/random.h"
#include "station/workflow/supplier/ledger.h"
#include "tests/support/env.h"

#include <string.h>

enum { EVENTS = 120 };
#define AQL "1.0"
static const struct switch_rules rules = {AQL};

struct event {
    /* A lot: A accepted, M accepted between Ac and Re, R rejected, r a rejected resubmission, u
     * left undecided, x cancelled. An engineer: 1 approves reduced, 2 normal, 3 tightens, 4
     * resumes. */
    char what;
    enum severity inspected;
    int units, defectives;
};

struct model {
    const char *phase;
    /* A and R on this phase's own plans; a and x for lots accepted and rejected on others. */
    char verdicts[EVENTS + 1];
    struct event lots[EVENTS];
};

static bool model_qualifies(const struct model *model)
{
    int units = 0, defectives = 0, lots = 0;
    for (int i = (int)strlen(model->verdicts) - 1; lots < 10 || units < 200; i--, lots++) {
        if (i < 0 || model->verdicts[i] != 'A')
            return false;
        units += model->lots[i].units;
        defectives += model->lots[i].defectives;
    }
    return defectives <= (units < 500 ? 0 : units < 800 ? 2 : units < 1250 ? 4 : 7);
}

static int rejections(const char *verdicts)
{
    int count = 0;
    for (; *verdicts; verdicts++)
        count += *verdicts == 'R';
    return count;
}

static const char *without(const char *verdicts, const char *letters, char kept[EVENTS + 1])
{
    char *end = kept;
    for (; *verdicts; verdicts++)
        if (!strchr(letters, *verdicts))
            *end++ = *verdicts;
    *end = 0;
    return kept;
}

static const char *model_change(const struct model *model, char what)
{
    char kept[EVENTS + 1];
    const char *own = without(model->verdicts, "ax", kept);
    const char *last_five = own + (strlen(own) > 5 ? strlen(own) - 5 : 0);
    switch (model->phase[0]) {
    case 'n':
        if (rejections(last_five) == 2 || what == '3')
            return "tightened";
        return what == '1' && model_qualifies(model) ? "reduced" : NULL;
    case 't':
        if (rejections(own) == 5)
            return "discontinued";
        if (what == '4')
            return "tightened";
        return strstr(without(model->verdicts, "a", kept), "AAAAA") ? "normal" : NULL;
    case 'r':
        return strchr("RM2", what) ? "normal" : what == '3' ? "tightened" : NULL;
    default:
        return what == '4' ? "tightened" : NULL;
    }
}

static const char *model_phase(const struct event *events, int count)
{
    struct model model = {"normal"};
    for (int i = 0; i < count; i++) {
        size_t length = strlen(model.verdicts);
        if (strchr("AMR", events[i].what)) {
            bool own = text_equal(severity_name(events[i].inspected), model.phase);
            model.verdicts[length] = (own ? "AR" : "ax")[events[i].what == 'R'];
            model.lots[length] = events[i];
        }
        const char *phase = model_change(&model, events[i].what);
        if (phase)
            model = (struct model){phase};
    }
    return model.phase;
}

static struct event random_event(struct random *random, double rejecting, enum severity present)
{
    static const int sizes[] = {8, 13, 50, 80, 80, 125};
    const char *choices = random_fraction(random) < rejecting ? "RRRRr" : "AAAAAAAAAAAAAAAAu111244";
    struct event event = {choices[random_below(random, strlen(choices))], present,
                          sizes[random_below(random, COUNT_OF(sizes))], !random_below(random, 5)};
    if (!random_below(random, 150))
        event.what = '3';
    /* A lot that was begun before the last change keeps its plans. */
    if (!random_below(random, 15))
        event.inspected = random_below(random, 3);
    if (event.what == 'A' && event.inspected == SEVERITY_REDUCED && !random_below(random, 6))
        event.what = 'M';
    return event;
}

static void apply(struct arena *arena, struct switching *state, struct event event)
{
    struct class_result result = {
        "LOT",       rules,           event.inspected, event.what == 'R', event.what == 'M',
        event.units, event.defectives};
    if (strchr("AMR", event.what))
        switching_count(arena, state, &result);
    else if (strchr("1234", event.what))
        switching_step(state, event.what - '1', &rules, "eve");
}

static struct switching state_after(struct test_env *env, const char *history)
{
    struct switching state = {0};
    for (; *history; history++) {
        /* n, t or d before a lot: it was begun on normal, tightened or reduced. */
        enum severity inspected = switching_severity(&state);
        if (strchr("ntd", *history)) {
            inspected = *history == 'n'   ? SEVERITY_NORMAL
                        : *history == 't' ? SEVERITY_TIGHTENED
                                          : SEVERITY_REDUCED;
            history++;
        }
        /* a: accepted with one defective */
        struct event event = {*history == 'a' ? 'A' : *history, inspected, 80, *history == 'a'};
        apply(env->arena, &state, event);
    }
    return state;
}

static void follows_the_worked_cases(void **state)
{
    struct test_env *env = *state;
    static const char *const cases[][3] = {
        {"RR", "tightened", "5 more accepted in a row return it to normal; 5 more rejected"},
        {"RAAAR", "tightened", ""},
        {"RAAA", "normal", "one more rejection within 1 lot"},
        {"RAAAA", "normal", "6 more accepted in a row"},
        {"RAAAAR", "normal", "one more rejection within 4 lot"},
        {"RRAAAAA", "normal", "10 more accepted in a row"},
        {"RRAAAARAAAA", "tightened",
         "1 more accepted in a row return it to normal; 4 more rejected"},
        {"RRRARARARAR", "discontinued", "corrective action"},
        {"RRRRRRRAAAAA", "discontinued", ""},
        {"RRRRRRR4", "tightened", ""},
        {"aaaaAAAAAA", "normal", "it qualifies"},
        {"aaaaAAAAAA1", "reduced", "above Ac"},
        {"aaaaaAAAAA1", "normal", "5 defectives in 800 units, and reduced inspection allows 4"},
        {"aaaaaAAAAAA1", "reduced", ""},
        {"AAAAAAAAA1", "normal", "1 more accepted"},
        {"AAAAAAAAAA1M", "normal", ""},
        {"AAAAAAAAAA1RR", "normal", "one more rejection"},
        {"RRnAnAnAnAnA", "tightened", "5 more accepted in a row"},
        {"RRAAdAAAA", "normal", "10 more accepted in a row"},
        {"RRAAAAnRA", "tightened", "4 more accepted in a row return it to normal; 5 more rejected"},
        {"RRnRnRnRnRnR", "tightened", "5 more rejected"},
        {"RRAAAAARtAtAtAtAR", "tightened", ""},
        {"RRAAAAAtRtR", "normal", "2 rejected lots were begun on another severity"},
        {"RRAAAAAtRAAAAA", "normal", "5 more accepted in a row"},
        {"AAAAAAAAAA1nR", "normal", ""},
        {"AAAAAAAAAA1RdR", "normal", "1 rejected lot was begun on another severity"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct switching after = state_after(env, cases[i][0]);
        assert_string_equal(switching_name(&after), cases[i][1]);
        assert_contains(message_text(env->arena, switching_next(env->arena, &after, &rules)),
                        cases[i][2]);
        assert_lacks(message_text(env->arena, switching_why(env->arena, &after)), "{");
    }
}

static void agrees_with_the_model_on_random_histories(void **state)
{
    (void)state;
    struct random random = {1989};
    int causes[SWITCH_ORDERED_TIGHTENED + 1] = {0};
    for (int history = 0; history < 3000; history++) {
        struct arena *arena = arena_new();
        struct switching switching = {0};
        struct event events[EVENTS];
        double rejecting = history % 2 ? 0.03 : random_fraction(&random) * 0.6;
        for (int i = 0; i < EVENTS / 2; i++) {
            events[i] = random_event(&random, rejecting, switching_severity(&switching));
            apply(arena, &switching, events[i]);
            assert_string_equal(switching_name(&switching), model_phase(events, i + 1));
            causes[switching.cause]++;
        }
        arena_free(arena);
    }
    for (size_t i = 0; i < COUNT_OF(causes); i++)
        assert_true(causes[i] > 100);
}

struct plant {
    struct test_env *env;
    struct station *station;
    struct defect_class class;
    struct spec spec;
};

static void release_station(void *station)
{
    station_free(station);
}

static struct plant *plant_new(struct test_env *env)
{
    struct plant *plant = ARENA_NEW(env->arena, struct plant);
    *plant =
        (struct plant){env,
                       station_new(&(struct config){.db = env->db, .station = "bench"}, "eve"),
                       {"major", AQL},
                       {.id = "M-1", .scheme = {.level = "II", .classes = {&plant->class, 1}}}};
    arena_defer(env->arena, release_station, plant->station);
    assert_ok(env, station_db(plant->station, &env->err));
    return plant;
}

static void count_lot(struct plant *plant, const char *supplier, int number, struct event event,
                      int revision)
{
    struct test_env *env = plant->env;
    struct class_plan plan = {"major", {AQL, "II", "J", event.inspected}};
    struct tally tally = {.inspected = event.units,
                          .count = event.defectives,
                          .verdict = strchr("Rr", event.what) ? VERDICT_REJECTED
                                     : event.what == 'u'      ? VERDICT_OPEN
                                                              : VERDICT_ACCEPTED,
                          .marginal = event.what == 'M'};
    struct lot lot = {.id = text_number(env->arena, number),
                      .model = plant->spec.id,
                      .delivery = {supplier, .resubmits = event.what == 'r' ? "0" : NULL},
                      .plans = {&plan, 1},
                      .tallies = &tally,
                      .cancelled = event.what == 'x',
                      .revision = revision};
    assert_ok(env, supplier_count_lot(plant->station, &lot, &env->err));
}

static struct switching stored_state(struct plant *plant, const char *supplier)
{
    struct test_env *env = plant->env;
    struct supplier_status status;
    assert_ok(
        env, supplier_status_load(env->arena, plant->station, "m-1", supplier, &status, &env->err));
    return supplier_switching(&status, "major");
}

static void run_stored_history(struct plant *plant, const char *supplier, struct random *random)
{
    struct event events[EVENTS];
    struct switching switching = {0};
    double rejecting = random_below(random, 2) ? 0.03 : 0.35;
    for (int i = 0; i < EVENTS / 2; i++) {
        events[i] = random_event(random, rejecting, switching_severity(&switching));
        if (!strchr("1234", events[i].what))
            count_lot(plant, supplier, i, events[i], 0);
        else if (text_equal(model_phase(events, i + 1), model_phase(events, i)))
            events[i].what = 'x'; /* a refused step leaves no record */
        else
            assert_ok(plant->env,
                      supplier_take_step(plant->station, &plant->spec, supplier,
                                         events[i].what - '1', NULL, "why", &plant->env->err));
        int reopened = (int)random_below(random, 12 * (uint64_t)(i + 1));
        if (reopened <= i && strchr("AMRu", events[reopened].what)) {
            events[reopened].what = "ARux"[random_below(random, 4)];
            count_lot(plant, supplier, reopened, events[reopened], 1);
        }
        switching = stored_state(plant, supplier);
        assert_string_equal(switching_name(&switching), model_phase(events, i + 1));
    }
}

static void the_journal_agrees_with_the_model_when_lots_are_reopened(void **state)
{
    struct test_env *env = *state;
    struct plant *plant = plant_new(env);
    struct random random = {2859};
    assert_ok(env, db_begin(plant->station->db, &env->err));
    for (int history = 0; history < 40; history++)
        run_stored_history(plant, arena_format(env->arena, "Supplier %d", history), &random);
    assert_ok(env, db_end(plant->station->db, true, &env->err));
}

/* Gives the supplier a last record as the first release wrote it, with this state. */
static void store_old_state(struct plant *plant, const char *supplier, const char *cause)
{
    struct test_env *env = plant->env;
    json_t *body = json_pack("{s{ss ss s[{ss ss ss}]}}", "state", "model", "M-1", "supplier",
                             supplier, "classes", "class", "major", "aql", AQL, "cause", cause);
    assert_ok(env, journal_append(plant->station->db, ledger_subject(env->arena, "M-1", supplier),
                                  SUPPLIER_RECOUNTED, "bob", body, &env->err));
}

static void an_old_state_is_made_stricter_but_never_relaxed(void **state)
{
    struct test_env *env = *state;
    struct plant *plant = plant_new(env);
    for (int lot = 0; lot < 7; lot++) {
        count_lot(plant, "Lucky", lot, (struct event){lot < 2 ? 'R' : 'A', SEVERITY_NORMAL, 80}, 0);
        count_lot(plant, "Bad", lot, (struct event){'R', SEVERITY_NORMAL, 80}, 0);
    }
    store_old_state(plant, "Lucky", "five-accepted");
    store_old_state(plant, "Bad", "five-rejected");
    assert_int_equal(stored_state(plant, "Lucky").cause, SWITCH_TWO_REJECTED);
    assert_int_equal(stored_state(plant, "Bad").cause, SWITCH_FIVE_REJECTED);
    count_lot(plant, "Lucky", 7, (struct event){'A', SEVERITY_TIGHTENED, 80}, 0);
    assert_int_equal(stored_state(plant, "Lucky").cause, SWITCH_TWO_REJECTED);
    assert_int_equal(stored_state(plant, "Lucky").accepted, 1);
}

static bool refuse_all(struct station *station, enum role role, const char *meaning,
                       struct error *err)
{
    (void)station;
    return role < ROLE_ENGINEER || error_set(err, ERROR_FORBIDDEN, "cannot %s", meaning);
}

static void only_an_engineer_takes_steps(void **state)
{
    struct test_env *env = *state;
    struct plant *plant = plant_new(env);
    plant->station->authorize = refuse_all;
    assert_false(supplier_take_step(plant->station, &plant->spec, "Acme", STEP_TIGHTEN, NULL, "why",
                                    &env->err));
    assert_string_equal(env->err.text, "cannot tighten inspection");
    assert_false(supplier_set_terms(plant->station, &plant->spec, "Acme",
                                    &(struct supplier_terms){"I"}, false, "why", &env->err));
    assert_int_equal(env->err.kind, ERROR_FORBIDDEN);
    assert_int_equal(stored_state(plant, "Acme").cause, SWITCH_NONE);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(follows_the_worked_cases),
        ENV_TEST(agrees_with_the_model_on_random_histories),
        ENV_TEST(the_journal_agrees_with_the_model_when_lots_are_reopened),
        ENV_TEST(an_old_state_is_made_stricter_but_never_relaxed),
        ENV_TEST(only_an_engineer_takes_steps),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
