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

static size_t smaller(size_t a, size_t b) { return a < b ? a : b; }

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
    for (uint32_t set = 0; set < w->count; set++) {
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
    for (uint32_t set = 0; kind == SMALL_SETS && set < w->count; set++) {
        for (size_t i = 0; i < SMALL_SET_VALUES; i += MAX_QUERIES)
            draw_queries(drawn + i, w->sets[set], w->highest, &t);
        pose_small_set(k, op, set, drawn, SMALL_SET_VALUES);
    }
}

static void pose_successive(key_writer *k, operation op, size_t at_once) {
    at_once = smaller(at_once, k->w->count);
    for (size_t first = 0; first + at_once <= k->w->count; first++)
        pose_sets(k, op, (uint32_t)first, (uint32_t)(first + at_once - 1));
}

static void pose_inputs(key_writer *k, operation op, bool whole_passes, uint64_t seed) {
    switch (operations[op].input) {
    case EACH_SET:
        pose_successive(k, op, 1);
        break;
    case FOUR_SETS:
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
        for (uint32_t set = 0; set + 1 < k->w->count; set++)
            pose_pair(k, op, set, set + 1);
        break;
    case VALUES_TO_APPEND:
        for (uint32_t set = 0; set < k->w->count; set++)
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
