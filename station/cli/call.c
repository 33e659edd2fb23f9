#include "base/values/date.h"
#include "station/cli/command.h"

#include <ctype.h>
#include <string.h>

const struct option_info common_options[] = {
    {"db", "FILE|URL", "the database: a file or postgresql://... (or LCMQC_DB)"},
    {"specs", "DIR", "a folder of spec files, searched before the shipped ones"},
    {"operator", "NAME", "who is working (default: the login name)"},
    {"json", NULL, "print JSON for programs"},
    {"help", NULL, "explain the command, with an example"},
    {"version", NULL, "print the version"},
    {0}};

static const struct option_info *option_in(const struct option_info *options, const char *name)
{
    for (; options && options->name; options++)
        if (text_equal(options->name, name))
            return options;
    return NULL;
}

static bool refuse_option(const struct call *call, const char *word, struct error *err)
{
    struct text_list known = {0};
    const struct option_info *tables[] = {call->command ? call->command->options : NULL,
                                          common_options};
    for (size_t i = 0; i < COUNT_OF(tables); i++)
        for (const struct option_info *option = tables[i]; option && option->name; option++)
            text_list_add(call->arena, &known, arena_format(call->arena, "--%s", option->name));
    word = arena_slice(call->arena, word, strcspn(word, "="));
    return error_set(err, ERROR_INPUT, "unknown option %.60s%s", word,
                     text_hint(call->arena, word, &known));
}

/* Takes the option at *word, and its value. */
static bool take_option(struct call *call, char ***word, struct error *err)
{
    const char *typed = **word, *equals = strchrnul(typed, '=');
    const char *name = text_equal(typed, "-o") ? "output" : "help";
    if (text_starts(typed, "--"))
        name = arena_slice(call->arena, typed + 2, (size_t)(equals - typed - 2));
    else if (!text_equal(typed, "-o") && !text_equal(typed, "-h"))
        return refuse_option(call, typed, err);
    const struct option_info *option =
        option_in(call->command ? call->command->options : NULL, name);
    if (!option)
        option = option_in(common_options, name);
    if (!option)
        return refuse_option(call, typed, err);
    const char *value = *equals ? equals + 1 : NULL;
    if (value && !option->value)
        return error_set(err, ERROR_INPUT, "--%s takes no value", name);
    if (option->value && !value) {
        value = *++*word;
        if (!value || text_starts(value, "--"))
            return error_set(err, ERROR_INPUT, "--%s needs a value (%s)", name, option->value);
    }
    bool repeats = option->use == OPTION_REPEATED || option->use == OPTION_ONE_OR_MORE;
    bool given_before = !repeats && call_flag(call, name);
    if (value && given_before && !text_equal(call_option(call, name), value))
        return error_set(err, ERROR_INPUT, "--%s is given twice", name);
    *LIST_PUSH(call->arena, &call->options) =
        (struct given_option){option->name, value ? value : ""};
    return true;
}

/* `supply` and `sample` were released as names of commands, so scripts may still use them. */
static const char *present_name(const char *word)
{
    if (text_equal(word, "supply"))
        return "supplier";
    return text_equal(word, "sample") ? "first-article" : word;
}

/* Takes a word of the command's name. */
static bool take_name(struct call *call, const char *word, struct error *err)
{
    if (!call->arguments.count && text_equal(word, "help")) {
        *LIST_PUSH(call->arena, &call->options) = (struct given_option){"help", ""};
        return true;
    }
    text_list_add(call->arena, &call->arguments, call->arguments.count ? word : present_name(word));
    const char *name = text_join(call->arena, &call->arguments, " ");
    struct text_list known = {0};
    for (const struct command *const *group = command_groups; *group; group++)
        for (const struct command *command = *group; command->name; command++) {
            size_t first = strcspn(command->name, " ");
            if (text_equal(command->name, name)) {
                call->command = command;
                call->arguments.count = 0;
                return true;
            }
            if (strlen(name) == first && text_starts(command->name, name))
                return true;
            if (call->arguments.count == 1)
                text_list_add_once(call->arena, &known,
                                   arena_slice(call->arena, command->name, first));
            else if (strncmp(command->name, name, first + 1) == 0)
                text_list_add(call->arena, &known, command->name + first + 1);
        }
    return error_set(err, ERROR_INPUT, "unknown command \"%.60s\"%s", name,
                     text_hint(call->arena, word, &known));
}

static bool check_complete(const struct call *call, struct error *err)
{
    const struct command *command = call->command;
    struct text_list wanted = text_split(call->arena, text_or(command->arguments, ""), " ");
    size_t given = call->arguments.count;
    if (given < wanted.count && wanted.items[given][0] != '[')
        return error_set(err, ERROR_INPUT, "%s needs %s (see lcmqc %s --help)", command->name,
                         wanted.items[given], command->name);
    if (given > wanted.count && !strstr(text_or(command->arguments, ""), "..."))
        return error_set(err, ERROR_INPUT, "%s does not take \"%.60s\" (see lcmqc %s --help)",
                         command->name, call->arguments.items[wanted.count], command->name);
    for (const struct option_info *option = command->options; option && option->name; option++)
        if ((option->use == OPTION_REQUIRED || option->use == OPTION_ONE_OR_MORE) &&
            !call_flag(call, option->name))
            return error_set(err, ERROR_INPUT, "%s needs --%s%s%s: %s", command->name, option->name,
                             option->value ? " " : "", text_or(option->value, ""), option->help);
    return true;
}

bool call_parse(struct call *call, int argc, char **argv, struct error *err)
{
    bool options_ended = false;
    for (char **word = argv + 1; word < argv + argc; word++) {
        const char *text = *word;
        bool option =
            !options_ended && text[0] == '-' && (text[1] == '-' || isalpha((unsigned char)text[1]));
        if (option && text_equal(text, "--"))
            options_ended = true;
        else if (!option && call->command)
            text_list_add(call->arena, &call->arguments, text);
        else if (!(option ? take_option(call, &word, err) : take_name(call, text, err)))
            return false;
    }
    call->json = call_flag(call, "json");
    return !call->command || call_flag(call, "help") || check_complete(call, err);
}

const char *call_option(const struct call *call, const char *name)
{
    LIST_EACH (option, &call->options)
        if (text_equal(option->name, name))
            return option->value;
    return NULL;
}

bool call_flag(const struct call *call, const char *name)
{
    return call_option(call, name) != NULL;
}

struct text_list call_options(const struct call *call, const char *name)
{
    struct text_list values = {0};
    LIST_EACH (option, &call->options)
        if (text_equal(option->name, name))
            text_list_add(call->arena, &values, option->value);
    return values;
}

bool call_count(const struct call *call, const char *name, int64_t least, int64_t most,
                int64_t *count, struct error *err)
{
    const char *text = call_option(call, name);
    return !text ||
           count_parse(arena_format(call->arena, "--%s", name), text, least, most, count, err);
}

bool call_day(const struct call *call, const char *name, int *day, struct error *err)
{
    const char *text = call_option(call, name);
    return !text || day_parse(text, day, err) || error_prefix(err, "--%s", name);
}

struct text_list call_rest(const struct call *call, size_t from)
{
    struct text_list rest = {0};
    for (size_t i = from; i < call->arguments.count; i++)
        text_list_add(call->arena, &rest, call->arguments.items[i]);
    return rest;
}
