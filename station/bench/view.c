/* What the bench shows. */
#include "domain/spec/family.h"
#include "station/bench/state.h"

const char *bench_step_name(enum bench_step step)
{
    static const char *const names[] = {"look",   "remove",  "seat",     "reading",
                                        "failed", "pattern", "question", "review",
                                        "done",   "golden",  "camera"};
    return names[step];
}

static const struct message *failure_prompt(struct arena *arena, const struct bench_view *view)
{
    if (view->retests_left <= 0)
        return MESSAGE(arena, "The test failed, and no retest is left. Confirm the failure.");
    if (view->fixture == FIXTURE_NONE)
        return MESSAGE(arena,
                       "The test failed. Check the leads and retest, or confirm the failure.");
    if (view->run->no_contact)
        return MESSAGE(arena, "No answer and no current. Check the contact: reseat and retest, or "
                              "confirm that the module is dead.");
    return MESSAGE(arena, "The test failed. Reseat and retest, or confirm the failure.");
}

static const struct message *done_prompt(struct arena *arena, const struct lot *lot)
{
    if (lot->cancelled)
        return MESSAGE(arena, "This lot is cancelled.");
    if (lot->skipped)
        return MESSAGE(arena, "This lot is skipped, and needs no sample. To inspect it after all, "
                              "take it back in the office.");
    if (lot->closed)
        return MESSAGE(arena, "This lot is closed.");
    if (lot->waits_for == WAITS_FOR_UNITS || lot->waits_for == WAITS_FOR_UNIT_IN_HAND)
        return MESSAGE(arena, "The rest of the sample is in hand at other benches.");
    if (lot->waits_for == WAITS_FOR_CLOSING && lot->next_place)
        return MESSAGE(arena, "The lot is rejected. Close it, or let the other benches finish.");
    if (lot->waits_for == WAITS_FOR_CLOSING)
        return MESSAGE(arena, "The sample is complete. Close the lot.");
    if (lot->waits_for == WAITS_FOR_SECOND_OPINION && lot->units_to_retest)
        return MESSAGE(arena, "The sample is complete, but a held unit needs a retest.");
    if (lot->waits_for == WAITS_FOR_SECOND_OPINION)
        return MESSAGE(arena, "The sample is complete, but a held unit needs its second opinion.");
    return MESSAGE(arena,
                   "The sample is complete, but the lot's measurements are still to be typed.");
}

const struct message *bench_reading_prompt(struct arena *arena, const struct bench *bench,
                                           const char *id)
{
    const char *condition = fixture_reading_condition(arena, bench->fixture, id);
    const char *unit =
        dimension_unit(text_ends(id, "-current") ? DIMENSION_CURRENT : DIMENSION_VOLTAGE);
    if (!condition)
        return MESSAGE(arena, "Type the reading of {@check}, in {unit}.", "@check", id, "unit",
                       unit);
    return MESSAGE(arena,
                   "Feed the backlight {condition}, and type the reading of {@check}, in {unit}.",
                   "condition", condition, "@check", id, "unit", unit);
}

static const struct message *prompt_of(struct arena *arena, const struct bench *bench,
                                       const struct bench_view *view)
{
    switch (view->step) {
    case BENCH_LOOK:
        if (view->number > view->lot->delivery.size)
            return MESSAGE(arena, "Only a voided unit is left. Inspect it again, or have an "
                                  "engineer write it off.");
        return MESSAGE(arena, "Look at the front and the back, unpowered.");
    case BENCH_REMOVE:
        return MESSAGE(arena, "The nest has not been seen empty. Take the last unit out.");
    case BENCH_SEAT:
        if (view->fixture == FIXTURE_NONE)
            return MESSAGE(arena, "Power unit {number}, to read its meters again.", "number",
                           text_number(arena, view->number));
        if (view->retesting)
            return MESSAGE(arena, "Seat unit {number} in the nest, to test it again.", "number",
                           text_number(arena, view->number));
        if (view->has_camera)
            return MESSAGE(arena,
                           "Seat the unit, and keep your hands clear while the camera looks.");
        return MESSAGE(arena, "Seat the unit in the nest.");
    case BENCH_READING:
        return bench_reading_prompt(arena, bench, view->reading);
    case BENCH_FAILED:
        return failure_prompt(arena, view);
    case BENCH_PATTERN:
        return message_plain(arena, text_or(view->pattern->look_for, view->pattern->title));
    case BENCH_CAMERA:
        return bench_sighted_prompt(arena, &view->camera->items.items[view->sighted - 1]);
    case BENCH_QUESTION:
        return view->judgment->questions.items[0].text;
    case BENCH_REVIEW:
        return MESSAGE(arena, "Check what is entered, then save the unit.");
    default:
        return done_prompt(arena, view->lot);
    }
}

static struct finding_kind_list kinds_to_offer(struct arena *arena, const struct bench *bench)
{
    struct finding_kind_list kinds = {0};
    LIST_EACH (kind, criteria_kinds(bench->spec->criteria)) {
        struct finding_kind offer = *kind;
        offer.lit = kind->by_power && bench_is_lit(bench);
        offer.fields = (struct finding_field_list){0};
        LIST_EACH (field, &kind->fields)
            if (!field->glass || !json_get_text(bench->work.now.glass_sizes, field->key))
                *LIST_PUSH(arena, &offer.fields) = *field;
        *LIST_PUSH(arena, &kinds) = offer;
    }
    return kinds;
}

/* Without the questions that were skipped, so that the first is the one to ask. */
static const struct judgment *judgment_to_show(struct arena *arena, const struct work *work)
{
    struct judgment *judgment = ARENA_NEW(arena, struct judgment);
    *judgment = *work->judgment;
    judgment->questions = (struct question_list){0};
    for (size_t i = work->now.questions_skipped; i < work->judgment->questions.count; i++)
        *LIST_PUSH(arena, &judgment->questions) = work->judgment->questions.items[i];
    return judgment;
}

const struct bench_view *bench_view(struct bench *bench)
{
    struct bench_view *view = &bench->view;
    if (view->turn == bench->turn)
        return view;
    arena_free(bench->view_arena);
    struct arena *arena = bench->view_arena = arena_new();
    const struct lot *lot = bench->lot;
    const struct progress *now = &bench->work.now;
    const struct work *work = &bench->work;
    bool done = now->step == BENCH_DONE;
    const struct unit_in_hand *idle = done && !lot->cancelled ? lot_idle_unit(lot) : NULL;
    *view = (struct bench_view){.step = now->step,
                                .turn = bench->turn,
                                .lot = lot,
                                .spec = bench->spec,
                                .fixture = fixture_stamp(bench->fixture)->kind,
                                .alerts = lot_alerts(arena, lot),
                                .number = work->number,
                                .retesting = work->saved,
                                .may_retest_saved = bench_is_open_to(bench, BENCH_RETEST_SAVED),
                                .idle_elsewhere = idle ? idle->number : 0,
                                .lost = done ? bench->lost.number : 0,
                                .pick = done ? (struct pick){0} : lot_pick(lot, work->draw),
                                .classes = lot_classes_at(arena, lot, work->place),
                                .serial = now->serial,
                                .hold = now->hold,
                                .findings = now->findings,
                                .photos = now->photos,
                                .faults = bench->work.faults,
                                .run = bench_run(bench),
                                .judgment = judgment_to_show(arena, &bench->work),
                                .retests_left = bench_retests_left(bench),
                                .kinds = kinds_to_offer(arena, bench),
                                .undo = bench_next_undo(bench),
                                .pause_ms = bench_pause_ms(bench),
                                .cycles = bench->cycle.on,
                                .cycling = bench_is_cycling(bench),
                                .patterns_shown = now->shown,
                                .cycled_from = bench_cycled_from(bench),
                                .unseen = now->unseen,
                                .unseen_class = bench_unseen_class(bench),
                                .rejected_for = bench_rejected_for(arena, lot),
                                .finished = bench->finished,
                                .last = lot_unit(lot, bench->last_saved)};
    for (enum bench_action action = BENCH_NEXT; action < BENCH_ACTION_COUNT; action++)
        view->open[action] = bench_is_open_to(bench, action);
    if (now->step == BENCH_READING)
        view->reading = bench->work.readings.items[now->index];
    if (now->step == BENCH_PATTERN) {
        view->pattern_index = now->index;
        view->pattern = &bench->spec->patterns.items[now->index];
        if (module_is_driven(&bench->spec->module))
            view->expected = pattern_glass(arena, bench->spec, view->pattern);
        view->simulated = fixture_sim_glass(arena, bench->fixture);
    }
    bench_view_camera(arena, bench, view);
    view->prompt = prompt_of(arena, bench, view);
    if (bench->golden.stage)
        bench_view_golden(arena, bench, view);
    return view;
}
