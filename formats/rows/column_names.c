#include "rows.h"

bool names_add(column_names *list, span name) {
    char **grown = room_for_one_more(list->names, list->width, sizeof(char *));
    if (!grown)
        return false;
    list->names = grown;
    if (!(list->names[list->width] = strndup(name.at, span_length(name))))
        return false;
    list->width++;
    list->named = name.at < name.end ? list->width : list->named;
    return true;
}

static int by_name(const void *a, const void *b) {
    return strcasecmp(**(char **const *)a, **(char **const *)b);
}

bool names_sort(column_names *list) {
    if (!(list->sorted = calloc(list->width + 1, sizeof(char **))))
        return false;
    for (size_t i = 0; i < list->width; i++)
        list->sorted[i] = &list->names[i];
    qsort(list->sorted, list->width, sizeof(char **), by_name);
    return true;
}

bool names_from_row(column_names *list, const csv_reader *csv) {
    names_free(list);
    for (size_t i = 0; i < csv->width; i++)
        if (!names_add(list, text_unwrap(csv->fields[i])))
            return false;
    return names_sort(list);
}

size_t names_find(const column_names *list, span name) {
    size_t first = 0, count = list->sorted && name.at < name.end ? list->width : 0;
    for (size_t end = count, middle; middle = (first + end) / 2, first < end;)
        if (strncasecmp(*list->sorted[middle], name.at, span_length(name)) < 0)
            first = middle + 1;
        else
            end = middle;
    size_t found[2] = {0, 0};
    for (; first < count && found[true] != NAME_IS_SHARED &&
           span_is_any_case(name, *list->sorted[first]);
         first++) {
        size_t *match = &found[span_is(name, *list->sorted[first])];
        *match = *match ? NAME_IS_SHARED : (size_t)(list->sorted[first] - list->names) + 1;
    }
    return found[true] ? found[true] : found[false];
}

shown_row names_show(const column_names *list) {
    shown_row row = {""};
    for (size_t i = 0; i < list->named && strlen(row.text) + 1 < sizeof row.text; i++)
        APPEND(row.text, "%s%s", i ? ", " : "", text_show(span_of(list->names[i])).text);
    return row;
}

void names_free(column_names *list) {
    for (size_t i = 0; i < list->width; i++)
        free(list->names[i]);
    free(list->names);
    free(list->sorted);
    *list = (column_names){0};
}
