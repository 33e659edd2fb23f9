/* The station's automatic test of a piece. */
#include "domain/lot/attempt.h"
#include "station/workflow/first_article/edit.h"
#include "station/workflow/fixture_standing.h"

#include <inttypes.h>

bool piece_prepare(struct station *station, const struct first_article *article,
                   const struct test_request *request, struct error *err)
{
    struct fixture *fixture = request->fixture;
    enum fixture_kind kind = fixture_stamp(fixture)->kind;
    const struct spec *spec = station_stored_spec(station, article->spec, err);
    if (!spec || !fixture_check_allows(station, fixture, err))
        return false;
    if (kind != FIXTURE_NONE && !db_allows_kind(station->db, kind == FIXTURE_SIMULATED, err))
        return false;
    if (!fixture_select(fixture, spec, err))
        return false;
    /* The piece's number is the seed, so a simulated piece is the same one at every test. */
    return (kind != FIXTURE_SIMULATED && !request->faults.count) ||
           fixture_sim_seat(fixture, &request->faults, (uint64_t)request->piece, err);
}

bool piece_run(struct first_article *article, struct test_request *request, struct error *err)
{
    request->run = fixture_test(article->arena, request->fixture, err);
    if (request->run && request->run->no_contact && !request->dead)
        return error_set(err, ERROR_REFUSED,
                         "piece %" PRId64 " draws no current and gives no answer, so nothing was "
                         "stored: check the contact, or confirm that it is dead",
                         request->piece);
    return request->run != NULL;
}

bool edit_append_run(struct edit *edit, const char *kind, json_t *body, int64_t piece,
                     const struct test_run *run, struct error *err)
{
    json_put_int(json_keep(edit->arena, body), "piece", piece);
    json_object_set_new(body, "run", test_run_to_json(run));
    enum fixture_kind fixture = run->fixture.kind;
    return (fixture == FIXTURE_NONE ||
            db_claim_kind(edit->station->db, fixture == FIXTURE_SIMULATED, edit->station->actor,
                          err)) &&
           edit_append(edit, kind, json_incref(body), err);
}

bool first_article_show(struct station *station, struct first_article *article,
                        struct test_request *request, const struct spec_pattern *pattern,
                        struct error *err)
{
    if (!piece_prepare(station, article, request, err))
        return false;
    if (!fixture_powered(request->fixture)) {
        request->run = fixture_test(article->arena, request->fixture, err);
        if (!request->run)
            return false;
    }
    return fixture_show(request->fixture, pattern, err);
}

int64_t first_article_next_untested(const struct first_article *article)
{
    for (int64_t piece = 1; piece <= article->pieces; piece++)
        if (!piece_test_last(&article->tests, piece))
            return piece;
    return 0;
}

static bool check_testable(const struct first_article *article, const struct test_request *request,
                           struct error *err)
{
    if (!first_article_check_open(article, err))
        return false;
    if (!request->piece)
        return error_set(err, ERROR_REFUSED,
                         "every piece of sample %s is tested: name a piece and a reason to test it "
                         "again",
                         article->id);
    if (piece_test_last(&article->tests, request->piece) && !request->reason)
        return error_set(err, ERROR_REFUSED,
                         "piece %" PRId64 " is already tested: give a reason to test it again",
                         request->piece);
    return first_article_check_piece(article, request->piece, err);
}

/* Only a piece's last test counts, so that one must still show what it did not put right. */
static struct test_run *with_earlier_failures(const struct first_article *article,
                                              const struct test_request *request)
{
    struct attempt_list earlier = {0};
    LIST_EACH (test, &article->tests)
        if (test->piece == request->piece)
            *LIST_PUSH(article->arena, &earlier) = (struct attempt){test->run};
    struct test_run *run = ARENA_NEW(article->arena, struct test_run);
    *run = *attempts_carry_failures(article->arena, &earlier, request->run);
    return run;
}

static bool store_test(struct edit *edit, struct test_request *request, struct error *err)
{
    request->run = with_earlier_failures(edit->article, request);
    return check_testable(edit->article, request, err) &&
           edit_append_run(edit, "sample.tested", json_pack("{ss?}", "reason", request->reason),
                           request->piece, request->run, err);
}

bool first_article_test_run(struct station *station, struct first_article *article,
                            struct test_request *request, struct error *err)
{
    if (!first_article_refresh(station, article, err) ||
        !tidy_optional(article->arena, "the reason", &request->reason, TEXT_NOTE_MAX, err))
        return false;
    request->piece = request->piece ? request->piece : first_article_next_untested(article);
    return check_testable(article, request, err) && piece_prepare(station, article, request, err) &&
           piece_run(article, request, err);
}

bool first_article_test_store(struct station *station, struct first_article *article,
                              struct test_request *request, struct error *err)
{
    struct edit edit;
    return test_run_is_empty(request->run) ||
           (edit_begin(&edit, station, article, err) &&
            edit_end(&edit, store_test(&edit, request, err), err));
}
