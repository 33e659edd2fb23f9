/* Charts made of bars: Pareto, ranking and histogram. */
#include "reports/pdf/chart.h"
#include "reports/pdf/plot.h"

#include <math.h>

static void draw_bar(struct document *document, float fade, struct box box)
{
    canvas_fill(document, fade, box);
    canvas_frame(document, PEN(0.4F), box);
}

static void draw_column_label(struct document *document, struct box box, const char *label)
{
    enum { LINES = 3 };
    struct text_list lines = canvas_wrap(document, PLOT_STYLE(ALIGN_CENTRE), box.width, label);
    for (size_t i = 0; i < lines.count && i < LINES; i++) {
        bool cut = i == LINES - 1 && lines.count > LINES;
        canvas_label(document, PLOT_STYLE(ALIGN_CENTRE), box,
                     arena_format(document->arena, "%s%s", lines.items[i], cut ? "…" : ""));
        box.y += 8;
    }
}

static void draw_share_axis(const struct plot *plot, double total)
{
    float right = plot->area.x + plot->area.width;
    for (int percent = 0; percent <= 100; percent += 25) {
        float y = plot_y(plot, total * percent / 100);
        canvas_line(plot->document, PEN(0), (struct point){right, y}, (struct point){right + 3, y});
        canvas_label(plot->document, PLOT_STYLE(ALIGN_LEFT), (struct box){right + 5, y - 4.3F, 26},
                     arena_format(plot->document->arena, "%d %%", percent));
    }
}

void chart_pareto(struct document *document, struct box box, const char *term,
                  const struct bar *bars, size_t count)
{
    struct bar shown[PARETO_BARS_MAX] = {0};
    size_t columns = count < PARETO_BARS_MAX ? count : PARETO_BARS_MAX;
    double total = 0, so_far = 0;
    for (size_t i = 0; i < count; i++) {
        struct bar *bar = &shown[i < columns ? i : columns - 1];
        bar->label = i < columns ? bars[i].label : document_term(document, TERM("Others"));
        bar->value += bars[i].value;
        total += bars[i].value;
    }
    if (!plot_begin(document, &box, term, NULL, total > 0))
        return;
    struct plot plot = {document,
                        {box.x + 32, box.y, box.width - 64, box.height - 28},
                        .y = scale_over(0, total, 5, total == floor(total))};
    plot_y_axis(&plot);
    draw_share_axis(&plot, total);

    float slot = plot.area.width / columns, width = fminf(slot * 0.7F, 56);
    float base = plot_y(&plot, 0);
    struct point line[PARETO_BARS_MAX];
    for (size_t i = 0; i < columns; i++) {
        float middle = plot.area.x + slot * (i + 0.5F), top = plot_y(&plot, shown[i].value);
        draw_bar(document, FADE_BAR, (struct box){middle - width / 2, top, width, base - top});
        canvas_label(document, STYLE(7, true), (struct box){middle - width / 2, top - 10, width},
                     plot_number(document, shown[i].value));
        draw_column_label(document, (struct box){middle - slot / 2 + 1, base + 3, slot - 2},
                          shown[i].label);
        so_far += shown[i].value;
        line[i] = (struct point){middle, plot_y(&plot, so_far)};
        canvas_disc(document, 0, line[i], 2);
    }
    canvas_path(document, PEN(1), line, columns);
}

void chart_bars(struct document *document, struct box box, const char *term, const struct bar *bars,
                size_t count, const char *unit)
{
    if (!plot_begin(document, &box, term, NULL, count > 0))
        return;
    double most = 0;
    float labels = 0, row = fminf(box.height / count, 18);
    struct style style = {fminf(8, row * 0.7F)}, right = {style.size, .align = ALIGN_RIGHT};
    for (size_t i = 0; i < count; i++) {
        most = fmax(most, bars[i].value);
        labels = fmaxf(labels, canvas_text_width(document, style, bars[i].label));
    }
    labels = fminf(labels, box.width * 0.38F);
    struct plot plot = {document,
                        {box.x + labels + 6, box.y, box.width - labels - 68, row * count},
                        .x = {0, most > 0 ? most : 1}};
    for (size_t i = 0; i < count; i++) {
        float y = box.y + row * i, text_y = y + (row - canvas_line_height(style)) / 2;
        float end = plot_x(&plot, bars[i].value);
        canvas_label(document, right, (struct box){box.x, text_y, labels}, bars[i].label);
        draw_bar(document, FADE_BAR,
                 (struct box){plot.area.x, y + row * 0.15F, end - plot.area.x, row * 0.7F});
        double value = bars[i].value;
        const char *number = fabs(value) < 1000 ? arena_format(document->arena, "%.4g", value)
                                                : plot_number(document, round(value));
        canvas_label(document, style, (struct box){end + 4, text_y, 58},
                     arena_format(document->arena, "%s %s", number, text_or(unit, "")));
    }
}

/* The same distribution as bins. */
static struct chart_distribution binned(struct arena *arena, struct chart_distribution distribution)
{
    if (!distribution.values)
        return distribution;
    const double *values = distribution.values;
    size_t count = distribution.count;
    double low = INFINITY, high = -INFINITY;
    for (size_t i = 0; i < count; i++) {
        low = fmin(low, values[i]);
        high = fmax(high, values[i]);
    }
    distribution.count = high > low ? (size_t)fmin(20, ceil(sqrt(count)) + 2) : 1;
    int64_t *bins = arena_alloc(arena, distribution.count, sizeof *bins);
    for (size_t i = 0; i < count; i++) {
        double place = high > low ? (values[i] - low) / (high - low) * distribution.count : 0;
        bins[(size_t)fmin(fmax(place, 0), distribution.count - 1)]++;
    }
    distribution.bins = bins;
    distribution.low = low;
    distribution.high = high;
    return distribution;
}

static void draw_limit(const struct plot *plot, double value, const char *sign)
{
    float x = plot_x(plot, value), top = plot->area.y;
    canvas_line(plot->document, PEN(1.1F, .dashed = true), (struct point){x, top},
                (struct point){x, top + plot->area.height});
    canvas_label(
        plot->document, STYLE(6.5F, true, .align = ALIGN_CENTRE), (struct box){x - 22, top - 9, 44},
        arena_format(plot->document->arena, "%s %s", sign, plot_number(plot->document, value)));
}

void chart_histogram(struct document *document, struct box box, const char *term,
                     const struct chart_distribution *distribution)
{
    if (!plot_begin(document, &box, term, distribution->unit, distribution->count > 0))
        return;
    struct chart_distribution d = binned(document->arena, *distribution);
    double low = fmin(d.low, fmin(d.has_min ? d.min : NAN, d.has_max ? d.max : NAN));
    double high = fmax(d.high, fmax(d.has_min ? d.min : NAN, d.has_max ? d.max : NAN));
    double margin = (high - low) * 0.04, step = (d.high - d.low) / d.count;
    int64_t most = 0;
    for (size_t i = 0; i < d.count; i++)
        most = d.bins[i] > most ? d.bins[i] : most;
    struct plot plot = {
        document,
        {box.x + 26, box.y + 3, box.width - 42, box.height - 16},
        scale_over(low >= 0 ? fmax(0, low - margin) : low - margin, high + margin, 6, false),
        scale_over(0, most, 4, true)};
    plot_y_axis(&plot);
    plot_x_axis(&plot, NULL);
    for (size_t i = 0; i < d.count; i++) {
        if (!d.bins[i])
            continue;
        double from = d.low + step * i, to = from + step;
        bool outside = (d.has_min && to < d.min) || (d.has_max && from > d.max);
        float left = plot_x(&plot, from), width = plot_x(&plot, to) - left;
        float top = plot_y(&plot, d.bins[i]), least = step > 0 ? 1 : 6;
        draw_bar(document, outside ? 0 : FADE_BAR,
                 (struct box){left - fmaxf(0, least - width) / 2, top, fmaxf(width, least),
                              plot_y(&plot, 0) - top});
    }
    if (d.has_min)
        draw_limit(&plot, d.min, d.min_excluded ? ">" : "≥");
    if (d.has_max)
        draw_limit(&plot, d.max, d.max_excluded ? "<" : "≤");
}
