#include "domain/judging/low_current.h"

enum read_back test_run_read_back(const struct test_run *run)
{
    if (!run)
        return READ_BACK_NOT_DONE;
    LIST_EACH (check, &run->checks)
        if (text_equal(check->failure, "no-answer") || text_equal(check->failure, "read-back"))
            return READ_BACK_FAILED;
    const struct check *answer = test_run_check(run, "answer");
    return answer && answer->result == RESULT_PASS ? READ_BACK_PASSED : READ_BACK_NOT_DONE;
}

bool is_low_current(const char *id, const struct limit *limit, decimal value, decimal no_current)
{
    bool flows = value > 0 && value >= no_current;
    return text_equal(id, "logic-current") && flows && limit_binds(limit) &&
           limit_is_under(limit, value);
}

const struct message *low_current_remark(struct arena *arena, const struct limit *limit,
                                         enum read_back read_back)
{
    static const char *const keys[] = {
        [READ_BACK_NOT_DONE] = TERM("below the sheet's minimum of {min}, which is no defect if "
                                    "the module shows its patterns"),
        [READ_BACK_PASSED] = TERM("below the sheet's minimum of {min}, which is no defect, as the "
                                  "module works"),
        [READ_BACK_FAILED] = TERM("below the sheet's minimum of {min}, which is not judged, as the "
                                  "module does not work")};
    return MESSAGE(arena, keys[read_back], "min",
                   quantity_text(arena, limit->min, limit->dimension));
}
