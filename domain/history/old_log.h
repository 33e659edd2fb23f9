/* A lot from an old inspection log: totals only, with no spec and no units. */
#ifndef DOMAIN_HISTORY_OLD_LOG_H
#define DOMAIN_HISTORY_OLD_LOG_H

#include "domain/lot/lot.h"

/* Each is the subject HISTORY_SUBJECT + its id, whose first record is HISTORY_IMPORTED. */
#define HISTORY_SUBJECT "history/"
#define HISTORY_IMPORTED "history.imported"
#define HISTORY_WITHDRAWN "history.withdrawn"

struct class_count {
    const char *class;
    int64_t defective;
};
LIST_OF(class_count_list, struct class_count);

/* Optional texts are NULL. */
struct old_lot {
    const char *id, *model, *supplier, *code;
    int day;
    int64_t size, inspected, defective;
    struct class_count_list classes; /* empty when the log does not tell classes apart */
    enum verdict verdict;
    const char *result; /* in the log's own words */
    const char *defect, *inspector, *date_code, *receipt, *po, *remark;
    const char *file;
    int64_t row;
};
LIST_OF(old_lot_list, struct old_lot);

json_t *old_lot_to_json(const struct old_lot *lot);
/* Its texts live as long as the record. */
struct old_lot old_lot_from_record(struct arena *arena, const struct record *record);

#endif
