/* Ascending values to words. */
#ifndef CONCISE_BUILD_H
#define CONCISE_BUILD_H

#include "encode.h"

#define SMALLEST_PAGE_BYTES 4096

/* Lists the blocks that hold values. Distinct bits add up to their union, so a block's bits are
 * the difference of two running sums. Returns how many. */
LANE_STEP uint32_t gather_blocks(block_list *found, const uint32_t *values, uint32_t count) {
    word_source source = {(const unsigned char *)values, count, false};
    lanes sum = v_splat(0);
    uint32_t listed = 0;
    for (uint32_t i = 0; i < count; i += LANES) {
        lanes these = load_words(source, i), blocks = v_block_of(these), firsts = times_31(blocks);
        lanes following = i + 1 < count ? load_words(source, i + 1) : v_splat(0);
        lanes sums = v_add(v_prefix_sum(v_bit(v_sub(these, firsts))), sum);
        sum = v_last(sums);
        /* A following value of 0 means that there is none. */
        following = v_select(v_equal(following, v_splat(0)), v_splat(INT32_MAX), following);
        lane_mask ends_block = m_and(v_less(v_iota(), v_splat(count - i)),
                                     v_less(v_add(firsts, v_splat(BLOCK_BITS - 1)), following));
        v_store_chosen(found->blocks + 1 + listed, m_bits(ends_block), blocks);
        v_store_chosen(found->bits + 1 + listed, m_bits(ends_block), sums);
        listed += m_count(ends_block);
    }
    return listed;
}

STAGE bool build(const uint32_t *ascending, size_t count, writer *w) {
    /* Where a page of the stack ends among the entries that are in use, building takes up to two
     * fifths longer. The alignment keeps that from depending on where the caller's stack lies. */
    _Alignas(SMALLEST_PAGE_BYTES) entry_list list;
    block_list found;
    found.blocks[0] = UINT32_MAX;
    found.bits[0] = 0;
    while (count > 0) {
        uint32_t taken = count < CHUNK_WORDS ? (uint32_t)count : CHUNK_WORDS;
        /* A block is never split between chunks. */
        while (taken < count && ascending[taken - 1] / BLOCK_BITS == ascending[taken] / BLOCK_BITS)
            taken--;
        uint32_t listed = gather_blocks(&found, ascending, taken);
        if (!write_block_list(w, &found, listed, true, &list))
            return false;
        found.blocks[0] = found.blocks[listed];
        ascending += taken;
        count -= taken;
    }
    return writer_close(w, found.blocks[0] + 1);
}

#endif
