/* Webhooks, against receivers of the test's own. */
#include "db/engine/sql.h"
#include "station/workflow/erp/signature.h"
#include "tests/support/lot_env.h"
#include "tests/support/receiver.h"
#include "tests/support/site_env.h"

#include <fcntl.h>
#include <signal.h>
#include <spawn.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#define SEND(env, status) LCMQC_JSON((env), (status), "webhook", "send")

static void kill_server(void *process)
{
    pid_t *id = process;
    if (*id && kill(*id, SIGKILL) == 0)
        waitpid(*id, NULL, 0);
    *id = 0;
}

static pid_t *serve(struct test_env *env)
{
    pid_t *id = ARENA_NEW(env->arena, pid_t);
    const char *const *words =
        WORDS(env_program(), "serve", "--fixture", "sim", "--listen", "127.0.0.1:0");
    posix_spawn_file_actions_t files;
    posix_spawn_file_actions_init(&files);
    posix_spawn_file_actions_addopen(&files, STDOUT_FILENO, "/dev/null", O_WRONLY, 0);
    assert_int_equal(posix_spawn(id, words[0], &files, NULL, (char *const *)words, environ), 0);
    posix_spawn_file_actions_destroy(&files);
    arena_defer(env->arena, kill_server, id);
    return id;
}

static void stop_server(pid_t *id)
{
    int status;
    kill(*id, SIGTERM);
    waitpid(*id, &status, 0);
    *id = 0;
    assert_int_equal(status, 0);
}

static const char *add(struct test_env *env, const char *name, const struct receiver *receiver)
{
    return json_get_text(LCMQC_JSON(env, 0, "webhook", "add", name, receiver->address), "secret");
}

static const json_t *message(struct test_env *env, const struct receiver *receiver, int index)
{
    return json_keep(env->arena, json_loads(receiver_body(receiver, index), 0, NULL));
}

/* The sizes of the lots that it was sent, in order. */
static const char *sizes(struct test_env *env, const struct receiver *receiver)
{
    struct text_list list = {0};
    for (int i = 0; i < receiver->count; i++)
        text_list_add(env->arena, &list,
                      text_number(env->arena, json_integer_value(json_at(message(env, receiver, i),
                                                                         "data.size"))));
    return text_join(env->arena, &list, " ");
}

static void open_lot(struct test_env *env, const char *size)
{
    LCMQC_JSON(env, 0, "lot", "open", "WG12864A", "--supplier", "華凌", "--code", size, "--size",
               size);
}

static void change_table(struct test_env *env, const char *sql)
{
    assert_ok(env, sql_run(station_db(env_station(env, "x"), &env->err), sql, NULL, &env->err));
}

static void assert_signed(struct test_env *env, const struct receiver *receiver, int index,
                          const char *secret)
{
    const char *id = receiver_header(env, receiver, index, "webhook-id");
    int64_t moment = strtoll(receiver_header(env, receiver, index, "webhook-timestamp"), NULL, 10);
    assert_string_equal(
        receiver_header(env, receiver, index, "webhook-signature"),
        webhook_signature(env->arena, secret, id, moment, receiver_body(receiver, index)));
}

static void the_signature_is_that_of_the_conventions_example(void **state)
{
    struct test_env *env = *state;
    assert_string_equal(webhook_signature(env->arena, "whsec_MfKQ9r8GKYqrTwjUPD8ILPZIo2LaLaSw",
                                          "msg_p5jXN8AQM9LWM0D4loKWxJek", 1614265330,
                                          "{\"test\": 2432232314}"),
                        "v1,g0hM9SsE+OTPJTGt/tmIKtSyZlE3uFJELVlNIOLJ1OE=");
}

static void the_feed_is_sent_signed_and_in_order_past_failures(void **state)
{
    struct test_env *env = *state;
    struct receiver *erp = receiver_start(env), *proxy = receiver_start(env);
    open_lot(env, "10");
    const char *secret = add(env, "ERP", erp);
    open_lot(env, "11");
    open_lot(env, "12");
    erp->status = 500;
    assert_json(SEND(env, 1), "webhooks.0.backlog", "2");
    assert_contains(LCMQC(env, "doctor").out, "ERP is stuck, with 2 unsent: the receiver answered");
    erp->status = 307;
    assert_contains(json_compact(env->arena, SEND(env, 1)), "redirects");
    erp->status = RECEIVER_ENDLESS;
    setenv("http_proxy", proxy->address, 1);
    setenv("no_proxy", "", 1);
    assert_json(SEND(env, 0), "sent", "2");
    unsetenv("http_proxy");
    assert_json(SEND(env, 0), "webhooks.0.state", "'up-to-date'");
    assert_string_equal(sizes(env, erp), "11 11 11 12");
    assert_int_equal(proxy->count, 0);
    assert_signed(env, erp, 3, secret);
    assert_string_equal(receiver_header(env, erp, 0, "webhook-id"),
                        receiver_header(env, erp, 2, "webhook-id"));
    assert_true(json_equal(json_at(message(env, erp, 3), "data"),
                           json_at(LCMQC_JSON(env, 0, "lot", "changes"), "changes.2")));

    const char *trail = LCMQC(env, "db", "audit", "--json").out;
    assert_contains(trail, "webhook.added");
    assert_lacks(trail, "whsec_");
    assert_lacks(trail, "private");
    assert_lacks(LCMQC(env, "webhook", "list", "--json").out, "whsec_");
}

static void a_webhook_is_paused_rewound_and_given_a_new_secret(void **state)
{
    struct test_env *env = *state;
    struct receiver *erp = receiver_start(env);
    open_lot(env, "10");
    add(env, "ERP", erp);
    assert_json(LCMQC_JSON(env, 0, "webhook", "set", "erp", "--pause", "--after", "start"),
                "backlog", "1");
    assert_json(SEND(env, 0), "sent", "0");
    const json_t *set = LCMQC_JSON(env, 0, "webhook", "set", "ERP", "--resume", "--new-secret");
    SEND(env, 0);
    assert_signed(env, erp, 0, json_get_text(set, "secret"));
    LCMQC_JSON(env, 0, "webhook", "test", "ERP");
    assert_json(message(env, erp, 1), "type", "'test'");
    open_lot(env, "11");
    change_table(env, "UPDATE lot_change SET at = at - 700");
    change_table(env, "UPDATE webhook SET moved_at = moved_at - 700");
    assert_contains(LCMQC(env, "doctor").out, "no station is sending");
    LCMQC_JSON(env, 0, "webhook", "remove", "ERP");
    assert_json(SEND(env, 0), "webhooks", "[]");
}

static void servers_share_the_work_and_survive_a_kill(void **state)
{
    struct test_env *env = *state;
    struct receiver *slow = receiver_start(env), *quick = receiver_start(env);
    slow->status = RECEIVER_SILENT;
    add(env, "A slow one", slow);
    add(env, "Quick", quick);
    open_lot(env, "11");
    open_lot(env, "12");
    pid_t *first = serve(env), *second = serve(env);
    receiver_await(slow, 1);
    receiver_await(quick, 2);
    open_lot(env, "13");
    receiver_await(quick, 3);
    assert_string_equal(sizes(env, quick), "11 12 13");
    assert_string_equal(sizes(env, slow), "11");
    kill_server(first);
    kill_server(second);

    /* In place of waiting for the dead server's turn to run out. */
    change_table(env, "UPDATE webhook SET turn_until = turn_until - 7");
    pid_t *third = serve(env);
    receiver_await(slow, 2);
    stop_server(third);
    /* Had it waited for the receiver, that would have been stored as a failure. */
    assert_json(LCMQC_JSON(env, 0, "webhook", "list"), "webhooks.0.failures", "0");
    slow->status = 200;
    SEND(env, 0);
    assert_string_equal(sizes(env, slow), "11 11 11 12 13");
}

static void a_backup_or_a_copy_sends_nothing_until_it_is_told_to(void **state)
{
    struct test_env *env = *state;
    struct receiver *erp = receiver_start(env);
    const char *backup = env_path(env, "backup.db"), *clone = env_path(env, "clone.db");
    add(env, "ERP", erp);
    const char *told = env_open_lot(env, CHARACTER_MODEL, 9);
    LCMQC_JSON(env, 0, "lot", "cancel", told, "--reason", "a slip");
    open_lot(env, "10");
    SEND(env, 0);
    open_lot(env, "11");
    LCMQC_JSON(env, 0, "db", "backup", backup);
    assert_json(LCMQC_JSON(env, !db_is_server(env->db), "webhook", "send", "--db", backup), "sent",
                "0");
    if (db_is_server(env->db)) {
        /* As when a dump is restored. */
        change_table(env, "ALTER TABLE webhook RENAME TO dumped");
        change_table(env, "CREATE TABLE webhook (LIKE dumped INCLUDING ALL)");
        change_table(env, "INSERT INTO webhook SELECT * FROM dumped");
    } else {
        env_run(env, NULL, WORDS("cp", env->db, clone));
        setenv("LCMQC_DB", clone, 1);
    }
    assert_json(SEND(env, 1), "webhooks.0.state", "'foreign'");
    assert_json(LCMQC_JSON(env, 0, "webhook", "set", "ERP", "--new-secret"), "state", "'foreign'");
    assert_string_equal(sizes(env, erp), "9 9 10");

    /* It may have heard more from the original, so after its backlog it gets the other lots' last
     * states. Resuming what is ours repeats nothing. */
    for (int i = 0; i < 2; i++) {
        LCMQC_JSON(env, 0, "webhook", "set", "ERP", "--resume");
        SEND(env, 0);
        assert_string_equal(sizes(env, erp), "9 9 10 11 9 10");
    }
    assert_json(message(env, erp, 4), "data.standing", "'cancelled'");
    LCMQC_JSON(env, 0, "db", "verify");
}

static void only_an_admin_sets_an_address_and_only_a_sound_one(void **state)
{
    struct test_env *env = *state;
    struct receiver *erp = receiver_start(env);
    LCMQC_REFUSES(env, "http://", "webhook", "add", "ERP", "file:///nothing");
    LCMQC_REFUSES(env, "password", "webhook", "add", "ERP", "http://a:b@127.0.0.1/");
    LCMQC_REFUSES(env, "cannot be read", "webhook", "add", "ERP", "http:///path");
    LCMQC_REFUSES(env, "cannot be read", "webhook", "add", "ERP", "http://127.0.0.1:99999/");
    add(env, "ERP", erp);
    LCMQC_REFUSES(env, "already", "webhook", "add", "erp", erp->address);
    env_add_accounts(env);
    struct visitor anyone = visitor_arrive(env, true);
    struct visitor engineer = visitor_sign_in(anyone, "Quality", PASSWORD);
    struct visitor admin = visitor_sign_in(anyone, "Admin", PASSWORD);
    const char *body = arena_format(env->arena, "{'name':'MES','address':'%s'}", erp->address);
    visitor_expect(engineer, 403, "POST /webhooks", body);
    visitor_expect(engineer, 403, "POST /webhooks/change", "{'name':'ERP','new_secret':true}");
    visitor_expect(engineer, 403, "POST /webhooks/remove", "{'name':'ERP'}");
    visitor_expect(engineer, 403, "POST /webhooks/test", "{'name':'ERP'}");
    visitor_expect(engineer, 403, "GET /webhooks", NULL);
    assert_json(visitor_expect(engineer, 200, "GET /webhooks/troubles", NULL), "troubles", "[]");
    for (int i = 2; i <= 9; i++)
        visitor_expect(admin, i <= 8 ? 200 : 409, "POST /webhooks",
                       arena_format(env->arena, "{'name':'%d','address':'%s'}", i, erp->address));
    assert_int_equal(erp->count, 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ENV_TEST(the_signature_is_that_of_the_conventions_example),
        ENV_TEST(the_feed_is_sent_signed_and_in_order_past_failures),
        ENV_TEST(a_webhook_is_paused_rewound_and_given_a_new_secret),
        ENV_TEST(servers_share_the_work_and_survive_a_kill),
        ENV_TEST(a_backup_or_a_copy_sends_nothing_until_it_is_told_to),
        ENV_TEST(only_an_admin_sets_an_address_and_only_a_sound_one),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
