/* `show` and `identify` differ only in how they come by their figure. This is the rest of both. */
#ifndef OCTDB_CLI_DESCRIBE_H
#define OCTDB_CLI_DESCRIBE_H

#include "cli/command.h"
#include "write/report.h"

#define DESCRIBE_OPTIONS                                                                           \
    (OPTION_BIT(OPTION_GRID) | OPTION_BIT(OPTION_ORBIT) | OPTION_BIT(OPTION_BARE) |                \
     OPTION_BIT(OPTION_VIEW) | OPTION_BIT(OPTION_DUAL) | OPTION_BIT(OPTION_OVERLAY))
#define DESCRIBE_FORMATS                                                                           \
    (FORMAT_BIT(FORMAT_TEXT) | FORMAT_BIT(FORMAT_JSON) | FORMAT_BIT(FORMAT_SVG) |                  \
     FORMAT_BIT(FORMAT_OFF))

/* Sets the report's `grid` and `orbit`. It checks the options of a drawing too, so that bad usage
 * is refused before a figure or a catalog is read. */
bool describe_read_options(const struct options *options, struct report *report,
                           struct error *error);

/* Writes the report in the request's format. */
bool describe(const struct request *request, const struct report *report, struct error *error);

#endif
