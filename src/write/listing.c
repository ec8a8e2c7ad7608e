#include "write/listing.h"

#include <string.h>

#include "write/notation.h"

/* clang-format off */
enum field {
    END, LABEL, SIDE2, T, D, IDX, M, BOX, BOX_X, BOX_Y, BOX_Z, OMEGA, ORIENTATIONS, NORMAL, A, B, C,
    K_VALUES, VERTICES, PLACEMENTS, CONTRIBUTION
};
/* clang-format on */

static const struct listed_column {
    const char *name;
    enum cell_kind kind;
    size_t numbers, punctuation; /* its width, in numbers as large as 2d and other characters */
} columns[] = {
    [LABEL] = {"label", CELL_TEXT, 2, 0},
    [SIDE2] = {"side2", CELL_NUMBER, 2, 0},
    [T] = {"t", CELL_NUMBER, 1, 0},
    [D] = {"d", CELL_NUMBER, 1, 0},
    [IDX] = {"idx", CELL_NUMBER, 0, 0},
    [M] = {"m", CELL_NUMBER, 1, 0},
    [BOX] = {"box", CELL_TEXT, 3, 2},
    [BOX_X] = {"box_x", CELL_NUMBER, 0, 0},
    [BOX_Y] = {"box_y", CELL_NUMBER, 0, 0},
    [BOX_Z] = {"box_z", CELL_NUMBER, 0, 0},
    [OMEGA] = {"omega", CELL_NUMBER, 0, 0},
    [ORIENTATIONS] = {"orientations", CELL_NUMBER, 0, 0},
    [NORMAL] = {"normal", CELL_LIST, 3, 4},
    [A] = {"a", CELL_NUMBER, 0, 0},
    [B] = {"b", CELL_NUMBER, 0, 0},
    [C] = {"c", CELL_NUMBER, 0, 0},
    [K_VALUES] = {"k_values", CELL_LIST, 0, 0},
    [VERTICES] = {"vertices", CELL_LIST, 0, 0},
    [PLACEMENTS] = {"placements", CELL_COUNT, 0, 0},
    [CONTRIBUTION] = {"contribution", CELL_COUNT, 0, 0},
};

/* A terminal gets a few compact columns. Programs get those of the view octahedra, or for another
 * shape those of the table-valued functions. */
/* clang-format off */
static const enum field
    octahedra_table[] = {LABEL, T, D, M, BOX, OMEGA, ORIENTATIONS, NORMAL, K_VALUES, END},
    solids_table[] = {LABEL, T, D, SIDE2, M, BOX, OMEGA, ORIENTATIONS, END},
    polygons_table[] = {SIDE2, T, M, BOX, OMEGA, ORIENTATIONS, VERTICES, END},
    copies_table[] = {LABEL, SIDE2, T, VERTICES, END},
    octahedra_export[] = {LABEL, T, D, IDX, M, BOX_X, BOX_Y, BOX_Z, OMEGA, ORIENTATIONS, A, B, C,
                          K_VALUES, VERTICES, END},
    figures_export[] = {SIDE2, T, LABEL, M, BOX_X, BOX_Y, BOX_Z, OMEGA, ORIENTATIONS, VERTICES, END},
    solids_explained[] = {LABEL, T, D, BOX_X, BOX_Y, BOX_Z, ORIENTATIONS, PLACEMENTS, CONTRIBUTION,
                          END},
    polygons_explained[] = {LABEL, VERTICES, T, SIDE2, BOX_X, BOX_Y, BOX_Z, ORIENTATIONS,
                            PLACEMENTS, CONTRIBUTION, END};
/* clang-format on */
_Static_assert(COUNT_OF(octahedra_export) <= MAX_LISTING_COLUMNS, "the widest fits");

static const enum field *layout_of(const struct listing *listing)
{
    const enum shape shape = listing->selection->shape;
    if (listing->kind == LISTING_CONTRIBUTIONS)
        return shape_is_solid(shape) ? solids_explained : polygons_explained;
    if (!listing->table.style->for_terminal)
        return shape == SHAPE_OCTAHEDRON ? octahedra_export : figures_export;
    if (listing->kind == LISTING_COPIES)
        return copies_table;
    return shape == SHAPE_OCTAHEDRON ? octahedra_table
           : shape_is_solid(shape)   ? solids_table
                                     : polygons_table;
}

static size_t digits(int128 number)
{
    return strlen(wide_text(number).chars);
}

/* What later rows may need, since a table takes its widths from the first. */
static size_t least_width(const struct listing *listing, enum field field)
{
    const struct selection *selection = listing->selection;
    if (listing->kind == LISTING_CONTRIBUTIONS)
        return field == LABEL          ? 2 * digits(selection->grid.n)
               : field == CONTRIBUTION ? digits(listing->total)
                                       : 0;
    const struct figure corners = grid_corners(&selection->grid);
    const int64_t d = integer_min(shape_last_d(selection->shape, selection->last),
                                  box_from_sides(figure_extent(&corners)).x / 2);
    return columns[field].numbers * digits((int128)2 * d) + columns[field].punctuation;
}

bool listing_begin(struct listing *listing, struct error *error)
{
    const struct selection *selection = listing->selection;
    struct table *table = &listing->table;
    const enum field *layout = layout_of(listing);
    for (const enum field *field = layout; *field != END; field++) {
        if (*field == T && selection->dilations == ONLY_IRREDUCIBLE && layout != figures_export)
            continue;
        if (*field == LABEL && !shape_is_solid(selection->shape) && table->style->for_terminal)
            continue;
        listing->fields[table->columns] = (int)*field;
        listing->names[table->columns] = columns[*field].name;
        listing->widths[table->columns++] = least_width(listing, *field);
    }
    table->names = listing->names;
    table->widths = listing->widths;
    table->title = shapes[selection->shape].plural;
    return table_begin(table, error);
}

static void write_field(const struct listing *listing, const struct specimen *specimen,
                        const struct figure *copy, enum field field, struct text *text)
{
    const struct grid *grid = &listing->selection->grid;
    struct figure vertices;
    const struct class_record *record = specimen->record;
    const int32_t *normal = record->normal;
    int128 number = 0;
    /* clang-format off */
    switch (field) {
    case LABEL:        *text = notation_label(record); return;
    case BOX:          *text = notation_box(specimen_box(specimen)); return;
    case NORMAL:       *text = notation_point((struct point){{normal[0], normal[1], normal[2]}}); return;
    case K_VALUES:     *text = notation_k_values(record->k); return;
    case VERTICES:     vertices = listing->kind == LISTING_COPIES ? *copy : specimen_vertices(specimen);
                       *text = notation_figure(&vertices); return;
    case SIDE2:        number = specimen->side2; break;
    case T:            number = specimen_dilation(specimen); break;
    case D:            number = (int128)specimen->i * record->d; break;
    case IDX:          number = record->idx; break;
    case M:
    case BOX_X:        number = specimen_box(specimen).x; break;
    case BOX_Y:        number = specimen_box(specimen).y; break;
    case BOX_Z:        number = specimen_box(specimen).z; break;
    case OMEGA:        number = specimen_omega(specimen); break;
    case ORIENTATIONS: number = specimen->orientations; break;
    case A:
    case B:
    case C:            number = normal[field - A]; break;
    case PLACEMENTS:   number = grid_copies(grid, specimen) / specimen->orientations; break;
    case CONTRIBUTION: number = grid_copies(grid, specimen); break;
    case END:          break;
    }
    /* clang-format on */
    wide_write(number, text->chars);
}

bool listing_row(struct listing *listing, const struct specimen *specimen,
                 const struct figure *copy, struct error *error)
{
    struct text texts[MAX_LISTING_COLUMNS];
    struct cell cells[MAX_LISTING_COLUMNS];
    for (int i = 0; i < listing->table.columns; i++) {
        const enum field field = (enum field)listing->fields[i];
        write_field(listing, specimen, copy, field, &texts[i]);
        cells[i] = field == LABEL && !shape_is_solid(specimen->shape)
                       ? (struct cell){CELL_NULL, ""}
                       : (struct cell){columns[field].kind, texts[i].chars};
    }
    return table_row(&listing->table, cells, error);
}

bool listing_total(struct listing *listing, struct error *error)
{
    const struct wide_text total = wide_text(listing->total);
    struct cell cells[MAX_LISTING_COLUMNS] = {{CELL_TEXT, "total"}};
    for (int i = 1; i < listing->table.columns; i++)
        cells[i] = listing->fields[i] == CONTRIBUTION ? (struct cell){CELL_COUNT, total.chars}
                                                      : (struct cell){CELL_NULL, ""};
    return table_row(&listing->table, cells, error);
}
