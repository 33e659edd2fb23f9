/* Changing YAML in place. With one entry gone or changed, it reads back or is refused. */
#include "base/files/node_value.h"
#include "base/files/node_write.h"
#include "tests/fuzz/fuzz.h"

static void change_deepest(struct arena *arena, struct node *node, size_t choice)
{
    struct node **at = &node->first;
    for (size_t skipped = choice % node->count; skipped; skipped--)
        at = &(*at)->next;
    struct node *child = *at;
    if (child->count) {
        change_deepest(arena, child, choice / 2);
    } else if (choice % 3 == 0) {
        *at = child->next;
        node->count--;
    } else {
        child->kind = NODE_TEXT;
        child->text = arena_format(arena, "#%s.", child->text);
    }
}

static bool run(struct arena *arena, struct bytes input)
{
    struct problems problems = {.arena = arena};
    struct error err = {0};
    const struct node *root = node_parse("fuzz.yaml", input.data, &problems);
    if (!root || problems.errors || root->kind != NODE_MAP || !root->count)
        return false;
    struct node *wanted = node_from_value(arena, json_keep(arena, node_to_value(root)), &err);
    if (!fuzz_accepted(wanted, &err))
        return false;
    change_deepest(arena, wanted, input.size);
    const char *text = node_rewrite(arena, input.data, wanted, &err);
    FUZZ_REQUIRE(!text || node_same(node_parse("fuzz.yaml", text, &problems), wanted));
    return fuzz_accepted(text, &err);
}

const struct fuzz_target fuzz_target = {run, .seed_files = SEEDS("specs/criteria/*.yaml")};
