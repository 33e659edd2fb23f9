/* Reading what a request brings. */
#include "station/web/request.h"

#include "base/message.h"
#include "base/values/date.h"
#include "station/web/route.h"
#include "station/web/site.h"

#include <string.h>
#include <strings.h>

void pair_add(struct arena *arena, struct pair_list *pairs, const char *name, const char *value)
{
    *LIST_PUSH(arena, pairs) = (struct pair){arena_text(arena, name), arena_text(arena, value)};
}

/* A proxy adds the address that it saw to the end of the list. */
const char *request_peer(const struct request *request)
{
    const char *forwarded = request_header(request, "X-Forwarded-For");
    if (!request->site->options.proxied || !forwarded)
        return request->peer;
    const char *comma = strrchr(forwarded, ',');
    return comma ? comma + 1 : forwarded;
}

const char *request_header(const struct request *request, const char *name)
{
    LIST_EACH (header, &request->headers)
        if (strcasecmp(header->name, name) == 0)
            return header->value;
    return NULL;
}

static const struct route_field *field_named(struct arena *arena,
                                             const struct route_field_list *fields,
                                             const char *name, struct error *err)
{
    struct text_list known = {0};
    LIST_EACH (field, fields) {
        if (text_equal(field->name, name))
            return field;
        text_list_add(arena, &known, field->name);
    }
    name = text_shorten(arena, name, 60);
    error_set(err, ERROR_INPUT, "unknown field \"%s\"{+%s}", name,
              known.count ? text_hint_part(arena, name, &known) : "");
    return NULL;
}

static bool read_query(struct request *request, const struct route_field_list *fields,
                       struct error *err)
{
    request->fields = json_keep(request->arena, json_object());
    LIST_EACH (pair, &request->query) {
        if (!text_valid(pair->name) || !text_valid(pair->value))
            return error_set(err, ERROR_INPUT, "the query is not UTF-8");
        const struct route_field *field = field_named(request->arena, fields, pair->name, err);
        json_t *earlier = json_object_get(request->fields, pair->name);
        int flag = 0;
        if (!field || (field->type == FIELD_FLAG &&
                       (flag = text_choice(pair->name, pair->value, "false true", err)) < 0))
            return false;
        if (earlier && field->type != FIELD_TEXTS)
            return error_set(err, ERROR_INPUT, "\"%s\" is given twice", pair->name);
        json_t *value = field->type == FIELD_FLAG ? json_boolean(flag) : json_text(pair->value);
        if (earlier)
            json_array_append_new(earlier, value);
        else
            json_object_set_new(request->fields, pair->name,
                                field->type == FIELD_TEXTS ? json_pack("[o]", value) : value);
    }
    return true;
}

static bool read_body(struct request *request, struct error *err)
{
    json_error_t problem;
    struct bytes body = request->body.size ? request->body : (struct bytes){"{}", 2};
    if (request->query.count)
        return error_set(err, ERROR_INPUT, "this takes its fields in the body, not in the query");
    request->fields = json_keep(request->arena,
                                json_loadb(body.data, body.size, JSON_REJECT_DUPLICATES, &problem));
    if (!request->fields)
        return error_set(err, ERROR_INPUT, "the body is not JSON: %s, on line %d", problem.text,
                         problem.line);
    return json_is_object(request->fields) ||
           error_set(err, ERROR_INPUT, "the body must be a JSON object");
}

static bool has_type(const json_t *value, enum field_type type)
{
    size_t index;
    const json_t *item;
    switch (type) {
    case FIELD_TEXT:
        return json_is_string(value);
    case FIELD_COUNT:
        return json_is_integer(value) || json_is_string(value);
    case FIELD_FLAG:
        return json_is_boolean(value);
    case FIELD_TEXTS:
    case FIELD_OBJECTS:
        json_array_foreach (value, index, item)
            if (json_typeof(item) != (type == FIELD_TEXTS ? JSON_STRING : JSON_OBJECT))
                return false;
        return json_is_array(value);
    default:
        return json_is_object(value);
    }
}

static bool is_absent(const json_t *value)
{
    return !value || json_is_null(value) || (json_is_string(value) && !json_string_length(value));
}

bool request_read_fields(struct request *request, struct error *err)
{
    static const char *const types[] = {
        ERROR_WORDS("a text"),        ERROR_WORDS("a whole number"),
        ERROR_WORDS("true or false"), ERROR_WORDS("a list of texts"),
        ERROR_WORDS("an object"),     ERROR_WORDS("a list of objects")};
    struct route_field_list fields = route_fields(request->arena, request->route);
    if (!(route_takes_json(request->route) ? read_body(request, err)
                                           : read_query(request, &fields, err)))
        return false;
    const char *name;
    json_t *value;
    json_object_foreach (request->fields, name, value) {
        const struct route_field *field = field_named(request->arena, &fields, name, err);
        if (!field)
            return false;
        if (!json_is_null(value) && !has_type(value, field->type))
            return error_set(err, ERROR_INPUT, "\"%s\" must be {@%s}", name, types[field->type]);
    }
    LIST_EACH (field, &fields)
        if (field->required && is_absent(json_object_get(request->fields, field->name)))
            return error_set(err, ERROR_INPUT, "\"%s\" is needed", field->name);
    return true;
}

const char *request_text(const struct request *request, const char *name)
{
    return text_or(json_get_text(request->fields, name), NULL);
}

struct text_list request_texts(const struct request *request, const char *name)
{
    return json_get_texts(request->arena, request->fields, name);
}

bool request_flag(const struct request *request, const char *name)
{
    return json_get_flag(request->fields, name);
}

bool request_count(const struct request *request, const char *name, int64_t least, int64_t most,
                   int64_t *count, struct error *err)
{
    const json_t *value = json_object_get(request->fields, name);
    const char *text = json_is_integer(value)
                           ? text_number(request->arena, json_integer_value(value))
                           : request_text(request, name);
    return !text || count_parse(name, text, least, most, count, err);
}

bool request_day(const struct request *request, const char *name, int *day, struct error *err)
{
    const char *text = request_text(request, name);
    return !text || day_parse(text, day, err) || error_prefix(err, "%s", name);
}

json_t *request_said(const struct request *request, const struct message *message)
{
    return message_text_json(request->arena, message, request->catalogue);
}

json_t *request_term(const struct request *request, const char *term)
{
    return json_text(term ? text_or(json_get_text(request->catalogue, term), term) : NULL);
}
