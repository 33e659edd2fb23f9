#include "station/workflow/first_article/approval.h"

#include "domain/spec/design.h"
#include "station/workflow/first_article/edit.h"

/* A subject of its own, so that opening a lot need not read every evaluation. */
static const char *approval_subject(struct arena *arena, const char *model, const char *supplier)
{
    return arena_format(arena, "approval/%s/%s", text_fold(arena, model),
                        text_fold(arena, supplier));
}

/* *fits is whether it was evaluated against this design. */
static bool check_design(struct station *station, const struct first_article *article,
                         const struct spec *spec, struct approval *approval, bool *fits,
                         struct error *err)
{
    *fits = !article->spec || text_equal(article->spec, spec->digest);
    if (*fits)
        return true;
    const struct spec *evaluated = station_stored_spec(station, article->spec, err);
    if (!evaluated)
        return err->kind != ERROR_OFFLINE;
    struct message_list changes = spec_design_changes(article->arena, evaluated, spec);
    *fits = !changes.count;
    if (changes.count && !approval->outdated) {
        approval->outdated = article->id;
        approval->changes = changes;
    }
    return true;
}

/* A first article that is open again has no decision, so the one before it counts. No other
 * approval answers a failure. A design that comes back has its old approval again, unless any has
 * been rejected since. */
bool approval_find(struct arena *arena, struct station *station, const struct spec *spec,
                   const char *supplier, struct approval *approval, struct error *err)
{
    struct record_list records = {0};
    *approval = (struct approval){0};
    if (!station_db(station, err) ||
        !journal_read(arena, station->db, approval_subject(arena, spec->id, supplier), 0, &records,
                      err))
        return false;
    approval->was_decided = records.count > 0;
    bool found = false;
    for (size_t i = records.count; i-- && !(found && approval->failed_since);) {
        const json_t *body = records.items[i].body;
        struct first_article article = {arena, text_or(json_get_text(body, "sample"), "")};
        if (!first_article_refresh(station, &article, err))
            return false;
        if (article.failed_since && !approval->failed_since) {
            approval->article = article.id;
            approval->failed_since = article.failed_since;
        }
        if (found || (article.step && article.decision == DECISION_OPEN))
            continue;
        bool approved = json_get_flag(body, "approved") && article.decision != DECISION_REJECTED;
        if (approved && !check_design(station, &article, spec, approval, &approval->stands, err))
            return false;
        found = !approved || approval->stands;
    }
    return true;
}

bool approval_store(struct station *station, const char *model, const char *supplier,
                    const char *article, bool approved, struct error *err)
{
    struct db *db = station_db(station, err);
    struct arena *arena = arena_new();
    const char *subject = approval_subject(arena, model, supplier);
    bool ok = db && db_lock(db, subject, err) &&
              journal_append(db, subject, "approval.decided", station->actor,
                             json_pack("{ss sb}", "sample", article, "approved", approved), err);
    arena_free(arena);
    return ok;
}

bool approval_withdraw(struct station *station, const char *model, const char *supplier,
                       const char *article, struct error *err)
{
    struct db *db = station_db(station, err);
    struct arena *arena = arena_new();
    const char *subject = approval_subject(arena, model, supplier);
    const struct record *last = NULL;
    bool ok = db && db_lock(db, subject, err) && journal_last(arena, db, subject, &last, err);
    if (ok && last && text_equal(json_get_text(last->body, "sample"), article))
        ok = approval_store(station, model, supplier, article, false, err);
    arena_free(arena);
    return ok;
}
