/* A key's file holds "asked", a digest of the request, and as they become known:
 *   commit      the mark of the last commit that was tried
 *   incidental  that commit may have been another step than the one asked for
 *   unsure      something may have been stored that the mark does not show
 *   reply       the first reply */
#include "station/web/gate/idempotency.h"

#include "base/message.h"
#include "base/values/digest.h"
#include "base/values/random.h"
#include "station/web/gate/gate.h"
#include "station/web/gate/recall.h"
#include "station/web/route.h"
#include "station/workflow/accounts/secret.h"
#include "station/workflow/lot/spool.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { KEEP_HOURS = 24, PRUNE_ONE_IN = 100, FILE_MAX = 64 << 20 };

static bool is_claimed(const struct site *site, const char *path)
{
    for (const struct idempotency *claim = site->claims; claim; claim = claim->next)
        if (text_equal(claim->path, path))
            return true;
    return false;
}

static void take_turn(struct idempotency *claim)
{
    struct site *site = claim->request->site;
    pthread_mutex_lock(&site->claims_lock);
    while (is_claimed(site, claim->path))
        pthread_cond_wait(&site->claim_ended, &site->claims_lock);
    claim->next = site->claims;
    site->claims = claim;
    pthread_mutex_unlock(&site->claims_lock);
}

static void end_turn(struct idempotency *claim)
{
    struct site *site = claim->request->site;
    pthread_mutex_lock(&site->claims_lock);
    struct idempotency **link = &site->claims;
    while (*link != claim)
        link = &(*link)->next;
    *link = claim->next;
    pthread_cond_broadcast(&site->claim_ended);
    pthread_mutex_unlock(&site->claims_lock);
}

/* Neither the order of the fields nor a signature makes it another request. No password goes into
 * the digest, where it could be guessed quickly. */
static const char *digest_of_asked(const struct request *request)
{
    static const char *const left_out[] = {"signed_by", "password", "pin", "secret", "new_secret"};
    struct arena *arena = request->arena;
    json_t *fields = json_keep(arena, json_copy(request->fields));
    for (size_t i = 0; i < COUNT_OF(left_out); i++)
        json_object_del(fields, left_out[i]);
    if (request->route->upload_max) {
        struct digest file = digest_of(request->body.data, request->body.size);
        json_put_text(fields, "", digest_text(arena, &file, 64));
    }
    char *text = json_dumps(fields, JSON_COMPACT | JSON_SORT_KEYS);
    arena_defer(arena, free, text);
    return secret_token_digest(arena, text_or(text, ""));
}

static const char *state_path(const struct idempotency *claim)
{
    return arena_format(claim->request->arena, "%s.json", claim->path);
}

static bool write_state(const struct idempotency *claim, struct error *err)
{
    const char *text = json_compact(claim->request->arena, claim->state);
    return file_write(state_path(claim), text, strlen(text), err);
}

/* An earlier release kept the bare reply, or an empty file while it had none. */
static bool read_state(const struct idempotency *claim, const json_t **state, struct error *err)
{
    struct arena *arena = claim->request->arena;
    bool bare = file_exists(claim->path);
    const char *path = bare ? claim->path : state_path(claim);
    struct bytes bytes;
    *state = NULL;
    if (!file_exists(path))
        return true;
    if (!file_read(arena, path, FILE_MAX, &bytes, err))
        return false;
    json_t *read = bare ? NULL : json_loads(bytes.data, 0, NULL);
    if (!read)
        read =
            json_pack("{sb ss*}", "unsure", true, "reply", bare && bytes.size ? bytes.data : NULL);
    *state = json_keep(arena, read);
    return true;
}

static bool before_commit(void *context, struct db *db, struct error *err)
{
    struct idempotency *claim = context;
    const struct request *request = claim->request;
    json_t *mark = commit_mark_take(request->arena, db, err);
    if (!mark)
        return false;
    claim->mark = mark;
    /* A second commit shows nothing of the first. And loading a lot stores the units that were kept
     * during an outage, in a commit that is not the request's step. */
    bool second = json_object_get(claim->state, "commit");
    bool may_be_spool = spool_waiting(request->arena, request->station).count > 0;
    json_put_flag(claim->state, "unsure", second);
    json_put_flag(claim->state, "incidental", may_be_spool);
    json_object_set(claim->state, "commit", mark);
    return write_state(claim, err);
}

static bool took_effect(void *context, struct db *db)
{
    const struct idempotency *claim = context;
    bool found;
    return commit_mark_find(db, claim->mark, &found, &(struct error){0}) && found;
}

static bool begin(struct idempotency *claim, const char *asked, struct error *err)
{
    struct request *request = claim->request;
    claim->state = json_keep(request->arena, json_pack("{ss}", "asked", asked));
    claim->observer = (struct commit_observer){before_commit, took_effect, claim};
    request->commit_observer = &claim->observer;
    /* A bench works on its own connection, and on a module besides. */
    if (!text_starts(request->route->path, "/benches/"))
        return true;
    json_put_flag(claim->state, "unsure", true);
    return write_state(claim, err);
}

static bool answer_again(struct idempotency *claim, const json_t *earlier, const char *asked,
                         struct error *err)
{
    struct request *request = claim->request;
    struct arena *arena = request->arena;
    const char *first = json_get_text(earlier, "asked"), *reply = json_get_text(earlier, "reply");
    if (first && !text_equal(first, asked))
        return error_say(err, ERROR_REFUSED,
                         MESSAGE(arena, "this Idempotency-Key was used for a different request, so "
                                        "nothing was done; give each request a key of its own"));
    claim->replayed = true;
    if (reply)
        return reply_bytes(request, "application/json", (struct bytes){reply, strlen(reply)});
    if (json_get_flag(earlier, "unsure") || json_get_flag(earlier, "incidental"))
        return error_say(err, ERROR_REFUSED,
                         MESSAGE(arena, "this was sent before; look whether it took effect "
                                        "before you enter it again"));
    return recall_reply(request, json_object_get(json_object_get(earlier, "commit"), "subjects"),
                        err);
}

/* Whether an earlier request under this key has changed anything, or may have. The database decides
 * even after a reply, as a backup may have been restored since; while it is away, the reply stands.
 */
static bool left_trace(struct request *request, const json_t *earlier, bool *trace,
                       struct error *err)
{
    const json_t *mark = json_object_get(earlier, "commit");
    bool answered = json_get_text(earlier, "reply");
    *trace = answered || json_get_flag(earlier, "unsure");
    if (!mark || json_get_flag(earlier, "unsure"))
        return true;
    if (request_station(request, err) && commit_mark_find(request->station->db, mark, trace, err))
        return true;
    *trace = answered;
    return answered;
}

bool idempotency_claim(struct request *request, struct idempotency *claim, struct error *err)
{
    struct arena *arena = request->arena;
    const char *key = request_header(request, "Idempotency-Key");
    if (text_empty(key) || !request->caller.name || !text_equal(request->method, "POST"))
        return true;
    const char *folder = arena_format(arena, "%s/replies", request->site->folder);
    if (!file_make_folders(folder, err))
        return false;
    if (random_seed() % PRUNE_ONE_IN == 0)
        folder_prune(folder, KEEP_HOURS);
    const char *name = arena_format(arena, "%s\n%s\n%s", request->caller.name, request->path, key);
    claim->request = request;
    claim->path = arena_format(arena, "%s/%s", folder, secret_token_digest(arena, name));
    take_turn(claim);
    const char *asked = digest_of_asked(request);
    const json_t *earlier;
    bool trace;
    if (!read_state(claim, &earlier, err) || !left_trace(request, earlier, &trace, err))
        return false;
    return trace ? answer_again(claim, earlier, asked, err) : begin(claim, asked, err);
}

static void keep_reply(struct idempotency *claim)
{
    const struct request *request = claim->request;
    const struct bytes *reply = &request->reply.body;
    if (request->route->secret)
        json_put_flag(claim->state, "unsure", !json_object_get(claim->state, "commit"));
    else
        json_put_text(claim->state, "reply", arena_slice(request->arena, reply->data, reply->size));
    /* Should the reply not get written, the commit's mark still stops a repeat. */
    write_state(claim, &(struct error){0});
}

void idempotency_settle(struct idempotency *claim, const struct error *failure)
{
    if (!claim->path)
        return;
    claim->request->commit_observer = NULL;
    bool may_be_stored = failure && (failure->kind == ERROR_OFFLINE ||
                                     (failure->kind == ERROR_STATION && claim->mark));
    if (claim->state && !failure)
        keep_reply(claim);
    else if (claim->state && !may_be_stored)
        remove(state_path(claim));
    end_turn(claim);
}
