/* What narrows a question about the past, and the facts that the database gives for it. */
#ifndef DOMAIN_HISTORY_HISTORY_H
#define DOMAIN_HISTORY_HISTORY_H

#include "domain/lot/lot.h"

enum filter_key {
    FILTER_MODEL,
    FILTER_SUPPLIER,
    FILTER_FROM,
    FILTER_TO,
    FILTER_LOT,
    FILTER_CODE,
    FILTER_DATE_CODE,
    FILTER_REVISION, /* of the spec: "3", a revision's key, "file", "v2" or a digest */
    FILTER_SOURCE,   /* "inspected" or "imported" */
    FILTER_SERIAL,
    FILTER_OPERATOR,
    FILTER_STATION,
    FILTER_FIXTURE,
    FILTER_CLASS,
    FILTER_CLAUSE,
    FILTER_KIND,
    FILTER_VERDICT, /* one of LOT_VERDICTS or UNIT_VERDICTS */
    FILTER_MEASUREMENT,
    FILTER_COUNT
};
#define LOT_VERDICTS "accepted rejected open"
#define UNIT_VERDICTS "pass fail held voided"

struct history_filter {
    const char *text[FILTER_COUNT]; /* NULL where it is not set */
    int from, to;                   /* the days that their texts stand for */
    const char
        *specs;       /* the digests that a version or digest stands for, between spaces; or NULL */
    bool resubmitted; /* such lots are taken too */
    /* Class, clause and kind leave out the lots that have no such defect. A rate must not do that,
     * or its denominator would shrink to the bad lots. */
    bool by_defect;
};

struct past_lot {
    int64_t key;
    const char *id, *model, *supplier, *code, *verdict_text, *standing;
    const char *receipt, *po, *disposition;
    int day;
    int64_t size, units;
    enum verdict verdict;
    bool closed, imported, resubmitted;
    /* Worked out by the question. */
    size_t order; /* by date received */
    int64_t inspected, defective;
    bool unsigned_doubt; /* it is held for a countersignature or a late defect */
};
/* By key. */
LIST_OF(past_lot_list, struct past_lot);

/* Totals of the units of one lot that share operator, station and fixture. */
struct past_tally {
    struct past_lot *lot;
    const char *class; /* "" for all units; else those in this class's sample */
    const char *operator_name, *station, *fixture;
    int64_t inspected, defective;
    int64_t tested, first_pass, retests, recovered; /* of the electrical test; only in class "" */
};
LIST_OF(past_tally_list, struct past_tally);

/* Those of one unit follow each other. Number 0 is the whole lot, or an imported total. */
struct past_defect {
    struct past_lot *lot;
    int64_t number, units;
    const char *clause, *kind, *class, *title; /* "" where unknown */
    bool in_sample;
};
LIST_OF(past_defect_list, struct past_defect);

struct past_pin {
    struct past_lot *lot;
    int64_t number;
    const char *pin, *operator_name, *station, *fixture;
    bool cleared; /* a retest no longer suspected it */
};
LIST_OF(past_pin_list, struct past_pin);

struct past_reading {
    const char *measurement;
    enum dimension dimension;
    decimal value;
    const struct limit *limit;
};
LIST_OF(past_reading_list, struct past_reading);

struct past_unit {
    const struct past_lot *lot;
    int64_t number, moment, attempts, changes;
    const char *serial, *verdict, *class, *not_tested, *operator_name, *station, *fixture;
    const char *clauses; /* "3.1, 5.2", or NULL */
    struct past_reading_list readings;
};
LIST_OF(past_unit_list, struct past_unit);

/* Values of one measurement in one lot, under one limit. */
struct past_series {
    const struct past_lot *lot;
    const char *measurement;
    struct limit limit;
    struct decimal_list values;
    bool typed; /* they belong to no unit */
};

#endif
