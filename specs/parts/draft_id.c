#include "specs/parts/draft_id.h"

#include "specs/load/file_rules.h"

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
