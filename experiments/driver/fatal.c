#include "system.h"

#include <errno.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define REPORT(format)                         \
    va_list arguments;                         \
    va_start(arguments, format);               \
    (void)fputs("setbench: ", stderr);         \
    (void)vfprintf(stderr, format, arguments); \
    va_end(arguments)

void fatal(const char *format, ...) {
    REPORT(format);
    (void)fputc('\n', stderr);
    exit(1);
}

void fatal_errno(const char *format, ...) {
    const char *cause = strerror(errno);
    REPORT(format);
    (void)fprintf(stderr, ": %s\n", cause);
    exit(1);
}

void usage_error(const char *format, ...) {
    REPORT(format);
    (void)fputs("\nTry `setbench --help`.\n", stderr);
    exit(EXIT_BAD_USAGE);
}

void *new_array(size_t count, size_t size) {
    void *items = calloc(count + 1, size);
    if (!items)
        fatal("out of memory");
    return items;
}

void *resized_array(void *items, size_t count, size_t size) {
    items = reallocarray(items, count + 1, size);
    if (!items)
        fatal("out of memory");
    return items;
}

static char *formatted(const char *format, va_list arguments) {
    char *text;
    if (vasprintf(&text, format, arguments) < 0)
        fatal("out of memory");
    return text;
}

char *new_text(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    char *text = formatted(format, arguments);
    va_end(arguments);
    return text;
}

void extend_text(char **text, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    char *start = *text, *more = formatted(format, arguments);
    va_end(arguments);
    *text = new_text("%s%s", start, more);
    free(start);
    free(more);
}

#define PLAIN "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-+.,:/="

char *shell_word(const char *text) {
    if (!text[strspn(text, PLAIN)])
        return new_text("%s", text);
    char *word = new_array(4 * strlen(text) + 2, 1), *end = stpcpy(word, "'");
    for (; *text; text++)
        end = stpcpy(end, *text == '\'' ? "'\\''" : (char[]){*text, '\0'});
    *end = '\'';
    return word;
}
