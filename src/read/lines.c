#include "read/lines.h"

#include <ctype.h>
#include <errno.h>
#include <iconv.h>
#include <stdlib.h>
#include <string.h>

#include "support/bounds.h"

#define UNKNOWN 0xFFFD
#define CODES (__BYTE_ORDER__ == __ORDER_BIG_ENDIAN__ ? "UCS-4BE" : "UCS-4LE") /* as int32_t */
#define CONTROLS "\t\n\v\f\r\032\033" /* those that a text may hold */
#define MAX_QUOTED 60
#define ROOM (MAX_INPUT_BYTES + 2) /* for the characters of a line, a first LF and a last NUL */

bool is_in(const char *set, char character)
{
    return character != '\0' && strchr(set, character) != NULL;
}

/* Converts up to the first invalid character, and leaves in *left the bytes from there on. `out`
 * has room for any result. Returns the bytes written, or -1 if there is no converter. */
static ptrdiff_t convert(const char *from, void *in, size_t *left, const char *to, void *out)
{
    iconv_t converter = iconv_open(to, from);
    if ((intptr_t)converter == -1)
        return -1;
    char *next = in, *end = out;
    (void)iconv(converter, &next, left, &end, &(size_t){4 * *left}); /* *left shows a failure */
    return iconv_close(converter) == 0 ? end - (char *)out : -1;
}

/* A byte-order mark, or the zeros in the first characters, give a wide encoding away. */
static const char *encoding_of(const char head[4])
{
    if (memcmp(head, "\xFE\xFF", 2) == 0 || head[0] == 0)
        return head[1] == 0 ? "UTF-32BE" : "UTF-16BE";
    if (memcmp(head, "\xFF\xFE", 2) == 0 || head[1] == 0 || head[3] == 0)
        return head[2] == 0 && head[3] == 0 ? "UTF-32LE" : "UTF-16LE";
    return head[2] == 0 ? "UTF-16BE" : "UTF-8";
}

/* Refills `codes`; at the end they are just EOF. A byte that is not UTF-8 is Windows-1252. */
static bool decode(struct lines *lines, struct error *error)
{
    char *bytes = lines->bytes;
    lines->held += fread(bytes + lines->held, 1, LINES_BLOCK - lines->held, lines->file);
    if (ferror(lines->file) != 0)
        return FAIL(error, "cannot read it: %s", strerror(errno));
    const size_t held = lines->held;
    if (lines->encoding == NULL)
        lines->encoding = held < 4 ? "UTF-8" : encoding_of(bytes);
    lines->codes[0] = held > 0 ? UNKNOWN : EOF; /* which stays if nothing converts */
    ptrdiff_t size = convert(lines->encoding, bytes, &lines->held, CODES, lines->codes);
    if (size == 0 && held > 0) {
        const size_t unit = strtoul(lines->encoding + strlen("UTF-"), NULL, 10) / 8;
        if (unit == 1)
            size = convert("WINDOWS-1252", bytes, &(size_t){1}, CODES, lines->codes);
        lines->held -= unit < held ? unit : held;
    }
    memmove(bytes, bytes + held - lines->held, lines->held);
    lines->next = 0;
    lines->count = size > 0 ? size / 4 : 1;
    return size >= 0 || FAIL(error, "cannot decode it: %s", strerror(errno));
}

/* The ASCII character that stands for a typed one. It is 0 for marks without width, and for the
 * end-of-file mark of DOS. */
static char plain(int32_t code)
{
    /* clang-format off */
    static const int32_t ranges[][3] = {
        {'\v', '\f', ' '},     {'\r', '\r', '\n'},    {0x1A, 0x1A, 0},       {0xA0, 0xA0, ' '},
        {0xB1, 0xB1, 'P'},     {0xB2, 0xB3, '^'},     {0xB7, 0xB7, '*'},     {0xBC, 0xBE, '/'},
        {0xD7, 0xD7, '*'},     {0x1D40, 0x1D40, 'T'}, {0x2000, 0x200A, ' '}, {0x200B, 0x200F, 0},
        {0x2010, 0x2015, '-'}, {0x2018, 0x201D, '"'}, {0x202F, 0x202F, ' '}, {0x2070, 0x207F, '^'},
        {0x2192, 0x2192, '='}, {0x2212, 0x2212, '-'}, {0x2213, 0x2213, 'M'}, {0x221A, 0x221A, '/'},
        {0x2254, 0x2254, '='}, {0x22A4, 0x22A4, 'T'}, {0x22C5, 0x22C5, '*'}, {0x239B, 0x23AE, '|'},
        {0x2500, 0x257F, '|'}, {0x27E8, 0x27E8, '<'}, {0x27E9, 0x27E9, '>'}, {0x3000, 0x3000, ' '},
        {0xFE63, 0xFE63, '-'}, {0xFEFF, 0xFEFF, 0},   {0xFF0D, 0xFF0D, '-'},
    };
    /* clang-format on */
    for (size_t i = 0; i < COUNT_OF(ranges) && code >= ranges[i][0]; i++)
        if (code <= ranges[i][1])
            return (char)ranges[i][2];
    return (char)(code < 0x7F ? tolower(code) : 'X');
}

static bool is_foreign(int32_t code)
{
    return code > '~' ? code != 0xFEFF : code < ' ' && !is_in("\t\n", (char)code);
}

bool lines_next(struct lines *lines, struct error *error)
{
    if (lines->typed == NULL && (lines->typed = malloc(ROOM * (sizeof *lines->typed + 1))) == NULL)
        return FAIL_MEMORY(error);
    lines->text = (char *)(lines->typed + ROOM); /* one block holds both */
    lines->number++;
    lines->length = 0;
    lines->marked = lines->foreign = false;
    int32_t code = '\n'; /* which starts a whole text */
    for (size_t count = 0;; count++) {
        if (lines->next == lines->count && !decode(lines, error))
            return false;
        if (count > 0 || !lines->whole)
            code = lines->codes[lines->next++];
        const bool ends_crlf = code == '\n' && lines->after_return;
        lines->after_return = code == '\r';
        if (code == EOF || (plain(code) == '\n' && !ends_crlf && !lines->whole))
            break;
        if (count > MAX_INPUT_BYTES)
            return FAIL(error, "%s is larger than 1 MB", lines->whole ? "the input" : "a line");
        if (code < ' ' && !is_in(CONTROLS, (char)code))
            return FAIL(error, "this is not a text file; save it as plain text");
        lines->marked |= code == 0xFEFF;
        lines->foreign |= is_foreign(code);
        lines->text[lines->length] = plain(code);
        lines->typed[lines->length] = code >> 5 == 4 || code > 0x10FFFF ? UNKNOWN : code; /* C1 */
        lines->length += lines->text[lines->length] != 0 && !ends_crlf;
    }
    lines->text[lines->length] = '\0';
    lines->unended = code == EOF && lines->length > 0;
    lines->ended = code == EOF && lines->length == 0;
    return true;
}

void lines_clear(struct lines *lines)
{
    free(lines->typed);
}

struct text lines_quote(const struct lines *lines, size_t start, size_t end)
{
    struct text quote = {""};
    size_t left = 4 * (end - start < MAX_QUOTED ? end - start : MAX_QUOTED);
    (void)convert(CODES, lines->typed + start, &left, "UTF-8", quote.chars);
    for (char *at = quote.chars; (at = strpbrk(at, &CONTROLS[1])) != NULL;) /* all but the tab */
        *at = ' ';
    text_append(&quote, "%s", end - start > MAX_QUOTED || left > 0 ? "..." : "");
    return quote;
}
