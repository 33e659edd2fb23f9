/* Webhooks over HTTPS, to a receiver whose certificate an authority of the test's own has signed.
 */
#include "tests/support/env.h"

#include <microhttpd.h>
#include <netinet/in.h>
#include <stdatomic.h>

#define NEW_KEY                                                                                    \
    "openssl", "req", "-x509", "-newkey", "ec", "-pkeyopt", "ec_paramgen_curve:P-256", "-nodes"

static atomic_int received;

static enum MHD_Result take(void *unused, struct MHD_Connection *connection, const char *path,
                            const char *method, const char *version, const char *body, size_t *size,
                            void **begun)
{
    (void)unused, (void)path, (void)method, (void)version, (void)body;
    if (!*begun || *size) {
        *begun = connection;
        *size = 0;
        return MHD_YES;
    }
    received++;
    struct MHD_Response *reply = MHD_create_response_from_buffer(0, NULL, MHD_RESPMEM_PERSISTENT);
    enum MHD_Result result = MHD_queue_response(connection, MHD_HTTP_OK, reply);
    MHD_destroy_response(reply);
    return result;
}

static void stop(void *daemon)
{
    MHD_stop_daemon(daemon);
}

static const char *file_text(struct test_env *env, const char *name)
{
    struct bytes bytes = {""};
    assert_ok(env, file_read(env->arena, env_path(env, name), 1 << 16, &bytes, &env->err));
    return bytes.data;
}

static void make_authority(struct test_env *env, const char *pem, const char *key)
{
    const char *const *words = WORDS(NEW_KEY, "-subj", "/CN=Plant", "-out", env_path(env, pem),
                                     "-keyout", env_path(env, key));
    assert_int_equal(env_run(env, NULL, words).status, 0);
}

/* Gives the address of a receiver on loopback, which the plant's authority knows as `name`. */
static const char *start_receiver(struct test_env *env, const char *name)
{
    const char *const *words =
        WORDS(NEW_KEY, "-subj", "/CN=ERP", "-CA", env_path(env, "plant.pem"), "-CAkey",
              env_path(env, "plant.key"), "-addext", "basicConstraints=CA:FALSE", "-addext",
              arena_format(env->arena, "subjectAltName=%s", name), "-out", env_path(env, "erp.pem"),
              "-keyout", env_path(env, "erp.key"));
    assert_int_equal(env_run(env, NULL, words).status, 0);
    struct sockaddr_in loopback = {AF_INET, .sin_addr = {htonl(INADDR_LOOPBACK)}};
    struct MHD_Daemon *daemon = MHD_start_daemon(
        MHD_USE_TLS | MHD_USE_INTERNAL_POLLING_THREAD, 0, NULL, NULL, take, NULL,
        MHD_OPTION_SOCK_ADDR, &loopback, MHD_OPTION_HTTPS_MEM_CERT, file_text(env, "erp.pem"),
        MHD_OPTION_HTTPS_MEM_KEY, file_text(env, "erp.key"), MHD_OPTION_END);
    assert_non_null(daemon);
    arena_defer(env->arena, stop, daemon);
    return arena_format(env->arena, "https://127.0.0.1:%d/hook",
                        MHD_get_daemon_info(daemon, MHD_DAEMON_INFO_BIND_PORT)->port);
}

static void assert_refused(struct test_env *env, const char *settings, const char *why)
{
    env_file(env, "config.yaml", settings);
    assert_contains(json_get_text(LCMQC_JSON(env, 1, "webhook", "test", "ERP"), "error"), why);
    assert_int_equal(received, 0);
}

static void only_the_plants_authority_and_the_right_name_get_the_feed(void **state)
{
    struct test_env *env = *state;
    make_authority(env, "plant.pem", "plant.key");
    make_authority(env, "other.pem", "other.key");
    LCMQC_JSON(env, 0, "webhook", "add", "ERP", start_receiver(env, "DNS:erp.example.com"));
    assert_refused(env, "webhook-ca: plant.pem\n", "is for another name");
    LCMQC_JSON(env, 0, "webhook", "set", "ERP", "--address", start_receiver(env, "IP:127.0.0.1"));
    assert_refused(env, "paper: A4\n", "not trusted");
    assert_refused(env, "webhook-ca: other.pem\n", "not trusted");
    assert_refused(env, "webhook-ca: missing.pem\n", "cannot be read");

    env_file(env, "config.yaml", "webhook-ca: plant.pem\n");
    LCMQC_JSON(env, 0, "lot", "open", "WG12864A", "--supplier", "Winstar", "--code", "A", "--size",
               "9");
    assert_json(LCMQC_JSON(env, 0, "webhook", "send"), "webhooks.0.backlog", "0");
    assert_int_equal(received, 1);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(only_the_plants_authority_and_the_right_name_get_the_feed)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
