#include "station/workflow/config.h"

#include "base/files/file.h"
#include "base/files/node.h"
#include "reports/stickers/sticker.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static const char *xdg_folder(struct arena *arena, const char *variable, const char *under_home)
{
    const char *folder = getenv(variable);
    if (!text_empty(folder))
        return arena_format(arena, "%s/lcmqc", folder);
    return arena_format(arena, "%s/%s/lcmqc", text_or(getenv("HOME"), "."), under_home);
}

static const char *find_file(struct arena *arena)
{
    const char *named = getenv("LCMQC_CONFIG"), *shared = "/etc/lcmqc/config.yaml";
    const char *own =
        arena_format(arena, "%s/config.yaml", xdg_folder(arena, "XDG_CONFIG_HOME", ".config"));
    if (!text_empty(named))
        return named;
    if (file_exists(own))
        return own;
    return file_exists(shared) ? shared : NULL;
}

/* A relative path is taken from the file's own folder, and ~/ is the user's home. */
static const char *read_path(struct arena *arena, const struct node *root, const char *key)
{
    const char *path = node_text(node_get(root, key), NULL), *slash = strrchr(root->file, '/');
    if (path && text_starts(path, "~/"))
        return arena_format(arena, "%s%s", text_or(getenv("HOME"), "."), path + 1);
    if (!path || *path == '/' || strstr(path, "://") || !slash)
        return path;
    return arena_format(arena, "%.*s/%s", (int)(slash - root->file), root->file, path);
}

static const char *read_name(struct arena *arena, const struct node *root, const char *key)
{
    struct error err;
    const struct node *node = node_get(root, key);
    const char *name = node_text(node, NULL);
    if (!name)
        return NULL;
    name = text_field(arena, "the name", name, TEXT_NAME_MAX, &err);
    if (!name)
        node_error(node, &err);
    return name;
}

static void read_label_printer(const struct node *root, struct config *config)
{
    const struct node *size = node_get(root, "label-size"), *dpi = node_get(root, "label-dpi");
    config->label_size = node_text(size, NULL);
    config->label_dpi = node_text(dpi, config->label_dpi);
    struct error err;
    if (config->label_size &&
        !sticker_size_read(config->label_size, &(struct sticker_size){0}, &err))
        node_error(size, &err);
    if (!sticker_density_read(config->label_dpi, &(int){0}, &err))
        node_error(dpi, &err);
}

static bool read_file(struct arena *arena, struct config *config, struct error *err)
{
    struct problems problems = {.arena = arena};
    const struct node *root = node_load(config->path, &problems);
    bool only_comments =
        !root && problems.count == 1 && text_equal(problems.items[0].message, NODE_EMPTY_FILE);
    if (only_comments)
        return true;
    root = node_map(root,
                    "station company logo paper label-size label-dpi language db specs webhook-ca");
    if (root) {
        config->station = read_name(arena, root, "station");
        config->company = read_name(arena, root, "company");
        config->language = node_text(node_get(root, "language"), NULL);
        config->letter_paper = node_choice(node_get(root, "paper"), "A4 Letter", 0) == 1;
        read_label_printer(root, config);
        config->logo = read_path(arena, root, "logo");
        config->db = read_path(arena, root, "db");
        config->webhook_ca = read_path(arena, root, "webhook-ca");
        config->specs = read_path(arena, root, "specs");
    }
    return problems_clear(&problems, err);
}

bool config_load(struct arena *arena, struct config *config, struct error *err)
{
    *config = (struct config){.path = find_file(arena),
                              .label_dpi = "203",
                              .data_folder = xdg_folder(arena, "XDG_DATA_HOME", ".local/share")};
    if (config->path && !read_file(arena, config, err))
        return false;
    char host[256] = "station";
    gethostname(host, sizeof host - 1);
    const char *station = text_or(getenv("LCMQC_STATION"), text_or(config->station, host));
    const char *usual_db = arena_format(arena, "%s/lcmqc.db", config->data_folder);
    config->db = text_or(getenv("LCMQC_DB"), text_or(config->db, usual_db));
    config->station = text_field(arena, "the station's name", station, TEXT_NAME_MAX, err);
    return config->station != NULL;
}
