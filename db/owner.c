#include "db/owner.h"

#include "db/engine/sql.h"

#include <pwd.h>
#include <sys/stat.h>
#include <unistd.h>

static const char *login_name(struct arena *arena, uid_t user)
{
    const struct passwd *entry = getpwuid(user);
    return entry ? text_printable(arena, arena_text(arena, entry->pw_name))
                 : text_number(arena, user);
}

static const char *prove_file_owner(struct arena *arena, const char *path, struct error *err)
{
    struct stat status;
    uid_t user = geteuid();
    if (user == 0 || (stat(path, &status) == 0 && status.st_uid == user))
        return login_name(arena, user);
    error_format(err, ERROR_FORBIDDEN, "only root or the owner of the file %s may do this", path);
    return NULL;
}

const char *db_prove_owner(struct arena *arena, struct db *db, struct error *err)
{
    if (!sql_is_postgres(db))
        return prove_file_owner(arena, db_name(db), err);
    const char *role = NULL;
    if (!sql_text(arena, db,
                  "SELECT session_user FROM pg_database WHERE datname = current_database()"
                  " AND pg_has_role(session_user, datdba, 'MEMBER')",
                  NULL, &role, err))
        return NULL;
    if (!role)
        error_format(err, ERROR_FORBIDDEN,
                     "only a superuser or the owner of the database %s may do this", db_name(db));
    return role;
}
