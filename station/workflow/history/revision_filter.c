/* The filter `revision`: a revision in the database, or for files a version or a digest. */
#include "domain/spec/version.h"
#include "station/workflow/history/inquiry.h"

#include <string.h>
#include <strings.h>

#define SPEC_SUBJECT "spec/"
enum { DIGEST_DIGITS_LEAST = 8 };

/* `given` starts with the v, which may also be that of "version 2". */
static bool has_version(struct db *db, const char *subject, const char *given, bool *has,
                        struct error *err)
{
    struct arena *arena = arena_new();
    const struct record *record = NULL;
    bool ok = journal_last(arena, db, subject, &record, err);
    const char *bundle = ok && record ? json_get_text(record->body, "bundle") : NULL;
    const json_t *tree = bundle ? json_keep(arena, json_loads(bundle, 0, NULL)) : NULL;
    const char *own = json_get_text(tree, "version");
    *has = versions_are_same(arena, own, given + 1) || versions_are_same(arena, own, given);
    arena_free(arena);
    return ok;
}

bool inquiry_read_revision(struct inquiry *inquiry, struct error *err)
{
    struct arena *arena = inquiry->arena;
    struct history_filter *filter = &inquiry->selection.filter;
    const char *given = filter->text[FILTER_REVISION];
    if (!given)
        return true;
    bool is_version = strncasecmp(given, "v", 1) == 0;
    if (!is_version && strlen(given) < DIGEST_DIGITS_LEAST)
        return true;
    struct db *db = station_db(inquiry->station, err);
    struct text_list subjects, digests = {0};
    if (!db || !journal_subjects(arena, db, SPEC_SUBJECT, &subjects, err))
        return false;
    LIST_EACH (subject, &subjects) {
        const char *digest = *subject + strlen(SPEC_SUBJECT);
        bool meant = strncasecmp(digest, given, strlen(given)) == 0;
        if (is_version && !has_version(db, *subject, given, &meant, err))
            return false;
        if (meant)
            text_list_add(arena, &digests, digest);
    }
    filter->specs = digests.count ? text_join(arena, &digests, " ") : NULL;
    return true;
}
