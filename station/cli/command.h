/* What a command is, and what it gets. A command parses, calls the workflow and presents. */
#ifndef STATION_CLI_COMMAND_H
#define STATION_CLI_COMMAND_H

#include "station/workflow/station.h"

enum option_use { OPTION_OPTIONAL, OPTION_REQUIRED, OPTION_REPEATED, OPTION_ONE_OR_MORE };

struct option_info {
    const char *name;  /* "supplier" for --supplier; "output" is also -o */
    const char *value; /* its name in the help; NULL for a flag */
    const char *help;
    enum option_use use;
};
#define OPTIONS(...) ((const struct option_info[]){__VA_ARGS__, {0}})

struct given_option {
    const char *name, *value;
};
LIST_OF(given_option_list, struct given_option);

struct call {
    struct arena *arena;
    struct station *station;
    const struct command *command;
    struct text_list arguments;
    struct given_option_list options;
    bool json;
    bool failed; /* set by a command whose verdict is fail or rejected: the exit status is 1 */
    bool warned_unconfirmed;
};

struct command {
    const char *name;      /* "lot open" */
    const char *arguments; /* "MODEL [FINDING...]"; their number is checked from this */
    const char *summary, *details, *example;
    const struct option_info *options;
    bool (*run)(struct call *call, struct error *err);
    bool needs_no_db; /* it stores nothing, and goes by the files when the database fails */
};

/* Every group of commands, each an array that ends with {0}; this ends with NULL. */
extern const struct command *const command_groups[];
extern const struct option_info common_options[];

/* Fills in the call. With no command, call->command is NULL and the arguments are the words given.
 */
bool call_parse(struct call *call, int argc, char **argv, struct error *err);
/* NULL when it was not given. */
const char *call_option(const struct call *call, const char *name);
bool call_flag(const struct call *call, const char *name);
struct text_list call_options(const struct call *call, const char *name);
/* These leave the value as it is when the option was not given. */
bool call_count(const struct call *call, const char *name, int64_t least, int64_t most,
                int64_t *count, struct error *err);
bool call_day(const struct call *call, const char *name, int *day, struct error *err);
/* The arguments from a position on. */
struct text_list call_rest(const struct call *call, size_t from);

/* "--supplier S", "-o FILE". */
const char *option_usage(struct arena *arena, const struct option_info *option);
/* A command's help; else the list of commands, or of one group such as "lot". */
void help_print(const struct call *call);

#endif
