/* Ending setbench with a message. */
#ifndef DRIVER_FATAL_H
#define DRIVER_FATAL_H

#include <stddef.h>

#define PRINTF_LIKE __attribute__((format(printf, 1, 2)))

#define EXIT_BAD_USAGE 2

PRINTF_LIKE _Noreturn void fatal(const char *format, ...);       /* exit status 1 */
PRINTF_LIKE _Noreturn void fatal_errno(const char *format, ...); /* and adds the cause */
PRINTF_LIKE _Noreturn void usage_error(const char *format, ...); /* exit status 2 */

/* These end the program if memory runs out. A new array is zeroed. */
void *new_array(size_t count, size_t size);
void *resized_array(void *items, size_t count, size_t size);
PRINTF_LIKE char *new_text(const char *format, ...);

/* Returns a new text that a shell reads as one word, with nothing in it expanded. */
char *shell_word(const char *text);

#endif
