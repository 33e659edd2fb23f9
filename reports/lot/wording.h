/* What more than one of a lot's documents says, in the same words. */
#ifndef REPORTS_LOT_WORDING_H
#define REPORTS_LOT_WORDING_H

#include "domain/lot/lot.h"

/* With a capital first letter. */
const char *wording_capital(struct arena *arena, const char *text);
enum { WORDING_BRIEF_BYTES = 80 };
/* Cut short, to keep a tag or a first page to one page; the workbook has it whole. Takes NULL. */
const char *wording_brief(struct arena *arena, const char *text);
/* Everyone who recorded a unit. */
const char *wording_inspectors(struct arena *arena, const struct lot *lot);
/* Messages, or terms, one after another with a separator between them. */
const struct message *wording_join(struct arena *arena, const struct message_list *messages,
                                   const char *separator);
const struct message *wording_terms(struct arena *arena, const struct text_list *terms);
/* A message as the value of a {+name}. */
const char *wording_value(struct arena *arena, const struct message *message);
/* "Voided: dropped (Lan, 2026-03-04 10:00)", with the reason cut to so many bytes. */
const struct message *wording_change(struct arena *arena, const struct change *change,
                                     size_t reason_bytes);
enum goods { GOODS_ALL, GOODS_USABLE, GOODS_UNUSABLE };
struct goods_part {
    int64_t quantity;
    const struct message *words; /* "return 300" */
};
LIST_OF(goods_part_list, struct goods_part);
struct goods_part_list wording_goods_parts(struct arena *arena,
                                           const struct disposition *disposition, enum goods which);
/* "return 300, sort 200", and once that is done "return 300, sorted as good 180, ...". */
const struct message *wording_disposition(struct arena *arena,
                                          const struct disposition *disposition, enum goods which);
/* What may be done with the goods, and why, in sentences. */
const struct message *wording_standing(struct arena *arena, const struct lot *lot);
/* The term for a verdict of the lot or of a part of it: also "undecided" or "not inspected". */
const char *wording_verdict_term(const struct lot *lot, enum verdict verdict);
/* "accepted, not tested: contrast"; NULL when the verdict is a single word, or there is none. */
const struct message *wording_verdict_with_gaps(struct arena *arena, const struct lot *lot);
/* "pass", "fail, major", "held" or "voided". */
const struct message *wording_unit_outcome(struct arena *arena, const struct unit *unit);
/* A line for each defect, allowed mark, retest and change of a unit. */
struct message_list wording_unit_remarks(struct arena *arena, const struct unit *unit);
/* Those two in English. */
const char *wording_unit_result(struct arena *arena, const struct unit *unit);
struct text_list wording_unit_notes(struct arena *arena, const struct unit *unit);
/* "3.1 Spot", for a chart. */
const char *wording_defect(struct arena *arena, const char *clause, const char *title);

#endif
