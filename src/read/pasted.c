#include "read/pasted.h"

#include <assert.h>
#include <errno.h>
#include <regex.h>
#include <stdlib.h>
#include <string.h>

#pragma GCC diagnostic error "-Wswitch" /* an action without a case in act() does not compile */

#define MINUS_SIGN 0x2212

#ifndef REG_STARTEND /* which only saves measuring the text for each match */
#define REG_STARTEND 0
#endif

bool pasted_refuse(const struct pasted *pasted, struct stretch span, const char *reason,
                   struct error *error)
{
    const struct lines *lines = &pasted->lines;
    assert(span.start <= lines->length);
    const size_t start = span.start + strspn(lines->text + span.start, " \t\n");
    size_t line = 0;
    for (size_t i = 0; i < start; i++)
        line += lines->text[i] == '\n';
    const size_t end = span.end < lines->length ? span.end : lines->length;
    return FAIL(error, "line %zu: '%s' %s", line, lines_quote(lines, start, end).chars, reason);
}

void pasted_tell(const struct pasted *pasted, struct stretch span, const char *remark)
{
    struct error quoted;
    pasted_refuse(pasted, span, remark, &quoted);
    error_append(pasted->notice, "%s%s", *pasted->notice->message != '\0' ? "; " : "",
                 span.end > 0 ? quoted.message : remark);
}

void pasted_erase(char *text, size_t start, size_t end)
{
    for (; start < end; start++)
        text[start] = text[start] == '\n' ? '\n' : ' ';
}

static bool act(struct pasted *pasted, const struct dialect_rule *rule, struct stretch span,
                bool is_first, struct error *error)
{
    char *text = pasted->text;
    if (is_first && rule->remark != NULL)
        pasted_tell(pasted, span, rule->remark);
    /* clang-format off */
    switch (rule->action) {
    case KEEP: /* apply() erases the rest, once it knows that there is no second match */
        return is_first ||
               pasted_refuse(pasted, span, "is a second list; give one figure at a time", error);
    case SET_ASIDE:
        pasted_erase(text, span.start, span.end);
        return span.end < pasted->length ||
               pasted_refuse(pasted, span, "starts a comment that is never closed", error);
    case HARMLESS:
        pasted_erase(pasted->unread, span.start, span.end);
        return true;
    case REFUSE:
        return pasted_refuse(pasted, span, rule->remark, error);
    case NO_NUMBER: case INNER_COMMA: case ODD_SIGN:
        memset(text + span.start, (char)rule->action, span.end - span.start);
        return true;
    case COUNT:
        pasted->announced = strtol(text + span.start, NULL, 10);
        pasted_erase(text, span.start, span.end);
        return true;
    case ERASE: case LINE_END: case EQUALS: case BOTH_SIGNS: case TRANSPOSE_LAST:
    case TRANSPOSE_NEXT:
        for (size_t i = span.start; i < span.end; i++)
            if (!is_in(" \n", text[i])) /* a blank may hide what an earlier rule set aside */
                pasted->unread[i] = (char)(i == span.start ? rule->action : ERASE);
        break;
    case OPENER: case CLOSER: case ANGLE_CLOSER: case OPERATOR:
        break;
    }
    /* clang-format on */
    pasted_erase(text, span.start, span.end);
    text[span.start] = (char)rule->action;
    return true;
}

static bool apply(struct pasted *pasted, size_t i, const regex_t *regex, struct error *error)
{
    const struct dialect_rule *rule = &dialect_rules[i];
    const char *text = rule->action == HARMLESS ? pasted->unread : pasted->text;
    struct stretch group = {0};
    for (size_t from = 0;;) {
        regmatch_t match[2] = {{.rm_eo = (regoff_t)(pasted->length - from)}};
        errno = 0; /* glibc reports a lack of memory as no match, so only errno reveals it */
        const int status =
            regexec(regex, text + from, 2, match, REG_STARTEND | (from > 0 ? REG_NOTBOL : 0));
        if (errno == ENOMEM || (status != 0 && status != REG_NOMATCH))
            return FAIL_MEMORY(error);
        if (status == REG_NOMATCH)
            break;
        if (match[1].rm_so < 0) {
            from += (size_t)match[0].rm_eo;
            continue;
        }
        const bool is_first = group.end == 0;
        group = (struct stretch){from + (size_t)match[1].rm_so, from + (size_t)match[1].rm_eo};
        assert(group.end > group.start);
        pasted->matched[i] = true;
        if (!act(pasted, rule, group, is_first, error))
            return false;
        from = group.end;
    }
    if (rule->action == KEEP && group.end > 0) {
        pasted_erase(pasted->text, 0, group.start);
        pasted_erase(pasted->text, group.end, pasted->length);
    }
    return true;
}

/* Puts ASCII in the place of what Chinese and Japanese keyboards type. Their words have no spaces,
 * and may hold digits and the mark of a long vowel. So those two are a number and its minus only
 * where they touch no other character of a word. */
static void narrow(struct lines *lines)
{
    static const uint_least16_t wide[] =
        u"（）［］｛｝【】〔〕「」，、；：＝．。＋０１２３４５６７８９ー";
    static const char ascii[] = "()[]{}[][][],,;:=..+0123456789-";
    char *text = lines->text;
    for (size_t i = 0; i < lines->length; i++)
        for (size_t j = 0; text[i] == 'X' && ascii[j] != '\0'; j++)
            text[i] = (char)(lines->typed[i] == wide[j] ? ascii[j] : 'X');
    for (size_t i = 1, end; i < lines->length; i = end + 1) {
        for (end = i; is_in(DIGITS "-", text[end]) && lines->typed[end] >= u'ー';)
            end++;
        if (text[i - 1] == 'X' || text[end] == 'X')
            for (; i < end; i++)
                text[i] = (char)(lines->typed[i] == u'ー' || text[i] != '-' ? 'X' : '-');
    }
}

bool pasted_read(FILE *file, struct pasted *pasted, struct error *notice, struct error *error)
{
    *notice = (struct error){0};
    *pasted = (struct pasted){.lines = {.file = file, .whole = true}, .notice = notice};
    if (!lines_next(&pasted->lines, error))
        return false;
    narrow(&pasted->lines);
    pasted->length = pasted->lines.length + 1;
    pasted->text = malloc(pasted->length + 1);
    pasted->unread = malloc(pasted->length + 1);
    if (pasted->text == NULL || pasted->unread == NULL)
        return FAIL_MEMORY(error);
    pasted_restore(pasted);
    return true;
}

void pasted_restore(struct pasted *pasted)
{
    *pasted->notice = (struct error){0};
    pasted->announced = 0;
    memcpy(stpcpy(pasted->text, pasted->lines.text), "\n", 2);
    memcpy(pasted->unread, pasted->text, pasted->length + 1);
}

bool pasted_rewrite(struct pasted *pasted, struct error *error)
{
    for (size_t i = 0; i < pasted->lines.length; i++) /* unlike a hyphen, it is never a bullet */
        if (pasted->lines.typed[i] == MINUS_SIGN && strncmp(pasted->text + i, "- (", 3) == 0)
            pasted->text[i] = ODD_SIGN;
    static regex_t compiled[MAX_DIALECT_RULES]; /* made once, so only one thread may read points */
    static size_t ready;
    for (; dialect_rules[ready].name != NULL; ready++)
        if (regcomp(&compiled[ready], dialect_rules[ready].pattern, REG_EXTENDED) != 0)
            return FAIL_MEMORY(error);
    for (size_t i = 0; i < ready; i++)
        if (!apply(pasted, i, &compiled[i], error))
            return false;
    return true;
}

void pasted_clear(struct pasted *pasted)
{
    lines_clear(&pasted->lines);
    free(pasted->text);
    free(pasted->unread);
}
