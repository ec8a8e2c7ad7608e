/* Notices on standard error. A failure to write there changes nothing, since there would be no
 * place to report it. */
#ifndef OCTDB_CLI_TERMINAL_H
#define OCTDB_CLI_TERMINAL_H

#include "support/error.h"

/* Prints "octdb: ", the message and a line end. Control characters cannot break the line. */
void terminal_notice(const char *format, ...) PRINTF_LIKE(1);

/* Makes later notices print nothing. */
void terminal_drop_notices(void);

/* Prints a failure in the same way, whether or not notices are dropped. */
void terminal_error(const struct error *error);

#endif
