/* What every document about a lot opens with: which lot, its verdict, and its plans. */
#include "base/values/date.h"
#include "domain/sampling/citation.h"
#include "domain/sampling/standard.h"
#include "reports/lot/sections/sections.h"

#include <string.h>

static const char *footer_text(struct arena *arena, const struct lot_dossier *dossier,
                               const struct message *name)
{
    const char *digest = digest_text(arena, &dossier->lot->digest, LOT_DIGEST_DIGITS);
    const struct message *footer =
        MESSAGE(arena, "{+lot} · digest {digest} · to verify: {how}", "+lot",
                wording_value(arena, name), "digest", digest, "how",
                arena_format(arena, "lcmqc db check-paper %s %s", dossier->lot->id, digest));
    const char *english = message_text(arena, footer);
    const char *translation = message_translate(arena, footer, dossier->letterhead.catalogue);
    return text_equal(english, translation) ? english
                                            : arena_format(arena, "%s\n%s", english, translation);
}

bool lot_document_begin(struct lot_content *content, struct arena *arena,
                        const struct lot_dossier *dossier, const char *term, struct error *err)
{
    const struct lot *lot = dossier->lot;
    const struct message *name =
        MESSAGE(arena, lot->revision ? "Lot {id}, revision {revision}" : "Lot {id}", "id", lot->id,
                "revision", text_number(arena, lot->revision));
    const char *named = wording_value(arena, name);
    const struct message *subject = lot->cancelled
                                        ? MESSAGE(arena, "{+lot} (cancelled)", "+lot", named)
                                    : lot->closed ? name
                                                  : MESSAGE(arena, "{+lot} (open)", "+lot", named);
    const char *english = message_text(arena, subject);
    const char *translation = message_translate(arena, subject, dossier->letterhead.catalogue);
    bool translated = !text_equal(english, translation);
    struct document_setup setup = {term,
                                   arena_format(arena, "%s%s%s · %s", english,
                                                translated ? " / " : "",
                                                translated ? translation : "", lot->model),
                                   footer_text(arena, dossier, name)};
    struct letterhead letterhead = dossier->letterhead;
    letterhead.simulated |= lot->simulated;
    *content = (struct lot_content){arena,
                                    document_new(arena, &letterhead, &setup, err),
                                    dossier,
                                    lot,
                                    dossier->spec,
                                    figures_by_clause(arena, lot),
                                    figures_by_check(arena, lot, dossier->spec)};
    return content->document != NULL;
}

const char *section_verdict_detail(const struct lot_content *content)
{
    const struct message *verdict = wording_verdict_with_gaps(content->arena, content->lot);
    const char *standing =
        document_say(content->document, wording_standing(content->arena, content->lot));
    if (!verdict)
        return standing;
    return arena_format(content->arena, "%s\n%s", document_say_sentence(content->document, verdict),
                        standing);
}

void section_verdict(const struct lot_content *content)
{
    const struct lot *lot = content->lot;
    enum tone tone = TONE_OPEN;
    const char *term = TERM("Still open");
    if (lot->cancelled) {
        term = TERM("Cancelled");
    } else if (lot->skipped) {
        term = TERM("Not inspected");
    } else if (lot->verdict == VERDICT_REJECTED) {
        tone = TONE_BAD;
        term = TERM("Rejected");
    } else if (lot->verdict == VERDICT_ACCEPTED && !lot->closed) {
        term = TERM("Accepted, not yet closed");
    } else if (lot->verdict == VERDICT_ACCEPTED) {
        tone = lot->standing == STANDING_RELEASED ? TONE_GOOD : TONE_OPEN;
        term = tone == TONE_GOOD ? TERM("Accepted") : TERM("Accepted, not released");
    }
    document_banner(content->document, tone, term, section_verdict_detail(content));
}

void field_add(struct arena *arena, struct field_list *fields, const char *term, const char *value)
{
    *LIST_PUSH(arena, fields) = (struct field){term, value};
}

static const char *brief_signature(struct arena *arena, struct signature by)
{
    by.name = wording_brief(arena, by.name);
    return signature_text(arena, &by);
}

void section_identity(const struct lot_content *content)
{
    struct arena *arena = content->arena;
    const struct lot *lot = content->lot;
    const struct delivery *delivery = &lot->delivery;
    const char *size = DOCUMENT_SAY(
        content->document,
        delivery->cartons ? "{units} {units|unit|units} in {cartons} {cartons|carton|cartons}"
                          : "{units} {units|unit|units}",
        "units", text_number(arena, delivery->size), "cartons",
        text_number(arena, delivery->cartons));
    document_heading(content->document, TERM("The lot"));
    /* These two are never cut, so long ones get the page's width. */
    bool wide = strlen(delivery->supplier) > WORDING_BRIEF_BYTES ||
                strlen(delivery->code) > WORDING_BRIEF_BYTES;
    DOCUMENT_FIELDS(content->document, wide ? 1 : 2, {TERM("Supplier"), delivery->supplier},
                    {TERM("Supplier's lot"), delivery->code});
    struct field_list fields = {0};
    field_add(arena, &fields, TERM("Model"), lot->model);
    field_add(arena, &fields, TERM("Description"),
              document_term(content->document, wording_brief(arena, content->spec->description)));
    field_add(arena, &fields, TERM("Quantity"), size);
    field_add(arena, &fields, TERM("Received"), day_text(arena, delivery->day));
    DELIVERY_EACH (field)
        if (delivery_is_reference(field))
            field_add(arena, &fields, field->title,
                      wording_brief(arena, delivery_text(arena, delivery, field)));
    field_add(arena, &fields, TERM("Inspected by"),
              wording_brief(arena, wording_inspectors(arena, lot)));
    field_add(arena, &fields, TERM("Opened"), brief_signature(arena, lot->opened_by));
    field_add(arena, &fields, TERM("Closed"), brief_signature(arena, lot->closed_by));
    document_fields(content->document, 2, fields.items, fields.count);
}

static const char *staged(struct arena *arena, const struct plan *plan, int64_t first,
                          int64_t second, const char *joint)
{
    if (plan->stage_count < 2)
        return text_number(arena, first);
    return arena_format(arena, "%s\n%s%s", text_number(arena, first), joint,
                        text_number(arena, second));
}

static void add_plan(const struct lot_content *content, struct pdf_table *table,
                     const struct class_plan *class, const struct tally *tally)
{
    struct arena *arena = content->arena;
    const struct document *document = content->document;
    const struct plan *plan = &class->plan;
    const struct stage *first = &plan->stages[0], *second = &plan->stages[1];
    const char *basis = document_term(document, content->spec->scheme.kind == SCHEME_EVERY_UNIT
                                                    ? TERM("every unit")
                                                    : TERM("own table"));
    if (plan->standard == STANDARD_C0)
        basis = "c=0";
    else if (content->spec->scheme.kind == SCHEME_STANDARD && plan_demands_zero(plan))
        basis = document_term(document, TERM("zero defects"));
    else if (plan->level)
        basis = arena_format(arena, "%s, %s", plan->level, text_or(plan->letter, ""));
    const char *result =
        document_term(document, wording_verdict_term(content->lot, tally->verdict));
    PDF_CELLS(table, {document_term(document, class->class), .bold = true}, {plan->aql}, {basis},
              {document_term(document, severity_name(plan->severity)),
               .bold = plan->severity != SEVERITY_NORMAL},
              {staged(arena, plan, first->sample_size, second->sample_size, "+ ")},
              {staged(arena, plan, first->accept, second->accept, "")},
              {staged(arena, plan, first->reject, second->reject, "")},
              {text_number(arena, tally->inspected)},
              {text_number(arena, tally->count), .bold = true},
              {content->lot->cancelled ? "" : result, .bold = true});
}

void section_plans(const struct lot_content *content)
{
    const struct lot *lot = content->lot;
    document_heading(content->document, TERM("Sampling plan and count"));
    struct pdf_table *table = PDF_TABLE(
        content->document, 8.5F, {TERM("Class"), 52}, {"AQL", 34}, {TERM("Level, letter"), 62},
        {TERM("Severity"), 56}, {TERM("Sample"), 46, ALIGN_RIGHT}, {"Ac", 28, ALIGN_RIGHT},
        {"Re", 28, ALIGN_RIGHT}, {TERM("Inspected"), 58, ALIGN_RIGHT},
        {TERM("Defective"), 56, ALIGN_RIGHT}, {TERM("Result"), 66, ALIGN_RIGHT});
    bool two_stages = false;
    struct arena *arena = content->arena;
    struct message_list arrows = {0}, notes = plans_cited(arena, &lot->plans);
    for (size_t i = 0; i < lot->plans.count; i++) {
        add_plan(content, table, &lot->plans.items[i], &lot->tallies[i]);
        two_stages |= lot->plans.items[i].plan.stage_count > 1;
        const struct message *arrow = standard_arrow(content->arena, &lot->plans.items[i].plan);
        if (arrow)
            *LIST_PUSH(arena, &arrows) =
                message_new(arena, "({@class}) {+arrow}", "@class", lot->plans.items[i].class,
                            "+arrow", wording_value(arena, arrow), (const char *)NULL);
    }
    pdf_table_end(table);
    *LIST_PUSH(arena, &notes) =
        MESSAGE(arena, "A class is accepted with Ac defective units or fewer in its own sample, "
                       "and rejected with Re or more.");
    if (two_stages)
        *LIST_PUSH(arena, &notes) =
            MESSAGE(arena, "A count between them after the first sample calls for the second, "
                           "whose Ac and Re count both together.");
    LIST_EACH (arrow, &arrows)
        *LIST_PUSH(arena, &notes) = *arrow;
    document_note(content->document,
                  document_say(content->document, wording_join(arena, &notes, " ")));
}
