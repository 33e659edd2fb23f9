#include "station/bench/draft.h"

#include "domain/judging/finding_json.h"

#include <stdlib.h>
#include <string.h>

enum { DRAFT_FILE_MAX = 1 << 20 };

static const char *path_of(struct arena *arena, const struct bench_session *session)
{
    return arena_format(arena, "%s/bench-%d.json", session->folder, session->number);
}

static int64_t saved_here(const struct bench_session *session, const struct lot *lot)
{
    int64_t count = 0;
    LIST_EACH (unit, &lot->units)
        count += text_equal(unit->by.station, session->station->config.station);
    return count;
}

bool draft_has_entries(const struct bench_view *view)
{
    return view->findings.count || view->photos.count || view->serial || view->hold;
}

bool draft_write(struct bench_session *session, struct error *err)
{
    struct arena *arena = arena_new();
    const struct bench_view *view = session->bench ? bench_view(session->bench) : NULL;
    json_t *draft = json_keep(arena, json_pack("{ss*}", "lot", view ? view->lot->id : NULL));
    if (view && draft_has_entries(view)) {
        json_object_update_new(draft, json_pack("{sI so ss* ss*}", "after",
                                                (json_int_t)saved_here(session, view->lot),
                                                "photos", json_texts(&view->photos), "serial",
                                                view->serial, "hold", view->hold));
        findings_put_stored(draft, &view->findings);
    }
    const char *text = json_compact(arena, draft);
    bool ok = text_equal(text, session->draft) ||
              file_write(path_of(arena, session), text, strlen(text), err);
    free(session->draft);
    session->draft = ok ? strdup(text) : NULL;
    arena_free(arena);
    return ok;
}

const json_t *draft_read(struct arena *arena, const struct bench_session *session)
{
    struct bytes bytes;
    return file_read(arena, path_of(arena, session), DRAFT_FILE_MAX, &bytes, &(struct error){0})
               ? json_keep(arena, json_loads(bytes.data, 0, NULL))
               : NULL;
}

static void enter(struct bench_session *session, enum bench_action action, const char *text)
{
    if (text)
        bench_handle(session->bench, &(struct bench_event){action, text}, &session->fault);
}

void draft_replay(struct bench_session *session, const json_t *draft)
{
    const struct bench_view *view = bench_view(session->bench);
    if (view->step == BENCH_DONE || draft_has_entries(view) ||
        json_get_int(draft, "after") != saved_here(session, view->lot))
        return;
    enter(session, BENCH_SERIAL, json_get_text(draft, "serial"));
    struct arena *arena = arena_new();
    struct finding_list findings = findings_from_stored(arena, draft);
    LIST_EACH (finding, &findings)
        bench_handle(session->bench, &(struct bench_event){BENCH_FINDING, .finding = finding},
                     &session->fault);
    arena_free(arena);
    JSON_EACH (photo, draft, "photos")
        enter(session, BENCH_PHOTO, json_string_value(photo));
    enter(session, BENCH_HOLD, json_get_text(draft, "hold"));
}
