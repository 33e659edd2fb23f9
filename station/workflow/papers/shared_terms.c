#include "station/workflow/papers/shared_terms.h"

#include "station/workflow/supplier/ledger.h"
#include "station/workflow/supplier/namesakes.h"

#include <stdlib.h>
#include <string.h>

/* Then the name's key, a slash, and the subject of the ledger that has the terms. */
#define PREFIX "papers/"

static bool demands_certificate(const struct supplier_status *status)
{
    return text_equal(status->terms.certificate, "yes");
}

bool shared_terms_register(struct arena *arena, struct station *station,
                           const struct supplier_status *status, struct error *err)
{
    const struct supplier_terms *terms = &status->terms;
    if (!demands_certificate(status) && !terms->claim_days && !terms->functional_claim_days)
        return true;
    const char *subject =
        arena_format(arena, PREFIX "%s/%s", supplier_name_key(arena, status->supplier),
                     ledger_subject(arena, status->model, status->supplier));
    bool known;
    return journal_has(station->db, subject, &known, err) &&
           (known || journal_append(station->db, subject, "papers.registered", station->actor,
                                    json_object(), err));
}

bool shared_terms_sources(struct arena *arena, struct db *db, const char *supplier,
                          struct supplier_status_list *sources, struct error *err)
{
    struct text_list subjects;
    *sources = (struct supplier_status_list){0};
    const char *prefix = arena_format(arena, PREFIX "%s", supplier_name_initial(arena, supplier));
    if (!journal_subjects(arena, db, prefix, &subjects, err))
        return false;
    LIST_EACH (subject, &subjects) {
        const char *key = *subject + strlen(PREFIX);
        size_t length = strcspn(key, "/");
        if (key[length] && supplier_names_alike(arena, supplier, arena_slice(arena, key, length)) &&
            !ledger_read(arena, db, key + length + 1, LIST_PUSH(arena, sources), err))
            return false;
    }
    return true;
}

static const char *fewer_days(const char *one, const char *other)
{
    if (!one || !other)
        return one ? one : other;
    return strtoll(one, NULL, 10) < strtoll(other, NULL, 10) ? one : other;
}

struct supplier_terms shared_terms_of(struct arena *arena, const struct supplier_status *own,
                                      const struct supplier_status_list *sources)
{
    struct supplier_terms terms = own->terms;
    LIST_EACH (source, sources) {
        if (!own->terms.certificate && demands_certificate(source))
            terms.certificate = source->terms.certificate;
        if (!text_alike(arena, text_or(source->model, ""), own->model))
            continue;
        if (!own->terms.claim_days)
            terms.claim_days = fewer_days(terms.claim_days, source->terms.claim_days);
        if (!own->terms.functional_claim_days)
            terms.functional_claim_days =
                fewer_days(terms.functional_claim_days, source->terms.functional_claim_days);
    }
    return terms;
}

bool shared_terms_load(struct arena *arena, struct station *station, const char *model,
                       const char *supplier, struct supplier_terms *terms, struct error *err)
{
    struct supplier_status own;
    struct supplier_status_list sources;
    if (!supplier_status_load(arena, station, model, supplier, &own, err) ||
        !shared_terms_sources(arena, station->db, supplier, &sources, err))
        return false;
    *terms = shared_terms_of(arena, &own, &sources);
    return true;
}

bool shared_terms_put(struct arena *arena, struct db *db, const struct supplier_status *own,
                      const json_t *catalogue, json_t *json, struct error *err)
{
    struct supplier_status_list sources;
    if (!shared_terms_sources(arena, db, own->supplier, &sources, err))
        return false;
    const struct message *said = NULL;
    LIST_EACH (source, &sources) {
        bool is_own = text_alike(arena, text_or(source->model, ""), own->model) &&
                      text_alike(arena, source->supplier, own->supplier);
        if (!said && !is_own && demands_certificate(source))
            said = MESSAGE(arena, "certificate required, as for {model} from {supplier}", "model",
                           source->model, "supplier", source->supplier);
    }
    json_put_text(json, "certificate_shared",
                  said ? message_translate(arena, said, catalogue) : NULL);
    return true;
}
