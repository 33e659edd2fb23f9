/* A variant states only how it differs from another model. This knows which of that model's figures
 * a difference makes untrue. */
#ifndef SPECS_LOAD_VARIANT_H
#define SPECS_LOAD_VARIANT_H

#include "base/files/node.h"

#define SPEC_VARIANT_OF "variant-of"
enum { VARIANT_DEPTH_MAX = 4 };

/* What may differ. A NULL or a 0 is as on the other model. */
struct variant_traits {
    const char *backlight_colour, *backlight_type, *lcd_type, *view_direction;
    decimal supply;       /* the typical one */
    bool other_backlight; /* it differs in some other way, such as its number of LEDs */
};

/* An entry of the other model that does not hold for the variant. */
struct stale_entry {
    const char *section;
    const struct node *entry;
    bool needed; /* units are judged or powered by it, so it cannot just be left out */
};
LIST_OF(stale_list, struct stale_entry);

/* Those of a merged tree. */
struct variant_traits variant_traits_of(const struct node *tree);
/* The entries of `base`, a merged tree, that do not hold for a module with these traits, section by
 * section. */
struct stale_list variant_stale_entries(const struct node *base,
                                        const struct variant_traits *traits);

/* Whether an entry of `assumptions` says that the spec still has a template's placeholders. */
bool assumption_node_is_placeholder(const struct node *assumption);
/* Takes out all other entries: they are about one model's sheet, but a placeholder stays one in a
 * variant or a copy. The list may be NULL. */
void assumptions_keep_placeholders(struct node *assumptions);

/* Takes out of a model's tree what is that model's alone: its names, and the assumptions about its
 * sheet. Gives a copy of the rest, for variant_settle(). */
const struct node *variant_start(struct node *tree);
/* After the variant's files are merged into `tree`: each stale entry of `base` that they left is a
 * mistake at `variant_of` if it is needed, and is else taken out with a warning. */
void variant_settle(struct node *tree, const struct node *base, const struct node *variant_of);

#endif
