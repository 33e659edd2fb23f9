/* What a fixture found on one module. */
#ifndef DOMAIN_JUDGING_TEST_RUN_H
#define DOMAIN_JUDGING_TEST_RUN_H

#include "base/message.h"
#include "base/values/quantity.h"

enum result { RESULT_NOT_TESTED, RESULT_PASS, RESULT_FAIL, RESULT_RECORDED };
/* "not-tested", "pass", "fail", "recorded". */
const char *result_name(enum result result);

struct check {
    const char *id; /* "logic-current" */
    enum result result;
    /* For a failed check, which sort of failure, for the criteria to map to a clause: "no-answer",
     * "read-back", "no-backlight", or the id of the limit that was broken. */
    const char *failure;
    const struct message *detail; /* why it failed or was not tested; may be NULL */
    decimal value;
    struct limit limit; /* its dimension is the value's */
    bool has_value;
    /* A recorded reading that has a limit in the spec, which this test could not apply. It is named
     * with the verdict, as a check that was not tested is. */
    bool unjudged;
    /* A reading outside its limit that did not fail for it; `detail` says why. Either the limit is
     * advisory, or see low_current.h. */
    bool remark;
};
LIST_OF(check_list, struct check);

struct calibration {
    const char *meter;
    int day, due; /* 0 when the wiring file does not say */
};
LIST_OF(calibration_list, struct calibration);

enum fixture_kind { FIXTURE_NONE, FIXTURE_SIMULATED, FIXTURE_REAL };
const char *fixture_kind_name(enum fixture_kind kind);

struct fixture_stamp {
    enum fixture_kind kind;
    const char *name;
    struct calibration_list calibrations;
};

/* A station's own fault gives an error, never a test run. */
struct test_run {
    struct fixture_stamp fixture;
    struct check_list checks;
    struct text_list suspects;       /* by role: "RS" */
    struct text_list suspect_names;  /* the same, by the sheet's names; may be empty */
    const struct message *diagnosis; /* "DB3 (pin 10) is stuck low"; NULL on a pass */
    bool no_contact;                 /* no answer and no current: reseat before blaming it */
    bool unreadable; /* a fixture drove a module whose interface gives no data back */
    int64_t bus_cycles, bus_time_us;
};

/* Whether any check passed or failed. */
bool test_run_judged(const struct test_run *run);
bool test_run_failed(const struct test_run *run);
/* Whether there was neither a fixture nor a hand-held reading. */
bool test_run_is_empty(const struct test_run *run);
/* Whether there was no fixture, but a hand-held reading. */
bool test_run_is_by_hand(const struct test_run *run);
/* Whether an unreadable module gave no sign of itself, so that an empty nest would have done as
 * well. That is neither a pass nor a failure. */
bool test_run_showed_nothing(const struct test_run *run);
/* Whether what it left out may be for the unit's own failure, and not for want of a fixture. */
bool test_run_was_cut_short(const struct test_run *run);
/* The suspects as a person is told them. */
const struct text_list *test_run_suspect_names(const struct test_run *run);
/* NULL when there is no such check. */
struct check *test_run_check(const struct test_run *run, const char *id);
/* The title of a check that has no limit in the spec to lend it one; else its id. */
const char *check_title(const char *id);
/* Adds what the run left out: "electrical test" when there was no fixture or it showed nothing,
 * else the ids of the checks that were not tested or not judged. Where some readings were taken by
 * hand, the others are named too. */
void test_run_not_tested(struct arena *arena, const struct test_run *run, struct text_list *list);

/* "electrical test not done", "not tested: supply, logic-current", or "" for an empty list. */
const char *not_tested_text(struct arena *arena, const struct text_list *not_tested);

/* The form that the command line and the API show, which reads back whole. */
json_t *test_run_to_json(const struct test_run *run);
struct test_run *test_run_from_json(struct arena *arena, const json_t *json);

#endif
