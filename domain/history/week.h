/* What a week's summary of the dock says. */
#ifndef DOMAIN_HISTORY_WEEK_H
#define DOMAIN_HISTORY_WEEK_H

#include "base/message.h"

/* So many rows of each list fit the one page. */
enum { WEEK_ROWS_MAX = 5 };

struct dock_count {
    int64_t lots, units;
};

/* The lots received in the week, as they stand now. Each is in exactly one of the four outcomes. */
struct dock_counts {
    struct dock_count received;
    struct dock_count accepted, rejected, not_inspected, undecided;
    struct dock_count on_hold; /* closed and not rejected, and the goods still wait */
};

/* The lots of any week that wait now. Each is in exactly one of these. */
struct dock_backlog {
    struct dock_count inspection, decision, certificate, sorting;
};

struct week_supplier {
    const char *name;
    int64_t lots, rejected, inspected, defective;
};
LIST_OF(week_supplier_list, struct week_supplier);

struct week_defect {
    const char *clause, *title;
    int64_t units, lots;
};
LIST_OF(week_defect_list, struct week_defect);

struct week_claim {
    const char *lot, *supplier, *grounds; /* the last is a term */
    int last_day;
};
LIST_OF(week_claim_list, struct week_claim);

struct week {
    const char *name; /* "2026-W09" */
    int first, last, today;
    bool simulated;
    struct dock_counts counts, before; /* and the week before */
    struct dock_backlog backlog;
    /* The worst, and the nearest, first. */
    struct week_supplier_list suppliers;
    struct week_defect_list defects;
    struct week_claim_list claims;
    int64_t claims_lapsing, claims_lapsed; /* all of them, where the list is cut */
};

/* New JSON. */
json_t *week_to_json(const struct week *week);

#endif
