/* "The feed" of erp.md: its last word on a lot is the lot's whole state. */
#include "tests/histories/play.h"

static void expect(struct play *play, const json_t *lot, const char *what, int64_t fed, int64_t due)
{
    if (fed != due)
        play_fail(play, "the feed's last word on lot %s has %d %s, and should have %d",
                  json_get_text(lot, "id"), (int)fed, what, (int)due);
}

void play_check_feed(struct play *play, const json_t *lot)
{
    static const char *const same[] = {"standing", "closed", "verdict", "needs_decision"};
    static const char *const parts[] = {"released",  "held",        "returned", "scrapped",
                                        "defective", "resubmitted", "cancelled"};
    const json_t *fed = json_object_get(lot, "fed"), *counts = json_object_get(fed, "quantities");
    const char *id = json_get_text(lot, "id");
    if (!fed)
        play_fail(play, "the feed says nothing of lot %s", id);
    for (size_t i = 0; i < COUNT_OF(same); i++)
        if (!json_equal(json_object_get(fed, same[i]), json_object_get(lot, same[i])))
            play_fail(play, "the feed's last word on lot %s has another %s than the lot: %s", id,
                      same[i], json_compact(play->arena, fed));
    bool cancelled = json_get_flag(lot, "cancelled");
    bool is_open = !cancelled && !json_get_flag(lot, "closed");
    const char *wait = is_open ? "inspection" : json_get_text(lot, "waits_for");
    if (!text_equal(json_get_text(fed, "waits_for"), wait))
        play_fail(play, "the feed does not say that lot %s waits for %s", id,
                  text_or(wait, "nothing"));
    int64_t size = json_get_int(lot, "size"), sum = 0;
    for (size_t i = 0; i < COUNT_OF(parts); i++) {
        if (json_get_int(counts, parts[i]) < 0)
            expect(play, lot, parts[i], json_get_int(counts, parts[i]), 0);
        sum += json_get_int(counts, parts[i]);
    }
    expect(play, lot, "units in all", sum, size);
    expect(play, lot, "released", json_get_int(counts, "released"), json_get_int(lot, "usable"));
    expect(play, lot, "cancelled", json_get_int(counts, "cancelled"), cancelled ? size : 0);
}
