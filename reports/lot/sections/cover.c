/* The lot report's first page, which stands alone: all that a reader needs to sign it. */
#include "domain/lot/in_hand.h"
#include "reports/lot/sections/sections.h"
#include "reports/pdf/canvas.h"
#include "reports/pdf/chart.h"

#include <math.h>

enum { SIGNATURES_HEIGHT = 58, HEADING_HEIGHT = 36, REMARKS_HEIGHT = 84 };
enum { TYPED_BYTES = 250, NOTICE_BYTES = 1000, PULLED_NAMED = 12 };

static const struct message *severity_story(struct arena *arena, const struct class_plan *class)
{
    struct message_list parts = {0};
    if (class->why)
        *LIST_PUSH(arena, &parts) = class->why;
    if (class->next)
        *LIST_PUSH(arena, &parts) = class->next;
    return wording_join(arena, &parts, "; ");
}

/* Classes with the same story share a line. */
static void add_severities(const struct lot_content *content)
{
    struct arena *arena = content->arena;
    struct text_list told = {0};
    LIST_EACH (class, &content->lot->plans) {
        const struct message *story = severity_story(arena, class);
        const char *words = message_text(arena, story);
        if (!*words || text_list_find(&told, words) >= 0)
            continue;
        text_list_add(arena, &told, words);
        struct text_list names = {0};
        LIST_EACH (other, &content->lot->plans)
            if (text_equal(message_text(arena, severity_story(arena, other)), words))
                text_list_add(arena, &names, other->class);
        document_styled(content->document, STYLE(8.5F),
                        DOCUMENT_SAY(content->document, "Severity ({+classes}): {+story}.",
                                     "+classes", wording_value(arena, wording_terms(arena, &names)),
                                     "+story", wording_value(arena, story)));
    }
}

static void notice_pulled(struct arena *arena, const struct lot *lot, struct message_list *notices)
{
    LIST_EACH (class, &lot->plans) {
        struct message_list units = {0};
        LIST_EACH (unit, &lot->units)
            if (unit_pulled(unit) && text_equal(judgment_class(&unit->judgment), class->class))
                *LIST_PUSH(arena, &units) =
                    MESSAGE(arena, "unit {number} (clause {clause})", "number",
                            text_number(arena, unit->number), "clause",
                            unit->judgment.violations.items[0].clause);
        int64_t count = (int64_t)units.count;
        if (!count)
            continue;
        units.count = count > PULLED_NAMED ? PULLED_NAMED : count;
        const struct message *named = wording_join(arena, &units, ", ");
        if (count > PULLED_NAMED)
            named = MESSAGE(arena, "{+some} and others", "+some", wording_value(arena, named));
        *LIST_PUSH(arena, notices) =
            MESSAGE(arena,
                    "Pulled, and not in the count: {count} {count|unit|units} with a {@class} "
                    "defect outside that class's sample: {+units}.",
                    "count", text_number(arena, count), "@class", class->class, "+units",
                    wording_value(arena, named));
    }
}

static void notice_rejections(struct arena *arena, const struct lot *lot,
                              struct message_list *notices)
{
    LIST_EACH (finding, &lot->findings)
        if (!finding->withdrawn)
            *LIST_PUSH(arena, notices) =
                MESSAGE(arena,
                        finding->note
                            ? "Found on the whole lot ({@class}): clause {clause}, {@title}: {note}"
                            : "Found on the whole lot ({@class}): clause {clause}, {@title}",
                        "@class", finding->violation.class, "clause", finding->violation.clause,
                        "@title", finding->violation.title, "note",
                        text_shorten(arena, text_or(finding->note, ""), TYPED_BYTES));
    LIST_EACH (measurement, &lot->measurements)
        if (measurement->count && limit_binds(&measurement->limit))
            *LIST_PUSH(arena, notices) = MESSAGE(
                arena,
                "{@title}: {count} of {values} outside the limit ({+limit}), {allowed} allowed.",
                "@title", measurement->title, "count", text_number(arena, measurement->count),
                "values", text_number(arena, (int64_t)measurement->values.count), "+limit",
                wording_value(arena, limit_message(arena, &measurement->limit)), "allowed",
                text_number(arena, measurement->accept));
}

static void notice_handling(struct arena *arena, const struct lot *lot,
                            struct message_list *notices)
{
    int64_t retested = 0, voided = 0;
    LIST_EACH (unit, &lot->units) {
        retested += unit->attempts.count > 1;
        voided += unit->voided;
    }
    int64_t failed = 0, marked = 0;
    LIST_EACH (unit, &lot->in_hand) {
        failed += unit->attempts.count > 0;
        marked += !unit->attempts.count && !unit_is_idle(unit);
    }
    const struct {
        int64_t count;
        const char *key;
    } kinds[] = {
        {lot->units_held - lot->units_to_retest,
         TERM("{count} {count|unit|units} held for a second opinion.")},
        {lot->units_to_retest,
         TERM("{count} {count|unit|units} held for a retest on a sound fixture.")},
        {failed,
         TERM("{count} {count|unit|units} failed at a bench, and not stored or counted yet.")},
        {marked, TERM("{count} {count|unit|units} with findings at a bench, and not stored or "
                      "counted yet.")},
        {retested, TERM("{count} {count|unit|units} tested more than once.")},
        {voided, TERM("{count} {count|unit|units} voided, and counted nowhere.")}};
    for (size_t i = 0; i < COUNT_OF(kinds); i++)
        if (kinds[i].count)
            *LIST_PUSH(arena, notices) =
                MESSAGE(arena, kinds[i].key, "count", text_number(arena, kinds[i].count));
}

static void notice_change(struct arena *arena, const char *key, const struct change *change,
                          struct message_list *notices)
{
    *LIST_PUSH(arena, notices) = MESSAGE(
        arena, key, "+change", wording_value(arena, wording_change(arena, change, TYPED_BYTES)));
}

static void notice_release(struct arena *arena, const struct lot *lot, struct message_list *notices)
{
    if (lot->rests_on_corrections)
        *LIST_PUSH(arena, notices) =
            MESSAGE(arena, "On what was first recorded, this lot would not have been accepted. No "
                           "engineer has countersigned the corrections.");
    if (lot->countersignature.kind)
        notice_change(arena, TERM("Its corrections or late defects were {+change}."),
                      &lot->countersignature, notices);
    LIST_EACH (entry, &lot->late)
        if (entry->holds)
            notice_change(arena, TERM("Not in the count: {+change}."), &entry->change, notices);
    for (size_t i = 0; lot->rests_on_corrections && i < lot->easings.count; i++)
        notice_change(arena, TERM("Not countersigned: {+change}."), &lot->easings.items[i].change,
                      notices);
}

static const struct message *nonconformance_notice(struct arena *arena,
                                                   const struct nonconformance *report)
{
    return MESSAGE(arena,
                   report->closure ? "Nonconformance {number} is closed."
                   : report->reply ? "Nonconformance {number} is answered."
                                   : "Nonconformance {number} is open.",
                   "number", report->number);
}

/* Most important first. */
static struct message_list gather_notices(struct arena *arena, const struct lot *lot)
{
    struct message_list notices = {0};
    notice_release(arena, lot, &notices);
    notice_pulled(arena, lot, &notices);
    notice_rejections(arena, lot, &notices);
    if (lot->revision)
        *LIST_PUSH(arena, &notices) =
            MESSAGE(arena,
                    "Revision {revision}: the lot was reopened, and this report replaces earlier "
                    "ones. Its history says who, when and why.",
                    "revision", text_number(arena, lot->revision));
    for (size_t i = 0; i < lot->plans.count; i++)
        if (lot->tallies[i].marginal)
            *LIST_PUSH(arena, &notices) = MESSAGE(arena,
                                                  "The {@class} count lies between Ac and Re: that "
                                                  "accepts the class, and ends reduced inspection.",
                                                  "@class", lot->plans.items[i].class);
    if (lot->nonconformance)
        *LIST_PUSH(arena, &notices) = nonconformance_notice(arena, lot->nonconformance);
    notice_handling(arena, lot, &notices);
    LIST_EACH (warning, &lot->warnings)
        *LIST_PUSH(arena, &notices) = *warning;
    return notices;
}

/* As many as leave room for the signatures; later pages have them all in full. */
static void add_notices(const struct lot_content *content, const struct message_list *lines)
{
    struct document *document = content->document;
    float more = canvas_line_height(STYLE(0)) + 2;
    if (!lines->count)
        return;
    document_heading(document, TERM("Points to note"));
    for (size_t i = 0; i < lines->count; i++) {
        const char *line = text_shorten(
            content->arena, document_say_sentence(document, lines->items[i]), NOTICE_BYTES);
        struct box room = document_room(document);
        float height = canvas_text_height(document, STYLE(0), room.width - 12, line) + 2;
        if (i && room.height - height - (i + 1 < lines->count ? more : 0) < SIGNATURES_HEIGHT) {
            document_bullet(document,
                            DOCUMENT_SAY(document, "And {count} more: see the next pages.", "count",
                                         text_number(content->arena, (int64_t)(lines->count - i))));
            return;
        }
        document_bullet(document, line);
    }
}

static float spare_height(struct document *document)
{
    return document_room(document).height - SIGNATURES_HEIGHT;
}

static void add_main_defects(const struct lot_content *content)
{
    enum { BARS_MAX = 6, BAR_HEIGHT = 15, CHART_MARGINS = 14 };
    struct bar bars[BARS_MAX];
    float room = spare_height(content->document) - HEADING_HEIGHT - CHART_MARGINS;
    size_t count = 0;
    LIST_EACH (total, &content->clauses) {
        const struct violation *violation = total->violation;
        if (count < BARS_MAX && (count + 1) * BAR_HEIGHT <= room)
            bars[count++] = (struct bar){
                arena_format(
                    content->arena, "%s (%s)",
                    wording_defect(content->arena, violation->clause,
                                   text_or(document_term(content->document, violation->title), "")),
                    document_term(content->document, violation->class)),
                (double)total->units.count};
    }
    if (!count)
        return;
    document_heading(content->document, count < content->clauses.count
                                            ? TERM("Units with the commonest defects")
                                            : TERM("Units with defects"));
    struct box box = document_take(content->document, count * BAR_HEIGHT + CHART_MARGINS);
    box.y -= CHART_MARGINS / 2.0F;
    chart_bars(content->document, box, NULL, bars, count, NULL);
}

void section_cover(const struct lot_content *content)
{
    struct document *document = content->document;
    section_verdict(content);
    section_identity(content);
    if (!content->lot->skipped) {
        section_plans(content);
        add_severities(content);
    }
    struct message_list notices = gather_notices(content->arena, content->lot);
    add_notices(content, &notices);
    add_main_defects(content);

    bool remarks = spare_height(document) > REMARKS_HEIGHT + 10;
    document_space(document, fmaxf(0, spare_height(document) - (remarks ? REMARKS_HEIGHT : 0)));
    if (remarks)
        document_blank(document, TERM("Remarks"), 3);
    const char *signers[] = {TERM("Inspector"), TERM("Quality engineer"), TERM("Quality manager")};
    document_signatures(document, signers, COUNT_OF(signers));
}
