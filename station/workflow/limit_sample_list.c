/* Reading a model's limit samples, and finding each one's clause in a spec. */
#include "station/workflow/limit_sample_list.h"

#include "base/values/date.h"
#include "db/journal/journal.h"

#include <string.h>

/* As criteria_clause() tells clauses apart: 07 is 7. */
static const char *clause_key(struct arena *arena, const char *clause)
{
    return text_fold(arena, clause + strspn(clause, "0"));
}

const char *limit_sample_subject(struct arena *arena, const char *model, const char *clause)
{
    return arena_format(arena, LIMIT_SAMPLE_PREFIX "%s/%s", text_fold(arena, model),
                        clause_key(arena, clause));
}

static bool has_title(struct arena *arena, const struct clause *clause, const json_t *body)
{
    return clause && text_alike(arena, clause->title, json_get_text(body, "title"));
}

/* Numbers change from one revision to the next, so it is the wording that tells the clause. */
static const struct clause *find_clause(struct arena *arena, const struct criteria *criteria,
                                        const json_t *body)
{
    const struct clause *numbered =
        criteria_clause(criteria, text_or(json_get_text(body, "clause"), ""));
    const struct clause *worded = NULL;
    size_t count = 0;
    LIST_EACH (clause, &criteria->clauses) {
        if (!has_title(arena, clause, body) ||
            !text_alike(arena, text_or(clause->text, ""), text_or(json_get_text(body, "text"), "")))
            continue;
        worded = clause;
        count++;
    }
    if (count == 1)
        return worded;
    return has_title(arena, numbered, body) ? numbered : NULL;
}

bool limit_samples_read(struct arena *arena, struct station *station, const struct spec *spec,
                        struct kept_sample_list *samples, struct error *err)
{
    struct db *db = station_db(station, err);
    struct text_list subjects = {0};
    *samples = (struct kept_sample_list){0};
    if (!db ||
        !journal_subjects(arena, db, limit_sample_subject(arena, spec->id, ""), &subjects, err))
        return false;
    LIST_EACH (subject, &subjects) {
        struct record_list records = {0};
        if (!journal_read(arena, db, *subject, 0, &records, err))
            return false;
        LIST_EACH (record, &records) {
            if (!text_equal(record->kind, LIMIT_SAMPLE_ATTACHED))
                continue;
            const struct record *end =
                record + 1 < records.items + records.count ? record + 1 : NULL;
            const struct clause *clause =
                end ? NULL : find_clause(arena, spec->criteria, record->body);
            const char *number = clause ? clause->id : json_get_text(record->body, "clause");
            *LIST_PUSH(arena, samples) =
                (struct kept_sample){*subject, text_or(number, ""), clause, record, end};
        }
    }
    return true;
}

const struct kept_sample *limit_sample_find(struct arena *arena,
                                            const struct kept_sample_list *samples,
                                            struct sample_choice choice, struct error *err)
{
    const struct kept_sample *found = NULL;
    const char *clause = text_printable(arena, choice.clause), *photo = choice.photo;
    LIST_EACH (sample, samples) {
        bool meant = !sample->end && !(choice.unplaced && sample->clause) &&
                     text_equal(clause_key(arena, sample->number), clause_key(arena, clause)) &&
                     (!photo || text_equal(photo, json_get_text(sample->record->body, "photo")));
        if (meant && !(found && found->clause))
            found = sample;
    }
    if (!found && choice.unplaced)
        error_set(err, ERROR_NOT_FOUND, "no limit sample without a clause has the number %.60s",
                  clause);
    else if (!found)
        error_set(err, ERROR_NOT_FOUND, "clause %.60s has no limit sample", clause);
    return found;
}

static json_t *sample_json(struct arena *arena, const struct kept_sample *sample)
{
    static const char *const members[] = {"title", "photo", "signer", "signed_on", "note"};
    const struct record *record = sample->record, *end = sample->end;
    json_t *json = json_object();
    json_put_text(json, "clause", sample->number);
    for (size_t i = 0; i < COUNT_OF(members); i++)
        json_put_text(json, members[i], json_get_text(record->body, members[i]));
    json_put_text(json, "by", record->by.name);
    json_put_text(json, "at", moment_iso(arena, record->by.at));
    if (!end)
        return json;
    json_put_text(json, "ended",
                  text_equal(end->kind, LIMIT_SAMPLE_ATTACHED) ? "replaced" : "withdrawn");
    json_put_text(json, "ended_by", end->by.name);
    json_put_text(json, "ended_at", moment_iso(arena, end->by.at));
    json_put_text(json, "reason", json_get_text(end->body, "reason"));
    return json;
}

json_t *limit_samples_json(struct arena *arena, struct station *station, const struct spec *spec,
                           struct error *err)
{
    struct kept_sample_list samples;
    if (!limit_samples_read(arena, station, spec, &samples, err))
        return NULL;
    json_t *json = json_keep(arena, json_pack("{ss}", "model", spec->id));
    json_t *placed = json_put_list(json, "limit_samples"),
           *unplaced = json_put_list(json, "unplaced"), *earlier = json_put_list(json, "earlier");
    LIST_EACH (sample, &samples) {
        json_t *in_force = sample->clause ? placed : unplaced;
        json_array_append_new(sample->end ? earlier : in_force, sample_json(arena, sample));
    }
    return json;
}
