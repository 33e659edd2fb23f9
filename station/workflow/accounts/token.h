/* Tokens let another program, such as an ERP, use the API with an operator's rights. A token never
 * signs for an engineer or works a bench: those take a person. */
#ifndef STATION_WORKFLOW_ACCOUNTS_TOKEN_H
#define STATION_WORKFLOW_ACCOUNTS_TOKEN_H

#include "station/workflow/station.h"

struct token {
    const char *id, *name;
    const char *text; /* what the program sends; known only when the token is made */
    bool revoked;
    struct signature by;
};
LIST_OF(token_list, struct token);

/* Both need an admin. */
struct token *token_add(struct arena *arena, struct station *station, const char *name,
                        struct error *err);
struct token *token_revoke(struct arena *arena, struct station *station, const char *id,
                           struct error *err);
bool tokens_list(struct arena *arena, struct station *station, struct token_list *tokens,
                 struct error *err);
/* *token is NULL when the text is unknown or revoked. */
bool token_prove(struct arena *arena, struct station *station, const char *text,
                 struct token **token, struct error *err);

/* id, name, revoked, by, at; and `token` when it is new. */
json_t *token_to_json(struct arena *arena, const struct token *token);

#endif
