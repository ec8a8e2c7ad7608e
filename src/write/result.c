#include "write/result.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "support/utf8.h"
#include "write/notation.h"

/* A double holds every integer up to this size. */
#define SAFE_INTEGER ((INT64_C(1) << 53) - 1)

static bool is_taken(const struct result *result, int column)
{
    for (int i = 0; i < column; i++)
        if (strcmp(result->names[i], result->names[column]) == 0)
            return true;
    return false;
}

/* A JSON reader takes only UTF-8, and keeps only one of two members with the same name. So names
 * are mended, and repeats are numbered. */
static bool name_column(struct result *result, int column)
{
    const bool strict = result->table.style->named_cells;
    const char *given = sqlite3_column_name(result->statement, column);
    char *name = given == NULL ? NULL : strict ? utf8_repair(given) : strdup(given);
    char **chosen = &result->names[column];
    *chosen = name == NULL ? NULL : sqlite3_mprintf("%s", name);
    for (int repeat = 2; *chosen != NULL && strict && is_taken(result, column); repeat++) {
        sqlite3_free(*chosen);
        *chosen = sqlite3_mprintf("%s:%d", name, repeat);
    }
    free(name);
    result->values[column].is_count = sqlite3_stricmp(*chosen, "count") == 0;
    return *chosen != NULL;
}

bool result_begin(struct result *result, sqlite3_stmt *statement, struct output *output,
                  const struct row_style *style, struct error *error)
{
    const int columns = sqlite3_column_count(statement);
    *result = (struct result){.statement = statement};
    result->names = calloc((size_t)columns, sizeof *result->names);
    result->cells = calloc((size_t)columns, sizeof *result->cells);
    result->values = calloc((size_t)columns, sizeof *result->values);
    if (result->names == NULL || result->cells == NULL || result->values == NULL)
        return FAIL_MEMORY(error);
    result->table = (struct table){.output = output,
                                   .style = style,
                                   .columns = columns,
                                   .names = (const char *const *)result->names};
    for (int i = 0; i < columns; i++)
        if (!name_column(result, i))
            return FAIL_MEMORY(error);
    return table_begin(&result->table, error);
}

void result_clear(struct result *result)
{
    for (int i = 0; i < result->table.columns; i++) {
        sqlite3_free(result->names[i]);
        free(result->values[i].hex);
    }
    table_clear(&result->table);
    free(result->names);
    free(result->cells);
    free(result->values);
}

/* As SQL writes a BLOB: X'00FF'. NULL without memory. */
static const char *write_hex(struct result_value *value, const unsigned char *bytes, size_t length)
{
    static const char digits[] = "0123456789ABCDEF";
    free(value->hex);
    char *out = value->hex = malloc(2 * length + sizeof "X''");
    if (out == NULL)
        return NULL;
    *out++ = 'X';
    *out++ = '\'';
    for (size_t i = 0; i < length; i++) {
        *out++ = digits[bytes[i] >> 4];
        *out++ = digits[bytes[i] & 0xF];
    }
    memcpy(out, "'", sizeof "'");
    return value->hex;
}

/* The text is NULL if memory ran out. */
static struct cell read_cell(struct result *result, int column)
{
    sqlite3_value *stored = sqlite3_column_value(result->statement, column);
    struct result_value *value = &result->values[column];
    const int type = sqlite3_value_type(stored);
    if (type == SQLITE_NULL)
        return (struct cell){CELL_NULL, ""};
    if (type == SQLITE_FLOAT) {
        value->number = notation_real(sqlite3_value_double(stored));
        return (struct cell){CELL_NUMBER, value->number.chars};
    }
    if (type == SQLITE_INTEGER) {
        const int64_t number = sqlite3_value_int64(stored);
        const bool is_count = number > SAFE_INTEGER || number < -SAFE_INTEGER || value->is_count;
        wide_write(number, value->number.chars);
        return (struct cell){is_count ? CELL_COUNT : CELL_NUMBER, value->number.chars};
    }

    const unsigned char *bytes = sqlite3_value_text(stored);
    const size_t length = (size_t)sqlite3_value_bytes(stored);
    if (bytes == NULL || (type == SQLITE_TEXT && utf8_is_text((const char *)bytes, length)))
        return (struct cell){CELL_TEXT, (const char *)bytes};
    return (struct cell){CELL_TEXT, write_hex(value, bytes, length)};
}

bool result_row(struct result *result, struct error *error)
{
    for (int i = 0; i < result->table.columns; i++) {
        result->cells[i] = read_cell(result, i);
        if (result->cells[i].text == NULL)
            return FAIL_MEMORY(error);
    }
    return table_row(&result->table, result->cells, error);
}
