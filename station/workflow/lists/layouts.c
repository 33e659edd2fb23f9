#include "station/workflow/lists/layouts.h"

#include "base/tables/view.h"
#include "base/values/date.h"
#include "db/journal/journal.h"

#include <string.h>

#define LAYOUT_SUBJECT "layout/"
#define LAYOUT_FORGOTTEN "layout.forgotten"
#define LAYOUT_REMEMBERED "layout.remembered"

enum { HEADERS_KEPT = 40 };

/* The last record of each layout that is not forgotten. */
static bool read_layouts(struct arena *arena, struct station *station, struct record_list *layouts,
                         struct error *err)
{
    struct db *db = station_db(station, err);
    struct text_list subjects = {0};
    if (!db || !journal_subjects(arena, db, LAYOUT_SUBJECT, &subjects, err))
        return false;
    LIST_EACH (subject, &subjects) {
        const struct record *last;
        if (!journal_last(arena, db, *subject, &last, err))
            return false;
        if (last && text_equal(last->kind, LAYOUT_REMEMBERED))
            *LIST_PUSH(arena, layouts) = *last;
    }
    return true;
}

static const char *own_words_file(struct arena *arena, const struct config *config)
{
    if (!config->path)
        return NULL;
    const char *slash = strrchr(config->path, '/');
    const char *path = arena_format(arena, "%.*slists.yaml",
                                    slash ? (int)(slash + 1 - config->path) : 0, config->path);
    return file_exists(path) ? path : NULL;
}

bool layouts_recall(struct arena *arena, struct station *station, struct table_options *options,
                    struct error *err)
{
    struct record_list layouts = {0};
    const char *place = station->config.db;
    bool has_database = station->db || strstr(place, "://") || file_exists(place);
    options->words = table_words_load(arena, own_words_file(arena, &station->config), err);
    if (!options->words || (has_database && !read_layouts(arena, station, &layouts, err)))
        return false;
    options->remembered = (struct table_choice_list){0};
    LIST_EACH (layout, &layouts) {
        const json_t *choice = json_object_get(layout->body, "choice");
        *LIST_PUSH(arena, &options->remembered) =
            (struct table_choice){.encoding = json_get_text(choice, "encoding"),
                                  .date_order = json_get_text(choice, "date_order"),
                                  .decimal = json_get_text(choice, "decimal"),
                                  .columns = json_get_texts(arena, choice, "columns"),
                                  .units = json_get_texts(arena, choice, "units"),
                                  .layout = json_get_text(layout->body, "layout"),
                                  .three_decimals = json_get_flag(choice, "three_decimals")};
    }
    return true;
}

static json_t *choice_to_json(const struct table_choice *choice)
{
    return json_prune(json_pack("{so so so so so}", "encoding", json_text(choice->encoding),
                                "date_order", json_text(choice->date_order), "decimal",
                                json_text(choice->decimal), "columns", json_texts(&choice->columns),
                                "units", json_texts(&choice->units)));
}

static bool remember(struct arena *arena, struct station *station, const struct table *table,
                     const char *kind, json_t *reading, struct error *err)
{
    struct table_choice lasting = table_lasting_choice(arena, table);
    json_t *choice = json_keep(arena, choice_to_json(&lasting));
    if (lasting.three_decimals)
        json_put_flag(choice, "three_decimals", true);
    const char *subject = arena_format(arena, LAYOUT_SUBJECT "%s", lasting.layout);
    const struct record *last;
    if (!json_object_size(choice))
        return true;
    if (!journal_last(arena, station->db, subject, &last, err))
        return false;
    if (last && json_equal(json_object_get(last->body, "choice"), choice))
        return true;
    json_t *body = json_pack("{ss ss sO}", "layout", lasting.layout, "for", kind, "choice", choice);
    json_t *headers = json_put_list(body, "headers");
    JSON_EACH (column, reading, "columns")
        if (json_array_size(headers) < HEADERS_KEPT && json_get_text(column, "header"))
            json_array_append_new(headers, json_text(json_get_text(column, "header")));
    json_put_flag(reading, "saved", true);
    return journal_append(station->db, subject, LAYOUT_REMEMBERED, station->actor, body, err);
}

bool layouts_remember(struct station *station, const struct table *table, const char *kind,
                      json_t *reading, struct error *err)
{
    struct arena *arena = arena_new();
    bool ok = remember(arena, station, table, kind, reading, err);
    arena_free(arena);
    return ok;
}

json_t *layouts_to_json(struct arena *arena, struct station *station, struct error *err)
{
    struct record_list layouts = {0};
    if (!read_layouts(arena, station, &layouts, err))
        return NULL;
    json_t *json = json_object(), *list = json_put_list(json, "layouts");
    LIST_EACH (layout, &layouts) {
        json_t *item = json_object();
        static const char *const members[] = {"layout", "for", "headers", "choice"};
        for (size_t i = 0; i < COUNT_OF(members); i++)
            json_object_set(item, members[i], json_object_get(layout->body, members[i]));
        json_put_text(item, "by", layout->by.name);
        json_put_text(item, "at", moment_iso(arena, layout->by.at));
        json_array_append_new(list, item);
    }
    return json;
}

bool layouts_forget(struct station *station, const char *id, struct error *err)
{
    struct arena *arena = arena_new();
    id = text_fold(arena, text_printable(arena, text_shorten(arena, id, TEXT_NAME_MAX)));
    const char *subject = arena_format(arena, LAYOUT_SUBJECT "%s", id);
    struct db *db = station_db(station, err);
    const struct record *last = NULL;
    bool ok = db && journal_last(arena, db, subject, &last, err);
    if (ok && (!last || !text_equal(last->kind, LAYOUT_REMEMBERED)))
        ok = error_set(err, ERROR_NOT_FOUND,
                       "no layout %s is remembered; see lcmqc list-layout list", id);
    ok = ok && journal_append(db, subject, LAYOUT_FORGOTTEN, station->actor,
                              json_pack("{ss}", "layout", id), err);
    arena_free(arena);
    return ok;
}
