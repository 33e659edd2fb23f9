#include "station/cli/access/signing.h"

#include "station/workflow/accounts/account.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

const char *signing_read_secret(struct arena *arena, const char *variable, const char *prompt)
{
    if (!text_empty(getenv(variable)))
        return getenv(variable);
    char *typed = isatty(STDIN_FILENO) ? getpass(prompt) : NULL;
    const char *secret = arena_text(arena, typed);
    if (typed)
        explicit_bzero(typed, strlen(typed));
    return secret;
}

bool signing_authorize(struct station *station, enum role role, const char *meaning,
                       struct error *err)
{
    struct arena *arena = station->arena;
    struct account *account;
    bool exist;
    if (!accounts_exist(station, &exist, err) ||
        !account_find(arena, station, station->actor, &account, err))
        return false;
    if (!exist)
        return true;
    if (!account || account->disabled || account->role < role)
        return error_set(err, ERROR_FORBIDDEN,
                         "only an %s may %s, and %s is not one; name one with --operator",
                         role_name(role), meaning, station->actor);
    const char *password =
        signing_read_secret(arena, "LCMQC_PASSWORD",
                            arena_format(arena, "Password of %s, to %s: ", account->name, meaning));
    if (!password)
        return error_set(err, ERROR_FORBIDDEN,
                         "to %s, type the password of %s at a terminal, or set LCMQC_PASSWORD",
                         meaning, account->name);
    const struct account *proven = account_prove(arena, station, account->name, password, err);
    if (!proven && err->kind != ERROR_FORBIDDEN)
        return false;
    if (!proven || !text_equal(proven->name, account->name))
        return error_set(err, ERROR_FORBIDDEN, "that is not the password of %s", account->name);
    station->actor = proven->name;
    return role_allows(proven->role, proven->name, role, meaning, err);
}
