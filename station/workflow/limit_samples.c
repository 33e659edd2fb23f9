#include "station/workflow/limit_samples.h"

#include "base/values/date.h"
#include "db/journal/attachment.h"
#include "db/journal/journal.h"
#include "domain/judging/criteria.h"

#include <string.h>

#define ATTACHED "limit-sample.attached"

/* As criteria_clause() tells clauses apart: 07 is 7. */
static const char *clause_key(struct arena *arena, const char *clause)
{
    return text_fold(arena, clause + strspn(clause, "0"));
}

/* A subject for each clause, so that its newest record says all. */
static const char *subject_of(struct arena *arena, const char *model, const char *clause)
{
    return arena_format(arena, LIMIT_SAMPLE_PREFIX "%s/%s", text_fold(arena, model),
                        clause_key(arena, clause));
}

static json_t *sample_json(struct arena *arena, const struct record *record,
                           const struct record *next)
{
    static const char *const members[] = {"clause", "photo", "signer", "signed_on", "note"};
    json_t *json = json_object();
    for (size_t i = 0; i < COUNT_OF(members); i++)
        json_put_text(json, members[i], json_get_text(record->body, members[i]));
    json_put_text(json, "by", record->by.name);
    json_put_text(json, "at", moment_iso(arena, record->by.at));
    if (!next)
        return json;
    json_put_text(json, "ended", text_equal(next->kind, ATTACHED) ? "replaced" : "withdrawn");
    json_put_text(json, "ended_by", next->by.name);
    json_put_text(json, "ended_at", moment_iso(arena, next->by.at));
    json_put_text(json, "reason", json_get_text(next->body, "reason"));
    return json;
}

json_t *limit_samples_json(struct arena *arena, struct station *station, const char *model,
                           struct error *err)
{
    struct db *db = station_db(station, err);
    struct text_list subjects = {0};
    model = text_printable(arena, model);
    if (!db || !journal_subjects(arena, db, subject_of(arena, model, ""), &subjects, err))
        return NULL;
    json_t *json = json_keep(arena, json_pack("{so}", "model", json_text(model)));
    json_t *in_force = json_put_list(json, "limit_samples"),
           *earlier = json_put_list(json, "earlier");
    LIST_EACH (subject, &subjects) {
        struct record_list records = {0};
        if (!journal_read(arena, db, *subject, 0, &records, err))
            return NULL;
        LIST_EACH (record, &records) {
            const struct record *next =
                record + 1 < records.items + records.count ? record + 1 : NULL;
            if (text_equal(record->kind, ATTACHED))
                json_array_append_new(next ? earlier : in_force, sample_json(arena, record, next));
        }
    }
    return json;
}

const json_t *limit_sample_in_force(struct arena *arena, const json_t *samples, const char *clause,
                                    struct error *err)
{
    clause = text_printable(arena, clause);
    JSON_EACH (sample, samples, "limit_samples")
        if (text_equal(clause_key(arena, text_or(json_get_text(sample, "clause"), "")),
                       clause_key(arena, clause)))
            return sample;
    error_set(err, ERROR_NOT_FOUND, "clause %.60s has no limit sample", clause);
    return NULL;
}

/* The record's body without its photo, in the arena. */
static json_t *checked_body(struct arena *arena, const struct spec *spec,
                            const struct limit_sample *sample, struct error *err)
{
    const struct clause *clause = criteria_clause(spec->criteria, sample->clause);
    if (!clause) {
        error_set(err, ERROR_INPUT, "%s has no clause \"%s\"; lcmqc spec show lists its clauses",
                  spec->id, text_printable(arena, sample->clause));
        return NULL;
    }
    int day;
    const char *signer = text_field(arena, TERM("the signer"), sample->signer, TEXT_NOTE_MAX, err);
    if (!signer || !day_parse(sample->signed_on, &day, err))
        return NULL;
    if (day > moment_day(moment_now())) {
        error_set(err, ERROR_INPUT,
                  "the sample cannot have been signed on %s, which is still to come",
                  day_text(arena, day));
        return NULL;
    }
    json_t *body =
        json_keep(arena, json_pack("{ss ss ss ss}", "model", spec->id, "clause", clause->id,
                                   "signer", signer, "signed_on", day_text(arena, day)));
    json_put_text(body, "summary",
                  arena_format(arena, "signed by %s on %s", signer, day_text(arena, day)));
    if (text_empty(sample->note))
        return body;
    const char *note = text_field(arena, TERM("the note"), sample->note, TEXT_NOTE_MAX, err);
    json_put_text(body, "note", note);
    return note ? body : NULL;
}

static bool append_attached(struct arena *arena, struct station *station, json_t *body,
                            struct bytes photo, struct error *err)
{
    const char *id = attachment_put(arena, station->db, photo, station->actor, err);
    json_put_text(body, "photo", id);
    return id && journal_append(
                     station->db,
                     subject_of(arena, json_get_text(body, "model"), json_get_text(body, "clause")),
                     ATTACHED, station->actor, json_incref(body), err);
}

bool limit_sample_attach(struct station *station, const struct spec *spec,
                         const struct limit_sample *sample, struct error *err)
{
    struct arena *arena = arena_new();
    json_t *body = checked_body(arena, spec, sample, err);
    bool ok = body && station_db(station, err) &&
              station_require(station, ROLE_ENGINEER, TERM("attach a limit sample"), err) &&
              db_begin(station->db, err) &&
              db_end(station->db, append_attached(arena, station, body, sample->photo, err), err);
    arena_free(arena);
    return ok;
}

static bool append_withdrawn(struct arena *arena, struct station *station, const char *model,
                             const char *clause, const char *reason, struct error *err)
{
    const json_t *samples = limit_samples_json(arena, station, model, err);
    const json_t *sample = samples ? limit_sample_in_force(arena, samples, clause, err) : NULL;
    return sample &&
           journal_append(station->db, subject_of(arena, model, clause), LIMIT_SAMPLE_WITHDRAWN,
                          station->actor,
                          json_pack("{ss ss? ss}", "model", json_get_text(samples, "model"),
                                    "clause", json_get_text(sample, "clause"), "reason", reason),
                          err);
}

bool limit_sample_withdraw(struct station *station, const char *model, const char *clause,
                           const char *reason, struct error *err)
{
    struct arena *arena = arena_new();
    reason = text_field(arena, TERM("the reason"), reason, TEXT_NOTE_MAX, err);
    bool ok =
        reason && station_db(station, err) &&
        station_require(station, ROLE_ENGINEER, TERM("withdraw a limit sample"), err) &&
        db_begin(station->db, err) &&
        db_end(station->db, append_withdrawn(arena, station, model, clause, reason, err), err);
    arena_free(arena);
    return ok;
}
