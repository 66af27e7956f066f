/* The set interface. docs/evaluate.md is the guide, and template.c.txt the start.
 *
 * Fields are only ever added, and zero always means "not provided", so old files keep working.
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

/* Out of memory, a function that makes a set returns NULL, and one that changes a set false. */
typedef struct competitor {
    /* Required. */
    const char *name; /* lower-case letters, digits, '-' and '_' */
    void *(*build)(const uint32_t *ascending, size_t count); /* the count may be 0 */
    void (*destroy)(void *set);
    void (*iterate)(const void *set, value_visitor *visit, void *context); /* each member once */

    /* Optional. An operation that is NULL gets the status `unsupported`. */
    set_operation *set_and, *set_or, *set_xor, *set_andnot;
    uint64_t (*and_count)(const void *left, const void *right);
    void *(*union_many)(const void *const *sets, size_t count); /* one set or more */
    bool (*contains)(const void *set, uint32_t value);
    bool (*append)(void *set, uint32_t value); /* the value is above every member */
    bool (*remove)(void *set, uint32_t value); /* the value may be absent */
    size_t (*payload_bytes)(const void *set);  /* what the encoding needs, without slack */

    const char *description;
    const char *version; /* of the library behind it */
    const char *kernel;  /* the code path chosen for this CPU */
    const char *warning; /* shown in the report */
    const char *skipped; /* why it cannot run here; then only the name is required */
    uint32_t max_value;  /* 0 for any 32-bit value */
    bool is_sorted;      /* iterate() ascends, which is then checked */

    /* More optional operations. */
    bool (*and_in_place)(void *set, const void *other); /* they are two sets, never one */
    bool (*add)(void *set, uint32_t value);             /* the value is not a member */
    uint64_t (*or_count)(const void *left, const void *right);
    void *(*intersect_many)(const void *const *sets, size_t count);  /* one set or more */
    void (*decode)(const void *set, uint32_t *values, size_t count); /* all, in ascending order */
    bool (*next_geq)(const void *set, uint32_t value,
                     uint32_t *member);                /* false if there is none */
    uint64_t (*rank)(const void *set, uint32_t value); /* members not above it */
    bool (*select)(const void *set, uint32_t position, uint32_t *member); /* the lowest is at 0 */

    /* store() returns the size of the stored form, and writes it unless `bytes` is NULL. load()
     * needs it, and must validate the bytes as if it did not trust them, or set `load_trusts`. */
    size_t (*store)(const void *set, void *bytes);
    void *(*load)(const void *bytes, size_t length);

    /* Also for --count-results and jobs. Without it, results are counted outside the clock. */
    uint64_t (*cardinality)(const void *set);

    /* For the report. */
    const char *choices; /* how it is set up, where its library offers several ways */
    const char *label;   /* its name for people, such as "Hash table"; the default is `name` */
    bool is_outdated;    /* every legend and caption then says so, with the version */

    /* For `next`: the sum of the members, modulo 2^32, taken one at a time from its iterator. */
    uint32_t (*sum_one_by_one)(const void *set);

    bool (*or_in_place)(void *set, const void *other); /* as and_in_place */

    /* Opens stored bytes where they lie, as a set that is only read, and then destroyed. They are
     * aligned to STORED_SLACK bytes, and that many more may be read after them. They come from
     * store(), or from store_for_view() if the library has a separate form for this. */
    void *(*view)(const void *bytes, size_t length);
    size_t (*store_for_view)(const void *set, void *bytes);
    bool view_validates; /* the report says which do */
    bool load_trusts;    /* the library has no loader that validates */

    /* Each names another competitor. Neither counts as that one's rival. */
    const char *setup_of;   /* the same structure, set up in another way; the best of them counts */
    const char *variant_of; /* another structure, from the same code */

    const char *citation; /* for evaluation.bib: BibTeX entries, or keys in plots/references.bib */
    bool is_ours;         /* written for this harness, and not by the structure's authors */

    /* For a bitmap of fixed length. It is called before a workload's first build(), and every value
     * and argument is below the universe, which is at most 2^32. */
    void (*prepare)(uint64_t universe);

    void *(*set_not)(const void *set,
                     uint64_t universe); /* a new set of the values that it lacks */
    bool (*add_range)(void *set, uint32_t first,
                      uint32_t last); /* both ends; some may be members */

    /* Such as "a JVM", if it compiles or collects in the background. Its rows then get a warning.
     */
    const char *runtime;

    /* It says what an application installs and calls to get this set-up, and `choose` prints it. A
     * structure that `is_ours` counts as a library only if it has this. */
    const char *usage;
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

/* Gives a plain loop the widest vector instructions of the CPU that runs it, whatever --isa says.
 * instructions.h has a macro that obeys that flag. */
#if defined(__x86_64__) && defined(__GLIBC__)
#define FOR_THIS_CPU __attribute__((target_clones("avx512f", "avx2", "default")))
#else
#define FOR_THIS_CPU
#endif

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
