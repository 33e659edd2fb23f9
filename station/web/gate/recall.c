#include "station/web/gate/recall.h"

#include "station/web/route.h"

#include <string.h>

/* The id of the subject that the step began, or NULL. */
static const char *opened(const json_t *subjects, const char *prefix)
{
    const char *subject;
    json_t *step;
    json_object_foreach ((json_t *)subjects, subject, step)
        if (text_starts(subject, prefix) && json_integer_value(step) == 1)
            return subject + strlen(prefix);
    return NULL;
}

static const char *path_of(struct arena *arena, const char *collection, const char *id)
{
    return id ? arena_format(arena, API_ROOT "/%s/%s", collection, id) : NULL;
}

/* NULL when no GET gives what this POST replies with. */
static const char *path_to_read(const struct request *request, const json_t *subjects)
{
    struct arena *arena = request->arena;
    const char *route = request->route->path;
    const char *const *values = request->path_values.items;
    if (text_equal(route, "/lots"))
        return path_of(arena, "lots", opened(subjects, "lot/"));
    if (text_equal(route, "/samples"))
        return path_of(arena, "samples", opened(subjects, "sample/"));
    if (text_starts(route, "/lots/{lot}/units/{number}/"))
        return arena_format(arena, "%s/units/%s", path_of(arena, "lots", values[0]), values[1]);
    /* This one replies with a unit that the request does not name. */
    if (text_equal(route, "/lots/{lot}/confirm"))
        return NULL;
    if (text_starts(route, "/lots/{lot}/"))
        return path_of(arena, "lots", values[0]);
    return text_starts(route, "/samples/{sample}/") ? path_of(arena, "samples", values[0]) : NULL;
}

bool recall_reply(struct request *request, const json_t *subjects, struct error *err)
{
    const char *path = path_to_read(request, subjects);
    if (!path)
        return error_say(err, ERROR_REFUSED,
                         MESSAGE(request->arena, "this was sent before and was carried out; do not "
                                                 "enter it again"));
    request->method = "GET";
    request->path = path;
    request->fields = json_keep(request->arena, json_object());
    return route_find(request, err) && request->route->run(request, err);
}
