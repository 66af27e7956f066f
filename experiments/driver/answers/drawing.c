#include "answers.h"

#include "experiments/driver/system.h"

#include <stdlib.h>

/* The longest range is a share of the universe, and in proportion to the set, up to two of
 * Roaring's chunks. */
#define UNIVERSE_PER_RANGE 64
#define RANGE_PER_MEMBER 16
#define LONGEST_RANGE_BITS 17

static uint64_t smaller(uint64_t a, uint64_t b) { return a < b ? a : b; }

uint32_t draw_position(sorted_set set, twister *t) { return (uint32_t)twister_below(t, set.count); }

uint32_t draw_query(sorted_set set, uint32_t highest, twister *t) {
    return set.count > 0 && twister_next(t) % 2 ? set.values[draw_position(set, t)]
                                                : (uint32_t)twister_below(t, (uint64_t)highest + 1);
}

uint64_t draw_absent(sorted_set set, uint32_t highest, twister *t) {
    uint64_t within = members_below(set, (uint64_t)highest + 1);
    if (within > highest)
        return (uint64_t)set.values[set.count - 1] + 1;
    /* The member at position i has its value, less i, of the absent values below it. */
    uint64_t number = twister_below(t, (uint64_t)highest + 1 - within), low = 0, high = within;
    while (low < high) {
        uint64_t middle = low + (high - low) / 2;
        if (set.values[middle] - middle <= number)
            low = middle + 1;
        else
            high = middle;
    }
    return number + low;
}

uint64_t draw_value_to_append(sorted_set set, twister *t) {
    if (set.count == 0)
        return 0;
    uint64_t last = set.values[set.count - 1];
    uint64_t mean_gap = (last - set.values[0] + 1) / set.count;
    return last + 1 + twister_below(t, 2 * mean_gap - 1);
}

void draw_members(uint32_t *members, size_t count, sorted_set set, twister *t) {
    bool *taken = new_array(set.count, sizeof *taken);
    for (size_t drawn = 0; drawn < count;) {
        size_t position = draw_position(set, t);
        if (!taken[position])
            members[drawn++] = set.values[position];
        taken[position] = true;
    }
    free(taken);
}

/* Lengths of each number of bits are equally likely. */
void draw_range(uint32_t *ends, sorted_set set, uint64_t universe, twister *t) {
    uint64_t longest = smaller(universe / UNIVERSE_PER_RANGE, RANGE_PER_MEMBER * set.count);
    unsigned bits = 1;
    while (bits < LONGEST_RANGE_BITS && (uint64_t)2 << bits <= longest)
        bits++;
    uint64_t least = (uint64_t)1 << twister_below(t, bits);
    uint64_t length = smaller(universe, least + 1 + twister_below(t, least));
    ends[0] = (uint32_t)twister_below(t, universe - length + 1);
    ends[1] = (uint32_t)(ends[0] + length - 1);
}
