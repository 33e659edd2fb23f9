#include "db/station_records.h"
#include "station/cli/access/signing.h"
#include "station/cli/clock_warning.h"
#include "station/cli/command.h"
#include "station/cli/output.h"
#include "station/cli/unconfirmed.h"

#include <errno.h>
#include <pwd.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum status { STATUS_DONE, STATUS_FAILED, STATUS_REFUSED, STATUS_STATION_FAULT };

static const char *operator_name(const struct call *call, struct error *err)
{
    const char *name = call_option(call, "operator");
    if (!name) {
        const struct passwd *account = getpwuid(getuid());
        name = account ? account->pw_name : text_or(getenv("USER"), "unknown");
    }
    return text_field(call->arena, "the operator's name", name, TEXT_NAME_MAX, err);
}

static bool run_command(struct call *call, struct error *err)
{
    struct config config;
    const char *actor = operator_name(call, err);
    if (!actor || !config_load(call->arena, &config, err))
        return false;
    config.db = call_flag(call, "db") ? call_option(call, "db") : config.db;
    config.specs = text_or(call_option(call, "specs"), config.specs);
    if (config.specs && !file_exists(config.specs))
        return error_set(err, ERROR_NOT_FOUND, "there is no folder of specs at %s", config.specs);
    call->station = station_new(&config, actor);
    call->station->authorize = signing_authorize;
    call->station->can_do_without_db = call->command->needs_no_db;
    bool ok = call->command->run(call, err);
    if (ok)
        print_if_unconfirmed(call);
    warn_if_unconfirmed(call);
    if (ok && call->station->db && db_was_written(call->station->db))
        warn_of_clock(call);
    station_free(call->station);
    return ok;
}

static bool run(struct call *call, struct error *err)
{
    if (call_flag(call, "version"))
        puts("lcmqc " LCMQC_VERSION);
    else if (call->command && !call_flag(call, "help"))
        return run_command(call, err);
    else
        help_print(call);
    return call->command || call_flag(call, "help") || call_flag(call, "version") ||
           error_set(err, ERROR_INPUT, "name one of these commands");
}

int main(int argc, char **argv)
{
    /* A closed pipe or a file size limit must come back as an error, so that power is switched off.
     */
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
    struct error err = {0};
    struct call call = {.arena = arena_new()};
    bool ok = call_parse(&call, argc, argv, &err) && run(&call, &err);
    if (fflush(stdout) != 0 && errno != EPIPE && ok)
        ok = error_set(&err, ERROR_STATION, "cannot write the output: %s", strerror(errno));
    arena_free(call.arena);
    if (ok)
        return call.failed ? STATUS_FAILED : STATUS_DONE;
    fprintf(stderr, "lcmqc: %s\n", err.text);
    return err.kind >= ERROR_STATION ? STATUS_STATION_FAULT : STATUS_REFUSED;
}
