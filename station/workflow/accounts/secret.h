/* Passwords, PINs and random tokens. Only their hashes are stored. */
#ifndef STATION_WORKFLOW_ACCOUNTS_SECRET_H
#define STATION_WORKFLOW_ACCOUNTS_SECRET_H

#include "base/text.h"

enum { PASSWORD_MIN = 10, PASSWORD_MAX = 200, PIN_MIN = 4, PIN_MAX = 8 };

/* Whether it has the form of a PIN, which no password has. */
bool secret_is_pin(const char *typed);
/* Argon2id hashes; NULL and an error for one that breaks the rules. */
const char *secret_hash_password(struct arena *arena, const char *password, struct error *err);
const char *secret_hash_pin(struct arena *arena, const char *pin, struct error *err);
/* Takes as long when `hash` is NULL, so that timing does not tell which names exist. */
bool secret_matches(const char *hash, const char *typed);

/* 256 random bits as text; and the SHA-256 under which such a token is kept. */
NEVER_NULL const char *secret_new_token(struct arena *arena);
NEVER_NULL const char *secret_token_digest(struct arena *arena, const char *token);

#endif
