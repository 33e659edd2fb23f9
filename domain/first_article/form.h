/* A vendor's sample feedback form. docs/feedback-forms.md describes the file. */
#ifndef DOMAIN_FIRST_ARTICLE_FORM_H
#define DOMAIN_FIRST_ARTICLE_FORM_H

#include "domain/spec/spec.h"

enum { FORM_LINES_MAX = 200, FORM_FILE_MAX = 64 << 10, LINE_VALUES_MAX = 4 };

enum line_need { NEED_BACKLIGHT, NEED_NEGATIVE_OUTPUT, NEED_NOTHING };

struct form_line {
    const char *id, *title;
    struct text_list measure; /* ids of the limits whose values are typed, in that order */
    enum dimension dimension; /* of those values, where the spec lacks the limit */
    struct text_list shows;   /* ids of facts and limits that are shown but not measured */
    struct text_list checks;  /* the station's checks that answer it */
    bool other_checks;        /* it takes every check that no line names */
    const char *reliability;  /* the reliability test that answers it, or NULL */
    enum line_need need;      /* without which it does not apply */
};
LIST_OF(form_line_list, struct form_line);

struct form_section {
    const char *title;
    bool new_page;
    struct form_line_list lines;
};
LIST_OF(form_section_list, struct form_section);

struct form {
    const char *text; /* the file, whole, for storing with an evaluation */
    const char *title;
    struct form_section_list sections;
    struct text_list signatures;
    bool is_shipped; /* form_load() found no file of the user's by its name */
};

/* The line that a check of the station's test answers; NULL when there is none. */
const struct form_line *form_line_of_check(const struct form *form, const char *check);

#endif
