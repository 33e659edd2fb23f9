/* One HTTP request and its reply, apart from the library that carries them. */
#ifndef STATION_WEB_REQUEST_H
#define STATION_WEB_REQUEST_H

#include "station/workflow/station.h"

enum status {
    STATUS_OK = 200,
    STATUS_NOT_MODIFIED = 304,
    STATUS_BAD_REQUEST = 400,
    STATUS_UNAUTHORIZED = 401,
    STATUS_FORBIDDEN = 403,
    STATUS_NOT_FOUND = 404,
    STATUS_WRONG_METHOD = 405,
    STATUS_CONFLICT = 409,
    STATUS_OTHER_PERSON = 412,
    STATUS_TOO_LARGE = 413,
    STATUS_WRONG_TYPE = 415,
    STATUS_WRONG_HOST = 421,
    STATUS_TOO_MANY = 429,
    STATUS_FAULT = 500,
    STATUS_AWAY = 503,
};

struct pair {
    const char *name, *value;
};
LIST_OF(pair_list, struct pair);

struct reply {
    enum status status; /* may be set beside an error, in place of the one that its kind gives */
    struct pair_list headers;
    struct bytes body;
    int file;    /* an open file to send in place of the body, or 0; the sender closes it */
    bool framed; /* the page may show it in a frame */
};

struct caller {
    const char *name; /* NULL for a stranger */
    enum role role;
    bool program; /* it came with a token */
};

struct request {
    struct arena *arena;
    struct site *site;
    const char *method, *path, *peer;
    struct pair_list headers, query;
    struct bytes body;
    /* Whether the caller has closed the connection; any thread may ask. NULL where there is none.
     */
    bool (*has_hung_up)(void *connection);
    void *connection;

    const struct route *route;
    struct text_list path_values; /* what stood for each {name} of the route's path */
    json_t *fields;               /* from the JSON body or else the query, checked by the route */
    const json_t *catalogue;
    struct caller caller;
    struct station *station;                       /* see request_station() */
    const struct commit_observer *commit_observer; /* for that station, or NULL */
    struct reply reply;
};

void pair_add(struct arena *arena, struct pair_list *pairs, const char *name, const char *value);
/* The name is in any letter case. NULL when absent. */
const char *request_header(const struct request *request, const char *name);
/* The address of the caller's machine, also behind a proxy. */
const char *request_peer(const struct request *request);

/* Fills request->fields, refusing what the route does not take. */
bool request_read_fields(struct request *request, struct error *err);
/* A field; an empty text is NULL too, as a form sends one for a box left blank. */
const char *request_text(const struct request *request, const char *name);
struct text_list request_texts(const struct request *request, const char *name);
bool request_flag(const struct request *request, const char *name);
/* These leave the value as it is when the field is absent. */
bool request_count(const struct request *request, const char *name, int64_t least, int64_t most,
                   int64_t *count, struct error *err);
bool request_day(const struct request *request, const char *name, int *day, struct error *err);

/* In the caller's language. */
json_t *request_said(const struct request *request, const struct message *message);
json_t *request_term(const struct request *request, const char *term);

/* Each returns true, to end a handler with. The first drops the value's reference. */
bool reply_json(struct request *request, json_t *value);
bool reply_bytes(struct request *request, const char *type, struct bytes bytes);
/* Sets the type by the name's ending, and the name under which a browser saves it. */
bool reply_name(struct request *request, const char *name);
/* For a file that somebody else made: a browser saves it under the name, and never shows or runs
 * it. */
bool reply_download(struct request *request, const char *name);
/* Gzips the body where the browser takes that. Not for a reply with secrets, which its size would
 * give away. */
bool reply_compress(struct request *request);
void reply_error(struct request *request, const struct error *err);
/* As error_set(), with a status of its own. */
#define reply_refuse(request, code, err, ...)                                                      \
    ((request)->reply.status = (code), error_set((err), ERROR_INPUT, __VA_ARGS__))

#endif
