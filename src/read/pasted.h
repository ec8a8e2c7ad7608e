/* Reads pasted text, and rewrites the dialects of many programs into one: words, numbers and
 * brackets between separators. No character moves, so a message can quote what was typed there. */
#ifndef OCTDB_READ_PASTED_H
#define OCTDB_READ_PASTED_H

#include "read/dialects.h"
#include "read/lines.h"

struct stretch {
    size_t start, end;
};

struct pasted {
    struct lines lines;
    size_t length; /* of each of the next two, which have LF at both ends */
    char *text;    /* the rewritten text, in which points are sought */
    char *unread;  /* a copy that loses only what is understood; the user is told of the rest */
    bool matched[MAX_DIALECT_RULES]; /* whether each rule was applied */
    long announced;                  /* the number of vertices in the header of a mesh, or 0 */
    struct error *notice;            /* what the user will be told */
};

/* Call pasted_clear() afterwards, even after a failure. */
bool pasted_read(FILE *file, struct pasted *pasted, struct error *notice, struct error *error);
void pasted_clear(struct pasted *pasted);

/* Applies the rules of dialects.h. */
bool pasted_rewrite(struct pasted *pasted, struct error *error);

/* Brings back the text as it was read, with an empty notice. */
void pasted_restore(struct pasted *pasted);

/* Fails with "line 3: 'the span as typed' reason". */
bool pasted_refuse(const struct pasted *pasted, struct stretch span, const char *reason,
                   struct error *error);

/* Adds a remark to the notice, after the quoted span unless that is empty. */
void pasted_tell(const struct pasted *pasted, struct stretch span, const char *remark);

/* Puts blanks from `start` to just before `end`, but keeps the line ends. */
void pasted_erase(char *text, size_t start, size_t end);

#endif
