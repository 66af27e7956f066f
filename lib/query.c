/* Questions about one set. */
#include "kernel.h"

bool concise_contains(const concise_set *set, uint32_t value) {
    uint32_t block = value / BLOCK_BITS;
    return block < set->blocks && kernel_of(set)->contains(set, value, block);
}

bool concise_is_empty(const concise_set *set) { return set->size == 0; }

bool concise_min(const concise_set *set, uint32_t *value) {
    concise_iterator iterator = concise_begin(set);
    return concise_next(&iterator, value);
}

bool concise_max(const concise_set *set, uint32_t *value) {
    if (set->size == 0)
        return false;
    uint32_t word = word_at(set, set->size - 1);
    uint32_t block = is_ones_fill(word) && word_length(word) > 1 ? ONES_BLOCK : word_head(word);
    *value = (set->blocks - 1) * BLOCK_BITS + highest_bit(block & PAYLOAD_MASK);
    return true;
}
