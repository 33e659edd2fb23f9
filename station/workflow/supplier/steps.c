/* An engineer's steps on a supplier's switching state and terms. */
#include "db/lots.h"
#include "domain/sampling/standard.h"
#include "station/workflow/papers/agreement.h"
#include "station/workflow/papers/shared_terms.h"
#include "station/workflow/supplier/ledger.h"

/* What each step has checked before its transaction. */
struct request {
    struct arena *arena;
    struct station *station;
    const struct spec *spec;
    const char *supplier, *reason;
};

static bool request_begin(struct request *request, const char *meaning, struct error *err)
{
    struct arena *arena = request->arena;
    request->supplier = text_field(arena, "the supplier", request->supplier, TEXT_NAME_MAX, err);
    if (!request->supplier)
        return false;
    request->reason =
        text_field(arena, TERM("the reason"), text_or(request->reason, ""), TEXT_NOTE_MAX, err);
    if (!request->reason || !station_require(request->station, ROLE_ENGINEER, meaning, err))
        return false;
    struct db *db = station_db(request->station, err);
    if (!db)
        return false;
    request->supplier = db_supplier_name(arena, db, request->supplier, err);
    return request->supplier && db_begin(db, err);
}

static bool request_lock(const struct request *request, struct supplier_status *status,
                         struct error *err)
{
    return ledger_lock(request->arena, request->station, request->spec->id, request->supplier,
                       status, err);
}

static bool needs_standard(const struct spec *spec, struct error *err)
{
    return spec->scheme.kind == SCHEME_STANDARD ||
           error_set(err, ERROR_REFUSED, "the spec of %s does not use the standard's plans",
                     spec->id);
}

/* The spec's own spelling of a class. */
static const char *class_named(struct arena *arena, const struct spec *spec, const char *name,
                               struct error *err)
{
    struct text_list known = {0};
    LIST_EACH (class, &spec->scheme.classes) {
        if (text_alike(arena, class->name, name))
            return class->name;
        text_list_add(arena, &known, class->name);
    }
    error_set(err, ERROR_INPUT, "%s has no class \"%s\"{+%s}", spec->id,
              text_shorten(arena, name, 60), text_hint_part(arena, name, &known));
    return NULL;
}

static bool take_step(const struct request *request, enum switch_step step, const char *only,
                      struct error *err)
{
    static const char *const refusals[] = {
        [STEP_APPROVE_REDUCED] = ERROR_WORDS("does not qualify for reduced inspection"),
        [STEP_NORMAL] = ERROR_WORDS("is not on reduced inspection"),
        [STEP_TIGHTEN] = ERROR_WORDS("cannot be tightened further"),
        [STEP_RESUME] = ERROR_WORDS("is not discontinued")};
    struct arena *arena = request->arena;
    struct supplier_status status;
    if (!request_lock(request, &status, err))
        return false;
    struct scheme scheme = supplier_scheme(arena, &status, request->spec);
    struct text_list classes = {0};
    const char *states = NULL;
    LIST_EACH (class, &scheme.classes) {
        const struct switch_rules rules = scheme_rules(&scheme, class);
        const struct switching state = supplier_class_state(&status, &scheme, class);
        if (only && !text_equal(class->name, only))
            continue;
        if (switching_allows(&state, step, &rules))
            text_list_add(arena, &classes, class->name);
        const struct message *next = switching_next(arena, &state, &rules);
        const char *own =
            error_part(arena, "{@%s} is {@%s} ({+%s})", class->name, switching_name(&state),
                       message_list_value(arena, &(struct message_list){&next, 1}));
        states = states ? error_part(arena, "{+%s}, {+%s}", states, own) : own;
    }
    if (!classes.count)
        return error_set(err, ERROR_REFUSED, "%s from %s {@%s}: {+%s}", status.model,
                         status.supplier, refusals[step], text_or(states, ""));
    return ledger_append(arena, request->station, &status, SUPPLIER_STEP_TAKEN,
                         ledger_step_body(step, &scheme, &classes, request->reason), false, err);
}

bool supplier_take_step(struct station *station, const struct spec *spec, const char *supplier,
                        enum switch_step step, const char *class, const char *reason,
                        struct error *err)
{
    static const char *const meanings[] = {
        [STEP_APPROVE_REDUCED] = TERM("approve reduced inspection"),
        [STEP_NORMAL] = TERM("end reduced inspection"),
        [STEP_TIGHTEN] = TERM("tighten inspection"),
        [STEP_RESUME] = TERM("resume inspection after corrective action")};
    struct request request = {arena_new(), station, spec, supplier, reason};
    bool ok = needs_standard(spec, err);
    if (ok && class) {
        class = class_named(request.arena, spec, class, err);
        ok = class != NULL;
    }
    ok = ok && request_begin(&request, meanings[step], err) &&
         db_end(station->db, take_step(&request, step, class, err), err);
    arena_free(request.arena);
    return ok;
}

static const char *lot_aql_parse(const char *text, struct error *err)
{
    const char *aql = class_aql_parse(text, err);
    if (!aql_counts_defects(aql))
        return aql;
    error_set(err, ERROR_INPUT,
              "AQL %s counts defects, but lots count defective units; use 10 or less", aql);
    return NULL;
}

static bool set_classes(const struct request *request, const struct class_term_list *typed,
                        const char *(*parse)(const char *, struct error *),
                        struct class_term_list *terms, struct error *err)
{
    LIST_EACH (term, typed) {
        const char *class = class_named(request->arena, request->spec, term->class, err);
        const char *value = class ? parse(term->value, err) : NULL;
        if (!value)
            return false;
        class_term_set(request->arena, terms, class, value);
    }
    return true;
}

static bool take_typed(const struct request *request, const struct supplier_terms *typed,
                       struct supplier_terms *terms, struct error *err)
{
    TERM_KIND_EACH (kind) {
        if (!term_get(typed, kind))
            continue;
        term_set(terms, kind, kind->parse(request->arena, term_get(typed, kind), err));
        if (!term_get(terms, kind))
            return false;
    }
    if (!set_classes(request, &typed->aqls, lot_aql_parse, &terms->aqls, err) ||
        !set_classes(request, &typed->standards, standard_parse, &terms->standards, err))
        return false;
    const struct scheme scheme = terms_scheme(request->arena, terms, request->spec);
    return scheme_check_double(&scheme, err) &&
           (!typed->limit_numbers || scheme_check_limit_numbers(&scheme, err));
}

static bool set_terms(const struct request *request, const struct supplier_terms *typed, bool clear,
                      struct error *err)
{
    struct supplier_status status;
    if (!request_lock(request, &status, err))
        return false;
    if (typed->replacing &&
        !text_equal(typed->replacing, supplier_terms_stamp(request->arena, &status.terms)))
        return error_say(err, ERROR_REFUSED,
                         MESSAGE(request->arena, "somebody has changed these terms since the form "
                                                 "was opened; close it, and look at them again"));
    struct supplier_terms terms = clear ? (struct supplier_terms){0} : status.terms;
    if (!take_typed(request, typed, &terms, err))
        return false;
    return ledger_append(request->arena, request->station, &status, SUPPLIER_TERMS_SET,
                         ledger_terms_body(&terms, request->reason), false, err) &&
           shared_terms_register(request->arena, request->station, &status, err);
}

bool supplier_set_terms(struct station *station, const struct spec *spec, const char *supplier,
                        const struct supplier_terms *terms, bool clear, const char *reason,
                        struct error *err)
{
    if (!terms_given(terms, false) && !clear)
        return error_set(err, ERROR_INPUT,
                         "give a term to set, such as a level, an AQL or a certificate");
    struct request request = {arena_new(), station, spec, supplier, reason};
    bool ok = (!terms_given(terms, true) || needs_standard(spec, err)) &&
              request_begin(&request, TERM("change a supplier's sampling terms"), err) &&
              db_end(station->db, set_terms(&request, terms, clear, err), err);
    if (ok)
        agreement_spread(station, spec->id, request.supplier);
    arena_free(request.arena);
    return ok;
}
