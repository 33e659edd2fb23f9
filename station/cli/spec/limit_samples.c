/* The commands `limit-sample ...`. */
#include "station/workflow/limit_samples.h"

#include "base/files/file.h"
#include "db/journal/attachment.h"
#include "station/cli/command.h"
#include "station/cli/lot/print.h"
#include "station/cli/output.h"
#include "station/cli/spec/limit_samples.h"

#include <stdio.h>

static void print_samples(struct arena *arena, const json_t *json, const char *list,
                          const char *heading)
{
    struct grid grid = {.arena = arena, .indent = 2};
    JSON_EACH (sample, json, list) {
        GRID_ROW(&grid, arena_format(arena, "clause %s", json_get_text(sample, "clause")),
                 json_get_text(sample, "title"),
                 arena_format(arena, "signed by %s on %s", json_get_text(sample, "signer"),
                              json_get_text(sample, "signed_on")),
                 json_get_text(sample, "note"));
        if (json_get_text(sample, "ended"))
            GRID_ROW(&grid, NULL, NULL,
                     arena_format(arena, "%s by %s", json_get_text(sample, "ended"),
                                  json_get_text(sample, "ended_by")),
                     json_get_text(sample, "reason"));
    }
    if (json_array_size(json_object_get(json, list)))
        puts(heading);
    grid_print(&grid);
}

void limit_samples_print_in_force(struct call *call, const struct spec *spec)
{
    const json_t *json = limit_samples_json(call->arena, call->station, spec, &(struct error){0});
    print_samples(call->arena, json, "limit_samples",
                  "Limit samples (`lcmqc limit-sample photo` writes one's photo to a file):");
}

static const struct spec *spec_of(struct call *call, struct error *err)
{
    return station_spec(call->station, call->arguments.items[0], err);
}

static struct sample_choice choice_of(const struct call *call)
{
    return (struct sample_choice){.clause = call->arguments.items[1],
                                  .unplaced = call_flag(call, "unplaced")};
}

static bool show(struct call *call, const struct spec *spec, struct error *err)
{
    json_t *json = limit_samples_json(call->arena, call->station, spec, err);
    if (!json || call->json)
        return json && print_json(json_incref(json));
    if (!json_array_size(json_object_get(json, "limit_samples")))
        printf("%s has no limit sample in force.\n", spec->id);
    print_samples(call->arena, json, "limit_samples", "In force:");
    print_samples(
        call->arena, json, "unplaced",
        "Shown for older lots only, as the spec has no such clause; withdraw with --unplaced:");
    print_samples(call->arena, json, "earlier", "Earlier:");
    return true;
}

static bool run_list(struct call *call, struct error *err)
{
    const struct spec *spec = spec_of(call, err);
    return spec && show(call, spec, err);
}

static bool run_attach(struct call *call, struct error *err)
{
    const struct spec *spec = spec_of(call, err);
    struct limit_sample sample = {.clause = call->arguments.items[1],
                                  .signer = call_option(call, "signer"),
                                  .signed_on = call_option(call, "signed-on"),
                                  .note = call_option(call, "note")};
    return spec && photo_read(call->arena, call_option(call, "photo"), &sample.photo, err) &&
           limit_sample_attach(call->station, spec, &sample, err) && show(call, spec, err);
}

static bool run_withdraw(struct call *call, struct error *err)
{
    const struct spec *spec = spec_of(call, err);
    return spec &&
           limit_sample_withdraw(call->station, spec, choice_of(call), call_option(call, "reason"),
                                 err) &&
           show(call, spec, err);
}

static bool run_photo(struct call *call, struct error *err)
{
    const char *path = call_option(call, "output");
    if (!text_ends(path, ".jpg") && !text_ends(path, ".jpeg"))
        return error_set(err, ERROR_INPUT, "the output file's name must end in .jpg, unlike %s",
                         path);
    const struct spec *spec = spec_of(call, err);
    struct kept_sample_list all;
    if (!spec || !limit_samples_read(call->arena, call->station, spec, &all, err))
        return false;
    const struct kept_sample *sample = limit_sample_find(call->arena, &all, choice_of(call), err);
    struct bytes photo;
    if (!sample ||
        !attachment_get(call->arena, call->station->db,
                        json_get_text(sample->record->body, "photo"), &photo, err) ||
        !file_write(path, photo.data, photo.size, err))
        return false;
    if (call->json)
        return print_json(json_pack("{so}", "file", json_text(path)));
    printf("Wrote %s\n", text_printable(call->arena, path));
    return true;
}

#define UNPLACED_OPTION                                                                            \
    {                                                                                              \
        "unplaced", NULL,                                                                          \
            "the sample whose clause is gone, not that of the clause with its number"              \
    }

const struct command limit_sample_commands[] = {
    {.name = "limit-sample attach",
     .arguments = "MODEL CLAUSE",
     .summary = "Attach the photo of a signed limit sample to a clause (engineer)",
     .details = "It replaces the clause's sample, if there is one. The bench shows it.",
     .example = "lcmqc limit-sample attach WG12864A 1.8 --photo pale.jpg --signer \"Vendor QA\" "
                "--signed-on 2026-03-04",
     .options = OPTIONS({"photo", "FILE", "a PNG or JPEG of the sample", OPTION_REQUIRED},
                        {"signer", "NAME", "who signed the sample", OPTION_REQUIRED},
                        {"signed-on", "DATE", "when it was signed", OPTION_REQUIRED},
                        {"note", "TEXT", "what to compare, or where the sample is kept"}),
     .run = run_attach},
    {.name = "limit-sample list",
     .arguments = "MODEL",
     .summary = "List a model's limit samples, and those before them",
     .example = "lcmqc limit-sample list WG12864A",
     .run = run_list},
    {.name = "limit-sample photo",
     .arguments = "MODEL CLAUSE",
     .summary = "Write the photo of a clause's limit sample to a file",
     .example = "lcmqc limit-sample photo WG12864A 1.8 -o pale.jpg",
     .options = OPTIONS({"output", "FILE", "a .jpg file", OPTION_REQUIRED}, UNPLACED_OPTION),
     .run = run_photo},
    {.name = "limit-sample withdraw",
     .arguments = "MODEL CLAUSE",
     .summary = "Withdraw a clause's limit sample (engineer)",
     .example = "lcmqc limit-sample withdraw WG12864A 1.8 --reason \"the sample has faded\"",
     .options = OPTIONS({"reason", "TEXT", "why", OPTION_REQUIRED}, UNPLACED_OPTION),
     .run = run_withdraw},
    {0}};
