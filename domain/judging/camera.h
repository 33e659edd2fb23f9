/* Which of the criteria's clauses and kinds a camera's defects come under: the section `camera` of
 * docs/camera.md. */
#ifndef DOMAIN_JUDGING_CAMERA_H
#define DOMAIN_JUDGING_CAMERA_H

#include "domain/judging/finding.h"
#include "domain/spec/spec.h"

struct camera_defect {
    const char *name; /* "dead", "stuck", "weak" or "bridged"; "spot" or "pinhole" */
    bool is_line;     /* a row or a column of dots */
    int dots;         /* that touch; 0 for a mark */
    decimal size, error;
    bool measured; /* false: the size is a guess */
    struct finding_position position;
    const char *note; /* what it is, for a finding whose kind does not say */
};

/* The finding, by the camera. `doubtful` is set when a person must measure it: its size decides,
 * and is a guess or within its error of a band's edge; or the criteria have no kind for the mark.
 */
struct finding camera_defect_finding(struct arena *arena, const struct spec *spec,
                                     const struct camera_defect *defect, bool *doubtful);

/* How far a unit may fall short of the golden unit, in percent: the section `golden`. */
struct golden_tolerances {
    decimal brightness, colour, evenness, contrast;
};
NEVER_NULL const struct golden_tolerances *criteria_golden(const struct criteria *criteria);
/* The keys of `camera` that name the clause of a difference from the golden unit. */
#define CAMERA_DIFFERENCES                                                                         \
    "font-rom backlight-brightness backlight-colour backlight-evenness dot-contrast"
/* Light and dark are the other way round than the spec says. No key names its clause. */
#define CAMERA_WRONG_IMAGE "image"
/* The finding for one of those, with a note that says what differs. */
struct finding camera_difference_finding(struct arena *arena, const struct spec *spec,
                                         const char *name, const char *note);

#endif
