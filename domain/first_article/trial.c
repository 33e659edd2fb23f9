#include "domain/first_article/trial.h"

#include "domain/first_article/values.h"

#include <inttypes.h>

int64_t trial_end(const struct trial *trial)
{
    return trial->started + trial->duration;
}

int64_t trial_ready(const struct trial *trial)
{
    return (trial->removed ? trial->removed : trial_end(trial)) + trial->recovery;
}

bool trial_has_piece(const struct trial *trial, int64_t piece)
{
    LIST_EACH (member, &trial->pieces)
        if (*member == piece)
            return true;
    return false;
}

struct trial_due trial_due(const struct trial *trial, int64_t now)
{
    if (!trial->removed && trial->duration && now < trial_ready(trial))
        return (struct trial_due){"take out", trial_end(trial)};
    return (struct trial_due){"check", trial_ready(trial)};
}

struct text_list trial_flags(struct arena *arena, const struct trial *trial)
{
    struct text_list flags = {0};
    int64_t ready = trial_ready(trial);
    if (trial->removed && trial->removed < trial_end(trial))
        text_list_add(arena, &flags,
                      arena_format(arena, "taken out %s early",
                                   seconds_text(arena, trial_end(trial) - trial->removed)));
    LIST_EACH (piece, &trial->pieces) {
        const struct piece_test *after = piece_test_last(&trial->after, *piece);
        if (after && after->by.at < ready)
            text_list_add(arena, &flags,
                          arena_format(arena, "piece %" PRId64 " checked %s early", *piece,
                                       seconds_text(arena, ready - after->by.at)));
        if (!after && trial->result == ANSWER_PASS && piece_test_last(&trial->before, *piece))
            text_list_add(arena, &flags,
                          arena_format(arena, "piece %" PRId64 " not checked afterwards", *piece));
    }
    if (trial->result == ANSWER_PASS && trial->ended_by.at < ready && !flags.count)
        text_list_add(arena, &flags,
                      arena_format(arena, "result given %s early",
                                   seconds_text(arena, ready - trial->ended_by.at)));
    return flags;
}

const char *trial_fault(struct arena *arena, const struct trial *trial)
{
    LIST_EACH (piece, &trial->pieces) {
        const struct piece_test *after = piece_test_last(&trial->after, *piece);
        if (after && test_run_failed(after->run))
            return arena_format(arena, "piece %" PRId64 " afterwards: %s", *piece,
                                run_outcome_text(arena, after->run));
    }
    size_t errors = trial->errors.count;
    return errors
               ? arena_format(arena, "%zu error%s while operating", errors, errors > 1 ? "s" : "")
               : NULL;
}

const char *trial_obstacle(struct arena *arena, const struct trial *trial)
{
    struct text_list flags = trial_flags(arena, trial);
    if (trial->result != ANSWER_PASS)
        return arena_format(arena, "the test \"%s\" %s", trial->title,
                            trial->result == ANSWER_NG ? "failed" : "is still running");
    return flags.count ? arena_format(arena, "the test \"%s\" is flagged (%s)", trial->title,
                                      text_join(arena, &flags, ", "))
                       : NULL;
}

const char *trial_state(struct arena *arena, const struct trial *trial)
{
    if (trial->result != ANSWER_PASS)
        return trial->result == ANSWER_NG ? "fail" : "running";
    if (trial_flags(arena, trial).count)
        return "pass, flagged";
    LIST_EACH (piece, &trial->pieces)
        if (!piece_test_last(&trial->after, *piece))
            return "pass by judgment";
    return "pass";
}

struct drift_list trial_drifts(struct arena *arena, const struct trial *trial)
{
    struct drift_list drifts = {0};
    LIST_EACH (before, &trial->before) {
        const struct piece_test *after = piece_test_last(&trial->after, before->piece);
        LIST_EACH (old, &before->run->checks) {
            const struct check *new = after ? test_run_check(after->run, old->id) : NULL;
            if (new &&new->has_value && old->has_value && old->limit.dimension == DIMENSION_CURRENT)
                *LIST_PUSH(arena, &drifts) = (struct drift){
                    before->piece, old->id, old->limit.dimension, old->value, new->value};
        }
    }
    return drifts;
}

const char *drift_text(struct arena *arena, const struct drift *drift)
{
    decimal change = drift->after - drift->before;
    const char *amount = arena_format(arena, "%s%s", change > 0 ? "+" : "",
                                      quantity_text(arena, change, drift->dimension));
    if (!change || drift->before <= 0)
        return amount;
    return arena_format(arena, "%s (%+.1f %%)", amount,
                        100 * (double)change / (double)drift->before);
}

const char *seconds_text(struct arena *arena, int64_t seconds)
{
    int64_t hours = seconds / 3600, minutes = seconds / 60 % 60;
    if (hours)
        return minutes ? arena_format(arena, "%" PRId64 " h %" PRId64 " min", hours, minutes)
                       : arena_format(arena, "%" PRId64 " h", hours);
    if (minutes)
        return arena_format(arena, "%" PRId64 " min", minutes);
    return seconds ? arena_format(arena, "%" PRId64 " s", seconds) : "none";
}

const char *check_fault_text(struct arena *arena, const struct test_run *run,
                             const struct check *check)
{
    if (check->has_value && !limit_holds(&check->limit, check->value))
        return limit_excess_text(arena, &check->limit, check->value);
    const struct message *why =
        run->suspects.count && run->diagnosis ? run->diagnosis : check->detail;
    return why ? message_text(arena, why) : arena_format(arena, "%s failed", check->id);
}

const char *run_outcome_text(struct arena *arena, const struct test_run *run)
{
    struct text_list faults = {0};
    LIST_EACH (check, &run->checks)
        if (check->result == RESULT_FAIL) {
            const char *fault = check_fault_text(arena, run, check);
            text_list_add_once(arena, &faults,
                               check->has_value ? arena_format(arena, "%s: %s", check->id, fault)
                                                : fault);
        }
    return faults.count ? arena_format(arena, "fail (%s)", text_join(arena, &faults, "; "))
                        : "pass";
}

const char *soak_text(struct arena *arena, const struct soak *soak)
{
    struct builder text = {.arena = arena};
    builder_add(&text, "piece %" PRId64 ": %" PRId64 " run%s in %s, %" PRId64 " with an error",
                soak->piece, soak->runs, soak->runs == 1 ? "" : "s",
                soak->seconds ? seconds_text(arena, soak->seconds) : "under 1 s", soak->errors);
    if (soak->seconds < soak->planned)
        builder_add(&text, "; stopped short of %s", seconds_text(arena, soak->planned));
    return builder_text(&text);
}
