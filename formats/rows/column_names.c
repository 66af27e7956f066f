#include "column_names.h"

#include <stdlib.h>
#include <strings.h>

bool names_add(column_names *list, span name) {
    if ((list->width & (list->width - 1)) == 0) {
        char **grown = realloc(list->names, (2 * list->width + 1) * sizeof(char *));
        if (!grown)
            return false;
        list->names = grown;
    }
    if (!(list->names[list->width] = strndup(name.at, span_length(name))))
        return false;
    list->width++;
    list->named = name.at < name.end ? list->width : list->named;
    return true;
}

bool names_from_row(column_names *list, const csv_reader *csv) {
    names_free(list);
    for (size_t i = 0; i < csv->width; i++)
        if (!names_add(list, csv->fields[i]))
            return false;
    return true;
}

size_t names_find(const column_names *list, const char *name) {
    size_t near_match = 0;
    for (size_t i = 0; i < list->width; i++) {
        if (strcmp(list->names[i], name) == 0)
            return i + 1;
        if (!near_match && strcasecmp(list->names[i], name) == 0)
            near_match = i + 1;
    }
    return near_match;
}

bool repeats_names(const csv_reader *csv, const column_names *list) {
    if (list->named < 2 || csv->used != list->named)
        return false;
    for (size_t i = 0; i < list->named; i++)
        if (!span_is(csv->fields[i], list->names[i]))
            return false;
    return true;
}

void names_free(column_names *list) {
    for (size_t i = 0; i < list->width; i++)
        free(list->names[i]);
    free(list->names);
    *list = (column_names){0};
}
