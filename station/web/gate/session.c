/* A session is a file, named by the digest of its cookie. */
#include "base/values/date.h"
#include "station/web/gate/gate.h"
#include "station/workflow/accounts/secret.h"
#include "station/workflow/clock/mark.h"

#include <stdio.h>
#include <string.h>
#include <sys/stat.h>

enum { SESSION_FILE_MAX = 8192 };

void folder_prune(const char *folder, int hours)
{
    struct arena *arena = arena_new();
    struct text_list paths = file_list(arena, folder, "");
    struct stat status;
    LIST_EACH (path, &paths)
        if (stat(*path, &status) == 0 && status.st_mtime < moment_now() - hours * 3600)
            remove(*path);
    arena_free(arena);
}

/* Cookies take no notice of ports, so two stations on one machine need a name each. */
static const char *cookie_name(const struct request *request)
{
    return arena_format(request->arena, "lcmqc-%.8s", strrchr(request->site->folder, '/') + 1);
}

static const char *session_path(const struct request *request, const char *token)
{
    return arena_format(request->arena, "%s/sessions/%s", request->site->folder,
                        secret_token_digest(request->arena, token));
}

/* NULL when the request has no cookie of ours. */
static const char *own_path(const struct request *request)
{
    struct arena *arena = request->arena;
    const char *start = arena_format(arena, "%s=", cookie_name(request));
    struct text_list cookies =
        text_split(arena, text_or(request_header(request, "Cookie"), ""), ";");
    LIST_EACH (cookie, &cookies)
        if (text_starts(*cookie, start))
            return session_path(request, *cookie + strlen(start));
    return NULL;
}

static void set_cookie(struct request *request, const char *token)
{
    pair_add(request->arena, &request->reply.headers, "Set-Cookie",
             arena_format(request->arena, "%s=%s; Max-Age=%d; Path=/; HttpOnly; SameSite=Strict%s",
                          cookie_name(request), token, *token ? SESSION_HOURS * 3600 : 0,
                          request->site->options.tls ? "; Secure" : ""));
}

static const char *revision_text(struct arena *arena, const struct account *account)
{
    return digest_text(arena, &account->revision, 2 * (size_t)DIGEST_SIZE);
}

static void forget(const struct request *request)
{
    const char *path = own_path(request);
    if (path)
        remove(path);
}

bool session_begin(struct request *request, const struct account *account, struct error *err)
{
    struct arena *arena = request->arena;
    const char *folder = arena_format(arena, "%s/sessions", request->site->folder);
    const char *token = secret_new_token(arena);
    const char *text = json_compact(
        arena,
        json_keep(arena, json_pack("{ss si ss sI so}", "name", account->name, "role", account->role,
                                   "account", revision_text(arena, account), "began",
                                   (json_int_t)moment_now(), "clock", clock_mark())));
    folder_prune(folder, SESSION_HOURS);
    if (!file_make_folders(folder, err) ||
        !file_write(session_path(request, token), text, strlen(text), err))
        return false;
    forget(request);
    set_cookie(request, token);
    request->caller = (struct caller){account->name, account->role};
    return true;
}

void session_end(struct request *request)
{
    forget(request);
    set_cookie(request, "");
    request->caller = (struct caller){0};
}

static bool is_young(const json_t *session)
{
    int64_t age;
    return clock_age(json_object_get(session, "clock"), json_get_int(session, "began"),
                     moment_now(), &age) &&
           age <= SESSION_HOURS * 3600;
}

/* A session that is found to have ended is removed, so that neither an outage nor a clock set back
 * brings it back. */
bool session_resume(struct request *request, struct error *err)
{
    struct arena *arena = request->arena;
    const char *path = own_path(request);
    struct bytes bytes;
    if (!path || !file_read(arena, path, SESSION_FILE_MAX, &bytes, &(struct error){0}))
        return true;
    const json_t *session = json_keep(arena, json_loads(bytes.data, 0, NULL));
    const char *name = json_get_text(session, "name");
    if (!name || !is_young(session)) {
        forget(request);
        return true;
    }
    struct station *station = request_station(request, err);
    struct account *account;
    if (!station || !account_find(arena, station, name, &account, err)) {
        /* The unit in hand must be finished and kept while the database server is away. */
        request->caller = (struct caller){name, ROLE_OPERATOR};
        return err->kind == ERROR_OFFLINE;
    }
    if (account && text_equal(revision_text(arena, account), json_get_text(session, "account")))
        request->caller = (struct caller){account->name, (enum role)json_get_int(session, "role")};
    else
        forget(request);
    return true;
}
