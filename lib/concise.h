/* libconcise: compressed sets of integers from 0 to 1,040,187,422.
 *
 * A set is cut into blocks of 31 bits, and the blocks are stored as 32-bit words:
 *
 *   literal  1 bbbbbbbbbbbbbbbbbbbbbbbbbbbbbbb    one block, lowest value in the lowest bit
 *   fill     0 c ppppp nnnnnnnnnnnnnnnnnnnnnnnnn  n + 1 blocks of the bit c; unless p is 0,
 *                                                 bit p - 1 of the first block is flipped
 *
 *   {3, 5, 31-93, 1024, 1028, 1040187422}
 *   80000028  3 and 5        40000001  31-92     0200001d  93, then nothing up to 1022
 *   80000022  1024 and 1028  01ffffdd  nothing   c0000000  1040187422
 *
 * Words are canonical: equal sets of one mode have equal words.
 *
 * Errors   A call that can fail returns a status. On failure every set is as it was, and a
 *          result pointer is set to NULL. It is written last, so it may lie among the inputs.
 *          Nothing aborts or prints.
 * Owners   Free every set that a call hands out with concise_free().
 * Threads  Any number of threads may read a set. A change needs exclusive access.
 * Input    concise_deserialize() and concise_view() are safe on untrusted bytes.
 * Stack    A call uses up to about 50 KB.
 *
 * SPDX-License-Identifier: Apache-2.0
 */
#ifndef CONCISE_H
#define CONCISE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#if defined(__GNUC__)
#define CONCISE_API __attribute__((visibility("default")))
#else
#define CONCISE_API
#endif

#define CONCISE_VERSION "0.4.0"
#define CONCISE_MAX_VALUE 1040187422u

typedef struct concise_set concise_set;

typedef enum concise_status {
    CONCISE_OK = 0,
    CONCISE_NO_MEMORY,
    CONCISE_OUT_OF_RANGE,       /* a value is above CONCISE_MAX_VALUE */
    CONCISE_NOT_ASCENDING,      /* values, or the ends of a range, are out of order */
    CONCISE_BAD_LENGTH,         /* stored bytes are not a whole number of words */
    CONCISE_BUFFER_TOO_SMALL,   /* the caller's buffer cannot hold the output */
    CONCISE_KERNEL_UNAVAILABLE, /* this CPU or build lacks the kernel */
    CONCISE_BAD_OPTION,         /* no such mode */
    CONCISE_READ_ONLY           /* the set is a view */
} concise_status;

/* A static English phrase for the status. */
CONCISE_API const char *concise_status_message(concise_status status);

/* The version of the library in use, which may be newer than CONCISE_VERSION. */
CONCISE_API const char *concise_version(void);

/* ---- Options: pass NULL, or zero the fields you do not need ---- */

typedef enum concise_mode {
    CONCISE_MODE_CONCISE = 0,
    CONCISE_MODE_WAH /* the same layout, but no fill has a flipped bit */
} concise_mode;

/* Every kernel gives the same words. */
typedef enum concise_kernel {
    CONCISE_KERNEL_FASTEST = 0, /* the best that this CPU runs */
    CONCISE_KERNEL_PAPER,       /* the paper's Figure 3, with no skip index: a baseline */
    CONCISE_KERNEL_PORTABLE,
    CONCISE_KERNEL_AVX2,
    CONCISE_KERNEL_AVX512
} concise_kernel;

/* resize() allocates when block is NULL, frees when new_size is 0, and otherwise acts as
 * realloc(). It returns NULL on failure and leaves the block alone. Threads that make results
 * from a shared set call it concurrently. */
typedef struct concise_allocator {
    void *(*resize)(void *context, void *block, size_t old_size, size_t new_size);
    void *context;
} concise_allocator;

typedef struct concise_options {
    concise_mode mode;
    concise_kernel kernel;
    concise_allocator allocator; /* malloc() and free() when resize is NULL */
} concise_options;

/* ---- Making and freeing ---- */

CONCISE_API concise_status concise_create(concise_set **result, const concise_options *options);

/* The values must ascend strictly. */
CONCISE_API concise_status concise_from_sorted(concise_set **result, const uint32_t *values,
                                               size_t count, const concise_options *options);

/* Any order, duplicates allowed. Linear time, and up to 8 bytes a value of scratch memory. */
CONCISE_API concise_status concise_from_values(concise_set **result, const uint32_t *values,
                                               size_t count, const concise_options *options);

/* The copy of a view owns its words. */
CONCISE_API concise_status concise_copy(concise_set **result, const concise_set *set);

/* A copy with another mode, kernel or allocator. */
CONCISE_API concise_status concise_convert(concise_set **result, const concise_set *set,
                                           const concise_options *options);

/* Accepts NULL. */
CONCISE_API void concise_free(concise_set *set);

/* ---- Changing ---- */

/* The value must be above every member. Amortised constant time. */
CONCISE_API concise_status concise_append(concise_set *set, uint32_t value);

/* Adding a member, or removing a value that is absent or above the maximum, succeeds and changes
 * nothing. At worst these move the words that follow the value. */
CONCISE_API concise_status concise_add(concise_set *set, uint32_t value);
CONCISE_API concise_status concise_remove(concise_set *set, uint32_t value);

/* The same for many values, in any order and with any duplicates, and far faster than one at a
 * time. Unless they ascend, this takes 8 bytes a value of scratch memory. If a value to add is
 * above the maximum, none is added. */
CONCISE_API concise_status concise_add_many(concise_set *set, const uint32_t *values, size_t count);
CONCISE_API concise_status concise_remove_many(concise_set *set, const uint32_t *values,
                                               size_t count);

/* Ranges include both ends. They cost by the words in the range, plus at most one move of those
 * that follow. */
CONCISE_API concise_status concise_add_range(concise_set *set, uint32_t first, uint32_t last);
CONCISE_API concise_status concise_remove_range(concise_set *set, uint32_t first, uint32_t last);
CONCISE_API concise_status concise_flip_range(concise_set *set, uint32_t first, uint32_t last);

/* Gives back spare capacity. */
CONCISE_API concise_status concise_shrink_to_fit(concise_set *set);

/* ---- Asking ---- */

/* Logarithmic in the number of words, and constant in a set that is not sparse. In such a set the
 * first call, or the first of concise_rank() or concise_skip_to(), may read all the words once. */
CONCISE_API bool concise_contains(const concise_set *set, uint32_t value);

/* Constant time. The last two return false for the empty set. */
CONCISE_API bool concise_is_empty(const concise_set *set);
CONCISE_API bool concise_min(const concise_set *set, uint32_t *value);
CONCISE_API bool concise_max(const concise_set *set, uint32_t *value);

/* Constant time, and edits keep it so. Only a set that came from combining others is counted, once,
 * when it is first asked. */
CONCISE_API uint32_t concise_cardinality(const concise_set *set);

/* Logarithmic in the number of words. The first call counts the words once, and so does the first
 * after an edit has moved them, from there on. Other edits keep the counts, in logarithmic time.
 *
 * The rank of a value is the number of members not above it. concise_select() finds the member with
 * `position` members below it, if there is one. A range includes both ends, and is empty if `first`
 * is above `last`. */
CONCISE_API uint32_t concise_rank(const concise_set *set, uint32_t value);
CONCISE_API bool concise_select(const concise_set *set, uint32_t position, uint32_t *value);
CONCISE_API uint32_t concise_count_range(const concise_set *set, uint32_t first, uint32_t last);

/* Writes the lowest members, at most `capacity`, and returns how many. The rest of the array may
 * be overwritten. */
CONCISE_API size_t concise_to_array(const concise_set *set, uint32_t *values, size_t capacity);

/* ---- Combining ----
 * Operands may differ in mode, may be views, and may be the same set. A result takes the options
 * of the left operand. */

CONCISE_API concise_status concise_and(concise_set **result, const concise_set *left,
                                       const concise_set *right);
CONCISE_API concise_status concise_or(concise_set **result, const concise_set *left,
                                      const concise_set *right);
CONCISE_API concise_status concise_xor(concise_set **result, const concise_set *left,
                                       const concise_set *right);
CONCISE_API concise_status concise_andnot(concise_set **result, const concise_set *left,
                                          const concise_set *right);

/* The result replaces `left`. With a far smaller `right`, these cost by the words that it touches,
 * plus at most one move of the others. Otherwise `left` and the result are both in memory until
 * that is complete. */
CONCISE_API concise_status concise_and_in_place(concise_set *left, const concise_set *right);
CONCISE_API concise_status concise_or_in_place(concise_set *left, const concise_set *right);
CONCISE_API concise_status concise_xor_in_place(concise_set *left, const concise_set *right);
CONCISE_API concise_status concise_andnot_in_place(concise_set *left, const concise_set *right);

/* These allocate nothing. A count costs no more than the intersection, and the cardinalities. */
CONCISE_API uint32_t concise_and_count(const concise_set *left, const concise_set *right);
CONCISE_API uint32_t concise_or_count(const concise_set *left, const concise_set *right);
CONCISE_API uint32_t concise_xor_count(const concise_set *left, const concise_set *right);
CONCISE_API uint32_t concise_andnot_count(const concise_set *left, const concise_set *right);
CONCISE_API bool concise_intersects(const concise_set *left, const concise_set *right);
CONCISE_API bool concise_is_subset(const concise_set *part, const concise_set *whole);
CONCISE_API bool concise_equals(const concise_set *left, const concise_set *right);

/* The values below `length` that are not members. `length` is at most CONCISE_MAX_VALUE + 1. */
CONCISE_API concise_status concise_not(concise_set **result, const concise_set *set,
                                       uint32_t length);

/* Time is at most all the words times log(count). An intersection starts from its smallest sets,
 * wherever they stand. With no sets, both give the empty set. NULL options stand for those of the
 * first set. */
CONCISE_API concise_status concise_or_many(concise_set **result, const concise_set *const *sets,
                                           size_t count, const concise_options *options);
CONCISE_API concise_status concise_and_many(concise_set **result, const concise_set *const *sets,
                                            size_t count, const concise_options *options);

/* ---- Iterating ----
 * An iterator stands between two members. It may be copied, needs no freeing, and is invalid
 * once its set changes. */

typedef struct concise_iterator {
    const concise_set *set; /* all fields are private */
    uint32_t word, word_start, position, reserved;
} concise_iterator;

/* Before the lowest member; after the highest. */
CONCISE_API concise_iterator concise_begin(const concise_set *set);
CONCISE_API concise_iterator concise_end(const concise_set *set);

/* Steps over one member, or returns false when there is none on that side. */
CONCISE_API bool concise_next(concise_iterator *iterator, uint32_t *value);
CONCISE_API bool concise_previous(concise_iterator *iterator, uint32_t *value);

/* Steps over the next member and all that follow it without a gap, and gives the first and the
 * last. It costs by words, however long the run is. Returns false when no member is left. */
CONCISE_API bool concise_next_run(concise_iterator *iterator, uint32_t *first, uint32_t *last);

/* Moves, in either direction, to just before the lowest member that is at least `value`. */
CONCISE_API void concise_skip_to(concise_iterator *iterator, uint32_t value);

/* concise_next() up to `capacity` times, and far faster from a few hundred values up. Returns
 * how many it wrote. The rest of the array may be overwritten. */
CONCISE_API size_t concise_read(concise_iterator *iterator, uint32_t *values, size_t capacity);

/* ---- Storing ----
 * The stored form is Apache Druid's: big-endian words with no header and no checksum. The empty
 * set is zero bytes. */

CONCISE_API size_t concise_serialized_size(const concise_set *set);

/* Writes concise_serialized_size() bytes of canonical words. */
CONCISE_API concise_status concise_serialize(const concise_set *set, void *bytes, size_t capacity);

/* Validates and canonicalises. Fails with CONCISE_BAD_LENGTH or CONCISE_OUT_OF_RANGE. */
CONCISE_API concise_status concise_deserialize(concise_set **result, const void *bytes,
                                               size_t length, const concise_options *options);

/* Validates likewise, then reads the bytes where they lie, at any alignment. They must stay
 * unchanged until the view is freed. A view allocates only its handle and index, and serves
 * wherever a set is read. The mode in `options` is that of results made from it. */
CONCISE_API concise_status concise_view(concise_set **result, const void *bytes, size_t length,
                                        const concise_options *options);

/* ---- Inspecting ---- */

/* The options in force, with CONCISE_KERNEL_FASTEST resolved. */
CONCISE_API concise_options concise_get_options(const concise_set *set);

/* A view has the words it was given, less any at the end that hold no member. */
CONCISE_API size_t concise_word_count(const concise_set *set);

/* The word at `position`, or 0 past the end. */
CONCISE_API uint32_t concise_word(const concise_set *set, size_t position);

/* Bytes asked of the allocator: handle, words, spare capacity and index. */
CONCISE_API size_t concise_memory_size(const concise_set *set);

/* NULL if the words are canonical, and the index and the counts match them; otherwise a static
 * reason. */
CONCISE_API const char *concise_check(const concise_set *set);

CONCISE_API bool concise_kernel_available(concise_kernel kernel);

/* "fastest", "paper", "portable", "avx2", "avx512", or NULL past the last kernel. */
CONCISE_API const char *concise_kernel_name(concise_kernel kernel);

#ifdef __cplusplus
}
#endif

#endif
