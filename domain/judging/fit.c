#include "domain/judging/fit.h"

#include "domain/judging/context.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* The most that one of the module's dimensions may be; 0 when the spec does not say. */
static decimal extent(const struct spec *spec, const char *id)
{
    const struct spec_limit *entry = spec_limit_find(&spec->limits, id);
    if (!entry)
        return 0;
    return entry->limit.has_max ? entry->limit.max : entry->limit.typical;
}

struct outline {
    decimal longest_side, diagonal;
};

/* Zeroed unless the spec gives both sides. */
static struct outline outline_of(const struct spec *spec)
{
    decimal width = extent(spec, "module-width"), height = extent(spec, "module-height");
    if (width <= 0 || height <= 0)
        return (struct outline){0};
    double diagonal = ceil(hypot(decimal_to_double(width), decimal_to_double(height)));
    return (struct outline){width > height ? width : height, decimal_from_double(diagonal)};
}

/* A `most` of 0 is unknown. */
static bool within(struct arena *arena, const char *what, decimal size, decimal most,
                   struct error *err)
{
    if (most <= 0 || llabs(size) <= most)
        return true;
    return error_say(err, ERROR_INPUT,
                     MESSAGE(arena,
                             "{@what} {size} cannot be right: this module has room for {most}",
                             "@what", what, "size", quantity_text(arena, size, DIMENSION_LENGTH),
                             "most", quantity_text(arena, most, DIMENSION_LENGTH)));
}

bool glass_size_fits(struct arena *arena, const struct spec *spec, const char *key, decimal size,
                     struct error *err)
{
    const struct glass_dimension *glass = criteria_glass(spec->criteria, key);
    if (!glass)
        return true;
    /* Criteria name their glass terms freely, so only the title tells which way one is measured. */
    decimal depth = strcasestr(glass->title, "thickness") ? extent(spec, "module-depth") : 0;
    return within(arena, glass->title, size, depth ? depth : outline_of(spec).longest_side, err);
}

static bool finding_fits(struct arena *arena, const struct spec *spec, const struct finding *given,
                         struct error *err)
{
    struct outline outline = outline_of(spec);
    struct resolved_finding finding;
    /* What was read before a mistake is still checked. */
    finding_resolve(arena, spec, given, &finding, &(struct error){0});
    LIST_EACH (value, &finding.values) {
        if (!finding.kind)
            break;
        const struct finding_field *field = kind_field(finding.kind, value->key);
        if (field && field->plain)
            continue;
        bool fits = criteria_glass(spec->criteria, value->key)
                        ? glass_size_fits(arena, spec, value->key, value->size.low, err)
                        : within(arena, kind_field_title(finding.kind, value->key), value->size.low,
                                 outline.diagonal, err);
        if (!fits)
            return false;
    }
    return within(arena, TERM("position"), finding.x, outline.longest_side, err) &&
           within(arena, TERM("position"), finding.y, outline.longest_side, err);
}

bool findings_fit(struct arena *arena, const struct spec *spec, const struct finding_list *findings,
                  struct error *err)
{
    LIST_EACH (finding, findings)
        if (!finding_fits(arena, spec, finding, err))
            return finding_refused(arena, finding->text, err);
    return true;
}

bool findings_glass_fits(struct arena *arena, const struct spec *spec,
                         const struct finding_list *findings, struct error *err)
{
    LIST_EACH (given, findings) {
        struct resolved_finding finding;
        finding_resolve(arena, spec, given, &finding, &(struct error){0});
        LIST_EACH (value, &finding.values)
            if (!glass_size_fits(arena, spec, value->key, value->size.low, err))
                return false;
    }
    return true;
}
