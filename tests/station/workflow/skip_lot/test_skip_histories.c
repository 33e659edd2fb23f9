/* Skip-lot over seeded random histories, against a model that shares no code with it. The model
 * keeps no state: it answers each question from the times at which things happened to the lots.
 * LCMQC_SKIP_HISTORIES asks for more of them. */
#include "base/values/random.h"
#include "station/workflow/supplier/supplier.h"
#include "tests/support/skip_env.h"

#include <sodium.h>
#include <stdlib.h>

enum { EVENTS = 70, HISTORIES = 4, AFTER = 2, GAP = 3 };

/* Times count events from 1, and 0 is never. */
struct past {
    struct lot *lot;
    const char *outcome;
    int size, opened, accepted, rejected, cancelled;
};

LIST_OF(past_list, struct past);

struct history {
    struct dock *dock;
    struct past_list lots;
    int now, approved, ended;
};

static struct random system_chance;

static void seeded_bytes(void *const bytes, const size_t size)
{
    for (size_t i = 0; i < size; i++)
        ((unsigned char *)bytes)[i] = (unsigned char)random_next(&system_chance);
}

static bool in_force(struct history *h)
{
    LIST_EACH (past, &h->lots)
        if (past->rejected > h->approved)
            return false;
    return h->approved > h->ended;
}

static int run_of(struct history *h)
{
    int start = h->ended, run = 0;
    LIST_EACH (past, &h->lots)
        start = past->rejected > start ? past->rejected : start;
    LIST_EACH (past, &h->lots)
        run += past->accepted > start && !past->rejected;
    return run;
}

static bool is_check(const struct past *past)
{
    return text_equal(past->outcome, "drawn") || text_equal(past->outcome, "gap-lots");
}

/* Some cancellation is not yet covered by the lots that were accepted in its place. */
static bool is_in_debt(struct history *h)
{
    LIST_EACH (gone, &h->lots) {
        int units = text_equal(gone->outcome, "skipped") ? 1 : gone->size;
        if (gone->cancelled < h->approved)
            continue;
        LIST_EACH (past, &h->lots)
            if (text_equal(past->outcome, "owed") && past->accepted > gone->cancelled)
                units -= past->size;
        if (units > 0)
            return true;
    }
    return false;
}

/* "chance" where the draw decides. */
static const char *expected(struct history *h)
{
    if (!in_force(h))
        return NULL;
    if (is_in_debt(h))
        return "owed";
    int skipped = 0;
    LIST_EACH (past, &h->lots) {
        if (past->opened < h->approved)
            continue;
        if (is_check(past) && !past->accepted && !past->cancelled)
            return "waiting";
        skipped = is_check(past) ? 0 : skipped + text_equal(past->outcome, "skipped");
    }
    return skipped == GAP ? "gap-lots" : "chance";
}

static void open_one(struct history *h, int size, json_t *seen)
{
    const char *wanted = expected(h);
    struct lot *lot = dock_open(h->dock, NULL, size);
    const char *outcome = skip_outcome_name(lot->draw.outcome);
    assert_string_equal(lot->draw.number ? "chance" : text_or(outcome, "-"), text_or(wanted, "-"));
    assert_int_equal(lot->standing == STANDING_NOT_INSPECTED, lot->draw.number > 1);
    json_put_flag(seen, text_or(outcome, "-"), true);
    *LIST_PUSH(h->dock->env->arena, &h->lots) = (struct past){lot, outcome, size, h->now};
}

static void work_on(struct history *h, struct past *past, uint64_t luck)
{
    struct test_env *env = h->dock->env;
    struct station *station = h->dock->station;
    struct lot *lot = past->lot;
    int rejections = 0;
    LIST_EACH (other, &h->lots)
        rejections += other->rejected > 0;
    if (past->cancelled || past->rejected)
        return;
    /* A second rejection could tighten inspection, which the model does not know. */
    if (luck == 0 && !rejections) {
        if (past->accepted)
            assert_ok(env, lot_reopen(station, lot, "a complaint", &env->err));
        dock_reject(h->dock, lot);
        assert_ok(env, lot_close(station, lot, &env->err));
        past->rejected = h->now;
    } else if (luck < 4 && !past->accepted) {
        assert_ok(env, lot_cancel(station, lot, "a mistake", &env->err));
        past->cancelled = h->now;
    } else if (lot->skipped && luck < 8) {
        assert_ok(env, lot_unskip(station, lot, "a doubt", &env->err));
    } else if (!lot->closed) {
        dock_accept(h->dock, lot);
        past->accepted = h->now;
    }
}

static void engineer(struct history *h, bool ends)
{
    struct error *err = &h->dock->env->err;
    const struct skip_request request = {h->dock->spec, "Winstar", {AFTER, 3, GAP}};
    if (ends) {
        bool could = in_force(h);
        assert_int_equal(skip_lot_end(h->dock->station, &request, "enough", err), could);
        h->ended = could ? h->now : h->ended;
    } else if (!in_force(h)) {
        bool earned = run_of(h) >= AFTER;
        assert_int_equal(skip_lot_approve(h->dock->station, &request, "earned", err), earned);
        h->approved = earned ? h->now : h->approved;
    }
}

static void live(struct test_env *env, uint64_t seed, json_t *seen)
{
    struct random random = {seed};
    system_chance = (struct random){~seed};
    setenv("LCMQC_DB", env_new_db(env), 1);
    struct history h = {dock_new(env, "dock")};
    for (h.now = 1; h.now <= EVENTS; h.now++) {
        uint64_t what = random_below(&random, 100);
        struct past *open = NULL;
        LIST_EACH (past, &h.lots)
            open = open || past->lot->closed || past->cancelled ? open : past;
        if (what < 2 || (what > 70 && !in_force(&h)))
            engineer(&h, what < 2);
        else if (what < 12 && h.lots.count)
            work_on(&h, &h.lots.items[random_below(&random, h.lots.count)],
                    random_below(&random, 9));
        else if (what < 75 && open)
            work_on(&h, open, random_below(&random, 30));
        else
            open_one(&h, 1 + (int)random_below(&random, 2), seen);
    }
    const json_t *view = dock_view(h.dock);
    int skipped = 0;
    LIST_EACH (past, &h.lots)
        skipped += past->lot->skipped;
    assert_int_equal(json_get_text(view, "in_force") != NULL, in_force(&h));
    assert_int_equal(json_get_int(view, "accepted_in_a_row"), run_of(&h));
    assert_int_equal(json_integer_value(json_at(view, "saving.lots")), skipped);
}

static void every_lot_is_decided_as_the_model_says(void **state)
{
    struct test_env *env = *state;
    json_t *seen = json_keep(env->arena, json_object());
    const char *asked = getenv("LCMQC_SKIP_HISTORIES");
    for (uint64_t seed = 1; seed <= (asked ? strtoull(asked, NULL, 10) : HISTORIES); seed++)
        live(env, seed, seen);
    for (const char *const *name = WORDS("skipped", "drawn", "gap-lots", "waiting", "owed"); *name;
         name++)
        assert_true(json_get_flag(seen, *name));
}

int main(void)
{
    static randombytes_implementation seeded;
    seeded = randombytes_sysrandom_implementation;
    seeded.buf = seeded_bytes;
    randombytes_set_implementation(&seeded);
    const struct CMUnitTest tests[] = {ENV_TEST(every_lot_is_decided_as_the_model_says)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
