#include "domain/first_article/form.h"

const struct form_line *form_line_of_check(const struct form *form, const char *check)
{
    const struct form_line *other = NULL;
    LIST_EACH (section, &form->sections)
        LIST_EACH (line, &section->lines) {
            if (text_list_find(&line->checks, check) >= 0)
                return line;
            other = line->other_checks && !other ? line : other;
        }
    return other;
}
