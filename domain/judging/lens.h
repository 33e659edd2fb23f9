/* Telling dirt on a camera's lens from marks on the glass. No two units lie quite alike in the
 * nest: dirt keeps its place in the picture, and a lot's repeating defect keeps its place on the
 * glass. */
#ifndef DOMAIN_JUDGING_LENS_H
#define DOMAIN_JUDGING_LENS_H

#include "base/json.h"

/* One small thing that the camera saw on one unit. */
struct speck {
    const char *lot; /* NULL on the golden unit */
    int64_t number;
    double pixel_x, pixel_y;
    double x, y, radius; /* on the glass, in mm */
    double scale, pitch; /* pixels a mm, and mm a dot */
    bool is_mark;        /* and not faulty dots, whose place is only as exact as their grid */
};
LIST_OF(speck_list, struct speck);

/* A place in the picture where specks were seen. */
struct lens_place {
    struct speck_list specks; /* one for each unit; none is added once it is dirt */
    bool is_dirt;
    int misses; /* looks in a row that saw nothing there */
};
LIST_OF(lens_place_list, struct lens_place);

enum { LENS_UNITS_ALIKE = 3 };

/* Takes all the specks of one look, which may be none. Places that stay empty are forgotten. */
void lens_add_look(struct arena *arena, struct lens_place_list *places,
                   const struct speck_list *seen);
/* Whether the speck is at that place, and no larger than what was seen there. */
bool lens_place_explains(const struct lens_place *place, const struct speck *speck);
/* Whether unit after unit has a speck there, and they lay too alike to say whose it is. */
bool lens_place_is_in_doubt(const struct lens_place *place);

/* An object with the member `places`, and the way back. Texts live as long as the body. */
json_t *lens_to_stored(const struct lens_place_list *places);
struct lens_place_list lens_from_stored(struct arena *arena, const json_t *body);

#endif
