/* The `concise` command. */
#ifndef CLI_H
#define CLI_H

#include <concise.h>
#include <stdio.h>

enum { EXIT_BAD_DATA = 1, EXIT_BAD_USAGE = 2 };

typedef struct {
    concise_options options;
    bool ranges;
    uint32_t length, first, last;
    const char *column, *output;        /* NULL if not given */
    unsigned header, delimiter, footer; /* as in text_options */
    const char **inputs;                /* "-" is standard input */
    size_t input_count;
} arguments;

/* files.c. Whatever fails there ends the program with a message. */

_Noreturn void fail(const char *subject, const char *cause);
void require(concise_status status, const char *subject);

const char *input_name(const char *path);
FILE *open_input(const char *path);

typedef struct {
    concise_set *set; /* a view of the bytes */
    char *bytes;
    size_t length;
} stored_set;

stored_set read_stored(const char *path, const concise_options *options);
void free_stored(stored_set *stored);

/* A named file is written beside itself, and replaced only by finish_output(). */
FILE *open_output(const char *path);
void check_output(void);
void finish_output(void);

/* commands.c */

void run_encode(const arguments *args);
void run_decode(const arguments *args);
void run_count(const arguments *args);
void run_and(const arguments *args);
void run_or(const arguments *args);
void run_xor(const arguments *args);
void run_andnot(const arguments *args);
void run_not(const arguments *args);
void run_kernels(const arguments *args);

/* describe.c */

void run_info(const arguments *args);
void run_explain(const arguments *args);

#endif
