#include "station/workflow/erp/libcurl.h"

#include <dlfcn.h>
#include <pthread.h>

static struct libcurl curl;

static bool load(void)
{
    void *library = dlopen("libcurl.so.4", RTLD_NOW | RTLD_LOCAL);
    if (!library)
        return false;
    bool complete = true;
#define FIND(name)                                                                                 \
    curl.name = (__typeof__(curl.name))dlsym(library, "curl_" #name);                              \
    complete = complete && curl.name;
    LIBCURL_FUNCTIONS(FIND)
    return complete && curl.global_init(CURL_GLOBAL_DEFAULT) == CURLE_OK;
}

const struct libcurl *libcurl_load(struct error *err)
{
    static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
    static bool loaded;
    pthread_mutex_lock(&lock);
    loaded = loaded || load();
    bool ok = loaded;
    pthread_mutex_unlock(&lock);
    if (!ok)
        error_format(err, ERROR_STATION, "webhooks need the package libcurl4, which is missing");
    return ok ? &curl : NULL;
}
