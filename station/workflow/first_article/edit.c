#include "station/workflow/first_article/edit.h"

#include "station/workflow/skip_lot/skip_lot.h"

#include <inttypes.h>

static const char *subject_of(struct arena *arena, const struct first_article *article)
{
    return arena_format(arena, "sample/%s", article->id);
}

bool first_article_refresh(struct station *station, struct first_article *article,
                           struct error *err)
{
    struct db *db = station_db(station, err);
    struct record_list records = {0};
    if (!db || !journal_read(article->arena, db, subject_of(article->arena, article), article->step,
                             &records, err))
        return false;
    LIST_EACH (record, &records)
        first_article_apply(article, record);
    return true;
}

bool edit_begin(struct edit *edit, struct station *station, struct first_article *article,
                struct error *err)
{
    struct db *db = station_db(station, err);
    if (!db || !db_begin(db, err))
        return false;
    *edit = (struct edit){.arena = arena_new(), .station = station, .article = article};
    if (db_lock(db, subject_of(edit->arena, article), err) &&
        first_article_refresh(station, article, err))
        edit->evaluation = first_article_evaluate(edit->arena, station, article, err);
    if (!edit->evaluation)
        edit_end(edit, false, err);
    return edit->evaluation != NULL;
}

bool edit_append(struct edit *edit, const char *kind, json_t *body, struct error *err)
{
    return journal_append(edit->station->db, subject_of(edit->arena, edit->article), kind,
                          edit->station->actor, json_prune(body), err);
}

bool edit_end(struct edit *edit, bool ok, struct error *err)
{
    arena_free(edit->arena);
    if (!db_end(edit->station->db, ok, err))
        return false;
    skip_lots_end_lapsed(edit->station, edit->article->model, NULL);
    return first_article_refresh(edit->station, edit->article, err);
}

bool first_article_check_open(const struct first_article *article, struct error *err)
{
    return article->decision == DECISION_OPEN ||
           error_say(
               err, ERROR_REFUSED,
               MESSAGE(article->arena,
                       "first article {id} is closed as {@decision}; an engineer can reopen it",
                       "id", article->id, "@decision", decision_text(article->decision)));
}

bool first_article_check_piece(const struct first_article *article, int64_t piece,
                               struct error *err)
{
    return (piece >= 1 && piece <= article->pieces) ||
           error_set(err, ERROR_INPUT, "there is no piece %" PRId64 ": sample %s has %" PRId64,
                     piece, article->id, article->pieces);
}

bool tidy_optional(struct arena *arena, const char *what, const char **text, size_t most,
                   struct error *err)
{
    if (!*text)
        return true;
    *text = text_field(arena, what, *text, most, err);
    return *text != NULL;
}
