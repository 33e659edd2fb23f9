#include "station/workflow/supplier/ledger.h"

#include "domain/record_list.h"

/* Stored with each state. One without it was added up by rules under which a lot counted towards
 * the severity in force when it was closed. */
enum { COUNTING_RULES = 2 };

static const char *const steps[] = {[STEP_APPROVE_REDUCED] = "reduced",
                                    [STEP_NORMAL] = "normal",
                                    [STEP_TIGHTEN] = "tightened",
                                    [STEP_RESUME] = "resumed"};

const char *ledger_subject(struct arena *arena, const char *model, const char *supplier)
{
    return arena_format(arena, SUPPLIER_PREFIX "%s/%s", text_fold(arena, model),
                        text_fold(arena, supplier));
}

/* MIL-STD-105E goes unsaid, as in the records from before there was a choice. */
static json_t *rules_to_json(const char *class, const struct switch_rules *rules)
{
    const char *standard = rules->standard == STANDARD_105E ? NULL : standard_id(rules->standard);
    return json_prune(json_pack("{ss ss ss? sb}", "class", class, "aql", rules->aql, "standard",
                                standard, "no_limit_numbers", rules->no_limit_numbers));
}

static struct switch_rules rules_from_json(const json_t *json)
{
    return (struct switch_rules){json_get_text(json, "aql"),
                                 standard_of(json_get_text(json, "standard")),
                                 json_get_flag(json, "no_limit_numbers")};
}

static json_t *result_to_json(const struct class_plan *class, const struct tally *tally)
{
    const struct plan *plan = &class->plan;
    json_t *json = rules_to_json(class->class, &(struct switch_rules){plan->aql, plan->standard});
    json_object_update_new(
        json, json_pack("{ss sb sb sI sI}", "severity", severity_name(plan->severity), "rejected",
                        tally->verdict == VERDICT_REJECTED, "marginal", tally->marginal, "units",
                        (json_int_t)tally->inspected, "defectives", (json_int_t)tally->count));
    if (plan->standard == STANDARD_ISO)
        json_put_int(json, "accept", plan->stages[0].accept);
    return json_prune(json);
}

json_t *ledger_lot_body(const struct lot *lot)
{
    json_t *results = json_array();
    for (size_t i = 0; i < lot->plans.count && !lot->cancelled; i++) {
        const struct class_plan *class = &lot->plans.items[i];
        /* Plans that do not switch are told too: they end a run of lots under one that does. */
        bool told = plan_has_standard(&class->plan) || plan_demands_zero(&class->plan);
        if (told && lot->tallies[i].verdict != VERDICT_OPEN)
            json_array_append_new(results, result_to_json(class, &lot->tallies[i]));
    }
    return json_pack("{ss so}", "lot", lot->id, "results", results);
}

json_t *ledger_step_body(enum switch_step step, const struct scheme *scheme,
                         const struct text_list *classes, const char *reason)
{
    json_t *list = json_array();
    LIST_EACH (name, classes) {
        const struct switch_rules rules = scheme_rules(scheme, scheme_class(scheme, *name));
        json_array_append_new(list, rules_to_json(*name, &rules));
    }
    return json_pack("{ss so ss}", "step", steps[step], "classes", list, "reason", reason);
}

json_t *ledger_terms_body(const struct supplier_terms *terms, const char *reason)
{
    return json_pack("{so ss}", "terms", terms_to_record(terms), "reason", reason);
}

const char *ledger_describe(struct arena *arena, const struct record *record)
{
    if (text_equal(record->kind, SUPPLIER_TERMS_SET)) {
        struct supplier_terms terms =
            terms_from_record(arena, json_object_get(record->body, "terms"));
        return arena_format(arena, "terms: %s",
                            text_or(supplier_terms_text(arena, &terms), "the spec's"));
    }
    if (!text_equal(record->kind, SUPPLIER_STEP_TAKEN))
        return NULL;
    struct text_list classes = {0};
    JSON_EACH (item, record->body, "classes")
        text_list_add(arena, &classes, text_or(json_get_text(item, "class"), "?"));
    return arena_format(arena, "%s: %s", text_or(json_get_text(record->body, "step"), "?"),
                        text_join(arena, &classes, ", "));
}

const char *ledger_translate(struct arena *arena, const struct record *record,
                             const json_t *catalogue)
{
    static const char *const sentences[] = {
        [STEP_APPROVE_REDUCED] = TERM("approved reduced inspection: {+classes}"),
        [STEP_NORMAL] = TERM("ended reduced inspection: {+classes}"),
        [STEP_TIGHTEN] = TERM("tightened inspection: {+classes}"),
        [STEP_RESUME] = TERM("resumed inspection after corrective action: {+classes}")};
    const json_t *body = record->body;
    struct message *said = NULL;
    if (json_object_get(body, "terms")) {
        struct supplier_terms terms = terms_from_record(arena, json_object_get(body, "terms"));
        const char *own = supplier_terms_translate(arena, &terms, catalogue);
        bool merged = text_equal(record->kind, SUPPLIER_RECOUNTED);
        said = MESSAGE(arena,
                       !own     ? "returned to the spec's terms"
                       : merged ? "a merge of two databases settled our terms: {terms}"
                                : "set our terms: {terms}",
                       "terms", own);
    } else if (text_equal(record->kind, SUPPLIER_STEP_TAKEN)) {
        struct message_list classes = {0};
        JSON_EACH (item, body, "classes")
            *LIST_PUSH(arena, &classes) =
                message_plain(arena, text_or(json_get_text(item, "class"), "?"));
        said =
            message_plain(arena, sentences[json_get_choice(body, "step", steps, COUNT_OF(steps))]);
        message_add(arena, said, "+classes", message_list_value(arena, &classes));
    }
    return said ? message_translate(arena, said, catalogue) : NULL;
}

/* The class that an object's members `class` and `aql` speak of. */
static struct supplier_class *class_for(struct arena *arena, struct supplier_status *status,
                                        const json_t *json)
{
    const char *name = text_or(json_get_text(json, "class"), "?");
    struct supplier_class *found = NULL;
    LIST_EACH (class, &status->classes)
        if (text_equal(class->name, name))
            found = class;
    if (!found)
        found = LIST_PUSH(arena, &status->classes);
    found->name = name;
    found->aql = json_get_text(json, "aql");
    return found;
}

static void apply(struct arena *arena, struct supplier_status *status, const struct record *record)
{
    const json_t *body = record->body;
    if (json_object_get(body, "terms"))
        status->terms = terms_from_record(arena, json_object_get(body, "terms"));
    JSON_EACH (item, body, "at_least") {
        struct supplier_class *class = class_for(arena, status, item);
        struct switching least = switching_from_json(arena, item);
        if (switching_is_warier(&least, &class->switching))
            class->switching = least;
    }
    if (text_equal(record->kind, SUPPLIER_STEP_TAKEN))
        JSON_EACH (item, body, "classes") {
            struct supplier_class *class = class_for(arena, status, item);
            const struct switch_rules rules = rules_from_json(item);
            switching_step(&class->switching, json_get_choice(body, "step", steps, COUNT_OF(steps)),
                           &rules, record->by.name);
        }
    if (text_equal(record->kind, SUPPLIER_LOT_COUNTED))
        JSON_EACH (item, body, "results") {
            struct supplier_class *class = class_for(arena, status, item);
            struct class_result result = {.lot = json_get_text(body, "lot"),
                                          .rules = rules_from_json(item),
                                          .accept = json_get_int(item, "accept"),
                                          .severity = plan_from_json(item).severity,
                                          .rejected = json_get_flag(item, "rejected"),
                                          .marginal = json_get_flag(item, "marginal"),
                                          .units = json_get_int(item, "units"),
                                          .defectives = json_get_int(item, "defectives")};
            switching_count(arena, &class->switching, &result);
        }
}

/* A lot that was counted more than once keeps its first position in the sequence, with its latest
 * results. */
static void replay(struct arena *arena, const struct record_list *records,
                   struct supplier_status *status)
{
    json_t *latest = json_keep(arena, json_object());
    LIST_EACH (record, records)
        if (json_get_text(record->body, "lot"))
            json_object_set(latest, json_get_text(record->body, "lot"), record->body);
    status->classes = (struct supplier_class_list){0};
    status->terms = (struct supplier_terms){0};
    LIST_EACH (record, records) {
        struct record counted = *record;
        const char *lot = json_get_text(record->body, "lot");
        if (lot)
            counted.body = json_object_get(latest, lot);
        if (lot && !counted.body)
            continue;
        apply(arena, status, &counted);
        if (lot)
            json_object_del(latest, lot);
    }
}

static json_t *class_to_json(const struct supplier_class *class)
{
    json_t *json = json_pack("{ss ss?}", "class", class->name, "aql", class->aql);
    json_object_update_new(json, switching_to_json(&class->switching));
    return json;
}

static json_t *state_to_json(const struct supplier_status *status)
{
    json_t *classes = json_array();
    LIST_EACH (class, &status->classes)
        json_array_append_new(classes, class_to_json(class));
    return json_pack("{ss ss so so si}", "model", status->model, "supplier", status->supplier,
                     "classes", classes, "terms", terms_to_record(&status->terms), "rules",
                     COUNTING_RULES);
}

/* Works out again a state that earlier rules gave. No class is relaxed by that, since nobody would
 * be told of it. */
static void bring_up_to_date(struct arena *arena, const struct record_list *records,
                             struct supplier_status *status)
{
    struct supplier_status recounted = {0};
    replay(arena, records, &recounted);
    LIST_EACH (class, &status->classes) {
        struct switching due = supplier_switching(&recounted, class->name);
        if (switching_strictness(&due) >= switching_strictness(&class->switching))
            class->switching = due;
    }
}

static bool is_up_to_date(const struct record *record)
{
    return json_get_int(json_object_get(record->body, "state"), "rules") >= COUNTING_RULES;
}

static struct supplier_status state_in(struct arena *arena, const struct record *record)
{
    const json_t *state = json_object_get(record->body, "state");
    struct supplier_status status = {.model = text_or(json_get_text(state, "model"), "?"),
                                     .supplier = text_or(json_get_text(state, "supplier"), "?"),
                                     .terms =
                                         terms_from_record(arena, json_object_get(state, "terms"))};
    JSON_EACH (item, state, "classes")
        class_for(arena, &status, item)->switching = switching_from_json(arena, item);
    return status;
}

struct supplier_status ledger_state(struct arena *arena, const struct record_list *records)
{
    struct supplier_status status = state_in(arena, records_last(records));
    if (!is_up_to_date(records_last(records)))
        bring_up_to_date(arena, records, &status);
    return status;
}

bool ledger_read(struct arena *arena, struct db *db, const char *subject,
                 struct supplier_status *status, struct error *err)
{
    const struct record *last;
    if (!journal_last(arena, db, subject, &last, err))
        return false;
    if (!last)
        return true;
    *status = state_in(arena, last);
    if (is_up_to_date(last))
        return true;
    struct record_list records = {0};
    if (!journal_read(arena, db, subject, 0, &records, err))
        return false;
    bring_up_to_date(arena, &records, status);
    return true;
}

bool ledger_lock(struct arena *arena, struct station *station, const char *model,
                 const char *supplier, struct supplier_status *status, struct error *err)
{
    struct db *db = station_db(station, err);
    return db && db_lock(db, ledger_subject(arena, model, supplier), err) &&
           supplier_status_load(arena, station, model, supplier, status, err);
}

bool ledger_append(struct arena *arena, struct station *station, struct supplier_status *status,
                   const char *kind, json_t *body, bool recount, struct error *err)
{
    const char *subject = ledger_subject(arena, status->model, status->supplier);
    struct record record = {
        .kind = kind, .by.name = station->actor, .body = json_keep(arena, body)};
    if (recount) {
        struct record_list records = {0};
        if (!journal_read(arena, station->db, subject, 0, &records, err))
            return false;
        *LIST_PUSH(arena, &records) = record;
        replay(arena, &records, status);
    } else {
        apply(arena, status, &record);
    }
    json_object_set_new(body, "state", state_to_json(status));
    return journal_append(station->db, subject, kind, station->actor, json_incref(body), err);
}

bool ledger_recount(struct arena *arena, struct station *station, const char *subject,
                    const struct supplier_status sides[2], const struct supplier_terms *terms,
                    struct supplier_status *status, struct error *err)
{
    struct record_list records = {0};
    if (!journal_read(arena, station->db, subject, 0, &records, err))
        return false;
    *status = ledger_state(arena, &records);
    const json_t *stored = json_keep(arena, state_to_json(status));
    replay(arena, &records, status);

    /* What the replay alone does not give goes into the record, so that later ones do give it. */
    json_t *body = json_keep(arena, json_object()), *at_least = json_put_list(body, "at_least");
    for (int side = 0; side < 2; side++)
        LIST_EACH (class, &status->classes) {
            struct supplier_class had = *class;
            had.switching = supplier_switching(&sides[side], class->name);
            if (switching_is_warier(&had.switching, &class->switching))
                json_array_append_new(at_least, class_to_json(&had));
        }
    json_t *agreed = json_keep(arena, terms_to_record(terms));
    if (!json_equal(agreed, json_keep(arena, terms_to_record(&status->terms))))
        json_object_set(body, "terms", agreed);
    bool stands = !json_object_size(json_prune(body)) &&
                  json_equal(stored, json_keep(arena, state_to_json(status)));
    return stands ||
           ledger_append(arena, station, status, SUPPLIER_RECOUNTED, json_incref(body), false, err);
}
