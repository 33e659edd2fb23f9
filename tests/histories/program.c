/* lcmqc in a worker. An order is a JSON object, and one of these members says what to do:
 *
 *   words    runs the program's own main(). `lot inspect` answers whenever it wants a key, and then
 *            takes orders with `key` and `lines`; one with no key lets it tick
 *   path     sends a request through the site's gate and routes, and starts the site if need be
 *   observe  gives that lot and its units, as both fronts show them
 *   survey   gives every lot as the list has it. Both add the feed's last word on a lot
 *   (none)   stops the site, and closes the onlooker's database
 */
#include "domain/lot/steps.h"
#include "station/bench/bench.h"
#include "station/cli/lot/keyboard.h"
#include "station/web/route.h"
#include "station/web/site.h"
#include "station/workflow/erp/feed.h"
#include "station/workflow/lot/refresh.h"
#include "tests/histories/surroundings.h"
#include "tests/histories/worker.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int program_main(int argc, char **argv) __asm__("__real_main");

struct capture {
    FILE *usual;
    char *text;
    size_t size;
};

struct onlooker {
    struct station *station;
    struct lot *lot;
    const char *cursor; /* in the feed */
    json_t *fed;        /* its last word on each lot */
};

static struct {
    struct arena *arena; /* of the next two */
    struct site *site;
    struct onlooker onlookers[STATIONS]; /* one for each database */
    struct capture out;
    size_t out_shown;
    struct bench *bench;
    struct text_list lines; /* still to be typed at the terminal's questions */
} program;

static FILE *capture_begin(struct capture *capture, FILE *usual)
{
    capture->usual = usual;
    return open_memstream(&capture->text, &capture->size);
}

static FILE *capture_end(struct arena *arena, struct capture *capture, FILE *stream)
{
    fclose(stream);
    arena_defer(arena, free, capture->text);
    return capture->usual;
}

static struct answer run_command(struct arena *arena, const json_t *order)
{
    struct text_list words = json_get_texts(arena, order, "words");
    struct capture err;
    int count = (int)words.count;
    *LIST_PUSH(arena, &words) = NULL;
    program.out_shown = 0;
    stdout = capture_begin(&program.out, stdout);
    stderr = capture_begin(&err, stderr);
    int status = program_main(count, (char **)words.items);
    stdout = capture_end(arena, &program.out, stdout);
    stderr = capture_end(arena, &err, stderr);
    return (struct answer){status, program.out.text + program.out_shown, err.text};
}

WRAP(bench_open);
struct bench *wrap_bench_open(struct station *station, const char *lot_id, struct fixture *fixture,
                              int settle_ms, struct error *err)
{
    return program.bench = real_bench_open(station, lot_id, fixture, settle_ms, err);
}

/* What the terminal prints its screen from, under the names that the page gets. */
static json_t *screen_to_json(const struct bench_view *view)
{
    json_t *json = json_object(), *findings = json_put_list(json, "findings");
    LIST_EACH (finding, &view->findings)
        json_array_append_new(findings, json_text(finding->text));
    json_object_set_new(json, "faults", json_texts(&view->faults));
    json_put_text(json, "step", bench_step_name(view->step));
    json_put_text(json, "hold", view->hold);
    json_put_int(json, "number", view->number);
    json_put_int(json, "carton", view->pick.carton);
    json_put_int(json, "position", view->pick.position);
    json_put_int(json, "pattern", (int64_t)view->pattern_index);
    json_put_int(json, "finished", view->finished);
    json_put_int(json, "lost", view->lost);
    json_put_int(json, "idle_elsewhere", view->idle_elsewhere);
    json_put_flag(json, "retesting", view->retesting);
    json_put_flag(json, "may_retest_saved", view->may_retest_saved);
    return json;
}

WRAP(keyboard_read);
struct input wrap_keyboard_read(struct arena *arena, struct keyboard *keyboard, int wait_ms)
{
    (void)wait_ms;
    fflush(stdout);
    const json_t *screen = json_keep(arena, screen_to_json(bench_view(program.bench)));
    worker_answer((struct answer){REPLY_AWAITS_KEY, json_compact(arena, screen),
                                  program.out.text + program.out_shown});
    program.out_shown = program.out.size;
    const json_t *order = worker_next_order(arena);
    keyboard->ended = !order;
    if (!order)
        return (struct input){0};
    surroundings_set(order);
    program.lines = json_get_texts(arena, order, "lines");
    const char *key = text_or(json_get_text(order, "key"), "");
    if (!*key)
        surroundings_pass_time();
    return (struct input){*key};
}

WRAP(keyboard_ask);
const char *wrap_keyboard_ask(struct arena *arena, struct keyboard *keyboard, const char *prompt)
{
    (void)arena, (void)keyboard, (void)prompt;
    if (!program.lines.count)
        return NULL;
    program.lines.count--;
    return *program.lines.items++;
}

static bool load_config(struct config *config, struct error *err)
{
    if (!program.arena)
        program.arena = arena_new();
    if (!config_load(program.arena, config, err))
        return false;
    config->db = arena_text(program.arena, config->db);
    return true;
}

static bool start_site(struct error *err)
{
    static const char *fixture = "sim";
    struct config config;
    if (!program.site && load_config(&config, err))
        program.site =
            site_open(&config, &(struct site_options){{&fixture, 1}, .local = true}, err);
    return program.site != NULL;
}

static struct answer send_request(struct arena *arena, const json_t *order)
{
    struct error err = {0};
    if (!start_site(&err))
        return (struct answer){err.kind == ERROR_OFFLINE ? STATUS_AWAY : STATUS_FAULT,
                               arena_text(arena, err.text)};
    const json_t *fields = json_object_get(order, "body");
    const char *body = fields ? json_compact(arena, fields) : "";
    struct request request = {arena,
                              program.site,
                              fields ? "POST" : "GET",
                              arena_format(arena, API_ROOT "%s", json_get_text(order, "path")),
                              "127.0.0.1",
                              .body = {body, strlen(body)}};
    const char *credential = json_get_text(order, "credential");
    if (credential)
        pair_add(arena, &request.headers,
                 text_starts(credential, "Bearer ") ? "Authorization" : "Cookie", credential);
    pair_add(arena, &request.headers, "Host", "localhost:8440");
    pair_add(arena, &request.headers, "Content-Type", "application/json");
    if (site_admit(&request, &(size_t){0}))
        site_answer(&request);
    struct answer answer = {request.reply.status,
                            arena_slice(arena, request.reply.body.data, request.reply.body.size)};
    LIST_EACH (header, &request.reply.headers)
        if (text_equal(header->name, "Set-Cookie"))
            answer.words = arena_slice(arena, header->value, strcspn(header->value, ";"));
    return answer;
}

/* NULL with err. */
static struct onlooker *onlooker_for(const json_t *order, struct error *err)
{
    struct config config;
    struct onlooker *onlooker = &program.onlookers[json_get_int(order, "side")];
    if (onlooker->station)
        return onlooker;
    if (!load_config(&config, err))
        return NULL;
    onlooker->station = station_new(&config, "Onlooker");
    onlooker->fed = json_keep(program.arena, json_object());
    return onlooker;
}

/* As an ERP does: from its cursor on, and each change replaces the one before. */
static bool follow_feed(struct arena *arena, struct onlooker *onlooker, struct error *err)
{
    const json_t *page = feed_page(arena, onlooker->station, onlooker->cursor, FEED_PAGE_MAX, err);
    if (!page)
        return false;
    JSON_EACH (change, page, "changes")
        json_object_set_new(onlooker->fed, json_get_text(change, "lot"), json_deep_copy(change));
    onlooker->cursor = arena_text(program.arena, json_get_text(page, "cursor"));
    return true;
}

static struct answer survey(struct arena *arena, const json_t *order)
{
    struct error err = {0};
    struct lot_summary_list lots = {0};
    struct onlooker *onlooker = onlooker_for(order, &err);
    if (!onlooker ||
        !lot_list(arena, onlooker->station, &(struct lot_filter){.with_cancelled = true}, &lots,
                  &err) ||
        !follow_feed(arena, onlooker, &err))
        return (struct answer){1, NULL, arena_text(arena, err.text)};
    json_t *json = json_keep(arena, json_object());
    LIST_EACH (lot, &lots) {
        json_t *shown = lot_summary_to_json(lot);
        json_object_set(shown, "fed", json_object_get(onlooker->fed, lot->id));
        json_object_set_new(json, lot->id, shown);
    }
    return (struct answer){0, json_compact(arena, json)};
}

/* Reads the lot from its first record, unless it was seen before. */
static const struct lot *read_lot(struct onlooker *onlooker, const json_t *order, struct error *err)
{
    if (onlooker->lot && json_get_text(order, "digest"))
        return lot_refresh(onlooker->station, onlooker->lot, err) ? onlooker->lot : NULL;
    return onlooker->lot =
               lot_load(program.arena, onlooker->station, json_get_text(order, "observe"), err);
}

/* Gives no data when the lot still has the digest that the order names. */
static struct answer observe(struct arena *arena, const json_t *order)
{
    struct error err = {0};
    struct onlooker *onlooker = onlooker_for(order, &err);
    const struct lot *lot = onlooker ? read_lot(onlooker, order, &err) : NULL;
    if (!lot)
        return (struct answer){1, NULL, arena_text(arena, err.text)};
    const char *digest = digest_text(arena, &lot->digest, LOT_DIGEST_DIGITS);
    if (text_equal(digest, json_get_text(order, "digest")))
        return (struct answer){0};
    if (!follow_feed(arena, onlooker, &err))
        return (struct answer){1, NULL, arena_text(arena, err.text)};
    json_t *json = json_keep(arena, lot_to_json(lot, NULL)), *units = json_put_list(json, "units");
    json_object_set(json, "fed", json_object_get(onlooker->fed, lot->id));
    json_t *tokens = json_put_list(json, "tokens");
    LIST_EACH (unit, &lot->in_hand)
        json_array_append_new(tokens, json_text(unit->token));
    LIST_EACH (unit, &lot->units) {
        /* The checks of each test would be nine tenths of the answer. */
        struct unit brief = *unit;
        struct test_run last = {0};
        brief.attempts = (struct attempt_list){&(struct attempt){&last}, 1};
        json_t *shown = unit_to_json(lot, &brief, NULL);
        json_put_flag(shown, "voiding_is_signed", step_signature(lot, STEP_VOID, unit) != NULL);
        json_array_append_new(units, shown);
    }
    return (struct answer){0, json_compact(arena, json)};
}

static struct answer stop(void)
{
    site_close(program.site);
    for (int side = 0; side < STATIONS; side++)
        station_free(program.onlookers[side].station);
    arena_free(program.arena);
    memset(&program, 0, sizeof program);
    return (struct answer){0};
}

static struct answer carry_out(struct arena *arena, const json_t *order)
{
    surroundings_set(order);
    if (json_object_get(order, "words"))
        return run_command(arena, order);
    if (json_object_get(order, "path"))
        return send_request(arena, order);
    if (json_object_get(order, "survey"))
        return survey(arena, order);
    return json_object_get(order, "observe") ? observe(arena, order) : stop();
}

void program_serve(void)
{
    for (bool more = true; more;) {
        struct arena *arena = arena_new();
        const json_t *order = worker_next_order(arena);
        more = order != NULL;
        if (more)
            worker_answer(carry_out(arena, order));
        arena_free(arena);
    }
    stop();
}
