/* Combines two ascending arrays, in whichever way suits their sizes. */
#ifndef COMPETITORS_SORTED_MERGE_H
#define COMPETITORS_SORTED_MERGE_H

#include "vectors.h"

/* A vector merge takes about as long for this many values as one search does. */
#define GALLOP_BEYOND_RATIO 32

/* Writes the values that `keep` selects, or only counts them if `out` is NULL. */
INLINE size_t merge_arrays(uint32_t *out, const uint32_t *a, size_t a_size, const uint32_t *b,
                           size_t b_size, unsigned keep) {
    merger m = {a, a + a_size, b, b + b_size, out, 0};
    if (b_size * GALLOP_BEYOND_RATIO < a_size) {
        m = (merger){m.b, m.b_end, m.a, m.a_end, out, 0};
        keep = (keep & BOTH) | (keep & LEFT_ONLY) << 1 | (keep & RIGHT_ONLY) >> 1;
    }
    if ((m.a_end - m.a) * GALLOP_BEYOND_RATIO < m.b_end - m.b)
        merge_by_galloping(&m, keep);
    else
        merge_by_vectors(&m, keep, competitor_instructions);
    merge_by_values(&m, keep);
    return m.size;
}

#endif
