/* Judging a first article: the lines of its form, its optical readings and its substances. */
#ifndef DOMAIN_FIRST_ARTICLE_EVALUATION_H
#define DOMAIN_FIRST_ARTICLE_EVALUATION_H

#include "domain/first_article/first_article.h"
#include "domain/first_article/form.h"

struct piece_answer {
    enum line_result result;
    const char *reading; /* "" when there is none */
    const char *fault;   /* why it is NG; else NULL */
    bool has_value;      /* typed, or judged by the station */
    bool tested;         /* the station's test took part */
    const char *by;      /* who gave it; may be NULL */
};

struct line_answer {
    const struct form_line *line;
    enum line_result result;
    const char *requirement, *reading, *remark; /* "" when there is nothing to say */
    /* What makes it NG whatever is said of the whole line: a piece, or a reliability test. */
    const char *fault;
    struct piece_answer *pieces; /* pieces[number - 1] */
};
LIST_OF(line_answer_list, struct line_answer);

struct substance_answer {
    const struct spec_limit *limit;
    const struct assay *assay; /* NULL while the lab has given no figure */
    enum line_result result;   /* open too for a bound that decides nothing, such as <2000 */
};
LIST_OF(substance_answer_list, struct substance_answer);

struct evaluation {
    const struct first_article *article;
    const struct spec *spec;
    const struct form *form;
    struct line_answer_list lines;           /* in the form's order */
    struct line_answer_list optical;         /* one for each optical limit, under its id */
    struct substance_answer_list substances; /* one for each material of each substance */
    size_t counts[ANSWER_COUNT];             /* of the form's lines */
    struct text_list obstacles;              /* what blocks an approval without conditions */
};

/* The result points into `article`, and so is stale once another record is applied to that. */
struct evaluation *evaluation_judge(struct arena *arena, const struct first_article *article,
                                    const struct spec *spec, const struct form *form);
/* A line of the form or an optical reading, by its id; NULL and an error when there is none. */
const struct line_answer *evaluation_line(struct arena *arena, const struct evaluation *evaluation,
                                          const char *id, struct error *err);
/* "36 pass, 1 NG, 2 open, 1 not applicable". */
const char *evaluation_counts_text(struct arena *arena, const struct evaluation *evaluation);

struct line_answer line_judge(struct arena *arena, const struct evaluation *evaluation,
                              const struct form_line *line);
/* The first piece that has no value on the line, or 0. */
int64_t line_next_piece(const struct first_article *article, const struct line_answer *answer);

/* Reads a lab's `Pb=12`, `Cd=<2`, `Cd<2`, `Hg=ND` or `Pb=0.01%`. */
bool assay_read(struct arena *arena, const struct spec *spec, const char *text, struct assay *assay,
                struct error *err);
enum line_result assay_judge(const struct assay *assay, const struct limit *limit);

#endif
