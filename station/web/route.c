#include "station/web/route.h"

#include <string.h>

extern const struct route skip_lot_routes[], session_routes[], account_routes[], model_routes[],
    revision_routes[], receiving_routes[], label_routes[], receiving_list_routes[], lot_routes[],
    unit_routes[], bench_routes[], supplier_routes[], plan_routes[], first_article_routes[],
    piece_routes[], reliability_routes[], substance_routes[], document_routes[], history_routes[],
    old_log_routes[], office_routes[], capture_routes[], maintenance_routes[], setup_routes[],
    spec_editor_routes[], feed_routes[], paper_routes[], limit_sample_routes[], webhook_routes[];

const struct route *const route_groups[] = {
    bench_routes,         session_routes,        account_routes,
    model_routes,         revision_routes,       receiving_routes,
    label_routes,         receiving_list_routes, lot_routes,
    unit_routes,          plan_routes,           supplier_routes,
    first_article_routes, piece_routes,          reliability_routes,
    substance_routes,     document_routes,       history_routes,
    old_log_routes,       office_routes,         maintenance_routes,
    capture_routes,       setup_routes,          spec_editor_routes,
    feed_routes,          webhook_routes,        limit_sample_routes,
    skip_lot_routes,      paper_routes,          NULL,
};

static bool path_matches(struct arena *arena, const char *pattern, const char *path,
                         struct text_list *values)
{
    values->count = 0;
    while (*pattern) {
        size_t length = strcspn(path, "/");
        if (*pattern != '{') {
            if (*pattern++ != *path++)
                return false;
        } else if (length && length <= TEXT_NAME_MAX) {
            text_list_add(arena, values, arena_slice(arena, path, length));
            pattern += strcspn(pattern, "/");
            path += length;
        } else {
            return false;
        }
    }
    return !*path;
}

bool route_find(struct request *request, struct error *err)
{
    const char *path = request->path + strlen(API_ROOT);
    bool known = false;
    for (const struct route *const *group = route_groups; *group; group++)
        for (const struct route *route = *group; route->path; route++) {
            if (!path_matches(request->arena, route->path, path, &request->path_values))
                continue;
            known = true;
            request->route = route;
            if (text_equal(route->method, request->method))
                return true;
        }
    if (known)
        return reply_refuse(request, STATUS_WRONG_METHOD, err, "%.80s does not take %.10s",
                            request->path, request->method);
    return error_set(err, ERROR_NOT_FOUND, "there is no %.80s; see /openapi.yaml", request->path);
}

bool route_takes_json(const struct route *route)
{
    return text_equal(route->method, "POST") && !route->upload_max;
}

static enum field_type type_marked(const char *mark)
{
    static const char *const marks[] = {
        [FIELD_TEXT] = "",    [FIELD_COUNT] = "#",   [FIELD_FLAG] = "?",
        [FIELD_TEXTS] = "[]", [FIELD_OBJECT] = "{}", [FIELD_OBJECTS] = "[{}]"};
    for (size_t type = 0; type < COUNT_OF(marks); type++)
        if (text_equal(mark, marks[type]))
            return (enum field_type)type;
    return FIELD_TEXT;
}

struct route_field_list route_fields(struct arena *arena, const struct route *route)
{
    struct route_field_list fields = {0};
    struct text_list words = text_split(arena, text_or(route->fields, ""), " ");
    LIST_EACH (word, &words) {
        const char *name = *word + (**word == '!');
        size_t length = strcspn(name, "#?[{");
        *LIST_PUSH(arena, &fields) = (struct route_field){
            arena_slice(arena, name, length), type_marked(name + length), name != *word};
    }
    return fields;
}
