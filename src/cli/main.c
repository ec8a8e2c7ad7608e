/* Finds the command, checks that the command line suits it, and runs it. */
#include <string.h>

#include "cli/advice.h"
#include "cli/command.h"
#include "cli/signals.h"
#include "cli/suggest.h"
#include "cli/terminal.h"
#include "functions/functions.h"

enum { EXIT_DONE, EXIT_FAILED, EXIT_USAGE };

static bool find_command(const char *name, const struct command **command, struct error *error)
{
    struct suggestion suggestion = {.typed = name, .length = strlen(name)};
    for (size_t i = 0; commands[i] != NULL; i++) {
        *command = commands[i];
        if (strcmp(name, commands[i]->name) == 0)
            return true;
        suggestion_consider(&suggestion, commands[i]->name, commands[i]->summary);
    }
    error_set(error, ERROR_USAGE, "unknown command '%.40s'", name);
    suggestion_append(&suggestion, error);
    return false;
}

static bool check_usage(const struct command *command, const struct options *options,
                        struct error *error)
{
    unsigned given = 0;
    for (enum option_id id = 0; id < OPTION_COUNT; id++)
        given |= options_has(options, id) ? OPTION_BIT(id) : 0;
    const unsigned refused = given & ~command_options(command);
    const bool takes_operand = command->operand != NULL && (given & command->instead) == 0;
    const char *surplus = takes_operand ? options->surplus : options->operand;

    if (refused != 0)
        error_set(error, ERROR_USAGE, "%s has no option %s", command->name,
                  options->names[__builtin_ctz(refused)]);
    else if (surplus != NULL)
        error_set(error, ERROR_USAGE, "unexpected argument '%.40s': %s takes %s", surplus,
                  command->name, command->operand != NULL ? command->operand : "only options");
    else if (takes_operand && options->operand == NULL)
        error_set(error, ERROR_USAGE, "%s needs %s", command->name, command->operand);
    else
        return true;
    error_append(error, "; see: octdb %s --help", command->name);
    return false;
}

/* Refuses an unknown option. If the command is known, only its own options are suggested. */
static bool refuse_option(const struct options *options, struct error *error)
{
    const struct command *command;
    const bool known = options->command != NULL && find_command(options->command, &command, error);
    const unsigned always = OPTION_BIT(OPTION_HELP) | OPTION_BIT(OPTION_VERSION);
    return options_refuse_unknown(options, known ? command_options(command) | always : ~0U, error);
}

static bool dispatch(struct options *options, struct output *output, struct error *error)
{
    if (options->unknown != NULL)
        return refuse_option(options, error);
    if (options_has(options, OPTION_VERSION)) {
        output_text(output, "octdb " OCTDB_VERSION "\n");
        return true;
    }
    if (options->command != NULL && strcmp(options->command, "help") == 0) {
        options->command = options->operand;
        options->values[OPTION_HELP] = "";
    }
    if (options->command == NULL) {
        const bool asked = options_has(options, OPTION_HELP);
        help_overview(asked ? output : &(struct output){.file = stderr});
        return asked || FAIL_USAGE(error, "no command was given");
    }

    const struct command *command;
    if (!find_command(options->command, &command, error))
        return false;
    if (options_has(options, OPTION_HELP)) {
        help_command(command, output);
        return true;
    }
    int format = (int)command->default_format;
    if (!check_usage(command, options, error) ||
        !options_choice(options, OPTION_FORMAT, command_choices(command, OPTION_FORMAT), &format,
                        error) ||
        !options_check_effect(options, command_options(command), format == FORMAT_SVG, error))
        return false;
    for (enum option_id id = 0; id < OPTION_COUNT; id++)
        if (options->replaced[id] != NULL && !options_has(options, OPTION_QUIET))
            terminal_notice("%s was given more than once; using '%.40s', and not '%.40s'",
                            options->names[id], options->values[id], options->replaced[id]);
    const struct request request = {
        .options = options,
        .path =
            options_has(options, OPTION_DB) ? options->values[OPTION_DB] : advice_default_path(),
        .format = (enum format)format,
        .rows = formats[format].rows,
        .output = output,
    };
    return command->run(&request, error);
}

static bool equip(sqlite3 *handle, struct error *error)
{
    return functions_register(handle, NULL, error);
}

int main(int argc, char **argv)
{
    struct options options;
    struct output output = {.file = stdout};
    struct error error;
    database_equip_all(equip);
    const bool ok = signals_install(&error) && options_parse(argc, argv, &options, &error) &&
                    dispatch(&options, &output, &error) && output_flush(&output, &error);
    if (output.notice != NULL)
        terminal_notice("%s", output.notice);
    if (ok || error.kind == ERROR_CLOSED_PIPE) /* the reader has all it wanted */
        return EXIT_DONE;
    if (error.kind == ERROR_WRONG_FILE)
        error_append(&error, "; name another file with --db");
    (void)fflush(stdout); /* so that the error comes last */
    terminal_error(&error);
    return error.kind == ERROR_USAGE ? EXIT_USAGE : EXIT_FAILED;
}
