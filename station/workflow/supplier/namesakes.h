/* Suppliers whose names differ only in punctuation, or in an ending such as "Co., Ltd". Each has a
 * history of its own, as they may be two firms; but what protects us is not lost by a spelling. */
#ifndef STATION_WORKFLOW_SUPPLIER_NAMESAKES_H
#define STATION_WORKFLOW_SUPPLIER_NAMESAKES_H

#include "domain/lot/supplier_name.h"
#include "station/workflow/supplier/supplier.h"

/* The folded names like this one under which lots have come, and last its own. It looks at every
 * lot, so it is not for opening one. */
bool supplier_spellings(struct arena *arena, struct db *db, const char *supplier,
                        struct text_list *names, struct error *err);
/* The subjects that are `prefix` and then a folded name like this one, its own too, in the order of
 * their bytes. The cost does not grow with their records. */
bool supplier_subjects_alike(struct arena *arena, struct db *db, const char *prefix,
                             const char *supplier, struct text_list *subjects, struct error *err);
/* Finds another supplier of the model, with closed lots or terms. *known is its name, or NULL. */
bool supplier_find_namesake(struct arena *arena, struct station *station, const char *model,
                            const char *supplier, const char **known, struct error *err);
/* *warning is NULL unless a namesake's lots of the model are sampled by stricter rules. */
bool supplier_namesake_warning(struct arena *arena, struct station *station,
                               const struct supplier_status *own, const struct message **warning,
                               struct error *err);

#endif
