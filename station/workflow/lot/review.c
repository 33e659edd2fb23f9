/* What the review board does after the verdict: countersignatures, dispositions and
 * nonconformances. */
#include "base/values/date.h"
#include "station/workflow/lot/step.h"

#include <inttypes.h>
#include <string.h>

/* A subject for each lot that has a nonconformance, by which they are listed. */
#define REGISTER_PREFIX "nonconformance/"

static bool countersign(const struct step *step, const char *seen, const char *reason)
{
    const char *digest = digest_text(step->arena, &step->lot->digest, LOT_DIGEST_DIGITS);
    if (seen && !text_equal(seen, digest))
        return error_say(step->err, ERROR_REFUSED, step_overtaken_message(step));
    return step_append_noted(step, "lot.countersigned", json_object(), "reason", reason);
}

bool lot_countersign(struct station *station, struct lot *lot, const char *seen, const char *reason,
                     struct error *err)
{
    struct step step = {station, lot, err};
    return step_end(&step,
                    step_begin_as(&step, STEP_COUNTERSIGN, 0) && countersign(&step, seen, reason));
}

static bool dispose(const struct step *step, const int64_t *quantities, const char *reason)
{
    json_t *body = json_keep(step->arena, json_object());
    int64_t total = 0, size = step->lot->delivery.size;
    for (enum action action = 0; action < ACTION_COUNT; action++) {
        if (quantities[action] < 0 || quantities[action] > LOT_SIZE_MAX)
            return error_set(step->err, ERROR_INPUT,
                             "the quantity to %s must be from 0 to %" PRId64, action_name(action),
                             size);
        total += quantities[action];
        if (quantities[action])
            json_put_int(body, action_name(action), quantities[action]);
    }
    if (total != size)
        return error_set(step->err, ERROR_REFUSED,
                         "the disposition adds up to %" PRId64 " units, but the lot has %" PRId64,
                         total, size);
    return step_append_noted(step, "lot.disposed", json_incref(body), "reason", reason);
}

bool lot_dispose(struct station *station, struct lot *lot, const int64_t quantities[ACTION_COUNT],
                 const char *reason, struct error *err)
{
    struct step step = {station, lot, err};
    return step_end(&step,
                    step_begin_as(&step, STEP_DISPOSE, 0) && dispose(&step, quantities, reason));
}

/* A wrong key that lowers the number of good units is anybody's to mend. */
static bool turns_bad_to_good(const struct lot *lot, int64_t good)
{
    return lot->disposition && lot->disposition->sorted && good > lot->disposition->good;
}

static bool record_sorting(const struct step *step, int64_t good, int64_t bad, bool is_signed)
{
    if (turns_bad_to_good(step->lot, good) && !is_signed)
        return error_say(step->err, ERROR_REFUSED, step_overtaken_message(step));
    int64_t to_sort = step->lot->disposition->quantities[ACTION_SORT];
    if (good < 0 || good > to_sort || bad != to_sort - good)
        return error_set(step->err, ERROR_REFUSED,
                         "%" PRId64 " good and %" PRId64 " bad do not add up to the %" PRId64
                         " units to be sorted",
                         good, bad, to_sort);
    return step_append(step, "lot.sorted",
                       json_pack("{sI sI}", "good", (json_int_t)good, "bad", (json_int_t)bad));
}

bool lot_record_sorting(struct station *station, struct lot *lot, int64_t good, int64_t bad,
                        struct error *err)
{
    struct step step = {station, lot, err};
    bool is_signed = turns_bad_to_good(lot, good);
    if (is_signed &&
        !station_require(station, ROLE_ENGINEER, TERM("raise the good count of a sorting"), err))
        return false;
    return step_end(&step, step_begin_as(&step, STEP_RECORD_SORTING, 0) &&
                               record_sorting(&step, good, bad, is_signed));
}

/* Opening it again gives it another owner or date. */
static bool open_report(const struct step *step, const char *owner, int due)
{
    const struct lot *lot = step->lot;
    if (due < lot->delivery.day)
        return error_set(step->err, ERROR_INPUT,
                         "the due date is before the lot was received, on %s",
                         day_text(step->arena, lot->delivery.day));
    owner = text_field(step->arena, "the owner", owner, TEXT_NAME_MAX, step->err);
    if (!owner)
        return false;
    if (!lot->nonconformance &&
        !journal_append(step->db, arena_format(step->arena, REGISTER_PREFIX "%s", lot->id),
                        "nonconformance.registered", step->station->actor, json_object(),
                        step->err))
        return false;
    return step_append(step, "nonconformance.opened",
                       json_pack("{ss ss ss}", "number",
                                 arena_format(step->arena, NONCONFORMANCE_PREFIX "%s", lot->id),
                                 "owner", owner, "due", day_text(step->arena, due)));
}

bool nonconformance_open(struct station *station, struct lot *lot, const char *owner, int due,
                         struct error *err)
{
    struct step step = {station, lot, err};
    return step_end(&step, step_begin_as(&step, STEP_OPEN_NONCONFORMANCE, 0) &&
                               open_report(&step, owner, due));
}

bool nonconformance_reply(struct station *station, struct lot *lot, const char *reply,
                          struct error *err)
{
    struct step step = {station, lot, err};
    return step_end(&step, step_begin_as(&step, STEP_RECORD_REPLY, 0) &&
                               step_append_noted(&step, "nonconformance.answered", json_object(),
                                                 "reply", reply));
}

bool nonconformance_close(struct station *station, struct lot *lot, const char *closure,
                          struct error *err)
{
    struct step step = {station, lot, err};
    return step_end(&step, step_begin_as(&step, STEP_CLOSE_NONCONFORMANCE, 0) &&
                               step_append_noted(&step, "nonconformance.closed", json_object(),
                                                 "closure", closure));
}

static json_t *report_to_json(const struct lot *lot)
{
    const struct nonconformance *report = lot->nonconformance;
    bool overdue = !report->reply && !report->closure && report->due < moment_day(moment_now());
    return json_pack("{ss ss ss ss ss ss ss sb}", "number", report->number, "lot", lot->id, "model",
                     lot->model, "supplier", lot->delivery.supplier, "owner", report->owner, "due",
                     day_text(lot->arena, report->due), "state", nonconformance_state(report),
                     "overdue", overdue);
}

json_t *nonconformances_to_json(struct arena *arena, struct station *station, bool all,
                                struct error *err)
{
    struct db *db = station_db(station, err);
    struct text_list subjects = {0};
    json_t *list = json_keep(arena, json_array());
    if (!db || !journal_subjects(arena, db, REGISTER_PREFIX, &subjects, err))
        return NULL;
    LIST_EACH (subject, &subjects) {
        struct arena *scratch = arena_new();
        const struct lot *lot = db_lot_load(scratch, db, *subject + strlen(REGISTER_PREFIX), err);
        if (lot && lot->nonconformance &&
            (all || (!lot->nonconformance->closure && !lot->cancelled)))
            json_array_append_new(list, report_to_json(lot));
        arena_free(scratch);
        if (!lot)
            return NULL;
    }
    return json_keep(arena, json_pack("{sO}", "nonconformances", list));
}
