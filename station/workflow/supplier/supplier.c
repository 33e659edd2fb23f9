/* Gives a lot its plans from the supplier's switching state, and counts the closed lot into it. */
#include "domain/sampling/scheme.h"
#include "station/workflow/supplier/ledger.h"

#include <ctype.h>
#include <string.h>

enum { NAME_STEM_LEAST = 4 };

bool supplier_status_load(struct arena *arena, struct station *station, const char *model,
                          const char *supplier, struct supplier_status *status, struct error *err)
{
    struct db *db = station_db(station, err);
    *status = (struct supplier_status){.model = model, .supplier = supplier};
    return db && ledger_read(arena, db, ledger_subject(arena, model, supplier), status, err);
}

static const char *letters_of(struct arena *arena, const char *name)
{
    char *letters = text_fold(arena, name), *out = letters;
    for (const char *at = letters; *at; at++)
        if (!ispunct((unsigned char)*at) && *at != ' ')
            *out++ = *at;
    *out = 0;
    return letters;
}

static bool begins_with(const char *name, const char *stem)
{
    return text_equal(name, stem) || (strlen(stem) >= NAME_STEM_LEAST && text_starts(name, stem) &&
                                      !isdigit((unsigned char)name[strlen(stem)]));
}

bool supplier_find_namesake(struct arena *arena, struct station *station, const char *model,
                            const char *supplier, const char **known, struct error *err)
{
    const char *prefix = ledger_subject(arena, model, ""),
               *own = ledger_subject(arena, model, supplier);
    const char *letters = letters_of(arena, supplier);
    struct text_list subjects = {0};
    *known = NULL;
    if (!journal_subjects(arena, station->db, prefix, &subjects, err))
        return false;
    LIST_EACH (subject, &subjects) {
        const char *other = letters_of(arena, *subject + strlen(prefix));
        if (text_equal(*subject, own) ||
            (!begins_with(letters, other) && !begins_with(other, letters)))
            continue;
        struct supplier_status status = {0};
        bool ok = ledger_read(arena, station->db, *subject, &status, err);
        *known = status.supplier;
        return ok;
    }
    return true;
}

struct switching supplier_switching(const struct supplier_status *status, const char *class)
{
    LIST_EACH (known, &status->classes)
        if (text_equal(known->name, class))
            return known->switching;
    return (struct switching){0};
}

struct scheme supplier_scheme(struct arena *arena, const struct supplier_status *status,
                              const struct spec *spec)
{
    const struct supplier_terms *terms = &status->terms;
    struct scheme scheme = spec->scheme;
    scheme.level = text_or(terms->level, scheme.level);
    if (terms->sampling)
        scheme.double_plans = text_equal(terms->sampling, "double");
    scheme.classes = (struct defect_class_list){0};
    LIST_EACH (class, &spec->scheme.classes) {
        struct defect_class *agreed = LIST_PUSH(arena, &scheme.classes);
        *agreed = *class;
        LIST_EACH (own, &terms->aqls)
            if (text_equal(own->class, class->name))
                agreed->aql = own->aql;
    }
    return scheme;
}

static void explain(struct arena *arena, const struct supplier_status *status,
                    const struct scheme *scheme, const struct delivery *delivery,
                    struct class_plan *class)
{
    struct switching state = supplier_switching(status, class->class);
    if (scheme->kind == SCHEME_TABLE) {
        class->why = MESSAGE(arena, "the spec has its own sampling table");
    } else if (scheme->kind == SCHEME_EVERY_UNIT) {
        class->why = MESSAGE(arena, "the spec asks for every unit to be inspected");
    } else if (delivery->resubmits) {
        class->why = MESSAGE(arena, "it resubmits lot {lot}", "lot", delivery->resubmits);
        class->next = MESSAGE(arena, "a resubmitted lot does not change the severity of others");
    } else {
        class->why = switching_why(arena, &state);
        class->next = switching_next(arena, &state, class->plan.aql);
    }
}

bool supplier_plans(struct arena *arena, struct station *station, const struct spec *spec,
                    const struct delivery *delivery, struct class_plan_list *plans,
                    struct error *err)
{
    struct supplier_status status;
    if (!supplier_status_load(arena, station, spec->id, delivery->supplier, &status, err))
        return false;
    struct scheme scheme = supplier_scheme(arena, &status, spec);
    enum severity *severities = arena_alloc(arena, scheme.classes.count, sizeof *severities);
    for (size_t i = 0; i < scheme.classes.count && scheme.kind == SCHEME_STANDARD; i++) {
        const char *class = scheme.classes.items[i].name;
        struct switching state = supplier_switching(&status, class);
        if (switching_discontinued(&state))
            return error_say(
                err, ERROR_REFUSED,
                MESSAGE(arena,
                        "inspection of {model} from {supplier} is discontinued, as 5 lots were "
                        "rejected for {@class} defects on tightened; an engineer must record "
                        "corrective action (lcmqc supplier resume)",
                        "model", spec->id, "supplier", status.supplier, "@class", class));
        severities[i] = delivery->resubmits ? SEVERITY_TIGHTENED : switching_severity(&state);
    }
    if (!scheme_plans(arena, &scheme, delivery->size, severities, plans, err))
        return false;
    LIST_EACH (class, plans)
        explain(arena, &status, &scheme, delivery, class);
    *plans = plans_ranked(arena, plans);
    return true;
}

bool supplier_count_lot(struct station *station, const struct lot *lot, struct error *err)
{
    bool counted_before = lot->revision > 0;
    if (lot->delivery.resubmits || (lot->cancelled && !counted_before))
        return true;
    struct arena *arena = arena_new();
    struct supplier_status status;
    bool ok = ledger_lock(arena, station, lot->model, lot->delivery.supplier, &status, err) &&
              ledger_append(arena, station, &status, SUPPLIER_LOT_COUNTED, ledger_lot_body(lot),
                            counted_before, err);
    arena_free(arena);
    return ok;
}
