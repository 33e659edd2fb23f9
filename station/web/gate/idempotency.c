#include "station/web/gate/idempotency.h"

#include "base/message.h"
#include "base/values/random.h"
#include "station/web/gate/gate.h"
#include "station/web/route.h"
#include "station/workflow/accounts/secret.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

enum { KEEP_HOURS = 24, PRUNE_ONE_IN = 100, REPLY_MAX = 64 << 20 };

bool idempotency_claim(struct request *request, struct idempotency *claim, struct error *err)
{
    struct arena *arena = request->arena;
    const char *key = request_header(request, "Idempotency-Key");
    if (text_empty(key) || !request->caller.name || !text_equal(request->method, "POST"))
        return true;
    const char *folder = arena_format(arena, "%s/replies", request->site->folder);
    const char *path = arena_format(
        arena, "%s/%s", folder,
        secret_token_digest(
            arena, arena_format(arena, "%s\n%s\n%s", request->caller.name, request->path, key)));
    if (!file_make_folders(folder, err))
        return false;
    if (random_seed() % PRUNE_ONE_IN == 0)
        folder_prune(folder, KEEP_HOURS);
    int file = open(path, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0600);
    if (file >= 0) {
        close(file);
        claim->path = path;
        return true;
    }
    if (errno != EEXIST)
        return error_set(err, ERROR_STATION, "cannot write in %s: %s", folder, strerror(errno));
    struct bytes reply;
    claim->replayed = file_read(arena, path, REPLY_MAX, &reply, err) && reply.size;
    return claim->replayed
               ? reply_bytes(request, "application/json", reply)
               : error_say(err, ERROR_REFUSED,
                           MESSAGE(arena, "this was sent before; look whether it took effect "
                                          "before you enter it again"));
}

void idempotency_settle(const struct request *request, const struct idempotency *claim, bool done)
{
    /* Should the reply not get written, the empty claim still stops a repeat. */
    if (claim->path && !done)
        remove(claim->path);
    else if (claim->path && !request->route->secret)
        file_write(claim->path, request->reply.body.data, request->reply.body.size,
                   &(struct error){0});
}
