/* The set interface. docs/evaluate.md is the guide, and template.c.txt the start.
 *
 * Set the fields by name. One that you leave at zero is not provided.
 * Each file becomes a program of its own. Allocate with malloc() or new, on any thread: jemalloc
 * serves those, and `heap` sees no other memory.
 *
 * An adapter may not remember results or answers. The harness repeats its inputs, so a remembered
 * one would be timed in place of the work. It may put work off until a set is first read. The
 * harness then times that work with the call that caused it, and weighs sets after reading them. */
#ifndef COMPETITOR_H
#define COMPETITOR_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Receives some of a set's members. */
typedef void value_visitor(void *context, const uint32_t *values, size_t count);

/* Makes a new set and leaves the operands, which may be one set, as they were. */
typedef void *set_operation(const void *left, const void *right);

/* If memory runs out, a function that makes a set returns NULL, and one that changes a set returns
 * false. An operation whose function is NULL gets the status `unsupported`. */
typedef struct competitor {
    /* 1. These four are required. */

    /* The name has lower-case letters, digits, '-' and '_'. */
    const char *name;
    /* Makes a set of the values. The count may be 0. */
    void *(*build)(const uint32_t *ascending, size_t count);
    void (*destroy)(void *set);
    /* Gives each member to the visitor once. */
    void (*iterate)(const void *set, value_visitor *visit, void *context);

    /* 2. These say what the structure can hold. */

    /* The highest value that a set can have. If it is 0, any 32-bit value will do. */
    uint32_t max_value;
    /* Set this if iterate() gives the members in ascending order. The harness then checks that. */
    bool is_sorted;
    /* A bitmap of fixed length learns its length here, before a workload's first build(). Every
     * value and argument is below the universe, which is at most 2^32. */
    void (*prepare)(uint64_t universe);

    /* 3. These make a new set, and leave their operands as they were. */

    set_operation *set_and, *set_or, *set_xor, *set_andnot;
    /* Makes the set of the values below the universe that the set lacks. */
    void *(*set_not)(const void *set, uint64_t universe);
    /* These two take one set or more. */
    void *(*intersect_many)(const void *const *sets, size_t count);
    void *(*union_many)(const void *const *sets, size_t count);

    /* 4. These answer questions. */

    /* Jobs and --count-results call this too. Without it, results are counted outside the clock. */
    uint64_t (*cardinality)(const void *set);
    /* These two return the size of an intersection or a union, without making it. */
    uint64_t (*and_count)(const void *left, const void *right);
    uint64_t (*or_count)(const void *left, const void *right);
    bool (*contains)(const void *set, uint32_t value);
    /* Finds the lowest member that is not below the value. It returns false if there is none. */
    bool (*next_geq)(const void *set, uint32_t value, uint32_t *member);
    /* Returns the number of members that are not above the value. */
    uint64_t (*rank)(const void *set, uint32_t value);
    /* Finds the member at that position, where the lowest is at 0. It returns false past the end.
     */
    bool (*select)(const void *set, uint32_t position, uint32_t *member);

    /* 5. These read all the members out. */

    /* Writes the set's `count` members in ascending order. */
    void (*decode)(const void *set, uint32_t *values, size_t count);
    /* Returns the sum of the members, modulo 2^32. It takes them one at a time from the library's
     * iterator, for the operation `next`. */
    uint32_t (*sum_one_by_one)(const void *set);

    /* 6. These change a set. */

    /* Adds a value that is above every member. */
    bool (*append)(void *set, uint32_t value);
    /* Adds a value that is not a member. */
    bool (*add)(void *set, uint32_t value);
    /* Adds the values from `first` to `last`, with both ends. Some may be members already. */
    bool (*add_range)(void *set, uint32_t first, uint32_t last);
    /* Removes a value, which may be absent. */
    bool (*remove)(void *set, uint32_t value);
    /* The two operands of these are never the same set. */
    bool (*and_in_place)(void *set, const void *other);
    bool (*or_in_place)(void *set, const void *other);

    /* 7. These measure and store a set. */

    /* Returns the bytes that the encoding needs, without any spare room. */
    size_t (*payload_bytes)(const void *set);
    /* Returns the size of the stored form, and writes that form unless `bytes` is NULL. */
    size_t (*store)(const void *set, void *bytes);
    /* Makes a set from what store() wrote. It must validate the bytes as if it did not trust them.
     * If the library has no such loader, set `load_trusts`. */
    void *(*load)(const void *bytes, size_t length);
    bool load_trusts;
    /* Opens stored bytes where they lie, as a set that is only read, and then destroyed. They are
     * aligned to STORED_SLACK bytes, and that many more may be read after them. They come from
     * store(), or from store_for_view() if the library has a separate form for this. */
    void *(*view)(const void *bytes, size_t length);
    size_t (*store_for_view)(const void *set, void *bytes);
    /* Set this if view() validates the bytes. The report says which views do. */
    bool view_validates;

    /* 8. These describe the structure in reports. */

    /* The label is its name for people, such as "Hash table". The default is `name`. */
    const char *label;
    const char *description;
    /* This is the version of the library behind it. */
    const char *version;
    /* This names the code path that was chosen for this CPU. */
    const char *kernel;
    /* This says how it is set up, where its library offers several ways. */
    const char *choices;
    /* This says what an application installs and calls to get this set-up, and `choose` prints it.
     * A structure that `is_ours` counts as a library only if it has this. */
    const char *usage;
    /* This has BibTeX entries for evaluation.bib, or keys of those in plots/references.bib. */
    const char *citation;
    /* Set this if it was written for this harness, and not by the structure's authors. */
    bool is_ours;

    /* 9. Each of these names another competitor, which then does not count as a rival. */

    /* That one is the same structure, set up in another way. Reports take the best of them. */
    const char *setup_of;
    /* That one is another structure, made from the same code. */
    const char *variant_of;

    /* 10. These warn the reader. */

    const char *warning;
    /* Set this if a current version may be much faster. No win over it is then claimed. */
    bool is_outdated;
    /* Names a runtime that compiles or collects in the background, such as "a JVM". */
    const char *runtime;
    /* Says why it cannot run here. Only the name is then required. */
    const char *skipped;
} competitor;

/* A zeroed entry, which `describe` fills in when the harness first needs it. */
void competitor_register(void (*describe)(competitor *));

/* COMPETITOR(any_identifier) { c->name = "..."; ... } */
#define COMPETITOR(identifier)                                             \
    static void describe_##identifier(competitor *c);                      \
    __attribute__((constructor)) static void register_##identifier(void) { \
        competitor_register(describe_##identifier);                        \
    }                                                                      \
    static void describe_##identifier(competitor *c)

/* The same for each value of a tuning parameter. The first keeps the name that `describe` gives it.
 * The others are NAME-VALUE, and its set-ups. */
void competitor_register_family(void (*describe)(competitor *, double value), const char *parameter,
                                const double *values, size_t count);

/* COMPETITOR_FAMILY(block, 64, 16, 256) { block_size = (size_t)block; c->name = "..."; ... }
 * A process serves one value, so the block may keep that in a global. */
#define COMPETITOR_FAMILY(parameter, ...)                                       \
    static void describe_by_##parameter(competitor *c, double parameter);       \
    __attribute__((constructor)) static void register_by_##parameter(void) {    \
        static const double values[] = {__VA_ARGS__};                           \
        competitor_register_family(describe_by_##parameter, #parameter, values, \
                                   sizeof values / sizeof *values);             \
    }                                                                           \
    static void describe_by_##parameter(competitor *c, double parameter)

/* decode() may write this many values past the last. */
#define DECODE_SLACK 64

#define STORED_SLACK 64

/* Gathers members for a visitor, for a structure that finds them one at a time. */
#define BATCH_VALUES 2048

typedef struct {
    value_visitor *visit;
    void *context;
    size_t count;
    uint32_t values[BATCH_VALUES];
} value_batch;

static inline void batch_begin(value_batch *batch, value_visitor *visit, void *context) {
    batch->visit = visit;
    batch->context = context;
    batch->count = 0;
}

static inline void batch_flush(value_batch *batch) {
    batch->visit(batch->context, batch->values, batch->count);
    batch->count = 0;
}

static inline void batch_add(value_batch *batch, uint32_t value) {
    batch->values[batch->count++] = value;
    if (batch->count == BATCH_VALUES)
        batch_flush(batch);
}

#ifdef __cplusplus
}
#endif

#endif
