/* Linked into every program that is built with the sanitizers, and into no other. */
#include <sodium.h>

// NOLINTBEGIN(bugprone-reserved-identifier): the sanitizers look for these names
/* Weak, so that a test can have its own. */
__attribute__((weak)) const char *__asan_default_options(void);
const char *__ubsan_default_options(void);

/* No command of ours ends with 99. The stand-ins for the kernel are loaded ahead of ASan. */
const char *__asan_default_options(void)
{
    return "exitcode=99:verify_asan_link_order=0";
}

const char *__ubsan_default_options(void)
{
    return "exitcode=99:print_stacktrace=1";
}
// NOLINTEND(bugprone-reserved-identifier)

/* Takes the place of libsodium's: the same hash at its least cost, as the true cost would be a
 * third of many a test's time. test_accounts checks the cost in the program as it ships. */
int crypto_pwhash_str(char out[crypto_pwhash_STRBYTES], const char *const passwd,
                      unsigned long long passwdlen, unsigned long long opslimit, size_t memlimit)
{
    (void)opslimit, (void)memlimit;
    return crypto_pwhash_str_alg(out, passwd, passwdlen, crypto_pwhash_OPSLIMIT_MIN,
                                 crypto_pwhash_MEMLIMIT_MIN, crypto_pwhash_ALG_DEFAULT);
}
