#include "station/cli/command.h"
#include "station/cli/output.h"

#include <stdio.h>
#include <string.h>

const char *option_usage(struct arena *arena, const struct option_info *option)
{
    const char *name =
        text_equal(option->name, "output") ? "-o" : arena_format(arena, "--%s", option->name);
    return option->value ? arena_format(arena, "%s %s", name, option->value) : name;
}

static void print_options(struct arena *arena, const char *title, const struct option_info *option)
{
    struct grid grid = {.arena = arena, .indent = 2};
    printf("\n%s:\n", title);
    for (; option->name; option++)
        GRID_ROW(&grid, option_usage(arena, option),
                 arena_format(arena, "%s%s", option->help,
                              option->use == OPTION_REPEATED ? " (may be repeated)" : ""));
    grid_print(&grid);
}

static void print_command(struct arena *arena, const struct command *command)
{
    printf("Usage: lcmqc %s", command->name);
    if (!text_empty(command->arguments))
        printf(" %s", command->arguments);
    for (const struct option_info *option = command->options; option && option->name; option++)
        if (option->use == OPTION_REQUIRED || option->use == OPTION_ONE_OR_MORE)
            printf(" %s", option_usage(arena, option));
    printf(" [options]\n\n%s.\n", command->summary);
    if (command->details)
        printf("%s\n", command->details);
    if (command->options)
        print_options(arena, "Options", command->options);
    print_options(arena, "Options of every command", common_options);
    printf("\nExample:\n");
    struct text_list lines = text_split(arena, command->example, "\n");
    LIST_EACH (line, &lines)
        printf("  %s\n", *line);
}

void help_print(const struct call *call)
{
    if (call->command) {
        print_command(call->arena, call->command);
        return;
    }
    const char *prefix =
        call->arguments.count ? arena_format(call->arena, "%s ", call->arguments.items[0]) : "";
    struct grid grid = {.arena = call->arena, .indent = 2};
    const char *example = NULL;
    for (const struct command *const *group = command_groups; *group; group++)
        for (const struct command *command = *group; command->name; command++)
            if (text_starts(command->name, prefix)) {
                GRID_ROW(&grid, command->name, command->summary);
                example = text_or(example, command->example);
            }
    printf("lcmqc: incoming inspection and test station for LCD modules\n\n"
           "Usage: lcmqc COMMAND [options]\n\nCommands:\n");
    grid_print(&grid);
    print_options(call->arena, "Options of every command", common_options);
    printf("\nExit status: 0 done, pass or accepted; 1 fail or rejected; 2 bad input or a refused\n"
           "step, nothing changed; 3 the station failed, no verdict.\n");
    if (example)
        printf("\nExample:\n  %.*s\n", (int)strcspn(example, "\n"), example);
}
