#include "station/workflow/first_article/approval.h"

/* A subject of its own, so that opening a lot reads one record however many evaluations exist. */
static const char *approval_subject(struct arena *arena, const char *model, const char *supplier)
{
    return arena_format(arena, "approval/%s/%s", text_fold(arena, model),
                        text_fold(arena, supplier));
}

bool first_article_approved(struct station *station, const char *model, const char *supplier,
                            bool *approved, struct error *err)
{
    struct db *db = station_db(station, err);
    struct arena *arena = arena_new();
    const struct record *last = NULL;
    bool ok = db && journal_last(arena, db, approval_subject(arena, model, supplier), &last, err);
    *approved = ok && last && json_get_flag(last->body, "approved");
    arena_free(arena);
    return ok;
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
