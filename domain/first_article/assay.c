/* One figure of a laboratory: reading it, and judging it. */
#include "domain/first_article/evaluation.h"
#include "domain/first_article/lab_text.h"

#include <ctype.h>
#include <string.h>

#define WHOLE_IN_PPM (1000000 * DECIMAL_ONE)

enum { PPB_IN_PPM = 1000, PPM_IN_PERCENT = 10000 };

static const struct {
    const char *spellings; /* folded, and without spaces */
    int64_t ppb;
} units[] = {{"ppm mg/kg μg/g ug/g g/t", PPB_IN_PPM},
             {"ppb μg/kg ug/kg ng/g", 1},
             {"g/kg mg/g", 1000000},
             {"% wt% wt.% %wt %w/w %(w/w) %m/m", 10000000}};

int64_t concentration_unit(struct arena *arena, const char *unit)
{
    struct text_list words = text_split(arena, text_fold(arena, unit), " ");
    const char *wanted = text_join(arena, &words, "");
    for (size_t i = 0; i < COUNT_OF(units); i++) {
        struct text_list spellings = text_split(arena, units[i].spellings, " ");
        if (text_list_find(&spellings, wanted) >= 0)
            return units[i].ppb;
    }
    return 0;
}

/* What follows the first of the |-separated words that starts the text; NULL when none does. */
static const char *after_any(struct arena *arena, const char *text, const char *words)
{
    struct text_list list = text_split(arena, words, "|");
    LIST_EACH (word, &list)
        if (text_starts(text, *word))
            return text + strlen(*word) + strspn(text + strlen(*word), " ");
    return NULL;
}

bool names_other_unit(struct arena *arena, const char *text)
{
    const char *folded = text_fold(arena, text);
    struct text_list words = text_split(arena, folded, " ()[],.;:=");
    LIST_EACH (word, &words)
        if (after_any(arena, *word, "g/|mg/|μg/|ug/|ng/|ppb|percent") &&
            concentration_unit(arena, *word) != PPB_IN_PPM)
            return true;
    return strchr(folded, '%') || strstr(folded, "‰") || strstr(folded, "per cent") ||
           strstr(folded, "百分");
}

static bool refuse_figure(struct arena *arena, const struct assay *assay, struct error *err)
{
    return error_say(err, ERROR_INPUT,
                     MESSAGE(arena, "\"{text}\" is not a figure such as 12 mg/kg, <2 or ND", "text",
                             text_shorten(arena, assay->written, 60)));
}

/* A number, perhaps its uncertainty, and perhaps its unit. */
static bool read_amount(struct arena *arena, const char *text, const char *unit,
                        struct assay *assay, struct error *err)
{
    static const char digits[] = "0123456789.,";
    size_t length = strspn(text, digits);
    const char *rest = text + length + strspn(text + length, " ");
    const char *uncertainty = after_any(arena, rest, "±|+/-");
    if (uncertainty && isdigit((unsigned char)*uncertainty))
        rest = uncertainty + strspn(uncertainty, digits);
    int64_t ppb = concentration_unit(arena, text_or(rest, text_or(unit, "ppm")));
    decimal number;
    if (!length || !ppb)
        return refuse_figure(arena, assay, err);
    if (!quantity_parse(arena_slice(arena, text, length), DIMENSION_NUMBER, &number, err))
        return false;
    if (number > WHOLE_IN_PPM * PPB_IN_PPM / ppb)
        return error_set(err, ERROR_INPUT, "\"%s\" is not a possible concentration", text);
    /* Rounded up, so that no figure passes by rounding. */
    assay->ppm = (number * ppb + PPB_IN_PPM - 1) / PPB_IN_PPM;
    return true;
}

/* What may follow "ND": nothing, a unit, `(<2)`, `(MDL = 2 mg/kg)`. */
static bool read_detection_limit(struct arena *arena, const char *text, const char *unit,
                                 struct assay *assay, struct error *err)
{
    struct text_list parts = text_split(arena, text, "()<=:");
    const char *rest = text_join(arena, &parts, " ");
    const char *named = after_any(arena, rest, "mdl|lod|loq|rl|dl");
    rest = named ? named : rest;
    return !*rest || concentration_unit(arena, rest) || read_amount(arena, rest, unit, assay, err);
}

bool figure_read(struct arena *arena, const char *text, const char *unit, struct assay *assay,
                 struct error *err)
{
    assay->written = text_normal(arena, text);
    assay->ppm = 0;
    char *folded = text_fold(arena, text);
    /* The mark of a footnote, as on a figure for which an exemption is claimed. */
    for (size_t length = strlen(folded); length && strchr("*# ", folded[length - 1]);)
        folded[--length] = 0;
    /* A spot test finds the substance, and does not tell how much. */
    const char *found = after_any(arena, folded, "positive|阳性|陽性|dương tính");
    if (found && !*found) {
        assay->bound = BOUND_ABOVE;
        return true;
    }
    const char *absent = after_any(
        arena, folded,
        "not detected|none detected|n.d.|n. d.|n.d|n/d|nd|bdl|negative|未检出|未檢出|阴性|陰性|kph|"
        "không phát hiện|âm tính");
    const char *below = after_any(arena, folded, "<=|≤|≦|<");
    const char *above = after_any(arena, folded, ">=|≥|≧|>");
    if (below && isalpha((unsigned char)*below))
        absent = after_any(arena, below, "mdl|lod|loq|rl|dl");
    assay->bound = absent  ? BOUND_NOT_DETECTED
                   : below ? BOUND_BELOW
                   : above ? BOUND_ABOVE
                           : BOUND_EXACT;
    if (absent)
        return read_detection_limit(arena, absent, unit, assay, err);
    return read_amount(arena, below ? below : above ? above : folded, unit, assay, err);
}

bool figure_lacks_unit(struct arena *arena, const char *text)
{
    struct error unread;
    return !figure_read(arena, text, "no unit", &(struct assay){0}, &unread);
}

enum line_result assay_judge(const struct assay *assay, const struct limit *limit)
{
    bool holds = limit_holds(limit, assay->ppm);
    if (!limit->has_max)
        return ANSWER_OPEN;
    if (assay->bound == BOUND_EXACT)
        return holds ? ANSWER_PASS : ANSWER_NG;
    if (assay->bound == BOUND_ABOVE)
        return assay->ppm >= limit->max ? ANSWER_NG : ANSWER_OPEN;
    /* "< 1000" meets a limit of "< 1000". */
    return holds || (assay->ppm == limit->max && limit->max_excluded) ? ANSWER_PASS : ANSWER_OPEN;
}

const struct message *assay_doubt(struct arena *arena, const struct assay *assay,
                                  const struct limit *limit)
{
    const char *written = text_or(assay->written, "");
    /* Laboratories seldom find less than 1 ppm. */
    if (assay->bound == BOUND_EXACT && assay->ppm < DECIMAL_ONE && *written &&
        figure_lacks_unit(arena, written) && limit_holds(limit, assay->ppm) &&
        !limit_holds(limit, assay->ppm * PPM_IN_PERCENT))
        return MESSAGE(arena,
                       "{substance}: \"{text}\" was read as {value}; if it is in per cent, give it "
                       "again with its unit",
                       "substance", assay->substance, "text", written, "value",
                       assay_text(arena, assay));
    /* Much of the world writes 1200 as 1.200. */
    size_t whole = strspn(written, "0123456789");
    bool may_be_thousands = whole >= 1 && whole <= 3 && *written != '0' && written[whole] == '.' &&
                            strspn(written + whole + 1, "0123456789") == 3;
    if (!may_be_thousands || !limit_holds(limit, assay->ppm) ||
        limit_holds(limit, assay->ppm * 1000))
        return NULL;
    return MESSAGE(arena,
                   "{substance}: \"{text}\" was read as {value}; if the point marks thousands, "
                   "give it again without the point",
                   "substance", assay->substance, "text", written, "value",
                   assay_text(arena, assay));
}
