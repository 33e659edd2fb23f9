#include "db/engine/postgres_connect.h"

#include <poll.h>
#include <stdio.h>
#include <string.h>

static const char *option_value(const PQconninfoOption *option, const char *keyword)
{
    for (; option->keyword; option++)
        if (text_equal(option->keyword, keyword))
            return text_or(option->val, "");
    return "";
}

/* An unescaped @ or / in a password makes libpq take parts of it for the host, port or database. */
static bool password_spills(const char *target)
{
    const char *start = strstr(target, "://") + 3;
    const char *first = start + strcspn(start, "@/"), *query = strchrnul(first, '?');
    const char *later = *first ? strchr(first + 1, '@') : NULL;
    return (later && later < query) ||
           (*first == '@' && memchr(start, '?', (size_t)(first - start)) &&
            memchr(start, '=', (size_t)(first - start)));
}

const char *postgres_name(struct arena *arena, const char *target, struct error *err)
{
    /* libpq's own complaint would quote the address. */
    PQconninfoOption *options = password_spills(target) ? NULL : PQconninfoParse(target, NULL);
    if (!options) {
        error_set(
            err, ERROR_INPUT,
            "the PostgreSQL address cannot be read; write postgresql://USER@HOST:PORT/NAME, with "
            "%%40 for @ and %%2F for / in a password");
        return NULL;
    }
    const char *user = option_value(options, "user"), *port = option_value(options, "port");
    const char *name = arena_format(arena, "postgresql://%s%s%s%s%s/%s", user, *user ? "@" : "",
                                    option_value(options, "host"), *port ? ":" : "", port,
                                    option_value(options, "dbname"));
    PQconninfoFree(options);
    return name;
}

static void ignore_notice(void *unused, const char *notice)
{
    (void)unused, (void)notice;
}

/* A commit is durable when it returns, whatever the server's default. A lock is waited for as long
 * as on SQLite, unless the address or the server says otherwise. Compiling a query takes longer
 * than any of ours runs. */
#define WORK_SETTINGS(local)                                                                       \
    "SELECT set_config('jit', 'off', " local "),"                                                  \
    " CASE WHEN current_setting('synchronous_commit') = 'off'"                                     \
    " THEN set_config('synchronous_commit', 'on', " local ") END,"                                 \
    " CASE WHEN current_setting('lock_timeout') = '0'"                                             \
    " THEN set_config('lock_timeout', '30s', " local ") END"

/* The server notices a station that lost its power or cable, and frees its locks. Keepalives find
 * one that is silent, but are not sent while an answer waits to be acknowledged, as when a lock is
 * granted to a station that is gone; the timeout covers that. */
#define LINK_SETTINGS                                                                              \
    "set_config('tcp_keepalives_idle', '10', false),"                                              \
    " set_config('tcp_keepalives_interval', '3', false),"                                          \
    " set_config('tcp_keepalives_count', '3', false),"                                             \
    " set_config('tcp_user_timeout', '15000', false)"

const char postgres_transaction_settings[] = WORK_SETTINGS("true");

/* A pooler greets us with a process id of its own making. Behind one, nothing is set here: it would
 * stay on a server connection that goes to other clients. */
static bool set_up_session(PGconn *handle, bool *pooled)
{
    static const char sql[] =
        WORK_SETTINGS("false") ", " LINK_SETTINGS " WHERE pg_backend_pid() = $1";
    char process[16];
    snprintf(process, sizeof process, "%d", PQbackendPID(handle));
    PGresult *result = PQexecParams(handle, sql, 1, NULL, (const char *[]){process}, NULL, NULL, 0);
    bool ok = PQresultStatus(result) == PGRES_TUPLES_OK;
    *pooled = ok && PQntuples(result) == 0;
    PQclear(result);
    return ok;
}

PGconn *postgres_connect(const char *target, const char *name, bool *pooled, struct error *err)
{
    /* The address comes last, so that what it says overrides these. */
    const char *const keys[] = {
        "connect_timeout", "tcp_user_timeout", "keepalives_idle", "keepalives_interval",
        "client_encoding", "application_name", "dbname",          NULL};
    const char *const values[] = {"5", "15000", "10", "3", "UTF8", "lcmqc", target, NULL};
    PGconn *handle = PQconnectdbParams(keys, values, 1);
    if (PQstatus(handle) == CONNECTION_OK && set_up_session(handle, pooled) &&
        PQenterPipelineMode(handle)) {
        PQsetNoticeProcessor(handle, ignore_notice, NULL);
        return handle;
    }
    const char *cause = PQerrorMessage(handle);
    error_set(err, ERROR_OFFLINE, "cannot reach the database %s: %.*s", name,
              (int)strcspn(cause, "\n"), cause);
    PQfinish(handle);
    return NULL;
}

bool postgres_alive(PGconn *handle)
{
    if (PQstatus(handle) != CONNECTION_OK)
        return false;
    /* On an idle connection, anything to read means that the server is closing it. */
    struct pollfd socket = {.fd = PQsocket(handle), .events = POLLIN};
    return poll(&socket, 1, 0) == 0;
}

void postgres_failure(const char *name, const PGconn *handle, const PGresult *result,
                      struct error *err)
{
    const char *state = result ? PQresultErrorField(result, PG_DIAG_SQLSTATE) : NULL;
    const char *cause = state ? PQresultErrorField(result, PG_DIAG_MESSAGE_PRIMARY) : NULL;
    /* 08P01 is how PgBouncer gives any reason for hanging up. With no state the error is libpq's
     * own; classes 08 and 57P are a connection lost and a server going down. */
    if (cause && text_equal(state, "08P01"))
        error_set(err, ERROR_OFFLINE, "the connection to the database %s was lost: %s", name,
                  cause);
    else if (!state || text_starts(state, "08") || text_starts(state, "57P") ||
             PQstatus(handle) != CONNECTION_OK)
        error_set(err, ERROR_OFFLINE, "the connection to the database %s was lost", name);
    else if (text_equal(state, "55P03"))
        error_set(err, ERROR_STATION, "another program keeps %s locked; try again", name);
    else
        error_set(err, ERROR_STATION, "the database %s failed: %s", name, text_or(cause, state));
}
