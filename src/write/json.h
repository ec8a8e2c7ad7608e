/* JSON objects made of cells, written with cJSON. */
#ifndef OCTDB_WRITE_JSON_H
#define OCTDB_WRITE_JSON_H

#include "write/table.h"

/* Zero-initialised, it is an empty object. A failed allocation is reported when it is written. */
struct json {
    struct cJSON *object;
    bool failed;
};

/* `name` is UTF-8 and must outlive the object. The text is copied, and mended if not UTF-8. */
void json_add(struct json *json, const char *name, enum cell_kind kind, const char *text);

/* The same for an object that is not empty, which this takes. */
void json_add_object(struct json *json, const char *name, struct json member);

/* Appends `element`, which this clears, to the array member `name`. */
void json_append(struct json *json, const char *name, struct json *element);

/* The same for a cell. */
void json_append_cell(struct json *json, const char *name, enum cell_kind kind, const char *text);

/* The object on one line, for json_free(), or NULL without memory. This clears the object. */
char *json_print(struct json *json);
void json_free(void *text);

/* Writes that, without a line end. */
bool json_write(struct json *json, struct output *output, struct error *error);

/* Writes the object as a whole document, one member a line, and clears it. */
bool json_write_document(struct json *json, struct output *output, struct error *error);

#endif
