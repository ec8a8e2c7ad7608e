/* What `show` and `identify` share: all but the way in which they come by their figure. */
#ifndef OCTDB_CLI_DESCRIBE_H
#define OCTDB_CLI_DESCRIBE_H

#include "cli/command.h"
#include "write/report.h"

#define DESCRIBE_OPTIONS                                                                           \
    (OPTION_BIT(OPTION_GRID) | OPTION_BIT(OPTION_ORBIT) | OPTION_BIT(OPTION_BARE))
#define DESCRIBE_FORMATS                                                                           \
    (FORMAT_BIT(FORMAT_TEXT) | FORMAT_BIT(FORMAT_JSON) | FORMAT_BIT(FORMAT_SVG) |                  \
     FORMAT_BIT(FORMAT_OFF))

/* Sets the report's `grid` and `orbit`. */
bool describe_read_options(const struct options *options, struct report *report,
                           struct error *error);

/* Writes the report in the request's format. */
bool describe(const struct request *request, const struct report *report, struct error *error);

#endif
