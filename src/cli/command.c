#include "cli/command.h"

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
