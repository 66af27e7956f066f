/* The two vector merges.
 *
 * vectors.h includes this once for each width, with NAME() for that width's functions, LANES,
 * TARGET and the type `vector`. */

TARGET INLINE void NAME(match)(merger *shared, bool keeps_both, bool stores) {
    merger m = *shared;
    if (m.a_end - m.a < LANES || m.b_end - m.b < LANES)
        return;
    const uint32_t *last_a = m.a_end - LANES, *last_b = m.b_end - LANES;
    for (unsigned matched = 0; m.a <= last_a && m.b <= last_b;) {
        vector values = NAME(load)(m.a);
        matched |= NAME(matching_lanes)(values, m.b);
        uint64_t a_top = m.a[LANES - 1], b_top = m.b[LANES - 1];
        uint64_t a_stays = (b_top - a_top) >> 32,
                 b_stays = (a_top - b_top) >> 32; /* 32 ones, or 0 */
        unsigned kept = (keeps_both ? matched : matched ^ ((1u << LANES) - 1)) & ~(unsigned)a_stays;
        m.size += stores ? NAME(store_lanes)(m.out + m.size, values, kept)
                         : (size_t)__builtin_popcount(kept);
        matched &= (unsigned)a_stays;
        m.a += ~a_stays & LANES;
        m.b += ~b_stays & LANES;
    }
    while (m.a < m.a_end && m.b > shared->b && m.b[-1] >= *m.a)
        m.b--;
    *shared = m;
}

/* Intersection and difference, by comparing every value of one vector with every value of another.
 */
TARGET static void NAME(merge_by_matching)(merger *m, bool keeps_both) {
    if (!m->out)
        NAME(match)(m, true, false);
    else if (keeps_both)
        NAME(match)(m, true, true);
    else
        NAME(match)(m, false, true);
}

/* Sorts a vector that rises and then falls. */
TARGET INLINE vector NAME(sort_bitonic)(vector v) {
#if LANES > 8
    v = NAME(order_pairs)(v, 8);
#endif
    return NAME(order_pairs)(NAME(order_pairs)(NAME(order_pairs)(v, 4), 2), 1);
}

/* Union and symmetric difference, by a bitonic merging network. Each step merges a further vector
 * of one operand with the higher half of the step before. */
TARGET static void NAME(merge_by_network)(merger *shared, bool keeps_both) {
    merger m = *shared;
    if (m.a_end - m.a < 2 * LANES || m.b_end - m.b < LANES)
        return;
    vector high = NAME(load)(m.a), low = NAME(broadcast)((*m.a < *m.b ? *m.a : *m.b) - 1);
    for (m.a += LANES; m.a_end - m.a >= LANES && m.b_end - m.b >= LANES;) {
        size_t a_step = -(size_t)(*m.a <= *m.b) & LANES;
        vector next = NAME(reverse)(NAME(load)(a_step ? m.a : m.b)), before = low;
        m.a += a_step;
        m.b += LANES - a_step;
        low = NAME(sort_bitonic)(NAME(min)(next, high));
        high = NAME(sort_bitonic)(NAME(max)(next, high));
        unsigned repeats = NAME(equal_lanes)(low, NAME(shift_in)(before, low));
        if (!keeps_both) {
            m.size -= repeats & 1; /* its twin ended the step before */
            repeats |= repeats >> 1;
        }
        m.size += NAME(store_lanes)(m.out + m.size, low, ~repeats & ((1u << LANES) - 1));
    }
    /* The scalar merge starts again from the last value, whose twin may be yet to come. */
    uint32_t last = NAME(last_lane)(low);
    m.size -= m.size > 0 && m.out[m.size - 1] == last;
    while (m.a > shared->a && m.a[-1] >= last)
        m.a--;
    while (m.b > shared->b && m.b[-1] >= last)
        m.b--;
    *shared = m;
}
