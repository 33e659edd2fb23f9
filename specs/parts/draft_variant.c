/* Starts the file of a part that differs from a model only in colour or supply. */
#include "base/files/node_write.h"
#include "specs/load/bounds.h"
#include "specs/load/load.h"
#include "specs/load/variant.h"
#include "specs/parts/draft_id.h"

#include <string.h>

struct variant {
    struct builder out;
    const struct node *base;
    struct variant_traits traits; /* only those that differ */
    const char *supply;           /* as it was given */
    bool supply_has_range;
    struct stale_list stale;
    const char *section; /* the one being written */
    int blanks;
};

static bool is_negative(const char *lcd_type)
{
    return lcd_type && strcasestr(lcd_type, "negative");
}

static const char *if_other(struct arena *arena, const char *ours, const char *theirs)
{
    return ours && !text_alike(arena, ours, text_or(theirs, "")) ? ours : NULL;
}

bool spec_has_variant(struct arena *arena, const char *folder, const char *model,
                      const char *number)
{
    const struct part *ours = part_decode(arena, folder, number, &(struct error){0});
    const struct part *theirs = ours ? part_decode(arena, folder, model, &(struct error){0}) : NULL;
    if (!theirs || !text_equal(ours->vendor, theirs->vendor) || !*ours->build)
        return false;
    /* Another sort of backlight has other pins, and a negative model has patterns to suit it. */
    bool same_sort =
        text_equal(part_fact(ours, "backlight-type"), part_fact(theirs, "backlight-type"));
    bool turns_positive =
        is_negative(part_fact(theirs, "lcd-type")) && !is_negative(part_fact(ours, "lcd-type"));
    return text_equal(ours->design, theirs->design) && same_sort && !turns_positive;
}

static void begin_entry(struct variant *variant, const char *section, const char *key)
{
    if (!text_equal(variant->section, section))
        builder_add(&variant->out, "%s:\n", section);
    variant->section = section;
    builder_add(&variant->out, "  %s: ", key);
}

static void write_fact(struct variant *variant, const char *id, const char *text)
{
    if (!text)
        return;
    begin_entry(variant, "facts", id);
    node_write_text(&variant->out, text);
    builder_add(&variant->out, "\n");
}

static void write_supply(struct variant *variant)
{
    struct arena *arena = variant->out.arena;
    decimal typical = variant->traits.supply;
    if (!typical)
        return;
    begin_entry(variant, "electrical", "supply");
    if (variant->supply_has_range)
        node_write_text(&variant->out, variant->supply);
    else
        builder_add(&variant->out, SPEC_BLANK "  # %s ± %s", decimal_text(arena, typical),
                    quantity_text(arena, typical / 10, DIMENSION_VOLTAGE));
    builder_add(&variant->out, "\n");
    variant->blanks += !variant->supply_has_range;
}

static void write_stale(struct variant *variant, const char *section)
{
    LIST_EACH (each, &variant->stale) {
        if (!text_equal(each->section, section))
            continue;
        begin_entry(variant, section, each->entry->key);
        builder_add(&variant->out, "%s  # ", each->needed ? SPEC_BLANK : "omit");
        node_write_flow(&variant->out, each->entry);
        builder_add(&variant->out, "\n");
        variant->blanks += each->needed;
    }
}

/* A sheet gives the times as one table, so they are one blank. */
static void write_timing(struct variant *variant)
{
    struct text_list times = {0};
    struct arena *arena = variant->out.arena;
    LIST_EACH (each, &variant->stale)
        if (text_equal(each->section, "timing"))
            text_list_add(arena, &times,
                          arena_format(arena, "%s: %s", each->entry->key, each->entry->text));
    if (!times.count)
        return;
    builder_add(&variant->out, "timing: " SPEC_BLANK "  # {%s}\n", text_join(arena, &times, ", "));
    variant->blanks++;
}

static const char *description(const struct variant *variant, const struct spec *base)
{
    struct arena *arena = variant->out.arena;
    const struct variant_traits *ours = &variant->traits, theirs = variant_traits_of(variant->base);
    const struct spec_fact *dots = spec_fact_find(base, "dots");
    const char *colour = text_or(ours->backlight_colour, theirs.backlight_colour);
    const char *const parts[] = {
        dots ? dots->text : arena_format(arena, "Variant of %s", base->id),
        text_or(ours->lcd_type, theirs.lcd_type),
        colour ? arena_format(arena, "%s backlight", colour) : NULL, ours->view_direction,
        ours->supply ? quantity_text(arena, ours->supply, DIMENSION_VOLTAGE) : NULL};
    struct text_list given = {0};
    for (size_t i = 0; i < COUNT_OF(parts); i++)
        if (parts[i])
            text_list_add(arena, &given, parts[i]);
    return text_join(arena, &given, ", ");
}

static void write_variant(struct variant *variant, const struct spec *base, const char *id)
{
    struct builder *out = &variant->out;
    const struct variant_traits *traits = &variant->traits;
    builder_add(out,
                "# All that is not stated here is as for %s. Replace each blank with what this\n"
                "# part's datasheet says, and each omit too where it gives a figure. The comments "
                "only show the form.\n# Then run: lcmqc spec check FILE\nformat: %d\nid: ",
                base->id, SPEC_FORMAT);
    node_write_text(out, id);
    builder_add(out, "\n" SPEC_VARIANT_OF ": ");
    node_write_text(out, base->id);
    builder_add(out, "\ndescription: ");
    node_write_text(out, description(variant, base));
    builder_add(out, "\nversion: 1\n");
    if (is_negative(traits->lcd_type) && !base->module.negative && base->patterns.count)
        builder_add(out, "include: [patterns/negative]\n");
    write_fact(variant, "lcd-type", traits->lcd_type);
    write_fact(variant, "view-direction", traits->view_direction);
    write_fact(variant, "backlight-colour", traits->backlight_colour);
    write_stale(variant, "facts");
    write_stale(variant, "module");
    write_timing(variant);
    write_supply(variant);
    write_stale(variant, "electrical");
    write_stale(variant, "absolute-maximum");
    write_stale(variant, "optical");
}

static bool read_supply(struct variant *variant, const char *text, struct error *err)
{
    struct problems problems = {.arena = variant->out.arena};
    struct spec_limit supply = {0};
    const struct node given = {NODE_TEXT, "supply", text, "the supply", .problems = &problems};
    bounds_read(&supply, &given, &(struct bounds_setting){DIMENSION_VOLTAGE});
    if (problems.errors || supply.limit.typical <= 0)
        return error_set(err, ERROR_INPUT, "give the supply as 3.3 V, or as 3.3 ± 0.3 V");
    variant->supply = text;
    variant->supply_has_range = supply.limit.has_min;
    variant->traits.supply = supply.limit.typical;
    return true;
}

/* Takes what the number tells, where one scheme reads both it and the model's. Gives the supply
 * that it tells, if that differs. */
static const char *read_number(struct variant *variant, const char *folder, const char *number,
                               const char *model)
{
    struct arena *arena = variant->out.arena;
    const struct part *ours = part_decode(arena, folder, number, &(struct error){0});
    const struct part *theirs = part_decode(arena, folder, model, &(struct error){0});
    if (!ours || !theirs || !text_equal(ours->vendor, theirs->vendor))
        return NULL;
    struct variant_traits *traits = &variant->traits;
    traits->lcd_type = if_other(arena, part_fact(ours, "lcd-type"), part_fact(theirs, "lcd-type"));
    traits->view_direction =
        if_other(arena, part_fact(ours, "view-direction"), part_fact(theirs, "view-direction"));
    traits->backlight_colour =
        if_other(arena, part_fact(ours, "backlight-colour"), part_fact(theirs, "backlight-colour"));
    traits->other_backlight = !text_equal(ours->light, theirs->light);
    return if_other(arena, part_trait(ours, "supply"), part_trait(theirs, "supply"));
}

/* These are no colours of the same LEDs, and a variant would keep pins that the part lacks. */
static bool needs_other_pins(const char *backlight)
{
    return backlight &&
           text_choice("backlight", backlight, "none no RGB EL CCFL", &(struct error){0}) >= 0;
}

bool spec_draft_variant(struct arena *arena, const char *folder, const char *number,
                        const struct spec *base, const struct spec_difference *stated,
                        struct spec_draft *draft, struct error *err)
{
    struct problems problems = {.arena = arena, .stored = true};
    const char *id = draft_id(arena, number, err);
    if (!id)
        return false;
    if (text_alike(arena, id, base->id))
        return error_set(err, ERROR_INPUT, "a variant needs an id of its own, and %s is taken", id);
    struct variant variant = {{.arena = arena}, spec_tree_from_bundle(base->bundle, &problems)};
    const char *supply = text_or(stated->supply, read_number(&variant, folder, number, base->id));
    if (!problems_clear(&problems, err) || (supply && !read_supply(&variant, supply, err)))
        return false;
    if (stated->backlight)
        variant.traits.backlight_colour =
            if_other(arena, stated->backlight, variant_traits_of(variant.base).backlight_colour);
    if (needs_other_pins(variant.traits.backlight_colour))
        return error_set(err, ERROR_INPUT,
                         "a part whose backlight is \"%s\" has other pins, so it is no variant; "
                         "start from the model with no colour given",
                         variant.traits.backlight_colour);
    variant.stale = variant_stale_entries(variant.base, &variant.traits);
    write_variant(&variant, base, id);
    *draft = (struct spec_draft){id, base->id, builder_text(&variant.out), variant.blanks, true};
    return true;
}
