/* Chooses the inputs of each operation, works out their right answers, and writes both into the
 * answer key that the workers read. */
#ifndef DRIVER_ANSWERS_H
#define DRIVER_ANSWERS_H

#include "experiments/protocol/answer_key.h"
#include "generators/workload.h"

/* oracle.c: Works out right answers from sorted arrays. It shares no code with any competitor. */

/* The members that two sets share. With the sets' own digests, which are sums over their members,
 * this gives the answer to any operation on the two. */
typedef struct {
    bool is_known;
    digest contents;
} overlap;

typedef struct {
    const sorted_set *operands;
    size_t operand_count;
    const uint32_t *queries; /* These are at most MAX_QUERIES lookups, or the ends of ranges. */
    size_t query_count;
    const uint32_t *picks;  /* This has the number of the operand that each lookup asks. */
    const digest *known[2]; /* They are the first two operands' digests, or NULL if unknown. */
    overlap *remembered;    /* It is for two operands that will be asked about again, or NULL. */
    job *job;               /* on all the operands, with room for a hash of each step */
    uint64_t *hashes;
    digest universe; /* of all its values, for a complement */
} problem;

digest right_answer(operation op, problem p);

digest digest_of_universe(uint64_t universe);

uint64_t members_below(sorted_set set, uint64_t bound);

/* The caller frees the values. */
sorted_set set_without(sorted_set set, sorted_set gone);

/* job_oracle.c: Works a job out on sorted arrays. It shares no code with any competitor. */

/* Fills in each step's count, and with `hashes` that of its result. Returns the job's answer as the
 * count. */
digest work_out_job(const sorted_set *sets, size_t count, job *j, uint64_t *hashes);

/* Returns the operands of that step of the key's job. The caller frees the array and each set's
 * values. */
sorted_set *operands_of_step(const answer_key *key, size_t index, size_t *count);

/* shared_key.c: Writes an answer key, and puts it where workers can map it. */

typedef struct {
    const answer_key *key; /* NULL once released */
    int segment;
} shared_key;

typedef struct {
    uint32_t set, other;
    overlap shared;
} known_pair;

typedef struct {
    workload *w;
    set_range own; /* Its count is 0 unless further sets follow the SPEC's own. */
    keyed_set *sets;
    known_pair *known_pairs; /* It is a cache, which spares the oracle the same work twice. */
    bool has_drawn_pairs;
    keyed_job job;
    keyed_trace trace;
    uint64_t universe; /* it grows with the arguments */
    digest whole;      /* of the universe, once a complement has needed it */
    task *tasks[OPERATION_COUNT];
    size_t task_counts[OPERATION_COUNT];
    char *rest; /* what follows the sets' values in the block */
    size_t rest_offset, rest_bytes;
} key_writer;

key_writer key_begin(workload *w);

/* Returns a place where the oracle may keep what those two sets share. */
overlap *key_overlap_of(key_writer *k, uint32_t set, uint32_t other);

stretch key_add_items(key_writer *k, const void *items, size_t count, size_t size);
stretch key_add_values(key_writer *k, const uint32_t *values, size_t count);
stretch key_add_numbers(key_writer *k, const uint32_t *numbers,
                        size_t count); /* which are no values */

/* Returns numbers that were added. They stay in place until anything but a task is added. */
static inline const uint32_t *key_numbers(const key_writer *k, stretch added) {
    return (const uint32_t *)(const void *)(k->rest + (added.offset - k->rest_offset));
}

void key_add_task(key_writer *k, operation op, task input);

/* The workload's, once the oracle has worked it out. */
void key_add_job(key_writer *k, const uint64_t *hashes);

/* Frees the writer and its workload. The kernel frees the block with its last user, however that
 * one ends. */
shared_key key_share(key_writer *k, bool has_unlike_sets);
void key_release(shared_key *shared);

/* Returns zeroed shared memory, which the kernel frees with its last user. */
void *map_new_segment(size_t bytes, int *segment);

/* The answers to all the inputs of `op`, as one digest. */
digest expected_results(const answer_key *key, operation op);

/* tasks.c: Each of these adds one input of an operation to an answer key, with the oracle's answer.
 */

/* The sets from `first` to `last`. */
void pose_sets(key_writer *k, operation op, uint32_t first, uint32_t last);
void pose_listed_sets(key_writer *k, operation op, const uint32_t *listed, size_t count);

void pose_pair(key_writer *k, operation op, uint32_t set, uint32_t other);

/* The set, and one of these values, which may repeat. */
void pose_small_set(key_writer *k, operation op, uint32_t set, const uint32_t *values,
                    size_t count);

/* Several operations may share one list of lookups. */
typedef struct {
    stretch picks, queries;
} lookups;

lookups add_lookups(key_writer *k, const uint32_t *picks, const uint32_t *queries, size_t count);

/* These add one input for each MAX_QUERIES lookups. The second asks only one set. */
void pose_lookups(key_writer *k, operation op, lookups all);
void pose_queries(key_writer *k, operation op, uint32_t set, const uint32_t *values, size_t count);

/* No later argument may widen the universe. */
void pose_complement(key_writer *k, operation op, uint32_t set);

/* Each range has two of the `count`. */
void pose_ranges(key_writer *k, operation op, uint32_t set, const uint32_t *ends, size_t count);

/* The set starts with its lowest `built` values. */
void pose_append(key_writer *k, operation op, uint32_t set, size_t built);

/* `values` are distinct, in any order. A set that they are to be added to starts without them. */
void pose_edits(key_writer *k, operation op, uint32_t set, const uint32_t *values, size_t count);

/* The key's trace, which has been drawn with these answers. */
void pose_trace(key_writer *k, operation op, digest answers);

/* The workload's own. */
void pose_job(key_writer *k, operation op);

/* drawing.c: Draws the values that an operation takes beside its sets. */

#define SMALL_SET_VALUES 256

/* Half of the queries are members, and half are any value up to `highest`. */
uint32_t draw_query(sorted_set set, uint32_t highest, twister *t);

/* It is 0 for an empty set. */
uint32_t draw_position(sorted_set set, twister *t);

/* Draws a value up to `highest` that the set lacks. If it has them all, this returns the value
 * after its last member. */
uint64_t draw_absent(sorted_set set, uint32_t highest, twister *t);

/* Draws a value above the last member, at a gap like those between the members. */
uint64_t draw_value_to_append(sorted_set set, twister *t);

/* Draws `count` different members, in a random order. */
void draw_members(uint32_t *members, size_t count, sorted_set set, twister *t);

/* Draws the first and the last value of a range that is to be added to the set. */
void draw_range(uint32_t *ends, sorted_set set, uint64_t universe, twister *t);

/* picking.c: Picks sets at random, alone or in groups that are to be combined. */

typedef enum { PICK_AS_USUAL, PICK_BY_SIZE, PICK_EVENLY } pick_rule;

typedef struct {
    uint32_t sets[MOST_LISTED_SETS];
    uint32_t largest, smallest; /* These are the sizes of two of the sets. */
} set_group;

/* Many groups of one size, in the order of their sets' sizes. A sample that is spread evenly over
 * them stands for the whole far better than a random one of the same length. */
typedef struct {
    set_group *groups;
    size_t count;
    size_t size;        /* It is the number of sets in each group. */
    double mean_values; /* It counts all the sets of a group. */
} group_pool;

typedef struct {
    const workload *w;
    twister t;
    uint64_t *ends; /* If it picks by size, this has the number of values up to each set's end. */

    /* The values of one column share no row. So a table's sets are combined as a query would
     * combine them: those of some columns that hold a random row. */
    bool shares_rows;
    bool takes_neighbours; /* The sets of a group are successive, since only those overlap. */
    size_t pool_length;
    group_pool pools[MOST_LISTED_SETS + 1]; /* They are kept by the size that was asked for. */
} picker;

/* As usual, a table's sets are picked by size, and those of any other workload evenly. `factor`
 * multiplies the length of each pool. */
picker picker_for(const workload *w, const workload_spec *spec, pick_rule rule, double factor);
void picker_free(picker *p);

uint32_t pick_set(picker *p);

/* Returns groups of `size` different sets. They are smaller if the workload has too few sets, or a
 * table too few columns. */
const group_pool *pool_of_groups(picker *p, size_t size);

/* Returns `count` groups that are spread evenly over the pool, in a random order. The caller frees
 * them. */
set_group *sample_groups(picker *p, const group_pool *pool, size_t count);

/* Puts the items in a random order. */
void shuffle(twister *t, void *items, size_t count, size_t item_bytes);

/* live_sets.c: A workload's sets as the edits of a trace leave them. The workload's own stay as
 * they are. */

typedef struct {
    sorted_set *sets;
    digest *contents;
    size_t *capacities; /* It is 0 for a set that still has the workload's values. */
    size_t count;
} live_sets;

live_sets live_sets_of(const key_writer *k);
void live_sets_free(live_sets *live);

/* Adds every value from `first` to `last` that the set lacks. */
void live_add(live_sets *live, uint32_t set, uint32_t first, uint32_t last);

/* The value may be absent. */
void live_remove(live_sets *live, uint32_t set, uint32_t value);

/* trace_plan.c: Decides how long the trace of a mix is, and how many calls of each kind it has. */

/* A mix may have any timed operation, and also single queries of the workload's job. */
#define SINGLE_QUERY OPERATION_COUNT
#define CALL_KINDS (OPERATION_COUNT + 1)

typedef struct {
    double shares[CALL_KINDS]; /* They add up to 1, or are all 0 if there is no mix. */
} call_mix;

typedef struct {
    size_t segments;
    size_t calls[CALL_KINDS]; /* These are the calls in each segment. */
    size_t segment_length;
} trace_plan;

/* The oracle must have worked out the workload's job, if the mix has any of it. A mix whose trace
 * would be too long ends the program. */
trace_plan plan_trace(const call_mix *mix, picker *picks, double factor);

/* trace.c: Draws the trace of a mix: a seeded sequence of calls on the workload's sets, with the
 * right answer to each. An edit stays in its set for all the calls after it. */

/* Adds the trace to the key, and returns a digest of its answers. It may widen the universe. */
digest draw_trace(key_writer *k, const trace_plan *plan, picker *picks);

/* inputs.c: Chooses the inputs that every competitor gets on a workload. There are always so many
 * that the CPU cannot learn them, unless the user's own data is that small. */

typedef struct {
    const workload_spec *spec; /* It is NULL for the operands of a failure. */
    uint64_t seed;
    double factor; /* It multiplies the usual number of queries, pairs and edits. */

    /* With any rule but the usual one, the workload stands for an application's data. It then gets
     * no further sets, and its pairs are drawn by that rule too. */
    pick_rule pick;
    call_mix mix;
} input_rules;

/* Frees the workload. */
shared_key key_for_workload(workload *w, input_rules rules, operation_set wanted);

typedef struct {
    uint32_t *arguments; /* for each set, in place of those that are drawn; edits are distinct */
    size_t count;
    uint64_t universe; /* if it is to be wider than the values need; or 0 */
} given_inputs;

bool takes_arguments(operation op);

/* Poses one operation, with the usual inputs unless others are given. A lone set is paired with
 * itself. */
shared_key key_for_cell(workload *w, input_rules rules, operation op, given_inputs given);

/* awkward_inputs.c: Poses the conformance suite, on sets that a benchmark seldom makes. */

/* Poses every operation but a complement, with values up to `max_value`. */
shared_key key_for_conformance(uint32_t max_value);

/* Poses complements. Each result is read through, so keep `max_value` small. */
shared_key key_for_complements(uint32_t max_value);

/* Holds one set and poses no operation, since a bitset of that set is huge. */
shared_key key_for_highest_value(uint32_t max_value);

#endif
