#include "support/utf8.h"

#include <stdlib.h>
#include <string.h>

#define REPLACEMENT "\xEF\xBF\xBD"

size_t utf8_decode(const char *bytes, size_t length, int32_t *code)
{
    static const int32_t least[] = {0, 0x80, 0x800, 0x10000};
    const int32_t first = (unsigned char)bytes[0];
    const size_t more = first < 0x80 ? 0 : first < 0xE0 ? 1 : first < 0xF0 ? 2 : 3;
    *code = more == 0 ? first : first & (0x3F >> more);
    if ((first & 0xC0) == 0x80 || first > 0xF4 || more >= length)
        return 0;
    for (size_t i = 1; i <= more; i++) {
        const int32_t next = (unsigned char)bytes[i];
        if ((next & 0xC0) != 0x80)
            return 0;
        *code = *code << 6 | (next & 0x3F);
    }
    const bool surrogate = *code >= 0xD800 && *code <= 0xDFFF;
    return *code < least[more] || *code > 0x10FFFF || surrogate ? 0 : more + 1;
}

bool utf8_is_text(const char *bytes, size_t length)
{
    for (size_t i = 0, size; i < length; i += size) {
        int32_t code;
        size = utf8_decode(bytes + i, length - i, &code);
        if (size == 0 || code == 0)
            return false;
    }
    return true;
}

char *utf8_repair(const char *text)
{
    const size_t length = strlen(text), widest = strlen(REPLACEMENT);
    char *copy = calloc(length + 1, widest);
    for (size_t i = 0, used = 0; copy != NULL && i < length;) {
        int32_t code;
        const size_t size = utf8_decode(text + i, length - i, &code);
        memcpy(copy + used, size == 0 ? REPLACEMENT : text + i, size == 0 ? widest : size);
        used += size == 0 ? widest : size;
        i += size == 0 ? 1 : size;
    }
    return copy;
}

size_t utf8_length(const char *text)
{
    size_t characters = 0;
    for (size_t i = 0, length = strlen(text); i < length; characters++) {
        int32_t code;
        const size_t size = utf8_decode(text + i, length - i, &code);
        i += size == 0 ? 1 : size;
    }
    return characters;
}
