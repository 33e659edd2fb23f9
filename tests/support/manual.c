#include "tests/support/manual.h"

#include <string.h>

enum { PAGE_MAX = 1 << 20 };

struct text_list manual_pages(struct arena *arena)
{
    struct text_list pages = file_list(arena, "docs", ".md");
    if (file_exists("README.md"))
        text_list_add(arena, &pages, "README.md");
    assert_true(pages.count > 0);
    return pages;
}

const char *manual_blocks(struct test_env *env, const char *page, const char *mark)
{
    struct bytes bytes = {""};
    assert_ok(env, file_read(env->arena, page, PAGE_MAX, &bytes, &env->err));
    struct builder blocks = {.arena = env->arena};
    const char *open = NULL;
    size_t fence_indent = 0;
    for (char *rest = arena_text(env->arena, bytes.data), *line; (line = strsep(&rest, "\n"));) {
        size_t indent = strspn(line, " ");
        if (text_starts(line + indent, "```")) {
            open = open ? NULL : line + indent + strlen("```");
            fence_indent = indent;
        } else if (text_equal(open, mark)) {
            builder_add(&blocks, "%s", line + (indent < fence_indent ? indent : fence_indent));
        }
        builder_add(&blocks, "\n");
    }
    if (open)
        fail_msg("%s: a block is never closed", page);
    return builder_text(&blocks);
}
