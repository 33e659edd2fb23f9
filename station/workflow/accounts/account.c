#include "station/workflow/accounts/account.h"
#include "db/owner.h"

#include "base/message.h"
#include "station/workflow/accounts/secret.h"

#define PREFIX "account/"

static const char *const role_names[] = {"none", TERM("operator"), TERM("engineer"), TERM("admin")};

const char *role_name(enum role role)
{
    return role_names[role];
}

bool role_allows(enum role held, const char *name, enum role needed, const char *meaning,
                 struct error *err)
{
    if (held >= needed)
        return true;
    struct arena *arena = arena_new();
    error_say(err, ERROR_FORBIDDEN,
              MESSAGE(arena, "only an {@role} may {@meaning}, and {name} is not signed in as one",
                      "@role", role_name(needed), "@meaning", meaning, "name", name));
    arena_free(arena);
    return false;
}

static const char *subject_of(struct arena *arena, const char *name)
{
    return arena_format(arena, PREFIX "%s",
                        text_fold(arena, text_shorten(arena, name, 4 * (size_t)TEXT_NAME_MAX)));
}

/* Each record holds the whole account, so the last one is its state. */
static bool read_account(struct arena *arena, struct db *db, const char *subject,
                         struct account **account, struct error *err)
{
    const struct record *record;
    *account = NULL;
    if (!journal_last(arena, db, subject, &record, err))
        return false;
    if (!record)
        return true;
    const json_t *body = record->body, *secret = json_object_get(body, "secret");
    *account = ARENA_NEW(arena, struct account);
    **account = (struct account){text_or(json_get_text(body, "name"), "?"),
                                 json_get_choice(body, "role", role_names, COUNT_OF(role_names)),
                                 json_get_flag(body, "disabled"),
                                 json_get_text(body, "badge"),
                                 json_get_text(secret, "password"),
                                 json_get_text(secret, "pin"),
                                 record->hash};
    return true;
}

bool account_find(struct arena *arena, struct station *station, const char *name,
                  struct account **account, struct error *err)
{
    return station_db(station, err) &&
           read_account(arena, station->db, subject_of(arena, name), account, err);
}

bool accounts_exist(struct station *station, bool *exist, struct error *err)
{
    struct arena *arena = arena_new();
    struct text_list subjects = {0};
    bool ok =
        station_db(station, err) && journal_subjects(arena, station->db, PREFIX, &subjects, err);
    *exist = subjects.count > 0;
    arena_free(arena);
    return ok;
}

bool accounts_list(struct arena *arena, struct station *station, struct account_list *accounts,
                   struct error *err)
{
    struct text_list subjects = {0};
    *accounts = (struct account_list){0};
    if (!station_db(station, err) || !journal_subjects(arena, station->db, PREFIX, &subjects, err))
        return false;
    LIST_EACH (subject, &subjects) {
        struct account *account;
        if (!read_account(arena, station->db, *subject, &account, err))
            return false;
        if (account)
            *LIST_PUSH(arena, accounts) = *account;
    }
    return true;
}

struct account *account_prove(struct arena *arena, struct station *station, const char *who,
                              const char *secret, struct error *err)
{
    struct account_list accounts;
    if (!accounts_list(arena, station, &accounts, err))
        return NULL;
    bool pin = secret_is_pin(secret);
    struct account *found = NULL;
    LIST_EACH (account, &accounts)
        if (!account->disabled && text_alike(arena, pin ? account->badge : account->name, who))
            found = account;
    const char *hash = !found ? NULL : pin ? found->pin_hash : found->password_hash;
    if (!secret_matches(hash, secret) || !found) {
        error_say(err, ERROR_FORBIDDEN,
                  MESSAGE(arena, "that is not a badge with its PIN, or a name with its password"));
        return NULL;
    }
    found->role = pin && found->role == ROLE_ADMIN ? ROLE_ENGINEER : found->role;
    return found;
}

/* The parts of a change that need no database, so that no lock is held while hashing. */
static bool read_change(struct arena *arena, const struct account_change *change,
                        struct account *given, struct error *err)
{
    int role = change->role ? text_choice("role", change->role, "operator engineer admin", err) : 0;
    given->role = change->role ? (enum role)(ROLE_OPERATOR + role) : ROLE_NONE;
    if (role < 0)
        return false;
    given->name = text_field(arena, "the name", change->name, TEXT_NAME_MAX, err);
    if (!given->name)
        return false;
    if (!text_empty(change->badge)) {
        given->badge = text_field(arena, "the badge", change->badge, TEXT_NAME_MAX, err);
        if (!given->badge)
            return false;
    }
    if (change->password) {
        given->password_hash = secret_hash_password(arena, change->password, err);
        if (!given->password_hash)
            return false;
    }
    if (!change->pin)
        return true;
    given->pin_hash = secret_hash_pin(arena, change->pin, err);
    return given->pin_hash != NULL;
}

static bool is_acting_admin(const struct account *account)
{
    return account->role == ROLE_ADMIN && !account->disabled;
}

static bool has_admin(const struct account_list *accounts)
{
    LIST_EACH (account, accounts)
        if (is_acting_admin(account))
            return true;
    return false;
}

/* `accounts` are as they would be after the change. */
static bool check_account(struct arena *arena, const struct account *account,
                          const struct account_list *accounts, struct error *err)
{
    LIST_EACH (other, accounts)
        if (other != account && !other->disabled && !account->disabled &&
            text_alike(arena, other->badge, account->badge))
            return error_set(err, ERROR_REFUSED, "that badge is %s's", other->name);
    if (!has_admin(accounts))
        return error_set(err, ERROR_REFUSED,
                         accounts->count == 1 && !account->disabled
                             ? "the only account must be an admin's"
                             : "that would leave no admin");
    if (account->role == ROLE_ADMIN && !account->password_hash)
        return error_set(err, ERROR_INPUT, "an admin needs a password");
    return account->password_hash || (account->badge && account->pin_hash) ||
           error_set(err, ERROR_INPUT, "an account needs a password, or a badge and a PIN");
}

enum intent { INTENT_ADD_FIRST, INTENT_ADD, INTENT_CHANGE, INTENT_RECOVER };

/* `account` is the one of that name, or NULL. */
static bool check_intent(enum intent intent, const char *name, const struct account *account,
                         const struct account_list *accounts, struct error *err)
{
    if (intent == INTENT_ADD_FIRST)
        return !accounts->count ||
               error_set(err, ERROR_REFUSED, "the first account has been set up already");
    if (intent == INTENT_ADD)
        return !account ||
               error_set(err, ERROR_REFUSED, "%s has an account already", account->name);
    if (!account)
        return error_set(err, ERROR_NOT_FOUND, "there is no account %s", name);
    if (intent == INTENT_RECOVER && !is_acting_admin(account) && has_admin(accounts))
        return error_set(err, ERROR_REFUSED,
                         "%s is not an admin in use; lcmqc account list shows who is",
                         account->name);
    return true;
}

static struct account *apply(struct arena *arena, struct station *station,
                             const struct account_change *change, const struct account *given,
                             enum intent intent, struct error *err)
{
    struct account_list accounts;
    if (!db_lock(station->db, PREFIX, err) || !accounts_list(arena, station, &accounts, err))
        return NULL;
    struct account *account = NULL;
    LIST_EACH (known, &accounts)
        account = text_alike(arena, known->name, given->name) ? known : account;
    if (!check_intent(intent, given->name, account, &accounts, err))
        return NULL;
    if (!account) {
        account = LIST_PUSH(arena, &accounts);
        *account = (struct account){given->name, ROLE_OPERATOR};
    }
    account->role = given->role ? given->role : account->role;
    account->disabled = change->disabled ? *change->disabled : account->disabled;
    account->badge = change->badge ? given->badge : account->badge;
    account->password_hash = text_or(given->password_hash, account->password_hash);
    account->pin_hash = text_or(given->pin_hash, account->pin_hash);
    return check_account(arena, account, &accounts, err) ? account : NULL;
}

static json_t *account_body(const struct account *account)
{
    return json_pack("{ss ss ss* sb s{ss* ss*}}", "name", account->name, "role",
                     role_name(account->role), "badge", account->badge, "disabled",
                     account->disabled, "secret", "password", account->password_hash, "pin",
                     account->pin_hash);
}

/* `actor` is NULL for the account itself. */
static struct account *store(struct arena *arena, struct station *station,
                             const struct account_change *change, enum intent intent,
                             const char *actor, struct error *err)
{
    static const char *const kinds[] = {[INTENT_ADD_FIRST] = "account.added",
                                        [INTENT_ADD] = "account.added",
                                        [INTENT_CHANGE] = "account.changed",
                                        [INTENT_RECOVER] = "account.recovered"};
    struct account given = {0};
    if (!read_change(arena, change, &given, err) || !db_begin(station->db, err))
        return NULL;
    struct account *account = apply(arena, station, change, &given, intent, err);
    const char *subject = account ? subject_of(arena, account->name) : NULL;
    /* It is read back for its revision. */
    bool ok = account &&
              journal_append(station->db, subject, kinds[intent], text_or(actor, account->name),
                             account_body(account), err) &&
              read_account(arena, station->db, subject, &account, err);
    return db_end(station->db, ok, err) ? account : NULL;
}

struct account *account_add(struct arena *arena, struct station *station,
                            const struct account_change *change, struct error *err)
{
    bool exist;
    if (!accounts_exist(station, &exist, err) ||
        (exist && !station_require(station, ROLE_ADMIN, TERM("add an account"), err)))
        return NULL;
    return exist ? store(arena, station, change, INTENT_ADD, station->actor, err)
                 : store(arena, station, change, INTENT_ADD_FIRST, NULL, err);
}

struct account *account_change(struct arena *arena, struct station *station,
                               const struct account_change *change, struct error *err)
{
    return station_require(station, ROLE_ADMIN, TERM("change an account"), err)
               ? store(arena, station, change, INTENT_CHANGE, station->actor, err)
               : NULL;
}

struct account *account_change_own(struct arena *arena, struct station *station,
                                   const struct account *proven, const char *secret,
                                   struct error *err)
{
    struct account_change change = {proven->name};
    *(secret_is_pin(secret) ? &change.pin : &change.password) = secret;
    return store(arena, station, &change, INTENT_CHANGE, station->actor, err);
}

struct account *account_recover(struct arena *arena, struct station *station, const char *name,
                                const char *password, struct error *err)
{
    const char *owner = station_db(station, err) ? db_prove_owner(arena, station->db, err) : NULL;
    if (!owner)
        return NULL;
    const struct account_change change = {name, "admin", .password = password,
                                          .disabled = &(bool){false}};
    const char *actor = arena_format(arena, "%s (the database's owner)", owner);
    return store(arena, station, &change, INTENT_RECOVER, actor, err);
}

json_t *account_to_json(const struct account *account)
{
    return json_pack("{ss ss ss? sb sb sb}", "name", account->name, "role",
                     role_name(account->role), "badge", account->badge, "disabled",
                     account->disabled, "has_password", account->password_hash != NULL, "has_pin",
                     account->pin_hash != NULL);
}
