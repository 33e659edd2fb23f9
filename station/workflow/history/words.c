#include "station/workflow/history/words.h"

#include "base/values/date.h"
#include "domain/judging/test_run.h"

#include <string.h>

#define TERM_FOR(terms, name, otherwise) term_for((terms), COUNT_OF(terms), (name), (otherwise))
static const char *term_for(const char *const (*terms)[2], size_t count, const char *name,
                            const char *otherwise)
{
    for (size_t i = 0; i < count; i++)
        if (text_equal(terms[i][0], name))
            return terms[i][1];
    return otherwise;
}

const struct message *say_term(struct arena *arena, const char *term)
{
    return message_plain(arena, term);
}

const struct message *say_state(struct arena *arena, const char *name)
{
    static const char *const terms[][2] = {{"open", TERM("Still open")},
                                           {"cancelled", TERM("Cancelled")},
                                           {"pass", TERM("Pass")},
                                           {"fail", TERM("Fail")},
                                           {"held", TERM("Held")},
                                           {"voided", TERM("Voided")},
                                           {"recorded", TERM("Recorded only")},
                                           {"not tested", TERM("Not tested")},
                                           {"not-tested", TERM("Not tested")},
                                           {"hold", TERM("Not released")},
                                           {"released", TERM("Released for use")},
                                           {"not-inspected", TERM("Released, not inspected")},
                                           {"return", TERM("Return")},
                                           {"sort", TERM("Sort")},
                                           {"rework", TERM("Rework")},
                                           {"scrap", TERM("Scrap")},
                                           {"use-as-is", TERM("Use as is")},
                                           {"inspected", TERM("Inspected here")},
                                           {"imported", TERM("From an old log")},
                                           {"withdrawn", TERM("Taken out of history")},
                                           {"resubmitted", TERM("Resubmitted")}};
    return message_plain(arena, TERM_FOR(terms, name, name));
}

static const struct message *say_list(struct arena *arena, const char *names,
                                      const struct message *(*say)(struct arena *, const char *))
{
    struct text_list each = text_split(arena, names, ",");
    struct message_list messages = {0};
    LIST_EACH (name, &each)
        *LIST_PUSH(arena, &messages) = say(arena, *name);
    return say_each(arena, &messages);
}

const struct message *say_states(struct arena *arena, const char *names)
{
    return say_list(arena, names, say_state);
}

const struct message *say_result(struct arena *arena, const char *text)
{
    static const char label[] = "not tested: ";
    const char *others = strstr(text, label);
    struct message_list parts = {0};
    *LIST_PUSH(arena, &parts) = say_state(arena, arena_slice(arena, text, strcspn(text, ",")));
    if (strstr(text, "electrical test not done"))
        *LIST_PUSH(arena, &parts) = MESSAGE(arena, "electrical test not done");
    if (others)
        *LIST_PUSH(arena, &parts) =
            say_within(arena, MESSAGE(arena, "not tested: {+checks}"), "+checks",
                       say_checks(arena, others + strlen(label)));
    return say_each(arena, &parts);
}

const struct message *say_old_lot(struct arena *arena, const char *code, int day)
{
    return message_verbatim(arena, text_or(code, day_text(arena, day)));
}

const struct message *say_clause(struct arena *arena, const char *id)
{
    if (text_equal(id, "(not recorded)"))
        return MESSAGE(arena, "(not recorded)");
    return text_equal(id, "other") ? MESSAGE(arena, "other") : message_verbatim(arena, id);
}

const struct message *say_kind(struct arena *arena, const char *kind)
{
    static const char *const terms[][2] = {{"read-back", TERM("wrong read-back")},
                                           {"no-answer", TERM("no answer from the controller")},
                                           {"no-backlight", TERM("no backlight")},
                                           {"total", TERM("too many marks")},
                                           {"spacing", TERM("Marks too close together")},
                                           {"other", TERM("Other defect")},
                                           {"cob-pinhole", TERM("COB pinhole")},
                                           {"sealant", TERM("sealant spill")},
                                           {"tab-shift", TERM("TAB shift")}};
    char *spaced = arena_text(arena, kind);
    for (char *dash = spaced; (dash = strchr(dash, '-'));)
        *dash = ' ';
    return message_plain(arena, TERM_FOR(terms, kind, spaced));
}

const struct message *say_fixture(struct arena *arena, const char *name)
{
    if (text_equal(name, "none"))
        return MESSAGE(arena, "No fixture");
    return message_verbatim(arena, name);
}

const struct message *say_check(struct arena *arena, const char *id)
{
    static const char *const terms[][2] = {{"supply", TERM("Logic supply")},
                                           {"logic-current", TERM("Logic current")},
                                           {"backlight-current", TERM("Backlight current")},
                                           {"backlight-voltage", TERM("Backlight voltage")},
                                           {"lcd-supply", TERM("LCD supply (VDD-V0)")},
                                           {"negative-output", TERM("Negative output")}};
    return message_plain(arena, TERM_FOR(terms, id, check_title(id)));
}

const struct message *say_checks(struct arena *arena, const char *ids)
{
    return say_list(arena, ids, say_check);
}

const struct message *say_each(struct arena *arena, const struct message_list *messages)
{
    if (messages->count < 2)
        return messages->count ? messages->items[0] : NULL;
    struct message *all = message_plain(arena, "{+all}");
    message_add(arena, all, "+all", message_list_value(arena, messages));
    return all;
}

struct message *say_within(struct arena *arena, struct message *outer, const char *name,
                           const struct message *inner)
{
    message_add_message(arena, outer, name, inner);
    return outer;
}
