/* Who may do what. Accounts are records in the journal, so every station of a database shares them
 * and the audit trail shows each change. While there is none, every step is open to everyone. */
#ifndef STATION_WORKFLOW_ACCOUNTS_ACCOUNT_H
#define STATION_WORKFLOW_ACCOUNTS_ACCOUNT_H

#include "station/workflow/station.h"

struct account {
    const char *name;
    enum role role;
    bool disabled;
    const char *badge, *password_hash, *pin_hash; /* each may be NULL */
    struct digest revision;                       /* a new one with each change, for good */
};
LIST_OF(account_list, struct account);

/* "operator", "engineer", "admin". */
const char *role_name(enum role role);
/* Refuses (ERROR_FORBIDDEN) a person whose role is lower than the step needs. */
bool role_allows(enum role held, const char *name, enum role needed, const char *meaning,
                 struct error *err);

bool accounts_exist(struct station *station, bool *exist, struct error *err);
/* Oldest first, disabled ones included. */
bool accounts_list(struct arena *arena, struct station *station, struct account_list *accounts,
                   struct error *err);
/* By name in any letter case; *account is NULL when there is none. */
bool account_find(struct arena *arena, struct station *station, const char *name,
                  struct account **account, struct error *err);
/* Checks a name with its password, or a badge with its PIN; a wrong one is ERROR_FORBIDDEN. With a
 * PIN, an admin is an engineer only. */
struct account *account_prove(struct arena *arena, struct station *station, const char *who,
                              const char *secret, struct error *err);

/* What is NULL stays as it is; an empty badge removes it. */
struct account_change {
    const char *name;
    const char *role, *badge, *password, *pin;
    const bool *disabled;
};
/* Both need an admin, except for the first account, which must be one. The last admin stays. */
struct account *account_add(struct arena *arena, struct station *station,
                            const struct account_change *change, struct error *err);
struct account *account_change(struct arena *arena, struct station *station,
                               const struct account_change *change, struct error *err);
/* Changes the password or PIN of someone who has just passed account_prove(). */
struct account *account_change_own(struct arena *arena, struct station *station,
                                   const struct account *proven, const char *secret,
                                   struct error *err);
/* Gives an admin a new password on the word of the database's owner, and records that. Only when no
 * admin is left may `name` be another account, which becomes one. This proves the program's own
 * user and not a caller, so a server must never offer it. */
struct account *account_recover(struct arena *arena, struct station *station, const char *name,
                                const char *password, struct error *err);

/* name, role, badge, disabled, has_password and has_pin. */
json_t *account_to_json(const struct account *account);

#endif
