/* Accounts and tokens. */
#include "station/web/api/api.h"
#include "station/web/gate/gate.h"
#include "station/workflow/accounts/token.h"

static bool list_accounts(struct request *request, struct error *err)
{
    const struct caller *caller = &request->caller;
    struct account_list accounts;
    struct token_list tokens;
    if (!role_allows(caller->role, caller->name, ROLE_ADMIN, "see the accounts", err) ||
        !request_station(request, err) ||
        !accounts_list(request->arena, request->station, &accounts, err) ||
        !tokens_list(request->arena, request->station, &tokens, err))
        return false;
    json_t *people = json_array(), *programs = json_array();
    LIST_EACH (account, &accounts)
        json_array_append_new(people, account_to_json(account));
    LIST_EACH (token, &tokens)
        json_array_append_new(programs, token_to_json(request->arena, token));
    return reply_json(request, json_pack("{so so}", "accounts", people, "tokens", programs));
}

static bool store(struct request *request, __typeof__(account_add) *step, struct error *err)
{
    bool disabled = request_flag(request, "disabled");
    const struct account_change change = {
        request_text(request, "name"),
        request_text(request, "role"),
        json_get_text(request->fields, "badge"),
        request_text(request, "password"),
        request_text(request, "pin"),
        json_is_boolean(json_object_get(request->fields, "disabled")) ? &disabled : NULL};
    const struct account *account =
        request_station(request, err) ? step(request->arena, request->station, &change, err) : NULL;
    return account && reply_json(request, account_to_json(account));
}

static bool add_account(struct request *request, struct error *err)
{
    return store(request, account_add, err);
}

static bool change_account(struct request *request, struct error *err)
{
    return store(request, account_change, err);
}

static bool reply_token(struct request *request, const struct token *token)
{
    return token && reply_json(request, token_to_json(request->arena, token));
}

static bool add_token(struct request *request, struct error *err)
{
    return request_station(request, err) &&
           reply_token(request, token_add(request->arena, request->station,
                                          request_text(request, "name"), err));
}

static bool revoke_token(struct request *request, struct error *err)
{
    return request_station(request, err) &&
           reply_token(request, token_revoke(request->arena, request->station,
                                             request->path_values.items[0], err));
}

const struct route account_routes[] = {
    {"GET", "/accounts", list_accounts},
    {"POST", "/accounts", add_account, "!name !role badge password pin" SIGNED, .heavy = true},
    {"POST", "/accounts/change", change_account, "!name role badge password pin disabled?" SIGNED,
     .heavy = true},
    {"POST", "/tokens", add_token, "!name" SIGNED, .secret = true},
    {"POST", "/tokens/{token}/revoke", revoke_token, SIGNED},
    {0}};
