/* The rows that have the same number of cells, in the same number of brackets, make a table. Its
 * points may be its rows or its columns, with or without an extra entry. Each way that fits is
 * tried, and gives a reading if the points are a regular figure. All readings must agree, and the
 * user is told how the first was made. */
#include "read/points.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>

#include "read/axes.h"
#include "read/columns.h"
#include "read/unread.h"

#define NO_POINT "is not a point of three whole numbers"
#define FOUR                                                                                       \
    NO_POINT ", nor has it the next index; the points seem to have four coordinates, and octdb "   \
             "takes three"
#define REORDERED "the coordinates were taken in the order %c, %c, %c, as they are named"
#define LEADING_1 "a leading 1 was dropped, and the rest taken for vertices, not for inequalities"
#define JOINED "starts a second list, which was joined to the first"
#define TOO_MANY "makes more than 8 points; give one figure"

struct input_table {
    struct row *rows[MAX_ROWS];
    int height, width;
    struct stretch like_thousands; /* a cell such as 3.000, if no other is surely a decimal */
};

/* A way to read a table. A point may have an extra entry: a homogeneous 1, or an index. */
static const struct way {
    bool by_columns;
    enum { NO_EXTRA = -1, EXTRA_FIRST = 0, EXTRA_LAST = 3 } extra; /* its place */
} ways[] = {{false, NO_EXTRA}, {false, EXTRA_FIRST}, {false, EXTRA_LAST},
            {true, NO_EXTRA},  {true, EXTRA_FIRST},  {true, EXTRA_LAST}};

struct reader {
    struct pasted *pasted;
    const char *order; /* of the axes, unless the text names another */
    struct rows rows;
    struct found found;  /* has no points until there is a reading */
    struct error why;    /* why the likeliest table gave none */
    ptrdiff_t likeliest; /* how likely that was to hold the points; 0 before there is a table */
};

/* How many points a table has this way, or 0 if it cannot be read so. Three rows of three are
 * points unless they are transposed. Rows named x, y and z may be either points or coordinates, so
 * both ways are tried, except that x = [...] always lists coordinates. */
static int count_points(const struct pasted *pasted, const struct input_table *table,
                        struct way way)
{
    const int height = table->height, width = table->width, entries = way.extra == NO_EXTRA ? 3 : 4;
    const bool is_square = height == 3 && width == 3;
    const bool transposed = is_square && table->rows[0]->transposed && table->rows[2]->transposed;
    const bool named = is_square && axes_of_rows(pasted->text, table->rows, (char[4]){0});
    for (int i = 1; way.by_columns && i < height; i++)
        if (table->rows[i]->opposite != table->rows[0]->opposite)
            return 0; /* a ± before one row would apply to only one coordinate of each point */
    if (way.by_columns)
        return pasted->announced == 0 && height == entries && (width > 3 || transposed || named)
                   ? width
                   : 0;
    if (width == entries)
        return transposed || (named && table->rows[0]->depth > 0) ? 0 : height;
    return height == 1 && entries == 3 && width % 3 == 0 ? width / 3 : 0;
}

/* Entry j of point i. A table of one row lists all the coordinates. */
static struct numeral entry(const struct input_table *table, struct way way, int i, int j)
{
    assert(table->height > 1 || 3 * i + j < table->width);
    if (table->height == 1)
        return table->rows[0]->cells[3 * i + j];
    return way.by_columns ? table->rows[j]->cells[i] : table->rows[i]->cells[j];
}

/* Whether the extra entries up to that of point i are all 1, or count from 0 or from 1. */
static bool continues_series(const struct input_table *table, struct way way, int i)
{
    bool ones = true, from_0 = true, from_1 = true;
    for (int k = 0; way.extra != NO_EXTRA && k <= i; k++) {
        const struct numeral cell = entry(table, way, k, way.extra);
        const int64_t value = cell.both_signs ? -1 : cell.value;
        ones &= value == 1;
        from_0 &= value == k;
        from_1 &= value == k + 1;
    }
    return ones || from_0 || from_1;
}

/* Adds a point unless it is there. Returns its place, or MAX_POINTS if there is no room. */
static int add(struct figure *figure, struct point point)
{
    int place = 0;
    while (place < figure->count && point_compare(figure->points[place], point) != 0)
        place++;
    if (place == figure->count && place < MAX_POINTS)
        figure->points[figure->count++] = point;
    return place;
}

/* What parts two rows. Within one list it is the same for all neighbours. */
struct parting {
    int closed;     /* the brackets that end between them */
    unsigned marks; /* a bit each for a semicolon, a full stop, TeX's $, and a line between them */
};

static struct parting parting_of(const struct pasted *pasted, const struct row *above,
                                 const struct row *below)
{
    struct parting parting = {0};
    int depth = 0, line_ends = 0;
    for (size_t i = above->span.end; i < below->span.start; i++) {
        const char mark = pasted->text[i];
        depth += is_in("([{", mark) - is_in(")]}", mark);
        parting.closed = -depth > parting.closed ? -depth : parting.closed;
        line_ends += mark == '\n' && pasted->lines.text[i] == '\n';
        parting.marks |= (unsigned)((mark == ';') | (mark == '.') << 1 | (mark == '$') << 2 |
                                    (line_ends > 1) << 3);
    }
    return parting;
}

/* Whether row i starts a second list. Less than a bracket counts only after a whole triangle. */
static bool starts_list(const struct pasted *pasted, struct row *const rows[], int i)
{
    const struct parting first = parting_of(pasted, rows[0], rows[1]),
                         now = parting_of(pasted, rows[i - 1], rows[i]);
    return now.closed != first.closed || (i >= 3 && (now.marks & ~first.marks) != 0);
}

/* Reads `count` points. A program may echo them, so they may repeat, if all do equally often. */
static bool read_table(const struct reader *reader, const struct input_table *table, struct way way,
                       int count, struct found *found, struct error *error)
{
    const struct pasted *pasted = reader->pasted;
    *found = (struct found){.first = table->rows[0], .last = table->rows[table->height - 1]};
    memcpy(found->order, reader->order, sizeof found->order);
    if (!way.by_columns && !axes_of_header(pasted, found, error))
        return false;
    if (way.by_columns && table->height == 3)
        axes_of_rows(pasted->text, table->rows, found->order);
    const int x = way.extra == EXTRA_FIRST; /* the place of the first coordinate */
    int times[MAX_POINTS] = {0}, most = 0, total = 0;
    struct stretch most_repeated = {0};
    for (int i = 0; i < count; i++) {
        const struct row *row = table->rows[way.by_columns ? 0 : i % table->height];
        if (!continues_series(table, way, i))
            return pasted_refuse(pasted, row->span, table->width == 4 ? FOUR : NO_POINT, error);
        const struct numeral cells[] = {entry(table, way, i, x), entry(table, way, i, x + 1),
                                        entry(table, way, i, x + 2)};
        struct figure points = rows_points(cells, found->order, row->opposite);
        const int before = found->figure.count;
        for (; points.count > 0; total++) {
            const int place = add(&found->figure, points.points[--points.count]);
            if (place == MAX_POINTS)
                return pasted_refuse(pasted, row->span, TOO_MANY, error);
            if (++times[place] > most) {
                most = times[place];
                most_repeated = row->span;
            }
        }
        if (found->figure.count > before && found->joined.end == 0 && i >= 2 &&
            row == table->rows[i] && starts_list(pasted, table->rows, i))
            found->joined = row->span;
    }
    if (total != most * found->figure.count)
        return pasted_refuse(pasted, most_repeated, "is a repeated point", error);
    return regular_recognise(&found->figure, &found->regular, error);
}

/* No arithmetic may touch the brackets. A number before them is a factor, unless it is an index. */
static bool check_brackets(const struct pasted *pasted, const struct input_table *table,
                           struct error *error)
{
    const struct numeral *first = table->rows[0]->prefix;
    for (int i = 0; i < table->height; i++) {
        if (table->rows[i]->arithmetic.end > 0)
            return pasted_refuse(pasted, table->rows[i]->arithmetic, ARITHMETIC, error);
        const struct numeral *prefix = table->rows[i]->prefix;
        const bool is_index = first != NULL && (first->value == 0 || first->value == 1) &&
                              prefix != NULL && prefix->flaw == NULL &&
                              prefix->value == first->value + i;
        if (!is_index && (prefix != NULL || first != NULL))
            return pasted_refuse(
                pasted, prefix != NULL ? prefix->span : first->span,
                "is arithmetic, unless it is an index from 0 or 1; give the result", error);
    }
    return true;
}

static bool check_cells(const struct pasted *pasted, struct input_table *table, struct error *error)
{
    const struct numeral *last[STYLES] = {NULL};
    for (int i = 0; i < table->height * table->width; i++) {
        const struct numeral *cell = &table->rows[i / table->width]->cells[i % table->width];
        if (cell->flaw != NULL)
            return pasted_refuse(pasted, cell->span, cell->flaw, error);
        last[cell->style] = cell;
    }
    if (last[LIKE_THOUSANDS] != NULL && last[DECIMAL] == NULL)
        table->like_thousands = last[LIKE_THOUSANDS]->span;
    return table->like_thousands.end == 0 || last[PLAIN] == NULL ||
           pasted_refuse(pasted, table->like_thousands, "may mean thousands; use digits alone",
                         error);
}

/* Tells the user how a reading differs from the plain one. */
static void tell_reading(const struct reader *reader, const struct input_table *table,
                         struct way way)
{
    const struct pasted *pasted = reader->pasted;
    const struct stretch none = {0};
    const char *order = reader->found.order;
    if (way.by_columns)
        pasted_tell(pasted, none, "the columns were taken for the points");
    if (reader->found.joined.end > 0)
        pasted_tell(pasted, reader->found.joined, JOINED);
    if (strcmp(order, "xyz") != 0)
        pasted_tell(pasted, none, text_format(REORDERED, order[0], order[1], order[2]).chars);
    if (table->like_thousands.end > 0)
        pasted_tell(pasted, table->like_thousands, "was taken for a decimal, not for thousands");
    if (way.extra != NO_EXTRA && (entry(table, way, 0, way.extra).value != 1 ||
                                  entry(table, way, table->height > 1, way.extra).value != 1))
        pasted_tell(pasted, none, "a fourth number was dropped as an index");
    else if (way.extra != NO_EXTRA)
        pasted_tell(pasted, none, way.extra == EXTRA_FIRST ? LEADING_1 : "a final 1 was dropped");
}

/* Fails if a reading contradicts an earlier one. */
static bool accept(struct reader *reader, const struct input_table *table, struct way way,
                   const struct found *found, struct error *error)
{
    if (reader->found.figure.count == 0) {
        reader->found = *found;
        tell_reading(reader, table, way);
    }
    unread_take(reader->pasted, table->rows, table->height, found);
    struct figure a = reader->found.figure, b = found->figure;
    figure_sort(&a);
    figure_sort(&b);
    return (a.count == b.count && figure_compare(&a, &b) == 0) ||
           FAIL(error, "this reads as one %s or as another %s; write each point as (x, y, z)",
                shapes[reader->found.regular.shape].name, shapes[found->regular.shape].name);
}

/* Blames the lack of a figure on the first row that has only two numbers, or three with words
 * between them. It looks in `depth` brackets, or in any number of them if that is -1. */
static void blame_short_row(const struct reader *reader, int depth, struct error *why)
{
    for (const struct row *row = reader->rows.all; row < reader->rows.end; row++)
        if (row->prose == 0 && (row->numbers == 2 ? depth < 0 || row->depth == depth
                                                  : depth < 0 && row->numbers == 3)) {
            pasted_refuse(reader->pasted, row->span,
                          row->numbers == 2 ? NO_POINT "; give three coordinates"
                                            : NO_POINT "; give any keys in the order x, y, z",
                          why);
            return;
        }
}

/* Fails only on a contradiction. If the table has no reading, the reason is kept in the reader. */
static bool try_table(struct reader *reader, struct input_table *table, struct error *error)
{
    const struct pasted *pasted = reader->pasted;
    struct error why, later; /* the first way that fits gives the reason */
    struct found found;
    pasted_refuse(pasted, table->rows[0]->span, NO_POINT, &why);
    if (check_brackets(pasted, table, &why) && check_cells(pasted, table, &why)) {
        for (size_t i = 0, tried = 0; i < COUNT_OF(ways); i++) {
            const int count = count_points(pasted, table, ways[i]);
            if (count > 0 &&
                read_table(reader, table, ways[i], count, &found, tried++ == 0 ? &why : &later) &&
                !accept(reader, table, ways[i], &found, error))
                return false;
        }
        if (table->height == 3 && table->width == 3 &&
            read_table(reader, table, (struct way){true, NO_EXTRA}, 3, &found, &later))
            error_append(&why,
                         "; but the columns form one, so transpose them if they are the points");
        blame_short_row(reader, table->rows[0]->depth, &why);
    }
    /* The points are likeliest in the largest table, but a mesh has them before its faces. */
    const ptrdiff_t likely = pasted->announced > 0 ? reader->rows.end - table->rows[0]
                                                   : (ptrdiff_t)table->height * table->width;
    if (likely > reader->likeliest) {
        reader->likeliest = likely;
        reader->why = why;
    }
    return true;
}

/* A row with prose beside it, such as "normal 1 1 1", may be a title or a point. So a table is
 * tried whole, then without its rows in sentences, then without any that have prose. But once it
 * has a reading, the doubtful rows count as points if there are six rows, or if the other rows have
 * labels too. Only under a header may such a label be prose, or a doubtful row a sentence. */
static bool try_tables(struct reader *reader, int depth, int width, struct error *error)
{
    int last_height = 0;
    for (int most = SENTENCE; most >= WORD; most--) {
        struct input_table table = {.width = width};
        for (struct row *row = reader->rows.all; row < reader->rows.end; row++) {
            if (row->depth != depth || row->width != width || (int)row->beside > most)
                continue;
            if (table.height == MAX_ROWS)
                return pasted_refuse(reader->pasted, table.rows[MAX_POINTS]->span, TOO_MANY, error);
            table.rows[table.height++] = row;
        }
        if (table.height < (most == SENTENCE ? 1 : 3))
            break;
        const bool have_labels =
            (most == WORD || reader->found.header != NULL) && table.rows[0]->beside >= WORD;
        if (table.rows[0]->taken && (last_height >= 6 || have_labels))
            break;
        if (table.height != last_height && !try_table(reader, &table, error))
            return false;
        last_height = table.height;
    }
    return true;
}

static bool search(struct reader *reader, struct error *error)
{
    struct pasted *pasted = reader->pasted;
    if (!pasted_rewrite(pasted, error) || !rows_cut(pasted, &reader->rows, error))
        return false;
    for (int depth = MAX_DEPTH; depth >= 0; depth--)
        for (int width = 3; width <= 3 * MAX_POINTS; width++)
            if (!try_tables(reader, depth, width, error))
                return false;
    if (reader->found.figure.count > 0)
        return unread_check(pasted, &reader->rows, &reader->found, error);
    if (reader->likeliest == 0)
        blame_short_row(reader, -1, &reader->why);
    if (unread_check_brackets(pasted, &reader->rows, error))
        *error = reader->why;
    return false;
}

static bool find_figure(struct pasted *pasted, const char *order, struct found *found,
                        struct error *error)
{
    struct reader reader = {
        .pasted = pasted,
        .order = order,
        .why = {ERROR_FAILURE, "found no points; write them as in [[0,2,2],[5,7,0],[7,0,1]]"}};
    const bool ok = search(&reader, error);
    *found = (struct found){.figure = reader.found.figure, .regular = reader.found.regular};
    free(reader.rows.all);
    free(reader.rows.cells);
    return ok;
}

/* A polygon may be a solid that has lost a row. So only beside a solid is a doubtful line taken for
 * a footer, or a row for a centre or a total. To find those, and rows that do not fit the header,
 * the rules for prose get the whole text if the table gives no figure. */
static bool read_pasted(struct pasted *pasted, struct found *found, struct error *error)
{
    struct column_reading table;
    if (!columns_take(pasted, &table, error))
        return false;
    if (!table.has_doubt && find_figure(pasted, table.order, found, error))
        return true;
    if (table.has_doubt && find_figure(pasted, table.order, found, &(struct error){0}) &&
        found->figure.count == table.rows && shape_is_solid(found->regular.shape))
        return true;
    pasted_restore(pasted);
    if (table.rows == 0 || !find_figure(pasted, table.order, found, &(struct error){0}))
        return false;
    const int count = found->figure.count;
    return count > table.rows || (count < table.rows && shape_is_solid(found->regular.shape));
}

bool points_read(FILE *file, struct figure *figure, struct error *notice, struct error *error)
{
    struct pasted pasted;
    struct found found = {0};
    const bool ok =
        pasted_read(file, &pasted, notice, error) && read_pasted(&pasted, &found, error);
    *figure = found.figure;
    pasted_clear(&pasted);
    return ok;
}
