/* The rules of a reliability test: what is due when, what came too early, and what changed. */
#ifndef DOMAIN_FIRST_ARTICLE_TRIAL_H
#define DOMAIN_FIRST_ARTICLE_TRIAL_H

#include "domain/first_article/first_article.h"

/* A decimal of time counts nanoseconds. */
#define DECIMAL_SECOND (1000 * DECIMAL_ONE)

/* When the pieces may leave the chamber; and be checked, after their recovery. */
int64_t trial_end(const struct trial *trial);
int64_t trial_ready(const struct trial *trial);
bool trial_has_piece(const struct trial *trial, int64_t piece);

/* What a running test waits for: "take out" or "check", and from when. */
struct trial_due {
    const char *action;
    int64_t at;
};
struct trial_due trial_due(const struct trial *trial, int64_t now);

/* What falls short of the test's conditions, each as a phrase. */
struct text_list trial_flags(struct arena *arena, const struct trial *trial);
/* Why it cannot pass: a failed check or errors while operating. Else NULL. */
const char *trial_fault(struct arena *arena, const struct trial *trial);
/* NULL once it has passed with no flag; else a phrase that says what is wrong. */
const char *trial_obstacle(struct arena *arena, const struct trial *trial);
/* "running", "pass", "pass, flagged", "fail"; "pass by judgment" when the station saw a piece
 * neither before nor after. */
const char *trial_state(struct arena *arena, const struct trial *trial);

/* One reading of one piece, before and after. */
struct drift {
    int64_t piece;
    const char *check;
    enum dimension dimension;
    decimal before, after;
};
LIST_OF(drift_list, struct drift);
struct drift_list trial_drifts(struct arena *arena, const struct trial *trial);
/* "+0.06 mA (+5.0 %)". */
const char *drift_text(struct arena *arena, const struct drift *drift);

/* "piece 1: 480 runs in 8 h, 2 errors". */
const char *soak_text(struct arena *arena, const struct soak *soak);
/* "200 h", "3 h 20 min", "45 s"; "none" for 0. */
const char *seconds_text(struct arena *arena, int64_t seconds);
/* Why a check failed, with the amount where it has a limit; and the same for a whole run. */
const char *check_fault_text(struct arena *arena, const struct test_run *run,
                             const struct check *check);
const char *run_outcome_text(struct arena *arena, const struct test_run *run);

#endif
