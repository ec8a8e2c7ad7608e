#include "cli/command.h"

#include <string.h>

const struct command *const commands[] = {
    &command_build,  &command_count,    &command_bfile, &command_list,
    &command_show,   &command_identify, &command_sql,   &command_shell,
    &command_verify, &command_info,     NULL,
};

unsigned command_options(const struct command *command)
{
    return command->options | OPTION_BIT(OPTION_DB) |
           (command->formats != 0 ? OPTION_BIT(OPTION_FORMAT) : 0);
}

unsigned command_choices(const struct command *command, enum option_id id)
{
    if (id == OPTION_SHAPE && command->only_solids)
        return ALL_SOLIDS;
    return id == OPTION_FORMAT ? command->formats : EVERY_CHOICE;
}

#define HELP_COLUMN 17
#define LINE_WIDTH 80

static void write_option(struct output *output, const char *name, const char *value,
                         const char *help)
{
    const struct text start = text_format("  %s %s", name, value != NULL ? value : "");
    for (const char *margin = start.chars; *help != '\0'; margin = "") {
        size_t length = strlen(help);
        while (length > LINE_WIDTH - HELP_COLUMN || (help[length] != ' ' && help[length] != '\0'))
            length--;
        output_format(output, "%-*s%.*s\n", HELP_COLUMN, margin, (int)length, help);
        help += length + (help[length] == ' ');
    }
}

/* Lists a set of options. With a command, one that has choices is shown with those that the command
 * allows. The first choice is the default, except that each command has its own default format. */
static void write_options(struct output *output, const struct command *command, unsigned set)
{
    output_text(output, "\nOptions:\n");
    for (enum option_id id = 0; id < OPTION_COUNT; id++) {
        const struct option_facts *option = &option_table[id];
        if ((set & OPTION_BIT(id)) == 0)
            continue;
        if (command != NULL && option->choice != NULL)
            write_option(
                output, option->name, option->value,
                options_list_choices(id, command_choices(command, id),
                                     id == OPTION_FORMAT ? (int)command->default_format : 0)
                    .chars);
        else
            write_option(output, option->name, option->value, option->help);
        if (option->alias != NULL)
            write_option(output, option->alias, option->value,
                         text_format("another name for %s", option->name).chars);
    }
}

void help_overview(struct output *output)
{
    output_text(output,
                "Usage: octdb COMMAND [OPTIONS]\n\n"
                "A catalog of the regular octahedra of the integer lattice, and exact counts of\n"
                "those in {0..n}^3 (OEIS A178797) and of the five other regular figures.\n\n"
                "Commands:\n");
    for (const struct command *const *command = commands; *command != NULL; command++)
        output_format(output, "  %-10s%s\n", (*command)->name, (*command)->summary);
    write_options(output, NULL,
                  OPTION_BIT(OPTION_DB) | OPTION_BIT(OPTION_HELP) | OPTION_BIT(OPTION_VERSION));
    output_text(output, "\nExample:\n"
                        "  octdb build --upto 500\n"
                        "  octdb count 200\n"
                        "  octdb list --d 39\n");
}

void help_command(const struct command *command, struct output *output)
{
    output_text(output, command->help);
    write_options(output, command, command_options(command));
    output_format(output, "\nExample:\n%s", command->example);
}
