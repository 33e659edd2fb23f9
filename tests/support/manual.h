/* The pages of the manual, and the fenced blocks in them. */
#ifndef TESTS_SUPPORT_MANUAL_H
#define TESTS_SUPPORT_MANUAL_H

#include "tests/support/env.h"

struct text_list manual_pages(struct arena *arena);
/* The lines of the blocks with this mark, such as "sh". Every other line is left empty, so that the
 * numbers stay the page's. */
const char *manual_blocks(struct test_env *env, const char *page, const char *mark);

#endif
