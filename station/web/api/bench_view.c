/* A bench session as JSON. */
#include "domain/judging/finding_json.h"
#include "domain/lot/sighting_rules.h"
#include "fixtures/fixture_camera.h"
#include "station/web/api/api.h"
#include "station/workflow/clock/doubt.h"

#include <stdlib.h>

/* Dots are a text of 0 and 1, row by row. */
json_t *dots_to_json(struct arena *arena, const struct glass *glass)
{
    if (!glass)
        return json_null();
    size_t count = (size_t)glass->width * glass->height;
    size_t cells = glass->codes ? count / glass->cell_width / glass->cell_height : 0;
    char *dots = arena_alloc(arena, count + 1, 1);
    bool stand_ins = false;
    for (size_t i = 0; i < count; i++)
        dots[i] = glass->dots[i] == DOT_ON ? '1' : '0';
    for (size_t i = 0; i < cells; i++)
        stand_ins = stand_ins || glass->codes[i] < 0;
    return json_pack("{si si ss sb}", "width", glass->width, "height", glass->height, "dots", dots,
                     "stand_ins", stand_ins);
}

static json_t *run_to_json(const struct request *request, const struct test_run *run)
{
    return run ? json_pack("{sb so}", "failed", test_run_failed(run), "diagnosis",
                           request_said(request, run->diagnosis))
               : json_null();
}

static json_t *last_to_json(const struct request *request, const struct bench_view *view)
{
    if (!view->last)
        return json_null();
    json_t *json = unit_to_json(view->lot, view->last, request->catalogue);
    json_object_del(json, "attempts");
    json_put_flag(json, "pulled", !view->last->voided && unit_pulled(view->last));
    return json;
}

/* The bench is shown also while the database is away. */
static json_t *clock_to_json(const struct request *request, struct station *station)
{
    const struct message *doubt;
    clock_doubt(request->arena, station, &doubt, &(struct error){0});
    return request_said(request, doubt);
}

static json_t *golden_to_json(const struct request *request, const struct bench_view *view)
{
    if (!view->golden)
        return json_null();
    json_t *json = json_pack("{ss}", "stage", golden_stage_name(view->golden));
    json_t *notes = json_put_list(json, "notes");
    LIST_EACH (note, &view->golden_notes)
        json_array_append_new(notes, request_said(request, *note));
    return json;
}

static json_t *undo_to_json(struct bench_undo undo)
{
    if (undo.input == INPUT_NONE)
        return json_null();
    return json_pack("{ss ss sI}", "what", bench_input_name(undo.input), "step",
                     bench_step_name(undo.step), "index", (json_int_t)undo.index);
}

static void put_choices(struct arena *arena, json_t *json, const struct bench_view *view)
{
    struct text_list names = text_split(arena, BENCH_ACTION_NAMES, " ");
    json_t *open = json_put_list(json, "open");
    for (size_t i = 0; i < names.count; i++)
        if (view->open[BENCH_NEXT + i])
            json_array_append_new(open, json_text(names.items[i]));
    json_object_set_new(json, "undo", undo_to_json(view->undo));
    json_put_int(json, "pause_ms", view->pause_ms);
}

static void put_patterns(struct arena *arena, json_t *json, const struct bench_view *view)
{
    json_object_set_new(json, "pattern",
                        view->pattern ? json_integer((json_int_t)view->pattern_index)
                                      : json_null());
    json_object_set_new(json, "expected", dots_to_json(arena, view->expected));
    json_object_set_new(json, "simulated", dots_to_json(arena, view->simulated));
    json_put_flag(json, "cycles", view->cycles);
    json_put_flag(json, "cycling", view->cycling);
    json_put_int(json, "patterns_shown", (int64_t)view->patterns_shown);
    json_object_set_new(json, "unseen", json_texts(&view->unseen));
    json_put_text(json, "unseen_class", view->unseen_class);
}

static json_t *camera_to_json(const struct request *request, const struct bench_view *view)
{
    const struct sightings *camera = view->camera;
    if (!view->has_camera && !camera->looks.count)
        return json_null();
    bool needs_size = view->sighted && sighted_needs_size(&camera->items.items[view->sighted - 1]);
    return json_pack("{so sI sI sb sI so so}", "seen", sighting_to_json(camera, request->catalogue),
                     "settled", (json_int_t)camera->settled, "in_turn", (json_int_t)view->sighted,
                     "needs_size", needs_size, "plain", (json_int_t)view->sighted_plain, "notes",
                     message_texts_json(&view->camera_notes, request->catalogue), "yours",
                     request_said(request, view->operators_part));
}

static void put_unit(const struct request *request, json_t *json, const struct bench_view *view)
{
    json_put_int(json, "number", view->number);
    json_put_flag(json, "retesting", view->retesting);
    json_put_flag(json, "may_retest_saved", view->may_retest_saved);
    json_put_int(json, "idle_elsewhere", view->idle_elsewhere);
    json_put_int(json, "lost", view->lost);
    json_put_int(json, "finished", view->finished);
    json_put_int(json, "carton", view->pick.carton);
    json_put_int(json, "position", view->pick.position);
    json_object_set_new(json, "counts_for", json_texts(&view->classes));
    json_put_text(json, "serial", view->serial);
    json_put_text(json, "hold", view->hold);
    findings_put_shown(json, &view->findings);
    json_object_set_new(json, "photos", json_texts(&view->photos));
    json_object_set_new(json, "faults", json_texts(&view->faults));
    json_object_set_new(json, "run", run_to_json(request, view->run));
    json_object_set_new(json, "judgment", judgment_to_json(view->judgment, request->catalogue));
    json_put_int(json, "retests_left", view->retests_left);
    json_object_set_new(json, "kinds", kinds_to_json(request, &view->kinds));
}

static json_t *bench_session_to_json(const struct request *request, struct bench_session *session)
{
    const struct message *fault =
        session->fault.kind ? error_message(request->arena, &session->fault) : NULL;
    json_t *json =
        json_pack("{sI so sb si sn}", "version", (json_int_t)session->version, "fault",
                  request_said(request, fault), "senses", fixture_senses(session->fixture),
                  "settle_ms", session->settle_ms, "lot");
    json_object_set_new(json, "clock", clock_to_json(request, session->station));
    json_put_int(json, "bench", session->number);
    json_put_text(json, "fixture", fixture_kind_name(fixture_stamp(session->fixture)->kind));
    json_put_flag(json, "has_camera", fixture_has_camera(session->fixture));
    if (!session->bench)
        return json;
    const struct bench_view *view = bench_view(session->bench);
    json_object_set_new(json, "lot", request_lot_json(request, view->lot));
    json_put_int(json, "turn", view->turn);
    json_put_text(json, "step", bench_step_name(view->step));
    json_object_set_new(json, "prompt", request_said(request, view->prompt));
    json_object_set_new(json, "last", last_to_json(request, view));
    json_t *reasons = json_put_list(json, "rejected_for");
    LIST_EACH (reason, &view->rejected_for)
        json_array_append_new(reasons, request_said(request, *reason));
    json_object_set_new(json, "golden", golden_to_json(request, view));
    json_object_set_new(json, "camera", camera_to_json(request, view));
    put_unit(request, json, view);
    put_patterns(request->arena, json, view);
    put_choices(request->arena, json, view);
    return json;
}

char *bench_present(void *front, struct bench_session *session, struct audience audience)
{
    /* It stands for every request of that audience. */
    struct request request = {arena_new(), front, .catalogue = audience.catalogue,
                              .caller = {.role = audience.role}};
    if (session->bench)
        request_speak_of(&request, bench_view(session->bench)->spec);
    json_t *json = json_keep(request.arena, bench_session_to_json(&request, session));
    char *text = json_dumps(json, JSON_COMPACT | JSON_REAL_PRECISION(15));
    arena_free(request.arena);
    if (!text)
        abort();
    return text;
}
