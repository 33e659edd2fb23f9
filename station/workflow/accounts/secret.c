#include "station/workflow/accounts/secret.h"

#include "base/message.h"
#include "base/values/digest.h"

#include <sodium.h>
#include <stdlib.h>
#include <string.h>

enum { TOKEN_BYTES = 32 };

static void need_sodium(void)
{
    if (sodium_init() < 0)
        abort();
}

bool secret_is_pin(const char *typed)
{
    size_t length = strlen(typed);
    return length >= PIN_MIN && length <= PIN_MAX && strspn(typed, "0123456789") == length;
}

static const char *hash_of(struct arena *arena, const char *typed)
{
    char *hash = arena_alloc(arena, crypto_pwhash_STRBYTES, 1);
    need_sodium();
    /* It fails only for lack of memory. */
    if (crypto_pwhash_str(hash, typed, strlen(typed), crypto_pwhash_OPSLIMIT_INTERACTIVE,
                          crypto_pwhash_MEMLIMIT_INTERACTIVE) != 0)
        abort();
    return hash;
}

const char *secret_hash_password(struct arena *arena, const char *password, struct error *err)
{
    size_t length = strlen(password);
    /* Normalised, as keyboards compose accents in different ways. */
    if (length >= PASSWORD_MIN && length <= PASSWORD_MAX && text_valid(password) &&
        strlen(text_normal(arena, password)) >= PASSWORD_MIN)
        return hash_of(arena, text_normal(arena, password));
    error_say(err, ERROR_INPUT,
              MESSAGE(arena, "a password has from {least} to {most} characters", "least",
                      text_number(arena, PASSWORD_MIN), "most", text_number(arena, PASSWORD_MAX)));
    return NULL;
}

const char *secret_hash_pin(struct arena *arena, const char *pin, struct error *err)
{
    if (secret_is_pin(pin))
        return hash_of(arena, pin);
    error_say(err, ERROR_INPUT,
              MESSAGE(arena, "a PIN has from {least} to {most} digits", "least",
                      text_number(arena, PIN_MIN), "most", text_number(arena, PIN_MAX)));
    return NULL;
}

bool secret_matches(const char *hash, const char *typed)
{
    if (strlen(typed) > PASSWORD_MAX || !text_valid(typed))
        return false;
    struct arena *arena = arena_new();
    typed = text_normal(arena, typed);
    need_sodium();
    bool matches = hash && crypto_pwhash_str_verify(hash, typed, strlen(typed)) == 0;
    if (!hash)
        hash_of(arena, typed);
    arena_free(arena);
    return matches;
}

const char *secret_new_token(struct arena *arena)
{
    unsigned char bytes[TOKEN_BYTES];
    size_t size = 2 * sizeof bytes + 1;
    need_sodium();
    randombytes_buf(bytes, sizeof bytes);
    return sodium_bin2hex(arena_alloc(arena, size, 1), size, bytes, sizeof bytes);
}

const char *secret_token_digest(struct arena *arena, const char *token)
{
    struct digest digest = digest_of(token, strlen(token));
    return digest_text(arena, &digest, 2 * (size_t)DIGEST_SIZE);
}
