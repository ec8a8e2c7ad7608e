#include "cli/terminal.h"

#include <stdarg.h>
#include <stdio.h>

static bool notices_are_dropped;

void terminal_drop_notices(void)
{
    notices_are_dropped = true;
}

void terminal_error(const struct error *error)
{
    struct error line = *error;
    for (char *character = line.message; *character != '\0'; character++)
        if ((unsigned char)*character < ' ' || *character == 0x7F)
            *character = ' ';
    (void)fprintf(stderr, "octdb: %s\n", line.message);
}

void terminal_notice(const char *format, ...)
{
    struct error notice = {0};
    va_list arguments;
    va_start(arguments, format);
    const int length = vsnprintf(notice.message, sizeof notice.message, format, arguments);
    va_end(arguments);
    if (length >= 0 && !notices_are_dropped)
        terminal_error(&notice);
}
