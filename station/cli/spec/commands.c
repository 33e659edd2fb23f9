/* `spec list`, `show`, `check`, `diff`, `decode` and `new`. */
#include "station/cli/spec/commands.h"
#include "base/files/file.h"
#include "db/lots.h"
#include "domain/spec/json.h"
#include "domain/spec/version.h"
#include "specs/parts/part.h"
#include "specs/specs.h"
#include "station/cli/command.h"
#include "station/cli/output.h"
#include "station/cli/spec/print.h"
#include "station/cli/spec/revision_print.h"
#include "station/cli/unconfirmed.h"
#include "station/workflow/spec_editor/starting.h"
#include "station/workflow/specs/difference.h"

#include <stdio.h>
#include <string.h>

/* What `spec revisions` says of a model that was named by its id; nothing for any other name. */
static struct message_list notices_of(struct call *call, const char *model)
{
    struct spec_entry entry = {0};
    bool known = spec_entry_read(call->arena, call->station, model, &entry, &(struct error){0});
    return known ? entry.notices : (struct message_list){0};
}

static json_t *with_origin(json_t *json, const struct spec *spec,
                           const struct message_list *notices)
{
    json_object_set_new(json, "revision",
                        revision_mark_view(revision_mark_find(&spec->revisions, spec->id)));
    json_object_set_new(json, "notices", message_texts_json(notices, NULL));
    return json;
}

static bool list(struct call *call, struct error *err)
{
    struct arena *arena = call->arena;
    struct spec_entry_list entries;
    if (!spec_entries_read(arena, call->station, &entries, err))
        return false;
    struct grid grid = {.arena = arena};
    json_t *models = json_keep(arena, json_array());
    GRID_ROW(&grid, "MODEL", "VENDOR", "VERSION", "FROM", "DESCRIPTION");
    LIST_EACH (entry, &entries) {
        bool in_force =
            entry->controlled->current || entry->file || !entry->controlled->revisions.count;
        if (entry->shared || !in_force)
            continue;
        struct error cause;
        const struct spec *spec = station_spec(call->station, entry->name, &cause);
        if (spec)
            GRID_ROW(&grid, spec->id, spec->vendor, spec->version, spec_entry_state(arena, entry),
                     spec->description);
        else
            GRID_ROW(&grid, entry->name, NULL, NULL, NULL,
                     arena_format(arena, "UNUSABLE: %s", cause.text));
        json_array_append_new(
            models, spec ? with_origin(spec_summary_to_json(spec), spec, &entry->notices)
                         : json_pack("{so ss}", "id", json_text(entry->name), "error", cause.text));
    }
    if (call->json)
        return print_json_by_specs(call, json_pack("{sO}", "models", models));
    grid_print(&grid);
    LIST_EACH (entry, &entries)
        print_notices(arena, &entry->notices);
    return true;
}

/* "WH1602C-YGH-CTK@2" */
static const struct spec *named_revision(struct call *call, const char *name, const char *label,
                                         struct error *err)
{
    const struct review *review = revision_review(call->arena, call->station, name, label, err);
    if (!review && call->station->db_failure)
        error_set(err, ERROR_STATION, "%s", call->station->db_failure);
    if (review && !review->spec && problems_clear(&review->problems, err))
        error_format(err, ERROR_INPUT, "%s is a shared file; see lcmqc spec review", name);
    return review ? review->spec : NULL;
}

/* A mistyped model must not create a database, nor be reported as an unknown lot. */
const struct spec *model_or_lot(struct call *call, const char *name, struct error *err)
{
    struct station *station = call->station;
    const char *at = strrchr(name, '@');
    if (at && !file_exists(name))
        return named_revision(call, arena_slice(call->arena, name, (size_t)(at - name)), at + 1,
                              err);
    const struct spec *spec = station_spec(station, name, err);
    if (spec || err->kind != ERROR_NOT_FOUND ||
        !(db_is_server(station->config.db) || file_exists(station->config.db)))
        return spec;
    struct error cause;
    struct db *db = station_db(station, &cause);
    const struct lot *lot = db ? db_lot_load(call->arena, db, name, &cause) : NULL;
    if (!lot && db && cause.kind == ERROR_STATION)
        *err = cause;
    return lot ? station_stored_spec(station, lot->spec, err) : NULL;
}

static bool show(struct call *call, struct error *err)
{
    const struct spec *spec = model_or_lot(call, call->arguments.items[0], err);
    if (!spec)
        return false;
    struct message_list notices = {0};
    if (spec->path || spec->revisions.count)
        notices = notices_of(call, spec->id);
    if (call->json)
        return print_json_by_specs(call, with_origin(spec_to_json(spec), spec, &notices));
    print_spec(call->arena, spec);
    print_notices(call->arena, &notices);
    return true;
}

/* Models share files, so the same problem may come up more than once. */
static void report_problem(struct call *call, const struct problem *problem, json_t *list,
                           struct text_list *said)
{
    struct arena *arena = call->arena;
    const char *severity = problem->warning ? "warning" : "error";
    const char *line = problem->line ? arena_format(arena, "%s:%d: %s: %s", problem->file,
                                                    problem->line, severity, problem->message)
                                     : arena_format(arena, "%s: %s", severity, problem->message);
    if (text_list_find(said, line) >= 0)
        return;
    text_list_add(arena, said, line);
    json_array_append_new(list, json_pack("{so si ss ss}", "file", json_text(problem->file), "line",
                                          problem->line, "severity", severity, "message",
                                          problem->message));
    if (!call->json)
        printf("%s\n", text_printable(arena, line));
}

static bool check(struct call *call, struct error *err)
{
    struct arena *arena = call->arena;
    struct text_list models = call->arguments, said = {0};
    json_t *list = json_keep(arena, json_array());
    bool ok = true;
    if (!models.count && !station_model_ids(arena, call->station, &models, err))
        return false;
    LIST_EACH (model, &models) {
        struct problems problems = {.arena = arena};
        const struct spec *spec;
        if (!station_check_spec(call->station, *model, &problems, &spec, err))
            return false;
        LIST_EACH (problem, &problems)
            report_problem(call, problem, list, &said);
        if (spec && !call->json)
            printf("%s: no mistakes\n", spec->id);
        ok = ok && problems_clear(&problems, err);
    }
    if (call->json)
        print_json_by_specs(call, json_pack("{sO}", "problems", list));
    return ok;
}

static bool diff(struct call *call, struct error *err)
{
    struct arena *arena = call->arena;
    const struct spec *before = model_or_lot(call, call->arguments.items[0], err);
    const struct spec *after = before ? model_or_lot(call, call->arguments.items[1], err) : NULL;
    if (!after)
        return false;
    struct spec_change_list changes = spec_difference(arena, call->station, before, after);
    json_t *list = json_keep(arena, spec_changes_to_json(&changes));
    struct grid grid = {.arena = arena};
    grid_add_changes(&grid, &changes);
    if (changes.count && text_alike(arena, before->id, after->id) &&
        versions_are_same(arena, before->version, after->version))
        print_warning("the two differ, but carry the same version");
    if (call->json)
        return print_json_by_specs(call, json_pack("{so so sO}", "before",
                                                   spec_summary_to_json(before), "after",
                                                   spec_summary_to_json(after), "changes", list));
    if (!changes.count)
        GRID_ROW(&grid, "No differences.");
    grid_print(&grid);
    return true;
}

static bool decode(struct call *call, struct error *err)
{
    struct arena *arena = call->arena;
    const char *folder = call->station->config.specs, *ordered = call_option(call, "ordered");
    const struct part *part = part_decode(arena, folder, call->arguments.items[0], err);
    if (!part || (ordered && !part_decode(arena, folder, ordered, err)))
        return false;
    const struct message *difference =
        ordered ? part_difference(arena, folder, ordered, part->number) : NULL;
    json_t *fields = json_keep(arena, json_array());
    struct grid grid = {.arena = arena};
    struct text_list unknown = {0};
    LIST_EACH (field, &part->fields) {
        json_array_append_new(fields, json_pack("{ss ss ss?}", "name", field->name, "code",
                                                field->code, "meaning", field->meaning));
        GRID_ROW(&grid, field->code, field->name, text_or(field->meaning, "UNKNOWN CODE"));
        if (!field->meaning)
            text_list_add(arena, &unknown, field->code);
    }
    if (call->json)
        return print_json(json_pack("{ss ss sO so ss?}", "part", part->number, "vendor",
                                    part->vendor, "fields", fields, "unknown", json_texts(&unknown),
                                    "difference",
                                    difference ? message_text(arena, difference) : NULL));
    grid_print(&grid);
    if (difference)
        printf("Not as ordered: %s.\n", text_printable(arena, message_text(arena, difference)));
    return true;
}

static bool make_draft(struct call *call, struct spec_draft *draft, struct error *err)
{
    struct arena *arena = call->arena;
    const char *folder = call->station->config.specs, *number = call->arguments.items[0];
    const char *like = call_option(call, "like");
    const struct spec_difference stated = {call_option(call, "supply"),
                                           call_option(call, "backlight")};
    bool is_stated = stated.supply || stated.backlight;
    if (is_stated && !like)
        return error_set(err, ERROR_INPUT, "name the model that it differs from, with --like");
    if (!is_stated && !(like && spec_has_variant(arena, folder, like, number) &&
                        !text_alike(arena, like, number)))
        return spec_draft_at_station(arena, call->station, number, like, draft, err);
    const struct spec *base = station_spec(call->station, like, err);
    return base && spec_draft_variant(arena, folder, number, base, &stated, draft, err);
}

static bool start(struct call *call, struct error *err)
{
    struct arena *arena = call->arena;
    const char *folder = call->station->config.specs;
    struct spec_draft draft;
    if (!make_draft(call, &draft, err))
        return false;
    const char *path = text_or(call_option(call, "output"),
                               arena_format(arena, "%s/%s.yaml", text_or(folder, "."), draft.id));
    if (file_exists(path))
        return error_set(err, ERROR_REFUSED, "%s exists already; name another file with -o", path);
    if (!file_write(path, draft.text, strlen(draft.text), err))
        return false;
    if (call->json)
        return print_json_by_specs(call, json_pack("{ss ss so si sb}", "id", draft.id, "like",
                                                   draft.like, "file", json_text(path), "blanks",
                                                   draft.blanks, "variant", draft.variant));
    printf("Wrote %s, %s %s.\n", path, draft.variant ? "a variant of" : "starting from",
           draft.like);
    if (draft.blanks)
        printf("Fill in its %d %s, then run: ", draft.blanks,
               draft.blanks > 1 ? "blanks" : "blank");
    else
        printf("It has no blanks. Run: ");
    printf("lcmqc spec check %s\n", path);
    return true;
}

const struct command spec_commands[] = {
    {.name = "spec list",
     .summary = "List the models",
     .example = "lcmqc spec list --specs ./our-specs",
     .run = list,
     .needs_no_db = true},
    {.name = "spec show",
     .arguments = "MODEL",
     .summary = "Show all that is required of a model, and what was assumed",
     .details = "A lot's id in place of MODEL shows the spec that the lot was opened with,\n"
                "and MODEL@2 or MODEL@draft shows that revision.",
     .example = "lcmqc spec show WH1602C-YGH-CTK",
     .run = show,
     .needs_no_db = true},
    {.name = "spec check",
     .arguments = "[MODEL...]",
     .summary = "Find mistakes and contradictions in specs",
     .details = "Checks every model when none is named. A mistake makes the exit status 2; a\n"
                "warning does not.",
     .example = "lcmqc spec check ./WH2004A-YGH-CT.yaml",
     .run = check,
     .needs_no_db = true},
    {.name = "spec diff",
     .arguments = "BEFORE AFTER",
     .summary = "Show what changed between two specs",
     .details = "Each is a model, MODEL@REVISION, a spec file, or a lot's id for its spec.\n"
                "Changes in included files count; comments and layout do not.",
     .example = "lcmqc spec diff WH1602C-YGH-CTK ./WH1602C-YGH-CTK.yaml",
     .run = diff,
     .needs_no_db = true},
    {.name = "spec decode",
     .arguments = "PART",
     .summary = "Explain a part number field by field",
     .example = "lcmqc spec decode WH1602C-TGH-CTK --ordered WH1602C-YGH-CTK",
     .options = OPTIONS({"ordered", "PART", "also say how it differs from this part"}),
     .run = decode},
    {.name = "spec new",
     .arguments = "PART",
     .summary = "Start a spec file from the nearest model",
     .details = "What the part number does not tell is left as FILL IN, and the spec cannot be\n"
                "used until none is left. A part that differs from a model only in colour or\n"
                "supply gets a short file, which states just that.",
     .example = "lcmqc spec new WH2004A-TMI-CT",
     .options =
         OPTIONS({"like", "MODEL", "start from this model, or a template such as manual"},
                 {"supply", "VOLTS", "it differs from that model in its supply, such as 3.3V"},
                 {"backlight", "COLOUR", "it differs from that model in its backlight"},
                 {"output", "FILE", "default: PART.yaml, in the --specs folder or here"}),
     .run = start,
     .needs_no_db = true},
    {0},
};
