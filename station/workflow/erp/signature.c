#include "station/workflow/erp/signature.h"

#include <inttypes.h>
#include <sodium.h>
#include <string.h>

#define SECRET_PREFIX "whsec_"

enum { KEY_BYTES = 32, BASE64 = sodium_base64_VARIANT_ORIGINAL };

static const char *in_base64(struct arena *arena, const unsigned char *bytes, size_t count)
{
    size_t room = sodium_base64_encoded_len(count, BASE64);
    return sodium_bin2base64(arena_alloc(arena, room, 1), room, bytes, count, BASE64);
}

const char *webhook_new_secret(struct arena *arena)
{
    unsigned char key[KEY_BYTES];
    randombytes_buf(key, sizeof key);
    return arena_format(arena, SECRET_PREFIX "%s", in_base64(arena, key, sizeof key));
}

const char *webhook_signature(struct arena *arena, const char *secret, const char *id,
                              int64_t moment, const char *body)
{
    const char *encoded = secret + (text_starts(secret, SECRET_PREFIX) ? strlen(SECRET_PREFIX) : 0);
    const char *content = arena_format(arena, "%s.%" PRId64 ".%s", id, moment, body);
    unsigned char key[KEY_BYTES], mac[crypto_auth_hmacsha256_BYTES];
    size_t key_bytes = 0;
    /* A damaged secret gives a signature that the receiver refuses, which the admin then sees. */
    if (sodium_base642bin(key, sizeof key, encoded, strlen(encoded), NULL, &key_bytes, NULL,
                          BASE64))
        key_bytes = 0;
    crypto_auth_hmacsha256_state state;
    crypto_auth_hmacsha256_init(&state, key, key_bytes);
    crypto_auth_hmacsha256_update(&state, (const unsigned char *)content, strlen(content));
    crypto_auth_hmacsha256_final(&state, mac);
    return arena_format(arena, "v1,%s", in_base64(arena, mac, sizeof mac));
}
