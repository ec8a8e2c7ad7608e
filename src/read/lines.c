#include "read/lines.h"

#include <ctype.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "support/bounds.h"
#include "support/utf8.h"

#define UNKNOWN 0xFFFD
#define CONTROLS "\t\n\v\f\r\032\033" /* those that a text may hold */
#define MAX_QUOTED 60

/* A byte that is not UTF-8 is taken for Windows-1252, which differs from Unicode only in the codes
 * from 0x80 to 0x9F. */
static const uint_least16_t windows_1252[] = u"€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD"
                                             u"\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";

bool is_in(const char *set, char character)
{
    return character != '\0' && strchr(set, character) != NULL;
}

/* Without a byte-order mark, the zeros in the first characters give a wide encoding away. */
static void detect_encoding(struct lines *lines)
{
    unsigned char head[] = "    ";
    memcpy(head, lines->ahead, lines->held);
    const bool little = memcmp(head, "\xFF\xFE", 2) == 0 || head[1] == 0 || head[3] == 0;
    lines->big_endian = memcmp(head, "\xFE\xFF", 2) == 0 || head[0] == 0 || (!little && !head[2]);
    lines->unit = little || lines->big_endian ? 2 : 1;
    if ((head[0] == 0 && head[1] == 0) || (head[2] == 0 && head[3] == 0))
        lines->unit = 4;
}

static int32_t code_unit(const struct lines *lines, size_t start)
{
    uint32_t code = 0;
    for (size_t i = 0; i < lines->unit; i++)
        code = code << 8 | lines->ahead[start + (lines->big_endian ? i : lines->unit - 1 - i)];
    return code > 0x10FFFF || start + lines->unit > lines->held ? UNKNOWN : (int32_t)code;
}

static int32_t next_character(struct lines *lines)
{
    for (int byte; lines->held < sizeof lines->ahead && (byte = getc(lines->file)) != EOF;)
        lines->ahead[lines->held++] = (unsigned char)byte;
    if (lines->held == 0)
        return EOF;
    if (lines->unit == 0)
        detect_encoding(lines);
    int32_t code = code_unit(lines, 0), decoded;
    size_t size = lines->unit < lines->held ? lines->unit : lines->held, valid;
    if (lines->unit == 2 && code >> 10 == 0x36 && code_unit(lines, 2) >> 10 == 0x37) {
        code = 0x10000 + ((code & 0x3FF) << 10 | (code_unit(lines, 2) & 0x3FF)); /* surrogates */
        size = 4;
    } else if (lines->unit == 1 &&
               (valid = utf8_decode((const char *)lines->ahead, lines->held, &decoded)) > 0) {
        code = decoded;
        size = valid;
    } else if (lines->unit == 1 && code >= 0x80 && code < 0xA0) {
        code = windows_1252[code - 0x80];
    }
    lines->held -= size;
    memmove(lines->ahead, lines->ahead + size, lines->held);
    return code >> 11 == 0x1B || code >> 5 == 4 ? UNKNOWN : code; /* a surrogate or C1 */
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

/* One block holds `typed`, and then `text`. */
static bool grow(struct lines *lines, struct error *error)
{
    lines->capacity = 2 * lines->length + 256;
    int32_t *block = realloc(lines->typed, lines->capacity * (sizeof *block + 1));
    if (block == NULL)
        return FAIL_MEMORY(error);
    lines->typed = block;
    return true;
}

bool lines_next(struct lines *lines, struct error *error)
{
    lines->number++;
    lines->length = 0;
    lines->marked = lines->foreign = false;
    int32_t code = lines->whole ? '\n' : next_character(lines);
    for (size_t count = 0;; code = next_character(lines)) {
        if (lines->length == lines->capacity && !grow(lines, error))
            return false;
        const bool ends_crlf = code == '\n' && lines->after_return;
        lines->after_return = code == '\r';
        if (code == EOF || (plain(code) == '\n' && !ends_crlf && !lines->whole))
            break;
        if (count++ > MAX_INPUT_BYTES)
            return FAIL(error, "%s is larger than 1 MB", lines->whole ? "the input" : "a line");
        if (code < ' ' && !is_in(CONTROLS, (char)code))
            return FAIL(error, "this is not a text file; save it as plain text");
        lines->marked |= code == 0xFEFF;
        lines->foreign |= is_foreign(code);
        if (plain(code) != 0 && !ends_crlf)
            lines->typed[lines->length++] = code;
    }
    lines->text = (char *)(lines->typed + lines->capacity);
    for (size_t i = 0; i <= lines->length; i++)
        lines->text[i] = (char)(i < lines->length ? plain(lines->typed[i]) : 0);
    lines->unended = code == EOF && lines->length > 0;
    lines->ended = code == EOF && lines->length == 0;
    return ferror(lines->file) == 0 || FAIL(error, "cannot read it: %s", strerror(errno));
}

void lines_clear(struct lines *lines)
{
    free(lines->typed);
}

struct text lines_quote(const struct lines *lines, size_t start, size_t end)
{
    struct text quote = {""};
    for (size_t i = start; i < end && i < start + MAX_QUOTED; i++) {
        const int32_t code =
            lines->typed[i] < ' ' && lines->typed[i] != '\t' ? ' ' : lines->typed[i];
        int more = (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
        text_append(&quote, "%c", more == 0 ? code : (0xFF80 >> more & 0xFF) | code >> 6 * more);
        while (more-- > 0)
            text_append(&quote, "%c", 0x80 | (code >> 6 * more & 0x3F));
    }
    text_append(&quote, "%s", end - start > MAX_QUOTED ? "..." : "");
    return quote;
}
