#include "read/pasted.h"

#include <assert.h>
#include <ctype.h>
#include <regex.h>
#include <stdlib.h>
#include <string.h>

#include "read/dialects.h"

#pragma GCC diagnostic error "-Wswitch" /* an action without a case in act() does not compile */

#ifndef REG_STARTEND /* which only saves measuring the text for each match */
#define REG_STARTEND 0
#endif

bool pasted_refuse(const struct pasted *pasted, struct span span, const char *reason,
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

void pasted_tell(const struct pasted *pasted, struct span span, const char *remark)
{
    struct error quoted;
    pasted_refuse(pasted, span, remark, &quoted);
    error_append(pasted->notice, "%s%s", *pasted->notice->message != '\0' ? "; " : "",
                 span.end > 0 ? quoted.message : remark);
}

void pasted_skip(struct pasted *pasted, struct span span, int numbers)
{
    pasted->skipped.total += numbers;
    if (numbers > pasted->skipped.most)
        pasted->skipped = (struct skipped){span, numbers, pasted->skipped.total};
}

static void erase(char *text, size_t start, size_t end)
{
    for (; start < end; start++)
        text[start] = text[start] == '\n' ? '\n' : ' ';
}

static bool act(struct pasted *pasted, const struct dialect_rule *rule, struct span span,
                bool is_first, struct error *error)
{
    char *text = pasted->text;
    int numbers = 0;
    if (is_first && rule->remark != NULL)
        pasted_tell(pasted, span, rule->remark);
    switch (rule->action) {
    case KEEP: /* apply() erases the rest, once it knows that there is no second match */
        return is_first ||
               pasted_refuse(pasted, span, "is a second list; give one figure at a time", error);
    case COMMENT:
        for (size_t i = span.start; i < span.end; i++)
            numbers += isdigit(text[i]) && !isdigit(text[i - 1]) && text[i - 1] != '.';
        pasted_skip(pasted, span, numbers >= 3 ? numbers : 0);
        erase(text, span.start, span.end);
        return span.end < pasted->length ||
               pasted_refuse(pasted, span, "starts a comment that is never closed", error);
    case COUNT:
        pasted->announced = strtol(text + span.start, NULL, 10);
        erase(text, span.start, span.end);
        break;
    case HINT:
        pasted->hint = span;
        break;
    case REFUSE:
        return pasted_refuse(pasted, span, rule->remark, error);
    case NO_NUMBER:
        memset(text + span.start, '!', span.end - span.start);
        break;
        /* clang-format off */
    case ERASE: case LINE_END: case EQUALS: case OPENER: case CLOSER: case ANGLE_CLOSER:
    case OPERATOR: case BOTH_SIGNS: case TRANSPOSE_LAST: case TRANSPOSE_NEXT:
        /* clang-format on */
        erase(text, span.start, span.end);
        text[span.start] = (char)rule->action;
    }
    return true;
}

static bool apply(struct pasted *pasted, size_t i, const regex_t *regex, struct error *error)
{
    struct span group = {0};
    int status;
    for (size_t from = 0;;) {
        regmatch_t match[2] = {{.rm_eo = (regoff_t)(pasted->length - from)}};
        const int flags = REG_STARTEND | (from > 0 ? REG_NOTBOL : 0);
        if ((status = regexec(regex, pasted->text + from, 2, match, flags)) != 0)
            break;
        if (match[1].rm_so < 0) {
            from += (size_t)match[0].rm_eo;
            continue;
        }
        const bool is_first = group.end == 0;
        group = (struct span){from + (size_t)match[1].rm_so, from + (size_t)match[1].rm_eo};
        assert(group.end > group.start);
        pasted->matched |= UINT64_C(1) << i;
        if (!act(pasted, &dialect_rules[i], group, is_first, error))
            return false;
        from = group.end;
    }
    if (dialect_rules[i].action == KEEP && group.end > 0) {
        erase(pasted->text, 0, group.start);
        erase(pasted->text, group.end, pasted->length);
    }
    return status == REG_NOMATCH || FAIL_MEMORY(error);
}

bool pasted_read(FILE *file, struct pasted *pasted, struct error *notice, struct error *error)
{
    *notice = (struct error){0};
    *pasted = (struct pasted){.lines = {.file = file, .whole = true}, .notice = notice};
    if (!lines_next(&pasted->lines, error))
        return false;
    pasted->length = pasted->lines.length + 1;
    if ((pasted->text = malloc(pasted->length + 1)) == NULL)
        return FAIL_MEMORY(error);
    memcpy(stpcpy(pasted->text, pasted->lines.text), "\n", 2);
    static regex_t compiled[MAX_DIALECT_RULES]; /* once, so only one thread may read points */
    static size_t ready;
    for (; dialect_rules[ready].name != NULL; ready++)
        if (regcomp(&compiled[ready], dialect_rules[ready].pattern, REG_EXTENDED) != 0)
            return FAIL_MEMORY(error);
    for (size_t i = 0; i < ready; i++)
        if (!apply(pasted, i, &compiled[i], error))
            return false;
    return true;
}
