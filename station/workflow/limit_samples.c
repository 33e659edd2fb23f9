#include "station/workflow/limit_samples.h"

#include "base/values/date.h"
#include "db/journal/attachment.h"
#include "db/journal/journal.h"
#include "domain/judging/criteria.h"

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
    json_put_text(body, "title", clause->title);
    json_put_text(body, "text", clause->text);
    json_put_text(body, "summary",
                  arena_format(arena, "signed by %s on %s", signer, day_text(arena, day)));
    if (text_empty(sample->note))
        return body;
    const char *note = text_field(arena, TERM("the note"), sample->note, TEXT_NOTE_MAX, err);
    json_put_text(body, "note", note);
    return note ? body : NULL;
}

static bool is_taken(const struct kept_sample_list *samples, const char *subject)
{
    LIST_EACH (sample, samples)
        if (!sample->end && text_equal(sample->subject, subject))
            return true;
    return false;
}

/* A subject's newest record says all, so a sample goes where the one that it replaces is. Its
 * number's own subject may hold the sample of a clause that has another number by now, or that only
 * older lots still have. */
static const char *subject_for(struct arena *arena, const struct kept_sample_list *samples,
                               const char *model, const char *clause)
{
    const struct kept_sample *replaced = limit_sample_find(
        arena, samples, (struct sample_choice){.clause = clause}, &(struct error){0});
    if (replaced && replaced->clause)
        return replaced->subject;
    const char *own = limit_sample_subject(arena, model, clause), *subject = own;
    for (int i = 2; is_taken(samples, subject); i++)
        subject = arena_format(arena, "%s/%d", own, i);
    return subject;
}

/* Which subject a step takes depends on all of the model's. */
static bool read_locked(struct arena *arena, struct station *station, const struct spec *spec,
                        struct kept_sample_list *samples, struct error *err)
{
    return db_lock(station->db, limit_sample_subject(arena, spec->id, ""), err) &&
           limit_samples_read(arena, station, spec, samples, err);
}

static bool append_attached(struct arena *arena, struct station *station, const struct spec *spec,
                            json_t *body, struct bytes photo, struct error *err)
{
    struct kept_sample_list samples;
    if (!read_locked(arena, station, spec, &samples, err))
        return false;
    const char *id = attachment_put(arena, station->db, photo, station->actor, err);
    json_put_text(body, "photo", id);
    return id &&
           journal_append(station->db,
                          subject_for(arena, &samples, spec->id, json_get_text(body, "clause")),
                          LIMIT_SAMPLE_ATTACHED, station->actor, json_incref(body), err);
}

bool limit_sample_attach(struct station *station, const struct spec *spec,
                         const struct limit_sample *sample, struct error *err)
{
    struct arena *arena = arena_new();
    json_t *body = checked_body(arena, spec, sample, err);
    bool ok =
        body && station_db(station, err) &&
        station_require(station, ROLE_ENGINEER, TERM("attach a limit sample"), err) &&
        db_begin(station->db, err) &&
        db_end(station->db, append_attached(arena, station, spec, body, sample->photo, err), err);
    arena_free(arena);
    return ok;
}

static bool append_withdrawn(struct arena *arena, struct station *station, const struct spec *spec,
                             struct sample_choice choice, const char *reason, struct error *err)
{
    struct kept_sample_list samples;
    if (!read_locked(arena, station, spec, &samples, err))
        return false;
    const struct kept_sample *sample = limit_sample_find(arena, &samples, choice, err);
    return sample &&
           journal_append(station->db, sample->subject, LIMIT_SAMPLE_WITHDRAWN, station->actor,
                          json_pack("{ss ss ss}", "model", spec->id, "clause", sample->number,
                                    "reason", reason),
                          err);
}

bool limit_sample_withdraw(struct station *station, const struct spec *spec,
                           struct sample_choice choice, const char *reason, struct error *err)
{
    struct arena *arena = arena_new();
    reason = text_field(arena, TERM("the reason"), reason, TEXT_NOTE_MAX, err);
    bool ok = reason && station_db(station, err) &&
              station_require(station, ROLE_ENGINEER, TERM("withdraw a limit sample"), err) &&
              db_begin(station->db, err) &&
              db_end(station->db, append_withdrawn(arena, station, spec, choice, reason, err), err);
    arena_free(arena);
    return ok;
}
