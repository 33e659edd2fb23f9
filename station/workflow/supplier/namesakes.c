#include "station/workflow/supplier/namesakes.h"

#include "db/lots.h"
#include "station/workflow/supplier/ledger.h"

#include <string.h>

bool supplier_subjects_alike(struct arena *arena, struct db *db, const char *prefix,
                             const char *supplier, struct text_list *subjects, struct error *err)
{
    struct text_list all;
    *subjects = (struct text_list){0};
    if (!journal_subjects_by_name(arena, db, prefix, &all, err))
        return false;
    const char *key = supplier_name_key(arena, supplier);
    LIST_EACH (subject, &all)
        if (supplier_keys_alike(key, supplier_name_key(arena, *subject + strlen(prefix))))
            text_list_add(arena, subjects, *subject);
    return true;
}

bool supplier_spellings(struct arena *arena, struct db *db, const char *supplier,
                        struct text_list *names, struct error *err)
{
    const char *own = text_fold(arena, supplier);
    struct text_list all;
    *names = (struct text_list){0};
    if (!db_supplier_keys(arena, db, &all, err))
        return false;
    LIST_EACH (name, &all)
        if (!text_equal(*name, own) && supplier_names_alike(arena, *name, own))
            text_list_add(arena, names, *name);
    text_list_add(arena, names, own);
    return true;
}

static bool find_namesakes(struct arena *arena, struct db *db, const char *model,
                           const char *supplier, struct supplier_status_list *found,
                           struct error *err)
{
    const char *own = ledger_subject(arena, model, supplier);
    struct text_list subjects;
    *found = (struct supplier_status_list){0};
    if (!supplier_subjects_alike(arena, db, ledger_subject(arena, model, ""), supplier, &subjects,
                                 err))
        return false;
    LIST_EACH (subject, &subjects)
        if (!text_equal(*subject, own) &&
            !ledger_read(arena, db, *subject, LIST_PUSH(arena, found), err))
            return false;
    return true;
}

bool supplier_find_namesake(struct arena *arena, struct station *station, const char *model,
                            const char *supplier, const char **known, struct error *err)
{
    struct supplier_status_list found;
    bool ok = find_namesakes(arena, station->db, model, supplier, &found, err);
    *known = ok && found.count ? found.items[0].supplier : NULL;
    return ok;
}

static bool is_tightened(const struct supplier_status *status)
{
    LIST_EACH (class, &status->classes)
        if (switching_discontinued(&class->switching) ||
            switching_severity(&class->switching) == SEVERITY_TIGHTENED)
            return true;
    return false;
}

bool supplier_namesake_warning(struct arena *arena, struct station *station,
                               const struct supplier_status *own, const struct message **warning,
                               struct error *err)
{
    struct supplier_status_list found;
    *warning = NULL;
    if (!find_namesakes(arena, station->db, own->model, own->supplier, &found, err))
        return false;
    /* Terms last for years, so they are named only until this name has a history of its own. */
    bool is_new = !own->classes.count && !terms_given(&own->terms, true);
    LIST_EACH (other, &found)
        if ((is_tightened(other) && !is_tightened(own)) ||
            (is_new && terms_given(&other->terms, true)))
            *warning = MESSAGE(arena,
                               "the tightened inspection or sampling terms of \"{known}\" do not "
                               "reach this lot; if it is theirs, cancel it and open it under that "
                               "name",
                               "known", other->supplier);
    return true;
}
