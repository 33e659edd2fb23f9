#include "station/workflow/skip_lot/ledger.h"

#include "db/journal/journal.h"
#include "station/workflow/first_article/approval.h"
#include "station/workflow/specs/lots.h"
#include "station/workflow/supplier/namesakes.h"

static const char *subject_of(struct arena *arena, const char *model, const char *supplier)
{
    return arena_format(arena, SKIP_PREFIX "%s/%s", text_fold(arena, model),
                        text_fold(arena, supplier));
}

struct skip_state skip_state_after(struct arena *arena, const struct record *record)
{
    return skip_state_from_json(arena, json_object_get(record->body, "state"));
}

bool skip_ledger_read(struct skip_ledger *ledger, const char *model, const char *supplier)
{
    const struct record *last;
    ledger->subject = subject_of(ledger->arena, model, supplier);
    if (!journal_last(ledger->arena, ledger->station->db, ledger->subject, &last, ledger->err))
        return false;
    ledger->state = last ? skip_state_after(ledger->arena, last)
                         : (struct skip_state){.model = model, .supplier = supplier};
    return true;
}

/* A list meets a supplier's spellings in any order and a rejection needs them all, so one lock
 * stands for all that can be alike. It also covers a spelling that is only now being approved. */
bool skip_ledger_lock(struct skip_ledger *ledger, const char *model, const char *supplier)
{
    struct arena *arena = ledger->arena;
    struct db *db = ledger->station->db;
    return db_lock(db, subject_of(arena, model, supplier_name_initial(arena, supplier)),
                   ledger->err) &&
           db_lock(db, subject_of(arena, model, supplier), ledger->err) &&
           skip_ledger_read(ledger, model, supplier);
}

bool skip_ledger_append(struct skip_ledger *ledger, const char *kind, json_t *body)
{
    json_object_set_new(body, "state", skip_state_to_json(&ledger->state));
    return journal_append(ledger->station->db, ledger->subject, kind, ledger->station->actor, body,
                          ledger->err);
}

bool skip_ledger_end(struct skip_ledger *ledger, const struct message *why, const char *reason)
{
    struct skip_state *state = &ledger->state;
    state->in_force = false;
    state->in_a_row = state->owed = 0;
    state->awaited.count = 0;
    return skip_ledger_append(ledger, SKIP_ENDED,
                              json_pack("{so so ss*}", "why", message_to_json(why), "summary",
                                        json_text(message_text(ledger->arena, why)), "reason",
                                        reason));
}

bool skip_ledger_troubled(const struct skip_ledger *ledger, struct troubled_lot_list *lots)
{
    struct db *db = ledger->station->db;
    struct text_list names;
    *lots = (struct troubled_lot_list){0};
    if (!supplier_spellings(ledger->arena, db, ledger->state.supplier, &names, ledger->err))
        return false;
    LIST_EACH (name, &names)
        if (!db_lots_troubled(ledger->arena, db, ledger->state.model, *name, lots, ledger->err))
            return false;
    return true;
}

/* Discontinued inspection has no plans at all. */
static bool is_strict(const struct class_plan_list *plans)
{
    LIST_EACH (class, plans)
        if (class->plan.severity == SEVERITY_TIGHTENED)
            return true;
    return !plans->count;
}

bool skip_ledger_obstacle_for(const struct skip_ledger *ledger, const struct spec *spec,
                              const struct class_plan_list *plans, const struct message **why)
{
    struct arena *arena = ledger->arena;
    struct station *station = ledger->station;
    const struct skip_state *state = &ledger->state;
    struct approval article;
    bool same = true;
    if (!approval_find(arena, station, spec, state->supplier, &article, ledger->err) ||
        (state->in_force && !spec_is_revision_of(station, spec, state->spec, &same, ledger->err)))
        return false;
    *why = NULL;
    if (!same)
        *why = MESSAGE(arena, "the spec has a new revision");
    else if (is_strict(plans))
        *why = MESSAGE(arena, "inspection is tightened or discontinued");
    else if (article.failed_since || (article.was_decided && !article.stands))
        *why = MESSAGE(arena, "the first article does not stand approved");
    return true;
}

bool skip_ledger_plans(const struct skip_ledger *ledger, const struct spec *spec, int64_t size,
                       struct class_plan_list *plans)
{
    const struct delivery delivery = {.supplier = ledger->state.supplier, .size = size};
    *plans = (struct class_plan_list){0};
    return supplier_plans(ledger->arena, ledger->station, spec, &delivery, plans, ledger->err) ||
           ledger->err->kind == ERROR_REFUSED;
}

bool skip_ledger_obstacle(const struct skip_ledger *ledger, const struct spec *spec,
                          const struct message **why)
{
    enum { ANY_SIZE = 500 };
    struct class_plan_list plans;
    return skip_ledger_plans(ledger, spec, ANY_SIZE, &plans) &&
           skip_ledger_obstacle_for(ledger, spec, &plans, why);
}
