#include "specs/parts/draft_text.h"

#include "specs/load/file_rules.h"

#include <string.h>

void draft_write_text(struct builder *out, const char *text)
{
    bool plain = *text && !strpbrk(text, ",:#{}[]\"\\\n") && !strchr("&*!|>'%@`?", *text);
    builder_add(out, "%s",
                plain ? text : json_compact(out->arena, json_keep(out->arena, json_text(text))));
}

void draft_write_value(struct builder *out, const struct node *node)
{
    if (node->kind == NODE_TEXT) {
        draft_write_text(out, node->text);
        return;
    }
    builder_add(out, node->kind == NODE_MAP ? "{" : "[");
    NODE_EACH (child, node) {
        if (child->key) {
            draft_write_text(out, child->key);
            builder_add(out, ": ");
        }
        draft_write_value(out, child);
        builder_add(out, "%s", child->next ? ", " : "");
    }
    builder_add(out, node->kind == NODE_MAP ? "}" : "]");
}

const char *draft_id(struct arena *arena, const char *number, struct error *err)
{
    struct problems problems = {.arena = arena};
    const char *clean = part_number_clean(arena, number, err);
    if (!clean)
        return NULL;
    struct text_list words = text_split(arena, clean, " /");
    const char *id = text_join(arena, &words, "-");
    rule_id(&(struct node){.problems = &problems}, id);
    return problems_clear(&problems, err) ? id : NULL;
}
