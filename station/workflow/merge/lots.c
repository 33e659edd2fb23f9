/* Merging a lot that was worked on in both databases. Both drew the same modules, so their units
 * cannot be added up. The version that is worse for the goods goes on, held for an engineer, and
 * the other is set aside as a lot that can be read and counts nowhere. */
#include "base/values/date.h"
#include "db/journal/aside.h"
#include "db/maintenance/derive.h"
#include "domain/lot/lot_record.h"
#include "station/workflow/lot/lot.h"
#include "station/workflow/merge/papers.h"
#include "station/workflow/merge/rules.h"
#include "station/workflow/supplier/ledger.h"

#include <inttypes.h>
#include <string.h>

/* The lot as one of the databases had it. */
struct version {
    const struct record_list *records;
    struct record_list own; /* those that the other lacks */
    struct lot *lot;
};

/* What is carried over to the version that goes on, and so is no rival to it. */
static bool is_paper(const struct record *record)
{
    return text_equal(record->kind, "unit.photographed") ||
           text_equal(record->kind, "lot.attached") || text_equal(record->kind, "lot.detached") ||
           text_equal(record->kind, "lot.claimed");
}

static bool is_work(const struct record *record)
{
    static const char *const idle[] = {"lot.opened",      "lot.planned", "unit.begun",
                                       "unit.returned",   "lot.merged",  "lot.agreed",
                                       "unit.dirt-blamed"};
    for (size_t i = 0; i < COUNT_OF(idle); i++)
        if (text_equal(record->kind, idle[i]))
            return false;
    /* A lot that gave way to its twin comes back if it turns out to have been inspected. */
    return !is_paper(record) && !json_get_text(record->body, "twin");
}

bool merge_has_work(const struct record_list *records)
{
    LIST_EACH (record, records)
        if (is_work(record))
            return true;
    return false;
}

static bool read_version(struct arena *arena, const char *id, const struct record_list *records,
                         const struct record_list *others, struct version *version,
                         struct error *err)
{
    *version =
        (struct version){records, records_without(arena, records, others), lot_new(arena, id)};
    LIST_EACH (record, records)
        if (!lot_apply(version->lot, record, err))
            return false;
    lot_count(version->lot);
    return true;
}

static int64_t defective_units(const struct lot *lot)
{
    int64_t count = 0;
    LIST_EACH (unit, &lot->units)
        count += !unit->voided && (unit->held || unit->judgment.violations.count);
    LIST_EACH (unit, &lot->in_hand)
        count += unit->ever_doubted;
    return count;
}

static bool has_papers(const struct version *version)
{
    LIST_EACH (record, &version->own)
        if (is_paper(record))
            return true;
    return false;
}

enum { CLAIMS = 10 };

/* What speaks for a version going on, the weightiest first. */
struct claims {
    int64_t of[CLAIMS];
};

static struct claims claims_of(const struct version *version)
{
    const struct lot *lot = version->lot;
    bool worked = merge_has_work(&version->own), rejected = lot->verdict == VERDICT_REJECTED;
    /* With no work on either, a lot that gave way to its twin stays cancelled. */
    return (struct claims){{worked, worked != lot->cancelled, rejected, rejected && lot->closed,
                            defective_units(lot), lot->revision, lot->units_done, lot->closed,
                            -lot->usable, has_papers(version)}};
}

static bool goes_on(const struct version *a, const struct version *b)
{
    const struct claims for_a = claims_of(a), for_b = claims_of(b);
    for (size_t i = 0; i < CLAIMS; i++)
        if (for_a.of[i] != for_b.of[i])
            return for_a.of[i] > for_b.of[i];
    return memcmp(&a->lot->last_hash, &b->lot->last_hash, DIGEST_SIZE) > 0;
}

static void add_disposition(struct builder *text, const struct disposition *disposition)
{
    for (enum action action = 0; action < ACTION_COUNT; action++)
        if (disposition->quantities[action])
            builder_add(text, ", %s %" PRId64, action_name(action),
                        disposition->quantities[action]);
    builder_add(text, " (%s)", disposition->reason);
    if (disposition->sorted)
        builder_add(text, ", sorted as %" PRId64 " good and %" PRId64 " bad", disposition->good,
                    disposition->bad);
}

static void add_nonconformance(struct builder *text, const struct nonconformance *report)
{
    builder_add(text, ", nonconformance with %s", report->owner);
    if (report->due)
        builder_add(text, " due %s", day_text(text->arena, report->due));
    if (report->reply)
        builder_add(text, ", answered (%s)", report->reply);
    if (report->closure)
        builder_add(text, ", closed (%s)", report->closure);
}

const char *merge_lot_text(struct arena *arena, const struct lot *lot)
{
    struct builder text = {.arena = arena};
    builder_add(&text, "%s with %" PRId64 " defective or held of %" PRId64,
                lot->verdict ? verdict_name(lot->verdict) : lot_verdict_text(arena, lot),
                defective_units(lot), lot->units_done);
    LIST_EACH (finding, &lot->findings)
        if (!finding->withdrawn)
            builder_add(&text, ", finding %s", finding->violation.clause);
    if (lot->disposition)
        add_disposition(&text, lot->disposition);
    if (lot->nonconformance)
        add_nonconformance(&text, lot->nonconformance);
    return builder_text(&text);
}

static bool keep(struct merge *merge, const char *subject, const struct version *kept, json_t *body)
{
    return aside_keep_only(merge->db, subject, kept->records, "lot.merged", merge->station->actor,
                           body, merge->err) &&
           derive_subject(merge->db, subject, merge->err);
}

static bool has_had_doubt(const struct version *version, const char *doubt)
{
    LIST_EACH (record, &version->own)
        if (text_equal(json_get_text(record->body, "doubt"), doubt))
            return true;
    return false;
}

/* The other side only had the lot on a screen, but an earlier merge's hold must not go with that.
 */
static bool keep_over_idle(struct merge *merge, const char *subject, const struct version *kept,
                           const struct version *idle)
{
    struct text_list holds = {0};
    LIST_EACH (record, &idle->own) {
        const char *hold = json_get_text(record->body, "doubt");
        if (hold && !has_had_doubt(kept, hold))
            text_list_add_once(merge->arena, &holds, hold);
    }
    const char *doubt = holds.count ? text_join(merge->arena, &holds, "; ") : NULL;
    return keep(merge, subject, kept, json_pack("{ss*}", "doubt", doubt));
}

/* The supplier's ledger may hold the result of the version that is set aside. */
static bool count_for_supplier(struct merge *merge, const struct version *kept,
                               const struct version *other)
{
    struct lot lot = *kept->lot;
    if (lot.delivery.resubmits || (!other->lot->closed && !other->lot->revision))
        return true;
    bool final = lot.closed && !lot.referred;
    bool still_rejected = lot.revision && lot.verdict == VERDICT_REJECTED;
    lot.cancelled |= !final && !still_rejected;
    struct supplier_status status;
    return ledger_lock(merge->arena, merge->station, lot.model, lot.delivery.supplier, &status,
                       merge->err) &&
           ledger_append(merge->arena, merge->station, &status, SUPPLIER_LOT_COUNTED,
                         ledger_lot_body(&lot), true, merge->err);
}

/* A nonconformance concerns the supplier whichever version goes on, so it is raised there too. Its
 * reply does not meet the claim for a rejection that it did not know of. */
static bool carry_nonconformance(struct merge *merge, const struct version *kept,
                                 const struct version *other)
{
    LIST_EACH (record, &kept->own)
        if (text_starts(record->kind, "nonconformance."))
            return true;
    bool is_early = !other->lot->claim_answered || kept->lot->verdict != other->lot->verdict;
    struct lot *lot = db_lot_load(merge->arena, merge->db, kept->lot->id, merge->err);
    if (!lot)
        return false;
    LIST_EACH (record, &other->own) {
        if (!text_starts(record->kind, "nonconformance."))
            continue;
        json_t *body = json_deep_copy(record->body);
        json_put_text(body, "reason",
                      arena_format(merge->arena, "carried over from the version set aside: %s",
                                   signature_text(merge->arena, &record->by)));
        json_put_flag(body, "early", is_early);
        if (!merge_append(merge, lot, record->kind, body))
            return false;
    }
    return true;
}

/* Gives the id of the lot that the other version is kept as, or NULL. */
static const char *set_aside(struct merge *merge, const char *subject, const struct version *other)
{
    struct arena *arena = merge->arena;
    const char *reason = arena_format(arena, "another version of lot %s goes on", other->lot->id);
    const char *aside =
        aside_make_subject(arena, merge->db, subject, other->records, "lot.set-aside",
                           merge->station->actor, json_pack("{ss}", "reason", reason), merge->err);
    if (!aside || !derive_subject(merge->db, aside, merge->err))
        return NULL;
    return aside + strlen(LOT_SUBJECT);
}

static bool carry_photos(struct merge *merge, struct lot *lot, const struct unit *from)
{
    const struct unit *unit = lot_unit(lot, from->number);
    struct text_list added = {0};
    LIST_EACH (photo, &from->photos)
        if (unit && text_list_find(&unit->photos, *photo) < 0)
            text_list_add(merge->arena, &added, *photo);
    return !added.count || merge_append(merge, lot, "unit.photographed",
                                        json_pack("{sI so ss}", "number", (json_int_t)from->number,
                                                  "photos", json_texts(&added), "reason",
                                                  "carried over from the version set aside"));
}

/* Photos and papers change no count, so they hold nothing. Their version is kept for the papers
 * printed from it. */
static bool keep_over_papers(struct merge *merge, const char *subject, const struct version *kept,
                             const struct version *other)
{
    const char *id = set_aside(merge, subject, other);
    if (!id || !keep_over_idle(merge, subject, kept, other))
        return false;
    struct lot *lot = db_lot_load(merge->arena, merge->db, kept->lot->id, merge->err);
    if (!lot)
        return false;
    LIST_EACH (unit, &other->lot->units)
        if (!carry_photos(merge, lot, unit))
            return false;
    return merge_carry_papers(merge, other->lot) &&
           merge_conflict(
               merge, subject, "it was changed in both, in one only by photos or papers",
               arena_format(merge->arena,
                            "these are carried over, and their version is kept as lot %s", id));
}

static bool keep_over_work(struct merge *merge, const char *subject, const struct version *kept,
                           const struct version *other, const char **outcome)
{
    struct arena *arena = merge->arena;
    const char *id = set_aside(merge, subject, other);
    if (!id)
        return false;
    const char *doubt = arena_format(arena, "another version, %s, is kept as lot %s",
                                     merge_lot_text(arena, other->lot), id);
    bool holds = !kept->lot->cancelled;
    *outcome =
        arena_format(arena, "%s, and the other is kept as lot %s",
                     holds ? "waits for an engineer's countersignature" : "stays cancelled", id);
    return keep(merge, subject, kept, json_pack("{ss}", holds ? "doubt" : "reason", doubt)) &&
           carry_nonconformance(merge, kept, other) && merge_carry_papers(merge, other->lot) &&
           count_for_supplier(merge, kept, other);
}

bool merge_lot(struct merge *merge, const struct divergence *both)
{
    struct arena *arena = merge->arena;
    const char *subject = both->subject, *id = subject + strlen(LOT_SUBJECT), *outcome;
    struct version ours, theirs;
    if (aside_is_subject(subject))
        return true;
    if (!read_version(arena, id, &both->ours, &both->theirs, &ours, merge->err) ||
        !read_version(arena, id, &both->theirs, &both->ours, &theirs, merge->err))
        return false;
    const struct version *kept = goes_on(&ours, &theirs) ? &ours : &theirs,
                         *other = kept == &ours ? &theirs : &ours;
    if (!merge_has_work(&other->own))
        return has_papers(other) ? keep_over_papers(merge, subject, kept, other)
                                 : keep_over_idle(merge, subject, kept, other);
    const char *sides =
        merge_sides(merge, merge_lot_text(arena, ours.lot), merge_lot_text(arena, theirs.lot));
    return keep_over_work(merge, subject, kept, other, &outcome) &&
           merge_conflict(merge, subject,
                          arena_format(arena, "it was worked on in both: %s", sides),
                          arena_format(arena, "the %s's version %s",
                                       kept == &ours ? "target" : "source", outcome));
}
