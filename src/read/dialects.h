/* The notations of other programs. pasted.c looks for each in turn, and acts on the first group of
 * every match. A match without that group is left as it is. */
#ifndef OCTDB_READ_DIALECTS_H
#define OCTDB_READ_DIALECTS_H

enum action {
    KEEP,      /* blanks out all else */
    COMMENT,   /* blanks it out, and notes it if it has numbers enough for a point */
    COUNT,     /* blanks it out, and notes it as the number of vertices */
    HINT,      /* notes it as words that the user may expect to change the points */
    REFUSE,    /* ends the reading */
    NO_NUMBER, /* puts ! for each character, which makes it a flawed number */

    /* These put one sign in its place. Capitals are free, as the text has none of its own. */
    ERASE = ' ',
    LINE_END = '\n',
    EQUALS = '=',
    OPENER = '(',
    CLOSER = ')',
    ANGLE_CLOSER = 'A', /* until its opener is found */
    OPERATOR = '/',
    BOTH_SIGNS = 'P',
    TRANSPOSE_LAST = 'T', /* the brackets before it */
    TRANSPOSE_NEXT = 'U'
};

struct dialect_rule {
    const char *name;
    enum action action;
    const char *example; /* the tests read it */
    const char *pattern; /* extended POSIX, for the text of lines.h with LF at both ends */
    const char *remark;  /* follows the quoted match in a refusal or notice; NULL for none */
};

#define ARITHMETIC "is arithmetic; give its result"

/* One without a name ends them. */
#define MAX_DIALECT_RULES 64
extern const struct dialect_rule dialect_rules[];

#endif
