/* The API's routes. A handler parses, calls the workflow and presents, as a command does.
 * station/web/openapi/ describes each, and a test holds the two together. */
#ifndef STATION_WEB_ROUTE_H
#define STATION_WEB_ROUTE_H

#include "station/web/request.h"

#define API_ROOT "/api/v1"

enum { JSON_BODY_MAX = 64 << 10, LONG_JSON_BODY_MAX = 1 << 20 };

struct route {
    const char *method;
    const char *path; /* after API_ROOT: "/lots/{lot}/close" */
    bool (*run)(struct request *request, struct error *err);
    /* Names separated by spaces. Each is a text, unless it ends with # (a count), ? (a flag),
     * [] (texts), {} (an object) or [{}] (objects); a leading ! makes it required. */
    const char *fields;
    size_t upload_max; /* the body is a file of at most this size, and the fields are the query */
    bool open;         /* needs no sign-in */
    bool heavy;        /* takes much memory, so such requests wait for each other */
    bool lengthy;      /* reads the whole database, so a second such request is refused */
    bool secret;       /* its reply is never written down */
    bool long_json;    /* its fields hold a whole spec */
};

/* Every group of routes, each an array that ends with {0}; this ends with NULL. */
extern const struct route *const route_groups[];

/* Sets request->route and request->path_values. */
bool route_find(struct request *request, struct error *err);
bool route_takes_json(const struct route *route);

enum field_type { FIELD_TEXT, FIELD_COUNT, FIELD_FLAG, FIELD_TEXTS, FIELD_OBJECT, FIELD_OBJECTS };
struct route_field {
    const char *name;
    enum field_type type;
    bool required;
};
LIST_OF(route_field_list, struct route_field);
struct route_field_list route_fields(struct arena *arena, const struct route *route);

#endif
