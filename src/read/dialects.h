/* The rules for the ways in which people and other programs write points. pasted.c tries each rule
 * in turn, and acts on the first group of every match. A match without that group is skipped. */
#ifndef OCTDB_READ_DIALECTS_H
#define OCTDB_READ_DIALECTS_H

/* An action rewrites the text in which points are sought. The user is later told of what stood
 * there, unless the action shows that it is understood. */
enum action {
    KEEP,      /* blanks out everything else */
    SET_ASIDE, /* blanks it out, without understanding it */
    COUNT,     /* does the same, and notes it as the number of vertices */
    HARMLESS,  /* rewrites nothing, but spares it from being told; see `unread` in pasted.h */
    REFUSE,    /* ends the reading */

    /* These fill the match with a mark that spoils a number. The text has no capitals itself. */
    NO_NUMBER = '!',
    INNER_COMMA = 'C',
    ODD_SIGN = 'M',

    /* These put one mark in the place of the match. Those from ERASE on understand it. */
    OPENER = '(',
    CLOSER = ')',
    ANGLE_CLOSER = 'A', /* until its opener is found */
    OPERATOR = '/',
    ERASE = ' ',
    LINE_END = '\n',
    EQUALS = '=',
    BOTH_SIGNS = 'P',
    TRANSPOSE_LAST = 'T', /* applies to the brackets before it */
    TRANSPOSE_NEXT = 'U'  /* applies to the brackets after it */
};

struct dialect_rule {
    const char *name;
    enum action action;
    const char *example; /* the tests read it */
    const char *pattern; /* extended POSIX, for the text of lines.h with LF at both ends */
    const char *remark;  /* follows the quoted match in a refusal or notice; NULL for none */
};

#define ARITHMETIC "is arithmetic; give its result"

/* The last rule has no name. */
#define MAX_DIALECT_RULES 80
extern const struct dialect_rule dialect_rules[];

#endif
