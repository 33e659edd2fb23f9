/* Filling in a request's reply. */
#include "station/web/request.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <zlib.h>

bool reply_bytes(struct request *request, const char *type, struct bytes bytes)
{
    request->reply.body = bytes;
    if (type)
        pair_add(request->arena, &request->reply.headers, "Content-Type", type);
    return true;
}

bool reply_json(struct request *request, json_t *value)
{
    char *text = json_dumps(value, JSON_COMPACT | JSON_REAL_PRECISION(15));
    json_decref(value);
    if (!text)
        abort();
    arena_defer(request->arena, free, text);
    return reply_bytes(request, "application/json", (struct bytes){text, strlen(text)});
}

/* The name as it is, for a browser that reads RFC 8187; "" when the plain one has lost nothing. */
static const char *whole_name(struct arena *arena, const char *name, const char *plain)
{
    if (text_equal(name, plain))
        return "";
    struct builder text = {.arena = arena};
    builder_add(&text, "; filename*=UTF-8''");
    for (const unsigned char *at = (const unsigned char *)name; *at; at++)
        if (isalnum(*at) || *at == '.')
            builder_bytes(&text, at, 1);
        else
            builder_add(&text, "%%%02X", *at);
    return builder_text(&text);
}

static bool name_reply(struct request *request, const char *name, const char *type, bool shown)
{
    char *safe = arena_text(request->arena, name);
    for (char *at = safe; *at; at++)
        *at = isalnum((unsigned char)*at) || *at == '.' ? *at : '-';
    pair_add(request->arena, &request->reply.headers, "Content-Type", type);
    pair_add(request->arena, &request->reply.headers, "Content-Disposition",
             arena_format(request->arena, "%s; filename=\"%s\"%s", shown ? "inline" : "attachment",
                          safe, whole_name(request->arena, name, safe)));
    return true;
}

bool reply_download(struct request *request, const char *name)
{
    return name_reply(request, name, "application/octet-stream", false);
}

bool reply_name(struct request *request, const char *name)
{
    static const struct pair types[] = {
        {".pdf", "application/pdf"},
        {".csv", "text/csv; charset=utf-8"},
        {".xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"},
        {".zip", "application/zip"},
        {".jpg", "image/jpeg"}};
    const char *type = "application/octet-stream";
    for (size_t i = 0; i < COUNT_OF(types); i++)
        type = text_ends(name, types[i].name) ? types[i].value : type;
    return name_reply(request, name, type, text_ends(name, ".pdf") || text_ends(name, ".jpg"));
}

bool reply_compress(struct request *request)
{
    enum { GZIP_WINDOW = 16 + MAX_WBITS, MEMORY_LEVEL = 8 };
    struct bytes *body = &request->reply.body;
    z_stream stream = {.next_in = (Bytef *)body->data, .avail_in = body->size};
    pair_add(request->arena, &request->reply.headers, "Vary", "Accept-Encoding");
    if (!strstr(text_or(request_header(request, "Accept-Encoding"), ""), "gzip") ||
        deflateInit2(&stream, Z_DEFAULT_COMPRESSION, Z_DEFLATED, GZIP_WINDOW, MEMORY_LEVEL,
                     Z_DEFAULT_STRATEGY) != Z_OK)
        return true;
    stream.avail_out = deflateBound(&stream, body->size);
    char *packed = arena_alloc(request->arena, stream.avail_out, 1);
    stream.next_out = (Bytef *)packed;
    if (deflate(&stream, Z_FINISH) == Z_STREAM_END) {
        *body = (struct bytes){packed, stream.total_out};
        pair_add(request->arena, &request->reply.headers, "Content-Encoding", "gzip");
    }
    deflateEnd(&stream);
    return true;
}

void reply_error(struct request *request, const struct error *err)
{
    static const struct {
        const char *name;
        enum status status;
    } kinds[] = {[ERROR_NONE] = {"station", STATUS_FAULT},
                 [ERROR_INPUT] = {"input", STATUS_BAD_REQUEST},
                 [ERROR_NOT_FOUND] = {"not-found", STATUS_NOT_FOUND},
                 [ERROR_REFUSED] = {"refused", STATUS_CONFLICT},
                 [ERROR_FORBIDDEN] = {"forbidden", STATUS_FORBIDDEN},
                 [ERROR_STATION] = {"station", STATUS_FAULT},
                 [ERROR_OFFLINE] = {"offline", STATUS_AWAY}};
    enum status own = request->reply.status;
    request->reply = (struct reply){own >= STATUS_BAD_REQUEST ? own : kinds[err->kind].status};
    reply_json(request, json_pack("{s{ss so}}", "error", "kind", kinds[err->kind].name, "message",
                                  request_said(request, error_message(request->arena, err))));
}
