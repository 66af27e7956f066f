#include "inputs.h"

#include "experiments/driver/fatal.h"
#include "generators/drawing/twister.h"
#include "oracle.h"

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

static void pose_drawn(key_writer *k, uint32_t set, bool whole_passes, operation_set wanted,
                       twister *t) {
    uint32_t drawn[DRAWN_MEMBERS];
    size_t most = whole_passes ? DRAWN_MEMBERS_OF_COLLECTED_SET : DRAWN_MEMBERS;
    size_t edits = smaller(MOST_EDITS, draw_members(drawn, most, k->w->sets[set], t));
    if (wanted >> REMOVE & 1)
        pose_removal(k, set, drawn, edits);
    if (wanted >> ADD & 1)
        pose_addition(k, set, drawn, edits);
    for (size_t group = 0; group < (whole_passes ? 1 : QUERY_GROUPS_PER_SET); group++) {
        draw_queries(drawn, k->w->sets[set], k->w->highest, t);
        for (operation op = PAYLOAD; op < OPERATION_COUNT; op++)
            if (wanted >> op & 1 && op != SELECT)
                pose_queries(k, op, set, drawn, MAX_QUERIES);
        if (!(wanted >> SELECT & 1))
            continue;
        for (size_t i = 0; i < MAX_QUERIES; i++) /* hashed, so as to take no further draws */
            drawn[i] = (uint32_t)(scatter(scatter(group * MAX_QUERIES + i) + drawn[i]) %
                                  (k->w->sets[set].count + !k->w->sets[set].count));
        pose_queries(k, SELECT, set, drawn, MAX_QUERIES);
    }
}

shared_key key_for_workload(workload *w, bool whole_passes, operation_set wanted, uint64_t seed) {
    key_writer k = key_begin(w);
    twister t;
    twister_seed_with_key(&t, (uint32_t[]){(uint32_t)seed, (uint32_t)(seed >> 32)}, 2);
    for (uint32_t set = 0; set < w->count; set++) {
        for (operation op = PAYLOAD; op < OPERATION_COUNT; op++)
            if (wanted >> op & 1)
                pose_whole_set(&k, op, set);
        if (set + 1 < w->count)
            pose_pair(&k, wanted, set, set + 1);
        if (wanted >> APPEND & 1)
            pose_append(&k, set, 0);
        pose_drawn(&k, set, whole_passes, wanted, &t);
    }
    uint32_t together = (uint32_t)smaller(SETS_INTERSECTED, w->count);
    for (uint32_t first = 0; wanted >> INTERSECT_MANY & 1 && first + together <= w->count; first++)
        pose_intersection(&k, first, first + together - 1);
    for (uint32_t set = 0; wanted >> AND_SMALL & 1 && set < w->count; set++) {
        uint32_t small[SMALL_SET_VALUES];
        for (size_t i = 0; i < SMALL_SET_VALUES; i += MAX_QUERIES)
            draw_queries(small + i, w->sets[set], w->highest, &t);
        pose_small_intersection(&k, set, small, SMALL_SET_VALUES);
    }
    if (wanted >> UNION_MANY & 1)
        pose_union(&k, (uint32_t)w->count);
    return key_share(&k, whole_passes);
}
