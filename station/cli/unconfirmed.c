#include "station/cli/unconfirmed.h"

#include "station/cli/output.h"

#include <stdio.h>

void warn_if_unconfirmed(struct call *call)
{
    if (!call->station->db_failure || call->warned_unconfirmed)
        return;
    call->warned_unconfirmed = true;
    print_warning(arena_format(
        call->arena, "this goes by the spec files, which an approved revision may outrank: %s",
        call->station->db_failure));
}

void print_if_unconfirmed(const struct call *call)
{
    if (call->station->db_failure && !call->json)
        puts("UNCONFIRMED: by the spec files alone, which an approved revision may outrank.");
}

bool print_json_by_specs(const struct call *call, json_t *answer)
{
    if (call->station->db_failure)
        json_put_text(answer, "spec_unconfirmed", call->station->db_failure);
    return print_json(answer);
}
