/* Shorthands over Jansson. */
#ifndef DRIVER_JSON_H
#define DRIVER_JSON_H

#include <jansson.h>
#include <math.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

static inline const char *text_in(const json_t *object, const char *key) {
    const char *text = json_string_value(json_object_get(object, key));
    return text ? text : "";
}

static inline size_t count_in(const json_t *object, const char *key) {
    return (size_t)json_integer_value(json_object_get(object, key));
}

static inline double number_in(const json_t *object, const char *key) {
    return json_number_value(json_object_get(object, key));
}

static inline bool flag_in(const json_t *object, const char *key) {
    return json_is_true(json_object_get(object, key));
}

/* Over a list of objects. */
static inline double total_in(const json_t *list, const char *key) {
    double total = 0;
    for (size_t i = 0; i < json_array_size(list); i++)
        total += number_in(json_array_get(list, i), key);
    return total;
}

/* Takes `fields`. Jansson has this as json_object_update_new() only from 2.13. */
static inline void set_fields(json_t *object, json_t *fields) {
    json_object_update(object, fields);
    json_decref(fields);
}

/* A whole number is written as one. */
static inline json_t *json_figure(double value) {
    return value == floor(value) && fabs(value) < 0x1p53 ? json_integer((json_int_t)value)
                                                         : json_real(value);
}

/* JSON null for NULL. Bytes that are not UTF-8, as a file name may have, become '?'. */
static inline json_t *json_text(const char *text) {
    if (!text)
        return json_null();
    json_t *value = json_string(text);
    char *plain = value ? NULL : strdup(text);
    for (char *at = plain; at && *at; at++)
        if (*at & 0x80)
            *at = '?';
    value = plain ? json_string(plain) : value;
    free(plain);
    return value;
}

#endif
