/* The bench: its lot, its events, and other work on its fixture. */
#include "base/values/random.h"
#include "domain/judging/finding_json.h"
#include "station/web/api/api.h"
#include "station/web/setup/host.h"
#include "station/workflow/camera/aim.h"
#include "station/workflow/camera/unattended.h"

#include <string.h>

typedef bool bench_session_step(struct request *request, struct bench_session *session,
                                struct error *err);

struct bench_nest *request_nest(const struct request *request, struct error *err)
{
    struct bench_service *service = request->site->benches;
    int64_t number;
    if (request->caller.program) {
        error_format(err, ERROR_FORBIDDEN, "a token cannot work a bench, as that takes eyes");
        return NULL;
    }
    if (!count_parse("the bench", request->path_values.items[0], 1, bench_service_count(service),
                     &number, err) ||
        !setup_host_allows_bench(request->site->options.setup, (int)number, err))
        return NULL;
    return bench_service_nest(service, (int)number, err);
}

static struct person person_of(const struct request *request)
{
    return (struct person){request->caller.name, request->caller.role, request_peer(request)};
}

static struct audience audience_of(const struct request *request)
{
    return (struct audience){site_catalogue_for(request->site, request->catalogue, NULL),
                             request->caller.role};
}

static bool reply_view(struct request *request, struct bench_nest *nest)
{
    const char *view = nest_view(request->arena, nest, audience_of(request));
    return reply_bytes(request, "application/json", (struct bytes){view, strlen(view)});
}

struct errand {
    struct request *request;
    bench_session_step *step;
};

static bool run_errand(struct bench_session *session, void *context, struct error *err)
{
    const struct errand *errand = context;
    if (session->bench)
        request_speak_of(errand->request, bench_view(session->bench)->spec);
    return errand->step(errand->request, session, err);
}

/* The step runs on the nest's thread, while the request's own waits. One that gives no reply is
 * answered with the bench's view. */
static bool at_bench(struct request *request, bench_session_step *step, struct error *err)
{
    struct bench_nest *nest = request_nest(request, err);
    const struct person person = person_of(request);
    if (!nest || !nest_do(nest, &person, audience_of(request), run_errand,
                          &(struct errand){request, step}, err))
        return false;
    return request->reply.body.data || reply_view(request, nest);
}

static bool choose_lot(struct request *request, struct bench_session *session, struct error *err)
{
    return bench_session_choose_lot(session, request_text(request, "lot"), err) &&
           bench_session_refresh(session, err);
}

static bool read_finding(struct request *request, struct bench_event *event, struct error *err)
{
    const json_t *json = json_object_get(request->fields, "finding");
    if (!json_is_object(json))
        return true;
    if (event->action != BENCH_FINDING || event->text)
        return error_set(err, ERROR_INPUT,
                         "\"finding\" goes with the action finding, in place of \"text\"");
    struct finding *finding = ARENA_NEW(request->arena, struct finding);
    event->finding = finding;
    return finding_from_json(request->arena, json, finding, err);
}

static bool handle_event(struct request *request, struct bench_session *session, struct error *err)
{
    int action = text_choice("action", request_text(request, "action"), BENCH_ACTION_NAMES, err);
    struct bench_event event = {BENCH_NEXT + action, request_text(request, "text")};
    if (action < 0 || !read_finding(request, &event, err) ||
        !request_count(request, "number", 1, LOT_SIZE_MAX, &event.number, err))
        return false;
    return request_count(request, "turn", 1, INT64_MAX, &event.turn, err) &&
           bench_session_handle(session, &event, err);
}

static bool check_fixture(struct request *request, struct bench_session *session, struct error *err)
{
    return bench_session_check_fixture(session, request_flag(request, "begin"),
                                       request_text(request, "model"), err) &&
           reply_json(request, fixture_check_to_json(session->check, request->catalogue));
}

static bool retest_unit(struct request *request, struct bench_session *session, struct error *err)
{
    int64_t number = 0;
    struct station *station = session->station;
    struct lot *lot = lot_load(request->arena, station, request_text(request, "lot"), err);
    const char *reason = request_text(request, "reason");
    const struct spec *spec = lot ? lot_spec(station, lot, err) : NULL;
    if (spec)
        request_speak_of(request, spec);
    if (!spec || !request_count(request, "number", 1, LOT_SIZE_MAX, &number, err) ||
        !bench_session_lend_fixture(session, err) ||
        !unit_may_retest(station, lot, number, session->fixture, err) ||
        !text_field(request->arena, "the reason", reason, TEXT_NOTE_MAX, err) ||
        !fixture_sim_seat(session->fixture, NULL, random_seed(), err))
        return false;
    struct test_run *run = fixture_test(request->arena, session->fixture, err);
    if (!run) {
        fixture_off(session->fixture, &(struct error){0});
        return false;
    }
    const struct unit_look look = {request->arena,        station, spec,  session->fixture, run,
                                   .seed = random_seed(), lot->id, number};
    return unit_retest_unattended(lot, look, &(struct unattended_retest){reason}, err) &&
           reply_json(request, unit_to_json(lot, lot_unit(lot, number), request->catalogue));
}

static bool aim_camera(struct request *request, struct bench_session *session, struct error *err)
{
    const struct spec *spec = fixture_check_spec(request->arena, session->station, session->fixture,
                                                 request_text(request, "model"), err);
    json_t *json = spec && bench_session_lend_fixture(session, err)
                       ? camera_aim(session->fixture, spec, request_flag(request, "measure"),
                                    request->catalogue, err)
                       : NULL;
    return json && reply_json(request, json);
}

/* A page asks this as it opens. The views that follow each key are not worth the time to gzip. */
static bool get_bench(struct request *request, struct error *err)
{
    struct bench_nest *nest = request_nest(request, err);
    const struct person person = person_of(request);
    return nest && nest_look(nest, &person, audience_of(request), err) &&
           reply_view(request, nest) && reply_compress(request);
}

static bool post_lot(struct request *request, struct error *err)
{
    return at_bench(request, choose_lot, err);
}

static bool post_event(struct request *request, struct error *err)
{
    return at_bench(request, handle_event, err);
}

static bool post_wait(struct request *request, struct error *err)
{
    struct bench_nest *nest = request_nest(request, err);
    struct screen screen = {person_of(request), request_flag(request, "pedal"),
                            request->has_hung_up, request->connection};
    int64_t version = 0;
    bool news;
    if (!nest || !request_count(request, "version", 0, INT64_MAX, &version, err) ||
        !nest_wait(nest, &screen, audience_of(request), version, &news, err))
        return false;
    return news ? reply_view(request, nest)
                : reply_json(request, json_pack("{sI}", "version", (json_int_t)version));
}

static bool post_check(struct request *request, struct error *err)
{
    return at_bench(request, check_fixture, err);
}

static bool post_retest(struct request *request, struct error *err)
{
    return at_bench(request, retest_unit, err);
}

static bool post_camera(struct request *request, struct error *err)
{
    return at_bench(request, aim_camera, err);
}

const struct route bench_routes[] = {
    {"POST", "/benches/{bench}/events", post_event, "!action text finding{} !turn# number#"},
    {"POST", "/benches/{bench}/wait", post_wait, "!version# pedal?"},
    {"GET", "/benches/{bench}", get_bench},
    {"POST", "/benches/{bench}/lot", post_lot, "lot"},
    {"POST", "/benches/{bench}/check", post_check, "begin? model"},
    {"POST", "/benches/{bench}/camera", post_camera, "measure? model", .secret = true},
    {"POST", "/benches/{bench}/retest", post_retest, "!lot !number# !reason"},
    {0}};
