#include "write/json.h"

#include <cJSON.h>
#include <stdlib.h>

#include "support/utf8.h"

/* Numbers go in as raw text, because cJSON's own are doubles. */
static cJSON *create(enum cell_kind kind, const char *text)
{
    if (kind == CELL_NULL)
        return cJSON_CreateNull();
    if (kind == CELL_NUMBER || kind == CELL_LIST)
        return cJSON_CreateRaw(text);
    char *valid = utf8_repair(text);
    cJSON *item = valid == NULL ? NULL : cJSON_CreateString(valid);
    free(valid);
    return item;
}

/* Takes the item, which may be NULL. */
static void attach(struct json *json, const char *name, cJSON *item)
{
    if (json->object == NULL)
        json->object = cJSON_CreateObject();
    if (!cJSON_AddItemToObjectCS(json->object, name, item)) {
        cJSON_Delete(item);
        json->failed = true;
    }
}

void json_add(struct json *json, const char *name, enum cell_kind kind, const char *text)
{
    attach(json, name, create(kind, text));
}

void json_add_object(struct json *json, const char *name, struct json member)
{
    json->failed |= member.failed;
    attach(json, name, member.object);
}

/* Takes the item, which may be NULL. */
static void append(struct json *json, const char *name, cJSON *item)
{
    if (cJSON_GetObjectItemCaseSensitive(json->object, name) == NULL)
        attach(json, name, cJSON_CreateArray());
    if (!cJSON_AddItemToArray(cJSON_GetObjectItemCaseSensitive(json->object, name), item)) {
        cJSON_Delete(item);
        json->failed = true;
    }
}

void json_append(struct json *json, const char *name, struct json *element)
{
    json->failed |= element->failed;
    append(json, name, element->object);
    *element = (struct json){0};
}

void json_append_cell(struct json *json, const char *name, enum cell_kind kind, const char *text)
{
    append(json, name, create(kind, text));
}

static void clear(struct json *json)
{
    cJSON_Delete(json->object);
    *json = (struct json){0};
}

char *json_print(struct json *json)
{
    char *text = json->failed ? NULL : cJSON_PrintUnformatted(json->object);
    clear(json);
    return text;
}

void json_free(void *text)
{
    cJSON_free(text);
}

/* Takes the text, which is NULL if memory ran out. */
static bool write_printed(char *text, struct output *output)
{
    if (text == NULL)
        return false;
    output_text(output, text);
    json_free(text);
    return true;
}

bool json_write(struct json *json, struct output *output, struct error *error)
{
    return write_printed(json_print(json), output) ? output_check(output, error)
                                                   : FAIL_MEMORY(error);
}

bool json_write_document(struct json *json, struct output *output, struct error *error)
{
    bool ok = !json->failed;
    const char *before = "{";
    for (const cJSON *member = ok ? json->object->child : NULL; ok && member != NULL;
         member = member->next, before = ",") {
        output_format(output, "%s\n  \"%s\": ", before, member->string);
        ok = write_printed(cJSON_PrintUnformatted(member), output);
    }
    if (ok)
        output_text(output, "\n}\n");
    clear(json);
    return ok ? output_check(output, error) : FAIL_MEMORY(error);
}
