/* A history of one supplier's model at the dock: what its steps share. */
#ifndef TESTS_HISTORIES_DOCK_PLAY_H
#define TESTS_HISTORIES_DOCK_PLAY_H

#include "tests/histories/dock_model.h"
#include "tests/histories/play.h"

enum { DOCK_RUN = 2 };       /* the accepted lots that earn skip-lot here */
enum { DOCK_DAYS_MAX = 20 }; /* that pass in one step */

struct dock_play {
    struct play *play;
    struct dock_model model;
    struct dock_books books[STATIONS]; /* only the first, unless the databases are apart */
    int terms_seen[STATIONS][STATIONS];
    int revisions; /* made so far */
    int refusals;  /* of an approval that seemed earned, as on tightened inspection */
    int terms_of;  /* which model, and under which name, has the demand for a certificate */
    /* The history's temper, in percent. */
    int defects, untested, same_codes, kills;
};

#define DOCK_SAY(...) arena_format(dock->play->arena, __VA_ARGS__)

struct dock_books *dock_books(struct dock_play *dock, int station);
/* Runs the words or, now and then, posts the body, which it takes over. `path` may be NULL. */
struct told dock_ask(struct dock_play *dock, int station, enum person person, const char *words,
                     const char *path, json_t *body);

/* Fails the history unless each lot and the feed are as the model says; see dock_check.c. */
void dock_check(struct dock_play *dock, int station);
/* Likewise for the supplier's scorecard. */
void dock_check_rates(struct dock_play *dock, int station);

typedef void dock_step(struct dock_play *dock, int station);
/* On lots; see dock_lots.c. */
dock_step dock_receive, dock_receive_bad, dock_resubmit, dock_inspect, dock_finding, dock_reopen,
    dock_cancel, dock_attach, dock_detach, dock_dispose;
bool dock_has_open_lot(struct dock_play *dock, int station);
/* On the supplier; see dock_terms.c. */
dock_step dock_approve_plan, dock_end_plan, dock_tighten, dock_revise, dock_change_terms,
    dock_pass_days, dock_copy;

#endif
