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
};
/* A spec file for a new part, which cannot be used until its blanks are filled in. With no `like`
 * it starts from the nearest shipped model. */
bool spec_draft(struct arena *arena, const char *folder, const char *number, const char *like,
                struct spec_draft *draft, struct error *err);

#endif
