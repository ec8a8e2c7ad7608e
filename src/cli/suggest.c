#include "cli/suggest.h"

#include <ctype.h>
#include <string.h>

#define MAX_WORD 24

static size_t least(size_t a, size_t b)
{
    return a < b ? a : b;
}

/* The least number of insertions, deletions, changes and swaps of neighbours that turn a into b. */
static size_t edit_distance(const char *a, size_t a_length, const char *b, size_t b_length)
{
    size_t cost[MAX_WORD + 1][MAX_WORD + 1];
    for (size_t i = 0; i <= a_length; i++)
        for (size_t j = 0; j <= b_length; j++) {
            if (i == 0 || j == 0) {
                cost[i][j] = i + j;
                continue;
            }
            const bool same = tolower((unsigned char)a[i - 1]) == b[j - 1];
            cost[i][j] =
                least(least(cost[i - 1][j], cost[i][j - 1]) + 1, cost[i - 1][j - 1] + !same);
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                cost[i][j] = least(cost[i][j], cost[i - 2][j - 2] + 1);
        }
    return cost[a_length][b_length];
}

void suggestion_consider(struct suggestion *suggestion, const char *name, const char *meaning)
{
    const size_t length = strlen(name), letters = length - strspn(name, "-");
    if (suggestion->length > MAX_WORD || length > MAX_WORD)
        return;
    const bool abbreviated = suggestion->length >= length - letters + 2 &&
                             strncmp(suggestion->typed, name, suggestion->length) == 0;
    const size_t distance =
        abbreviated ? 1 : edit_distance(suggestion->typed, suggestion->length, name, length);
    if (distance <= least(2, letters / 2) &&
        (suggestion->best == NULL || distance < suggestion->distance)) {
        suggestion->best = name;
        suggestion->meaning = meaning;
        suggestion->distance = distance;
    }
}

void suggestion_append(const struct suggestion *suggestion, struct error *error)
{
    if (suggestion->best != NULL)
        error_append(error, "; did you mean '%s' (%s)?", suggestion->best, suggestion->meaning);
    else
        error_append(error, "; see: octdb --help");
}
