#include "tests/support/site_env.h"

#include "station/web/route.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

void env_add_accounts(struct test_env *env)
{
    setenv("LCMQC_NEW_PASSWORD", PASSWORD, 1);
    setenv("LCMQC_NEW_PIN", "4711", 1);
    setenv("LCMQC_PASSWORD", PASSWORD, 1);
    LCMQC_JSON(env, 0, "account", "add", "Admin", "--role", "admin");
    LCMQC_JSON(env, 0, "account", "add", "Quality", "--role", "engineer", "--operator", "admin");
    LCMQC_JSON(env, 0, "account", "add", "Day shift", "--role", "operator", "--badge", "1001",
               "--operator", "admin");
}

static void close_site(void *site)
{
    site_close(*(struct site **)site);
}

struct visitor visitor_arrive(struct test_env *env, bool local)
{
    static const char *fixture = "sim";
    struct config config;
    assert_ok(env, config_load(env->arena, &config, &env->err));
    struct site *site =
        site_open(&config, &(struct site_options){{&fixture, 1}, .local = local}, &env->err);
    assert_ok(env, site);
    struct site **owner = ARENA_NEW(env->arena, struct site *);
    *owner = site;
    arena_defer(env->arena, close_site, owner);
    return (struct visitor){env, site, .owner = owner};
}

void visitor_restart(struct visitor *visitor)
{
    bool local = visitor->site->options.local;
    site_close(*visitor->owner);
    *visitor->owner = NULL;
    const struct visitor fresh = visitor_arrive(visitor->env, local);
    visitor->site = fresh.site;
    visitor->owner = fresh.owner;
}

struct visitor visitor_with(struct visitor visitor, const char *header, const char *value)
{
    struct visitor changed = {visitor.env, visitor.site, .owner = visitor.owner};
    pair_add(visitor.env->arena, &changed.headers, header, value);
    LIST_EACH (old, &visitor.headers)
        pair_add(visitor.env->arena, &changed.headers, old->name, old->value);
    return changed;
}

struct visitor visitor_sign_in(struct visitor visitor, const char *who, const char *secret)
{
    struct arena *arena = visitor.env->arena;
    struct answered answered = visitor_send(
        visitor, "POST /session", arena_format(arena, "{'who':'%s','secret':'%s'}", who, secret));
    LIST_EACH (header, &answered.headers)
        if (text_equal(header->name, "Set-Cookie"))
            return visitor_with(visitor, "Cookie", text_split(arena, header->value, ";").items[0]);
    fail_msg("%s", answered.text);
    return visitor;
}

struct answered visitor_send(struct visitor visitor, const char *line, const char *body)
{
    struct arena *arena = visitor.env->arena;
    struct text_list parts = text_split(arena, strchr(line, ' '), "?&");
    char *json = arena_text(arena, text_or(body, ""));
    for (char *quote; (quote = strchr(json, '\''));)
        *quote = '"';
    struct request request = {arena,
                              visitor.site,
                              arena_slice(arena, line, strcspn(line, " ")),
                              arena_format(arena, API_ROOT "%s", parts.items[0]),
                              "127.0.0.1",
                              visitor_with(visitor, "User-Agent", "test").headers,
                              .body = {json, strlen(json)}};
    for (size_t i = 1; i < parts.count; i++)
        pair_add(arena, &request.query,
                 arena_slice(arena, parts.items[i], strcspn(parts.items[i], "=")),
                 strchr(parts.items[i], '=') + 1);
    pair_add(arena, &request.headers, "Host", "localhost:8440");
    pair_add(arena, &request.headers, "Content-Type", "application/json");
    if (site_admit(&request, &(size_t){0}))
        site_answer(&request);
    struct bytes reply = request.reply.body;
    if (request.reply.file) {
        const char *path = arena_format(arena, "/proc/self/fd/%d", request.reply.file);
        assert_ok(visitor.env, file_read(arena, path, 1 << 24, &reply, &visitor.env->err));
        close(request.reply.file);
    }
    const char *text = arena_slice(arena, reply.data, reply.size);
    return (struct answered){request.reply.status, text,
                             json_keep(arena, json_loads(text, 0, NULL)), request.reply.headers};
}

const json_t *visitor_expect(struct visitor visitor, int status, const char *line, const char *body)
{
    struct answered answered = visitor_send(visitor, line, body);
    if (answered.status != status)
        fail_msg("%s gave %d, not %d: %.300s", line, answered.status, status, answered.text);
    return answered.json;
}
