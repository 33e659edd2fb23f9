/* Part numbers, read by the vendors' schemes in specs/part-numbers/. Everywhere here `folder` is
 * the user's folder of specs, whose part-numbers/ goes first, and may be NULL. */
#ifndef SPECS_PARTS_PART_H
#define SPECS_PARTS_PART_H

#include "base/files/node.h"
#include "base/message.h"
#include "domain/spec/spec.h"

enum { PART_LENGTH_MAX = 60 };

struct part_field {
    const char *name, *code;
    const char *meaning; /* NULL for a code that the scheme does not know */
};
LIST_OF(part_field_list, struct part_field);

struct part {
    const char *number, *vendor;
    const char *build; /* the codes that fix its outline and pins; options do not */
    /* What it tells that a variant shares: all but its facts, its supply and `light`. */
    const char *design;
    const char *light; /* the codes that the scheme says are about the backlight alone */
    struct part_field_list fields;
    /* What it tells, such as "viewing direction": "6 o'clock". An unknown code stands for itself.
     */
    struct message_value_list traits;
    struct message_value_list facts; /* by the id that a spec gives them */
};

/* The number in capitals, or NULL when it cannot be one. */
const char *part_number_clean(struct arena *arena, const char *number, struct error *err);
/* ERROR_NOT_FOUND when the number is in no scheme. An unknown code is not an error. */
struct part *part_decode(struct arena *arena, const char *folder, const char *number,
                         struct error *err);
/* NULL when the number does not tell. */
const char *part_trait(const struct part *part, const char *name);
/* The same for a fact, by its id. `part` may be NULL. */
const char *part_fact(const struct part *part, const char *id);
/* The number less a trailing #, which vendors add to a part that is otherwise the same, as Winstar
 * does for RoHS. NULL when it has none. */
const char *part_without_mark(struct arena *arena, const char *number);
/* "backlight is white, ordered yellow-green". NULL when no one scheme reads both numbers, or when
 * they tell the same. */
const struct message *part_difference(struct arena *arena, const char *folder, const char *ordered,
                                      const char *scanned);
/* The same, a trait at a time. */
struct message_list part_differences(struct arena *arena, const char *folder, const char *ordered,
                                     const char *scanned);
/* Whether the whole number is the spec's id or one of its part numbers, in any letter case. */
bool spec_names_part(const struct spec *spec, const char *number);

struct spec_draft {
    const char *id, *like; /* the new model, and the one that it starts from */
    const char *text;
    int blanks;
    bool variant; /* it states only how it differs from `like` */
};
/* A spec file for a new part, which cannot be used until its blanks are filled in. With no `like`
 * it starts from spec_draft_base(). It is a variant where spec_has_variant() says so. */
bool spec_draft(struct arena *arena, const char *folder, const char *number, const char *like,
                struct spec_draft *draft, struct error *err);
/* The same, but never a variant. `model` is the parsed YAML of `base`, or of the model that it is a
 * variant of. */
bool spec_draft_from(struct arena *arena, const char *folder, const char *number,
                     const struct spec *base, const struct node *model, struct spec_draft *draft,
                     struct error *err);
/* The model or template `like`. For NULL, a model that the part is a variant of, or else the
 * nearest shipped one. */
const struct spec *spec_draft_base(struct arena *arena, const char *folder, const char *number,
                                   const char *like, struct error *err);
/* Whether the two numbers tell that the part differs from the model only in colour, viewing
 * direction or supply. */
bool spec_has_variant(struct arena *arena, const char *folder, const char *model,
                      const char *number);

/* What a person says that the number does not; each may be NULL. */
struct spec_difference {
    const char *supply;    /* "3.3 V", or "3.3 ± 0.3 V" */
    const char *backlight; /* its colour */
};
/* A variant of `base`, which may come from a file or the database. Its blanks are the figures that
 * the difference makes unknown. */
bool spec_draft_variant(struct arena *arena, const char *folder, const char *number,
                        const struct spec *base, const struct spec_difference *stated,
                        struct spec_draft *draft, struct error *err);

#endif
