#include "station/workflow/erp/post.h"

#include "base/values/date.h"
#include "station/workflow/erp/libcurl.h"
#include "station/workflow/erp/signature.h"

#include <inttypes.h>
#include <string.h>
#include <strings.h>

enum { GLANCE_MS = 100 };

struct poster {
    post_patience *goes_on;
    void *context;
    const char *authorities;
    const struct libcurl *curl;
    CURLM *multi;
};

/* Gives where the host begins, or 0 when the scheme is not one of ours. */
static size_t scheme_length(const char *address)
{
    static const char *const schemes[] = {"http://", "https://"};
    for (size_t i = 0; i < COUNT_OF(schemes); i++)
        if (strncasecmp(address, schemes[i], strlen(schemes[i])) == 0)
            return strlen(schemes[i]);
    return 0;
}

static size_t origin_length(const char *address)
{
    size_t scheme = scheme_length(address);
    return scheme + strcspn(address + scheme, "/?#");
}

const char *post_address_origin(struct arena *arena, const char *address)
{
    return arena_slice(arena, address, origin_length(address));
}

/* No refusal repeats the address, which may hold a key. */
bool post_check_address(const char *address, struct error *err)
{
    if (!scheme_length(address))
        return error_set(err, ERROR_INPUT, "the address must begin with http:// or https://");
    if (memchr(address, '@', origin_length(address)))
        return error_set(err, ERROR_INPUT,
                         "the address may not hold a user or a password; the signature proves who "
                         "sends");
    const struct libcurl *curl = libcurl_load(err);
    if (!curl)
        return false;
    CURLU *parsed = curl->url();
    bool has_host = origin_length(address) > scheme_length(address);
    bool ok = has_host && curl->url_set(parsed, CURLUPART_URL, address, 0) == CURLUE_OK;
    curl->url_cleanup(parsed);
    return ok || error_set(err, ERROR_INPUT,
                           "the address cannot be read; check its host and port, and that it has "
                           "no spaces");
}

static void close_poster(void *any)
{
    const struct poster *poster = any;
    if (poster->multi)
        poster->curl->multi_cleanup(poster->multi);
}

struct poster *poster_new(struct arena *arena, const char *authorities, post_patience *goes_on,
                          void *context)
{
    struct poster *poster = ARENA_NEW(arena, struct poster);
    *poster = (struct poster){goes_on, context, authorities};
    arena_defer(arena, close_poster, poster);
    return poster;
}

/* Only the reply's status counts. Taking less than is offered ends the transfer. */
static size_t drop_reply(const char *bytes, size_t size, size_t count, void *so_far)
{
    (void)bytes;
    size_t *total = so_far;
    *total += size * count;
    return *total > POST_REPLY_MAX ? 0 : size * count;
}

static struct curl_slist *signed_headers(struct arena *arena, const struct libcurl *curl,
                                         const char *secret, const char *id, const char *body)
{
    int64_t now = moment_now();
    const char *const lines[] = {"Content-Type: application/json",
                                 "Expect:", arena_format(arena, "webhook-id: %s", id),
                                 arena_format(arena, "webhook-timestamp: %" PRId64, now),
                                 arena_format(arena, "webhook-signature: %s",
                                              webhook_signature(arena, secret, id, now, body))};
    struct curl_slist *headers = NULL;
    for (size_t i = 0; i < COUNT_OF(lines); i++)
        headers = curl->slist_append(headers, lines[i]);
    return headers;
}

static void set_bounds(const struct libcurl *curl, CURL *easy, size_t *reply_bytes)
{
    curl->easy_setopt(easy, CURLOPT_PROTOCOLS_STR, "http,https");
    curl->easy_setopt(easy, CURLOPT_FOLLOWLOCATION, 0L);
    /* An empty proxy overrides http_proxy and its like in the environment. */
    curl->easy_setopt(easy, CURLOPT_PROXY, "");
    curl->easy_setopt(easy, CURLOPT_TIMEOUT, (long)POST_SECONDS_MAX);
    curl->easy_setopt(easy, CURLOPT_NOSIGNAL, 1L);
    /* Else giving up would wait for a name server that is silent. */
    curl->easy_setopt(easy, CURLOPT_QUICK_EXIT, 1L);
    curl->easy_setopt(easy, CURLOPT_WRITEFUNCTION, drop_reply);
    curl->easy_setopt(easy, CURLOPT_WRITEDATA, reply_bytes);
    curl->easy_setopt(easy, CURLOPT_HEADERFUNCTION, drop_reply);
    curl->easy_setopt(easy, CURLOPT_HEADERDATA, reply_bytes);
}

static CURLcode transfer(const struct poster *poster, CURL *easy)
{
    const struct libcurl *curl = poster->curl;
    CURLcode result = CURLE_FAILED_INIT;
    int running = curl->multi_add_handle(poster->multi, easy) == CURLM_OK;
    while (running && curl->multi_perform(poster->multi, &running) == CURLM_OK) {
        const CURLMsg *done = curl->multi_info_read(poster->multi, &(int){0});
        if (done) {
            result = done->data.result;
            break;
        }
        curl->multi_poll(poster->multi, NULL, 0, GLANCE_MS, NULL);
        if (!poster->goes_on(poster->context)) {
            result = CURLE_ABORTED_BY_CALLBACK;
            break;
        }
    }
    curl->multi_remove_handle(poster->multi, easy);
    return result;
}

static struct post_outcome outcome_of(struct arena *arena, const struct libcurl *curl,
                                      CURLcode result, long status)
{
    if (status >= 200 && status < 300)
        return (struct post_outcome){0};
    if (status >= 300)
        return (struct post_outcome){.failure = status < 400 ? "redirect" : "status",
                                     text_number(arena, status)};
    switch (result) {
    case CURLE_ABORTED_BY_CALLBACK:
        return (struct post_outcome){true, "timeout"};
    case CURLE_OPERATION_TIMEDOUT:
        return (struct post_outcome){.failure = "timeout"};
    case CURLE_COULDNT_RESOLVE_HOST:
        return (struct post_outcome){.failure = "name"};
    case CURLE_COULDNT_CONNECT:
        return (struct post_outcome){.failure = "connect"};
    case CURLE_PEER_FAILED_VERIFICATION:
        return (struct post_outcome){.failure = "certificate"};
    case CURLE_SSL_CACERT_BADFILE:
        return (struct post_outcome){.failure = "authorities"};
    default:
        return (struct post_outcome){.failure = "other", curl->easy_strerror(result)};
    }
}

struct post_outcome post_send(struct arena *arena, struct poster *poster,
                              const struct webhook *webhook, const struct post_message *message)
{
    const struct libcurl *curl = poster->curl = libcurl_load(&(struct error){0});
    if (!curl)
        return (struct post_outcome){.failure = "library"};
    if (!poster->multi)
        poster->multi = curl->multi_init();
    const char *body = json_compact(
        arena, json_keep(arena, json_pack("{ss ss sO}", "type", message->type, "timestamp",
                                          moment_iso(arena, message->at), "data", message->data)));
    struct curl_slist *headers = signed_headers(arena, curl, webhook->secret, message->id, body);
    CURL *easy = curl->easy_init();
    size_t reply_bytes = 0;
    long status = 0;
    set_bounds(curl, easy, &reply_bytes);
    /* This replaces the system's bundle, but the same authorities are also in its folder. */
    if (poster->authorities)
        curl->easy_setopt(easy, CURLOPT_CAINFO, poster->authorities);
    curl->easy_setopt(easy, CURLOPT_URL, webhook->address);
    curl->easy_setopt(easy, CURLOPT_USERAGENT, "lcmqc/" LCMQC_VERSION);
    curl->easy_setopt(easy, CURLOPT_HTTPHEADER, headers);
    curl->easy_setopt(easy, CURLOPT_POSTFIELDS, body);
    CURLcode result = transfer(poster, easy);
    curl->easy_getinfo(easy, CURLINFO_RESPONSE_CODE, &status);
    curl->easy_cleanup(easy);
    curl->slist_free_all(headers);
    return outcome_of(arena, curl, result, status);
}

const struct message *post_failure_message(struct arena *arena, const char *failure,
                                           const char *detail)
{
    detail = text_or(detail, "?");
    if (text_equal(failure, "status"))
        return MESSAGE(arena, "the receiver answered with status {status}", "status", detail);
    if (text_equal(failure, "redirect"))
        return MESSAGE(arena, "the receiver redirects ({status}); give the final address", "status",
                       detail);
    if (text_equal(failure, "timeout"))
        return MESSAGE(arena, "the receiver did not answer in time");
    if (text_equal(failure, "name"))
        return MESSAGE(arena, "the receiver's host name was not found");
    if (text_equal(failure, "connect"))
        return MESSAGE(arena, "no connection could be made to the receiver");
    if (text_equal(failure, "certificate"))
        return MESSAGE(arena, "the receiver's certificate is not trusted, or is for another name");
    if (text_equal(failure, "authorities"))
        return MESSAGE(arena,
                       "the station's file of certificate authorities cannot be read as PEM");
    if (text_equal(failure, "library"))
        return MESSAGE(arena, "webhooks need the package libcurl4, which is missing");
    return MESSAGE(arena, "sending failed: {cause}", "cause", detail);
}
