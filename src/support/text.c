#include "support/text.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

__attribute__((format(printf, 2, 0))) static void append(struct text *text, const char *format,
                                                         va_list arguments)
{
    const size_t used = strlen(text->chars);
    const size_t room = sizeof text->chars - used;
    const int length = vsnprintf(text->chars + used, room, format, arguments);
    if (length < 0 || (size_t)length >= room)
        abort();
}

struct text text_format(const char *format, ...)
{
    struct text text = {""};
    va_list arguments;
    va_start(arguments, format);
    append(&text, format, arguments);
    va_end(arguments);
    return text;
}

void text_append(struct text *text, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    append(text, format, arguments);
    va_end(arguments);
}

bool text_is_whole(const char *text)
{
    const char *digits = text + (*text == '-');
    return strcmp(text, "0") == 0 ||
           (*digits >= '1' && *digits <= '9' && digits[strspn(digits, DIGITS)] == '\0');
}
