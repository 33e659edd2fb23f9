/* The commands `account ...` and `token ...`. */
#include "base/values/date.h"
#include "station/cli/access/signing.h"
#include "station/cli/command.h"
#include "station/cli/output.h"
#include "station/workflow/accounts/account.h"
#include "station/workflow/accounts/token.h"

#include <stdio.h>

static const char *new_secret(struct call *call, const char *what, const char *variable,
                              struct error *err)
{
    struct arena *arena = call->arena;
    const char *secret = signing_read_secret(
        arena, variable, arena_format(arena, "New %s for %s: ", what, call->arguments.items[0]));
    if (!secret)
        error_set(err, ERROR_INPUT, "type the new %s at a terminal, or set %s", what, variable);
    else if (!text_equal(secret, signing_read_secret(arena, variable, "Once more: ")))
        error_set(err, ERROR_INPUT, "the %s was not typed the same twice", what);
    else
        return secret;
    return NULL;
}

static bool read_change(struct call *call, bool password, bool pin, struct account_change *change,
                        struct error *err)
{
    *change = (struct account_change){call->arguments.items[0], call_option(call, "role"),
                                      call_option(call, "badge")};
    if (password) {
        change->password = new_secret(call, "password", "LCMQC_NEW_PASSWORD", err);
        if (!change->password)
            return false;
    }
    if (!pin)
        return true;
    change->pin = new_secret(call, "PIN", "LCMQC_NEW_PIN", err);
    return change->pin != NULL;
}

static bool print_account(const struct call *call, const struct account *account)
{
    if (account && call->json)
        print_json(account_to_json(account));
    else if (account)
        printf("%s is an %s%s.\n", account->name, role_name(account->role),
               account->disabled ? ", disabled" : "");
    return account != NULL;
}

static bool run_add(struct call *call, struct error *err)
{
    struct account_change change;
    bool badge = call_flag(call, "badge");
    bool password =
        !badge || !text_equal(text_fold(call->arena, call_option(call, "role")), "operator");
    return read_change(call, password, badge, &change, err) &&
           print_account(call, account_add(call->arena, call->station, &change, err));
}

static bool run_set(struct call *call, struct error *err)
{
    struct account_change change;
    bool disabled = call_flag(call, "disable"), enabled = call_flag(call, "enable");
    if (disabled && enabled)
        return error_set(err, ERROR_INPUT, "give --disable or --enable, not both");
    if (!read_change(call, call_flag(call, "password"), call_flag(call, "pin"), &change, err))
        return false;
    change.disabled = disabled || enabled ? &disabled : NULL;
    if (!change.disabled && !change.role && !change.badge && !change.password && !change.pin)
        return error_set(err, ERROR_INPUT, "say what to change (see lcmqc account set --help)");
    return print_account(call, account_change(call->arena, call->station, &change, err));
}

static bool run_recover(struct call *call, struct error *err)
{
    const char *password = new_secret(call, "password", "LCMQC_NEW_PASSWORD", err);
    return password &&
           print_account(call, account_recover(call->arena, call->station, call->arguments.items[0],
                                               password, err));
}

static bool run_list(struct call *call, struct error *err)
{
    struct account_list accounts;
    if (!accounts_list(call->arena, call->station, &accounts, err))
        return false;
    json_t *list = json_keep(call->arena, json_array());
    struct grid grid = {.arena = call->arena};
    GRID_ROW(&grid, "Name", "Role", "Badge", "");
    LIST_EACH (account, &accounts) {
        json_array_append_new(list, account_to_json(account));
        GRID_ROW(&grid, account->name, role_name(account->role), account->badge,
                 account->disabled ? "disabled" : "");
    }
    if (call->json)
        return print_json(json_pack("{sO}", "accounts", list));
    if (accounts.count)
        grid_print(&grid);
    else
        puts("There are no accounts, so every step is open to everyone.");
    return true;
}

static bool print_token(const struct call *call, const struct token *token)
{
    if (token && call->json)
        print_json(token_to_json(call->arena, token));
    else if (token && token->text)
        printf("Token %s for %s, which is shown only now:\n%s\n", token->id, token->name,
               token->text);
    else if (token)
        printf("Token %s for %s is revoked.\n", token->id, token->name);
    return token != NULL;
}

static bool run_token_add(struct call *call, struct error *err)
{
    return print_token(call, token_add(call->arena, call->station, call->arguments.items[0], err));
}

static bool run_token_revoke(struct call *call, struct error *err)
{
    return print_token(call,
                       token_revoke(call->arena, call->station, call->arguments.items[0], err));
}

static bool run_token_list(struct call *call, struct error *err)
{
    struct token_list tokens;
    if (!tokens_list(call->arena, call->station, &tokens, err))
        return false;
    json_t *list = json_keep(call->arena, json_array());
    struct grid grid = {.arena = call->arena};
    GRID_ROW(&grid, "Token", "For", "Made by", "When", "");
    LIST_EACH (token, &tokens) {
        json_array_append_new(list, token_to_json(call->arena, token));
        GRID_ROW(&grid, token->id, token->name, token->by.name,
                 moment_text(call->arena, token->by.at), token->revoked ? "revoked" : "");
    }
    if (call->json)
        return print_json(json_pack("{sO}", "tokens", list));
    if (tokens.count)
        grid_print(&grid);
    else
        puts("There are no tokens.");
    return true;
}

const struct command account_commands[] = {
    {"account add", "NAME", "Add an account (admin)",
     "The first must be an admin's. From then on, a step that needs an engineer or an admin\n"
     "asks for the password of --operator, or takes it from LCMQC_PASSWORD. The new password\n"
     "and PIN are asked for too, or taken from LCMQC_NEW_PASSWORD and LCMQC_NEW_PIN.",
     .example = "lcmqc account add \"Day shift 1\" --role operator --badge 1001",
     .options = OPTIONS({"role", "ROLE", "operator, engineer or admin", OPTION_REQUIRED},
                        {"badge", "B", "what the badge scans as; an operator then has a PIN only"}),
     .run = run_add},
    {"account set", "NAME", "Change or disable an account (admin)",
     .example = "lcmqc account set \"Day shift 1\" --disable",
     .options =
         OPTIONS({"role", "ROLE", "operator, engineer or admin"},
                 {"badge", "B", "another badge; empty for none"},
                 {"password", NULL, "ask for a new password"}, {"pin", NULL, "ask for a new PIN"},
                 {"disable", NULL, "it can no longer sign in; its records stay"},
                 {"enable", NULL, "it can again"}),
     .run = run_set},
    {"account recover", "NAME", "Replace an admin's lost password (the database's owner)",
     "It needs no password, but only root or the file's owner may, or on PostgreSQL a superuser\n"
     "or the database's owner. The audit trail records it. The new password is asked for, or\n"
     "taken from LCMQC_NEW_PASSWORD.",
     .example = "lcmqc account recover Admin", .run = run_recover},
    {"account list", NULL, "List the accounts", .example = "lcmqc account list", .run = run_list},
    {"token add", "NAME", "Make a token for a program that uses the API (admin)",
     .example = "lcmqc token add ERP", .run = run_token_add},
    {"token list", NULL, "List the tokens", .example = "lcmqc token list", .run = run_token_list},
    {"token revoke", "ID", "Revoke a token (admin)", .example = "lcmqc token revoke 5e1f09c2a7d4",
     .run = run_token_revoke},
    {0}};
