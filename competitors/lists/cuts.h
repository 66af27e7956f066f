/* Where to cut a list into partitions: Ottaviano and Venturini's approximate shortest path.
 *
 * An edge is a partition, and its length is its size. Of the edges that leave one place, only the
 * longest under each of a few bounds is tried. They try every place, which takes over 100 ns a
 * value. Here the places are every 32nd, and those where the list's density changes sharply. */
#ifndef COMPETITORS_LISTS_CUTS_H
#define COMPETITORS_LISTS_CUTS_H

#include "partition.h"

#include <stdlib.h>

#define BITS_PER_PARTITION 64
#define EPSILON_1 0.03 /* the highest bound is the bits per partition over this */
#define EPSILON_2 0.3  /* each bound is this much above the one before */
#define MOST_BOUNDS 16

#define VALUES_PER_PLACE 32
#define LONG_RUN 32
#define NEAR_VALUES 3
#define LEAST_JUMP 12

/* Whether the gap before values[i] borders on a long run, or dwarfs those on one side of it. */
INLINE bool is_jump(const uint32_t *values, size_t count, size_t i) {
    if (i < LONG_RUN || i + LONG_RUN >= count)
        return true;
    uint32_t gap = values[i] - values[i - 1], before = values[i - 1] - values[i - 1 - NEAR_VALUES],
             after = values[i + NEAR_VALUES] - values[i];
    return ((gap >= LEAST_JUMP) & (gap / 4 >= (before < after ? before : after))) |
           ((gap > 1) & ((values[i - 1] - values[i - LONG_RUN] < LONG_RUN) |
                         (values[i + LONG_RUN] - values[i] == LONG_RUN)));
}

typedef struct {
    uint32_t position;  /* of the value that it comes before */
    uint32_t base;      /* of a partition that starts here */
    uint32_t came_from; /* on the shortest path so far */
    uint64_t bits;      /* that path's length */
} cut_place;

/* A jump is best left to a partition of one value, so it has a place on each side. The stride is a
 * power of two. Without `places`, they are only counted. */
INLINE size_t find_places(cut_place *places, const uint32_t *values, size_t count, size_t stride) {
    size_t found = 0;
    bool follows_jump = false;
    for (size_t i = 0; i <= count; i++) {
        bool jumps = is_jump(values, count, i);
        if (jumps || follows_jump || (i & (stride - 1)) == 0) {
            if (places)
                places[found] = (cut_place){(uint32_t)i, i ? values[i - 1] + 1 : values[0], 0,
                                            i ? UINT64_MAX : 0};
            found++;
        }
        follows_jump = jumps;
    }
    return found;
}

/* Returns the edge's own length. */
INLINE uint64_t try_edge(cut_place *places, size_t from, size_t to) {
    uint32_t count = places[to].position - places[from].position;
    uint64_t bits =
        BITS_PER_PARTITION + partition_at(0, places[from].base, places[to].base - 1, count).end;
    if (places[from].bits + bits < places[to].bits) {
        places[to].bits = places[from].bits + bits;
        places[to].came_from = (uint32_t)from;
    }
    return bits;
}

INLINE void find_shortest_path(cut_place *places, size_t last) {
    uint64_t bounds[MOST_BOUNDS] = {BITS_PER_PARTITION};
    size_t reaches[MOST_BOUNDS] = {0}, classes = 1;
    for (; (double)bounds[classes - 1] < BITS_PER_PARTITION / EPSILON_1; classes++)
        bounds[classes] = (uint64_t)((double)bounds[classes - 1] * (1 + EPSILON_2));
    try_edge(places, 0, last);
    for (size_t from = 0; from < last; from++) {
        size_t to = from + 1;
        uint64_t bits = try_edge(places, from, to);
        for (size_t i = 0; i < classes; i++) {
            if (reaches[i] > to)
                bits = try_edge(places, from, to = reaches[i]);
            while (to < last && bits <= bounds[i])
                bits = try_edge(places, from, ++to);
            reaches[i] = to - 1;
        }
    }
}

/* Returns the position of each partition's last value, for the caller to free; or NULL. The list
 * is not empty. */
PER_INSTRUCTION_SET(uint32_t *, find_cuts,
                    (const uint32_t *values, size_t count, size_t *partitions),
                    (values, count, partitions)) {
    size_t last = find_places(NULL, values, count, VALUES_PER_PLACE) - 1;
    cut_place *places = calloc(last + 1, sizeof *places);
    if (!places)
        return NULL;
    find_places(places, values, count, VALUES_PER_PLACE);
    find_shortest_path(places, last);
    size_t found = 1;
    for (size_t at = places[last].came_from; at > 0; at = places[at].came_from)
        found++;
    uint32_t *ends = malloc(found * sizeof *ends);
    *partitions = found;
    for (size_t at = last; ends && found > 0; at = places[at].came_from)
        ends[--found] = places[at].position - 1;
    free(places);
    return ends;
}

#endif
