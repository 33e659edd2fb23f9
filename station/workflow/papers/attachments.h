/* Attaching papers and photos to a lot, open or closed. */
#ifndef STATION_WORKFLOW_PAPERS_ATTACHMENTS_H
#define STATION_WORKFLOW_PAPERS_ATTACHMENTS_H

#include "base/files/file.h"
#include "domain/lot/lot.h"
#include "station/workflow/station.h"

enum { LOT_ATTACHMENTS_MAX = 200 };

struct new_attachment {
    const char *kind; /* as typed; one of ATTACHMENT_KINDS */
    const char *name; /* the file's; any folder is dropped */
    const char *note; /* may be NULL */
    struct bytes bytes;
};
/* A photo is stored as a unit's is, as a JPEG without its camera's data; the rest byte for byte. */
bool lot_attach(struct station *station, struct lot *lot, const struct new_attachment *given,
                struct error *err);
/* It stays on record, and can still be read. */
bool lot_detach(struct station *station, struct lot *lot, int64_t number, const char *reason,
                struct error *err);
/* The attachment of a number as typed; NULL, with an error, when the lot has none such. */
const struct lot_attachment *lot_attachment_find(const struct lot *lot, const char *number,
                                                 struct error *err);
/* Adds `attachments`, `certificate`, `claims` and `claim` to a lot's JSON. `catalogue` may be NULL.
 */
void lot_papers_put_json(struct arena *arena, json_t *json, const struct lot *lot,
                         const json_t *catalogue);
/* Adds what a person should know of the certificate, and of files that other lots have too. */
void lot_papers_alert(struct arena *arena, const struct lot *lot, struct message_list *alerts);

#endif
