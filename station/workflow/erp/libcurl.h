/* libcurl, loaded when it is first needed: linking it would have every command map its thirty
 * libraries at the start. */
#ifndef STATION_WORKFLOW_ERP_LIBCURL_H
#define STATION_WORKFLOW_ERP_LIBCURL_H

#include "base/error.h"

#include <curl/curl.h>

// clang-format off
#define LIBCURL_FUNCTIONS(F)                                                                       \
    F(global_init) F(easy_init) F(easy_setopt) F(easy_getinfo) F(easy_strerror) F(easy_cleanup)    \
    F(multi_init) F(multi_add_handle) F(multi_perform) F(multi_poll) F(multi_info_read)            \
    F(multi_remove_handle) F(multi_cleanup) F(slist_append) F(slist_free_all)                      \
    F(url) F(url_set) F(url_cleanup)
// clang-format on

/* Each member is the function curl_MEMBER. */
struct libcurl {
// NOLINTNEXTLINE(bugprone-macro-parentheses): `name` is being declared
#define LIBCURL_MEMBER(name) __typeof__(curl_##name) *name;
    LIBCURL_FUNCTIONS(LIBCURL_MEMBER)
};

/* For any thread. NULL with err when the library is not installed. It is never unloaded. */
const struct libcurl *libcurl_load(struct error *err);

#endif
