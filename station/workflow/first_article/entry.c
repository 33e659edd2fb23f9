/* What people type into an evaluation: values, answers, remarks and a laboratory's figures. */
#include "domain/first_article/values.h"
#include "station/workflow/first_article/edit.h"

#include <string.h>

static json_t *entry_body(const struct form_line *line, int64_t piece)
{
    return json_pack("{ss sI}", "item", line->id, "piece", (json_int_t)piece);
}

static bool store_mark(struct edit *edit, const struct form_line *line,
                       const struct first_article_entry *entry, struct error *err)
{
    json_t *body = entry_body(line, entry->piece);
    json_put_text(body, "answer", entry->answer ? answer_name(entry->answer) : NULL);
    json_put_text(body, "remark", entry->remark);
    return edit_append(edit, "sample.marked", body, err);
}

static bool store_values(struct edit *edit, const struct line_answer *answer,
                         struct first_article_entry *entry, struct error *err)
{
    const struct form_line *line = answer->line;
    const struct spec *spec = edit->evaluation->spec;
    decimal values[LINE_VALUES_MAX];
    if (!line_read_values(edit->arena, spec, line, entry->value, values, err))
        return false;
    if (answer->result == ANSWER_NA)
        return error_set(err, ERROR_REFUSED, "%s (%s) does not apply, so it takes no value",
                         line->id, line->title);
    entry->piece = entry->piece ? entry->piece : line_next_piece(edit->article, answer);
    if (!entry->piece)
        return error_set(err, ERROR_REFUSED,
                         "every piece has a value for %s (%s): name the piece to replace one",
                         line->id, line->title);
    json_t *body = entry_body(line, entry->piece), *list = json_array();
    for (size_t i = 0; i < line->measure.count; i++) {
        json_t *value = json_pack("{ss so}", "limit", line->measure.items[i], "value",
                                  decimal_to_json(values[i]));
        limit_put_json(value, &(struct limit){.dimension = line_limit(spec, line, i).dimension});
        json_array_append_new(list, value);
    }
    json_object_set_new(body, "limits", json_texts(&line->measure));
    json_object_set_new(body, "values", list);
    return edit_append(edit, "sample.measured", body, err);
}

static bool store_clearing(struct edit *edit, const struct form_line *line, int64_t piece,
                           struct error *err)
{
    json_t *body = entry_body(line, piece);
    json_object_set_new(body, "limits", json_texts(&line->measure));
    return edit_append(edit, "sample.cleared", body, err);
}

/* An answer for the whole line may replace an earlier one, but may not overrule a measurement or a
 * single piece's NG. */
static bool check_not_overruling(struct edit *edit, const struct line_answer *answer,
                                 const struct first_article_entry *entry, struct error *err)
{
    const struct form_line *line = answer->line;
    const char *fault = answer->fault;
    if (entry->piece) {
        struct first_article unmarked = *edit->article;
        struct evaluation without = *edit->evaluation;
        unmarked.marks.count = 0;
        without.article = &unmarked;
        fault = line_judge(edit->arena, &without, line).pieces[entry->piece - 1].fault;
    }
    return !fault || entry->answer == ANSWER_OPEN || entry->answer == ANSWER_NG ||
           error_set(err, ERROR_REFUSED,
                     "%s (%s) is NG (%s): correct that if it is a mistake, or approve the sample "
                     "with conditions",
                     line->id, line->title, text_shorten(edit->arena, fault, 600));
}

static bool store_entry(struct edit *edit, struct first_article_entry entry, struct error *err)
{
    int given = (entry.value != NULL) + (entry.answer != ANSWER_OPEN) + entry.clear;
    const struct line_answer *answer =
        evaluation_line(edit->arena, edit->evaluation, text_or(entry.item, ""), err);
    if (!answer || !first_article_check_open(edit->article, err))
        return false;
    if (entry.piece && !first_article_check_piece(edit->article, entry.piece, err))
        return false;
    if (!tidy_optional(edit->arena, "the remark", &entry.remark, TEXT_NOTE_MAX, err))
        return false;
    if (given > 1 || (!given && !entry.remark))
        return error_set(err, ERROR_INPUT,
                         "give one of value, pass, ng, na and clear, or a remark");
    struct first_article_entry mark = entry;
    if (entry.value && !store_values(edit, answer, &entry, err))
        return false;
    if (entry.clear && !store_clearing(edit, answer->line, entry.piece, err))
        return false;
    if (!entry.answer && !entry.remark)
        return true;
    mark.piece = edit->article->pieces > 1 ? entry.piece : mark.piece;
    return check_not_overruling(edit, answer, &mark, err) &&
           store_mark(edit, answer->line, &mark, err);
}

bool first_article_set(struct station *station, struct first_article *article,
                       const struct first_article_entry *entry, struct error *err)
{
    struct edit edit;
    return edit_begin(&edit, station, article, err) &&
           edit_end(&edit, store_entry(&edit, *entry, err), err);
}

static bool read_figures(struct edit *edit, const struct text_list *texts, json_t *figures,
                         struct error *err)
{
    struct text_list seen = {0};
    LIST_EACH (text, texts) {
        struct assay assay;
        if (!assay_read(edit->arena, edit->evaluation->spec, *text, &assay, err))
            return false;
        if (text_list_find(&seen, assay.substance) >= 0)
            return error_set(err, ERROR_INPUT, "%s is given twice", assay.substance);
        text_list_add(edit->arena, &seen, assay.substance);
        json_array_append_new(figures, json_pack("{ss ss so}", "substance", assay.substance,
                                                 "bound", bound_name(assay.bound), "ppm",
                                                 decimal_to_json(assay.ppm)));
    }
    return true;
}

static bool attach_certificate(struct edit *edit, const struct lab_report *report, json_t *body,
                               struct error *err)
{
    const char *slash = strrchr(report->file_name, '/');
    const char *name = text_field(
        edit->arena, "the certificate's name",
        text_printable(edit->arena, slash ? slash + 1 : report->file_name), TEXT_NAME_MAX, err);
    if (name && !report->file.size)
        return error_set(err, ERROR_INPUT, "the certificate %s is empty", name);
    const char *id = name ? attachment_put(edit->arena, edit->station->db, report->file,
                                           edit->station->actor, err)
                          : NULL;
    if (id)
        json_object_set_new(body, "certificate",
                            json_pack("{ss ss}", "attachment", id, "name", name));
    return id != NULL;
}

static bool store_lab_report(struct edit *edit, struct lab_report report, struct error *err)
{
    if (!first_article_check_open(edit->article, err) ||
        !tidy_optional(edit->arena, "the laboratory", &report.lab, TEXT_NAME_MAX, err) ||
        !tidy_optional(edit->arena, "the material", &report.material, TEXT_NAME_MAX, err))
        return false;
    if (!report.figures.count && !report.file_name)
        return error_set(err, ERROR_INPUT,
                         "give the laboratory's figures, its certificate, or both");
    json_t *body = json_keep(edit->arena, json_pack("{ss? ss? s[]}", "lab", report.lab, "material",
                                                    report.material, "figures"));
    return read_figures(edit, &report.figures, json_object_get(body, "figures"), err) &&
           (!report.file_name || attach_certificate(edit, &report, body, err)) &&
           edit_append(edit, "sample.assayed", json_incref(body), err);
}

bool first_article_assay(struct station *station, struct first_article *article,
                         const struct lab_report *report, struct error *err)
{
    struct edit edit;
    return edit_begin(&edit, station, article, err) &&
           edit_end(&edit, store_lab_report(&edit, *report, err), err);
}
