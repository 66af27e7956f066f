/* The program around one competitor's file. */
#ifndef EXPERIMENTS_WORKER_H
#define EXPERIMENTS_WORKER_H

#include "competitors/competitor.h"
#include "experiments/protocol/answer_key.h"
#include "experiments/protocol/messages.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* heap.c: What jemalloc holds, and what memory lies outside it. Only differences mean anything. */

#define SMALLEST_PAGE 4096

/* Keeps page faults out of a heap that has stopped growing. Up to `mapped_early` bytes get their
 * pages as soon as they join the heap, and calloc() writes its zeros. */
void heap_keep_pages(size_t mapped_early);

/* Says whether jemalloc serves and counts malloc(). A competitor may bring its own. */
bool heap_is_counted(void);

/* Returns the bytes of all threads, by size class. It is exact only without thread caches. */
int64_t heap_held(void);

/* Returns the free room in jemalloc's pages. If those are large, it may be untouched. */
int64_t heap_spare(void);

/* Returns this thread's share of heap_held(). It is cheap, and exact with the caches on. */
int64_t heap_held_by_thread(void);

/* Returns the bytes that the competitor's own calls of mmap() hold. */
int64_t memory_mapped_directly(void);

/* Returns the anonymous resident bytes, less the most that jemalloc can account for. */
int64_t memory_resident_outside_heap(void);

/* Takes some blocks for good, so that all later ones lie where `seed` puts them. */
void heap_shift(uint64_t seed);

/* Returns the settings for MALLOC_CONF that other versions would refuse, or NULL. */
const char *heap_settings_for_this_version(void);

void heap_describe(char *text, size_t size);

/* bench.c: One competitor with one answer key: the sets that it has built, and the checks on them.
 */

typedef struct {
    void *bytes;
    size_t length;
} stored_form;

typedef struct {
    int64_t heap, mapped, outside; /* They are in bytes. */
} memory_use;

typedef void *set_builder(const uint32_t *ascending, size_t count);
typedef size_t set_storer(const void *set, void *bytes);

typedef struct {
    const competitor *c;
    const answer_key *key;
    set_range held;      /* These are the key's sets that this process works on. */
    void **sets;         /* room for the workload's, which are NULL until built */
    float *set_bytes;    /* the heap that building each took */
    stored_form *stored; /* likewise, for `load` and `view` */
    set_storer *stored_by;
    void *scratch; /* `decode` and `store` write here. */
    size_t scratch_bytes;
    void **slots; /* of its job, and then room to list one step's operands */
    char fallbacks[200];
    memory_use at_start; /* It is taken before the competitor can allocate, in prepare(). */
    memory_use taken;    /* by the sets, if they were weighed */
    double result_bytes, operand_bytes; /* as in `timing`, since the latest sample */
    operation_set counted;
    int socket;         /* to the driver; or 0 */
    bool probes_checks; /* a check also asks contains() for some members */
    reply outcome;      /* the first failure, if any */
} bench;

/* These return false after they record a failure in the outcome. */
bool bench_build_sets(bench *b);
bool bench_check_sets(bench *b);
bool bench_store_sets(bench *b, set_storer *store); /* unless that has stored them already */
bool expect_allocated(bench *b, bool succeeded);

/* Returns room for so many bytes, which is aligned and padded as stored bytes must be. What it held
 * may be lost. NULL if memory ran out, which is recorded. */
void *bench_scratch(bench *b, size_t bytes);

/* Frees all that the harness has allocated for the operations. */
void bench_free_scratch(bench *b);

void bench_destroy_sets(bench *b);

/* Starts the timeout anew, so that it is for one whole job and not for the warm-up too. */
void bench_reports_lap(const bench *b);

/* Returns NULL if memory ran out, and records that. */
void *build_from(bench *b, stretch values, float *heap_bytes);

/* Destroys a result, and adds its heap and that of its operands to the account. */
void destroy_and_weigh(bench *b, void *result, double operand_bytes);

/* Returns NULL if the set holds what `expected` stands for, and otherwise how it differs. */
const char *fault_in(const bench *b, const void *set, digest expected);

/* Does the same for an array, which must ascend. */
const char *fault_in_array(const uint32_t *values, digest expected);

uint64_t count_by_iterating(const competitor *c, const void *set);

/* Counting through iterate() would cost far more than any cardinality(). So the results of a
 * competitor that lacks the function are counted only when they are checked, outside the clock. */
static inline bool counts_results(const bench *b, operation op) {
    return b->counted.has[op] && b->c->cardinality;
}

/* explanation.c: Once a result is known to be wrong, works out the right one, to say where the two
 * first differ.
 */

/* This is a text such as ": 17 is missing". It is empty if the members are right, or too many. */
typedef struct {
    char text[64];
} explanation;

explanation explain_set(const competitor *c, const answer_key *key, operation op, const task *input,
                        const void *result);
explanation explain_array(const answer_key *key, operation op, const task *input,
                          const uint32_t *result);

/* Its operands and its result are in the slots. */
explanation explain_step(const competitor *c, const answer_key *key, const job_step *step,
                         void *const *slots);

/* Works out one lookup. */
uint64_t right_answer_to(const answer_key *key, operation op, uint32_t set, uint32_t query);

/* runtime.c: Names a runtime that compiles or collects in the background, or returns NULL. It is
 * the one that the competitor declares, or else a known one that this process has loaded by now. */
const char *runtime_of(const competitor *c);

/* registry.c: The competitors that this program's one file registers. */

competitor registered_competitor(size_t index);

/* Sends the facts of the program, and of each competitor. */
reply describe_program(int socket);

/* conformance.c: Does every task of one operation, and checks each result in every way that it can.
 */

/* It also looks for leaks. */
reply check_conformance(bench *b, operation op);

/* It then repeats the timed work for so long, with little else, for a profiler to see. `on_clock`
 * may be NULL, and is told as that work starts and stops. */
reply run_alone(bench *b, operation op, double nanoseconds, void (*on_clock)(bool is_running));

#endif
