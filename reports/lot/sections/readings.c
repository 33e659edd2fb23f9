/* The automatic test's results, and the typed measurements, against their limits. */
#include "reports/lot/sections/sections.h"
#include "reports/pdf/chart.h"

static void draw_distribution(const struct lot_content *content, struct box box,
                              const struct check_total *check)
{
    double *values = arena_alloc(content->arena, check->values.count, sizeof *values);
    for (size_t i = 0; i < check->values.count; i++)
        values[i] = decimal_to_double(check->values.items[i]);
    const struct limit *limit = &check->limit;
    chart_histogram(content->document, box, check->title,
                    &(struct chart_distribution){.values = values,
                                                 .count = check->values.count,
                                                 .unit = dimension_unit(limit->dimension),
                                                 .has_min = limit->has_min,
                                                 .has_max = limit->has_max,
                                                 .min = decimal_to_double(limit->min),
                                                 .max = decimal_to_double(limit->max),
                                                 .min_excluded = limit->min_excluded,
                                                 .max_excluded = limit->max_excluded});
}

static const char *outside_text(struct arena *arena, const struct check_total *check,
                                int64_t outside)
{
    if (limit_has_bounds(&check->limit))
        return text_number(arena, outside);
    if (!check->spec_limit)
        return TERM("no limit");
    return check->any_unjudged ? TERM("not judged") : TERM("set by fixture");
}

static void add_readings(const struct lot_content *content)
{
    struct arena *arena = content->arena;
    struct pdf_table *table =
        PDF_TABLE(content->document, 0, {TERM("Reading"), 26}, {TERM("Limit"), 20},
                  {TERM("Units"), 8, ALIGN_RIGHT}, {TERM("Least"), 12, ALIGN_RIGHT},
                  {TERM("Mean"), 12, ALIGN_RIGHT}, {TERM("Most"), 12, ALIGN_RIGHT},
                  {TERM("Outside"), 10, ALIGN_RIGHT});
    LIST_EACH (check, &content->checks) {
        if (!check->values.count)
            continue;
        enum dimension dimension = check->limit.dimension;
        const struct limit *limit = check->spec_limit ? check->spec_limit : &check->limit;
        struct value_summary spread = figures_summary(&check->values, limit);
        PDF_CELLS(table, {document_term(content->document, check->title)},
                  {document_say(content->document, limit_message(arena, limit))},
                  {text_number(arena, (int64_t)check->values.count)},
                  {quantity_text(arena, spread.least, dimension)},
                  {quantity_text(arena, spread.mean, dimension)},
                  {quantity_text(arena, spread.most, dimension)},
                  {document_term(content->document, outside_text(arena, check, spread.outside)),
                   .bold = spread.outside > check->remarks});
    }
    pdf_table_end(table);
    LIST_EACH (check, &content->checks)
        if (check->remarks && check->limit.use == LIMIT_JUDGED)
            document_note(content->document,
                          DOCUMENT_SAY(content->document,
                                       "{@what}: {count} of those outside {count|is|are} below the "
                                       "minimum, which fails no module that works.",
                                       "@what", check->title, "count",
                                       text_number(arena, check->remarks)));

    struct box strip = {0};
    int drawn = 0;
    LIST_EACH (check, &content->checks) {
        if (!check->values.count)
            continue;
        if (drawn % 2 == 0)
            strip = document_take(content->document, 104);
        draw_distribution(content, box_column(strip, drawn++ % 2, 2), check);
    }
}

static void add_checks(const struct lot_content *content)
{
    struct pdf_table *table =
        PDF_TABLE(content->document, 0, {TERM("Check"), 40}, {TERM("Passed"), 15, ALIGN_RIGHT},
                  {TERM("Failed"), 15, ALIGN_RIGHT}, {TERM("Recorded only"), 15, ALIGN_RIGHT},
                  {TERM("Not tested"), 15, ALIGN_RIGHT});
    static const enum result order[] = {RESULT_PASS, RESULT_FAIL, RESULT_RECORDED,
                                        RESULT_NOT_TESTED};
    LIST_EACH (check, &content->checks) {
        struct pdf_cell cells[1 + COUNT_OF(order)] = {
            {document_term(content->document, check->title)}};
        for (size_t i = 0; i < COUNT_OF(order); i++) {
            int64_t count = check->results[order[i]];
            cells[1 + i] = (struct pdf_cell){text_number(content->arena, count),
                                             count && order[i] == RESULT_FAIL, !count};
        }
        pdf_table_cells(table, cells, COUNT_OF(cells));
    }
    pdf_table_end(table);
    document_note(
        content->document,
        lot_has_sightings(content->lot)
            ? DOCUMENT_SAY(content->document,
                           "Units, by their last test. Reading memory back proves the controller "
                           "and the bus only; the glass is judged by the camera or by eye.")
            : DOCUMENT_SAY(content->document,
                           "Units, by their last test. Reading memory back proves the controller "
                           "and the bus "
                           "only; the glass, its contrast and the font are judged by eye."));
}

static bool any_had_fixture(const struct lot *lot)
{
    LIST_EACH (unit, &lot->units)
        if (!unit->voided && unit_run(unit)->fixture.kind != FIXTURE_NONE)
            return true;
    return false;
}

static void note_unmeasurable(const struct lot_content *content)
{
    LIST_EACH (entry, &content->spec->limits)
        if (entry->limit.use == LIMIT_UNMEASURABLE)
            document_note(content->document,
                          DOCUMENT_SAY(content->document, "{@item}: {+what}", "@item", entry->title,
                                       "+what",
                                       message_value(content->arena,
                                                     spec_limit_message(content->arena, entry))));
}

void section_readings(const struct lot_content *content)
{
    bool any_value = false, any_tested = false;
    LIST_EACH (check, &content->checks) {
        any_value |= check->values.count > 0;
        any_tested |= check->results[RESULT_PASS] || check->results[RESULT_FAIL];
    }
    if (any_value) {
        document_heading(content->document, TERM("Readings against limits"));
        add_readings(content);
    }
    if ((any_value || any_tested) && any_had_fixture(content->lot)) {
        document_heading(content->document, TERM("Automatic test"));
        add_checks(content);
    }
    note_unmeasurable(content);
}

static const char *measured_values(const struct lot_content *content,
                                   const struct measurement *measurement)
{
    struct arena *arena = content->arena;
    struct message_list values = {0};
    LIST_EACH (value, &measurement->values) {
        const char *text = decimal_text(arena, *value);
        *LIST_PUSH(arena, &values) = limit_holds(&measurement->limit, *value)
                                         ? message_verbatim(arena, text)
                                         : MESSAGE(arena, "{value} (outside)", "value", text);
    }
    return document_say(content->document, wording_join(arena, &values, "; "));
}

void section_measurements(const struct lot_content *content)
{
    struct arena *arena = content->arena;
    if (!content->lot->measurements.count)
        return;
    document_heading(content->document, TERM("Measurements"));
    struct pdf_table *table = PDF_TABLE(
        content->document, 0, {TERM("Measurement"), 20}, {TERM("Limit"), 17}, {TERM("Class"), 8},
        {TERM("Values"), 24}, {TERM("Sample"), 9, ALIGN_RIGHT}, {"Ac", 5, ALIGN_RIGHT},
        {TERM("Outside"), 9, ALIGN_RIGHT}, {TERM("Result"), 12, ALIGN_RIGHT});
    LIST_EACH (measurement, &content->lot->measurements) {
        const char *undecided = measurement->values.count ? TERM("incomplete") : TERM("not tested");
        PDF_CELLS(table, {document_term(content->document, measurement->title)},
                  {document_say(content->document, limit_message(arena, &measurement->limit))},
                  {document_term(content->document, measurement->class)},
                  {measured_values(content, measurement)},
                  {text_number(arena, measurement->sample_size)},
                  {text_number(arena, measurement->accept)},
                  {measurement->values.count ? text_number(arena, measurement->count) : ""},
                  {document_term(content->document,
                                 text_or(verdict_name(measurement->verdict), undecided)),
                   .bold = measurement->verdict == VERDICT_REJECTED});
    }
    pdf_table_end(table);
}
