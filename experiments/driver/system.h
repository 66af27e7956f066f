/* What every part of setbench needs of the system: memory, texts, small files and JSON. */
#ifndef DRIVER_SYSTEM_H
#define DRIVER_SYSTEM_H

#include <jansson.h>
#include <math.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdlib.h>
#include <string.h>
#include <sys/types.h>

/* fatal.c: Ending setbench with a message. */

#define PRINTF_LIKE __attribute__((format(printf, 1, 2)))

#define EXIT_BAD_USAGE 2

PRINTF_LIKE _Noreturn void fatal(const char *format, ...);       /* exit status 1 */
PRINTF_LIKE _Noreturn void fatal_errno(const char *format, ...); /* and adds the cause */
PRINTF_LIKE _Noreturn void usage_error(const char *format, ...); /* exit status 2 */

/* These end the program if memory runs out. A new array is zeroed. */
void *new_array(size_t count, size_t size);
void *resized_array(void *items, size_t count, size_t size);
PRINTF_LIKE char *new_text(const char *format, ...);

/* Adds to a text from new_text(), which may move. */
__attribute__((format(printf, 2, 3))) void extend_text(char **text, const char *format, ...);

/* Returns a new text that a shell reads as one word, with nothing in it expanded. */
char *shell_word(const char *text);

/* files.c: Small files that setbench makes for the user. Each returns false with the cause in
 * errno. */

/* Makes the folder and those above it. One that is there already is no fault. */
bool make_folders(const char *path, mode_t mode);

bool write_text_file(const char *path, const char *text);

/* It never replaces a file, and leaves none if it fails. */
bool copy_to_new_file(int from, const char *path, mode_t mode);

typedef struct {
    bool is_found;
    char text[4096];
} file_line;

/* Returns the rest of the first line that begins with `start`, in the file that the format names.
 */
__attribute__((format(printf, 2, 3))) file_line line_after(const char *start, const char *format,
                                                           ...);

/* Makes a folder for programs under TMPDIR, and returns its absolute path or ends setbench. */
char *new_temporary_folder(void);

/* Removes a folder with all that it holds. It follows no link. */
bool remove_folder(const char *path);

/* How setbench was built. mk/build-info.sh writes the file that defines these. */

extern const char build_commit[], build_compiler[], build_flags[];
extern const int build_dirty; /* -1 outside a git checkout */

/* Shorthands over Jansson. */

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

/* Adds up one field of a list of objects. */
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
