/* What a camera saw on one unit, and what the operator made of it. It is the member "camera" of the
 * unit's records, and all zero on a unit that no camera looked at.
 *
 * A sighted defect counts from the moment it is seen, so it is among the unit's findings too, until
 * it is dismissed or wiped off. Those findings alone are judged, and a correction changes only
 * them; this is the evidence. */
#ifndef DOMAIN_LOT_SIGHTING_H
#define DOMAIN_LOT_SIGHTING_H

#include "domain/judging/finding.h"
#include "domain/judging/judgment.h"
#include "domain/record.h"

/* The recorded checks that a look adds to the unit's test, all in percent. They are in the camera's
 * own levels, and so compare only units under one locked camera. */
#define CHECK_LIGHT_LEVEL "camera-light-level"
#define CHECK_LIGHT_RED "camera-light-red" /* its share of red, green and blue */
#define CHECK_LIGHT_BLUE "camera-light-blue"
#define CHECK_LIGHT_EVENNESS "camera-light-evenness"
#define CHECK_DOT_CONTRAST "camera-contrast"

/* One time that the camera looked. */
struct sighting_look {
    /* NULL when it saw and proved itself. Else why not, and the patterns were the operator's. */
    const struct message *blind;
    const char *trouble;       /* the same in a word: "out-of-focus", or "failed" */
    decimal smallest_mark;     /* that it could measure, in mm; 0 when blind */
    bool misses_counted_marks; /* the criteria count smaller ones, which are the operator's */
    struct text_list by_eye;   /* ids of the patterns that it left to the operator, if it saw */
    bool eyes_too;             /* those are enough for a look at the lit glass */
    struct message_list notes; /* for the operator, such as why it left those */
    /* The attachment that shows its findings best, and the size in pixels of each of this look's
     * photographs. NULL and 0 when it found nothing. */
    const char *photo;
    int width, height;
};
LIST_OF(sighting_look_list, struct sighting_look);

enum sighted_fate {
    SIGHTED_OPEN, /* nobody has said yet; it counts */
    SIGHTED_CONFIRMED,
    SIGHTED_DISMISSED, /* on the operator's word, with a reason */
    SIGHTED_WIPED,     /* the operator cleaned the glass, and the camera then saw it no more */
};
/* "open", "confirmed", "dismissed", "wiped". */
const char *sighted_fate_name(enum sighted_fate fate);

/* Both corners are inside it. */
struct sighted_box {
    int left, top, right, bottom;
};

struct sighted {
    struct finding finding;     /* as the camera made it */
    const struct message *what; /* "Spot of 0.31 ± 0.04 mm" */
    bool is_mark;               /* and not faulty dots */
    decimal x, y;               /* its middle, in mm from the top left of the viewing area */
    struct sighted_box dots;    /* that it covers or is nearest to, from 0 */
    size_t look;                /* the last that saw it, from 0 */
    const char *photo;          /* that look's attachment which shows it best */
    struct sighted_box pixels;  /* in any photograph of that look */
    bool doubtful;              /* the camera's size is not good enough to judge by */
    struct text_list sizes;     /* then the bands that it may be in: "0.10..0.20"; may be empty */

    enum sighted_fate fate;
    struct signature by; /* who confirmed, dismissed or wiped it; it has no station */
    const char *reason;  /* for dismissing it */
    const char *size;    /* the one of `sizes` that the operator measured, or NULL */
    /* The text of the operator's own finding of the same mark, or NULL. Only one of the two counts:
     * the operator's, with the camera's size and place if that is `larger`. */
    const char *twin;
    bool larger;
    bool apart; /* the operator has said that it is none of their own findings */
};
LIST_OF(sighted_list, struct sighted);

struct sightings {
    struct sighting_look_list looks; /* oldest first */
    struct sighted_list items;       /* each once, however many looks saw it */
    size_t settled;                  /* so many items are from before the unit's last retest */
    /* The clauses that the unit would break with its dismissed items; empty when those make no
     * difference. See release.h. */
    struct violation_list excused;
};

/* The look that the unit's verdict rests on; NULL when there was none. */
const struct sighting_look *sighting_last_look(const struct sightings *sighting);
/* Whether it is open or confirmed. */
bool sighted_counts(const struct sighted *item);
size_t sighting_count(const struct sightings *sighting, enum sighted_fate fate);
/* The dismissed items from the index `first` on, each with its reason. */
NEVER_NULL const struct message *
sighting_dismissals(struct arena *arena, const struct sightings *sighting, size_t first);

/* Adds the member "camera", unless no camera looked. */
void sighting_put(json_t *body, const struct sightings *sighting);
/* Reads that member. Its texts live as long as the body. */
struct sightings sighting_from_stored(struct arena *arena, const json_t *body);
/* For screens and programs: null, or `looks` and `findings` with sentences in the language of the
 * catalogue, which may be NULL. */
json_t *sighting_to_json(const struct sightings *sighting, const json_t *catalogue);

#endif
