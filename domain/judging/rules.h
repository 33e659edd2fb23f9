/* The criteria as they are held. Only this folder and the loader include it. */
#ifndef DOMAIN_JUDGING_RULES_H
#define DOMAIN_JUDGING_RULES_H

#include "domain/judging/camera.h"
#include "domain/judging/criteria.h"

#define SIZE_UNBOUNDED (INT64_MAX / 8)
/* The key for the mean of a line's length and width, where the line counts as a round mark. */
#define LINE_MEAN "mean"
/* The key for how many faulty dots touch each other. */
#define DOTS_KEY "dots"
/* What a formula may say of a kind's readings. */
#define READING_NAMES "max min"
enum { ALLOWED_ANY = -1, DOTS_MAX = 1000, READINGS_MAX = 10 };

/* A size known exactly (low equals high), or only to be over low and up to high. */
struct size {
    decimal low, high;
};

struct kind;

/* For dots, the sizes are how many touch. */
struct band {
    decimal over, up_to;
    bool takes_low;        /* a size of exactly `over` is in this band */
    bool leaves_high;      /* a size of exactly `up_to` is in the next */
    int allowed;           /* ALLOWED_ANY: the mark is not counted; or of dots, there is no limit */
    decimal longest;       /* of a line in this band; 0 for any length */
    bool shorter;          /* a line of exactly that length is too long */
    const struct kind *as; /* the round kind that a line in this band counts as */
};
LIST_OF(band_list, struct band);

/* Either a flag that must not be set, or `left sign right`. */
struct rule {
    const char *never;
    const char *left, *sign, *right;
    const char *when; /* a comparison; NULL for always */
    bool together;    /* left is summed over all findings of the kind */
    bool ask;         /* without the flag, the rule is not tested; else it is taken as not set */
};
LIST_OF(rule_list, struct rule);

enum shape { SHAPE_ROUND, SHAPE_LINE, SHAPE_WIDTH, SHAPE_DOTS, SHAPE_RULED };

struct kind {
    const char *name, *title, *plural, *picture;
    const struct clause *clause;
    enum shape shape;
    const struct kind *table; /* whose bands it is counted in: its own, or another kind's */
    struct band_list bands;
    int total; /* of counted marks in these bands, or ALLOWED_ANY */
    struct finding_field_list fields;
    struct rule_list rules;
    const struct kind *round_as; /* what a line counts as when it is given as a round mark */
    bool board;                  /* not on the glass, so no zone bears on it */
    bool readings;               /* its fields are readings of one quantity */
    /* A zone with limits of its own has a copy of the kind with those, in a chain from here. */
    const struct kind *next_zone;
    const char *zone; /* of such a copy */
};
LIST_OF(kind_list, struct kind);

struct glass_dimension {
    const char *key, *title;
    decimal value; /* 0 unless the spec gives it */
};
LIST_OF(glass_list, struct glass_dimension);

enum power_state { POWER_EITHER, POWER_OFF, POWER_ON_ONLY };

/* A rule over marks of several kinds. */
struct group_rule {
    const char *name;
    const struct clause *clause;
    struct text_list kinds;
    struct text_list zones; /* empty for all that are counted */
    enum power_state power; /* in which its marks show */
    int marks;              /* the total allowed; or how many marks close together fail */
    decimal within;         /* for spacing: between each two, or across the circle */
    bool circle;
    bool strictly;  /* marks exactly so far apart are not close */
    bool uncounted; /* marks that no band counts take part too */
};
LIST_OF(group_rule_list, struct group_rule);

struct zone {
    const char *name, *title; /* the title may be NULL */
    bool ignored;
};
LIST_OF(zone_list, struct zone);

/* The strip around the active area, which is taken to lie in the middle of the viewing area. */
struct border {
    const struct zone *zone; /* NULL when positions do not tell the zone */
    decimal view_width, view_height, active_width, active_height;
};

struct failure {
    const char *name;
    const struct clause *clause;
};
LIST_OF(failure_list, struct failure);

/* What a camera's defect of this name comes under: a kind, or else a clause. */
struct camera_rule {
    const char *name;
    const struct kind *kind;
    const struct clause *clause;
};
LIST_OF(camera_rule_list, struct camera_rule);

struct criteria {
    struct clause_list clauses;
    struct kind_list kinds;
    struct finding_kind_list offers;
    struct glass_list glass;
    struct zone_list zones; /* the counted ones first */
    struct border border;
    struct group_rule_list spacings, totals;
    struct failure_list failures;
    struct camera_rule_list camera;
    struct golden_tolerances golden;
};

const struct kind *criteria_kind(const struct criteria *criteria, const char *name);
const struct glass_dimension *criteria_glass(const struct criteria *criteria, const char *key);
/* NULL when there is none. */
const struct zone *criteria_zone(const struct criteria *criteria, const char *name);
/* Whether any rule tells marks apart by the power that they show with. */
bool criteria_asks_power(const struct criteria *criteria);
/* What holds the bands of a kind in a zone, which may be NULL. */
const struct kind *kind_table(const struct kind *kind, const struct zone *zone);
/* How a judgment names a rule of spacing, or a question of a kind's, that was left open. */
const char *spacing_untested_id(struct arena *arena, const struct group_rule *rule);
const char *question_untested_id(struct arena *arena, const struct kind *kind,
                                 const struct rule *rule);
/* Says that `part` is about one zone, or gives it as it is for NULL. */
const struct message *said_of_zone(struct arena *arena, const char *zone,
                                   const struct message *part);
/* The same for the zones and the power to which a rule is narrowed. */
const struct message *said_of_group(struct arena *arena, const struct group_rule *rule,
                                    const struct message *part);
/* NULL when there is none. */
const struct finding_field *kind_field(const struct kind *kind, const char *key);
/* The key itself when it is not one of the kind's fields. */
const char *kind_field_title(const struct kind *kind, const char *key);
/* Whether any of the kind's rules names this size or glass dimension. */
bool kind_uses(const struct kind *kind, const char *key);
struct finding_kind kind_offer(struct arena *arena, const struct criteria *criteria,
                               const struct kind *kind);
/* Whether a line of this width can have so small a mean of length and width. */
bool mean_is_possible(decimal mean, decimal width);
/* "0.10", "3.00", "0.015": as the vendors' tables write sizes. */
const char *size_text(struct arena *arena, decimal size);
/* "up to 0.10 mm", "0.10 to 0.20 mm", "over 0.25 mm". */
const struct message *band_label(struct arena *arena, const struct kind *kind,
                                 const struct band *band);

#endif
