/* Specs and shared files in the database. A name is a field, as a shared file's has a slash. */
#include "station/web/api/api.h"
#include "station/workflow/specs/drafts.h"
#include "station/workflow/specs/view.h"

#include <string.h>

static bool list_specs(struct request *request, struct error *err)
{
    struct spec_entry_list entries;
    if (!request_station(request, err) ||
        !spec_entries_read(request->arena, request->station, &entries, err))
        return false;
    json_t *list = json_array();
    LIST_EACH (entry, &entries)
        json_array_append_new(list, spec_entry_to_json(entry, request->catalogue));
    return reply_json(request, json_pack("{so}", "specs", list));
}

static bool reply_entry(struct request *request, const char *name, struct error *err)
{
    struct spec_entry entry;
    return spec_entry_read(request->arena, request->station, name, &entry, err) &&
           reply_json(request, spec_entry_whole_json(request->arena, &entry, request->catalogue));
}

static bool reply_step(struct request *request, const struct controlled *after, struct error *err)
{
    return after && reply_entry(request, after->name, err);
}

static bool get_revisions(struct request *request, struct error *err)
{
    return request_station(request, err) &&
           reply_entry(request, request_text(request, "name"), err);
}

static bool read_yaml(struct request *request, bool editing, struct spec_yaml *yaml,
                      struct error *err)
{
    return request_station(request, err) &&
           spec_yaml_read(request->arena, request->station, request_text(request, "name"),
                          request_text(request, "revision"), editing, yaml, err);
}

static bool get_text(struct request *request, struct error *err)
{
    struct spec_yaml yaml;
    if (!read_yaml(request, true, &yaml, err))
        return false;
    const struct revision *revision = yaml.revision;
    const char *text = file_decode(request->arena, yaml.controlled->name, yaml.bytes, NULL, err);
    return text &&
           reply_json(request, json_pack("{ss so ss ss? ss?}", "name", yaml.controlled->name,
                                         "text", json_text(text), "stamp", yaml.stamp, "revision",
                                         revision ? revision->mark.label : NULL, "datasheet",
                                         revision ? revision->content.datasheet_name : NULL));
}

static bool download_yaml(struct request *request, struct error *err)
{
    struct spec_yaml yaml;
    if (!read_yaml(request, false, &yaml, err))
        return false;
    const char *name = yaml.controlled->name, *slash = strrchr(name, '/');
    return reply_bytes(request, NULL, yaml.bytes) &&
           reply_name(request, arena_format(request->arena, "%s.yaml", slash ? slash + 1 : name));
}

static bool save_draft(struct request *request, struct error *err)
{
    const struct draft_file file = {.name = request_text(request, "name"),
                                    .bytes = {text_or(request->body.data, ""), request->body.size},
                                    .based_on = json_get_text(request->fields, "based_on"),
                                    .unfinished = request_flag(request, "unfinished")};
    return request_station(request, err) &&
           reply_step(request, draft_save(request->arena, request->station, &file, err), err);
}

static bool attach_datasheet(struct request *request, struct error *err)
{
    return request_station(request, err) &&
           reply_step(request,
                      draft_attach(request->arena, request->station, request_text(request, "name"),
                                   text_or(request_text(request, "file"), "datasheet.pdf"),
                                   request->body, err),
                      err);
}

static bool get_datasheet(struct request *request, struct error *err)
{
    struct bytes bytes;
    const char *file =
        request_station(request, err)
            ? revision_datasheet(request->arena, request->station, request_text(request, "name"),
                                 request_text(request, "revision"), &bytes, err)
            : NULL;
    request->reply.framed = true;
    return file && reply_bytes(request, NULL, bytes) && reply_name(request, file);
}

static bool get_review(struct request *request, struct error *err)
{
    const struct review *review =
        request_station(request, err)
            ? revision_review(request->arena, request->station, request_text(request, "name"),
                              request_text(request, "revision"), err)
            : NULL;
    if (!review)
        return false;
    json_t *json = review_to_json(request->arena, review, request->catalogue);
    bool is_new = review->spec && review->seen && !review->before && !review->before_file;
    if (is_new) {
        request_speak_of(request, review->spec);
        json_object_set_new(json, "spec", request_spec_json(request, review->spec));
    }
    return reply_json(request, json);
}

static bool approve(struct request *request, struct error *err)
{
    const char *name = request_text(request, "name");
    return request_station(request, err) &&
           revision_approve(request->arena, request->station, name, request_text(request, "seen"),
                            request_text(request, "reason"), err) &&
           reply_entry(request, name, err);
}

static bool withdraw(struct request *request, struct error *err)
{
    return request_station(request, err) &&
           reply_step(request,
                      draft_withdraw(
                          request->arena, request->station, request_text(request, "name"),
                          request_text(request, "based_on"), request_text(request, "reason"), err),
                      err);
}

static bool restore(struct request *request, struct error *err)
{
    return request_station(request, err) &&
           reply_step(request,
                      draft_restore(request->arena, request->station, request_text(request, "name"),
                                    request_text(request, "revision"), err),
                      err);
}

const struct route revision_routes[] = {
    {"GET", "/specs", list_specs},
    {"GET", "/specs/revisions", get_revisions, "!name"},
    {"GET", "/specs/text", get_text, "!name revision"},
    {"GET", "/specs/yaml", download_yaml, "!name revision"},
    {"GET", "/specs/review", get_review, "!name revision"},
    {"GET", "/specs/datasheet", get_datasheet, "!name revision", .heavy = true},
    {"POST", "/specs/datasheet", attach_datasheet, "!name file", ATTACHMENT_MAX, .heavy = true},
    {"POST", "/specs/draft", save_draft, "name based_on unfinished?", NODE_FILE_MAX},
    {"POST", "/specs/approve", approve, "!name !seen !reason" SIGNED},
    {"POST", "/specs/withdraw", withdraw, "!name based_on !reason" SIGNED},
    {"POST", "/specs/restore", restore, "!name !revision" SIGNED},
    {0}};
