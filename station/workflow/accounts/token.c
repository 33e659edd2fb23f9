#include "station/workflow/accounts/token.h"

#include "base/values/date.h"
#include "station/workflow/accounts/secret.h"

#include <string.h>

#define PREFIX "token/"

/* The id is the start of the token's digest, so a token leads to its own records. */
enum { ID_DIGITS = 12 };

static bool read_token(struct arena *arena, struct station *station, const char *id,
                       struct token **token, const char **digest, struct error *err)
{
    struct record_list records = {0};
    *token = NULL;
    if (!station_db(station, err) ||
        !journal_read(arena, station->db, arena_format(arena, PREFIX "%s", id), 0, &records, err))
        return false;
    if (!records.count)
        return true;
    const struct record *first = records.items;
    *digest = json_get_text(first->body, "secret");
    *token = ARENA_NEW(arena, struct token);
    **token = (struct token){id, text_or(json_get_text(first->body, "name"), "?"), NULL,
                             records.count > 1, first->by};
    return true;
}

struct token *token_add(struct arena *arena, struct station *station, const char *name,
                        struct error *err)
{
    const char *text = arena_format(arena, "lcmqc_%s", secret_new_token(arena));
    const char *digest = secret_token_digest(arena, text);
    const char *id = arena_slice(arena, digest, ID_DIGITS);
    name = text_field(arena, "the token's name", name, TEXT_NAME_MAX, err);
    if (!name || !station_require(station, ROLE_ADMIN, TERM("add a token"), err))
        return NULL;
    if (!journal_append(station->db, arena_format(arena, PREFIX "%s", id), "token.added",
                        station->actor, json_pack("{ss ss}", "name", name, "secret", digest), err))
        return NULL;
    struct token *token = NULL;
    if (read_token(arena, station, id, &token, &digest, err) && token)
        token->text = text;
    return token;
}

struct token *token_revoke(struct arena *arena, struct station *station, const char *id,
                           struct error *err)
{
    struct token *token;
    const char *digest;
    if (!station_require(station, ROLE_ADMIN, TERM("revoke a token"), err) ||
        !read_token(arena, station, id, &token, &digest, err))
        return NULL;
    if (!token || token->revoked) {
        error_set(err, ERROR_NOT_FOUND, "there is no token %.40s in use", id);
        return NULL;
    }
    token->revoked = journal_append(station->db, arena_format(arena, PREFIX "%s", id),
                                    "token.revoked", station->actor, json_object(), err);
    return token->revoked ? token : NULL;
}

bool tokens_list(struct arena *arena, struct station *station, struct token_list *tokens,
                 struct error *err)
{
    struct text_list subjects = {0};
    *tokens = (struct token_list){0};
    if (!station_db(station, err) || !journal_subjects(arena, station->db, PREFIX, &subjects, err))
        return false;
    LIST_EACH (subject, &subjects) {
        struct token *token;
        const char *digest;
        if (!read_token(arena, station, *subject + strlen(PREFIX), &token, &digest, err))
            return false;
        if (token)
            *LIST_PUSH(arena, tokens) = *token;
    }
    return true;
}

bool token_prove(struct arena *arena, struct station *station, const char *text,
                 struct token **token, struct error *err)
{
    const char *digest = secret_token_digest(arena, text), *stored = NULL;
    if (!read_token(arena, station, arena_slice(arena, digest, ID_DIGITS), token, &stored, err))
        return false;
    if (*token && ((*token)->revoked || !text_equal(digest, stored)))
        *token = NULL;
    return true;
}

json_t *token_to_json(struct arena *arena, const struct token *token)
{
    return json_pack("{ss ss sb ss ss ss*}", "id", token->id, "name", token->name, "revoked",
                     token->revoked, "by", token->by.name, "at", moment_iso(arena, token->by.at),
                     "token", token->text);
}
