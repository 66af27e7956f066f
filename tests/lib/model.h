/* A trivial set to hold the library against, and helpers that compare the two. */
#ifndef TESTS_MODEL_H
#define TESTS_MODEL_H

#include "../testing.h"

#include <concise.h>

#define MAX CONCISE_MAX_VALUE
#define assert_ok(call) assert_int_equal(call, CONCISE_OK)

/* Members run from edges[0] up to edges[1], from edges[2] up to edges[3], and so on. */
typedef struct {
    uint32_t *edges;
    size_t count, capacity;
} model;

typedef struct {
    const char *name;
    unsigned truth_table; /* bit 2 * in_left + in_right */
    concise_status (*make)(concise_set **, const concise_set *, const concise_set *);
    concise_status (*in_place)(concise_set *, const concise_set *);
    uint32_t (*count)(const concise_set *, const concise_set *);
} binary_operation;

enum { AND, OR, XOR, ANDNOT, OPERATION_COUNT };
extern const binary_operation operations[OPERATION_COUNT];

/* The range lies above every member. */
void model_append(model *m, uint32_t first, uint32_t last);
model model_range(uint32_t first, uint32_t last);
model model_parse(const char *text); /* "3,5,31-93" or "empty" */
model model_combine(int operation, const model *left, const model *right);
void model_update(model *m, int operation, const model *right);
bool model_contains(const model *m, uint32_t value);
uint32_t model_rank(const model *m, uint32_t value);
uint32_t *model_values(const model *m, size_t most, size_t *count);
uint32_t *model_words(const model *m, concise_mode mode, size_t *count);
void model_free(model *m);

/* Stretches of sparse, dense, nearly full, full and empty blocks, from `first` on. */
model model_random(uint64_t *seed, uint32_t first, uint32_t ranges);

model evenly_spread(uint64_t *seed, uint32_t count, uint32_t longest_gap);

/* Each of the four lengths is drawn up to that many values. */
typedef struct {
    uint32_t cluster, gap, run, hole;
} texture;

/* Sets from one `layout` have their clusters at the same offsets. */
model clustered(uint64_t *seed, uint64_t layout, texture longest, uint32_t range);

/* Of literals and of runs, short and long, near and far apart. */
enum { TEXTURES = 11 };
extern const texture textures[TEXTURES];

model complement_of(model m); /* it takes the model */

uint32_t random_below(uint64_t *seed, uint32_t bound);

/* TEST_SEED in the environment, or 1. */
uint64_t base_seed(void);

/* Bytes at an odd address that end where their allocation ends. */
typedef struct {
    unsigned char *allocation, *bytes;
    size_t length;
} stored_bytes;

stored_bytes store_words(const uint32_t *words, size_t count);

stored_bytes store_canonically(const model *m, concise_mode mode);

/* Valid words for the model that are far from canonical. */
stored_bytes store_sloppily(const model *m, uint64_t *seed);

concise_set *set_from_model(const model *m, const concise_options *options);
void assert_words(const concise_set *set, const uint32_t *words, size_t count);
void assert_matches(const concise_set *set, const model *m);

/* Each operation, its count and its form in place, with `b` in both modes and as a view. It
 * also unites all those forms at once. */
void check_operations(const model *a, const model *b, const concise_options *options,
                      uint64_t *seed);

bool has_kernel(const char *name);
void skipped(void **state);

/* Registers a test once for each kernel. One that this CPU lacks is skipped before it can allocate.
 */
#define ON_KERNEL(test, kernel)                                                            \
    {                                                                                      \
        .name = #test " on " #kernel, .test_func = has_kernel(#kernel) ? (test) : skipped, \
        .initial_state = #kernel                                                           \
    }
#define ON_TUNED_KERNELS(test) \
    ON_KERNEL(test, portable), ON_KERNEL(test, avx2), ON_KERNEL(test, avx512)
#define ON_EVERY_KERNEL(test) ON_KERNEL(test, paper), ON_TUNED_KERNELS(test)

/* With the kernel that the test was registered for. */
concise_options options_for(void **state, bool wah);

#endif
