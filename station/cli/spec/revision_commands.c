/* The commands for specs and shared files in the database. */
#include "station/cli/command.h"
#include "station/cli/spec/revision_print.h"
#include "station/workflow/specs/drafts.h"

#include <stdio.h>

static bool show_revisions(struct call *call, const char *name, struct error *err)
{
    struct spec_entry entry;
    if (!spec_entry_read(call->arena, call->station, name, &entry, err))
        return false;
    if (call->json)
        return print_json(spec_entry_whole_json(call->arena, &entry, NULL));
    print_revisions(call->arena, &entry);
    return true;
}

static bool show_review(struct call *call, const char *name, const char *label, struct error *err)
{
    const struct review *review = revision_review(call->arena, call->station, name, label, err);
    if (review && call->json)
        return print_json(review_to_json(call->arena, review, NULL));
    if (review)
        print_review(call->arena, review);
    return review != NULL;
}

static bool show_draft(struct call *call, const struct controlled *after, struct error *err)
{
    if (after && !after->draft && !call->json)
        printf("Nothing was changed: this is the revision in force.\n");
    return after && show_review(call, after->name, NULL, err);
}

static bool revisions(struct call *call, struct error *err)
{
    struct arena *arena = call->arena;
    struct spec_entry_list entries;
    if (call->arguments.count)
        return show_revisions(call, call->arguments.items[0], err);
    if (!spec_entries_read(arena, call->station, &entries, err))
        return false;
    struct grid grid = {.arena = arena};
    json_t *list = json_keep(arena, json_array());
    GRID_ROW(&grid, "NAME", "KIND", "IN FORCE", "APPROVED");
    LIST_EACH (entry, &entries) {
        const struct revision *current = entry->controlled->current;
        json_array_append_new(list, spec_entry_to_json(entry, NULL));
        GRID_ROW(&grid, entry->name, entry->shared ? "shared" : "model",
                 spec_entry_state(arena, entry),
                 current ? signature_text(arena, &current->mark.approved) : NULL);
    }
    if (call->json)
        return print_json(json_pack("{sO}", "specs", list));
    grid_print(&grid);
    LIST_EACH (entry, &entries)
        print_notices(arena, &entry->notices);
    return true;
}

static bool import(struct call *call, struct error *err)
{
    struct arena *arena = call->arena;
    struct draft_file file = {call_option(call, "as"), call->arguments.items[0],
                              .based_on = call_option(call, "based-on"),
                              .datasheet_name = call_option(call, "datasheet")};
    return file_read(arena, file.path, NODE_FILE_MAX, &file.bytes, err) &&
           (!file.datasheet_name ||
            file_read(arena, file.datasheet_name, ATTACHMENT_MAX, &file.datasheet, err)) &&
           show_draft(call, draft_save(arena, call->station, &file, err), err);
}

static bool export(struct call *call, struct error *err)
{
    const char *path = call_option(call, "output");
    struct spec_yaml yaml;
    if (!spec_yaml_read(call->arena, call->station, call->arguments.items[0],
                        call_option(call, "revision"), false, &yaml, err) ||
        (path && !file_write(path, yaml.bytes.data, yaml.bytes.size, err)))
        return false;
    const struct revision *revision = yaml.revision;
    const char *stamp = revision_stamp(revision);
    if (call->json)
        return print_json(json_pack(
            "{ss ss? ss so}", "name", yaml.controlled->name, "revision",
            revision ? revision->mark.label : NULL, "stamp", stamp, "text",
            json_text(file_decode(call->arena, yaml.controlled->name, yaml.bytes, NULL, err))));
    if (!path)
        fwrite(yaml.bytes.data, 1, yaml.bytes.size, stdout);
    else if (revision)
        printf("Wrote %s. Bring it back with: lcmqc spec import %s --based-on %s\n", path, path,
               stamp);
    else
        printf("Wrote %s.\n", path);
    return true;
}

static bool attach(struct call *call, struct error *err)
{
    const char *path = call->arguments.items[1];
    struct bytes bytes;
    return file_read(call->arena, path, ATTACHMENT_MAX, &bytes, err) &&
           show_draft(
               call,
               draft_attach(call->arena, call->station, call->arguments.items[0], path, bytes, err),
               err);
}

static bool datasheet(struct call *call, struct error *err)
{
    const char *path = call_option(call, "output");
    struct bytes bytes;
    const char *name = revision_datasheet(call->arena, call->station, call->arguments.items[0],
                                          call_option(call, "revision"), &bytes, err);
    if (!name || !file_write(path, bytes.data, bytes.size, err))
        return false;
    if (call->json)
        return print_json(json_pack("{ss so}", "datasheet", name, "file", json_text(path)));
    printf("Wrote %s, which was attached as %s.\n", path, name);
    return true;
}

static bool review(struct call *call, struct error *err)
{
    return show_review(call, call->arguments.items[0], call_option(call, "revision"), err);
}

static bool approve(struct call *call, struct error *err)
{
    const struct review *approved =
        revision_approve(call->arena, call->station, call->arguments.items[0],
                         call_option(call, "seen"), call_option(call, "reason"), err);
    if (!approved || !show_revisions(call, approved->controlled->name, err))
        return false;
    LIST_EACH (effect, &approved->effects)
        if (!call->json)
            printf("%s includes it, and %s.\n", text_printable(call->arena, effect->model),
                   effect->controlled->current ? "has a new revision" : "is a file");
    return true;
}

static bool withdraw(struct call *call, struct error *err)
{
    const struct controlled *after =
        draft_withdraw(call->arena, call->station, call->arguments.items[0], NULL,
                       call_option(call, "reason"), err);
    return after && show_revisions(call, after->name, err);
}

static bool restore(struct call *call, struct error *err)
{
    return show_draft(call,
                      draft_restore(call->arena, call->station, call->arguments.items[0],
                                    call->arguments.items[1], err),
                      err);
}

#define REVISION_OPTION                                                                            \
    {                                                                                              \
        "revision", "N", "this revision, or draft"                                                 \
    }

const struct command revision_commands[] = {
    {.name = "spec import",
     .arguments = "FILE",
     .summary = "Put a spec or a shared file in the database, as a draft",
     .details = "No lot uses it until it is approved. A file with a mistake is refused.",
     .example = "lcmqc spec import ./WH2004A-YGH-CT.yaml --datasheet ./WH2004A.pdf",
     .options = OPTIONS({"datasheet", "FILE", "default: that of the revision before"},
                        {"as", "NAME", "what models include a shared file as: criteria/ours"},
                        {"based-on", "STAMP", "refuse if it has changed since this export"}),
     .run = import},
    {.name = "spec review",
     .arguments = "NAME",
     .summary = "Show what a draft would change, and in which models",
     .details = "With no draft, or with --revision, it shows what that revision changed.",
     .example = "lcmqc spec review criteria/winstar",
     .options = OPTIONS(REVISION_OPTION),
     .run = review},
    {.name = "spec approve",
     .arguments = "NAME",
     .summary = "Approve the draft, for every station's next lot",
     .details = "Each approved model that includes it gets a new revision too.",
     .example = "lcmqc spec approve WH2004A-YGH-CT --reason \"datasheet issue C\"",
     .options = OPTIONS({"reason", "TEXT", "why", OPTION_REQUIRED},
                        {"seen", "CODE", "from spec review; needed for another person's draft"}),
     .run = approve},
    {.name = "spec withdraw",
     .arguments = "NAME",
     .summary = "Withdraw the draft",
     .example = "lcmqc spec withdraw WH2004A-YGH-CT --reason \"wrong datasheet\"",
     .options = OPTIONS({"reason", "TEXT", "why", OPTION_REQUIRED}),
     .run = withdraw},
    {.name = "spec restore",
     .arguments = "NAME REVISION",
     .summary = "Begin a draft that goes back to an earlier revision",
     .example = "lcmqc spec restore WH2004A-YGH-CT 1",
     .run = restore},
    {.name = "spec revisions",
     .arguments = "[NAME]",
     .summary = "List the revisions of one spec, or what is in force of all",
     .example = "lcmqc spec revisions WH2004A-YGH-CT",
     .run = revisions},
    {.name = "spec export",
     .arguments = "NAME",
     .summary = "Write a spec or a shared file as the YAML that it came as",
     .example = "lcmqc spec export criteria/winstar -o ours.yaml",
     .options = OPTIONS(REVISION_OPTION, {"output", "FILE", "default: standard output"}),
     .run = export},
    {.name = "spec attach",
     .arguments = "NAME FILE",
     .summary = "Attach a datasheet to the draft, which is begun if there is none",
     .example = "lcmqc spec attach WH1602C-YGH-CTK ./WH1602C.pdf",
     .run = attach},
    {.name = "spec datasheet",
     .arguments = "NAME",
     .summary = "Save the datasheet of a revision",
     .example = "lcmqc spec datasheet WH1602C-YGH-CTK --revision 1 -o sheet.pdf",
     .options = OPTIONS(REVISION_OPTION, {"output", "FILE", "where to write it", OPTION_REQUIRED}),
     .run = datasheet},
    {0},
};
