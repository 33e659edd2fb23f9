/* The lot report's first page, which stands alone: all that a reader needs to sign it. */
#include "domain/lot/in_hand.h"
#include "reports/lot/sections/sections.h"
#include "reports/pdf/canvas.h"
#include "reports/pdf/chart.h"

#include <math.h>

enum { SIGNATURES_HEIGHT = 58, HEADING_HEIGHT = 36, REMARKS_HEIGHT = 84 };
enum { NOTICE_BYTES = 400, PULLED_NAMED = 12 };

static const char *severity_words(struct arena *arena, const struct class_plan *class)
{
    return text_trim(arena,
                     arena_format(arena, "%s %s",
                                  wording_sentence(arena, message_text(arena, class->why)),
                                  wording_sentence(arena, message_text(arena, class->next))));
}

/* Classes with the same story share a line. */
static void add_severities(const struct lot_content *content)
{
    struct arena *arena = content->arena;
    struct text_list told = {0};
    LIST_EACH (class, &content->lot->plans) {
        const char *words = severity_words(arena, class);
        if (!*words || text_list_find(&told, words) >= 0)
            continue;
        text_list_add(arena, &told, words);
        struct text_list names = {0};
        LIST_EACH (other, &content->lot->plans)
            if (text_equal(severity_words(arena, other), words))
                text_list_add(arena, &names, other->class);
        document_styled(
            content->document, STYLE(8.5F),
            arena_format(arena, "Severity (%s): %s", text_join(arena, &names, ", "), words));
    }
}

static void notice_pulled(struct arena *arena, const struct lot *lot, struct text_list *notices)
{
    LIST_EACH (class, &lot->plans) {
        struct text_list units = {0};
        LIST_EACH (unit, &lot->units)
            if (unit_pulled(unit) && text_equal(judgment_class(&unit->judgment), class->class))
                text_list_add(arena, &units,
                              arena_format(arena, "unit %s (clause %s)",
                                           text_number(arena, unit->number),
                                           unit->judgment.violations.items[0].clause));
        int64_t count = (int64_t)units.count;
        units.count = count > PULLED_NAMED ? PULLED_NAMED : count;
        if (count)
            text_list_add(arena, notices,
                          arena_format(arena,
                                       "Pulled, and not in the count: %s with a %s defect outside "
                                       "that class's sample: %s%s.",
                                       wording_count(arena, count, "unit"), class->class,
                                       text_join(arena, &units, ", "),
                                       count > PULLED_NAMED ? " and others" : ""));
    }
}

static void notice_rejections(struct arena *arena, const struct lot *lot, struct text_list *notices)
{
    LIST_EACH (finding, &lot->findings)
        if (!finding->withdrawn)
            text_list_add(arena, notices,
                          arena_format(arena, "Found on the whole lot (%s): clause %s, %s%s%s",
                                       finding->violation.class, finding->violation.clause,
                                       text_or(finding->violation.title, ""),
                                       finding->note ? ": " : "", text_or(finding->note, "")));
    LIST_EACH (measurement, &lot->measurements)
        if (measurement->count)
            text_list_add(arena, notices,
                          arena_format(arena, "%s: %s of %zu outside the limit (%s), %s allowed.",
                                       wording_capital(arena, measurement->title),
                                       text_number(arena, measurement->count),
                                       measurement->values.count,
                                       limit_text(arena, &measurement->limit),
                                       text_number(arena, measurement->accept)));
}

static void notice_handling(struct arena *arena, const struct lot *lot, struct text_list *notices)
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
        const char *what;
    } kinds[] = {{lot->units_held, "held for a second opinion"},
                 {failed, "failed at a bench, and not stored or counted yet"},
                 {marked, "with findings at a bench, and not stored or counted yet"},
                 {retested, "tested more than once"},
                 {voided, "voided, and counted nowhere"}};
    for (size_t i = 0; i < COUNT_OF(kinds); i++)
        if (kinds[i].count)
            text_list_add(arena, notices,
                          arena_format(arena, "%s %s.",
                                       wording_count(arena, kinds[i].count, "unit"),
                                       kinds[i].what));
}

static void notice_change(struct arena *arena, const char *opening, const struct change *change,
                          struct text_list *notices)
{
    text_list_add(arena, notices,
                  arena_format(arena, "%s%s%s%s (%s).", opening, change->what,
                               change->reason ? ": " : "", text_or(change->reason, ""),
                               signature_text(arena, &change->by)));
}

static void notice_release(struct arena *arena, const struct lot *lot, struct text_list *notices)
{
    if (lot->rests_on_corrections)
        text_list_add(arena, notices,
                      "On what was first recorded, this lot would not have been accepted. No "
                      "engineer has countersigned the corrections.");
    if (lot->countersignature.kind)
        notice_change(arena, "Its corrections or late defects were ", &lot->countersignature,
                      notices);
    LIST_EACH (entry, &lot->late)
        if (entry->holds)
            notice_change(arena, "Not in the count: ", &entry->change, notices);
    for (size_t i = 0; lot->rests_on_corrections && i < lot->easings.count; i++)
        notice_change(arena, "Not countersigned: ", &lot->easings.items[i].change, notices);
}

/* Most important first. */
static struct text_list gather_notices(struct arena *arena, const struct lot *lot)
{
    struct text_list notices = {0};
    notice_release(arena, lot, &notices);
    notice_pulled(arena, lot, &notices);
    notice_rejections(arena, lot, &notices);
    if (lot->revision)
        text_list_add(arena, &notices,
                      arena_format(arena,
                                   "Revision %d: the lot was reopened, and this report replaces "
                                   "earlier ones. Its history says who, when and why.",
                                   lot->revision));
    for (size_t i = 0; i < lot->plans.count; i++)
        if (lot->tallies[i].marginal)
            text_list_add(arena, &notices,
                          arena_format(arena,
                                       "The %s count lies between Ac and Re: that accepts the "
                                       "class, and ends reduced inspection.",
                                       lot->plans.items[i].class));
    if (lot->nonconformance)
        text_list_add(arena, &notices,
                      arena_format(arena, "Nonconformance %s is %s.", lot->nonconformance->number,
                                   nonconformance_state(lot->nonconformance)));
    notice_handling(arena, lot, &notices);
    LIST_EACH (warning, &lot->warnings)
        text_list_add(arena, &notices, wording_sentence(arena, message_text(arena, *warning)));
    return notices;
}

/* As many as leave room for the signatures; later pages have them all in full. */
static void add_notices(const struct lot_content *content, const struct text_list *lines)
{
    struct document *document = content->document;
    float more = canvas_line_height(STYLE(0)) + 2;
    if (!lines->count)
        return;
    document_heading(document, TERM("Points to note"));
    for (size_t i = 0; i < lines->count; i++) {
        const char *line = text_shorten(content->arena, lines->items[i], NOTICE_BYTES);
        struct box room = document_room(document);
        float height = canvas_text_height(document, STYLE(0), room.width - 12, line) + 2;
        if (i && room.height - height - (i + 1 < lines->count ? more : 0) < SIGNATURES_HEIGHT) {
            document_bullet(document,
                            arena_format(content->arena, "And %zu more: see the next pages.",
                                         lines->count - i));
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
                    violation->class),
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
    section_plans(content);
    add_severities(content);
    struct text_list notices = gather_notices(content->arena, content->lot);
    add_notices(content, &notices);
    add_main_defects(content);

    bool remarks = spare_height(document) > REMARKS_HEIGHT + 10;
    document_space(document, fmaxf(0, spare_height(document) - (remarks ? REMARKS_HEIGHT : 0)));
    if (remarks)
        document_blank(document, TERM("Remarks"), 3);
    const char *signers[] = {TERM("Inspector"), TERM("Quality engineer"), TERM("Quality manager")};
    document_signatures(document, signers, COUNT_OF(signers));
}
