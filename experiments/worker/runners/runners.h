/* A runner calls one of the competitor's functions under the clock, and checks its results. Each
 * row of operations.def names one. */
#ifndef WORKER_RUNNERS_H
#define WORKER_RUNNERS_H

#include "experiments/worker/timing/stopwatch.h"
#include "experiments/worker/worker.h"

/* deferred.c: Makes a structure do the work that it has put off until a set's first read.
 *
 * Such work belongs to the call that caused it. A result is read by iterate(). A set that was built
 * or edited is there to be asked, so it is also read by contains(). */

/* One kind of read, which was done twice on a new set. */
typedef struct {
    double first, second; /* nanoseconds */
    bool took_memory;     /* The first read changed the heap. */
} read_times;

typedef struct {
    deferral kinds; /* These are the reads that each new set gets. */

    /* A survey leaves the reads wholly out of the time, and looks at the latest ones here. */
    bool is_surveyed;
    bool forgets_branches; /* The branch predictor is made to forget before each read. */
    read_times iteration, lookup;
} first_reads;

/* Call these under the clock. They leave out the cost of the reading itself, and so add only the
 * work that was put off. `like` is a set of the key that has much the same members. */
void charge_for_result(const bench *b, first_reads *reads, const void *result);
void charge_for_set(const bench *b, first_reads *reads, const void *set, size_t like);

/* Call this outside the clock, so that what building has put off is not charged to the next call.
 */
void finish_building(const bench *b, const first_reads *reads, const void *set, size_t like);

/* Asks each of the workload's sets one question of that kind, if it is a question and the
 * competitor has the function. Any index that the first question builds is then there. */
void ask_each_set(const bench *b, operation op);

/* rotation.c: Goes round an operation's inputs, with the clock and the checks that every batch
 * needs. */

/* Operands that are built for one use are timed several to a reading of the clock: as many as stay
 * in a core's cache. */
#define GROUP_SETS 16
#define GROUP_BYTES (256 << 10)

/* An operation's inputs, which are taken in a circle from one batch to the next. */
typedef struct {
    bench *b;
    operation op;
    const task *tasks;
    size_t count, first, next;
    size_t checked;      /* so many from `first` on have been run and checked */
    size_t checks_until; /* New sets are read back until so many have been checked. */
    size_t step;         /* of a job, which a batch may leave unfinished */
    size_t trace_end;    /* A replay of the mix ends before this call. `step` is its next one. */
    bool is_brief;       /* a change has been seen to take little time */
    bool checks_last;    /* of a batch's results, even if its input has been checked before */
    bool has_room;       /* The bench's scratch space is large enough for every input. */
    first_reads reads;

    /* These are the small operands of `and-small`, by their inputs' numbers modulo GROUP_SETS. */
    void *small_sets[GROUP_SETS];
    float small_set_bytes[GROUP_SETS];
} rotation;

/* This marks a loop that several runners share, so that each gets its own copy. */
#define SPECIALISED __attribute__((always_inline)) static inline

/* The operation must have an input. `first` is taken modulo their number. */
rotation rotation_of(bench *b, operation op, size_t first);

/* Records a wrong result of the input, and returns false. */
__attribute__((format(printf, 3, 4))) bool record_fault(rotation *r, const task *input,
                                                        const char *format, ...);

/* These do that unless the result has just the right members. */
bool expect_members(rotation *r, const task *input, const void *set);
bool expect_values(rotation *r, const task *input, const uint32_t *ascending);

/* Asks cardinality(), and so is brief enough to be called under the clock. */
static inline bool expect_count(rotation *r, const task *input, const void *set) {
    return r->b->c->cardinality(set) == input->expected.count ||
           (expect_members(r, input, set) &&
            record_fault(r, input, "the wrong number of members, by cardinality()"));
}

static inline const task *take_task(rotation *r) {
    const task *taken = &r->tasks[r->next];
    r->next = r->next + 1 == r->count ? 0 : r->next + 1;
    return taken;
}

static inline void count_as_checked(rotation *r) { r->checked += r->checked < r->count; }

static inline bool owes_check(const rotation *r) { return r->checked < r->checks_until; }

/* runners.c: Joins each operation to its runner and to the competitor's function.
 *
 * A runner takes the rotation, a number of inputs, and that function, so the compiler checks that
 * a row's field suits its runner. They are in sizes.h, makers.h, questions.h, changes.h, jobs.h
 * and mix.h.
 */

bool provides(const competitor *c, operation op);

/* Runs `count` inputs, or steps of a job; or more, if they are alike and come in groups. The result
 * is meaningless unless the bench's outcome is still OK afterwards. */
measurement run_batch(rotation *r, size_t count);

/* The count that covers all the work once. */
size_t pass_length(const rotation *r);

/* The least count that is timed as well as any other. */
size_t least_batch(const rotation *r);

/* sizes.c: The runners of the memory operations. They take all the sets at once. */

/* Call it before the competitor's prepare(), so that a pool which that makes is weighed too. */
void begin_weighing(bench *b);

/* Builds the sets, checks them and asks each of them every kind of question once. It keeps what
 * they then hold for weigh_heap(). */
bool build_and_weigh_sets(bench *b);

/* Returns whether jemalloc sees the sets that were weighed. If not, it records why. */
bool heap_holds_the_sets(rotation *r);

measurement weigh_encodings(rotation *r, size_t count, size_t (*bytes_of)(const void *set));
measurement weigh_stored(rotation *r, size_t count, set_storer *store);
measurement weigh_heap(rotation *r, size_t count, set_builder *built_by);
measurement weigh_results(rotation *r, size_t count, set_operation *make);

/* makers.c: The runners that make something new from the workload's sets, and free it. */

typedef void *many_operation(const void *const *sets, size_t count);
typedef void *set_loader(const void *bytes, size_t length);
typedef void *set_complementer(const void *set, uint64_t universe);
typedef void set_decoder(const void *set, uint32_t *values, size_t count);

measurement make_from_pair(rotation *r, size_t count, set_operation *make);
measurement make_with_small_set(rotation *r, size_t count, set_operation *make);
measurement make_from_many(rotation *r, size_t count, many_operation *make);
measurement make_from_values(rotation *r, size_t count, set_builder *make);
measurement make_from_stored(rotation *r, size_t count, set_loader *make);
measurement make_view(rotation *r, size_t count, set_loader *make);
measurement make_array(rotation *r, size_t count, set_decoder *make);
measurement make_complement(rotation *r, size_t count, set_complementer *make);
measurement make_bytes(rotation *r, size_t count, set_storer *make);

/* questions.c: The runners whose answer is a number. Each answer is compared with the right one
 * under the clock, since stopping the clock would cost far more than that. */

typedef uint64_t pair_counter(const void *left, const void *right);
typedef uint64_t set_counter(const void *set);
typedef bool query_tester(const void *set, uint32_t query);
typedef uint64_t query_counter(const void *set, uint32_t query);
typedef bool member_finder(const void *set, uint32_t query, uint32_t *member);
typedef void set_iterator(const void *set, value_visitor *visit, void *context);
typedef uint32_t set_summer(const void *set);

SPECIALISED uint64_t member_found(member_finder *ask, const void *set, uint32_t query) {
    uint32_t member;
    return ask(set, query, &member) ? member : NO_MEMBER;
}

typedef struct {
    uint32_t sum; /* modulo 2^32 */
    size_t count;
} tally;

tally tally_of(set_iterator *iterate, const void *set);

measurement count_of_pair(rotation *r, size_t count, pair_counter *ask);
measurement count_of_set(rotation *r, size_t count, set_counter *ask);
measurement test_queries(rotation *r, size_t count, query_tester *ask);
measurement count_at_queries(rotation *r, size_t count, query_counter *ask);
measurement find_members(rotation *r, size_t count, member_finder *ask);
measurement sum_in_batches(rotation *r, size_t count, set_iterator *ask);
measurement sum_singly(rotation *r, size_t count, set_summer *ask);

/* changes.c: The runners that change a set. Each use gets sets that are built for it, untimed. */

typedef bool set_changer(void *set, const void *other);
typedef bool value_changer(void *set, uint32_t value);
typedef bool range_changer(void *set, uint32_t first, uint32_t last);

measurement change_by_set(rotation *r, size_t count, set_changer *apply);
measurement change_by_ranges(rotation *r, size_t count, range_changer *apply);

/* The first times all of an input's values, and the second all but the first few. */
measurement fill_by_values(rotation *r, size_t count, value_changer *apply);
measurement change_by_values(rotation *r, size_t count, value_changer *apply);

/* fallbacks.c: What a job does where a competitor lacks the best call for a step. */

/* A `kind` is STEP_AND, STEP_OR or STEP_ANDNOT. A result is NULL if memory runs out. */
typedef struct {
    uint32_t *values;
    size_t count;
} value_list;

/* Returns the members in ascending order, for the caller to free. They are NULL if memory ran out.
 */
value_list members_of(const competitor *c, const void *set);

void *combine_pair(const competitor *c, step_kind kind, const void *left, const void *right);
void *combine_by_pairs(const competitor *c, step_kind kind, const void *const *sets, size_t count);

/* Names the calls that these steps would have used, and what stands in; or leaves `text` empty. */
void describe_fallbacks(const competitor *c, const job_step *steps, size_t count, char *text,
                        size_t size);

/* jobs.c: The runner that replays a job's steps through the set interface. */

/* Every competitor can run one, since it can iterate and build. */
measurement replay_job(rotation *r, size_t count, set_builder *build);

/* Takes those steps of the queries in the key's trace. It returns false after it records a failure.
 */
bool take_traced_steps(rotation *r, size_t first, size_t end, bool checks);

void drop_job_results(bench *b);

/* traced_calls.c: Makes the calls of a trace, as an application would make them. */

/* Makes the calls from `first` up to `end`, and returns how many of them end a call of the mix.
 * Every number that comes back is compared with the right one. If it `checks`, the members of every
 * result are too. It stops at the first failure, which it records. */
size_t make_calls(rotation *r, size_t first, size_t end, bool checks);

/* mix.c: The runners that replay the trace of a mix. A replay leaves its edits in the workload's
 * sets, and those are built again, outside the clock, before the next one. */

/* Makes the next `count` calls. */
measurement replay_mix(rotation *r, size_t count, set_builder *build);

/* Weighs the sets as the whole trace leaves them. */
measurement weigh_after_mix(rotation *r, size_t count, set_builder *build);

/* Makes every replay end with the segment that is under way. Returns how many calls are left of it.
 */
size_t shorten_replay(rotation *r);

#endif
