/* What every step of the workflow works with: who is acting, the settings, the database and the
 * specs. One `struct station` serves one thread at a time. */
#ifndef STATION_WORKFLOW_STATION_H
#define STATION_WORKFLOW_STATION_H

#include "base/files/file.h"
#include "base/message.h"
#include "db/db.h"
#include "domain/spec/spec.h"
#include "station/workflow/config.h"

enum role { ROLE_NONE, ROLE_OPERATOR, ROLE_ENGINEER, ROLE_ADMIN };

LIST_OF(spec_list, const struct spec *);

struct station {
    struct arena *arena;
    struct config config;
    const char *actor; /* the name that goes into records */
    /* Asked before a step that needs a role. `meaning` says what is being signed, such as "reopen a
     * lot". It may change `actor` to the account's name. NULL allows everything. */
    bool (*authorize)(struct station *station, enum role role, const char *meaning,
                      struct error *err);
    void *front;   /* for authorize */
    bool ids_only; /* a model is never a path, as it may come from the network */
    bool of_bench; /* one of up to 32 in a server */
    /* For work that needs the database only to look for approved specs; see station_has_db(). */
    bool can_do_without_db, went_without_db;
    const char *db_failure; /* why it went without, unless there was simply nothing to read */
    struct db *db;
    struct spec_list named_specs, stored_specs;
    struct text_list spec_names;
    struct text_list
        unrivalled; /* models, as text_fold() has them, found to have one file at most */
};

/* Opens nothing yet. The config's texts must outlive the station. Freeing takes NULL. */
struct station *station_new(const struct config *config, const char *actor);
void station_free(struct station *station);

/* Opened on first use, and owned by the station. */
struct db *station_db(struct station *station, struct error *err);
/* Whether there is a database to read specs from, without making a file. A station that can do
 * without one neither makes tables nor migrates them, as no older format has specs, and takes a
 * database that fails for none. */
bool station_has_db(struct station *station);
/* Call before a step that needs a role. The step's records then carry `meaning`, a literal. */
bool station_require(struct station *station, enum role role, const char *meaning,
                     struct error *err);

/* A model's approved revision, else its file; a path always means that file. It is read once, and
 * owned by the station. */
const struct spec *station_spec(struct station *station, const char *model, struct error *err);
/* The same for a caller that can do without: NULL, and no search for what may have been meant. */
const struct spec *station_spec_if_any(struct station *station, const char *model);
/* Has station_spec() read each model again. What it gave before stays valid. */
void station_forget_specs(struct station *station);
/* The ids of all models that have a file or an approved revision, sorted. The second is for a
 * caller that can do without those of a database that fails. */
bool station_model_ids(struct arena *arena, struct station *station, struct text_list *ids,
                       struct error *err);
struct text_list station_known_models(struct arena *arena, struct station *station);
/* Stores the spec whole under spec->digest, unless it is there; and reads a stored one. */
bool station_store_spec(struct station *station, const struct spec *spec, struct error *err);
const struct spec *station_stored_spec(struct station *station, const char *digest,
                                       struct error *err);

#endif
