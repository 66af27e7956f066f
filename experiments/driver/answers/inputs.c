#include "inputs.h"

#include "experiments/driver/fatal.h"
#include "generators/drawing/twister.h"
#include "tasks.h"

#include <stdlib.h>

/* Enough that a branch predictor cannot learn them. Collections have many sets, and need fewer. */
#define QUERY_GROUPS_PER_SET 64

/* The members of a set that are removed, or added. More than a sixteenth would change the set's
 * nature, and more than this many would take the paper's removal minutes. */
#define MOST_EDITS 1024
#define VALUES_PER_EDIT 16

/* So many are drawn, whether used or not, since the queries of a seed come from later draws. */
#define DRAWN_MEMBERS 4096
#define DRAWN_MEMBERS_OF_COLLECTED_SET 16

/* The intersection of all the sets would be empty, and soon known to be. */
#define SETS_INTERSECTED 4

#define SMALL_SET_VALUES 256

/* Of more sets, so many are timed, evenly spaced. Sizes and jobs have them all. */
#define MOST_SETS_TIMED 100000

/* Each complement is read through to be checked, and this bounds their sum. */
#define MOST_COMPLEMENTED_VALUES (1u << 29)

/* The longest range is a share of the universe, and in proportion to the set, up to two of
 * Roaring's chunks. */
#define RANGES_PER_SET 16
#define RANGES_PER_COLLECTED_SET 4
#define UNIVERSE_PER_RANGE 64
#define RANGE_PER_MEMBER 16
#define LONGEST_RANGE_BITS 17

static size_t smaller(size_t a, size_t b) { return a < b ? a : b; }

/* The first of `count` is 0, and past the last is `count`. */
static uint32_t next_timed(size_t set, size_t count) {
    size_t timed = smaller(count, MOST_SETS_TIMED),
           number = ((set + 1) * timed + count - 1) / count;
    return (uint32_t)(number * count / timed);
}

/* Half are members, and half are drawn from the workload's whole range. */
static void draw_queries(uint32_t *queries, sorted_set set, uint32_t highest, twister *t) {
    for (size_t i = 0; i < MAX_QUERIES; i++)
        queries[i] = set.count > 0 && twister_next(t) % 2
                         ? set.values[twister_below(t, set.count)]
                         : (uint32_t)twister_below(t, (uint64_t)highest + 1);
}

static size_t draw_members(uint32_t *members, size_t most, sorted_set set, twister *t) {
    size_t count = smaller(most, (set.count + VALUES_PER_EDIT - 1) / VALUES_PER_EDIT);
    bool *taken = new_array(set.count, sizeof *taken);
    for (size_t drawn = 0; drawn < count;) {
        size_t position = twister_below(t, set.count);
        if (!taken[position])
            members[drawn++] = set.values[position];
        taken[position] = true;
    }
    free(taken);
    return count;
}

/* Hashed, so as to take no further draws. */
static void turn_into_positions(uint32_t *queries, size_t group, sorted_set set) {
    for (size_t i = 0; i < MAX_QUERIES; i++)
        queries[i] = (uint32_t)(scatter(scatter(group * MAX_QUERIES + i) + queries[i]) %
                                (set.count + !set.count));
}

/* Every kind of input takes its part of one and the same stream of draws. */
static void pose_drawn(key_writer *k, operation op, bool whole_passes, uint64_t seed) {
    input_kind kind = operations[op].input;
    const workload *w = k->w;
    uint32_t drawn[DRAWN_MEMBERS];
    twister t;
    twister_seed_with_key(&t, (uint32_t[]){(uint32_t)seed, (uint32_t)(seed >> 32)}, 2);
    for (uint32_t set = 0; set < w->count; set = next_timed(set, w->count)) {
        size_t most = whole_passes ? DRAWN_MEMBERS_OF_COLLECTED_SET : DRAWN_MEMBERS;
        size_t edits = smaller(MOST_EDITS, draw_members(drawn, most, w->sets[set], &t));
        if (kind == MEMBERS_TO_ADD || kind == MEMBERS_TO_REMOVE)
            pose_edits(k, op, set, drawn, edits);
        for (size_t group = 0; group < (whole_passes ? 1 : QUERY_GROUPS_PER_SET); group++) {
            draw_queries(drawn, w->sets[set], w->highest, &t);
            if (kind == POSITIONS)
                turn_into_positions(drawn, group, w->sets[set]);
            if (kind == POSITIONS || kind == QUERIES)
                pose_queries(k, op, set, drawn, MAX_QUERIES);
        }
    }
    for (uint32_t set = 0; kind == SMALL_SETS && set < w->count; set = next_timed(set, w->count)) {
        for (size_t i = 0; i < SMALL_SET_VALUES; i += MAX_QUERIES)
            draw_queries(drawn + i, w->sets[set], w->highest, &t);
        pose_small_set(k, op, set, drawn, SMALL_SET_VALUES);
    }
}

/* Lengths of each number of bits are equally likely. */
static void pose_drawn_ranges(key_writer *k, operation op, bool whole_passes, uint64_t seed) {
    uint32_t ends[2 * RANGES_PER_SET];
    size_t count = whole_passes ? RANGES_PER_COLLECTED_SET : RANGES_PER_SET;
    twister t;
    twister_seed_with_key(&t, (uint32_t[]){(uint32_t)seed, (uint32_t)(seed >> 32), RANGES_PER_SET},
                          3);
    for (uint32_t set = 0; set < k->w->count; set = next_timed(set, k->w->count)) {
        size_t longest = smaller(k->universe / UNIVERSE_PER_RANGE,
                                 RANGE_PER_MEMBER * k->w->sets[set].count),
               bits = 1;
        while (bits < LONGEST_RANGE_BITS && (size_t)2 << bits <= longest)
            bits++;
        for (size_t i = 0; i < count; i++) {
            size_t least = (size_t)1 << twister_below(&t, bits);
            size_t length = smaller(k->universe, least + 1 + twister_below(&t, least));
            ends[2 * i] = (uint32_t)twister_below(&t, k->universe - length + 1);
            ends[2 * i + 1] = (uint32_t)(ends[2 * i] + length - 1);
        }
        pose_ranges(k, op, set, ends, 2 * count);
    }
}

static void pose_complements(key_writer *k, operation op) {
    size_t count = smaller(k->w->count, MOST_COMPLEMENTED_VALUES / k->universe);
    for (size_t i = 0; k->universe <= LARGEST_COMPLEMENTED_UNIVERSE && i < count; i++)
        pose_complement(k, op, (uint32_t)((2 * i + 1) * k->w->count / (2 * count)));
}

static void pose_successive(key_writer *k, operation op, size_t at_once) {
    at_once = smaller(at_once, k->w->count);
    for (size_t first = 0; first + at_once <= k->w->count;
         first = measures_memory(op) ? first + 1 : next_timed(first, k->w->count))
        pose_sets(k, op, (uint32_t)first, (uint32_t)(first + at_once - 1));
}

static void pose_inputs(key_writer *k, operation op, bool whole_passes, uint64_t seed) {
    switch (operations[op].input) {
    case EACH_SET:
        pose_successive(k, op, 1);
        break;
    case SETS_IN_UNIVERSE:
        pose_complements(k, op);
        break;
    case RANGES_TO_ADD:
        pose_drawn_ranges(k, op, whole_passes, seed);
        break;
    case FOUR_SETS:
        for (size_t i = 0; i < k->w->fours.count; i++)
            pose_listed_sets(k, op, k->w->fours.sets + i * k->w->fours.size, k->w->fours.size);
        if (k->w->fours.count == 0)
            pose_successive(k, op, SETS_INTERSECTED);
        break;
    case ALL_SETS:
        pose_successive(k, op, k->w->count);
        break;
    case WHOLE_JOB:
        pose_job(k, op);
        break;
    case PAIRS:
    case PAIRS_TO_CHANGE:
        for (size_t i = 0; i < k->w->pairs.count; i++)
            pose_pair(k, op, k->w->pairs.sets[2 * i], k->w->pairs.sets[2 * i + 1]);
        for (uint32_t set = 0; !k->w->pairs.count && set + 1 < k->w->count;
             set = next_timed(set, k->w->count))
            pose_pair(k, op, set, set + 1);
        break;
    case VALUES_TO_APPEND:
        for (uint32_t set = 0; set < k->w->count; set = next_timed(set, k->w->count))
            pose_append(k, op, set, 0);
        break;
    case SMALL_SETS:
    case QUERIES:
    case POSITIONS:
    case MEMBERS_TO_ADD:
    case MEMBERS_TO_REMOVE:
        pose_drawn(k, op, whole_passes, seed);
    }
}

shared_key key_for_workload(workload *w, bool whole_passes, operation_set wanted, uint64_t seed) {
    key_writer k = key_begin(w);
    FOR_EACH_OPERATION (op)
        if (wanted.has[op])
            pose_inputs(&k, op, whole_passes, seed);
    return key_share(&k, whole_passes);
}

bool takes_arguments(operation op) {
    input_kind kind = operations[op].input;
    return kind == SMALL_SETS || kind == QUERIES || kind == POSITIONS || kind >= MEMBERS_TO_ADD;
}

static void pose_given(key_writer *k, operation op, uint32_t set, const uint32_t *values,
                       size_t count) {
    input_kind kind = operations[op].input;
    if (kind == SMALL_SETS)
        pose_small_set(k, op, set, values, count);
    else if (changes_sets(op))
        (kind == RANGES_TO_ADD ? pose_ranges : pose_edits)(k, op, set, values, count);
    else
        for (size_t i = 0; i < count; i += MAX_QUERIES)
            pose_queries(k, op, set, values + i, smaller(MAX_QUERIES, count - i));
}

shared_key key_for_cell(workload *w, bool whole_passes, operation op, given_inputs given,
                        uint64_t seed) {
    input_kind kind = operations[op].input;
    key_writer k = key_begin(w);
    k.universe = given.universe > k.universe ? given.universe : k.universe;
    for (uint32_t set = 0; given.count > 0 && set < w->count; set++)
        pose_given(&k, op, set, given.arguments, given.count);
    if (w->count == 1 && (kind == PAIRS || kind == PAIRS_TO_CHANGE))
        pose_pair(&k, op, 0, 0);
    else if (given.count == 0)
        pose_inputs(&k, op, whole_passes, seed);
    return key_share(&k, whole_passes);
}
