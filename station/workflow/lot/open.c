/* Opening a lot. */
#include "base/values/date.h"
#include "base/values/random.h"
#include "domain/lot/lot_record.h"
#include "station/workflow/clock/doubt.h"
#include "station/workflow/first_article/approval.h"
#include "station/workflow/first_article/date_code.h"
#include "station/workflow/lot/lot.h"
#include "station/workflow/lot/resubmission.h"
#include "station/workflow/papers/agreement.h"
#include "station/workflow/papers/shared_terms.h"
#include "station/workflow/skip_lot/lots.h"
#include "station/workflow/specs/lots.h"
#include "station/workflow/supplier/namesakes.h"
#include "station/workflow/supplier/supplier.h"

#include <inttypes.h>

const char *delivery_line(struct arena *arena, const char *receipt, const char *model,
                          const char *code)
{
    return arena_format(arena, "%s\t%s\t%s", text_fold(arena, receipt), text_fold(arena, model),
                        text_fold(arena, code));
}

/* A resubmission may come under its first receipt. */
static bool check_line(struct arena *arena, struct db *db, struct lot *draft, struct error *err)
{
    struct delivery *delivery = &draft->delivery;
    if (!delivery->line && delivery->receipt && !delivery->resubmits)
        delivery->line = delivery_line(arena, delivery->receipt, draft->model, delivery->code);
    const char *earlier = NULL;
    if (delivery->line && (!db_lock(db, "receipts/", err) ||
                           !db_lot_of_line(arena, db, delivery->line, &earlier, err)))
        return false;
    const char *key = delivery->receipt
                          ? TERM("receipt {name}, code {code}, is already lot {lot}")
                          : TERM("this delivery of {name}, code {code}, is already lot {lot}");
    return !earlier ||
           error_say(err, ERROR_REFUSED,
                     MESSAGE(arena, key, "name", text_or(delivery->receipt, draft->model), "code",
                             delivery->code, "lot", earlier));
}

static bool add_clock_warning(struct arena *arena, struct station *station, struct lot *draft,
                              struct error *err)
{
    const struct message *doubt;
    if (!clock_doubt(arena, station, &doubt, err))
        return false;
    if (!doubt)
        return true;
    struct message *warning = MESSAGE(arena, "this lot's dates may be wrong ({+doubt})");
    message_add_message(arena, warning, "+doubt", doubt);
    *LIST_PUSH(arena, &draft->warnings) = warning;
    return true;
}

static bool add_warnings(struct arena *arena, struct station *station, const struct spec *spec,
                         struct lot *draft, struct error *err)
{
    const struct delivery *delivery = &draft->delivery;
    struct approval approval;
    if (!approval_find(arena, station, spec, delivery->supplier, &approval, err))
        return false;
    LIST_EACH (assumption, &spec->assumptions)
        if (assumption_is_placeholder(assumption))
            message_list_add_once(
                arena, &draft->warnings,
                MESSAGE(
                    arena,
                    "the spec of {model} has a template's placeholders, not a datasheet's figures",
                    "model", spec->id));
    if (approval.failed_since)
        *LIST_PUSH(arena, &draft->warnings) =
            MESSAGE(arena, "first article {id} failed the test \"{@test}\" after it was approved",
                    "id", approval.article, "@test", approval.failed_since);
    if (!approval.stands && approval.outdated)
        *LIST_PUSH(arena, &draft->warnings) = MESSAGE(
            arena,
            "{model} from {supplier} needs a new first article, as its spec has changed since {id} "
            "was approved: {+changes}",
            "model", spec->id, "supplier", delivery->supplier, "id", approval.outdated, "+changes",
            message_list_value(arena, &approval.changes));
    else if (!approval.stands)
        *LIST_PUSH(arena, &draft->warnings) =
            MESSAGE(arena, "{model} from {supplier} has no approved first-article sample", "model",
                    spec->id, "supplier", delivery->supplier);
    if (delivery->day > moment_day(moment_now()) + 1)
        *LIST_PUSH(arena, &draft->warnings) =
            MESSAGE(arena, "the date of receipt, {date}, is in the future", "date",
                    day_text(arena, delivery->day));
    LIST_EACH (code, &delivery->date_codes) {
        const struct message *warning = date_code_warning(arena, spec, *code, delivery->day);
        if (warning)
            *LIST_PUSH(arena, &draft->warnings) = warning;
    }
    return true;
}

/* Under a second spelling, a supplier would leave its tightened inspection behind. */
static bool name_supplier(struct arena *arena, struct station *station, struct lot *draft,
                          struct error *err)
{
    const char *typed = draft->delivery.supplier, *known = NULL;
    draft->delivery.supplier = db_supplier_name(arena, station->db, typed, err);
    bool is_new = draft->delivery.supplier == typed;
    if (!draft->delivery.supplier ||
        (is_new && !supplier_find_namesake(arena, station, draft->model, typed, &known, err)))
        return false;
    if (known)
        *LIST_PUSH(arena, &draft->warnings) = MESSAGE(
            arena, "\"{typed}\" is a new supplier, and does not share the history of \"{known}\"",
            "typed", typed, "known", known);
    return true;
}

/* What other models and spellings mean for this one: `terms` and any `warning`. Kept in `memo`. */
static const json_t *ask_of_kin(struct arena *arena, struct station *station,
                                const struct supplier_status *own, json_t *memo, struct error *err)
{
    const char *key = arena_format(arena, "%s\t%s", own->model, own->supplier);
    json_t *kin = json_object_get(memo, key);
    if (kin)
        return kin;
    struct supplier_status_list sources;
    const struct message *warning;
    if (!shared_terms_sources(arena, station->db, own->supplier, &sources, err) ||
        !supplier_namesake_warning(arena, station, own, &warning, err))
        return NULL;
    const struct supplier_terms terms = shared_terms_of(arena, own, &sources);
    kin = json_keep(arena, json_pack("{so so*}", "terms", terms_to_record(&terms), "warning",
                                     warning ? message_to_json(warning) : NULL));
    if (memo)
        json_object_set(memo, key, kin);
    return kin;
}

static bool take_terms(struct arena *arena, struct station *station, const struct spec *spec,
                       struct lot *draft, json_t *memo, struct error *err)
{
    struct supplier_status status;
    if (!supplier_status_load(arena, station, spec->id, draft->delivery.supplier, &status, err))
        return false;
    const json_t *kin = ask_of_kin(arena, station, &status, memo, err);
    if (!kin)
        return false;
    if (json_object_get(kin, "warning"))
        *LIST_PUSH(arena, &draft->warnings) =
            message_from_json(arena, json_object_get(kin, "warning"));
    const struct supplier_terms terms = terms_from_record(arena, json_object_get(kin, "terms"));
    draft->agreement = agreement_under(&terms, spec);
    return supplier_plans_under(arena, &status, spec, &draft->delivery, &draft->plans, err);
}

static void add_measurements(struct arena *arena, const struct spec *spec, struct lot *draft)
{
    LIST_EACH (wanted, &spec->scheme.measurements) {
        const struct spec_limit *limit = spec_limit_find(&spec->limits, wanted->limit);
        int64_t size =
            wanted->sample_size < draft->delivery.size ? wanted->sample_size : draft->delivery.size;
        *LIST_PUSH(arena, &draft->measurements) =
            (struct measurement){limit->id, limit->title,   wanted->class,   limit->limit,
                                 size,      wanted->accept, wanted->required};
    }
}

static struct lot *store_draft(struct arena *arena, struct station *station,
                               const struct spec *spec, struct lot *draft,
                               const struct lot_cautions *cautions, struct error *err)
{
    struct db *db = station->db;
    struct arena *scratch = draft->arena;
    const struct controlled *revisions = controlled_read(scratch, station, spec->id, err);
    if (!revisions ||
        !(spec = spec_in_force_among(scratch, station, spec, revisions, &draft->warnings, err)))
        return NULL;
    draft->model = spec->id;
    draft->spec = spec->digest;
    draft->spec_revisions = spec->revisions;
    if (!name_supplier(scratch, station, draft, err) ||
        !resubmission_admit(scratch, db, draft, err) || !check_line(scratch, db, draft, err) ||
        !take_terms(scratch, station, spec, draft, cautions->memo, err) ||
        !add_clock_warning(scratch, station, draft, err) ||
        !spec_warn_for_lot(scratch, station, spec, revisions, &draft->warnings, err) ||
        !add_warnings(scratch, station, spec, draft, err) ||
        !station_store_spec(station, spec, err))
        return NULL;
    add_measurements(scratch, spec, draft);
    draft->id = journal_new_id(scratch, db, LOT_SUBJECT, "", err);
    if (!draft->id || !skip_lot_draw(station, spec, draft, cautions->seen_before, err))
        return NULL;
    struct lot *lot = lot_new(arena, draft->id);
    return db_lot_append(db, lot, "lot.opened", station->actor, lot_opened_body(draft), err) ? lot
                                                                                             : NULL;
}

struct lot *lot_open(struct arena *arena, struct station *station, const struct spec *spec,
                     const struct delivery *delivery, struct error *err)
{
    return lot_open_warned(arena, station, spec, delivery, &(struct lot_cautions){0}, err);
}

struct lot *lot_open_warned(struct arena *arena, struct station *station, const struct spec *spec,
                            const struct delivery *delivery, const struct lot_cautions *cautions,
                            struct error *err)
{
    /* 52 bits, which any JSON reader keeps exact. */
    struct lot draft = {
        .arena = arena_new(), .delivery = *delivery, .pick_seed = random_seed() >> 12};
    LIST_EACH (warning, &cautions->warnings)
        *LIST_PUSH(draft.arena, &draft.warnings) = *warning;
    if (!draft.delivery.day)
        draft.delivery.day = moment_day(moment_now());
    struct lot *lot = NULL;
    if (delivery_tidy(draft.arena, &draft.delivery, err) && station_db(station, err) &&
        db_begin(station->db, err)) {
        lot = store_draft(arena, station, spec, &draft, cautions, err);
        lot = db_end(station->db, lot != NULL, err) ? lot : NULL;
    }
    arena_free(draft.arena);
    return lot;
}
