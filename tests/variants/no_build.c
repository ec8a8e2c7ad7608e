/* Takes the place of the build command in a program that is linked without the generators. */
#include "cli/command.h"

static bool refuse(const struct request *request, struct error *error)
{
    (void)request;
    return FAIL(error, "this program has no generator");
}

const struct command command_build = {
    .name = "build", .summary = "", .help = "", .example = "", .run = refuse};
