/* The steps of a lot's life. Each is one transaction, in the name of station->actor: it first reads
 * what other stations have stored, and a refused step changes nothing. */
#ifndef STATION_WORKFLOW_LOT_LOT_H
#define STATION_WORKFLOW_LOT_LOT_H

#include "db/lots.h"
#include "station/workflow/lot/load.h"
#include "station/workflow/lot/refresh.h"
#include "station/workflow/station.h"

/* Checks and tidies the delivery; a day of 0 is today. Where it has a receipt and no line, the line
 * is delivery_line(). */
struct lot *lot_open(struct arena *arena, struct station *station, const struct spec *spec,
                     const struct delivery *delivery, struct error *err);
/* What whoever receives the goods has found out about them. */
struct lot_cautions {
    struct message_list warnings; /* the lot keeps them before its own */
    bool seen_before;             /* they may be those of a lot that is not released */
    json_t *memo; /* NULL, or an object that the lots of one transaction share, to save lookups */
};
/* As lot_open(). Goods that were seen before are never skipped. */
struct lot *lot_open_warned(struct arena *arena, struct station *station, const struct spec *spec,
                            const struct delivery *delivery, const struct lot_cautions *cautions,
                            struct error *err);
const char *delivery_line(struct arena *arena, const char *receipt, const char *model,
                          const char *code);

/* As db_lot_list(), with the samples that the lots would get now. */
bool lot_list(struct arena *arena, struct station *station, const struct lot_filter *filter,
              struct lot_summary_list *lots, struct error *err);

/* For a step that somebody decided on while `changes`, the lot's or one of its units', had `seen`
 * entries. Refuses if it has more by now, and so does the lot's next step, under its lock. */
bool lot_pin(struct lot *lot, const struct change_list *changes, int64_t seen, struct error *err);

bool lot_close(struct station *station, struct lot *lot, struct error *err);
bool lot_cancel(struct station *station, struct lot *lot, const char *reason, struct error *err);
/* Needs an engineer. */
bool lot_reopen(struct station *station, struct lot *lot, const char *reason, struct error *err);
/* Takes a skipped lot back for inspection, which anybody may do. */
bool lot_unskip(struct station *station, struct lot *lot, const char *reason, struct error *err);

/* A finding about the whole lot, which also takes a skipped one back; `note` may be NULL. */
bool lot_add_finding(struct station *station, struct lot *lot, const char *clause, const char *note,
                     struct error *err);
bool lot_withdraw_finding(struct station *station, struct lot *lot, const char *clause,
                          const char *reason, struct error *err);
/* Adds typed values to one of the spec's measurements. With a reason, they replace those it has. */
bool lot_measure(struct station *station, struct lot *lot, const char *id,
                 const struct text_list *values, const char *reason, struct error *err);

/* Needs an engineer, who accepts the corrections that the lot rests on and its late defects. `seen`
 * is the digest of the lot as they saw it, or NULL; a lot that has changed since is refused. */
bool lot_countersign(struct station *station, struct lot *lot, const char *seen, const char *reason,
                     struct error *err);
/* Needs an engineer. The quantities add up to the lot's size. A later one replaces an earlier,
 * and keeps its sorting if as many units are to be sorted. */
bool lot_dispose(struct station *station, struct lot *lot, const int64_t quantities[ACTION_COUNT],
                 const char *reason, struct error *err);
bool lot_record_sorting(struct station *station, struct lot *lot, int64_t good, int64_t bad,
                        struct error *err);
/* A nonconformance's number is this and its lot's id. Opening and closing need an engineer. */
#define NONCONFORMANCE_PREFIX "NC-"
bool nonconformance_open(struct station *station, struct lot *lot, const char *owner, int due,
                         struct error *err);
bool nonconformance_reply(struct station *station, struct lot *lot, const char *reply,
                          struct error *err);
bool nonconformance_close(struct station *station, struct lot *lot, const char *closure,
                          struct error *err);
/* As `nonconformance list` gives them, owned by the arena; the closed ones only with `all`. */
json_t *nonconformances_to_json(struct arena *arena, struct station *station, bool all,
                                struct error *err);

/* Where to draw a unit from. Carton is 0 when the lot does not say how many it has. */
struct pick {
    int64_t carton, position;
};
/* An entry of the pick list, from 1; a unit's is its `draw`. */
struct pick lot_pick(const struct lot *lot, int64_t draw);

/* The plan in words, a sentence for each class. */
struct message_list lot_plan_words(struct arena *arena, const struct lot *lot);
/* What an operator should know now, such as several units failing on one pin. */
struct message_list lot_alerts(struct arena *arena, const struct lot *lot);

/* What a countersignature would accept now: corrections and late defects, oldest first of each. */
struct change_list lot_doubts(struct arena *arena, const struct lot *lot);

/* Whether it went unseen under skip-lot, even if something else holds it. */
bool lot_summary_is_skipped(const struct lot_summary *lot);

/* As `lot show`, `lot list` and `unit show` give them. `catalogue` translates, and may be NULL. */
json_t *lot_to_json(const struct lot *lot, const json_t *catalogue);
json_t *lot_summary_to_json(const struct lot_summary *lot);
json_t *unit_to_json(const struct lot *lot, const struct unit *unit, const json_t *catalogue);

#endif
