#include "read/unread.h"

#include <assert.h>

static int unread_numbers(const struct row *row)
{
    return row->numbers - (row->taken ? row->width : 0);
}

/* Whether a row is an item of the points' list that lacks its brackets, as in [[0,1,1], 1,1,0]. */
static bool is_bare_item(const struct row *row, const struct found *found)
{
    if (row->depth != found->first->depth - 1 || found->first == found->last ||
        row + 1 < found->first || row > found->last + 1)
        return false;
    if (row->depth == 0)
        return row > found->last && row->width >= 3 && row->words == 0;
    return unread_numbers(row) >= 2 || (unread_numbers(row) == 1 && row->cells->flaw != NULL);
}

/* Whether a row, in as many brackets as the points, looks like one of them with a typing error. */
static bool is_spoilt(const struct row *row, const struct found *found)
{
    const struct row *first = found->first;
    const int numbers = unread_numbers(row), items = numbers + row->words;
    if (row->taken || (numbers == 0 && row->depth == 0))
        return numbers >= 2;
    const bool is_size =
        row->words == 0 && row->cells[0].value == found->figure.count &&
        (numbers == 1 || (numbers == 2 && row->cells[1].value == 4 && first->width == 4));
    const bool is_setting = items == 2 && row < first; /* such as n = 3 */

    /* A title stands above the points, and has more words than the first has on its two sides. */
    const struct row label = first[1].numbers == 0 ? first[1] : (struct row){0};
    const bool is_title = row < first && (row->words > first->words + label.words + 1 ||
                                          row->prose > first->prose + label.prose + 1);
    const bool mostly_numbers = numbers > 3 * row->prose && !is_setting;
    const bool has_three_items =
        items == 3 && (row > first || row->depth > 1) && (numbers > 0 || row->prose == 0);
    return !is_size &&
           (row->width >= 3 || (numbers >= 2 && !is_title) || mostly_numbers || has_three_items);
}

/* Whether the last three numbers of an unread row make a larger regular figure with the points. */
static bool completes(const struct row *row, const struct found *found)
{
    if (row->taken || row->width < 3)
        return false;
    struct figure larger = rows_points(row->cells + row->width - 3, found->order, row->opposite);
    if (larger.count == 0 || larger.count + found->figure.count > MAX_POINTS)
        return false;
    for (int i = 0; i < found->figure.count; i++)
        larger.points[larger.count++] = found->figure.points[i];
    return regular_recognise(&larger, &(struct regular){0}, &(struct error){0});
}

/* One spoilt row is enough to refuse. Rows that may be something else, such as a title or a triple
 * in other brackets, are refused only when there are as many as a larger figure needs. */
static bool check_rows(const struct pasted *pasted, const struct rows *rows,
                       const struct found *found, struct error *error)
{
    /* A square lacks 2 points of an octahedron, a triangle 3, and a tetrahedron 4 of a cube. */
    const enum shape shape = found->regular.shape;
    int lacking = shape == SHAPE_SQUARE ? 2 : found->figure.count;
    for (const struct row *row = rows->all; row < rows->end; row++) {
        if (row > rows->all && row < found->first && row[-1].prose > 0 &&
            row->depth > row[-1].depth && row->numbers + row->words == 1)
            continue; /* part of a title, as in "Ionascu (2010)" */
        const bool spoilt =
            row->depth == found->first->depth ? is_spoilt(row, found) : is_bare_item(row, found);
        const bool may_be_title =
            shape == SHAPE_TETRAHEDRON && (row < found->first || row->prose > 0);
        if (spoilt) /* points with two good numbers each may have run together */
            lacking -= row->numbers < 4 ? 1 : row->numbers / 2;
        else
            lacking -= !row->taken && row->width == found->first->width;
        if ((spoilt && !may_be_title) || lacking <= 0 || completes(row, found))
            return pasted_refuse(pasted, row->span,
                                 "may be a further point; write it like the others", error);
    }
    return rows->unpaired.end == 0 ||
           pasted_refuse(pasted, rows->unpaired, "has no partner; points may be missing", error);
}

/* Unread numbers in neighbouring rows are quoted together. */
static void skip_rows(struct pasted *pasted, const struct rows *rows)
{
    for (const struct row *row = rows->all; row < rows->end; row++) {
        const size_t start = row->span.start;
        int numbers = unread_numbers(row);
        while (numbers > 0 && !row->taken && !row[1].taken && row[1].numbers > 0)
            numbers += (++row)->numbers;
        pasted_skip(pasted,
                    (struct span){start, row->taken ? row->cells->span.start : row->span.end},
                    numbers);
    }
}

bool unread_check(struct pasted *pasted, const struct rows *rows, const struct found *found,
                  struct error *error)
{
    const int count = found->figure.count;
    assert(count >= 3 && found->first->taken && rows->end->numbers == 0);
    if (pasted->announced > 0 && pasted->announced != count)
        return FAIL(error, "the header announces %ld points, not %d", pasted->announced, count);
    if (pasted->announced == 0) { /* in a mesh, the other numbers are its faces */
        if (count < 6 && !check_rows(pasted, rows, found, error)) /* six lie in no larger figure */
            return false;
        skip_rows(pasted, rows);
    }
    const struct skipped skipped = pasted->skipped;
    const int more = skipped.total - skipped.most;
    if (skipped.total > 0)
        pasted_tell(pasted, skipped.span, "was passed over");
    if (more > 0)
        error_append(pasted->notice, ", and %d more number%s", more, more > 1 ? "s" : "");
    return true;
}
