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

const struct trial *trial_of_piece(const struct first_article *article, int64_t piece)
{
    LIST_EACH (trial, &article->trials)
        if (trial->result == ANSWER_OPEN && trial_has_piece(trial, piece))
            return trial;
    return NULL;
}

struct trial_due trial_due(const struct trial *trial, int64_t now)
{
    if (!trial->removed && trial->duration && now < trial_ready(trial))
        return (struct trial_due){"take out", trial_end(trial)};
    return (struct trial_due){"check", trial_ready(trial)};
}

struct message_list trial_flags(struct arena *arena, const struct trial *trial)
{
    struct message_list flags = {0};
    int64_t ready = trial_ready(trial);
    if (trial->removed && trial->removed < trial_end(trial))
        phrases_add(arena, &flags,
                    MESSAGE(arena, "taken out {time} early", "time",
                            seconds_text(arena, trial_end(trial) - trial->removed)));
    LIST_EACH (piece, &trial->pieces) {
        const struct piece_test *after = piece_test_last(&trial->after, *piece);
        const char *number = text_number(arena, *piece);
        if (after && after->by.at < ready)
            phrases_add(arena, &flags,
                        MESSAGE(arena, "piece {piece} checked {time} early", "piece", number,
                                "time", seconds_text(arena, ready - after->by.at)));
        if (!after && trial->result == ANSWER_PASS && piece_test_last(&trial->before, *piece))
            phrases_add(arena, &flags,
                        MESSAGE(arena, "piece {piece} not checked afterwards", "piece", number));
    }
    if (trial->result == ANSWER_PASS && trial->ended_by.at < ready && !flags.count)
        phrases_add(arena, &flags,
                    MESSAGE(arena, "result given {time} early", "time",
                            seconds_text(arena, ready - trial->ended_by.at)));
    return flags;
}

struct message_list trial_notes(struct arena *arena, const struct trial *trial)
{
    struct message_list notes = {0};
    LIST_EACH (check, &trial->after)
        if (test_run_failed(check->run) &&
            !test_run_failed(piece_test_last(&trial->after, check->piece)->run))
            phrases_add(arena, &notes,
                        MESSAGE(arena, "piece {piece} failed a check before it passed one", "piece",
                                text_number(arena, check->piece)));
    if (trial->failed_before)
        phrases_add(arena, &notes, MESSAGE(arena, "failed before it was repeated"));
    return notes;
}

const struct message *trial_fault(struct arena *arena, const struct spec *spec,
                                  const struct trial *trial)
{
    struct message_list faults = {0};
    LIST_EACH (piece, &trial->pieces) {
        const struct piece_test *after = piece_test_last(&trial->after, *piece);
        if (after && test_run_failed(after->run))
            phrases_add(arena, &faults,
                        MESSAGE(arena, "piece {piece} afterwards: {+outcome}", "piece",
                                text_number(arena, *piece), "+outcome",
                                phrase_value(arena, run_outcome(arena, spec, after->run))));
    }
    if (trial->errors.count)
        phrases_add(arena, &faults,
                    MESSAGE(arena, "{count} {count|error|errors} while operating", "count",
                            text_number(arena, (int64_t)trial->errors.count)));
    return phrases_join(arena, &faults, "; ");
}

bool trial_is_bad(struct arena *arena, const struct trial *trial)
{
    return trial->result == ANSWER_NG || trial_fault(arena, NULL, trial);
}

const struct message *trial_obstacle(struct arena *arena, const struct trial *trial)
{
    if (trial->result == ANSWER_NG)
        return MESSAGE(arena, "the test \"{@test}\" failed", "@test", trial->title);
    if (trial->result != ANSWER_PASS)
        return MESSAGE(arena,
                       trial_is_bad(arena, trial)
                           ? "the test \"{@test}\" is still running, and a piece has failed in it"
                           : "the test \"{@test}\" is still running",
                       "@test", trial->title);
    struct message_list flags = trial_flags(arena, trial);
    if (!flags.count)
        return NULL;
    return MESSAGE(arena, "the test \"{@test}\" is flagged ({+flags})", "@test", trial->title,
                   "+flags", phrase_value(arena, phrases_join(arena, &flags, ", ")));
}

const char *trial_standing(struct arena *arena, const struct trial *trial)
{
    if (trial->result == ANSWER_OPEN && trial_is_bad(arena, trial))
        return TERM("a piece failed; no result yet");
    const char *state = trial_state(arena, trial);
    if (!text_equal(state, "pass") || !trial_notes(arena, trial).count)
        return state;
    return trial->failed_before ? TERM("pass, after it had failed")
                                : TERM("pass, after a failed check");
}

const char *trial_state(struct arena *arena, const struct trial *trial)
{
    if (trial->result != ANSWER_PASS)
        return trial->result == ANSWER_NG ? TERM("fail") : TERM("running");
    if (trial_flags(arena, trial).count)
        return TERM("pass, flagged");
    LIST_EACH (piece, &trial->pieces)
        if (!piece_test_last(&trial->after, *piece))
            return TERM("pass by judgment");
    return TERM("pass");
}

struct drift_list trial_drifts(struct arena *arena, const struct trial *trial)
{
    struct drift_list drifts = {0};
    LIST_EACH (before, &trial->before) {
        const struct piece_test *after = piece_test_last(&trial->after, before->piece);
        LIST_EACH (old, &before->run->checks) {
            const struct check *new = after ? test_run_check(after->run, old->id) : NULL;
            if (new &&new->has_value && old->has_value && old->limit.dimension == DIMENSION_CURRENT)
                *LIST_PUSH(arena, &drifts) =
                    (struct drift){before->piece, old->id,    old->limit.dimension,
                                   old->value,    new->value, new->result == RESULT_FAIL};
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
    return seconds ? arena_format(arena, "%" PRId64 " s", seconds) : TERM("none");
}

const char *check_name_in(const struct spec *spec, const char *check)
{
    const struct spec_limit *limit = spec ? spec_limit_find(&spec->limits, check) : NULL;
    return limit ? limit->title : check_title(check);
}

const struct message *check_fault(struct arena *arena, const struct test_run *run,
                                  const struct check *check)
{
    if (check->has_value && limit_fails(&check->limit, check->value))
        return limit_excess(arena, &check->limit, check->value);
    const struct message *why =
        run->suspects.count && run->diagnosis ? run->diagnosis : check->detail;
    return why ? why : MESSAGE(arena, "{@check} failed", "@check", check->id);
}

const struct message *run_outcome(struct arena *arena, const struct spec *spec,
                                  const struct test_run *run)
{
    struct message_list faults = {0};
    if (test_run_showed_nothing(run))
        return MESSAGE(arena, "not tested");
    LIST_EACH (check, &run->checks) {
        if (check->result != RESULT_FAIL)
            continue;
        const struct message *fault = check_fault(arena, run, check);
        if (check->has_value)
            fault = MESSAGE(arena, "{@item}: {+what}", "@item", check_name_in(spec, check->id),
                            "+what", phrase_value(arena, fault));
        phrases_add(arena, &faults, fault);
    }
    return faults.count
               ? MESSAGE(arena, "fail ({+faults})", "+faults", message_list_value(arena, &faults))
               : MESSAGE(arena, "pass");
}

const struct message *run_left_out(struct arena *arena, const struct spec *spec,
                                   const struct test_run *run)
{
    struct text_list ids = {0};
    struct message_list names = {0};
    test_run_not_tested(arena, run, &ids);
    LIST_EACH (id, &ids)
        phrases_add(arena, &names, message_plain(arena, check_name_in(spec, *id)));
    return phrases_join(arena, &names, ", ");
}

const struct message *soak_phrase(struct arena *arena, const struct soak *soak)
{
    struct message_list parts = {0};
    phrases_add(
        arena, &parts,
        MESSAGE(arena,
                soak->seconds
                    ? "piece {piece}: {runs} {runs|run|runs} in {time}, {errors} with an error"
                    : "piece {piece}: {runs} {runs|run|runs} in under 1 s, {errors} with an error",
                "piece", text_number(arena, soak->piece), "runs", text_number(arena, soak->runs),
                "time", seconds_text(arena, soak->seconds), "errors",
                text_number(arena, soak->errors)));
    if (soak->seconds < soak->planned)
        phrases_add(
            arena, &parts,
            MESSAGE(arena, "stopped short of {time}", "time", seconds_text(arena, soak->planned)));
    return phrases_join(arena, &parts, "; ");
}
